//! IF and EVALUATE.

use super::{Construct, Label, Lowerer, Operation};
use crate::cobol::analysis::{Condition, Operand, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{self, ConditionKind, Relation, Selector};

/// What follows EVALUATE or ALSO. It is written into the test of each WHEN.
enum SelectionSubject {
    Value(Operand),
    Truth(Condition),
}

impl Lowerer<'_> {
    pub(super) fn if_statement(&mut self, statement: &ast::If) -> Option<()> {
        let done = self.new_label();
        for (index, branch) in statement.branches.iter().enumerate() {
            if index > 0 {
                self.start_statement(branch.keyword.to(branch.condition.span));
            }
            let skip = self.new_label();
            if let Some(condition) = self.analyzer.condition(&branch.condition) {
                self.jump_if(condition.negated(), skip);
                self.annotate(Construct::IfCondition, branch.condition.span);
            }
            self.block(&branch.body);
            let is_last = index + 1 == statement.branches.len() && statement.otherwise.is_empty();
            if !is_last {
                self.emit(Operation::Jump(done));
            }
            self.bind(skip);
        }
        self.block(&statement.otherwise);
        self.bind(done);
        Some(())
    }

    /// Emits `body`, to run if the condition holds and then go to `then`. The condition is `None`
    /// after an error.
    pub(super) fn emit_branch(
        &mut self,
        condition: Option<Condition>,
        body: &[ast::Statement],
        then: Label,
    ) {
        let skip = self.new_label();
        if let Some(condition) = condition {
            self.jump_if(condition.negated(), skip);
        }
        self.block(body);
        self.emit(Operation::Jump(then));
        self.bind(skip);
    }

    pub(super) fn evaluate(&mut self, statement: &ast::Evaluate) -> Option<()> {
        let subjects = self.lower_all(&statement.subjects, Self::subject);
        let done = self.new_label();
        for case in &statement.cases {
            let choices = subjects.as_ref().and_then(|subjects| {
                self.lower_all(&case.choices, |this, choice| this.choice(subjects, choice))
            });
            self.emit_branch(choices.map(Condition::any), &case.body, done);
        }
        self.block(&statement.other);
        self.bind(done);
        Some(())
    }

    fn subject(&mut self, selector: &Selector) -> Option<SelectionSubject> {
        match selector {
            Selector::Truth(truth) => Some(SelectionSubject::Truth(Condition::always(*truth))),
            Selector::Condition(ast::Condition { kind: ConditionKind::Bare(value), .. })
                if !self.analyzer.is_condition_name(value) =>
            {
                let value = self.analyzer.operand(value)?;
                Some(SelectionSubject::Value(self.evaluate_once(value)))
            }
            Selector::Condition(condition) => {
                self.analyzer.condition(condition).map(SelectionSubject::Truth)
            }
            Selector::Any | Selector::Range { .. } => self
                .mismatch(self.span, "`ANY` and `THRU` belong after `WHEN`, not after `EVALUATE`"),
        }
    }

    /// A subject that calls RANDOM would differ at each WHEN, so its first value is kept in a
    /// temporary.
    fn evaluate_once(&mut self, value: Operand) -> Operand {
        if !value.is_numeric() || !value.is_random() {
            return value;
        }
        let kept = self.analyzer.temporary_decimal();
        self.emit_move(value, kept.clone());
        kept.into()
    }

    /// The condition under which one WHEN matches.
    fn choice(
        &mut self,
        subjects: &[SelectionSubject],
        choice: &ast::WhenPhrase,
    ) -> Option<Condition> {
        if subjects.len() != choice.objects.len() {
            let objects = choice.objects.len();
            let subjects = subjects.len();
            let message =
                format!("this `WHEN` has {objects} to match, but the `EVALUATE` has {subjects}");
            let help = "Give one value for each subject, with `ALSO` between them. `ANY` matches every value.";
            return self.analyzer.report(
                Diagnostic::error(codes::EVALUATE_MISMATCH, choice.span, message).help(help),
            );
        }
        let pairs = subjects.iter().zip(&choice.objects);
        self.lower_all(pairs, |this, (subject, object)| this.matches(subject, object, choice.span))
            .map(Condition::all)
    }

    fn matches(
        &mut self,
        subject: &SelectionSubject,
        object: &Selector,
        span: Span,
    ) -> Option<Condition> {
        match (subject, object) {
            (_, Selector::Any) => Some(Condition::always(true)),
            (SelectionSubject::Truth(subject), Selector::Truth(truth)) => {
                Some(same_truth(subject, Condition::always(*truth)))
            }
            (SelectionSubject::Truth(subject), Selector::Condition(object)) => {
                Some(same_truth(subject, self.analyzer.condition(object)?))
            }
            (SelectionSubject::Value(subject), Selector::Condition(object)) => {
                self.analyzer.condition_with_subject(subject.clone(), object)
            }
            (SelectionSubject::Value(subject), Selector::Range { is_negated, first, last }) => {
                let ends = [(Relation::GreaterOrEqual, first), (Relation::LessOrEqual, last)];
                let within = Condition::all(self.lower_all(ends, |this, (relation, end)| {
                    let value = this.analyzer.operand(end)?;
                    this.analyzer.compare(subject.clone(), relation, value, end.span())
                })?);
                Some(if *is_negated { within.negated() } else { within })
            }
            (SelectionSubject::Value(_), Selector::Truth(_)) => self.mismatch(
                span,
                "the subject of this `EVALUATE` is a value, so it is neither `TRUE` nor `FALSE`",
            ),
            (SelectionSubject::Truth(_), Selector::Range { .. }) => self.mismatch(
                span,
                "the subject of this `EVALUATE` is true or false, so it is not in a range",
            ),
        }
    }

    fn mismatch<T>(&mut self, span: Span, message: &str) -> Option<T> {
        let help = "Write `EVALUATE item` with a value after each `WHEN`, or `EVALUATE TRUE` with a condition after each.";
        self.analyzer.report(Diagnostic::error(codes::EVALUATE_MISMATCH, span, message).help(help))
    }
}

/// The condition that both are true or both are false.
fn same_truth(subject: &Condition, object: Condition) -> Condition {
    let subject = subject.clone();
    match (subject.constant(), object.constant()) {
        (Some(true), _) => object,
        (Some(false), _) => object.negated(),
        (_, Some(true)) => subject,
        (_, Some(false)) => subject.negated(),
        (None, None) => {
            let both = Condition::All(vec![subject.clone(), object.clone()]);
            Condition::Any(vec![both, Condition::All(vec![subject.negated(), object.negated()])])
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    fn lowered(statements: &str) -> Vec<String> {
        listing(data("01 i pic 99. 01 j pic 99.").doing(statements))
    }

    #[test]
    fn a_false_condition_goes_to_else() {
        assert_eq!(
            lowered("if i < j display 1 else display 2."),
            ["if i >= j go 3", "display 1", "go 4", "display 2"]
        );
    }

    #[test]
    fn only_the_first_when_that_matches_runs() {
        assert_eq!(
            lowered("evaluate i when 1 display 1 when 2 display 2 when other display 3."),
            [
                "if i <> 1 go 3",
                "display 1",
                "go 7",
                "if i <> 2 go 6",
                "display 2",
                "go 7",
                "display 3"
            ]
        );
    }

    #[test]
    fn several_whens_share_a_body() {
        assert_eq!(
            lowered("evaluate i when 1 when 2 display 1.")[0],
            "if not (i = 1 or i = 2) go 3"
        );
    }

    #[test]
    fn thru_includes_both_ends() {
        assert_eq!(
            lowered("evaluate i when 1 thru 5 display 1.")[0],
            "if not (i >= 1 and i <= 5) go 3"
        );
    }

    #[test]
    fn also_needs_every_subject_to_match() {
        assert_eq!(
            lowered("evaluate i also false when 1 also j > 2 display 1.")[0],
            "if not (i = 1 and j <= 2) go 3"
        );
    }

    #[test]
    fn a_random_subject_is_drawn_once() {
        assert_eq!(
            lowered("evaluate function random when 0 display 1.")[..2],
            ["t1 := Function", "if t1 <> 0 go 4"]
        );
    }

    #[test]
    fn each_subject_needs_an_object_of_its_kind() {
        for statement in [
            "evaluate 1 also 2 when 1 continue.",
            "evaluate 1 when true continue.",
            "evaluate true when 1 thru 2 continue.",
        ] {
            data("").doing(statement).refused(codes::EVALUATE_MISMATCH, "");
        }
    }
}
