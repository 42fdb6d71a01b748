//! Earlier versions of files, kept in a hidden folder of drive 0.
//!
//! `.superpet/NAME/1`, `2` and so on are the versions of the file `NAME`, the newest last. A
//! scratched file is moved there, which takes no room. If the disk is too full even for its folder,
//! it is parked on drive 0 as `.superpet-scratched-NAME`, which counts as its newest version.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::atomic::{Replacement, blame_folder, has_other_names};
use super::find::{choose, real_path, spellings};
use super::{Content, Disk, DiskError, Drive, FileLocation, staging};
use crate::cobol::files::describe_io_error;

const ATTIC: &str = ".superpet";
const PARKED: &str = ".superpet-scratched-";

const VERSIONS_KEPT: usize = 10;

/// How the first release began the name of a version that it was still writing.
const UNFINISHED: &str = ".tmp";

/// The attic's copy of a file that is about to change. It goes again if the file does not, or a few
/// failed saves would crowd out every real version.
pub(super) struct Backup<'a> {
    disk: &'a Disk,
    place: &'a FileLocation,
    /// `None` if there was no file.
    copy: Option<PathBuf>,
}

impl Backup<'_> {
    pub fn change(mut self, change: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
        change()?;
        if self.copy.take().is_some() {
            self.disk.prune(&self.place.name);
        }
        Ok(())
    }
}

impl Drop for Backup<'_> {
    fn drop(&mut self) {
        if let (Some(copy), Some(path)) = (&self.copy, self.place.path())
            && fs::read(path).is_ok_and(|now| fs::read(copy).is_ok_and(|old| old == now))
        {
            fs::remove_file(copy).ok();
        }
    }
}

/// Whether a file or folder of this name is the attic's, and not the user's.
pub(super) fn is_attic_name(name: &str) -> bool {
    name.eq_ignore_ascii_case(ATTIC) || name.to_ascii_lowercase().starts_with(PARKED)
}

impl Disk {
    /// Brings back a scratched file. If the file is there, it changes places with its previous
    /// version, so doing this twice changes nothing.
    pub fn unscratch(&self, name: &str) -> Result<FileLocation, DiskError> {
        let (place, version) = self.newest_version(name)?;
        let path = self.claim(&place)?;
        let restore = || {
            self.require_room(path, version.metadata()?.len())?;
            if path.symlink_metadata().is_err() && move_file(&version, path).is_ok() {
                return Ok(());
            }
            let mut old = File::open(&version)?;
            let permissions = old.metadata()?.permissions();
            let is_scratched = !path.exists();
            let replacement = Replacement::stage(&mut old, path)?;
            let version = self.unpark(&place.name).map_err(blame_attic)?.unwrap_or(version.clone());
            self.keeping_version(&place, || {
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
        Ok(place)
    }

    /// What `unscratch` would bring back for this very file, and not for one of a like name.
    pub fn previous_version(&self, place: &FileLocation) -> Result<FileLocation, DiskError> {
        let name = place.name.clone();
        match self.newest_version(&name) {
            Ok((owner, version)) if owner.is_same_as(place) => {
                Ok(FileLocation { name, content: Content::Host(version) })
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

    /// Copies a file, if it exists, to the attic, and lets `change` replace it.
    pub(super) fn keeping_version(
        &self,
        place: &FileLocation,
        change: impl FnOnce() -> io::Result<()>,
    ) -> io::Result<()> {
        self.back_up(place)?.change(change)
    }

    pub(super) fn back_up<'a>(&'a self, place: &'a FileLocation) -> io::Result<Backup<'a>> {
        let copy_of =
            |path| self.copy_to_shelf(&mut File::open(path)?, &place.name).map_err(blame_attic);
        let copy = place.path().filter(|path| path.is_file()).map(copy_of).transpose()?;
        Ok(Backup { disk: self, place, copy })
    }

    /// Takes the file at `path` off the disk, and keeps it.
    pub(super) fn move_to_attic(&self, place: &FileLocation, path: &Path) -> io::Result<()> {
        let by_copy =
            || self.keeping_version(place, || fs::remove_file(path).map_err(blame_folder));
        // A version must not change afterwards through some other name, if that can be helped.
        let found = path.symlink_metadata()?;
        if found.is_symlink() || has_other_names(&found) {
            match by_copy() {
                Err(error) if is_full(&error) && found.is_file() => {}
                copied => return copied,
            }
        }
        let moved = self
            .next_version(&place.name)
            .map_err(blame_attic)
            .and_then(|version| move_file(path, &version));
        match moved {
            Ok(()) => self.prune(&place.name),
            Err(error) if is_full(&error) && !self.parked(&place.name).exists() => {
                move_file(path, &self.parked(&place.name))?;
            }
            // The file may be on another device. If not, this finds out which folder refuses.
            Err(_) => by_copy()?,
        }
        Ok(())
    }

    fn copy_to_shelf(&self, file: &mut File, name: &str) -> io::Result<PathBuf> {
        let version = self.next_version(name)?;
        let mut copy = staging::create(&self.root.join(ATTIC))?;
        copy.as_file().set_permissions(file.metadata()?.permissions())?;
        io::copy(file, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        staging::persist(copy, &version)?;
        Ok(version)
    }

    /// Where the next version of a file goes.
    fn next_version(&self, name: &str) -> io::Result<PathBuf> {
        self.unpark(name)?;
        self.free_place(name)
    }

    /// Moves the parked version, if there is one, to its shelf, and gives its new path.
    fn unpark(&self, name: &str) -> io::Result<Option<PathBuf>> {
        let parked = self.parked(name);
        if !is_plain_file(&parked) {
            return Ok(None);
        }
        let version = self.free_place(name)?;
        move_file(&parked, &version)?;
        Ok(Some(version))
    }

    /// Makes the shelf ready, and gives the path that follows its versions.
    fn free_place(&self, name: &str) -> io::Result<PathBuf> {
        let (backups, shelf) = (self.root.join(ATTIC), self.shelf(name)?);
        if backups.exists() && !backups.is_dir() {
            return Err(io::Error::other("it is not a folder"));
        }
        fs::create_dir_all(&shelf)?;
        let ignore_all = backups.join(".gitignore");
        if !ignore_all.symlink_metadata().is_ok_and(|file| file.len() > 0) {
            fs::write(ignore_all, "*\n").ok(); // A full disk must not stop a scratch.
        }
        let number = versions(&shelf).last().map_or(1, |(number, _)| number.saturating_add(1));
        Ok(shelf.join(number.to_string()))
    }

    fn prune(&self, name: &str) {
        let Ok(shelf) = self.shelf(name) else { return };
        for (_, old) in versions(&shelf).iter().rev().skip(VERSIONS_KEPT) {
            fs::remove_file(old).ok();
        }
        staging::remove_leftovers(&shelf, UNFINISHED);
    }

    fn newest_version(&self, name: &str) -> Result<(FileLocation, PathBuf), DiskError> {
        let kept = self.kept_names();
        for spelling in spellings(Drive::split(name).1) {
            let names = kept.iter().map(|name| (name.as_str(), ()));
            if let Some((found, ())) = choose(names, &spelling)?
                && let Some(version) = self.newest_of(found)
            {
                return Ok((self.place_for(found)?, version));
            }
        }
        Err(DiskError::NothingKept(name.into()))
    }

    fn newest_of(&self, name: &str) -> Option<PathBuf> {
        let parked = Some(self.parked(name)).filter(|parked| is_plain_file(parked));
        parked.or_else(|| Some(versions(&self.shelf(name).ok()?).pop()?.1))
    }

    fn kept_names(&self) -> Vec<String> {
        let names_in = |folder: &Path| {
            let files = fs::read_dir(folder).into_iter().flatten().flatten();
            files.filter_map(|file| file.file_name().into_string().ok())
        };
        let parked =
            names_in(&self.root).filter_map(|name| name.strip_prefix(PARKED).map(str::to_owned));
        let names = names_in(&self.root.join(ATTIC)).chain(parked);
        let mut names: Vec<_> =
            names.map(|name| name.replace("%2F", "/").replace("%25", "%")).collect();
        names.retain(|name| self.newest_of(name).is_some());
        names.sort();
        names.dedup();
        names
    }

    /// The folder for the versions of one file. No link may stand in for it.
    fn shelf(&self, name: &str) -> io::Result<PathBuf> {
        let shelf = self.root.join(ATTIC).join(escaped(name));
        if real_path(&shelf).as_ref() != Some(&shelf) {
            return Err(io::Error::other("it is a link"));
        }
        Ok(shelf)
    }

    fn parked(&self, name: &str) -> PathBuf {
        self.root.join(format!("{PARKED}{}", escaped(name)))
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

/// Says that the fault is with the attic, and not with the user's file.
fn blame_attic(error: io::Error) -> io::Error {
    let reason = describe_io_error(&error);
    io::Error::new(
        error.kind(),
        format!("`{ATTIC}`, which keeps its old version, cannot be written: {reason}"),
    )
}

/// The oldest first.
fn versions(shelf: &Path) -> Vec<(u64, PathBuf)> {
    let files = fs::read_dir(shelf).into_iter().flatten().flatten();
    let mut versions: Vec<_> = files
        .filter(|file| file.file_type().is_ok_and(|kind| kind.is_file()))
        .filter_map(|file| Some((file.file_name().to_str()?.parse().ok()?, file.path())))
        .collect();
    versions.sort();
    versions
}
