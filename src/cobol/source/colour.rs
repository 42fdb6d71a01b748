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

/// Byte ranges of `text`, in order. Blanks between them have no class.
pub fn colour_line(text: &str, format: Format) -> Vec<(Range<usize>, TokenClass)> {
    let line = SourceLine::read(text, 0, format, LongLines::Cut);
    let code = &text[line.code.clone()];
    let is_starred = format == Format::Free && code.trim_start_matches(is_blank).starts_with('*');
    if line.kind == LineKind::Comment || is_starred {
        return vec![(0..text.len(), TokenClass::Comment)];
    }
    let margin = |range: Range<usize>| {
        text[range.clone()].contains(|c| !is_blank(c)).then_some((range, TokenClass::Margin))
    };
    let mut colours = Vec::from_iter(margin(0..line.code.start));
    if line.kind == LineKind::Directive {
        colours.push((line.code.clone(), TokenClass::Directive));
    } else {
        let shift = |offset| offset + line.code.start;
        let classes = colour_code(code).into_iter();
        colours.extend(classes.map(|(range, class)| (shift(range.start)..shift(range.end), class)));
    }
    colours.extend(margin(line.code.end..text.len()));
    colours
}

fn colour_code(code: &str) -> Vec<(Range<usize>, TokenClass)> {
    let mut colours: Vec<(Range<usize>, TokenClass)> = Vec::new();
    let mut awaits_picture = false;
    for lexeme in Lexemes::new(code) {
        let word = code[lexeme.range.clone()].to_ascii_uppercase_smolstr();
        let is_last = code[lexeme.range.end..].chars().next().is_none_or(is_blank);
        let ends_picture = lexeme.shape == LexemeShape::Comment
            || (lexeme.shape == LexemeShape::Period && is_last);
        if let Some((range, TokenClass::Picture)) = colours.last_mut()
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
        colours.push((lexeme.range, class));
    }
    colours
}
