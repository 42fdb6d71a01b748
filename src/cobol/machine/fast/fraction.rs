//! Arithmetic on fractions of 128 bits, for what overflows 64 or divides before its last step.
//!
//! A fraction is exact, but the general path is not: it cuts each quotient after 40 decimals or
//! more, so that there `1 / 3 * 3` is just under 1. The two must agree. So a fraction notes whether
//! it was calculated from a quotient, and then declines wherever the difference could show.

use super::StepCompiler;
use super::expressions::MAX_CHAIN;
use super::number::Number;
use crate::cobol::analysis::Operand;
use crate::cobol::data::{Rounding, power_of_ten};
use crate::cobol::syntax::ast::{ChainLink, Operator};

/// While both terms of a fraction are below this, what the general path cuts from a quotient cannot
/// carry a result past a unit, or half of one, unless the result lies exactly there.
const TERM_LIMIT: u128 = 10u128.pow(18);

/// An arithmetic expression, which is interpreted during the run.
pub enum Formula {
    Value { units: Number, denominator: i128 },
    Chain(Box<Formula>, Vec<ChainLink<Formula>>),
}

#[derive(Clone, Copy)]
struct Fraction {
    numerator: i128,
    /// Above zero.
    denominator: i128,
    exactness: Exactness,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exactness {
    Exact,
    /// The result of a division of exact values.
    Quotient,
    /// Calculated from a quotient, so that the general path's result may differ very slightly.
    Inexact,
}

impl Formula {
    /// The value in a target's units, of which there are `units_in_one` in 1.
    pub fn units(&self, memory: &[u8], units_in_one: i128, rounding: Rounding) -> Option<i64> {
        let Fraction { numerator, denominator, exactness } = self.value(memory)?;
        let numerator = numerator.checked_mul(units_in_one)?;
        let quotient = numerator / denominator;
        let twice_remainder = (numerator - quotient * denominator).unsigned_abs() * 2;
        let rounds = rounding != Rounding::Truncation;
        let denominator = denominator.unsigned_abs();
        let is_on_edge = twice_remainder == if rounds { denominator } else { 0 };
        if exactness == Exactness::Inexact
            && (is_on_edge || numerator.unsigned_abs() > TERM_LIMIT * 100)
        {
            return None;
        }
        (quotient + if rounds && twice_remainder >= denominator { numerator.signum() } else { 0 })
            .try_into()
            .ok()
    }

    fn value(&self, memory: &[u8]) -> Option<Fraction> {
        match self {
            Self::Value { units, denominator } => Some(Fraction {
                numerator: units.get(memory)?.into(),
                denominator: *denominator,
                exactness: Exactness::Exact,
            }),
            Self::Chain(first, rest) => rest.iter().try_fold(first.value(memory)?, |left, link| {
                left.apply(link.operator, link.operand.value(memory)?)
            }),
        }
    }
}

impl Fraction {
    fn apply(self, operator: Operator, right: Self) -> Option<Self> {
        let a = self.numerator;
        let b = self.denominator;
        let c = right.numerator;
        let d = right.denominator;
        let (numerator, denominator) = match operator {
            Operator::Add if b == d => (a.checked_add(c)?, b),
            Operator::Add => (a.checked_mul(d)?.checked_add(c.checked_mul(b)?)?, b.checked_mul(d)?),
            Operator::Subtract => {
                return self.apply(Operator::Add, Self { numerator: c.checked_neg()?, ..right });
            }
            Operator::Multiply => (a.checked_mul(c)?, b.checked_mul(d)?),
            Operator::Divide if c != 0 => {
                (a.checked_mul(d * c.signum())?, b.checked_mul(c.checked_abs()?)?)
            }
            Operator::Divide | Operator::Power => return None,
        };
        let exactness = match self.exactness.max(right.exactness) {
            Exactness::Exact if operator == Operator::Divide => Exactness::Quotient,
            Exactness::Exact => Exactness::Exact,
            _ if [a, b, c, d, numerator, denominator]
                .iter()
                .all(|term| term.unsigned_abs() < TERM_LIMIT) =>
            {
                Exactness::Inexact
            }
            _ => return None,
        };
        // An inexact zero may not be zero on the general path, which matters if it is a divisor.
        (exactness != Exactness::Inexact || numerator != 0).then_some(Self {
            numerator,
            denominator,
            exactness,
        })
    }
}

impl StepCompiler<'_> {
    pub(super) fn formula(&self, operand: &Operand) -> Option<Formula> {
        if let Operand::Chain(first, rest) = operand
            && rest.len() <= MAX_CHAIN
            && rest.iter().all(|link| link.operator != Operator::Power)
        {
            let rest = rest.iter().map(|link| {
                Some(ChainLink { operator: link.operator, operand: self.formula(&link.operand)? })
            });
            return Some(Formula::Chain(
                Box::new(self.formula(first)?),
                rest.collect::<Option<_>>()?,
            ));
        }
        let value = self.scaled(operand)?;
        let scale = value.scale.max(0);
        Some(Formula::Value {
            units: value.widened(scale)?,
            denominator: power_of_ten(scale as u32)?,
        })
    }
}
