//! The screen section, and the phrases of positioned DISPLAY and ACCEPT.

use super::{DataEntry, Expression, Reference};
pub use crate::cobol::screen::{Attribute, Erasure};

#[derive(Debug, Default)]
pub struct ScreenEntry {
    /// The level, name, PICTURE, VALUE, SIGN, JUSTIFIED and BLANK WHEN ZERO.
    pub entry: DataEntry,
    pub phrases: ScreenPhrases,
    /// USING gives both.
    pub from: Option<Expression>,
    pub to: Option<Reference>,
}

#[derive(Debug, Default)]
pub struct ScreenPhrases {
    pub line: Option<Coordinate>,
    pub column: Option<Coordinate>,
    /// `AT 0405`: the line and column in one number.
    pub at: Option<Expression>,
    pub erase: Vec<Erasure>,
    pub foreground: Option<Expression>,
    pub background: Option<Expression>,
    pub size: Option<Expression>,
    pub attributes: Vec<Attribute>,
}

#[derive(Debug)]
pub enum Coordinate {
    Absolute(Expression),
    /// PLUS, or with a negation MINUS.
    Relative(Expression),
}
