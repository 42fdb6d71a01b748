//! A file as rows that are ready for their format: continuation lines joined, and margins taken off.

use std::ops::Range;

use super::cards::STEP;
use super::parts::{Parts, Prose, ProseKind};
use super::structure;
use crate::cobol::source::{
    self, Format, LAST_FIXED_COLUMN, Lexeme, LexemeShape, Lexemes, LineKind, LogicalLine,
    ScannedFile, Token, TokenKind, column_after, is_blank, without_tabs,
};
use crate::cobol::syntax::ast::Program;

/// Pictures are aligned no further right than this many columns from area A.
const FURTHEST_PICTURE: usize = 36;

pub const FORM_FEED: &str = "\u{C}";

pub struct Row<'a> {
    pub content: Content<'a>,
    /// The format in which it is to be written.
    pub format: Format,
    /// The line whose margins it keeps, since it stays in the same format.
    pub origin: Option<&'a Parts<'a>>,
}

pub enum Content<'a> {
    Verbatim(&'a str),
    /// Its mark, and its text.
    Comment(&'a str, &'a str),
    /// Text from a margin or a continued line, which becomes a comment.
    Note(&'a str),
    Directive(&'a str),
    /// AUTHOR and its kin.
    Entry {
        depth: usize,
        text: &'a str,
    },
    Code(Code),
}

pub struct Code {
    pub depth: usize,
    pub text: String,
    /// What follows the code on its line, with the blanks between.
    pub remark: String,
    pub remark_passes_margin: bool,
    pub is_debugging: bool,
    /// Set on the first line of a data entry: where in `text` the picture clause starts, if there.
    entry: Option<Option<usize>>,
    starts_section: bool,
}

/// Each line stays in its own format, unless `to` names one.
pub fn rows<'a>(
    text: &'a str,
    lines: &'a [Parts<'a>],
    scan: &'a ScannedFile,
    programs: &[Program],
    to: Option<Format>,
) -> Vec<Row<'a>> {
    let depths = structure::depths(&scan.tokens, programs);
    let mut builder = Builder { text, scan, depths, to, rows: Vec::new(), is_in_entry: false };
    let mut rest = lines;
    while !rest.is_empty() {
        let (group, later) = rest.split_at(builder.continued_length(rest));
        builder.group(group);
        rest = later;
    }
    align_pictures(&mut builder.rows);
    builder.rows
}

struct Builder<'a> {
    text: &'a str,
    scan: &'a ScannedFile,
    depths: Vec<usize>,
    to: Option<Format>,
    rows: Vec<Row<'a>>,
    /// The last line that was not a comment belongs to a comment entry.
    is_in_entry: bool,
}

impl<'a> Builder<'a> {
    fn has_code(&self, parts: &Parts) -> bool {
        !self.text[parts.line.code.clone()].chars().all(is_blank)
    }

    fn format_of(&self, parts: &Parts) -> Format {
        self.to.unwrap_or(parts.line.format)
    }

    fn push(&mut self, content: Content<'a>, parts: &Parts) {
        self.rows.push(Row { content, format: self.format_of(parts), origin: None });
    }

    /// How many lines the first takes, with those that continue it and any comments between them.
    fn continued_length(&self, lines: &[Parts]) -> usize {
        if !self.has_code(&lines[0]) {
            return 1;
        }
        let later = lines.iter().zip(1..).skip(1).map(|(parts, count)| (parts.line.kind, count));
        later
            .filter(|(kind, _)| !matches!(kind, LineKind::Blank | LineKind::Comment))
            .take_while(|&(kind, _)| kind == LineKind::Continuation)
            .last()
            .map_or(1, |(_, count)| count)
    }

    fn group(&mut self, group: &'a [Parts<'a>]) {
        let first = &group[0];
        let is_in_place = self.format_of(first) == first.line.format;
        if is_in_place && self.must_stay(group) {
            group.iter().for_each(|parts| self.push(Content::Verbatim(parts.whole), parts));
            return;
        }
        self.form_feeds(&first.whole[..first.whole.len() - first.whole.trim_start().len()], first);
        let mut notes: Vec<_> = [first.sequence, first.label]
            .into_iter()
            .filter_map(|margin| margin.note().filter(|_| !is_in_place))
            .collect();
        let content = match first.prose {
            _ if self.has_code(first) => Some(Content::Code(self.code(group, &mut notes))),
            Some(prose) => Some(self.prose(prose, first)),
            None if notes.is_empty() && !first.whole.contains(FORM_FEED) => {
                Some(Content::Verbatim(""))
            }
            None => None,
        };
        let (format, origin) = (self.format_of(first), is_in_place.then_some(first));
        self.rows.extend(content.map(|content| Row { content, format, origin }));
        notes.into_iter().for_each(|note| self.push(Content::Note(unmarked(note)), first));
        for (index, parts) in group.iter().enumerate() {
            if index > 0 && parts.line.kind != LineKind::Continuation {
                self.group(&group[index..=index]);
            } else if !parts.whole.trim().is_empty() {
                self.form_feeds(&parts.whole[parts.whole.trim_end().len()..], parts);
            }
        }
    }

    /// Whether lines are left as they are when their format does not change.
    fn must_stay(&self, group: &[Parts]) -> bool {
        let first = &group[0];
        let is_fixed = first.line.format == Format::Fixed;
        if self.has_code(first) {
            // Joined and broken afresh, these lines would have no place for what stands beside
            // them. Nor could they suit a compiler that counts its columns in bytes.
            let is_bare = |parts: &Parts| {
                parts.line.kind == LineKind::Continuation
                    && [parts.sequence.text, parts.label.text] == ["", ""]
            };
            let is_ascii = group.iter().all(|parts| parts.whole.is_ascii());
            let tokens = &self.scan.tokens[self.scan.tokens_in(&first.line.code)];
            return (is_fixed && group.len() > 1 && !(is_ascii && group[1..].iter().all(is_bare)))
                || tokens.iter().any(|token| token.kind == TokenKind::Unclosed);
        }
        match first.prose.map(|prose| (prose.kind, prose.text)) {
            Some((ProseKind::Entry, _)) => false,
            Some((ProseKind::Comment, _)) if first.line.starred_tag(self.text).is_some() => true,
            // Other compilers look for the mark of a comment in column 7 alone.
            Some((ProseKind::Comment, _)) if is_fixed && !first.line.is_numbered => {
                let (margin, rest) = first.whole.split_at(source::offset_of_column(first.whole, 7));
                !margin.contains('*') || rest.starts_with('*') || !first.label.text.is_empty()
            }
            Some((ProseKind::Directive, text)) => {
                source::directive_format(text).zip(self.to).is_none_or(|(named, to)| named == to)
            }
            _ => true,
        }
    }

    fn form_feeds(&mut self, blanks: &str, parts: &Parts) {
        blanks.matches(FORM_FEED).for_each(|_| self.push(Content::Verbatim(FORM_FEED), parts));
    }

    fn prose(&mut self, prose: Prose<'a>, parts: &Parts) -> Content<'a> {
        match prose.kind {
            ProseKind::Comment | ProseKind::Remark => {
                let text = prose.text.strip_prefix('>').unwrap_or(prose.text);
                let starts_page = self.text[..parts.line.code.start].ends_with('/');
                Content::Comment(if starts_page { "/" } else { "*" }, text)
            }
            ProseKind::Directive => Content::Directive(prose.text),
            ProseKind::Entry => {
                let goes_on = self.is_in_entry && !source::starts_comment_entry(prose.text);
                self.is_in_entry = true;
                Content::Entry { depth: usize::from(goes_on), text: prose.text }
            }
        }
    }

    /// The last line's remark stays beside the code, or else a note does. Others join the `notes`.
    fn code(&mut self, group: &'a [Parts<'a>], notes: &mut Vec<&'a str>) -> Code {
        let mut joined = LogicalLine::new(self.text, &group[0].line);
        let mut last = &group[0];
        for parts in group[1..].iter().filter(|parts| parts.line.kind == LineKind::Continuation) {
            joined.append(self.text, &parts.line);
            notes.extend(last.prose.map(|prose| prose.text));
            notes.extend([parts.sequence.note(), parts.label.note()].into_iter().flatten());
            last = parts;
        }
        let text = joined.without_tabs(0..joined.text.len());
        let own = self.scan.tokens_in(&group[0].line.code);
        let mut code = Code::new(text.trim(), &self.scan.tokens, own, &self.depths);
        code.is_debugging = group[0].line.kind == LineKind::Debugging;
        if let Some(prose) = last.prose {
            let column = column_after(&self.text[last.line.code.clone()], last.line.column);
            let remark = without_tabs(prose.text, column);
            code.remark_passes_margin = last.line.format == Format::Fixed
                && prose.kind == ProseKind::Remark
                && column_after(&remark, column) > LAST_FIXED_COLUMN + 1;
            code.remark = [&text[text.trim_end().len()..], &remark].concat();
        } else if let Some(note) = notes.pop() {
            code.remark = format!(" *> {}", unmarked(note));
        }
        self.is_in_entry = last.prose.is_some_and(|prose| prose.kind == ProseKind::Entry);
        code
    }
}

fn unmarked(note: &str) -> &str {
    note.strip_prefix("*>").unwrap_or(note).trim_start()
}

impl Code {
    fn new(text: &str, tokens: &[Token], own: Range<usize>, depths: &[usize]) -> Self {
        let mut code = Self {
            depth: depths[own.clone()].first().copied().unwrap_or(2),
            text: text.into(),
            remark: String::new(),
            remark_passes_margin: false,
            is_debugging: false,
            entry: None,
            starts_section: tokens[own.clone()]
                .iter()
                .any(|token| token.is_any(&["SECTION", "DIVISION"])),
        };
        let follows_period = own.start > 0 && tokens[own.start - 1].kind == TokenKind::Period;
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
            lexeme.shape == LexemeShape::Word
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
