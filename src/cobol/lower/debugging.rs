//! The debug module: USE FOR DEBUGGING sections, and the DEBUG-ITEM that they are given.
//! A program without such a section gets no instruction from here.

use super::{Lowerer, Operation};
use crate::cobol::analysis::{
    AccessKind, Condition, Constant, DataFileId, ItemId, Operand, Place, ProcedureId, Symbol,
};
use crate::cobol::data::Shape;
use crate::cobol::syntax::ast::{self, DebugSubject, QualifiedName, Trigger};

#[derive(Default)]
pub(super) struct Triggers {
    /// What is watched, and the section that watches it.
    watched: Vec<(Watched, ProcedureId)>,
    /// Where the run keeps the line and the cause of the last transfer of control.
    transfer: Option<(Place, Place)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Watched {
    AllProcedures,
    Procedure(ProcedureId),
    File(DataFileId),
    Changes(ItemId),
    References(ItemId),
}

#[derive(Clone, Copy)]
pub(super) enum Cause {
    StartProgram,
    FallThrough,
    GoTo,
    PerformLoop,
    UseProcedure,
    SortInput,
    SortOutput,
    MergeOutput,
}

impl Cause {
    fn text(self) -> &'static str {
        match self {
            Self::StartProgram => "START PROGRAM",
            Self::FallThrough => "FALL THROUGH",
            Self::GoTo => " ",
            Self::PerformLoop => "PERFORM LOOP",
            Self::UseProcedure => "USE PROCEDURE",
            Self::SortInput => "SORT INPUT",
            Self::SortOutput => "SORT OUTPUT",
            Self::MergeOutput => "MERGE OUTPUT",
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn find_triggers(&mut self, tree: &ast::Program) {
        for (section, id) in self.analyzer.model.sections(self.analyzer.program, tree) {
            let Some(ast::Use { trigger: Trigger::Debugging(subjects), .. }) = &section.purpose
            else {
                continue;
            };
            for subject in subjects {
                if let Some(watched) = self.watched(subject) {
                    self.debugging.watched.push((watched, id));
                }
            }
        }
        if self.debugging.watched.is_empty() {
            return;
        }
        self.debugging.transfer =
            Some((self.analyzer.temporary_integer(), self.analyzer.temporary(Shape::TEXT, 13)));
        self.analyzer.references = Some(Vec::new());
        let main = tree.procedure.sections.iter().filter(|section| section.purpose.is_none());
        let first = main
            .flat_map(|section| &section.paragraphs)
            .flat_map(|paragraph| &paragraph.sentences)
            .flat_map(|sentence| &sentence.statements)
            .next();
        self.span = first.map_or(self.span, |statement| statement.span);
    }

    fn watched(&mut self, subject: &DebugSubject) -> Option<Watched> {
        match subject {
            DebugSubject::AllProcedures => Some(Watched::AllProcedures),
            DebugSubject::AllReferences(name) => self.analyzer.item(name).map(Watched::References),
            DebugSubject::Named(name) => self.watched_name(name),
        }
    }

    fn watched_name(&mut self, name: &QualifiedName) -> Option<Watched> {
        match self.analyzer.find(name) {
            Some(Symbol::File(_)) => self.analyzer.file(&name.name).map(Watched::File),
            Some(_) => self.analyzer.item(name).map(Watched::Changes),
            None => self.procedure(name).map(Watched::Procedure),
        }
    }

    /// Where the run keeps the last transfer, unless this is a debugging section itself.
    fn transfer(&self) -> Option<(Place, Place)> {
        let section = self.paragraph.map(|id| self.analyzer.model[id].section.unwrap_or(id));
        let is_watcher =
            self.debugging.watched.iter().any(|&(_, watcher)| Some(watcher) == section);
        self.debugging.transfer.clone().filter(|_| !is_watcher)
    }

    fn line(&self) -> Operand {
        Operand::integer(self.analyzer.sources.line_number(self.span) as i64)
    }

    pub(super) fn note_cause(&mut self, cause: Cause) {
        if let Some((line, text)) = self.transfer() {
            self.emit_move(self.line(), line);
            self.emit_move(Operand::text(cause.text()), text);
        }
    }

    pub(super) fn report_procedure(&mut self, id: ProcedureId) {
        if let Some((line, cause)) = self.transfer() {
            self.report_on_procedure(id, line.into(), cause.into());
        }
    }

    pub(super) fn report_alteration(&mut self, subject: ProcedureId, target: ProcedureId) {
        if self.transfer().is_some() {
            self.report_on_procedure(
                subject,
                self.line(),
                Operand::text(self.procedure_name(target)),
            );
        }
    }

    fn report_on_procedure(&mut self, id: ProcedureId, line: Operand, contents: Operand) {
        let watcher = self.watcher(Watched::Procedure(id)).or(self.watcher(Watched::AllProcedures));
        if let Some(watcher) = watcher.filter(|_| self.analyzer.model[id].declaration.is_some()) {
            self.call_watcher(
                watcher,
                self.procedure_name(id),
                vec![("DEBUG-LINE", line), ("DEBUG-CONTENTS", contents)],
            );
        }
    }

    fn procedure_name(&self, id: ProcedureId) -> String {
        self.analyzer.model[id]
            .declaration
            .map(|declaration| self.analyzer.model[declaration].name.to_string())
            .unwrap_or_default()
    }

    /// `record` is given after a READ.
    pub(super) fn report_file(&mut self, file: DataFileId, record: Option<ItemId>) {
        let Some(watcher) = self.transfer().and(self.watcher(Watched::File(file))) else { return };
        let contents = record
            .map(|record| ("DEBUG-CONTENTS", self.analyzer.model.place(record, self.span).into()));
        let fields = contents.into_iter().chain([("DEBUG-LINE", self.line())]).collect();
        self.call_watcher(
            watcher,
            self.analyzer.model.file_name(file).to_ascii_uppercase(),
            fields,
        );
    }

    /// Runs the sections that watch the items named since this was last called, once an item.
    pub(super) fn report_references(&mut self) {
        let references = self.analyzer.references.as_mut().map(std::mem::take).unwrap_or_default();
        let mut reported = Vec::new();
        for reference in references {
            let item = reference.place.item;
            let on_change = self
                .watcher(Watched::Changes(item))
                .filter(|_| reference.access == AccessKind::Write);
            let watcher = self.watcher(Watched::References(item)).or(on_change);
            let Some(watcher) = self.transfer().and(watcher).filter(|_| !reported.contains(&item))
            else {
                continue;
            };
            reported.push(item);
            let name = self
                .analyzer
                .spelling(reference.name)
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ");
            let subscripts =
                ["DEBUG-SUB-1", "DEBUG-SUB-2", "DEBUG-SUB-3"].into_iter().zip(reference.subscripts);
            let contents = Place { shape: Shape::Group, ..reference.place };
            let fields = subscripts
                .chain([("DEBUG-LINE", self.line()), ("DEBUG-CONTENTS", contents.into())])
                .collect();
            self.call_watcher(watcher, name.to_ascii_uppercase().replace(" IN ", " OF "), fields);
        }
    }

    fn watcher(&self, watched: Watched) -> Option<ProcedureId> {
        self.debugging
            .watched
            .iter()
            .find(|(each, _)| *each == watched)
            .map(|&(_, section)| section)
    }

    fn call_watcher(&mut self, section: ProcedureId, name: String, fields: Vec<(&str, Operand)>) {
        self.when(Condition::Debugging, |this| {
            let blank = ("DEBUG-ITEM", Operand::Constant(Constant::Repeated(vec![b' '])));
            for (register, value) in
                [blank, ("DEBUG-NAME", Operand::text(name))].into_iter().chain(fields)
            {
                if let Some(register) = this.analyzer.register(register, this.span) {
                    this.emit_move(value, register);
                }
            }
            this.emit(Operation::Perform(this.routine(section)));
        });
    }
}
