//! What the lowered statements of one report share: its routines and its hidden state.

use std::sync::Arc;

use super::instruction::Routine;
use crate::cobol::analysis::{Place, Report};

/// The routines of one report, and what they keep from one statement to the next.
#[derive(Debug)]
pub(super) struct ReportWriter {
    pub report: Arc<Report>,
    pub groups: Vec<Routine>,
    pub turn_page: Routine,
    /// Prints the headings and footings that are due before a detail.
    pub catch_up: Routine,
    /// Prints the control footings up to `break_level`.
    pub footings: Routine,
    pub phase: Place,
    pub break_level: Place,
    /// What each control held at the last GENERATE, and room to keep what it holds now.
    pub controls: Vec<(Place, Place)>,
    /// The last line that is on the paper. LINE-COUNTER may be further on.
    pub printed_line: Place,
    pub has_body_on_page: Place,
    /// The line of the next page at which a NEXT GROUP clause said to go on, or 0.
    pub line_on_next_page: Place,
    pub is_suppressed: Place,
    /// By group: whether it has been printed since the last control break or new page.
    pub was_indicated: Vec<Place>,
}
