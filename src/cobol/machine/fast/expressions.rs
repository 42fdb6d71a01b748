//! Compiles numeric operands: items, literals, arithmetic expressions and a few functions.

use super::StepCompiler;
use super::address::{Address, with_address};
use super::codec::{Codec, FEW_DIGITS, read_few_digits};
use super::number::{Number, ScaledNumber};
use crate::cobol::analysis::{Argument, FunctionCall, Operand, Place};
use crate::cobol::data::{Rounding, SignPosition, Storage};
use crate::cobol::syntax::ast::{ChainLink, Operator};

/// The most operators in a row. Each is a call within the next, so the chain uses the Rust stack.
pub const MAX_CHAIN: usize = 32;

impl StepCompiler<'_> {
    /// An operand's exact value, at whatever scale that takes.
    pub(super) fn scaled(&self, operand: &Operand) -> Option<ScaledNumber> {
        match operand {
            Operand::Place(place) => self.stored_number(place),
            Operand::Constant(constant) => {
                let value = constant.as_number()?.normalized();
                let units = value.mantissa_at(value.scale()).try_into().ok()?;
                Some(ScaledNumber { number: Number::Constant(units), scale: value.scale() })
            }
            Operand::Negation(inner) => {
                let ScaledNumber { number, scale } = self.scaled(inner)?;
                Some(ScaledNumber { number: number.map(i64::checked_neg), scale })
            }
            Operand::Chain(first, rest) => self.chain(first, rest),
            Operand::Function(call) => self.function(call),
        }
    }

    /// The whole part.
    pub(super) fn integer(&self, operand: &Operand) -> Option<Number> {
        self.units_at_scale(operand, 0, Rounding::Truncation)
    }

    /// A value in units of `scale`. Only here may the last operator be any division, because only
    /// here is it known where to cut the quotient.
    pub(super) fn units_at_scale(
        &self,
        operand: &Operand,
        scale: i32,
        rounding: Rounding,
    ) -> Option<Number> {
        if let Operand::Chain(first, rest) = operand
            && let [before @ .., ChainLink { operator: Operator::Divide, operand: divisor }] =
                &rest[..]
        {
            // A division by the constant 2 compiles to a shift. Binary searches depend on it.
            if let (Some(2), Rounding::Truncation) = (divisor.as_integer(), rounding)
                && let Some(whole) = self.chain(first, before)?.widened(scale)
            {
                return Some(whole.map(|units| Some(units / 2)));
            }
            return self.chain(first, before)?.divided(self.scaled(divisor)?, scale, rounding);
        }
        self.scaled(operand)?.rounded(scale, rounding)
    }

    /// The value of a numeric item.
    pub(super) fn stored_number(&self, place: &Place) -> Option<ScaledNumber> {
        let numeric = place.shape.numeric()?;
        let number = match (Codec::of(numeric, self.program.dialect)?, self.address(place)?.address)
        {
            (codec, Address::Fixed(at)) => Number::Fixed(codec, at),
            // So few digits are read more quickly in line than through a call to the codec.
            (_, address)
                if numeric.storage == Storage::Display(SignPosition::Trailing)
                    && !numeric.signed
                    && numeric.digits as usize <= FEW_DIGITS =>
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
        Some(ScaledNumber { number, scale: numeric.scale })
    }

    fn chain(&self, first: &Operand, rest: &[ChainLink<Operand>]) -> Option<ScaledNumber> {
        let first = self.scaled(first).filter(|_| rest.len() <= MAX_CHAIN)?;
        rest.iter()
            .try_fold(first, |left, link| left.apply(link.operator, self.scaled(&link.operand)?))
    }

    /// The intrinsic functions that take only a few machine instructions, by their names in COBOL.
    /// Any other has no fast form.
    fn function(&self, call: &FunctionCall) -> Option<ScaledNumber> {
        let arguments = call.arguments.iter().map(|argument| match argument {
            Argument::One(operand) if call.slice.is_none() => Some(operand),
            _ => None,
        });
        let whole = |number| ScaledNumber { number, scale: 0 };
        let pair = |left, right| Some((self.scaled(left)?, self.scaled(right)?));
        match (call.function.name(), &arguments.collect::<Option<Vec<_>>>()?[..]) {
            ("INTEGER-PART", [operand]) => self.integer(operand).map(whole),
            ("ABS", [operand]) => self.scaled(operand).map(|ScaledNumber { number, scale }| {
                ScaledNumber { number: number.map(i64::checked_abs), scale }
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
                let address = self.address(place).filter(|found| found.size == 1)?.address;
                Some(whole(Number::Computed(Box::new(move |memory| {
                    Some(i64::from(*memory.get(address.get(memory)?)?) + 1)
                }))))
            }
            _ => None,
        }
    }
}

/// The remainder with the sign of the divisor, as FUNCTION MOD has it.
fn modulus(number: i64, divisor: i64) -> Option<i64> {
    let left = number.checked_rem(divisor)?;
    Some(if left != 0 && (left < 0) != (divisor < 0) { left + divisor } else { left })
}
