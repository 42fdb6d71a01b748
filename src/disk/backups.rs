//! Earlier versions of files, kept in a hidden folder of drive 0.
//!
//! Whatever a command replaces or removes is kept first, so that `unscratch` can bring it back.
//! `.superpet/NAME/1`, `2` and so on are the versions of the file `NAME`, the newest last, and the
//! oldest are dropped beyond `VERSIONS_KEPT`.
//!
//! Scratching is how a user frees a full disk, so it must need no space: the file is moved and not
//! copied. If the disk is too full even for the folder, the file is *parked* on drive 0 as
//! `.superpet-scratched-NAME`, which counts as its newest version until it can be moved in.
//!
//! The data files that a program writes under their own names are not backed up.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::atomic::{Replacement, blame_folder, has_other_names};
use super::find::{choose, spellings};
use super::host_path::real_path;
use super::name::{BACKUP_FOLDER, PARKED_PREFIX};
use super::{Backing, Disk, DiskError, Drive, FileLocation, staging};
use crate::cobol::files::describe_io_error;

const VERSIONS_KEPT: usize = 10;

/// Older versions of superpet began the name of a half-written backup so, and a kill may have left
/// one.
const OLD_STAGING_PREFIX: &str = ".tmp";

/// The copy of a file that is about to change. It is removed again if the file does not change, or
/// a few failed saves would crowd out every real version.
pub(super) struct Backup<'a> {
    disk: &'a Disk,
    location: &'a FileLocation,
    /// `None` if there was no file.
    copy: Option<PathBuf>,
}

impl Backup<'_> {
    /// Makes the change, and if it succeeds keeps the copy.
    pub fn change(mut self, change: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
        change()?;
        if self.copy.take().is_some() {
            self.disk.prune(&self.location.name);
        }
        Ok(())
    }
}

impl Drop for Backup<'_> {
    fn drop(&mut self) {
        if let (Some(copy), Some(path)) = (&self.copy, self.location.path())
            && fs::read(path).is_ok_and(|now| fs::read(copy).is_ok_and(|old| old == now))
        {
            fs::remove_file(copy).ok();
        }
    }
}

struct NewestVersion {
    /// Where the file is, or was.
    original: FileLocation,
    version: PathBuf,
}

impl Disk {
    /// Brings back a scratched file. If the file is there, it changes places with its previous
    /// version, so doing this twice changes nothing.
    pub fn unscratch(&self, name: &str) -> Result<FileLocation, DiskError> {
        let NewestVersion { original: location, version } = self.newest_version(name)?;
        let path = self.path_to_change(&location)?;
        let restore = || {
            self.require_quota(path, version.metadata()?.len())?;
            if path.symlink_metadata().is_err() && move_file(&version, path).is_ok() {
                return Ok(());
            }
            let mut old = File::open(&version)?;
            let permissions = old.metadata()?.permissions();
            let is_scratched = !path.exists();
            let replacement = Replacement::stage(&mut old, path)?;
            let version = self
                .unpark(&location.name)
                .map_err(blame_backup_folder)?
                .unwrap_or(version.clone());
            self.with_backup(&location, || {
                replacement.commit()?;
                // The file is back by now, and must not be reported as if it were not.
                if is_scratched {
                    fs::set_permissions(path, permissions).ok();
                }
                fs::remove_file(version).ok();
                Ok(())
            })
        };
        restore().map_err(DiskError::being("brought back", name))?;
        Ok(location)
    }

    /// What `unscratch` would bring back for this very file, and not for one of a like name.
    pub fn previous_version(&self, location: &FileLocation) -> Result<FileLocation, DiskError> {
        let name = location.name.clone();
        match self.newest_version(&name) {
            Ok(NewestVersion { original, version }) if original.is_same_as(location) => {
                Ok(FileLocation { name, backing: Backing::Host(version) })
            }
            _ => Err(DiskError::NothingKept(name)),
        }
    }

    /// The names of the files that are gone from the disk and can be brought back.
    pub fn scratched(&self) -> Vec<String> {
        let mut names = self.kept_names();
        names.retain(|name| !self.root.join(name).exists());
        names
    }

    /// Backs up a file, if it exists, and lets `change` replace it.
    pub(super) fn with_backup(
        &self,
        location: &FileLocation,
        change: impl FnOnce() -> io::Result<()>,
    ) -> io::Result<()> {
        self.back_up(location)?.change(change)
    }

    pub(super) fn back_up<'a>(&'a self, location: &'a FileLocation) -> io::Result<Backup<'a>> {
        let copy_of = |path| {
            self.copy_to_backups(&mut File::open(path)?, &location.name)
                .map_err(blame_backup_folder)
        };
        let copy = location.path().filter(|path| path.is_file()).map(copy_of).transpose()?;
        Ok(Backup { disk: self, location, copy })
    }

    /// Takes the file at `path` off the disk, and keeps it.
    pub(super) fn move_to_backups(&self, location: &FileLocation, path: &Path) -> io::Result<()> {
        let by_copy = || self.with_backup(location, || fs::remove_file(path).map_err(blame_folder));
        // A version must not change afterwards through some other name, if that can be helped.
        let found = path.symlink_metadata()?;
        if found.is_symlink() || has_other_names(&found) {
            match by_copy() {
                Err(error) if is_full(&error) && found.is_file() => {}
                copied => return copied,
            }
        }
        let moved = self
            .next_version(&location.name)
            .map_err(blame_backup_folder)
            .and_then(|version| move_file(path, &version));
        match moved {
            Ok(()) => self.prune(&location.name),
            Err(error) if is_full(&error) && !self.parked(&location.name).exists() => {
                move_file(path, &self.parked(&location.name))?;
            }
            // The file may be on another device. If not, this finds out which folder refuses.
            Err(_) => by_copy()?,
        }
        Ok(())
    }

    fn copy_to_backups(&self, file: &mut File, name: &str) -> io::Result<PathBuf> {
        let version = self.next_version(name)?;
        let mut copy = staging::create(&self.root.join(BACKUP_FOLDER))?;
        copy.as_file().set_permissions(file.metadata()?.permissions())?;
        io::copy(file, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        staging::persist(copy, &version)?;
        Ok(version)
    }

    /// Where the next version of a file goes.
    fn next_version(&self, name: &str) -> io::Result<PathBuf> {
        self.unpark(name)?;
        self.unused_version_path(name)
    }

    /// Moves the parked version, if there is one, to the file's folder of versions, and gives its
    /// new path.
    fn unpark(&self, name: &str) -> io::Result<Option<PathBuf>> {
        let parked = self.parked(name);
        if !is_plain_file(&parked) {
            return Ok(None);
        }
        let version = self.unused_version_path(name)?;
        move_file(&parked, &version)?;
        Ok(Some(version))
    }

    /// Creates the file's folder of versions, and gives the path for the next one.
    fn unused_version_path(&self, name: &str) -> io::Result<PathBuf> {
        let backups = self.root.join(BACKUP_FOLDER);
        let versions_folder = self.versions_folder(name)?;
        if backups.exists() && !backups.is_dir() {
            return Err(io::Error::other("it is not a folder"));
        }
        fs::create_dir_all(&versions_folder)?;
        let ignore_all = backups.join(".gitignore");
        if !ignore_all.symlink_metadata().is_ok_and(|file| file.len() > 0) {
            fs::write(ignore_all, "*\n").ok(); // A full disk must not stop a scratch.
        }
        let number =
            versions(&versions_folder).last().map_or(1, |last| last.number.saturating_add(1));
        Ok(versions_folder.join(number.to_string()))
    }

    /// Removes all but the newest versions of a file.
    fn prune(&self, name: &str) {
        let Ok(versions_folder) = self.versions_folder(name) else { return };
        for old in versions(&versions_folder).iter().rev().skip(VERSIONS_KEPT) {
            fs::remove_file(&old.path).ok();
        }
        staging::remove_leftovers(&versions_folder, OLD_STAGING_PREFIX);
    }

    fn newest_version(&self, name: &str) -> Result<NewestVersion, DiskError> {
        let kept = self.kept_names();
        for spelling in spellings(Drive::strip(name)) {
            let names = kept.iter().map(|name| (name.as_str(), ()));
            if let Some((found, ())) = choose(names, &spelling)?
                && let Some(version) = self.newest_of(found)
            {
                return Ok(NewestVersion { original: self.location_for(found)?, version });
            }
        }
        Err(DiskError::NothingKept(name.into()))
    }

    fn newest_of(&self, name: &str) -> Option<PathBuf> {
        let parked = Some(self.parked(name)).filter(|parked| is_plain_file(parked));
        parked.or_else(|| Some(versions(&self.versions_folder(name).ok()?).pop()?.path))
    }

    /// The names of all the files that have a backup.
    fn kept_names(&self) -> Vec<String> {
        let names_in = |folder: &Path| {
            let files = fs::read_dir(folder).into_iter().flatten().flatten();
            files.filter_map(|file| file.file_name().into_string().ok())
        };
        let parked = names_in(&self.root)
            .filter_map(|name| name.strip_prefix(PARKED_PREFIX).map(str::to_owned));
        let names = names_in(&self.root.join(BACKUP_FOLDER)).chain(parked);
        let mut names: Vec<_> =
            names.map(|name| name.replace("%2F", "/").replace("%25", "%")).collect();
        names.retain(|name| self.newest_of(name).is_some());
        names.sort();
        names.dedup();
        names
    }

    /// The folder for the versions of one file. No link may stand in for it.
    fn versions_folder(&self, name: &str) -> io::Result<PathBuf> {
        let versions_folder = self.root.join(BACKUP_FOLDER).join(escaped(name));
        if real_path(&versions_folder).as_ref() != Some(&versions_folder) {
            return Err(io::Error::other("it is a link"));
        }
        Ok(versions_folder)
    }

    fn parked(&self, name: &str) -> PathBuf {
        self.root.join(format!("{PARKED_PREFIX}{}", escaped(name)))
    }
}

/// A name with its folders, as the name of one file.
fn escaped(name: &str) -> String {
    name.replace('%', "%25").replace('/', "%2F")
}

fn move_file(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)?;
    staging::sync_folder_of(to);
    Ok(())
}

fn is_plain_file(path: &Path) -> bool {
    path.symlink_metadata().is_ok_and(|file| file.is_file())
}

fn is_full(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge
    )
}

/// Says that the fault is with the backup folder, and not with the user's file.
fn blame_backup_folder(error: io::Error) -> io::Error {
    let reason = describe_io_error(&error);
    io::Error::new(
        error.kind(),
        format!("`{BACKUP_FOLDER}`, which keeps its old version, cannot be written: {reason}"),
    )
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NumberedVersion {
    number: u64,
    path: PathBuf,
}

/// The oldest first.
fn versions(versions_folder: &Path) -> Vec<NumberedVersion> {
    let files = fs::read_dir(versions_folder).into_iter().flatten().flatten();
    let mut versions: Vec<_> = files
        .filter(|file| file.file_type().is_ok_and(|kind| kind.is_file()))
        .filter_map(|file| {
            Some(NumberedVersion {
                number: file.file_name().to_str()?.parse().ok()?,
                path: file.path(),
            })
        })
        .collect();
    versions.sort();
    versions
}
