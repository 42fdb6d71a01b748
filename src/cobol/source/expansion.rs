//! The text of a program as COPY and REPLACE build it up, within limits.
//!
//! A few lines can ask for more text than any memory holds, so every token is counted as it is
//! made, and the first one too many ends the work.

use super::codes;
use super::token::Token;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

/// The most tokens that a program may have, with its copybooks and replacements.
const MAX_TOKENS: usize = 4_000_000;
/// The most text that may be read or put in place, even if some is then replaced in its turn.
const MAX_BYTES: usize = 128 << 20;

pub type PreprocessResult<T> = Result<T, Box<Diagnostic>>;

#[derive(Default)]
pub struct Expansion {
    pub tokens: Vec<Token>,
    bytes: usize,
}

impl Expansion {
    /// Adds the tokens of a file.
    pub fn extend(&mut self, tokens: &[Token]) -> PreprocessResult<()> {
        tokens.iter().try_for_each(|token| self.add(token.clone()))
    }

    /// Takes over the tokens of a file that is the whole program.
    pub fn adopt(&mut self, tokens: Vec<Token>) -> PreprocessResult<()> {
        self.tokens = tokens;
        self.tokens.get(MAX_TOKENS).map_or(Ok(()), |token| Err(too_many_words(token.span)))
    }

    /// Adds a token whose text is new.
    pub fn add(&mut self, token: Token) -> PreprocessResult<()> {
        self.count(token.text.len() + 1, token.span)?;
        self.add_counted(token)
    }

    /// Adds a token whose text has been counted.
    pub fn add_counted(&mut self, token: Token) -> PreprocessResult<()> {
        if self.tokens.len() >= MAX_TOKENS {
            return Err(too_many_words(token.span));
        }
        self.tokens.push(token);
        Ok(())
    }

    /// Counts text that was made at `span` against the limit.
    pub fn count(&mut self, bytes: usize, span: Span) -> PreprocessResult<()> {
        self.bytes += bytes;
        if self.bytes <= MAX_BYTES {
            return Ok(());
        }
        let limit = MAX_BYTES >> 20;
        let message =
            format!("this program is too long: `COPY` and `REPLACE` make over {limit} MiB of text");
        let help = "To use a long literal many times, give it to an item as its `VALUE`.";
        Err(Diagnostic::error(codes::BAD_COPY, span, message).help(help).into())
    }
}

fn too_many_words(span: Span) -> Box<Diagnostic> {
    let message = format!("this program is too long: it has over {MAX_TOKENS} words");
    Diagnostic::error(codes::BAD_COPY, span, message).into()
}
