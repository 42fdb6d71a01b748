//! One text being edited: its lines, cursor, selection and undo history.
//!
//! The text is a rope, with `\n` after every line, so an edit costs little however long the text or
//! the line is. Rows and columns count from 0, and a column counts characters; `columns` turns them
//! into the cells of a terminal. An empty text has no lines, but the cursor stands in its row 0.
//!
//! Every change goes through [`Editor::splice`], and every public method that changes the text is
//! at most one step of undo. The editor has one cursor, and neither reads files nor draws.
//!
//! A method that takes a [`Syntax`] respects the margins of fixed format, which `cards` explains.
//! There are two ways in: `keystrokes` for a key or a paste, where the cursor must follow, and
//! `rewriting` for a command. Either makes its whole edit, or none of it and gives a
//! [`MarginError`].

mod areas;
mod auto_indent;
mod cards;
mod columns;
mod comments;
mod history;
mod indent;
#[cfg(test)]
mod indent_tests;
mod keystrokes;
mod motion;
mod position;
mod rewriting;
mod search;
mod syntax;
#[cfg(test)]
pub mod tests;
mod typed_line;
mod typing;

use std::borrow::Cow;
use std::ops::Range;

use ropey::{Rope, RopeSlice};

use cards::Labels;
pub use cards::MarginError;
pub use columns::{LineExcerpt, cell_width};
use history::{EditKind, TextChange, UndoHistory};
pub use history::{StepId, UndoDirection};
pub use indent::Shift;
pub use motion::{Motion, is_word};
pub use position::TextPosition;
pub use rewriting::TextEdit;
pub use search::{Matching, SearchPattern, matches_in};
pub use syntax::Syntax;
use typed_line::TypedLine;
pub use typed_line::TypedText;
pub use typing::{Clip, ClipExtent};

#[derive(Default)]
pub struct Editor {
    text: Rope,
    history: UndoHistory,
    labels: Labels,
    cursor: TextPosition,
    /// The end of the selection that stays put.
    anchor: Option<TextPosition>,
    /// The cell that moving up and down aims for, past shorter lines.
    goal_cell: Option<usize>,
    revision: u64,
    typed_line: Option<TypedLine>,
    /// The user types each line's whole indent, as one does who copies a program.
    counts_blanks_from_margin: bool,
}

/// The lines of a text at one moment. Taking it copies nothing.
pub struct Snapshot(Rope);

impl Snapshot {
    pub fn line_count(&self) -> usize {
        self.0.len_lines() - 1
    }

    pub fn has_same_line(&self, row: usize, other: &Self, other_row: usize) -> bool {
        self.0.get_line(row) == other.0.get_line(other_row)
    }
}

impl Editor {
    /// An unmodified text with no history. `text` has `\n` for its line ends.
    pub fn new(text: &str) -> Self {
        let mut editor = Self { text: Rope::from_str(&terminated(text)), ..Self::default() };
        editor.labels.learn(text);
        editor
    }

    pub fn line_count(&self) -> usize {
        self.text.len_lines() - 1
    }

    /// Without its line end. A row past the end is empty.
    pub fn line(&self, row: usize) -> Cow<'_, str> {
        self.row(row).into()
    }

    pub fn lines(&self, rows: Range<usize>) -> impl Iterator<Item = Cow<'_, str>> {
        rows.map(|row| self.line(row))
    }

    pub fn is_empty(&self) -> bool {
        self.size() == 0
    }

    /// In bytes.
    pub fn size(&self) -> usize {
        self.text.len_bytes()
    }

    /// Every line with a `\n` after it.
    pub fn text(&self) -> String {
        String::from(&self.text)
    }

    /// The same for some rows.
    pub fn text_of(&self, rows: Range<usize>) -> String {
        self.text.slice(self.char_range(rows)).into()
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot(self.text.clone())
    }

    /// Grows with every change, undo and redo included.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn history(&self) -> &UndoHistory {
        &self.history
    }

    pub fn is_modified(&self) -> bool {
        self.history.is_modified()
    }

    pub fn mark_saved(&mut self) {
        self.history.mark_saved();
    }

    /// For a text that is on no disk, such as a recovered one.
    pub fn mark_modified(&mut self) {
        self.history.forget_saved();
    }

    pub fn cursor(&self) -> TextPosition {
        self.cursor
    }

    /// Moves to the nearest real position, and drops the selection.
    pub fn set_cursor(&mut self, position: TextPosition) {
        self.anchor = None;
        self.put_cursor(position);
    }

    /// Moves the cursor and leaves the other end of the selection where it is.
    pub fn select_to(&mut self, position: TextPosition) {
        self.anchor.get_or_insert(self.cursor);
        self.put_cursor(position);
    }

    pub fn select(&mut self, range: Range<TextPosition>) {
        self.set_cursor(range.start);
        self.select_to(range.end);
    }

    pub fn select_all(&mut self) {
        self.select(TextPosition::default()..self.end());
    }

    pub fn selection(&self) -> Option<Range<TextPosition>> {
        let anchor = self.anchor.filter(|&anchor| anchor != self.cursor)?;
        Some(anchor.min(self.cursor)..anchor.max(self.cursor))
    }

    pub fn selected_text(&self) -> Option<String> {
        self.selection().map(|range| self.slice(range))
    }

    /// The rows that the selection touches, or else the cursor's.
    pub fn selected_rows(&self) -> Range<usize> {
        match self.selection() {
            Some(Range { start, end }) if end.column == 0 => start.row..end.row,
            Some(Range { start, end }) => start.row..end.row + 1,
            None => self.cursor.row..self.cursor.row + 1,
        }
    }

    /// The byte in `text()` at which a position stands.
    pub fn offset_of(&self, position: TextPosition) -> usize {
        self.text.char_to_byte(self.char_index(position))
    }

    /// The position of a byte in `text()`.
    pub fn position_of(&self, offset: usize) -> TextPosition {
        let index = self.text.byte_to_char(offset.min(self.size().saturating_sub(1)));
        let row = self.text.char_to_line(index);
        TextPosition::new(row, index - self.text.line_to_char(row))
    }

    /// Puts `lines` in place of `rows`, which may be empty to insert, or past the end to append.
    /// The cursor keeps its row and column.
    pub fn replace_lines(&mut self, rows: Range<usize>, lines: &[impl AsRef<str>]) {
        let text: String = lines.iter().flat_map(|line| [line.as_ref(), "\n"]).collect();
        self.splice(EditKind::Other, self.char_range(rows), &text, self.cursor);
    }

    /// Puts the lines of another text above a row. The cursor keeps its row and column.
    pub fn insert_lines(&mut self, row: usize, text: &str) {
        self.labels.learn(text);
        self.splice(EditKind::Other, self.char_range(row..row), &terminated(text), self.cursor);
    }

    /// Replaces the whole text with one from elsewhere, whose labels are taken note of. The cursor
    /// keeps its row and column.
    pub fn set_text(&mut self, text: &str) {
        self.labels.learn(text);
        self.replace_text(text);
    }

    /// Replaces the whole text with what [`Editor::text_with_edits`] gave. Unlike `set_text` it
    /// takes no note of labels, since what lies past column 72 may be code that was typed there.
    pub fn replace_text(&mut self, text: &str) {
        self.splice(EditKind::Other, 0..self.text.len_chars(), &terminated(text), self.cursor);
    }

    /// Undoes or redoes a step, and says whether there was one.
    pub fn undo_or_redo(&mut self, direction: UndoDirection) -> bool {
        let Some(cursor) = self.history.undo_or_redo(direction, &mut self.text) else {
            return false;
        };
        self.revision += 1;
        self.set_cursor(cursor);
        true
    }

    /// Makes the latest step of undo part of `earlier`, if that is the one before it.
    pub fn merge_into(&mut self, earlier: StepId) {
        self.history.merge_into(earlier);
    }

    /// Puts `text` in place of `range`, and the cursor after it.
    fn edit(&mut self, kind: EditKind, range: Range<TextPosition>, text: &str) {
        let cursor = range.start.after(text);
        self.edit_with_cursor(kind, range, text, cursor);
    }

    fn edit_with_cursor(
        &mut self,
        kind: EditKind,
        Range { start, end }: Range<TextPosition>,
        text: &str,
        cursor: TextPosition,
    ) {
        if start == TextPosition::default()
            && end == self.end()
            && (start != end || self.is_empty())
        {
            // An empty text has no line, so the final `\n` is added with the first character typed,
            // and removed with the last one erased.
            let text = if text.is_empty() { String::new() } else { format!("{text}\n") };
            self.splice(kind, 0..self.text.len_chars(), &text, cursor);
        } else {
            self.splice(kind, self.char_index(start)..self.char_index(end), text, cursor);
        }
    }

    /// Puts `new` in place of some characters, and the cursor at `cursor`.
    /// Records only what lies between the parts that stay the same, to keep the history small.
    fn splice(
        &mut self,
        kind: EditKind,
        characters: Range<usize>,
        new: &str,
        cursor: TextPosition,
    ) {
        let old = String::from(self.text.slice(characters.clone()));
        let head = common_prefix_len(old.chars(), new.chars());
        let tail = common_prefix_len(old[head..].chars().rev(), new[head..].chars().rev());
        let change = TextChange {
            at: characters.start + old[..head].chars().count(),
            removed: old[head..old.len() - tail].into(),
            inserted: new[head..new.len() - tail].into(),
        };
        let before = self.cursor;
        change.apply(&mut self.text);
        self.set_cursor(cursor);
        if old != new {
            self.revision += 1;
            self.history.record(kind, change, before, self.cursor);
        }
    }

    fn slice(&self, Range { start, end }: Range<TextPosition>) -> String {
        self.text.slice(self.char_index(start)..self.char_index(end)).into()
    }

    /// A line without its end.
    fn row(&self, row: usize) -> RopeSlice<'_> {
        let Range { start, end } = self.char_range(row..row.saturating_add(1));
        self.text.slice(start..end.saturating_sub(1).max(start))
    }

    /// The indexes in the rope of some rows, with their line ends.
    fn char_range(&self, rows: Range<usize>) -> Range<usize> {
        let start_of = |row: usize| self.text.line_to_char(row.min(self.line_count()));
        start_of(rows.start.min(rows.end))..start_of(rows.end)
    }

    fn char_index(&self, position: TextPosition) -> usize {
        let TextPosition { row, column } = self.clamp(position);
        self.text.line_to_char(row) + column
    }

    fn put_cursor(&mut self, position: TextPosition) {
        self.cursor = self.clamp(position);
        self.goal_cell = None;
    }

    /// The nearest position that is in the text.
    fn clamp(&self, position: TextPosition) -> TextPosition {
        let row = position.row.min(self.last_row());
        TextPosition::new(row, position.column.min(self.line_end(row).column))
    }

    fn line_end(&self, row: usize) -> TextPosition {
        TextPosition::new(row, self.row(row).len_chars())
    }

    fn last_row(&self) -> usize {
        self.line_count().saturating_sub(1)
    }

    fn end(&self) -> TextPosition {
        self.line_end(self.last_row())
    }
}

/// The text with a `\n` after its last line.
fn terminated(text: &str) -> Cow<'_, str> {
    if text.is_empty() || text.ends_with('\n') { text.into() } else { format!("{text}\n").into() }
}

/// The length in bytes of the characters that both start with.
fn common_prefix_len(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
}
