//! A file as rows that belong to no format: continuation lines joined, and margins taken off.

use std::ops::Range;

use super::structure;
use crate::cobol::source::{
    self, Format, Joined, Kind, Lexeme, Lexemes, Line, LineKind, Shape, Token,
};
use crate::cobol::span::FileId;
use crate::cobol::syntax::Parsed;

/// Pictures are aligned no further right than this many columns from area A.
const FURTHEST_PICTURE: usize = 36;

pub const STEP: usize = 4;

pub struct Row<'a> {
    pub content: Content<'a>,
    /// The line as it was, and its format.
    pub original: (&'a str, Format),
    /// Columns 1 to 6, and from 73 on.
    pub sequence: &'a str,
    pub label: &'a str,
}

pub enum Content<'a> {
    Blank,
    Comment(&'a str),
    Directive(&'a str),
    /// AUTHOR and its kin.
    CommentEntry {
        depth: usize,
        text: &'a str,
    },
    Code(Code),
}

pub struct Code {
    pub depth: usize,
    pub text: String,
    pub is_debugging: bool,
    /// Set on the first line of a data entry: where in `text` the picture clause starts, if there.
    entry: Option<Option<usize>>,
    starts_section: bool,
}

pub fn rows<'a>(text: &'a str, parsed: &Parsed) -> Vec<Row<'a>> {
    let scan = source::scan(text, FileId::MAIN, parsed.format, parsed.long_lines);
    let lines = source::lines(text, parsed.format, parsed.long_lines);
    let depths = structure::depths(&scan.tokens, &parsed.programs);
    let (mut rows, mut is_joined, mut in_entry) = (Vec::new(), vec![false; lines.len()], false);
    for (number, line) in lines.iter().enumerate() {
        let code = text[line.code.clone()].trim();
        let tokens = tokens_in(&scan.tokens, &line.code);
        let entries = &scan.comment_entries
            [scan.comment_entries.partition_point(|entry| entry.start < line.whole.start)..];
        let has_entry = entries.first().is_some_and(|entry| entry.start <= line.whole.end);
        let remark = || {
            text[line.code.start..if line.is_numbered { line.code.end } else { line.whole.end }]
                .trim_end()
        };
        let content = match line.kind {
            _ if is_joined[number] => continue,
            LineKind::Blank => Content::Blank,
            LineKind::Comment => Content::Comment(remark().strip_prefix('>').unwrap_or(remark())),
            LineKind::Directive => Content::Directive(code),
            _ if has_entry && tokens.is_empty() => {
                let depth = usize::from(in_entry && !source::starts_comment_entry(code));
                in_entry = true;
                Content::CommentEntry { depth, text: remark().trim_start() }
            }
            _ if tokens.is_empty() && code.starts_with('*') => {
                Content::Comment(&remark().trim_start()[1..])
            }
            _ => {
                let mut joined = Joined::new(text, line);
                let later =
                    lines.iter().enumerate().skip(number + 1).filter(|(_, line)| {
                        !matches!(line.kind, LineKind::Blank | LineKind::Comment)
                    });
                for (number, line) in
                    later.take_while(|(_, line)| line.kind == LineKind::Continuation)
                {
                    joined.append(text, line);
                    is_joined[number] = true;
                }
                in_entry = has_entry;
                Content::Code(Code::new(joined.text.trim(), line, &scan.tokens, tokens, &depths))
            }
        };
        let whole = &text[line.whole.clone()];
        let sequence = if line.is_numbered { whole.get(..6).unwrap_or(whole) } else { "" };
        rows.push(Row {
            content,
            original: (whole, line.format),
            sequence,
            label: text[line.code.end..line.whole.end].trim_end(),
        });
    }
    align_pictures(&mut rows);
    rows
}

/// The numbers of the tokens that start within some bytes.
fn tokens_in(tokens: &[Token], bytes: &Range<usize>) -> Range<usize> {
    let before = |offset| tokens.partition_point(|token| (token.span.start as usize) < offset);
    before(bytes.start)..before(bytes.end)
}

impl Code {
    fn new(text: &str, line: &Line, tokens: &[Token], own: Range<usize>, depths: &[usize]) -> Self {
        let mut code = Self {
            depth: depths[own.clone()].first().copied().unwrap_or(2),
            text: text.into(),
            is_debugging: line.kind == LineKind::Debugging,
            entry: None,
            starts_section: tokens[own.clone()]
                .iter()
                .any(|token| token.is_any(&["SECTION", "DIVISION"])),
        };
        let follows_period = own.start > 0 && tokens[own.start - 1].kind == Kind::Period;
        if let [first, second, ..] = &tokens[own]
            && follows_period
            && (first.is_integer() && first.text.len() <= 2 || first.is_any(&["FD", "SD", "RD"]))
            && second.is_word()
            && !code.starts_section
        {
            code.space_entry();
        }
        code
    }

    /// Puts the name four columns after the level, and finds the picture.
    fn space_entry(&mut self) {
        let Some((level, rest)) = self.text.split_once(' ') else { return };
        self.text = format!("{level:<3} {}", rest.trim_start());
        let is_picture = |lexeme: &Lexeme| {
            lexeme.shape == Shape::Word
                && ["PIC", "PICTURE"]
                    .iter()
                    .any(|word| self.text[lexeme.range.clone()].eq_ignore_ascii_case(word))
        };
        let picture = Lexemes::new(&self.text).find(is_picture).map(|lexeme| lexeme.range.start);
        self.entry = Some(picture.filter(|&at| self.text[..at].ends_with(' ')));
    }

    /// The text before the picture clause, and the clause with all that follows.
    fn halves(&self) -> Option<(&str, &str)> {
        let (name, clauses) = self.text.split_at(self.entry??);
        Some((name.trim_end(), clauses))
    }
}

fn align_pictures(rows: &mut [Row]) {
    let mut lines: Vec<_> = rows
        .iter_mut()
        .filter_map(
            |row| if let Content::Code(code) = &mut row.content { Some(code) } else { None },
        )
        .collect();
    for section in lines.chunk_by_mut(|_, next| !next.starts_section) {
        let end_of_name =
            |code: &&mut Code| Some(code.depth * STEP + code.halves()?.0.chars().count());
        let column = section
            .iter()
            .filter_map(end_of_name)
            .filter(|&end| end < FURTHEST_PICTURE)
            .max()
            .unwrap_or(0);
        for code in section {
            if let Some((name, clauses)) = code.halves() {
                code.text = format!(
                    "{name:<width$} {clauses}",
                    width = column.saturating_sub(code.depth * STEP)
                );
            }
        }
    }
}
