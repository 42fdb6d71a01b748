//! Numeric items: how each usage keeps a number in bytes.
//!
//! A fixed-point item holds a whole number of *units*, each 10<sup>−scale</sup>.

use super::decimal::{power_of_ten, ten_to};
use super::{Decimal, Picture, Usage};
use crate::cobol::dialect::Dialect;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    /// The digits that are stored, so not those of `P`.
    pub digits: u32,
    /// Negative for `99PP`, and more than `digits` for `VPP99`.
    pub scale: i32,
    pub signed: bool,
    pub storage: Storage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// A character for each digit.
    Display(SignPosition),
    /// Two digits a byte, then the sign.
    Packed,
    /// Big-endian, cut to its picture.
    Binary {
        bytes: u8,
    },
    /// Little-endian, cut to its bytes.
    Native {
        bytes: u8,
    },
    /// Big-endian, cut to its bytes.
    CompX {
        bytes: u8,
    },
    Float,
    Double,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SignPosition {
    #[default]
    Trailing,
    Leading,
    TrailingSeparate,
    LeadingSeparate,
}

/// The least and the most units that a fixed-point item holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub least: i128,
    pub most: i128,
}

/// What a store could not keep, decimals aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Nothing,
    HighDigits,
    Sign,
}

/// The bytes of an item are not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotNumeric;

const POSITIVE_LETTERS: &[u8; 10] = b"{ABCDEFGHI";
const NEGATIVE_LETTERS: &[u8; 10] = b"}JKLMNOPQR";

impl Numeric {
    /// An index name or a USAGE INDEX item.
    pub const INDEX: Self =
        Self { digits: 9, scale: 0, signed: true, storage: Storage::Native { bytes: 4 } };
    /// COMP-1.
    pub const FLOAT: Self = Self { digits: 8, scale: 8, signed: true, storage: Storage::Float };
    /// COMP-2.
    pub const DOUBLE: Self = Self { digits: 17, scale: 17, signed: true, storage: Storage::Double };

    /// `PIC 9(digits)`.
    pub const fn unsigned(digits: u32) -> Self {
        Self { digits, scale: 0, signed: false, storage: Storage::Display(SignPosition::Trailing) }
    }

    // BRIDGE Numeric::native(bytes, signed) -> Numeric { signed, ..Numeric::unsigned_native(bytes) }
    pub fn native(bytes: u8, signed: bool) -> Self {
        Self { signed, ..Self::unsigned_native(bytes) }
    }

    /// BINARY-CHAR, BINARY-SHORT, BINARY-LONG or BINARY-DOUBLE, UNSIGNED: 1, 2, 4 or 8 bytes.
    pub fn unsigned_native(bytes: u8) -> Self {
        Self::of_bytes(bytes, Usage::Native)
    }

    pub fn size(self) -> usize {
        match self.storage {
            Storage::Display(sign) => self.digits as usize + usize::from(self.has_separate(sign)),
            Storage::Packed => self.digits as usize / 2 + 1,
            Storage::Binary { bytes } | Storage::Native { bytes } | Storage::CompX { bytes } => {
                bytes.into()
            }
            Storage::Float => 4,
            Storage::Double => 8,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self.storage, Storage::Float | Storage::Double)
    }

    // BRIDGE Numeric::range -> Numeric::limits, which gives Limits { least, most }
    pub fn range(self) -> (i128, i128) {
        let Limits { least, most } = self.limits();
        (least, most)
    }

    pub fn limits(self) -> Limits {
        match self.storage {
            Storage::Native { bytes } | Storage::CompX { bytes } => {
                let bits = u32::from(bytes) * 8 - u32::from(self.signed);
                let most = i128::MAX >> 127u32.saturating_sub(bits);
                Limits { least: if self.signed { -most - 1 } else { 0 }, most }
            }
            _ => {
                let most = power_of_ten(self.digits).map_or(i128::MAX, |limit| limit - 1);
                Limits { least: if self.signed { -most } else { 0 }, most }
            }
        }
    }

    /// The value for arithmetic.
    pub fn read(self, bytes: &[u8], dialect: Dialect) -> Result<Decimal, NotNumeric> {
        let is_blank = |byte: u8| dialect.reads_blanks_as_zero() && matches!(byte, b' ' | 0);
        let readable = match self.storage {
            Storage::Display(_) => {
                let zoned = self.unzone(bytes);
                zoned.digits().iter().all(|&byte| byte.is_ascii_digit() || is_blank(byte))
                    && zoned
                        .separate_sign
                        .is_none_or(|sign| b"+-".contains(&sign) || is_blank(sign))
            }
            Storage::Packed => {
                let sign = bytes.last().map_or(0, |last| last & 0xF);
                packed_digits(bytes).all(|digit| digit <= 9) && (sign > 9 || is_blank(sign))
            }
            _ => true,
        };
        if readable { Ok(self.read_leniently(bytes)) } else { Err(NotNumeric) }
    }

    /// The value for a MOVE or a comparison. A character that is no digit counts as its low four
    /// bits, so that blanks are zero and HIGH-VALUES is above every number.
    pub fn read_leniently(self, bytes: &[u8]) -> Decimal {
        match self.storage {
            Storage::Float => {
                let value = f32::from_le_bytes(bytes.try_into().unwrap_or_default());
                Decimal::parse(&format!("{value:e}")).unwrap_or_default()
            }
            Storage::Double => {
                Decimal::from_f64(f64::from_le_bytes(bytes.try_into().unwrap_or_default()))
            }
            _ => Decimal::new(self.read_units(bytes), self.scale),
        }
    }

    /// The NUMERIC class test.
    pub fn is_valid(self, bytes: &[u8], dialect: Dialect) -> bool {
        match self.storage {
            Storage::Display(_) => {
                let zoned = self.unzone(bytes);
                let is_own = |&byte: &u8| match byte {
                    b'0'..=b'9' | b'+' | b'-' => true,
                    b'p'..=b'y' => !dialect.signs_with_letters(),
                    _ => dialect.signs_with_letters(),
                };
                zoned.digits().iter().all(u8::is_ascii_digit)
                    && zoned.separate_sign.is_none_or(|sign| b"+-".contains(&sign))
                    && bytes.iter().all(is_own)
            }
            Storage::Packed => {
                let signs: &[u8] = if self.signed { &[0xC, 0xD, 0xF] } else { &[0xF] };
                packed_digits(bytes).all(|digit| digit <= 9)
                    && bytes.last().is_some_and(|last| signs.contains(&(last & 0xF)))
            }
            _ => true,
        }
    }

    pub fn fits(self, value: &Decimal) -> bool {
        match self.storage {
            Storage::Float => (value.to_f64() as f32).is_finite(),
            Storage::Double => value.to_f64().is_finite(),
            _ => self.cut(value).1 != Loss::HighDigits,
        }
    }

    /// Stores a number, dropping the decimals and high digits that have no place.
    pub fn store(self, value: &Decimal, bytes: &mut [u8], dialect: Dialect) -> Loss {
        match self.storage {
            Storage::Float | Storage::Double if !self.fits(value) => return Loss::HighDigits,
            Storage::Float => copy((value.to_f64() as f32).to_le_bytes(), bytes.iter_mut()),
            Storage::Double => copy(value.to_f64().to_le_bytes(), bytes.iter_mut()),
            _ => {
                let (units, loss) = self.cut(value);
                self.write_units(units, bytes, dialect);
                return loss;
            }
        }
        Loss::Nothing
    }

    /// The units in a fixed-point item, read leniently.
    pub fn read_units(self, bytes: &[u8]) -> i128 {
        let decimal = |sum: i128, digit: u8| sum.saturating_mul(10).saturating_add(digit.into());
        let binary = |sum: i128, byte: &u8| sum << 8 | i128::from(*byte);
        let extension = |top: Option<&u8>| -i128::from(self.signed && top >= Some(&0x80));
        let (magnitude, negative) = match self.storage {
            Storage::Display(_) => {
                let zoned = self.unzone(bytes);
                (zoned.digits().iter().map(|byte| byte & 0xF).fold(0, decimal), zoned.negative)
            }
            Storage::Packed => {
                let negative = bytes.last().is_some_and(|last| matches!(last & 0xF, 0xB | 0xD));
                (packed_digits(bytes).fold(0, decimal), negative && self.signed)
            }
            Storage::Native { .. } => return bytes.iter().rfold(extension(bytes.last()), binary),
            _ => return bytes.iter().fold(extension(bytes.first()), binary),
        };
        if negative { -magnitude } else { magnitude }
    }

    /// Writes units that are within the item's range.
    pub fn write_units(self, units: i128, bytes: &mut [u8], dialect: Dialect) {
        match self.storage {
            Storage::Display(_) => {
                write_digits(units.unsigned_abs(), self.digit_bytes(bytes));
                self.write_sign(units < 0, bytes, dialect);
            }
            Storage::Packed => {
                let mut nibbles = [0; 40];
                let nibbles = &mut nibbles[..(bytes.len() * 2).min(40)];
                let Some((sign, digits)) = nibbles.split_last_mut() else { return };
                write_digits(units.unsigned_abs(), digits);
                *sign = match (self.signed, units < 0) {
                    (false, _) => 0xF,
                    (true, false) => 0xC,
                    (true, true) => 0xD,
                };
                let pairs = nibbles.chunks_exact(2).map(|pair| pair[0] << 4 | pair[1] & 0xF);
                copy(pairs, bytes.iter_mut());
            }
            Storage::Native { .. } => copy(units.to_le_bytes(), bytes.iter_mut()),
            _ => copy(units.to_le_bytes(), bytes.iter_mut().rev()),
        }
    }

    pub(super) fn of(picture: &Picture, usage: Usage, sign: SignPosition) -> Self {
        let (digits, signed) = (picture.digits(), picture.is_signed());
        let bytes = match digits {
            ..=2 => 1,
            3..=4 => 2,
            5..=9 => 4,
            10..=18 => 8,
            _ => 16,
        };
        let storage = match usage {
            Usage::Display => Storage::Display(if signed { sign } else { SignPosition::Trailing }),
            Usage::Packed => Storage::Packed,
            Usage::Binary => Storage::Binary { bytes },
            Usage::Native => Storage::Native { bytes },
            Usage::CompX => {
                let bits =
                    Self::unsigned(digits).limits().most.max(1).ilog2() + 1 + u32::from(signed);
                Storage::CompX { bytes: bits.div_ceil(8) as u8 }
            }
        };
        Self { digits, scale: picture.scale(), signed, storage }
    }

    /// `PIC X(bytes)` with COMP-X or COMP-5.
    pub(super) fn of_bytes(bytes: u8, usage: Usage) -> Self {
        let storage = match usage {
            Usage::Native => Storage::Native { bytes },
            _ => Storage::CompX { bytes },
        };
        let numeric = Self { storage, ..Self::unsigned(0) };
        Self { digits: numeric.limits().most.max(1).ilog10() + 1, ..numeric }
    }

    /// The units that a fixed-point item keeps of `value`.
    pub(super) fn cut(self, value: &Decimal) -> (i128, Loss) {
        let Limits { least, most } = self.limits();
        let mut units = value.mantissa_at(self.scale);
        let mut loss = Loss::Nothing;
        if !self.signed && value.is_negative() && !units.is_zero() {
            (units, loss) = (-units, Loss::Sign);
        }
        if let Ok(units) = i128::try_from(&units)
            && (least..=most).contains(&units)
        {
            return (units, loss);
        }
        let kept = match self.storage {
            Storage::Native { .. } | Storage::CompX { .. } => {
                let mask = dashu_int::IBig::from(most) - least;
                ((units - least) & mask) + least
            }
            _ => units % ten_to(self.digits),
        };
        (kept.try_into().unwrap_or_default(), Loss::HighDigits)
    }

    /// Parts a DISPLAY item's characters from its sign.
    pub(super) fn unzone(self, bytes: &[u8]) -> Zoned {
        let (separate_sign, digits) = match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [sign, digits @ ..])
            | (Some(SignPosition::TrailingSeparate), [digits @ .., sign]) => (Some(*sign), digits),
            _ => (None, bytes),
        };
        let length = digits.len().min(Zoned::CAPACITY);
        let mut characters = [0; Zoned::CAPACITY];
        characters[..length].copy_from_slice(&digits[..length]);
        let mut negative = separate_sign == Some(b'-');
        if let (Some(SignPosition::Leading), [byte, ..])
        | (Some(SignPosition::Trailing), [.., byte]) =
            (self.sign_position(), &mut characters[..length])
        {
            (*byte, negative) = match *byte {
                b'p'..=b'y' => (*byte - b'p' + b'0', true),
                b'A'..=b'I' => (*byte - b'A' + b'1', false),
                b'J'..=b'R' => (*byte - b'J' + b'1', true),
                b'{' => (b'0', false),
                b'}' => (b'0', true),
                other => (other, false),
            };
        }
        Zoned { characters, length, negative, separate_sign }
    }

    /// The bytes of a DISPLAY item, less a separate sign.
    pub fn digit_bytes(self, bytes: &mut [u8]) -> &mut [u8] {
        match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [_, digits @ ..])
            | (Some(SignPosition::TrailingSeparate), [digits @ .., _])
            | (_, digits) => digits,
        }
    }

    /// Gives its sign to a DISPLAY item that holds plain digits.
    pub(super) fn write_sign(self, negative: bool, bytes: &mut [u8], dialect: Dialect) {
        match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [sign, ..])
            | (Some(SignPosition::TrailingSeparate), [.., sign]) => {
                *sign = if negative { b'-' } else { b'+' };
            }
            (Some(SignPosition::Leading), [byte @ b'0'..=b'9', ..])
            | (Some(SignPosition::Trailing), [.., byte @ b'0'..=b'9']) => {
                let digit = *byte - b'0';
                *byte = match (dialect.signs_with_letters(), negative) {
                    (true, true) => NEGATIVE_LETTERS[usize::from(digit)],
                    (true, false) => POSITIVE_LETTERS[usize::from(digit)],
                    (false, true) => b'p' + digit,
                    (false, false) => *byte,
                };
            }
            _ => {}
        }
    }

    fn sign_position(self) -> Option<SignPosition> {
        match self.storage {
            Storage::Display(sign) if self.signed => Some(sign),
            _ => None,
        }
    }

    fn has_separate(self, sign: SignPosition) -> bool {
        self.signed
            && matches!(sign, SignPosition::LeadingSeparate | SignPosition::TrailingSeparate)
    }
}

/// The characters of a DISPLAY number, which need not be digits, apart from its sign.
pub(super) struct Zoned {
    characters: [u8; Self::CAPACITY],
    length: usize,
    pub negative: bool,
    separate_sign: Option<u8>,
}

impl Zoned {
    const CAPACITY: usize = super::MAX_DIGITS as usize;

    pub fn digits(&self) -> &[u8] {
        &self.characters[..self.length]
    }
}

static PAIRS: [[u8; 2]; 100] = {
    let (mut pairs, mut number) = ([[0; 2]; 100], 0);
    while number < 100 {
        pairs[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    pairs
};

/// Fills `digits` with the low digits of `value`.
#[inline]
pub(super) fn write_digits(mut value: u128, digits: &mut [u8]) {
    // Dividing 128 bits is slow, so it is done once for every 19 digits, and only if need be.
    const CHUNK: u128 = 10u128.pow(19);
    for chunk in digits.rchunks_mut(19) {
        let mut low;
        (value, low) =
            if value < CHUNK { (0, value as u64) } else { (value / CHUNK, (value % CHUNK) as u64) };
        let mut pairs = chunk.rchunks_exact_mut(2);
        for pair in &mut pairs {
            pair.copy_from_slice(&PAIRS[(low % 100) as usize]);
            low /= 100;
        }
        if let [digit] = pairs.into_remainder() {
            *digit = b'0' + (low % 10) as u8;
        }
    }
}

fn packed_digits(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]).take((bytes.len() * 2).saturating_sub(1))
}

fn copy<'a>(from: impl IntoIterator<Item = u8>, to: impl Iterator<Item = &'a mut u8>) {
    to.zip(from).for_each(|(to, from)| *to = from);
}
