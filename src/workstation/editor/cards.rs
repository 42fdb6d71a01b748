//! The right margin of fixed format: a label stays in its columns, and code stays out of them.
//!
//! What lies past column 72 is either a label, which must never move into the code, or code that was
//! typed over the margin, which its author must be able to pull back. The two can look alike, so
//! they are told apart by where they came from: a label came with the file or with a paste, or is
//! set well apart from the code.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Editor, Syntax};
use crate::cobol::format::break_line;
use crate::cobol::source::{self, Format, LABEL_WIDTH, LAST_FIXED_COLUMN, LineKind, LongLines};
use crate::cobol::source::{Lexeme, Lexemes, Shape, column_after, has_label, offset_of_column};

/// A longer line is no card, and is not worth copying at each key to find that out.
const LONGEST_CARD: usize = 1024;

/// Why an edit was not made. Lines count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum MarginError {
    #[error("line {0} would pass column 72, and cannot be broken safely. Break it yourself first")]
    NoRoom(usize),
    #[error("line {0} would have two labels past column 72. Erase one of them first")]
    TwoLabels(usize),
    #[error("that is too long for the sequence number of line {0}, and would push its code along")]
    LongNumber(usize),
    #[error("that would spoil the sequence number of line {0}, which would then be read as code")]
    SpoiltNumber(usize),
    #[error("that would move a part of the label of line {0} across column 72")]
    PartedLabel(usize),
}

/// A line, parted at the margin if it has a label.
#[derive(Clone, Copy)]
pub(super) struct Card<'a> {
    pub code: &'a str,
    /// Empty if there is none.
    pub label: &'a str,
}

/// The labels that a text is known to have.
#[derive(Default)]
pub(super) struct Labels(FxHashSet<String>);

impl Labels {
    /// Takes note of what lies past column 72 in a text that comes from elsewhere.
    pub fn learn(&mut self, text: &str) {
        let is_long = |line: &str| line.len() > LAST_FIXED_COLUMN || line.contains('\t');
        if !text.lines().any(is_long) {
            return;
        }
        for line in source::lines(text, Format::Fixed, LongLines::Cut) {
            let (code, beyond) = (&text[line.code.clone()], &text[line.code.end..line.whole.end]);
            let label = beyond.trim_end();
            if label.is_empty() || line.whole.len() > LONGEST_CARD {
                continue;
            }
            let is_set_apart = code.ends_with(' ') || label.starts_with(' ');
            let runs_on = line.kind == LineKind::Comment || ends_in(code, Shape::Comment);
            if !runs_on && (is_set_apart || label.chars().count() <= LABEL_WIDTH) {
                self.0.insert(label.into());
            }
        }
    }

    pub fn insert(&mut self, label: &str) {
        self.0.extend(Some(label.trim_end().to_owned()).filter(|label| !label.is_empty()));
    }

    pub fn card<'a>(&self, line: &'a str, syntax: Syntax) -> Card<'a> {
        if syntax != Syntax::CARDS {
            return Card::bare(line);
        }
        let (code, label) = line.split_at(offset_of_column(line, LAST_FIXED_COLUMN + 1));
        let mark = label.trim_end();
        // A comment may run on past the margin, so there a label is known only by its shape.
        let ends_comment = || {
            let is_full = mark.chars().count() == LABEL_WIDTH && !mark.contains(' ');
            is_full && !self.0.is_empty() && (is_comment(line) || ends_in(code, Shape::Comment))
        };
        let is_label =
            self.0.contains(mark) || (code.ends_with("  ") && has_label(line)) || ends_comment();
        if is_label { Card { code, label } } else { Card::bare(line) }
    }
}

impl<'a> Card<'a> {
    pub fn bare(code: &'a str) -> Self {
        Self { code, label: "" }
    }

    /// As one line. Code that is too long pushes the label on.
    pub fn joined(self) -> String {
        if self.label.is_empty() {
            return self.code.into();
        }
        let code = self.code.trim_end();
        let blanks = LAST_FIXED_COLUMN.saturating_sub(width(code));
        format!("{code}{:blanks$}{}", "", self.label)
    }

    /// As lines whose code ends by column 72, the first with the label.
    pub fn broken(self) -> Option<Vec<String>> {
        let mut lines = break_line(self.code)?;
        let first = lines.first_mut()?;
        *first = Card { code: first, ..self }.joined();
        Some(lines)
    }
}

impl Editor {
    /// The columns of a row between its sequence number, with the indicator, and its label.
    pub(super) fn code_columns(&self, row: usize, syntax: Syntax) -> Range<usize> {
        let Some(line) = self.fixed_line(row, syntax) else { return 0..self.line_end(row).column };
        let area_a = offset_of_column(&line, Format::Fixed.margins().comment + 1);
        let start = if is_numbered(&line) { line[..area_a].chars().count() } else { 0 };
        start..self.labels.card(&line, syntax).code.chars().count()
    }

    /// The column at which a row's code ends, if a label follows it.
    pub(super) fn end_of_labelled_code(&self, row: usize, syntax: Syntax) -> Option<usize> {
        let line = self.card_line(row, syntax)?;
        let card = self.labels.card(&line, syntax);
        (!card.label.is_empty()).then(|| card.code.trim_end().chars().count())
    }

    /// `None` for a line that can have no label.
    pub(super) fn card_line(&self, row: usize, syntax: Syntax) -> Option<String> {
        let line = self.row(row);
        (syntax == Syntax::CARDS && line.len_bytes() <= LONGEST_CARD).then(|| line.into())
    }

    /// `None` for a line that can have no sequence number.
    pub(super) fn fixed_line(&self, row: usize, syntax: Syntax) -> Option<String> {
        syntax.format().filter(|&format| format == Format::Fixed)?;
        self.card_line(row, Syntax::CARDS)
    }

    /// The byte of a row at which a literal starts that a later line continues. Its value takes in
    /// every column up to the margin.
    pub(super) fn continued_literal(&self, row: usize) -> Option<usize> {
        let is_code = |kind: &LineKind| !matches!(kind, LineKind::Blank | LineKind::Comment);
        let line = self.card_line(row, Syntax::CARDS)?;
        let read = read_card(&line)?;
        let last = last_lexeme(&line[read.code.clone()]).filter(|_| is_code(&read.kind))?;
        // A quote in column 72 may be the first half of a doubled one.
        let reaches_margin = width(line[..read.code.end].trim_end()) == LAST_FIXED_COLUMN;
        let is_open =
            last.shape == Shape::Unclosed || (last.shape == Shape::Quoted && reaches_margin);
        let later =
            (row + 1..self.line_count()).map_while(|row| self.card_line(row, Syntax::CARDS));
        let is_continued =
            || later.map(|line| kind_of(&line)).find(is_code) == Some(LineKind::Continuation);
        (is_open && is_continued()).then_some(read.code.start + last.range.start)
    }
}

/// How many columns a line takes.
pub(super) fn width(line: &str) -> usize {
    column_after(line, 1) - 1
}

pub(super) fn last_lexeme(code: &str) -> Option<Lexeme> {
    Lexemes::new(code).last()
}

pub(super) fn ends_in(code: &str, shape: Shape) -> bool {
    !is_comment(code) && last_lexeme(code).is_some_and(|last| last.shape == shape)
}

pub(super) fn is_numbered(line: &str) -> bool {
    // In a text that is not yet a program, any short first word passes for a tag.
    let (tag, rest) = line.split_at(offset_of_column(line, Format::Fixed.margins().comment));
    let is_apart = tag.contains(|c: char| c.is_ascii_digit()) || rest.starts_with("  ");
    read_card(line).is_some_and(|read| read.is_numbered) && is_apart && !rest.trim().is_empty()
}

pub(super) fn is_comment(line: &str) -> bool {
    kind_of(line) == LineKind::Comment
}

pub(super) fn kind_of(line: &str) -> LineKind {
    read_card(line).map_or(LineKind::Blank, |line| line.kind)
}

/// The first line of a text, as fixed format has it.
pub(super) fn read_card(text: &str) -> Option<source::Line> {
    source::lines(text, Format::Fixed, LongLines::Cut).into_iter().next()
}
