//! The REPLACE statement, and the matching that it shares with COPY.

use super::{codes_of, expanded, preprocessed, shown};
use crate::cobol::source::codes;

#[test]
fn replace_holds_until_it_is_turned_off() {
    assert_eq!(expanded("A REPLACE ==A== BY ==B==. A REPLACE OFF. A", &[]), "A B A");
}

#[test]
fn a_new_replace_ends_the_one_before() {
    assert_eq!(expanded("REPLACE ==A== BY ==X==. REPLACE ==B== BY ==Y==. A B", &[]), "A Y");
}

#[test]
fn replace_also_adds_rules_until_last_off() {
    assert_eq!(
        expanded(
            "REPLACE ==A== BY ==X== ==B== BY ==X==. REPLACE ALSO ==B== BY ==Y==. A B REPLACE LAST OFF. A B",
            &[]
        ),
        "X Y X X"
    );
}

#[test]
fn the_first_rule_that_matches_wins() {
    assert_eq!(expanded("REPLACE ==A== BY ==X== ==A B== BY ==Y==. A B", &[]), "X B");
    assert_eq!(expanded("REPLACE ==A B== BY ==Y== ==A== BY ==X==. A B A", &[]), "Y X");
}

#[test]
fn new_text_is_not_replaced_again() {
    assert_eq!(expanded("REPLACE ==A== BY ==B== ==B== BY ==A==. A B", &[]), "B A");
}

#[test]
fn separators_line_ends_and_letter_case_do_not_affect_a_match() {
    assert_eq!(expanded("REPLACE ==A B C== BY ==X==. a, b;\n c", &[]), "X");
}

#[test]
fn text_may_be_replaced_by_nothing() {
    assert_eq!(expanded("REPLACE ==B== BY ====. A B C", &[]), "A C");
}

#[test]
fn leading_and_trailing_replace_part_of_a_word() {
    assert_eq!(
        expanded(
            "REPLACE LEADING ==IN== BY ==OUT== TRAILING ==-OLD== BY ==-NEW==. IN-REC PAY-OLD PIN",
            &[]
        ),
        "OUT-REC PAY-NEW PIN"
    );
}

#[test]
fn replace_is_carried_out_after_copy() {
    assert_eq!(expanded("REPLACE ==A== BY ==B==. COPY a.", &[("a", "    A")]), "B");
}

#[test]
fn a_repeat_count_is_replaced_before_its_picture_is_joined() {
    assert_eq!(expanded("REPLACE ==N== BY ==12==. PIC X(N).", &[]), "PIC X(12) .");
}

#[test]
fn empty_text_to_replace_is_refused_and_the_rest_is_read() {
    let result = preprocessed("REPLACE ==== BY ==A==. B", &[]);
    assert_eq!(codes_of(&result), [codes::BAD_COPY]);
    assert_eq!(shown(&result.tokens), "B");
}
