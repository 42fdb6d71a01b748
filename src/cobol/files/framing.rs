//! Where one record of a file ends and the next begins.
//!
//! After a failed write, this finds the whole records among the bytes that the disk took, so that
//! the file can be cut back to them, and counts them for the message.

use std::fmt;
use std::io;

use super::FileHandle;
use crate::text::{Encoding, LineEnd};

/// The size of the header before each record of variable length: two bytes of length, high byte
/// first, and two NULs.
pub(super) const RECORD_HEADER: usize = 4;

/// The size of the length, low byte first, that starts each slot of a relative file.
pub(super) const SLOT_HEADER: usize = 8;

/// How much is counted at a time. It is more than the longest record.
const BLOCK: usize = 1 << 20;

#[derive(Clone, Default, PartialEq, Eq)]
pub(super) enum Framing {
    /// No part of a write is of use without the rest.
    #[default]
    Unknown,
    /// Records of this length.
    Fixed(usize),
    /// Each record follows its length.
    Headed,
    /// The slots of a relative file, of this length.
    Slots(usize),
    /// Lines that end with this character, as the file's encoding has it.
    Lines(Vec<u8>),
}

/// The whole records at the start of some bytes.
#[derive(Default)]
pub(super) struct WholeRecords {
    pub count: usize,
    pub length: usize,
}

/// How much of a file is on the disk.
pub(super) struct StoredCount {
    pub count: u64,
    /// What is counted, in the singular: "record" or "line".
    pub unit: &'static str,
    pub bytes: u64,
    /// Whether that includes the work of every statement that succeeded.
    pub is_complete: bool,
}

impl Framing {
    pub fn lines(encoding: Encoding, line_end: LineEnd) -> Self {
        Self::Lines(encoding.encode(if line_end == LineEnd::Cr { "\r" } else { "\n" }))
    }

    /// `bytes` must start at the start of a record.
    pub fn whole_records(&self, bytes: &[u8]) -> WholeRecords {
        let mut whole = WholeRecords::default();
        match self {
            Self::Unknown => {}
            Self::Fixed(size) => {
                whole.count = bytes.len() / size;
                whole.length = whole.count * size;
            }
            Self::Slots(size) => {
                let is_used = |slot: &&[u8]| !slot.starts_with(&[0; SLOT_HEADER]);
                whole.count = bytes.chunks_exact(*size).filter(is_used).count();
                whole.length = bytes.len() / size * size;
            }
            Self::Headed => {
                while let Some(length) = variable_length(&bytes[whole.length..])
                    && whole.length + RECORD_HEADER + length <= bytes.len()
                {
                    whole.count += 1;
                    whole.length += RECORD_HEADER + length;
                }
            }
            Self::Lines(end) => {
                let characters = bytes.chunks_exact(end.len()).enumerate();
                for (index, _) in characters.filter(|(_, character)| character == end) {
                    whole.count += 1;
                    whole.length = (index + 1) * end.len();
                }
            }
        }
        whole
    }

    /// Counts the records on the disk, by reading the whole file.
    pub fn count(&self, handle: &mut dyn FileHandle) -> io::Result<StoredCount> {
        let is_text = matches!(self, Self::Lines(_));
        let unit = if is_text { "line" } else { "record" };
        let mut stored = StoredCount { count: 0, unit, bytes: 0, is_complete: true };
        let mut block = vec![0; BLOCK];
        loop {
            let filled = handle.read_at(stored.bytes, &mut block)?;
            let whole = self.whole_records(&block[..filled]);
            stored.count += whole.count as u64;
            if filled < BLOCK {
                stored.count += u64::from(is_text && whole.length < filled);
                stored.bytes += filled as u64;
                return Ok(stored);
            }
            stored.bytes += if whole.length > 0 { whole.length } else { BLOCK } as u64;
        }
    }
}

impl fmt::Display for StoredCount {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Self { count, unit, bytes, is_complete } = self;
        let plural = if *count == 1 { "" } else { "s" };
        let verb = if *count == 1 { "is" } else { "are" };
        let rest = if *is_complete { "" } else { ", but not all that was written" };
        write!(formatter, "{count} {unit}{plural} ({bytes} bytes) {verb} on the disk{rest}")
    }
}

/// The length that a header of a variable-length file gives.
pub(super) fn variable_length(header: &[u8]) -> Option<usize> {
    let [high, low, 0, 0, ..] = *header else { return None };
    Some(u16::from_be_bytes([high, low]).into())
}
