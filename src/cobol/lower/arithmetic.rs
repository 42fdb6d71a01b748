//! ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.

use super::{Assignment, Division, Label, Lowerer, Operation, Target};
use crate::cobol::analysis::Pairing;
use crate::cobol::syntax::ast::{self, ArithmeticForm, Rounding};

impl Lowerer<'_> {
    pub(super) fn arithmetic(&mut self, statement: &ast::Arithmetic) -> Option<()> {
        self.with_handlers(&statement.size_error, |this, size_error| {
            this.calculation(statement, size_error)
        })
    }

    fn calculation(
        &mut self,
        statement: &ast::Arithmetic,
        size_error: Option<Label>,
    ) -> Option<Operation> {
        let targets = &statement.targets;
        let assignments = match &statement.form {
            ArithmeticForm::Giving(value) => {
                let value = self.names.number(value);
                let targets = self.each(targets, Self::result_target);
                vec![Assignment { value: value?, update: None, targets: targets? }]
            }
            ArithmeticForm::Update(operator, value) => {
                let value = self.names.number(value);
                let targets = self.each(targets, |this, target| {
                    Some(Target {
                        place: this.names.counter(&target.reference)?,
                        rounding: rounding(target),
                    })
                });
                vec![Assignment { value: value?, update: Some(*operator), targets: targets? }]
            }
            ArithmeticForm::Corresponding(operator, source) => {
                let groups = self.each(targets, |this, target| {
                    let pairs =
                        this.names.corresponding(source, &target.reference, Pairing::Numbers)?;
                    Some(pairs.into_iter().map(|(value, place)| Assignment {
                        value: value.into(),
                        update: Some(*operator),
                        targets: vec![Target { place, rounding: rounding(target) }],
                    }))
                });
                groups?.into_iter().flatten().collect()
            }
            ArithmeticForm::Remainder { dividend, divisor, remainder } => {
                let (dividend, divisor) = (self.names.number(dividend), self.names.number(divisor));
                let quotient = self.result_target(targets.first()?);
                let remainder = Target::truncated(self.names.result(remainder)?);
                let division = Division {
                    dividend: dividend?,
                    divisor: divisor?,
                    quotient: quotient?,
                    remainder,
                };
                return Some(Operation::DivideWithRemainder(Box::new(division), size_error));
            }
        };
        Some(Operation::Compute(assignments, size_error))
    }

    fn result_target(&mut self, target: &ast::Target) -> Option<Target> {
        Some(Target { place: self.names.result(&target.reference)?, rounding: rounding(target) })
    }
}

fn rounding(target: &ast::Target) -> Rounding {
    target.rounding.unwrap_or(Rounding::Truncation)
}
