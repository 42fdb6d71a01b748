//! Finds the programs that `run`, `check` and `fmt` are given, and the files that those name.

use std::path::Path;

use super::arguments::CommonArguments;
use crate::cobol::span::SourceFile;
use crate::disk::{self, Disk, DiskError, DiskLibrary};
use crate::workstation::ProgramOptions;

pub struct ProgramLoader {
    disk: Disk,
    pub options: ProgramOptions,
}

impl ProgramLoader {
    pub fn new(common: &CommonArguments) -> Result<Self, DiskError> {
        let options = common.program_options()?;
        let disk = Disk::open(common.disk.as_deref().unwrap_or(Path::new(".")))?;
        Ok(Self { disk: options.apply_to(disk), options })
    }

    pub fn library(&self) -> DiskLibrary {
        self.disk.library(&self.options.include_folders).for_host_paths()
    }

    /// A host file, or else what `get` would find under that name.
    pub fn read(&self, path: &Path) -> Result<SourceFile, DiskError> {
        let on_disk =
            path.to_str().filter(|_| !path.exists()).and_then(|name| self.disk.find(name).ok());
        match on_disk {
            Some(location) if location.path().is_none() => Ok(location.read_text()?.into()),
            Some(location) => disk::read_source(location.path().unwrap_or(path)),
            None => disk::read_source(path),
        }
    }
}
