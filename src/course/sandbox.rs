//! Unattended runs on a lesson's disk, limited so that each one ends.
//!
//! A run gets the lesson's files, a stopped clock and scripted input, so it does the same every
//! time. Its limits count work and not time, so a verdict is the same on every machine.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use super::console::ScriptedConsole;
use super::error::CourseError;
use super::folder::read_bounded;
use super::lesson::{DISK_FOLDER, Lesson};
use super::manifest::{DiskFiles, program_file};
use super::transcript::Transcript;
use crate::cobol::check::{self, Checked};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Clock, Moment};
use crate::cobol::run::{Run, Stop};
use crate::cobol::source::{self, Format, LongLines, Token};
use crate::cobol::span::{FileId, SourceFile, Sources, Span};
use crate::disk::{Disk, RunOptions};

/// A slice is the fixed amount of work that the machine does before it returns.
const MAX_SLICES: usize = 200;
const MAX_RECORDS_WRITTEN: u64 = 10_000;
const MAX_DISK_BYTES: u64 = 256 << 20;

impl Lesson {
    /// Puts the lesson's files in `folder` as a run should first find them. Others there stay.
    pub fn prepare_disk(&self, folder: &Path) -> Result<(), CourseError> {
        Sandbox::new(self, folder, &DiskFiles::new(), self.manifest.now).map(drop)
    }

    pub(super) fn scratch_folder(&self) -> Result<TempDir, CourseError> {
        TempDir::new().map_err(|why| self.folder.error(format!("no scratch disk: {why}")))
    }
}

/// A lesson's disk, laid out in a folder.
pub struct Sandbox<'a> {
    lesson: &'a Lesson,
    disk: Disk,
    now: Moment,
}

/// What a run showed, and how it ended.
#[derive(Debug)]
pub struct RunRecord {
    pub transcript: Transcript,
    pub ending: RunEnding,
    /// The notices of the run, then the compiler's warnings.
    pub remarks: Vec<Diagnostic>,
    pub sources: Sources,
    /// How the compiler read the main file.
    format: Format,
    long_lines: LongLines,
}

#[derive(Debug)]
pub enum RunEnding {
    Finished {
        return_code: i32,
    },
    /// It did not compile.
    Refused(Diagnostic),
    /// A run-time error stopped it.
    Failed(Diagnostic),
    /// The sandbox stopped it.
    OverLimit {
        limit: Limit,
        position: Option<Span>,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Limit {
    /// It asked for more lines than the script types.
    Input,
    Work,
    Output,
    Records,
}

impl<'a> Sandbox<'a> {
    /// Writes the lesson's files and then those `given` to `folder`, and runs the setup programs.
    pub fn new(
        lesson: &'a Lesson,
        folder: &Path,
        given: &DiskFiles,
        now: Moment,
    ) -> Result<Self, CourseError> {
        for (name, bytes) in lesson.disk_files.iter().chain(given) {
            let path = folder.join(name);
            fs::write(&path, bytes)
                .map_err(|why| CourseError::new(path.display().to_string(), why))?;
        }
        let disk = Disk::open(folder).map_err(|why| lesson.folder.error(why))?;
        let sandbox = Self { lesson, disk: disk.with_quota(MAX_DISK_BYTES), now };
        for name in &lesson.manifest.setup {
            let run = sandbox.run(sandbox.program(name)?, &Transcript::default());
            if let Some(why) = run.why_unfinished() {
                return Err(lesson.folder.subfolder(DISK_FOLDER).error_in(name, why));
            }
        }
        Ok(sandbox)
    }

    /// A program of the lesson's disk, as the lesson has it, whatever a run has done to the disk.
    pub fn program(&self, name: &str) -> Result<SourceFile, CourseError> {
        let name = program_file(&self.lesson.disk_files, name).unwrap_or(name);
        Ok(SourceFile::new(name, self.lesson.folder.subfolder(DISK_FOLDER).read_text(name)?.text))
    }

    /// `None` if the disk has no such file, or it cannot be read.
    pub fn text_file(&self, name: &str) -> Option<Transcript> {
        Some(Transcript::of_bytes(&read_bounded(self.disk.find(name).ok()?.path()?).ok()?))
    }

    pub fn check(&self, program: SourceFile) -> Checked {
        check::check(program, Vec::new(), check::Options::default(), &self.disk.library(&[]))
    }

    /// Runs a program, typing what `script` types.
    pub fn run(&self, program: SourceFile, script: &Transcript) -> RunRecord {
        let checked = self.check(program);
        let warnings = checked.diagnostics.iter().filter(|it| !it.is_error()).cloned().collect();
        let format = checked.format;
        let long_lines = checked.long_lines;
        let mut console = ScriptedConsole::new(script);
        let options = RunOptions::new(StoppedClock(self.now));
        let (ending, sources) = match self.disk.library(&[]).start_run(checked, options) {
            Ok(mut run) => (run_to_end(&mut run, &mut console), run.sources().clone()),
            Err(checked) => {
                let error = checked.diagnostics.into_iter().find(Diagnostic::is_error);
                let ending =
                    error.map_or(RunEnding::Finished { return_code: 0 }, RunEnding::Refused);
                (ending, checked.sources)
            }
        };
        let transcript = console.take_transcript();
        let remarks = [console.notices, warnings].concat();
        RunRecord { transcript, ending, remarks, sources, format, long_lines }
    }
}

impl RunEnding {
    pub fn error(&self) -> Option<&Diagnostic> {
        match self {
            Self::Refused(error) | Self::Failed(error) => Some(error),
            Self::Finished { .. } | Self::OverLimit { .. } => None,
        }
    }
}

impl RunRecord {
    /// The tokens of the main file, without those that it copies.
    pub fn tokens(&self) -> Vec<Token> {
        let text = &self.sources.file(FileId::MAIN).text;
        source::scan(text, FileId::MAIN, self.format, self.long_lines).tokens
    }

    /// Why the program did not run to its end, in whole sentences.
    pub fn why_unfinished(&self) -> Option<String> {
        let (limit, position) = match &self.ending {
            RunEnding::Finished { .. } => return None,
            RunEnding::Refused(error) => {
                return Some(format!("The program cannot run yet. At {}", self.describe(error)));
            }
            RunEnding::Failed(error) => {
                return Some(format!("It stopped at {}", self.describe(error)));
            }
            RunEnding::OverLimit { limit, position } => (limit, position),
        };
        let at = position.map(|span| format!(" at {}", self.locate(span))).unwrap_or_default();
        let doing = match limit {
            Limit::Input => {
                return Some(format!("It was waiting{at} for more, with all the input typed."));
            }
            Limit::Work => "running",
            Limit::Output => "showing lines",
            Limit::Records => "writing records",
        };
        Some(format!(
            "It went on and on {doing}, and was stopped{at}. This looks like an endless loop: \
             does anything inside the loop change what its condition tests?"
        ))
    }

    /// A diagnostic as "line 3: message. Help.", to follow the word "at".
    pub fn describe(&self, message: &Diagnostic) -> String {
        let help = message.help.as_deref().unwrap_or_default();
        format!("{}: {}. {help}", self.locate(message.span), message.message).trim_end().into()
    }

    fn locate(&self, span: Span) -> String {
        let line = self.sources.line_number(span);
        match span.file {
            FileId::MAIN => format!("line {line}"),
            file => format!("line {line} of {}", self.sources.file(file).name),
        }
    }
}

fn run_to_end(run: &mut Run, console: &mut ScriptedConsole) -> RunEnding {
    for _ in 0..MAX_SLICES {
        let stop = run.resume(console);
        let limit = match stop {
            _ if console.has_overflowed() => Limit::Output,
            _ if run.record_counts().written > MAX_RECORDS_WRITTEN => Limit::Records,
            Stop::Ended(return_code) => return RunEnding::Finished { return_code },
            Stop::Failed(error) => return RunEnding::Failed(*error),
            Stop::NeedsInput => Limit::Input,
            Stop::SliceUsed => continue,
        };
        return RunEnding::OverLimit { limit, position: run.position() };
    }
    RunEnding::OverLimit { limit: Limit::Work, position: run.position() }
}

struct StoppedClock(Moment);

impl Clock for StoppedClock {
    fn now(&self) -> Moment {
        self.0
    }
}
