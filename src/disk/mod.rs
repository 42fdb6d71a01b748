//! The user's disks: a host folder, the built-in system disk, and a Commodore disk image.
//!
//! Every name that a command, a program or a lesson gives is resolved here, and none reaches
//! outside the disk unless the user has allowed host files. Only drive 0, the host folder, can be
//! written.
//!
//! | Modules | Job |
//! |---|---|
//! | `name`, `find`, `host_path`, `location` | from a name to a file, and reading it |
//! | `change`, `atomic`, `staging`, `backups` | saving, copying, renaming and scratching, so that no text is lost |
//! | `run`, `store`, `handle`, `journal` | a run and its data files: `cobol`'s `FileStore`, with locks |
//! | `library` | copybooks and subprograms: `cobol`'s `Library` |
//! | `quota`, `image`, `preview` | the limit on drive 0, disk images, and a look at any file |
//!
//! A path is checked and then used, so confinement holds against the names and links that a program
//! gives, but not against another process that changes a link in between.

mod atomic;
mod backups;
mod change;
mod error;
mod find;
mod handle;
mod host_path;
mod image;
mod journal;
mod library;
mod location;
mod name;
mod preview;
mod quota;
mod run;
mod staging;
mod store;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

pub use atomic::{Lock, write_atomically};
pub use change::Overwrite;
pub use error::DiskError;
use image::Image;
pub use library::{DiskLibrary, read_source, starts_as_program};
use location::Backing;
pub use location::{FileLocation, Freshness, Signature, Stamp, TextFile};
pub use name::{Drive, is_source_name};
pub use run::RunOptions;

/// The largest file that is read whole: a program, or anything to be edited or typed.
pub const MAX_FILE_BYTES: u64 = 64 << 20;

static SYSTEM_DISK: Dir = include_dir!("$CARGO_MANIFEST_DIR/disk");

/// The drives. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Disk {
    /// Canonical.
    root: PathBuf,
    allows_host_files: bool,
    quota: Option<u64>,
    image: Option<Arc<Image>>,
    /// Read-only files that lie under drive 0, such as the data of a lesson.
    extras: Arc<BTreeMap<String, Arc<[u8]>>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DirectoryEntry {
    /// As a command would give it, such as `data/pay.dat` or `disk/1.texta`. It may hold control
    /// characters.
    pub name: String,
    /// `None` for a folder.
    pub size: Option<u64>,
}

impl Disk {
    /// With `folder`, which must exist, as drive 0.
    pub fn open(folder: &Path) -> Result<Self, DiskError> {
        let root = folder_at(folder)?;
        Ok(Self {
            root,
            allows_host_files: false,
            quota: None,
            image: None,
            extras: Arc::default(),
        })
    }

    /// Lets names and links lead anywhere.
    pub fn with_host_files(self) -> Self {
        Self { allows_host_files: true, ..self }
    }

    /// Limits drive 0 to so many bytes.
    pub fn with_quota(self, bytes: u64) -> Self {
        Self { quota: Some(bytes), ..self }
    }

    /// Lays files under drive 0, in place of any laid before. They are found when the drive has
    /// none of that name, and a program that updates one gets a copy on the drive.
    pub fn with_extra_files<N: Into<String>, B: AsRef<[u8]>>(
        self,
        files: impl IntoIterator<Item = (N, B)>,
    ) -> Self {
        let extras = files.into_iter().map(|(name, bytes)| (name.into(), bytes.as_ref().into()));
        Self { extras: Arc::new(extras.collect()), ..self }
    }

    /// Makes a host folder drive 0, or an image drive 2, and says which. A relative path starts
    /// from the current folder.
    pub fn mount(&mut self, path: &Path) -> Result<Drive, DiskError> {
        if path.is_dir() {
            self.root = folder_at(path)?;
            return Ok(Drive::User);
        }
        let name = path.display().to_string();
        self.mount_image(&FileLocation { name, backing: Backing::Host(path.into()) })?;
        Ok(Drive::Image)
    }

    /// Makes an image that is on one of the drives drive 2.
    pub fn mount_image(&mut self, location: &FileLocation) -> Result<(), DiskError> {
        let image = Image::new(location.read()?)
            .map_err(|fault| DiskError::DamagedImage { name: location.name.clone(), fault })?;
        self.image = Some(Arc::new(image));
        Ok(())
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The name of a file that may have been found before a `mount`: off drive 0, its whole path.
    pub fn name_of(&self, location: &FileLocation) -> String {
        location
            .path()
            .map_or_else(|| location.name.clone(), |path| self.place_at(path.into()).name)
    }

    pub fn has_image(&self) -> bool {
        self.image.is_some()
    }

    pub fn read_text(&self, name: &str) -> Result<TextFile, DiskError> {
        self.find(name)?.read_text()
    }
}

fn folder_at(path: &Path) -> Result<PathBuf, DiskError> {
    let folder = path.canonicalize().ok().filter(|folder| folder.is_dir());
    folder.ok_or_else(|| DiskError::NoFolder(path.display().to_string()))
}
