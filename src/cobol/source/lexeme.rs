//! The lexer: it cuts one line of code into lexemes.
//!
//! It keeps no state between lexemes and never fails, so the editor can run it on any line by
//! itself. The price is that whatever needs context comes out in pieces: the picture `9(3).99`, or
//! the number `1,5` under DECIMAL-POINT IS COMMA. `finish` joins those.

use std::ops::Range;

use super::columns::is_blank;
use super::token::Spacing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LexemeShape {
    Word,
    Number,
    /// With its quotes, and any letter before them.
    Quoted,
    /// A literal with no closing quote, to the end of the line.
    Unclosed,
    /// A literal in typographic quotes.
    CurlyQuoted,
    /// `@41@`.
    AtHex,
    Period,
    Comma,
    Symbol,
    /// From `*>` on.
    Comment,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub shape: LexemeShape,
    pub range: Range<usize>,
    pub spacing: Spacing,
}

/// The lexemes of a text, with their ranges in it. Blanks, semicolons, and commas that a blank
/// follows are separators: they show only in the `spacing` of the next lexeme.
pub struct Lexemes<'a> {
    text: &'a str,
    position: usize,
}

/// The lexeme that was found at some offset.
struct Recognized {
    shape: LexemeShape,
    end: usize,
}

const CURLY_QUOTES: [char; 8] = ['“', '”', '„', '‘', '’', '´', '`', '″'];
/// Symbols of two characters. Those of other languages are here so that a message can name them.
const TWO_CHARACTER_SYMBOLS: [&str; 12] =
    ["**", "<=", ">=", "<>", "==", "!=", "&&", "||", "+=", ":=", "=>", "=<"];

impl<'a> Lexemes<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    /// Past the end of the text this and `character` give a blank, which ends any lexeme.
    fn byte(&self, offset: usize) -> u8 {
        self.text.as_bytes().get(offset).copied().unwrap_or(b' ')
    }

    fn character(&self, offset: usize) -> char {
        self.text[offset..].chars().next().unwrap_or(' ')
    }

    fn skip_separators(&mut self) -> Spacing {
        let mut spacing = Spacing::Touching;
        while let Some(&byte) = self.text.as_bytes().get(self.position) {
            let is_separator =
                byte == b';' || (byte == b',' && is_blank(self.character(self.position + 1)));
            if is_separator {
                spacing = Spacing::Separator;
                self.position += 1;
                continue;
            }
            let character =
                if byte.is_ascii() { byte.into() } else { self.character(self.position) };
            if byte != b' ' && !is_blank(character) {
                break;
            }
            self.position += character.len_utf8();
            if spacing == Spacing::Touching {
                spacing = Spacing::Blank;
            }
        }
        spacing
    }

    fn lexeme_at(&self, start: usize) -> Recognized {
        // In `A+1` the sign is an operator, and in `X(2).5` the point is a period.
        let follows_operand = start > 0
            && matches!(self.byte(start - 1), b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b')' | b'"' | b'\'');
        match self.byte(start) {
            b'"' | b'\'' => self.quoted(start),
            b'X' | b'x' | b'Z' | b'z' | b'N' | b'n' if self.is_literal_prefix(start) => {
                self.quoted(start + 1)
            }
            b'A'..=b'Z' | b'a'..=b'z' | b'_' => {
                Recognized { shape: LexemeShape::Word, end: self.word_end(start) }
            }
            b'0'..=b'9' => {
                // A name may start with digits, as in `100-START`. The longer reading wins.
                let number = self.number_end(start);
                let word = self.word_end(start);
                if word > number {
                    Recognized { shape: LexemeShape::Word, end: word }
                } else {
                    Recognized { shape: LexemeShape::Number, end: number }
                }
            }
            b'+' | b'-' if !follows_operand && self.number_end(start + 1) > start + 1 => {
                Recognized { shape: LexemeShape::Number, end: self.number_end(start + 1) }
            }
            b'.' if !follows_operand && self.number_end(start) > start => {
                Recognized { shape: LexemeShape::Number, end: self.number_end(start) }
            }
            b'.' => Recognized { shape: LexemeShape::Period, end: start + 1 },
            b',' => Recognized { shape: LexemeShape::Comma, end: start + 1 },
            b'*' if self.byte(start + 1) == b'>' => {
                Recognized { shape: LexemeShape::Comment, end: self.text.len() }
            }
            _ => self.other(start),
        }
    }

    /// Whether the letter at `start` is the X of `X"41"`, rather than the item in `"a"X"b"`.
    fn is_literal_prefix(&self, start: usize) -> bool {
        matches!(self.byte(start + 1), b'"' | b'\'')
            && (start == 0 || !matches!(self.byte(start - 1), b'"' | b'\''))
    }

    /// A symbol, Unisys's `@41@`, or a lexeme that starts with a character outside ASCII.
    fn other(&self, start: usize) -> Recognized {
        let first = self.character(start);
        let after = start + first.len_utf8();
        let rest = &self.text[after..];
        if first.is_alphabetic() {
            return Recognized { shape: LexemeShape::Word, end: self.word_end(start) };
        }
        if CURLY_QUOTES.contains(&first) {
            let closers: &[char] = if "“”„″".contains(first) {
                &['”', '“', '″', '"']
            } else {
                &['’', '‘', '´', '`', '\'']
            };
            let close = rest.find(closers).map(|offset| after + offset);
            let end =
                close.map_or(self.text.len(), |close| close + self.character(close).len_utf8());
            return Recognized { shape: LexemeShape::CurlyQuoted, end };
        }
        if first == '@' {
            let digits = rest.bytes().take_while(u8::is_ascii_hexdigit).count();
            if digits > 0 && self.byte(after + digits) == b'@' {
                return Recognized { shape: LexemeShape::AtHex, end: after + digits + 1 };
            }
        }
        // The `==` that ends pseudo-text may touch an operator.
        let is_pair = TWO_CHARACTER_SYMBOLS.iter().any(|pair| self.text[start..].starts_with(pair))
            && (first == '=' || !rest.starts_with("==") || rest.starts_with("==="));
        Recognized { shape: LexemeShape::Symbol, end: if is_pair { start + 2 } else { after } }
    }

    /// A literal. Within it, a doubled quote stands for one.
    fn quoted(&self, open: usize) -> Recognized {
        let quote = self.byte(open);
        let mut position = open + 1;
        while let Some(offset) = memchr::memchr(quote, &self.text.as_bytes()[position..]) {
            position += offset + 1;
            if self.byte(position) != quote {
                return Recognized { shape: LexemeShape::Quoted, end: position };
            }
            position += 1;
        }
        Recognized { shape: LexemeShape::Unclosed, end: self.text.len() }
    }

    /// A word does not end with a hyphen.
    fn word_end(&self, start: usize) -> usize {
        let mut end = start;
        let mut position = start;
        loop {
            match self.byte(position) {
                b'-' => position += 1,
                b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' => {
                    position += 1;
                    end = position;
                }
                0x80.. if self.character(position).is_alphabetic() => {
                    position += self.character(position).len_utf8();
                    end = position;
                }
                _ => return end,
            }
        }
    }

    /// The end of an unsigned number, which is `start` if there is none. A point is part of it only
    /// before a digit, and only a number with a point may have an exponent.
    fn number_end(&self, start: usize) -> usize {
        let whole = self.digits_end(start);
        if self.byte(whole) != b'.' || !self.byte(whole + 1).is_ascii_digit() {
            return whole;
        }
        let fraction = self.digits_end(whole + 1);
        let exponent = fraction + 1 + usize::from(matches!(self.byte(fraction + 1), b'+' | b'-'));
        let has_exponent =
            matches!(self.byte(fraction), b'E' | b'e') && self.byte(exponent).is_ascii_digit();
        if has_exponent { self.digits_end(exponent) } else { fraction }
    }

    fn digits_end(&self, mut position: usize) -> usize {
        while self.byte(position).is_ascii_digit() {
            position += 1;
        }
        position
    }
}

impl Iterator for Lexemes<'_> {
    type Item = Lexeme;

    fn next(&mut self) -> Option<Lexeme> {
        let spacing = self.skip_separators();
        let start = self.position;
        if start >= self.text.len() {
            return None;
        }
        let Recognized { shape, end } = self.lexeme_at(start);
        self.position = end;
        Some(Lexeme { shape, range: start..end, spacing })
    }
}
