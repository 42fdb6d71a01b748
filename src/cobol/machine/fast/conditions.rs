//! Conditions, and the jumps that depend on them.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::address::{Address, ByteRange, with_address};
use super::aliasing::is_same;
use super::number::{Number, with_number};
use super::text::{MAX_SHORT_TEXT, padded, short_text};
use super::value_test::subject_of;
use super::{ReadFn, StepCompiler, StepFn, thread_jumps};
use crate::cobol::analysis::{Condition, Constant, Operand, Place};
use crate::cobol::data;
use crate::cobol::lower::Operation;
use crate::cobol::syntax::ast::Relation;

/// What a compiled test goes into: a step of its own, or a part of a larger condition. The trait is
/// generic over the test, so that either way the comparison is inlined and costs no further call.
trait TestConsumer {
    type Output;

    fn consume(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> Self::Output;
}

/// Makes a test into a step that goes to `target` if it holds, and to `next` if not.
#[derive(Clone, Copy)]
pub struct Branch {
    pub target: usize,
    pub next: usize,
}

impl Branch {
    #[inline(always)]
    pub fn take(self, holds: bool) -> usize {
        if holds {
            // This keeps the compiler from using a conditional move. The processor can predict a
            // real branch, and start on the next step before the test is done.
            std::hint::black_box(());
            return self.target;
        }
        self.next
    }
}

/// The comparison of a counter with its limit.
pub struct LoopTest {
    pub limit: Number,
    pub accepted: OrderingSet,
    pub branch: Branch,
}

/// Makes a test into a part of a larger condition.
struct Subcondition;

/// A test of a number against a range of constants.
struct RangeTest {
    number: Number,
    range: RangeInclusive<i64>,
}

/// A test of one character, as a table of the answer for each value.
struct CharacterSet {
    address: Address,
    members: Box<[bool; 256]>,
}

impl TestConsumer for Branch {
    type Output = StepFn;

    fn consume(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> StepFn {
        Box::new(move |core| Some(self.take(test(core.bytes())?)))
    }
}

impl TestConsumer for Subcondition {
    type Output = ReadFn<bool>;

    fn consume(self, test: impl Fn(&[u8]) -> Option<bool> + 'static) -> ReadFn<bool> {
        Box::new(test)
    }
}

/// The orderings for which a relation holds, as bits.
#[derive(Clone, Copy)]
pub struct OrderingSet(u8);

impl OrderingSet {
    fn of(relation: Relation) -> Self {
        let orderings = [Ordering::Less, Ordering::Equal, Ordering::Greater];
        Self(orderings.into_iter().filter(|&order| relation.holds(order)).map(Self::bit).sum())
    }

    #[inline(always)]
    fn bit(ordering: Ordering) -> u8 {
        1 << (ordering as i8 + 1)
    }

    /// Always `Some`, which suits the closures that end with it.
    #[inline(always)]
    pub fn contains(self, ordering: Ordering) -> Option<bool> {
        Some(self.0 & Self::bit(ordering) != 0)
    }
}

impl StepCompiler<'_> {
    pub(super) fn branch(&self, condition: &Condition, target: usize) -> Option<StepFn> {
        match condition {
            Condition::Not(inner) => self.test(inner, Branch { target: self.next, next: target }),
            _ => self.test(condition, Branch { target, next: self.next }),
        }
    }

    /// The next instruction, if it compares this counter with something and jumps.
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
        let branch = Branch {
            target: self.jump_target(*label),
            next: thread_jumps(self.checked, self.next + 1),
        };
        Some(LoopTest { limit, accepted: OrderingSet::of(*relation), branch })
    }

    fn test<C: TestConsumer>(&self, condition: &Condition, consumer: C) -> Option<C::Output> {
        match condition {
            Condition::Numbers(left, relation, right) => {
                self.compare_numbers(left, *relation, right, consumer)
            }
            Condition::Texts(left, relation, right) if self.program.collation.is_none() => {
                self.compare_texts(left.place()?, OrderingSet::of(*relation), right, consumer)
            }
            Condition::Class(Operand::Place(place), class) => {
                let range = self.short_range(place)?;
                let shape = place.shape.clone();
                let class = class.clone();
                let dialect = self.program.dialect;
                Some(consumer.consume(move |memory| {
                    Some(class.holds(&shape, memory.get(range.get(memory)?)?, dialect))
                }))
            }
            Condition::Not(inner) => {
                let inner = self.test(inner, Subcondition)?;
                Some(consumer.consume(move |memory| Some(!inner(memory)?)))
            }
            Condition::All(parts) | Condition::Any(parts) => {
                if let Some(CharacterSet { address, members }) = self.character_set(condition) {
                    return Some(consumer.consume(move |memory| {
                        Some(members[usize::from(*memory.get(address.get(memory)?)?)])
                    }));
                }
                if let Some(RangeTest { number, range }) = self.range(condition) {
                    return Some(with_number!(number, |get| consumer
                        .consume(move |memory| Some(range.contains(&get(memory)?)))));
                }
                // One true part decides an OR, and one false part an AND.
                let deciding = matches!(condition, Condition::Any(_));
                let parts: Vec<_> = parts
                    .iter()
                    .map(|part| self.test(part, Subcondition))
                    .collect::<Option<_>>()?;
                Some(consumer.consume(move |memory| {
                    for part in &parts {
                        if part(memory)? == deciding {
                            return Some(deciding);
                        }
                    }
                    Some(!deciding)
                }))
            }
            Condition::Texts(..)
            | Condition::Class(..)
            | Condition::Switch(_)
            | Condition::Debugging => None,
        }
    }

    fn compare_numbers<C: TestConsumer>(
        &self,
        left: &Operand,
        relation: Relation,
        right: &Operand,
        consumer: C,
    ) -> Option<C::Output> {
        let left = self.scaled(left)?;
        let right = self.scaled(right)?;
        let scale = left.scale.max(right.scale);
        let left = left.widened(scale)?;
        let right = right.widened(scale)?;
        // Every relation becomes `<` or `=`, so that only two closures are compiled for each pair
        // of forms.
        let (left, right, wanted) = match relation {
            Relation::Less | Relation::Equal => (left, right, true),
            Relation::GreaterOrEqual | Relation::NotEqual => (left, right, false),
            Relation::Greater => (right, left, true),
            Relation::LessOrEqual => (right, left, false),
        };
        Some(with_number!(left, |left| with_number!(right, |right| match relation {
            Relation::Equal | Relation::NotEqual =>
                consumer.consume(move |memory| Some((left(memory)? == right(memory)?) == wanted)),
            Relation::Less
            | Relation::LessOrEqual
            | Relation::Greater
            | Relation::GreaterOrEqual =>
                consumer.consume(move |memory| Some((left(memory)? < right(memory)?) == wanted)),
        })))
    }

    /// Recognizes a THRU range, for which the number need be read only once.
    fn range(&self, condition: &Condition) -> Option<RangeTest> {
        let Condition::All(parts) = condition else { return None };
        let [
            Condition::Numbers(subject, Relation::GreaterOrEqual, least),
            Condition::Numbers(same, Relation::LessOrEqual, most),
        ] = &parts[..]
        else {
            return None;
        };
        let subject = self.stored_number(
            subject
                .place()
                .filter(|subject| same.place().is_some_and(|same| is_same(subject, same)))?,
        )?;
        let bound = |bound| match self.scaled(bound)?.widened(subject.scale)? {
            Number::Constant(units) => Some(units),
            Number::Fixed(..) | Number::Computed(_) => None,
        };
        let range = bound(least)?..=bound(most)?;
        Some(RangeTest { number: subject.number, range })
    }

    fn compare_texts<C: TestConsumer>(
        &self,
        left: &Place,
        accepted: OrderingSet,
        right: &Operand,
        consumer: C,
    ) -> Option<C::Output> {
        let left = self.text_range(left)?;
        let right = match (right, &left) {
            (Operand::Place(right), _) => self.text_range(right)?,
            (Operand::Constant(constant), ByteRange::Sized(_, size)) => {
                let text = padded(constant, *size)?;
                return Some(match (left, &text[..]) {
                    (ByteRange::Sized(address, _), &[byte]) => {
                        with_address!(address, |find| consumer
                            .consume(move |memory| accepted
                                .contains(memory.get(find(memory)?)?.cmp(&byte))))
                    }
                    (ByteRange::Sized(address, size @ ..=MAX_SHORT_TEXT), _) => {
                        let word = text.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
                        with_address!(address, |find| consumer.consume(move |memory| accepted
                            .contains(short_text(memory, find(memory)?, size)?.cmp(&word))))
                    }
                    (left, _) => consumer.consume(move |memory| {
                        accepted.contains(memory.get(left.get(memory)?)?.cmp(&text))
                    }),
                });
            }
            (Operand::Constant(Constant::Text(text)), _) => {
                let text = text.clone();
                return Some(consumer.consume(move |memory| {
                    accepted.contains(data::compare_text(
                        memory.get(left.get(memory)?)?,
                        &text,
                        None,
                    ))
                }));
            }
            _ => return None,
        };
        Some(match (left, right) {
            (ByteRange::Sized(left, size @ 1..=MAX_SHORT_TEXT), ByteRange::Sized(right, other))
                if size == other =>
            {
                with_address!(left, |left| with_address!(right, |right| consumer.consume(
                    move |memory| {
                        let left = short_text(memory, left(memory)?, size)?;
                        accepted.contains(left.cmp(&short_text(memory, right(memory)?, size)?))
                    }
                )))
            }
            (left, right) => consumer.consume(move |memory| {
                accepted.contains(data::compare_text(
                    memory.get(left.get(memory)?)?,
                    memory.get(right.get(memory)?)?,
                    None,
                ))
            }),
        })
    }

    /// Recognizes several tests of one character against constants.
    fn character_set(&self, condition: &Condition) -> Option<CharacterSet> {
        let subject = subject_of(condition).filter(|subject| subject.shape.numeric().is_none())?;
        let ByteRange::Sized(address, 1) = self.text_range(subject)? else { return None };
        let test = self.value_test(condition, subject, &mut Vec::new())?;
        let members = Box::new(std::array::from_fn(|byte| test.holds(byte as i64)));
        Some(CharacterSet { address, members })
    }
}
