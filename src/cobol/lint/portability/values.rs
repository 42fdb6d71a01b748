//! `unportable-value`: a VALUE that does not suit its picture.

use super::Compilers;
use super::finding::Finding;
use super::subject::Subject;
use crate::cobol::data::Shape;
use crate::cobol::syntax::ast::{Expression, Figurative, Literal, LiteralValue, level};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    // That of the last item, which any level 88 entries are about.
    let mut shape = None;
    for entry in subject.entries().filter(|entry| entry.level != level::CONSTANT) {
        let judge = if entry.level == level::CONDITION {
            condition_value
        } else {
            shape = subject.item_of_entry(entry).map(|item| &item.shape);
            initial_value
        };
        // GnuCOBOL does not look at the ends of a range.
        for value in entry.values.iter().filter(|it| it.last.is_none()).map(|it| &it.first) {
            if let (Expression::Literal(literal), Some(shape)) = (value, shape) {
                findings.extend(judge(subject.spelling(literal.span), literal, shape));
            }
        }
    }
    findings
}

fn initial_value(written: &str, literal: &Literal, shape: &Shape) -> Option<Finding> {
    use LiteralValue::{Figurative as Named, Number, Text};
    let span = literal.span;
    let of_a_number = format!("`{written}` as the value of a number");
    let is_unsigned = shape.digit_positions().is_some_and(|it| !it.signed && !it.is_float());
    Some(match (&literal.value, shape) {
        (Named(Figurative::Space), Shape::Numeric(_)) => {
            Finding::invalid(span, of_a_number).help("Write `ZERO`.").fix(span, "0")
        }
        (Named(Figurative::Zero), Shape::Alphabetic { .. }) => {
            Finding::invalid(span, format!("`{written}` as the value of an item of letters"))
                .help("Write `SPACES`, or make the picture of `X`.")
        }
        (Named(Figurative::Zero), _) => return None,
        (Named(_), Shape::Numeric(_)) => Finding::refused(Compilers::STRICT, span, of_a_number)
            .help("Give it a number, or make the picture of `X`."),
        (Text(_), Shape::Numeric(_)) => Finding::refused(Compilers::STRICT, span, of_a_number)
            .help("A number is written without quotes."),
        (Number(digits), _) if is_unsigned && digits.starts_with(['+', '-']) => {
            Finding::invalid(span, format!("`{written}` as the value of an item with no sign"))
                .help("Start the picture with `S`, or leave the sign out.")
        }
        (Number(_), Shape::NumericEdited(_)) => {
            Finding::beyond(Compilers::STRICT, span, "a number as the value of an edited item")
                .help("Write the characters in quotes, or `MOVE` the number there.")
        }
        (Number(_), Shape::Alphanumeric { .. } | Shape::Alphabetic { .. }) => Finding::refused(
            Compilers::STRICT,
            span,
            format!("the number {written} as the value of text"),
        )
        .help("Put it in quotes, or make the picture of `9`."),
        _ => return None,
    })
}

fn condition_value(written: &str, literal: &Literal, shape: &Shape) -> Option<Finding> {
    let LiteralValue::Figurative(figurative) = literal.value else { return None };
    (figurative != Figurative::Zero && shape.numeric().is_some()).then(|| {
        Finding::invalid(literal.span, format!("`{written}` as a value of a number"))
            .help("Test for a number, or make the item's picture of `X`.")
    })
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{data, rule};

    #[test]
    fn what_every_compiler_refuses() {
        rule("unportable-value").assert(
            Invalid,
            data,
            &[
                "01 x pic 9 value spaces.",
                "01 x pic 9 value -1.",
                "01 x pic a value zero.",
                "01 x pic 9. 88 y value high-values.",
            ],
        );
        rule("unportable-value").assert(
            Quiet,
            data,
            &[
                "01 x pic s9 value -1.",
                "01 x pic 9. 88 y value low-values thru 4.",
                "01 x pic x value zero.",
                "01 x pic z9 value spaces.",
                "01 x value zeros. 05 y pic 9.",
            ],
        );
    }

    #[test]
    fn gnucobol_takes_a_literal_of_the_wrong_kind() {
        rule("unportable-value").assert(
            Noted,
            data,
            &["01 x pic x value 1.", "01 x pic 9 value '1'."],
        );
        rule("unportable-value").in_waterloo().assert(
            Invalid,
            data,
            &["01 x pic x value 1.", "01 x pic 9 value '1'."],
        );
    }

    #[test]
    fn a_number_for_an_edited_item_is_only_newer() {
        rule("unportable-value").in_waterloo().assert(Noted, data, &["01 x pic z9 value 1."]);
    }
}
