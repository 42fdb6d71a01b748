//! Edited items: putting a value through a picture, and reading a number back out of one.
//!
//! A numeric-edited picture is compiled once into a mask. Editing then copies a template that has
//! every insertion character in place, writes the digits into it from the right, and replaces what
//! stands before the first significant digit, putting any floating symbol in the last of those
//! places.

use std::iter::repeat_n;

use super::decimal::Sign;
use super::numeric::Truncated;
use super::picture::{Symbol, SymbolRun};
use super::{Decimal, Loss, Numeric, Picture, strings};

/// An alphanumeric-edited picture.
#[derive(Debug, PartialEq, Eq)]
pub struct TextMask {
    runs: Vec<SymbolRun>,
}

/// A numeric-edited picture, made ready to apply.
#[derive(Debug, PartialEq, Eq)]
pub struct NumberMask {
    numeric: Numeric,
    /// One for each character.
    slots: Vec<Slot>,
    /// The characters before any digit is put in, for a positive number and for a negative.
    templates: [Vec<u8>; 2],
    /// The indexes of the slots that hold digits.
    digit_places: Vec<usize>,
    /// The slots in which leading zeros are replaced.
    suppressed: std::ops::Range<usize>,
    /// What replaces a leading zero: a blank or `*`.
    replacement: u8,
    /// The symbol that floats up to the first digit.
    floating: Option<Insertion>,
    zero: ZeroStyle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slot {
    Digit,
    Point(u8),
    Insertion(Insertion),
}

/// A character that is neither a digit nor the point. It may depend on the sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Insertion {
    positive: u8,
    negative: u8,
}

/// How the value zero is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ZeroStyle {
    Edited,
    /// The replacement character everywhere, except that `*` spares the point.
    Replaced,
}

impl TextMask {
    pub(super) fn new(picture: &Picture) -> Self {
        Self { runs: picture.runs().to_vec() }
    }

    /// How many characters of text it takes, apart from those that it inserts.
    pub fn places(&self) -> usize {
        let places = self.runs.iter().filter(|run| !matches!(run.symbol, Symbol::Insert(_)));
        places.map(|run| run.count).sum()
    }

    pub fn edit(&self, text: &[u8], bytes: &mut [u8]) {
        let mut text = text.iter().copied();
        let symbols = self.runs.iter().flat_map(|run| repeat_n(run.symbol, run.count));
        for (byte, symbol) in bytes.iter_mut().zip(symbols) {
            *byte = match symbol {
                Symbol::Insert(inserted) => inserted,
                _ => text.next().unwrap_or(b' '),
            };
        }
    }
}

impl NumberMask {
    pub(super) fn new(picture: &Picture) -> Self {
        let floating = picture.floating();
        let mut slots = Vec::new();
        // The slots where zero suppression starts and ends.
        let mut start = None;
        let mut end = None;
        for symbol in picture.runs().iter().flat_map(|run| repeat_n(run.symbol, run.count)) {
            let floats = Some(symbol) == floating;
            let is_first = start.is_none();
            if floats || matches!(symbol, Symbol::Suppress | Symbol::Star) {
                start.get_or_insert(slots.len());
            } else if matches!(symbol, Symbol::Digit | Symbol::Point | Symbol::ImpliedPoint) {
                end.get_or_insert(slots.len());
            }
            match symbol {
                Symbol::Sign | Symbol::ImpliedPoint | Symbol::Scaling => {}
                Symbol::Digit | Symbol::Suppress | Symbol::Star => slots.push(Slot::Digit),
                Symbol::Point => slots.push(Slot::Point(picture.symbols().point())),
                Symbol::Credit => {
                    slots.extend(b"CR".map(|it| Slot::Insertion(Insertion::if_negative(it))))
                }
                Symbol::Debit => {
                    slots.extend(b"DB".map(|it| Slot::Insertion(Insertion::if_negative(it))))
                }
                // The first place of a floating string never holds a digit.
                Symbol::Plus | Symbol::Minus | Symbol::Currency if floats && !is_first => {
                    slots.push(Slot::Digit)
                }
                Symbol::Plus
                | Symbol::Minus
                | Symbol::Currency
                | Symbol::Insert(_)
                | Symbol::Letter
                | Symbol::Character => slots.push(Slot::Insertion(Insertion::of(symbol, picture))),
            }
        }
        let has_stars = picture.count(Symbol::Star) > 0;
        let replaces_zero = picture.count(Symbol::Digit) == 0;
        let end = end.unwrap_or(slots.len());
        let template = |sign| {
            let character = |slot: &Slot| match *slot {
                Slot::Digit => b'0',
                Slot::Point(point) => point,
                Slot::Insertion(insertion) => insertion.for_sign(sign),
            };
            slots.iter().map(character).collect()
        };
        Self {
            templates: [Sign::Positive, Sign::Negative].map(template),
            digit_places: (0..slots.len()).filter(|&at| slots[at] == Slot::Digit).collect(),
            numeric: Numeric {
                scale: picture.scale(),
                signed: picture.is_signed(),
                ..Numeric::unsigned(picture.digits())
            },
            suppressed: start.unwrap_or(end).min(end)..end,
            slots,
            replacement: if has_stars { b'*' } else { b' ' },
            floating: floating.map(|symbol| Insertion::of(symbol, picture)),
            zero: if replaces_zero { ZeroStyle::Replaced } else { ZeroStyle::Edited },
        }
    }

    /// With BLANK WHEN ZERO, which `*` overrides.
    pub(super) fn blank_when_zero(self) -> Self {
        if self.replacement == b'*' { self } else { Self { zero: ZeroStyle::Replaced, ..self } }
    }

    /// The digits, scale and sign that the picture shows.
    pub fn numeric(&self) -> Numeric {
        self.numeric
    }

    pub fn store(&self, value: &Decimal, bytes: &mut [u8]) -> Loss {
        let Truncated { units, loss } = self.numeric.truncate(value);
        self.write_units(units, bytes);
        loss
    }

    /// Edits units that are within the picture's range.
    pub fn write_units(&self, units: i128, bytes: &mut [u8]) {
        if units == 0 && self.zero == ZeroStyle::Replaced {
            for (byte, slot) in bytes.iter_mut().zip(&self.slots) {
                *byte = match *slot {
                    Slot::Point(point) if self.replacement == b'*' => point,
                    _ => self.replacement,
                };
            }
            return;
        }
        strings::copy(&self.templates[usize::from(units < 0)], bytes);
        let mut rest = units.unsigned_abs();
        let mut significant = self.suppressed.end;
        for &at in self.digit_places.iter().rev() {
            // Dividing 128 bits is slow, and seldom needed.
            let (higher, digit) = match u64::try_from(rest) {
                Ok(0) => break,
                Ok(small) => ((small / 10).into(), (small % 10) as u8),
                Err(_) => (rest / 10, (rest % 10) as u8),
            };
            rest = higher;
            bytes[at] = b'0' + digit;
            significant = significant.min(at);
        }
        if let Some(leading) = bytes.get_mut(self.suppressed.start..significant) {
            strings::fill(self.replacement, leading);
            if let (Some(insertion), Some(last)) = (self.floating, leading.last_mut()) {
                *last = insertion.for_sign(Sign::of(units));
            }
        }
    }

    /// De-edits: the number that the characters show.
    pub fn read(&self, bytes: &[u8]) -> Decimal {
        Decimal::new(self.read_units(bytes), self.numeric.scale)
    }

    pub fn read_units(&self, bytes: &[u8]) -> i128 {
        let mut units = 0;
        let mut negative = false;
        for (&byte, slot) in bytes.iter().zip(&self.slots) {
            negative |= byte == b'-';
            match slot {
                Slot::Digit if byte.is_ascii_digit() => {
                    units = units * 10 + i128::from(byte - b'0')
                }
                Slot::Digit => units *= 10,
                Slot::Insertion(insertion) => {
                    negative |= byte == insertion.negative && byte != insertion.positive
                }
                Slot::Point(_) => {}
            }
        }
        if negative { -units } else { units }
    }
}

impl Insertion {
    fn of(symbol: Symbol, picture: &Picture) -> Self {
        let always = |byte| Self { positive: byte, negative: byte };
        match symbol {
            Symbol::Plus => Self { positive: b'+', negative: b'-' },
            Symbol::Minus => Self::if_negative(b'-'),
            Symbol::Insert(byte) => always(byte),
            _ => always(picture.symbols().currency),
        }
    }

    fn if_negative(negative: u8) -> Self {
        Self { positive: b' ', negative }
    }

    fn for_sign(self, sign: Sign) -> u8 {
        match sign {
            Sign::Positive => self.positive,
            Sign::Negative => self.negative,
        }
    }
}
