//! Reading a number as people write it: NUMVAL, NUMVAL-C, their tests, and typed input.

use super::{Invocation, from_count};
use crate::cobol::data::decimal::Sign;
use crate::cobol::data::{Decimal, MAX_DIGITS, Symbols};

/// Twice what an item holds, so that a number too long for its item is still a number.
const MAX_TYPED_DIGITS: usize = 2 * MAX_DIGITS as usize;

pub(super) struct ParsedNumber {
    /// As far as the text made sense.
    pub value: Decimal,
    /// The index of the first character at fault, or the length if the text ends too soon.
    error_at: Option<usize>,
}

impl ParsedNumber {
    /// What TEST-NUMVAL gives: 0 for a good number, and otherwise the position of the fault, from
    /// 1.
    pub fn error_position(&self) -> Decimal {
        from_count(self.error_at.map_or(0, |index| index + 1))
    }
}

/// Parses the argument as NUMVAL does.
pub(super) fn plain(call: &Invocation) -> ParsedNumber {
    NumberParser::new(&call.text(0), call.context.symbols, None, MAX_DIGITS as usize).parse()
}

/// Parses the argument as NUMVAL-C does. A second argument is the currency sign.
pub(super) fn money(call: &Invocation) -> ParsedNumber {
    let symbols = call.context.symbols;
    let named = call.text(1);
    let usual = [symbols.currency];
    let currency = Some(named.trim_ascii()).filter(|it| !it.is_empty()).unwrap_or(&usual);
    NumberParser::new(&call.text(0), symbols, Some(currency), MAX_DIGITS as usize).parse()
}

/// A number in any form that NUMVAL-C reads. Separators must mark thousands, so that `1,5` is
/// never taken for 15.
pub fn typed_number(text: &[u8], symbols: Symbols) -> Option<Decimal> {
    let is_thousand = |group: &[u8]| group.iter().take_while(|it| it.is_ascii_digit()).count() == 3;
    let is_grouped = text.split(|&byte| byte == symbols.separator()).skip(1).all(is_thousand);
    let currency = [symbols.currency];
    let parsed =
        NumberParser::new(text.trim_ascii(), symbols, Some(&currency), MAX_TYPED_DIGITS).parse();
    (is_grouped && parsed.error_at.is_none()).then_some(parsed.value)
}

struct NumberParser<'a> {
    text: &'a [u8],
    position: usize,
    symbols: Symbols,
    /// The currency sign that may come first. If there is one, thousands separators are allowed
    /// too.
    currency: Option<&'a [u8]>,
    max_digits: usize,
    /// The digits so far, without the zeros that lead the whole part.
    digits: String,
}

impl<'a> NumberParser<'a> {
    fn new(
        text: &'a [u8],
        symbols: Symbols,
        currency: Option<&'a [u8]>,
        max_digits: usize,
    ) -> Self {
        Self { text, position: 0, symbols, currency, max_digits, digits: String::new() }
    }

    fn parse(mut self) -> ParsedNumber {
        self.skip_blanks();
        let mut sign = self.take_sign();
        if self.currency.is_some_and(|currency| self.take_word(currency)) && sign.is_none() {
            sign = self.take_sign();
        }
        let mut whole = 0;
        while self.take(b"0") {
            whole += 1;
        }
        whole += self.take_digits();
        while whole > 0 && self.currency.is_some() && self.take_separator() {
            whole += self.take_digits();
        }
        let has_point = self.take(&[self.symbols.point()]);
        let decimals = if has_point { self.take_digits() } else { 0 };
        let has_digits = whole + decimals > 0;
        if has_digits {
            self.skip_blanks();
            sign = sign.or_else(|| self.take_sign()).or_else(|| {
                (self.take_word(b"CR") || self.take_word(b"DB")).then_some(Sign::Negative)
            });
        }
        let value = Decimal::parse(&self.digits).unwrap_or_default().shifted(-(decimals as i32));
        ParsedNumber {
            value: if sign == Some(Sign::Negative) { -&value } else { value },
            error_at: (!has_digits || self.position < self.text.len()).then_some(self.position),
        }
    }

    fn take_sign(&mut self) -> Option<Sign> {
        if self.take_word(b"-") {
            Some(Sign::Negative)
        } else {
            self.take_word(b"+").then_some(Sign::Positive)
        }
    }

    fn take_separator(&mut self) -> bool {
        self.text.get(self.position + 1).is_some_and(u8::is_ascii_digit)
            && self.take(&[self.symbols.separator()])
    }

    /// Takes digits and counts them.
    fn take_digits(&mut self) -> usize {
        let start = self.position;
        while let Some(&digit @ b'0'..=b'9') = self.text.get(self.position)
            && self.digits.len() < self.max_digits
        {
            self.digits.push(digit.into());
            self.position += 1;
        }
        self.position - start
    }

    /// Takes `word` and the blanks after it.
    fn take_word(&mut self, word: &[u8]) -> bool {
        let is_there = self.take(word);
        if is_there {
            self.skip_blanks();
        }
        is_there
    }

    fn take(&mut self, word: &[u8]) -> bool {
        let next = self.text.get(self.position..self.position + word.len());
        let is_there = next.is_some_and(|next| next.eq_ignore_ascii_case(word));
        if is_there {
            self.position += word.len();
        }
        is_there
    }

    fn skip_blanks(&mut self) {
        while self.take(b" ") {}
    }
}
