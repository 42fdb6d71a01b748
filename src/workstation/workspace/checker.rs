//! Keeps the latest check of the program, and makes new ones on a thread so that keys never wait.
//!
//! A check is stored with its inputs, and is current for as long as those are the same. There is at
//! most one job at a time, and it is never cancelled: a result that is already out of date is
//! still newer than the one before. A change to a file that is not open is not noticed.

use std::path::PathBuf;
use std::rc::Rc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::cobol::check::{Checked, Options};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{FileId, Sources};
use crate::disk::Disk;
use crate::text::printable_line;
use crate::workstation::documents::{Conventions, DocumentId, DocumentVersion, TextKind};
use crate::workstation::documents::{Document, Documents};
use crate::workstation::view::Problem;

/// A check starts when typing has paused for this long.
const PAUSE_IN_TYPING: Duration = Duration::from_millis(250);
/// How often a job is looked at while it goes on.
const POLL: Duration = Duration::from_millis(8);
const STACK_BYTES: usize = 64 << 20;

#[derive(Default)]
pub struct Checker {
    last: Option<FinishedCheck>,
    planned: Option<PlannedCheck>,
    job: Option<CheckJob>,
    /// A check of these panicked, and would again.
    given_up: Option<CheckInputs>,
}

/// All that a check depends on, but for the files that are not open.
#[derive(Clone, PartialEq)]
pub struct CheckInputs {
    program: DocumentId,
    name: String,
    options: Options,
    disk: PathBuf,
    versions: Vec<DocumentVersion>,
}

struct PlannedCheck {
    inputs: CheckInputs,
    due: Instant,
}

struct CheckJob {
    inputs: CheckInputs,
    thread: JoinHandle<Checked>,
}

struct FinishedCheck {
    inputs: CheckInputs,
    checked: Rc<Checked>,
}

/// What the background check needs next.
pub enum NextCheck {
    NotNeeded,
    WaitUntil(Instant),
    StartNow,
}

impl CheckInputs {
    pub fn new(documents: &Documents, disk: &Disk) -> Self {
        let program = documents.program();
        Self {
            program: program.id,
            name: program.source_name().to_owned(),
            options: program.options,
            disk: disk.root().to_owned(),
            versions: documents.iter().map(Document::version).collect(),
        }
    }
}

impl Checker {
    /// The last check, if it was of this program. It may be some keys out of date.
    pub fn last_of(&self, program: DocumentId) -> Option<&Checked> {
        self.last.as_ref().filter(|last| last.inputs.program == program).map(|last| &*last.checked)
    }

    /// The last check, if it had just these inputs.
    pub fn result_for(&self, inputs: &CheckInputs) -> Option<&Checked> {
        self.last.as_ref().filter(|last| last.inputs == *inputs).map(|last| &*last.checked)
    }

    /// Takes in the result of a job that has ended, unless a command has checked `present` since.
    pub fn collect(&mut self, present: &CheckInputs, documents: &mut Documents) {
        let Some(job) = self.job.take_if(|job| job.thread.is_finished()) else { return };
        match job.thread.join() {
            Ok(_) if self.result_for(present).is_some() => {}
            Ok(checked) => self.accept(job.inputs, Rc::new(checked), documents),
            Err(_) => self.given_up = Some(job.inputs),
        }
    }

    /// Each change to the inputs puts the check off again, but another program is checked at once.
    pub fn plan(&mut self, inputs: &CheckInputs) -> NextCheck {
        let now = Instant::now();
        if self.job.is_some() {
            return NextCheck::WaitUntil(now + POLL);
        }
        if self.result_for(inputs).is_some() || self.given_up.as_ref() == Some(inputs) {
            return NextCheck::NotNeeded;
        }
        let due = match &self.planned {
            Some(planned) if planned.inputs == *inputs => planned.due,
            Some(planned) if planned.inputs.program == inputs.program => now + PAUSE_IN_TYPING,
            _ => now,
        };
        self.planned = Some(PlannedCheck { inputs: inputs.clone(), due });
        if due > now { NextCheck::WaitUntil(due) } else { NextCheck::StartNow }
    }

    /// Says when to `collect`. `None` if no thread can be started.
    pub fn start(
        &mut self,
        inputs: CheckInputs,
        check: impl FnOnce() -> Checked + Send + 'static,
    ) -> Option<Instant> {
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(check).ok()?;
        self.job = Some(CheckJob { inputs, thread });
        Some(Instant::now() + POLL)
    }

    /// Keeps a check, and gives each open file of the program its problems and its format.
    pub fn accept(&mut self, inputs: CheckInputs, checked: Rc<Checked>, documents: &mut Documents) {
        let Checked { format, long_lines, dialect, .. } = *checked;
        let conventions = Conventions { format, long_lines, dialect };
        for document in documents.iter_mut() {
            let is_program = document.id == inputs.program;
            let named = checked.sources.find(document.source_name());
            let file = if is_program {
                Some(FileId::MAIN)
            } else {
                named.filter(|&it| it != FileId::MAIN)
            };
            let Some(file) = file else { continue };
            // A check of the empty text must not undo what the first key has shown of the format.
            if document.editor.is_empty() || checked.sources.file(file).text.is_empty() {
                document.problems.clear();
                continue;
            }
            if !is_program {
                document.read_as_part_of(conventions);
                if document.is_copybook() {
                    document.part_of = Some(inputs.program);
                }
            } else if document.kind == TextKind::Cobol || !checked.is_refused() {
                document.kind = TextKind::Cobol;
                document.detected = conventions;
            }
            // A copybook is no program, so checking it alone finds only false problems.
            let is_judged = !(is_program && document.is_copybook());
            let found = checked.diagnostics.iter().filter(|it| is_judged && it.span.file == file);
            document.problems = found.map(|it| problem(it, &checked.sources)).collect();
        }
        self.last = Some(FinishedCheck { inputs, checked });
    }
}

fn problem(diagnostic: &Diagnostic, sources: &Sources) -> Problem {
    let span = diagnostic.span;
    let location = sources.locate(span);
    let length = sources.text(span).chars().take_while(|&c| c != '\n').count();
    Problem {
        severity: diagnostic.severity,
        code: diagnostic.code,
        line: location.line,
        column: location.column,
        end_column: location.column + length.max(1),
        message: printable_line(&diagnostic.message).into(),
        help: diagnostic.help.as_ref().map(|help| printable_line(&help.replace('\n', " ")).into()),
        has_fix: diagnostic.fix.is_some(),
    }
}
