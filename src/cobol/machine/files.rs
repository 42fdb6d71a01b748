//! The statements on files: their keys and record areas, statuses, and USE procedures.

use std::ops::Range;

use super::execute::{Executor, Interruption, Outcome};
use super::sort::Sorting;
use crate::cobol::analysis::{
    DataFile, DataFileId, ErrorSubject, HostName, ItemId, Model, Operand, Place, ProcedureId,
};
use crate::cobol::data::{self, Shape};
use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::files::{
    self, Access, Advance, Assignment, Closing, Direction, Distance, File, FileSpec, OpenMode,
    Status, Tape,
};
use crate::cobol::host::{Console, Input};
use crate::cobol::lower::{Advancing, FileAction, FileOperation, Record};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{Organization, Relation};

/// What the run knows of one file.
pub struct Connector {
    pub file: File,
    pub sorting: Option<Sorting>,
    /// Of the record last read.
    pub record_length: usize,
    /// Whether a notice has said, since the OPEN, that the disk failed.
    has_told_of_failure: bool,
    /// The last statement on its records that failed, if the program went on.
    last_failure: Option<(Span, Status)>,
}

impl Connector {
    /// The notice for a failure of the disk that does not stop the run. There is one to an OPEN.
    pub fn failure_notice(&mut self, span: Span) -> Option<Diagnostic> {
        let is_news = self.file.has_failed_to_store()
            && !std::mem::replace(&mut self.has_told_of_failure, true);
        is_news.then(|| Diagnostic { severity: Severity::Notice, ..self.file.explain(span, &[]) })
    }
}

/// What OPEN and CLOSE count as, in fast steps.
const OPENING_EFFORT: usize = 20_000;

impl Executor<'_> {
    pub(super) fn connect_new_files(&mut self) {
        for file in self.model.files.iter().skip(self.state.files.len()) {
            self.state.files.push(Connector {
                file: File::new(specification(self.model, file)),
                sorting: None,
                record_length: 0,
                has_told_of_failure: false,
                last_failure: None,
            });
        }
    }

    pub(super) fn connector(&mut self, file: DataFileId) -> &mut Connector {
        &mut self.state.files[self.model[file].connector.index()]
    }

    pub(super) fn file_operation(
        &mut self,
        operation: &FileOperation,
        console: &mut dyn Console,
    ) -> Outcome<usize> {
        let (id, described) = (operation.file, &self.model[operation.file]);
        let (index, area) = (described.connector.index(), described.area.clone());
        let status = match &operation.action {
            FileAction::MoveRecord(into) => {
                return self.move_record(id, into).map(|()| self.number + 1);
            }
            FileAction::BeginSort(_)
            | FileAction::Release(_)
            | FileAction::Sort
            | FileAction::Return
            | FileAction::EndSort => {
                return self.sort_operation(operation);
            }
            FileAction::Open(mode, tape) => self.open(id, *mode, *tape)?,
            FileAction::Close(closing) => return self.close(operation, *closing, console),
            FileAction::ReadNext => self.read_onward(id, Direction::Next, console)?,
            FileAction::ReadPrevious => self.read_onward(id, Direction::Previous, console)?,
            FileAction::ReadByKey(key) => {
                self.take_relative_key(id)?;
                let status = self.state.files[index].file.read_by_key(*key, self.core.write(area));
                self.finish_read(id, status)?
            }
            FileAction::Write(record, advancing) => self.write(id, record, advancing.as_ref())?,
            FileAction::Rewrite(record) => {
                self.take_key_unless_in_sequence(id)?;
                let record = self.record(id, record)?;
                self.state.counts.written += 1;
                self.state.files[index].file.rewrite(&self.core.bytes()[record])
            }
            FileAction::Delete => {
                self.take_key_unless_in_sequence(id)?;
                self.state.files[index].file.delete(&self.core.bytes()[area])
            }
            FileAction::Start { relation, key, length } => {
                self.take_relative_key(id)?;
                self.state.files[index].file.start(
                    sought(*relation),
                    *key,
                    *length,
                    &self.core.bytes()[area],
                )
            }
        };
        self.conclude(operation, status, console)
    }

    fn open(&mut self, id: DataFileId, mode: OpenMode, tape: Tape) -> Outcome<Status> {
        self.exert(OPENING_EFFORT);
        let assignment = match &self.model[id].host_name {
            HostName::Fixed(assignment) => assignment.clone(),
            HostName::Held(name) => Assignment::from_name(&self.text(name)?, self.dialect),
        };
        self.take_linage(id)?;
        let state = &mut *self.state;
        let status = state.files[self.model[id].connector.index()].file.open(
            &mut state.cabinet,
            assignment,
            mode,
            tape,
        );
        self.give_linage_counter(id)?;
        Ok(status)
    }

    fn close(
        &mut self,
        operation: &FileOperation,
        closing: Closing,
        console: &mut dyn Console,
    ) -> Outcome<usize> {
        self.exert(OPENING_EFFORT);
        let (id, span) = (operation.file, self.instruction.span);
        let connector = self.connector(id);
        let status = connector.file.close(closing);
        // This is the last word on how much is stored, so it is given even after another.
        connector.has_told_of_failure = false;
        let next = self.conclude(operation, status, console)?;
        let connector = self.connector(id);
        connector.has_told_of_failure = false;
        if !status.is_success() {
            // The program has its status and goes on, so nothing will try the CLOSE again.
            connector.file.abandon(closing);
        }
        // A SORT closes its files itself, which must not hide that it lost a record.
        match connector.last_failure.take() {
            Some((statement, failure)) if statement == span => {
                self.give_file_status(id, failure)?
            }
            _ => {}
        }
        Ok(next)
    }

    fn read_onward(
        &mut self,
        id: DataFileId,
        direction: Direction,
        console: &mut dyn Console,
    ) -> Outcome<Status> {
        let described = &self.model[id];
        let (file, area) =
            (&mut self.state.files[described.connector.index()].file, described.area.clone());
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
            self.give_relative_key(id)?;
        }
        self.finish_read(id, status)
    }

    fn finish_read(&mut self, id: DataFileId, status: Status) -> Outcome<Status> {
        if status.is_success() {
            self.state.counts.read += 1;
            let length = self.connector(id).file.record_length();
            self.give_record_length(id, length)?;
        }
        Ok(status)
    }

    pub(super) fn give_record_length(&mut self, id: DataFileId, length: usize) -> Outcome {
        let described = &self.model[id];
        let is_whole = described.least_length == described.area.len()
            || self.connector(id).file.pads_records();
        self.connector(id).record_length =
            if is_whole { described.area.len() } else { length.min(described.area.len()) };
        described
            .length_item
            .as_ref()
            .map_or(Ok(()), |item| self.store_integer(length as i64, item))
    }

    /// The bytes of the record last read.
    pub(super) fn last_read(&mut self, id: DataFileId) -> Range<usize> {
        let start = self.model[id].area.start;
        start..start + self.connector(id).record_length
    }

    fn move_record(&mut self, id: DataFileId, into: &Place) -> Outcome {
        let (from, to) = (self.last_read(id), self.locate(into)?);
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
    pub(super) fn record(&mut self, id: DataFileId, record: &Record) -> Outcome<Range<usize>> {
        let described = &self.model[id];
        let (area, least) = (described.area.clone(), self.connector(id).file.least_length());
        let length = match (record, &described.length_item) {
            (Record::LastReadFrom(other), _) => {
                let from = self.last_read(*other);
                self.core.copy_padded(from.clone(), area.clone());
                from.len().clamp(least, area.len())
            }
            // One byte too many is enough for the file to refuse the length.
            (Record::Named(_), Some(item)) => {
                self.stored_integer(item)?.clamp(0, area.len() as i64 + 1) as usize
            }
            (Record::Named(_), None) if least == area.len() => least,
            (Record::Named(place), None) => self.locate(place)?.len(),
        };
        Ok(area.start..area.start + length)
    }

    fn write(
        &mut self,
        id: DataFileId,
        record: &Record,
        advancing: Option<&Advancing>,
    ) -> Outcome<Status> {
        let advance = advancing.map(|advancing| self.advance(advancing)).transpose()?;
        self.take_key_unless_in_sequence(id)?;
        self.take_linage(id)?;
        let record = self.record(id, record)?;
        let status = self.state.files[self.model[id].connector.index()]
            .file
            .write(&self.core.bytes()[record], advance);
        if status.is_success() {
            self.state.counts.written += 1;
            self.give_linage_counter(id)?;
            if self.model[id].access == Access::Sequential {
                self.give_relative_key(id)?;
            }
        }
        Ok(status)
    }

    fn advance(&self, advancing: &Advancing) -> Outcome<Advance> {
        let distance = advancing
            .lines
            .as_ref()
            .map_or(Ok(Distance::Page), |lines| self.count(lines).map(Distance::Lines))?;
        Ok(if advancing.is_before { Advance::Before(distance) } else { Advance::After(distance) })
    }

    fn count(&self, operand: &Operand) -> Outcome<u64> {
        Ok(operand.as_integer().map_or_else(|| self.integer(operand), Ok)?.max(0) as u64)
    }

    fn take_key_unless_in_sequence(&mut self, id: DataFileId) -> Outcome {
        if self.model[id].access == Access::Sequential {
            Ok(())
        } else {
            self.take_relative_key(id)
        }
    }

    fn take_relative_key(&mut self, id: DataFileId) -> Outcome {
        if let Some(key) = &self.model[id].relative_key {
            self.connector(id).file.relative_key = self.stored_integer(key)?.max(0) as u64;
        }
        Ok(())
    }

    fn give_relative_key(&mut self, id: DataFileId) -> Outcome {
        let Some(key) = &self.model[id].relative_key else { return Ok(()) };
        let number = self.connector(id).file.relative_key;
        self.store_integer(number as i64, key)
    }

    fn take_linage(&mut self, id: DataFileId) -> Outcome {
        let Some(linage) = &self.model[id].linage else { return Ok(()) };
        let lines = |operand: &Option<Operand>| {
            operand.as_ref().map(|operand| self.count(operand)).transpose()
        };
        let (body, footing) = (self.count(&linage.lines)?, lines(&linage.footing)?);
        let (top, bottom) = (lines(&linage.top)?.unwrap_or(0), lines(&linage.bottom)?.unwrap_or(0));
        self.connector(id).file.linage = Some(files::Linage { body, footing, top, bottom });
        Ok(())
    }

    fn give_linage_counter(&mut self, id: DataFileId) -> Outcome {
        let Some(linage) = &self.model[id].linage else { return Ok(()) };
        let line = self.connector(id).file.linage_counter();
        self.store_integer(line as i64, &linage.counter)
    }

    #[inline]
    fn give_file_status(&mut self, id: DataFileId, status: Status) -> Outcome {
        if let Some(place) = &self.model[id].status {
            let start = self.locate(place)?.start;
            self.core.write(start..start + 2).copy_from_slice(&status.digits());
        }
        Ok(())
    }

    /// Stores the status, and decides where control goes.
    fn conclude(
        &mut self,
        operation: &FileOperation,
        status: Status,
        console: &mut dyn Console,
    ) -> Outcome<usize> {
        let (id, span) = (operation.file, self.instruction.span);
        self.give_file_status(id, status)?;
        let file = &mut self.connector(id).file;
        if status.is_success() && !file.has_news() && operation.on_end_of_page.is_none() {
            return Ok(self.number + 1);
        }
        let (shown, notice, is_at_end_of_page) = (
            file.take_shown(),
            file.take_notice(span),
            operation.on_end_of_page.is_some() && file.is_at_end_of_page(),
        );
        if let Some(shown) = shown {
            self.show(&shown, console);
        }
        if let Some(notice) = notice {
            let notices = self.state.notices.get_mut();
            notices.waiting.extend(notices.given.insert((span, notice.code)).then_some(notice));
        }
        if status.is_success() {
            return Ok(self.jump(operation.on_end_of_page.filter(|_| is_at_end_of_page)));
        }
        let next = self.handle_failure(operation, status)?;
        // Records that had status 00 may be lost, which the program cannot know from its status.
        let connector = self.connector(id);
        let notice = connector.failure_notice(span);
        let is_on_records =
            !matches!(operation.action, FileAction::Open(..) | FileAction::Close(_));
        if is_on_records && !status.is_at_end() {
            connector.last_failure = Some((span, status));
        }
        self.state.notices.get_mut().waiting.extend(notice);
        Ok(next)
    }

    /// Where the program goes on after a statement has failed, if it does.
    fn handle_failure(&mut self, operation: &FileOperation, status: Status) -> Outcome<usize> {
        if operation.on_exception.is_some() && (status.is_at_end() || status.is_invalid_key()) {
            return Ok(self.jump(operation.on_exception));
        }
        let (id, described, span) =
            (operation.file, &self.model[operation.file], self.instruction.span);
        let file = &self.state.files[described.connector.index()].file;
        let mode =
            if let FileAction::Open(mode, _) = operation.action { Some(mode) } else { file.mode() };
        let onward = self.jump(Some(operation.after_error));
        match self.error_handler(id, mode) {
            Some(section) if !file.must_stop_run() => {
                self.perform(self.checked.code.procedures[section.index()], onward)
            }
            None if described.status.is_some() && !file.must_stop_run() => Ok(onward),
            _ => {
                let failure = file.explain(span, &self.core.bytes()[described.area.clone()]);
                Err(Interruption::FileFailed(Box::new(failure)))
            }
        }
    }

    /// The USE procedure of the innermost program that has one: for the file, or else for its mode.
    fn error_handler(&self, file: DataFileId, mode: Option<OpenMode>) -> Option<ProcedureId> {
        let here = self.instruction.program;
        self.model.enclosing(here).find_map(|program| {
            let handlers = self.model[program]
                .error_handlers
                .iter()
                .filter(|handler| program == here || handler.is_global);
            let mut subjects =
                std::iter::once(ErrorSubject::File(file)).chain(mode.map(ErrorSubject::Mode));
            subjects.find_map(|subject| {
                Some(handlers.clone().find(|handler| handler.subject == subject)?.section)
            })
        })
    }

    /// Gives an error for each that could not be written, and leaves those open.
    pub(super) fn close_files(
        &mut self,
        is_meant: impl Fn(&DataFile) -> bool,
        mut console: Option<&mut dyn Console>,
    ) -> Vec<Diagnostic> {
        let mut failures = Vec::new();
        for (index, _) in self
            .model
            .files
            .iter()
            .enumerate()
            .take(self.state.files.len())
            .filter(|(_, file)| is_meant(file))
        {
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

pub fn specification(model: &Model, file: &DataFile) -> FileSpec {
    let organization = match file.organization {
        Organization::Sequential => files::Organization::Sequential,
        Organization::LineSequential => files::Organization::LineSequential,
        Organization::Relative => {
            let largest = file
                .relative_key
                .as_ref()
                .and_then(|key| u64::try_from(key.shape.numeric()?.range().1).ok());
            files::Organization::Relative { largest_key: largest.unwrap_or(u64::MAX) }
        }
        Organization::Indexed => files::Organization::Indexed { keys: file.keys.clone() },
    };
    let has_lines = file.is_printed || file.organization == Organization::LineSequential;
    FileSpec {
        name: model[file.declaration].spelling.to_string(),
        organization,
        access: file.access,
        min_length: if has_lines { 0 } else { file.least_length },
        max_length: file.area.len(),
        short_record: model.shortest_record(file).filter(|length| {
            file.least_length == file.area.len() && (1..file.area.len()).contains(length)
        }),
        is_optional: file.is_optional,
        is_printed: file.is_printed,
        is_all_display: file.records.iter().all(|&record| is_all_display(model, record)),
        may_describe_header: file.records.iter().any(|&record| may_describe_header(model, record)),
        dialect: model[file.program].dialect,
    }
}

fn may_describe_header(model: &Model, record: ItemId) -> bool {
    let first_part = |&item: &ItemId| model[item].children.first().copied();
    let first = &model[std::iter::successors(Some(record), first_part).last().unwrap_or(record)];
    let is_packed = first.shape.numeric().is_some_and(|it| it.storage == data::Storage::Packed);
    first.declaration.is_none() || !(first.shape.is_display() || is_packed)
}

pub fn is_all_display(model: &Model, item: ItemId) -> bool {
    model[item].shape.is_display()
        && model[item].children.iter().all(|&child| is_all_display(model, child))
}

fn sought(relation: Relation) -> files::Relation {
    match relation {
        Relation::Equal | Relation::NotEqual => files::Relation::Equal,
        Relation::Less => files::Relation::Less,
        Relation::LessOrEqual => files::Relation::NotGreater,
        Relation::Greater => files::Relation::Greater,
        Relation::GreaterOrEqual => files::Relation::NotLess,
    }
}
