//! The state of a run that lies outside `Core`: files, the terminal, switches and notices.
//!
//! The journal records none of it, so going back in the debugger leaves it as it is. Operands are
//! evaluated through `&self`, so what an evaluation can change is kept in cells.

use std::cell::{Cell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};

use super::connector::Connector;
use crate::cobol::analysis::ProgramId;
use crate::cobol::data::functions::Random;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::files::{FileStore, OpenFiles};
use crate::cobol::host::{Clock, Moment};
use crate::cobol::span::Span;

pub struct RuntimeState {
    pub open_files: OpenFiles,
    /// By `DataFileId`.
    pub files: Vec<Connector>,
    pub counts: RecordCounts,
    /// What each name that was looked for has turned out to mean. `None` if there is no such
    /// program.
    pub callees: FxHashMap<CalledName, Option<ProgramId>>,
    pub terminal: TerminalState,
    /// The numbers of the external switches that are on.
    pub switches: FxHashSet<u8>,
    pub debugging_sections: bool,
    pub clock: Box<dyn Clock>,
    /// When the run began, which is what WHEN-COMPILED gives.
    pub started: Moment,
    pub random: RefCell<Random>,
    pub notices: RefCell<Notices>,
    /// What the current instruction costs beyond the usual, such as for a long move.
    pub extra_cost: Cell<usize>,
}

/// How many records the run has read and written.
#[derive(Clone, Copy, Debug, Default)]
pub struct RecordCounts {
    pub read: u64,
    pub written: u64,
}

/// A name in a CALL or a CANCEL. Nested programs can make it mean another program to each caller.
#[derive(PartialEq, Eq, Hash)]
pub struct CalledName {
    pub caller: ProgramId,
    pub name: String,
}

#[derive(Default)]
pub struct Notices {
    /// Those of the current instruction, which go to the console when it is over.
    pub waiting: Vec<Diagnostic>,
    given: FxHashSet<(Span, Code)>,
}

/// What DISPLAY and ACCEPT remember from one statement to the next.
#[derive(Default)]
pub struct TerminalState {
    /// Once a program has positioned its output on a screen, plain output goes there too.
    pub has_screen: bool,
    /// The lines typed so far for the fields of a screen item, where there is no screen.
    pub typed: Vec<Vec<u8>>,
    /// The CRT STATUS code of the key that ended the last form.
    pub status: u16,
    /// Kept to spare an allocation for each DISPLAY.
    pub line: Vec<u8>,
    /// How often an ACCEPT with no ON EXCEPTION has met the end of input since the last line.
    pub unanswered: usize,
    pub arguments: Vec<String>,
    /// How many of the arguments ACCEPT FROM ARGUMENT-VALUE has given.
    pub arguments_taken: usize,
}

impl RuntimeState {
    pub fn new(files: Box<dyn FileStore>, clock: Box<dyn Clock>, arguments: Vec<String>) -> Self {
        Self {
            open_files: OpenFiles::new(files),
            files: Vec::new(),
            counts: RecordCounts::default(),
            callees: FxHashMap::default(),
            terminal: TerminalState { arguments, ..TerminalState::default() },
            switches: FxHashSet::default(),
            debugging_sections: false,
            started: clock.now(),
            clock,
            random: RefCell::default(),
            notices: RefCell::default(),
            extra_cost: Cell::new(0),
        }
    }
}

impl Notices {
    /// Queues a notice, unless the statement has given one with this code before. So a loop gives
    /// it only once, and pays for its wording only once.
    pub fn give_once(&mut self, statement: Span, code: Code, notice: impl FnOnce() -> Diagnostic) {
        if self.given.insert((statement, code)) {
            self.waiting.push(notice());
        }
    }
}
