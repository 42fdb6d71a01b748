//! Opening a file: finding it, checking that it is what the program declares, and getting ready.

use super::buffer::SharedBuffer;
use super::fixed_layout::{FixedLayout, LayoutChoice};
use super::framing::{Framing, SLOT_HEADER, Stored, variable_length};
use super::indexed::Indexed;
use super::kind::{Kind, SAMPLE};
use super::lines::Lines;
use super::print::Printer;
use super::records::Records;
use super::relative::Relative;
use super::status::{Fault, FileStatus, Notice, Outcome};
use super::{
    Assignment, FileSpec, KeyRelation, Linage, OpenError, OpenFiles, OpenIntent, OpenMode,
    Organization, Tape,
};
use crate::text::{self, CTRL_Z, Encoding, LineEnd};

/// An open file, by the way that it is kept.
pub(super) enum Body {
    /// An OPTIONAL file that is not there.
    Absent,
    Records(Records),
    Lines(Lines),
    Text(Printer, TextFile),
    Relative(Relative),
    Indexed(Indexed),
    Terminal(Printer),
    Keyboard,
}

/// Where printed text goes, and in what form.
pub(super) struct TextFile {
    buffer: SharedBuffer,
    encoding: Encoding,
    line_end: LineEnd,
    /// A Ctrl-Z and the text that followed it, which go back after the lines that are added.
    trailer: Vec<u8>,
}

pub(super) struct Opening<'a> {
    pub spec: &'a FileSpec,
    pub assignment: &'a Assignment,
    pub mode: OpenMode,
    pub tape: Tape,
    pub linage: Option<Linage>,
    pub notice: &'a mut Option<Notice>,
}

impl Opening<'_> {
    pub fn open(mut self, open_files: &mut OpenFiles) -> Outcome<(Body, FileStatus)> {
        let writes = matches!(self.mode, OpenMode::Output | OpenMode::Extend);
        let body = match self.assignment {
            Assignment::Disk(_) => return self.open_on_disk(open_files),
            _ if self.spec.is_keyed() => {
                return Err(Fault::forbidden("a relative or indexed file must be on the disk"));
            }
            Assignment::Terminal | Assignment::Keyboard if self.mode == OpenMode::Input => {
                Body::Keyboard
            }
            Assignment::Terminal if writes => Body::Terminal(self.printer()?),
            Assignment::Printer if writes => {
                if open_files.has_printed {
                    self.mode = OpenMode::Extend;
                }
                let (body, _) = self.open_on_disk(open_files)?;
                open_files.has_printed = true;
                body
            }
            Assignment::Keyboard => {
                return Err(Fault::forbidden("the keyboard is only for `INPUT`"));
            }
            Assignment::Printer => {
                return Err(Fault::forbidden("the printer is only for `OUTPUT`"));
            }
            Assignment::Terminal => {
                return Err(Fault::forbidden("the terminal is for `INPUT` or `OUTPUT`, not both"));
            }
        };
        Ok((body, FileStatus::OK))
    }

    fn open_on_disk(&mut self, open_files: &mut OpenFiles) -> Outcome<(Body, FileStatus)> {
        let (spec, mode) = (self.spec, self.mode);
        let is_printer = *self.assignment == Assignment::Printer;
        let intent = match mode {
            OpenMode::Input => OpenIntent::Read,
            OpenMode::Output => OpenIntent::Replace,
            _ if spec.is_optional || is_printer => OpenIntent::UpdateOrCreate,
            OpenMode::Extend if spec.dialect.has_microsoft_open() => OpenIntent::UpdateOrCreate,
            _ => OpenIntent::Update,
        };
        let printer = self.printer()?;
        let mut opened = match open_files.store.open(self.assignment.name(), intent) {
            Err(OpenError::Missing { .. }) if spec.is_optional && mode == OpenMode::Input => {
                return Ok((Body::Absent, FileStatus::WAS_ABSENT));
            }
            opened => opened?,
        };
        *self.notice = opened.redirected_to.take().map(Notice::Redirected);
        if let Some(hidden) = opened.hides.take() {
            *self.notice = Some(Notice::Hides(hidden));
        }
        let was_absent = opened.is_new && spec.is_optional && mode != OpenMode::Output;
        let body = if let Organization::Indexed { .. } = spec.organization {
            let mut file = Indexed::new(open_files.tree(opened, mode, spec)?);
            if mode == OpenMode::Extend {
                file.go_to_end()?;
            }
            Body::Indexed(file)
        } else {
            let buffer = open_files.buffer(opened, mode)?;
            if mode == OpenMode::Output {
                buffer.borrow_mut().truncate(0)?;
            }
            let start = buffer.borrow_mut().bytes_at(0, SAMPLE)?;
            if spec.is_keyed() {
                self.relative(buffer, &start)?
            } else if spec.is_text() || is_printer {
                self.text(buffer, &start, printer)?
            } else {
                self.records(buffer, &start)?
            }
        };
        Ok((body, if was_absent { FileStatus::WAS_ABSENT } else { FileStatus::OK }))
    }

    fn printer(&self) -> Outcome<Printer> {
        Printer::new(self.spec, self.assignment, self.linage)
    }

    fn relative(&self, buffer: SharedBuffer, start: &[u8]) -> Outcome<Body> {
        let (length, declared) = (buffer.borrow().length(), self.spec.max_length);
        let kind = Kind::of(start, length);
        let has_other_slots = matches!(kind, Kind::Relative(found) if found != declared);
        let fills_slots = !self.spec.is_variable() && self.spec.short_record.is_none();
        if !Relative::fits(declared, start, length) || has_other_slots && fills_slots {
            let wanted = format!("a relative file with records of {declared} bytes");
            return Err(mismatch(kind, &wanted));
        }
        self.frame(&buffer, Framing::Slots(SLOT_HEADER + declared));
        let mut file = Relative::new(buffer, self.spec)?;
        if self.mode == OpenMode::Extend {
            file.seek(KeyRelation::Last, 0)?;
        }
        Ok(Body::Relative(file))
    }

    fn records(&mut self, buffer: SharedBuffer, start: &[u8]) -> Outcome<Body> {
        let length = buffer.borrow().length();
        let kind = Kind::of(start, length);
        let looks_relative = matches!(kind, Kind::Relative(_));
        let size = self.spec.max_length.max(1);
        let has_headers = if self.spec.is_variable() {
            if length > 0 && variable_length(start).is_none() || looks_relative {
                return Err(mismatch(kind, "a sequential file with records of varying length"));
            }
            true
        } else if looks_relative {
            self.check_raw_records(kind, start, length)?;
            false
        } else {
            let choice = LayoutChoice::of(&mut buffer.borrow_mut(), self.spec)?;
            if choice.is_ambiguous {
                self.notice.get_or_insert(Notice::AmbiguousLayout(choice.layout));
            } else if choice.layout == FixedLayout::Padded {
                self.check_raw_records(kind, start, length)?;
            }
            choice.layout == FixedLayout::Headed
        };
        self.frame(&buffer, if has_headers { Framing::Headed } else { Framing::Fixed(size) });
        let mut file = Records::new(buffer);
        file.is_unpadded = has_headers && !self.spec.is_variable();
        if self.tape == Tape::Reversed && self.mode == OpenMode::Input {
            file.reverse(self.spec)?;
        }
        Ok(Body::Records(file))
    }

    /// Any bytes at all can be read as records of one length, so a file that looks like another
    /// kind mostly gets only a notice. It is refused if its bytes cannot be the `FD`'s characters,
    /// or if writing would spoil it.
    fn check_raw_records(&mut self, kind: Kind, start: &[u8], length: u64) -> Outcome<()> {
        let size = self.spec.max_length.max(1);
        let is_input = self.mode == OpenMode::Input;
        // A record of one byte is how a program reads a file that it knows nothing about.
        let expects_characters = self.spec.is_all_display && size > 1;
        let is_usable = is_input || length.is_multiple_of(size as u64);
        let refusal =
            || Err(mismatch(kind, &format!("a sequential file with records of {size} bytes")));
        let notice = match kind {
            Kind::Text => {
                let ends_line = |record: &[u8]| record.len() < size || record.ends_with(b"\n");
                let holds_lines = start.chunks(size).all(ends_line) && length >= size as u64;
                (!holds_lines).then_some(Notice::TextReadAsRecords)
            }
            Kind::Indexed if is_input => Some(Notice::IndexedReadAsRecords),
            Kind::Indexed => return refusal(),
            Kind::Relative(_) | Kind::Variable if expects_characters => return refusal(),
            Kind::Relative(_) | Kind::Variable | Kind::Other if !is_usable => return refusal(),
            Kind::Relative(_) => Some(Notice::RelativeReadAsRecords),
            Kind::Variable | Kind::Other => None,
        };
        *self.notice = self.notice.take().or(notice);
        Ok(())
    }

    fn text(&mut self, buffer: SharedBuffer, start: &[u8], printer: Printer) -> Outcome<Body> {
        let kind = Kind::of(start, buffer.borrow().length());
        if !matches!(kind, Kind::Text | Kind::Other) {
            return Err(mismatch(kind, "a text file"));
        }
        if self.tape == Tape::Reversed {
            return Err(Fault::forbidden("a text file cannot be read `REVERSED`"));
        }
        let encoding = Encoding::of_start(start);
        let plain: Vec<u8> = start.iter().copied().filter(|&byte| byte != 0).collect();
        let line_end = LineEnd::of(&plain);
        self.frame(&buffer, Framing::lines(encoding, line_end));
        Ok(match self.mode {
            OpenMode::Input => Body::Lines(Lines::new(buffer, encoding, false)?),
            OpenMode::InputOutput => Body::Lines(Lines::new(buffer, encoding, true)?),
            _ => {
                let has_lines = memchr::memchr2(b'\n', b'\r', start).is_some();
                let is_binary = start.iter().any(|&byte| byte < b' ' && !b"\t\x1A".contains(&byte));
                if kind == Kind::Other && is_binary && !has_lines {
                    self.notice.get_or_insert(Notice::LinesAddedToRecords);
                }
                let file = TextFile::at_end(buffer, encoding, line_end)?;
                let kept = file.buffer.borrow().length().min(start.len() as u64) as usize;
                let ctrl_z = encoding.encode(&char::from(CTRL_Z).to_string());
                if start[..kept].chunks(ctrl_z.len()).any(|character| character == ctrl_z) {
                    self.notice.get_or_insert(Notice::AddedAfterCtrlZ);
                }
                Body::Text(printer, file)
            }
        })
    }

    /// Of several SELECTs of one file, only a writer says where its records end.
    fn frame(&self, buffer: &SharedBuffer, framing: Framing) {
        if self.mode != OpenMode::Input {
            buffer.borrow_mut().set_framing(framing);
        }
    }
}

impl Body {
    /// Puts on the disk all that has been written.
    pub fn flush(&mut self) -> Outcome<()> {
        match self {
            Self::Records(Records { buffer, .. })
            | Self::Text(_, TextFile { buffer, .. })
            | Self::Relative(Relative { buffer, .. }) => Ok(buffer.borrow_mut().flush()?),
            Self::Lines(file) => file.flush(),
            Self::Indexed(file) => file.tree.borrow_mut().commit(),
            Self::Absent | Self::Terminal(_) | Self::Keyboard => Ok(()),
        }
    }

    /// How much is on the disk after a failure, if the disk will say.
    pub fn stored(&self) -> Option<Stored> {
        match self {
            Self::Records(Records { buffer, .. })
            | Self::Text(_, TextFile { buffer, .. })
            | Self::Relative(Relative { buffer, .. }) => buffer.borrow_mut().stored().ok(),
            Self::Lines(file) => file.stored().ok(),
            Self::Indexed(file) => file.tree.borrow_mut().stored().ok(),
            Self::Absent | Self::Terminal(_) | Self::Keyboard => None,
        }
    }
}

impl TextFile {
    /// Ready to add lines in the form of those that are there: before any Ctrl-Z that ends them,
    /// and after a line end.
    fn at_end(buffer: SharedBuffer, encoding: Encoding, line_end: LineEnd) -> Outcome<Self> {
        const LAST_SECTOR: u64 = 512;
        let unit = encoding.encode(" ").len();
        let (length, first) = (buffer.borrow().length(), encoding.mark().len() as u64);
        let from = (length.saturating_sub(LAST_SECTOR) & !1).max(first);
        let end = buffer.borrow_mut().bytes_at(from, SAMPLE)?;
        let is = |found: &[u8], byte: u8| {
            found == [byte] || found == encoding.encode(&char::from(byte).to_string())
        };
        let mut trailer = Vec::new();
        let mut units: Vec<_> = end.chunks(unit).collect();
        if let Some(place) = units.iter().position(|found| is(found, CTRL_Z)) {
            let is_padding = end[place * unit..].iter().all(|&byte| byte <= b' ');
            if is_padding || units[..place].last().is_some_and(|last| is(last, b'\n')) {
                buffer.borrow_mut().truncate(from + (place * unit) as u64)?;
                units.truncate(place);
                trailer.extend(end[place * unit..].iter().filter(|_| !is_padding));
            }
        }
        let file = Self { buffer, encoding, line_end, trailer };
        if units.last().is_some_and(|last| !is(last, b'\n') && !is(last, b'\r')) {
            file.add(b"\n")?;
        }
        Ok(file)
    }

    pub fn finish(&mut self) -> Outcome<()> {
        if !self.trailer.is_empty() {
            self.buffer.borrow_mut().append(&[&self.trailer])?;
            self.trailer.clear();
        }
        Ok(())
    }

    pub fn add(&self, text: &[u8]) -> Outcome<()> {
        let Self { encoding, line_end, .. } = *self;
        if line_end == LineEnd::Lf && !encoding.is_utf16() {
            return Ok(self.buffer.borrow_mut().append(&[text])?);
        }
        let lines: Vec<_> = text.split(|&byte| byte == b'\n').collect();
        let mut text = lines.join(line_end.text().as_bytes());
        if encoding.is_utf16() {
            text = encoding.encode(&text::from_any_bytes(&text));
        }
        Ok(self.buffer.borrow_mut().append(&[&text])?)
    }
}

fn mismatch(found: Kind, declared: &str) -> Fault {
    Fault::Layout(match found {
        Kind::Other => format!("is not {declared}, as the program declares"),
        _ => format!("{}, but the program declares {declared}", found.describe()),
    })
}
