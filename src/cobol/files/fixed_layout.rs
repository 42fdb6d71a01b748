//! Which of two layouts a sequential file has, when its `FD` gives one record length.
//!
//! Under `RECORD CONTAINS 12`, a record of 8 bytes is either padded to 12, as the standard has it,
//! or stored as 8 bytes after a header that gives its length, as GnuCOBOL does. Both kinds of file
//! exist and neither says which it is, so OPEN applies this rule, which `docs/file-formats.md`
//! gives to users:
//!
//! 1. A new or empty file gets headers if the `FD` describes a record shorter than its length.
//!    Otherwise it is padded.
//! 2. A file can be padded if its size is a whole number of records. It can have headers if they
//!    lead from its first byte to its last, each giving a length that the `FD` has room for. If
//!    only one layout is possible, the file has that one.
//! 3. It also has headers if there are `MIN_TELLING_HEADERS` or more, and they are out of step with
//!    the padded records. No item of a record could put them there.
//! 4. Otherwise the `FD` decides. Text does not look like a header, so the file has headers if the
//!    record is all DISPLAY or starts with a named DISPLAY item. Any other record can start with a
//!    header's bytes, so the file is taken to have the layout that this program would have written.
//!
//! Where step 4 may have chosen wrongly, OPEN gives a notice. It can choose wrongly for a file
//! whose writer described the record otherwise, or that has binary data in an item declared as
//! text. Only the first `MAX_HEADERS` headers are followed, so that OPEN costs the same for a file
//! of any size.

use std::io;

use super::FileSpec;
use super::buffer::Buffer;
use super::framing::{RECORD_HEADER, variable_length};

/// A file with so many headers in a row is taken to have them to its end.
const MAX_HEADERS: usize = 64;

/// Fewer headers than this can be spelt by the binary data of a record or two.
const MIN_TELLING_HEADERS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum FixedLayout {
    /// Every record has the full length, and there is nothing between them.
    Padded,
    /// Every record follows a header that gives its length.
    Headed,
}

pub(super) struct LayoutChoice {
    pub layout: FixedLayout,
    /// Whether the file may well have the other layout, which the user is then told.
    pub is_ambiguous: bool,
}

/// What is found by reading a file as if it had headers.
struct Headers {
    /// The length that each gives. There is at least one.
    lengths: Vec<usize>,
    /// Whether they lead to the end of the file, and not to the middle of a record.
    are_whole: bool,
}

impl LayoutChoice {
    /// Applies the rule at the top of this module.
    pub fn of(file: &mut Buffer, spec: &FileSpec) -> io::Result<Self> {
        use FixedLayout::{Headed, Padded};
        if file.length() == 0 {
            return Ok(Self::certain(if spec.short_record.is_some() { Headed } else { Padded }));
        }
        let Some(headers) = Headers::follow(file, spec.max_length)? else {
            return Ok(Self::certain(Padded));
        };
        let can_be_padded = file.length().is_multiple_of(spec.max_length as u64);
        // If the file is cut short under either layout, READ will say where.
        Ok(if !can_be_padded || headers.are_out_of_step(spec.max_length) {
            Self::certain(Headed)
        } else if headers.are_whole {
            Self::by_description(file, spec, headers.lengths[0])?
        } else {
            Self::ambiguous(Padded)
        })
    }

    /// For a file that fits both layouts.
    fn by_description(file: &mut Buffer, spec: &FileSpec, first_length: usize) -> io::Result<Self> {
        use FixedLayout::{Headed, Padded};
        if spec.is_all_display {
            return Ok(Self::certain(Headed));
        }
        Ok(match spec.short_record {
            // This program writes such headers. Its own files must not draw a notice, so there is
            // one only if the file also has blanks just where padding would be.
            Some(shortest) if first_length >= shortest => {
                let padding = file.bytes_at(shortest as u64, spec.max_length - shortest)?;
                let looks_padded = padding.iter().all(|&byte| byte == b' ');
                Self { layout: Headed, is_ambiguous: spec.may_describe_header && looks_padded }
            }
            Some(_) | None if spec.may_describe_header => Self::ambiguous(Padded),
            Some(_) | None => Self::ambiguous(Headed),
        })
    }

    fn certain(layout: FixedLayout) -> Self {
        Self { layout, is_ambiguous: false }
    }

    fn ambiguous(layout: FixedLayout) -> Self {
        Self { layout, is_ambiguous: true }
    }
}

/// Whether the file is all records with headers, none longer than `max_length`.
pub(super) fn has_whole_headers(file: &mut Buffer, max_length: usize) -> io::Result<bool> {
    Ok(Headers::follow(file, max_length)?.is_some_and(|headers| headers.are_whole))
}

impl Headers {
    /// `None` if a header is missing where one should be.
    fn follow(file: &mut Buffer, max_length: usize) -> io::Result<Option<Self>> {
        let mut offset = 0;
        let mut lengths = Vec::new();
        while offset + RECORD_HEADER as u64 <= file.length() && lengths.len() < MAX_HEADERS {
            let length = variable_length(&file.bytes_at(offset, RECORD_HEADER)?);
            let Some(length) = length.filter(|length| (1..=max_length).contains(length)) else {
                return Ok(None);
            };
            lengths.push(length);
            offset += (RECORD_HEADER + length) as u64;
        }
        let are_whole = offset == file.length() || lengths.len() == MAX_HEADERS;
        Ok((!lengths.is_empty()).then_some(Self { lengths, are_whole }))
    }

    fn are_out_of_step(&self, padded_length: usize) -> bool {
        self.lengths.len() >= MIN_TELLING_HEADERS
            && self.lengths.iter().any(|length| RECORD_HEADER + length != padded_length)
    }
}
