//! PERFORM and its loops.
//!
//! `PERFORM VARYING i … UNTIL p AFTER j … UNTIL q` becomes:
//!
//! ```text
//!         set i; set j
//! outer:  if p go to done
//! inner:  if q go to next
//!         body
//!         step j; go to inner
//! next:   step i; set j; go to outer
//! done:
//! ```
//!
//! WITH TEST AFTER, the body comes first, and each test stands before its step.

use super::debugging::TransferCause;
use super::{Construct, Label, Lowerer, Operation, Routine};
use crate::cobol::analysis::{AccessKind, Condition, Operand};
use crate::cobol::syntax::ast::{
    self, Expression, Loop, Operator, PerformBody, Relation, Repetition, TestTime,
};

/// Where EXIT PERFORM and EXIT PERFORM CYCLE go.
#[derive(Clone, Copy)]
pub(super) struct LoopLabels {
    pub done: Label,
    pub cycle: Label,
}

#[derive(Clone, Copy)]
enum LoopBody<'a> {
    /// `None` after an error in its name.
    Routine(Option<Routine>),
    Inline(&'a [ast::Statement]),
}

impl Lowerer<'_> {
    pub(super) fn perform(&mut self, perform: &ast::Perform) -> Option<()> {
        let body = match &perform.body {
            PerformBody::Procedures(range) => LoopBody::Routine(self.procedure_range(range)),
            PerformBody::Inline(statements) => LoopBody::Inline(statements),
        };
        let done = self.new_label();
        match &perform.repetition {
            Repetition::Once => self.loop_body(body, done),
            Repetition::Forever => {
                let again = self.label_here();
                self.loop_body(body, done);
                self.emit(Operation::Jump(again));
            }
            Repetition::Times(count) => self.times(count, body, done),
            Repetition::Until { test: TestTime::Before, loops } => {
                self.test_before(loops, body, done)
            }
            Repetition::Until { test: TestTime::After, loops } => {
                self.test_after(loops, body, done)
            }
        }
        self.bind(done);
        Some(())
    }

    fn loop_body(&mut self, body: LoopBody, done: Label) {
        match body {
            LoopBody::Routine(routine) => {
                self.note_transfer(TransferCause::PerformLoop);
                routine.into_iter().for_each(|routine| self.emit(Operation::Perform(routine)));
            }
            LoopBody::Inline(statements) => {
                if self.starts_statement {
                    self.emit(Operation::Continue);
                }
                let cycle = self.new_label();
                self.inline_loops.push(LoopLabels { done, cycle });
                self.block(statements);
                self.inline_loops.pop();
                self.bind(cycle);
            }
        }
    }

    /// The count is read once, into a temporary that counts down.
    fn times(&mut self, count: &Expression, body: LoopBody, done: Label) {
        let remaining = self.analyzer.temporary_integer();
        if let Some(count) = self.analyzer.number(count) {
            self.emit_move(count, remaining.clone());
        }
        let again = self.label_here();
        self.jump_if(
            Condition::Numbers(
                remaining.clone().into(),
                Relation::LessOrEqual,
                Operand::integer(0),
            ),
            done,
        );
        self.loop_body(body, done);
        self.start_statement(count.span());
        self.emit_update(remaining, Operator::Subtract, Operand::integer(1));
        self.emit(Operation::Jump(again));
    }

    fn test_before(&mut self, loops: &[Loop], body: LoopBody, done: Label) {
        self.start_counters(loops);
        // Each loop's test, and where it goes when that loop is over.
        let mut labels = Vec::new();
        for (depth, each) in loops.iter().enumerate() {
            let over = if depth == 0 { done } else { self.new_label() };
            labels.push((self.label_here(), over));
            if each.varying.is_none() && !self.starts_statement {
                self.start_statement(each.until.span);
            }
            self.until_test(each, over);
        }
        self.loop_body(body, done);
        for (depth, &(test, over)) in labels.iter().enumerate().rev() {
            self.step_counters(&loops[depth..]);
            self.emit(Operation::Jump(test));
            self.bind(over);
        }
    }

    fn test_after(&mut self, loops: &[Loop], body: LoopBody, done: Label) {
        self.start_counters(loops);
        if self.starts_statement {
            self.emit(Operation::Continue);
        }
        let again = self.label_here();
        self.loop_body(body, done);
        for (depth, each) in loops.iter().enumerate().rev() {
            let over = self.new_label();
            self.start_statement(each.until.span);
            self.until_test(each, over);
            self.step_counters(&loops[depth..]);
            self.emit(Operation::Jump(again));
            self.bind(over);
        }
    }

    fn until_test(&mut self, each: &Loop, over: Label) {
        if let Some(until) = self.analyzer.condition(&each.until) {
            // The debug module counts the test of a loop as a change to what it names.
            for reference in self.analyzer.item_references.iter_mut().flatten() {
                reference.access = AccessKind::Write;
            }
            self.jump_if(until, over);
            self.annotate(Construct::UntilCondition, each.until.span);
        }
    }

    fn start_counters(&mut self, loops: &[Loop]) {
        for varying in loops.iter().filter_map(|each| each.varying.as_ref()) {
            let counter = self.analyzer.numeric_target(&varying.counter);
            if let (Some(counter), Some(from)) = (counter, self.analyzer.number(&varying.from)) {
                self.emit_move(from, counter);
                self.trigger_on_references();
            }
        }
    }

    /// Steps the outermost of these loops, and starts the others again.
    fn step_counters(&mut self, loops: &[Loop]) {
        let Some((Loop { varying: Some(varying), .. }, inner)) = loops.split_first() else {
            return;
        };
        self.start_statement(varying.counter.span);
        let counter = self.analyzer.numeric_target(&varying.counter);
        let step =
            varying.by.as_ref().map_or(Some(Operand::integer(1)), |by| self.analyzer.number(by));
        if let (Some(counter), Some(step)) = (counter, step) {
            self.emit_update(counter, Operator::Add, step);
            self.trigger_on_references();
        }
        self.start_counters(inner);
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    fn lowered(statements: &str) -> Vec<String> {
        listing(data("01 i pic 99. 01 j pic 99.").doing(statements))
    }

    #[test]
    fn until_tests_before_the_body() {
        assert_eq!(
            lowered("perform until i > 5 accept i end-perform."),
            ["if i > 5 go 3", "Accept", "go 0"]
        );
    }

    #[test]
    fn with_test_after_the_body_runs_first() {
        assert_eq!(
            lowered("perform with test after until i > 5 accept i end-perform."),
            ["Continue", "Accept", "if i > 5 go 4", "go 1"]
        );
    }

    #[test]
    fn varying_steps_after_the_body() {
        assert_eq!(
            lowered("perform varying i from 2 by 3 until i > 9 display i end-perform."),
            ["i := 2", "if i > 9 go 5", "display i", "i += 3", "go 1"]
        );
    }

    #[test]
    fn with_test_after_the_last_turn_does_not_step() {
        assert_eq!(
            lowered("perform test after varying i from 1 by 1 until i = 3 display i end-perform."),
            ["i := 1", "display i", "if i = 3 go 5", "i += 1", "go 1"]
        );
    }

    #[test]
    fn the_outer_counter_steps_before_the_inner_one_starts_again() {
        let statements = "perform p varying i from 1 by 1 until i > 2 after j from i by 1 until j > 3. p. display j.";
        assert_eq!(
            lowered(statements),
            [
                "i := 1",
                "j := i",
                "if i > 2 go 10",
                "if j > 3 go 7",
                "perform 10..11",
                "j += 1",
                "go 3",
                "i += 1",
                "j := i",
                "go 2",
                "display j"
            ]
        );
    }

    #[test]
    fn times_reads_its_count_once() {
        assert_eq!(
            lowered("perform i times accept i end-perform."),
            ["t1 := i", "if t1 <= 0 go 5", "Accept", "t1 -= 1", "go 1"]
        );
    }

    #[test]
    fn exit_perform_leaves_the_loop_and_cycle_goes_to_its_step() {
        let statement = "perform varying i from 1 by 1 until i > 9 exit perform cycle exit perform end-perform.";
        assert_eq!(
            lowered(statement),
            ["i := 1", "if i > 9 go 6", "go 4", "go 6", "i += 1", "go 1"]
        );
    }

    #[test]
    fn thru_performs_to_the_end_of_the_last_paragraph() {
        assert_eq!(
            lowered("perform p thru q. p. display 1. q. display 2. r. display 3.")[0],
            "perform 1..3"
        );
    }
}
