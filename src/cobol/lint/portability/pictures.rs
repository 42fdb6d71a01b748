//! `unportable-picture`: a picture with a blank in it, or with its symbols in an order that the
//! standard does not allow.

use super::finding::Finding;
use super::subject::Subject;
use crate::cobol::source::{Token, TokenKind};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let tokens = subject.declaring_words().iter().map(|word| word.token);
    let pictures = tokens.filter(|token| token.kind == TokenKind::Picture);
    pictures
        .filter_map(|picture| blank(subject, picture).or_else(|| order(subject, picture)))
        .collect()
}

fn blank(subject: &Subject, picture: &Token) -> Option<Finding> {
    let written = subject.spelling(picture.span);
    let joined: String = written.split_whitespace().collect();
    // The text differs if a continuation line or REPLACING has a part in it.
    (joined != written && joined.eq_ignore_ascii_case(&picture.text)).then(|| {
        Finding::invalid(picture.span, "a blank inside a picture")
            .help(format!("A blank ends the picture. Write `{joined}`."))
            .fix(picture.span, joined)
    })
}

fn order(subject: &Subject, picture: &Token) -> Option<Finding> {
    let symbols = without_counts(&picture.text.to_ascii_uppercase());
    let signs: Vec<_> = symbols.match_indices(['+', '-']).map(|(offset, _)| offset).collect();
    let is_inner = |offset: usize, length: usize| offset > 0 && offset + length < symbols.len();
    let word_sign = symbols.find("CR").or(symbols.find("DB"));
    let help = if symbols.split_once("$$").is_some_and(|(_, rest)| rest.contains('Z')) {
        "A floating `$` already blanks leading zeros, so `Z` cannot follow it. Use `$$$9` or `$ZZ9`."
    } else if matches!(signs[..], [only] if is_inner(only, 1)) {
        "A sign is the very first or the very last symbol, as in `-$ZZ9` or `$ZZ9-`."
    } else if word_sign.is_some_and(|offset| is_inner(offset, 2)) {
        "`CR` or `DB` is the very last symbol."
    } else {
        return None;
    };
    let what = format!("the picture `{}`", subject.spelling(picture.span));
    Some(Finding::invalid(picture.span, what).help(help))
}

/// `$(5)9(1)` as `$$9`: enough to tell one symbol from several.
fn without_counts(picture: &str) -> String {
    let mut symbols = String::new();
    for piece in picture.split(')') {
        let (plain, count) = piece.split_once('(').unwrap_or((piece, "1"));
        symbols.push_str(plain);
        symbols.extend(plain.chars().last().filter(|_| count.parse() != Ok(1)));
    }
    symbols
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{data, rule};

    #[test]
    fn a_blank_ends_a_picture() {
        rule("unportable-picture").assert(
            Invalid,
            |picture| data(&format!("01 x pic {picture}.")),
            &["x (18)", "x( 18)", "9(3)v9 (2)"],
        );
        rule("unportable-picture").assert(
            Quiet,
            |picture| data(&format!("01 x pic {picture}.")),
            &["x(18) "],
        );
    }

    #[test]
    fn symbols_have_an_order() {
        rule("unportable-picture").assert(
            Invalid,
            |picture| data(&format!("01 x pic {picture}.")),
            &["$$zz9", "$(2)zz9", "$-zz9", "99-b", "99crb"],
        );
        rule("unportable-picture").assert(
            Quiet,
            |picture| data(&format!("01 x pic {picture}.")),
            &["-$$9", "$--9", "$-(3)9", "$zz9.99-", "9(3)cr", "+9(1)"],
        );
    }
}
