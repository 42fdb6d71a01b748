//! Sequential files of raw records: back to back if they have one length, or each after a header.
//!
//! Records of varying length always have headers. Those of one length may: see `fixed_layout`.

use std::rc::Rc;

use super::FileSpec;
use super::buffer::{MAX_HELD_BYTES, SharedBuffer};
use super::error::{FileError, FileResult};
use super::framing::{RECORD_HEADER, variable_length};
use super::reader::BlockReader;
use super::status::{FileStatus, RecordRead};

pub(super) struct SequentialFile {
    pub buffer: SharedBuffer,
    /// Whether each record follows its length, although the `FD` gives them all one length.
    pub has_headed_layout: bool,
    reader: BlockReader,
    current: RecordSpan,
    /// For OPEN REVERSED: where each record that is still to be read starts.
    reversed: Option<Vec<u64>>,
}

/// Where the record last read is in the file, without its header.
#[derive(Clone, Copy, Default)]
struct RecordSpan {
    start: u64,
    length: usize,
}

impl SequentialFile {
    pub fn new(buffer: SharedBuffer) -> Self {
        Self {
            buffer,
            has_headed_layout: false,
            reader: BlockReader::default(),
            current: RecordSpan::default(),
            reversed: None,
        }
    }

    /// For OPEN REVERSED: reads the file through, to find where each record starts.
    pub fn reverse(&mut self, spec: &FileSpec) -> FileResult<()> {
        let mut starts = Vec::new();
        let mut area = vec![0; spec.max_length];
        loop {
            let start = self.reader.offset();
            match self.read(spec, &mut area) {
                Ok(_) => starts.push(start),
                Err(FileError::AtEnd) => break,
                Err(error) => return Err(error),
            }
        }
        self.reversed = Some(starts);
        Ok(())
    }

    pub fn read(&mut self, spec: &FileSpec, area: &mut [u8]) -> FileResult<RecordRead> {
        if let Some(starts) = &mut self.reversed {
            self.reader = BlockReader::at(starts.pop().ok_or(FileError::AtEnd)?);
        }
        let has_header = self.has_headers(spec);
        let wanted = if has_header { self.read_header()? } else { spec.max_length.max(1) };
        self.reader.fill(&self.buffer, wanted)?;
        let start = self.reader.offset();
        let record = self.reader.take(wanted);
        if record.len() < wanted && has_header {
            return Err(FileError::Damaged("it ends in the middle of a record".into()));
        } else if record.is_empty() && !has_header {
            return Err(FileError::AtEnd);
        }
        self.current = RecordSpan { start, length: record.len() };
        let length = record.len().min(area.len());
        area[..length].copy_from_slice(&record[..length]);
        if (spec.min_length..=spec.max_length).contains(&record.len()) {
            return Ok(RecordRead::ok(length));
        }
        area[length..].fill(b' ');
        let is_short = self.has_headed_layout && record.len() < spec.max_length;
        let status = if is_short { FileStatus::OK } else { FileStatus::OTHER_LENGTH };
        Ok(RecordRead { status, length })
    }

    pub fn write(&mut self, spec: &FileSpec, record: &[u8]) -> FileResult<()> {
        if !self.has_headers(spec) {
            return Ok(self.buffer.borrow_mut().append(&[record])?);
        }
        let length =
            u16::try_from(record.len()).map_err(|_| FileError::WrongLength(record.len()))?;
        Ok(self.buffer.borrow_mut().append(&[&length.to_be_bytes(), &[0, 0], record])?)
    }

    pub fn rewrite(&mut self, spec: &FileSpec, mut record: &[u8]) -> FileResult<()> {
        let read = self.current.length;
        if self.has_headed_layout && record.iter().skip(read).all(|&byte| byte == b' ') {
            // The blanks that READ added to a short record need no room.
            record = &record[..read.min(record.len())];
        } else if !(record.len() == read
            || self.has_headed_layout && self.pad_all(spec.max_length)?)
        {
            return Err(FileError::RewriteChangesLength { read, given: record.len() });
        }
        Ok(self.buffer.borrow_mut().overwrite(self.current.start, record)?)
    }

    /// Rewrites the file with every record at its full length, so that any can grow from now on.
    /// Gives `false`, and changes nothing, if the file is too large or another SELECT has it open.
    fn pad_all(&mut self, size: usize) -> FileResult<bool> {
        let mut buffer = self.buffer.borrow_mut();
        if buffer.length() > MAX_HELD_BYTES || Rc::strong_count(&self.buffer) > 1 {
            return Ok(false);
        }
        let old = buffer.bytes_at(0, MAX_HELD_BYTES as usize)?;
        let mut new = Vec::new();
        let mut offset = 0;
        let mut current = self.current;
        while let Some(length) = variable_length(&old[offset..])
            && let Some(record) = old.get(offset + RECORD_HEADER..offset + RECORD_HEADER + length)
        {
            let padded = length.max(size);
            let Ok(header) = u16::try_from(padded) else { return Ok(false) };
            new.extend([header.to_be_bytes(), [0, 0]].as_flattened());
            if (offset + RECORD_HEADER) as u64 == self.current.start {
                current = RecordSpan { start: new.len() as u64, length: padded };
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
        self.reader = BlockReader::at(current.start + current.length as u64);
        Ok(true)
    }

    fn has_headers(&self, spec: &FileSpec) -> bool {
        self.has_headed_layout || spec.is_variable()
    }

    fn read_header(&mut self) -> FileResult<usize> {
        self.reader.fill(&self.buffer, RECORD_HEADER)?;
        let offset = self.reader.offset();
        match self.reader.take(RECORD_HEADER) {
            [] => Err(FileError::AtEnd),
            header => variable_length(header).ok_or_else(|| {
                FileError::Damaged(format!("no record starts at byte {offset}, where one should"))
            }),
        }
    }
}
