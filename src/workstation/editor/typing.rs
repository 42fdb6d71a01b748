//! Typing, erasing, cutting and pasting.

use std::ops::Range;

use super::history::Intent;
use super::{Editor, Motion, Position};

impl Editor {
    pub fn type_character(&mut self, character: char) {
        let intent = if character == ' ' { Intent::Blank } else { Intent::Word };
        self.edit(intent, self.target(), character.encode_utf8(&mut [0; 4]));
    }

    /// Puts text from outside in place of the selection, with its line ends made `\n`.
    pub fn paste(&mut self, text: &str) {
        let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
        text.retain(|character| !character.is_control() || matches!(character, '\n' | '\t'));
        self.replace(self.target(), &text);
    }

    /// Erases the selection, or else what the motion passes.
    pub fn erase(&mut self, motion: Motion) {
        let range = self.selection().unwrap_or_else(|| {
            let other = self.nearest(self.destination(motion));
            other.min(self.cursor)..other.max(self.cursor)
        });
        self.edit(Intent::Erase, range, "");
    }

    /// The selection, or else the cursor's whole line.
    pub fn copy(&self) -> String {
        self.selected_text().unwrap_or_else(|| format!("{}\n", self.line(self.cursor.row)))
    }

    /// Removes what `copy` gives.
    pub fn cut(&mut self) -> String {
        let text = self.copy();
        match self.selection() {
            Some(selection) => self.replace(selection, ""),
            None => {
                let row = self.cursor.row;
                self.replace_lines(row..row + 1, &[""; 0]);
                self.set_cursor(Position::new(row, 0));
            }
        }
        text
    }

    /// What typing replaces.
    pub(super) fn target(&self) -> Range<Position> {
        self.selection().unwrap_or(self.cursor..self.cursor)
    }
}
