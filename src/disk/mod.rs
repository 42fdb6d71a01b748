//! The user's disks: a host folder, the built-in system disk, and a Commodore disk image.
//!
//! Every name that a command, a program or a lesson gives is resolved here, and none reaches
//! outside the disk unless the user has allowed host files.

mod atomic;
mod backups;
mod change;
mod error;
mod find;
mod handle;
mod image;
mod journal;
mod library;
mod name;
mod preview;
mod run;
mod staging;
mod store;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fmt;
use std::fs;
use std::io::{self, Read, Seek, SeekFrom};
use std::num::ParseIntError;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;
use std::time::SystemTime;

use include_dir::{Dir, include_dir};

use crate::text::{self, StoredForm};
pub use atomic::{Lock, write_atomically};
pub use change::Overwrite;
pub use error::DiskError;
use image::Image;
pub use library::{DiskLibrary, read_source, starts_as_program};
pub use name::{Drive, is_source_name};
#[allow(unused_imports)] // BRIDGE drop this allow once RunOptions is used
pub use run::RunOptions;
pub use store::DiskStore;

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
    extras: Arc<BTreeMap<String, Arc<[u8]>>>,
}

/// Where a file is, or is about to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileLocation {
    name: String,
    content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Content {
    Host(PathBuf),
    ReadOnly(Arc<[u8]>),
}

/// A text file as it was when it was read.
#[derive(Clone, Debug)]
pub struct TextFile {
    pub place: FileLocation,
    pub text: String,
    pub form: StoredForm,
    pub stamp: Stamp,
}

/// A fingerprint of a file's bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(u64);

/// A file's size and time, which show cheaply that it may have changed. A missing file has neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature {
    size: Option<u64>,
    modified: Option<SystemTime>,
}

/// What other programs have done to a file since it was read or saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    Unchanged,
    Changed,
    Removed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DirectoryEntry {
    /// As a command would give it, such as `data/pay.dat` or `disk/1.texta`. Not yet printable.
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
        self.mount_image(&FileLocation { name, content: Content::Host(path.into()) })?;
        Ok(Drive::Image)
    }

    /// Makes an image that is on one of the drives drive 2.
    pub fn mount_image(&mut self, place: &FileLocation) -> Result<(), DiskError> {
        let image = Image::new(place.read()?)
            .map_err(|fault| DiskError::DamagedImage { name: place.name.clone(), fault })?;
        self.image = Some(Arc::new(image));
        Ok(())
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The name of a file that may have been found before a `mount`: off drive 0, its whole path.
    pub fn name_of(&self, place: &FileLocation) -> String {
        place.path().map_or_else(|| place.name.clone(), |path| self.place_at(path.into()).name)
    }

    pub fn has_image(&self) -> bool {
        self.image.is_some()
    }

    pub fn read_text(&self, name: &str) -> Result<TextFile, DiskError> {
        self.find(name)?.read_text()
    }
}

impl FileLocation {
    /// The name by which `Disk::find` finds it again. Not yet printable.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// `None` for a file that can only be read: built in, laid under drive 0, or in an image.
    pub fn path(&self) -> Option<&Path> {
        match &self.content {
            Content::Host(path) => Some(path),
            Content::ReadOnly(_) => None,
        }
    }

    /// Whether both are one file, under whatever names.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match self.path().zip(other.path()) {
            Some((own, other)) => own == other,
            None => self == other,
        }
    }

    pub fn exists(&self) -> bool {
        self.path().is_none_or(Path::exists)
    }

    pub fn read(&self) -> Result<Vec<u8>, DiskError> {
        match &self.content {
            Content::Host(path) => read_whole(path, &self.name),
            Content::ReadOnly(bytes) => Ok(bytes.to_vec()),
        }
    }

    /// Up to `most` bytes from an offset on, in a file of any size.
    pub fn read_part(&self, offset: u64, most: u64) -> Result<Vec<u8>, DiskError> {
        fn part(mut file: impl Read + Seek, offset: u64, most: u64) -> io::Result<Vec<u8>> {
            let mut bytes = Vec::new();
            file.seek(SeekFrom::Start(offset))?;
            file.take(most).read_to_end(&mut bytes)?;
            Ok(bytes)
        }
        let bytes = match &self.content {
            Content::Host(path) => part(open_plain(path, &self.name)?, offset, most),
            Content::ReadOnly(bytes) => part(io::Cursor::new(bytes), offset, most),
        };
        bytes.map_err(DiskError::reading(&self.name))
    }

    /// In bytes.
    pub fn size(&self) -> u64 {
        self.signature().size.unwrap_or(0)
    }

    pub fn signature(&self) -> Signature {
        match &self.content {
            Content::Host(path) => {
                let found = fs::metadata(path).ok();
                let modified = found.as_ref().and_then(|found| found.modified().ok());
                Signature { size: found.map(|found| found.len()), modified }
            }
            Content::ReadOnly(bytes) => {
                Signature { size: Some(bytes.len() as u64), modified: None }
            }
        }
    }

    pub fn read_text(&self) -> Result<TextFile, DiskError> {
        let bytes = self.read()?;
        let text::Decoded { text, form } = text::decode(&bytes)
            .map_err(|kind| DiskError::NotText { name: self.name.clone(), kind })?;
        Ok(TextFile { place: self.clone(), text, form, stamp: Stamp::of(&bytes) })
    }

    pub fn freshness(&self, stamp: Stamp) -> Freshness {
        match self.read() {
            Ok(bytes) if Stamp::of(&bytes) == stamp => Freshness::Unchanged,
            Err(_) if !self.exists() => Freshness::Removed,
            _ => Freshness::Changed,
        }
    }
}

impl Stamp {
    /// FNV-1a, because a stamp that is stored must mean the same to every release.
    pub fn of(bytes: &[u8]) -> Self {
        let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        Self(bytes.iter().fold(0xCBF2_9CE4_8422_2325, mix))
    }
}

impl FromStr for Stamp {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        u64::from_str_radix(text, 16).map(Self)
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:016x}", self.0)
    }
}

fn folder_at(path: &Path) -> Result<PathBuf, DiskError> {
    let folder = path.canonicalize().ok().filter(|folder| folder.is_dir());
    folder.ok_or_else(|| DiskError::NoFolder(path.display().to_string()))
}

fn read_whole(path: &Path, name: &str) -> Result<Vec<u8>, DiskError> {
    let mut bytes = Vec::new();
    let mut file = open_plain(path, name)?.take(MAX_FILE_BYTES + 1);
    file.read_to_end(&mut bytes).map_err(DiskError::reading(name))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(DiskError::TooLarge(name.into()));
    }
    Ok(bytes)
}

/// Opening a pipe or a device could wait for ever.
fn open_plain(path: &Path, name: &str) -> Result<fs::File, DiskError> {
    require_plain(path, name)?;
    fs::File::open(path).map_err(DiskError::reading(name))
}

fn require_plain(path: &Path, name: &str) -> Result<(), DiskError> {
    match fs::metadata(path) {
        Ok(found) if found.is_dir() => Err(DiskError::IsFolder(name.into())),
        Ok(found) if !found.is_file() => Err(DiskError::IsSpecial(name.into())),
        _ => Ok(()),
    }
}

// BRIDGE disk::Place -> disk::FileLocation
#[allow(unused_imports)]
pub use self::FileLocation as Place;
// BRIDGE disk::Entry -> disk::DirectoryEntry
#[allow(unused_imports)]
pub use self::DirectoryEntry as Entry;
// BRIDGE disk::Document -> disk::TextFile
#[allow(unused_imports)]
pub use self::TextFile as Document;
