//! Continuation lines.

use super::{scanned, words};
use crate::cobol::source::{Format, codes};

#[test]
fn a_word_goes_on_at_the_first_character_of_the_next_line() {
    assert_eq!(
        words("       DISP   \n      -    LAY 12\n      -    34", Format::Fixed),
        "DISPLAY 1234"
    );
}

#[test]
fn an_open_literal_takes_the_blanks_up_to_column_72() {
    // The quote is in column 8, so the first line gives columns 9 to 72.
    let text = "       'ab\n      -    'cd'";
    assert_eq!(words(text, Format::Fixed), format!("[{:64}cd]", "ab"));
}

#[test]
fn an_open_literal_is_not_padded_where_there_is_no_right_margin() {
    assert_eq!(words(" 'ab\n-    'cd'", Format::Waterloo), "[abcd]");
}

#[test]
fn comments_and_blank_lines_may_come_between() {
    assert_eq!(words("       GO\n      * why\n\n      -    BACK", Format::Fixed), "GOBACK");
}

#[test]
fn the_margin_may_split_a_doubled_quote() {
    let start = "a".repeat(63);
    let text = format!("       '{start}'\n      -    ''b'");
    assert_eq!(words(&text, Format::Fixed), format!("[{start}'b]"));
}

#[test]
fn each_line_may_close_its_own_part_of_a_literal() {
    assert_eq!(words("       'ab'\n      -    'cd'", Format::Fixed), "[abcd]");
}

#[test]
fn a_token_after_a_continuation_has_its_own_span() {
    let text = "       DISP\n      -    LAY TOTAL";
    let tokens = scanned(text, Format::Fixed).tokens;
    assert_eq!(&text[tokens[1].span.range()], "TOTAL");
}

#[test]
fn a_literal_continued_without_end_is_refused_once() {
    let text = format!("       'a\n{}      -    'z'.", "      -    'b\n".repeat(600));
    let scan = scanned(&text, Format::Fixed);
    assert_eq!(scan.diagnostics.iter().map(|it| it.code).collect::<Vec<_>>(), [codes::BAD_LITERAL]);
    assert!(scan.tokens.last().unwrap().is("."));
}
