//! Relative files: a slot for each record number, with a length that is zero when it is empty.

use super::buffer::SharedBuffer;
use super::framing::SLOT_HEADER;
use super::status::{Fault, Outcome};
use super::{FileSpec, KeyRelation};

/// Reading on passes every empty slot, so a wild record number must not make a vast file.
pub(super) const MAX_RELATIVE_BYTES: u64 = 16 << 30;

pub(super) struct Relative {
    pub buffer: SharedBuffer,
    /// The number of the record last found, or last written in sequence.
    pub current: u64,
    max_length: usize,
    is_variable: bool,
}

impl Relative {
    pub fn new(buffer: SharedBuffer, spec: &FileSpec) -> Outcome<Self> {
        buffer.borrow_mut().align_pages(SLOT_HEADER + spec.max_length)?;
        Ok(Self {
            buffer,
            current: 0,
            max_length: spec.max_length,
            is_variable: spec.is_variable(),
        })
    }

    /// Whether a file with this length and these first bytes has slots of this size.
    pub fn fits(max_length: usize, start: &[u8], length: u64) -> bool {
        let slot = SLOT_HEADER + max_length;
        let mut headers = start.chunks(slot).filter_map(<[u8]>::first_chunk);
        length.is_multiple_of(slot as u64)
            && headers.all(|&header| u64::from_le_bytes(header) <= max_length as u64)
    }

    /// Moves to the record that stands so to `number`, if there is one.
    pub fn seek(&mut self, relation: KeyRelation, number: u64) -> Outcome<bool> {
        let last = self.buffer.borrow().length() / self.slot();
        let (low, high) = match relation {
            KeyRelation::Equal => (number, number),
            KeyRelation::Greater => (number.saturating_add(1), last),
            KeyRelation::NotLess => (number, last),
            KeyRelation::Less => (1, number.saturating_sub(1)),
            KeyRelation::NotGreater => (1, number),
            KeyRelation::First | KeyRelation::Last => (1, last),
        };
        let is_backward = relation.is_backward();
        let mut numbers = low.max(1)..=high.min(last);
        while let Some(number) = if is_backward { numbers.next_back() } else { numbers.next() } {
            if self.length_of(number)? > 0 {
                self.current = number;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reads the record that `seek` found, and gives its length.
    pub fn fetch(&mut self, area: &mut [u8]) -> Outcome<usize> {
        let length = self.length_of(self.current)?.min(area.len());
        let offset = self.offset(self.current) + SLOT_HEADER as u64;
        self.buffer.borrow_mut().read(offset, &mut area[..length])?;
        if length < area.len() && !self.is_variable {
            area[length..].fill(b' ');
        }
        Ok(length)
    }

    pub fn write(&mut self, number: u64, record: &[u8]) -> Outcome<()> {
        if !self.is_in_bounds(number) {
            return Err(Fault::OutOfBounds);
        }
        if self.length_of(number)? > 0 {
            return Err(Fault::Duplicate(0));
        }
        self.put(number, record)
    }

    pub fn rewrite(&mut self, number: u64, record: &[u8]) -> Outcome<()> {
        self.require(number)?;
        self.put(number, record)
    }

    pub fn delete(&mut self, number: u64) -> Outcome<()> {
        self.require(number)?;
        Ok(self.buffer.borrow_mut().write(self.offset(number), &[0; SLOT_HEADER])?)
    }

    fn put(&mut self, number: u64, record: &[u8]) -> Outcome<()> {
        if record.is_empty() {
            return Err(Fault::WrongLength(0));
        }
        let (offset, mut buffer) = (self.offset(number), self.buffer.borrow_mut());
        buffer.reserve(offset + self.slot())?;
        buffer.write(offset, &(record.len() as u64).to_le_bytes())?;
        buffer.write(offset + SLOT_HEADER as u64, record)?;
        let padding = vec![b' '; self.max_length.saturating_sub(record.len())];
        Ok(buffer.write(offset + (SLOT_HEADER + record.len()) as u64, &padding)?)
    }

    fn require(&mut self, number: u64) -> Outcome<()> {
        let exists = self.is_in_bounds(number) && self.length_of(number)? > 0;
        exists.then_some(()).ok_or(Fault::NotFound(0))
    }

    fn length_of(&mut self, number: u64) -> Outcome<usize> {
        let mut header = [0; SLOT_HEADER];
        self.buffer.borrow_mut().read(self.offset(number), &mut header)?;
        match u64::from_le_bytes(header) {
            length if length <= self.max_length as u64 => Ok(length as usize),
            _ => Err(Fault::Damaged(format!("record {number} is longer than its slot"))),
        }
    }

    fn is_in_bounds(&self, number: u64) -> bool {
        number > 0 && number.saturating_mul(self.slot()) <= MAX_RELATIVE_BYTES
    }

    fn offset(&self, number: u64) -> u64 {
        (number - 1) * self.slot()
    }

    fn slot(&self) -> u64 {
        (SLOT_HEADER + self.max_length) as u64
    }
}
