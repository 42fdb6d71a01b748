//! Storing the results of arithmetic, with ROUNDED and SIZE ERROR.

use super::execute::{ExceptionPhrase, ExecResult, Executor, StatementCompletion};
use crate::cobol::data::{ArithmeticError, Decimal, Rounding};
use crate::cobol::lower::{Computation, Division, Target};

impl Executor<'_> {
    /// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. A size error in one target does not keep the
    /// others from their results.
    pub(super) fn compute(
        &mut self,
        computations: &[Computation],
        size_error: ExceptionPhrase,
    ) -> ExecResult<StatementCompletion> {
        let mut completion = StatementCompletion::Normal;
        for Computation { value, update, targets } in computations {
            let scale = targets.iter().map(|target| target.place.shape.scale()).max().unwrap_or(0);
            let value = self.calculate(value, scale)?;
            for target in targets {
                let result = match (update, &value) {
                    (Some(operator), Ok(value)) => {
                        operator.apply(&self.stored_number(&target.place)?, value, scale)
                    }
                    _ => value.clone(),
                };
                completion = completion.max(self.store_result(result, target, size_error)?);
            }
        }
        Ok(completion)
    }

    /// DIVIDE with REMAINDER. The remainder comes from the truncated quotient, even with ROUNDED.
    pub(super) fn divide(
        &mut self,
        division: &Division,
        size_error: ExceptionPhrase,
    ) -> ExecResult<StatementCompletion> {
        let dividend = self.number(&division.dividend)?;
        let divisor = self.number(&division.divisor)?;
        let scale = division.quotient.place.shape.scale();
        let quotient = dividend.divide(&divisor, scale);
        let remainder =
            quotient.clone().map(|quotient| &dividend - &(&quotient.truncate(scale) * &divisor));
        match self.store_result(quotient, &division.quotient, size_error)? {
            StatementCompletion::Normal => {
                self.store_result(remainder, &division.remainder, size_error)
            }
            StatementCompletion::Exception => Ok(StatementCompletion::Exception),
        }
    }

    /// With ON SIZE ERROR, a result that does not fit leaves the target as it was. Without, it is
    /// cut to fit, with a notice.
    fn store_result(
        &mut self,
        result: Result<Decimal, ArithmeticError>,
        target: &Target,
        size_error: ExceptionPhrase,
    ) -> ExecResult<StatementCompletion> {
        let place = &target.place;
        let shape = &target.place.shape;
        let exact = match result {
            Ok(exact) => exact,
            Err(error) => {
                if size_error == ExceptionPhrase::Absent {
                    let consequence = format!(
                        "`{}` keeps the value that it had. Test for this first, or add `ON SIZE ERROR`.",
                        self.name_of(place)
                    );
                    self.no_result(error, &consequence);
                }
                return Ok(StatementCompletion::Exception);
            }
        };
        let value = shape.round(&exact, target.rounding);
        if (size_error == ExceptionPhrase::Present && !shape.fits(&value))
            || (target.rounding == Rounding::Prohibited && value != exact)
        {
            return Ok(StatementCompletion::Exception);
        }
        let range = self.locate(place)?;
        let loss = shape.store(&value, self.core.write(range.clone()), self.dialect);
        self.report_loss(loss, &value, place, &self.core.bytes()[range]);
        Ok(StatementCompletion::Normal)
    }
}
