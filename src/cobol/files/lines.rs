//! Reading a text file a line at a time, and changing lines of it.

use std::io;
use std::ops::Range;

use super::FileSpec;
use super::buffer::{MAX_HELD_BYTES, Reader, SharedBuffer};
use super::framing::Stored;
use super::print::{self, ESCAPE};
use super::status::{Fault, Notice, Outcome};
use crate::text::{self, CTRL_Z, Encoding};

pub(super) struct Lines {
    buffer: SharedBuffer,
    encoding: Encoding,
    reader: Reader,
    /// Whether the reader has the whole text, which is in UTF-8 if the file is in UTF-16.
    is_held: bool,
    has_ended: bool,
    lines_read: u64,
    /// The line last read, and the part of it that fitted the record.
    current: Range<usize>,
    fitted_end: usize,
    /// In order of place. A new line need not be as long as the old, so they are made together.
    edits: Vec<(Range<usize>, Vec<u8>)>,
    edits_saved: usize,
    /// The file when the held text was last in step with it. Another SELECT may change it.
    known: Version,
}

#[derive(Clone, Copy)]
struct Version {
    revision: u64,
    length: u64,
}

impl Lines {
    pub fn new(buffer: SharedBuffer, encoding: Encoding, is_for_update: bool) -> Outcome<Self> {
        let start = encoding.mark().len() as u64;
        let is_held = is_for_update || encoding.is_utf16();
        let mut reader = Reader::at(start);
        if is_held {
            if buffer.borrow().length() > MAX_HELD_BYTES {
                let most = MAX_HELD_BYTES >> 20;
                return Err(Fault::forbidden(format!(
                    "a text file that is in UTF-16, or is opened `I-O`, may have at most {most} MiB"
                )));
            }
            let bytes = buffer.borrow_mut().bytes_at(start, MAX_HELD_BYTES as usize)?;
            reader = Reader::over(if encoding.is_utf16() {
                encoding.decode_utf16(&bytes).ok_or_else(broken_utf16)?.into()
            } else {
                bytes
            });
        }
        let known =
            Version { revision: buffer.borrow().revision(), length: buffer.borrow().length() };
        Ok(Self {
            known,
            buffer,
            encoding,
            reader,
            is_held,
            has_ended: false,
            lines_read: 0,
            current: 0..0,
            fitted_end: 0,
            edits: Vec::new(),
            edits_saved: 0,
        })
    }

    /// Pads the line with blanks, and gives its length.
    pub fn read(
        &mut self,
        spec: &FileSpec,
        area: &mut [u8],
        notice: &mut Option<Notice>,
    ) -> Outcome<usize> {
        // Room for a whole record even if every byte is escaped, and for CRLF.
        self.fill(area.len() * 2 + 2)?;
        if self.has_ended || matches!(self.reader.rest(), [] | [CTRL_Z, ..]) {
            return Err(Fault::AtEnd);
        }
        let start = self.reader.offset() as usize;
        let line = self.reader.take(line_length(self.reader.rest()));
        let (used, length) = if spec.is_waterloo_text() && line.contains(&ESCAPE) {
            print::unescape(line, area)
        } else {
            let length = line.len().min(area.len());
            area[..length].copy_from_slice(&line[..length]);
            (length, length)
        };
        area[length..].fill(b' ');
        let is_cut = !is_blank(&line[used..]) | !self.skip_rest_of_line()?;
        self.current = start..self.reader.offset() as usize;
        self.fitted_end = start + used;
        self.lines_read += 1;
        if is_cut {
            *notice = Some(Notice::LineCut { line: self.lines_read, length: self.current.len() });
        }
        self.fill(2)?;
        self.has_ended = self.reader.rest().first() == Some(&CTRL_Z);
        self.reader.take(if self.reader.rest().starts_with(b"\r\n") { 2 } else { 1 });
        Ok(length)
    }

    /// What did not fit the record stays in the line, in its columns.
    pub fn rewrite(&mut self, spec: &FileSpec, record: &[u8]) {
        let beyond = &self.reader.whole()[self.fitted_end..self.current.end];
        let mut line = Vec::new();
        print::push_text(spec, print::trimmed(spec, record), &mut line);
        if !is_blank(beyond) {
            let blanks = spec.max_length.saturating_sub(print::trimmed(spec, record).len());
            line.extend(std::iter::repeat_n(b' ', blanks).chain(beyond.iter().copied()));
        }
        self.edits.push((self.current.clone(), line));
    }

    pub fn flush(&mut self) -> Outcome<()> {
        if self.edits.len() == self.edits_saved {
            return Ok(());
        }
        let old = self.reader.whole();
        let (mut new, mut copied) = (Vec::with_capacity(old.len()), 0);
        for (range, line) in &self.edits {
            new.extend_from_slice(&old[copied..range.start]);
            new.extend_from_slice(line);
            copied = range.end;
        }
        new.extend_from_slice(&old[copied..]);
        if self.encoding.is_utf16() {
            new = self.encoding.encode(&text::from_any_bytes(&new));
        }
        new.splice(..0, self.encoding.mark().iter().copied());
        let (mut buffer, length) = (self.buffer.borrow_mut(), new.len() as u64);
        if buffer.revision() != self.known.revision {
            let reason = "another `SELECT` has rewritten it since this one opened it";
            return Err(io::Error::other(reason).into());
        }
        let added = buffer.bytes_at(self.known.length, usize::MAX)?;
        new.extend(added);
        buffer.replace(&new)?;
        self.known = Version { revision: buffer.revision(), length };
        self.edits_saved = self.edits.len();
        Ok(())
    }

    pub fn stored(&self) -> io::Result<Stored> {
        let stored = self.buffer.borrow_mut().stored()?;
        Ok(Stored { is_complete: self.edits.len() == self.edits_saved, ..stored })
    }

    /// Passes what is left of a line longer than a block, and says whether it was all blank.
    fn skip_rest_of_line(&mut self) -> Outcome<bool> {
        let mut was_blank = true;
        while self.reader.rest().is_empty() {
            self.fill(1)?;
            let part = self.reader.take(line_length(self.reader.rest()));
            if part.is_empty() {
                break;
            }
            was_blank &= is_blank(part);
        }
        Ok(was_blank)
    }

    fn fill(&mut self, wanted: usize) -> Outcome<()> {
        if self.is_held { Ok(()) } else { Ok(self.reader.fill(&self.buffer, wanted)?) }
    }
}

fn line_length(text: &[u8]) -> usize {
    memchr::memchr3(b'\n', b'\r', CTRL_Z, text).unwrap_or(text.len())
}

fn is_blank(text: &[u8]) -> bool {
    text.iter().all(|&byte| byte == b' ')
}

fn broken_utf16() -> Fault {
    Fault::Damaged("it starts as UTF-16 text but does not go on that way".into())
}
