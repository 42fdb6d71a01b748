//! How a text is to be edited: as plain text, or as COBOL in some source format.

use crate::cobol::source::{Format, LongLines};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// Data or notes: a key types its character, and nothing else.
    Plain,
    Cobol(Format, LongLines),
}

impl Syntax {
    /// Fixed format whose lines are read up to column 72, so that labels may follow.
    pub(super) const CARDS: Self = Self::Cobol(Format::Fixed, LongLines::Cut);

    pub fn format(self) -> Option<Format> {
        match self {
            Self::Plain => None,
            Self::Cobol(format, _) => Some(format),
        }
    }
}
