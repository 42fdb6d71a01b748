//! What the command line chose for a workstation, and for the programs that it runs.

use std::io;
use std::path::PathBuf;

use super::clock::LocalClock;
use super::home::Home;
use crate::cobol::check::Options;
use crate::course::CourseError;
use crate::disk::{Disk, DiskError, RunOptions};

#[derive(Clone, Debug)]
pub struct Launch {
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

/// How programs are read and run, in the workstation and outside it.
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
    Course(#[from] CourseError),
    #[error("{0}")]
    Theme(String),
}

impl ProgramOptions {
    /// Lets the disk reach host files, if that was asked for.
    pub fn apply_to(&self, disk: Disk) -> Disk {
        if self.allows_host_files { disk.with_host_files() } else { disk }
    }

    pub fn for_run(&self, arguments: Vec<String>) -> RunOptions {
        RunOptions {
            clock: Box::new(LocalClock),
            arguments,
            switches: self.switches.clone(),
            debugging_sections: self.debugging_sections,
        }
    }
}
