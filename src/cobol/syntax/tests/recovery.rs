//! Error recovery: one message for each mistake, at its cause, and a tree of all the rest.

use super::{DATA, Sample};
use crate::cobol::span::Sources;
use crate::cobol::syntax::{codes, parse_condition};

#[test]
fn a_misspelt_verb_is_read_as_the_verb() {
    let sample = Sample::with_statements("MOVE 1 TO A\nDISPALY A\nGOBACK.");
    assert_eq!(sample.errors(), [(codes::MISSPELT_WORD, "DISPALY")]);
    assert_eq!(sample.outline(), "MOVE DISPALY GOBACK.");
}

#[test]
fn a_misspelt_keyword_is_found_by_trying_the_statement_again() {
    let sample = Sample::with_statements("SUBTRACT 1 FORM A GOBACK.");
    assert_eq!(sample.errors(), [(codes::MISSPELT_WORD, "FORM")]);
    assert_eq!(sample.outline(), "SUBTRACT GOBACK.");
}

#[test]
fn an_operator_of_another_language_is_read_as_cobols() {
    let sample = Sample::with_statements("IF A == 1 GOBACK.");
    assert_eq!(sample.errors(), [(codes::OTHER_LANGUAGE, "==")]);
    assert_eq!(sample.outline(), "IF{GOBACK}.");
}

#[test]
fn an_unclosed_literal_ends_with_its_line() {
    let sample = Sample::with_statements("DISPLAY \"Hello.\nGOBACK.");
    assert_eq!(sample.errors(), [(codes::UNCLOSED_LITERAL, "\"Hello")]);
    assert_eq!(sample.outline(), "DISPLAY. GOBACK.");
}

#[test]
fn a_faulty_statement_is_left_out_and_the_next_is_read() {
    let sample = Sample::with_statements("MOVE 1 TO 2\nGOBACK.");
    assert_eq!(sample.errors(), [(codes::SYNTAX, "2")]);
    assert_eq!(sample.outline(), "GOBACK.");
}

#[test]
fn the_else_of_a_faulty_if_is_not_reported_too() {
    let sample = Sample::with_statements("IF (A = 1\n    GOBACK\nELSE\n    EXIT\nEND-IF.");
    assert_eq!(sample.errors(), [(codes::UNCLOSED_BRACKET, "(")]);
}

#[test]
fn a_period_inside_an_if_is_blamed_for_the_stray_else() {
    let sample = Sample::with_statements("IF A = 1\n    GOBACK.\nELSE\n    EXIT\nEND-IF.");
    assert_eq!(sample.errors(), [(codes::STRAY_PERIOD, ".")]);
}

#[test]
fn a_period_cannot_end_an_inline_perform() {
    let sample = Sample::with_statements("PERFORM 2 TIMES\n    GOBACK.");
    assert_eq!(sample.errors(), [(codes::MISSING_TERMINATOR, ".")]);
    assert_eq!(sample.outline(), "PERFORM{GOBACK}.");
}

#[test]
fn a_terminator_with_no_statement_is_reported() {
    let sample = Sample::with_statements("GOBACK\nEND-IF.");
    assert_eq!(sample.errors(), [(codes::STRAY_TERMINATOR, "END-IF")]);
    assert_eq!(sample.outline(), "GOBACK.");
}

#[test]
fn a_paragraph_starts_even_if_no_period_ends_the_last() {
    let sample =
        Sample::of(&format!("{DATA}PROCEDURE DIVISION.\nONE.\n    DISPLAY A\nTWO.\n    EXIT.\n"));
    assert_eq!(sample.errors(), [(codes::MISSING_PERIOD, "A")]);
    assert_eq!(sample.program().procedure.paragraphs().count(), 2);
}

#[test]
fn the_last_period_of_a_program_may_be_missing() {
    assert_eq!(Sample::with_statements("GOBACK").without_errors().outline(), "GOBACK.");
}

#[test]
fn a_reserved_word_as_a_name_is_refused_only_where_it_is_declared() {
    let sample = Sample::with_entries("01 COUNT PIC 9.\nPROCEDURE DIVISION.\n    ADD 1 TO COUNT.");
    assert_eq!(sample.errors(), [(codes::RESERVED_WORD, "COUNT")]);
}

#[test]
fn the_names_in_a_faulty_entry_are_remembered() {
    let sample = Sample::with_entries("01 NET PAY PIC 9.\n01 TAX PIC 9.");
    assert_eq!(sample.errors(), [(codes::BAD_NAME, "NET PAY")]);
    assert!(sample.program().damaged_names.contains(&"NET-PAY".into()));
    assert_eq!(sample.program().data.working_storage.len(), 1);
}

#[test]
fn statements_are_read_even_without_their_header() {
    let sample = Sample::of(&format!("{DATA}    GOBACK.\n"));
    assert_eq!(sample.errors(), [(codes::MISSING_HEADER, "GOBACK")]);
    assert_eq!(sample.outline(), "GOBACK.");
}

#[test]
fn a_text_that_is_no_program_gets_one_message() {
    assert_eq!(
        Sample::of("int main() {\n  return a == b;\n}\n").errors(),
        [(codes::NOT_A_PROGRAM, "int")]
    );
}

#[test]
fn nesting_that_is_too_deep_gets_one_message() {
    let sample = Sample::with_statements(&format!("COMPUTE A = {}1.", "(".repeat(1000)));
    assert_eq!(sample.errors(), [(codes::TOO_DEEP, "(")]);
}

#[test]
fn a_program_gives_a_tree_with_any_word_missing_and_wherever_it_is_cut() {
    let text = format!(
        "{DATA}PROCEDURE DIVISION.\nMAIN SECTION.\nONE.\n    IF A = 1 OR ( B > 2 ) PERFORM VARYING C FROM 1 BY 1 UNTIL C > 3 DISPLAY CELL ( C 1 ) 'x' END-PERFORM ELSE EVALUATE A WHEN 1 THRU 2 ADD 1 TO B ON SIZE ERROR GO TO ONE END-EVALUATE .\n"
    );
    let words: Vec<_> = text.split(' ').collect();
    for index in 1..words.len() {
        let before = words[..index].join(" ");
        for damaged in [format!("{before} {}", words[index + 1..].join(" ")), before] {
            assert_eq!(Sample::of(&damaged).parsed.programs.len(), 1, "{damaged}");
        }
    }
}

#[test]
fn a_fragment_must_be_whole_and_have_nothing_after_it() {
    let parses = |text| parse_condition(&mut Sources::default(), text).is_ok();
    assert!(parses("A > 1"));
    assert!(!parses("A >") && !parses("A > 1 )"));
}
