//! Unattended runs on a lesson's disk, bounded so that each one ends.

use std::collections::VecDeque;
use std::fs;
use std::path::Path;

use tempfile::TempDir;

use super::fault::CourseError;
use super::folder::read_bounded;
use super::lesson::Lesson;
use super::manifest::program_file;
use super::transcript::{Transcript, TranscriptLine, mark_pages};
use crate::cobol::check::{self, Checked};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Clock, Console, Input, Moment};
use crate::cobol::run::{Environment, Run, Stop};
use crate::cobol::screen::Screen;
use crate::cobol::span::{FileId, SourceFile, Sources, Span};
use crate::disk::Disk;

/// The bounds count work and not time, so that a verdict is the same on every machine.
const MAX_SLICES: usize = 200;
const MAX_OUTPUT_BYTES: usize = 64 << 10;
const MAX_RECORDS_WRITTEN: u64 = 10_000;
const MAX_DISK_BYTES: u64 = 256 << 20;

impl Lesson {
    /// Puts the lesson's files in `folder` as a run should first find them. Others there stay.
    pub fn lay_disk(&self, folder: &Path) -> Result<(), CourseError> {
        Bench::new(self, folder, &[], self.manifest.now).map(drop)
    }

    pub(super) fn scratch_folder(&self) -> Result<TempDir, CourseError> {
        let fault =
            |why| CourseError::new(self.folder.name_of(""), format!("no scratch disk: {why}"));
        TempDir::new().map_err(fault)
    }
}

/// A lesson's disk, laid out in a folder.
pub struct Bench<'a> {
    lesson: &'a Lesson,
    disk: Disk,
    now: Moment,
}

#[derive(Debug)]
pub struct Trial {
    pub transcript: Transcript,
    pub ending: Ending,
    /// Notices, then warnings.
    pub remarks: Vec<Diagnostic>,
    pub sources: Sources,
}

#[derive(Debug)]
pub enum Ending {
    /// With this RETURN-CODE.
    Ended(i32),
    Refused(Diagnostic),
    Failed(Diagnostic),
    Overran(Bound, Option<Span>),
}

#[derive(Clone, Copy, Debug)]
pub enum Bound {
    Input,
    Work,
    Output,
    Records,
}

impl<'a> Bench<'a> {
    pub fn new(
        lesson: &'a Lesson,
        folder: &Path,
        given: &[(String, String)],
        now: Moment,
    ) -> Result<Self, CourseError> {
        let own = lesson.files.iter().map(|(name, bytes)| (name, bytes.as_slice()));
        for (name, bytes) in own.chain(given.iter().map(|(name, text)| (name, text.as_bytes()))) {
            let path = folder.join(name);
            fs::write(&path, bytes)
                .map_err(|why| CourseError::new(path.display().to_string(), why))?;
        }
        let disk =
            Disk::open(folder).map_err(|why| CourseError::new(lesson.folder.name_of(""), why))?;
        let bench = Self { lesson, disk: disk.with_quota(MAX_DISK_BYTES), now };
        for name in &lesson.manifest.setup {
            if let Some(why) = bench.run(bench.program(name)?, &Transcript::default()).trouble() {
                return Err(CourseError::new(lesson.folder.inside("disk").name_of(name), why));
            }
        }
        Ok(bench)
    }

    /// The lesson's own copy, whatever a run has done to the disk.
    pub fn program(&self, name: &str) -> Result<SourceFile, CourseError> {
        let name = program_file(&self.lesson.files, name).unwrap_or(name);
        Ok(SourceFile::new(name, self.lesson.folder.inside("disk").document(name)?.text))
    }

    pub fn text_file(&self, name: &str) -> Option<Transcript> {
        Some(Transcript::of_bytes(&read_bounded(self.disk.find(name).ok()?.path()?).ok()?))
    }

    pub fn check(&self, program: SourceFile) -> Checked {
        check::check(program, Vec::new(), check::Options::default(), &self.disk.library(&[]))
    }

    /// Runs a program, typing what `script` types.
    pub fn run(&self, program: SourceFile, script: &Transcript) -> Trial {
        let checked = self.check(program);
        let (errors, warnings): (Vec<_>, Vec<_>) =
            checked.diagnostics.iter().cloned().partition(Diagnostic::is_error);
        let mut terminal = Terminal::typing(script);
        let (ending, sources) = match Run::new(checked, self.environment()) {
            Ok(mut run) => (run_to_end(&mut run, &mut terminal), run.sources().clone()),
            Err(checked) => (
                errors.into_iter().next().map_or(Ending::Ended(0), Ending::Refused),
                checked.sources,
            ),
        };
        terminal.end_line(None);
        let remarks = [terminal.notices, warnings].concat();
        Trial { transcript: Transcript::new(terminal.lines), ending, remarks, sources }
    }

    fn environment(&self) -> Environment {
        Environment {
            files: Box::new(self.disk.store()),
            clock: Box::new(StoppedClock(self.now)),
            library: Box::new(self.disk.library(&[])),
            arguments: Vec::new(),
            switches: Vec::new(),
            debugging_sections: false,
        }
    }
}

impl Ending {
    pub fn error(&self) -> Option<&Diagnostic> {
        match self {
            Self::Refused(error) | Self::Failed(error) => Some(error),
            Self::Ended(_) | Self::Overran(..) => None,
        }
    }
}

impl Trial {
    /// Why the program did not run to its end, in whole sentences.
    pub fn trouble(&self) -> Option<String> {
        let (bound, span) = match &self.ending {
            Ending::Ended(_) => return None,
            Ending::Refused(error) => {
                return Some(format!("The program cannot run yet. At {}", self.describe(error)));
            }
            Ending::Failed(error) => {
                return Some(format!("It stopped at {}", self.describe(error)));
            }
            Ending::Overran(bound, span) => (bound, span),
        };
        let at = span.map(|span| format!(" at {}", self.place(span))).unwrap_or_default();
        let doing = match bound {
            Bound::Input => {
                return Some(format!("It was waiting{at} for more, with all the input typed."));
            }
            Bound::Work => "running",
            Bound::Output => "showing lines",
            Bound::Records => "writing records",
        };
        Some(format!(
            "It went on and on {doing}, and was stopped{at}. This looks like an endless loop: \
             does anything inside the loop change what its condition tests?"
        ))
    }

    pub fn describe(&self, message: &Diagnostic) -> String {
        let help = message.help.as_deref().unwrap_or_default();
        format!("{}: {}. {help}", self.place(message.span), message.message).trim_end().into()
    }

    fn place(&self, span: Span) -> String {
        let line = self.sources.line_number(span);
        match span.file {
            FileId::MAIN => format!("line {line}"),
            file => format!("line {line} of {}", self.sources.file(file).name),
        }
    }
}

fn run_to_end(run: &mut Run, terminal: &mut Terminal) -> Ending {
    for _ in 0..MAX_SLICES {
        let stop = run.resume(terminal);
        let bound = match stop {
            _ if terminal.bytes > MAX_OUTPUT_BYTES => Bound::Output,
            _ if run.record_counts().written > MAX_RECORDS_WRITTEN => Bound::Records,
            Stop::Ended(code) => return Ending::Ended(code),
            Stop::Failed(error) => return Ending::Failed(*error),
            Stop::NeedsInput => Bound::Input,
            Stop::SliceUsed => continue,
        };
        return Ending::Overran(bound, run.position());
    }
    Ending::Overran(Bound::Work, run.position())
}

struct StoppedClock(Moment);

impl Clock for StoppedClock {
    fn now(&self) -> Moment {
        self.0
    }
}

/// Types from a script, and keeps what would be on the screen.
#[derive(Default)]
struct Terminal {
    to_type: VecDeque<String>,
    lines: Vec<TranscriptLine>,
    unfinished: String,
    bytes: usize,
    notices: Vec<Diagnostic>,
}

impl Terminal {
    fn typing(script: &Transcript) -> Self {
        Self { to_type: script.typed().map(String::from).collect(), ..Self::default() }
    }

    fn end_line(&mut self, typed: Option<&str>) {
        self.lines.push(TranscriptLine::new(&std::mem::take(&mut self.unfinished), typed));
    }
}

impl Console for Terminal {
    fn write(&mut self, text: &str) {
        self.bytes += text.len();
        if self.bytes > MAX_OUTPUT_BYTES {
            return;
        }
        for character in mark_pages(text).chars() {
            match character {
                '\n' => self.end_line(None),
                _ => self.unfinished.push(character),
            }
        }
    }

    fn write_error(&mut self, text: &str) {
        self.write(text);
    }

    fn notice(&mut self, notice: &Diagnostic, _: &Sources) {
        self.notices.push(notice.clone());
    }

    fn read_line(&mut self) -> Input {
        let Some(line) = self.to_type.pop_front() else { return Input::Waiting };
        self.end_line(Some(&line));
        Input::Line(line.into_bytes())
    }

    fn screen(&mut self) -> Option<&mut Screen> {
        None
    }
}
