//! Parsing and applying the rules of COPY's REPLACING phrase and of the REPLACE statement.
//!
//! The text is read once from left to right, so what a rule puts in is never replaced again by the
//! same statement.

use std::borrow::Cow;

use smol_str::format_smolstr;

use super::codes;
use super::expansion::{Expansion, PreprocessResult};
use super::rule_set::{MatchKind, ReplacementRule, RuleMatch, RuleSet, spelling};
use super::token::{Spacing, Token, TokenKind};
use super::vocabulary::role;
use crate::cobol::diagnostic::Diagnostic;

/// Reads `a BY b …` and the period after it from the front of `rest`.
pub fn parse_rules(rest: &mut &[Token], verb: &Token) -> PreprocessResult<Vec<ReplacementRule>> {
    let mut rules = Vec::new();
    loop {
        let kind = if take(rest, "LEADING") {
            MatchKind::Leading
        } else if take(rest, "TRAILING") {
            MatchKind::Trailing
        } else {
            MatchKind::Whole
        };
        let place = rest.first().unwrap_or(verb).span;
        let mistake = |message: &str| {
            let help = "Write `==old text== BY ==new text==`, and end the statement with a period.";
            Box::new(Diagnostic::error(codes::BAD_COPY, place, message).help(help))
        };
        let mut from =
            operand(rest).ok_or_else(|| mistake("the text to replace is not complete"))?;
        from.retain(|token| token.kind != TokenKind::Comma);
        if from.is_empty() {
            return Err(mistake("the text to replace is empty"));
        }
        if !take(rest, "BY") {
            return Err(mistake("`BY` and the new text must follow this"));
        }
        let to = operand(rest).ok_or_else(|| mistake("the new text for this is not complete"))?;
        rules.push(ReplacementRule { kind, from, to });
        if take(rest, ".") {
            return Ok(rules);
        }
    }
}

/// Takes `word` from the front of `rest`, if it is there.
pub fn take(rest: &mut &[Token], word: &str) -> bool {
    let is_next = rest.first().is_some_and(|token| token.is(word));
    *rest = &rest[usize::from(is_next)..];
    is_next
}

/// Appends `tokens` to `output` as the rules change them.
pub fn apply(
    rules: &RuleSet,
    mut tokens: &[Token],
    output: &mut Expansion,
) -> PreprocessResult<()> {
    let mut follows_replacement = false;
    while let Some(first) = tokens.first() {
        let Some(RuleMatch { rule, length }) = rules.find(tokens) else {
            output.add_counted(first.clone())?;
            follows_replacement = follows_replacement && join_word(output)?;
            tokens = &tokens[1..];
            continue;
        };
        let span = first.span.to(tokens[length - 1].span);
        for (index, token) in replacement(rule, first).iter().enumerate() {
            let spacing = match token.spacing {
                _ if index == 0 => first.spacing,
                Spacing::NewLine => Spacing::Blank,
                spacing => spacing,
            };
            let text = token.text.clone();
            output.add(Token { kind: token.kind, text, span, spacing, ..*first })?;
            while index == 0 && join_word(output)? {}
        }
        follows_replacement = true;
        tokens = &tokens[length..];
    }
    Ok(())
}

/// The tokens that a rule puts in, where its match starts with `matched`.
fn replacement<'a>(rule: &'a ReplacementRule, matched: &Token) -> Cow<'a, [Token]> {
    let word = &matched.text;
    let old_length = || spelling(&rule.from).len();
    let text = match rule.kind {
        MatchKind::Whole => return rule.to.as_slice().into(),
        MatchKind::Leading => format_smolstr!("{}{}", spelling(&rule.to), &word[old_length()..]),
        MatchKind::Trailing => {
            format_smolstr!("{}{}", &word[..word.len() - old_length()], spelling(&rule.to))
        }
    };
    vec![Token { kind: TokenKind::Word(role(&text)), text, ..*matched }].into()
}

/// Joins the last two tokens if they are parts of one word, as the replacement of the tag in
/// `:TAG:-NAME` leaves them. Tells whether it did.
fn join_word(output: &mut Expansion) -> PreprocessResult<bool> {
    let is_part =
        |token: &Token| token.is_word() || token.kind == TokenKind::Number || token.is("-");
    let [.., before, last] = output.tokens.as_mut_slice() else { return Ok(false) };
    if !last.touches_previous() || !is_part(before) || !is_part(last) {
        return Ok(false);
    }
    before.text = format_smolstr!("{}{}", before.text, last.text);
    let is_number = before.text.parse::<i128>().is_ok();
    before.kind = if is_number { TokenKind::Number } else { TokenKind::Word(role(&before.text)) };
    before.span = before.span.to(last.span);
    let length = before.text.len();
    let span = before.span;
    output.tokens.pop();
    output.count(length, span).map(|()| true)
}

/// Pseudo-text, a literal, or a word with its qualifiers and subscripts.
fn operand(rest: &mut &[Token]) -> Option<Vec<Token>> {
    let tokens = *rest;
    if take(rest, "==") {
        let length = rest.iter().position(|token| token.is("=="))?;
        *rest = &rest[length + 1..];
        return Some(tokens[1..=length].to_vec());
    }
    let first = tokens.first().filter(|first| first.kind != TokenKind::Period)?;
    let mut length = 1;
    while let Some(next) = tokens.get(length) {
        if next.is_any(&["OF", "IN"]) && first.is_word() {
            length += 2;
        } else if next.is("(") {
            let mut sentence =
                tokens[length..].iter().take_while(|it| it.kind != TokenKind::Period);
            length += sentence.position(|token| token.is(")"))? + 1;
        } else if next.touches_previous()
            && !next.is_any(&[".", "=="])
            && next.kind != TokenKind::Comma
        {
            length += 1;
        } else {
            break;
        }
    }
    *rest = tokens.get(length..)?;
    Some(tokens[..length].to_vec())
}
