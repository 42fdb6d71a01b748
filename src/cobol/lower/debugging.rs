//! The debug module of the standard: USE FOR DEBUGGING sections, and the DEBUG-ITEM that they are
//! given.
//!
//! Wherever something that a section watches is entered or named, instructions are emitted that
//! fill DEBUG-ITEM and perform the section, under a test of the run-time switch. A procedure cannot
//! know how control came to it, so every transfer of control first notes its line and its cause in
//! two hidden items. A program without such a section gets no instruction from here.

use super::{Lowerer, Operation};
use crate::cobol::analysis::{
    AccessKind, Condition, Constant, DataFileId, Declarative, ItemId, Operand, Place, ProcedureId,
    Symbol,
};
use crate::cobol::data::Shape;
use crate::cobol::syntax::ast::{self, DebugSubject, QualifiedName, Trigger};

/// The size of DEBUG-LINE, which is text.
const LINE_LENGTH: usize = 6;

#[derive(Default)]
pub(super) struct Triggers {
    watches: Vec<Watch>,
    /// `None` if nothing is watched.
    transfer: Option<LastTransfer>,
}

struct Watch {
    subject: Watched,
    section: ProcedureId,
}

/// The hidden items that tell of the last transfer of control.
#[derive(Clone)]
struct LastTransfer {
    line: Place,
    cause: Place,
}

/// A part of DEBUG-ITEM, and what it is to hold.
struct DebugField {
    register: &'static str,
    value: Operand,
}

fn field(register: &'static str, value: impl Into<Operand>) -> DebugField {
    DebugField { register, value: value.into() }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Watched {
    AllProcedures,
    Procedure(ProcedureId),
    File(DataFileId),
    Changes(ItemId),
    References(ItemId),
}

/// Why control comes to a procedure.
#[derive(Clone, Copy)]
pub(super) enum TransferCause {
    StartProgram,
    FallThrough,
    GoTo,
    PerformLoop,
    UseProcedure,
    SortInput,
    SortOutput,
    MergeOutput,
}

impl TransferCause {
    const MAX_LENGTH: usize = "START PROGRAM".len();

    /// As DEBUG-CONTENTS shows it.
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
        for Declarative { section, trigger } in
            self.analyzer.model.declaratives(self.analyzer.program, tree)
        {
            let Trigger::Debugging(subjects) = trigger else { continue };
            for subject in subjects {
                if let Some(subject) = self.watched(subject) {
                    self.debugging.watches.push(Watch { subject, section });
                }
            }
        }
        if self.debugging.watches.is_empty() {
            return;
        }
        self.debugging.transfer = Some(LastTransfer {
            line: self.analyzer.temporary(Shape::TEXT, LINE_LENGTH),
            cause: self.analyzer.temporary(Shape::TEXT, TransferCause::MAX_LENGTH),
        });
        self.analyzer.item_references = Some(Vec::new());
        // The start of the program counts as a transfer from the line of its first statement.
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

    /// `None` where no trigger is to be emitted: in a program that watches nothing, and in a
    /// debugging section itself.
    fn transfer(&self) -> Option<LastTransfer> {
        let section = self.current_section();
        let is_watcher = self.debugging.watches.iter().any(|watch| Some(watch.section) == section);
        self.debugging.transfer.clone().filter(|_| !is_watcher)
    }

    fn line(&self) -> Operand {
        Operand::integer(self.analyzer.sources.line_number(self.span) as i64)
    }

    /// Emits the moves that come before a transfer of control.
    pub(super) fn note_transfer(&mut self, cause: TransferCause) {
        if let Some(transfer) = self.transfer() {
            self.emit_move(self.line(), transfer.line);
            self.emit_move(Operand::text(cause.text()), transfer.cause);
        }
    }

    pub(super) fn trigger_on_entry(&mut self, id: ProcedureId) {
        if let Some(LastTransfer { line, cause }) = self.transfer() {
            self.trigger_on_procedure(id, line.into(), cause.into());
        }
    }

    pub(super) fn trigger_on_alteration(&mut self, subject: ProcedureId, target: ProcedureId) {
        if self.transfer().is_some() {
            self.trigger_on_procedure(
                subject,
                self.line(),
                Operand::text(self.procedure_name(target)),
            );
        }
    }

    fn trigger_on_procedure(&mut self, id: ProcedureId, line: Operand, contents: Operand) {
        let watcher = self
            .section_watching(Watched::Procedure(id))
            .or(self.section_watching(Watched::AllProcedures));
        if let Some(watcher) = watcher.filter(|_| self.analyzer.model[id].declaration.is_some()) {
            self.emit_trigger(
                watcher,
                self.procedure_name(id),
                vec![field("DEBUG-LINE", line), field("DEBUG-CONTENTS", contents)],
            );
        }
    }

    fn procedure_name(&self, id: ProcedureId) -> String {
        self.analyzer.model[id]
            .declaration
            .map(|declaration| self.analyzer.model[declaration].name.to_string())
            .unwrap_or_default()
    }

    /// Emits the trigger for a statement on a file. `record` is given after a READ.
    pub(super) fn trigger_on_file(&mut self, file: DataFileId, record: Option<ItemId>) {
        let Some(watcher) = self.transfer().and(self.section_watching(Watched::File(file))) else {
            return;
        };
        let contents = record
            .map(|record| field("DEBUG-CONTENTS", self.analyzer.model.place(record, self.span)));
        let fields = contents.into_iter().chain([field("DEBUG-LINE", self.line())]).collect();
        self.emit_trigger(
            watcher,
            self.analyzer.model.file_name(file).to_ascii_uppercase(),
            fields,
        );
    }

    /// Emits the triggers for the items named since this was last called, once for each item.
    pub(super) fn trigger_on_references(&mut self) {
        let references =
            self.analyzer.item_references.as_mut().map(std::mem::take).unwrap_or_default();
        let mut triggered = Vec::new();
        for reference in references {
            let item = reference.place.item;
            let on_change = self
                .section_watching(Watched::Changes(item))
                .filter(|_| reference.access == AccessKind::Write);
            let watcher = self.section_watching(Watched::References(item)).or(on_change);
            let Some(watcher) = self.transfer().and(watcher).filter(|_| !triggered.contains(&item))
            else {
                continue;
            };
            triggered.push(item);
            let name = self
                .analyzer
                .spelling(reference.name)
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ");
            let subscripts = ["DEBUG-SUB-1", "DEBUG-SUB-2", "DEBUG-SUB-3"]
                .into_iter()
                .zip(reference.subscripts)
                .map(|(register, value)| field(register, value));
            // As a group, the item is shown byte for byte, with no conversion.
            let contents = Place { shape: Shape::Group, ..reference.place };
            let fields = subscripts
                .chain([field("DEBUG-LINE", self.line()), field("DEBUG-CONTENTS", contents)])
                .collect();
            self.emit_trigger(watcher, name.to_ascii_uppercase().replace(" IN ", " OF "), fields);
        }
    }

    fn section_watching(&self, watched: Watched) -> Option<ProcedureId> {
        let mut watches = self.debugging.watches.iter();
        watches.find(|watch| watch.subject == watched).map(|watch| watch.section)
    }

    /// Emits one trigger. `name` is for DEBUG-NAME.
    fn emit_trigger(&mut self, section: ProcedureId, name: String, fields: Vec<DebugField>) {
        self.emit_if(Condition::Debugging, |this| {
            let blank = field("DEBUG-ITEM", Operand::Constant(Constant::spaces()));
            for DebugField { register, value } in
                [blank, field("DEBUG-NAME", Operand::text(name))].into_iter().chain(fields)
            {
                if let Some(register) = this.analyzer.register(register, this.span) {
                    this.emit_move(value, register);
                }
            }
            this.emit(Operation::Perform(this.routine(section)));
        });
    }
}

#[cfg(test)]
mod tests {
    use super::{Operation, Shape};
    use crate::cobol::testing::checked;

    /// A number that is moved to shorter text keeps its first digits, which would be zeros.
    #[test]
    fn the_line_of_a_transfer_is_kept_as_debug_line_holds_it() {
        let checked = checked(
            "program-id. sample.\nenvironment division.\nconfiguration section.\n\
             source-computer. any-computer with debugging mode.\n\
             procedure division.\ndeclaratives.\nwatch section. use for debugging on p.\n\
             end declaratives.\nmain section.\np. stop run.\n",
        );
        let kept = checked.code.instructions.iter().find_map(|it| match &it.operation {
            Operation::Move(line, to) if checked.model.item_name(to[0].item) == "DEBUG-LINE" => {
                line.place()
            }
            _ => None,
        });
        assert_eq!(kept.unwrap().shape, Shape::TEXT);
        assert_eq!(kept.unwrap().size, checked.model.named("DEBUG-LINE").size);
    }
}
