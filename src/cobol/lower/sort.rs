//! SORT and MERGE. USING and GIVING become loops of ordinary file operations, and a merge is a
//! stable sort.

use super::debugging::TransferCause;
use super::files::{FileExits, FileKind};
use super::{FileAction, Lowerer, Operation, RecordSource, SortKey, SortOrder, TableSort};
use crate::cobol::analysis::{DataFileId, ItemId, OrderKey, Symbol};
use crate::cobol::syntax::ast::{self, Closing, Name, OpenMode, SortEnd, Tape};

impl Lowerer<'_> {
    pub(super) fn sort(&mut self, sort: &ast::Sort) -> Option<()> {
        let span = sort.subject.span;
        let file = match self.analyzer.lookup(&sort.subject.name)? {
            Symbol::File(file) => file,
            Symbol::Item(table) if self.analyzer.model[table].table.is_some() => {
                return self.sort_table(sort, table);
            }
            other => return self.analyzer.wrong_kind(span, &other, "a sort file or a table"),
        };
        self.check_kind(file, span, FileKind::Sort)?;
        let (Some(input), Some(output)) = (&sort.input, &sort.output) else {
            let help =
                "Give it `USING` or an `INPUT PROCEDURE`, and `GIVING` or an `OUTPUT PROCEDURE`.";
            return self.file_misuse(
                self.span,
                "this statement does not say where its records come from and go to",
                help,
            );
        };
        let records = self.analyzer.model[file].records.clone();
        let keys = self.sort_keys(sort, &records)?;
        let order = self.sort_order(sort, &keys, self.analyzer.model[file].area.start)?;

        self.emit_plain_file(file, FileAction::BeginSort(order));
        let gathered = match input {
            SortEnd::Files(names) => {
                self.lower_all(names, |this, name| this.using(file, name)).map(drop)
            }
            SortEnd::Procedure(range) => self.sort_procedure(range, TransferCause::SortInput),
        };
        self.emit_plain_file(file, FileAction::Sort);
        match output {
            SortEnd::Files(names) => self.giving(file, names),
            SortEnd::Procedure(range) => self.sort_procedure(
                range,
                if sort.is_merge { TransferCause::MergeOutput } else { TransferCause::SortOutput },
            ),
        }?;
        self.emit_plain_file(file, FileAction::EndSort);
        gathered
    }

    fn sort_table(&mut self, sort: &ast::Sort, item: ItemId) -> Option<()> {
        let table = self.analyzer.table(&sort.subject.name)?;
        let keys =
            if sort.keys.is_empty() { table.keys.clone() } else { self.sort_keys(sort, &[item])? };
        let order = self.sort_order(sort, &keys, self.analyzer.model[item].offset)?;
        let first = self.analyzer.first_element(item, &sort.subject)?;
        let count = self.analyzer.occurrences(&table, self.span);
        self.emit_last(Operation::SortTable(Box::new(TableSort { first, count, order })))
    }

    fn sort_keys(&mut self, sort: &ast::Sort, records: &[ItemId]) -> Option<Vec<OrderKey>> {
        self.lower_all(&sort.keys, |this, key| {
            match this.analyzer.item_within(&key.name, records) {
                Some(item) => Some(OrderKey { item, direction: key.direction }),
                None => {
                    this.analyzer.item(&key.name)?;
                    let key = key.name.span();
                    let subject = sort.subject.name.span();
                    let message = format!(
                        "`{}` is not part of `{}`",
                        this.analyzer.spelling(key),
                        this.analyzer.spelling(subject)
                    );
                    this.file_misuse(
                        key,
                        &message,
                        "A key is an item in the records that are being sorted.",
                    )
                }
            }
        })
    }

    fn sort_order(
        &mut self,
        sort: &ast::Sort,
        keys: &[OrderKey],
        record_offset: usize,
    ) -> Option<SortOrder> {
        let key = |&OrderKey { item, direction }: &OrderKey| {
            let item = &self.analyzer.model[item];
            let start = item.offset - record_offset;
            SortKey { bytes: start..start + item.size, shape: item.shape.clone(), direction }
        };
        let keys = keys.iter().map(key).collect();
        let collation = match &sort.collating_sequence {
            Some(name) => self.analyzer.alphabet(name)?,
            None => self.analyzer.model[self.analyzer.program].collation.clone(),
        };
        Some(SortOrder { keys, collation })
    }

    fn sort_procedure(&mut self, range: &ast::ProcedureRange, cause: TransferCause) -> Option<()> {
        let routine = self.procedure_range(range)?;
        self.note_transfer(cause);
        self.emit_last(Operation::Perform(routine))
    }

    fn using(&mut self, sort_file: DataFileId, name: &Name) -> Option<()> {
        let file = self.file(name, FileKind::Data)?;
        let unopened = self.new_label();
        self.emit_file(
            file,
            FileAction::Open(OpenMode::Input, Tape::Rewound),
            FileExits { on_exception: None, on_end_of_page: None, after_error: unopened },
        );
        self.copy_records(file, FileAction::ReadNext, |this| {
            this.emit_plain_file(sort_file, FileAction::Release(RecordSource::LastReadFrom(file)));
        });
        self.emit_plain_file(file, FileAction::Close(Closing::Plain));
        self.bind(unopened);
        Some(())
    }

    fn giving(&mut self, sort_file: DataFileId, names: &[Name]) -> Option<()> {
        let files = self.lower_all(names, |this, name| this.file(name, FileKind::Data))?;
        let on_each = |this: &mut Self, action: &dyn Fn() -> FileAction| {
            files.iter().for_each(|&file| this.emit_plain_file(file, action()));
        };
        on_each(self, &|| FileAction::Open(OpenMode::Output, Tape::Rewound));
        self.copy_records(sort_file, FileAction::Return, |this| {
            on_each(this, &|| FileAction::Write(RecordSource::LastReadFrom(sort_file), None));
        });
        on_each(self, &|| FileAction::Close(Closing::Plain));
        Some(())
    }

    /// Emits a loop that reads and writes until the end of the file, or an error.
    fn copy_records(&mut self, from: DataFileId, read: FileAction, write: impl FnOnce(&mut Self)) {
        let again = self.label_here();
        let done = self.new_label();
        self.emit_file(
            from,
            read,
            FileExits { on_exception: Some(done), on_end_of_page: None, after_error: done },
        );
        write(self);
        self.emit(Operation::Jump(again));
        self.bind(done);
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, file};
    use crate::cobol::lower::tests::listing;

    fn files() -> Sample<'static> {
        file("select s assign 's'. select f assign 'f'.", "sd s. 01 k pic x. fd f. 01 r pic x.")
    }

    #[test]
    fn using_and_giving_open_copy_and_close_their_files() {
        assert_eq!(
            listing(files().doing("sort s ascending k using f giving f.")),
            [
                "BeginSort s",
                "Open f",
                "ReadNext f",
                "Release s",
                "go 2",
                "Close f",
                "Sort s",
                "Open f",
                "Return s",
                "Write f",
                "go 8",
                "Close f",
                "EndSort s"
            ]
        );
    }

    #[test]
    fn the_procedures_are_performed_before_and_after_the_sorting() {
        let statements =
            "sort s ascending k input procedure p output procedure q. p. exit. q. exit.";
        assert_eq!(
            listing(files().doing(statements))[..5],
            ["BeginSort s", "perform 5..6", "Sort s", "perform 6..7", "EndSort s"]
        );
    }

    #[test]
    fn a_key_is_in_the_sort_record() {
        files().doing("sort s ascending r using f giving f.").refused(codes::FILE_MISUSE, "r");
    }

    #[test]
    fn only_a_sort_file_or_a_table_is_sorted() {
        files().doing("sort f ascending r using f giving f.").refused(codes::FILE_MISUSE, "f");
        files().doing("sort r ascending r.").refused(codes::WRONG_KIND, "r");
    }
}
