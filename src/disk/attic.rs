//! Earlier versions of files, kept in a hidden folder of drive 0.
//!
//! `.superpet/NAME/1`, `2` and so on are the versions of the file `NAME`, the newest last.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::atomic::copy_atomically;
use super::find::{choose, real_path, spellings};
use super::{Content, Disk, DiskError, Drive, Place};

pub(super) const ATTIC: &str = ".superpet";

const VERSIONS_KEPT: usize = 10;

impl Disk {
    /// Brings back a scratched file. If the file is there, it changes places with its previous
    /// version, so doing this twice changes nothing.
    pub fn unscratch(&self, name: &str) -> Result<Place, DiskError> {
        let (place, version) = self.newest_version(name)?;
        let path = self.claim(&place)?;
        let restore = || {
            let size = version.metadata()?.len();
            self.require_room(path, size)?;
            let mut old = fs::File::open(&version)?;
            let permissions = fs::metadata(path).or(old.metadata())?.permissions();
            self.keep_version(&place)?;
            copy_atomically(&mut old, path)?;
            fs::set_permissions(path, permissions)?;
            fs::remove_file(&version)
        };
        restore().map_err(DiskError::being("brought back", name))?;
        Ok(place)
    }

    /// What `unscratch` would bring back for this very file, and not for one of a like name.
    pub fn previous_version(&self, place: &Place) -> Result<Place, DiskError> {
        let name = place.name.clone();
        match self.newest_version(&name) {
            Ok((owner, version)) if owner.is_same_as(place) => {
                Ok(Place { name, content: Content::Host(version) })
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

    /// Copies a file, if it exists, to the attic.
    pub(super) fn keep_version(&self, place: &Place) -> io::Result<()> {
        let Some(path) = place.path().filter(|path| path.is_file()) else { return Ok(()) };
        let shelf = self.shelf(&place.name)?;
        if !self.root.join(ATTIC).exists() {
            fs::create_dir_all(self.root.join(ATTIC))?;
            fs::write(self.root.join(ATTIC).join(".gitignore"), "*\n")?;
        }
        fs::create_dir_all(&shelf)?;
        let versions = versions(&shelf);
        let copy = tempfile::Builder::new().make_in(&shelf, |copy| fs::File::create_new(copy))?;
        fs::copy(path, &copy)?;
        copy.as_file().sync_all()?;
        let number = versions.last().map_or(1, |(number, _)| number.saturating_add(1));
        copy.persist(shelf.join(number.to_string()))?;
        for (_, old) in versions.iter().rev().skip(VERSIONS_KEPT - 1) {
            fs::remove_file(old).ok();
        }
        Ok(())
    }

    fn newest_version(&self, name: &str) -> Result<(Place, PathBuf), DiskError> {
        let kept = self.kept_names();
        for spelling in spellings(Drive::split(name).1) {
            let names = kept.iter().map(|name| (name.as_str(), ()));
            if let Some((found, ())) = choose(names, &spelling)?
                && let Ok(shelf) = self.shelf(found)
                && let Some((_, version)) = versions(&shelf).pop()
            {
                return Ok((self.place_for(found)?, version));
            }
        }
        Err(DiskError::NothingKept(name.into()))
    }

    fn kept_names(&self) -> Vec<String> {
        let shelves = fs::read_dir(self.root.join(ATTIC)).into_iter().flatten().flatten();
        let names = shelves.filter_map(|shelf| shelf.file_name().into_string().ok());
        let mut names: Vec<_> =
            names.map(|name| name.replace("%2F", "/").replace("%25", "%")).collect();
        names.retain(|name| self.shelf(name).is_ok_and(|shelf| !versions(&shelf).is_empty()));
        names.sort();
        names
    }

    /// The folder for the versions of one file. No link may stand in for it.
    fn shelf(&self, name: &str) -> io::Result<PathBuf> {
        let shelf = self.root.join(ATTIC).join(name.replace('%', "%25").replace('/', "%2F"));
        if real_path(&shelf).as_ref() != Some(&shelf) {
            return Err(io::Error::other(format!(
                "`{ATTIC}`, which keeps old versions, is a link"
            )));
        }
        Ok(shelf)
    }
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
