//! Operands and arithmetic.

use super::{Sample, formula_of, show_expression};
use crate::cobol::syntax::ast::StatementKind;

#[track_caller]
fn parsed(expression: &str) -> String {
    formula_of(&format!("COMPUTE D = {expression}"))
}

#[test]
fn multiplication_binds_tighter_than_addition() {
    assert_eq!(parsed("A + B * C - D / 2"), "((A + (B * C)) - (D / 2))");
}

#[test]
fn a_power_binds_tighter_than_multiplication() {
    assert_eq!(parsed("A * B ** C"), "(A * (B ** C))");
}

#[test]
fn a_sign_binds_tighter_than_a_power() {
    assert_eq!(parsed("- A ** 2"), "((-A) ** 2)");
}

#[test]
fn operators_of_one_precedence_apply_from_the_left() {
    assert_eq!(parsed("A - B - C"), "((A - B) - C)");
    assert_eq!(parsed("A / B * C"), "((A / B) * C)");
    assert_eq!(parsed("A ** B ** C"), "((A ** B) ** C)");
}

#[test]
fn brackets_come_first() {
    assert_eq!(parsed("(A + B) * C"), "((A + B) * C)");
}

#[test]
fn a_signed_number_after_an_operand_is_added() {
    assert_eq!(parsed("A -1"), "(A + -1)");
}

#[test]
fn a_loose_sign_is_an_operator_in_the_subscript_of_a_list() {
    assert_eq!(parsed("ROW(A -1)"), "ROW[(A + -1)]");
}

#[test]
fn a_loose_sign_starts_the_next_subscript_of_a_grid() {
    assert_eq!(parsed("CELL(A +1)"), "CELL[A, +1]");
    assert_eq!(parsed("CELL(A + 1 B)"), "CELL[(A + 1), B]");
}

#[test]
fn a_name_takes_qualifiers_subscripts_and_a_reference_modification() {
    assert_eq!(
        parsed("CELL OF ROW IN GRID (A, B) (C + 1:)"),
        "CELL of ROW of GRID[A, B][(C + 1):]"
    );
}

#[test]
fn the_arguments_of_a_function_may_be_formulas_and_whole_tables() {
    assert_eq!(
        parsed("FUNCTION MAX(A * 2, -B, ROW(ALL))"),
        "function MAX[(A * 2), (-B), ROW[all]]"
    );
}

#[test]
fn trim_takes_the_side_as_a_keyword() {
    assert_eq!(parsed("FUNCTION TRIM(A LEADING)"), "function TRIM[A, Leading]");
    assert_eq!(parsed("TRIM(A, TRAILING)"), "TRIM[A, Trailing]");
}

#[test]
fn a_floating_point_literal_is_written_out() {
    assert_eq!(parsed("1.5E3"), "1500");
    assert_eq!(parsed("-2.5E-2"), "-0.025");
}

#[test]
fn an_ampersand_joins_literals() {
    assert_eq!(parsed("'a' & X'42' & SPACE"), "'aB '");
}

#[test]
fn each_giving_form_is_a_formula() {
    assert_eq!(formula_of("ADD A B TO C GIVING D"), "((A + B) + C)");
    assert_eq!(formula_of("SUBTRACT A B FROM C GIVING D"), "((C - A) - B)");
    assert_eq!(formula_of("MULTIPLY A BY B GIVING D"), "(A * B)");
    assert_eq!(formula_of("DIVIDE A INTO B GIVING D"), "(B / A)");
    assert_eq!(formula_of("DIVIDE A BY B GIVING D"), "(A / B)");
}

#[test]
fn an_item_called_leading_is_a_keyword_only_in_trim() {
    let sample = Sample::with_entries("01 LEADING PIC 9.\n01 T PIC X OCCURS 3.\nPROCEDURE DIVISION.\n    DISPLAY T(LEADING) FUNCTION TRIM(T(1) LEADING).").without_errors();
    let StatementKind::Display(display) = sample.first_statement() else { panic!("no DISPLAY") };
    let operands: Vec<_> = display.parts[0].operands.iter().map(show_expression).collect();
    assert_eq!(operands, ["T[LEADING]", "function TRIM[T[1], Leading]"]);
}
