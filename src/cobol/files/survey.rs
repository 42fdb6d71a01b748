//! Telling what kind of data file some bytes are, with no program to say.

use std::cell::RefCell;
use std::rc::Rc;

use super::buffer::Buffer;
use super::indexed::{Indexed, SQLITE_MAGIC, Tree};
use super::relative::{self, Relative};
use super::status::Outcome;
use super::{FileSpec, Medium, Relation, records};
use crate::text::{CTRL_Z, Encoding};

/// How much of the start of a file is looked at.
pub(super) const SAMPLE: usize = 8 << 10;

/// The most of one record that a survey gives.
const SHOWN_BYTES: usize = 1 << 10;

/// The start of an indexed, relative or variable-length file.
pub struct Survey {
    pub description: String,
    /// With the number of each: its relative key, or else its place.
    pub records: Vec<(u64, Vec<u8>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Indexed,
    /// With the length of its records.
    Relative(usize),
    Variable,
    Text,
    Other,
}

/// Up to `count` records, or `None` for a file that does not show where its records end.
pub fn survey(mut medium: Box<dyn Medium>, count: usize) -> Option<Survey> {
    let mut start = vec![0; SAMPLE];
    let filled = medium.read_at(0, &mut start).ok()?;
    let survey = match Kind::of(&start[..filled], medium.length().ok()?) {
        Kind::Indexed => survey_indexed(medium, count),
        Kind::Relative(length) => survey_relative(medium, length, count),
        Kind::Variable => survey_variable(medium, count),
        Kind::Text | Kind::Other => return None,
    };
    survey.ok()
}

impl Kind {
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

/// The length that a header of a variable-length file gives.
pub(super) fn variable_length(header: &[u8]) -> Option<usize> {
    let [high, low, 0, 0, ..] = *header else { return None };
    Some(u16::from_be_bytes([high, low]).into())
}

/// Whether headers lead to the very end of the file, or through the sample too often for chance.
fn is_variable(start: &[u8], length: u64) -> bool {
    let (mut offset, mut count) = (0, 0);
    while offset + records::HEADER <= start.len() {
        match variable_length(&start[offset..]) {
            None | Some(0) => return false,
            Some(record) => (offset, count) = (offset + records::HEADER + record, count + 1),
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
        let is_slot = offset.is_multiple_of(relative::HEADER + record);
        (is_slot && Relative::fits(record, start, length)).then_some(record)
    })
}

fn survey_indexed(medium: Box<dyn Medium>, count: usize) -> Outcome<Survey> {
    let tree = Tree::open_as_made(medium)?;
    let description = format!("indexed, {}", tree.layout().describe());
    let mut file = Indexed::new(Rc::new(RefCell::new(tree)));
    let (mut records, mut area) = (Vec::new(), [0; SHOWN_BYTES]);
    while records.len() < count && file.step(Relation::Greater)? {
        let (_, length) = file.fetch(&mut area, Relation::Greater)?;
        records.push((records.len() as u64 + 1, area[..length].to_vec()));
    }
    Ok(Survey { description, records })
}

fn survey_relative(medium: Box<dyn Medium>, length: usize, count: usize) -> Outcome<Survey> {
    const SLOTS_SEARCHED: u64 = 100_000;
    let spec = FileSpec { max_length: length, ..FileSpec::default() };
    let mut file = Relative::new(Rc::new(RefCell::new(Buffer::new(medium)?)), &spec)?;
    let (mut records, mut area) = (Vec::new(), [0; SHOWN_BYTES]);
    for number in 1..=SLOTS_SEARCHED {
        if records.len() < count && file.seek(Relation::Equal, number)? {
            let length = file.fetch(&mut area)?;
            records.push((number, area[..length].to_vec()));
        }
    }
    Ok(Survey { description: format!("relative, records of {length} bytes"), records })
}

fn survey_variable(medium: Box<dyn Medium>, count: usize) -> Outcome<Survey> {
    let spec = FileSpec { max_length: SHOWN_BYTES, ..FileSpec::default() };
    let mut file = records::Records::new(Rc::new(RefCell::new(Buffer::new(medium)?)));
    let mut area = [0; SHOWN_BYTES];
    let read = |number| {
        let (_, length) = file.read(&spec, &mut area).ok()?;
        Some((number, area[..length].to_vec()))
    };
    let records = (1..).take(count).map_while(read).collect();
    Ok(Survey { description: "sequential, records of varying length".into(), records })
}
