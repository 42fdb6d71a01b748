//! One text being edited: its lines, cursor, selection and undo history.
//!
//! Rows and columns count from 0, and a column counts characters. Every change goes through
//! [`Editor::splice`], and every public method that changes the text is one step of undo.

mod columns;
mod history;
mod margins;
mod motion;
mod search;
#[cfg(test)]
mod tests;
mod typing;

use std::ops::Range;

use ratatui_textarea::{CursorMove, TextArea};

pub use columns::{cell_of, cell_width, column_at};
use history::{History, Intent};
pub use margins::Shift;
pub use motion::Motion;
pub use search::matches_in;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub row: usize,
    pub column: usize,
}

impl Position {
    pub fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }
}

pub struct Editor {
    /// Holds the lines and the single edits. Its cursor cannot stand everywhere, so we keep our own.
    area: TextArea<'static>,
    history: History,
    cursor: Position,
    /// The end of the selection that stays put.
    anchor: Option<Position>,
    /// The cell that moving up and down aims for, past shorter lines.
    goal: Option<usize>,
    revision: u64,
}

impl Default for Editor {
    fn default() -> Self {
        Self::new("")
    }
}

impl Editor {
    /// An unmodified text with no history. `text` has `\n` for its line ends.
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::new(text.lines().map(str::to_owned).collect());
        area.set_max_histories(history::MAX_EDITS);
        Self {
            area,
            history: History::default(),
            cursor: Position::default(),
            anchor: None,
            goal: None,
            revision: 0,
        }
    }

    /// Never empty: an empty text has one empty line.
    pub fn lines(&self) -> &[String] {
        self.area.lines()
    }

    pub fn line(&self, row: usize) -> &str {
        self.lines().get(row).map_or("", String::as_str)
    }

    pub fn is_empty(&self) -> bool {
        self.area.is_empty()
    }

    /// Every line with a `\n` after it, or nothing at all for an empty text.
    pub fn text(&self) -> String {
        if self.is_empty() { String::new() } else { self.lines().join("\n") + "\n" }
    }

    /// Grows with every change, undo and redo included.
    pub fn revision(&self) -> u64 {
        self.revision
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

    pub fn cursor(&self) -> Position {
        self.cursor
    }

    /// Moves to the nearest real position, and drops the selection.
    pub fn set_cursor(&mut self, position: Position) {
        self.anchor = None;
        self.place(position);
    }

    /// Moves the cursor and leaves the other end of the selection where it is.
    pub fn select_to(&mut self, position: Position) {
        self.anchor.get_or_insert(self.cursor);
        self.place(position);
    }

    pub fn select(&mut self, range: Range<Position>) {
        self.set_cursor(range.start);
        self.select_to(range.end);
    }

    pub fn select_all(&mut self) {
        self.select(Position::default()..self.end());
    }

    pub fn selection(&self) -> Option<Range<Position>> {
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
    pub fn offset_of(&self, position: Position) -> usize {
        let above: usize = self.lines().iter().take(position.row).map(|line| line.len() + 1).sum();
        above + byte_of(self.line(position.row), position.column)
    }

    /// The position of a byte in `text()`.
    pub fn position_of(&self, mut offset: usize) -> Position {
        for (row, line) in self.lines().iter().enumerate() {
            if offset <= line.len() {
                let column = line.char_indices().take_while(|&(at, _)| at < offset).count();
                return Position::new(row, column);
            }
            offset -= line.len() + 1;
        }
        self.end()
    }

    /// Puts `text` in place of `range`, and the cursor after it.
    pub fn replace(&mut self, range: Range<Position>, text: &str) {
        self.edit(Intent::Other, range, text);
    }

    /// Puts `lines` in place of `rows`, which may be empty to insert, or past the end to append.
    /// The one line of an empty text gives way to them. The cursor keeps its row and column.
    pub fn replace_lines(&mut self, rows: Range<usize>, lines: &[impl AsRef<str>]) {
        let old = if self.is_empty() { &[] } else { self.lines() };
        let end = rows.end.min(old.len());
        let above = old[..rows.start.min(end)].iter().map(String::as_str);
        let below = old[end..].iter().map(String::as_str);
        let all: Vec<&str> = above.chain(lines.iter().map(AsRef::as_ref)).chain(below).collect();
        self.rewrite(&all.join("\n"));
    }

    /// Replaces the whole text. The cursor keeps its row and column.
    pub fn set_text(&mut self, text: &str) {
        self.rewrite(text.strip_suffix('\n').unwrap_or(text));
    }

    /// Whether there was anything to undo.
    pub fn undo(&mut self) -> bool {
        let Some(step) = self.history.undo() else { return false };
        for _ in 0..step.edits {
            self.area.undo();
        }
        self.revision += 1;
        self.set_cursor(step.before);
        true
    }

    /// Whether there was anything to redo.
    pub fn redo(&mut self) -> bool {
        let Some(step) = self.history.redo() else { return false };
        for _ in 0..step.edits {
            self.area.redo();
        }
        self.revision += 1;
        self.set_cursor(step.after);
        true
    }

    /// Changes only what lies between the parts that stay the same, to keep the history small.
    fn rewrite(&mut self, new: &str) {
        let old = self.lines().join("\n");
        let head = shared_bytes(old.chars(), new.chars());
        let tail = shared_bytes(old[head..].chars().rev(), new[head..].chars().rev());
        let range = self.position_of(head)..self.position_of(old.len() - tail);
        let cursor = self.cursor;
        self.replace(range, &new[head..new.len() - tail]);
        self.set_cursor(cursor);
    }

    fn edit(&mut self, intent: Intent, range: Range<Position>, text: &str) {
        let start = self.nearest(range.start);
        let range = start..self.nearest(range.end).max(start);
        let before = self.cursor;
        let edits = self.splice(range, text);
        self.set_cursor(position_after(start, text));
        if edits > 0 {
            self.revision += 1;
            self.history.record(intent, edits, before, self.cursor);
        }
    }

    /// Makes the change, and gives the number of edits that it took in the text area.
    fn splice(&mut self, range: Range<Position>, text: &str) -> usize {
        let removed = self.slice(range.clone());
        if removed == text {
            return 0;
        }
        // Where the area's cursor falls short, the characters that it did not pass are rewritten.
        let passed_over = self.approach(range.start);
        let deleted = self.area.delete_str(passed_over.chars().count() + removed.chars().count());
        let inserted = self.area.insert_str(passed_over + text);
        usize::from(deleted) + usize::from(inserted)
    }

    /// Brings the area's cursor to `target` or before it, and gives the text that lies between.
    /// Its jumps take `u16`, and go by cells, so they cannot pass a character that has no width.
    fn approach(&mut self, target: Position) -> String {
        let short = |number: usize| u16::try_from(number).unwrap_or(u16::MAX);
        self.area.move_cursor(CursorMove::Jump(short(target.row), 0));
        for _ in self.area.cursor().0..target.row {
            self.area.move_cursor(CursorMove::Down);
        }
        if self.area.cursor().0 == usize::from(short(target.row)) {
            self.area.move_cursor(CursorMove::Jump(short(target.row), short(target.column)));
        }
        self.slice(Position::new(target.row, self.area.cursor().1)..target)
    }

    fn slice(&self, Range { start, end }: Range<Position>) -> String {
        let part = |row: usize| {
            let line = self.line(row);
            let to = if row == end.row { byte_of(line, end.column) } else { line.len() };
            let from = if row == start.row { byte_of(line, start.column) } else { 0 };
            &line[from.min(to)..to]
        };
        (start.row..=end.row).map(part).collect::<Vec<_>>().join("\n")
    }

    fn place(&mut self, position: Position) {
        self.cursor = self.nearest(position);
        self.goal = None;
    }

    fn nearest(&self, position: Position) -> Position {
        let row = position.row.min(self.lines().len() - 1);
        Position::new(row, position.column.min(self.line_end(row).column))
    }

    fn line_end(&self, row: usize) -> Position {
        Position::new(row, self.line(row).chars().count())
    }

    fn end(&self) -> Position {
        self.line_end(self.lines().len() - 1)
    }
}

fn byte_of(line: &str, column: usize) -> usize {
    line.char_indices().nth(column).map_or(line.len(), |(at, _)| at)
}

fn shared_bytes(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
}

fn position_after(start: Position, text: &str) -> Position {
    match text.rsplit_once('\n') {
        Some((_, last)) => {
            Position::new(start.row + text.matches('\n').count(), last.chars().count())
        }
        None => Position::new(start.row, start.column + text.chars().count()),
    }
}
