//! The one way in which a checked program is started on a disk, for the shell, the workstation and
//! the marker alike.

use super::DiskLibrary;
use crate::cobol::check::Checked;
use crate::cobol::host::Clock;
use crate::cobol::run::{Environment, Run};
use crate::cobol::span::FileId;

/// What differs from one run of a program to the next.
pub struct RunOptions {
    pub clock: Box<dyn Clock>,
    pub arguments: Vec<String>,
    /// The numbers of the external switches that are on.
    pub switches: Vec<u8>,
    /// Whether USE FOR DEBUGGING sections run.
    pub debugging_sections: bool,
}

impl RunOptions {
    /// With no arguments, switches or debugging sections.
    pub fn new(clock: impl Clock + 'static) -> Self {
        Self {
            clock: Box::new(clock),
            arguments: Vec::new(),
            switches: Vec::new(),
            debugging_sections: false,
        }
    }
}

impl DiskLibrary {
    /// Starts a program that was checked with this library. Its data files are on the library's
    /// disk, where it may not write on its own sources. A program that has errors is given back.
    pub fn start_run(self, checked: Checked, options: RunOptions) -> Result<Run, Box<Checked>> {
        let RunOptions { clock, arguments, switches, debugging_sections } = options;
        let sources = checked.sources.names().map(|name| self.base.join(name));
        let main = &checked.sources.file(FileId::MAIN).name;
        let files = Box::new(self.disk.store().protecting(sources).for_program(main));
        let library = Box::new(self);
        Run::new(
            checked,
            Environment { files, clock, library, arguments, switches, debugging_sections },
        )
    }
}
