//! Arithmetic in 64 bits. Every scale is settled before the run, and overflow declines.

use super::address::{Address, with_address};
use super::codec::{Codec, read_few_digits};
use super::{Builder, Reading};
use crate::cobol::analysis::{Argument, FunctionCall, Operand, Place};
use crate::cobol::data::{Rounding, SignPosition, Storage};
use crate::cobol::syntax::ast::Operator;

/// Each operator is a call within the one before, so a longer chain is left to the general path.
pub const MAX_CHAIN: usize = 32;

/// A whole number of units.
pub enum Number {
    Constant(i64),
    Fixed(Codec, usize),
    Computed(Reading<i64>),
}

/// `number` × 10<sup>−`scale`</sup>.
pub struct Scaled {
    pub number: Number,
    pub scale: i32,
}

/// Gives `$body` a closure that reads a `Number`.
macro_rules! with_number {
    ($number:expr, |$get:ident| $body:expr) => {{
        use $crate::cobol::machine::fast::{codec::Codec, numbers::Number};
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
                let $get = other.into_reading();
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

    pub fn into_reading(self) -> Reading<i64> {
        match self {
            Self::Computed(compute) => compute,
            _ => Box::new(move |memory| self.get(memory)),
        }
    }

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

impl Scaled {
    /// In units of a scale that is no less than its own.
    pub fn widened(self, scale: i32) -> Option<Number> {
        Some(match ten_to(scale - self.scale)? {
            1 => self.number,
            factor => self.number.map(move |units| units.checked_mul(factor)),
        })
    }

    /// In units of any scale.
    pub fn rounded(self, scale: i32, rounding: Rounding) -> Option<Number> {
        if scale >= self.scale {
            return self.widened(scale);
        }
        let half =
            if rounding == Rounding::Truncation { 0 } else { ten_to(self.scale - scale)? / 2 };
        // Dividing by a constant is a multiplication, and several times quicker.
        macro_rules! dropping {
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
        Some(dropping!(1 2 3 4))
    }

    /// The quotient, in units of `scale`.
    pub fn divided(self, divisor: Self, scale: i32, rounding: Rounding) -> Option<Number> {
        let shift = scale + divisor.scale - self.scale;
        let (above, below) = (ten_to(shift.max(0))?, ten_to((-shift).max(0))?);
        let rounds = rounding != Rounding::Truncation;
        Some(self.number.combine(divisor.number, move |dividend, divisor| {
            let (dividend, divisor) = (dividend.checked_mul(above)?, divisor.checked_mul(below)?);
            let (quotient, remainder) =
                (dividend.checked_div(divisor)?, dividend.checked_rem(divisor)?);
            let is_away = rounds && remainder.unsigned_abs() * 2 >= divisor.unsigned_abs();
            Some(quotient + if is_away { dividend.signum() * divisor.signum() } else { 0 })
        }))
    }

    /// Only what is exact: not a quotient that may go on for ever.
    pub fn apply(self, operator: Operator, right: Self) -> Option<Self> {
        match (operator, &right.number) {
            (Operator::Add, _) => self.aligned_with(right, i64::checked_add),
            (Operator::Subtract, _) => self.aligned_with(right, i64::checked_sub),
            (Operator::Multiply, _) => Some(Self {
                scale: self.scale + right.scale,
                number: self.number.combine(right.number, i64::checked_mul),
            }),
            (Operator::Divide, &Number::Constant(divisor)) => {
                let places =
                    (0..=6).find(|&places| 10i64.pow(places).checked_rem(divisor) == Some(0))?;
                let reciprocal = Self {
                    number: Number::Constant(10i64.pow(places) / divisor),
                    scale: places as i32 - right.scale,
                };
                self.apply(Operator::Multiply, reciprocal).filter(|quotient| quotient.scale <= 18)
            }
            (Operator::Power, &Number::Constant(power @ 1..=4))
                if right.scale == 0 && self.scale.abs() <= 18 =>
            {
                Some(Self {
                    scale: self.scale * power as i32,
                    number: self.number.map(move |units| units.checked_pow(power as u32)),
                })
            }
            (Operator::Divide | Operator::Power, _) => None,
        }
    }

    fn aligned_with(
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

impl Builder<'_> {
    pub(super) fn scaled(&self, operand: &Operand) -> Option<Scaled> {
        match operand {
            Operand::Place(place) => self.stored(place),
            Operand::Constant(constant) => {
                let value = constant.as_number()?.normalized();
                let units = value.mantissa_at(value.scale()).try_into().ok()?;
                Some(Scaled { number: Number::Constant(units), scale: value.scale() })
            }
            Operand::Negation(inner) => {
                let Scaled { number, scale } = self.scaled(inner)?;
                Some(Scaled { number: number.map(i64::checked_neg), scale })
            }
            Operand::Chain(first, rest) => self.chain(first, rest),
            Operand::Function(call) => self.function(call),
        }
    }

    /// The whole part.
    pub(super) fn integer(&self, operand: &Operand) -> Option<Number> {
        self.result(operand, 0, Rounding::Truncation)
    }

    /// A value in units of `scale`. Here alone the last operator may be any division.
    pub(super) fn result(
        &self,
        operand: &Operand,
        scale: i32,
        rounding: Rounding,
    ) -> Option<Number> {
        if let Operand::Chain(first, rest) = operand
            && let [before @ .., (Operator::Divide, divisor)] = &rest[..]
        {
            // Halving, as in every binary search, is too common to leave to a division.
            if let (Some(2), Rounding::Truncation) = (divisor.as_integer(), rounding)
                && let Some(whole) = self.chain(first, before)?.widened(scale)
            {
                return Some(whole.map(|units| Some(units / 2)));
            }
            return self.chain(first, before)?.divided(self.scaled(divisor)?, scale, rounding);
        }
        self.scaled(operand)?.rounded(scale, rounding)
    }

    pub(super) fn stored(&self, place: &Place) -> Option<Scaled> {
        let numeric = place.shape.numeric()?;
        let number = match (Codec::of(numeric, self.program.dialect)?, self.address(place)?.0) {
            (codec, Address::Fixed(at)) => Number::Fixed(codec, at),
            (_, address)
                if numeric.storage == Storage::Display(SignPosition::Trailing)
                    && !numeric.signed
                    && numeric.digits <= 3 =>
            {
                let digits = numeric.digits as usize;
                Number::Computed(with_address!(address, |find| Box::new(move |memory| {
                    let at = find(memory)?;
                    read_few_digits(memory.get(at..at + digits)?)
                })))
            }
            (Codec::Big2 { least }, address) => Number::Computed(with_address!(address, |find| {
                Box::new(move |memory| Codec::Big2 { least }.read(memory, find(memory)?))
            })),
            (Codec::Big4 { least }, address) => Number::Computed(with_address!(address, |find| {
                Box::new(move |memory| Codec::Big4 { least }.read(memory, find(memory)?))
            })),
            (Codec::Sized { read, .. }, address) => Number::Computed(with_address!(
                address,
                |find| Box::new(move |memory| read(memory, find(memory)?))
            )),
            (codec, address) => Number::Computed(with_address!(address, |find| Box::new(
                move |memory| codec.read(memory, find(memory)?)
            ))),
        };
        Some(Scaled { number, scale: numeric.scale })
    }

    fn chain(&self, first: &Operand, rest: &[(Operator, Operand)]) -> Option<Scaled> {
        let first = self.scaled(first).filter(|_| rest.len() <= MAX_CHAIN)?;
        rest.iter()
            .try_fold(first, |left, (operator, right)| left.apply(*operator, self.scaled(right)?))
    }

    fn function(&self, call: &FunctionCall) -> Option<Scaled> {
        let arguments = call.arguments.iter().map(|argument| match argument {
            Argument::One(operand) if call.slice.is_none() => Some(operand),
            _ => None,
        });
        let whole = |number| Scaled { number, scale: 0 };
        let pair = |left, right| Some((self.scaled(left)?, self.scaled(right)?));
        match (call.function.name(), &arguments.collect::<Option<Vec<_>>>()?[..]) {
            ("INTEGER-PART", [operand]) => self.integer(operand).map(whole),
            ("ABS", [operand]) => self.scaled(operand).map(|Scaled { number, scale }| Scaled {
                number: number.map(i64::checked_abs),
                scale,
            }),
            ("REM", [left, right]) => pair(left, right)
                .and_then(|(left, right)| left.aligned_with(right, i64::checked_rem)),
            ("MOD", [left, right]) => {
                pair(left, right).and_then(|(left, right)| left.aligned_with(right, modulus))
            }
            ("MAX", [left, right]) => pair(left, right)
                .and_then(|(left, right)| left.aligned_with(right, |a, b| Some(a.max(b)))),
            ("MIN", [left, right]) => pair(left, right)
                .and_then(|(left, right)| left.aligned_with(right, |a, b| Some(a.min(b)))),
            ("ORD", [Operand::Place(place)])
                if self.program.collation.is_none() && place.shape.numeric().is_none() =>
            {
                let (address, _) = self.address(place).filter(|&(_, size)| size == 1)?;
                Some(whole(Number::Computed(Box::new(move |memory| {
                    Some(i64::from(*memory.get(address.get(memory)?)?) + 1)
                }))))
            }
            _ => None,
        }
    }
}

/// With the sign of the divisor.
fn modulus(number: i64, divisor: i64) -> Option<i64> {
    let left = number.checked_rem(divisor)?;
    Some(if left != 0 && (left < 0) != (divisor < 0) { left + divisor } else { left })
}
