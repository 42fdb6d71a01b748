//! Operands, and the rule that arithmetic is on numbers.

use super::{AccessKind, Analyzer, Constant, Operand, Place, Symbol, codes};
use crate::cobol::data::Shape;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{ChainLink, Expression, QualifiedName, Reference};

impl Analyzer<'_> {
    pub fn operand(&mut self, expression: &Expression) -> Option<Operand> {
        match expression {
            Expression::Literal(literal) => self.literal(literal).map(Operand::Constant),
            Expression::Reference(reference) => self.named_operand(reference),
            Expression::Function(call) => self.function(call),
            Expression::LengthOf(reference) => self.length_of(reference),
            Expression::Negation(operand) => {
                Some(Operand::Negation(Box::new(self.number(operand)?)))
            }
            Expression::Chain(first, rest) => {
                let first = self.number(first);
                let rest: Vec<_> = rest
                    .iter()
                    .map(|link| {
                        Some(ChainLink {
                            operator: link.operator,
                            operand: self.number(&link.operand)?,
                        })
                    })
                    .collect();
                Some(Operand::Chain(Box::new(first?), rest.into_iter().collect::<Option<_>>()?))
            }
            Expression::TrimSide(side, _) => Some(Operand::integer(side.number())),
            Expression::All(span) => {
                let message = "the subscript `ALL` is only for the argument of a function";
                self.report(Diagnostic::error(codes::BAD_SUBSCRIPT, *span, message))
            }
        }
    }

    fn named_operand(&mut self, reference: &Reference) -> Option<Operand> {
        if let Some(call) = self.as_function_call(reference) {
            return self.function(&call);
        }
        if let Some(all) =
            reference.subscripts.iter().find(|subscript| matches!(subscript, Expression::All(_)))
        {
            return self.operand(all);
        }
        match self.lookup(&reference.name)? {
            Symbol::Item(item) => {
                self.place_of(item, reference, AccessKind::Read).map(Operand::from)
            }
            Symbol::Constant(constant)
                if reference.subscripts.is_empty() && reference.slice.is_none() =>
            {
                Some(Operand::Constant(constant))
            }
            other => self.wrong_kind(reference.name.span(), &other, "a data item"),
        }
    }

    /// An operand that must be numeric.
    pub fn number(&mut self, expression: &Expression) -> Option<Operand> {
        match self.operand(expression)? {
            operand if operand.is_numeric() => Some(operand),
            Operand::Place(place) => self.not_a_number(&place),
            operand => {
                let span = expression.span();
                let written = self.spelling(expression.span());
                let error = Diagnostic::error(
                    codes::NOT_A_NUMBER,
                    span,
                    format!("`{written}` is text, but a number is needed here"),
                );
                self.report(match operand {
                    Operand::Constant(Constant::Text(text)) if text.iter().all(u8::is_ascii_digit) => {
                        error.help("A number is written without quotes.").fix(span, String::from_utf8_lossy(&text))
                    }
                    _ => error.help("To join texts, use `STRING`. `FUNCTION NUMVAL` gives the number that some text spells."),
                })
            }
        }
    }

    /// An item that is both read as a number and changed.
    pub fn numeric_target(&mut self, reference: &Reference) -> Option<Place> {
        let place = self.target(reference)?;
        if place.shape.numeric().is_some() { Some(place) } else { self.not_a_number(&place) }
    }

    /// An item that only receives a number, and so may be edited.
    pub fn numeric_or_edited_target(&mut self, reference: &Reference) -> Option<Place> {
        let place = self.target(reference)?;
        if place.shape.digit_positions().is_some() {
            Some(place)
        } else {
            self.not_a_number(&place)
        }
    }

    /// A numeric item that a clause names, where there can be no subscripts.
    pub fn numeric_item(&mut self, name: &QualifiedName) -> Option<Place> {
        self.numeric_target(&name.clone().into())
    }

    fn not_a_number<T>(&mut self, place: &Place) -> Option<T> {
        let name = self.spelling(place.span);
        let item = &self.model[place.item];
        let (message, help) = match place.shape {
            Shape::NumericEdited(_) => (
                format!(
                    "`{name}` is an edited item, which shows a number but cannot be used in arithmetic"
                ),
                "Calculate with an item whose picture has only `9`, `S` and `V`, and then `MOVE` the result here. \
                 An edited item may also follow `GIVING`, or receive a `COMPUTE`.",
            ),
            Shape::Group => (
                format!("`{name}` is a group, which counts as text, but a number is needed here"),
                "Name one of the numeric items in it.",
            ),
            _ if item.shape.numeric().is_some() => (
                format!(
                    "`{name}` is some characters of a number, which count as text, but a number is needed here"
                ),
                "`MOVE` them to a numeric item first, or use `FUNCTION NUMVAL`.",
            ),
            _ => (
                format!("`{name}` holds text, but a number is needed here"),
                "Give it a numeric picture such as `9(5)`, or use `FUNCTION NUMVAL` for the number that its text spells.",
            ),
        };
        self.report(
            Diagnostic::error(codes::NOT_A_NUMBER, place.span, message)
                .help(help)
                .related(item.span, "declared here"),
        )
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    const ITEMS: &str = "01 n pic 99. 01 t pic x. 01 e pic z9. 01 g. 05 d pic 9.";

    #[test]
    fn arithmetic_reads_only_numeric_items() {
        for operand in ["t", "g", "e", "n (1:1)", "'5'"] {
            data(ITEMS)
                .doing(&format!("compute n = {operand} + 1."))
                .refused(codes::NOT_A_NUMBER, operand);
        }
    }

    #[test]
    fn an_edited_item_may_receive_a_result_but_not_be_added_to() {
        data(ITEMS).doing("add 1 2 giving e.").accepted();
        data(ITEMS).doing("add 1 to e.").refused(codes::NOT_A_NUMBER, "e");
    }

    #[test]
    fn text_cannot_receive_a_result() {
        data(ITEMS).doing("compute t = 1.").refused(codes::NOT_A_NUMBER, "t");
    }

    #[test]
    fn the_subscript_all_is_only_for_functions() {
        let table = data("01 r. 05 e pic 9 occurs 3.");
        table.doing("display function sum (e (all)).").accepted();
        table.doing("display e (all).").refused(codes::BAD_SUBSCRIPT, "all");
    }
}
