//! A run of tests of one item against constants, as EVALUATE gives, made into one step.

use super::address::{Extent, with_address};
use super::conditions::is_same;
use super::numbers::{Number, with_number};
use super::{Action, Builder, landing};
use crate::cobol::analysis::{Condition, Operand, Place};
use crate::cobol::lower::Operation;
use crate::cobol::syntax::ast::Relation;

/// The most tests in one step. Any more are left to the steps that follow.
const MAX_TESTS: usize = 16;

/// A condition on one value.
pub enum Test {
    Compare(Relation, i64),
    Not(Box<Test>),
    All(Vec<Test>),
    Any(Vec<Test>),
}

impl Test {
    pub fn holds(&self, value: i64) -> bool {
        match self {
            Self::Compare(relation, constant) => relation.holds(value.cmp(constant)),
            Self::Not(inner) => !inner.holds(value),
            Self::All(parts) => parts.iter().all(|part| part.holds(value)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(value)),
        }
    }
}

impl Builder<'_> {
    pub(super) fn choice(&self, first: &Condition) -> Option<Action> {
        let instructions = &self.checked.code.instructions;
        let subject = subject_of(first).filter(|_| instructions[self.number].starts_statement)?;
        // Each test with where its failure leads, and every value at which an outcome may change.
        let (mut tests, mut bounds) = (Vec::new(), Vec::new());
        let mut number = self.number;
        while let Operation::JumpIf(condition, label) = &instructions.get(number)?.operation
            && (number == self.number || !instructions[number].starts_statement)
            && tests.len() < MAX_TESTS
            && let Some(test) = self.value_test(condition, subject, &mut bounds)
        {
            // EVALUATE jumps to the next WHEN when one does not match.
            tests.push((test, landing(self.checked, number + 1)));
            number = self.target(*label);
        }
        if tests.len() < 2 {
            return None;
        }
        bounds.sort_unstable();
        bounds.dedup();
        let target = |value| {
            tests.iter().find(|(test, _)| !test.holds(value)).map_or(number, |&(_, body)| body)
        };
        let mut ranges: Vec<_> =
            [i64::MIN].into_iter().chain(bounds).map(|least| (least, target(least))).collect();
        ranges.dedup_by_key(|&mut (_, target)| target);
        let (bounds, targets): (Vec<_>, Vec<_>) = ranges.into_iter().unzip();
        let choose = move |value: i64| {
            targets.get(bounds[1..].iter().filter(|&&bound| bound <= value).count()).copied()
        };
        Some(match subject.shape.numeric() {
            Some(_) => {
                with_number!(self.stored(subject)?.number, |get| Box::new(move |core| choose(get(
                    core.bytes()
                )?)))
            }
            None => {
                let Extent::Sized(address, 1) = self.characters(subject)? else { return None };
                with_address!(address, |find| Box::new(move |core| choose(
                    (*core.bytes().get(find(core.bytes())?)?).into()
                )))
            }
        })
    }

    /// `None` unless the condition compares nothing but `subject`, and that with constants.
    pub(super) fn value_test(
        &self,
        condition: &Condition,
        subject: &Place,
        bounds: &mut Vec<i64>,
    ) -> Option<Test> {
        let mut each = |parts: &[Condition]| {
            parts.iter().map(|part| self.value_test(part, subject, bounds)).collect::<Option<_>>()
        };
        let (relation, constant) = match (condition, subject.shape.numeric()) {
            (Condition::All(parts), _) => return each(parts).map(Test::All),
            (Condition::Any(parts), _) => return each(parts).map(Test::Any),
            (Condition::Not(inner), _) => {
                return Some(Test::Not(Box::new(self.value_test(inner, subject, bounds)?)));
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
        Some(Test::Compare(*relation, constant))
    }
}

pub fn subject_of(condition: &Condition) -> Option<&Place> {
    match condition {
        Condition::Numbers(subject, ..) | Condition::Texts(subject, ..) => subject.place(),
        Condition::Not(inner) => subject_of(inner),
        Condition::All(parts) | Condition::Any(parts) => subject_of(parts.first()?),
        _ => None,
    }
}
