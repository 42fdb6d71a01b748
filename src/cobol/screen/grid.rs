//! The cells of the screen, and the cursor that writes in them.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::style::CellStyle;

pub const ROWS: usize = 24;
pub const COLUMNS: usize = 80;
pub(super) const CELLS: usize = ROWS * COLUMNS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// Never a control character. `None` is the right half of a wide character.
    pub character: Option<char>,
    pub style: CellStyle,
}

/// The row and column of a cell, counting from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellPosition {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Erasure {
    Screen,
    Line,
    ToEndOfLine,
    /// This is also what ERASE means by itself.
    ToEndOfScreen,
}

#[derive(Clone, Debug)]
pub(super) struct Grid {
    cells: Vec<Cell>,
    /// After the last column it stands just off the edge, and wraps only when another character
    /// comes.
    pub cursor: CellPosition,
    /// The colours that the whole screen was last erased to.
    usual: CellStyle,
}

impl Default for Grid {
    fn default() -> Self {
        let usual = CellStyle::default();
        Self { cells: vec![Cell::blank(usual); CELLS], cursor: CellPosition::default(), usual }
    }
}

impl Grid {
    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.cells.chunks(COLUMNS)
    }

    /// Writes at the cursor, which wraps to the next row. Past the last cell, the character is
    /// lost.
    pub fn put(&mut self, character: char, style: CellStyle) {
        let width = width_of(character);
        if self.cursor.column + width > COLUMNS {
            if self.cursor.row + 1 == ROWS {
                self.cursor.column = COLUMNS;
                return;
            }
            self.new_line();
        }
        let at = self.cursor.index();
        let style = style.over(self.usual);
        self.blank(at..at + width, style);
        for (cell, character) in self.cells[at..at + width].iter_mut().zip([Some(character), None])
        {
            cell.character = character;
        }
        self.cursor.column += width;
    }

    /// Starts a line, scrolling if need be, unless `character` fits on this one.
    pub fn make_room(&mut self, character: char) {
        if self.cursor.column + width_of(character) > COLUMNS {
            self.new_line();
        }
    }

    pub fn new_line(&mut self) {
        if self.cursor.row + 1 == ROWS {
            self.cells.rotate_left(COLUMNS);
            self.blank(CELLS - COLUMNS..CELLS, self.usual);
        }
        self.cursor = CellPosition { row: (self.cursor.row + 1).min(ROWS - 1), column: 0 };
    }

    pub fn erase(&mut self, erasure: Erasure, style: CellStyle) {
        let style = style.colours_only().over(self.usual);
        let at = self.cursor.index();
        let line = self.cursor.row * COLUMNS;
        let cells = match erasure {
            Erasure::Screen => {
                self.cursor = CellPosition::default();
                self.usual = style;
                0..CELLS
            }
            Erasure::Line => line..line + COLUMNS,
            Erasure::ToEndOfLine => at..line + COLUMNS,
            Erasure::ToEndOfScreen => at..CELLS,
        };
        self.blank(cells, style);
    }

    /// Blanks some cells. A wide character that loses one half loses the other too.
    fn blank(&mut self, cells: Range<usize>, style: CellStyle) {
        if cells.is_empty() {
            return;
        }
        for edge in [cells.start, cells.end] {
            if self.cells.get(edge).is_some_and(|cell| cell.character.is_none()) {
                self.cells[edge - 1..=edge].iter_mut().for_each(|cell| cell.character = Some(' '));
            }
        }
        self.cells[cells].fill(Cell::blank(style));
    }
}

impl Cell {
    fn blank(style: CellStyle) -> Self {
        Self { character: Some(' '), style }
    }
}

impl CellPosition {
    pub(super) fn index(self) -> usize {
        self.row * COLUMNS + self.column
    }

    /// That many cells further on, or else the last cell.
    pub(super) fn after(self, cells: usize) -> Self {
        let index = (self.index() + cells).min(CELLS - 1);
        Self { row: index / COLUMNS, column: index % COLUMNS }
    }
}

/// How many cells a character takes.
pub(super) fn width_of(character: char) -> usize {
    character.width().unwrap_or(0).min(2)
}
