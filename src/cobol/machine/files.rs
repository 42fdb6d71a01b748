//! The statements on files. `files::File` does the input and output, and this passes record areas,
//! keys, lengths and LINAGE values between it and the program's items.
//!
//! Each statement ends in `finish_file_statement`, which acts on its status.

use std::ops::Range;

use super::connector::Connector;
use super::execute::{ExecResult, Executor, Interruption};
use super::file_spec::file_spec;
use crate::cobol::analysis::{DataFile, DataFileId, ExternalName, Operand, Place};
use crate::cobol::data::{self, Shape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::files::{
    self, Access, Advance, Assignment, Closing, Distance, File, FileStatus, OpenMode,
    ReadDirection, Tape,
};
use crate::cobol::host::{Console, Input};
use crate::cobol::lower::{Advancing, FileAction, FileOperation, RecordSource};
use crate::cobol::syntax::ast::Relation;

/// What OPEN and CLOSE each cost, in fast steps.
const OPEN_COST: usize = 20_000;

impl Executor<'_> {
    /// Makes a connector for each file that has been added to the model.
    pub(super) fn connect_new_files(&mut self) {
        for file in self.model.files.iter().skip(self.state.files.len()) {
            self.state.files.push(Connector::new(File::new(file_spec(self.model, file))));
        }
    }

    pub(super) fn connector(&mut self, file: DataFileId) -> &mut Connector {
        &mut self.state.files[self.model[file].connector.index()]
    }

    pub(super) fn file_operation(
        &mut self,
        operation: &FileOperation,
        console: &mut dyn Console,
    ) -> ExecResult<usize> {
        let id = operation.file;
        let description = &self.model[operation.file];
        let index = description.connector.index();
        let area = description.area.clone();
        let status = match &operation.action {
            FileAction::MoveRecord(into) => {
                return self.move_record(id, into).map(|()| self.number + 1);
            }
            FileAction::BeginSort(order) => {
                self.begin_sort(id, order);
                return Ok(self.number + 1);
            }
            FileAction::Release(record) => {
                return self.release(id, record).map(|()| self.number + 1);
            }
            FileAction::Sort => return self.finish_sort_input(id).map(|()| self.number + 1),
            FileAction::Return => return self.return_record(operation),
            FileAction::EndSort => {
                self.connector(id).sorting = None;
                return Ok(self.number + 1);
            }
            FileAction::Open(mode, tape) => self.open(id, *mode, *tape)?,
            FileAction::Close(closing) => return self.close(operation, *closing, console),
            FileAction::ReadNext => self.read_sequentially(id, ReadDirection::Next, console)?,
            FileAction::ReadPrevious => {
                self.read_sequentially(id, ReadDirection::Previous, console)?
            }
            FileAction::ReadByKey(key) => {
                self.load_relative_key(id)?;
                let status = self.state.files[index].file.read_by_key(*key, self.core.write(area));
                self.finish_read(id, status)?
            }
            FileAction::Write(record, advancing) => self.write(id, record, advancing.as_ref())?,
            FileAction::Rewrite(record) => {
                self.load_key_unless_sequential(id)?;
                let record = self.record_to_write(id, record)?;
                self.state.counts.written += 1;
                self.state.files[index].file.rewrite(&self.core.bytes()[record])
            }
            FileAction::Delete => {
                self.load_key_unless_sequential(id)?;
                self.state.files[index].file.delete(&self.core.bytes()[area])
            }
            FileAction::Start { relation, key, length } => {
                self.load_relative_key(id)?;
                self.state.files[index].file.start(
                    key_relation(*relation),
                    *key,
                    *length,
                    &self.core.bytes()[area],
                )
            }
        };
        self.finish_file_statement(operation, status, console)
    }

    fn open(&mut self, id: DataFileId, mode: OpenMode, tape: Tape) -> ExecResult<FileStatus> {
        self.charge_budget(OPEN_COST);
        let assignment = match &self.model[id].host_name {
            ExternalName::Fixed(assignment) => assignment.clone(),
            ExternalName::Held(name) => {
                let name = self.text(name)?;
                if self.dialect.leaves_storage_undefined() && name.contains(&data::UNDEFINED) {
                    self.report_undefined_name(&name);
                }
                Assignment::from_name(&name, self.dialect)
            }
        };
        self.load_linage(id)?;
        let state = &mut *self.state;
        let status = state.files[self.model[id].connector.index()].file.open(
            &mut state.open_files,
            assignment,
            mode,
            tape,
        );
        if status.is_success() {
            self.connector(id).opened_at = Some(self.instruction.span);
        }
        if mode == OpenMode::Output && status.is_success() {
            // The records of a GIVING file are numbered on from here.
            self.connector(id).file.relative_key = 0;
        }
        self.store_linage_counter(id)?;
        Ok(status)
    }

    fn close(
        &mut self,
        operation: &FileOperation,
        closing: Closing,
        console: &mut dyn Console,
    ) -> ExecResult<usize> {
        self.charge_budget(OPEN_COST);
        let id = operation.file;
        let span = self.instruction.span;
        let connector = self.connector(id);
        let status = connector.file.close(closing);
        // The notice at a CLOSE is the last word on how much was stored, so it is given even if
        // the file has had one already.
        connector.has_reported_failure = false;
        let next = self.finish_file_statement(operation, status, console)?;
        let connector = self.connector(id);
        connector.has_reported_failure = false;
        if !status.is_success() {
            // The program has its status and goes on, so nothing will try the CLOSE again.
            connector.file.abandon(closing);
        }
        // The WRITE and the CLOSE of a GIVING file are parts of one SORT statement. The status of
        // the CLOSE must not hide that a record was lost.
        if let Some(failure) = connector.last_failure.take()
            && failure.statement == span
        {
            self.store_file_status(id, failure.status)?;
        }
        Ok(next)
    }

    /// READ NEXT and READ PREVIOUS. A file that is assigned to the keyboard takes a line from the
    /// console.
    fn read_sequentially(
        &mut self,
        id: DataFileId,
        direction: ReadDirection,
        console: &mut dyn Console,
    ) -> ExecResult<FileStatus> {
        let description = &self.model[id];
        let file = &mut self.state.files[description.connector.index()].file;
        let area = description.area.clone();
        let status = if file.wants_typed_line() {
            match console.read_line() {
                Input::Line(line) => file.read_typed(Some(&line), self.core.write(area)),
                Input::Ended => file.read_typed(None, self.core.write(area)),
                Input::Waiting => return Err(Interruption::NeedsInput),
            }
        } else {
            file.read(direction, self.core.write(area))
        };
        if status.is_success() {
            self.store_relative_key(id)?;
        }
        self.finish_read(id, status)
    }

    fn finish_read(&mut self, id: DataFileId, status: FileStatus) -> ExecResult<FileStatus> {
        if status.is_success() {
            self.state.counts.read += 1;
            let length = self.connector(id).file.record_length();
            self.store_record_length(id, length)?;
        }
        Ok(status)
    }

    /// Notes the length of the record just read, for INTO and for RECORD VARYING DEPENDING ON.
    pub(super) fn store_record_length(&mut self, id: DataFileId, length: usize) -> ExecResult {
        let description = &self.model[id];
        let is_whole = description.least_length == description.area.len()
            || self.connector(id).file.pads_records();
        self.connector(id).record_length =
            if is_whole { description.area.len() } else { length.min(description.area.len()) };
        description
            .length_item
            .as_ref()
            .map_or(Ok(()), |item| self.store_integer(length as i64, item))
    }

    /// The bytes of the record last read.
    pub(super) fn last_read(&mut self, id: DataFileId) -> Range<usize> {
        let start = self.model[id].area.start;
        start..start + self.connector(id).record_length
    }

    /// The INTO phrase. It is a group move, unless the file has only one record description, the
    /// record fills it, and the target is elementary.
    fn move_record(&mut self, id: DataFileId, into: &Place) -> ExecResult {
        let from = self.last_read(id);
        let to = self.locate(into)?;
        match self.model[id].records[..] {
            [only] if into.shape != Shape::Group && self.model[only].size == from.len() => {
                let record = self.core.bytes()[from].to_vec();
                data::move_item(
                    &self.model[only].shape,
                    &record,
                    &into.shape,
                    self.core.write(to),
                    self.dialect,
                );
            }
            _ => self.core.copy_padded(from, to),
        }
        Ok(())
    }

    /// The bytes to write, at the length that the file's description gives them.
    pub(super) fn record_to_write(
        &mut self,
        id: DataFileId,
        record: &RecordSource,
    ) -> ExecResult<Range<usize>> {
        let description = &self.model[id];
        let area = description.area.clone();
        let least = self.connector(id).file.least_length();
        let length = match (record, &description.length_item) {
            (RecordSource::LastReadFrom(other), _) => {
                let from = self.last_read(*other);
                self.core.copy_padded(from.clone(), area.clone());
                from.len().clamp(least, area.len())
            }
            // One byte too many is enough for the file to refuse the length.
            (RecordSource::Named(_), Some(item)) => {
                self.stored_integer(item)?.clamp(0, area.len() as i64 + 1) as usize
            }
            (RecordSource::Named(_), None) if least == area.len() => least,
            (RecordSource::Named(place), None) => self.locate(place)?.len(),
        };
        Ok(area.start..area.start + length)
    }

    fn write(
        &mut self,
        id: DataFileId,
        record: &RecordSource,
        advancing: Option<&Advancing>,
    ) -> ExecResult<FileStatus> {
        let advance = advancing.map(|advancing| self.advance(advancing)).transpose()?;
        let is_sequential = self.model[id].access == Access::Sequential;
        let is_giving = matches!(record, RecordSource::LastReadFrom(_));
        if is_giving && !is_sequential {
            // GIVING fills a relative file from its first slot, whatever the file's access mode.
            self.connector(id).file.relative_key += 1;
        } else {
            self.load_key_unless_sequential(id)?;
        }
        self.load_linage(id)?;
        let record = self.record_to_write(id, record)?;
        let status = self.state.files[self.model[id].connector.index()]
            .file
            .write(&self.core.bytes()[record], advance);
        if status.is_success() {
            self.state.counts.written += 1;
            self.store_linage_counter(id)?;
            if is_sequential || is_giving {
                self.store_relative_key(id)?;
            }
        }
        Ok(status)
    }

    fn advance(&self, advancing: &Advancing) -> ExecResult<Advance> {
        let distance = advancing
            .lines
            .as_ref()
            .map_or(Ok(Distance::Page), |lines| self.line_count(lines).map(Distance::Lines))?;
        Ok(if advancing.is_before { Advance::Before(distance) } else { Advance::After(distance) })
    }

    /// A number of lines. One below zero counts as zero.
    fn line_count(&self, operand: &Operand) -> ExecResult<u64> {
        Ok(operand.as_integer().map_or_else(|| self.integer(operand), Ok)?.max(0) as u64)
    }

    /// In sequential access the RELATIVE KEY is only a result, and may hold anything beforehand.
    fn load_key_unless_sequential(&mut self, id: DataFileId) -> ExecResult {
        if self.model[id].access == Access::Sequential {
            Ok(())
        } else {
            self.load_relative_key(id)
        }
    }

    fn load_relative_key(&mut self, id: DataFileId) -> ExecResult {
        if let Some(key) = &self.model[id].relative_key {
            self.connector(id).file.relative_key = self.stored_integer(key)?.max(0) as u64;
        }
        Ok(())
    }

    fn store_relative_key(&mut self, id: DataFileId) -> ExecResult {
        let Some(key) = &self.model[id].relative_key else { return Ok(()) };
        let number = self.connector(id).file.relative_key;
        self.store_integer(number as i64, key)
    }

    /// Evaluates the LINAGE clause, whose values may be items that change during the run.
    fn load_linage(&mut self, id: DataFileId) -> ExecResult {
        let Some(linage) = &self.model[id].linage else { return Ok(()) };
        let lines = |operand: &Option<Operand>| {
            operand.as_ref().map(|operand| self.line_count(operand)).transpose()
        };
        let body = self.line_count(&linage.lines)?;
        let footing = lines(&linage.footing)?;
        let top = lines(&linage.top)?.unwrap_or(0);
        let bottom = lines(&linage.bottom)?.unwrap_or(0);
        self.connector(id).file.linage = Some(files::LinageValues { body, footing, top, bottom });
        Ok(())
    }

    fn store_linage_counter(&mut self, id: DataFileId) -> ExecResult {
        let Some(linage) = &self.model[id].linage else { return Ok(()) };
        let line = self.connector(id).file.linage_counter();
        self.store_integer(line as i64, &linage.counter)
    }

    /// Closes the files that are chosen. Gives an error for each that could not be written, and
    /// leaves those open. With no console, what they have yet to show is dropped.
    pub(super) fn close_files(
        &mut self,
        is_chosen: impl Fn(&DataFile) -> bool,
        mut console: Option<&mut dyn Console>,
    ) -> Vec<Diagnostic> {
        let mut failures = Vec::new();
        let files = self.model.files.iter().enumerate().take(self.state.files.len());
        for (index, _) in files.filter(|(_, file)| is_chosen(file)) {
            let connector = &mut self.state.files[index];
            connector.sorting = None;
            if connector.file.mode().is_some() && !connector.file.close(Closing::Plain).is_success()
            {
                failures.push(connector.file.explain(self.instruction.span, &[]));
            }
            if let (Some(shown), Some(console)) = (connector.file.take_shown(), &mut console) {
                self.show(&shown, &mut **console);
            }
        }
        failures
    }
}

/// The parser refuses START with NOT EQUAL, so that never comes here.
fn key_relation(relation: Relation) -> files::KeyRelation {
    match relation {
        Relation::Equal | Relation::NotEqual => files::KeyRelation::Equal,
        Relation::Less => files::KeyRelation::Less,
        Relation::LessOrEqual => files::KeyRelation::NotGreater,
        Relation::Greater => files::KeyRelation::Greater,
        Relation::GreaterOrEqual => files::KeyRelation::NotLess,
    }
}
