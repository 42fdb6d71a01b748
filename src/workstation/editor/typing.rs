//! Typing, erasing, cutting, pasting and moving lines.

use std::ops::Range;

use super::cards::Card;
use super::history::EditKind;
use super::{Editor, MarginError, Motion, Syntax, TextPosition};
use crate::cobol::source::{Format, LAST_FIXED_COLUMN};

/// What was cut or copied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clip {
    pub text: String,
    pub extent: ClipExtent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClipExtent {
    /// From this column on, which tells where a label in its first line starts.
    FromColumn(usize),
    /// Whole lines with their ends, which are pasted above the cursor's.
    Lines,
}

impl Editor {
    pub fn type_character(&mut self, character: char, syntax: Syntax) -> Result<(), MarginError> {
        let kind = if character == ' ' { EditKind::Blank } else { EditKind::Word };
        let text = character.to_string();
        self.typing(syntax, |it| it.edit_around_labels(kind, it.typing_range(), &text, syntax))
    }

    /// Puts a clip in place of the selection. Its line ends become `\n`, and all else is kept.
    pub fn paste(&mut self, clip: &Clip, syntax: Syntax) -> Result<(), MarginError> {
        let text = clip.text.replace("\r\n", "\n").replace('\r', "\n");
        if clip.extent == ClipExtent::Lines && self.selection().is_none() {
            let TextPosition { row, column } = self.cursor;
            self.insert_lines(row, &text);
            self.set_cursor(TextPosition::new(row + text.lines().count(), column));
            return Ok(());
        }
        let column = if let ClipExtent::FromColumn(column) = clip.extent { column } else { 0 };
        // Lines that bring their own indent must not get the editor's as well.
        let typed = self.line_without_auto_indent(syntax).filter(|_| column == 0);
        let whole = typed.map(|typed| typed + &text).filter(|it| starts_at_margin(it, syntax));
        let mut range = self.typing_range();
        if whole.is_some() {
            range.start.column = 0;
        }
        let text = whole.unwrap_or(text);
        // The first line is put back in its own columns, to find where its label starts.
        let text = " ".repeat(column) + &text;
        self.labels.learn(&text);
        let mut lines: Vec<Card> =
            text.split('\n').map(|line| self.labels.split(line, syntax)).collect();
        // What was copied from within a label is plain text.
        lines[0] = match lines[0].code.get(column..) {
            Some(code) if column < LAST_FIXED_COLUMN => Card { code, ..lines[0] },
            _ => Card::bare(text[column..].split('\n').next().unwrap_or_default()),
        };
        self.insert_cards(EditKind::Other, range, &lines, syntax)
    }

    /// Erases the selection, or else what the motion passes.
    pub fn erase(&mut self, motion: Motion, syntax: Syntax) -> Result<(), MarginError> {
        let range = self.selection().unwrap_or_else(|| {
            let other = self.clamp(self.destination(motion, syntax));
            other.min(self.cursor)..other.max(self.cursor)
        });
        self.erasing(syntax, |it| it.edit_around_labels(EditKind::Erase, range, "", syntax))
    }

    /// The selection, or else the cursor's whole line.
    pub fn copy(&self) -> Clip {
        match self.selection() {
            Some(selection) if selection.start.column == 0 && selection.end.column == 0 => {
                Clip { text: self.slice(selection), extent: ClipExtent::Lines }
            }
            Some(selection) => {
                let column = selection.start.column.min(LAST_FIXED_COLUMN);
                Clip { text: self.slice(selection), extent: ClipExtent::FromColumn(column) }
            }
            None => Clip {
                text: format!("{}\n", self.line(self.cursor.row)),
                extent: ClipExtent::Lines,
            },
        }
    }

    /// Removes what `copy` gives.
    pub fn cut(&mut self, syntax: Syntax) -> Result<Clip, MarginError> {
        let clip = self.copy();
        match self.selection() {
            Some(selection) => self.edit_around_labels(EditKind::Other, selection, "", syntax)?,
            None => {
                let row = self.cursor.row;
                self.replace_lines(row..row + 1, &[""; 0]);
                self.set_cursor(TextPosition::new(row, 0));
            }
        }
        Ok(clip)
    }

    /// Puts a word in place of the `typed` characters before the cursor.
    pub fn complete(
        &mut self,
        typed: usize,
        word: &str,
        syntax: Syntax,
    ) -> Result<(), MarginError> {
        let start = TextPosition::new(self.cursor.row, self.cursor.column.saturating_sub(typed));
        self.typing(syntax, |it| {
            it.edit_around_labels(EditKind::Other, start..it.cursor, word, syntax)
        })
    }

    /// Moves rows to above `target`, which is not among them. The selection goes with them.
    pub fn move_rows(&mut self, rows: Range<usize>, target: usize) {
        // Two neighbouring blocks change places: the rows, and those that they move past.
        let is_upward = target < rows.start;
        let both = if is_upward { target..rows.end } else { rows.start..target };
        let boundary = if is_upward { rows.start } else { rows.end };
        let new_start = if is_upward { target } else { target - rows.len() };
        let text = self.text_of(boundary..both.end) + &self.text_of(both.start..boundary);
        let follow = |TextPosition { row, column }: TextPosition| {
            match (row + new_start).checked_sub(rows.start) {
                // A selection that ends at the start of the row after the last ends with the text.
                Some(row) if row > self.last_row() => TextPosition::new(row, usize::MAX),
                row => TextPosition::new(row.unwrap_or(0), column),
            }
        };
        let selection = follow(self.anchor.unwrap_or(self.cursor))..follow(self.cursor);
        self.splice(EditKind::Other, self.char_range(both), &text, selection.end);
        self.select(selection);
    }

    /// What typing replaces: the selection, or nothing at the cursor.
    pub(super) fn typing_range(&self) -> Range<TextPosition> {
        self.selection().unwrap_or(self.cursor..self.cursor)
    }
}

/// Whether pasted text was copied from column 1, as far as can be told.
fn starts_at_margin(text: &str, syntax: Syntax) -> bool {
    let can_start_line =
        syntax.format() == Some(Format::Free) || !text.starts_with(char::is_alphabetic);
    text.starts_with("  ") || (text.contains('\n') && can_start_line)
}
