//! One file of a program: closed or open, and the statements that work on it.

use super::explain::Context;
use super::open::{Body, Opening};
use super::print::Printer;
use super::status::{Fault, FileStatus, Notice, Outcome, Verb};
use super::{
    Access, Advance, Assignment, Closing, FileSpec, KeyRelation, Linage, OpenError, OpenFiles,
    OpenMode, Organization, ReadDirection, Tape,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

/// An `area` is the record area, of `max_length` bytes. A `record` is the part of it that is
/// written: all of it if the records have a fixed length. Dropping a file closes it.
pub struct File {
    /// The RELATIVE KEY. Set it before START and before any statement that is not in sequence;
    /// store it back after a READ or a WRITE in sequence.
    pub relative_key: u64,
    /// What the LINAGE clause gives at present. Set it before OPEN and each WRITE.
    pub linage: Option<Linage>,
    spec: FileSpec,
    assignment: Assignment,
    open: Option<Open>,
    is_locked: bool,
    least_length: usize,
    record_length: usize,
    fault: Option<Fault>,
    notice: Option<Notice>,
    shown: Vec<u8>,
}

struct Open {
    mode: OpenMode,
    body: Body,
    position: Position,
    /// Whether the last statement was a READ that succeeded.
    has_just_read: bool,
}

/// Where reading in sequence goes on from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Opened,
    /// On a record that START found, which is still to be read.
    Started,
    OnRecord,
    /// Reading in this direction has met the end.
    Ended(ReadDirection),
    Lost,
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
            fault: None,
            notice: None,
            shown: Vec::new(),
        }
    }

    pub fn spec(&self) -> &FileSpec {
        &self.spec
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
        self.attempt(|file| {
            if let Some(open) = &mut file.open {
                open.has_just_read = false;
                return Err(Fault::AlreadyOpen);
            } else if file.is_locked {
                return Err(Fault::ClosedWithLock);
            }
            file.assignment = assignment;
            let Self { spec, assignment, linage, notice, .. } = file;
            let opening = Opening { spec, assignment, mode, tape, linage: *linage, notice };
            let (body, status) = opening.open(open_files)?;
            file.least_length = match &body {
                Body::Records(records) if records.is_unpadded => {
                    spec.short_record.unwrap_or(spec.min_length)
                }
                _ => spec.min_length,
            };
            file.open = Some(Open { mode, body, position: Position::Opened, has_just_read: false });
            let is_for_tape = tape == Tape::NoRewind && status == FileStatus::OK;
            Ok(if is_for_tape { FileStatus::NOT_A_TAPE } else { status })
        })
    }

    /// If the disk fails, the file stays open with all that is not yet stored, so that the CLOSE
    /// can be tried again. `abandon` gives that up.
    pub fn close(&mut self, closing: Closing) -> FileStatus {
        self.attempt(|file| {
            if closing == Closing::Reel {
                file.open.as_mut().ok_or(Fault::NotOpen(Verb::Close))?.has_just_read = false;
                return Ok(FileStatus::NOT_A_TAPE);
            }
            let body = &mut file.open.as_mut().ok_or(Fault::NotOpen(Verb::Close))?.body;
            let finished = print(body, &mut file.shown, |printer| {
                printer.finish();
                Ok(())
            });
            let finished = finished.and_then(|()| match body {
                Body::Text(_, text) => text.finish(),
                _ => Ok(()),
            });
            body.flush().and(finished)?;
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
        self.attempt(|file| {
            file.open.as_mut().map_or(Ok(()), |open| open.body.flush())?;
            Ok(FileStatus::OK)
        })
    }

    /// READ NEXT or PREVIOUS. If `wants_typed_line`, call `read_typed` instead.
    pub fn read(&mut self, direction: ReadDirection, area: &mut [u8]) -> FileStatus {
        self.attempt(|file| {
            let (open, _) = begin(&mut file.open, &file.spec, Verb::Read)?;
            let relation = open.position.onward(direction)?;
            let read = match (&mut open.body, relation) {
                (_, None) => Err(Fault::AtEnd),
                (Body::Records(records), _) => records.read(&file.spec, area),
                (Body::Lines(lines), _) => lines
                    .read(&file.spec, area, &mut file.notice)
                    .map(|length| (FileStatus::OK, length)),
                (body, Some(relation)) => {
                    read_onward(body, &file.spec, relation, area, &mut file.relative_key)
                }
            };
            open.finish_read(read, Position::Ended(direction), &mut file.record_length)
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
            Some(Open {
                body: Body::Keyboard,
                position: Position::Opened | Position::OnRecord,
                ..
            })
        )
    }

    /// READ from the keyboard, which gives `None` at the end of the input.
    pub fn read_typed(&mut self, line: Option<&[u8]>, area: &mut [u8]) -> FileStatus {
        self.attempt(|file| {
            let (open, _) = begin(&mut file.open, &file.spec, Verb::Read)?;
            let read = line.ok_or(Fault::AtEnd).map(|line| {
                let length = line.len().min(area.len());
                area[..length].copy_from_slice(&line[..length]);
                area[length..].fill(b' ');
                if line.trim_ascii_end().len() > length {
                    file.notice = Some(Notice::LineCut { line: 0, length: line.len() });
                }
                (FileStatus::OK, length)
            });
            open.finish_read(read, Position::Ended(ReadDirection::Next), &mut file.record_length)
        })
    }

    /// READ by the relative key, or by the key in `area` that has this number: 0 for the prime key.
    pub fn read_by_key(&mut self, key: usize, area: &mut [u8]) -> FileStatus {
        self.attempt(|file| {
            let (open, _) = begin(&mut file.open, &file.spec, Verb::Read)?;
            let value = key_value(&file.spec, key, area);
            let read = seek(&mut open.body, key, KeyRelation::Equal, value, file.relative_key)
                .and_then(|()| fetch(&mut open.body, area, KeyRelation::Greater));
            open.finish_read(read, Position::Lost, &mut file.record_length)
        })
    }

    /// For an indexed file, compares the first `length` bytes of the key in `area`.
    pub fn start(
        &mut self,
        relation: KeyRelation,
        key: usize,
        length: usize,
        area: &[u8],
    ) -> FileStatus {
        self.attempt(|file| {
            let (open, _) = begin(&mut file.open, &file.spec, Verb::Start)?;
            let value = key_value(&file.spec, key, area);
            open.position = Position::Lost;
            let value = &value[..length.min(value.len())];
            seek(&mut open.body, key, relation, value, file.relative_key)
                .map_err(Fault::in_reading)?;
            open.position = Position::Started;
            Ok(FileStatus::OK)
        })
    }

    pub fn write(&mut self, record: &[u8], advance: Option<Advance>) -> FileStatus {
        self.attempt(|file| {
            let spec = &file.spec;
            let (open, _) = begin(&mut file.open, spec, Verb::Write)?;
            require_length(spec, file.least_length, record)?;
            let is_in_sequence = spec.access == Access::Sequential;
            match &mut open.body {
                Body::Records(records) => records.write(spec, record)?,
                Body::Indexed(indexed) if is_in_sequence => {
                    return indexed.write_in_sequence(record);
                }
                Body::Indexed(indexed) => return indexed.write(record),
                Body::Relative(relative) if is_in_sequence => {
                    let number = relative.current + 1;
                    if number > largest_key(spec) {
                        return Err(Fault::OutOfBounds);
                    }
                    relative.write(number, record)?;
                    (relative.current, file.relative_key) = (number, number);
                }
                Body::Relative(relative) => relative.write(file.relative_key, record)?,
                body => print(body, &mut file.shown, |printer| {
                    printer.print(spec, record, advance, file.linage.unwrap_or_default())
                })?,
            }
            Ok(FileStatus::OK)
        })
    }

    pub fn rewrite(&mut self, record: &[u8]) -> FileStatus {
        self.attempt(|file| {
            let (open, is_in_sequence) = begin(&mut file.open, &file.spec, Verb::Rewrite)?;
            require_length(&file.spec, file.least_length, record)?;
            match &mut open.body {
                Body::Records(records) => records.rewrite(&file.spec, record)?,
                Body::Lines(lines) => lines.rewrite(&file.spec, record),
                Body::Indexed(indexed) if is_in_sequence => return indexed.rewrite_current(record),
                Body::Indexed(indexed) => return indexed.rewrite(record),
                Body::Relative(relative) => {
                    let number = if is_in_sequence { relative.current } else { file.relative_key };
                    relative.rewrite(number, record)?;
                }
                _ => return Err(Fault::WrongMode(Verb::Rewrite)),
            }
            Ok(FileStatus::OK)
        })
    }

    pub fn delete(&mut self, area: &[u8]) -> FileStatus {
        self.attempt(|file| {
            let (open, is_in_sequence) = begin(&mut file.open, &file.spec, Verb::Delete)?;
            match &mut open.body {
                Body::Indexed(indexed) if is_in_sequence => indexed.delete_current()?,
                Body::Indexed(indexed) => indexed.delete(area)?,
                Body::Relative(relative) if is_in_sequence => relative.delete(relative.current)?,
                Body::Relative(relative) => relative.delete(file.relative_key)?,
                _ => return Err(Fault::WrongMode(Verb::Delete)),
            }
            Ok(FileStatus::OK)
        })
    }

    /// Of the record last read. For a text file, of its line.
    pub fn record_length(&self) -> usize {
        self.record_length
    }

    /// Whether READ pads the record with blanks, so that READ INTO may move the whole area.
    pub fn pads_records(&self) -> bool {
        matches!(self.open, Some(Open { body: Body::Lines(_) | Body::Keyboard, .. }))
    }

    pub fn linage_counter(&self) -> u64 {
        self.printer().map_or(0, Printer::linage_counter)
    }

    /// Whether the last WRITE met the END-OF-PAGE condition.
    pub fn is_at_end_of_page(&self) -> bool {
        self.printer().is_some_and(Printer::is_at_end_of_page)
    }

    /// What WRITE or CLOSE has sent to the terminal. Not yet printable.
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
        let stored = open.map(|open| match open.body.stored() {
            Some(stored) => stored.to_string(),
            None => "not all that was written is on the disk".into(),
        });
        let context = Context { stored, ..self.context(span, area) };
        context.error(self.fault.as_ref().unwrap_or(&Fault::AtEnd))
    }

    /// Whether the last failure was the disk's, on a file that is open for writing.
    pub fn has_failed_to_store(&self) -> bool {
        matches!(self.fault, Some(Fault::Io(_)))
            && self.mode().is_some_and(|mode| mode != OpenMode::Input)
    }

    /// Whether the last failure stops the run even if the program handles it.
    pub fn must_stop_run(&self) -> bool {
        let Some(Fault::Denied(denial)) = &self.fault else { return false };
        matches!(**denial, OpenError::WouldOverwriteInput { .. })
    }

    #[inline]
    fn attempt(&mut self, statement: impl FnOnce(&mut Self) -> Outcome) -> FileStatus {
        statement(self).unwrap_or_else(|fault| self.fault.insert(fault).status(&self.spec))
    }

    fn printer(&self) -> Option<&Printer> {
        match &self.open.as_ref()?.body {
            Body::Text(printer, _) | Body::Terminal(printer) => Some(printer),
            _ => None,
        }
    }

    fn context<'a>(&'a self, span: Span, area: &'a [u8]) -> Context<'a> {
        let Self { spec, assignment, relative_key, .. } = self;
        let mode = self.mode();
        Context { spec, assignment, mode, relative_key: *relative_key, area, stored: None, span }
    }
}

impl Drop for File {
    fn drop(&mut self) {
        self.close(Closing::Plain);
    }
}

impl Open {
    fn finish_read(
        &mut self,
        read: Outcome<(FileStatus, usize)>,
        if_absent: Position,
        record_length: &mut usize,
    ) -> Outcome {
        self.has_just_read = read.is_ok();
        self.position = match read {
            Ok(_) => Position::OnRecord,
            Err(Fault::AtEnd) => if_absent,
            Err(_) => Position::Lost,
        };
        let (status, length) = read.map_err(Fault::in_reading)?;
        *record_length = length;
        Ok(status)
    }
}

impl Position {
    /// How the record to be read stands to the last one found; `None` if there can be none.
    fn onward(self, direction: ReadDirection) -> Outcome<Option<KeyRelation>> {
        Ok(Some(match (self, direction) {
            (Self::OnRecord, ReadDirection::Next) => KeyRelation::Greater,
            (Self::OnRecord, ReadDirection::Previous) => KeyRelation::Less,
            (Self::Started, ReadDirection::Next) => KeyRelation::NotLess,
            (Self::Started, ReadDirection::Previous) => KeyRelation::NotGreater,
            (Self::Opened, ReadDirection::Previous) => return Ok(None),
            (Self::Opened | Self::Ended(ReadDirection::Previous), ReadDirection::Next) => {
                KeyRelation::First
            }
            (Self::Ended(ReadDirection::Next), ReadDirection::Previous) => KeyRelation::Last,
            (Self::Ended(_) | Self::Lost, _) => return Err(Fault::NoNextRecord),
        }))
    }
}

/// Checks that the file is ready for a statement, and says whether its access is sequential.
#[inline]
fn begin<'a>(
    open: &'a mut Option<Open>,
    spec: &FileSpec,
    verb: Verb,
) -> Outcome<(&'a mut Open, bool)> {
    let Some(open) = open else { return Err(Fault::NotOpen(verb)) };
    let has_just_read = std::mem::take(&mut open.has_just_read);
    let is_in_sequence = spec.access == Access::Sequential || !spec.is_keyed();
    let is_allowed = match (verb, open.mode) {
        (Verb::Write, OpenMode::InputOutput) => !is_in_sequence,
        (_, OpenMode::InputOutput) => true,
        (_, OpenMode::Input) => matches!(verb, Verb::Read | Verb::Start),
        (_, OpenMode::Output | OpenMode::Extend) => verb == Verb::Write,
    };
    if !is_allowed {
        Err(Fault::WrongMode(verb))
    } else if matches!(verb, Verb::Rewrite | Verb::Delete) && is_in_sequence && !has_just_read {
        Err(Fault::NotJustRead(verb))
    } else {
        Ok((open, is_in_sequence))
    }
}

fn read_onward(
    body: &mut Body,
    spec: &FileSpec,
    relation: KeyRelation,
    area: &mut [u8],
    relative_key: &mut u64,
) -> Outcome<(FileStatus, usize)> {
    let is_found = match body {
        Body::Indexed(indexed) => indexed.step(relation)?,
        Body::Relative(relative) => relative.seek(relation, relative.current)?,
        _ => false,
    };
    if !is_found {
        return Err(Fault::AtEnd);
    }
    if let Body::Relative(relative) = body {
        if relative.current > largest_key(spec) {
            return Err(Fault::NumberTooLong(relative.current));
        }
        *relative_key = relative.current;
    }
    fetch(body, area, if relation.is_backward() { KeyRelation::Less } else { KeyRelation::Greater })
}

fn seek(
    body: &mut Body,
    key: usize,
    relation: KeyRelation,
    value: &[u8],
    number: u64,
) -> Outcome<()> {
    let is_found = match body {
        Body::Indexed(indexed) => !value.is_empty() && indexed.seek(key, relation, value)?,
        Body::Relative(relative) => relative.seek(relation, number)?,
        _ => false,
    };
    if is_found { Ok(()) } else { Err(Fault::NotFound(key)) }
}

fn fetch(body: &mut Body, area: &mut [u8], onward: KeyRelation) -> Outcome<(FileStatus, usize)> {
    match body {
        Body::Indexed(indexed) => indexed.fetch(area, onward),
        Body::Relative(relative) => Ok((FileStatus::OK, relative.fetch(area)?)),
        _ => Err(Fault::AtEnd),
    }
}

/// Lets `work` print, if the file is printed on, and sends the text where it goes.
fn print(
    body: &mut Body,
    shown: &mut Vec<u8>,
    work: impl FnOnce(&mut Printer) -> Outcome<()>,
) -> Outcome<()> {
    match body {
        Body::Text(printer, file) => {
            let bookmark = printer.bookmark();
            let printed = work(printer).and_then(|()| file.add(&printer.text));
            printer.text.clear();
            printed.inspect_err(|_| printer.go_back(bookmark))
        }
        Body::Terminal(printer) => {
            let printed = work(printer);
            shown.append(&mut printer.text);
            printed
        }
        _ => Ok(()),
    }
}

fn require_length(spec: &FileSpec, least: usize, record: &[u8]) -> Outcome<()> {
    let is_short = record.len() < least && !spec.is_text();
    if is_short || record.len() > spec.max_length {
        return Err(Fault::WrongLength(record.len()));
    }
    Ok(())
}

fn key_value<'a>(spec: &FileSpec, key: usize, area: &'a [u8]) -> &'a [u8] {
    spec.keys().get(key).and_then(|key| area.get(key.range())).unwrap_or_default()
}

fn largest_key(spec: &FileSpec) -> u64 {
    match spec.organization {
        Organization::Relative { largest_key } => largest_key,
        _ => u64::MAX,
    }
}
