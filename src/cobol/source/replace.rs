//! The REPLACING phrase of COPY, and the REPLACE statement.

use smol_str::format_smolstr;

use super::codes;
use super::token::{Kind, Spacing, Token};
use super::vocabulary::role;
use crate::cobol::diagnostic::Diagnostic;

/// The most tokens that a program may have, with its copybooks and replacements.
pub const MAX_TOKENS: usize = 4_000_000;

#[derive(Clone)]
pub struct Rule {
    part: Part,
    from: Vec<Token>,
    to: Vec<Token>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Whole,
    Leading,
    Trailing,
}

/// Reads `a BY b …` and the period after it from the front of `rest`.
pub fn rules(rest: &mut &[Token], verb: &Token) -> Result<Vec<Rule>, Box<Diagnostic>> {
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

/// Appends `tokens` to `output` as the rules change them, stopping once past `MAX_TOKENS`.
pub fn apply(rules: &[Rule], mut tokens: &[Token], output: &mut Vec<Token>) {
    let mut follows_replacement = false;
    while let Some(first) = tokens.first().filter(|_| output.len() <= MAX_TOKENS) {
        let Some((rule, length)) =
            rules.iter().find_map(|rule| Some((rule, rule.matches(tokens)?)))
        else {
            output.push(first.clone());
            follows_replacement = follows_replacement && join_word(output);
            tokens = &tokens[1..];
            continue;
        };
        let span = first.span.to(tokens[length - 1].span);
        for (index, token) in rule.replacement(first).into_iter().enumerate() {
            let spacing = match token.spacing {
                _ if index == 0 => first.spacing,
                Spacing::NewLine => Spacing::Blank,
                spacing => spacing,
            };
            output.push(Token { kind: token.kind, text: token.text, span, spacing, ..*first });
            while index == 0 && join_word(output) {}
        }
        follows_replacement = true;
        tokens = &tokens[length..];
    }
}

impl Rule {
    /// How many of the first tokens this rule replaces.
    fn matches(&self, tokens: &[Token]) -> Option<usize> {
        let (first, part) = (tokens.first()?, self.from.first()?);
        match self.part {
            Part::Leading => {
                (first.is_word() && first.text.starts_with(&spelling(&self.from))).then_some(1)
            }
            Part::Trailing => {
                (first.is_word() && first.text.ends_with(&spelling(&self.from))).then_some(1)
            }
            Part::Whole if first.text != part.text => None,
            Part::Whole => {
                let mut words =
                    tokens.iter().zip(1..).filter(|(token, _)| token.kind != Kind::Comma);
                self.from.iter().try_fold(0, |_, wanted| {
                    let (token, count) = words.next()?;
                    (token.kind == wanted.kind && token.text == wanted.text).then_some(count)
                })
            }
        }
    }

    fn replacement(&self, matched: &Token) -> Vec<Token> {
        let (old, new) = (spelling(&self.from).len(), spelling(&self.to));
        let text = match self.part {
            Part::Whole => return self.to.clone(),
            Part::Leading => format_smolstr!("{new}{}", &matched.text[old..]),
            Part::Trailing => format_smolstr!("{}{new}", &matched.text[..matched.text.len() - old]),
        };
        vec![Token { kind: Kind::Word(role(&text)), text, ..*matched }]
    }
}

fn spelling(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// Joins the last two tokens if they are parts of one word, as `:TAG:-NAME` leaves them.
fn join_word(tokens: &mut Vec<Token>) -> bool {
    let is_part = |token: &Token| token.is_word() || token.kind == Kind::Number || token.is("-");
    let [.., before, last] = tokens.as_mut_slice() else { return false };
    if !last.touches_previous() || !is_part(before) || !is_part(last) {
        return false;
    }
    before.text = format_smolstr!("{}{}", before.text, last.text);
    let is_number = before.text.parse::<i128>().is_ok();
    before.kind = if is_number { Kind::Number } else { Kind::Word(role(&before.text)) };
    before.span = before.span.to(last.span);
    tokens.pop();
    true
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
            length += tokens[length..].iter().position(|token| token.is(")"))? + 1;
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
