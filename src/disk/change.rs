//! Saving, copying, renaming and scratching. Whatever is replaced or removed is backed up first.

use std::fs::{self, TryLockError};
use std::io::{self, Read};
use std::path::Path;

use super::atomic::{Replacement, blame_folder, is_write_protected};
use super::backups::Backup;
use super::handle::recover_database;
use super::host_path::{open_plain, real_path, require_plain};
use super::{Backing, Disk, DiskError, Drive, FileLocation, name};

/// What to do when the new name is that of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overwrite {
    /// Give `DiskError::Exists`, so that the user can be asked.
    Refuse,
    Allow,
}

/// Where a renamed file was, and where it is now.
#[derive(Debug)]
pub struct Renamed {
    pub from: FileLocation,
    pub to: FileLocation,
}

/// A save that has taken all the room it needs. Dropping it leaves the disk as it was.
pub struct StagedSave<'a> {
    location: &'a FileLocation,
    /// `None` if the file has these bytes already.
    change: Option<StagedChange<'a>>,
}

struct StagedChange<'a> {
    replacement: Replacement,
    backup: Backup<'a>,
}

impl StagedSave<'_> {
    /// The file, unless it has these bytes already.
    pub fn changed_place(&self) -> Option<&FileLocation> {
        self.change.as_ref().map(|_| self.location)
    }

    pub fn commit(self) -> Result<(), DiskError> {
        let Some(StagedChange { replacement, backup }) = self.change else { return Ok(()) };
        backup
            .change(|| replacement.commit())
            .map_err(DiskError::being("saved", &self.location.name))
    }
}

impl Disk {
    /// Saves atomically, over any file that is there.
    pub fn save(&self, location: &FileLocation, bytes: &[u8]) -> Result<(), DiskError> {
        self.stage_save(location, bytes)?.commit()
    }

    /// Does the part of a save that is likely to fail, so that several can be made or none.
    pub fn stage_save<'a>(
        &'a self,
        location: &'a FileLocation,
        bytes: &[u8],
    ) -> Result<StagedSave<'a>, DiskError> {
        if location.path().is_some() && location.read().is_ok_and(|old| old == bytes) {
            return Ok(StagedSave { location, change: None });
        }
        self.stage(location, &mut &*bytes, bytes.len() as u64)
    }

    /// Gives the location of the copy. A new name without an extension takes that of a source file.
    pub fn copy(
        &self,
        from: &str,
        to: &str,
        overwrite: Overwrite,
    ) -> Result<FileLocation, DiskError> {
        let from = self.find(from)?;
        let to = self.destination(&from, to)?;
        require_vacant(&from, &to, overwrite)?;
        match &from.backing {
            Backing::ReadOnly(bytes) => {
                self.stage(&to, &mut &**bytes, bytes.len() as u64)?.commit()?
            }
            Backing::Host(path) => {
                let mut file = open_plain(path, &from.name)?;
                if let Err(TryLockError::WouldBlock) = file.try_lock_shared() {
                    return Err(DiskError::InUse(from.name));
                }
                recover_database(path);
                let size = file.metadata().map_err(DiskError::reading(&from.name))?.len();
                self.stage(&to, &mut file, size)?.commit()?;
            }
        }
        Ok(to)
    }

    pub fn rename_file(
        &self,
        from: &str,
        to: &str,
        overwrite: Overwrite,
    ) -> Result<Renamed, DiskError> {
        let from = self.find(from)?;
        let old = self.path_to_change(&from)?;
        let mut location = self.destination(&from, to)?;
        let spelt = name::last_part(&with_extension_of(&from, Drive::strip(to))).to_owned();
        if location == from && !old.ends_with(&spelt) && !spelt.is_empty() {
            location = self.place_at(old.with_file_name(spelt)); // Only the letter case changes.
        } else {
            require_vacant(&from, &location, overwrite)?;
        }
        let new = self.path_to_change(&location)?;
        let rename = || {
            fs::create_dir_all(new.parent().unwrap_or(&self.root))?;
            fs::rename(old, new)
        };
        self.with_backup(&location, || rename().map_err(blame_folder))
            .map_err(DiskError::being("renamed", &from.name))?;
        Ok(Renamed { from, to: location })
    }

    /// Removes a file, which `unscratch` can bring back, and says where it was.
    pub fn scratch(&self, name: &str) -> Result<FileLocation, DiskError> {
        let location = self.find(name)?;
        let path = self.path_to_change(&location)?;
        self.move_to_backups(&location, path)
            .map_err(DiskError::being("scratched", &location.name))?;
        Ok(location)
    }

    /// Finds what would refuse a change before any is made.
    pub fn require_writable(&self, location: &FileLocation) -> Result<(), DiskError> {
        let path = self.path_to_change(location)?;
        let is_protected = fs::metadata(path).is_ok_and(|file| is_write_protected(path, &file));
        let refusal = DiskError::being("saved", &location.name);
        if is_protected { Err(refusal(io::ErrorKind::PermissionDenied.into())) } else { Ok(()) }
    }

    /// The path of a file that is about to change, if it is writable, on the disk, and not open in
    /// a run.
    pub(super) fn path_to_change<'a>(
        &self,
        location: &'a FileLocation,
    ) -> Result<&'a Path, DiskError> {
        let path = location.path().ok_or_else(|| DiskError::ReadOnly(location.name.clone()))?;
        // The location may be from before a `mount`, but a link may also have been put there since.
        if path.starts_with(&self.root) {
            self.confine(path, &location.name)?;
        }
        require_plain(path, &location.name)?;
        if let Ok(file) = fs::File::open(path) {
            if let Err(TryLockError::WouldBlock) = file.try_lock() {
                return Err(DiskError::InUse(location.name.clone()));
            }
            recover_database(path);
            file.unlock().ok();
        }
        Ok(path)
    }

    fn stage<'a>(
        &'a self,
        location: &'a FileLocation,
        contents: &mut dyn Read,
        size: u64,
    ) -> Result<StagedSave<'a>, DiskError> {
        let path = self.path_to_change(location)?;
        let change = (self.require_quota(path, size))
            .and_then(|()| {
                Ok(StagedChange {
                    replacement: Replacement::stage(contents, path)?,
                    backup: self.back_up(location)?,
                })
            })
            .map_err(DiskError::being("saved", &location.name))?;
        Ok(StagedSave { location, change: Some(change) })
    }

    /// Where a copy of `from` goes: under the name `to`, or into it if it is a folder or drive 0.
    fn destination(&self, from: &FileLocation, to: &str) -> Result<FileLocation, DiskError> {
        let own_name = name::last_part(Drive::strip(&from.name));
        if to.contains('/') && Drive::parse(to) == Some(Drive::User) {
            return self.location_for(own_name);
        }
        if to.ends_with('/') || !to.is_empty() && self.host_path(to).is_ok_and(|to| to.is_dir()) {
            return self.location_for(&format!("{to}/{own_name}"));
        }
        self.location_for(&with_extension_of(from, to))
    }
}

/// The name `to`, with the extension of `from` if that is a source file and `to` has none.
fn with_extension_of(from: &FileLocation, to: &str) -> String {
    let rest = Drive::strip(to);
    let is_implied = name::is_source_name(&from.name) && !name::has_extension(rest);
    match from.name.rsplit_once('.') {
        Some((_, extension)) if is_implied && !rest.is_empty() => format!("{to}.{extension}"),
        _ => to.into(),
    }
}

fn require_vacant(
    from: &FileLocation,
    to: &FileLocation,
    overwrite: Overwrite,
) -> Result<(), DiskError> {
    if from.path().and_then(real_path) == to.path().and_then(real_path) {
        Err(DiskError::SameFile(from.name.clone(), to.name.clone()))
    } else if overwrite == Overwrite::Refuse && to.exists() {
        Err(DiskError::Exists(to.name.clone()))
    } else {
        Ok(())
    }
}
