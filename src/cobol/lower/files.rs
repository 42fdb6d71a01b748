//! OPEN, CLOSE, READ, WRITE and the other statements on a file.

use super::debugging::Cause;
use super::{
    Advancing, FileAction, FileOperation, Label, Lowerer, Operation, RecordSource, is_present,
};
use crate::cobol::analysis::{DataFileId, Operand, Place, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, Access, Expression, FileStatement, Handlers, Name, Organization, QualifiedName,
    ReadOrder, Relation,
};

impl Lowerer<'_> {
    pub(super) fn file_statement(&mut self, statement: &FileStatement) -> Option<()> {
        match statement {
            FileStatement::Open(files) => self
                .each(files, |this, (mode, name, tape)| {
                    this.open_or_close(name, FileAction::Open(*mode, *tape))
                })
                .map(drop),
            FileStatement::Close(files) => self
                .each(files, |this, (name, how)| this.open_or_close(name, FileAction::Close(*how)))
                .map(drop),
            FileStatement::Read(read) => {
                let handlers =
                    if is_present(&read.invalid_key) { &read.invalid_key } else { &read.at_end };
                self.with_file_handlers(handlers, |this, exits| this.read(read, exits))
            }
            FileStatement::Write(write) => self.write(write),
            FileStatement::Rewrite(write) => {
                self.with_file_handlers(&write.invalid_key, |this, exits| {
                    let (file, record) = this.filled_record(write, FileKind::Data)?;
                    this.emit_file(file, FileAction::Rewrite(RecordSource::Named(record)), exits)
                })
            }
            FileStatement::Release(write) => {
                let (file, record) = self.filled_record(write, FileKind::Sort)?;
                self.emit_plain_file(file, FileAction::Release(RecordSource::Named(record)));
                Some(())
            }
            FileStatement::Delete { file, invalid_key } => {
                self.with_file_handlers(invalid_key, |this, exits| {
                    let file = this.keyed_file(file, "DELETE")?;
                    this.emit_watched_file(file, FileAction::Delete, exits)
                })
            }
            FileStatement::Start { file, key, invalid_key } => self
                .with_file_handlers(invalid_key, |this, exits| {
                    this.start(file, key.as_ref(), exits)
                }),
        }
    }

    fn open_or_close(&mut self, name: &Name, action: FileAction) -> Option<()> {
        let file = self.file(name, FileKind::Data)?;
        self.emit_plain_file(file, action);
        self.report_file(file, None);
        Some(())
    }

    fn read(&mut self, read: &ast::Read, exits: Exits) -> Option<()> {
        let kind = if read.order == ReadOrder::Sorted { FileKind::Sort } else { FileKind::Data };
        let file = self.file(&read.file, kind);
        let into = self.each(&read.into, |this, into| this.analyzer.target(into));
        let file = file?;
        let is_in_order = match self.analyzer.model[file].access {
            Access::Sequential => true,
            Access::Dynamic => is_present(&read.at_end) && read.key.is_none(),
            Access::Random => false,
        };
        let action = match (read.order, &read.key) {
            (ReadOrder::Sorted, _) => FileAction::Return,
            (ReadOrder::Previous, _) => FileAction::ReadPrevious,
            (ReadOrder::Next, _) => FileAction::ReadNext,
            (ReadOrder::Unsaid, _) if is_in_order => FileAction::ReadNext,
            (ReadOrder::Unsaid, Some(key)) => FileAction::ReadByKey(self.key(file, key)?.0),
            (ReadOrder::Unsaid, None) => FileAction::ReadByKey(0),
        };
        self.emit_file(file, action, exits);
        for into in into? {
            self.emit_file(file, FileAction::MoveRecord(into), exits);
        }
        self.report_file(file, self.analyzer.model[file].records.first().copied());
        Some(())
    }

    fn write(&mut self, write: &ast::Write) -> Option<()> {
        let has_page_phrase = is_present(&write.end_of_page);
        let handlers = if has_page_phrase { &write.end_of_page } else { &write.invalid_key };
        self.with_file_handlers(handlers, |this, mut exits| {
            let filled = this.filled_record(write, FileKind::Data);
            let advancing = this.each(&write.advancing, Self::advancing)?.pop();
            let (file, record) = filled?;
            if advancing.is_some() {
                if this.is_keyed(file) {
                    return this.misuse(
                        this.span,
                        "`ADVANCING` is only for a sequential file",
                        "Remove the `ADVANCING` phrase.",
                    );
                }
                let connector = this.analyzer.model[file].connector;
                this.analyzer.model[connector].is_printed = true;
            }
            if has_page_phrase {
                if this.analyzer.model[file].linage.is_none() {
                    let help =
                        "Add a `LINAGE` clause to its `FD`, to say how many lines a page has.";
                    return this.misuse(
                        this.span,
                        "this file has no pages, so there is no `END-OF-PAGE`",
                        help,
                    );
                }
                exits.on_end_of_page = exits.on_exception.take().or(Some(exits.after_error));
            }
            this.emit_file(file, FileAction::Write(RecordSource::Named(record), advancing), exits)
        })
    }

    fn advancing(&mut self, advancing: &ast::Advancing) -> Option<Advancing> {
        let lines = match &advancing.distance {
            None => None,
            Some(Expression::Reference(name)) if self.analyzer.names_device(name) => {
                // The channel that suppresses spacing; all others lead to a new page.
                (self.analyzer.device(&name.name.name)? == "CSP").then(|| Operand::integer(0))
            }
            Some(lines) => Some(self.analyzer.number(lines)?),
        };
        Some(Advancing { is_before: advancing.is_before, lines })
    }

    /// The record that a statement names, after any FROM phrase has filled it.
    fn filled_record(&mut self, write: &ast::Write, kind: FileKind) -> Option<(DataFileId, Place)> {
        let found = self.analyzer.record(&write.record);
        let from = self.each(&write.from, |this, from| this.analyzer.operand(from));
        let (file, record) = found?;
        self.check_kind(file, write.record.span, kind)?;
        for source in from? {
            let target = self.analyzer.target(&write.record)?;
            self.emit_move(source, target);
        }
        self.report_references();
        Some((file, record))
    }

    fn start(
        &mut self,
        name: &Name,
        key: Option<&(Relation, QualifiedName)>,
        exits: Exits,
    ) -> Option<()> {
        let file = self.keyed_file(name, "START")?;
        let whole_prime_key =
            (0, self.analyzer.model[file].keys.first().map_or(0, |key| key.length));
        let (relation, (key, length)) = match key {
            Some((Relation::NotEqual, key)) => {
                return self.misuse(
                    key.span(),
                    "`START` cannot look for a key that is not equal",
                    "Use `=`, `>`, `>=`, `<` or `<=`.",
                );
            }
            Some((relation, key)) => (*relation, self.key(file, key)?),
            None => (Relation::Equal, whole_prime_key),
        };
        self.emit_watched_file(file, FileAction::Start { relation, key, length }, exits)
    }

    /// An operation that a USE FOR DEBUGGING section follows, even when its key is invalid.
    fn emit_watched_file(
        &mut self,
        file: DataFileId,
        action: FileAction,
        exits: Exits,
    ) -> Option<()> {
        let Some(raised) = exits.on_exception.filter(|_| self.analyzer.references.is_some()) else {
            self.emit_file(file, action, exits);
            self.report_file(file, None);
            return Some(());
        };
        let (invalid, valid) = (self.label(), self.label());
        self.emit_file(file, action, Exits { on_exception: Some(invalid), ..exits });
        for (start, onward) in [(None, valid), (Some(invalid), raised)] {
            start.into_iter().for_each(|start| self.bind(start));
            self.report_file(file, None);
            self.emit(Operation::Jump(onward));
        }
        self.bind(valid);
        Some(())
    }

    /// Which of a file's keys an item is, or is the start of, and how much of it.
    fn key(&mut self, file: DataFileId, name: &QualifiedName) -> Option<(usize, usize)> {
        let id = self.analyzer.item(name)?;
        let (item, described) = (&self.analyzer.model[id], &self.analyzer.model[file]);
        if described.relative_key.as_ref().is_some_and(|key| key.item == id) {
            return Some((0, 0));
        }
        let candidates = described
            .keys
            .iter()
            .enumerate()
            .filter(|(_, key)| described.area.start + key.offset == item.offset);
        if let Some((index, key)) =
            candidates.min_by_key(|(_, key)| (key.length < item.size, key.length))
        {
            return Some((index, item.size.min(key.length)));
        }
        let message = format!(
            "`{}` is not a key of `{}`",
            self.analyzer.spelling(name.span()),
            self.analyzer.model.file_name(file)
        );
        self.misuse(
            name.span(),
            &message,
            "Name a key that the file's `SELECT` gives, or add an `ALTERNATE RECORD KEY` there.",
        )
    }

    fn is_keyed(&self, file: DataFileId) -> bool {
        matches!(
            self.analyzer.model[file].organization,
            Organization::Relative | Organization::Indexed
        )
    }

    fn keyed_file(&mut self, name: &Name, verb: &str) -> Option<DataFileId> {
        let file = self.file(name, FileKind::Data)?;
        if self.is_keyed(file) {
            return Some(file);
        }
        let message = format!(
            "`{verb}` needs a file with keys, but `{}` is sequential",
            self.analyzer.spelling(name.span)
        );
        self.misuse(
            name.span,
            &message,
            "Make it `ORGANIZATION IS RELATIVE` or `INDEXED` in its `SELECT`.",
        )
    }

    pub(super) fn file(&mut self, name: &Name, kind: FileKind) -> Option<DataFileId> {
        let file = self.analyzer.file(name)?;
        self.check_kind(file, name.span, kind)?;
        Some(file)
    }

    pub(super) fn check_kind(
        &mut self,
        file: DataFileId,
        span: Span,
        kind: FileKind,
    ) -> Option<()> {
        let name = self.analyzer.model.file_name(file);
        let (message, help) = match (self.analyzer.model[file].is_sort, kind) {
            (true, FileKind::Data) => (
                format!("`{name}` is a sort file, which only `SORT` and `MERGE` open and close"),
                "In their procedures, write to it with `RELEASE` and read from it with `RETURN`.",
            ),
            (false, FileKind::Sort) => (
                format!("`{name}` is not a sort file"),
                "A sort file is described with `SD` in place of `FD`.",
            ),
            _ => return Some(()),
        };
        self.misuse(span, &message, help)
    }

    pub(super) fn misuse<T>(&mut self, span: Span, message: &str, help: &str) -> Option<T> {
        self.analyzer.report(Diagnostic::error(codes::FILE_MISUSE, span, message).help(help))
    }

    fn with_file_handlers(
        &mut self,
        handlers: &Handlers,
        emit: impl FnOnce(&mut Self, Exits) -> Option<()>,
    ) -> Option<()> {
        let (raised, done) = (self.label(), self.label());
        let emitted = emit(
            self,
            Exits {
                on_exception: handlers.on.is_some().then_some(raised),
                on_end_of_page: None,
                after_error: done,
            },
        );
        if is_present(handlers) {
            self.handlers(handlers, raised, done);
        }
        self.bind(done);
        emitted
    }

    /// An operation with no phrase for its failure.
    pub(super) fn emit_plain_file(&mut self, file: DataFileId, action: FileAction) {
        let after_error = self.label();
        self.emit_file(
            file,
            action,
            Exits { on_exception: None, on_end_of_page: None, after_error },
        );
        self.bind(after_error);
    }

    pub(super) fn emit_file(
        &mut self,
        file: DataFileId,
        action: FileAction,
        exits: Exits,
    ) -> Option<()> {
        self.note_cause(Cause::UseProcedure);
        let Exits { on_exception, on_end_of_page, after_error } = exits;
        self.finish(Operation::File(Box::new(FileOperation {
            file,
            action,
            on_exception,
            on_end_of_page,
            after_error,
        })))
    }
}

#[derive(Clone, Copy)]
pub(super) enum FileKind {
    Data,
    Sort,
}

/// Where a file operation goes when it does not simply succeed.
#[derive(Clone, Copy)]
pub(super) struct Exits {
    pub on_exception: Option<Label>,
    pub on_end_of_page: Option<Label>,
    pub after_error: Label,
}
