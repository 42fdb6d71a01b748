//! The ways in which the cursor moves.

use std::ops::Range;

use super::{Editor, Syntax, TextPosition, cell_width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Left,
    Right,
    /// By so many rows.
    Up(usize),
    Down(usize),
    WordLeft,
    WordRight,
    /// To the start of the line's code, and from there to its first column.
    LineStart,
    /// To the end of the line's code, and from there past its label.
    LineEnd,
    Top,
    Bottom,
}

impl Editor {
    /// Moves, and drops the selection. Left and Right go to its ends.
    pub fn move_cursor(&mut self, motion: Motion, syntax: Syntax) {
        match (motion, self.selection()) {
            (Motion::Left, Some(selection)) => self.set_cursor(selection.start),
            (Motion::Right, Some(selection)) => self.set_cursor(selection.end),
            _ => {
                self.extend_selection(motion, syntax);
                self.anchor = None;
            }
        }
    }

    /// Moves, and selects what is passed.
    pub fn extend_selection(&mut self, motion: Motion, syntax: Syntax) {
        let goal = matches!(motion, Motion::Up(_) | Motion::Down(_)).then(|| self.goal_cell());
        self.select_to(self.destination(motion, syntax));
        self.goal_cell = goal;
    }

    /// The COBOL word that the cursor is in or just after.
    pub fn word_range(&self, syntax: Syntax) -> Option<Range<TextPosition>> {
        let TextPosition { row, column } = self.cursor;
        let line = self.row(row);
        let code = self.code_columns(row, syntax);
        // A sequence number or a label that touches the code is a word of its own.
        let area = match column {
            _ if column < code.start => 0..code.start,
            _ if column > code.end => code.end..line.len_chars(),
            _ => code,
        };
        let before = line.chars_at(column).reversed().take_while(|&c| is_word(c)).count();
        let after = line.chars_at(column).take_while(|&c| is_word(c)).count();
        let start = (column - before).max(area.start);
        let end = (column + after).min(area.end);
        (start < end).then(|| TextPosition::new(row, start)..TextPosition::new(row, end))
    }

    pub fn word(&self, syntax: Syntax) -> Option<String> {
        self.word_range(syntax).map(|range| self.slice(range))
    }

    /// The first character of a row that is not a blank, past any sequence number.
    pub fn start_of_code(&self, row: usize, syntax: Syntax) -> TextPosition {
        let Range { start, end } = self.code_columns(row, syntax);
        let code = self.row(row).chars_at(start).take(end.saturating_sub(start));
        TextPosition::new(row, start + code.take_while(|c| c.is_whitespace()).count())
    }

    /// Where a motion leads, which may be past the end of its line.
    pub(super) fn destination(&self, motion: Motion, syntax: Syntax) -> TextPosition {
        let TextPosition { row, column } = self.cursor;
        let line = self.row(row);
        let before = line.chars_at(column).reversed();
        let after = line.chars_at(column);
        let last_row = self.last_row();
        let aimed_at = |row| self.position_at(row, self.goal_cell());
        // A word ends at a margin, so that erasing it takes no sequence number or label.
        let margins = || {
            let code = self.code_columns(row, syntax);
            [code.start, code.end].into_iter()
        };
        match motion {
            Motion::Left | Motion::WordLeft if column == 0 => {
                row.checked_sub(1).map_or(self.cursor, |above| self.line_end(above))
            }
            Motion::Right | Motion::WordRight if column == line.len_chars() && row < last_row => {
                TextPosition::new(row + 1, 0)
            }
            Motion::Left => TextPosition::new(row, column.saturating_sub(1 + accents(before))),
            Motion::Right => TextPosition::new(row, column + 1 + accents(after.skip(1))),
            Motion::WordLeft => {
                let margin = margins().rfind(|&margin| margin < column).unwrap_or(0);
                TextPosition::new(row, (column - word_length(before)).max(margin))
            }
            Motion::WordRight => {
                let margin = margins().find(|&margin| margin > column).unwrap_or(usize::MAX);
                TextPosition::new(row, (column + word_length(after)).min(margin))
            }
            Motion::Up(rows) => aimed_at(row.saturating_sub(rows)),
            Motion::Down(rows) => aimed_at(row.saturating_add(rows).min(last_row)),
            Motion::LineStart => match self.start_of_code(row, syntax) {
                start if start != self.cursor => start,
                _ => TextPosition::new(row, 0),
            },
            Motion::LineEnd => match self.end_of_labelled_code(row, syntax) {
                Some(end) if column != end => TextPosition::new(row, end),
                _ => self.line_end(row),
            },
            Motion::Top => TextPosition::default(),
            Motion::Bottom => self.end(),
        }
    }

    fn goal_cell(&self) -> usize {
        self.goal_cell.unwrap_or_else(|| self.cell_of(self.cursor))
    }
}

/// Whether a character can be part of a word. This is simpler than the compiler's rule, because the
/// cursor also moves by words within literals, comments and plain text.
pub fn is_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '-' | '_')
}

/// How many characters at the start take no cell, and so belong to their neighbour.
fn accents(characters: impl Iterator<Item = char>) -> usize {
    characters.take_while(|&character| cell_width(character, 0) == 0).count()
}

/// The length of any blanks and of the word, or the run of punctuation, that follows them.
fn word_length(characters: impl Iterator<Item = char> + Clone) -> usize {
    let blanks = characters.clone().take_while(|c| c.is_whitespace()).count();
    let mut rest = characters.skip(blanks).peekable();
    let in_word = rest.peek().copied().is_some_and(is_word);
    blanks + rest.take_while(|&c| !c.is_whitespace() && is_word(c) == in_word).count()
}
