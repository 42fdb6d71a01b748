//! Tokens: the words, literals and symbols that the parser reads.
//!
//! A token also keeps a little of the layout, its `spacing` and `indent`. The grammar needs that
//! where COBOL gives blanks a meaning, as in `A -1`, and error recovery uses it to guess what was
//! meant.

use smol_str::SmolStr;

use super::vocabulary::WordRole;
use crate::cobol::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TokenKind {
    Word(WordRole),
    /// With any sign, point and exponent.
    Number,
    /// A literal in quotes; the token's text is what it holds.
    Text,
    /// `X"41"` or `@41@`; the token's text is the digits.
    Hex,
    Picture,
    Period,
    /// An operator, a bracket, or a character that COBOL has no use for.
    Symbol,
    /// A comma with no blank after it, which may yet be part of a picture or a number.
    Comma,
    /// A literal that lacks its closing quote, to the end of its line.
    Unclosed,
    /// A literal in typographic quotes, as written.
    CurlyQuoted,
    /// The end of the text.
    End,
}

/// What separates a token from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    Touching,
    Blank,
    /// A comma or a semicolon.
    Separator,
    NewLine,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// Words are in upper case.
    pub text: SmolStr,
    pub span: Span,
    pub spacing: Spacing,
    /// The column in which the code of its line starts.
    pub indent: u16,
    /// It stands on a debugging line, or was copied by a statement on one.
    pub is_debugging: bool,
}

impl Token {
    /// Whether this is the word or symbol `text`, and not a literal that holds it.
    pub fn is(&self, text: &str) -> bool {
        self.text == text
            && matches!(self.kind, TokenKind::Word(_) | TokenKind::Symbol | TokenKind::Period)
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.contains(&self.word())
    }

    /// The text of a word, symbol or period, and `""` for any other token.
    pub fn word(&self) -> &str {
        match self.kind {
            TokenKind::Word(_) | TokenKind::Symbol | TokenKind::Period => &self.text,
            _ => "",
        }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, TokenKind::Word(_))
    }

    /// Whether this is an unsigned whole number.
    pub fn is_integer(&self) -> bool {
        self.kind == TokenKind::Number && self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn starts_line(&self) -> bool {
        self.spacing == Spacing::NewLine
    }

    pub fn touches_previous(&self) -> bool {
        self.spacing == Spacing::Touching
    }
}
