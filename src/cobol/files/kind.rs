//! Recognising the kind of a data file from its bytes.
//!
//! Only an indexed file carries a mark, so the others are known by their structure. Binary records
//! can have that structure by chance. The answer therefore serves to refuse a file, to warn of it
//! or to show it to a person, and never makes a program read a file as another organization.
//! `docs/file-formats.md` gives the tests to users.

use super::framing::{RECORD_HEADER, SLOT_HEADER, variable_length};
use super::indexed::SQLITE_MAGIC;
use super::relative::RelativeFile;
use crate::text::{CTRL_Z, Encoding};

/// How much of the start of a file is looked at.
pub(super) const PROBE_BYTES: usize = 8 << 10;

/// How many headers must lead through `PROBE_BYTES`, in a file that is longer than that.
const MIN_HEADERS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DetectedKind {
    Indexed,
    /// With the length of its records.
    Relative(usize),
    /// Sequential, with a header before each record.
    Variable,
    Text,
    Other,
}

impl DetectedKind {
    /// From the first bytes of a file and its whole length.
    pub fn of(start: &[u8], length: u64) -> Self {
        let is_text = |byte: &u8| *byte >= b' ' || b"\n\r\t\x0C".contains(byte) || *byte == CTRL_Z;
        if start.starts_with(SQLITE_MAGIC) {
            Self::Indexed
        } else if let Some(record_length) = relative_length(start, length) {
            Self::Relative(record_length)
        } else if is_variable(start, length) {
            Self::Variable
        } else if Encoding::of_start(start).is_utf16()
            || start.iter().all(is_text) && memchr::memchr2(b'\n', b'\r', start).is_some()
        {
            Self::Text
        } else {
            Self::Other
        }
    }

    /// What the file is, as it follows the file's name in a message.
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

/// Whether headers lead to the very end of the file, or through all of `start`.
fn is_variable(start: &[u8], length: u64) -> bool {
    let mut offset = 0;
    let mut count = 0;
    while offset + RECORD_HEADER <= start.len() {
        match variable_length(&start[offset..]) {
            None | Some(0) => return false,
            Some(record) => offset += RECORD_HEADER + record,
        }
        count += 1;
    }
    count > 0 && offset as u64 == length || count >= MIN_HEADERS && (start.len() as u64) < length
}

/// The record length of a relative file: that of the first slot in use, if all the slots agree with
/// it.
fn relative_length(start: &[u8], length: u64) -> Option<usize> {
    let first = start.iter().position(|&byte| byte != 0)?;
    // The low bytes of the length may be zero, so it may start a little earlier.
    (first.saturating_sub(2)..=first).find_map(|offset| {
        let record = u64::from_le_bytes(*start[offset..].first_chunk()?);
        let record = usize::try_from(record).ok().filter(|_| record < length)?;
        let is_slot = offset.is_multiple_of(SLOT_HEADER + record);
        (is_slot && RelativeFile::fits(record, start, length)).then_some(record)
    })
}
