//! Reading a text file a line at a time, and REWRITE of its lines.
//!
//! A file opened INPUT is streamed. One opened I-O is held in memory whole, because a new line need
//! not be as long as the old: its edits are collected, and each flush replaces the whole file
//! atomically. A file in UTF-16 is held too, converted to UTF-8.

use std::io;
use std::ops::Range;

use super::buffer::{MAX_HELD_BYTES, SharedBuffer};
use super::error::{FileError, FileNotice, FileResult};
use super::framing::StoredCount;
use super::line_codec::{self, Decoded};
use super::reader::BlockReader;
use super::{FileSpec, OpenMode};
use crate::text::{self, CTRL_Z, Encoding};

pub(super) struct TextReader {
    buffer: SharedBuffer,
    encoding: Encoding,
    reader: BlockReader,
    /// Whether the reader has the whole text, which is in UTF-8 if the file is in UTF-16.
    is_held: bool,
    /// Whether a Ctrl-Z has ended the text.
    has_ended: bool,
    lines_read: u64,
    /// The line last read.
    current: Range<usize>,
    /// Where the part of that line that fitted the record ends.
    fitted_end: usize,
    /// Every REWRITE since the OPEN, in order of position.
    edits: Vec<LineEdit>,
    /// How many of them the file has.
    edits_saved: usize,
    /// The file when the held text was last in step with it. Another SELECT may change it.
    known: FileVersion,
}

/// A new line for a range of the held text.
struct LineEdit {
    range: Range<usize>,
    line: Vec<u8>,
}

#[derive(Clone, Copy)]
struct FileVersion {
    revision: u64,
    length: u64,
}

impl TextReader {
    pub fn new(buffer: SharedBuffer, encoding: Encoding, mode: OpenMode) -> FileResult<Self> {
        let start = encoding.byte_order_mark().len() as u64;
        let is_held = mode == OpenMode::InputOutput || encoding.is_utf16();
        let mut reader = BlockReader::at(start);
        if is_held {
            if buffer.borrow().length() > MAX_HELD_BYTES {
                let most = MAX_HELD_BYTES >> 20;
                return Err(FileError::forbidden(format!(
                    "a text file that is in UTF-16, or is opened `I-O`, may have at most {most} MiB"
                )));
            }
            let bytes = buffer.borrow_mut().bytes_at(start, MAX_HELD_BYTES as usize)?;
            reader = BlockReader::over(if encoding.is_utf16() {
                encoding.decode_utf16(&bytes).ok_or_else(broken_utf16)?.into()
            } else {
                bytes
            });
        }
        let known =
            FileVersion { revision: buffer.borrow().revision(), length: buffer.borrow().length() };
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

    /// Reads a line into `area`, padded with blanks, and gives its length.
    pub fn read(
        &mut self,
        spec: &FileSpec,
        area: &mut [u8],
        notice: &mut Option<FileNotice>,
    ) -> FileResult<usize> {
        // Room for a whole record even if every byte is escaped, and for CRLF.
        self.fill(area.len() * 2 + 2)?;
        if self.has_ended || matches!(self.reader.rest(), [] | [CTRL_Z, ..]) {
            return Err(FileError::AtEnd);
        }
        let start = self.reader.offset() as usize;
        let line = self.reader.take(line_length(self.reader.rest()));
        let Decoded { used, filled: length } = line_codec::decode(spec, line, area);
        area[length..].fill(b' ');
        // `|`, because the rest of the line must be skipped in any case.
        let is_cut = !is_blank(&line[used..]) | !self.skip_rest_of_line()?;
        self.current = start..self.reader.offset() as usize;
        self.fitted_end = start + used;
        self.lines_read += 1;
        if is_cut {
            *notice = Some(FileNotice::LineCut {
                line: Some(self.lines_read),
                length: self.current.len(),
            });
        }
        self.fill(2)?;
        self.has_ended = self.reader.rest().first() == Some(&CTRL_Z);
        self.reader.take(if self.reader.rest().starts_with(b"\r\n") { 2 } else { 1 });
        Ok(length)
    }

    /// Replaces the line last read. What did not fit the record stays in the line, in its columns.
    pub fn rewrite(&mut self, spec: &FileSpec, record: &[u8]) {
        let beyond = &self.reader.whole()[self.fitted_end..self.current.end];
        let mut line = Vec::new();
        line_codec::push_text(spec, line_codec::trimmed(spec, record), &mut line);
        if !is_blank(beyond) {
            let blanks = spec.max_length.saturating_sub(line_codec::trimmed(spec, record).len());
            line.extend(std::iter::repeat_n(b' ', blanks).chain(beyond.iter().copied()));
        }
        self.edits.push(LineEdit { range: self.current.clone(), line });
    }

    pub fn flush(&mut self) -> FileResult<()> {
        if self.edits.len() == self.edits_saved {
            return Ok(());
        }
        let old = self.reader.whole();
        let mut new = Vec::with_capacity(old.len());
        let mut copied = 0;
        for LineEdit { range, line } in &self.edits {
            new.extend_from_slice(&old[copied..range.start]);
            new.extend_from_slice(line);
            copied = range.end;
        }
        new.extend_from_slice(&old[copied..]);
        if self.encoding.is_utf16() {
            new = self.encoding.encode(&text::from_any_bytes(&new));
        }
        new.splice(..0, self.encoding.byte_order_mark().iter().copied());
        let length = new.len() as u64;
        let mut buffer = self.buffer.borrow_mut();
        if buffer.revision() != self.known.revision {
            let reason = "another `SELECT` has rewritten it since this one opened it";
            return Err(io::Error::other(reason).into());
        }
        // Keep the lines that another SELECT has added meanwhile.
        let added = buffer.bytes_at(self.known.length, usize::MAX)?;
        new.extend(added);
        buffer.replace(&new)?;
        self.known = FileVersion { revision: buffer.revision(), length };
        self.edits_saved = self.edits.len();
        Ok(())
    }

    pub fn stored(&self) -> io::Result<StoredCount> {
        let stored = self.buffer.borrow_mut().stored()?;
        Ok(StoredCount { is_complete: self.edits.len() == self.edits_saved, ..stored })
    }

    /// Passes what is left of a line longer than a block, and says whether it was all blank.
    fn skip_rest_of_line(&mut self) -> FileResult<bool> {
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

    fn fill(&mut self, wanted: usize) -> FileResult<()> {
        if self.is_held { Ok(()) } else { Ok(self.reader.fill(&self.buffer, wanted)?) }
    }
}

fn line_length(text: &[u8]) -> usize {
    memchr::memchr3(b'\n', b'\r', CTRL_Z, text).unwrap_or(text.len())
}

fn is_blank(text: &[u8]) -> bool {
    text.iter().all(|&byte| byte == b' ')
}

fn broken_utf16() -> FileError {
    FileError::Damaged("it starts as UTF-16 text but does not go on that way".into())
}
