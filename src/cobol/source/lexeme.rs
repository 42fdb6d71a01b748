//! The smallest pieces of a line of code. They need no context, so pictures come out in bits.

use std::ops::Range;

use super::line::is_blank;
use super::token::Spacing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Word,
    Number,
    /// With its quotes, and any letter before them.
    Quoted,
    Unclosed,
    Curly,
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
    pub shape: Shape,
    pub range: Range<usize>,
    pub spacing: Spacing,
}

pub struct Lexemes<'a> {
    text: &'a str,
    position: usize,
}

const CURLY_QUOTES: [char; 8] = ['“', '”', '„', '‘', '’', '´', '`', '″'];
const PAIRS: [&str; 12] = ["**", "<=", ">=", "<>", "==", "!=", "&&", "||", "+=", ":=", "=>", "=<"];

impl<'a> Lexemes<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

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

    /// The shape of the lexeme at `start`, and its end.
    fn measure(&self, start: usize) -> (Shape, usize) {
        let follows_operand = start > 0
            && matches!(self.byte(start - 1), b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b')' | b'"' | b'\'');
        match self.byte(start) {
            b'"' | b'\'' => self.quoted(start),
            b'X' | b'x' | b'Z' | b'z' | b'N' | b'n' if self.is_prefix(start) => {
                self.quoted(start + 1)
            }
            b'A'..=b'Z' | b'a'..=b'z' | b'_' => (Shape::Word, self.word_end(start)),
            b'0'..=b'9' => {
                let (number, word) = (self.number_end(start), self.word_end(start));
                if word > number { (Shape::Word, word) } else { (Shape::Number, number) }
            }
            b'+' | b'-' if !follows_operand && self.number_end(start + 1) > start + 1 => {
                (Shape::Number, self.number_end(start + 1))
            }
            b'.' if !follows_operand && self.number_end(start) > start => {
                (Shape::Number, self.number_end(start))
            }
            b'.' => (Shape::Period, start + 1),
            b',' => (Shape::Comma, start + 1),
            b'*' if self.byte(start + 1) == b'>' => (Shape::Comment, self.text.len()),
            _ => self.unusual(start),
        }
    }

    /// Whether the letter at `start` is the X of `X"41"`, rather than the item in `"a"X"b"`.
    fn is_prefix(&self, start: usize) -> bool {
        matches!(self.byte(start + 1), b'"' | b'\'')
            && (start == 0 || !matches!(self.byte(start - 1), b'"' | b'\''))
    }

    fn unusual(&self, start: usize) -> (Shape, usize) {
        let first = self.character(start);
        let after = start + first.len_utf8();
        let rest = &self.text[after..];
        if first.is_alphabetic() {
            return (Shape::Word, self.word_end(start));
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
            return (Shape::Curly, end);
        }
        if first == '@' {
            let digits = rest.bytes().take_while(u8::is_ascii_hexdigit).count();
            if digits > 0 && self.byte(after + digits) == b'@' {
                return (Shape::AtHex, after + digits + 1);
            }
        }
        // The `==` that ends pseudo-text may touch an operator.
        let is_pair = PAIRS.iter().any(|pair| self.text[start..].starts_with(pair))
            && (first == '=' || !rest.starts_with("==") || rest.starts_with("==="));
        (Shape::Symbol, if is_pair { start + 2 } else { after })
    }

    fn quoted(&self, open: usize) -> (Shape, usize) {
        let quote = self.byte(open);
        let mut position = open + 1;
        while let Some(offset) = memchr::memchr(quote, &self.text.as_bytes()[position..]) {
            position += offset + 1;
            if self.byte(position) != quote {
                return (Shape::Quoted, position);
            }
            position += 1;
        }
        (Shape::Unclosed, self.text.len())
    }

    /// A word does not end with a hyphen.
    fn word_end(&self, start: usize) -> usize {
        let (mut end, mut position) = (start, start);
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
        let (shape, end) = self.measure(start);
        self.position = end;
        Some(Lexeme { shape, range: start..end, spacing })
    }
}
