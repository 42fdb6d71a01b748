//! Numeric items: how each usage keeps a number in bytes.
//!
//! A fixed-point item holds a whole number of *units*, each 10<sup>−scale</sup>: `PIC 9V99` holds
//! 1.25 as 125 units. The methods that take or give units are not for floating-point items.

use super::decimal::{Sign, power_of_ten, ten_to};
use super::digits::write_digits;
use super::{Decimal, MAX_DIGITS, Picture};
use crate::cobol::dialect::Dialect;

/// How a numeric item stores its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    /// The digits that are stored, so not those of `P`.
    pub digits: u32,
    /// Negative for `99PP`, and more than `digits` for `VPP99`.
    pub scale: i32,
    pub signed: bool,
    pub storage: Storage,
}

/// The usages that take a picture. For the others see [`Numeric::unsigned_native`] and the
/// constants beside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Usage {
    #[default]
    Display,
    /// COMP-3 and PACKED-DECIMAL.
    Packed,
    /// COMP, COMP-4 and BINARY.
    Binary,
    /// COMP-5.
    Native,
    CompX,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// A character for each digit.
    Display(SignPosition),
    /// Two digits a byte, then the sign.
    Packed,
    /// COMP: big-endian, and limited to its picture's digits.
    Binary { bytes: u8 },
    /// COMP-5: little-endian, and limited only by its bytes.
    Native { bytes: u8 },
    /// COMP-X: big-endian, and limited only by its bytes.
    CompX { bytes: u8 },
    /// COMP-1.
    Float,
    /// COMP-2.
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

/// What a store could not keep. Dropping decimals does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Nothing,
    HighDigits,
    Sign,
}

/// The bytes of an item are not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotNumeric;

/// What a fixed-point item keeps of a value.
pub(super) struct Truncated {
    pub units: i128,
    pub loss: Loss,
}

/// The signs that are written in the last half-byte of a packed item.
const PACKED_PLUS: u8 = 0xC;
const PACKED_MINUS: u8 = 0xD;
const PACKED_UNSIGNED: u8 = 0xF;
/// IBM's machines read this as a minus too.
const PACKED_OTHER_MINUS: u8 = 0xB;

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

    /// BINARY-CHAR, BINARY-SHORT, BINARY-LONG or BINARY-DOUBLE, UNSIGNED: 1, 2, 4 or 8 bytes.
    pub fn unsigned_native(bytes: u8) -> Self {
        Self::filling(Storage::Native { bytes })
    }

    pub fn size(self) -> usize {
        match self.storage {
            Storage::Display(_) => self.digits as usize + usize::from(self.has_separate_sign()),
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

    pub fn limits(self) -> Limits {
        match self.storage {
            Storage::Native { bytes } | Storage::CompX { bytes } => {
                let bits = u32::from(bytes) * 8 - u32::from(self.signed);
                let most = i128::MAX >> 127u32.saturating_sub(bits);
                Limits { least: if self.signed { -most - 1 } else { 0 }, most }
            }
            Storage::Display(_)
            | Storage::Packed
            | Storage::Binary { .. }
            | Storage::Float
            | Storage::Double => {
                let most = power_of_ten(self.digits).map_or(i128::MAX, |limit| limit - 1);
                Limits { least: if self.signed { -most } else { 0 }, most }
            }
        }
    }

    /// The value for arithmetic, which bytes that are not a number do not have.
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
            Storage::Binary { .. }
            | Storage::Native { .. }
            | Storage::CompX { .. }
            | Storage::Float
            | Storage::Double => true,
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
            Storage::Display(_)
            | Storage::Packed
            | Storage::Binary { .. }
            | Storage::Native { .. }
            | Storage::CompX { .. } => Decimal::new(self.read_units(bytes), self.scale),
        }
    }

    /// The NUMERIC class test.
    pub fn is_valid(self, bytes: &[u8], dialect: Dialect) -> bool {
        match self.storage {
            Storage::Display(_) => {
                let zoned = self.unzone(bytes);
                // Only the dialect's own convention for the sign passes.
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
                let signs: &[u8] = if self.signed {
                    &[PACKED_PLUS, PACKED_MINUS, PACKED_UNSIGNED]
                } else {
                    &[PACKED_UNSIGNED]
                };
                packed_digits(bytes).all(|digit| digit <= 9)
                    && bytes.last().is_some_and(|last| signs.contains(&(last & 0xF)))
            }
            Storage::Binary { .. }
            | Storage::Native { .. }
            | Storage::CompX { .. }
            | Storage::Float
            | Storage::Double => true,
        }
    }

    /// Whether storing `value` would keep all its high digits.
    pub fn fits(self, value: &Decimal) -> bool {
        match self.storage {
            Storage::Float => (value.to_f64() as f32).is_finite(),
            Storage::Double => value.to_f64().is_finite(),
            Storage::Display(_)
            | Storage::Packed
            | Storage::Binary { .. }
            | Storage::Native { .. }
            | Storage::CompX { .. } => self.truncate(value).loss != Loss::HighDigits,
        }
    }

    /// Stores a number, dropping the decimals and high digits that have no place.
    pub fn store(self, value: &Decimal, bytes: &mut [u8], dialect: Dialect) -> Loss {
        match self.storage {
            Storage::Float | Storage::Double if !self.fits(value) => return Loss::HighDigits,
            Storage::Float => copy((value.to_f64() as f32).to_le_bytes(), bytes.iter_mut()),
            Storage::Double => copy(value.to_f64().to_le_bytes(), bytes.iter_mut()),
            Storage::Display(_)
            | Storage::Packed
            | Storage::Binary { .. }
            | Storage::Native { .. }
            | Storage::CompX { .. } => {
                let Truncated { units, loss } = self.truncate(value);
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
        let sign_extension = |top: Option<&u8>| -i128::from(self.signed && top >= Some(&0x80));
        let (magnitude, negative) = match self.storage {
            Storage::Display(_) => {
                let zoned = self.unzone(bytes);
                (
                    zoned.digits().iter().map(|byte| byte & 0xF).fold(0, decimal),
                    zoned.sign == Sign::Negative,
                )
            }
            Storage::Packed => {
                let negative = bytes
                    .last()
                    .is_some_and(|last| matches!(last & 0xF, PACKED_MINUS | PACKED_OTHER_MINUS));
                (packed_digits(bytes).fold(0, decimal), negative && self.signed)
            }
            Storage::Native { .. } => {
                return bytes.iter().rfold(sign_extension(bytes.last()), binary);
            }
            Storage::Binary { .. } | Storage::CompX { .. } | Storage::Float | Storage::Double => {
                return bytes.iter().fold(sign_extension(bytes.first()), binary);
            }
        };
        if negative { -magnitude } else { magnitude }
    }

    /// Writes units that are within the item's range.
    pub fn write_units(self, units: i128, bytes: &mut [u8], dialect: Dialect) {
        match self.storage {
            Storage::Display(_) => {
                write_digits(units.unsigned_abs(), self.digit_bytes(bytes));
                self.write_sign(Sign::of(units), bytes, dialect);
            }
            Storage::Packed => {
                const MAX_NIBBLES: usize = MAX_DIGITS as usize + 2;
                let mut nibbles = [0; MAX_NIBBLES];
                let nibbles = &mut nibbles[..(bytes.len() * 2).min(MAX_NIBBLES)];
                let Some((sign, digits)) = nibbles.split_last_mut() else { return };
                write_digits(units.unsigned_abs(), digits);
                *sign = match Sign::of(units) {
                    _ if !self.signed => PACKED_UNSIGNED,
                    Sign::Positive => PACKED_PLUS,
                    Sign::Negative => PACKED_MINUS,
                };
                let pairs = nibbles.chunks_exact(2).map(|pair| pair[0] << 4 | pair[1] & 0xF);
                copy(pairs, bytes.iter_mut());
            }
            Storage::Native { .. } => copy(units.to_le_bytes(), bytes.iter_mut()),
            Storage::Binary { .. } | Storage::CompX { .. } | Storage::Float | Storage::Double => {
                copy(units.to_le_bytes(), bytes.iter_mut().rev())
            }
        }
    }

    pub(super) fn of(picture: &Picture, usage: Usage, sign: SignPosition) -> Self {
        let digits = picture.digits();
        let signed = picture.is_signed();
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

    /// An unsigned whole number that may use every bit of its binary storage, such as `PIC X(2)
    /// COMP-X`.
    pub(super) fn filling(storage: Storage) -> Self {
        let numeric = Self { storage, ..Self::unsigned(0) };
        Self { digits: numeric.limits().most.max(1).ilog10() + 1, ..numeric }
    }

    /// Drops the decimals, the high digits and the sign that have no place in the item.
    pub(super) fn truncate(self, value: &Decimal) -> Truncated {
        let Limits { least, most } = self.limits();
        let mut units = value.mantissa_at(self.scale);
        let mut loss = Loss::Nothing;
        if !self.signed && value.is_negative() && !units.is_zero() {
            units = -units;
            loss = Loss::Sign;
        }
        if let Ok(units) = i128::try_from(&units)
            && (least..=most).contains(&units)
        {
            return Truncated { units, loss };
        }
        let kept = match self.storage {
            Storage::Native { .. } | Storage::CompX { .. } => {
                // Wraps around, as two's complement does.
                let mask = dashu_int::IBig::from(most) - least;
                ((units - least) & mask) + least
            }
            Storage::Display(_)
            | Storage::Packed
            | Storage::Binary { .. }
            | Storage::Float
            | Storage::Double => units % ten_to(self.digits),
        };
        Truncated { units: kept.try_into().unwrap_or_default(), loss: Loss::HighDigits }
    }
}

fn packed_digits(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xF]).take((bytes.len() * 2).saturating_sub(1))
}

fn copy<'a>(from: impl IntoIterator<Item = u8>, to: impl Iterator<Item = &'a mut u8>) {
    to.zip(from).for_each(|(to, from)| *to = from);
}
