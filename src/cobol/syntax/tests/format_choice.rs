//! Choosing between formats, and between cut and whole lines.

use super::Sample;
use crate::cobol::source::{Format, LongLines, MarginFinding, codes};

/// A program in fixed format that has `margin` in each sequence area, and ends with `last_line`.
fn program(margin: &str, last_line: &str) -> Sample {
    let lines = [
        "PROGRAM-ID. SAMPLE.",
        "DATA DIVISION.",
        "WORKING-STORAGE SECTION.",
        "01 NET PIC 9.",
        "01 TAX PIC 9.",
        "PROCEDURE DIVISION.",
    ];
    Sample::of(&(lines.map(|line| format!("{margin:6} {line}\n")).concat() + last_line))
}

#[test]
fn long_lines_are_read_whole_where_there_are_no_sequence_numbers() {
    let parsed =
        program("", &format!("{:72}TO NET TAX.", "           MOVE 1")).without_errors().parsed;
    assert_eq!(parsed.long_lines, LongLines::Whole);
    assert!(matches!(
        parsed.margin_findings[..],
        [MarginFinding::LongLinesReadWhole { count: 1, .. }]
    ));
}

#[test]
fn code_past_column_72_of_a_numbered_line_is_an_error() {
    let sample = program("000100", &format!("{:72}TO NET TAX.", "000200     MOVE 1"));
    assert_eq!(sample.errors(), [(codes::PAST_COLUMN_72, "TO NET TAX.")]);
}

#[test]
fn a_note_past_column_72_is_ignored_and_noticed() {
    let parsed =
        program("", &format!("{:72}ask the office", "           GOBACK.")).without_errors().parsed;
    assert_eq!(parsed.long_lines, LongLines::Cut);
    assert!(matches!(parsed.margin_findings[..], [MarginFinding::LongLinesCut { count: 1, .. }]));
}

#[test]
fn a_label_that_reads_as_code_is_ignored_and_noticed() {
    let line = format!("{:72}- TAX\n           GOBACK.", "           COMPUTE NET = 9");
    let parsed = program("", &line).without_errors().parsed;
    assert!(matches!(parsed.margin_findings[..], [MarginFinding::LongLinesCut { .. }]));
}

#[test]
fn a_name_in_the_sequence_area_is_read_in_free_format() {
    let parsed = program("", "           DISPLAY\nTAX        NET.").without_errors().parsed;
    assert_eq!(parsed.format, Format::Free);
    assert_eq!(parsed.margin_findings, []);
}

#[test]
fn a_format_is_not_chosen_because_it_hides_a_mistake() {
    let sample = Sample::of(
        "PROGRAM-ID. SAMPLE.\nPROCEDURE DIVISION.\n           DISPLAY 1\nMOEV       2.\n",
    );
    assert_eq!(sample.parsed.format, Format::Free);
    assert!(!sample.errors().is_empty());
}
