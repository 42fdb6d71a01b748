//! The REPLACING phrase of COPY, and the REPLACE statement.

use std::borrow::Cow;

use smol_str::format_smolstr;

use super::codes;
use super::expansion::{Expansion, Outcome};
use super::rules::{Match, Part, Rule, Rules, spelling};
use super::token::{Kind, Spacing, Token};
use super::vocabulary::role;
use crate::cobol::diagnostic::Diagnostic;

/// Reads `a BY b …` and the period after it from the front of `rest`.
pub fn rules(rest: &mut &[Token], verb: &Token) -> Outcome<Vec<Rule>> {
    let mut rules = Vec::new();
    loop {
        let part = if take(rest, "LEADING") {
            Part::Leading
        } else if take(rest, "TRAILING") {
            Part::Trailing
        } else {
            Part::Whole
        };
        let place = rest.first().unwrap_or(verb).span;
        let mistake = |message: &str| {
            let help = "Write `==old text== BY ==new text==`, and end the statement with a period.";
            Box::new(Diagnostic::error(codes::BAD_COPY, place, message).help(help))
        };
        let mut from =
            operand(rest).ok_or_else(|| mistake("the text to replace is not complete"))?;
        from.retain(|token| token.kind != Kind::Comma);
        if from.is_empty() {
            return Err(mistake("the text to replace is empty"));
        }
        if !take(rest, "BY") {
            return Err(mistake("`BY` and the new text must follow this"));
        }
        let to = operand(rest).ok_or_else(|| mistake("the new text for this is not complete"))?;
        rules.push(Rule { part, from, to });
        if take(rest, ".") {
            return Ok(rules);
        }
    }
}

pub fn take(rest: &mut &[Token], word: &str) -> bool {
    let is_next = rest.first().is_some_and(|token| token.is(word));
    *rest = &rest[usize::from(is_next)..];
    is_next
}

/// Appends `tokens` to `output` as the rules change them.
pub fn apply(rules: &Rules, mut tokens: &[Token], output: &mut Expansion) -> Outcome<()> {
    let mut follows_replacement = false;
    while let Some(first) = tokens.first() {
        let Some(Match { rule, length }) = rules.find(tokens) else {
            output.put_back(first.clone())?;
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

fn replacement<'a>(rule: &'a Rule, matched: &Token) -> Cow<'a, [Token]> {
    if rule.part == Part::Whole {
        return rule.to.as_slice().into();
    }
    let (old, new) = (spelling(&rule.from).len(), spelling(&rule.to));
    let text = match rule.part {
        Part::Leading => format_smolstr!("{new}{}", &matched.text[old..]),
        _ => format_smolstr!("{}{new}", &matched.text[..matched.text.len() - old]),
    };
    vec![Token { kind: Kind::Word(role(&text)), text, ..*matched }].into()
}

/// Joins the last two tokens if they are parts of one word, as `:TAG:-NAME` leaves them.
fn join_word(output: &mut Expansion) -> Outcome<bool> {
    let is_part = |token: &Token| token.is_word() || token.kind == Kind::Number || token.is("-");
    let [.., before, last] = output.tokens.as_mut_slice() else { return Ok(false) };
    if !last.touches_previous() || !is_part(before) || !is_part(last) {
        return Ok(false);
    }
    before.text = format_smolstr!("{}{}", before.text, last.text);
    let is_number = before.text.parse::<i128>().is_ok();
    before.kind = if is_number { Kind::Number } else { Kind::Word(role(&before.text)) };
    before.span = before.span.to(last.span);
    let (length, span) = (before.text.len(), before.span);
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
    let first = tokens.first().filter(|first| first.kind != Kind::Period)?;
    let mut length = 1;
    while let Some(next) = tokens.get(length) {
        if next.is_any(&["OF", "IN"]) && first.is_word() {
            length += 2;
        } else if next.is("(") {
            let mut sentence = tokens[length..].iter().take_while(|it| it.kind != Kind::Period);
            length += sentence.position(|token| token.is(")"))? + 1;
        } else if next.touches_previous() && !next.is_any(&[".", "=="]) && next.kind != Kind::Comma
        {
            length += 1;
        } else {
            break;
        }
    }
    *rest = tokens.get(length..)?;
    Some(tokens[..length].to_vec())
}
