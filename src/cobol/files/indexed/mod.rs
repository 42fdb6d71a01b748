//! Indexed files: records that are found by a prime key and by any alternate keys.
//!
//! # How it works
//!
//! A file is one ordered map from byte strings to byte strings, in layers:
//!
//! | Module | Job |
//! |---|---|
//! | this one | COBOL's rules: records, keys and duplicates as entries of the map, and one SELECT's position |
//! | `map` | the ordered map, its cache and its transaction |
//! | `chunk` | about 4 KB of neighbouring entries, which is one row of an SQLite database |
//! | `layout` | the database's tables and version, and the keys that the file was made with |
//!
//! The key of every entry starts with one byte, the number of an index, so each index is one range
//! of the map:
//!
//! | Index | Key of the entry | Value |
//! |---|---|---|
//! | 0 | 0, the prime key | the record, then its serial number in each index that allows duplicates |
//! | `n` | `n`, alternate key `n`, and a serial number if it allows duplicates | the prime key |
//!
//! Serial numbers come from one counter and are big-endian. They make entries with equal alternate
//! keys distinct, and bring them back in the order written, as the standard asks. A record carries
//! its own so that REWRITE and DELETE can find its alternate entries without a search among the
//! duplicates.
//!
//! A position in the file is the key of the entry last found, and not a pointer. It therefore stays
//! valid when that record is deleted, when the cache is emptied, and when another SELECT changes
//! the file.
//!
//! # Invariants
//!
//! - Every record has exactly one entry in each index, and is long enough to hold every key.
//! - A statement that fails with an invalid key or for lack of quota changes nothing: all the
//!   checks come before the first change.
//! - The file on the disk is always as some commit left it. Commits come at CLOSE and when the run
//!   waits or pauses, so never in the middle of a statement.
//!
//! # What it cannot do
//!
//! - Keys compare as bytes, whatever their usage or the collating sequence. A key is one run of
//!   bytes, and a file has at most 255.
//! - There are no record locks. One process may write a file, or any number may read it.
//! - A program must declare the record length and all the keys that the file was made with.
//! - No other COBOL system reads the format, and SQL cannot query the records inside a chunk.

mod chunk;
mod layout;
mod map;

use std::cell::RefCell;
use std::rc::Rc;

pub(super) use layout::SQLITE_MAGIC;
pub(super) use map::ChunkMap;

use super::error::{FileError, FileResult};
use super::status::{FileStatus, RecordRead};
use super::{KeyRelation, ReadDirection, RecordKey};

/// The number of the index that leads from the prime key to the record.
const PRIME: usize = 0;

const SERIAL_BYTES: usize = 8;

/// One SELECT's view of an indexed file.
pub(super) struct IndexedFile {
    pub map: Rc<RefCell<ChunkMap>>,
    keys: Vec<RecordKey>,
    /// The key of the entry last found. Its first byte is the index that reading goes on in, which
    /// the standard calls the key of reference.
    position: Vec<u8>,
    /// The key in index 0 of the record last read, or last written in sequence.
    current: Vec<u8>,
    /// The key being sought. It is kept between statements only so that they need not allocate.
    probe: Vec<u8>,
}

impl IndexedFile {
    pub fn new(map: Rc<RefCell<ChunkMap>>) -> Self {
        let keys = map.borrow().layout().keys.clone();
        Self { map, keys, position: vec![PRIME as u8], current: Vec::new(), probe: Vec::new() }
    }

    /// Moves to the nearest record whose key number `index` is in `relation` to `value`, and says
    /// whether there is one. `value` may be only the first bytes of a key.
    pub fn seek(&mut self, index: usize, relation: KeyRelation, value: &[u8]) -> FileResult<bool> {
        set_key(&mut self.probe, index, value);
        if matches!(relation, KeyRelation::Greater | KeyRelation::NotGreater) {
            // The greatest entry that starts with `value`, so that all of those are on one side.
            self.probe.resize(1 + self.keys[index].length + SERIAL_BYTES, u8::MAX);
        }
        let mut map = self.map.borrow_mut();
        map.evict_if_full()?;
        let Some(found) = map.seek(relation, &self.probe)? else { return Ok(false) };
        map.entry(found).key.clone_into(&mut self.position);
        Ok(true)
    }

    /// Like `seek`, but from the entry last found and in the same index.
    pub fn step(&mut self, relation: KeyRelation) -> FileResult<bool> {
        let mut map = self.map.borrow_mut();
        map.evict_if_full()?;
        let Some(found) = map.seek(relation, &self.position)? else { return Ok(false) };
        map.entry(found).key.clone_into(&mut self.position);
        Ok(true)
    }

    /// Reads the record that was last found. The status says whether the next record in `direction`
    /// has the same alternate key.
    pub fn fetch(&mut self, area: &mut [u8], direction: ReadDirection) -> FileResult<RecordRead> {
        let mut map = self.map.borrow_mut();
        let index = usize::from(self.position[0]);
        if index == PRIME {
            self.current.clone_from(&self.position);
        } else {
            set_key(&mut self.current, PRIME, map.get(&self.position)?.ok_or_else(inconsistent)?);
        }
        let stored = map.get(&self.current)?.ok_or_else(inconsistent)?;
        let record = StoredRecord::parse(&self.keys, stored)?.record;
        let length = record.len().min(area.len());
        area[..length].copy_from_slice(&record[..length]);
        let onward = match direction {
            ReadDirection::Next => KeyRelation::Greater,
            ReadDirection::Previous => KeyRelation::Less,
        };
        if self.keys[index].allows_duplicates
            && let Some(next) = map.seek(onward, &self.position)?
            && let Some(value) = self.position.get(..=self.keys[index].length)
            && map.entry(next).key.starts_with(value)
        {
            return Ok(RecordRead { status: FileStatus::DUPLICATE_ALTERNATE, length });
        }
        Ok(RecordRead::ok(length))
    }

    /// For OPEN EXTEND: the next record must follow the last.
    pub fn go_to_end(&mut self) -> FileResult<()> {
        if self.step(KeyRelation::Last)? {
            self.current.clone_from(&self.position);
        }
        Ok(())
    }

    pub fn write_in_sequence(&mut self, record: &[u8]) -> FileResult {
        let prime = self.prime_key(record)?;
        if self.current.get(1..).is_some_and(|last| prime <= last) {
            return Err(FileError::OutOfSequence);
        }
        let status = self.write(record)?;
        set_key(&mut self.current, PRIME, prime);
        Ok(status)
    }

    pub fn write(&mut self, record: &[u8]) -> FileResult {
        let prime = self.prime_key(record)?;
        set_key(&mut self.probe, PRIME, prime);
        let mut map = self.map.borrow_mut();
        map.evict_if_full()?;
        if map.get(&self.probe)?.is_some() {
            return Err(FileError::Duplicate(PRIME));
        }
        store(&mut map, &self.keys, &self.probe, None, record)
    }

    pub fn rewrite_current(&mut self, record: &[u8]) -> FileResult {
        if Some(self.prime_key(record)?) != self.current.get(1..) {
            return Err(FileError::KeyChanged);
        }
        self.rewrite(record)
    }

    pub fn rewrite(&mut self, record: &[u8]) -> FileResult {
        let prime = self.prime_key(record)?;
        set_key(&mut self.probe, PRIME, prime);
        let mut map = self.map.borrow_mut();
        map.evict_if_full()?;
        let old = map.get(&self.probe)?.ok_or(FileError::NotFound(PRIME))?.to_vec();
        store(&mut map, &self.keys, &self.probe, Some(&old), record)
    }

    pub fn delete_current(&mut self) -> FileResult<()> {
        remove(&mut self.map.borrow_mut(), &self.keys, &self.current)
    }

    pub fn delete(&mut self, area: &[u8]) -> FileResult<()> {
        let prime = self.prime_key(area)?;
        set_key(&mut self.probe, PRIME, prime);
        remove(&mut self.map.borrow_mut(), &self.keys, &self.probe)
    }

    /// The prime key of a record, unless the record is too short to hold every key.
    fn prime_key<'a>(&self, record: &'a [u8]) -> FileResult<&'a [u8]> {
        if !holds_keys(&self.keys, record) {
            return Err(FileError::WrongLength(record.len()));
        }
        Ok(&record[self.keys[PRIME].range()])
    }
}

/// Puts `record` in every index. `prime` is the key of its entry in index 0, and `old` the value
/// that it replaces there. Nothing is changed until every alternate key is known to be allowed.
fn store(
    map: &mut ChunkMap,
    keys: &[RecordKey],
    prime: &[u8],
    old: Option<&[u8]>,
    record: &[u8],
) -> FileResult {
    let old = old.map(|stored| StoredRecord::parse(keys, stored)).transpose()?;
    let has_changed =
        |key: &RecordKey| old.is_none_or(|old| old.record[key.range()] != record[key.range()]);
    let mut status = FileStatus::OK;
    let mut growth =
        old.map_or(prime.len() + record.len(), |old| record.len().saturating_sub(old.record.len()));
    for (index, key) in keys.iter().enumerate().skip(1).filter(|(_, key)| has_changed(key)) {
        if map.seek(KeyRelation::Equal, &alternate_entry(index, key, record, &[]))?.is_some() {
            if !key.allows_duplicates {
                return Err(FileError::Duplicate(index));
            }
            status = FileStatus::DUPLICATE_ALTERNATE;
        }
        growth += if old.is_some() { 0 } else { key.length + prime.len() + 2 * SERIAL_BYTES };
    }
    map.reserve(growth)?;
    let mut serials = Vec::new();
    for (index, key) in keys.iter().enumerate().skip(1) {
        let start = serials.len();
        let own = start..start + if key.allows_duplicates { SERIAL_BYTES } else { 0 };
        if let Some(StoredRecord { record: old, serials: old_serials }) = old {
            if !has_changed(key) {
                serials.extend_from_slice(&old_serials[own]);
                continue;
            }
            map.remove(&alternate_entry(index, key, old, &old_serials[own.clone()]))?;
        }
        if key.allows_duplicates {
            serials.extend(map.next_serial().to_be_bytes());
        }
        map.put(&alternate_entry(index, key, record, &serials[own]), [&prime[1..], &[]])?;
    }
    map.put(prime, [record, &serials])?;
    Ok(status)
}

fn remove(map: &mut ChunkMap, keys: &[RecordKey], prime: &[u8]) -> FileResult<()> {
    map.evict_if_full()?;
    let stored = map.get(prime)?.ok_or(FileError::NotFound(PRIME))?.to_vec();
    let StoredRecord { record, mut serials } = StoredRecord::parse(keys, &stored)?;
    for (index, key) in keys.iter().enumerate().skip(1) {
        let serial;
        (serial, serials) = serials.split_at(if key.allows_duplicates { SERIAL_BYTES } else { 0 });
        map.remove(&alternate_entry(index, key, record, serial))?;
    }
    map.remove(prime)
}

/// The key of a record's entry in an alternate index.
fn alternate_entry(index: usize, key: &RecordKey, record: &[u8], serial: &[u8]) -> Vec<u8> {
    [&[index as u8], &record[key.range()], serial].concat()
}

fn set_key(entry: &mut Vec<u8>, index: usize, value: &[u8]) {
    entry.clear();
    entry.push(index as u8);
    entry.extend_from_slice(value);
}

/// The value of an entry in index 0.
#[derive(Clone, Copy)]
struct StoredRecord<'a> {
    record: &'a [u8],
    /// One for each alternate key that allows duplicates, in the order of the keys.
    serials: &'a [u8],
}

impl<'a> StoredRecord<'a> {
    fn parse(keys: &[RecordKey], stored: &'a [u8]) -> FileResult<Self> {
        let serials = keys[1..].iter().filter(|key| key.allows_duplicates).count() * SERIAL_BYTES;
        let length = stored.len().checked_sub(serials).ok_or_else(inconsistent)?;
        let (record, serials) = stored.split_at(length);
        if holds_keys(keys, record) { Ok(Self { record, serials }) } else { Err(inconsistent()) }
    }
}

fn holds_keys(keys: &[RecordKey], record: &[u8]) -> bool {
    keys.iter().all(|key| key.range().end <= record.len())
}

fn inconsistent() -> FileError {
    FileError::Damaged("its records and its keys do not agree".into())
}
