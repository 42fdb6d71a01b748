//! The bytes of an open data file: on the host, under a lock and a quota, or in memory.
//!
//! Locks are the host's advisory ones, so they keep out other runs and commands of superpet, but
//! not other programs. They are taken on Unix only.

use std::cell::{Cell, RefCell};
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use rusqlite::{Connection, OpenFlags};
use tempfile::NamedTempFile;

use super::quota::{QuotaLeft, quota_error};
use super::{journal, write_atomically};
use crate::cobol::files::{FileHandle, OpenError};

pub(super) struct HostFile {
    file: File,
    /// `None` for a temporary file.
    lock: Option<Rc<RunLock>>,
    quota_left: QuotaLeft,
    /// The length that has been paid for out of `quota_left`.
    reserved: u64,
}

/// One run's lock on a file, however often the run has opened it.
pub(super) struct RunLock {
    path: PathBuf,
    handle: RefCell<File>,
    is_exclusive: Cell<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LockMode {
    Shared,
    Exclusive,
}

/// A file that can only be read: built in, laid under drive 0, or in an image.
pub(super) struct MemoryFile {
    bytes: Arc<[u8]>,
    /// SQLite reads only from a host file.
    copy: Option<NamedTempFile>,
}

impl HostFile {
    pub fn new(file: File, lock: Option<Rc<RunLock>>, quota_left: QuotaLeft) -> io::Result<Self> {
        Ok(Self { reserved: file.metadata()?.len(), file, lock, quota_left })
    }

    fn lock(&self) -> io::Result<&RunLock> {
        self.lock.as_deref().ok_or_else(|| io::ErrorKind::Unsupported.into())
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
        if let (Some(quota_left), Some(growth)) =
            (self.quota_left.get(), length.checked_sub(self.reserved))
        {
            self.quota_left.set(Some(quota_left.checked_sub(growth).ok_or_else(quota_error)?));
            self.reserved = length;
        }
        Ok(())
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        self.file.set_len(length)?;
        let freed = self.reserved.saturating_sub(length);
        self.quota_left.set(self.quota_left.get().map(|quota_left| quota_left + freed));
        self.reserved -= freed;
        Ok(())
    }

    fn replace(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.reserve(bytes.len() as u64)?;
        let lock = self.lock()?;
        write_atomically(&lock.path, bytes)?;
        // The lock is on the old file, which the new one has just replaced.
        lock.handle.replace(File::open(&lock.path)?);
        lock.acquire(LockMode::Exclusive)
            .map_err(|_| io::Error::other("another program has just opened it"))?;
        self.file = OpenOptions::new().read(true).write(true).open(&lock.path)?;
        Ok(())
    }

    fn database(&mut self) -> io::Result<Connection> {
        let path = &self.lock()?.path;
        journal::require_free_name(path)?;
        connect(path)
    }
}

impl RunLock {
    pub fn new(path: &Path) -> io::Result<Self> {
        let handle = RefCell::new(File::open(path)?);
        Ok(Self { path: path.into(), handle, is_exclusive: Cell::new(false) })
    }

    /// Readers share a file; a writer has it alone, until the run has closed it everywhere.
    pub fn acquire(&self, mode: LockMode) -> Result<(), OpenError> {
        // Elsewhere a lock would also shut out this run's other handles to the file.
        if !cfg!(unix) {
            return Ok(());
        }
        let handle = self.handle.borrow();
        let is_exclusive = mode == LockMode::Exclusive || self.is_exclusive.get();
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

impl Drop for RunLock {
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

/// A killed run leaves a journal beside an indexed file, and the file is whole only with it.
/// Reading the file plays the journal back.
pub(super) fn recover_database(path: &Path) {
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
