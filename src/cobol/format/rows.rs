//! A file as rows that are ready to be written in any format: with continuation lines joined,
//! margins taken off, and a depth for each line of code.

use std::ops::Range;

use super::depth;
use super::line_breaking::INDENT_WIDTH;
use super::parts::{LineParts, Trivia, TriviaKind};
use crate::cobol::source::{
    self, Format, LAST_FIXED_COLUMN, Lexeme, LexemeShape, Lexemes, LineKind, LogicalLine,
    ScannedFile, Token, TokenKind, column_after, is_blank, without_tabs,
};
use crate::cobol::syntax::ast::Program;

/// Pictures are aligned no further right than this many columns from area A.
const MAX_PICTURE_COLUMN: usize = 36;

/// The depth of a line of code in which no token starts: that of the rest of a statement.
const DEPTH_WITHOUT_TOKENS: usize = 2;

pub const FORM_FEED: &str = "\u{C}";

pub struct OutputRow<'a> {
    pub content: RowContent<'a>,
    /// The format in which it is to be written.
    pub format: Format,
    /// The line whose margins it keeps, since it stays in the same format.
    pub origin: Option<&'a LineParts<'a>>,
}

pub enum RowContent<'a> {
    Verbatim(&'a str),
    Comment {
        /// `*`, or `/` for a new page.
        mark: &'a str,
        text: &'a str,
    },
    /// Text from a margin or a continued line, which becomes a comment.
    Note(&'a str),
    Directive(&'a str),
    /// AUTHOR and its kin.
    CommentEntry {
        depth: usize,
        text: &'a str,
    },
    Code(CodeRow),
}

pub struct CodeRow {
    pub depth: usize,
    pub text: String,
    /// What follows the code on its line, with the blanks between.
    pub comment: String,
    pub comment_passes_margin: bool,
    /// The kind of its first line, which tells whether it is a debugging line.
    pub kind: LineKind,
    /// On the first line of a data entry, where in `text` any picture clause starts.
    picture_offset: Option<usize>,
    starts_section: bool,
}

/// Each line stays in its own format, unless `to` names one.
pub fn rows<'a>(
    text: &'a str,
    lines: &'a [LineParts<'a>],
    scan: &'a ScannedFile,
    programs: &[Program],
    to: Option<Format>,
) -> Vec<OutputRow<'a>> {
    let depths = depth::depths(&scan.tokens, programs);
    let mut builder =
        RowBuilder { text, scan, depths, to, rows: Vec::new(), is_in_comment_entry: false };
    let mut rest = lines;
    while !rest.is_empty() {
        let (group, later) = rest.split_at(builder.continued_length(rest));
        builder.add_group(group);
        rest = later;
    }
    align_pictures(&mut builder.rows);
    builder.rows
}

struct RowBuilder<'a> {
    text: &'a str,
    scan: &'a ScannedFile,
    depths: Vec<usize>,
    to: Option<Format>,
    rows: Vec<OutputRow<'a>>,
    /// The last line that was not a comment belongs to a comment entry.
    is_in_comment_entry: bool,
}

impl<'a> RowBuilder<'a> {
    fn has_code(&self, parts: &LineParts) -> bool {
        !self.text[parts.line.code.clone()].chars().all(is_blank)
    }

    fn format_of(&self, parts: &LineParts) -> Format {
        self.to.unwrap_or(parts.line.format)
    }

    fn push(&mut self, content: RowContent<'a>, parts: &LineParts) {
        self.rows.push(OutputRow { content, format: self.format_of(parts), origin: None });
    }

    /// How many lines the first takes, with those that continue it and any comments between them.
    fn continued_length(&self, lines: &[LineParts]) -> usize {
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

    /// Adds the rows for one line and those that `continued_length` counts with it.
    fn add_group(&mut self, group: &'a [LineParts<'a>]) {
        let first = &group[0];
        let is_in_place = self.format_of(first) == first.line.format;
        if is_in_place && self.must_stay(group) {
            group.iter().for_each(|parts| self.push(RowContent::Verbatim(parts.whole), parts));
            return;
        }
        self.add_form_feeds(
            &first.whole[..first.whole.len() - first.whole.trim_start().len()],
            first,
        );
        let mut notes: Vec<_> = [first.sequence, first.label]
            .into_iter()
            .filter_map(|margin| margin.note().filter(|_| !is_in_place))
            .collect();
        let content = match first.trivia {
            _ if self.has_code(first) => Some(RowContent::Code(self.code(group, &mut notes))),
            Some(trivia) => Some(self.trivia(trivia, first)),
            None if notes.is_empty() && !first.whole.contains(FORM_FEED) => {
                Some(RowContent::Verbatim(""))
            }
            None => None,
        };
        let format = self.format_of(first);
        let origin = is_in_place.then_some(first);
        self.rows.extend(content.map(|content| OutputRow { content, format, origin }));
        notes.into_iter().for_each(|note| self.push(RowContent::Note(unmarked(note)), first));
        for (index, parts) in group.iter().enumerate() {
            if index > 0 && parts.line.kind != LineKind::Continuation {
                self.add_group(&group[index..=index]);
            } else if !parts.whole.trim().is_empty() {
                self.add_form_feeds(&parts.whole[parts.whole.trim_end().len()..], parts);
            }
        }
    }

    /// Whether lines are left as they are when their format does not change.
    fn must_stay(&self, group: &[LineParts]) -> bool {
        let first = &group[0];
        let is_fixed = first.line.format == Format::Fixed;
        if self.has_code(first) {
            // Joined and broken afresh, these lines would have no place for what stands beside
            // them. Nor could they suit a compiler that counts its columns in bytes.
            let is_bare = |parts: &LineParts| {
                parts.line.kind == LineKind::Continuation
                    && [parts.sequence.text, parts.label.text] == ["", ""]
            };
            let is_ascii = group.iter().all(|parts| parts.whole.is_ascii());
            let tokens = &self.scan.tokens[self.scan.tokens_in(&first.line.code)];
            return (is_fixed && group.len() > 1 && !(is_ascii && group[1..].iter().all(is_bare)))
                || tokens.iter().any(|token| token.kind == TokenKind::Unclosed);
        }
        match first.trivia.map(|trivia| (trivia.kind, trivia.text)) {
            Some((TriviaKind::CommentEntry, _)) => false,
            Some((TriviaKind::Comment, _)) if first.line.starred_tag(self.text).is_some() => true,
            // Other compilers look for the mark of a comment in column 7 alone.
            Some((TriviaKind::Comment, _)) if is_fixed && !first.line.is_numbered => {
                let (margin, rest) = first
                    .whole
                    .split_at(source::offset_of_column(first.whole, source::INDICATOR_COLUMN));
                !margin.contains('*') || rest.starts_with('*') || !first.label.text.is_empty()
            }
            Some((TriviaKind::Directive, text)) => {
                source::directive_format(text).zip(self.to).is_none_or(|(named, to)| named == to)
            }
            Some((TriviaKind::Comment | TriviaKind::InlineComment, _)) | None => true,
        }
    }

    fn add_form_feeds(&mut self, blanks: &str, parts: &LineParts) {
        blanks.matches(FORM_FEED).for_each(|_| self.push(RowContent::Verbatim(FORM_FEED), parts));
    }

    fn trivia(&mut self, trivia: Trivia<'a>, parts: &LineParts) -> RowContent<'a> {
        match trivia.kind {
            TriviaKind::Comment | TriviaKind::InlineComment => {
                let text = trivia.text.strip_prefix('>').unwrap_or(trivia.text);
                let starts_page = self.text[..parts.line.code.start].ends_with('/');
                RowContent::Comment { mark: if starts_page { "/" } else { "*" }, text }
            }
            TriviaKind::Directive => RowContent::Directive(trivia.text),
            TriviaKind::CommentEntry => {
                let goes_on =
                    self.is_in_comment_entry && !source::starts_comment_entry(trivia.text);
                self.is_in_comment_entry = true;
                RowContent::CommentEntry { depth: usize::from(goes_on), text: trivia.text }
            }
        }
    }

    /// The last line's comment stays beside the code, or else a note does. Others join the `notes`.
    fn code(&mut self, group: &'a [LineParts<'a>], notes: &mut Vec<&'a str>) -> CodeRow {
        let mut joined = LogicalLine::new(self.text, &group[0].line);
        let mut last = &group[0];
        for parts in group[1..].iter().filter(|parts| parts.line.kind == LineKind::Continuation) {
            joined.append(self.text, &parts.line);
            notes.extend(last.trivia.map(|trivia| trivia.text));
            notes.extend([parts.sequence.note(), parts.label.note()].into_iter().flatten());
            last = parts;
        }
        let text = joined.without_tabs(0..joined.text.len());
        let own = self.scan.tokens_in(&group[0].line.code);
        let mut code = CodeRow::new(text.trim(), &self.scan.tokens, own, &self.depths);
        code.kind = group[0].line.kind;
        if let Some(trivia) = last.trivia {
            let column = column_after(&self.text[last.line.code.clone()], last.line.column);
            let comment = without_tabs(trivia.text, column);
            code.comment_passes_margin = last.line.format == Format::Fixed
                && trivia.kind == TriviaKind::InlineComment
                && column_after(&comment, column) > LAST_FIXED_COLUMN + 1;
            code.comment = [&text[text.trim_end().len()..], &comment].concat();
        } else if let Some(note) = notes.pop() {
            code.comment = format!(" *> {}", unmarked(note));
        }
        self.is_in_comment_entry =
            last.trivia.is_some_and(|trivia| trivia.kind == TriviaKind::CommentEntry);
        code
    }
}

fn unmarked(note: &str) -> &str {
    note.strip_prefix("*>").unwrap_or(note).trim_start()
}

impl CodeRow {
    fn new(text: &str, tokens: &[Token], own: Range<usize>, depths: &[usize]) -> Self {
        let mut code = Self {
            depth: depths[own.clone()].first().copied().unwrap_or(DEPTH_WITHOUT_TOKENS),
            text: text.into(),
            comment: String::new(),
            comment_passes_margin: false,
            kind: LineKind::Code,
            picture_offset: None,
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
        self.picture_offset = picture.filter(|&at| self.text[..at].ends_with(' '));
    }

    /// The text before the picture clause, if there is one.
    fn before_picture(&self) -> Option<&str> {
        Some(self.text[..self.picture_offset?].trim_end())
    }
}

/// Starts the picture clauses of each section in one column, just past the longest name.
fn align_pictures(rows: &mut [OutputRow]) {
    let mut lines: Vec<_> = rows
        .iter_mut()
        .filter_map(
            |row| if let RowContent::Code(code) = &mut row.content { Some(code) } else { None },
        )
        .collect();
    for section in lines.chunk_by_mut(|_, next| !next.starts_section) {
        let end_of_name = |code: &&mut CodeRow| {
            Some(code.depth * INDENT_WIDTH + code.before_picture()?.chars().count())
        };
        let column = section
            .iter()
            .filter_map(end_of_name)
            .filter(|&end| end < MAX_PICTURE_COLUMN)
            .max()
            .unwrap_or(0);
        for code in section {
            if let (Some(name), Some(offset)) = (code.before_picture(), code.picture_offset) {
                let clauses = &code.text[offset..];
                code.text = format!(
                    "{name:<width$} {clauses}",
                    width = column.saturating_sub(code.depth * INDENT_WIDTH)
                );
            }
        }
    }
}
