//! `constant-condition`: a condition that comes out the same whatever the data holds.
//!
//! **What it finds.** An `IF` that is always or never true, and an `UNTIL` that is always true,
//! because of an item's picture or because its comparisons contradict one another. An `UNTIL` that
//! is never true belongs to `endless_loop`.
//!
//! **Why that is bad.** Some statements never run. The usual cause is `OR` written for `AND`, as in
//! `NOT = "Y" OR "N"`, or a picture with too few digits or no sign.
//!
//! **When it is wrong.** It takes an item to hold only what its picture allows. A program that
//! stores other bytes there, through a group or a `REDEFINES`, may test for them on purpose.

use super::context::LintContext;
use super::fixed_outcome::FixedOutcome;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::lower::Construct;

pub const CODE: Code = Code("constant-condition");

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    let branches = FixedOutcome::find_all(context, Construct::IfCondition).map(|outcome| {
        let how_often = if outcome.is_true { "always" } else { "never" };
        outcome.warning(context.model, CODE, &format!("this condition is {how_often} true"))
    });
    let loops = FixedOutcome::find_all(context, Construct::UntilCondition)
        .filter(|outcome| outcome.is_true)
        .map(|outcome| {
            let message = "this condition is always true, so the loop never repeats";
            outcome.warning(context.model, CODE, message)
        });
    branches.chain(loops).collect()
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns, codes};

    #[track_caller]
    fn help(statements: &str) -> String {
        assert_warns(CODE, statements).help.unwrap()
    }

    #[test]
    fn a_number_outside_the_picture() {
        assert_eq!(
            assert_warns(CODE, "if n < 0 continue.").message,
            "this condition is never true"
        );
        assert!(help("if n > 9 continue.").starts_with("`n` can hold only 0 to 9."));
        assert_quiet("if m < 0 continue.");
    }

    #[test]
    fn a_text_longer_than_the_item() {
        assert!(help("if t = 'yes' continue.").starts_with("`t` has room for 2 characters."));
        assert_quiet("if t = 'no ' continue.");
    }

    #[test]
    fn or_written_for_and() {
        let warning = assert_warns(CODE, "if t not = 'y' or 'n' continue.");
        assert_eq!(warning.message, "this condition is always true");
        assert!(warning.help.unwrap().ends_with("join them with `AND`."));
        assert_quiet("if t not = 'y' and 'n' continue.");
    }

    #[test]
    fn and_written_for_or() {
        assert!(help("if n = 1 and 2 continue.").ends_with("join them with `OR`."));
        assert_quiet("if n = 1 and m = 2 continue.");
    }

    #[test]
    fn an_empty_range() {
        assert_warns(CODE, "if m > 5 and < 3 continue.");
        assert_quiet("if n >= 0 and <= 5 continue.");
    }

    #[test]
    fn one_part_that_decides_the_whole() {
        assert_warns(CODE, "if m = 1 and n > 9 continue.");
        assert_warns(CODE, "if not (m = 1 or n < 10) continue.");
        assert_quiet("if m = 1 or n > 9 continue.");
    }

    #[test]
    fn a_loop_that_is_over_before_it_starts() {
        let warning = assert_warns(CODE, "perform until n < 10 add 1 to n end-perform.");
        assert!(warning.message.ends_with("the loop never repeats"));
    }

    #[test]
    fn an_error_elsewhere_does_not_hide_it() {
        assert_eq!(codes("if n < 0 display nowhere."), ["constant-condition", "unknown-name"]);
    }
}
