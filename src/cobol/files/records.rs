//! Sequential files of raw records, of fixed or variable length.

use std::rc::Rc;

use super::FileSpec;
use super::buffer::{MAX_HELD_BYTES, Reader, SharedBuffer};
use super::framing::{RECORD_HEADER, variable_length};
use super::status::{Fault, FileStatus, Outcome};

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
    pub fn read(&mut self, spec: &FileSpec, area: &mut [u8]) -> Outcome<(FileStatus, usize)> {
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
            return Ok((FileStatus::OK, length));
        }
        area[length..].fill(b' ');
        let is_short = self.is_unpadded && record.len() < spec.max_length;
        Ok((if is_short { FileStatus::OK } else { FileStatus::OTHER_LENGTH }, length))
    }

    pub fn write(&mut self, spec: &FileSpec, record: &[u8]) -> Outcome<()> {
        if !self.has_headers(spec) {
            return Ok(self.buffer.borrow_mut().append(&[record])?);
        }
        let length = u16::try_from(record.len()).map_err(|_| Fault::WrongLength(record.len()))?;
        Ok(self.buffer.borrow_mut().append(&[&length.to_be_bytes(), &[0, 0], record])?)
    }

    pub fn rewrite(&mut self, spec: &FileSpec, mut record: &[u8]) -> Outcome<()> {
        let read = self.current.1;
        if self.is_unpadded && record.iter().skip(read).all(|&byte| byte == b' ') {
            // The blanks that READ added to a short record need no room.
            record = &record[..read.min(record.len())];
        } else if !(record.len() == read || self.is_unpadded && self.pad_all(spec.max_length)?) {
            return Err(Fault::RewriteChangesLength { read, given: record.len() });
        }
        Ok(self.buffer.borrow_mut().overwrite(self.current.0, record)?)
    }

    /// Gives every record its full length, under its header, so that any can grow from now on. Says
    /// whether the file was small enough, and no other `SELECT` has a place in it.
    fn pad_all(&mut self, size: usize) -> Outcome<bool> {
        let mut buffer = self.buffer.borrow_mut();
        if buffer.length() > MAX_HELD_BYTES || Rc::strong_count(&self.buffer) > 1 {
            return Ok(false);
        }
        let old = buffer.bytes_at(0, MAX_HELD_BYTES as usize)?;
        let (mut new, mut offset, mut current) = (Vec::new(), 0, self.current);
        while let Some(length) = variable_length(&old[offset..])
            && let Some(record) = old.get(offset + RECORD_HEADER..offset + RECORD_HEADER + length)
        {
            let padded = length.max(size);
            let Ok(header) = u16::try_from(padded) else { return Ok(false) };
            new.extend([header.to_be_bytes(), [0, 0]].as_flattened());
            if (offset + RECORD_HEADER) as u64 == self.current.0 {
                current = (new.len() as u64, padded);
            }
            new.extend(record);
            new.resize(new.len() + padded - length, b' ');
            offset += RECORD_HEADER + length;
            if new.len() as u64 > MAX_HELD_BYTES {
                return Ok(false);
            }
        }
        new.extend(&old[offset..]);
        buffer.replace(&new)?;
        self.current = current;
        self.reader = Reader::at(current.0 + current.1 as u64);
        Ok(true)
    }

    fn has_headers(&self, spec: &FileSpec) -> bool {
        self.is_unpadded || spec.is_variable()
    }

    fn read_header(&mut self) -> Outcome<usize> {
        self.reader.fill(&self.buffer, RECORD_HEADER)?;
        let offset = self.reader.offset();
        match self.reader.take(RECORD_HEADER) {
            [] => Err(Fault::AtEnd),
            header => variable_length(header).ok_or_else(|| {
                Fault::Damaged(format!("no record starts at byte {offset}, where one should"))
            }),
        }
    }
}
