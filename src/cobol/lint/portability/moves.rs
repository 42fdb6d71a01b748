//! `unportable-move`: a MOVE, or the FROM of a WRITE, between kinds of data that the standard keeps
//! apart.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, has_decimals};
use crate::cobol::data::Shape;
use crate::cobol::syntax::ast::{
    Expression, Figurative, FileStatement, LiteralValue, Reference, StatementKind,
};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    for statement in subject.statements() {
        if let StatementKind::Move { source, targets } = &statement.kind {
            findings.extend(targets.iter().filter_map(|target| judge(subject, source, target)));
        } else if let StatementKind::File(action) = &statement.kind
            && let FileStatement::Write(write) | FileStatement::Rewrite(write) = &**action
            && let Some(source) = &write.from
        {
            findings.extend(judge(subject, source, &write.record));
        }
    }
    findings
}

fn judge(subject: &Subject, source: &Expression, target: &Reference) -> Option<Finding> {
    use Figurative::{HighValue, LowValue, Quote, Space, Zero};
    const EDIT_IT: &str = "Move it to an edited item, such as `PIC ZZ9.99`, to keep its point.";
    let shape = subject.shape(target)?;
    let is_text = shape.digit_positions().is_none();
    let value = match source {
        Expression::Literal(literal) => Some(&literal.value),
        _ => None,
    };
    let (compilers, kind, help) = match (value, shape) {
        (Some(LiteralValue::Figurative(Space)), Shape::Numeric(_)) => {
            (Compilers::ALL, "the number", "Move `ZERO` to it, or blanks to a group that holds it.")
        }
        (Some(LiteralValue::Figurative(Space)), Shape::NumericEdited(_)) => (
            Compilers::ALL,
            "the edited number",
            "Move blanks to a group that holds it, or give it `BLANK WHEN ZERO` and move `ZERO`.",
        ),
        (Some(LiteralValue::Figurative(HighValue | LowValue | Quote)), Shape::Numeric(_)) => (
            Compilers::STRICT,
            "the number",
            "Move it to an item with a picture of `X`, or to a group.",
        ),
        (Some(LiteralValue::Figurative(Zero)), Shape::Alphabetic { .. }) => {
            (Compilers::ALL, "the item of letters", "Move `SPACES`, or make the picture of `X`.")
        }
        (Some(LiteralValue::Number(digits)), _) if is_text && digits.contains('.') => {
            (Compilers::ALL, "the text", EDIT_IT)
        }
        _ if is_text && *shape != Shape::Group && has_decimals(subject.operand_shape(source)?) => {
            (Compilers::ALL, "the text", EDIT_IT)
        }
        _ => return None,
    };
    let (from, to) = (subject.spelling(source.span()), subject.spelling(target.span));
    let what = format!("to move `{from}` to {kind} `{to}`");
    Some(Finding::refused(compilers, source.span().to(target.span), what).help(help))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule};

    #[test]
    fn blanks_to_a_number() {
        rule("unportable-move").assert(
            Invalid,
            doing,
            &["move spaces to n.", "move spaces to t e."],
        );
        rule("unportable-move").assert(
            Quiet,
            doing,
            &["move spaces to g n (1:2).", "move zero to n t e."],
        );
    }

    #[test]
    fn decimals_to_text() {
        rule("unportable-move").assert(
            Invalid,
            doing,
            &["move d to t.", "move 1.5 to g.", "write r from d."],
        );
        rule("unportable-move").assert(Quiet, doing, &["move d to g e.", "move n to t."]);
    }

    #[test]
    fn high_values_to_a_number_get_past_gnucobol() {
        rule("unportable-move").assert(Noted, doing, &["move high-values to n."]);
        rule("unportable-move").in_waterloo().assert(Invalid, doing, &["move high-values to n."]);
    }
}
