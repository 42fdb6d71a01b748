//! Sequential files of raw records, of fixed or variable length.

use super::buffer::{Reader, SharedBuffer};
use super::status::{Fault, Outcome, Status};
use super::{FileSpec, survey};

/// Before each record of variable length: two bytes of length, high byte first, and two NULs.
pub(super) const HEADER: usize = 4;

pub(super) struct Records {
    pub buffer: SharedBuffer,
    /// Whether each record follows its length, although the `FD` gives them all one length.
    pub is_unpadded: bool,
    reader: Reader,
    /// Where the record last read starts, and its length in the file.
    current: (u64, usize),
    /// For OPEN REVERSED: where each record that is still to be read starts.
    reversed: Option<Vec<u64>>,
}

impl Records {
    pub fn new(buffer: SharedBuffer) -> Self {
        Self {
            buffer,
            is_unpadded: false,
            reader: Reader::default(),
            current: (0, 0),
            reversed: None,
        }
    }

    pub fn reverse(&mut self, spec: &FileSpec) -> Outcome<()> {
        let (mut starts, mut area) = (Vec::new(), vec![0; spec.max_length]);
        loop {
            let start = self.reader.offset();
            match self.read(spec, &mut area) {
                Ok(_) => starts.push(start),
                Err(Fault::AtEnd) => break,
                Err(fault) => return Err(fault),
            }
        }
        self.reversed = Some(starts);
        Ok(())
    }

    /// Gives the length of the record too.
    pub fn read(&mut self, spec: &FileSpec, area: &mut [u8]) -> Outcome<(Status, usize)> {
        if let Some(starts) = &mut self.reversed {
            self.reader = Reader::at(starts.pop().ok_or(Fault::AtEnd)?);
        }
        let has_header = self.has_headers(spec);
        let wanted = if has_header { self.read_header()? } else { spec.max_length.max(1) };
        self.reader.fill(&self.buffer, wanted)?;
        let start = self.reader.offset();
        let record = self.reader.take(wanted);
        if record.len() < wanted && has_header {
            return Err(Fault::Damaged("it ends in the middle of a record".into()));
        } else if record.is_empty() && !has_header {
            return Err(Fault::AtEnd);
        }
        self.current = (start, record.len());
        let length = record.len().min(area.len());
        area[..length].copy_from_slice(&record[..length]);
        if (spec.min_length..=spec.max_length).contains(&record.len()) {
            return Ok((Status::OK, length));
        }
        area[length..].fill(b' ');
        let is_short = self.is_unpadded && record.len() < spec.max_length;
        Ok((if is_short { Status::OK } else { Status::OTHER_LENGTH }, length))
    }

    pub fn write(&mut self, spec: &FileSpec, record: &[u8]) -> Outcome<()> {
        if !self.has_headers(spec) {
            return Ok(self.buffer.borrow_mut().append(&[record])?);
        }
        let length = u16::try_from(record.len()).map_err(|_| Fault::WrongLength(record.len()))?;
        Ok(self.buffer.borrow_mut().append(&[&length.to_be_bytes(), &[0, 0], record])?)
    }

    pub fn rewrite(&mut self, mut record: &[u8]) -> Outcome<()> {
        let (start, length) = self.current;
        if record.len() != length {
            // The blanks that READ added to a short record need no room.
            let (kept, added) = record.split_at(length.min(record.len()));
            if !self.is_unpadded || added.iter().any(|&byte| byte != b' ') {
                return Err(Fault::RewriteChangesLength { read: length, given: record.len() });
            }
            record = kept;
        }
        Ok(self.buffer.borrow_mut().overwrite(start, record)?)
    }

    fn has_headers(&self, spec: &FileSpec) -> bool {
        self.is_unpadded || spec.is_variable()
    }

    fn read_header(&mut self) -> Outcome<usize> {
        self.reader.fill(&self.buffer, HEADER)?;
        let offset = self.reader.offset();
        match self.reader.take(HEADER) {
            [] => Err(Fault::AtEnd),
            header => survey::variable_length(header).ok_or_else(|| {
                Fault::Damaged(format!("no record starts at byte {offset}, where one should"))
            }),
        }
    }
}
