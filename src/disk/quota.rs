//! The limit on the bytes that drive 0 may hold, which keeps a runaway program from filling the
//! host.
//!
//! The folder is measured once when a run starts, and the run's files then draw on what is left as
//! they grow. A save measures it afresh.

use std::cell::Cell;
use std::fs;
use std::io;
use std::path::Path;
use std::rc::Rc;

use super::Disk;
use super::name::is_backup_name;

/// The least that a file is charged, so that a run cannot make empty files without end.
pub(super) const MIN_FILE_CHARGE: u64 = 256;

/// The bytes that a run may still add to the disk, or `None` without a quota.
pub(super) type QuotaLeft = Rc<Cell<Option<u64>>>;

impl Disk {
    /// How many more bytes the quota allows. Backups do not count.
    pub(super) fn quota_left(&self) -> Option<u64> {
        let quota = self.quota?;
        let mut used = 0;
        let mut folders = vec![self.root.clone()];
        while let Some(folder) = folders.pop() {
            for file in fs::read_dir(folder).into_iter().flatten().flatten() {
                match file.metadata() {
                    _ if is_backup_name(&file.file_name().to_string_lossy()) => {}
                    Ok(found) if found.is_dir() => folders.push(file.path()),
                    Ok(found) => used += found.len().max(MIN_FILE_CHARGE),
                    Err(_) => {}
                }
            }
        }
        Some(quota.saturating_sub(used))
    }

    /// Refuses to make the file at `path` `size` bytes long, if the quota has no room for that.
    pub(super) fn require_quota(&self, path: &Path, size: u64) -> io::Result<()> {
        let growth = size.saturating_sub(fs::metadata(path).map_or(0, |old| old.len()));
        if self.quota_left().is_some_and(|quota_left| growth > quota_left) {
            Err(quota_error())
        } else {
            Ok(())
        }
    }
}

pub(super) fn quota_error() -> io::Error {
    io::Error::new(io::ErrorKind::QuotaExceeded, "the disk is full: its quota is used up")
}
