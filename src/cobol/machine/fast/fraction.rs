//! Arithmetic on fractions of 128 bits, for what overflows 64 or divides before its last step.

use super::Builder;
use super::numbers::{MAX_CHAIN, Number};
use crate::cobol::analysis::Operand;
use crate::cobol::data::{Rounding, power_of_ten};
use crate::cobol::syntax::ast::Operator;

/// The general path cuts a quotient at 40 decimals. While both terms of a fraction are below this,
/// what that loses cannot carry a result past a unit, or half of one, unless it lies exactly there.
const SMALL: u128 = 10u128.pow(18);

pub enum Formula {
    Value { units: Number, denominator: i128 },
    Chain(Box<Formula>, Vec<(Operator, Formula)>),
}

#[derive(Clone, Copy)]
struct Fraction {
    numerator: i128,
    /// Above zero.
    denominator: i128,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Exact,
    /// The result of a division of exact values.
    Quotient,
    /// Worked out from a quotient, so that the general path would be off by a hair.
    Inexact,
}

impl Formula {
    /// The value in units of which there are `units_in_one`.
    pub fn units(&self, memory: &[u8], units_in_one: i128, rounding: Rounding) -> Option<i64> {
        let Fraction { numerator, denominator, kind } = self.value(memory)?;
        let numerator = numerator.checked_mul(units_in_one)?;
        let quotient = numerator / denominator;
        let twice_left = (numerator - quotient * denominator).unsigned_abs() * 2;
        let (rounds, denominator) = (rounding != Rounding::Truncation, denominator.unsigned_abs());
        let is_on_edge = twice_left == if rounds { denominator } else { 0 };
        if kind == Kind::Inexact && (is_on_edge || numerator.unsigned_abs() > SMALL * 100) {
            return None;
        }
        (quotient + if rounds && twice_left >= denominator { numerator.signum() } else { 0 })
            .try_into()
            .ok()
    }

    fn value(&self, memory: &[u8]) -> Option<Fraction> {
        match self {
            Self::Value { units, denominator } => Some(Fraction {
                numerator: units.get(memory)?.into(),
                denominator: *denominator,
                kind: Kind::Exact,
            }),
            Self::Chain(first, rest) => {
                rest.iter().try_fold(first.value(memory)?, |left, (operator, right)| {
                    left.apply(*operator, right.value(memory)?)
                })
            }
        }
    }
}

impl Fraction {
    fn apply(self, operator: Operator, right: Self) -> Option<Self> {
        let (a, b, c, d) = (self.numerator, self.denominator, right.numerator, right.denominator);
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
        let kind = match self.kind.max(right.kind) {
            Kind::Exact if operator == Operator::Divide => Kind::Quotient,
            Kind::Exact => Kind::Exact,
            _ if [a, b, c, d, numerator, denominator]
                .iter()
                .all(|term| term.unsigned_abs() < SMALL) =>
            {
                Kind::Inexact
            }
            _ => return None,
        };
        // Dividing by a value that only looks like zero is left to the general path too.
        (kind != Kind::Inexact || numerator != 0).then_some(Self { numerator, denominator, kind })
    }
}

impl Builder<'_> {
    pub(super) fn formula(&self, operand: &Operand) -> Option<Formula> {
        if let Operand::Chain(first, rest) = operand
            && rest.len() <= MAX_CHAIN
            && rest.iter().all(|(operator, _)| *operator != Operator::Power)
        {
            let rest = rest.iter().map(|(operator, right)| Some((*operator, self.formula(right)?)));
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
