//! One file on any drive: where it is, reading it, and noticing that another program has changed
//! it.

use std::fmt;
use std::fs;
use std::io::{self, Read, Seek, SeekFrom};
use std::num::ParseIntError;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;
use std::time::SystemTime;

use super::host_path::open_plain;
use super::{DiskError, MAX_FILE_BYTES};
use crate::text::{self, StoredForm};

/// Where a file is, or is about to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileLocation {
    pub(super) name: String,
    pub(super) backing: Backing,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Backing {
    Host(PathBuf),
    /// The bytes of a file that is built in, laid under drive 0, or in an image.
    ReadOnly(Arc<[u8]>),
}

/// A text file as it was when it was read.
#[derive(Clone, Debug)]
pub struct TextFile {
    pub location: FileLocation,
    pub text: String,
    pub form: StoredForm,
    pub stamp: Stamp,
}

/// A hash of a file's bytes, which shows whether it has changed since it was read.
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

impl FileLocation {
    /// The name by which `Disk::find` finds it again. It may hold control characters.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// `None` for a file that can only be read: built in, laid under drive 0, or in an image.
    pub fn path(&self) -> Option<&Path> {
        match &self.backing {
            Backing::Host(path) => Some(path),
            Backing::ReadOnly(_) => None,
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
        match &self.backing {
            Backing::Host(path) => read_whole(path, &self.name),
            Backing::ReadOnly(bytes) => Ok(bytes.to_vec()),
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
        let bytes = match &self.backing {
            Backing::Host(path) => part(open_plain(path, &self.name)?, offset, most),
            Backing::ReadOnly(bytes) => part(io::Cursor::new(bytes), offset, most),
        };
        bytes.map_err(DiskError::reading(&self.name))
    }

    /// In bytes.
    pub fn size(&self) -> u64 {
        self.signature().size.unwrap_or(0)
    }

    pub fn signature(&self) -> Signature {
        match &self.backing {
            Backing::Host(path) => {
                let found = fs::metadata(path).ok();
                let modified = found.as_ref().and_then(|found| found.modified().ok());
                Signature { size: found.map(|found| found.len()), modified }
            }
            Backing::ReadOnly(bytes) => {
                Signature { size: Some(bytes.len() as u64), modified: None }
            }
        }
    }

    pub fn read_text(&self) -> Result<TextFile, DiskError> {
        let bytes = self.read()?;
        let text::Decoded { text, form } = text::decode(&bytes)
            .map_err(|kind| DiskError::NotText { name: self.name.clone(), kind })?;
        Ok(TextFile { location: self.clone(), text, form, stamp: Stamp::of(&bytes) })
    }

    /// Compares the file with what it was when `stamp` was taken.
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

fn read_whole(path: &Path, name: &str) -> Result<Vec<u8>, DiskError> {
    let mut bytes = Vec::new();
    let mut file = open_plain(path, name)?.take(MAX_FILE_BYTES + 1);
    file.read_to_end(&mut bytes).map_err(DiskError::reading(name))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(DiskError::TooLarge(name.into()));
    }
    Ok(bytes)
}
