//! Converts between a line's characters and the cells that they take on a terminal.

use std::borrow::Cow;
use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::{Editor, TextPosition};

/// The same stops by which a source file is read.
pub(super) const TAB_WIDTH: usize = 8;

/// How far around the cells on view an excerpt reaches, so that a cut word has its right colour.
const CONTEXT: usize = 1024;

/// An excerpt allows for a letter and three combining accents in each cell.
const MAX_CHARACTERS_PER_CELL: usize = 4;

/// Enough of a line to draw some of its cells, so that drawing never copies a very long line.
pub struct LineExcerpt<'a> {
    pub text: Cow<'a, str>,
    /// Where it starts in the line.
    pub column: usize,
    pub cell: usize,
}

/// How many cells a character takes when it starts at `cell`. A control character is shown in one.
pub fn cell_width(character: char, cell: usize) -> usize {
    match character {
        '\t' => TAB_WIDTH - cell % TAB_WIDTH,
        _ => character.width().unwrap_or(1),
    }
}

impl Editor {
    /// The cell at which the character at a position starts.
    pub fn cell_of(&self, position: TextPosition) -> usize {
        let TextPosition { row, column } = self.clamp(position);
        self.row(row).slice(..column).chunks().fold(0, cell_after)
    }

    /// The position of the character that covers a cell, or of the line's end.
    pub fn position_at(&self, row: usize, cell: usize) -> TextPosition {
        let mut column = 0;
        let mut end = 0;
        for chunk in self.row(row).chunks() {
            let chunk_end = cell_after(end, chunk);
            if chunk_end > cell {
                let ends_by_cell = |&character: &char| {
                    end += cell_width(character, end);
                    end <= cell
                };
                return TextPosition::new(
                    row,
                    column + chunk.chars().take_while(ends_by_cell).count(),
                );
            }
            column += chunk.chars().count();
            end = chunk_end;
        }
        TextPosition::new(row, column)
    }

    pub fn excerpt(&self, row: usize, cells: Range<usize>) -> LineExcerpt<'_> {
        let start = self.position_at(row, cells.start.saturating_sub(CONTEXT));
        let line = self.row(row).slice(start.column..);
        let length = line.len_chars().min(MAX_CHARACTERS_PER_CELL * (cells.len() + CONTEXT));
        LineExcerpt {
            text: line.slice(..length).into(),
            column: start.column,
            cell: self.cell_of(start),
        }
    }
}

/// The cell that follows `text` when it starts at `cell`.
fn cell_after(cell: usize, text: &str) -> usize {
    if text.is_ascii() && memchr::memchr(b'\t', text.as_bytes()).is_none() {
        return cell + text.len();
    }
    text.chars().fold(cell, |cell, character| cell + cell_width(character, cell))
}

pub(super) fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}
