//! Literals, and the expressions whose values are known before the run.

use super::{Analyzer, Constant, DeclarationId, MAX_STORAGE, Operand, Symbol, codes};
use crate::cobol::data::{Decimal, MAX_DIGITS};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    ChainLink, Expression, Figurative, Literal, LiteralValue, Operator,
};

impl Analyzer<'_> {
    pub fn literal(&mut self, literal: &Literal) -> Option<Constant> {
        let collation = self.model[self.program].collation.as_deref();
        let repeated = |character| Constant::Repeated(vec![character]);
        Some(match &literal.value {
            LiteralValue::Number(written) => match Decimal::parse(written) {
                Some(value) => Constant::Number { value, written: written.clone() },
                None => {
                    let message =
                        format!("this number is too long: the limit is {MAX_DIGITS} digits");
                    return self.report(Diagnostic::error(codes::BAD_VALUE, literal.span, message));
                }
            },
            // No item has a length of zero, so an empty literal is one blank.
            LiteralValue::Text(text) | LiteralValue::All(text) if text.is_empty() => {
                Constant::Text(vec![b' '])
            }
            LiteralValue::Text(text) => Constant::Text(text.clone()),
            LiteralValue::All(pattern) => Constant::Repeated(pattern.clone()),
            LiteralValue::Figurative(Figurative::Zero) => Constant::Zero,
            LiteralValue::Figurative(Figurative::Space) => repeated(b' '),
            LiteralValue::Figurative(Figurative::Quote) => repeated(b'"'),
            LiteralValue::Figurative(Figurative::HighValue) => {
                repeated(collation.map_or(u8::MAX, |order| order.high_value()))
            }
            LiteralValue::Figurative(Figurative::LowValue) => {
                repeated(collation.map_or(0, |order| order.low_value()))
            }
        })
    }

    /// Each use of a constant or a condition name has its own copy of the text that it stands for,
    /// so a short source could fill memory. This holds the total to a limit.
    pub(super) fn count_constant_text(&mut self, id: DeclarationId, span: Span) -> Option<()> {
        let length = |constant: &Constant| match constant {
            Constant::Text(text) | Constant::Repeated(text) => text.len(),
            Constant::Number { .. } | Constant::Zero => 0,
        };
        let bytes = match &self.model[id].symbol {
            Symbol::Constant(constant) => length(constant),
            Symbol::Condition(condition) => {
                let ranges = condition.values.iter();
                let ends = ranges.flat_map(|range| [Some(&range.first), range.last.as_ref()]);
                ends.chain([condition.false_value.as_ref()]).flatten().map(length).sum()
            }
            _ => return Some(()),
        };
        if self.model.constant_bytes > MAX_STORAGE {
            // It has been reported.
            return None;
        }
        self.model.constant_bytes += bytes;
        if self.model.constant_bytes <= MAX_STORAGE {
            return Some(());
        }
        let limit = MAX_STORAGE >> 20;
        let message =
            format!("with this, the uses of constants take more than the limit of {limit} MiB");
        let help = "To use a long literal many times, give it to an item as its `VALUE`.";
        self.report(Diagnostic::error(codes::TOO_MUCH_STORAGE, span, message).help(help))
    }

    /// An expression in a clause that needs its value before the run.
    pub fn constant(&mut self, expression: &Expression) -> Option<Constant> {
        if let Expression::Reference(reference) = expression
            && !self.is_declared(&reference.name.name)
            && self.mark_damaged(&reference.name.name)
        {
            let span = reference.span;
            let written = self.spelling(reference.span);
            let error = Diagnostic::error(
                codes::BAD_VALUE,
                span,
                format!("`{written}` is neither a literal nor the name of a constant"),
            );
            return self.report(error.help(format!("Text is written in quotes: `\"{written}\"`.")));
        }
        match self.operand(expression)? {
            Operand::Constant(constant) => Some(constant),
            formula => fold(&formula).map(Constant::number).or_else(|| {
                let span = expression.span();
                let help = "Write a literal, or the name of a level 78 constant.";
                let message = format!(
                    "the value of `{}` is not known before the program runs",
                    self.spelling(span)
                );
                self.report(Diagnostic::error(codes::BAD_VALUE, span, message).help(help))
            }),
        }
    }
}

/// Works out arithmetic on constants. Each division drops its decimals.
fn fold(operand: &Operand) -> Option<Decimal> {
    match operand {
        Operand::Constant(constant) => constant.as_number(),
        Operand::Negation(operand) => Some(-&fold(operand)?),
        Operand::Chain(first, rest) => {
            rest.iter().try_fold(fold(first)?, |left, ChainLink { operator, operand }| {
                let value = operator.apply(&left, &fold(operand)?, 0).ok()?;
                Some(if *operator == Operator::Divide { value.truncate(0) } else { value })
                    .filter(|value| value.units(0).is_some())
            })
        }
        Operand::Place(_) | Operand::Function(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn a_division_of_constants_drops_its_decimals() {
        assert_eq!(data("78 n value 7 / 2 * 2. 01 a pic x(n).").model().named("a").size, 6);
    }

    #[test]
    fn an_item_is_not_a_constant() {
        data("01 a pic 9. 01 b pic 9 value a.").refused(codes::BAD_VALUE, "a");
    }

    #[test]
    fn an_undeclared_word_is_not_a_constant() {
        data("01 r. 05 e pic x occurs many.").refused(codes::BAD_VALUE, "many");
    }
}
