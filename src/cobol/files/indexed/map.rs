//! An ordered map of byte strings, stored in SQLite a chunk to a row and cached a chunk at a time.
//!
//! An SQL statement for each record would cost several times all the rest of a READ or a WRITE. So
//! SQLite is used for what is hard (atomic commits, recovery after a crash, finding a chunk by its
//! lower bound), and entries are searched and changed here, in cached chunks.
//!
//! # Invariants
//!
//! - The chunks partition the keys: each holds those from its `low` up to but not including its
//!   `high`, which is the next one's `low`. No chunk spans two indexes, so a bound of one byte is
//!   the edge of an index.
//! - A row is out of date only while its chunk is cached. A changed chunk is written back at a
//!   commit, or when the cache is full and is emptied whole.
//! - The cache is emptied only between statements, so an `EntryRef` lasts until the next change.
//! - A transaction is always open, and `commit` ends it and begins the next. After a failure with
//!   changes pending the map is poisoned: every later statement fails, and the file stays as the
//!   last commit left it.
//!
//! Chunks are split when they grow and dropped when they are empty, but never merged. A file from
//! which most records were deleted stays large until it is written afresh.

use std::collections::BTreeMap;
use std::io;
use std::ops::Bound::{Excluded, Included, Unbounded};

use rusqlite::{Connection, OptionalExtension};

use super::chunk::{self, Chunk, MapEntry};
use super::layout::{self, IndexLayout};
use crate::cobol::files::error::{FileError, FileResult};
use crate::cobol::files::framing::StoredCount;
use crate::cobol::files::{FileHandle, FileSpec, KeyRelation, OpenMode, describe_io_error};

/// Small in tests, so that they empty the cache often.
const CACHE_BYTES: usize = if cfg!(test) { 32 << 10 } else { 14 << 20 };

pub struct ChunkMap {
    /// Declared before `handle`, so that it is closed while the file is still locked.
    database: Connection,
    handle: Box<dyn FileHandle>,
    layout: IndexLayout,
    /// The last serial number given to an entry with a duplicate key.
    last_serial: u64,
    /// The cache, in order of loading. A chunk is named by its index here.
    chunks: Vec<Chunk>,
    /// The cached chunks by their lower bounds.
    bounds: BTreeMap<Vec<u8>, usize>,
    cached_bytes: usize,
    /// The entry last found. Most searches end in its chunk, and many at the entry itself.
    recent: EntryRef,
    /// What the file is expected to grow to, for the quota.
    expected_length: u64,
    state: TransactionState,
}

/// Where an entry is in the cache, until the next change or `evict_if_full`.
#[derive(Clone, Copy, Default)]
pub struct EntryRef {
    chunk: usize,
    position: usize,
}

/// The cached chunk that a key belongs in, and the key's position in it, as `binary_search` gives
/// it.
struct Lookup {
    chunk: usize,
    position: Result<usize, usize>,
}

#[derive(PartialEq, Eq)]
enum TransactionState {
    Committed,
    Changed,
    /// A change may be half made, so none since the last commit may reach the file.
    Poisoned {
        kind: io::ErrorKind,
        reason: String,
    },
}

/// Which chunk is meant by a key on the boundary between two.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Boundary {
    /// The chunk that starts at the key.
    From,
    /// The chunk that ends just before it.
    Below,
}

impl ChunkMap {
    /// Opens a file that must suit `spec`. For OUTPUT, or if the file is empty, makes it afresh.
    pub fn open(
        mut handle: Box<dyn FileHandle>,
        mode: OpenMode,
        spec: &FileSpec,
    ) -> FileResult<Self> {
        let layout = IndexLayout::of(spec)?;
        if mode == OpenMode::Output {
            // Either of these may refuse, which must come before the file is emptied.
            layout::version(&mut *handle)?;
            handle.database()?;
            handle.truncate(0)?;
        }
        // A run that was killed before its first CLOSE leaves an empty file.
        if handle.length()? == 0 {
            let database = begin(handle.database()?)?;
            layout.create(&database)?;
            let state = if mode == OpenMode::Input {
                TransactionState::Committed
            } else {
                TransactionState::Changed
            };
            return Self::new(database, handle, layout, 0, state);
        }
        let map = Self::open_existing(handle)?;
        map.layout.require(spec)?;
        Ok(map)
    }

    /// Opens a file with whatever record length and keys it was made with.
    pub fn open_existing(mut handle: Box<dyn FileHandle>) -> FileResult<Self> {
        if layout::version(&mut *handle)?.is_none() {
            return Err(FileError::Layout("is not an indexed file that superpet made".into()));
        }
        let database = begin(handle.database()?)?;
        let layout = IndexLayout::read(&database)?;
        let last_serial = layout::last_serial(&database)?;
        Self::new(database, handle, layout, last_serial, TransactionState::Committed)
    }

    fn new(
        database: Connection,
        mut handle: Box<dyn FileHandle>,
        layout: IndexLayout,
        last_serial: u64,
        state: TransactionState,
    ) -> FileResult<Self> {
        Ok(Self {
            database,
            expected_length: handle.length()?,
            handle,
            layout,
            last_serial,
            chunks: Vec::new(),
            bounds: BTreeMap::new(),
            cached_bytes: 0,
            recent: EntryRef::default(),
            state,
        })
    }

    pub fn layout(&self) -> &IndexLayout {
        &self.layout
    }

    pub(super) fn next_serial(&mut self) -> u64 {
        self.last_serial = self.last_serial.wrapping_add(1);
        self.last_serial
    }

    /// Charges the quota for so many more bytes of entries, and half as much again, since chunks
    /// are not all full.
    pub(super) fn reserve(&mut self, bytes: usize) -> FileResult<()> {
        if bytes > 0 {
            let length = self.expected_length + (bytes + chunk::HEADER) as u64 * 3 / 2;
            self.handle.reserve(length)?;
            self.expected_length = length;
        }
        Ok(())
    }

    /// Empties the cache if it is full. Called before each statement, never within one.
    pub(super) fn evict_if_full(&mut self) -> FileResult<()> {
        self.require_unpoisoned()?;
        if self.cached_bytes > CACHE_BYTES {
            self.poison_on_error(Self::write_back)?;
            self.chunks.clear();
            self.bounds.clear();
            self.cached_bytes = 0;
        }
        Ok(())
    }

    pub fn commit(&mut self) -> FileResult<()> {
        self.require_unpoisoned()?;
        if self.state == TransactionState::Changed {
            self.poison_on_error(|map| {
                map.write_back()?;
                let serial = map.last_serial as i64;
                map.database.execute("UPDATE layout SET next_serial = ?", [serial])?;
                Ok(map.database.execute_batch("COMMIT; BEGIN")?)
            })?;
            self.state = TransactionState::Committed;
        }
        Ok(())
    }

    /// Stores what it can, and counts the records that are on the disk.
    pub(in crate::cobol::files) fn stored(&mut self) -> FileResult<StoredCount> {
        let is_complete = self.commit().is_ok();
        if !is_complete {
            // SQLite may have rolled back already, or left that to the next reader.
            self.database.execute_batch("ROLLBACK").ok();
            self.database.query_row("PRAGMA schema_version", [], |_| Ok(()))?;
        }
        let bytes = self.handle.length()?;
        let mut count = 0;
        if bytes > 0 {
            // The chunks of index 0, which has one entry for each record.
            let mut rows = self.database.prepare("SELECT * FROM chunks WHERE low < x'01'")?;
            for row in rows.query_map([], |row| row.try_into())? {
                let (low, high, entries) = row?;
                count += Chunk::new(low, high, entries).map_or(0, |chunk| chunk.len() as u64);
            }
        }
        Ok(StoredCount { count, unit: "record", bytes, is_complete })
    }

    pub(super) fn entry(&self, found: EntryRef) -> MapEntry<'_> {
        self.chunks[found.chunk].entry(found.position)
    }

    pub(super) fn get(&mut self, key: &[u8]) -> FileResult<Option<&[u8]>> {
        let Lookup { chunk, position } = self.search(key)?;
        Ok(position.ok().map(|position| self.chunks[chunk].entry(position).value))
    }

    /// The nearest entry in the same index whose key is in `relation` to `key`. `Equal` takes the
    /// first entry that starts with `key`.
    pub(super) fn seek(
        &mut self,
        relation: KeyRelation,
        key: &[u8],
    ) -> FileResult<Option<EntryRef>> {
        let index = key[0];
        let Lookup { chunk, position } = match relation {
            KeyRelation::First => self.search(&[index])?,
            KeyRelation::Last => {
                let chunk = self.chunk(&[index + 1], Boundary::Below)?;
                Lookup { chunk, position: Err(self.chunks[chunk].len()) }
            }
            KeyRelation::Equal
            | KeyRelation::Greater
            | KeyRelation::NotLess
            | KeyRelation::Less
            | KeyRelation::NotGreater => self.search(key)?,
        };
        let found = match (relation, position) {
            (KeyRelation::Greater, Ok(position)) => self.first_from(chunk, position + 1)?,
            (KeyRelation::NotGreater, Ok(position)) => Some(EntryRef { chunk, position }),
            (
                KeyRelation::Less | KeyRelation::NotGreater | KeyRelation::Last,
                Ok(position) | Err(position),
            ) => self.last_before(chunk, position)?,
            (
                KeyRelation::Equal
                | KeyRelation::Greater
                | KeyRelation::NotLess
                | KeyRelation::First,
                Ok(position) | Err(position),
            ) => self.first_from(chunk, position)?,
        };
        self.recent = found.unwrap_or(self.recent);
        let wanted = if relation == KeyRelation::Equal { key } else { &key[..1] };
        Ok(found.filter(|&found| self.entry(found).key.starts_with(wanted)))
    }

    /// Adds or replaces an entry. Its value comes in two parts, to save joining them.
    pub(super) fn put(&mut self, key: &[u8], value: [&[u8]; 2]) -> FileResult<()> {
        let Lookup { chunk: number, position } = self.search(key)?;
        self.state = TransactionState::Changed;
        let chunk = &mut self.chunks[number];
        self.cached_bytes = self.cached_bytes.saturating_sub(chunk.footprint());
        chunk.put(position, key, value);
        let upper = chunk.split(self.recent.position);
        self.cached_bytes += chunk.footprint();
        if let Some(upper) = upper {
            self.cache(upper);
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, key: &[u8]) -> FileResult<()> {
        let Lookup { chunk: number, position: Ok(position) } = self.search(key)? else {
            return Ok(());
        };
        self.state = TransactionState::Changed;
        self.chunks[number].remove(position);
        // The chunk below takes over the keys of an empty one, unless it is another index's.
        if self.chunks[number].len() == 0 && !is_edge_of_index(&self.chunks[number].low) {
            let Chunk { low, high, .. } = std::mem::take(&mut self.chunks[number]);
            self.bounds.remove(&low);
            let below = self.chunk(&low, Boundary::Below)?;
            self.chunks[below].high = high;
            self.chunks[below].is_changed = true;
            self.poison_on_error(|map| {
                Ok(map
                    .database
                    .prepare_cached("DELETE FROM chunks WHERE low = ?")?
                    .execute([low])?)
            })?;
        }
        Ok(())
    }

    /// The entry at a position, or the first after it in the same index.
    fn first_from(
        &mut self,
        mut chunk: usize,
        mut position: usize,
    ) -> FileResult<Option<EntryRef>> {
        while position >= self.chunks[chunk].len() {
            let high = self.chunks[chunk].high.clone();
            if is_edge_of_index(&high) {
                return Ok(None);
            }
            chunk = self.chunk(&high, Boundary::From)?;
            position = 0;
        }
        Ok(Some(EntryRef { chunk, position }))
    }

    /// The last entry before a position in the same index.
    fn last_before(
        &mut self,
        mut chunk: usize,
        mut position: usize,
    ) -> FileResult<Option<EntryRef>> {
        while position == 0 {
            let low = self.chunks[chunk].low.clone();
            if is_edge_of_index(&low) {
                return Ok(None);
            }
            chunk = self.chunk(&low, Boundary::Below)?;
            position = self.chunks[chunk].len();
        }
        Ok(Some(EntryRef { chunk, position: position - 1 }))
    }

    fn search(&mut self, key: &[u8]) -> FileResult<Lookup> {
        let chunk = self.chunk(key, Boundary::From)?;
        let found = self.chunks[chunk].search(key, self.recent.position);
        let (Ok(position) | Err(position)) = found;
        self.recent = EntryRef { chunk, position };
        Ok(Lookup { chunk, position: found })
    }

    /// The index in the cache of the chunk for `key`, which is loaded if need be.
    fn chunk(&mut self, key: &[u8], side: Boundary) -> FileResult<usize> {
        if self.chunks.get(self.recent.chunk).is_some_and(|chunk| side.holds(chunk, key)) {
            return Ok(self.recent.chunk);
        }
        let end = if side == Boundary::From { Included(key) } else { Excluded(key) };
        match self.bounds.range::<[u8], _>((Unbounded, end)).next_back() {
            Some((_, &number)) if side.holds(&self.chunks[number], key) => Ok(number),
            _ => self.poison_on_error(|map| map.load(key, side)),
        }
    }

    /// Reads a chunk's row into the cache. Bounds that do not fit the key or the cached chunks mean
    /// that the file is damaged.
    fn load(&mut self, key: &[u8], side: Boundary) -> FileResult<usize> {
        let query = match side {
            Boundary::From => "SELECT * FROM chunks WHERE low <= ? ORDER BY low DESC LIMIT 1",
            Boundary::Below => "SELECT * FROM chunks WHERE low < ? ORDER BY low DESC LIMIT 1",
        };
        let row = self.database.prepare_cached(query)?.query_row([key], |row| row.try_into());
        let chunk = row.optional()?.and_then(|(low, high, bytes)| Chunk::new(low, high, bytes));
        match chunk.filter(|chunk| side.holds(chunk, key) && !self.overlaps_cached(chunk)) {
            Some(chunk) => Ok(self.cache(chunk)),
            None => {
                Err(FileError::Damaged("some of its records are missing or out of order".into()))
            }
        }
    }

    fn overlaps_cached(&self, chunk: &Chunk) -> bool {
        let mut lower = self.bounds.range::<[u8], _>((Unbounded, Excluded(&chunk.high[..])));
        lower.next_back().is_some_and(|(_, &number)| self.chunks[number].high > chunk.low)
    }

    fn cache(&mut self, chunk: Chunk) -> usize {
        self.cached_bytes += chunk.footprint();
        self.bounds.insert(chunk.low.clone(), self.chunks.len());
        self.chunks.push(chunk);
        self.chunks.len() - 1
    }

    fn write_back(&mut self) -> FileResult<()> {
        let mut write = self.database.prepare_cached(
            "INSERT INTO chunks VALUES (?1, ?2, ?3) \
             ON CONFLICT (low) DO UPDATE SET high = ?2, entries = ?3",
        )?;
        for &number in self.bounds.values() {
            let chunk = &mut self.chunks[number];
            if std::mem::take(&mut chunk.is_changed) {
                write.execute([&chunk.low, &chunk.high, &chunk.bytes])?;
            }
        }
        Ok(())
    }

    /// Runs work that uses the database. If it fails while changes are pending, they are given up.
    fn poison_on_error<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> FileResult<T>,
    ) -> FileResult<T> {
        work(self).inspect_err(|error| {
            if self.state == TransactionState::Changed {
                self.state = match error {
                    FileError::Io(error) => TransactionState::Poisoned {
                        kind: error.kind(),
                        reason: describe_io_error(error),
                    },
                    _ => TransactionState::Poisoned {
                        kind: io::ErrorKind::Other,
                        reason: "it was found damaged, so its latest changes are undone".into(),
                    },
                };
            }
        })
    }

    fn require_unpoisoned(&self) -> FileResult<()> {
        match &self.state {
            TransactionState::Poisoned { kind, reason } => {
                Err(io::Error::new(*kind, reason.clone()).into())
            }
            TransactionState::Committed | TransactionState::Changed => Ok(()),
        }
    }
}

impl Boundary {
    fn holds(self, chunk: &Chunk, key: &[u8]) -> bool {
        match self {
            Self::From => &chunk.low[..] <= key && key < &chunk.high[..],
            Self::Below => &chunk.low[..] < key && key <= &chunk.high[..],
        }
    }
}

fn is_edge_of_index(bound: &[u8]) -> bool {
    bound.len() == 1
}

/// Chunks are cached here, so SQLite needs room for little more than its index of them.
/// A commit is the removal of the journal, and only `EXTRA` waits until the folder has stored that.
fn begin(database: Connection) -> FileResult<Connection> {
    database.execute_batch("PRAGMA synchronous = EXTRA; PRAGMA cache_size = -1024; BEGIN")?;
    Ok(database)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_commit_waits_for_the_folder() {
        const EXTRA: u8 = 3;
        let database = begin(Connection::open_in_memory().unwrap()).unwrap();
        assert_eq!(database.pragma_query_value(None, "synchronous", |row| row.get(0)), Ok(EXTRA));
    }
}
