//! Conditions that compare one item with constants, in a form that can be evaluated before the run
//! for any value of the item. Tables of their outcomes are made from that.

use super::StepCompiler;
use super::aliasing::is_same;
use super::number::Number;
use crate::cobol::analysis::{Condition, Operand, Place};
use crate::cobol::syntax::ast::Relation;

/// A condition on one value: the units of a number, or the code of a character.
pub enum ValueTest {
    Compare(Relation, i64),
    Not(Box<ValueTest>),
    All(Vec<ValueTest>),
    Any(Vec<ValueTest>),
}

impl ValueTest {
    pub fn holds(&self, value: i64) -> bool {
        match self {
            Self::Compare(relation, constant) => relation.holds(value.cmp(constant)),
            Self::Not(inner) => !inner.holds(value),
            Self::All(parts) => parts.iter().all(|part| part.holds(value)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(value)),
        }
    }
}

impl StepCompiler<'_> {
    /// `None` unless the condition compares nothing but `subject`, and that with constants. Adds to
    /// `bounds` each value at which the outcome may differ from that for the value below.
    pub(super) fn value_test(
        &self,
        condition: &Condition,
        subject: &Place,
        bounds: &mut Vec<i64>,
    ) -> Option<ValueTest> {
        let mut each = |parts: &[Condition]| {
            parts.iter().map(|part| self.value_test(part, subject, bounds)).collect::<Option<_>>()
        };
        let (relation, constant) = match (condition, subject.shape.numeric()) {
            (Condition::All(parts), _) => return each(parts).map(ValueTest::All),
            (Condition::Any(parts), _) => return each(parts).map(ValueTest::Any),
            (Condition::Not(inner), _) => {
                return Some(ValueTest::Not(Box::new(self.value_test(inner, subject, bounds)?)));
            }
            (Condition::Numbers(Operand::Place(place), relation, other), Some(numeric))
                if is_same(place, subject) =>
            {
                let Number::Constant(units) = self.scaled(other)?.widened(numeric.scale)? else {
                    return None;
                };
                (relation, units)
            }
            (Condition::Texts(Operand::Place(place), relation, Operand::Constant(other)), None)
                if is_same(place, subject) && self.program.collation.is_none() =>
            {
                let &[byte] = &other.characters()[..] else { return None };
                (relation, byte.into())
            }
            _ => return None,
        };
        bounds.extend([constant, constant.checked_add(1)?]);
        Some(ValueTest::Compare(*relation, constant))
    }
}

/// The item on the left of a condition's first comparison.
pub fn subject_of(condition: &Condition) -> Option<&Place> {
    match condition {
        Condition::Numbers(subject, ..) | Condition::Texts(subject, ..) => subject.place(),
        Condition::Not(inner) => subject_of(inner),
        Condition::All(parts) | Condition::Any(parts) => subject_of(parts.first()?),
        Condition::Class(..) | Condition::Switch(_) | Condition::Debugging => None,
    }
}
