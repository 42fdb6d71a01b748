//! INSPECT, STRING, UNSTRING and comparing text.

use std::cmp::Ordering;

use super::Item;
use crate::cobol::data::inspect::PatternKind::{self, All, Characters, First, Leading, Trailing};
use crate::cobol::data::inspect::{self, InspectBounds, InspectPattern};
use crate::cobol::data::strings::{self, DelimiterBytes, Overflow};
use crate::cobol::data::{Alphabet, compare_text};
use crate::cobol::dialect::Dialect;

/// A kind, its text, the text of AFTER and that of BEFORE. An empty one is left out.
type Phrase = (PatternKind, &'static str, &'static str, &'static str);

fn pattern(&(kind, text, after, before): &Phrase) -> InspectPattern<'static> {
    let given = |text: &'static str| (!text.is_empty()).then_some(text.as_bytes());
    InspectPattern {
        kind,
        text: text.as_bytes(),
        bounds: InspectBounds { after: given(after), before: given(before) },
    }
}

#[test]
fn inspect_counts_what_it_would_replace() {
    let cases: [(&str, &[Phrase], &[usize], &str); 10] = [
        ("aaaaa", &[(All, "aa", "", "")], &[2], "1111a"),
        ("00100", &[(Leading, "0", "", "")], &[2], "11100"),
        ("a.bb.", &[(Leading, "b", ".", "")], &[2], "a.11."),
        ("a a  ", &[(Trailing, " ", "", "")], &[2], "a a11"),
        ("babab", &[(First, "a", "", "")], &[1], "b1bab"),
        (")a(b)c", &[(Characters, "", "(", ")")], &[1], ")a(1)c"),
        ("abc", &[(Characters, "", "?", ""), (All, "b", "", "?")], &[0, 1], "a2c"),
        ("aab", &[(All, "ab", "", "b")], &[0], "aab"),
        ("abab", &[(All, "ba", "", ""), (Characters, "", "", "")], &[1, 2], "2112"),
        ("abb", &[(All, "a", "", ""), (Leading, "b", "", "")], &[1, 0], "1bb"),
    ];
    for (subject, phrases, counts, replaced) in cases {
        let patterns: Vec<_> = phrases.iter().map(pattern).collect();
        let mut bytes = Vec::from(subject);
        let mut found = vec![0; patterns.len()];
        inspect::tally(&bytes, &patterns, &mut found);
        assert_eq!(found, counts, "{subject}");
        inspect::replace(&mut bytes, &patterns, &["1", "2"]);
        assert_eq!(bytes, replaced.as_bytes(), "{subject}");
    }
}

#[test]
fn converting_takes_the_first_mention_within_its_bounds() {
    let mut bytes = *b"abc.abc";
    inspect::Conversion::default().apply(
        &mut bytes,
        b"aba",
        b"XYZ",
        InspectBounds { before: Some(b"."), after: None },
    );
    assert_eq!(&bytes, b"XYc.abc");
}

#[test]
fn a_signed_number_is_inspected_as_digits_and_keeps_its_sign() {
    let mut item = Item::new("S999").holding("-121");
    inspect::without_sign(&item.shape, &mut item.bytes, Dialect::Standard, |digits| {
        inspect::Conversion::default().apply(digits, b"1", b"7", InspectBounds::default());
    });
    assert_eq!(item.text(), "72w");
}

#[test]
fn string_fills_its_receiver_and_then_overflows() {
    assert_eq!(strings::delimited(b"ab, c", b", "), b"ab");
    assert_eq!(strings::position_of(2, 5), Ok(1));
    assert_eq!([0, 6].map(|pointer| strings::position_of(pointer, 5)), [Err(Overflow); 2]);
}

#[test]
fn unstring_parts_at_the_nearest_delimiter() {
    let delimiters =
        [DelimiterBytes { text: b",", is_all: false }, DelimiterBytes { text: b" ", is_all: true }];
    let mut rest = &b"a   bc,,d"[..];
    for (text, delimiter) in [("a", " "), ("bc", ","), ("", ","), ("d", "")] {
        let piece = strings::next_piece(rest, &delimiters, 1);
        assert_eq!((piece.text, piece.delimiter), (text.as_bytes(), delimiter.as_bytes()));
        rest = &rest[piece.length..];
    }
    assert!(rest.is_empty());
    assert_eq!(strings::next_piece(b"abc", &[], 2).text, b"ab");
}

#[test]
fn text_is_compared_padded_and_in_the_alphabet_given() {
    assert_eq!(compare_text(b"a", b"a  ", None), Ordering::Equal);
    assert_eq!(compare_text(b"a", b"a\0", None), Ordering::Greater);
    assert_eq!(compare_text(b"9", b"A", None), Ordering::Less);
    assert_eq!(compare_text(b"9", b"A", Some(&Alphabet::ebcdic())), Ordering::Greater);
    let also = Alphabet::from_groups(&[b"xy".into()]);
    assert_eq!(compare_text(b"x", b"y", Some(&also)), Ordering::Equal);
}
