//! Starts a checked program and drives it to its end, a slice at a time.
//!
//! Every run begins with `Run::new`. The shell and the marker then call `Run::resume` until the
//! program ends; the workstation hands the run to a debugger, which drives it instead. The machine
//! only executes instructions. What a run adds is the care of the files: they are flushed whenever
//! the program waits, and closed when it ends or is given up.

use super::check::Checked;
use super::diagnostic::Diagnostic;
use super::host::Console;
pub use super::machine::{Environment, OpenedFile, RecordCounts};
use super::machine::{Halt, Machine};
use super::span::{Sources, Span};

/// Why `Run::resume` returned.
#[derive(Debug)]
pub enum Stop {
    /// The program has ended with this RETURN-CODE, and its files are closed.
    Ended(i32),
    /// The console has no line, or the screen's form is not finished.
    NeedsInput,
    /// The run stands on the failed statement, and resuming tries it again.
    Failed(Box<Diagnostic>),
    /// A few milliseconds of work are done, so that the caller can attend to keys and signals.
    SliceUsed,
}

/// A program that has been started. Dropping it closes its files.
pub struct Run {
    pub(super) machine: Machine,
    /// Set once the program has ended and its files are closed.
    return_code: Option<i32>,
    /// The message of the failure that the run stands on. A file that cannot be written fails again
    /// when it is flushed or closed, and the user need not be told twice.
    failure: Option<String>,
    files_at_end: Vec<OpenedFile>,
}

impl Run {
    /// Leaves the run standing on its first statement. A program that has errors is given back.
    pub fn new(mut checked: Checked, environment: Environment) -> Result<Self, Box<Checked>> {
        let Some(main) = checked.runnable_program() else { return Err(Box::new(checked)) };
        let machine = Machine::new(checked, main, environment);
        Ok(Self { machine, return_code: None, failure: None, files_at_end: Vec::new() })
    }

    pub fn sources(&self) -> &Sources {
        &self.machine.checked.sources
    }

    pub fn record_counts(&self) -> RecordCounts {
        self.machine.record_counts()
    }

    /// The files that the program opened, as it left them when it ended.
    pub fn files_at_end(&self) -> &[OpenedFile] {
        &self.files_at_end
    }

    /// The statement that runs next, unless the program has ended.
    pub fn position(&self) -> Option<Span> {
        self.return_code.is_none().then(|| self.machine.instruction(self.machine.next).span)
    }

    /// Runs one slice.
    pub fn resume(&mut self, console: &mut dyn Console) -> Stop {
        self.machine.begin_slice();
        let stop = match self.return_code {
            Some(code) => Stop::Ended(code),
            None => {
                let halt = self.machine.run(console);
                self.stop_for(halt, console)
            }
        };
        self.end_slice(Some(&stop), console);
        stop
    }

    /// Flushes the files of a run that will not be resumed for a while, and says which could not be
    /// written. Their next WRITE or their CLOSE tries again.
    pub fn interrupt(&mut self) -> Vec<String> {
        self.machine.flush_files().into_iter().map(|notice| notice.message).collect()
    }

    /// Closes the files of a run that is given up, and says which could not be written.
    pub fn close_files(&mut self) -> Vec<String> {
        let failures = self.machine.close_files(None);
        self.machine.abandon_files();
        self.unreported(failures).map(|failure| failure.message).collect()
    }

    /// The RETURN-CODE, once the program has ended.
    pub(super) fn return_code(&self) -> Option<i32> {
        self.return_code
    }

    /// What a halt of the machine means for the run. A program has not ended until its files are
    /// closed, so a file that cannot be written makes its last statement fail.
    pub(super) fn stop_for(&mut self, halt: Halt, console: &mut dyn Console) -> Stop {
        match halt {
            Halt::Ended(code) => {
                self.files_at_end = self.machine.opened_files();
                if let Some(failure) = self.machine.close_files(Some(console)).into_iter().next() {
                    return Stop::Failed(Box::new(failure));
                }
                self.return_code = Some(code);
                Stop::Ended(code)
            }
            Halt::NeedsInput => Stop::NeedsInput,
            Halt::Failed(failure) => Stop::Failed(failure),
            // Only a debugger pauses at ENTER DEBUGGING.
            Halt::SliceUsed | Halt::EnterDebugging => Stop::SliceUsed,
        }
    }

    /// Flushes the files unless the run will go straight on, so that the user can look at them
    /// while it waits. `stop` is `None` when a debugger has paused the run.
    pub(super) fn end_slice(&mut self, stop: Option<&Stop>, console: &mut dyn Console) {
        self.failure = match stop {
            Some(Stop::Failed(failure)) => Some(failure.message.clone()),
            Some(Stop::Ended(_) | Stop::NeedsInput | Stop::SliceUsed) | None => None,
        };
        if !matches!(stop, Some(Stop::SliceUsed)) {
            let notices = self.machine.flush_files();
            self.unreported(notices).for_each(|notice| console.notice(&notice, self.sources()));
        }
    }

    fn unreported(&self, failures: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
        failures.into_iter().filter(|failure| self.failure.as_ref() != Some(&failure.message))
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        self.close_files();
    }
}
