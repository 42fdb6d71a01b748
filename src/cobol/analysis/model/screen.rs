//! The fields that a screen DISPLAY or ACCEPT works through.

use super::operand::{Operand, Place};
use crate::cobol::data::SizedShape;
use crate::cobol::syntax::ast::{Attribute, Erasure};

/// Something to do at one place on the screen: erase, show, or take input.
#[derive(Clone, Debug, Default)]
pub struct ScreenField {
    pub line: Option<ScreenPosition>,
    pub column: Option<ScreenPosition>,
    pub erase: Vec<Erasure>,
    pub foreground: Option<Operand>,
    pub background: Option<Operand>,
    pub attributes: Vec<Attribute>,
    pub size: Option<Operand>,
    pub shown: Vec<Operand>,
    /// What is shown is first moved to an item of this shape and size.
    pub picture: Option<SizedShape>,
    pub input: Option<Place>,
}

#[derive(Clone, Debug)]
pub enum ScreenPosition {
    Absolute(Operand),
    /// From the last character of the field before.
    Relative(Operand),
    /// The line of `AT 0405`: the operand divided by this power of ten.
    HighDigits(Operand, i64),
    /// The column of `AT 0405`: the remainder of that division.
    LowDigits(Operand, i64),
}
