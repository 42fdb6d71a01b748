//! A stable external merge sort, for SORT and MERGE.
//!
//! The caller encodes each record's keys so that they compare as plain bytes. Records are gathered
//! in one allocation, and only small entries that point to them are sorted. When the memory budget
//! is used up, the sorted records go to a temporary file as one run, and at the end the runs are
//! merged through a heap. There is one merge pass, which takes a block of memory for each run.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io;

use super::buffer::Buffer;
use super::reader::BlockReader;
use super::{OpenFiles, describe_io_error};

/// Past this, sorted runs go to a temporary file and are merged at the end.
const MEMORY_BUDGET: usize = 64 << 20;

/// A record is kept as its length in four bytes, its key, and itself.
const HEADER: usize = 4;

/// How much of a key is in its `SortEntry`.
const PREFIX: usize = 12;

/// Give it every record with `release`, `finish`, and take them back with `next_record`. Equal keys
/// keep their order, so a MERGE is the same with its files released one after another. A call that
/// fails can be made again.
pub struct Sorter {
    key_length: usize,
    budget: usize,
    records: Vec<u8>,
    entries: Vec<SortEntry>,
    /// How many entries have been returned.
    returned: usize,
    spill: Option<Spill>,
}

#[derive(Debug, thiserror::Error)]
#[error("the sort's temporary file failed: {}", describe_io_error(.0))]
pub struct SortError(#[from] io::Error);

/// A record's handle. Most comparisons are settled by the prefix of its key, in `high` and `low`,
/// without a visit to the record. `start`, its offset in `records`, breaks ties and so keeps the
/// sort stable.
#[derive(Clone, Copy)]
struct SortEntry {
    high: u64,
    low: u32,
    start: u32,
}

/// The runs in the temporary file, and the state of their merge.
struct Spill {
    file: RefCell<Buffer>,
    runs: Vec<SortedRun>,
    heads: BinaryHeap<Reverse<Head>>,
    /// Heads that have been returned, whose runs must be read on before the next record is chosen.
    spent: Vec<Head>,
}

struct SortedRun {
    reader: BlockReader,
    /// The offset in the temporary file at which it ends.
    end: u64,
}

/// The next record of a run. Of two with equal keys, that of the earlier run is less.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Head {
    key: Vec<u8>,
    run: usize,
    record: Vec<u8>,
}

impl Sorter {
    pub fn new(key_length: usize) -> Self {
        Self {
            key_length,
            budget: MEMORY_BUDGET,
            records: Vec::new(),
            entries: Vec::new(),
            returned: 0,
            spill: None,
        }
    }

    #[cfg(test)]
    pub fn with_budget(self, budget: usize) -> Self {
        Self { budget, ..self }
    }

    /// `key` has the length given to `new`.
    pub fn release(
        &mut self,
        open_files: &mut OpenFiles,
        key: &[u8],
        record: &[u8],
    ) -> Result<(), SortError> {
        let size = HEADER + self.key_length + record.len();
        let held = self.records.len() + size_of_val(&self.entries[..]);
        if held + size > self.budget && !self.entries.is_empty() {
            if self.spill.is_none() {
                self.spill = Some(Spill::new(open_files.temporary()?));
            }
            self.spill_run()?;
        }
        let start = self.records.len();
        self.records.extend((record.len() as u32).to_le_bytes());
        self.records.extend_from_slice(key);
        self.records.resize(start + HEADER + self.key_length, 0);
        self.records.extend_from_slice(record);
        let mut prefix = [0; 16];
        let length = key.len().min(PREFIX);
        prefix[..length].copy_from_slice(&key[..length]);
        let prefix = u128::from_be_bytes(prefix);
        self.entries.push(SortEntry {
            high: (prefix >> 64) as u64,
            low: (prefix >> 32) as u32,
            start: start as u32,
        });
        Ok(())
    }

    /// Sorts the records. Nothing is written after this, so it is safe to empty their source.
    pub fn finish(&mut self) -> Result<(), SortError> {
        self.spill_run()?;
        if self.spill.is_some() {
            self.records = Vec::new();
            self.entries = Vec::new();
        }
        Ok(())
    }

    /// The records in order, and then `None`.
    pub fn next_record(&mut self) -> Result<Option<&[u8]>, SortError> {
        let returned = self.returned;
        self.returned += 1;
        Ok(match &mut self.spill {
            Some(spill) => spill.next_record(self.key_length)?,
            None => self.entries.get(returned).map(|entry| {
                &framed_record(&self.records, entry, self.key_length)[HEADER + self.key_length..]
            }),
        })
    }

    /// Sorts what is held and, if there is a temporary file, moves it there.
    fn spill_run(&mut self) -> io::Result<()> {
        self.sort();
        let Some(spill) = &mut self.spill else { return Ok(()) };
        let file = spill.file.get_mut();
        let start = file.length();
        for entry in &self.entries {
            file.append(&[framed_record(&self.records, entry, self.key_length)])?;
        }
        file.flush()?;
        spill.spent.push(Head { run: spill.runs.len(), ..Head::default() });
        spill.runs.push(SortedRun { reader: BlockReader::at(start), end: file.length() });
        self.records.clear();
        self.entries.clear();
        Ok(())
    }

    fn sort(&mut self) {
        self.entries.sort_unstable_by_key(|entry| {
            u128::from(entry.high) << 64 | u128::from(entry.low) << 32 | u128::from(entry.start)
        });
        if self.key_length > PREFIX {
            let rest = |entry: &SortEntry| {
                &self.records[entry.start as usize + HEADER..][PREFIX..self.key_length]
            };
            for ties in self.entries.chunk_by_mut(|a, b| (a.high, a.low) == (b.high, b.low)) {
                ties.sort_unstable_by_key(|entry| (rest(entry), entry.start));
            }
        }
    }
}

impl Spill {
    fn new(file: Buffer) -> Self {
        Self {
            file: RefCell::new(file),
            runs: Vec::new(),
            heads: BinaryHeap::new(),
            spent: Vec::new(),
        }
    }

    fn next_record(&mut self, key_length: usize) -> io::Result<Option<&[u8]>> {
        while let Some(mut head) = self.spent.pop() {
            match self.read_head(&mut head, key_length) {
                Ok(true) => self.heads.push(Reverse(head)),
                Ok(false) => {}
                Err(error) => {
                    self.spent.push(head);
                    return Err(error);
                }
            }
        }
        self.spent.extend(self.heads.pop().map(|Reverse(head)| head));
        Ok(self.spent.last().map(|head| &head.record[..]))
    }

    /// Reads the next record of a run into the room of its last, and says whether there was one.
    fn read_head(&mut self, head: &mut Head, key_length: usize) -> io::Result<bool> {
        let SortedRun { reader, end } = &mut self.runs[head.run];
        if reader.offset() >= *end {
            return Ok(false);
        }
        reader.fill(&self.file, HEADER)?;
        let length = length_in(reader.rest()).ok_or(io::ErrorKind::UnexpectedEof)?;
        reader.fill(&self.file, HEADER + key_length + length)?;
        reader.take(HEADER);
        reader.take(key_length).clone_into(&mut head.key);
        reader.take(length).clone_into(&mut head.record);
        Ok(true)
    }
}

/// A record as it is kept: with its length and its key.
fn framed_record<'a>(records: &'a [u8], entry: &SortEntry, key_length: usize) -> &'a [u8] {
    let rest = &records[entry.start as usize..];
    &rest[..HEADER + key_length + length_in(rest).unwrap_or(0)]
}

fn length_in(header: &[u8]) -> Option<usize> {
    header.first_chunk().map(|&length| u32::from_le_bytes(length) as usize)
}
