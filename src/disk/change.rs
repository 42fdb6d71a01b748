//! Saving, copying, renaming and scratching. Whatever is replaced or removed goes to the attic.

use std::fs::{self, TryLockError};
use std::io::{self, Read};
use std::path::Path;

use super::atomic::{Replacement, blame_folder, is_write_protected};
use super::backups::{Backup, is_attic_name};
use super::find::real_path;
use super::handle::{quota_error, settle_database};
use super::{Content, Disk, DiskError, Drive, FileLocation, name};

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
    place: &'a FileLocation,
    /// `None` if the file has these bytes already.
    change: Option<(Replacement, Backup<'a>)>,
}

impl StagedSave<'_> {
    /// The file, unless it has these bytes already.
    pub fn changed_place(&self) -> Option<&FileLocation> {
        self.change.as_ref().map(|_| self.place)
    }

    pub fn commit(self) -> Result<(), DiskError> {
        let Some((replacement, backup)) = self.change else { return Ok(()) };
        backup.change(|| replacement.commit()).map_err(DiskError::being("saved", &self.place.name))
    }
}

impl Disk {
    /// Saves atomically, over any file that is there.
    pub fn save(&self, place: &FileLocation, bytes: &[u8]) -> Result<(), DiskError> {
        self.stage_save(place, bytes)?.commit()
    }

    /// Does the part of a save that is likely to fail, so that several can be made or none.
    pub fn stage_save<'a>(
        &'a self,
        place: &'a FileLocation,
        bytes: &[u8],
    ) -> Result<StagedSave<'a>, DiskError> {
        if place.path().is_some() && place.read().is_ok_and(|old| old == bytes) {
            return Ok(StagedSave { place, change: None });
        }
        self.stage(place, &mut &*bytes, bytes.len() as u64)
    }

    /// Gives the copy. A new name without an extension takes that of a source file.
    pub fn copy(
        &self,
        from: &str,
        to: &str,
        overwrite: Overwrite,
    ) -> Result<FileLocation, DiskError> {
        let from = self.find(from)?;
        let to = self.new_place(&from, to)?;
        require_vacant(&from, &to, overwrite)?;
        match &from.content {
            Content::ReadOnly(bytes) => {
                self.stage(&to, &mut &**bytes, bytes.len() as u64)?.commit()?
            }
            Content::Host(path) => {
                let mut file = super::open_plain(path, &from.name)?;
                if let Err(TryLockError::WouldBlock) = file.try_lock_shared() {
                    return Err(DiskError::InUse(from.name));
                }
                settle_database(path);
                let size = file.metadata().map_err(DiskError::reading(&from.name))?.len();
                self.stage(&to, &mut file, size)?.commit()?;
            }
        }
        Ok(to)
    }

    // BRIDGE Disk::rename -> Disk::rename_file, which gives Renamed { from, to }
    pub fn rename(
        &self,
        from: &str,
        to: &str,
        overwrite: Overwrite,
    ) -> Result<(FileLocation, FileLocation), DiskError> {
        self.rename_file(from, to, overwrite).map(|Renamed { from, to }| (from, to))
    }

    pub fn rename_file(
        &self,
        from: &str,
        to: &str,
        overwrite: Overwrite,
    ) -> Result<Renamed, DiskError> {
        let from = self.find(from)?;
        let old = self.claim(&from)?;
        let mut place = self.new_place(&from, to)?;
        let spelt = name::last_part(&with_extension_of(&from, Drive::split(to).1)).to_owned();
        if place == from && !old.ends_with(&spelt) && !spelt.is_empty() {
            place = self.place_at(old.with_file_name(spelt)); // Only the letter case changes.
        } else {
            require_vacant(&from, &place, overwrite)?;
        }
        let new = self.claim(&place)?;
        let rename = || {
            fs::create_dir_all(new.parent().unwrap_or(&self.root))?;
            fs::rename(old, new)
        };
        self.keeping_version(&place, || rename().map_err(blame_folder))
            .map_err(DiskError::being("renamed", &from.name))?;
        Ok(Renamed { from, to: place })
    }

    /// Removes a file, which `unscratch` can bring back, and gives its place.
    pub fn scratch(&self, name: &str) -> Result<FileLocation, DiskError> {
        let place = self.find(name)?;
        let path = self.claim(&place)?;
        self.move_to_attic(&place, path).map_err(DiskError::being("scratched", &place.name))?;
        Ok(place)
    }

    /// Finds what would refuse a change before any is made.
    pub fn require_writable(&self, place: &FileLocation) -> Result<(), DiskError> {
        let path = self.claim(place)?;
        let is_protected = fs::metadata(path).is_ok_and(|file| is_write_protected(path, &file));
        let refusal = DiskError::being("saved", &place.name);
        if is_protected { Err(refusal(io::ErrorKind::PermissionDenied.into())) } else { Ok(()) }
    }

    /// The path of a file that is about to change, if it may and no program has it open.
    pub(super) fn claim<'a>(&self, place: &'a FileLocation) -> Result<&'a Path, DiskError> {
        let path = place.path().ok_or_else(|| DiskError::ReadOnly(place.name.clone()))?;
        // The place may be from before a `mount`, but a link may also have been put there since.
        if path.starts_with(&self.root) {
            self.confine(path, &place.name)?;
        }
        super::require_plain(path, &place.name)?;
        if let Ok(file) = fs::File::open(path) {
            if let Err(TryLockError::WouldBlock) = file.try_lock() {
                return Err(DiskError::InUse(place.name.clone()));
            }
            settle_database(path);
            file.unlock().ok();
        }
        Ok(path)
    }

    /// How many more bytes the quota allows. The attic does not count.
    pub(super) fn room(&self) -> Option<u64> {
        /// So that a run cannot make empty files without end.
        const LEAST_CHARGE: u64 = 256;
        let quota = self.quota?;
        let mut used = 0;
        let mut folders = vec![self.root.clone()];
        while let Some(folder) = folders.pop() {
            for file in fs::read_dir(folder).into_iter().flatten().flatten() {
                match file.metadata() {
                    _ if is_attic_name(&file.file_name().to_string_lossy()) => {}
                    Ok(found) if found.is_dir() => folders.push(file.path()),
                    Ok(found) => used += found.len().max(LEAST_CHARGE),
                    Err(_) => {}
                }
            }
        }
        Some(quota.saturating_sub(used))
    }

    pub(super) fn require_room(&self, path: &Path, size: u64) -> io::Result<()> {
        let growth = size.saturating_sub(fs::metadata(path).map_or(0, |old| old.len()));
        if self.room().is_some_and(|room| growth > room) { Err(quota_error()) } else { Ok(()) }
    }

    fn stage<'a>(
        &'a self,
        place: &'a FileLocation,
        contents: &mut dyn Read,
        size: u64,
    ) -> Result<StagedSave<'a>, DiskError> {
        let path = self.claim(place)?;
        let change = (self.require_room(path, size))
            .and_then(|()| Ok((Replacement::stage(contents, path)?, self.back_up(place)?)))
            .map_err(DiskError::being("saved", &place.name))?;
        Ok(StagedSave { place, change: Some(change) })
    }

    /// Where a copy of `from` goes: under the name `to`, or into it if it is a folder or drive 0.
    fn new_place(&self, from: &FileLocation, to: &str) -> Result<FileLocation, DiskError> {
        let own_name = name::last_part(Drive::split(&from.name).1);
        if to.contains('/') && Drive::parse(to) == Some(Drive::User) {
            return self.place_for(own_name);
        }
        if to.ends_with('/') || !to.is_empty() && self.host_path(to).is_ok_and(|to| to.is_dir()) {
            return self.place_for(&format!("{to}/{own_name}"));
        }
        self.place_for(&with_extension_of(from, to))
    }
}

fn with_extension_of(from: &FileLocation, to: &str) -> String {
    let rest = Drive::split(to).1;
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
