//! Words, numbers, literals, separators and pictures.

use super::{expanded, scanned, words};
use crate::cobol::source::{Format, Spacing, TokenClass, TokenKind, highlight_line};

fn kinds(text: &str) -> Vec<TokenKind> {
    scanned(text, Format::Free).tokens.iter().map(|token| token.kind).collect()
}

#[test]
fn words_are_in_upper_case_and_literals_as_written() {
    assert_eq!(words("Display \"Hello\" net-pay", Format::Free), "DISPLAY [Hello] NET-PAY");
}

#[test]
fn a_word_may_start_with_digits() {
    assert_eq!(words("100-START 2ND", Format::Free), "100-START 2ND");
}

#[test]
fn a_word_does_not_end_with_a_hyphen() {
    assert_eq!(words("A- B", Format::Free), "A - B");
}

#[test]
fn a_point_belongs_to_a_number_only_before_a_digit() {
    assert_eq!(words("1.5 .5 -2.5E+3 7.", Format::Free), "1.5 .5 -2.5E+3 7 .");
}

#[test]
fn a_sign_that_touches_an_operand_is_an_operator() {
    assert_eq!(words("A+1 (B)-2 C -3", Format::Free), "A + 1 ( B ) - 2 C -3");
}

#[test]
fn operators_of_two_characters_are_one_token() {
    assert_eq!(words("A**B<=C>=D<>E", Format::Free), "A ** B <= C >= D <> E");
}

#[test]
fn commas_and_semicolons_are_separators() {
    let tokens = scanned("A, B; C D(E", Format::Free).tokens;
    let spacings: Vec<_> = tokens.iter().map(|token| token.spacing).collect();
    let expected = [
        Spacing::NewLine,
        Spacing::Separator,
        Spacing::Separator,
        Spacing::Blank,
        Spacing::Touching,
        Spacing::Touching,
    ];
    assert_eq!(spacings, expected);
}

#[test]
fn a_doubled_quote_in_a_literal_stands_for_one() {
    assert_eq!(words("\"a\"\"b\" 'c''d' \"e''f\" \"\"", Format::Free), "[a\"b] [c'd] [e''f] []");
}

#[test]
fn a_letter_before_a_quote_gives_the_kind_of_literal() {
    assert_eq!(kinds("X'41' @41@ N'a'"), [TokenKind::Hex, TokenKind::Hex, TokenKind::Text]);
    assert_eq!(words("Z'a'", Format::Free), "[a\0]");
}

#[test]
fn an_item_called_x_may_touch_two_literals() {
    assert_eq!(words("\"a\"X\"b\"", Format::Free), "[a] X [b]");
}

#[test]
fn a_tab_in_a_literal_is_blanks_up_to_the_next_stop() {
    assert_eq!(words("\"ab\tc\"", Format::Free), "[ab     c]");
}

#[test]
fn a_broken_literal_is_still_one_token() {
    assert_eq!(kinds("“a b” 'c d."), [TokenKind::CurlyQuoted, TokenKind::Unclosed]);
}

#[test]
fn a_token_has_the_span_of_its_spelling() {
    let text = "move 'é'\n  to Näme";
    let tokens = scanned(text, Format::Free).tokens;
    let spellings: Vec<_> = tokens.iter().map(|token| &text[token.span.range()]).collect();
    assert_eq!(spellings, ["move", "'é'", "to", "Näme"]);
}

#[test]
fn a_picture_is_one_token_without_its_final_period() {
    assert_eq!(expanded("PIC $$,$$9.99CR.", &[]), "PIC $$,$$9.99CR .");
    assert_eq!(expanded("PICTURE IS S9(3)V99, COMP", &[]), "PICTURE IS S9(3)V99 COMP");
}

#[test]
fn a_picture_may_end_with_a_point_before_the_period() {
    assert_eq!(expanded("PIC 99..", &[]), "PIC 99. .");
}

#[test]
fn blanks_around_a_repeat_count_are_forgiven() {
    assert_eq!(expanded("PIC X ( 10 ).", &[]), "PIC X(10) .");
}

#[test]
fn a_comma_is_a_decimal_point_only_when_the_program_says_so() {
    assert_eq!(expanded("1,5", &[]), "1 5");
    assert_eq!(expanded("DECIMAL-POINT IS COMMA 1,5 1, 5", &[]), "DECIMAL-POINT IS COMMA 1.5 1 5");
}

#[test]
fn a_decimal_comma_ends_with_its_outermost_program() {
    let text = "PROGRAM-ID A DECIMAL-POINT PROGRAM-ID B END PROGRAM B 1,5 END PROGRAM A 2,5";
    assert!(expanded(text, &[]).ends_with("B 1.5 END PROGRAM A 2 5"));
}

#[test]
fn a_picture_is_coloured_as_a_whole() {
    let line = "000100 01 A PIC 9(3).99. *> pay";
    let colours = highlight_line(line, Format::Fixed);
    let coloured: Vec<_> = colours.into_iter().map(|it| (&line[it.range], it.class)).collect();
    let expected = [
        ("000100", TokenClass::Margin),
        ("01", TokenClass::Number),
        ("A", TokenClass::Name),
        ("PIC", TokenClass::Keyword),
        ("9(3).99", TokenClass::Picture),
        (".", TokenClass::Punctuation),
        ("*> pay", TokenClass::Comment),
    ];
    assert_eq!(coloured, expected);
}
