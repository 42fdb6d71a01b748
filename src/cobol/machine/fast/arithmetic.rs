//! Storing results. One that does not fit is left to the general path, which has the notices.

use std::sync::Arc;

use super::address::{Address, are_independent};
use super::codec::Codec;
use super::fraction::Formula;
use super::numbers::{Number, ten_to};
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
    size: usize,
    codec: Codec,
    mask: Option<Arc<NumberMask>>,
}

impl Receiver {
    #[inline(always)]
    pub fn fits(&self, units: i64) -> bool {
        self.least <= units && units <= self.most
    }

    #[inline(always)]
    pub fn read(&self, memory: &[u8], at: usize) -> Option<i64> {
        self.codec.read(memory, at)
    }

    /// `units` must fit.
    #[inline(always)]
    pub fn write(&self, core: &mut Core, at: usize, units: i64) -> Option<()> {
        let memory = core.all_for_writing(at..at + self.size);
        match &self.mask {
            None => self.codec.write(memory, at, units),
            Some(mask) => memory
                .get_mut(at..at + self.size)
                .map(|bytes| mask.write_units(units.into(), bytes)),
        }
    }

    #[inline(always)]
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
    /// For when 64 bits are not enough, or `value` is only a stand-in that always declines.
    wide: Option<(Formula, i128, Rounding)>,
}

impl Update {
    /// Where the result goes, and what it is.
    #[inline(always)]
    fn prepare(&self, memory: &[u8]) -> Option<(usize, i64)> {
        let at = self.receiver.address.get(memory)?;
        let units = match self.value.get(memory) {
            Some(more) if self.is_added => self.receiver.read(memory, at)?.checked_add(more)?,
            Some(units) => units,
            None => self.work_out_wide(memory)?,
        };
        self.receiver.fits(units).then_some((at, units))
    }

    #[cold]
    fn work_out_wide(&self, memory: &[u8]) -> Option<i64> {
        let (formula, units_in_one, rounding) = self.wide.as_ref()?;
        formula.units(memory, *units_in_one, *rounding)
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
            Ok([Update { receiver, value: Number::Constant(more), is_added: true, .. }]) => {
                counting(receiver, more, next)
            }
            Ok([update]) => Box::new(move |core| {
                let (at, units) = update.prepare(core.bytes())?;
                update.receiver.write(core, at, units).map(|()| next)
            }),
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
        let wide = || {
            Some((
                self.formula(&formula)?,
                power_of_ten(receiver.scale.try_into().ok()?)?,
                rounding,
            ))
        };
        let (is_added, wide) =
            (added.is_some(), matches!(formula, Operand::Chain(..)).then(wide).flatten());
        let stand_in = || wide.is_some().then(|| Number::Computed(Box::new(|_| None)));
        let value =
            added.or_else(|| self.result(&formula, receiver.scale, rounding)).or_else(stand_in)?;
        Some(Update { receiver, value, is_added, wide })
    }

    pub(super) fn divide(&self, division: &Division) -> Option<Action> {
        let (dividend, divisor) =
            (self.scaled(&division.dividend)?, self.scaled(&division.divisor)?);
        let (quotient, remainder) =
            (self.receiver(&division.quotient.place)?, self.receiver(&division.remainder.place)?);
        let are_apart = matches!(remainder.address, Address::Fixed(_) | Address::Linked { .. });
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

/// Adds a constant. The counters of loops get closures of their own, which need not ask their usage.
fn counting(receiver: Receiver, more: i64, next: usize) -> Action {
    let Receiver { least, most, size, .. } = receiver;
    macro_rules! adding {
        ($at:expr, $codec:expr) => {
            Box::new(move |core| {
                let units = $codec
                    .read(core.bytes(), $at)?
                    .checked_add(more)
                    .filter(|units| (least..=most).contains(units))?;
                $codec.write(core.all_for_writing($at..$at + size), $at, units).map(|()| next)
            })
        };
    }
    match (&receiver.address, receiver.codec) {
        (&Address::Fixed(at), Codec::Little4) => adding!(at, Codec::Little4),
        (&Address::Fixed(at), Codec::Little8) => adding!(at, Codec::Little8),
        (&Address::Fixed(at), Codec::Big2 { least }) => adding!(at, Codec::Big2 { least }),
        (&Address::Fixed(at), Codec::Big4 { least }) => adding!(at, Codec::Big4 { least }),
        _ => Box::new(move |core| {
            let at = receiver.address.get(core.bytes())?;
            let units = receiver
                .read(core.bytes(), at)?
                .checked_add(more)
                .filter(|&units| receiver.fits(units))?;
            receiver.write(core, at, units).map(|()| next)
        }),
    }
}

fn plain_rounding(target: &Target) -> Option<Rounding> {
    matches!(target.rounding, Rounding::Truncation | Rounding::NearestAwayFromZero)
        .then_some(target.rounding)
}
