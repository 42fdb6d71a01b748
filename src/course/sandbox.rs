//! Unattended runs on a lesson's disk, limited so that each one ends.
//!
//! A run gets the lesson's files, a stopped clock and scripted input, so it does the same every
//! time. Its limits count work and not time, so a verdict is the same on every machine.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use super::answer::Answer;
use super::check::DiskFiles;
use super::check::ExpectedScreen;
use super::console::{NoInput, Screens, ScriptedConsole};
use super::error::CourseError;
use super::folder::read_bounded;
use super::lesson::{DISK_FOLDER, Lesson};
use super::manifest::program_file;
use super::transcript::Transcript;
use super::wording::{describe, locate};
use crate::cobol::check::{self, Checked, Options};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Clock, Moment};
use crate::cobol::run::{OpenedFile, Run, Stop};
use crate::cobol::span::{SourceFile, Sources, Span};
use crate::disk::{Disk, DiskLibrary, RunOptions};

/// A slice is the fixed amount of work that the machine does before it returns.
pub const MAX_SLICES: usize = 200;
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
    max_slices: usize,
}

/// What a run showed, and how it ended.
#[derive(Debug)]
pub struct RunRecord {
    pub transcript: Transcript,
    pub ending: RunEnding,
    /// The notices of the run, then the compiler's warnings.
    pub remarks: Vec<Diagnostic>,
    pub sources: Sources,
    pub screens: Screens,
    /// As the program left them, if it ran to its end.
    pub files: Vec<OpenedFile>,
    /// How many whole slices of work it did.
    pub slices: usize,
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
    Input(NoInput),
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
        let disk = disk.with_quota(MAX_DISK_BYTES);
        let sandbox = Self { lesson, disk, now, max_slices: MAX_SLICES };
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

    /// The same disk, on which runs may do less work than usual.
    pub fn limited_to(&self, max_slices: usize) -> Self {
        Self { max_slices, disk: self.disk.clone(), ..*self }
    }

    /// Whether two names are those of one file of the disk.
    pub fn is_same_file(&self, one: &str, other: &str) -> bool {
        match (self.disk.find(one), self.disk.find(other)) {
            (Ok(one), Ok(other)) => one.is_same_as(&other),
            _ => one.eq_ignore_ascii_case(other),
        }
    }

    pub fn check(&self, answer: &Answer) -> Checked {
        check::check(answer.program.clone(), Vec::new(), answer.options, &self.library(answer))
    }

    /// Runs one of the lesson's own programs, typing what `script` types.
    pub fn run(&self, program: SourceFile, script: &Transcript) -> RunRecord {
        self.run_answer(&Answer::of_file(program, Options::default()), script, &[])
    }

    /// With any `screens`, the run has a screen and their forms are filled in.
    pub fn run_answer(
        &self,
        answer: &Answer,
        script: &Transcript,
        screens: &[ExpectedScreen],
    ) -> RunRecord {
        let checked = self.check(answer);
        let warnings = checked.diagnostics.iter().filter(|it| !it.is_error()).cloned().collect();
        let mut console = ScriptedConsole::new(script).with_screens(screens);
        let mut files = Vec::new();
        let mut slices = 0;
        let options = RunOptions::new(StoppedClock(self.now));
        let (ending, sources) = match self.library(answer).start_run(checked, options) {
            Ok(mut run) => {
                let ending = self.run_to_end(&mut run, &mut console, &mut slices);
                files = run.files_at_end().to_vec();
                (ending, run.sources().clone())
            }
            Err(checked) => {
                let error = checked.diagnostics.into_iter().find(Diagnostic::is_error);
                let ending =
                    error.map_or(RunEnding::Finished { return_code: 0 }, RunEnding::Refused);
                (ending, checked.sources)
            }
        };
        let transcript = console.take_transcript();
        let screens = console.take_screens();
        let remarks = [console.notices, warnings].concat();
        RunRecord { transcript, ending, remarks, sources, screens, files, slices }
    }

    /// The lesson's own subprograms and copybooks are taken as the lesson has them.
    fn library(&self, answer: &Answer) -> DiskLibrary {
        let texts = answer.texts.iter().filter(|text| !self.lesson.has_on_disk(&text.name));
        let library = self.disk.library(&[]).with_unsaved(texts.cloned().collect());
        answer.disk.iter().fold(library, DiskLibrary::with_fallback)
    }

    fn run_to_end(
        &self,
        run: &mut Run,
        console: &mut ScriptedConsole,
        slices: &mut usize,
    ) -> RunEnding {
        while *slices < self.max_slices {
            let stop = run.resume(console);
            let limit = match stop {
                _ if console.has_overflowed() => Limit::Output,
                _ if run.record_counts().written > MAX_RECORDS_WRITTEN => Limit::Records,
                Stop::Ended(return_code) => return RunEnding::Finished { return_code },
                Stop::Failed(error) => return RunEnding::Failed(*error),
                Stop::NeedsInput => match console.fill_in_form() {
                    Ok(()) => continue,
                    Err(why) => Limit::Input(why),
                },
                Stop::SliceUsed => {
                    *slices += 1;
                    continue;
                }
            };
            return RunEnding::OverLimit { limit, position: run.position() };
        }
        RunEnding::OverLimit { limit: Limit::Work, position: run.position() }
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
    /// Why the program did not run to its end, in whole sentences.
    pub fn why_unfinished(&self) -> Option<String> {
        let (limit, position) = match &self.ending {
            RunEnding::Finished { .. } => return None,
            RunEnding::Refused(error) => {
                return Some(format!(
                    "The program cannot run yet. At {}",
                    describe(&self.sources, error)
                ));
            }
            RunEnding::Failed(error) => {
                return Some(format!("It stopped at {}", describe(&self.sources, error)));
            }
            RunEnding::OverLimit { limit, position } => (limit, position),
        };
        let at =
            position.map(|span| format!(" at {}", locate(&self.sources, span))).unwrap_or_default();
        let doing = match limit {
            Limit::Input(NoInput::AllTyped) => {
                return Some(format!("It was waiting{at} for more, with all the input typed."));
            }
            Limit::Input(NoInput::Refused(complaint)) => {
                return Some(format!("The form{at} did not take what was typed. {complaint}"));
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
}

struct StoppedClock(Moment);

impl Clock for StoppedClock {
    fn now(&self) -> Moment {
        self.0
    }
}
