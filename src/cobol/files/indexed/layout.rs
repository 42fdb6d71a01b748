//! The tables of an indexed file, its format version, and the record layout that it was made with.

use std::io;

use rusqlite::{Connection, ErrorCode, params};

use crate::cobol::files::error::{FileError, FileResult};
use crate::cobol::files::{FileHandle, FileSpec, RecordKey};

pub const SQLITE_MAGIC: &[u8] = b"SQLite format 3\0";

/// SQLite's `application_id` and `user_version`, which are in the file's header.
const APPLICATION: [u8; 4] = *b"SPET";
const FORMAT_VERSION: i64 = 1;

/// Their offsets, so that a file can be recognised without letting SQLite open it.
const APPLICATION_AT: usize = 68;
const VERSION_AT: usize = 60;

/// The number of an index is one byte, and the number after the last is its upper bound.
const MAX_KEYS: usize = 255;

const TABLES: [&str; 3] = [
    "CREATE TABLE layout (record_length INTEGER NOT NULL, next_serial INTEGER NOT NULL)",
    "CREATE TABLE keys (number INTEGER PRIMARY KEY, start INTEGER NOT NULL, \
     length INTEGER NOT NULL, duplicates INTEGER NOT NULL)",
    "CREATE TABLE chunks (low BLOB NOT NULL UNIQUE, high BLOB NOT NULL, entries BLOB NOT NULL)",
];

/// The longest record and the keys of a file, which are fixed when it is made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IndexLayout {
    pub record_length: usize,
    /// The prime key and then the alternate keys, so never empty.
    pub keys: Vec<RecordKey>,
}

impl IndexLayout {
    pub fn of(spec: &FileSpec) -> FileResult<Self> {
        if !(1..=MAX_KEYS).contains(&spec.keys().len()) {
            return Err(FileError::forbidden(format!(
                "an indexed file has from 1 to {MAX_KEYS} keys"
            )));
        }
        Ok(Self { record_length: spec.max_length, keys: spec.keys().to_vec() })
    }

    /// Refuses a program that declares the file otherwise.
    pub fn require(&self, spec: &FileSpec) -> FileResult<()> {
        let difference = if self.record_length != spec.max_length {
            let made = self.record_length;
            let declared = spec.max_length;
            format!("has records of {made} bytes, but the program's have {declared}")
        } else if self.keys != spec.keys() {
            let made = describe_keys(&self.keys);
            let declared = describe_keys(spec.keys());
            format!("has {made}, but the program declares {declared}")
        } else {
            return Ok(());
        };
        Err(FileError::Layout(difference))
    }

    pub fn describe(&self) -> String {
        format!("records of {} bytes, with {}", self.record_length, describe_keys(&self.keys))
    }

    /// Makes the tables, with one empty chunk for each index.
    pub(super) fn create(&self, database: &Connection) -> FileResult<()> {
        database.pragma_update(None, "application_id", i32::from_be_bytes(APPLICATION))?;
        database.pragma_update(None, "user_version", FORMAT_VERSION)?;
        database.execute_batch(&TABLES.join(";"))?;
        database.execute("INSERT INTO layout VALUES (?, 0)", [self.record_length as i64])?;
        for (key, number) in self.keys.iter().zip(0..=u8::MAX) {
            let row = params![number, key.offset as i64, key.length as i64, key.allows_duplicates];
            database.execute("INSERT INTO keys VALUES (?, ?, ?, ?)", row)?;
            database.execute("INSERT INTO chunks VALUES (?, ?, x'')", [[number], [number + 1]])?;
        }
        Ok(())
    }

    pub(super) fn read(database: &Connection) -> FileResult<Self> {
        // A view or a trigger in place of a table could compute for ever.
        let mut schema = database.prepare("SELECT sql FROM sqlite_schema WHERE sql NOT NULL")?;
        let schema: Vec<String> = schema.query_map([], |row| row.get(0))?.flatten().collect();
        if schema.len() != TABLES.len() || TABLES.iter().any(|&sql| !schema.contains(&sql.into())) {
            return Err(FileError::Damaged("its tables have been changed".into()));
        }
        let record_length: u32 =
            database.query_row("SELECT record_length FROM layout", [], |row| row.get(0))?;
        let mut keys =
            database.prepare("SELECT start, length, duplicates FROM keys ORDER BY number")?;
        let keys = keys.query_map([], |row| {
            let (offset, length, allows_duplicates): (u32, u32, _) = row.try_into()?;
            Ok(RecordKey { offset: offset as usize, length: length as usize, allows_duplicates })
        })?;
        let keys: Vec<_> = keys.collect::<Result<_, _>>()?;
        if !(1..=MAX_KEYS).contains(&keys.len()) {
            return Err(FileError::Damaged("its keys are missing".into()));
        }
        Ok(Self { record_length: record_length as usize, keys })
    }
}

/// The last serial number that was given out, in spite of its column's name.
pub(super) fn last_serial(database: &Connection) -> FileResult<u64> {
    let serial: i64 = database.query_row("SELECT next_serial FROM layout", [], |row| row.get(0))?;
    Ok(serial as u64)
}

/// The format version, if the file is an indexed file that superpet made. A newer one is an error.
pub(super) fn version(handle: &mut dyn FileHandle) -> FileResult<Option<i64>> {
    let mut header = [0; APPLICATION_AT + 4];
    handle.read_at(0, &mut header)?;
    if !header.starts_with(SQLITE_MAGIC) || header[APPLICATION_AT..] != APPLICATION {
        return Ok(None);
    }
    match u32::from_be_bytes(std::array::from_fn(|index| header[VERSION_AT + index])).into() {
        newer if newer > FORMAT_VERSION => Err(FileError::NewerFormat(newer)),
        known => Ok(Some(known)),
    }
}

fn describe_keys(keys: &[RecordKey]) -> String {
    let describe = |(number, key): (usize, &RecordKey)| {
        let kind = if number == 0 { "its key" } else { "an alternate key" };
        let duplicates = if key.allows_duplicates { " with duplicates" } else { "" };
        format!("{kind} in bytes {}-{}{duplicates}", key.offset + 1, key.range().end)
    };
    keys.iter().enumerate().map(describe).collect::<Vec<_>>().join(" and ")
}

impl From<rusqlite::Error> for FileError {
    fn from(error: rusqlite::Error) -> Self {
        let kind = match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => io::ErrorKind::StorageFull,
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen) => io::ErrorKind::PermissionDenied,
            Some(ErrorCode::DatabaseBusy) => io::ErrorKind::ResourceBusy,
            Some(ErrorCode::SystemIoFailure) => {
                return Self::Io(io::Error::other("the disk failed, or is full"));
            }
            _ => return Self::Damaged("it is not a whole database".into()),
        };
        Self::Io(kind.into())
    }
}
