//! An ordered map of byte strings, kept in SQLite a chunk to a row and cached a chunk at a time.
//!
//! A statement for each record would cost several times all the rest of a READ or a WRITE. Changes
//! are one transaction until `commit`, so a crash leaves the file as the last commit left it.

use std::collections::BTreeMap;
use std::io;
use std::ops::Bound::{Excluded, Included, Unbounded};

use rusqlite::{Connection, OptionalExtension};

use super::chunk::{self, Chunk};
use super::layout::{self, Layout};
use crate::cobol::files::framing::Stored;
use crate::cobol::files::status::{Fault, Outcome};
use crate::cobol::files::{FileHandle, FileSpec, KeyRelation, OpenMode, describe_io_error};

const CACHE_BYTES: usize = if cfg!(test) { 32 << 10 } else { 14 << 20 };

pub struct Tree {
    /// Before the medium, so that it is closed while the file is still locked.
    database: Connection,
    handle: Box<dyn FileHandle>,
    layout: Layout,
    next_serial: u64,
    chunks: Vec<Chunk>,
    /// The cached chunks by their lower bounds.
    bounds: BTreeMap<Vec<u8>, usize>,
    cached_bytes: usize,
    recent: Spot,
    /// What the file is expected to grow to, for the quota.
    expected_length: u64,
    state: State,
}

/// Where an entry is in the cache, until the next change or `make_room`.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    chunk: usize,
    place: usize,
}

#[derive(PartialEq, Eq)]
enum State {
    Committed,
    Changed,
    /// A change may be half made, so none since the last commit may reach the file.
    Failed {
        kind: io::ErrorKind,
        reason: String,
    },
}

/// Which chunk is meant by a key on the boundary between two.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    From,
    Below,
}

impl Tree {
    pub fn open(mut handle: Box<dyn FileHandle>, mode: OpenMode, spec: &FileSpec) -> Outcome<Self> {
        let layout = Layout::of(spec)?;
        if mode == OpenMode::Output {
            layout::version(&mut *handle)?;
            handle.database()?; // A refusal must come before the file is emptied.
            handle.truncate(0)?;
        }
        // A run that was killed before its first CLOSE leaves an empty file.
        if handle.length()? == 0 {
            let database = begin(handle.database()?)?;
            layout.create(&database)?;
            let state = if mode == OpenMode::Input { State::Committed } else { State::Changed };
            return Self::new(database, handle, (layout, 0), state);
        }
        let tree = Self::open_as_made(handle)?;
        tree.layout.require(spec)?;
        Ok(tree)
    }

    pub fn open_as_made(mut handle: Box<dyn FileHandle>) -> Outcome<Self> {
        if layout::version(&mut *handle)?.is_none() {
            return Err(Fault::Layout("is not an indexed file that superpet made".into()));
        }
        let database = begin(handle.database()?)?;
        let layout = Layout::read(&database)?;
        Self::new(database, handle, layout, State::Committed)
    }

    fn new(
        database: Connection,
        mut handle: Box<dyn FileHandle>,
        (layout, next_serial): (Layout, u64),
        state: State,
    ) -> Outcome<Self> {
        Ok(Self {
            database,
            expected_length: handle.length()?,
            handle,
            layout,
            next_serial,
            chunks: Vec::new(),
            bounds: BTreeMap::new(),
            cached_bytes: 0,
            recent: Spot::default(),
            state,
        })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(super) fn next_serial(&mut self) -> u64 {
        self.next_serial = self.next_serial.wrapping_add(1);
        self.next_serial
    }

    /// Asks for room for so many more bytes of entries, in chunks that are not all full.
    pub(super) fn reserve(&mut self, bytes: usize) -> Outcome<()> {
        if bytes > 0 {
            let length = self.expected_length + (bytes + chunk::HEADER) as u64 * 3 / 2;
            self.handle.reserve(length)?;
            self.expected_length = length;
        }
        Ok(())
    }

    /// Empties the cache if it is full. Called before each statement, never within one.
    pub(super) fn make_room(&mut self) -> Outcome<()> {
        self.require_sound()?;
        if self.cached_bytes > CACHE_BYTES {
            self.guarded(Self::write_back)?;
            self.chunks.clear();
            self.bounds.clear();
            self.cached_bytes = 0;
        }
        Ok(())
    }

    pub fn commit(&mut self) -> Outcome<()> {
        self.require_sound()?;
        if self.state == State::Changed {
            self.guarded(|tree| {
                tree.write_back()?;
                let serial = tree.next_serial as i64;
                tree.database.execute("UPDATE layout SET next_serial = ?", [serial])?;
                Ok(tree.database.execute_batch("COMMIT; BEGIN")?)
            })?;
            self.state = State::Committed;
        }
        Ok(())
    }

    /// Stores what it can, and counts the records that are on the disk.
    pub(in crate::cobol::files) fn stored(&mut self) -> Outcome<Stored> {
        let is_complete = self.commit().is_ok();
        if !is_complete {
            // SQLite may have rolled back already, or left that to the next reader.
            self.database.execute_batch("ROLLBACK").ok();
            self.database.query_row("PRAGMA schema_version", [], |_| Ok(()))?;
        }
        let (bytes, mut count) = (self.handle.length()?, 0);
        if bytes > 0 {
            let mut rows = self.database.prepare("SELECT * FROM chunks WHERE low < x'01'")?;
            for row in rows.query_map([], |row| row.try_into())? {
                let (low, high, entries) = row?;
                count += Chunk::new(low, high, entries).map_or(0, |chunk| chunk.len() as u64);
            }
        }
        Ok(Stored { count, unit: "record", bytes, is_complete })
    }

    pub(super) fn entry(&self, spot: Spot) -> (&[u8], &[u8]) {
        self.chunks[spot.chunk].entry(spot.place)
    }

    pub(super) fn get(&mut self, key: &[u8]) -> Outcome<Option<&[u8]>> {
        let (chunk, place) = self.search(key)?;
        Ok(place.ok().map(|place| self.chunks[chunk].entry(place).1))
    }

    /// The nearest entry that stands so to `key` in the same index. `Equal` takes the first entry
    /// that starts with `key`.
    pub(super) fn seek(&mut self, relation: KeyRelation, key: &[u8]) -> Outcome<Option<Spot>> {
        let index = key[0];
        let (chunk, place) = match relation {
            KeyRelation::First => self.search(&[index])?,
            KeyRelation::Last => {
                let chunk = self.chunk(&[index + 1], Side::Below)?;
                (chunk, Err(self.chunks[chunk].len()))
            }
            _ => self.search(key)?,
        };
        let spot = match (relation, place) {
            (KeyRelation::Greater, Ok(place)) => self.first_from(chunk, place + 1)?,
            (KeyRelation::NotGreater, Ok(place)) => Some(Spot { chunk, place }),
            (
                KeyRelation::Less | KeyRelation::NotGreater | KeyRelation::Last,
                Ok(place) | Err(place),
            ) => self.last_before(chunk, place)?,
            (_, Ok(place) | Err(place)) => self.first_from(chunk, place)?,
        };
        self.recent = spot.unwrap_or(self.recent);
        let wanted = if relation == KeyRelation::Equal { key } else { &key[..1] };
        Ok(spot.filter(|&spot| self.entry(spot).0.starts_with(wanted)))
    }

    pub(super) fn put(&mut self, key: &[u8], value: [&[u8]; 2]) -> Outcome<()> {
        let (number, place) = self.search(key)?;
        self.state = State::Changed;
        let chunk = &mut self.chunks[number];
        self.cached_bytes = self.cached_bytes.saturating_sub(chunk.footprint());
        chunk.put(place, key, value);
        let upper = chunk.split(self.recent.place);
        self.cached_bytes += chunk.footprint();
        if let Some(upper) = upper {
            self.cache(upper);
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, key: &[u8]) -> Outcome<()> {
        let (number, Ok(place)) = self.search(key)? else { return Ok(()) };
        self.state = State::Changed;
        self.chunks[number].remove(place);
        // The chunk below takes over the keys of an empty one, unless it is another index's.
        if self.chunks[number].len() == 0 && self.chunks[number].low.len() > 1 {
            let Chunk { low, high, .. } = std::mem::take(&mut self.chunks[number]);
            self.bounds.remove(&low);
            let below = self.chunk(&low, Side::Below)?;
            (self.chunks[below].high, self.chunks[below].is_changed) = (high, true);
            self.guarded(|tree| {
                Ok(tree
                    .database
                    .prepare_cached("DELETE FROM chunks WHERE low = ?")?
                    .execute([low])?)
            })?;
        }
        Ok(())
    }

    fn first_from(&mut self, mut chunk: usize, mut place: usize) -> Outcome<Option<Spot>> {
        while place >= self.chunks[chunk].len() {
            let high = self.chunks[chunk].high.clone();
            if high.len() == 1 {
                return Ok(None);
            }
            (chunk, place) = (self.chunk(&high, Side::From)?, 0);
        }
        Ok(Some(Spot { chunk, place }))
    }

    fn last_before(&mut self, mut chunk: usize, mut place: usize) -> Outcome<Option<Spot>> {
        while place == 0 {
            let low = self.chunks[chunk].low.clone();
            if low.len() == 1 {
                return Ok(None);
            }
            chunk = self.chunk(&low, Side::Below)?;
            place = self.chunks[chunk].len();
        }
        Ok(Some(Spot { chunk, place: place - 1 }))
    }

    fn search(&mut self, key: &[u8]) -> Outcome<(usize, Result<usize, usize>)> {
        let chunk = self.chunk(key, Side::From)?;
        let found = self.chunks[chunk].search(key, self.recent.place);
        let (Ok(place) | Err(place)) = found;
        self.recent = Spot { chunk, place };
        Ok((chunk, found))
    }

    fn chunk(&mut self, key: &[u8], side: Side) -> Outcome<usize> {
        if self.chunks.get(self.recent.chunk).is_some_and(|chunk| side.holds(chunk, key)) {
            return Ok(self.recent.chunk);
        }
        let end = if side == Side::From { Included(key) } else { Excluded(key) };
        match self.bounds.range::<[u8], _>((Unbounded, end)).next_back() {
            Some((_, &number)) if side.holds(&self.chunks[number], key) => Ok(number),
            _ => self.guarded(|tree| tree.load(key, side)),
        }
    }

    /// A row is stale only while its chunk is cached, so the row for an uncached key is right.
    fn load(&mut self, key: &[u8], side: Side) -> Outcome<usize> {
        let query = match side {
            Side::From => "SELECT * FROM chunks WHERE low <= ? ORDER BY low DESC LIMIT 1",
            Side::Below => "SELECT * FROM chunks WHERE low < ? ORDER BY low DESC LIMIT 1",
        };
        let row = self.database.prepare_cached(query)?.query_row([key], |row| row.try_into());
        let chunk = row.optional()?.and_then(|(low, high, bytes)| Chunk::new(low, high, bytes));
        match chunk.filter(|chunk| side.holds(chunk, key) && !self.overlaps_cached(chunk)) {
            Some(chunk) => Ok(self.cache(chunk)),
            None => Err(Fault::Damaged("some of its records are missing or out of order".into())),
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

    fn write_back(&mut self) -> Outcome<()> {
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

    fn guarded<T>(&mut self, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        work(self).inspect_err(|fault| {
            if self.state == State::Changed {
                self.state = match fault {
                    Fault::Io(error) => {
                        State::Failed { kind: error.kind(), reason: describe_io_error(error) }
                    }
                    _ => State::Failed {
                        kind: io::ErrorKind::Other,
                        reason: "it was found damaged, so its latest changes are undone".into(),
                    },
                };
            }
        })
    }

    fn require_sound(&self) -> Outcome<()> {
        match &self.state {
            State::Failed { kind, reason } => Err(io::Error::new(*kind, reason.clone()).into()),
            State::Committed | State::Changed => Ok(()),
        }
    }
}

impl Side {
    fn holds(self, chunk: &Chunk, key: &[u8]) -> bool {
        match self {
            Self::From => &chunk.low[..] <= key && key < &chunk.high[..],
            Self::Below => &chunk.low[..] < key && key <= &chunk.high[..],
        }
    }
}

/// Chunks are cached here, so SQLite needs room for little more than its index of them.
/// A commit is the removal of the journal, and only `EXTRA` waits until the folder has stored that.
fn begin(database: Connection) -> Outcome<Connection> {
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
