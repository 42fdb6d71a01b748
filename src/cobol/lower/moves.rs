//! MOVE and SET.

use super::{Computation, Construct, Lowerer, Operation, Target};
use crate::cobol::analysis::{AccessKind, Operand, Pairing, Symbol, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Expression, Operator, Reference, SetAction};

impl Lowerer<'_> {
    pub(super) fn move_statement(
        &mut self,
        source: &Expression,
        targets: &[Reference],
    ) -> Option<()> {
        let value = self.analyzer.operand(source);
        let mut places = Vec::with_capacity(targets.len());
        for target in targets {
            if let (Some(place), Some(value)) = (self.analyzer.target(target), &value)
                && self.analyzer.check_move(value, source.span(), &place).is_some()
            {
                places.push(place);
            }
        }
        // After an error in one target the code never runs, but the lints still see the others.
        self.emit(Operation::Move(value?, places));
        self.annotate(Construct::MoveSource, source.span());
        Some(())
    }

    pub(super) fn move_corresponding(
        &mut self,
        source: &Reference,
        targets: &[Reference],
    ) -> Option<()> {
        let groups = self.lower_all(targets, |this, target| {
            this.analyzer.corresponding(source, target, Pairing::Moves)
        })?;
        for pair in groups.into_iter().flatten() {
            self.emit_move(pair.source.into(), pair.target);
        }
        Some(())
    }

    pub(super) fn set(&mut self, set: &ast::Set) -> Option<()> {
        let targets = &set.targets;
        let (operator, amount) = match &set.action {
            SetAction::To(value) => return self.move_statement(value, targets),
            SetAction::Truth(truth) => {
                return self
                    .lower_all(targets, |this, name| this.set_condition(name, *truth))
                    .map(drop);
            }
            SetAction::Switch(is_on) => {
                return self
                    .lower_all(targets, |this, name| this.set_switch(name, *is_on))
                    .map(drop);
            }
            SetAction::UpBy(amount) => (Operator::Add, amount),
            SetAction::DownBy(amount) => (Operator::Subtract, amount),
        };
        let value = self.analyzer.number(amount);
        let targets = self.lower_all(targets, |this, target| {
            this.analyzer.numeric_target(target).map(Target::truncated)
        });
        let computation = Computation { value: value?, update: Some(operator), targets: targets? };
        self.emit_last(Operation::Compute(vec![computation], None))
    }

    fn set_condition(&mut self, name: &Reference, truth: bool) -> Option<()> {
        let symbol = self.analyzer.lookup(&name.name)?;
        let Symbol::Condition(condition) = &symbol else {
            return self.analyzer.wrong_kind(
                name.name.span(),
                &symbol,
                "a level 88 condition name",
            );
        };
        let value = if truth {
            condition.values.first().map(|range| &range.first)
        } else {
            condition.false_value.as_ref()
        };
        let Some(value) = value else {
            let message =
                format!("`{}` has no value that makes it false", self.analyzer.spelling(name.span));
            let help = "Add `FALSE IS` and a value to the end of its level 88 entry.";
            return self
                .analyzer
                .report(Diagnostic::error(codes::BAD_VALUE, name.span, message).help(help));
        };
        let place = self.analyzer.place_of(condition.item, name, AccessKind::Write)?;
        self.emit_last(Operation::Move(Operand::Constant(value.clone()), vec![place]))
    }

    fn set_switch(&mut self, name: &Reference, is_on: bool) -> Option<()> {
        match self.analyzer.lookup(&name.name)? {
            Symbol::Switch(switch) => self.emit_last(Operation::SetSwitch { switch, is_on }),
            other => self.analyzer.wrong_kind(name.span, &other, "a switch"),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn set_to_true_moves_the_first_value() {
        assert_eq!(
            listing(data("01 a pic 9. 88 c value 3 thru 5, 1.").doing("set c to true.")),
            ["a := 3"]
        );
    }

    #[test]
    fn set_to_false_needs_a_false_value() {
        assert_eq!(
            listing(data("01 a pic 9. 88 c value 1 false 0.").doing("set c to false.")),
            ["a := 0"]
        );
        data("01 a pic 9. 88 c value 1.").doing("set c to false.").refused(codes::BAD_VALUE, "c");
    }

    #[test]
    fn only_a_condition_name_is_set_true_and_only_a_switch_on() {
        data("01 a pic 9.").doing("set a to true.").refused(codes::WRONG_KIND, "a");
        data("01 a pic 9.").doing("set a to on.").refused(codes::WRONG_KIND, "a");
    }
}
