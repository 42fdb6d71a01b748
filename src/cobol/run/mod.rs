//! A running program, and all that a debugger asks of it.

mod data;
mod history;
mod layout;
mod records;
mod traps;
mod typed;

pub use data::DataRow;
pub use history::Change;
pub use layout::{Layout, LayoutRow};
pub use records::{RecordLayout, RecordTable};

use super::check::Checked;
use super::diagnostic::Diagnostic;
use super::host::Console;
pub use super::machine::{Environment, RecordCounts, Supervision};
use super::machine::{Halt, Machine};
use super::span::{Sources, Span};

/// Why `Run::resume` returned.
#[derive(Debug)]
pub enum Stop {
    /// With this RETURN-CODE. The files are closed.
    Ended(i32),
    /// The console has no line, or the screen's form is not finished.
    NeedsInput,
    Paused(Pause),
    /// The run stands on the failed statement, and resuming tries it again.
    Failed(Box<Diagnostic>),
    /// A few milliseconds of work are done. To interrupt a run, call `Run::interrupt`.
    SliceUsed,
}

#[derive(Debug)]
pub enum Pause {
    Stepped,
    Breakpoint,
    Watch(Change),
    EnterDebugging,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Free,
    /// One statement.
    Step,
    /// One statement, with all that it performs or calls.
    Next,
}

/// Why a debugger command was not carried out. The run is as it was.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(pub String);

impl From<&Diagnostic> for Refusal {
    fn from(error: &Diagnostic) -> Self {
        Self(
            error
                .help
                .iter()
                .fold(error.message.clone(), |message, help| format!("{message}. {help}")),
        )
    }
}

impl From<Box<Diagnostic>> for Refusal {
    fn from(error: Box<Diagnostic>) -> Self {
        Self::from(&*error)
    }
}

/// A link of the PERFORM and CALL chain.
#[derive(Debug)]
pub struct Frame {
    pub program: String,
    pub paragraph: Option<String>,
    /// The current statement, or the PERFORM or CALL that is waiting.
    pub statement: Span,
}

/// Dropping a run closes its files.
pub struct Run {
    machine: Machine,
    stage: Stage,
    /// Set while `back` has undone some statements.
    past: Option<history::Past>,
    traps: traps::Traps,
    /// Where the step that is under way set out from.
    departure: Option<Departure>,
    typed: Option<typed::Excursion>,
    /// The message of the failure that the run stands on, which need not be given twice.
    failure: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// A breakpoint on the first statement has yet to have its chance.
    New,
    Begun,
    Ended(i32),
}

#[derive(Clone, Copy)]
struct Departure {
    statement: Span,
    depth: usize,
    has_gone_deeper: bool,
}

impl Run {
    /// Gives a refused program back.
    pub fn new(mut checked: Checked, environment: Environment) -> Result<Self, Box<Checked>> {
        let Some(main) = checked.runnable_program() else { return Err(Box::new(checked)) };
        let machine = Machine::new(checked, main, environment);
        Ok(Self {
            machine,
            stage: Stage::New,
            past: None,
            traps: traps::Traps::default(),
            departure: None,
            typed: None,
            failure: None,
        })
    }

    pub fn sources(&self) -> &Sources {
        &self.machine.checked.sources
    }

    /// Runs one slice. After `SliceUsed` or `NeedsInput`, call it again with the same pace.
    pub fn resume(&mut self, console: &mut dyn Console, pace: Pace) -> Stop {
        self.machine.begin_slice();
        let stop = match self.typed {
            Some(excursion) => self.go_on_with(excursion, console),
            None => self.advance(console, pace),
        };
        self.failure = match &stop {
            Stop::Failed(failure) => Some(failure.message.clone()),
            _ => None,
        };
        if !matches!(stop, Stop::SliceUsed) {
            let notices = self.machine.flush_files();
            self.untold(notices).for_each(|notice| console.notice(&notice, self.sources()));
        }
        if !matches!(stop, Stop::SliceUsed | Stop::NeedsInput) {
            self.departure = None;
        }
        stop
    }

    /// Pauses at the start, between two slices, or while input is awaited. Says which files could
    /// not be written; their next WRITE or their CLOSE tries again.
    pub fn interrupt(&mut self) -> Vec<String> {
        self.begin();
        self.undo_typed();
        self.departure = None;
        self.machine.flush_files().into_iter().map(|notice| notice.message).collect()
    }

    /// Closes the files of a run that is given up, and says which could not be written.
    pub fn close_files(&mut self) -> Vec<String> {
        let failures = self.machine.close_files(None);
        self.machine.abandon_files();
        self.untold(failures).map(|failure| failure.message).collect()
    }

    pub fn record_counts(&self) -> RecordCounts {
        self.machine.record_counts()
    }

    /// The statement that runs next. A new run stands on its first.
    pub fn position(&self) -> Option<Span> {
        let is_over = matches!(self.stage, Stage::Ended(_)) && self.past.is_none();
        (!is_over).then(|| self.machine.instruction(self.next()).span)
    }

    /// Innermost first.
    pub fn chain(&self) -> Vec<Frame> {
        let model = &self.machine.checked.model;
        let sites = self.machine.core.frames().iter().rev().map(|frame| frame.site as usize);
        let frame = |number| {
            let instruction = self.machine.instruction(number);
            let mut procedures =
                std::iter::successors(instruction.paragraph, |&id| model[id].section);
            let paragraph = procedures
                .find_map(|id| model[id].declaration)
                .map(|id| model[id].spelling.to_string());
            Frame {
                program: model[instruction.program].spelling.to_string(),
                paragraph,
                statement: instruction.span,
            }
        };
        std::iter::once(self.next()).chain(sites).map(frame).collect()
    }

    fn untold(&self, failures: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
        failures.into_iter().filter(|failure| self.failure.as_ref() != Some(&failure.message))
    }

    /// The number of the instruction that the run stands on, in the past or the present.
    fn next(&self) -> usize {
        self.past.map_or(self.machine.next, |past| past.instruction)
    }

    fn depth(&self) -> usize {
        self.machine.core.frames().len()
    }

    /// Whether the run was new.
    fn begin(&mut self) -> bool {
        let is_new = self.stage == Stage::New;
        if is_new {
            self.stage = Stage::Begun;
        }
        is_new
    }

    fn advance(&mut self, console: &mut dyn Console, pace: Pace) -> Stop {
        if self.begin() && self.is_at_breakpoint() {
            return Stop::Paused(Pause::Breakpoint);
        }
        self.refresh_watches();
        loop {
            let statement = self.machine.instruction(self.next()).span;
            let departure = self.departure.unwrap_or(Departure {
                statement,
                depth: self.depth(),
                has_gone_deeper: false,
            });
            self.departure = Some(departure);
            let stepped = match (self.past, self.stage) {
                (Some(past), _) => self.machine.spend().map(|()| self.forward(past)),
                (None, Stage::Ended(code)) => return Stop::Ended(code),
                (None, _) if pace == Pace::Free && self.traps.is_empty() => {
                    Err(self.machine.run(console))
                }
                (None, _) => self.machine.step(console),
            };
            if let Err(halt) = stepped {
                return self.halted(halt, console);
            }
            if let (None, Stage::Ended(code)) = (self.past, self.stage) {
                return Stop::Ended(code);
            }
            if let Some(pause) = self
                .sprung_trap(statement)
                .or_else(|| self.has_arrived(pace).then_some(Pause::Stepped))
            {
                return Stop::Paused(pause);
            }
        }
    }

    fn has_arrived(&mut self, pace: Pace) -> bool {
        let (depth, here) = (self.depth(), self.machine.instruction(self.next()).span);
        let (Pace::Next, Some(departure)) = (pace, &mut self.departure) else {
            return pace == Pace::Step;
        };
        departure.has_gone_deeper |= depth > departure.depth;
        // The tests and steps of a PERFORM's loop are statements within it.
        let is_looping = depth == departure.depth
            && departure.has_gone_deeper
            && departure.statement.contains(here);
        depth <= departure.depth && !is_looping
    }

    fn halted(&mut self, halt: Halt, console: &mut dyn Console) -> Stop {
        match halt {
            Halt::Ended(code) => match self.machine.close_files(Some(console)).into_iter().next() {
                Some(failure) => Stop::Failed(Box::new(failure)),
                None => {
                    self.stage = Stage::Ended(code);
                    Stop::Ended(code)
                }
            },
            Halt::NeedsInput => Stop::NeedsInput,
            Halt::EnterDebugging => {
                self.machine.skip_to_statement();
                Stop::Paused(Pause::EnterDebugging)
            }
            Halt::Failed(failure) => Stop::Failed(failure),
            Halt::SliceUsed => Stop::SliceUsed,
        }
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        self.close_files();
    }
}
