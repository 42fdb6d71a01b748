//! `does-not-fit`: a literal that is cut on its way into an item.
//!
//! **What it finds.** A literal in a `MOVE`, a `SET … TO` or a `VALUE` clause that loses high
//! digits, its sign, or characters other than blanks at its end.
//!
//! **Why that is bad.** COBOL cuts without a word, so the item holds another value than the one
//! that the source shows.
//!
//! **When it is wrong.** The author may mean to keep only the start of a text or the low digits of
//! a number. Two common cases of that draw no warning: lost decimals, and a line of one repeated
//! character, such as `"------"`.

use super::context::LintContext;
use crate::cobol::analysis::{Constant, ItemId, Operand, Place};
use crate::cobol::data::Shape;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::lower::{Construct, Operation};
use crate::cobol::span::Span;

pub const CODE: Code = Code("does-not-fit");

/// A text of one character repeated this often or more is a ruled line, which is meant to be cut.
const MIN_RULED_LINE: usize = 4;

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for (index, item) in context.model.items.iter().enumerate() {
        if let Some(value) = &item.value {
            let target = context.model.place(ItemId::new(index), item.span);
            warnings.extend(check_store(context, value, item.value_span, &target));
        }
    }
    for source in context.occurrences(Construct::MoveSource) {
        if let Operation::Move(Operand::Constant(literal), targets) = &source.instruction.operation
        {
            for target in targets.iter().filter(|target| target.has_fixed_size()) {
                warnings.extend(check_store(context, literal, source.span, target));
            }
        }
    }
    warnings
}

fn check_store(
    context: &LintContext,
    literal: &Constant,
    span: Span,
    target: &Place,
) -> Option<Diagnostic> {
    let written = context.sources.text(span);
    let name = context.model.item_name(target.item);
    let warn = |message: String| Diagnostic::warning(CODE, span, message);
    let warning = match (literal, target.shape.digit_positions()) {
        (Constant::Number { value, .. }, Some(numeric)) if !numeric.fits(value) => {
            warn(format!("{written} does not fit `{name}`"))
                .help("Its high digits will be cut off. Give the item more digits.")
        }
        (Constant::Number { value, .. }, Some(numeric))
            if value.is_negative() && !numeric.signed =>
        {
            warn(format!("{written} is negative, so it does not fit `{name}`"))
                .help("Its sign will be lost. Give the picture a sign, as in `S9(4)` or `-ZZ9`.")
        }
        (Constant::Text(text), _) if loses_its_end(text, target) => {
            warn(format!("this text is too long to fit `{name}`"))
                .help("Its end will be cut off. Make the item longer, or the text shorter.")
        }
        _ => return None,
    };
    // A special register has no entry, and a VALUE clause stands in the entry itself.
    let entry = context.model[target.item].span;
    let is_elsewhere = entry != Span::default() && !entry.contains(span);
    Some(if is_elsewhere { warning.related(entry, "declared here") } else { warning })
}

fn loses_its_end(text: &[u8], target: &Place) -> bool {
    let is_plain_text = matches!(
        target.shape,
        Shape::Alphanumeric { justified: false } | Shape::Alphabetic { justified: false }
    );
    let text = text.trim_ascii_end();
    let is_ruled_line = || text.len() >= MIN_RULED_LINE && text.iter().all(|&byte| byte == text[0]);
    is_plain_text && text.len() > target.size && !is_ruled_line()
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns, codes};
    use crate::cobol::testing::checked;

    #[test]
    fn a_number_that_loses_high_digits() {
        assert_eq!(assert_warns(CODE, "move 10 to n.").message, "10 does not fit `n`");
        assert_quiet("move 009 to n.");
    }

    #[test]
    fn a_number_that_loses_its_sign() {
        assert_warns(CODE, "move -1 to n.");
        assert_quiet("move -99 to m.");
    }

    #[test]
    fn a_text_that_loses_its_end() {
        assert_warns(CODE, "move 'abc' to t.");
        assert_warns(CODE, "move 'ab' to t (2:1).");
        assert_quiet("move 'ab  ' to t.");
    }

    #[test]
    fn lost_decimals_and_ruled_lines_are_meant() {
        assert_quiet("move 1.5 to n.");
        assert_quiet("move '------' to t.");
    }

    #[test]
    fn a_part_of_unknown_length_is_not_judged() {
        assert_quiet("move 'abc' to t (1:n).");
    }

    #[test]
    fn the_moves_that_other_statements_lower_to_are_not_judged() {
        assert_quiet("initialize t replacing alphanumeric by 'abc'.");
    }

    #[test]
    fn a_value_clause_is_judged_as_a_move_is() {
        let text =
            "program-id. p.\ndata division.\nworking-storage section.\n01 n pic 9 value 10.\n";
        let found = checked(text).diagnostics;
        assert_eq!(found.len(), 1);
        assert_eq!(found[0].code, CODE);
        assert_eq!(&text[found[0].span.range()], "10");
    }

    #[test]
    fn an_error_in_another_target_does_not_hide_it() {
        assert_eq!(codes("move 10 to nowhere n."), ["does-not-fit", "unknown-name"]);
    }
}
