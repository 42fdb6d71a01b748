//! Conditions, and the jumps that depend on them.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::address::{Address, Extent, with_address};
use super::choice::subject_of;
use super::codec::bytes;
use super::numbers::{Number, with_number};
use super::{Action, Builder, MAX_BYTES, Reading, landing};
use crate::cobol::analysis::{Condition, Constant, Operand, Place};
use crate::cobol::data::{self, Shape};
use crate::cobol::lower::Operation;
use crate::cobol::syntax::ast::Relation;

/// What a test is made into: a step of its own, or a part of a larger condition. Either way the
/// comparison is compiled into it, with no further call.
trait Use {
    type Made;

    fn make(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> Self::Made;
}

#[derive(Clone, Copy)]
pub struct Branch {
    pub target: usize,
    pub next: usize,
}

impl Branch {
    #[inline(always)]
    pub fn take(self, holds: bool) -> usize {
        if holds {
            // A true branch, which the processor can guess, beats waiting for the answer.
            std::hint::black_box(());
            return self.target;
        }
        self.next
    }
}

/// The comparison of a counter with its limit.
pub struct LoopTest {
    pub limit: Number,
    pub accepted: Accepted,
    pub branch: Branch,
}

struct Part;

impl Use for Branch {
    type Made = Action;

    fn make(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> Action {
        Box::new(move |core| Some(self.take(test(core.bytes())?)))
    }
}

impl Use for Part {
    type Made = Reading<bool>;

    fn make(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> Reading<bool> {
        Box::new(test)
    }
}

/// The orderings for which a relation holds, as bits.
#[derive(Clone, Copy)]
pub struct Accepted(u8);

impl Accepted {
    fn by(relation: Relation) -> Self {
        let orderings = [Ordering::Less, Ordering::Equal, Ordering::Greater];
        Self(orderings.into_iter().filter(|&order| relation.holds(order)).map(Self::bit).sum())
    }

    #[inline(always)]
    fn bit(ordering: Ordering) -> u8 {
        1 << (ordering as i8 + 1)
    }

    #[inline(always)]
    pub fn has(self, ordering: Ordering) -> Option<bool> {
        Some(self.0 & Self::bit(ordering) != 0)
    }
}

impl Builder<'_> {
    pub(super) fn branch(&self, condition: &Condition, target: usize) -> Option<Action> {
        match condition {
            Condition::Not(inner) => self.test(inner, Branch { target: self.next, next: target }),
            _ => self.test(condition, Branch { target, next: self.next }),
        }
    }

    /// The next instruction, if it compares this counter with something.
    pub(super) fn loop_test(&self, counter: &Place) -> Option<LoopTest> {
        let Operation::JumpIf(Condition::Numbers(Operand::Place(tested), relation, limit), label) =
            &self.checked.code.instructions.get(self.next)?.operation
        else {
            return None;
        };
        let limit = self
            .scaled(limit)
            .filter(|_| is_same(tested, counter))?
            .widened(counter.shape.scale())?;
        let branch =
            Branch { target: self.target(*label), next: landing(self.checked, self.next + 1) };
        Some(LoopTest { limit, accepted: Accepted::by(*relation), branch })
    }

    fn test<U: Use>(&self, condition: &Condition, using: U) -> Option<U::Made> {
        match condition {
            Condition::Numbers(left, relation, right) => {
                self.compare_numbers(left, *relation, right, using)
            }
            Condition::Texts(left, relation, right) if self.program.collation.is_none() => {
                self.compare_texts(left.place()?, Accepted::by(*relation), right, using)
            }
            Condition::Class(Operand::Place(place), class) => {
                let (extent, shape, class) =
                    (self.small_extent(place)?, place.shape.clone(), class.clone());
                let dialect = self.program.dialect;
                Some(using.make(move |memory| {
                    Some(class.holds(&shape, memory.get(extent.get(memory)?)?, dialect))
                }))
            }
            Condition::Not(inner) => {
                let inner = self.test(inner, Part)?;
                Some(using.make(move |memory| Some(!inner(memory)?)))
            }
            Condition::All(parts) | Condition::Any(parts) => {
                if let Some((address, members)) = self.character_set(condition) {
                    return Some(using.make(move |memory| {
                        Some(members[usize::from(*memory.get(address.get(memory)?)?)])
                    }));
                }
                if let Some((number, range)) = self.range(condition) {
                    return Some(with_number!(number, |get| using
                        .make(move |memory| Some(range.contains(&get(memory)?)))));
                }
                let deciding = matches!(condition, Condition::Any(_));
                let parts: Vec<_> =
                    parts.iter().map(|part| self.test(part, Part)).collect::<Option<_>>()?;
                Some(using.make(move |memory| {
                    for part in &parts {
                        if part(memory)? == deciding {
                            return Some(deciding);
                        }
                    }
                    Some(!deciding)
                }))
            }
            _ => None,
        }
    }

    fn compare_numbers<U: Use>(
        &self,
        left: &Operand,
        relation: Relation,
        right: &Operand,
        using: U,
    ) -> Option<U::Made> {
        let (left, right) = (self.scaled(left)?, self.scaled(right)?);
        let scale = left.scale.max(right.scale);
        let (left, right) = (left.widened(scale)?, right.widened(scale)?);
        let (left, right, wanted) = match relation {
            Relation::Less | Relation::Equal => (left, right, true),
            Relation::GreaterOrEqual | Relation::NotEqual => (left, right, false),
            Relation::Greater => (right, left, true),
            Relation::LessOrEqual => (right, left, false),
        };
        Some(with_number!(left, |left| with_number!(right, |right| match relation {
            Relation::Equal | Relation::NotEqual =>
                using.make(move |memory| Some((left(memory)? == right(memory)?) == wanted)),
            _ => using.make(move |memory| Some((left(memory)? < right(memory)?) == wanted)),
        })))
    }

    /// A number's test against one range of constants, for which it need be read only once.
    fn range(&self, condition: &Condition) -> Option<(Number, RangeInclusive<i64>)> {
        let Condition::All(parts) = condition else { return None };
        let [
            Condition::Numbers(subject, Relation::GreaterOrEqual, least),
            Condition::Numbers(same, Relation::LessOrEqual, most),
        ] = &parts[..]
        else {
            return None;
        };
        let subject = self.stored(
            subject
                .place()
                .filter(|subject| same.place().is_some_and(|same| is_same(subject, same)))?,
        )?;
        let bound = |bound| match self.scaled(bound)?.widened(subject.scale)? {
            Number::Constant(units) => Some(units),
            _ => None,
        };
        let range = bound(least)?..=bound(most)?;
        Some((subject.number, range))
    }

    fn compare_texts<U: Use>(
        &self,
        left: &Place,
        accepted: Accepted,
        right: &Operand,
        using: U,
    ) -> Option<U::Made> {
        let left = self.characters(left)?;
        let right = match (right, &left) {
            (Operand::Place(right), _) => self.characters(right)?,
            (Operand::Constant(constant), Extent::Sized(_, size)) => {
                let text = padded(constant, *size)?;
                return Some(match (left, &text[..]) {
                    (Extent::Sized(address, _), &[byte]) => with_address!(address, |find| using
                        .make(move |memory| accepted.has(memory.get(find(memory)?)?.cmp(&byte)))),
                    (Extent::Sized(address, size @ ..=8), _) => {
                        let word = text.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
                        with_address!(address, |find| using.make(move |memory| accepted
                            .has(short_text(memory, find(memory)?, size)?.cmp(&word))))
                    }
                    (left, _) => using.make(move |memory| {
                        accepted.has(memory.get(left.get(memory)?)?.cmp(&text))
                    }),
                });
            }
            (Operand::Constant(Constant::Text(text)), _) => {
                let text = text.clone();
                return Some(using.make(move |memory| {
                    accepted.has(data::compare_text(memory.get(left.get(memory)?)?, &text, None))
                }));
            }
            _ => return None,
        };
        Some(match (left, right) {
            (Extent::Sized(left, size @ 1..=8), Extent::Sized(right, other)) if size == other => {
                with_address!(left, |left| with_address!(right, |right| using.make(
                    move |memory| {
                        let left = short_text(memory, left(memory)?, size)?;
                        accepted.has(left.cmp(&short_text(memory, right(memory)?, size)?))
                    }
                )))
            }
            (left, right) => using.make(move |memory| {
                accepted.has(data::compare_text(
                    memory.get(left.get(memory)?)?,
                    memory.get(right.get(memory)?)?,
                    None,
                ))
            }),
        })
    }

    /// Several tests of one character, as a table of the answer for each.
    fn character_set(&self, condition: &Condition) -> Option<(Address, Box<[bool; 256]>)> {
        let subject = subject_of(condition).filter(|subject| subject.shape.numeric().is_none())?;
        let Extent::Sized(address, 1) = self.characters(subject)? else { return None };
        let test = self.value_test(condition, subject, &mut Vec::new())?;
        Some((address, Box::new(std::array::from_fn(|byte| test.holds(byte as i64)))))
    }

    /// A place whose bytes are its text.
    pub(super) fn characters(&self, place: &Place) -> Option<Extent> {
        self.small_extent(place).filter(|_| is_own_text(&place.shape))
    }

    pub(super) fn small_extent(&self, place: &Place) -> Option<Extent> {
        let extent = self.extent(place)?;
        let most = if let Extent::Sized(_, size) = extent { size } else { place.size };
        (1..=MAX_BYTES).contains(&most).then_some(extent)
    }
}

pub fn is_own_text(shape: &Shape) -> bool {
    shape.is_display()
        && shape.numeric().is_none_or(|numeric| !numeric.signed && numeric.scale >= 0)
}

/// Up to eight characters, as a number that sorts as they do.
#[inline(always)]
pub fn short_text(memory: &[u8], at: usize, size: usize) -> Option<u64> {
    Some(u64::from_be_bytes(*bytes(memory, at)?) >> (64 - 8 * size))
}

/// A constant as it compares with text of this size.
pub fn padded(constant: &Constant, size: usize) -> Option<Vec<u8>> {
    let text = constant.characters();
    if constant.is_figurative() {
        return Some(text.iter().copied().cycle().take(size).collect());
    }
    (text.len() <= size)
        .then(|| text.iter().copied().chain(std::iter::repeat(b' ')).take(size).collect())
}

pub fn is_same(one: &Place, other: &Place) -> bool {
    let is_plain = |place: &Place| place.subscripts.is_empty() && place.has_fixed_size();
    (one.item, one.offset, one.size) == (other.item, other.offset, other.size)
        && is_plain(one)
        && is_plain(other)
}
