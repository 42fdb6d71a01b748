//! How far a resumed run goes before it pauses of its own accord.

use crate::cobol::span::Span;

/// A breakpoint or a watch can pause the run sooner in any mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResumeMode {
    Continue,
    /// One statement, stepping into a PERFORM or a CALL.
    Step,
    /// One statement, with all that it performs or calls.
    Next,
}

/// Where a step set out from. A depth is the number of PERFORMs and CALLs that have yet to return.
pub struct StepOrigin {
    statement: Span,
    depth: usize,
    has_gone_deeper: bool,
}

impl StepOrigin {
    pub fn new(statement: Span, depth: usize) -> Self {
        Self { statement, depth, has_gone_deeper: false }
    }

    /// Whether `Next` is done, now that the run stands on `statement` at `depth`. It must be asked
    /// after every statement.
    pub fn is_stepped_over(&mut self, statement: Span, depth: usize) -> bool {
        self.has_gone_deeper |= depth > self.depth;
        // Between two turns of PERFORM paragraph UNTIL, the run is back at its old depth for the
        // loop's test and step. Those are statements whose text lies within the PERFORM.
        let is_looping =
            depth == self.depth && self.has_gone_deeper && self.statement.contains(statement);
        depth <= self.depth && !is_looping
    }
}
