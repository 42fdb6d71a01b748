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
        let computations = match &statement.form {
            ArithmeticForm::Giving(value) => {
                let value = self.analyzer.number(value);
                let targets = self.lower_all(targets, Self::result_target);
                vec![Computation { value: value?, update: None, targets: targets? }]
            }
            ArithmeticForm::Update(operator, value) => {
                let value = self.analyzer.number(value);
                let targets = self.lower_all(targets, |this, target| {
                    Some(Target {
                        place: this.analyzer.numeric_target(&target.reference)?,
                        rounding: rounding(target),
                    })
                });
                vec![Computation { value: value?, update: Some(*operator), targets: targets? }]
            }
            ArithmeticForm::Corresponding(operator, source) => {
                let groups = self.lower_all(targets, |this, target| {
                    let pairs =
                        this.analyzer.corresponding(source, &target.reference, Pairing::Numbers)?;
                    Some(pairs.into_iter().map(|pair| Computation {
                        value: pair.source.into(),
                        update: Some(*operator),
                        targets: vec![Target { place: pair.target, rounding: rounding(target) }],
                    }))
                });
                groups?.into_iter().flatten().collect()
            }
            ArithmeticForm::Remainder { dividend, divisor, remainder } => {
                let dividend = self.analyzer.number(dividend);
                let divisor = self.analyzer.number(divisor);
                let quotient = self.result_target(targets.first()?);
                let remainder =
                    Target::truncated(self.analyzer.numeric_or_edited_target(remainder)?);
                let division = Division {
                    dividend: dividend?,
                    divisor: divisor?,
                    quotient: quotient?,
                    remainder,
                };
                return Some(Operation::DivideWithRemainder(Box::new(division), size_error));
            }
        };
        Some(Operation::Compute(computations, size_error))
    }

    fn result_target(&mut self, target: &ast::ArithmeticTarget) -> Option<Target> {
        Some(Target {
            place: self.analyzer.numeric_or_edited_target(&target.reference)?,
            rounding: rounding(target),
        })
    }
}

fn rounding(target: &ast::ArithmeticTarget) -> Rounding {
    target.rounding.unwrap_or(Rounding::Truncation)
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    fn lowered(statements: &str) -> Vec<String> {
        listing(data("01 i pic 99. 01 j pic 99.").doing(statements))
    }

    #[test]
    fn the_operands_are_added_up_once_for_all_targets() {
        assert_eq!(lowered("subtract 1 i from i j."), ["i j -= (1 + i)"]);
    }

    #[test]
    fn a_size_error_skips_the_not_phrase() {
        assert_eq!(
            lowered("add 1 to i on size error display 1 not on size error display 2."),
            ["i += 1 else go 3", "display 2", "go 4", "display 1"]
        );
    }
}
