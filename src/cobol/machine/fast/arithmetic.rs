//! Storing results. One that does not fit is left to the general path, which has the notices.

use std::sync::Arc;

use super::address::{Address, are_independent};
use super::codec::Codec;
use super::conditions::LoopTest;
use super::numbers::{Number, ten_to, with_number};
use super::{Action, Builder};
use crate::cobol::analysis::{Operand, Place};
use crate::cobol::data::{NumberMask, Rounding, Shape, power_of_ten};
use crate::cobol::lower::{Assignment, Division, Target};
use crate::cobol::machine::core::Core;
use crate::cobol::syntax::ast::Operator;

/// A numeric or numeric-edited item that takes a result.
pub struct Receiver {
    pub address: Address,
    pub scale: i32,
    pub least: i64,
    pub most: i64,
    pub size: usize,
    pub codec: Codec,
    pub mask: Option<Arc<NumberMask>>,
}

/// Gives `$body` closures that find a `Receiver`, read it, and write units that fit it.
macro_rules! with_receiver {
    ($receiver:expr, |$find:ident, $read:pat_param, $write:ident| $body:expr) => {{
        use $crate::cobol::machine::core::Core;
        use $crate::cobol::machine::fast::{address::Address, arithmetic::Receiver, codec::Codec};
        macro_rules! fixed {
            ($at:expr, $size:expr, $codec:expr) => {{
                let $find = move |_: &[u8]| Some($at);
                let $read = move |memory: &[u8], at| $codec.read(memory, at);
                let $write = move |core: &mut Core, at, units| {
                    $codec.write(core.all_for_writing(at..at + $size), at, units)
                };
                $body
            }};
        }
        match $receiver {
            Receiver { address: Address::Fixed(at), codec: Codec::Big2 { least }, .. } => {
                fixed!(at, 2, Codec::Big2 { least })
            }
            Receiver { address: Address::Fixed(at), codec: Codec::Big4 { least }, .. } => {
                fixed!(at, 4, Codec::Big4 { least })
            }
            Receiver { address: Address::Fixed(at), codec: Codec::Little4, .. } => {
                fixed!(at, 4, Codec::Little4)
            }
            Receiver { address, codec: Codec::Sized { read, write }, size, mask: None, .. } => {
                let $find = move |memory: &[u8]| address.get(memory);
                let $read = read;
                let $write = move |core: &mut Core, at, units| {
                    write(core.all_for_writing(at..at + size), at, units)
                };
                $body
            }
            other => {
                let finding = std::rc::Rc::new(other);
                let (reading, writing) = (finding.clone(), finding.clone());
                let $find = move |memory: &[u8]| finding.address.get(memory);
                let $read = move |memory: &[u8], at| reading.read(memory, at);
                let $write = move |core: &mut Core, at, units| writing.write(core, at, units);
                $body
            }
        }
    }};
}
pub(super) use with_receiver;

impl Receiver {
    #[inline(always)]
    pub fn fits(&self, units: i64) -> bool {
        self.least <= units && units <= self.most
    }

    #[inline]
    pub fn read(&self, memory: &[u8], at: usize) -> Option<i64> {
        self.codec.read(memory, at)
    }

    /// `units` must fit.
    #[inline]
    pub fn write(&self, core: &mut Core, at: usize, units: i64) -> Option<()> {
        let memory = core.all_for_writing(at..at + self.size);
        match &self.mask {
            None => self.codec.write(memory, at, units),
            Some(mask) => memory
                .get_mut(at..at + self.size)
                .map(|bytes| mask.write_units(units.into(), bytes)),
        }
    }

    #[inline]
    pub fn store(&self, core: &mut Core, units: i64) -> Option<()> {
        let at = self.address.get(core.bytes()).filter(|_| self.fits(units))?;
        self.write(core, at, units)
    }
}

/// The new value of one target.
struct Update {
    receiver: Receiver,
    value: Number,
    /// The value is added to what the target holds, so that the target is found only once.
    is_added: bool,
}

impl Update {
    /// Where the result goes, and what it is.
    #[inline]
    fn prepare(&self, memory: &[u8]) -> Option<(usize, i64)> {
        let at = self.receiver.address.get(memory)?;
        let old = if self.is_added { self.receiver.read(memory, at)? } else { 0 };
        let units = old.checked_add(self.value.get(memory)?)?;
        self.receiver.fits(units).then_some((at, units))
    }

    /// Steps a counter and tests it at once, unless history must see the two apart.
    fn into_loop_step(self, LoopTest { limit, accepted, branch }: LoopTest, next: usize) -> Action {
        let Receiver { least, most, .. } = self.receiver;
        with_receiver!(self.receiver, |find, read, write| with_number!(
            self.value,
            |get| with_number!(limit, |limit| {
                Box::new(move |core| {
                    let (memory, at) = (core.bytes(), find(core.bytes())?);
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
                    Some(branch.take(accepted.has(units.cmp(&limit))?))
                })
            })
        ))
    }

    fn into_action(self, next: usize) -> Action {
        let range = self.receiver.least..=self.receiver.most;
        let fitting = move |units: i64| {
            Some(units).filter(|units| range.start() <= units && units <= range.end())
        };
        with_receiver!(self.receiver, |find, read, write| with_number!(self.value, |get| {
            if self.is_added {
                return Box::new(move |core| {
                    let (memory, at) = (core.bytes(), find(core.bytes())?);
                    let units = fitting(read(memory, at)?.checked_add(get(memory)?)?)?;
                    write(core, at, units).map(|()| next)
                });
            }
            Box::new(move |core| {
                let (units, at) = (fitting(get(core.bytes())?)?, find(core.bytes())?);
                write(core, at, units).map(|()| next)
            })
        }))
    }
}

/// Writes nothing until all are known to fit.
fn store_all(updates: &[Update], core: &mut Core) -> Option<()> {
    let Some((last, others)) = updates.split_last() else { return Some(()) };
    let (at, units) = last.prepare(core.bytes())?;
    store_all(others, core)?;
    last.receiver.write(core, at, units)
}

impl Builder<'_> {
    pub(super) fn compute(&self, assignments: &[Assignment]) -> Option<Action> {
        let next = self.next;
        let places: Vec<_> =
            assignments.iter().flat_map(|each| &each.targets).map(|target| &target.place).collect();
        let is_simple = |each: &Assignment| {
            are_independent(&places, Some(&each.value).filter(|_| assignments.len() > 1))
        };
        if places.len() > 1 && !assignments.iter().all(is_simple) {
            return None;
        }
        let updates = assignments.iter().flat_map(|each| {
            each.targets.iter().map(|target| self.update(&each.value, each.update, target))
        });
        Some(match <[Update; 1]>::try_from(updates.collect::<Option<Vec<_>>>()?) {
            Ok([update]) => match self.loop_test(places[0]).filter(|_| update.is_added) {
                Some(test) => update.into_loop_step(test, next),
                None => update.into_action(next),
            },
            Err(updates) => Box::new(move |core| store_all(&updates, core).map(|()| next)),
        })
    }

    fn update(
        &self,
        value: &Operand,
        operator: Option<Operator>,
        target: &Target,
    ) -> Option<Update> {
        let (receiver, rounding) = (self.receiver(&target.place)?, plain_rounding(target)?);
        let formula = match operator {
            Some(operator) => Operand::from(target.place.clone()).then(operator, value.clone()),
            None => value.clone(),
        };
        let addend = || self.scaled(value)?.widened(receiver.scale);
        let added = match operator {
            Some(Operator::Add) => addend(),
            Some(Operator::Subtract) => addend().map(|addend| addend.map(i64::checked_neg)),
            _ => None,
        };
        if let Some(value) = added {
            return Some(Update { receiver, value, is_added: true });
        }
        let wide = || {
            let (formula, units_in_one) =
                (self.formula(&formula)?, power_of_ten(receiver.scale.try_into().ok()?)?);
            Some(move |memory: &[u8]| formula.units(memory, units_in_one, rounding))
        };
        let may_overflow = matches!(formula, Operand::Chain(..)) && digits_in(&formula) > 18;
        let value = match self.result(&formula, receiver.scale, rounding) {
            Some(narrow) if may_overflow && let Some(wide) = wide() => {
                let narrow = narrow.into_reading();
                Number::Computed(Box::new(move |memory| narrow(memory).or_else(|| wide(memory))))
            }
            Some(narrow) => narrow,
            None => Number::Computed(Box::new(wide()?)),
        };
        Some(Update { receiver, value, is_added: false })
    }

    pub(super) fn divide(&self, division: &Division) -> Option<Action> {
        let (dividend, divisor) =
            (self.scaled(&division.dividend)?, self.scaled(&division.divisor)?);
        let (quotient, remainder) =
            (self.receiver(&division.quotient.place)?, self.receiver(&division.remainder.place)?);
        let are_apart = matches!(remainder.address, Address::Fixed(_) | Address::Linked(_));
        if division.quotient.rounding != Rounding::Truncation || !are_apart {
            return None;
        }
        // At this scale the quotient comes out in its own units.
        let scale = dividend.scale.max(quotient.scale + divisor.scale);
        let (dividend, divisor) =
            (dividend.widened(scale)?, divisor.widened(scale - quotient.scale)?);
        let (factor, next) = (ten_to(remainder.scale - scale)?, self.next);
        Some(Box::new(move |core| {
            let memory = core.bytes();
            let (dividend, divisor) = (dividend.get(memory)?, divisor.get(memory)?);
            let (whole, left) = (
                dividend.checked_div(divisor)?,
                dividend.checked_rem(divisor)?.checked_mul(factor)?,
            );
            let at = remainder.address.get(memory).filter(|_| remainder.fits(left))?;
            quotient.store(core, whole)?;
            remainder.write(core, at, left).map(|()| next)
        }))
    }

    pub(super) fn receiver(&self, place: &Place) -> Option<Receiver> {
        let numeric = place.shape.digit_positions()?;
        let ((address, size), (least, most)) = (self.address(place)?, numeric.range());
        let narrow = |bound: i128| bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        let mask =
            if let Shape::NumericEdited(mask) = &place.shape { Some(mask.clone()) } else { None };
        let codec = Codec::of(numeric, self.program.dialect)?;
        Some(Receiver {
            address,
            scale: numeric.scale,
            least: narrow(least),
            most: narrow(most),
            size,
            codec,
            mask,
        })
    }
}

/// About as many digits as working out an operand may need.
fn digits_in(operand: &Operand) -> usize {
    let Operand::Chain(first, rest) = operand else { return operand.fixed_length().unwrap_or(18) };
    rest.iter().fold(digits_in(first), |digits, (operator, right)| match operator {
        Operator::Add | Operator::Subtract => digits.max(digits_in(right)) + 1,
        Operator::Multiply => digits + digits_in(right),
        Operator::Divide | Operator::Power => digits + 18,
    })
}

fn plain_rounding(target: &Target) -> Option<Rounding> {
    matches!(target.rounding, Rounding::Truncation | Rounding::NearestAwayFromZero)
        .then_some(target.rounding)
}
