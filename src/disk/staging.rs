//! The temporary file that a save fills before it takes the real one's place.
//!
//! Its process holds a lock on it, so one that nobody has locked was left by a kill. A process
//! removes those from a folder before it first saves there.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use tempfile::NamedTempFile;

const PREFIX: &str = ".saving-";

/// How many letters and digits follow the prefix.
const RANDOM_LENGTH: usize = 6;

/// An empty file in `folder`, which is removed when it is dropped.
pub(super) fn create(folder: &Path) -> io::Result<NamedTempFile> {
    /// Reading a folder for each of its files would make `fmt *.cob` take quadratic time.
    static SWEPT: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    if SWEPT.lock().is_ok_and(|mut swept| swept.insert(folder.into())) {
        remove_leftovers(folder, PREFIX);
    }
    tempfile::Builder::new().prefix(PREFIX).rand_bytes(RANDOM_LENGTH).make_in(folder, |path| {
        let file = File::options().read(true).write(true).create_new(true).open(path)?;
        // Where there are no locks, nothing is taken for a leftover either.
        file.lock().ok();
        // Another process may have removed it before it was locked. This error gets a new name.
        if path.exists() { Ok(file) } else { Err(io::ErrorKind::AlreadyExists.into()) }
    })
}

/// Renames the file to `path`, and waits until the host has stored the new name.
pub(super) fn persist(staged: NamedTempFile, path: &Path) -> io::Result<File> {
    let file = staged.persist(path)?;
    // Closing is not enough while a process that is being started holds a copy of the handle.
    file.unlock().ok();
    sync_folder_of(path);
    Ok(file)
}

/// Gives no error, since the change is made by now and not every system can sync a folder.
pub(super) fn sync_folder_of(path: &Path) {
    if let Some(folder) = path.parent() {
        File::open(folder).and_then(|folder| folder.sync_all()).ok();
    }
}

/// One that cannot be removed does no harm, and is left for someone who can.
pub(super) fn remove_leftovers(folder: &Path, prefix: &str) {
    let is_random = |rest: &str| {
        rest.len() == RANDOM_LENGTH && rest.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name();
        if name.to_str().and_then(|name| name.strip_prefix(prefix)).is_some_and(is_random)
            && entry.file_type().is_ok_and(|kind| kind.is_file())
            && let Ok(file) = File::open(entry.path())
            && file.try_lock().is_ok()
        {
            fs::remove_file(entry.path()).ok();
            file.unlock().ok();
        }
    }
}
