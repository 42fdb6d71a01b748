//! Telling what kind of data file some bytes are, with no program to say.

use super::framing::{RECORD_HEADER, SLOT_HEADER, variable_length};
use super::indexed::SQLITE_MAGIC;
use super::relative::Relative;
use crate::text::{CTRL_Z, Encoding};

/// How much of the start of a file is looked at.
pub(super) const SAMPLE: usize = 8 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Indexed,
    /// With the length of its records.
    Relative(usize),
    Variable,
    Text,
    Other,
}

impl Kind {
    /// From the first bytes of a file and its whole length.
    pub fn of(start: &[u8], length: u64) -> Self {
        let is_text = |byte: &u8| *byte >= b' ' || b"\n\r\t\x0C".contains(byte) || *byte == CTRL_Z;
        if start.starts_with(SQLITE_MAGIC) {
            Self::Indexed
        } else if is_variable(start, length) {
            // Before the test for slots, since a header and four bytes of zeros make a slot's length.
            Self::Variable
        } else if let Some(record_length) = relative_length(start, length) {
            Self::Relative(record_length)
        } else if Encoding::of_start(start).is_utf16()
            || start.iter().all(is_text) && memchr::memchr2(b'\n', b'\r', start).is_some()
        {
            Self::Text
        } else {
            Self::Other
        }
    }

    /// Reads on from the name of a file.
    pub fn describe(self) -> String {
        match self {
            Self::Indexed => "is an indexed file".into(),
            Self::Relative(length) => format!("is a relative file with records of {length} bytes"),
            Self::Variable => "is a sequential file with records of varying length".into(),
            Self::Text => "is a text file (`LINE SEQUENTIAL`)".into(),
            Self::Other => "is some other kind of file".into(),
        }
    }
}

/// Whether headers lead to the very end of the file, or through the sample too often for chance.
fn is_variable(start: &[u8], length: u64) -> bool {
    let (mut offset, mut count) = (0, 0);
    while offset + RECORD_HEADER <= start.len() {
        match variable_length(&start[offset..]) {
            None | Some(0) => return false,
            Some(record) => (offset, count) = (offset + RECORD_HEADER + record, count + 1),
        }
    }
    count > 0 && offset as u64 == length || count > 3 && (start.len() as u64) < length
}

/// The first slot that is in use gives the length, if all the slots agree with it.
fn relative_length(start: &[u8], length: u64) -> Option<usize> {
    let first = start.iter().position(|&byte| byte != 0)?;
    (first.saturating_sub(2)..=first).find_map(|offset| {
        let record = u64::from_le_bytes(*start[offset..].first_chunk()?);
        let record = usize::try_from(record).ok().filter(|_| record < length)?;
        let is_slot = offset.is_multiple_of(SLOT_HEADER + record);
        (is_slot && Relative::fits(record, start, length)).then_some(record)
    })
}
