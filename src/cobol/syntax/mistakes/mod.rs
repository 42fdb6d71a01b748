//! What the parser says when the grammar refuses something, and where it goes on from.
//!
//! The aim is one message for each mistake, at its cause. So the commonest are mended, in the tokens
//! (`habits`, `spelling`) or by remembering what they broke (`scopes`), and the parse goes on as if
//! the program were right.

mod expected;
mod forms;
mod habits;
mod layout;
mod scopes;
mod spelling;
mod statements;
mod unsupported;

pub use habits::mend;
pub use scopes::{OpenStatement, StatementPart};

use crate::cobol::source::{Token, TokenKind};
use crate::cobol::span::{Sources, Span};

/// The most characters of a token that a message repeats.
const MAX_QUOTED: usize = 40;

pub fn spelling(token: &Token, sources: &Sources) -> String {
    let written = sources.text(token.span);
    let is_faithful = written.eq_ignore_ascii_case(&token.text) || token.kind == TokenKind::Text;
    let text = if is_faithful { written.lines().next().unwrap_or_default() } else { &token.text };
    let mut quoted: String = text.chars().take(MAX_QUOTED).collect();
    if quoted.len() < text.len() {
        quoted.push('…');
    }
    quoted
}

/// A word of the language in the letter case of the text that it is to stand in.
fn in_case_of(word: &str, model: &str) -> String {
    let is_lower = model.chars().any(char::is_lowercase);
    if is_lower { word.to_ascii_lowercase() } else { word.to_owned() }
}

fn start_of(span: Span) -> Span {
    Span { end: span.start, ..span }
}

fn end_of(span: Span) -> Span {
    Span { start: span.end, ..span }
}
