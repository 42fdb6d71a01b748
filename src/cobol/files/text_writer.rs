//! Adding lines to a text file, in the encoding and with the line ends that it already has.

use super::buffer::SharedBuffer;
use super::error::FileResult;
use crate::text::{self, CTRL_Z, Encoding, LineEnd};

/// CP/M and DOS end a text with a Ctrl-Z and fill out its last sector, so one is sought this far
/// from the end.
const SECTOR_BYTES: usize = 512;

pub(super) struct TextWriter {
    pub buffer: SharedBuffer,
    encoding: Encoding,
    line_end: LineEnd,
    /// A Ctrl-Z and the text that followed it, which go back after the lines that are added.
    trailer: Vec<u8>,
}

impl TextWriter {
    /// Gets ready to add lines: before any Ctrl-Z that ends the text, and after a line end.
    pub fn at_end(buffer: SharedBuffer, encoding: Encoding, line_end: LineEnd) -> FileResult<Self> {
        let unit_bytes = encoding.encode(" ").len();
        let last_sector = buffer.borrow().length().saturating_sub(SECTOR_BYTES as u64);
        // An even offset is the start of a character in UTF-16 too.
        let from = (last_sector & !1).max(encoding.byte_order_mark().len() as u64);
        let end = buffer.borrow_mut().bytes_at(from, usize::MAX)?;
        let is = |found: &[u8], byte: u8| {
            found == [byte] || found == encoding.encode(&char::from(byte).to_string())
        };
        let mut trailer = Vec::new();
        let mut units: Vec<_> = end.chunks(unit_bytes).collect();
        if let Some(ctrl_z) = units.iter().position(|found| is(found, CTRL_Z)) {
            let is_padding = end[ctrl_z * unit_bytes..].iter().all(|&byte| byte <= b' ');
            if is_padding || units[..ctrl_z].last().is_some_and(|last| is(last, b'\n')) {
                buffer.borrow_mut().truncate(from + (ctrl_z * unit_bytes) as u64)?;
                units.truncate(ctrl_z);
                trailer.extend(end[ctrl_z * unit_bytes..].iter().filter(|_| !is_padding));
            }
        }
        let file = Self { buffer, encoding, line_end, trailer };
        if units.last().is_some_and(|last| !is(last, b'\n') && !is(last, b'\r')) {
            file.add(b"\n")?;
        }
        Ok(file)
    }

    /// Puts the trailer back, at CLOSE.
    pub fn finish(&mut self) -> FileResult<()> {
        if !self.trailer.is_empty() {
            self.buffer.borrow_mut().append(&[&self.trailer])?;
            self.trailer.clear();
        }
        Ok(())
    }

    /// Appends text whose lines end with LF.
    pub fn add(&self, text: &[u8]) -> FileResult<()> {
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
