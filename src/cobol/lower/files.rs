//! OPEN, CLOSE, READ, WRITE and the other statements on a file.

use super::debugging::TransferCause;
use super::{
    Advancing, FileAction, FileOperation, Label, Lowerer, Operation, RecordSource, is_present,
};
use crate::cobol::analysis::{DataFileId, Device, FileRecord, Operand, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    self, Access, Expression, FileStatement, Handlers, Name, Organization, QualifiedName,
    ReadOrder, Relation,
};

/// The index of the prime key in `DataFile::keys`. It also stands for the key of a relative file.
const PRIME_KEY: usize = 0;

/// A key of a file, or the start of one.
struct KeyRef {
    /// In `DataFile::keys`.
    index: usize,
    /// How many of its bytes are meant.
    length: usize,
}

/// Whether a statement needs a file that has an FD or one that has an SD.
#[derive(Clone, Copy)]
pub(super) enum FileKind {
    Data,
    Sort,
}

/// Where a file operation goes when it does not simply succeed.
#[derive(Clone, Copy)]
pub(super) struct FileExits {
    pub on_exception: Option<Label>,
    pub on_end_of_page: Option<Label>,
    pub after_error: Label,
}

impl Lowerer<'_> {
    pub(super) fn file_statement(&mut self, statement: &FileStatement) -> Option<()> {
        match statement {
            FileStatement::Open(files) => self
                .lower_all(files, |this, ast::FileToOpen { mode, name, tape }| {
                    this.open_or_close(name, FileAction::Open(*mode, *tape))
                })
                .map(drop),
            FileStatement::Close(files) => self
                .lower_all(files, |this, ast::FileToClose { name, closing }| {
                    this.open_or_close(name, FileAction::Close(*closing))
                })
                .map(drop),
            FileStatement::Read(read) => {
                let handlers =
                    if is_present(&read.invalid_key) { &read.invalid_key } else { &read.at_end };
                self.with_file_handlers(handlers, |this, exits| this.read(read, exits))
            }
            FileStatement::Write(write) => self.write(write),
            FileStatement::Rewrite(write) => {
                self.with_file_handlers(&write.invalid_key, |this, exits| {
                    let FileRecord { file, place: record } =
                        this.filled_record(write, FileKind::Data)?;
                    this.emit_file(file, FileAction::Rewrite(RecordSource::Named(record)), exits)
                })
            }
            FileStatement::Release(write) => {
                let FileRecord { file, place: record } =
                    self.filled_record(write, FileKind::Sort)?;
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
        self.trigger_on_file(file, None);
        Some(())
    }

    fn read(&mut self, read: &ast::Read, exits: FileExits) -> Option<()> {
        let kind = if read.order == ReadOrder::Sorted { FileKind::Sort } else { FileKind::Data };
        let file = self.file(&read.file, kind);
        let into = self.lower_all(&read.into, |this, into| this.analyzer.target(into));
        let file = file?;
        // With dynamic access, a READ with AT END and no key reads the next record even without
        // NEXT.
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
            (ReadOrder::Unsaid, Some(key)) => FileAction::ReadByKey(self.key(file, key)?.index),
            (ReadOrder::Unsaid, None) => FileAction::ReadByKey(PRIME_KEY),
        };
        self.emit_file(file, action, exits);
        for into in into? {
            self.emit_file(file, FileAction::MoveRecord(into), exits);
        }
        self.trigger_on_file(file, self.analyzer.model[file].records.first().copied());
        Some(())
    }

    fn write(&mut self, write: &ast::Write) -> Option<()> {
        let has_page_phrase = is_present(&write.end_of_page);
        let handlers = if has_page_phrase { &write.end_of_page } else { &write.invalid_key };
        self.with_file_handlers(handlers, |this, mut exits| {
            let filled = this.filled_record(write, FileKind::Data);
            let advancing = this.optional(&write.advancing, Self::advancing)?;
            let FileRecord { file, place: record } = filled?;
            if advancing.is_some() {
                if this.is_keyed(file) {
                    return this.file_misuse(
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
                    return this.file_misuse(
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
                match self.analyzer.device(&name.name.name)? {
                    Device::NoSpacing => Some(Operand::integer(0)),
                    Device::Ordinary | Device::ErrorStream => None,
                }
            }
            Some(lines) => Some(self.analyzer.number(lines)?),
        };
        Some(Advancing { is_before: advancing.is_before, lines })
    }

    /// The record that a statement names, after any FROM phrase has filled it.
    fn filled_record(&mut self, write: &ast::Write, kind: FileKind) -> Option<FileRecord> {
        let found = self.analyzer.record(&write.record);
        let from = self.lower_all(&write.from, |this, from| this.analyzer.operand(from));
        let record = found?;
        self.check_kind(record.file, write.record.span, kind)?;
        for source in from? {
            let target = self.analyzer.target(&write.record)?;
            self.emit_move(source, target);
        }
        self.trigger_on_references();
        Some(record)
    }

    fn start(&mut self, name: &Name, key: Option<&ast::StartKey>, exits: FileExits) -> Option<()> {
        let file = self.keyed_file(name, "START")?;
        let prime_length = self.analyzer.model[file].keys.first().map_or(0, |key| key.length);
        let (relation, key) = match key {
            Some(key) => (key.relation, self.key(file, &key.name)?),
            None => (Relation::Equal, KeyRef { index: PRIME_KEY, length: prime_length }),
        };
        self.emit_watched_file(
            file,
            FileAction::Start { relation, key: key.index, length: key.length },
            exits,
        )
    }

    /// Emits an operation after which a debugging section on the file runs, even if the key is
    /// invalid.
    fn emit_watched_file(
        &mut self,
        file: DataFileId,
        action: FileAction,
        exits: FileExits,
    ) -> Option<()> {
        let Some(raised) = exits.on_exception.filter(|_| self.analyzer.item_references.is_some())
        else {
            self.emit_file(file, action, exits);
            self.trigger_on_file(file, None);
            return Some(());
        };
        let invalid = self.new_label();
        let valid = self.new_label();
        self.emit_file(file, action, FileExits { on_exception: Some(invalid), ..exits });
        self.trigger_on_file(file, None);
        self.emit(Operation::Jump(valid));
        self.bind(invalid);
        self.trigger_on_file(file, None);
        self.emit(Operation::Jump(raised));
        self.bind(valid);
        Some(())
    }

    /// The key that an item is, or is the start of. Of several that start there, it is the shortest
    /// that holds the whole item.
    fn key(&mut self, file: DataFileId, name: &QualifiedName) -> Option<KeyRef> {
        let id = self.analyzer.item(name)?;
        let item = &self.analyzer.model[id];
        let described = &self.analyzer.model[file];
        if described.relative_key.as_ref().is_some_and(|key| key.item == id) {
            return Some(KeyRef { index: PRIME_KEY, length: 0 });
        }
        let candidates = described
            .keys
            .iter()
            .enumerate()
            .filter(|(_, key)| described.area.start + key.offset == item.offset);
        if let Some((index, key)) =
            candidates.min_by_key(|(_, key)| (key.length < item.size, key.length))
        {
            return Some(KeyRef { index, length: item.size.min(key.length) });
        }
        let message = format!(
            "`{}` is not a key of `{}`",
            self.analyzer.spelling(name.span()),
            self.analyzer.model.file_name(file)
        );
        self.file_misuse(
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
        self.file_misuse(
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
            (false, FileKind::Data) | (true, FileKind::Sort) => return Some(()),
        };
        self.file_misuse(span, &message, help)
    }

    pub(super) fn file_misuse<T>(&mut self, span: Span, message: &str, help: &str) -> Option<T> {
        self.analyzer.report(Diagnostic::error(codes::FILE_MISUSE, span, message).help(help))
    }

    fn with_file_handlers(
        &mut self,
        handlers: &Handlers,
        emit: impl FnOnce(&mut Self, FileExits) -> Option<()>,
    ) -> Option<()> {
        let raised = self.new_label();
        let done = self.new_label();
        let emitted = emit(
            self,
            FileExits {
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
        let after_error = self.new_label();
        self.emit_file(
            file,
            action,
            FileExits { on_exception: None, on_end_of_page: None, after_error },
        );
        self.bind(after_error);
    }

    pub(super) fn emit_file(
        &mut self,
        file: DataFileId,
        action: FileAction,
        exits: FileExits,
    ) -> Option<()> {
        self.note_transfer(TransferCause::UseProcedure);
        let FileExits { on_exception, on_end_of_page, after_error } = exits;
        self.emit_last(Operation::File(Box::new(FileOperation {
            file,
            action,
            on_exception,
            on_end_of_page,
            after_error,
        })))
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, file};
    use crate::cobol::lower::tests::listing;

    fn sequential() -> Sample<'static> {
        file("select f assign 'f'.", "fd f. 01 r pic x.").data("01 w pic x.")
    }

    fn indexed() -> Sample<'static> {
        file(
            "select f assign 'f' organization indexed access dynamic record key k.",
            "fd f. 01 r. 05 k. 10 head pic x. 10 tail pic x.",
        )
    }

    #[test]
    fn from_fills_the_record_before_the_write_and_into_follows_the_read() {
        assert_eq!(
            listing(sequential().doing("write r from w. read f into w.")),
            ["r := w", "Write f", "ReadNext f", "MoveRecord f"]
        );
    }

    #[test]
    fn with_dynamic_access_a_read_is_by_key_unless_it_says_next() {
        assert_eq!(listing(indexed().doing("read f. read f next.")), ["ReadByKey f", "ReadNext f"]);
    }

    #[test]
    fn delete_and_start_need_a_file_with_keys() {
        sequential().doing("delete f.").refused(codes::FILE_MISUSE, "f");
        sequential().doing("start f.").refused(codes::FILE_MISUSE, "f");
    }

    #[test]
    fn start_takes_a_key_or_the_start_of_one() {
        indexed().doing("start f key > head.").accepted();
        indexed().doing("start f key > tail.").refused(codes::FILE_MISUSE, "tail");
    }

    #[test]
    fn advancing_needs_a_sequential_file() {
        indexed().doing("write r after 1.").refused(codes::FILE_MISUSE, "write");
    }

    #[test]
    fn end_of_page_needs_linage() {
        sequential().doing("write r at end-of-page continue.").refused(codes::FILE_MISUSE, "write");
    }

    #[test]
    fn a_sort_file_and_a_data_file_have_their_own_verbs() {
        sequential().doing("release r.").refused(codes::FILE_MISUSE, "r");
        file("select f assign 'f'.", "sd f. 01 r pic x.")
            .doing("open input f.")
            .refused(codes::FILE_MISUSE, "f");
    }
}
