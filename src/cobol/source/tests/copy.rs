//! The COPY statement.

use super::{codes_of, expanded, preprocessed, shown};
use crate::cobol::source::codes;
use crate::cobol::span::FileId;

#[test]
fn a_copybook_takes_the_place_of_the_statement_and_its_period() {
    assert_eq!(expanded("A COPY book. D", &[("book", "B C")]), "A B C D");
}

#[test]
fn a_copybook_is_named_by_a_literal_or_as_it_is_spelt() {
    assert_eq!(
        expanded("COPY \"a b\". COPY Pay.cpy.", &[("a b", "    A"), ("Pay.cpy", "    B")]),
        "A B"
    );
}

#[test]
fn a_library_is_named_after_of_or_in() {
    assert_eq!(expanded("COPY a OF lib. COPY a IN lib SUPPRESS.", &[("lib/a", "    A")]), "A A");
}

#[test]
fn a_copybook_may_have_another_format() {
    assert_eq!(expanded("COPY a.", &[("a", "000100* note\n000200 A")]), "A");
}

#[test]
fn copy_in_a_literal_or_a_comment_is_no_statement() {
    assert_eq!(expanded("\"COPY a.\" *> COPY a.", &[]), "[COPY a.]");
}

#[test]
fn a_copied_token_keeps_its_span_in_the_copybook() {
    let tokens = preprocessed("COPY a.", &[("a", " WORD")]).tokens;
    assert_ne!(tokens[0].span.file, FileId::MAIN);
    assert_eq!(tokens[0].span.range(), 1..5);
}

#[test]
fn replacing_changes_whole_words_only() {
    assert_eq!(expanded("COPY a REPLACING A BY Z.", &[("a", "A AB A-B \"A\"")]), "Z AB A-B [A]");
}

#[test]
fn replacing_applies_only_to_its_own_copybook() {
    assert_eq!(expanded("A COPY a REPLACING A BY Z. A COPY a.", &[("a", "    A")]), "A Z A A");
}

#[test]
fn replacing_reaches_the_copybooks_of_a_copybook() {
    assert_eq!(expanded("COPY a REPLACING B BY Z.", &[("a", "A COPY b."), ("b", "    B")]), "A Z");
}

#[test]
fn an_operand_of_replacing_may_be_qualified_and_subscripted() {
    assert_eq!(expanded("COPY a REPLACING A BY B OF C (1).", &[("a", "    A")]), "B OF C ( 1 )");
}

#[test]
fn a_tag_is_replaced_within_a_word() {
    assert_eq!(
        expanded("COPY a REPLACING ==:T:== BY ==PAY==.", &[("a", ":T:-RATE OLD-:T:")]),
        "PAY-RATE OLD-PAY"
    );
}

#[test]
fn a_copy_on_a_debugging_line_is_all_debugging_lines() {
    assert_eq!(expanded("A\n>>D COPY b.\nC", &[("b", "    B")]), "A C");
}

#[test]
fn an_entry_may_give_a_copied_record_its_own_name() {
    assert_eq!(expanded("X. 01 MINE COPY a.", &[("a", "01 THEIRS PIC X.")]), "X . 01 MINE PIC X .");
    assert_eq!(
        expanded("X. 01 MINE COPY a.", &[("a", "05 PART PIC X.")]),
        "X . 01 MINE . 05 PART PIC X ."
    );
}

#[test]
fn a_missing_copybook_is_reported_and_the_rest_is_read() {
    let result = preprocessed("A COPY none. B", &[]);
    assert_eq!(codes_of(&result), [codes::MISSING_COPYBOOK]);
    assert_eq!(shown(&result.tokens), "A B");
}

#[test]
fn copybooks_that_copy_each_other_are_refused() {
    let result = preprocessed("COPY a.", &[("a", "COPY b."), ("b", "COPY a.")]);
    assert_eq!(codes_of(&result), [codes::BAD_COPY]);
}
