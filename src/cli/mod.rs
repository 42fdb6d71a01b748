//! The command line: starts a front end, or does one job without one.

mod arguments;
mod check;
mod console;
mod course;
mod exit;
mod fmt;
mod loader;
mod run;

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Arguments, Command};
use check::OutputFormat;
use clap::{CommandFactory, Parser};
use exit::{ExitResult, REFUSED, SUCCESS, is_dumb_terminal, print_error};
use fmt::FmtMode;
use loader::ProgramLoader;

use crate::teletype::streams::Writer;
use crate::teletype::{self, Signal, host, signals};
use crate::tui;
use crate::workstation::{Home, Launch, Workstation};

/// Does what the process's arguments ask: this is the whole of the `superpet` binary.
pub fn main() -> ExitCode {
    let status = dispatch(Arguments::parse()).unwrap_or_else(|error| {
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
        {
            return Signal::BROKEN_PIPE.exit_status();
        }
        print_error(error);
        REFUSED
    });
    signals::die_if_interrupted();
    ExitCode::from(status)
}

fn dispatch(mut arguments: Arguments) -> ExitResult {
    host::survive_file_size_limit()?;
    let Some(command) = arguments.command.take() else { return workstation(arguments) };
    if arguments.lab || arguments.path.is_some() {
        return Err("`--lab` and a file to edit go only with the workstation itself".into());
    }
    let common = &arguments.common;
    match command {
        Command::Run { file, more, arguments } => {
            run::run(&ProgramLoader::new(common)?, &file, &more, arguments)
        }
        Command::Check { files, json } => {
            let format = if json { OutputFormat::Json } else { OutputFormat::Text };
            check::check(&ProgramLoader::new(common)?, &files, format)
        }
        Command::Fmt { files, to, check } => {
            let mode = if check { FmtMode::Report } else { FmtMode::Rewrite };
            fmt::fmt(&ProgramLoader::new(common)?, &files, to, mode)
        }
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

fn workstation(Arguments { path, line, theme, lab, common, .. }: Arguments) -> ExitResult {
    let mut disk = common.disk.clone();
    let mut file = None;
    match &path {
        None => {}
        Some(folder) if folder.is_dir() => disk = Some(folder.clone()),
        Some(_) if lab => return Err("`--lab` takes a folder for the disks, and no file".into()),
        Some(path) => {
            let found = FileOnDisk::locate(path, disk.as_deref())?;
            disk = Some(found.disk);
            file = Some(found.name);
        }
    }
    let workstation = Workstation::start(Launch {
        home: Home::locate()?,
        disk,
        file,
        starts_in_editor: path.is_some() && !lab,
        theme,
        program: common.program_options()?,
        course: common.course,
        is_lab: lab,
    })?;
    let has_screen = io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb_terminal();
    let signal =
        if has_screen && !line { tui::run(workstation)? } else { teletype::run(workstation)? };
    Ok(signal.map_or(SUCCESS, Signal::exit_status))
}

/// A file to edit, as a folder for drive 0 and a name on that.
struct FileOnDisk {
    disk: PathBuf,
    name: String,
}

impl FileOnDisk {
    /// The disk is the file's own folder, unless `--disk` gives one. A file that exists must be
    /// inside that; the path of one that does not is taken as a name on it.
    fn locate(file: &Path, given_disk: Option<&Path>) -> Result<Self, String> {
        let real = file.canonicalize().ok();
        let path = real.as_deref().unwrap_or(file);
        let name = match given_disk {
            Some(disk) if real.is_some() => {
                let inside = disk.canonicalize().ok().and_then(|disk| path.strip_prefix(disk).ok());
                let why = format!("`{}` is not on the disk that `--disk` gives", file.display());
                inside.ok_or(why)?.to_str()
            }
            Some(_) => file.to_str(),
            None => path.file_name().and_then(|name| name.to_str()),
        };
        let name = name.ok_or(format!("`{}` cannot be the name of a file", file.display()))?;
        let own_folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let disk = given_disk.or(own_folder).unwrap_or(Path::new("."));
        Ok(Self { disk: disk.into(), name: name.into() })
    }
}
