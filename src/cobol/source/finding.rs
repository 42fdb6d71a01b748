//! What was noticed in the margins of a file. None of it stops a program from running; `lint` turns
//! each finding into a warning.

use super::format::Format;
use crate::cobol::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarginFinding {
    /// A tag such as `*OLD*` in columns 1 to 6 made a comment of the statement after it.
    StarredTag(Span),
    /// In fixed format, code that starts before column 8 was read all the same.
    StartsLeftOfMargin {
        first_word: Span,
        /// The blanks before that word.
        indentation: Span,
        column: usize,
    },
    /// Text in columns 1 to 6 of `count` lines was ignored, though it reads as code.
    CodeInSequenceArea { first: Span, count: usize },
    /// The file makes sense only in `format`, which ignores this tag or comment.
    IgnoredProse { span: Span, format: Format },
    /// Text past column 72 of `count` lines was read as code.
    LongLinesReadWhole { first: Span, count: usize },
    /// Text past column 72 of `count` lines was ignored, though it is no label.
    LongLinesCut { first: Span, count: usize },
}

impl MarginFinding {
    pub fn span(self) -> Span {
        match self {
            Self::StarredTag(span)
            | Self::StartsLeftOfMargin { first_word: span, .. }
            | Self::CodeInSequenceArea { first: span, .. }
            | Self::IgnoredProse { span, .. }
            | Self::LongLinesReadWhole { first: span, .. }
            | Self::LongLinesCut { first: span, .. } => span,
        }
    }
}
