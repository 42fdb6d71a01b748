//! Literals.

use smol_str::SmolStr;

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Token, TokenKind, WordRole};
use crate::cobol::syntax::ast::{Figurative, Literal, LiteralValue};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The largest power of ten that a floating-point literal may have.
const MAX_EXPONENT: u32 = 308;

impl Parser<'_> {
    pub fn at_literal(&self) -> bool {
        self.is_literal(self.peek()) || (self.at("ALL") && self.is_literal(self.ahead(1)))
    }

    pub fn is_literal(&self, token: &Token) -> bool {
        matches!(token.kind, TokenKind::Number | TokenKind::Text | TokenKind::Hex)
            || self.figurative(token).is_some()
    }

    pub fn literal(&mut self) -> ParseResult<Literal> {
        let start = self.span();
        let is_repeated = self.eat("ALL");
        let value = match self.peek().kind {
            TokenKind::Number if is_repeated => {
                LiteralValue::All(self.take_name().text.as_bytes().into())
            }
            TokenKind::Number => LiteralValue::Number(self.number()?),
            TokenKind::Text | TokenKind::Hex if is_repeated => LiteralValue::All(self.text()?),
            TokenKind::Text | TokenKind::Hex => LiteralValue::Text(self.text()?),
            _ => {
                let figurative = self.figurative(self.peek());
                let figurative = figurative.ok_or_else(|| self.expected("a literal"))?;
                self.advance();
                LiteralValue::Figurative(figurative)
            }
        };
        Ok(Literal { value, span: self.span_since(start) })
    }

    /// Text in quotes, and any more that `&` joins to it.
    pub fn text(&mut self) -> ParseResult<Vec<u8>> {
        let mut bytes = self.text_piece()?;
        while self.eat("&") {
            bytes.append(&mut self.text_piece()?);
        }
        Ok(bytes)
    }

    fn text_piece(&mut self) -> ParseResult<Vec<u8>> {
        let token = self.peek();
        let bytes = match (token.kind, self.figurative(token)) {
            (TokenKind::Text, _) => self.encoded(token),
            (TokenKind::Hex, _) => hexadecimal(token)?,
            (_, Some(Figurative::Space)) => vec![b' '],
            (_, Some(Figurative::Quote)) => vec![b'"'],
            _ => return Err(self.expected("text in quotes")),
        };
        self.advance();
        Ok(bytes)
    }

    /// The bytes that a literal had in its file.
    fn encoded(&self, token: &Token) -> Vec<u8> {
        self.sources.file(token.span.file).encoding.literal_bytes(&token.text)
    }

    fn number(&mut self) -> ParseResult<SmolStr> {
        let token = self.peek();
        let digits = match token.text.split_once(['E', 'e']) {
            None => token.text.clone(),
            Some((mantissa, exponent)) => written_out(mantissa, exponent).ok_or_else(|| {
                let message = format!("the exponent of a number can be at most {MAX_EXPONENT}");
                Diagnostic::error(codes::BAD_LITERAL, token.span, message)
            })?,
        };
        self.advance();
        Ok(digits)
    }

    fn figurative(&self, token: &Token) -> Option<Figurative> {
        if !matches!(token.kind, TokenKind::Word(WordRole::Reserved | WordRole::Keyword)) {
            return None;
        }
        Some(match token.text.as_str() {
            "ZERO" | "ZEROS" | "ZEROES" => Figurative::Zero,
            "SPACE" | "SPACES" => Figurative::Space,
            "HIGH-VALUE" | "HIGH-VALUES" => Figurative::HighValue,
            "LOW-VALUE" | "LOW-VALUES" => Figurative::LowValue,
            "NULL" | "NULLS" if !self.is_declared(token) => Figurative::LowValue,
            "QUOTE" | "QUOTES" => Figurative::Quote,
            _ => return None,
        })
    }
}

fn hexadecimal(token: &Token) -> ParseResult<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let byte = |pair: &[u8]| Some((digit(pair[0])? * 16 + digit(*pair.get(1)?)?) as u8);
    token.text.as_bytes().chunks(2).map(byte).collect::<Option<_>>().ok_or_else(|| {
        let message = "a hexadecimal literal needs pairs of the digits 0 to 9 and A to F";
        Diagnostic::error(codes::BAD_LITERAL, token.span, message)
            .help("Each pair is one character: `X\"4142\"` is `\"AB\"`. To show an item called X, put a blank after it.")
            .into()
    })
}

/// `1.5E3` as `1500`.
fn written_out(mantissa: &str, exponent: &str) -> Option<SmolStr> {
    let exponent: i32 = exponent.parse().ok()?;
    if exponent.unsigned_abs() > MAX_EXPONENT {
        return None;
    }
    let unsigned = mantissa.trim_start_matches(['+', '-']);
    let sign = &mantissa[..mantissa.len() - unsigned.len()];
    let (whole, fraction) = unsigned.split_once('.')?;
    // With this many zeros on each side, the point can move either way and stay among the digits.
    let zeros = "0".repeat(exponent.unsigned_abs() as usize);
    let digits = format!("0{zeros}{whole}{fraction}{zeros}");
    let point = (1 + zeros.len() + whole.len()).checked_add_signed(exponent as isize)?;
    let (whole, fraction) = digits.split_at(point);
    let whole = whole.trim_start_matches('0');
    let fraction = fraction.trim_end_matches('0');
    let whole = if whole.is_empty() { "0" } else { whole };
    Some(format!("{sign}{whole}.{fraction}").trim_end_matches('.').into())
}
