//! A record as one line of a text file, and back.
//!
//! Trailing blanks are left out. The Waterloo dialect keeps ordinary sequential files as text, and
//! must get every record back exactly, so there a byte that would end the line is escaped.

use super::FileSpec;
use crate::text::CTRL_Z;

/// In a Waterloo text file, this and a letter stand for a byte that would end the line.
const ESCAPE: u8 = 0x10;
const ESCAPED: [u8; 4] = [b'\n', b'\r', CTRL_Z, ESCAPE];
/// What is added to an escaped byte to make its letter, as in caret notation.
const TO_LETTER: u8 = 0x40;

/// A record without its trailing blanks, unless they are needed to give a Waterloo record its
/// length back.
pub(super) fn trimmed<'a>(spec: &FileSpec, mut record: &'a [u8]) -> &'a [u8] {
    if spec.is_waterloo_text() && spec.is_variable() {
        return record;
    }
    // Eight at a time first, since a printed line is mostly blanks.
    while let Some(rest) = record.strip_suffix(&[b' '; 8]) {
        record = rest;
    }
    while let Some(rest) = record.strip_suffix(b" ") {
        record = rest;
    }
    record
}

/// Appends a record to `text`, with its escapes.
pub(super) fn push_text(spec: &FileSpec, line: &[u8], text: &mut Vec<u8>) {
    if !spec.is_waterloo_text() || line.iter().all(|&byte| byte >= b' ') {
        return text.extend_from_slice(line);
    }
    for &byte in line {
        if ESCAPED.contains(&byte) {
            text.extend([ESCAPE, byte + TO_LETTER]);
        } else {
            text.push(byte);
        }
    }
}

/// How much of a line went into a record area.
pub(super) struct Decoded {
    /// Bytes of the line.
    pub used: usize,
    /// Bytes of the area.
    pub filled: usize,
}

/// Copies as much of a line as fits into `area`.
#[inline]
pub(super) fn decode(spec: &FileSpec, line: &[u8], area: &mut [u8]) -> Decoded {
    if spec.is_waterloo_text() && line.contains(&ESCAPE) {
        return unescape(line, area);
    }
    let length = line.len().min(area.len());
    area[..length].copy_from_slice(&line[..length]);
    Decoded { used: length, filled: length }
}

fn unescape(line: &[u8], area: &mut [u8]) -> Decoded {
    let mut used = 0;
    let mut filled = 0;
    while filled < area.len() {
        let (byte, width) = match line[used..] {
            [ESCAPE, letter, ..] if ESCAPED.contains(&letter.wrapping_sub(TO_LETTER)) => {
                (letter - TO_LETTER, 2)
            }
            [byte, ..] => (byte, 1),
            [] => break,
        };
        area[filled] = byte;
        used += width;
        filled += 1;
    }
    Decoded { used, filled }
}
