//! Conditions.

use super::{Sample, show_condition};
use crate::cobol::syntax::ast::StatementKind;

#[track_caller]
fn parsed(condition: &str) -> String {
    let sample = Sample::with_statements(&format!("IF {condition} CONTINUE.")).without_errors();
    let StatementKind::If(statement) = sample.first_statement() else { panic!("not an IF") };
    show_condition(&statement.branches[0].condition)
}

#[test]
fn and_binds_tighter_than_or() {
    assert_eq!(parsed("A OR B AND C OR D"), "{A or {B and C} or D}");
}

#[test]
fn not_binds_tighter_than_and() {
    assert_eq!(parsed("NOT A = 1 AND B"), "{not{A = 1} and B}");
}

#[test]
fn a_bracket_may_hold_a_condition_or_a_formula() {
    assert_eq!(parsed("(A OR B) AND (C + 1) * 2 > D"), "{{A or B} and ((C + 1) * 2) > D}");
}

#[test]
fn a_relation_may_be_written_in_words() {
    assert_eq!(parsed("A IS GREATER THAN B"), "A > B");
    assert_eq!(parsed("A LESS THAN OR EQUAL TO B"), "A <= B");
    assert_eq!(parsed("A EQUAL B"), "A = B");
}

#[test]
fn not_before_a_relational_operator_is_part_of_it() {
    assert_eq!(parsed("A IS NOT GREATER B"), "A <= B");
    assert_eq!(parsed("A NOT < B"), "A >= B");
    assert_eq!(parsed("A NOT = B"), "A <> B");
}

#[test]
fn an_abbreviation_may_leave_out_the_subject() {
    assert_eq!(parsed("A > B AND NOT < C"), "{A > B and _ >= C}");
}

#[test]
fn an_abbreviation_may_leave_out_the_operator_too() {
    assert_eq!(parsed("A = B OR C AND NOT D"), "{A = B or {C and not{D}}}");
}

#[test]
fn brackets_may_hold_several_objects() {
    assert_eq!(parsed("A = (1 OR 2)"), "{A = 1 or 2}");
}

#[test]
fn class_and_sign_conditions_may_be_negated() {
    assert_eq!(parsed("A IS NOT NUMERIC"), "not{A is Numeric}");
    assert_eq!(parsed("A - B POSITIVE"), "(A - B) is Positive");
}

#[test]
fn zero_is_a_sign_after_a_subject_and_a_value_after_an_operator() {
    assert_eq!(parsed("A IS ZERO"), "A is Zero");
    assert_eq!(parsed("A = ZERO"), "A = Zero");
}
