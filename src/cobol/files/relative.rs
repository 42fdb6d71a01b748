//! Relative files, in the layout that GnuCOBOL uses.
//!
//! Record `n` is in slot `n`, which is a length and then room for the longest record. A length of
//! zero marks an empty slot, so a gap that the host fills with zeros needs no writing. There is no
//! index of the slots in use: reading in sequence visits every one.

use super::buffer::SharedBuffer;
use super::error::{FileError, FileResult};
use super::framing::SLOT_HEADER;
use super::{FileSpec, KeyRelation, ReadDirection};

/// Reading on passes every empty slot, so a wild record number must not make a vast file.
pub(super) const MAX_RELATIVE_BYTES: u64 = 16 << 30;

pub(super) struct RelativeFile {
    pub buffer: SharedBuffer,
    /// The number of the record last found, or last written in sequence.
    pub current: u64,
    max_length: usize,
    is_variable: bool,
}

impl RelativeFile {
    pub fn new(buffer: SharedBuffer, spec: &FileSpec) -> FileResult<Self> {
        buffer.borrow_mut().align_pages(SLOT_HEADER + spec.max_length)?;
        Ok(Self {
            buffer,
            current: 0,
            max_length: spec.max_length,
            is_variable: spec.is_variable(),
        })
    }

    /// Whether a file of `length` bytes that begins with `start` can be slots for records of
    /// `max_length`.
    pub fn fits(max_length: usize, start: &[u8], length: u64) -> bool {
        let slot = SLOT_HEADER + max_length;
        let mut headers = start.chunks(slot).filter_map(<[u8]>::first_chunk);
        length.is_multiple_of(slot as u64)
            && headers.all(|&header| u64::from_le_bytes(header) <= max_length as u64)
    }

    /// Moves to the nearest record whose number is in `relation` to `number`, and says whether
    /// there is one.
    pub fn seek(&mut self, relation: KeyRelation, number: u64) -> FileResult<bool> {
        let last = self.buffer.borrow().length() / self.slot_bytes();
        let candidates = match relation {
            KeyRelation::Equal => number..=number,
            KeyRelation::Greater => number.saturating_add(1)..=last,
            KeyRelation::NotLess => number..=last,
            KeyRelation::Less => 1..=number.saturating_sub(1),
            KeyRelation::NotGreater => 1..=number,
            KeyRelation::First | KeyRelation::Last => 1..=last,
        };
        let is_backward = relation.direction() == ReadDirection::Previous;
        let mut numbers = *candidates.start().max(&1)..=*candidates.end().min(&last);
        while let Some(number) = if is_backward { numbers.next_back() } else { numbers.next() } {
            if self.length_of(number)? > 0 {
                self.current = number;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reads the record that `seek` found, and gives its length.
    pub fn fetch(&mut self, area: &mut [u8]) -> FileResult<usize> {
        let length = self.length_of(self.current)?.min(area.len());
        let offset = self.offset(self.current) + SLOT_HEADER as u64;
        self.buffer.borrow_mut().read(offset, &mut area[..length])?;
        if length < area.len() && !self.is_variable {
            area[length..].fill(b' ');
        }
        Ok(length)
    }

    pub fn write(&mut self, number: u64, record: &[u8]) -> FileResult<()> {
        if !self.is_in_bounds(number) {
            return Err(FileError::OutOfBounds);
        }
        if self.length_of(number)? > 0 {
            return Err(FileError::Duplicate(0));
        }
        self.put(number, record)
    }

    pub fn rewrite(&mut self, number: u64, record: &[u8]) -> FileResult<()> {
        self.require(number)?;
        self.put(number, record)
    }

    pub fn delete(&mut self, number: u64) -> FileResult<()> {
        self.require(number)?;
        Ok(self.buffer.borrow_mut().write(self.offset(number), &[0; SLOT_HEADER])?)
    }

    fn put(&mut self, number: u64, record: &[u8]) -> FileResult<()> {
        if record.is_empty() {
            return Err(FileError::WrongLength(0));
        }
        let offset = self.offset(number);
        let mut buffer = self.buffer.borrow_mut();
        buffer.reserve(offset + self.slot_bytes())?;
        buffer.write(offset, &(record.len() as u64).to_le_bytes())?;
        buffer.write(offset + SLOT_HEADER as u64, record)?;
        let padding = vec![b' '; self.max_length.saturating_sub(record.len())];
        Ok(buffer.write(offset + (SLOT_HEADER + record.len()) as u64, &padding)?)
    }

    fn require(&mut self, number: u64) -> FileResult<()> {
        let exists = self.is_in_bounds(number) && self.length_of(number)? > 0;
        exists.then_some(()).ok_or(FileError::NotFound(0))
    }

    /// Zero for an empty slot.
    fn length_of(&mut self, number: u64) -> FileResult<usize> {
        let mut header = [0; SLOT_HEADER];
        self.buffer.borrow_mut().read(self.offset(number), &mut header)?;
        match u64::from_le_bytes(header) {
            length if length <= self.max_length as u64 => Ok(length as usize),
            _ => Err(FileError::Damaged(format!("record {number} is longer than its slot"))),
        }
    }

    fn is_in_bounds(&self, number: u64) -> bool {
        number > 0 && number.saturating_mul(self.slot_bytes()) <= MAX_RELATIVE_BYTES
    }

    fn offset(&self, number: u64) -> u64 {
        (number - 1) * self.slot_bytes()
    }

    fn slot_bytes(&self) -> u64 {
        (SLOT_HEADER + self.max_length) as u64
    }
}
