//! The last pass over the tokens, which does what only their context allows: it joins pictures
//! and numbers with a decimal comma, and drops commas and idle debugging lines.

use std::iter::Peekable;
use std::vec::IntoIter;

use smol_str::{SmolStr, format_smolstr};

use super::token::{Kind, Spacing, Token};
use super::vocabulary::Role;
use crate::cobol::span::{FileId, Span};

type Rest = Peekable<IntoIter<Token>>;

/// Takes out the tokens of debugging lines, unless the program turns those on, and gives their places.
pub(super) fn take_idle(tokens: &mut Vec<Token>) -> Vec<Span> {
    let is_mode = |pair: &[Token]| pair[0].is("DEBUGGING") && pair[1].is("MODE");
    if !tokens.iter().any(|token| token.is_debugging) || tokens.windows(2).any(is_mode) {
        return Vec::new();
    }
    tokens.extract_if(.., |token| token.is_debugging).map(|token| token.span).collect()
}

pub fn finish(mut tokens: Vec<Token>, file: FileId) -> Vec<Token> {
    // The procedure division seldom has anything to finish, and can stay where it is.
    let last = tokens
        .iter()
        .rposition(|token| token.kind == Kind::Comma || token.is_any(&["PIC", "PICTURE"]));
    let is_clear = |token: &Token| token.kind == Kind::Word(Role::Verb);
    let end = last.map_or(0, |last| {
        tokens[last..].iter().position(is_clear).map_or(tokens.len(), |verb| last + verb + 1)
    });
    let finished = finish_all(tokens[..end].to_vec());
    tokens.splice(..end, finished);
    let last = tokens.last().map_or(Span { file, start: 0, end: 0 }, |last| last.span);
    tokens.push(Token {
        kind: Kind::End,
        text: SmolStr::default(),
        span: Span { start: last.end, ..last },
        spacing: Spacing::NewLine,
        indent: 0,
        is_debugging: false,
    });
    tokens
}

fn finish_all(tokens: Vec<Token>) -> Vec<Token> {
    let mut output: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut rest = tokens.into_iter().peekable();
    let mut has_decimal_comma = false;
    // The programs that have begun and not ended; those inside another inherit its decimal comma.
    let mut depth = 0_usize;
    while let Some(token) = rest.next() {
        match token.kind {
            Kind::Comma => comma(token, has_decimal_comma, &mut rest, &mut output),
            Kind::Word(Role::Reserved | Role::Keyword) => {
                let follows_end = || output.last().is_some_and(|last| last.is("END"));
                match token.text.as_str() {
                    "DECIMAL-POINT" => has_decimal_comma = true,
                    "PROGRAM-ID" | "FUNCTION-ID" => depth += 1,
                    "PROGRAM" | "FUNCTION" if follows_end() => {
                        depth = depth.saturating_sub(1);
                        has_decimal_comma &= depth > 0;
                    }
                    _ => {}
                }
                let starts_picture = token.is_any(&["PIC", "PICTURE"]);
                output.push(token);
                if starts_picture {
                    output.extend(rest.next_if(|next| next.is("IS")));
                    picture(&mut rest, &mut output);
                }
            }
            _ => output.push(token),
        }
    }
    output
}

fn comma(comma: Token, is_decimal: bool, rest: &mut Rest, output: &mut Vec<Token>) {
    let Some(fraction) = rest.next_if(|next| is_decimal && next.is_integer()) else {
        if let Some(next) = rest.peek_mut() {
            next.spacing = if comma.starts_line() { Spacing::NewLine } else { Spacing::Separator };
        }
        return;
    };
    let is_whole_part = |last: &mut Token| {
        let is_whole = last.kind == Kind::Number && !last.text.contains('.');
        comma.touches_previous() && (is_whole || last.is_any(&["+", "-"]))
    };
    let whole = output.pop_if(is_whole_part).unwrap_or(Token { text: SmolStr::default(), ..comma });
    let text = format_smolstr!("{}.{}", whole.text, fraction.text);
    output.push(Token { kind: Kind::Number, text, span: whole.span.to(fraction.span), ..whole });
}

fn picture(rest: &mut Rest, output: &mut Vec<Token>) {
    let is_part = |token: &Token| match token.kind {
        Kind::Word(role) => role == Role::Name,
        Kind::Number | Kind::Period | Kind::Comma | Kind::Symbol => true,
        _ => false,
    };
    let start = output.len();
    output.extend(rest.next_if(is_part));
    while let Some(last) = output[start..].last() {
        // Blanks around a repeat count are a common slip, and harmless.
        let is_open = last.is("(");
        let joins = |next: &Token| next.touches_previous() || is_open || next.is_any(&["(", ")"]);
        let Some(next) = rest.next_if(|next| is_part(next) && joins(next)) else { break };
        output.push(next);
    }
    let period = output.pop_if(|last| last.kind == Kind::Period);
    if period.is_none() {
        output.pop_if(|last| last.kind == Kind::Comma);
    }
    if let parts @ [first, ..] = &output[start..] {
        let text = parts.iter().map(|part| part.text.as_str()).collect();
        let span = parts.iter().fold(first.span, |span, part| span.to(part.span));
        output[start] = Token { kind: Kind::Picture, text, span, ..*first };
        output.truncate(start + 1);
    }
    output.extend(period);
}
