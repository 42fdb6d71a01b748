//! Indexed files: records and their keys, in one ordered map that SQLite keeps.
//!
//! Each entry's key starts with the number of an index. Index 0 leads from the prime key to the
//! record; the others lead from an alternate key to the prime key. Where duplicates are allowed a
//! serial number follows the alternate key, so that they come back in the order written, and the
//! record's entry ends with those serial numbers.

mod chunk;
mod layout;
mod tree;

use std::cell::RefCell;
use std::rc::Rc;

pub(super) use layout::SQLITE_MAGIC;
pub(super) use tree::Tree;

use super::status::{Fault, FileStatus, Outcome};
use super::{KeyRelation, RecordKey};

const SERIAL: usize = 8;

pub(super) struct Indexed {
    pub tree: Rc<RefCell<Tree>>,
    keys: Vec<RecordKey>,
    /// The entry last found, whose first byte is the key of reference.
    position: Vec<u8>,
    /// The entry in index 0 of the record last read, or last written in sequence.
    current: Vec<u8>,
    /// Kept between statements only so that they need not allocate.
    probe: Vec<u8>,
}

impl Indexed {
    pub fn new(tree: Rc<RefCell<Tree>>) -> Self {
        let keys = tree.borrow().layout().keys.clone();
        Self { tree, keys, position: vec![0], current: Vec::new(), probe: Vec::new() }
    }

    /// Moves to the first or last record whose key `index` stands so to `value`, of which there
    /// may be only the first bytes.
    pub fn seek(&mut self, index: usize, relation: KeyRelation, value: &[u8]) -> Outcome<bool> {
        set_key(&mut self.probe, index, value);
        if matches!(relation, KeyRelation::Greater | KeyRelation::NotGreater) {
            self.probe.resize(1 + self.keys[index].length + SERIAL, u8::MAX);
        }
        let mut tree = self.tree.borrow_mut();
        tree.make_room()?;
        let Some(spot) = tree.seek(relation, &self.probe)? else { return Ok(false) };
        tree.entry(spot).0.clone_into(&mut self.position);
        Ok(true)
    }

    /// Moves on from the entry last found, in the same index.
    pub fn step(&mut self, relation: KeyRelation) -> Outcome<bool> {
        let mut tree = self.tree.borrow_mut();
        tree.make_room()?;
        let Some(spot) = tree.seek(relation, &self.position)? else { return Ok(false) };
        tree.entry(spot).0.clone_into(&mut self.position);
        Ok(true)
    }

    /// Reads the record that was last found, and gives its length. The status says whether the
    /// next record `onward` has the same key.
    pub fn fetch(&mut self, area: &mut [u8], onward: KeyRelation) -> Outcome<(FileStatus, usize)> {
        let mut tree = self.tree.borrow_mut();
        let index = usize::from(self.position[0]);
        if index == 0 {
            self.current.clone_from(&self.position);
        } else {
            set_key(&mut self.current, 0, tree.get(&self.position)?.ok_or_else(disagreement)?);
        }
        let stored = tree.get(&self.current)?.ok_or_else(disagreement)?;
        let (record, _) = split_stored(&self.keys, stored)?;
        let length = record.len().min(area.len());
        area[..length].copy_from_slice(&record[..length]);
        if self.keys[index].allows_duplicates
            && let Some(next) = tree.seek(onward, &self.position)?
            && let Some(value) = self.position.get(..=self.keys[index].length)
            && tree.entry(next).0.starts_with(value)
        {
            return Ok((FileStatus::DUPLICATE_ALTERNATE, length));
        }
        Ok((FileStatus::OK, length))
    }

    /// For OPEN EXTEND: the next record must follow the last.
    pub fn go_to_end(&mut self) -> Outcome<()> {
        if self.step(KeyRelation::Last)? {
            self.current.clone_from(&self.position);
        }
        Ok(())
    }

    pub fn write_in_sequence(&mut self, record: &[u8]) -> Outcome {
        let prime = self.prime_key(record)?;
        if self.current.get(1..).is_some_and(|last| prime <= last) {
            return Err(Fault::OutOfSequence);
        }
        let status = self.write(record)?;
        set_key(&mut self.current, 0, prime);
        Ok(status)
    }

    pub fn write(&mut self, record: &[u8]) -> Outcome {
        let prime = self.prime_key(record)?;
        set_key(&mut self.probe, 0, prime);
        let mut tree = self.tree.borrow_mut();
        tree.make_room()?;
        if tree.get(&self.probe)?.is_some() {
            return Err(Fault::Duplicate(0));
        }
        store(&mut tree, &self.keys, &self.probe, None, record)
    }

    pub fn rewrite_current(&mut self, record: &[u8]) -> Outcome {
        if Some(self.prime_key(record)?) != self.current.get(1..) {
            return Err(Fault::KeyChanged);
        }
        self.rewrite(record)
    }

    pub fn rewrite(&mut self, record: &[u8]) -> Outcome {
        let prime = self.prime_key(record)?;
        set_key(&mut self.probe, 0, prime);
        let mut tree = self.tree.borrow_mut();
        tree.make_room()?;
        let old = tree.get(&self.probe)?.ok_or(Fault::NotFound(0))?.to_vec();
        store(&mut tree, &self.keys, &self.probe, Some(&old), record)
    }

    pub fn delete_current(&mut self) -> Outcome<()> {
        remove(&mut self.tree.borrow_mut(), &self.keys, &self.current)
    }

    pub fn delete(&mut self, area: &[u8]) -> Outcome<()> {
        let prime = self.prime_key(area)?;
        set_key(&mut self.probe, 0, prime);
        remove(&mut self.tree.borrow_mut(), &self.keys, &self.probe)
    }

    /// Refuses a record too short to hold every key.
    fn prime_key<'a>(&self, record: &'a [u8]) -> Outcome<&'a [u8]> {
        if !holds_keys(&self.keys, record) {
            return Err(Fault::WrongLength(record.len()));
        }
        Ok(&record[self.keys[0].range()])
    }
}

/// Puts `record` under `prime`, in place of the `old` value there. Nothing is changed until every
/// alternate key is known to be allowed.
fn store(
    tree: &mut Tree,
    keys: &[RecordKey],
    prime: &[u8],
    old: Option<&[u8]>,
    record: &[u8],
) -> Outcome {
    let old = old.map(|stored| split_stored(keys, stored)).transpose()?;
    let has_changed =
        |key: &RecordKey| old.is_none_or(|(old, _)| old[key.range()] != record[key.range()]);
    let mut status = FileStatus::OK;
    let mut growth =
        old.map_or(prime.len() + record.len(), |(old, _)| record.len().saturating_sub(old.len()));
    for (index, key) in keys.iter().enumerate().skip(1).filter(|(_, key)| has_changed(key)) {
        if tree.seek(KeyRelation::Equal, &alternate_entry(index, key, record, &[]))?.is_some() {
            if !key.allows_duplicates {
                return Err(Fault::Duplicate(index));
            }
            status = FileStatus::DUPLICATE_ALTERNATE;
        }
        growth += if old.is_some() { 0 } else { key.length + prime.len() + 2 * SERIAL };
    }
    tree.reserve(growth)?;
    let mut serials = Vec::new();
    for (index, key) in keys.iter().enumerate().skip(1) {
        let start = serials.len();
        let own = start..start + if key.allows_duplicates { SERIAL } else { 0 };
        if let Some((old, old_serials)) = old {
            if !has_changed(key) {
                serials.extend_from_slice(&old_serials[own]);
                continue;
            }
            tree.remove(&alternate_entry(index, key, old, &old_serials[own.clone()]))?;
        }
        if key.allows_duplicates {
            serials.extend(tree.next_serial().to_be_bytes());
        }
        tree.put(&alternate_entry(index, key, record, &serials[own]), [&prime[1..], &[]])?;
    }
    tree.put(prime, [record, &serials])?;
    Ok(status)
}

fn remove(tree: &mut Tree, keys: &[RecordKey], prime: &[u8]) -> Outcome<()> {
    tree.make_room()?;
    let stored = tree.get(prime)?.ok_or(Fault::NotFound(0))?.to_vec();
    let (record, mut serials) = split_stored(keys, &stored)?;
    for (index, key) in keys.iter().enumerate().skip(1) {
        let serial;
        (serial, serials) = serials.split_at(if key.allows_duplicates { SERIAL } else { 0 });
        tree.remove(&alternate_entry(index, key, record, serial))?;
    }
    tree.remove(prime)
}

fn alternate_entry(index: usize, key: &RecordKey, record: &[u8], serial: &[u8]) -> Vec<u8> {
    [&[index as u8], &record[key.range()], serial].concat()
}

fn set_key(entry: &mut Vec<u8>, index: usize, value: &[u8]) {
    entry.clear();
    entry.push(index as u8);
    entry.extend_from_slice(value);
}

/// The record and its serial numbers.
fn split_stored<'a>(keys: &[RecordKey], stored: &'a [u8]) -> Outcome<(&'a [u8], &'a [u8])> {
    let serials = keys[1..].iter().filter(|key| key.allows_duplicates).count() * SERIAL;
    let parts = stored.len().checked_sub(serials).map(|length| stored.split_at(length));
    parts.filter(|(record, _)| holds_keys(keys, record)).ok_or_else(disagreement)
}

fn holds_keys(keys: &[RecordKey], record: &[u8]) -> bool {
    keys.iter().all(|key| key.range().end <= record.len())
}

fn disagreement() -> Fault {
    Fault::Damaged("its records and its keys do not agree".into())
}
