//! Telling whether a scrap of text from a margin could be code.
//!
//! It could if the program might have said it: if each of its words is reserved or is used in the
//! program's code, and the rest is operators, literals and small numbers. So `- TAX` is code in a
//! program that has an item TAX, and `PAY00100` is not.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use smol_str::StrExt;

use super::lexeme::{LexemeShape, Lexemes};
use super::token::Token;
use super::vocabulary::is_reserved;

/// A number with more digits than this, or with a leading zero, is taken for a sequence number.
const MAX_OPERAND_DIGITS: usize = 4;

/// The words that a file's code uses, gathered when they are first needed.
pub struct UsedWords<'a> {
    tokens: &'a [Token],
    used: OnceCell<FxHashSet<&'a str>>,
}

impl<'a> UsedWords<'a> {
    pub fn of(tokens: &'a [Token]) -> Self {
        Self { tokens, used: OnceCell::new() }
    }

    /// A program's own name is left out, since cards are often labelled with it.
    pub fn contains(&self, word: &str) -> bool {
        let gather = || {
            let mut used = FxHashSet::default();
            let mut names_program = false;
            for token in self.tokens.iter().filter(|token| token.is_word()) {
                used.extend((!names_program).then_some(token.text.as_str()));
                names_program = token.is_any(&["PROGRAM-ID", "PROGRAM"]);
            }
            used
        };
        self.used.get_or_init(gather).contains(word)
    }

    /// Whether a text holds something, and only what this file's code could hold.
    pub fn could_be_code(&self, text: &str) -> bool {
        let mut lexemes =
            Lexemes::new(text).filter(|it| it.shape != LexemeShape::Comment).peekable();
        let is_ruled_line = text.contains("---") || text.contains("***") || text.contains("==");
        lexemes.peek().is_some()
            && !is_ruled_line
            && lexemes.all(|lexeme| {
                let written = text[lexeme.range].to_uppercase_smolstr();
                match lexeme.shape {
                    LexemeShape::Word => is_reserved(&written) || self.contains(&written),
                    LexemeShape::Number => {
                        let digits = written.bytes().take_while(u8::is_ascii_digit).count();
                        digits <= MAX_OPERAND_DIGITS && (digits < 2 || !written.starts_with('0'))
                    }
                    LexemeShape::Symbol => written.chars().all(|mark| "()+-*/=<>:&".contains(mark)),
                    LexemeShape::Quoted
                    | LexemeShape::AtHex
                    | LexemeShape::Period
                    | LexemeShape::Comma => true,
                    LexemeShape::Unclosed | LexemeShape::CurlyQuoted | LexemeShape::Comment => {
                        false
                    }
                }
            })
    }
}
