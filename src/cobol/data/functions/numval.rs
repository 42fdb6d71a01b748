//! Reading a number as people write it: NUMVAL, NUMVAL-C, their tests, and typed input.

use super::{Call, count};
use crate::cobol::data::{Decimal, MAX_DIGITS, Symbols};

/// Twice what an item holds, so that a number too long for its item is still a number.
const MAX_TYPED_DIGITS: usize = 2 * MAX_DIGITS as usize;

pub(super) struct Reading {
    /// As far as the text made sense.
    pub value: Decimal,
    /// The index of the first character at fault, or the length if the text ends too soon.
    fault: Option<usize>,
}

impl Reading {
    pub fn verdict(&self) -> Decimal {
        count(self.fault.map_or(0, |index| index + 1))
    }
}

pub(super) fn plain(call: &Call) -> Reading {
    Reader::new(&call.text(0), call.context.symbols, None, MAX_DIGITS as usize).read()
}

pub(super) fn money(call: &Call) -> Reading {
    let symbols = call.context.symbols;
    let (named, usual) = (call.text(1), [symbols.currency]);
    let currency = Some(named.trim_ascii()).filter(|it| !it.is_empty()).unwrap_or(&usual);
    Reader::new(&call.text(0), symbols, Some(currency), MAX_DIGITS as usize).read()
}

/// A number in any form that NUMVAL-C reads. Separators must part thousands, so that `1,5` is
/// never taken for 15.
pub fn typed_number(text: &[u8], symbols: Symbols) -> Option<Decimal> {
    let is_thousand = |group: &[u8]| group.iter().take_while(|it| it.is_ascii_digit()).count() == 3;
    let is_grouped = text.split(|&byte| byte == symbols.separator()).skip(1).all(is_thousand);
    let currency = [symbols.currency];
    let reading = Reader::new(text.trim_ascii(), symbols, Some(&currency), MAX_TYPED_DIGITS).read();
    (is_grouped && reading.fault.is_none()).then_some(reading.value)
}

struct Reader<'a> {
    text: &'a [u8],
    at: usize,
    symbols: Symbols,
    /// With this, separators are allowed too.
    currency: Option<&'a [u8]>,
    max_digits: usize,
    /// Without leading zeros.
    digits: String,
}

impl<'a> Reader<'a> {
    fn new(
        text: &'a [u8],
        symbols: Symbols,
        currency: Option<&'a [u8]>,
        max_digits: usize,
    ) -> Self {
        Self { text, at: 0, symbols, currency, max_digits, digits: String::new() }
    }

    fn read(mut self) -> Reading {
        self.skip_blanks();
        let mut negative = self.sign();
        if self.currency.is_some_and(|currency| self.word(currency)) && negative.is_none() {
            negative = self.sign();
        }
        let mut whole = 0;
        while self.take(b"0") {
            whole += 1;
        }
        whole += self.run_of_digits();
        while whole > 0 && self.currency.is_some() && self.separator() {
            whole += self.run_of_digits();
        }
        let has_point = self.take(&[self.symbols.point()]);
        let decimals = if has_point { self.run_of_digits() } else { 0 };
        let has_digits = whole + decimals > 0;
        if has_digits {
            self.skip_blanks();
            negative = negative
                .or_else(|| self.sign())
                .or_else(|| (self.word(b"CR") || self.word(b"DB")).then_some(true));
        }
        let value = Decimal::parse(&self.digits).unwrap_or_default().shifted(-(decimals as i32));
        Reading {
            value: if negative == Some(true) { -&value } else { value },
            fault: (!has_digits || self.at < self.text.len()).then_some(self.at),
        }
    }

    /// Whether the sign here is a minus.
    fn sign(&mut self) -> Option<bool> {
        if self.word(b"-") { Some(true) } else { self.word(b"+").then_some(false) }
    }

    fn separator(&mut self) -> bool {
        self.text.get(self.at + 1).is_some_and(u8::is_ascii_digit)
            && self.take(&[self.symbols.separator()])
    }

    /// Takes digits and counts them.
    fn run_of_digits(&mut self) -> usize {
        let start = self.at;
        while let Some(&digit @ b'0'..=b'9') = self.text.get(self.at)
            && self.digits.len() < self.max_digits
        {
            self.digits.push(digit.into());
            self.at += 1;
        }
        self.at - start
    }

    /// Takes `word` and the blanks after it.
    fn word(&mut self, word: &[u8]) -> bool {
        let is_there = self.take(word);
        if is_there {
            self.skip_blanks();
        }
        is_there
    }

    fn take(&mut self, word: &[u8]) -> bool {
        let next = self.text.get(self.at..self.at + word.len());
        let is_there = next.is_some_and(|next| next.eq_ignore_ascii_case(word));
        if is_there {
            self.at += word.len();
        }
        is_there
    }

    fn skip_blanks(&mut self) {
        while self.take(b" ") {}
    }
}
