//! Compiles a run of tests of one item against constants, as EVALUATE gives, into one step.
//!
//! Such tests can change their outcome only at one of the constants or just above it. So the item's
//! values fall into ranges that each lead to one instruction, and the step has only to find the
//! range.

use super::address::{ByteRange, with_address};
use super::number::with_number;
use super::value_test::subject_of;
use super::{StepCompiler, StepFn, thread_jumps};
use crate::cobol::analysis::Condition;
use crate::cobol::lower::Operation;

/// The most tests in one step. Any more are left to the steps that follow.
const MAX_TESTS: usize = 16;

impl StepCompiler<'_> {
    /// `None` unless this instruction starts a statement with at least two such tests.
    pub(super) fn choice(&self, first: &Condition) -> Option<StepFn> {
        let instructions = &self.checked.code.instructions;
        let subject = subject_of(first).filter(|_| instructions[self.number].starts_statement)?;
        // Each test, with the instruction that follows if its jump is not taken.
        let mut tests = Vec::new();
        let mut bounds = Vec::new();
        let mut number = self.number;
        while let Operation::JumpIf(condition, label) = &instructions.get(number)?.operation
            && (number == self.number || !instructions[number].starts_statement)
            && tests.len() < MAX_TESTS
            && let Some(test) = self.value_test(condition, subject, &mut bounds)
        {
            // EVALUATE jumps to the next WHEN when one does not match.
            tests.push((test, thread_jumps(self.checked, number + 1)));
            number = self.jump_target(*label);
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
                with_number!(self.stored_number(subject)?.number, |get| Box::new(move |core| {
                    choose(get(core.bytes())?)
                }))
            }
            None => {
                let ByteRange::Sized(address, 1) = self.text_range(subject)? else { return None };
                with_address!(address, |find| Box::new(move |core| choose(
                    (*core.bytes().get(find(core.bytes())?)?).into()
                )))
            }
        })
    }
}
