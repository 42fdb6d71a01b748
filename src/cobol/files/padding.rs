//! The two layouts of a sequential file whose `FD` gives one record length.
//!
//! Under `RECORD CONTAINS 12`, a record of 8 bytes is either padded to 12, as the standard has it,
//! or stored as 8 bytes after a header, as GnuCOBOL does. A new file is laid out GnuCOBOL's way.
//! Any other keeps the layout that it has, which is found by following its first headers.

use std::io;

use super::FileSpec;
use super::buffer::Buffer;
use super::framing::{RECORD_HEADER, variable_length};

/// The most headers that are followed.
const ENOUGH: usize = 64;

/// So many headers in a row are no accident, even if the file ends within a record.
const TELLING: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FixedLayout {
    Padded,
    Headed,
    /// Taken as padded, but each record starts with binary data that could be its header.
    Doubtful,
}

impl FixedLayout {
    pub fn of(file: &mut Buffer, spec: &FileSpec) -> io::Result<Self> {
        let (length, size) = (file.length(), spec.max_length);
        if length == 0 {
            return Ok(if spec.short_record.is_some() { Self::Headed } else { Self::Padded });
        }
        let (mut offset, mut lengths) = (0, Vec::new());
        while offset + RECORD_HEADER as u64 <= length && lengths.len() < ENOUGH {
            let record = variable_length(&file.bytes_at(offset, RECORD_HEADER)?);
            let Some(record) = record.filter(|record| (1..=size).contains(record)) else {
                return Ok(Self::Padded);
            };
            lengths.push(record);
            offset += (RECORD_HEADER + record) as u64;
        }
        let is_chance =
            offset != length && lengths.len() < TELLING && length.is_multiple_of(size as u64);
        let fits_both = lengths.iter().all(|record| RECORD_HEADER + record == size);
        Ok(match lengths.first() {
            None => Self::Padded,
            Some(_) if is_chance => Self::Padded,
            Some(&record) if spec.is_all_display || spec.short_record == Some(record) => {
                Self::Headed
            }
            Some(_) if fits_both && spec.may_describe_header => Self::Doubtful,
            Some(_) => Self::Headed,
        })
    }
}
