//! Runs the code a slice at a time, and says why it stopped.
//!
//! Every instruction can be carried out by the general path, an `Executor`. Most also have a step
//! in `fast`, which does the usual case and leaves the rest to the general path.

mod activations;
mod arithmetic;
mod calls;
pub mod codes;
mod core;
mod evaluate;
mod execute;
mod fast;
mod files;
mod journal;
mod moves;
mod screens;
mod sort;
mod strings;
mod terminal;
mod trouble;

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::core::{Core, Travel};
pub use execute::Executor;
use execute::Interruption;
pub use files::{is_all_display, specification};
pub use journal::Event;
pub use trouble::{hex_literal, shown_value};

use super::analysis::ProgramId;
use super::check::Checked;
use super::data::calendar::{Clock, Moment};
use super::data::functions::Random;
use super::diagnostic::{self, Diagnostic};
use super::files::{Cabinet, Closing, FileStore};
use super::host::{Console, Library};
use super::lower::{Instruction, Operation};
use super::span::Span;

/// The work of one slice, counted in fast steps: a few milliseconds.
const SLICE: usize = 400_000;

/// What an instruction on the general path counts as.
const GENERAL_COST: usize = 40;

/// What an instruction counts as while the debugger looks on.
const STEP_COST: usize = 4;

/// How far a slice runs on to end at the start of a statement.
const GRACE: usize = 32;

pub struct Environment {
    pub files: Box<dyn FileStore>,
    pub clock: Box<dyn Clock>,
    pub library: Box<dyn Library>,
    pub arguments: Vec<String>,
    /// The numbers of the external switches that are on.
    pub switches: Vec<u8>,
    /// Whether USE FOR DEBUGGING sections run.
    pub debugging_sections: bool,
}

#[derive(Debug)]
pub enum Halt {
    /// With this RETURN-CODE.
    Ended(i32),
    NeedsInput,
    EnterDebugging,
    /// The machine stands on the instruction that failed.
    Failed(Box<Diagnostic>),
    SliceUsed,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct RecordCounts {
    pub read: u64,
    pub written: u64,
}

pub struct Machine {
    pub checked: Checked,
    pub core: Core,
    /// The number of the instruction that runs next.
    pub next: usize,
    steps: Vec<fast::Step>,
    library: Box<dyn Library>,
    state: State,
    /// What is left of the slice.
    budget: usize,
}

/// All of a run that history does not keep.
struct State {
    cabinet: Cabinet,
    files: Vec<files::Connector>,
    counts: RecordCounts,
    /// What each program name has turned out to mean for each caller.
    callees: FxHashMap<(ProgramId, String), Option<ProgramId>>,
    terminal: terminal::Terminal,
    switches: FxHashSet<u8>,
    debugging_sections: bool,
    clock: Box<dyn Clock>,
    started: Moment,
    random: RefCell<Random>,
    notices: RefCell<Notices>,
    /// Work beyond the usual for an instruction, such as a long move.
    effort: std::cell::Cell<usize>,
}

#[derive(Default)]
struct Notices {
    waiting: Vec<Diagnostic>,
    /// Each is given once a statement.
    given: FxHashSet<(Span, diagnostic::Code)>,
}

impl Machine {
    /// `checked` must have no errors.
    pub fn new(checked: Checked, main: ProgramId, environment: Environment) -> Self {
        let state = State {
            cabinet: Cabinet::new(environment.files),
            files: Vec::new(),
            counts: RecordCounts::default(),
            callees: FxHashMap::default(),
            terminal: terminal::Terminal::new(environment.arguments),
            switches: environment.switches.into_iter().collect(),
            debugging_sections: environment.debugging_sections,
            started: environment.clock.now(),
            clock: environment.clock,
            random: RefCell::default(),
            notices: RefCell::default(),
            effort: 0.into(),
        };
        let next = checked.code.address(checked.code.entries[main.index()]);
        let mut machine = Self {
            checked,
            core: Core::default(),
            next,
            steps: Vec::new(),
            library: environment.library,
            state,
            budget: 0,
        };
        machine.extend(|_, _| {});
        machine.executor(next).start(main);
        machine.skip_to_statement();
        machine
    }

    /// Records history from here on, and lets ENTER DEBUGGING halt the machine.
    pub fn start_journal(&mut self) {
        self.core.journal = journal::Journal::new();
    }

    /// Lets `add` append to the model and the code, and makes ready what it has added.
    pub fn extend<T>(&mut self, add: impl FnOnce(&mut Checked, &dyn Library) -> T) -> T {
        let (old_size, model) = (self.core.size(), &mut self.checked.model);
        model.memory_size = model.memory_size.max(old_size);
        let result = add(&mut self.checked, &*self.library);
        self.core.grow_to(self.checked.model.memory_size);
        self.core.calls.floor = self.checked.model.memory_size;
        if !self.checked.is_refused() {
            self.executor(self.next).prepare(old_size);
        }
        let (checked, known) = (&self.checked, self.steps.len());
        self.steps.extend(
            (known..checked.code.instructions.len()).map(|number| fast::Step::new(checked, number)),
        );
        result
    }

    pub fn instruction(&self, number: usize) -> &Instruction {
        &self.checked.code.instructions[number]
    }

    /// Works out operands as the instruction with this number would.
    pub fn executor(&mut self, number: usize) -> Executor<'_> {
        Executor::new(&self.checked, &mut self.core, &mut self.state, number)
    }

    /// How many PERFORMs, CALLs and USE procedures have yet to return.
    pub fn depth(&self) -> usize {
        self.core.frames().len()
    }

    pub fn record_counts(&self) -> RecordCounts {
        self.state.counts
    }

    pub fn begin_slice(&mut self) {
        self.budget = SLICE;
    }

    /// Runs what is left of the slice.
    pub fn run(&mut self, console: &mut dyn Console) -> Halt {
        loop {
            self.next = fast::run(&self.steps, &mut self.core, self.next, &mut self.budget);
            if self.budget == 0 {
                for _ in 0..GRACE {
                    if self.instruction(self.next).starts_statement {
                        break;
                    } else if let Err(halt) = self.execute(console) {
                        return halt;
                    }
                }
                return Halt::SliceUsed;
            }
            if let Err(halt) = self.execute(console) {
                return halt;
            }
        }
    }

    /// Counts one step of the debugger against the slice.
    pub fn charge_step(&mut self) -> Result<(), Halt> {
        self.budget = self.budget.checked_sub(STEP_COST).ok_or(Halt::SliceUsed)?;
        Ok(())
    }

    /// Runs to the start of the next statement.
    pub fn step(&mut self, console: &mut dyn Console) -> Result<(), Halt> {
        loop {
            self.charge_step()?;
            let mut allowed = 1;
            self.next = fast::run(&self.steps, &mut self.core, self.next, &mut allowed);
            if allowed == 1 {
                self.execute(console)?;
            }
            if self.instruction(self.next).starts_statement {
                return Ok(());
            }
        }
    }

    /// One instruction, on the general path. If it cannot finish, it leaves no trace in memory.
    fn execute(&mut self, console: &mut dyn Console) -> Result<(), Halt> {
        let before = self.core.next_event();
        if self.core.journal.is_some() && self.instruction(self.next).starts_statement {
            self.core.record(Event::Statement(self.next as u32));
        }
        let outcome = self.executor(self.next).execute(console);
        self.budget = self.budget.saturating_sub(GENERAL_COST + self.state.effort.take());
        let waiting = &mut self.state.notices.get_mut().waiting;
        waiting.iter().for_each(|notice| console.notice(notice, &self.checked.sources));
        waiting.clear();
        let halt = match outcome {
            Ok(next) => {
                self.next = next;
                return Ok(());
            }
            Err(Interruption::Ended(code)) => return Err(Halt::Ended(code)),
            Err(Interruption::EnterDebugging) => {
                self.next += 1;
                return if self.core.journal.is_some() {
                    Err(Halt::EnterDebugging)
                } else {
                    Ok(())
                };
            }
            Err(Interruption::FileFailed(failure)) => return Err(Halt::Failed(failure)),
            Err(Interruption::NeedsInput) => Err(Halt::NeedsInput),
            Err(Interruption::Failed(failure)) => Err(Halt::Failed(failure)),
            Err(Interruption::Unloaded(name)) => self.load(name),
        };
        self.core.roll_back(before);
        halt
    }

    /// Looks for the program that the next instruction calls, so that it can be tried again.
    fn load(&mut self, name: String) -> Result<(), Halt> {
        let Instruction { program: caller, span, .. } = *self.instruction(self.next);
        let callee = self.extend(|checked, library| checked.load(&name, caller, span, library));
        if let Some(error) =
            self.checked.diagnostics.iter().find(|diagnostic| diagnostic.is_error())
        {
            return Err(Halt::Failed(Box::new(error.clone().related(span, "called here"))));
        }
        self.state.callees.insert((caller, name), callee);
        Ok(())
    }

    /// Passes over the jumps and paragraph ends that lie before the next statement.
    pub fn skip_to_statement(&mut self) {
        loop {
            self.next = match self.instruction(self.next) {
                Instruction { starts_statement: true, .. } => return,
                Instruction { operation: Operation::Jump(label), .. } => {
                    self.checked.code.address(*label)
                }
                Instruction { operation: Operation::EndOfRange, .. } => {
                    self.core.end_range(self.next)
                }
                _ => return,
            };
        }
    }

    /// Undoes all since the event with this number.
    pub fn roll_back(&mut self, event: u64) {
        self.core.roll_back(event);
        let calls =
            self.core.frames().iter().filter(|frame| frame.exit == self::core::Frame::CALL).count();
        self.core.calls.abandon_beyond(calls);
    }

    /// Puts what has been written on the disk, for while the run waits, and gives a notice for
    /// each file that has begun to fail. Its next WRITE or its CLOSE tries again.
    pub fn flush_files(&mut self) -> Vec<Diagnostic> {
        let span = self.instruction(self.next).span;
        let flush = |connector: &mut files::Connector| {
            if connector.file.flush().is_success() { None } else { connector.failure_notice(span) }
        };
        self.state.files.iter_mut().filter_map(flush).collect()
    }

    /// Gives an error for each file that could not be written, and leaves those open.
    pub fn close_files(&mut self, console: Option<&mut dyn Console>) -> Vec<Diagnostic> {
        self.executor(self.next).close_files(|_| true, console)
    }

    /// Closes the files that `close_files` could not.
    pub fn abandon_files(&mut self) {
        self.state.files.iter_mut().for_each(|connector| connector.file.abandon(Closing::Plain));
    }
}
