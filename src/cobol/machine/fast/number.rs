//! Fixed-point arithmetic in 64 bits.
//!
//! A value is a whole number of *units* and a scale: 12.5 is 125 units at scale 1. Every scale is
//! settled before the run, so only the units are calculated in it. Each operation is checked, and
//! overflow declines.

use super::ReadFn;
use super::codec::Codec;
use crate::cobol::data::Rounding;
use crate::cobol::syntax::ast::Operator;

/// The most decimal digits that always fit in an `i64`.
pub const MAX_DIGITS: usize = 18;

/// A division by a constant becomes a multiplication if the reciprocal ends within so many
/// decimals.
const MAX_RECIPROCAL_PLACES: u32 = 6;

/// Few values can be raised to a higher power without overflow.
const MAX_POWER: i64 = 4;

/// How to get a number of units during the run.
pub enum Number {
    Constant(i64),
    /// An item at this address.
    Fixed(Codec, usize),
    Computed(ReadFn<i64>),
}

/// `number` × 10<sup>−`scale`</sup>.
pub struct ScaledNumber {
    pub number: Number,
    pub scale: i32,
}

/// Expands `$body` for each common form of a `Number`, with `$get` as a closure that reads it.
macro_rules! with_number {
    ($number:expr, |$get:ident| $body:expr) => {{
        use $crate::cobol::machine::fast::{codec::Codec, number::Number};
        match $number {
            Number::Constant(units) => {
                let $get = move |_: &[u8]| Some(units);
                $body
            }
            Number::Fixed(Codec::Big2 { least }, at) => {
                let $get = move |memory: &[u8]| Codec::Big2 { least }.read(memory, at);
                $body
            }
            Number::Fixed(Codec::Big4 { least }, at) => {
                let $get = move |memory: &[u8]| Codec::Big4 { least }.read(memory, at);
                $body
            }
            Number::Fixed(Codec::Little4, at) => {
                let $get = move |memory: &[u8]| Codec::Little4.read(memory, at);
                $body
            }
            Number::Fixed(Codec::Sized { read, .. }, at) => {
                let $get = move |memory: &[u8]| read(memory, at);
                $body
            }
            other => {
                let $get = other.into_read_fn();
                $body
            }
        }
    }};
}
pub(super) use with_number;

impl Number {
    pub fn get(&self, memory: &[u8]) -> Option<i64> {
        match self {
            Self::Constant(units) => Some(*units),
            Self::Fixed(codec, at) => codec.read(memory, *at),
            Self::Computed(compute) => compute(memory),
        }
    }

    pub fn into_read_fn(self) -> ReadFn<i64> {
        match self {
            Self::Computed(compute) => compute,
            _ => Box::new(move |memory| self.get(memory)),
        }
    }

    /// Applies `change` to the number: now if it is a constant, and otherwise during the run.
    pub fn map(self, change: impl Fn(i64) -> Option<i64> + 'static) -> Self {
        match self {
            Self::Constant(units) if let Some(changed) = change(units) => Self::Constant(changed),
            _ => Self::Computed(with_number!(self, |get| Box::new(move |memory| change(get(
                memory
            )?)))),
        }
    }

    fn combine(self, other: Self, combine: impl Fn(i64, i64) -> Option<i64> + 'static) -> Self {
        if let Self::Constant(right) = other {
            return self.map(move |left| combine(left, right));
        }
        Self::Computed(with_number!(self, |left| with_number!(other, |right| {
            Box::new(move |memory| combine(left(memory)?, right(memory)?))
        })))
    }
}

impl ScaledNumber {
    /// In units of a scale that is no less than its own.
    pub fn widened(self, scale: i32) -> Option<Number> {
        Some(match ten_to(scale - self.scale)? {
            1 => self.number,
            factor => self.number.map(move |units| units.checked_mul(factor)),
        })
    }

    /// In units of any scale. Any `rounding` but truncation is taken as half away from zero.
    pub fn rounded(self, scale: i32, rounding: Rounding) -> Option<Number> {
        if scale >= self.scale {
            return self.widened(scale);
        }
        let half =
            if rounding == Rounding::Truncation { 0 } else { ten_to(self.scale - scale)? / 2 };
        // Rust compiles a division by a constant to a multiplication, which is several times
        // quicker. So each of the usual numbers of places gets a closure of its own.
        macro_rules! drop_places {
            ($($places:literal)*) => {
                match self.scale - scale {
                    $($places => self.number.map(move |units| Some(units.checked_add(half * units.signum())? / 10i64.pow($places))),)*
                    places => {
                        let unit = ten_to(places)?;
                        self.number.map(move |units| Some(units.checked_add(half * units.signum())? / unit))
                    }
                }
            };
        }
        Some(drop_places!(1 2 3 4))
    }

    /// The quotient, in units of `scale`. It is rounded as by `rounded`.
    pub fn divided(self, divisor: Self, scale: i32, rounding: Rounding) -> Option<Number> {
        let shift = scale + divisor.scale - self.scale;
        let dividend_factor = ten_to(shift.max(0))?;
        let divisor_factor = ten_to((-shift).max(0))?;
        let rounds = rounding != Rounding::Truncation;
        Some(self.number.combine(divisor.number, move |dividend, divisor| {
            let dividend = dividend.checked_mul(dividend_factor)?;
            let divisor = divisor.checked_mul(divisor_factor)?;
            let quotient = dividend.checked_div(divisor)?;
            let remainder = dividend.checked_rem(divisor)?;
            let is_away = rounds && remainder.unsigned_abs() * 2 >= divisor.unsigned_abs();
            Some(quotient + if is_away { dividend.signum() * divisor.signum() } else { 0 })
        }))
    }

    /// Applies an operator whose result is exact. A quotient that may never end has no fast form
    /// here.
    pub fn apply(self, operator: Operator, right: Self) -> Option<Self> {
        match (operator, &right.number) {
            (Operator::Add, _) => self.aligned_with(right, i64::checked_add),
            (Operator::Subtract, _) => self.aligned_with(right, i64::checked_sub),
            (Operator::Multiply, _) => Some(Self {
                scale: self.scale + right.scale,
                number: self.number.combine(right.number, i64::checked_mul),
            }),
            (Operator::Divide, &Number::Constant(divisor)) => {
                let places = (0..=MAX_RECIPROCAL_PLACES)
                    .find(|&places| 10i64.pow(places).checked_rem(divisor) == Some(0))?;
                let reciprocal = Self {
                    number: Number::Constant(10i64.pow(places) / divisor),
                    scale: places as i32 - right.scale,
                };
                self.apply(Operator::Multiply, reciprocal)
                    .filter(|quotient| quotient.scale <= MAX_DIGITS as i32)
            }
            (Operator::Power, &Number::Constant(power @ 1..=MAX_POWER))
                if right.scale == 0 && self.scale.abs() <= MAX_DIGITS as i32 =>
            {
                Some(Self {
                    scale: self.scale * power as i32,
                    number: self.number.map(move |units| units.checked_pow(power as u32)),
                })
            }
            (Operator::Divide | Operator::Power, _) => None,
        }
    }

    /// Combines two numbers at the greater of their scales.
    pub fn aligned_with(
        self,
        right: Self,
        combine: impl Fn(i64, i64) -> Option<i64> + 'static,
    ) -> Option<Self> {
        let scale = self.scale.max(right.scale);
        Some(Self { number: self.widened(scale)?.combine(right.widened(scale)?, combine), scale })
    }
}

pub fn ten_to(power: i32) -> Option<i64> {
    10i64.checked_pow(power.try_into().ok()?)
}
