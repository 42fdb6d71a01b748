//! Compiles the arithmetic statements. A result that does not fit declines, so size errors and
//! their notices are all left to the general path.

use super::address::Address;
use super::aliasing::are_independent;
use super::conditions::LoopTest;
use super::number::{MAX_DIGITS, Number, ten_to, with_number};
use super::target::{NumericTarget, with_target};
use super::{StepCompiler, StepFn};
use crate::cobol::analysis::Operand;
use crate::cobol::data::{Rounding, power_of_ten};
use crate::cobol::lower::{Computation, Division, Target};
use crate::cobol::machine::core::Core;
use crate::cobol::syntax::ast::Operator;

/// The new value of one target.
struct Update {
    receiver: NumericTarget,
    value: Number,
    kind: UpdateKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum UpdateKind {
    Replace,
    /// The value is added to what the target holds, so that the target is found only once.
    Add,
}

/// A result that is known to fit, and where it goes.
struct PendingStore {
    at: usize,
    units: i64,
}

impl Update {
    #[inline]
    fn prepare(&self, memory: &[u8]) -> Option<PendingStore> {
        let at = self.receiver.address.get(memory)?;
        let old = if self.kind == UpdateKind::Add { self.receiver.read(memory, at)? } else { 0 };
        let units = old.checked_add(self.value.get(memory)?)?;
        self.receiver.fits(units).then_some(PendingStore { at, units })
    }

    /// Adds to a counter and does the test that follows it, in one step. With a journal it stops
    /// before the test, which may be a statement of its own. Once it has written it cannot decline,
    /// so it also stops there if the limit cannot be read.
    fn into_loop_step(self, LoopTest { limit, accepted, branch }: LoopTest, next: usize) -> StepFn {
        let NumericTarget { least, most, .. } = self.receiver;
        with_target!(self.receiver, |find, read, write| with_number!(
            self.value,
            |get| with_number!(limit, |limit| {
                Box::new(move |core| {
                    let memory = core.bytes();
                    let at = find(memory)?;
                    let units = read(memory, at)?
                        .checked_add(get(memory)?)
                        .filter(|&units| least <= units && units <= most)?;
                    write(core, at, units)?;
                    if core.journal.is_some() {
                        return Some(next);
                    }
                    let Some(limit) = limit(core.bytes()) else {
                        return Some(next);
                    };
                    Some(branch.take(accepted.contains(units.cmp(&limit))?))
                })
            })
        ))
    }

    fn into_step(self, next: usize) -> StepFn {
        let range = self.receiver.least..=self.receiver.most;
        let fitting = move |units: i64| {
            Some(units).filter(|units| range.start() <= units && units <= range.end())
        };
        with_target!(self.receiver, |find, read, write| with_number!(self.value, |get| {
            if self.kind == UpdateKind::Add {
                return Box::new(move |core| {
                    let memory = core.bytes();
                    let at = find(memory)?;
                    let units = fitting(read(memory, at)?.checked_add(get(memory)?)?)?;
                    write(core, at, units).map(|()| next)
                });
            }
            Box::new(move |core| {
                let units = fitting(get(core.bytes())?)?;
                let at = find(core.bytes())?;
                write(core, at, units).map(|()| next)
            })
        }))
    }
}

/// Writes nothing until all are known to fit. It recurses so as to keep the results on the stack.
fn store_all(updates: &[Update], core: &mut Core) -> Option<()> {
    let Some((last, others)) = updates.split_last() else { return Some(()) };
    let PendingStore { at, units } = last.prepare(core.bytes())?;
    store_all(others, core)?;
    last.receiver.write(core, at, units)
}

impl StepCompiler<'_> {
    pub(super) fn compute(&self, computations: &[Computation]) -> Option<StepFn> {
        let next = self.next;
        let places: Vec<_> = computations
            .iter()
            .flat_map(|each| &each.targets)
            .map(|target| &target.place)
            .collect();
        // All results are calculated before any is stored, so no store may affect another. One
        // value for several targets is evaluated only once on the general path too.
        let is_simple = |each: &Computation| {
            are_independent(&places, Some(&each.value).filter(|_| computations.len() > 1))
        };
        if places.len() > 1 && !computations.iter().all(is_simple) {
            return None;
        }
        let updates = computations.iter().flat_map(|each| {
            each.targets.iter().map(|target| self.update(&each.value, each.update, target))
        });
        Some(match <[Update; 1]>::try_from(updates.collect::<Option<Vec<_>>>()?) {
            Ok([update]) => {
                match self.loop_test(places[0]).filter(|_| update.kind == UpdateKind::Add) {
                    Some(test) => update.into_loop_step(test, next),
                    None => update.into_step(next),
                }
            }
            Err(updates) => Box::new(move |core| store_all(&updates, core).map(|()| next)),
        })
    }

    fn update(
        &self,
        value: &Operand,
        operator: Option<Operator>,
        target: &Target,
    ) -> Option<Update> {
        let receiver = self.numeric_target(&target.place)?;
        let rounding = plain_rounding(target)?;
        let formula = match operator {
            Some(operator) => Operand::from(target.place.clone()).then(operator, value.clone()),
            None => value.clone(),
        };
        let addend = || self.scaled(value)?.widened(receiver.scale);
        let added = match operator {
            Some(Operator::Add) => addend(),
            Some(Operator::Subtract) => addend().map(|addend| addend.map(i64::checked_neg)),
            Some(Operator::Multiply | Operator::Divide | Operator::Power) | None => None,
        };
        if let Some(value) = added {
            return Some(Update { receiver, value, kind: UpdateKind::Add });
        }
        // The same calculation in 128-bit fractions, for when 64 bits cannot do it.
        let wide = || {
            let formula = self.formula(&formula)?;
            let units_in_one = power_of_ten(receiver.scale.try_into().ok()?)?;
            Some(move |memory: &[u8]| formula.units(memory, units_in_one, rounding))
        };
        let may_overflow =
            matches!(formula, Operand::Chain(..)) && digits_in(&formula) > MAX_DIGITS;
        let value = match self.units_at_scale(&formula, receiver.scale, rounding) {
            Some(narrow) if may_overflow && let Some(wide) = wide() => {
                let narrow = narrow.into_read_fn();
                Number::Computed(Box::new(move |memory| narrow(memory).or_else(|| wide(memory))))
            }
            Some(narrow) => narrow,
            None => Number::Computed(Box::new(wide()?)),
        };
        Some(Update { receiver, value, kind: UpdateKind::Replace })
    }

    pub(super) fn divide(&self, division: &Division) -> Option<StepFn> {
        let dividend = self.scaled(&division.dividend)?;
        let divisor = self.scaled(&division.divisor)?;
        let quotient = self.numeric_target(&division.quotient.place)?;
        let remainder = self.numeric_target(&division.remainder.place)?;
        // The remainder is located before the quotient is stored, which might be its subscript.
        let has_no_subscript =
            matches!(remainder.address, Address::Fixed(_) | Address::Indirect(_));
        if division.quotient.rounding != Rounding::Truncation || !has_no_subscript {
            return None;
        }
        // At this scale the quotient comes out in its own units.
        let scale = dividend.scale.max(quotient.scale + divisor.scale);
        let dividend = dividend.widened(scale)?;
        let divisor = divisor.widened(scale - quotient.scale)?;
        let factor = ten_to(remainder.scale - scale)?;
        let next = self.next;
        Some(Box::new(move |core| {
            let memory = core.bytes();
            let dividend = dividend.get(memory)?;
            let divisor = divisor.get(memory)?;
            let whole = dividend.checked_div(divisor)?;
            let left = dividend.checked_rem(divisor)?.checked_mul(factor)?;
            let at = remainder.address.get(memory).filter(|_| remainder.fits(left))?;
            quotient.store(core, whole)?;
            remainder.write(core, at, left).map(|()| next)
        }))
    }
}

/// About as many digits as working out an operand may need.
fn digits_in(operand: &Operand) -> usize {
    let Operand::Chain(first, rest) = operand else {
        return operand.fixed_length().unwrap_or(MAX_DIGITS);
    };
    rest.iter().fold(digits_in(first), |digits, link| match link.operator {
        Operator::Add | Operator::Subtract => digits.max(digits_in(&link.operand)) + 1,
        Operator::Multiply => digits + digits_in(&link.operand),
        Operator::Divide | Operator::Power => digits + MAX_DIGITS,
    })
}

/// The fast path has only the two usual modes of rounding.
fn plain_rounding(target: &Target) -> Option<Rounding> {
    matches!(target.rounding, Rounding::Truncation | Rounding::NearestAwayFromZero)
        .then_some(target.rounding)
}
