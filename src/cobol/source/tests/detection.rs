//! Guessing the format.

use crate::cobol::source::Format;

#[test]
fn sequence_numbers_mean_fixed_format() {
    assert_eq!(
        Format::detect("000100 PROGRAM-ID. A.\n000200 PROCEDURE DIVISION.\n"),
        Format::Fixed
    );
}

#[test]
fn code_from_column_8_means_fixed_format() {
    assert_eq!(
        Format::detect("       PROGRAM-ID. A.\n      * a comment\n       PROCEDURE DIVISION.\n"),
        Format::Fixed
    );
}

#[test]
fn code_in_column_1_means_free_format() {
    assert_eq!(Format::detect("PROGRAM-ID. A.\nPROCEDURE DIVISION.\n    GOBACK.\n"), Format::Free);
}

#[test]
fn headers_in_column_2_mean_the_waterloo_format() {
    assert_eq!(
        Format::detect("* a comment\n program-id. a.\n procedure division.\n     stop run.\n"),
        Format::Waterloo
    );
}

#[test]
fn a_tab_reaches_past_the_fixed_margin() {
    assert_eq!(Format::detect("\tPROGRAM-ID. A.\n\tPROCEDURE DIVISION.\n"), Format::Fixed);
}

#[test]
fn a_directive_before_the_code_overrules_the_layout() {
    assert_eq!(
        Format::detect("       >>SOURCE FORMAT IS FREE\n       PROGRAM-ID. A.\n"),
        Format::Free
    );
    assert_eq!(Format::detect("      $SET SOURCEFORMAT\"FIXED\"\nPROGRAM-ID. A.\n"), Format::Fixed);
}

#[test]
fn a_later_directive_does_not_decide_how_the_text_starts() {
    assert_eq!(
        Format::detect(
            "000100 PROGRAM-ID. A.\n000200 >>SOURCE FREE\nPROCEDURE DIVISION.\nGOBACK.\n"
        ),
        Format::Fixed
    );
}

#[test]
fn one_statement_in_the_margin_is_a_slip() {
    let text = "           DISPLAY 1.\n".repeat(4) + "DISPLAY 2.\n";
    assert_eq!(Format::detect(&text), Format::Fixed);
}

#[test]
fn a_division_header_in_the_margin_is_no_slip() {
    let text = "PROCEDURE DIVISION.\n".to_owned() + &"           DISPLAY 1.\n".repeat(4);
    assert_eq!(Format::detect(&text), Format::Free);
    assert!(Format::is_fixed_after_first_line(&text));
}

#[test]
fn a_text_with_no_code_goes_by_its_first_comment() {
    assert_eq!(Format::detect(""), Format::Waterloo);
    assert_eq!(Format::detect("*> notes\n"), Format::Free);
    assert_eq!(Format::detect("      * notes\n"), Format::Fixed);
}

#[test]
fn an_indented_copybook_has_the_format_of_its_program() {
    assert_eq!(Format::detect_within("        05 A PIC X.\n", Format::Free), Format::Free);
}

#[test]
fn a_numbered_copybook_is_fixed_in_any_program() {
    assert_eq!(Format::detect_within("000100 05 A PIC X.\n", Format::Free), Format::Fixed);
}
