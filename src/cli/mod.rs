//! The command line: starts a front end, or does one job without one.

mod arguments;
mod check;
mod console;
mod course;
mod fmt;
mod run;

use std::env;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Arguments, Command, Common};
use clap::{CommandFactory, Parser};

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{SourceFile, Sources};
use crate::disk::{self, Disk, DiskError, DiskLibrary};
use crate::teletype::streams::Writer;
use crate::teletype::{self, Signal, host, signals};
use crate::text::printable_line;
use crate::tui;
use crate::workstation::report::{self, Ink};
use crate::workstation::{FrontEnd, Home, Launch, ProgramOptions, Workstation};

const SUCCESS: u8 = 0;
/// A run-time error, or a finding of `fmt --check` or `course check`.
const FAILURE: u8 = 1;
/// A refused program or a wrong call.
const REFUSED: u8 = 2;

/// An exit status, or why the call was wrong.
type Status = Result<u8, Box<dyn std::error::Error>>;

/// Does what the process's arguments ask: this is the whole of the `superpet` binary.
pub fn main() -> ExitCode {
    let status = dispatch(Arguments::parse()).unwrap_or_else(|error| {
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
        {
            return Signal::BROKEN_PIPE.exit_status();
        }
        complain(error);
        REFUSED
    });
    signals::die_if_interrupted();
    ExitCode::from(status)
}

fn dispatch(mut arguments: Arguments) -> Status {
    host::survive_file_size_limit()?;
    let Some(command) = arguments.command.take() else { return workstation(arguments) };
    if arguments.lab || arguments.path.is_some() {
        return Err("`--lab` and a file to edit go only with the workstation itself".into());
    }
    let common = &arguments.common;
    match command {
        Command::Run { file, more, arguments } => {
            run::run(&Bench::new(common)?, &file, &more, arguments)
        }
        Command::Check { files, json } => check::check(&Bench::new(common)?, &files, json),
        Command::Fmt { files, to, check } => fmt::fmt(&Bench::new(common)?, &files, to, check),
        Command::Course(command) => course::course(command, common.course.as_deref()),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, as it cannot to a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "superpet", &mut script);
            Writer::stdout().write_all(&script)?;
            Ok(SUCCESS)
        }
        Command::Man => {
            clap_mangen::Man::new(Arguments::command()).render(&mut Writer::stdout())?;
            Ok(SUCCESS)
        }
    }
}

fn workstation(Arguments { path, line, theme, lab, common, .. }: Arguments) -> Status {
    let is_dumb = env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
    let has_screen = io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb;
    let front_end = if line || !has_screen { FrontEnd::Teletype } else { FrontEnd::Screen };
    let (disk, file) = match &path {
        None => (common.disk.clone(), None),
        Some(folder) if folder.is_dir() => (Some(folder.clone()), None),
        Some(_) if lab => return Err("`--lab` takes a folder for the disks, and no file".into()),
        Some(file) => disk_and_name(file, common.disk.as_deref())
            .map(|(disk, name)| (Some(disk), Some(name)))?,
    };
    let workstation = Workstation::start(Launch {
        front_end,
        home: Home::locate()?,
        disk,
        file,
        starts_in_editor: path.is_some() && !lab,
        theme,
        program: checked_options(&common)?,
        course: common.course,
        is_lab: lab,
    })?;
    let signal = match front_end {
        FrontEnd::Teletype => teletype::run(workstation)?,
        FrontEnd::Screen => tui::run(workstation)?,
    };
    Ok(signal.map_or(SUCCESS, Signal::exit_status))
}

/// The disk is the file's own folder, unless one is given that holds the file.
fn disk_and_name(file: &Path, given: Option<&Path>) -> Result<(PathBuf, String), String> {
    let real = file.canonicalize().ok();
    let (disk, name) = match (given, &real) {
        (Some(disk), Some(real)) => {
            let inside = disk.canonicalize().ok().and_then(|disk| real.strip_prefix(disk).ok());
            (
                disk,
                Some(
                    inside
                        .ok_or(format!(
                            "`{}` is not on the disk that `--disk` gives",
                            file.display()
                        ))?
                        .as_os_str(),
                ),
            )
        }
        (Some(disk), None) => (disk, Some(file.as_os_str())),
        (None, _) => {
            let file = real.as_deref().unwrap_or(file);
            (
                file.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new(".")),
                file.file_name(),
            )
        }
    };
    let name = name.and_then(|name| name.to_str());
    Ok((
        disk.into(),
        name.ok_or(format!("`{}` cannot be the name of a file", file.display()))?.into(),
    ))
}

fn checked_options(common: &Common) -> Result<ProgramOptions, DiskError> {
    let options = common.program_options();
    match options.include_folders.iter().find(|folder| !folder.is_dir()) {
        Some(missing) => Err(DiskError::NoFolder(missing.display().to_string())),
        None => Ok(options),
    }
}

/// What the headless commands need to read a program.
struct Bench {
    disk: Disk,
    options: ProgramOptions,
}

impl Bench {
    fn new(common: &Common) -> Result<Self, DiskError> {
        let options = checked_options(common)?;
        let disk = Disk::open(common.disk.as_deref().unwrap_or(Path::new(".")))?;
        Ok(Self { disk: options.equip(disk), options })
    }

    fn library(&self) -> DiskLibrary {
        self.disk.library(&self.options.include_folders).for_host_paths()
    }

    /// A host file, or else what `get` would find under that name.
    fn read(&self, path: &Path) -> Result<SourceFile, DiskError> {
        let on_disk =
            path.to_str().filter(|_| !path.exists()).and_then(|name| self.disk.find(name).ok());
        match on_disk {
            Some(place) if place.path().is_none() => Ok(place.read_text()?.into()),
            Some(place) => disk::read_source(place.path().unwrap_or(path)),
            None => disk::read_source(path),
        }
    }
}

/// Nothing can be done about a stderr that cannot be written, so that is no error.
fn tell(text: &str) {
    writeln!(Writer::stderr(), "{text}").ok();
}

fn complain(why: impl Display) {
    tell(&format!("superpet: {}", printable_line(&why.to_string())));
}

fn tell_of(diagnostic: &Diagnostic, sources: &Sources) {
    let is_refused = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    let is_dumb = env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
    let has_colour = io::stderr().is_terminal() && !is_refused("NO_COLOR") && !is_dumb;
    tell(
        &(report::render(diagnostic, sources, if has_colour { Ink::Coloured } else { Ink::Plain })
            + "\n"),
    );
}
