//! Lines of fixed format, as on punched cards: code up to column 72, and perhaps a label after it.
//!
//! A label is the text of the identification area, columns 73 to 80, which a compiler ignores. When
//! the code before it is edited, the label must stay in its columns and the code must stay out.
//!
//! But what lies past column 72 may also be code that was typed over the margin, which its author
//! must be able to pull back. The two can look alike, so they are told apart by where they came
//! from: a label came with the file or with a paste, or is set well apart from the code. Labels are
//! remembered by their text and not by their line, so typed code that spells a known label is taken
//! for one.

use rustc_hash::FxHashSet;

use super::syntax::Syntax;
use crate::cobol::format::break_line;
use crate::cobol::source::{self, Format, LABEL_WIDTH, LAST_FIXED_COLUMN, LineKind, LongLines};
use crate::cobol::source::{
    Lexeme, LexemeShape, Lexemes, column_after, has_label, offset_of_column,
};

/// In bytes. A longer line is no card, and is not worth copying at each key to find that out.
pub(super) const LONGEST_CARD: usize = 1024;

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
            let code = &text[line.code.clone()];
            let label = text[line.code.end..line.whole.end].trim_end();
            if label.is_empty() || line.whole.len() > LONGEST_CARD {
                continue;
            }
            let is_set_apart = code.ends_with(' ') || label.starts_with(' ');
            let is_in_comment =
                line.kind == LineKind::Comment || ends_in(code, LexemeShape::Comment);
            if !is_in_comment && (is_set_apart || label.chars().count() <= LABEL_WIDTH) {
                self.0.insert(label.into());
            }
        }
    }

    pub fn insert(&mut self, label: &str) {
        self.0.extend(Some(label.trim_end().to_owned()).filter(|label| !label.is_empty()));
    }

    /// Parts a line at column 72 if what follows is a label.
    pub fn split<'a>(&self, line: &'a str, syntax: Syntax) -> Card<'a> {
        if syntax != Syntax::CARDS {
            return Card::bare(line);
        }
        let (code, label) = line.split_at(offset_of_column(line, LAST_FIXED_COLUMN + 1));
        let trimmed = label.trim_end();
        // A comment may run on past the margin, so there a label is known only by its shape:
        // one word of full width, in a text that has other labels.
        let ends_comment = || {
            let is_full = trimmed.chars().count() == LABEL_WIDTH && !trimmed.contains(' ');
            is_full
                && !self.0.is_empty()
                && (is_comment(line) || ends_in(code, LexemeShape::Comment))
        };
        let is_label =
            self.0.contains(trimmed) || (code.ends_with("  ") && has_label(line)) || ends_comment();
        if is_label { Card { code, label } } else { Card::bare(line) }
    }
}

impl<'a> Card<'a> {
    /// A line with no label.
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

    /// As lines whose code ends by column 72, the first with the label. `None` if it cannot be
    /// broken.
    pub fn broken(self) -> Option<Vec<String>> {
        let mut lines = break_line(self.code)?;
        let first = lines.first_mut()?;
        *first = Card { code: first, ..self }.joined();
        Some(lines)
    }
}

/// How many columns a line takes.
pub(super) fn width(line: &str) -> usize {
    column_after(line, 1) - 1
}

pub(super) fn last_lexeme(code: &str) -> Option<Lexeme> {
    Lexemes::new(code).last()
}

/// Whether the last lexeme of a line that is not a comment line has this shape.
pub(super) fn ends_in(code: &str, shape: LexemeShape) -> bool {
    !is_comment(code) && last_lexeme(code).is_some_and(|last| last.shape == shape)
}

/// Whether columns 1 to 6 hold a sequence number, or a tag in its place.
pub(super) fn is_numbered(line: &str) -> bool {
    // The compiler takes any short first word for a tag. That would be wrong in a text that is
    // still being typed, so here a tag must also have a digit, or a wide gap after it.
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
pub(super) fn read_card(text: &str) -> Option<source::SourceLine> {
    source::lines(text, Format::Fixed, LongLines::Cut).into_iter().next()
}
