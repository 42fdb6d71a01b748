//! A running program, and all that a debugger asks of it.
#![allow(unused_variables)]

use super::check::Checked;
use super::diagnostic::Diagnostic;
use super::files::FileStore;
use super::host::{Clock, Console, Library};
use super::span::{Sources, Span};

pub struct Environment {
    pub files: Box<dyn FileStore>,
    pub clock: Box<dyn Clock>,
    pub library: Box<dyn Library>,
    pub arguments: Vec<String>,
    /// The numbers of the external switches that are on.
    pub switches: Vec<u8>,
    /// Whether USE FOR DEBUGGING sections run.
    pub debugging_sections: bool,
    pub supervision: Supervision,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supervision {
    /// No history is kept, and ENTER DEBUGGING does nothing.
    Unattended,
    Debugger,
}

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

/// What one statement did to one item.
#[derive(Debug)]
pub struct Change {
    pub item: String,
    pub statement: Span,
    pub before: String,
    pub after: String,
}

/// A link of the PERFORM and CALL chain.
#[derive(Debug)]
pub struct Frame {
    pub program: String,
    pub paragraph: Option<String>,
    /// The current statement, or the PERFORM or CALL that is waiting.
    pub statement: Span,
}

/// One line of the data tree: an item, a table element or a condition name.
#[derive(Debug)]
pub struct DataRow {
    pub depth: usize,
    pub level: u8,
    /// With its subscripts.
    pub name: String,
    pub picture: String,
    /// Printable.
    pub value: String,
    /// Whether the last statement changed it.
    pub changed: bool,
}

/// One item of a record's byte map.
#[derive(Debug)]
pub struct LayoutRow {
    pub depth: usize,
    pub level: u8,
    pub name: String,
    pub picture: String,
    /// From the start of the record, from 0.
    pub offset: usize,
    /// Of one occurrence.
    pub length: usize,
    pub occurs: Option<usize>,
    pub redefines: Option<String>,
}

pub struct Layout {
    pub rows: Vec<LayoutRow>,
    /// The record's storage, when a run is paused.
    pub bytes: Option<Vec<u8>>,
}

impl Checked {
    pub fn layout(&self, record: &str) -> Result<Layout, Refusal> {
        todo!()
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct RecordCounts {
    pub read: u64,
    pub written: u64,
}

/// Dropping a run closes its files.
pub struct Run {
    checked: Checked,
}

impl Run {
    /// Gives a refused program back.
    pub fn new(checked: Checked, environment: Environment) -> Result<Self, Box<Checked>> {
        Ok(Self { checked })
    }
    pub fn sources(&self) -> &Sources {
        &self.checked.sources
    }
    /// Runs one slice. After `SliceUsed` or `NeedsInput`, call it again with the same pace.
    pub fn resume(&mut self, console: &mut dyn Console, pace: Pace) -> Stop {
        Stop::Ended(0)
    }
    /// Pauses between two slices, or while input is awaited.
    pub fn interrupt(&mut self) {}
    /// Closes the files of a run that is given up, and says which could not be written.
    pub fn close_files(&mut self) -> Vec<String> {
        Vec::new()
    }
    pub fn record_counts(&self) -> RecordCounts {
        RecordCounts::default()
    }
    /// The statement that runs next. A new run stands on its first.
    pub fn position(&self) -> Option<Span> {
        None
    }
    /// Innermost first.
    pub fn chain(&self) -> Vec<Frame> {
        Vec::new()
    }
    /// Breaks at the first statement on or after `line` of the file so named, and gives its line.
    pub fn set_breakpoint(
        &mut self,
        file: &str,
        line: usize,
        condition: Option<&str>,
    ) -> Result<usize, Refusal> {
        Ok(line)
    }
    pub fn clear_breakpoints(&mut self) {}
    pub fn watch(&mut self, item: &str) -> Result<(), Refusal> {
        Ok(())
    }
    pub fn clear_watches(&mut self) {}
    /// Runs statements against the paused program. `Ok(Stop::Paused(_))` when they are done;
    /// after `NeedsInput` or `SliceUsed`, `resume` goes on with them and then pauses.
    pub fn execute(
        &mut self,
        statements: &str,
        console: &mut dyn Console,
    ) -> Result<Stop, Refusal> {
        todo!()
    }
    /// The data of the current program. Long tables are cut short.
    pub fn data(&self) -> Vec<DataRow> {
        Vec::new()
    }
    pub fn show(&mut self, item: &str) -> Result<Vec<DataRow>, Refusal> {
        todo!()
    }
    pub fn layout(&mut self, record: &str) -> Result<Layout, Refusal> {
        todo!()
    }
    /// Undoes one statement. `resume` then walks forward through history, with no input or output.
    pub fn back(&mut self) -> Result<(), Refusal> {
        todo!()
    }
    /// How many statements `back` has undone that have not been walked again.
    pub fn statements_behind(&self) -> usize {
        0
    }
    pub fn why(&mut self, item: &str) -> Result<Change, Refusal> {
        todo!()
    }
}
