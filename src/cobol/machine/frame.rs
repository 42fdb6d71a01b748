//! The frames of the control stack.
//!
//! PERFORM, CALL and USE procedures share one stack. Control can also fall or jump into a
//! paragraph, so the end of one is not a plain return: its `EndOfRange` returns only if the
//! innermost frame names it as its exit, and otherwise does nothing. A GO TO out of a performed
//! range leaves the frame on the stack.

/// The most frames that the stack holds.
pub const MAX_DEPTH: usize = 100_000;

/// A PERFORM, CALL or USE procedure that has yet to return. Its fields are instruction numbers.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    /// The instruction that pushed it.
    pub site: u32,
    /// The `EndOfRange` that returns from it, or `Frame::CALL`.
    pub exit: u32,
    /// Where control goes on the return.
    pub resume: u32,
}

impl Frame {
    /// The exit of a CALL's frame, which no `EndOfRange` matches.
    pub const CALL: u32 = u32::MAX;
}
