//! OPEN: finding a file, checking that it is what the program declares, and choosing its backend.
//!
//! The declaration says how a file is read. Its bytes (see `kind`) serve only to refuse a file of
//! another kind before it is harmed, or to warn of one. The one choice that they share in is
//! between the two layouts of `fixed_layout`.

use super::backend::Backend;
use super::buffer::SharedBuffer;
use super::error::{FileError, FileNotice, FileResult};
use super::fixed_layout::{self, FixedLayout, LayoutChoice};
use super::framing::{Framing, SLOT_HEADER, variable_length};
use super::indexed::IndexedFile;
use super::kind::{DetectedKind, PROBE_BYTES};
use super::print::Printer;
use super::relative::RelativeFile;
use super::sequential::SequentialFile;
use super::text_reader::TextReader;
use super::text_writer::TextWriter;
use super::{
    Assignment, FileSpec, FileStatus, KeyRelation, LinageValues, OpenError, OpenFiles, OpenIntent,
    OpenMode, Organization, Tape,
};
use crate::text::{CTRL_Z, Encoding, LineEnd};

/// The result of an OPEN that succeeds.
pub(super) struct OpenedBackend {
    pub backend: Backend,
    pub status: FileStatus,
}

/// One OPEN of one file.
pub(super) struct OpenRequest<'a> {
    pub spec: &'a FileSpec,
    pub assignment: &'a Assignment,
    pub mode: OpenMode,
    pub tape: Tape,
    pub linage: Option<LinageValues>,
    pub notice: &'a mut Option<FileNotice>,
}

impl OpenRequest<'_> {
    pub fn open(mut self, open_files: &mut OpenFiles) -> FileResult<OpenedBackend> {
        let writes = matches!(self.mode, OpenMode::Output | OpenMode::Extend);
        let backend = match self.assignment {
            Assignment::Disk(_) => return self.open_on_disk(open_files),
            _ if self.spec.is_keyed() => {
                return Err(FileError::forbidden("a relative or indexed file must be on the disk"));
            }
            Assignment::Terminal | Assignment::Keyboard if self.mode == OpenMode::Input => {
                Backend::Keyboard
            }
            Assignment::Terminal if writes => Backend::Terminal(self.printer()?),
            Assignment::Printer if writes => {
                if open_files.has_printed {
                    self.mode = OpenMode::Extend;
                }
                let backend = self.open_on_disk(open_files)?.backend;
                open_files.has_printed = true;
                backend
            }
            Assignment::Keyboard => {
                return Err(FileError::forbidden("the keyboard is only for `INPUT`"));
            }
            Assignment::Printer => {
                return Err(FileError::forbidden("the printer is only for `OUTPUT`"));
            }
            Assignment::Terminal => {
                return Err(FileError::forbidden(
                    "the terminal is for `INPUT` or `OUTPUT`, not both",
                ));
            }
        };
        Ok(OpenedBackend { backend, status: FileStatus::OK })
    }

    fn open_on_disk(&mut self, open_files: &mut OpenFiles) -> FileResult<OpenedBackend> {
        let Self { spec, mode, .. } = *self;
        let is_printer = *self.assignment == Assignment::Printer;
        let intent = match mode {
            OpenMode::Input => OpenIntent::Read,
            OpenMode::Output => OpenIntent::Replace,
            OpenMode::InputOutput | OpenMode::Extend if spec.is_optional || is_printer => {
                OpenIntent::UpdateOrCreate
            }
            OpenMode::Extend if spec.dialect.has_microsoft_open() => OpenIntent::UpdateOrCreate,
            OpenMode::InputOutput | OpenMode::Extend => OpenIntent::Update,
        };
        let printer = self.printer()?;
        let mut opened = match open_files.store.open(self.assignment.name(), intent) {
            Err(OpenError::Missing { .. }) if spec.is_optional && mode == OpenMode::Input => {
                return Ok(OpenedBackend {
                    backend: Backend::Absent,
                    status: FileStatus::WAS_ABSENT,
                });
            }
            opened => opened?,
        };
        *self.notice = opened.redirected_to.take().map(FileNotice::Redirected);
        if let Some(hidden) = opened.hides.take() {
            *self.notice = Some(FileNotice::Hides(hidden));
        }
        let was_absent = opened.is_new && spec.is_optional && mode != OpenMode::Output;
        let backend = if let Organization::Indexed { .. } = spec.organization {
            let mut file = IndexedFile::new(open_files.map(opened, mode, spec)?);
            if mode == OpenMode::Extend {
                file.go_to_end()?;
            }
            Backend::Indexed(file)
        } else {
            let buffer = open_files.buffer(opened, mode)?;
            if mode == OpenMode::Output {
                buffer.borrow_mut().truncate(0)?;
            }
            let head = buffer.borrow_mut().bytes_at(0, PROBE_BYTES)?;
            if spec.is_keyed() {
                self.open_relative(buffer, &head)?
            } else if spec.is_text() || is_printer {
                self.open_text(buffer, &head, printer)?
            } else {
                self.open_sequential(buffer, &head)?
            }
        };
        let status = if was_absent { FileStatus::WAS_ABSENT } else { FileStatus::OK };
        Ok(OpenedBackend { backend, status })
    }

    fn printer(&self) -> FileResult<Printer> {
        Printer::new(self.spec, self.assignment, self.linage)
    }

    /// Here and below, `head` is the first bytes of the file.
    fn open_relative(&self, buffer: SharedBuffer, head: &[u8]) -> FileResult<Backend> {
        let length = buffer.borrow().length();
        let declared = self.spec.max_length;
        let kind = DetectedKind::of(head, length);
        // Slots of two sizes can both fill a file. The first length in it tells them apart, unless
        // the program may write records shorter than their slots.
        let has_other_slots = matches!(kind, DetectedKind::Relative(found) if found != declared);
        let fills_slots = !self.spec.is_variable() && self.spec.short_record.is_none();
        if !RelativeFile::fits(declared, head, length) || has_other_slots && fills_slots {
            let wanted = format!("a relative file with records of {declared} bytes");
            return Err(mismatch(kind, &wanted));
        }
        self.set_framing(&buffer, Framing::Slots(SLOT_HEADER + declared));
        let mut file = RelativeFile::new(buffer, self.spec)?;
        if self.mode == OpenMode::Extend {
            file.seek(KeyRelation::Last, 0)?;
        }
        Ok(Backend::Relative(file))
    }

    fn open_sequential(&mut self, buffer: SharedBuffer, head: &[u8]) -> FileResult<Backend> {
        let length = buffer.borrow().length();
        let kind = DetectedKind::of(head, length);
        // A header and four bytes of zeros are also a slot's length, so headers that suit the `FD`
        // count for more than slots.
        let looks_relative = matches!(kind, DetectedKind::Relative(_))
            && !fixed_layout::has_whole_headers(&mut buffer.borrow_mut(), self.spec.max_length)?;
        let size = self.spec.max_length.max(1);
        let has_headers = if self.spec.is_variable() {
            if length > 0 && variable_length(head).is_none() || looks_relative {
                return Err(mismatch(kind, "a sequential file with records of varying length"));
            }
            true
        } else if looks_relative {
            self.check_raw_records(kind, head, length)?;
            false
        } else {
            let choice = LayoutChoice::of(&mut buffer.borrow_mut(), self.spec)?;
            if choice.is_ambiguous {
                self.notice.get_or_insert(FileNotice::AmbiguousLayout(choice.layout));
            } else if choice.layout == FixedLayout::Padded {
                self.check_raw_records(kind, head, length)?;
            }
            choice.layout == FixedLayout::Headed
        };
        self.set_framing(&buffer, if has_headers { Framing::Headed } else { Framing::Fixed(size) });
        let mut file = SequentialFile::new(buffer);
        file.has_headed_layout = has_headers && !self.spec.is_variable();
        if self.tape == Tape::Reversed && self.mode == OpenMode::Input {
            file.reverse(self.spec)?;
        }
        Ok(Backend::Sequential(file))
    }

    /// Any bytes at all can be read as records of one length, so a file that looks like another
    /// kind mostly gets only a notice. It is refused if its bytes cannot be the `FD`'s characters,
    /// or if writing would spoil it.
    fn check_raw_records(
        &mut self,
        kind: DetectedKind,
        head: &[u8],
        length: u64,
    ) -> FileResult<()> {
        let size = self.spec.max_length.max(1);
        let is_input = self.mode == OpenMode::Input;
        // A record of one byte is how a program reads a file that it knows nothing about.
        let expects_characters = self.spec.is_all_display && size > 1;
        let is_usable = is_input || length.is_multiple_of(size as u64);
        let refusal =
            || Err(mismatch(kind, &format!("a sequential file with records of {size} bytes")));
        let notice = match kind {
            DetectedKind::Text => {
                let ends_line = |record: &[u8]| record.len() < size || record.ends_with(b"\n");
                let holds_lines = head.chunks(size).all(ends_line) && length >= size as u64;
                (!holds_lines).then_some(FileNotice::TextReadAsRecords)
            }
            DetectedKind::Indexed if is_input => Some(FileNotice::IndexedReadAsRecords),
            DetectedKind::Indexed => return refusal(),
            DetectedKind::Relative(_) | DetectedKind::Variable if expects_characters => {
                return refusal();
            }
            DetectedKind::Relative(_) | DetectedKind::Variable | DetectedKind::Other
                if !is_usable =>
            {
                return refusal();
            }
            DetectedKind::Relative(_) => Some(FileNotice::RelativeReadAsRecords),
            DetectedKind::Variable | DetectedKind::Other => None,
        };
        *self.notice = self.notice.take().or(notice);
        Ok(())
    }

    fn open_text(
        &mut self,
        buffer: SharedBuffer,
        head: &[u8],
        printer: Printer,
    ) -> FileResult<Backend> {
        let kind = DetectedKind::of(head, buffer.borrow().length());
        if !matches!(kind, DetectedKind::Text | DetectedKind::Other) {
            return Err(mismatch(kind, "a text file"));
        }
        if self.tape == Tape::Reversed {
            return Err(FileError::forbidden("a text file cannot be read `REVERSED`"));
        }
        let encoding = Encoding::of_start(head);
        // Without its NULs, UTF-16 shows its line ends as ASCII does.
        let plain: Vec<u8> = head.iter().copied().filter(|&byte| byte != 0).collect();
        let line_end = LineEnd::of(&plain);
        self.set_framing(&buffer, Framing::lines(encoding, line_end));
        Ok(match self.mode {
            OpenMode::Input | OpenMode::InputOutput => {
                Backend::TextInput(TextReader::new(buffer, encoding, self.mode)?)
            }
            OpenMode::Output | OpenMode::Extend => {
                let has_lines = memchr::memchr2(b'\n', b'\r', head).is_some();
                let is_binary = head.iter().any(|&byte| byte < b' ' && !b"\t\x1A".contains(&byte));
                if kind == DetectedKind::Other && is_binary && !has_lines {
                    self.notice.get_or_insert(FileNotice::LinesAddedToRecords);
                }
                let writer = TextWriter::at_end(buffer, encoding, line_end)?;
                let kept = writer.buffer.borrow().length().min(head.len() as u64) as usize;
                let ctrl_z = encoding.encode(&char::from(CTRL_Z).to_string());
                if head[..kept].chunks(ctrl_z.len()).any(|character| character == ctrl_z) {
                    self.notice.get_or_insert(FileNotice::AddedAfterCtrlZ);
                }
                Backend::TextOutput { printer, writer }
            }
        })
    }

    /// Several SELECTs may share the buffer, and only one that writes says where its records end.
    fn set_framing(&self, buffer: &SharedBuffer, framing: Framing) {
        if self.mode != OpenMode::Input {
            buffer.borrow_mut().set_framing(framing);
        }
    }
}

fn mismatch(found: DetectedKind, declared: &str) -> FileError {
    FileError::Layout(match found {
        DetectedKind::Other => format!("is not {declared}, as the program declares"),
        _ => format!("{}, but the program declares {declared}", found.describe()),
    })
}
