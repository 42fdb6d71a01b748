//! The virtual machine: it runs the code a slice at a time, and says why it halted.
//!
//! All that a run has done is in the `Machine`, and none of it on the Rust stack, so it can halt
//! between any two instructions and go on later. An instruction that cannot finish, because it
//! fails or must wait for input, stays the next one, and is executed again from its start.
//!
//! Every instruction can be carried out by the general path, an `Executor`, which works in exact
//! decimals and has every message. Most also have a step in `fast`, which does the usual case and
//! leaves the rest to the general path.
//!
//! A slice is measured in work and not in time, since the machine reads no clock for its own ends.
//! A fast step costs one unit of the slice's budget, and the general path charges more.

mod activations;
mod arithmetic;
mod calls;
pub mod codes;
mod connector;
mod core;
mod errors;
mod evaluate;
mod execute;
mod fast;
mod file_spec;
mod file_status;
mod files;
mod frame;
mod journal;
mod moves;
mod screens;
mod sort;
mod sort_keys;
mod state;
mod storage;
mod strings;
mod terminal;
#[cfg(test)]
mod tests;
mod values;

pub use self::core::Core;
use connector::Connector;
pub use connector::OpenedFile;
pub use execute::Executor;
use execute::Interruption;
pub use file_spec::{file_spec, is_all_display};
use frame::Frame;
pub use journal::JournalEvent;
pub use state::RecordCounts;
use state::{CalledName, RuntimeState};
pub use values::{format_value, hex_literal};

use super::analysis::ProgramId;
use super::check::Checked;
use super::diagnostic::Diagnostic;
use super::files::{Closing, FileStore};
use super::host::{Clock, Console, Library};
use super::lower::{Instruction, Operation};

/// The work of one slice, counted in fast steps: a few milliseconds.
const SLICE_BUDGET: usize = 400_000;

/// What an instruction on the general path costs.
const GENERAL_COST: usize = 40;

/// What a debugger's step costs for each instruction that it runs or statement that it replays.
const STEP_COST: usize = 4;

/// How many instructions a slice may run beyond its budget, in order to end between two statements.
const MAX_OVERRUN: usize = 32;

/// What a run is given of the world outside it.
pub struct Environment {
    pub files: Box<dyn FileStore>,
    pub clock: Box<dyn Clock>,
    pub library: Box<dyn Library>,
    /// The program's command-line arguments.
    pub arguments: Vec<String>,
    /// The numbers of the external switches that are on.
    pub switches: Vec<u8>,
    /// Whether USE FOR DEBUGGING sections run.
    pub debugging_sections: bool,
}

/// Why the machine has stopped executing.
#[derive(Debug)]
pub enum Halt {
    /// The program has ended with this RETURN-CODE. Its files are still open.
    Ended(i32),
    NeedsInput,
    /// Only when a journal is kept. The machine stands after the ENTER DEBUGGING.
    EnterDebugging,
    /// The machine stands on the instruction that failed.
    Failed(Box<Diagnostic>),
    SliceUsed,
}

pub struct Machine {
    pub checked: Checked,
    pub core: Core,
    /// The number of the instruction that runs next.
    pub next: usize,
    /// The fast step of each instruction, by its number.
    steps: Vec<fast::FastStep>,
    library: Box<dyn Library>,
    state: RuntimeState,
    /// What is left of the slice.
    budget: usize,
}

impl Machine {
    /// Leaves the machine on the first statement of `main`. `checked` must have no errors.
    pub fn new(checked: Checked, main: ProgramId, environment: Environment) -> Self {
        let state = RuntimeState {
            switches: environment.switches.into_iter().collect(),
            debugging_sections: environment.debugging_sections,
            ..RuntimeState::new(environment.files, environment.clock, environment.arguments)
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

    /// Lets `add` append to the model and the code, and gives what it has added its storage and its
    /// fast steps. This is how a program is loaded during the run, and how the debugger compiles
    /// what is typed.
    pub fn extend<T>(&mut self, add: impl FnOnce(&mut Checked, &dyn Library) -> T) -> T {
        let old_size = self.core.size();
        let model = &mut self.checked.model;
        // New storage goes above all that active calls may have reserved.
        model.memory_size = model.memory_size.max(old_size);
        let result = add(&mut self.checked, &*self.library);
        self.core.grow_to(self.checked.model.memory_size);
        self.core.activations.floor = self.checked.model.memory_size;
        if !self.checked.is_refused() {
            self.executor(self.next).initialize_new_storage(old_size);
        }
        let checked = &self.checked;
        let known = self.steps.len();
        self.steps.extend(
            (known..checked.code.instructions.len())
                .map(|number| fast::FastStep::new(checked, number)),
        );
        result
    }

    pub fn instruction(&self, number: usize) -> &Instruction {
        &self.checked.code.instructions[number]
    }

    /// An executor that evaluates operands as the instruction with this number would.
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

    pub fn opened_files(&self) -> Vec<OpenedFile> {
        self.state.files.iter().filter_map(Connector::opened_file).collect()
    }

    pub fn begin_slice(&mut self) {
        self.budget = SLICE_BUDGET;
    }

    /// Runs what is left of the slice.
    pub fn run(&mut self, console: &mut dyn Console) -> Halt {
        loop {
            self.next = fast::run(&self.steps, &mut self.core, self.next, &mut self.budget);
            if self.budget == 0 {
                for _ in 0..MAX_OVERRUN {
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

    /// Charges one step of the debugger to the slice, or halts if the slice is used up.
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
            // A step that declines spends nothing.
            if allowed == 1 {
                self.execute(console)?;
            }
            if self.instruction(self.next).starts_statement {
                return Ok(());
            }
        }
    }

    /// Executes one instruction on the general path.
    ///
    /// If it cannot finish, the journal undoes what it wrote, so that the debugger shows the data
    /// as the instruction found them. Without a journal nothing is undone, so an instruction must
    /// write nothing before it waits for input or for a program to be loaded.
    fn execute(&mut self, console: &mut dyn Console) -> Result<(), Halt> {
        let before = self.core.next_event();
        if self.core.journal.is_some() && self.instruction(self.next).starts_statement {
            self.core.record(JournalEvent::Statement(self.next as u32));
        }
        let result = self.executor(self.next).execute(console);
        self.budget = self.budget.saturating_sub(GENERAL_COST + self.state.extra_cost.take());
        let waiting = &mut self.state.notices.get_mut().waiting;
        waiting.iter().for_each(|notice| console.notice(notice, &self.checked.sources));
        waiting.clear();
        let halt = match result {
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
            Err(Interruption::NotLoaded(name)) => self.load(name),
        };
        self.core.roll_back(before);
        halt
    }

    /// Looks for the program that the next instruction calls, and notes what it finds. The CALL is
    /// then executed again.
    fn load(&mut self, name: String) -> Result<(), Halt> {
        let Instruction { program: caller, span, .. } = *self.instruction(self.next);
        let callee = self.extend(|checked, library| checked.load(&name, caller, span, library));
        if let Some(error) =
            self.checked.diagnostics.iter().find(|diagnostic| diagnostic.is_error())
        {
            return Err(Halt::Failed(Box::new(error.clone().related(span, "called here"))));
        }
        self.state.callees.insert(CalledName { caller, name }, callee);
        Ok(())
    }

    /// Passes over the jumps and paragraph ends that lie before the next statement. It stops at any
    /// other instruction, which has to be executed.
    pub fn skip_to_statement(&mut self) {
        while let Instruction { starts_statement: false, operation, .. } =
            self.instruction(self.next)
        {
            if let Operation::Jump(label) = operation {
                self.next = self.checked.code.address(*label);
            } else if let Operation::EndOfRange = operation {
                self.next = self.core.end_range(self.next);
            } else {
                return;
            }
        }
    }

    /// Undoes and forgets the journal's events from this one on, with the CALLs that they began.
    pub fn roll_back(&mut self, event: u64) {
        self.core.roll_back(event);
        let calls = self.core.frames().iter().filter(|frame| frame.exit == Frame::CALL).count();
        self.core.activations.abandon_beyond(calls);
    }

    /// Writes out what is buffered, for while the run waits, and gives a notice for each file that
    /// has begun to fail. Its next WRITE or its CLOSE tries again.
    pub fn flush_files(&mut self) -> Vec<Diagnostic> {
        let span = self.instruction(self.next).span;
        let flush = |connector: &mut Connector| {
            if connector.file.flush().is_success() { None } else { connector.failure_notice(span) }
        };
        self.state.files.iter_mut().filter_map(flush).collect()
    }

    /// Closes every file. Gives an error for each that could not be written, and leaves those open.
    pub fn close_files(&mut self, console: Option<&mut dyn Console>) -> Vec<Diagnostic> {
        self.executor(self.next).close_files(|_| true, console)
    }

    /// Closes the files that `close_files` could not.
    pub fn abandon_files(&mut self) {
        self.state.files.iter_mut().for_each(|connector| connector.file.abandon(Closing::Plain));
    }
}
