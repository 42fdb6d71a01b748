//! The functions of text.

use super::{FunctionError, FunctionResult, Invocation, from_count, needs};
use crate::cobol::data::picture::MAX_SIZE;
use crate::cobol::data::{ArithmeticError, Decimal};

/// CHAR, which like ORD counts from 1 in the program's collating sequence.
pub(super) fn character(call: &mut Invocation) -> FunctionResult<Vec<u8>> {
    let alphabet = call.context.alphabet;
    let last = alphabet.map_or(u8::MAX, |alphabet| alphabet.rank(alphabet.high_value()));
    let rank = (call.integer_in(0, 1..=i64::from(last) + 1)? - 1) as u8;
    Ok(vec![alphabet.and_then(|alphabet| alphabet.character(rank)).unwrap_or(rank)])
}

pub(super) fn ordinal(call: &mut Invocation) -> FunctionResult<Decimal> {
    let byte = call.text(0).first().copied().ok_or_else(|| needs("a character", "none"))?;
    let rank = call.context.alphabet.map_or(byte, |alphabet| alphabet.rank(byte));
    Ok(from_count(usize::from(rank) + 1))
}

pub(super) fn concatenate(call: &mut Invocation) -> FunctionResult<Vec<u8>> {
    let mut joined = Vec::new();
    (0..call.arguments.len()).try_for_each(|index| append(&call.text(index), &mut joined))?;
    Ok(joined)
}

pub(super) fn stored_length(call: &mut Invocation) -> FunctionResult<Decimal> {
    Ok(from_count(without_trailing_blanks(&call.text(0)).len()))
}

/// The word LEADING or TRAILING arrives as a second argument, in text.
pub(super) fn trim(call: &mut Invocation) -> FunctionResult<Vec<u8>> {
    let text = call.text(0);
    let trimmed = match &call.text(1).to_ascii_uppercase()[..] {
        b"" => without_leading_blanks(without_trailing_blanks(&text)),
        b"LEADING" => without_leading_blanks(&text),
        b"TRAILING" => without_trailing_blanks(&text),
        other => return Err(needs("LEADING or TRAILING", other.escape_ascii())),
    };
    Ok(trimmed.to_vec())
}

/// The arguments are the text, and then pairs of an old text and a new. At each position the first
/// pair that matches is used, and what it puts in is not searched again.
pub(super) fn substitute(
    call: &Invocation,
    are_same: fn(&[u8], &[u8]) -> bool,
) -> FunctionResult<Vec<u8>> {
    if call.arguments.len().is_multiple_of(2) {
        return Err(FunctionError("needs a new text after each old one".into()));
    }
    let pairs = (1..call.arguments.len()).step_by(2).map(|at| (call.text(at), call.text(at + 1)));
    let pairs: Vec<_> = pairs.filter(|(old, _)| !old.is_empty()).collect();
    let text = call.text(0);
    let mut rest = &text[..];
    let mut changed = Vec::with_capacity(rest.len());
    while !rest.is_empty() {
        let starts_with = |old: &[u8]| rest.get(..old.len()).is_some_and(|it| are_same(it, old));
        let found = pairs.iter().find(|(old, _)| starts_with(old));
        let (length, new) = found.map_or((1, &rest[..1]), |(old, new)| (old.len(), new));
        append(new, &mut changed)?;
        rest = &rest[length..];
    }
    Ok(changed)
}

fn append(text: &[u8], result: &mut Vec<u8>) -> FunctionResult<()> {
    if result.len() + text.len() > MAX_SIZE {
        return Err(ArithmeticError::TooLarge.into());
    }
    result.extend_from_slice(text);
    Ok(())
}

fn without_leading_blanks(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|&&byte| byte == b' ').count()..]
}

fn without_trailing_blanks(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
}
