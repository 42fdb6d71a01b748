//! One file of a program, closed or open, with a method for each statement.
//!
//! A statement gives only a `FileStatus`, which is all that most programs want. The error behind a
//! failure is kept, and `explain` words it if the program does not handle it. Notices and text for
//! the terminal wait here too, until the machine takes them.

use super::backend::Backend;
use super::error::{FileError, FileNotice, FileResult, FileVerb};
use super::explain::MessageContext;
use super::open::{OpenRequest, OpenedBackend};
use super::print::Printer;
use super::state::{FilePosition, OpenState};
use super::status::RecordRead;
use super::{
    Advance, Assignment, Closing, FileSpec, FileStatus, KeyRelation, LinageValues, OpenError,
    OpenFiles, OpenMode, ReadDirection, Tape,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

/// The standard's file connector: one SELECT. Dropping it closes the file.
///
/// Among the parameters, `area` is the record area, of `max_length` bytes. `record` is the part of
/// it that is written: all of it if the records have a fixed length.
pub struct File {
    /// The RELATIVE KEY. Set it before START and before any statement that is not in sequence;
    /// store it back after a READ or a WRITE in sequence.
    pub relative_key: u64,
    /// What the LINAGE clause gives at present. Set it before OPEN and each WRITE.
    pub linage: Option<LinageValues>,
    spec: FileSpec,
    assignment: Assignment,
    open: Option<OpenState>,
    /// Whether it was closed WITH LOCK.
    is_locked: bool,
    least_length: usize,
    record_length: usize,
    /// Of the last statement that failed.
    error: Option<FileError>,
    notice: Option<FileNotice>,
    /// Text for the terminal that has not been taken yet.
    shown: Vec<u8>,
}

impl File {
    pub fn new(spec: FileSpec) -> Self {
        Self {
            relative_key: 0,
            linage: None,
            assignment: Assignment::Disk(spec.name.clone()),
            least_length: spec.min_length,
            spec,
            open: None,
            is_locked: false,
            record_length: 0,
            error: None,
            notice: None,
            shown: Vec::new(),
        }
    }

    pub fn spec(&self) -> &FileSpec {
        &self.spec
    }

    /// The name on the disk, or of the device, that it was last opened with.
    pub fn assigned_to(&self) -> &str {
        self.assignment.name()
    }

    /// The shortest record that may be written. It depends on the layout that OPEN found.
    pub fn least_length(&self) -> usize {
        self.least_length
    }

    /// `None` when the file is closed.
    pub fn mode(&self) -> Option<OpenMode> {
        self.open.as_ref().map(|open| open.mode)
    }

    pub fn open(
        &mut self,
        open_files: &mut OpenFiles,
        assignment: Assignment,
        mode: OpenMode,
        tape: Tape,
    ) -> FileStatus {
        self.run_statement(|file| {
            if let Some(open) = &mut file.open {
                open.has_just_read = false;
                return Err(FileError::AlreadyOpen);
            } else if file.is_locked {
                return Err(FileError::ClosedWithLock);
            }
            file.assignment = assignment;
            let Self { spec, assignment, linage, notice, .. } = file;
            let request = OpenRequest { spec, assignment, mode, tape, linage: *linage, notice };
            let OpenedBackend { backend, status } = request.open(open_files)?;
            let is_headed = matches!(&backend, Backend::Sequential(it) if it.has_headed_layout);
            file.least_length = spec.short_record.filter(|_| is_headed).unwrap_or(spec.min_length);
            file.open = Some(OpenState::new(mode, backend));
            let is_for_tape = tape == Tape::NoRewind && status == FileStatus::OK;
            Ok(if is_for_tape { FileStatus::NOT_A_TAPE } else { status })
        })
    }

    /// If the disk fails, the file stays open with all that is not yet stored, so that the CLOSE
    /// can be tried again. `abandon` gives that up.
    pub fn close(&mut self, closing: Closing) -> FileStatus {
        self.run_statement(|file| {
            let open = file.open.as_mut().ok_or(FileError::NotOpen(FileVerb::Close))?;
            if closing == Closing::Reel {
                open.has_just_read = false;
                return Ok(FileStatus::NOT_A_TAPE);
            }
            let backend = &mut open.backend;
            let mut finished = backend.print(&mut file.shown, |printer| {
                printer.finish();
                Ok(())
            });
            if let Backend::TextOutput { writer, .. } = backend {
                finished = finished.and_then(|()| writer.finish());
            }
            backend.flush().and(finished)?;
            file.abandon(closing);
            Ok(if closing == Closing::NoRewind { FileStatus::NOT_A_TAPE } else { FileStatus::OK })
        })
    }

    /// Closes the file without storing anything more.
    pub fn abandon(&mut self, closing: Closing) {
        if self.open.take().is_some() {
            self.is_locked = closing == Closing::Lock;
        }
    }

    /// Puts on the disk what has been written so far. For when the run waits or pauses.
    pub fn flush(&mut self) -> FileStatus {
        self.run_statement(|file| {
            file.open.as_mut().map_or(Ok(()), |open| open.backend.flush())?;
            Ok(FileStatus::OK)
        })
    }

    /// READ NEXT or PREVIOUS. If `wants_typed_line`, call `read_typed` instead.
    pub fn read(&mut self, direction: ReadDirection, area: &mut [u8]) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Read)?;
            let relation = open.position.next_relation(direction)?;
            let read = match (&mut open.backend, relation) {
                (_, None) => Err(FileError::AtEnd),
                (Backend::Sequential(sequential), _) => sequential.read(&file.spec, area),
                (Backend::TextInput(text), _) => {
                    text.read(&file.spec, area, &mut file.notice).map(RecordRead::ok)
                }
                (backend, Some(relation)) => {
                    backend.read_in_key_order(&file.spec, relation, area, &mut file.relative_key)
                }
            };
            open.finish_read(read, FilePosition::Ended(direction), &mut file.record_length)
        })
    }

    /// Whether there is a notice to take, or text for the terminal.
    pub fn has_news(&self) -> bool {
        self.notice.is_some() || !self.shown.is_empty()
    }

    /// Whether the next READ takes a line from the keyboard.
    pub fn wants_typed_line(&self) -> bool {
        matches!(
            self.open,
            Some(OpenState {
                backend: Backend::Keyboard,
                position: FilePosition::Opened | FilePosition::OnRecord,
                ..
            })
        )
    }

    /// READ from the keyboard, which gives `None` at the end of the input.
    pub fn read_typed(&mut self, line: Option<&[u8]>, area: &mut [u8]) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Read)?;
            let read = line.ok_or(FileError::AtEnd).map(|line| {
                let length = line.len().min(area.len());
                area[..length].copy_from_slice(&line[..length]);
                area[length..].fill(b' ');
                if line.trim_ascii_end().len() > length {
                    file.notice = Some(FileNotice::LineCut { line: None, length: line.len() });
                }
                RecordRead::ok(length)
            });
            open.finish_read(
                read,
                FilePosition::Ended(ReadDirection::Next),
                &mut file.record_length,
            )
        })
    }

    /// READ by the relative key, or by the key in `area` that has the number `key`: 0 for the prime
    /// key.
    pub fn read_by_key(&mut self, key: usize, area: &mut [u8]) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Read)?;
            let value = key_value(&file.spec, key, area);
            let read = open
                .backend
                .seek(key, KeyRelation::Equal, value, file.relative_key)
                .and_then(|()| open.backend.fetch(area, ReadDirection::Next));
            open.finish_read(read, FilePosition::Undefined, &mut file.record_length)
        })
    }

    /// START. In an indexed file it compares the first `length` bytes of the key in `area` that has
    /// the number `key`.
    pub fn start(
        &mut self,
        relation: KeyRelation,
        key: usize,
        length: usize,
        area: &[u8],
    ) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Start)?;
            let value = key_value(&file.spec, key, area);
            open.position = FilePosition::Undefined;
            let value = &value[..length.min(value.len())];
            open.backend
                .seek(key, relation, value, file.relative_key)
                .map_err(FileError::while_reading)?;
            open.position = FilePosition::Started;
            Ok(FileStatus::OK)
        })
    }

    pub fn write(&mut self, record: &[u8], advance: Option<Advance>) -> FileStatus {
        self.run_statement(|file| {
            let spec = &file.spec;
            let open = OpenState::begin(&mut file.open, spec, FileVerb::Write)?;
            require_length(spec, file.least_length, record)?;
            let is_in_sequence = spec.is_accessed_in_sequence();
            match &mut open.backend {
                Backend::Sequential(sequential) => sequential.write(spec, record)?,
                Backend::Indexed(indexed) if is_in_sequence => {
                    return indexed.write_in_sequence(record);
                }
                Backend::Indexed(indexed) => return indexed.write(record),
                Backend::Relative(relative) if is_in_sequence => {
                    let number = relative.current + 1;
                    if number > spec.largest_relative_key() {
                        return Err(FileError::OutOfBounds);
                    }
                    relative.write(number, record)?;
                    relative.current = number;
                    file.relative_key = number;
                }
                Backend::Relative(relative) => relative.write(file.relative_key, record)?,
                backend @ (Backend::TextOutput { .. } | Backend::Terminal(_)) => backend
                    .print(&mut file.shown, |printer| {
                        printer.print(spec, record, advance, file.linage.unwrap_or_default())
                    })?,
                // These are never open in a mode that allows WRITE.
                Backend::Absent | Backend::TextInput(_) | Backend::Keyboard => {}
            }
            Ok(FileStatus::OK)
        })
    }

    pub fn rewrite(&mut self, record: &[u8]) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Rewrite)?;
            let is_in_sequence = file.spec.is_accessed_in_sequence();
            require_length(&file.spec, file.least_length, record)?;
            match &mut open.backend {
                Backend::Sequential(sequential) => sequential.rewrite(&file.spec, record)?,
                Backend::TextInput(text) => text.rewrite(&file.spec, record),
                Backend::Indexed(indexed) if is_in_sequence => {
                    return indexed.rewrite_current(record);
                }
                Backend::Indexed(indexed) => return indexed.rewrite(record),
                Backend::Relative(relative) => {
                    let number = if is_in_sequence { relative.current } else { file.relative_key };
                    relative.rewrite(number, record)?;
                }
                Backend::Absent
                | Backend::TextOutput { .. }
                | Backend::Terminal(_)
                | Backend::Keyboard => return Err(FileError::WrongMode(FileVerb::Rewrite)),
            }
            Ok(FileStatus::OK)
        })
    }

    pub fn delete(&mut self, area: &[u8]) -> FileStatus {
        self.run_statement(|file| {
            let open = OpenState::begin(&mut file.open, &file.spec, FileVerb::Delete)?;
            let is_in_sequence = file.spec.is_accessed_in_sequence();
            match &mut open.backend {
                Backend::Indexed(indexed) if is_in_sequence => indexed.delete_current()?,
                Backend::Indexed(indexed) => indexed.delete(area)?,
                Backend::Relative(relative) if is_in_sequence => {
                    relative.delete(relative.current)?
                }
                Backend::Relative(relative) => relative.delete(file.relative_key)?,
                Backend::Absent
                | Backend::Sequential(_)
                | Backend::TextInput(_)
                | Backend::TextOutput { .. }
                | Backend::Terminal(_)
                | Backend::Keyboard => return Err(FileError::WrongMode(FileVerb::Delete)),
            }
            Ok(FileStatus::OK)
        })
    }

    /// The length of the record last read, or for a text file of as much of its line as fitted.
    pub fn record_length(&self) -> usize {
        self.record_length
    }

    /// Whether READ pads the record with blanks, so that READ INTO may move the whole area.
    pub fn pads_records(&self) -> bool {
        matches!(
            self.open,
            Some(OpenState { backend: Backend::TextInput(_) | Backend::Keyboard, .. })
        )
    }

    pub fn linage_counter(&self) -> u64 {
        self.printer().map_or(0, Printer::linage_counter)
    }

    /// Whether the last WRITE met the END-OF-PAGE condition.
    pub fn is_at_end_of_page(&self) -> bool {
        self.printer().is_some_and(Printer::is_at_end_of_page)
    }

    /// What WRITE or CLOSE has sent to the terminal. It may hold control characters.
    #[inline]
    pub fn take_shown(&mut self) -> Option<Vec<u8>> {
        (!self.shown.is_empty()).then(|| std::mem::take(&mut self.shown))
    }

    /// The notice that the last OPEN or READ gave, for the statement at `span`.
    #[inline]
    pub fn take_notice(&mut self, span: Span) -> Option<Diagnostic> {
        let notice = self.notice.take()?;
        Some(self.context(span, &[]).notice(&notice))
    }

    /// The error for the last statement that failed, should the program not handle it.
    pub fn explain(&self, span: Span, area: &[u8]) -> Diagnostic {
        let open = self.open.as_ref().filter(|_| self.has_failed_to_store());
        let stored = open.map(|open| match open.backend.stored() {
            Some(stored) => stored.to_string(),
            None => "not all that was written is on the disk".into(),
        });
        let context = MessageContext { stored, ..self.context(span, area) };
        context.error(self.error.as_ref().unwrap_or(&FileError::AtEnd))
    }

    /// Whether the last failure was the disk's, on a file that is open for writing.
    pub fn has_failed_to_store(&self) -> bool {
        matches!(self.error, Some(FileError::Io(_)))
            && self.mode().is_some_and(|mode| mode != OpenMode::Input)
    }

    /// Whether the last failure stops the run even if the program handles it.
    pub fn must_stop_run(&self) -> bool {
        let Some(FileError::CannotOpen(open_error)) = &self.error else { return false };
        matches!(**open_error, OpenError::WouldOverwriteInput { .. })
    }

    /// Runs a statement, and keeps its error for `explain`.
    #[inline]
    fn run_statement(&mut self, statement: impl FnOnce(&mut Self) -> FileResult) -> FileStatus {
        statement(self).unwrap_or_else(|error| self.error.insert(error).status(&self.spec))
    }

    fn printer(&self) -> Option<&Printer> {
        self.open.as_ref()?.backend.printer()
    }

    fn context<'a>(&'a self, span: Span, area: &'a [u8]) -> MessageContext<'a> {
        let Self { spec, assignment, relative_key, .. } = self;
        let mode = self.mode();
        MessageContext {
            spec,
            assignment,
            mode,
            relative_key: *relative_key,
            area,
            stored: None,
            span,
        }
    }
}

impl Drop for File {
    fn drop(&mut self) {
        self.close(Closing::Plain);
    }
}

fn require_length(spec: &FileSpec, least: usize, record: &[u8]) -> FileResult<()> {
    let is_short = record.len() < least && !spec.is_text();
    if is_short || record.len() > spec.max_length {
        return Err(FileError::WrongLength(record.len()));
    }
    Ok(())
}

fn key_value<'a>(spec: &FileSpec, key: usize, area: &'a [u8]) -> &'a [u8] {
    spec.keys().get(key).and_then(|key| area.get(key.range())).unwrap_or_default()
}
