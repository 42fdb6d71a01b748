//! The `probe` of a check: the values that an answer itself singles out, to be tried as its data.
//!
//! No list of odd records can catch every sentinel that a learner might choose. But a sentinel is
//! written in the program, so its own literals can.

use std::collections::BTreeSet;

use super::compiled::CompiledAnswer;
use crate::cobol::source::{Token, TokenKind};

const MAX_VALUES: usize = 200;

/// What the answer's literals become in an item as wide as `probe`. Only what can be typed is given,
/// and for a probe of digits only digits.
pub fn values(answer: &CompiledAnswer, probe: &str) -> Vec<String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let width = probe.chars().count();
    let tokens = Vec::from_iter(answer.files.iter().flat_map(|file| &file.tokens));
    let singles = BTreeSet::from_iter(tokens.iter().flat_map(|token| stored_forms(token, width)));
    // A sentinel may be spread over two fields.
    let texts = tokens.iter().filter(|token| token.kind == TokenKind::Text);
    let texts = BTreeSet::from_iter(texts.map(|token| token.text.as_str()));
    let pairs = texts.iter().filter(|first| first.len() < width).flat_map(|first| {
        texts.iter().map(move |second| format!("{:width$.width$}", format!("{first}{second}")))
    });
    let can_be_typed = |value: &String| {
        !value.contains(char::is_control) && (is_digits(value) || !is_digits(probe))
    };
    singles.into_iter().chain(pairs).filter(can_be_typed).take(MAX_VALUES).collect()
}

/// A text may be padded or, after ALL, repeated. A number may be moved to text or to digits.
fn stored_forms(token: &Token, width: usize) -> Vec<String> {
    let repeated = |text: &str| text.chars().cycle().take(width).collect::<String>();
    let text = token.text.as_str();
    let padded = format!("{text:width$.width$}");
    match (token.kind, token.word()) {
        (TokenKind::Text, _) if !text.is_empty() => vec![padded, repeated(text)],
        (TokenKind::Number, _) if token.is_integer() => {
            vec![padded, format!("{:0>width$}", &text[text.len().saturating_sub(width)..])]
        }
        (_, "SPACE" | "SPACES") => vec![repeated(" ")],
        (_, "ZERO" | "ZEROS" | "ZEROES") => vec![repeated("0")],
        (_, "QUOTE" | "QUOTES") => vec![repeated("\"")],
        _ => Vec::new(),
    }
}
