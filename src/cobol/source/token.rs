//! Tokens.

use smol_str::SmolStr;

use super::vocabulary::Role;
use crate::cobol::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Word(Role),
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
    Curly,
    End,
}

/// What parts a token from the one before it.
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
    pub kind: Kind,
    /// Words are in upper case.
    pub text: SmolStr,
    pub span: Span,
    pub spacing: Spacing,
    /// The column in which the code of its line starts.
    pub indent: u16,
    pub is_debugging: bool,
}

impl Token {
    /// Whether this is the word or symbol `text`, and not a literal that holds it.
    pub fn is(&self, text: &str) -> bool {
        self.text == text && matches!(self.kind, Kind::Word(_) | Kind::Symbol | Kind::Period)
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.contains(&self.word())
    }

    /// The text of a word or symbol, and nothing for a literal.
    pub fn word(&self) -> &str {
        match self.kind {
            Kind::Word(_) | Kind::Symbol | Kind::Period => &self.text,
            _ => "",
        }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    /// Whether this is digits alone.
    pub fn is_integer(&self) -> bool {
        self.kind == Kind::Number && self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn starts_line(&self) -> bool {
        self.spacing == Spacing::NewLine
    }

    pub fn touches_previous(&self) -> bool {
        self.spacing == Spacing::Touching
    }
}
