//! ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.

use super::{Computation, Division, Label, Lowerer, Operation, Target};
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
                let value = self.analyzer.number(value);
                let targets = self.each(targets, Self::result_target);
                vec![Computation { value: value?, update: None, targets: targets? }]
            }
            ArithmeticForm::Update(operator, value) => {
                let value = self.analyzer.number(value);
                let targets = self.each(targets, |this, target| {
                    Some(Target {
                        place: this.analyzer.counter(&target.reference)?,
                        rounding: rounding(target),
                    })
                });
                vec![Computation { value: value?, update: Some(*operator), targets: targets? }]
            }
            ArithmeticForm::Corresponding(operator, source) => {
                let groups = self.each(targets, |this, target| {
                    let pairs =
                        this.analyzer.corresponding(source, &target.reference, Pairing::Numbers)?;
                    Some(pairs.into_iter().map(|(value, place)| Computation {
                        value: value.into(),
                        update: Some(*operator),
                        targets: vec![Target { place, rounding: rounding(target) }],
                    }))
                });
                groups?.into_iter().flatten().collect()
            }
            ArithmeticForm::Remainder { dividend, divisor, remainder } => {
                let (dividend, divisor) =
                    (self.analyzer.number(dividend), self.analyzer.number(divisor));
                let quotient = self.result_target(targets.first()?);
                let remainder = Target::truncated(self.analyzer.result(remainder)?);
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
        Some(Target { place: self.analyzer.result(&target.reference)?, rounding: rounding(target) })
    }
}

fn rounding(target: &ast::Target) -> Rounding {
    target.rounding.unwrap_or(Rounding::Truncation)
}
