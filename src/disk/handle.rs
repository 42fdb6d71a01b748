//! The bytes of an open data file: on the host, under a lock and a quota, or in memory.

use std::cell::{Cell, RefCell};
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use rusqlite::{Connection, OpenFlags};
use tempfile::NamedTempFile;

use super::{journal, write_atomically};
use crate::cobol::files::{FileHandle, OpenError};

/// The bytes that a run may still add to the disk, or `None` without a quota.
pub(super) type Room = Rc<Cell<Option<u64>>>;

pub(super) struct HostFile {
    file: File,
    /// `None` for a temporary file.
    claim: Option<Rc<Claim>>,
    room: Room,
    /// The length that has been paid for out of `room`.
    reserved: u64,
}

/// One run's lock on a file, however often the run has opened it.
pub(super) struct Claim {
    path: PathBuf,
    handle: RefCell<File>,
    is_exclusive: Cell<bool>,
}

pub(super) struct MemoryFile {
    bytes: Arc<[u8]>,
    /// SQLite reads only from a host file.
    copy: Option<NamedTempFile>,
}

impl HostFile {
    pub fn new(file: File, claim: Option<Rc<Claim>>, room: Room) -> io::Result<Self> {
        Ok(Self { reserved: file.metadata()?.len(), file, claim, room })
    }

    fn claim(&self) -> io::Result<&Claim> {
        self.claim.as_deref().ok_or_else(|| io::ErrorKind::Unsupported.into())
    }
}

impl FileHandle for HostFile {
    fn length(&mut self) -> io::Result<u64> {
        Ok(self.file.metadata()?.len())
    }

    fn read_at(&mut self, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
        let mut filled = 0;
        while filled < buffer.len() {
            match read_some(&self.file, offset + filled as u64, &mut buffer[filled..]) {
                Ok(0) => break,
                Ok(count) => filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(filled)
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.reserve(offset + bytes.len() as u64)?;
        write_all(&self.file, offset, bytes)
    }

    fn reserve(&mut self, length: u64) -> io::Result<()> {
        if let (Some(room), Some(growth)) = (self.room.get(), length.checked_sub(self.reserved)) {
            self.room.set(Some(room.checked_sub(growth).ok_or_else(quota_error)?));
            self.reserved = length;
        }
        Ok(())
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        self.file.set_len(length)?;
        let freed = self.reserved.saturating_sub(length);
        self.room.set(self.room.get().map(|room| room + freed));
        self.reserved -= freed;
        Ok(())
    }

    fn replace(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.reserve(bytes.len() as u64)?;
        let claim = self.claim()?;
        write_atomically(&claim.path, bytes)?;
        claim.handle.replace(File::open(&claim.path)?);
        claim.lock(true).map_err(|_| io::Error::other("another program has just opened it"))?;
        self.file = OpenOptions::new().read(true).write(true).open(&claim.path)?;
        Ok(())
    }

    fn database(&mut self) -> io::Result<Connection> {
        let path = &self.claim()?.path;
        journal::require_free_name(path)?;
        connect(path)
    }
}

impl Claim {
    pub fn new(path: &Path) -> io::Result<Self> {
        let handle = RefCell::new(File::open(path)?);
        Ok(Self { path: path.into(), handle, is_exclusive: Cell::new(false) })
    }

    /// Readers share a file; a writer has it alone, until the run has closed it everywhere.
    pub fn lock(&self, for_writing: bool) -> Result<(), OpenError> {
        // Elsewhere a lock would also shut out this run's other handles to the file.
        if !cfg!(unix) {
            return Ok(());
        }
        let handle = self.handle.borrow();
        let is_exclusive = for_writing || self.is_exclusive.get();
        let locked = if is_exclusive { handle.try_lock() } else { handle.try_lock_shared() };
        if let Err(TryLockError::WouldBlock) = locked {
            handle.try_lock_shared().ok(); // A failed change of lock gives up the old one.
            return Err(OpenError::InUse);
        }
        // A file system that has no locks is still a disk.
        self.is_exclusive.set(is_exclusive);
        Ok(())
    }
}

impl Drop for Claim {
    /// Closing is not enough while a process that is being started holds a copy of the handle.
    fn drop(&mut self) {
        self.handle.borrow().unlock().ok();
    }
}

impl MemoryFile {
    pub fn new(bytes: Arc<[u8]>) -> Self {
        Self { bytes, copy: None }
    }
}

impl FileHandle for MemoryFile {
    fn length(&mut self) -> io::Result<u64> {
        Ok(self.bytes.len() as u64)
    }

    fn read_at(&mut self, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
        let mut rest = self.bytes.get(offset as usize..).unwrap_or_default();
        io::Read::read(&mut rest, buffer)
    }

    fn write_at(&mut self, _: u64, _: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    fn reserve(&mut self, _: u64) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    fn truncate(&mut self, _: u64) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    fn replace(&mut self, _: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    fn database(&mut self) -> io::Result<Connection> {
        let mut copy = NamedTempFile::new()?;
        copy.write_all(&self.bytes)?;
        connect(self.copy.insert(copy).path())
    }
}

pub(super) fn quota_error() -> io::Error {
    io::Error::new(io::ErrorKind::QuotaExceeded, "the disk is full: its quota is used up")
}

/// A killed run leaves a journal beside an indexed file, and the file is whole only with it.
/// Reading the file plays the journal back.
pub(super) fn settle_database(path: &Path) {
    if journal::exists_for(path)
        && let Ok(database) = connect(path)
    {
        database.query_row("PRAGMA schema_version", [], |_| Ok(())).ok();
    }
}

/// For writing if the host allows, since even a reader may have a journal to play back.
fn connect(path: &Path) -> io::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = if cfg!(all(unix, not(target_os = "linux"))) {
        // There SQLite's own locks would collide with the run's.
        Connection::open_with_flags_and_vfs(path, flags, "unix-none")
    } else {
        Connection::open_with_flags(path, flags)
    };
    connection.map_err(|_| io::Error::other("it cannot be opened as a database"))
}

#[cfg(unix)]
fn read_some(file: &File, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
    std::os::unix::fs::FileExt::read_at(file, buffer, offset)
}

#[cfg(unix)]
fn write_all(file: &File, offset: u64, bytes: &[u8]) -> io::Result<()> {
    std::os::unix::fs::FileExt::write_all_at(file, bytes, offset)
}

#[cfg(not(unix))]
fn read_some(mut file: &File, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
    io::Seek::seek(&mut file, io::SeekFrom::Start(offset))?;
    io::Read::read(&mut file, buffer)
}

#[cfg(not(unix))]
fn write_all(mut file: &File, offset: u64, bytes: &[u8]) -> io::Result<()> {
    io::Seek::seek(&mut file, io::SeekFrom::Start(offset))?;
    file.write_all(bytes)
}
