//! Where the areas of a fixed-format row lie: its sequence number, its code and its label.

use std::ops::Range;

use super::cards::{LONGEST_CARD, is_numbered, kind_of, last_lexeme, read_card, width};
use super::{Editor, Syntax};
use crate::cobol::source::{Format, LAST_FIXED_COLUMN, LexemeShape, LineKind, offset_of_column};

impl Editor {
    /// The columns of a row between its sequence number, with the indicator, and its label.
    pub(super) fn code_columns(&self, row: usize, syntax: Syntax) -> Range<usize> {
        let Some(line) = self.fixed_line(row, syntax) else { return 0..self.line_end(row).column };
        let area_a = offset_of_column(&line, Format::Fixed.margins().comment + 1);
        let start = if is_numbered(&line) { line[..area_a].chars().count() } else { 0 };
        start..self.labels.split(&line, syntax).code.chars().count()
    }

    /// The column at which a row's code ends, if a label follows it.
    pub(super) fn end_of_labelled_code(&self, row: usize, syntax: Syntax) -> Option<usize> {
        let line = self.card_line(row, syntax)?;
        let card = self.labels.split(&line, syntax);
        (!card.label.is_empty()).then(|| card.code.trim_end().chars().count())
    }

    /// The text of a row, unless it can have no label.
    pub(super) fn card_line(&self, row: usize, syntax: Syntax) -> Option<String> {
        let line = self.row(row);
        (syntax == Syntax::CARDS && line.len_bytes() <= LONGEST_CARD).then(|| line.into())
    }

    /// The text of a row, unless it can have no sequence number.
    pub(super) fn fixed_line(&self, row: usize, syntax: Syntax) -> Option<String> {
        syntax.format().filter(|&format| format == Format::Fixed)?;
        self.card_line(row, Syntax::CARDS)
    }

    /// The byte of a row at which a literal starts that a later line continues. Its value takes in
    /// every column up to the margin.
    pub(super) fn continued_literal(&self, row: usize) -> Option<usize> {
        let is_code = |kind: &LineKind| !matches!(kind, LineKind::Blank | LineKind::Comment);
        let line = self.card_line(row, Syntax::CARDS)?;
        let source_line = read_card(&line)?;
        let last =
            last_lexeme(&line[source_line.code.clone()]).filter(|_| is_code(&source_line.kind))?;
        // A quote in column 72 may be the first half of a doubled one.
        let reaches_margin = width(line[..source_line.code.end].trim_end()) == LAST_FIXED_COLUMN;
        let is_open = last.shape == LexemeShape::Unclosed
            || (last.shape == LexemeShape::Quoted && reaches_margin);
        let later =
            (row + 1..self.line_count()).map_while(|row| self.card_line(row, Syntax::CARDS));
        let is_continued =
            || later.map(|line| kind_of(&line)).find(is_code) == Some(LineKind::Continuation);
        (is_open && is_continued()).then_some(source_line.code.start + last.range.start)
    }
}
