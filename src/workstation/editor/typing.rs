//! Typing, erasing, cutting, pasting and moving lines.

use std::ops::Range;

use super::history::Intent;
use super::{Editor, Motion, Position, Syntax, Unfit};

/// What was cut or copied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Clip {
    Characters(String),
    /// A whole line with its end, which is pasted above the cursor's.
    Line(String),
}

impl Clip {
    pub fn text(&self) -> &str {
        let (Self::Characters(text) | Self::Line(text)) = self;
        text
    }
}

impl Editor {
    pub fn type_character(&mut self, character: char, syntax: Syntax) -> Result<(), Unfit> {
        let intent = if character == ' ' { Intent::Blank } else { Intent::Word };
        self.edit_around_labels(intent, self.target(), character.encode_utf8(&mut [0; 4]), syntax)
    }

    /// Puts a clip in place of the selection. Its line ends become `\n`, and all else is kept.
    pub fn paste(&mut self, clip: &Clip, syntax: Syntax) -> Result<(), Unfit> {
        let text = clip.text().replace("\r\n", "\n").replace('\r', "\n");
        if let (Clip::Line(_), None) = (clip, self.selection()) {
            let Position { row, column } = self.cursor;
            self.insert_lines(row, &text);
            self.set_cursor(Position::new(row + 1, column));
            return Ok(());
        }
        self.labels.learn(&text);
        self.edit_around_labels(Intent::Other, self.target(), &text, syntax)
    }

    /// Erases the selection, or else what the motion passes.
    pub fn erase(&mut self, motion: Motion, syntax: Syntax) -> Result<(), Unfit> {
        let range = self.selection().unwrap_or_else(|| {
            let other = self.nearest(self.destination(motion, syntax));
            other.min(self.cursor)..other.max(self.cursor)
        });
        self.edit_around_labels(Intent::Erase, range, "", syntax)
    }

    /// The selection, or else the cursor's whole line.
    pub fn copy(&self) -> Clip {
        match self.selected_text() {
            Some(text) => Clip::Characters(text),
            None => Clip::Line(format!("{}\n", self.line(self.cursor.row))),
        }
    }

    /// Removes what `copy` gives.
    pub fn cut(&mut self, syntax: Syntax) -> Result<Clip, Unfit> {
        let clip = self.copy();
        match self.selection() {
            Some(selection) => self.edit_around_labels(Intent::Other, selection, "", syntax)?,
            None => {
                let row = self.cursor.row;
                self.replace_lines(row..row + 1, &[""; 0]);
                self.set_cursor(Position::new(row, 0));
            }
        }
        Ok(clip)
    }

    /// Puts a word in place of the `typed` characters before the cursor.
    pub fn complete(&mut self, typed: usize, word: &str, syntax: Syntax) -> Result<(), Unfit> {
        let start = Position::new(self.cursor.row, self.cursor.column.saturating_sub(typed));
        self.edit_around_labels(Intent::Other, start..self.cursor, word, syntax)
    }

    /// Moves rows to above `target`, which is not among them. The selection goes with them.
    pub fn move_rows(&mut self, rows: Range<usize>, target: usize) {
        let (stretch, parting, landing) = match target < rows.start {
            true => (target..rows.end, rows.start, target),
            false => (rows.start..target, rows.end, target - rows.len()),
        };
        let text = self.text_of(parting..stretch.end) + &self.text_of(stretch.start..parting);
        let follow =
            |Position { row, column }: Position| match (row + landing).checked_sub(rows.start) {
                Some(row) if row > self.last_row() => Position::new(row, usize::MAX),
                row => Position::new(row.unwrap_or(0), column),
            };
        let selection = follow(self.anchor.unwrap_or(self.cursor))..follow(self.cursor);
        self.splice(Intent::Other, self.characters_of(stretch), &text, selection.end);
        self.select(selection);
    }

    /// What typing replaces.
    pub(super) fn target(&self) -> Range<Position> {
        self.selection().unwrap_or(self.cursor..self.cursor)
    }
}
