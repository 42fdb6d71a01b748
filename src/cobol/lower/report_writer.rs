//! What the lowered statements of one report share: its routines and its hidden state.

use std::sync::Arc;

use super::instruction::Routine;
use crate::cobol::analysis::{Place, Report};

/// Each `Place` is a hidden item. One that holds a truth is 1 or 0.
#[derive(Debug)]
pub(super) struct ReportWriter {
    pub report: Arc<Report>,
    /// By group: prints it.
    pub groups: Vec<Routine>,
    /// Prints the page footing, goes to the next page and prints its heading.
    pub turn_page: Routine,
    /// Prints the headings and footings that are due before a detail.
    pub control_break: Routine,
    /// Prints the control footings up to `break_level`.
    pub footings: Routine,
    /// Holds a `ReportPhase`.
    pub phase: Place,
    /// The most major control that has changed. 0 is FINAL.
    pub break_level: Place,
    /// In the order of `Report::controls`.
    pub controls: Vec<SavedControl>,
    /// The last line that is on the paper. LINE-COUNTER may be further on.
    pub printed_line: Place,
    /// Whether a detail, control heading or control footing is on this page.
    pub has_body_on_page: Place,
    /// The line of the next page at which a NEXT GROUP clause said to go on, or 0.
    pub line_on_next_page: Place,
    /// Set by SUPPRESS.
    pub is_suppressed: Place,
    /// By group: whether it has been printed since the last control break or new page.
    pub was_indicated: Vec<Place>,
}

/// Two copies of a control item.
#[derive(Debug)]
pub(super) struct SavedControl {
    /// What it held at the last GENERATE.
    pub old: Place,
    /// Keeps what it holds now, while the footings are printed with the old value.
    pub new: Place,
}
