//! The command line's grammar, which also gives `--help`, the man page and shell completions.

use std::env;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};

use crate::cobol::check::Options;
use crate::cobol::dialect::Dialect;
use crate::cobol::source::Format;
use crate::disk::DiskError;
use crate::workstation::ProgramOptions;

const EPILOGUE: &str = "\
Exit status: the program's RETURN-CODE; 1 for a run-time error; 2 for a refused program or a wrong call.

Environment: SUPERPET_HOME holds settings, progress, recovery files and your disk in place of the \
platform's folders. COB_SET_DEBUG=Y turns on USE FOR DEBUGGING. NO_COLOR turns colours off.";

/// A workstation for learning and writing COBOL, after the Commodore SuperPET
#[derive(Debug, Parser)]
#[command(name = "superpet", version, after_help = EPILOGUE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// A file to edit, or a folder to use as the disk; without it, start at the menu
    #[arg(value_name = "FILE-OR-DIR", value_hint = ValueHint::AnyPath)]
    pub path: Option<PathBuf>,

    /// Work as a teletype, as happens anyway when input or output is not a terminal
    #[arg(long)]
    pub line: bool,

    /// Use this theme for now; the `theme` command lists them
    #[arg(long, value_name = "NAME")]
    pub theme: Option<String>,

    /// For a shared machine: ask each person's name, and keep them on a disk of their own
    #[arg(long, conflicts_with = "host_files")]
    pub lab: bool,

    #[command(flatten)]
    pub common: CommonArguments,
}

#[derive(Debug, Args)]
pub struct CommonArguments {
    /// Use this folder as drive 0 [default for run, check and fmt: the current folder]
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub disk: Option<PathBuf>,

    /// Take programs to be in this dialect, rather than detect it
    #[arg(long, global = true, ignore_case = true, value_parser = one_of(Dialect::ALL, Dialect::name))]
    dialect: Option<Dialect>,

    /// Take source files to be in this format, rather than detect it
    #[arg(long, global = true, ignore_case = true, value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,

    /// Look for copybooks and subprograms in this folder too
    #[arg(short = 'I', global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    include: Vec<PathBuf>,

    /// Turn this external switch on
    #[arg(long, global = true, value_name = "N", value_delimiter = ',')]
    switch: Vec<u8>,

    /// Give no notices about data that a run loses silently
    #[arg(long, short, global = true)]
    quiet: bool,

    /// Let programs and commands reach files outside the disk
    #[arg(long, global = true)]
    host_files: bool,

    /// Use the course in this folder
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub course: Option<PathBuf>,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Run a program; stdout is the program's alone
    Run {
        /// The main program
        file: PathBuf,
        /// Its subprograms
        more: Vec<PathBuf>,
        /// What the program gets from ACCEPT FROM COMMAND-LINE and ARGUMENT-VALUE
        #[arg(last = true, value_name = "ARGS")]
        arguments: Vec<String>,
    },
    /// Report errors and warnings without running
    Check {
        /// Programs to check
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print them on stdout as JSON
        #[arg(long)]
        json: bool,
    },
    /// Lay programs out, in place
    Fmt {
        /// Programs to lay out
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Convert to this format
        #[arg(long, value_name = "FORMAT", ignore_case = true, value_parser = one_of(Format::ALL, Format::name))]
        to: Option<Format>,
        /// Change nothing; name the files that would change, and exit with 1 if there are any
        #[arg(long)]
        check: bool,
    },
    /// Write and check courses, and see how learners are doing
    #[command(subcommand)]
    Course(CourseCommand),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

#[derive(Debug, Subcommand)]
pub enum CourseCommand {
    /// Prove that every example prints what its lesson says, every starter fails and every solution passes
    Check(LessonChoice),
    /// Make small mistakes in every solution, and list those that the checks do not catch
    Mutate(LessonChoice),
    /// Start a course, with one lesson to build on
    New {
        /// A new or empty folder
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Print your progress, and that of everyone who has used the lab
    Progress {
        /// As CSV, safe to open in a spreadsheet
        #[arg(long)]
        csv: bool,
    },
}

#[derive(Debug, Args)]
pub struct LessonChoice {
    /// The course [default: the built-in one]
    #[arg(value_name = "DIR")]
    pub folder: Option<PathBuf>,
    /// Only this lesson; may be given again
    #[arg(long, value_name = "N")]
    pub lesson: Vec<usize>,
}

impl CommonArguments {
    pub fn program_options(&self) -> Result<ProgramOptions, DiskError> {
        if let Some(missing) = self.include.iter().find(|folder| !folder.is_dir()) {
            return Err(DiskError::NoFolder(missing.display().to_string()));
        }
        let is_yes =
            |value: String| ["y", "yes", "1", "true", "on"].contains(&&*value.to_lowercase());
        Ok(ProgramOptions {
            check: Options { dialect: self.dialect, format: self.format, presumed_format: None },
            include_folders: self.include.clone(),
            switches: self.switch.clone(),
            debugging_sections: env::var("COB_SET_DEBUG").is_ok_and(is_yes),
            hides_notices: self.quiet,
            allows_host_files: self.host_files,
        })
    }
}

fn one_of<T: Copy + Send + Sync + 'static>(
    all: [T; 3],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.map(name)).try_map(move |typed| {
        all.into_iter().find(|&it| name(it).eq_ignore_ascii_case(&typed)).ok_or("unknown")
    })
}
