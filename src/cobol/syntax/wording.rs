//! Small helpers for the messages and fixes of the parser.

use super::codes;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Token, TokenKind};
use crate::cobol::span::{Sources, Span};

/// The most characters of a token that a message repeats.
const MAX_QUOTED: usize = 40;

/// A token as the program spells it, cut short if it is long. A token that was respelt or put in by
/// REPLACING is given as it now reads.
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
pub fn in_case_of(word: &str, model: &str) -> String {
    let is_lower = model.chars().any(char::is_lowercase);
    if is_lower { word.to_ascii_lowercase() } else { word.to_owned() }
}

pub fn not_supported(span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(codes::NOT_SUPPORTED, span, format!("{what} is not supported"))
}
