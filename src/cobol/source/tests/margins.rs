//! Telling code in the margins from sequence numbers, tags and labels.

use super::scanned;
use crate::cobol::source::{
    CodeLoss, Format, LongLines, MarginFinding, OverflowKind, code_in_sequence_area, code_loss,
    overflows,
};
use crate::cobol::span::FileId;

/// Enough plain lines for the next not to set the habit of the file.
const START: &str = "       01 TAX PIC 9.\n       01 NET PIC 9.\n       01 PAY PIC 9.\n";

fn overflow_kinds(code: &str, beyond: &str) -> Vec<OverflowKind> {
    let text = format!("{START}{code:72}{beyond}\n");
    overflows(&text, &scanned(&text, Format::Fixed)).iter().map(|it| it.kind).collect()
}

fn ignored_code(line: &str) -> Vec<String> {
    let text = format!("{START}{line}\n");
    let spans = code_in_sequence_area(&text, &scanned(&text, Format::Fixed));
    spans.iter().map(|span| text[span.range()].to_owned()).collect()
}

fn loss_in_fixed_format(line: &str) -> CodeLoss {
    code_loss(
        &format!("{START}{line}\n"),
        FileId::MAIN,
        Format::Free,
        Format::Fixed,
        LongLines::Cut,
    )
}

#[test]
fn a_label_is_no_overflow() {
    assert_eq!(overflow_kinds("       GOBACK.", "PAY00100"), []);
}

#[test]
fn a_comment_is_no_overflow() {
    assert_eq!(overflow_kinds("       GOBACK. *> a", "long comment"), []);
    assert_eq!(overflow_kinds("       GOBACK.", "*> a comment"), []);
}

#[test]
fn a_label_that_reads_as_code_is_doubtful() {
    assert_eq!(overflow_kinds("       COMPUTE NET = PAY", "- TAX"), [OverflowKind::Doubtful]);
}

#[test]
fn a_word_across_the_margin_is_an_overflow() {
    assert_eq!(overflow_kinds(&format!("{:>72}", "DISPLAY TA"), "X."), [OverflowKind::SplitWord]);
}

#[test]
fn text_too_long_for_a_label_is_an_overflow() {
    assert_eq!(overflow_kinds("       DISPLAY", "TAX NET PAY"), [OverflowKind::Separate]);
}

#[test]
fn a_name_that_labels_every_line_is_a_label() {
    let text: String = START.lines().map(|line| format!("{line:72}PAY\n")).collect();
    assert!(overflows(&text, &scanned(&text, Format::Fixed)).is_empty());
}

#[test]
fn a_name_in_the_sequence_area_is_noticed() {
    assert_eq!(ignored_code("TAX        NET"), ["TAX"]);
}

#[test]
fn a_tag_or_a_number_in_the_sequence_area_is_not() {
    assert!(ignored_code("FIX12      GOBACK").is_empty());
    assert!(ignored_code("000100     GOBACK").is_empty());
}

#[test]
fn a_starred_tag_before_a_statement_is_noticed() {
    let scan = scanned("*OLD*      GOBACK.", Format::Fixed);
    assert!(scan.tokens.is_empty());
    assert!(
        matches!(scan.margin_findings[..], [MarginFinding::StarredTag(tag)] if tag.range() == (0..5))
    );
}

#[test]
fn a_format_that_drops_a_sequence_number_loses_nothing() {
    assert_eq!(loss_in_fixed_format("000100     GOBACK"), CodeLoss::Nothing);
}

#[test]
fn a_format_that_drops_a_tag_loses_prose() {
    assert!(matches!(loss_in_fixed_format("TODO       GOBACK"), CodeLoss::Prose(_)));
}

#[test]
fn a_format_that_drops_a_misspelt_verb_loses_code() {
    assert_eq!(loss_in_fixed_format("MOEV       1 TO TAX"), CodeLoss::Code);
}
