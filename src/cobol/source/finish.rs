//! The last pass over the tokens, for what the lexer cannot do without context: it joins pictures
//! and numbers with a decimal comma, and drops other commas and inactive debugging lines.
//!
//! It runs after COPY and REPLACE, because those may bring in the DECIMAL-POINT clause or change
//! part of a picture.

use std::iter::Peekable;
use std::vec::IntoIter;

use smol_str::{SmolStr, format_smolstr};

use super::token::{Spacing, Token, TokenKind};
use super::vocabulary::WordRole;
use crate::cobol::span::{FileId, Span};

type RemainingTokens = Peekable<IntoIter<Token>>;

/// Takes out the tokens of debugging lines and gives their spans, unless any program in the text
/// says WITH DEBUGGING MODE.
pub(super) fn take_inactive_debugging_lines(tokens: &mut Vec<Token>) -> Vec<Span> {
    let is_mode = |pair: &[Token]| pair[0].is("DEBUGGING") && pair[1].is("MODE");
    if !tokens.iter().any(|token| token.is_debugging) || tokens.windows(2).any(is_mode) {
        return Vec::new();
    }
    tokens.extract_if(.., |token| token.is_debugging).map(|token| token.span).collect()
}

/// Makes the tokens of `file` ready for the parser, and ends them with `TokenKind::End`.
pub fn finish(mut tokens: Vec<Token>, file: FileId) -> Vec<Token> {
    // Only the tokens up to the first verb after the last comma or picture are gone through. That
    // spares most of the procedure division from being copied.
    let last = tokens
        .iter()
        .rposition(|token| token.kind == TokenKind::Comma || token.is_any(&["PIC", "PICTURE"]));
    let is_verb = |token: &Token| token.kind == TokenKind::Word(WordRole::Verb);
    let end = last.map_or(0, |last| {
        tokens[last..].iter().position(is_verb).map_or(tokens.len(), |verb| last + verb + 1)
    });
    let finished = finish_all(tokens[..end].to_vec());
    tokens.splice(..end, finished);
    let last = tokens.last().map_or(Span { file, start: 0, end: 0 }, |last| last.span);
    tokens.push(Token {
        kind: TokenKind::End,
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
            TokenKind::Comma => match rest.next_if(|next| has_decimal_comma && next.is_integer()) {
                Some(fraction) => join_decimal_comma(token, &fraction, &mut output),
                None => drop_comma(&token, &mut rest),
            },
            TokenKind::Word(WordRole::Reserved | WordRole::Keyword) => {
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
                    join_picture(&mut rest, &mut output);
                }
            }
            _ => output.push(token),
        }
    }
    output
}

/// A comma that is only a separator lives on in the spacing of the next token.
fn drop_comma(comma: &Token, rest: &mut RemainingTokens) {
    if let Some(next) = rest.peek_mut() {
        next.spacing = if comma.starts_line() { Spacing::NewLine } else { Spacing::Separator };
    }
}

/// Makes the number `1.5` of `1,5`. Any whole part or sign is the last token of the output.
fn join_decimal_comma(comma: Token, fraction: &Token, output: &mut Vec<Token>) {
    let is_whole_part = |last: &mut Token| {
        let is_whole = last.kind == TokenKind::Number && !last.text.contains('.');
        comma.touches_previous() && (is_whole || last.is_any(&["+", "-"]))
    };
    let whole = output.pop_if(is_whole_part).unwrap_or(Token { text: SmolStr::default(), ..comma });
    let text = format_smolstr!("{}.{}", whole.text, fraction.text);
    output.push(Token {
        kind: TokenKind::Number,
        text,
        span: whole.span.to(fraction.span),
        ..whole
    });
}

/// Makes one token of the picture that comes next. A final period or comma is not part of it.
fn join_picture(rest: &mut RemainingTokens, output: &mut Vec<Token>) {
    let is_part = |token: &Token| match token.kind {
        TokenKind::Word(role) => role == WordRole::Name,
        TokenKind::Number | TokenKind::Period | TokenKind::Comma | TokenKind::Symbol => true,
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
    let period = output.pop_if(|last| last.kind == TokenKind::Period);
    if period.is_none() {
        output.pop_if(|last| last.kind == TokenKind::Comma);
    }
    if let parts @ [first, ..] = &output[start..] {
        let text = parts.iter().map(|part| part.text.as_str()).collect();
        let span = parts.iter().fold(first.span, |span, part| span.to(part.span));
        output[start] = Token { kind: TokenKind::Picture, text, span, ..*first };
        output.truncate(start + 1);
    }
    output.extend(period);
}
