//! What the parser remembers of a statement while it reads it, and after it has been cut short.
//!
//! That is enough to tell which statement an ELSE, a WHEN or a terminator belongs to.

use smol_str::SmolStr;

use crate::cobol::span::Span;

#[derive(Clone)]
pub struct OpenStatement {
    pub verb: SmolStr,
    /// The span of the verb.
    pub span: Span,
    /// The column in which the line of the verb starts.
    pub indent: u16,
    pub part: StatementPart,
    /// The period that ended the statement, if one did.
    pub period: Option<Span>,
}

/// The part of a statement that is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StatementPart {
    /// The words up to any inner statement. An unfinished statement in this part had a mistake, and
    /// may own any of the words that its verb can take.
    Head,
    Then,
    Else,
    /// The statements after a WHEN, or after the AT END of a SEARCH.
    Case,
    /// The statements after WHEN OTHER.
    Other,
    /// The body of an inline PERFORM.
    Loop,
    /// The statements after a phrase such as AT END or ON SIZE ERROR.
    Handler,
}

impl OpenStatement {
    pub fn new(verb: SmolStr, span: Span, indent: u16) -> Self {
        Self { verb, span, indent, part: StatementPart::Head, period: None }
    }
}
