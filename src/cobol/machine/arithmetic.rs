//! Storing the results of arithmetic, with ROUNDED and SIZE ERROR.

use super::execute::{Completion, Executor, Outcome};
use crate::cobol::data::{ArithmeticError, Decimal, Rounding};
use crate::cobol::lower::{Assignment, Division, Target};

impl Executor<'_> {
    /// `is_guarded` when the statement has a SIZE ERROR phrase.
    pub(super) fn compute(
        &mut self,
        assignments: &[Assignment],
        is_guarded: bool,
    ) -> Outcome<Completion> {
        let mut completion = Completion::Normal;
        for Assignment { value, update, targets } in assignments {
            let scale = targets.iter().map(|target| target.place.shape.scale()).max().unwrap_or(0);
            let value = self.calculate(value, scale)?;
            for target in targets {
                let result = match (update, &value) {
                    (Some(operator), Ok(value)) => {
                        operator.apply(&self.stored_number(&target.place)?, value, scale)
                    }
                    _ => value.clone(),
                };
                completion = completion.max(self.store_result(result, target, is_guarded)?);
            }
        }
        Ok(completion)
    }

    pub(super) fn divide(&mut self, division: &Division, is_guarded: bool) -> Outcome<Completion> {
        let (dividend, divisor) =
            (self.number(&division.dividend)?, self.number(&division.divisor)?);
        let scale = division.quotient.place.shape.scale();
        let quotient = dividend.divide(&divisor, scale);
        let remainder =
            quotient.clone().map(|quotient| &dividend - &(&quotient.truncate(scale) * &divisor));
        match self.store_result(quotient, &division.quotient, is_guarded)? {
            Completion::Normal => self.store_result(remainder, &division.remainder, is_guarded),
            Completion::Exception => Ok(Completion::Exception),
        }
    }

    fn store_result(
        &mut self,
        result: Result<Decimal, ArithmeticError>,
        target: &Target,
        is_guarded: bool,
    ) -> Outcome<Completion> {
        let (place, shape) = (&target.place, &target.place.shape);
        let exact = match result {
            Ok(exact) => exact,
            Err(error) => {
                if !is_guarded {
                    let consequence = format!(
                        "`{}` keeps the value that it had. Test for this first, or add `ON SIZE ERROR`.",
                        self.name_of(place)
                    );
                    self.no_result(error, &consequence);
                }
                return Ok(Completion::Exception);
            }
        };
        let value = shape.round(&exact, target.rounding);
        if (is_guarded && !shape.fits(&value))
            || (target.rounding == Rounding::Prohibited && value != exact)
        {
            return Ok(Completion::Exception);
        }
        let range = self.locate(place)?;
        let loss = shape.store(&value, self.core.write(range.clone()), self.dialect);
        self.report_loss(loss, &value, place, &self.core.bytes()[range]);
        Ok(Completion::Normal)
    }
}
