//! Comparing tokens without their layout.

use crate::cobol::source::{Token, TokenKind};

/// All of a token that a change of layout must keep.
#[derive(Debug, PartialEq, Eq)]
pub struct TokenMeaning<'a> {
    kind: TokenKind,
    text: &'a str,
    is_debugging: bool,
}

pub fn meanings(tokens: &[Token]) -> impl Iterator<Item = TokenMeaning<'_>> {
    tokens.iter().map(|token| {
        // An apostrophe in a NOTE starts an unclosed literal, whose last blanks do not matter.
        let text =
            if token.kind == TokenKind::Unclosed { token.text.trim_end() } else { &token.text };
        TokenMeaning { kind: token.kind, text, is_debugging: token.is_debugging }
    })
}
