//! Syntax colours for the editor and the lessons.
//!
//! A line is coloured without a look at any other, so that drawing costs the same in a file of any
//! size. Hence a keyword that the program uses as a name is still coloured as a keyword, and the
//! text after AUTHOR as code.

use std::ops::Range;

use smol_str::StrExt;

use super::columns::is_blank;
use super::format::Format;
use super::lexeme::{LexemeShape, Lexemes};
use super::line::{LineKind, LongLines, SourceLine};
use super::token::Spacing;
use super::vocabulary::{WordRole, role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenClass {
    Verb,
    Keyword,
    Name,
    Number,
    Text,
    Picture,
    Punctuation,
    Comment,
    Directive,
    /// Sequence numbers, the indicator, and whatever lies past column 72.
    Margin,
}

/// Some bytes of a line that have one colour.
#[derive(Debug)]
pub struct Highlight {
    pub range: Range<usize>,
    pub class: TokenClass,
}

/// The parts of a line, in order. The blanks between them have no class.
pub fn highlight_line(text: &str, format: Format) -> Vec<Highlight> {
    let line = SourceLine::read(text, 0, format, LongLines::Cut);
    let code = &text[line.code.clone()];
    let is_starred = format == Format::Free && code.trim_start_matches(is_blank).starts_with('*');
    if line.kind == LineKind::Comment || is_starred {
        return vec![Highlight { range: 0..text.len(), class: TokenClass::Comment }];
    }
    let margin = |range: Range<usize>| {
        text[range.clone()]
            .contains(|c| !is_blank(c))
            .then_some(Highlight { range, class: TokenClass::Margin })
    };
    let mut highlights = Vec::from_iter(margin(0..line.code.start));
    if line.kind == LineKind::Directive {
        highlights.push(Highlight { range: line.code.clone(), class: TokenClass::Directive });
    } else {
        let shift = |offset| offset + line.code.start;
        let classes = highlight_code(code).into_iter();
        highlights.extend(classes.map(|Highlight { range, class }| Highlight {
            range: shift(range.start)..shift(range.end),
            class,
        }));
    }
    highlights.extend(margin(line.code.end..text.len()));
    highlights
}

fn highlight_code(code: &str) -> Vec<Highlight> {
    let mut highlights: Vec<Highlight> = Vec::new();
    let mut awaits_picture = false;
    for lexeme in Lexemes::new(code) {
        let word = code[lexeme.range.clone()].to_ascii_uppercase_smolstr();
        let is_last = code[lexeme.range.end..].chars().next().is_none_or(is_blank);
        let ends_picture = lexeme.shape == LexemeShape::Comment
            || (lexeme.shape == LexemeShape::Period && is_last);
        if let Some(Highlight { range, class: TokenClass::Picture }) = highlights.last_mut()
            && lexeme.spacing == Spacing::Touching
            && !ends_picture
        {
            range.end = lexeme.range.end;
            continue;
        }
        let class = match lexeme.shape {
            _ if awaits_picture && word != "IS" && !ends_picture => TokenClass::Picture,
            LexemeShape::Word => match role(&word) {
                WordRole::Name => TokenClass::Name,
                WordRole::Verb | WordRole::RareVerb => TokenClass::Verb,
                WordRole::Keyword | WordRole::Reserved => TokenClass::Keyword,
            },
            LexemeShape::Number => TokenClass::Number,
            LexemeShape::Quoted
            | LexemeShape::Unclosed
            | LexemeShape::CurlyQuoted
            | LexemeShape::AtHex => TokenClass::Text,
            LexemeShape::Period | LexemeShape::Comma | LexemeShape::Symbol => {
                TokenClass::Punctuation
            }
            LexemeShape::Comment => TokenClass::Comment,
        };
        awaits_picture = matches!(&*word, "PIC" | "PICTURE") || (awaits_picture && word == "IS");
        highlights.push(Highlight { range: lexeme.range, class });
    }
    highlights
}
