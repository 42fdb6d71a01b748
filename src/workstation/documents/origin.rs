//! The file that an open text came from, and noticing when something else changes it.
//!
//! The file is polled, which works on every file system, a network's too. A poll reads it only if
//! its size or its time has changed.

use crate::disk::{Disk, FileLocation, Freshness, Signature, Stamp};

pub struct Origin {
    /// The drives as they were then. After a `mount`, the same name may mean another file.
    pub disk: Disk,
    pub location: FileLocation,
    /// The file as it was last read or saved.
    pub stamp: Stamp,
    /// All the files that its last save changed, if that was one change to several.
    pub saved_with: Vec<FileLocation>,
    /// As the last poll found it.
    pub freshness: Freshness,
    signature: Option<Signature>,
}

impl Origin {
    pub fn new(disk: &Disk, location: FileLocation, stamp: Stamp) -> Self {
        Self {
            disk: disk.clone(),
            location,
            stamp,
            saved_with: Vec::new(),
            freshness: Freshness::Unchanged,
            signature: None,
        }
    }

    /// What has become of the file, if that is news.
    pub fn poll(&mut self) -> Option<Freshness> {
        let signature = self.location.signature();
        if self.signature.replace(signature) == Some(signature) {
            return None;
        }
        let freshness = self.location.freshness(self.stamp);
        (std::mem::replace(&mut self.freshness, freshness) != freshness).then_some(freshness)
    }
}
