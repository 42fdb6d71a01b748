//! Writing a host file so that a crash leaves it whole, and keeping other processes out meanwhile.
//!
//! The new bytes go to a temporary file in the same folder, which is synced and then renamed over
//! the old one. Staging and committing are separate steps, so that a save of several files can fail
//! before any has changed. A file with hard links is the exception: see
//! `Replacement::write_in_place`.

use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::host_path::real_path;
use super::staging;
use crate::cobol::files::describe_io_error;

/// Ends the name of the whole new text, beside a file that is being written in place.
const WHOLE_TEXT_SUFFIX: &str = ".superpet-new";

/// Puts `bytes` in the file at `path`, creating its folders, and returns when they are on the
/// disk. The file keeps its permissions and its links. After a failure it is as it was.
pub fn write_atomically(path: &Path, bytes: impl AsRef<[u8]>) -> io::Result<()> {
    Replacement::stage(&mut bytes.as_ref(), path)?.commit()
}

/// The new bytes of a file, stored beside it. Dropping this leaves the file as it was.
pub(super) struct Replacement {
    staged: NamedTempFile,
    /// With no link in it.
    path: PathBuf,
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

impl Replacement {
    pub fn stage(contents: &mut dyn Read, path: &Path) -> io::Result<Self> {
        let path = real_path(path).ok_or_else(|| io::Error::other("its links lead nowhere"))?;
        let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
        let old = fs::metadata(&path).ok();
        if old.as_ref().is_some_and(|old| is_write_protected(&path, old)) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let staged = fs::create_dir_all(folder).and_then(|()| staging::create(folder));
        let mut staged = staged.map_err(blame_folder)?;
        if let Some(old) = &old {
            keep_owner(old, staged.as_file());
            staged.as_file().set_permissions(old.permissions())?;
        }
        io::copy(contents, staged.as_file_mut())?;
        staged.as_file().sync_all()?;
        Ok(Self { staged, path })
    }

    pub fn commit(self) -> io::Result<()> {
        if fs::metadata(&self.path).is_ok_and(|old| has_other_names(&old)) {
            return self.write_in_place();
        }
        staging::persist(self.staged, &self.path).map(drop)
    }

    /// A rename would separate a file from its hard links. Writing in place is not atomic, so a
    /// failure puts the old bytes back, and until the file is whole the new ones are in a file that
    /// the user can see.
    fn write_in_place(self) -> io::Result<()> {
        let mut file = OpenOptions::new().read(true).write(true).open(&self.path)?;
        let mut old = staging::create(self.path.parent().ok_or(io::ErrorKind::IsADirectory)?)?;
        io::copy(&mut file, old.as_file_mut())?;
        let mut whole_text = self.path.into_os_string();
        whole_text.push(WHOLE_TEXT_SUFFIX);
        let whole_text = PathBuf::from(whole_text);
        let mut new = staging::persist(self.staged, &whole_text)?;
        let written = overwrite(&mut file, &mut new);
        if let Err(error) = &written
            && overwrite(&mut file, old.as_file_mut()).is_err()
        {
            let reason = describe_io_error(error);
            let name = whole_text.file_name().unwrap_or_default();
            return Err(io::Error::other(format!(
                "{reason}, and it may be half written; all of the new text is in `{}`",
                name.display()
            )));
        }
        fs::remove_file(whole_text).ok();
        written
    }
}

/// For an error in adding or removing a name, which the file's own permissions do not govern.
pub(super) fn blame_folder(error: io::Error) -> io::Error {
    if error.kind() != io::ErrorKind::PermissionDenied {
        return error;
    }
    io::Error::new(error.kind(), "its folder is write-protected, or belongs to someone else")
}

/// A rename asks only the folder's permission, so the file's is asked here.
pub(super) fn is_write_protected(path: &Path, file: &Metadata) -> bool {
    let is_refused = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    file.permissions().readonly()
        || file.is_file() && OpenOptions::new().write(true).open(path).is_err_and(is_refused)
}

fn overwrite(file: &mut File, contents: &mut File) -> io::Result<()> {
    file.rewind()?;
    contents.rewind()?;
    let length = io::copy(contents, file)?;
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
pub(super) fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
pub(super) fn has_other_names(_: &Metadata) -> bool {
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
