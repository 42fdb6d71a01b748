//! `endless-loop`: a `PERFORM … UNTIL` whose condition never comes true.
//!
//! **What it finds.** A condition that no value of its item satisfies, as when a counter has too
//! few digits to pass its limit. And a loop in which nothing, in its body or in the paragraphs that
//! it performs, changes the storage that its condition reads.
//!
//! **Why that is bad.** The run never gets past the loop.
//!
//! **When it is wrong.** A loop with an impossible condition may be left by `GO TO`, `EXIT PERFORM`
//! or `STOP RUN`. A loop that changes nothing may have a condition that is true from the start.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::context::LintContext;
use super::control_flow::successors;
use super::fixed_outcome::FixedOutcome;
use crate::cobol::analysis::{Base, Condition, Model, Place};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::lower::{Construct, FileAction, FileOperation, LoweredCode, Operation};
use crate::cobol::span::Span;

pub const CODE: Code = Code("endless-loop");

/// A loop that runs more instructions than this, with all that it performs, is not judged.
const MAX_LOOP_SIZE: usize = 500;

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    let message = "this condition is never true, so the loop never ends";
    let mut warnings: Vec<_> = FixedOutcome::find_all(context, Construct::UntilCondition)
        .filter(|outcome| !outcome.is_true)
        .map(|outcome| outcome.warning(context.model, CODE, message))
        .collect();
    if !context.has_errors {
        let addresses = 0..context.code.instructions.len();
        let loops = addresses.filter_map(|address| Loop::at(context.code, address));
        warnings.extend(loops.filter_map(|found| check_for_progress(context, &found)));
    }
    warnings
}

/// A test that leaves the loop, and a body that ends by jumping back to the test.
struct Loop<'a> {
    test: usize,
    until: &'a Condition,
    body: Range<usize>,
}

impl<'a> Loop<'a> {
    fn at(code: &'a LoweredCode, test: usize) -> Option<Self> {
        let Operation::JumpIf(until, done) = &code.instructions[test].operation else {
            return None;
        };
        let body = test + 1..code.address(*done);
        let last = &code.instructions.get(body.clone())?.last()?.operation;
        matches!(*last, Operation::Jump(again) if code.address(again) == test).then_some(Self {
            test,
            until,
            body,
        })
    }
}

/// Warns if the loop has no other way out, and changes nothing that its condition reads.
fn check_for_progress(context: &LintContext, found: &Loop) -> Option<Diagnostic> {
    let LintContext { model, code, .. } = *context;
    let mut tested = Vec::new();
    collect_places(found.until, &mut tested)?;
    let is_tested = |written: &Range<usize>| {
        tested.iter().any(|place| {
            storage(model, place)
                .is_none_or(|read| read.start < written.end && written.start < read.end)
        })
    };
    let mut waiting = vec![found.body.clone()];
    let mut seen = FxHashSet::default();
    let mut budget = MAX_LOOP_SIZE;
    while let Some(range) = waiting.pop() {
        for address in range.clone() {
            budget = budget.checked_sub(1)?;
            let operation = &code.instructions[address].operation;
            let stays = |next| range.contains(&next) || next == address + 1 || next == found.test;
            if !successors(code, address).all(stays)
                || writes(model, operation)?.iter().any(is_tested)
            {
                return None;
            }
            if let Operation::Perform(routine) = operation {
                let performed = code.address(routine.start)..code.address(routine.end) + 1;
                // After THRU may stand an earlier paragraph, which only a GO TO can reach.
                if performed.is_empty() {
                    return None;
                }
                if seen.insert(performed.clone()) {
                    waiting.push(performed);
                }
            }
        }
    }
    // An item with no span is one that lowering made, such as the counter of TIMES.
    let first = tested.first().filter(|place| place.span != Span::default())?;
    let name = model.item_name(first.item);
    let message = format!("nothing in this loop changes `{name}`, so the loop never ends");
    let help = "Something that the loop repeats must bring its condition about, such as a `READ`, an `ACCEPT` or an `ADD`.";
    Some(Diagnostic::warning(CODE, first.span, message).help(help))
}

/// The bytes that an operation may change. `None` if they are not worked out here, or if it may
/// end the loop in some other way.
fn writes(model: &Model, operation: &Operation) -> Option<Vec<Range<usize>>> {
    let places: Vec<&Place> = match operation {
        Operation::Continue
        | Operation::Jump(_)
        | Operation::JumpIf(..)
        | Operation::Perform(_)
        | Operation::EndOfRange
        | Operation::Display(_) => Vec::new(),
        Operation::Move(_, targets) => targets.iter().collect(),
        Operation::Compute(computations, _) => computations
            .iter()
            .flat_map(|computation| &computation.targets)
            .map(|target| &target.place)
            .collect(),
        Operation::Accept(target, _) => target.as_deref().into_iter().collect(),
        Operation::File(file) if is_plain_write(model, file) => Vec::new(),
        Operation::File(_)
        | Operation::RunAhead(_)
        | Operation::JumpByNumber(..)
        | Operation::JumpIfAltered(_)
        | Operation::Call(_)
        | Operation::Cancel(_)
        | Operation::Leave
        | Operation::LeaveIfCalled
        | Operation::StopRun
        | Operation::EnterDebugging
        | Operation::RefuseReport(_)
        | Operation::SetSwitch { .. }
        | Operation::Initialize(..)
        | Operation::DivideWithRemainder(..)
        | Operation::Inspect(_)
        | Operation::String(..)
        | Operation::Unstring(..)
        | Operation::SortTable(_)
        | Operation::AcceptSystem(..)
        | Operation::DisplayScreen(_)
        | Operation::AcceptScreen(..) => return None,
    };
    places.into_iter().map(|place| storage(model, place)).collect()
}

/// A WRITE that sets no item, and can run no USE procedure.
fn is_plain_write(model: &Model, operation: &FileOperation) -> bool {
    let file = &model[operation.file];
    matches!(operation.action, FileAction::Write(..))
        && file.status.is_none()
        && file.linage.is_none()
        && file.relative_key.is_none()
        && model[file.program].error_handlers.is_empty()
}

/// The bytes of an item, or of the outermost table that it is in. `None` if only the run knows
/// where they are.
fn storage(model: &Model, place: &Place) -> Option<Range<usize>> {
    let whole = &model[model.enclosing_tables(place.item).first().copied().unwrap_or(place.item)];
    (place.base == Base::Static).then(|| whole.offset..whole.offset + whole.extent())
}

/// Adds the places that a condition reads. `None` if it depends on anything but items.
fn collect_places<'a>(condition: &'a Condition, found: &mut Vec<&'a Place>) -> Option<()> {
    match condition {
        Condition::Numbers(left, _, right) | Condition::Texts(left, _, right) => {
            left.collect_places(found)?;
            right.collect_places(found)
        }
        Condition::Class(operand, _) => operand.collect_places(found),
        Condition::Not(inner) => collect_places(inner, found),
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter().try_for_each(|part| collect_places(part, found))
        }
        Condition::Switch(_) | Condition::Debugging => None,
    }
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns, codes};

    #[test]
    fn a_counter_too_short_to_pass_its_limit() {
        let warning =
            assert_warns(CODE, "perform varying n from 1 by 1 until n > 9 display n end-perform.");
        assert_eq!(warning.message, "this condition is never true, so the loop never ends");
        assert_quiet("perform varying m from 1 by 1 until m > 9 display m end-perform.");
    }

    #[test]
    fn a_body_that_changes_another_item() {
        let warning = assert_warns(CODE, "perform until n = 5 add 1 to m end-perform.");
        assert_eq!(warning.message, "nothing in this loop changes `n`, so the loop never ends");
    }

    #[test]
    fn performed_paragraphs_are_followed() {
        assert_warns(CODE, "perform p until t = 'no'. stop run. p. display t.");
        assert_quiet("perform p until t = 'no'. stop run. p. perform q. q. accept t.");
    }

    #[test]
    fn a_change_through_a_redefinition_counts() {
        assert_quiet("perform until t = '05' add 1 to alias end-perform.");
    }

    #[test]
    fn another_way_out_counts() {
        assert_quiet("perform until n = 5 exit perform end-perform.");
        assert_quiet("perform p until t = 'no'. p. stop run.");
    }

    #[test]
    fn a_condition_of_literals_is_meant_to_loop_for_ever() {
        assert_quiet("perform until 1 = 2 display 'for ever' end-perform.");
    }

    #[test]
    fn beside_an_error_only_the_condition_is_judged() {
        assert_eq!(codes("perform until n = 5 add nowhere to n end-perform."), ["unknown-name"]);
        assert_eq!(
            codes("perform until n > 9 add nowhere to n end-perform."),
            ["endless-loop", "unknown-name"]
        );
    }
}
