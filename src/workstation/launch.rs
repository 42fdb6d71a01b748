//! What the command line chose for a workstation, and for the programs that it runs.

use std::io;
use std::path::PathBuf;

use super::clock::LocalClock;
use super::home::Home;
use super::settings::Settings;
use crate::cobol::check::Options;
use crate::cobol::run::Environment;
use crate::course::Fault;
use crate::disk::{Disk, DiskError, DiskLibrary, DiskStore};

#[derive(Clone, Debug)]
pub struct Launch {
    pub front_end: FrontEnd,
    pub home: Home,
    /// Drive 0, if it is not the user's own disk.
    pub disk: Option<PathBuf>,
    /// A file on drive 0 to edit, which need not exist.
    pub file: Option<String>,
    pub starts_in_editor: bool,
    pub theme: Option<String>,
    pub course: Option<PathBuf>,
    pub is_lab: bool,
    pub program: ProgramOptions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrontEnd {
    Screen,
    Teletype,
}

#[derive(Clone, Debug, Default)]
pub struct ProgramOptions {
    pub check: Options,
    pub include_folders: Vec<PathBuf>,
    pub switches: Vec<u8>,
    pub debugging_sections: bool,
    pub hides_notices: bool,
    pub allows_host_files: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum LaunchError {
    #[error(transparent)]
    Disk(#[from] DiskError),
    #[error("the folder {folder} cannot be made: {1}", folder = .0.display())]
    Folder(PathBuf, io::Error),
    #[error("{0}")]
    Course(#[from] Fault),
    #[error("{0}")]
    Theme(String),
}

impl Launch {
    /// Gives a disk the limits and liberties of this workstation.
    pub(super) fn equip(&self, disk: Disk, settings: &Settings) -> Disk {
        if self.is_lab {
            disk.with_quota(u64::from(settings.quota_megabytes) << 20)
        } else {
            self.program.equip(disk)
        }
    }
}

impl ProgramOptions {
    pub fn equip(&self, disk: Disk) -> Disk {
        if self.allows_host_files { disk.with_host_files() } else { disk }
    }

    pub fn environment(
        &self,
        files: DiskStore,
        library: DiskLibrary,
        arguments: Vec<String>,
    ) -> Environment {
        Environment {
            files: Box::new(files),
            clock: Box::new(LocalClock),
            library: Box::new(library),
            arguments,
            switches: self.switches.clone(),
            debugging_sections: self.debugging_sections,
        }
    }
}
