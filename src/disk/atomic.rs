//! Writing a host file so that a crash leaves it whole, and keeping other processes out meanwhile.

use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::io::{self, Read, Seek};
use std::path::Path;

use super::find::real_path;

/// Puts `bytes` in the file at `path`, creating its folders, and returns when they are on the
/// disk. The file keeps its permissions and its links. After a failure it is as it was.
pub fn write_atomically(path: &Path, bytes: impl AsRef<[u8]>) -> io::Result<()> {
    copy_atomically(&mut bytes.as_ref(), path)
}

/// Keeps other processes that ask for the same lock out, until it is dropped or its process ends.
#[derive(Debug)]
pub struct Lock {
    file: File,
}

impl Lock {
    /// Waits for the lock on the file at `path`, which is created if need be. Lock a file kept for
    /// the purpose: one that is replaced by `write_atomically` loses its lock.
    pub fn wait(path: &Path) -> io::Result<Self> {
        let file = lock_file(path)?;
        file.lock()?;
        Ok(Self { file })
    }

    /// The same without waiting: `None` if the lock is held.
    pub fn try_take(path: &Path) -> io::Result<Option<Self>> {
        let file = lock_file(path)?;
        match file.try_lock() {
            Ok(()) => Ok(Some(Self { file })),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(error)) => Err(error),
        }
    }
}

impl Drop for Lock {
    /// Closing is not enough while a process that is being started holds a copy of the handle.
    fn drop(&mut self) {
        self.file.unlock().ok();
    }
}

pub(super) fn copy_atomically(contents: &mut dyn Read, path: &Path) -> io::Result<()> {
    let path = real_path(path).ok_or_else(|| io::Error::other("its links lead nowhere"))?;
    let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let create = |path: &Path| File::create_new(path);
    let mut new = tempfile::Builder::new().prefix(".saving-").make_in(folder, create)?;
    if let Some(old) = &old {
        keep_owner(old, new.as_file());
        new.as_file().set_permissions(old.permissions())?;
    }
    io::copy(contents, new.as_file_mut())?;
    new.as_file().sync_all()?;
    if old.as_ref().is_some_and(has_other_names) {
        return write_through(new.as_file_mut(), &path);
    }
    new.persist(&path)?;
    // The new bytes are in place by now, and not every system can sync a folder.
    File::open(folder).and_then(|folder| folder.sync_all()).ok();
    Ok(())
}

/// A rename would part a file from its hard links, so such a file is written in place. The whole
/// new text is beside it until that is done, which also proves that there is room.
fn write_through(new: &mut File, path: &Path) -> io::Result<()> {
    let mut file = OpenOptions::new().write(true).open(path)?;
    new.rewind()?;
    let length = io::copy(new, &mut file)?;
    file.set_len(length)?;
    file.sync_all()
}

fn lock_file(path: &Path) -> io::Result<File> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    OpenOptions::new().append(true).create(true).open(path)
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}

/// As far as the user may: only root can give a file away.
#[cfg(unix)]
fn keep_owner(old: &Metadata, new: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};
    fchown(new, Some(old.uid()), Some(old.gid())).or(fchown(new, None, Some(old.gid()))).ok();
}

#[cfg(not(unix))]
fn keep_owner(_: &Metadata, _: &File) {}
