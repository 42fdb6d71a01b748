//! Numbers as exact fractions, and numeric items as the standard describes them.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::sample::select;

use super::Item;
use crate::cobol::data::{Clauses, Decimal, Rounding, SignPosition, Usage};
use crate::cobol::dialect::Dialect;

pub fn ten_to(exponent: i32) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(exponent)
}

pub fn fraction(text: &str) -> BigRational {
    let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    BigRational::from(text.replace('.', "").parse::<BigInt>().unwrap()) / ten_to(decimals as i32)
}

pub fn exactly(value: &Decimal) -> BigRational {
    fraction(&value.to_string())
}

/// Numbers of up to 38 digits, with many runs of 0, 5 and 9 to meet ties and carries.
pub fn literal() -> impl Strategy<Value = String> {
    prop_oneof![
        "-?[0-9]{1,4}(\\.[0-9]{1,3})?",
        "-?[059]{1,3}(\\.[059]{1,4})?",
        "-?[0-9]{1,20}(\\.[0-9]{1,18})?",
        "-?9{1,38}",
    ]
}

pub fn rounding() -> impl Strategy<Value = Rounding> {
    use Rounding::*;
    let nearest = [NearestAwayFromZero, NearestEven, NearestTowardZero];
    select([&nearest[..], &[AwayFromZero, TowardGreater, TowardLesser, Truncation]].concat())
}

pub fn round(value: &BigRational, mode: Rounding) -> BigInt {
    let (below, above) = (value.floor().to_integer(), value.ceil().to_integer());
    let is_tie = *value.denom() == 2.into();
    let is_negative = value.numer().sign() == Sign::Minus;
    match mode {
        Rounding::NearestEven if is_tie && below.bit(0) => above,
        Rounding::NearestEven if is_tie => below,
        Rounding::NearestTowardZero if is_tie => value.to_integer(),
        Rounding::NearestAwayFromZero | Rounding::NearestEven | Rounding::NearestTowardZero => {
            value.round().to_integer()
        }
        Rounding::AwayFromZero if is_negative => below,
        Rounding::AwayFromZero | Rounding::TowardGreater => above,
        Rounding::TowardLesser => below,
        Rounding::Truncation | Rounding::Prohibited => value.to_integer(),
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Declared {
    digits: usize,
    pub scale: i32,
    signed: bool,
    usage: Usage,
    sign: SignPosition,
}

pub fn declared() -> impl Strategy<Value = Declared> {
    use SignPosition::*;
    use Usage::*;
    let usage = select(&[Display, Display, Packed, Binary, Native, CompX][..]);
    let sign = select(&[Trailing, Leading, TrailingSeparate, LeadingSeparate][..]);
    (prop_oneof![1..=6usize, 1..=38usize], -3..=12i32, any::<bool>(), usage, sign).prop_map(
        |(digits, scale, signed, usage, sign)| {
            let digits = if matches!(usage, Display | Packed) { digits } else { digits.min(18) };
            Declared { digits, scale: scale.max(digits as i32 - 38), signed, usage, sign }
        },
    )
}

impl Declared {
    pub fn item(self) -> Item {
        let (digits, scale) = (self.digits, self.scale.unsigned_abs() as usize);
        let (nines, scaling) = (|count| "9".repeat(count), |count| "P".repeat(count));
        let picture = match self.scale {
            ..=0 => nines(digits) + &scaling(scale),
            _ if scale > digits => format!("V{}{}", scaling(scale - digits), nines(digits)),
            _ => format!("{}V{}", nines(digits - scale), nines(scale)),
        };
        let clauses = Clauses { usage: self.usage, sign: self.sign, ..Clauses::default() };
        Item::with(&format!("{}{picture}", if self.signed { "S" } else { "" }), clauses)
    }

    /// The units that the item keeps of these, and whether it lost high digits.
    pub fn keep(self, units: BigInt) -> (BigInt, bool) {
        let units = if self.signed { units } else { units.magnitude().clone().into() };
        let kept = match self.usage {
            Usage::Native | Usage::CompX => {
                let bytes = self.binary(&units);
                if self.signed {
                    BigInt::from_signed_bytes_le(&bytes)
                } else {
                    BigInt::from_bytes_le(Sign::Plus, &bytes)
                }
            }
            _ => &units % BigInt::from(10).pow(self.digits as u32),
        };
        (kept.clone(), kept != units)
    }

    pub fn encode(self, units: &BigInt, dialect: Dialect) -> Vec<u8> {
        let negative = units.sign() == Sign::Minus;
        let digits = format!("{:01$}", units.magnitude(), self.digits);
        match self.usage {
            Usage::Display if self.signed => self.with_sign(digits.into(), negative, dialect),
            Usage::Display => digits.into(),
            Usage::Packed => {
                let padding = if self.digits.is_multiple_of(2) { "0" } else { "" };
                let sign =
                    [["F", "F"], ["C", "D"]][usize::from(self.signed)][usize::from(negative)];
                let hex = format!("{padding}{digits}{sign}");
                let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
                (0..hex.len()).step_by(2).map(byte).collect()
            }
            Usage::Native => self.binary(units),
            Usage::Binary | Usage::CompX => self.binary(units).into_iter().rev().collect(),
        }
    }

    fn with_sign(self, mut digits: Vec<u8>, negative: bool, dialect: Dialect) -> Vec<u8> {
        let zones = match (dialect, negative) {
            (Dialect::Waterloo, false) => b"{ABCDEFGHI",
            (Dialect::Waterloo, true) => b"}JKLMNOPQR",
            (_, false) => b"0123456789",
            (_, true) => b"pqrstuvwxy",
        };
        let zone = |digit: &mut u8| *digit = zones[usize::from(*digit - b'0')];
        let separate = if negative { b'-' } else { b'+' };
        match self.sign {
            SignPosition::Leading => zone(&mut digits[0]),
            SignPosition::Trailing => zone(&mut digits[self.digits - 1]),
            SignPosition::LeadingSeparate => digits.insert(0, separate),
            SignPosition::TrailingSeparate => digits.push(separate),
        }
        digits
    }

    /// Two's complement, low byte first.
    fn binary(self, units: &BigInt) -> Vec<u8> {
        let needed = 10u128.pow(self.digits as u32) << u32::from(self.signed);
        let size = match (self.usage, self.digits) {
            (Usage::CompX, _) => (1..).find(|&size| 256u128.pow(size) >= needed).unwrap(),
            (_, 1..=2) => 1,
            (_, 3..=4) => 2,
            (_, 5..=9) => 4,
            _ => 8,
        };
        let mut bytes = units.to_signed_bytes_le();
        bytes.resize(size as usize, if units.sign() == Sign::Minus { 0xFF } else { 0 });
        bytes
    }
}
