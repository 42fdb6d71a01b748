//! The debugger: it drives a run in place of `Run::resume`, and answers questions about it.
//!
//! `Debugger` joins parts that each keep their own state: `breakpoints`, `watches`, `stepping`,
//! `history` (going back, and `why`) and `typed` (statements typed at a pause). Names and
//! conditions that the user types are resolved by an `Inspector`. `data`, `byte_map` and `records`
//! show data, and `backtrace` the chain of PERFORMs and CALLs.
//!
//! The debugger pauses only between statements. With no breakpoint, watch or step to look out for,
//! it lets the machine run a whole slice; otherwise it runs one statement and then looks. After
//! `back`, the same loop replays statements from the journal instead of executing them, so
//! breakpoints, watches and steps work in the past as they do in the present.

mod backtrace;
mod breakpoints;
mod byte_map;
mod data;
mod error;
mod history;
mod inspector;
mod records;
mod stepping;
#[cfg(test)]
mod tests;
mod typed;
mod watches;

pub use backtrace::StackFrame;
pub use byte_map::{ByteMap, ByteMapRow};
pub use data::DataRow;
pub use error::DebugError;
pub use inspector::ItemChange;
pub use records::{FILE_GOES_ON, RecordLayout, RecordTable};
pub use stepping::ResumeMode;

use super::host::Console;
use super::machine::Halt;
use super::run::{RecordCounts, Run, Stop};
use super::span::{Sources, Span};
use breakpoints::Breakpoints;
use history::History;
use inspector::Inspector;
use stepping::StepOrigin;
use typed::TypedStatements;
use watches::Watches;

/// Why `Debugger::resume` returned.
#[derive(Debug)]
pub enum DebugStop {
    Paused(PauseReason),
    /// The run has stopped as it would without a debugger.
    Run(Stop),
}

#[derive(Debug)]
pub enum PauseReason {
    Stepped,
    Breakpoint,
    Watch(ItemChange),
    EnterDebugging,
}

/// A run under the debugger. Dropping it closes the run's files.
pub struct Debugger {
    run: Run,
    history: History,
    breakpoints: Breakpoints,
    watches: Watches,
    /// Where the run was last resumed from. It is kept while a step spans slices or waits for
    /// input.
    origin: Option<StepOrigin>,
    /// Typed statements that have yet to finish.
    typed: Option<TypedStatements>,
    /// Breakpoints are tested after each statement, so one on the very first needs a test of its
    /// own.
    has_started: bool,
}

impl Debugger {
    /// Takes over a new run, and starts to record its history.
    pub fn new(mut run: Run) -> Self {
        run.machine.start_journal();
        Self {
            run,
            history: History::default(),
            breakpoints: Breakpoints::default(),
            watches: Watches::default(),
            origin: None,
            typed: None,
            has_started: false,
        }
    }

    pub fn sources(&self) -> &Sources {
        self.run.sources()
    }

    pub fn record_counts(&self) -> RecordCounts {
        self.run.record_counts()
    }

    /// The statement that runs next, unless the program has ended and nothing is undone.
    pub fn position(&self) -> Option<Span> {
        self.return_code().is_none().then(|| self.current_statement())
    }

    /// Runs one slice. After `SliceUsed` or `NeedsInput`, call it again with the same mode.
    pub fn resume(&mut self, console: &mut dyn Console, mode: ResumeMode) -> DebugStop {
        self.run.machine.begin_slice();
        let paused = match self.typed.take() {
            Some(typed) => self.run_typed(typed, console),
            None => self.run_program(console, mode),
        };
        let stop = match paused {
            Ok(reason) => {
                self.run.end_slice(None, console);
                DebugStop::Paused(reason)
            }
            Err(stop) => {
                self.run.end_slice(Some(&stop), console);
                DebugStop::Run(stop)
            }
        };
        if !matches!(stop, DebugStop::Run(Stop::SliceUsed | Stop::NeedsInput)) {
            self.origin = None;
        }
        stop
    }

    /// Pauses at the start, between two slices, or while input is awaited. Typed statements that
    /// have not finished are undone. Says which files could not be flushed.
    pub fn interrupt(&mut self) -> Vec<String> {
        self.has_started = true;
        if let Some(typed) = self.typed.take() {
            typed.undo(&mut self.run.machine);
        }
        self.origin = None;
        self.run.interrupt()
    }

    /// Closes the files of a run that is given up, and says which could not be written.
    pub fn close_files(&mut self) -> Vec<String> {
        self.run.close_files()
    }

    /// Runs statements against the paused program, and pauses when they are done. After
    /// `NeedsInput` or `SliceUsed`, `resume` goes on with them.
    pub fn execute(
        &mut self,
        statements: &str,
        console: &mut dyn Console,
    ) -> Result<DebugStop, DebugError> {
        if self.history.is_in_past() {
            return Err(DebugError(
                "the past cannot be changed. Go forward with `s` or `c` to where the run stopped"
                    .into(),
            ));
        } else if self.run.return_code().is_some() {
            return Err(DebugError("the run has ended".into()));
        }
        self.typed = Some(TypedStatements::start(&mut self.run.machine, statements)?);
        Ok(self.resume(console, ResumeMode::Step))
    }

    /// Undoes one statement. `resume` then replays it, with no input or output.
    pub fn back(&mut self) -> Result<(), DebugError> {
        self.history.undo_statement(&mut self.run.machine.core)
    }

    /// How many statements `back` has undone that have not been replayed.
    pub fn statements_behind(&self) -> usize {
        self.history.statements_behind()
    }

    /// The last statement that changed an item, or failing that the last that stored in it.
    pub fn why(&mut self, item: &str) -> Result<ItemChange, DebugError> {
        let history = self.history;
        history.last_change(&mut self.inspector(), item)
    }

    /// Breaks at the first statement on or after `line` of the file so named, and gives its line.
    pub fn set_breakpoint(
        &mut self,
        file: &str,
        line: usize,
        condition: Option<&str>,
    ) -> Result<usize, DebugError> {
        self.breakpoints.set(&mut self.run.machine, file, line, condition)
    }

    pub fn clear_breakpoints(&mut self) {
        self.breakpoints = Breakpoints::default();
    }

    /// Pauses after each statement that changes the item.
    pub fn watch(&mut self, item: &str) -> Result<(), DebugError> {
        let place = self.inspector().resolve_place(item)?;
        self.watches.add(item, place);
        Ok(())
    }

    pub fn clear_watches(&mut self) {
        self.watches = Watches::default();
    }

    /// The chain of PERFORMs and CALLs, innermost first.
    pub fn backtrace(&self) -> Vec<StackFrame> {
        backtrace::backtrace(&self.run.machine, self.current_instruction())
    }

    /// All the data of the current program. Long tables are cut short.
    pub fn data(&mut self) -> Vec<DataRow> {
        let changed = self.history.last_changed_addresses(&self.run.machine.core);
        data::all_rows(&mut self.inspector(), changed)
    }

    /// One item with all that is in it, or the truth of a condition name.
    pub fn show(&mut self, item: &str) -> Result<Vec<DataRow>, DebugError> {
        let changed = self.history.last_changed_addresses(&self.run.machine.core);
        data::item_rows(&mut self.inspector(), item, changed)
    }

    /// A record's byte map, with the bytes that it holds.
    pub fn byte_map(&mut self, record: &str) -> Result<ByteMap, DebugError> {
        ByteMap::with_bytes(&mut self.inspector(), record)
    }

    /// The number of the instruction that the run stands on, in the past or the present.
    fn current_instruction(&self) -> usize {
        self.history.instruction().unwrap_or(self.run.machine.next)
    }

    fn current_statement(&self) -> Span {
        self.run.machine.instruction(self.current_instruction()).span
    }

    /// In the past, the program has yet to end.
    fn return_code(&self) -> Option<i32> {
        self.run.return_code().filter(|_| !self.history.is_in_past())
    }

    fn inspector(&mut self) -> Inspector<'_> {
        let instruction = self.current_instruction();
        Inspector::new(&mut self.run.machine, instruction)
    }

    /// Runs or replays statements until there is a reason to pause, or the run stops.
    fn run_program(
        &mut self,
        console: &mut dyn Console,
        mode: ResumeMode,
    ) -> Result<PauseReason, Stop> {
        if !std::mem::replace(&mut self.has_started, true) && self.is_at_breakpoint() {
            return Ok(PauseReason::Breakpoint);
        }
        // What `back` or typed statements have changed since the last pause is no reason to pause.
        self.check_watches(self.current_statement());
        loop {
            let statement = self.current_statement();
            let depth = self.run.machine.depth();
            self.origin.get_or_insert(StepOrigin::new(statement, depth));
            if let Some(code) = self.return_code() {
                return Err(Stop::Ended(code));
            }
            match self.advance(console, mode) {
                Ok(()) => {}
                Err(Halt::EnterDebugging) => {
                    self.run.machine.skip_to_statement();
                    return Ok(PauseReason::EnterDebugging);
                }
                Err(halt) => return Err(self.run.stop_for(halt, console)),
            }
            if let Some(code) = self.return_code() {
                return Err(Stop::Ended(code));
            } else if let Some(change) = self.check_watches(statement) {
                return Ok(PauseReason::Watch(change));
            } else if self.is_at_breakpoint() {
                return Ok(PauseReason::Breakpoint);
            } else if self.is_step_done(mode) {
                return Ok(PauseReason::Stepped);
            }
        }
    }

    /// Goes one statement forward, or to the end of the slice if nothing could cause a pause.
    fn advance(&mut self, console: &mut dyn Console, mode: ResumeMode) -> Result<(), Halt> {
        let machine = &mut self.run.machine;
        if self.history.is_in_past() {
            machine.charge_step()?;
            self.history.redo_statement(&mut machine.core);
            Ok(())
        } else if mode == ResumeMode::Continue
            && self.breakpoints.is_empty()
            && self.watches.is_empty()
        {
            Err(machine.run(console))
        } else {
            machine.step(console)
        }
    }

    fn run_typed(
        &mut self,
        typed: TypedStatements,
        console: &mut dyn Console,
    ) -> Result<PauseReason, Stop> {
        let Err(halt) = typed.run(&mut self.run.machine, console) else {
            return Ok(PauseReason::Stepped);
        };
        if matches!(halt, Halt::NeedsInput | Halt::SliceUsed) {
            self.typed = Some(typed);
        }
        Err(self.run.stop_for(halt, console))
    }

    fn is_at_breakpoint(&mut self) -> bool {
        let instruction = self.current_instruction();
        self.breakpoints.is_hit(&mut self.run.machine, instruction)
    }

    /// The first watched item that has changed, now that `statement` has run.
    fn check_watches(&mut self, statement: Span) -> Option<ItemChange> {
        let instruction = self.current_instruction();
        self.watches.check(&mut Inspector::new(&mut self.run.machine, instruction), statement)
    }

    fn is_step_done(&mut self, mode: ResumeMode) -> bool {
        match mode {
            ResumeMode::Continue => false,
            ResumeMode::Step => true,
            ResumeMode::Next => {
                let statement = self.current_statement();
                let depth = self.run.machine.depth();
                self.origin.as_mut().is_some_and(|origin| origin.is_stepped_over(statement, depth))
            }
        }
    }
}
