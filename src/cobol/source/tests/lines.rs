//! Which part of a line is code: margins, indicators, comments and directives.

use super::{codes_of, expanded, preprocessed, words};
use crate::cobol::source::{Format, codes};

#[test]
fn the_sequence_area_is_ignored() {
    assert_eq!(words("000100 STOP RUN.\nFIX-12 GOBACK.", Format::Fixed), "STOP RUN . GOBACK .");
}

#[test]
fn a_tag_may_start_with_a_dollar() {
    assert_eq!(words("$CHG01     GOBACK.", Format::Fixed), "GOBACK .");
}

#[test]
fn fixed_format_stops_at_column_72() {
    let line = format!("{:71}AB", "       DISPLAY");
    assert_eq!(words(&line, Format::Fixed), "DISPLAY A");
    assert_eq!(words(&line, Format::Free), "DISPLAY AB");
}

#[test]
fn a_star_or_a_slash_in_column_7_makes_a_comment() {
    assert_eq!(words("000100*MOVE\n000200/MOVE\n000300 GOBACK", Format::Fixed), "GOBACK");
}

#[test]
fn the_waterloo_indicator_is_in_column_1() {
    assert_eq!(words("*move\n/move\n disp\n-lay 1", Format::Waterloo), "DISPLAY 1");
}

#[test]
fn a_floating_comment_runs_to_the_end_of_its_line() {
    assert_eq!(words("DISPLAY \"*>\" *> \"not this\nA", Format::Free), "DISPLAY [*>] A");
}

#[test]
fn code_that_starts_in_the_margin_is_still_read() {
    assert_eq!(
        words("MOVE 1 TO A\n01 B.\n      DISPLAY C\n  1000-START.", Format::Fixed),
        "MOVE 1 TO A 01 B . DISPLAY C 1000-START ."
    );
}

#[test]
fn a_directive_changes_the_format_from_the_next_line() {
    assert_eq!(
        words("000100 A\n000200 >>SOURCE FORMAT IS FREE\n000300 B", Format::Fixed),
        "A 000300 B"
    );
}

#[test]
fn listing_directives_are_ignored() {
    assert_eq!(words("       EJECT\n       SKIP2.\n      $SET LIST\n       A", Format::Fixed), "A");
}

#[test]
fn conditional_compilation_is_refused_once() {
    let result = preprocessed(">>IF A DEFINED\n>>ELSE\n>>END-IF\n", &[]);
    assert_eq!(codes_of(&result), [codes::BAD_DIRECTIVE]);
}

#[test]
fn a_debugging_line_is_a_comment_without_debugging_mode() {
    assert_eq!(expanded("A\n>>D B\nC", &[]), "A C");
    assert_eq!(expanded("WITH DEBUGGING MODE\n>>D B\nC", &[]), "WITH DEBUGGING MODE B C");
}

#[test]
fn a_comment_entry_runs_until_a_line_starts_in_area_a() {
    assert_eq!(
        words(
            "       PROGRAM-ID. A.\n       AUTHOR. O'BRIEN,\n           AND OTHERS.\n       DATA DIVISION.",
            Format::Fixed
        ),
        "PROGRAM-ID . A . DATA DIVISION ."
    );
}

#[test]
fn a_header_in_area_b_ends_a_comment_entry() {
    assert_eq!(
        words(
            "       PROGRAM-ID. A.\n       AUTHOR. ME.\n           DATA DIVISION.",
            Format::Fixed
        ),
        "PROGRAM-ID . A . DATA DIVISION ."
    );
}

#[test]
fn a_header_in_area_b_of_a_numbered_line_is_more_comment() {
    assert_eq!(
        words(
            "000100 PROGRAM-ID. A.\n000200 AUTHOR. ME.\n000300     DATA DIVISION.",
            Format::Fixed
        ),
        "PROGRAM-ID . A ."
    );
}

#[test]
fn author_is_a_name_outside_the_identification_division() {
    assert_eq!(
        words("PROGRAM-ID. A.\nPROCEDURE DIVISION.\nAUTHOR. GOBACK.", Format::Free),
        "PROGRAM-ID . A . PROCEDURE DIVISION . AUTHOR . GOBACK ."
    );
}

#[test]
fn a_leading_star_may_go_on_with_a_formula() {
    assert_eq!(words("COMPUTE A = B\n    * B", Format::Free), "COMPUTE A = B * B");
}

#[test]
fn a_leading_star_before_prose_is_a_comment() {
    assert_eq!(words("COMPUTE A = B\n    * b goes up", Format::Free), "COMPUTE A = B");
    assert_eq!(words("MOVE A TO B\n    * B", Format::Free), "MOVE A TO B");
}
