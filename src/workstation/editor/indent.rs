//! Indenting: Tab, Shift+Tab, Enter and Backspace.
//!
//! In a program the stops are counted from area A of its source format. Enter starts the next line
//! where it is likely to belong, and `typed_line` moves it if it turns out to be something else.

use std::ops::Range;

use super::cards::width;
use super::columns::{TAB_WIDTH, is_blank};
use super::history::EditKind;
use super::position::byte_of_column;
use super::typed_line::FinishedLine;
use super::{Editor, MarginError, Motion, Syntax, TextEdit, TextPosition};
use crate::cobol::assist::LineState;
use crate::cobol::source::{
    self, Format, LAST_FIXED_COLUMN, LineKind, LongLines, offset_of_column,
};

/// The distance between tab stops from area A on, and so between areas A and B.
const INDENT_WIDTH: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shift {
    /// Indent: to the right.
    In,
    Out,
}

impl Editor {
    /// Goes on to the next stop, or indents the selected lines. In plain text it types a tab.
    pub fn tab(&mut self, syntax: Syntax) -> Result<(), MarginError> {
        let is_over_lines = self.selection().is_some_and(|it| it.start.row != it.end.row);
        match syntax.format() {
            None if !is_over_lines => self.type_character('\t', syntax),
            Some(format) if self.selection().is_none() => {
                let cell = self.cell_of(self.cursor);
                let blanks = " ".repeat(stop_after(cell, format) - cell);
                self.edit_around_labels(EditKind::Other, self.typing_range(), &blanks, syntax)?;
                self.leave_indent_to_user();
                Ok(())
            }
            _ => self.shift(Shift::In, syntax),
        }
    }

    /// Moves the code of the selected lines by one stop. Code never moves left of area A.
    pub fn shift(&mut self, shift: Shift, syntax: Syntax) -> Result<(), MarginError> {
        let rows = self.selected_rows();
        let edit_of = |row: usize| {
            let line = self.line(row);
            let code = self.labels.split(&line, syntax).code;
            let TextEdit { range, replacement } = match syntax.format() {
                _ if is_blank(code) && rows.len() > 1 => return None,
                Some(format) => shifted_code(code, shift, format)?,
                None => shifted_text(code, shift),
            };
            let start = self.offset_of(TextPosition::new(row, 0));
            Some(TextEdit { range: start + range.start..start + range.end, replacement })
        };
        let text =
            self.text_with_edits(&Vec::from_iter(rows.clone().filter_map(edit_of)), syntax)?;
        self.keeping_selection(syntax, |editor| editor.replace_text(&text));
        self.leave_indent_to_user();
        Ok(())
    }

    /// Breaks the line. In a program, the new one starts where its code is likely to go.
    pub fn new_line(&mut self, syntax: Syntax) -> Result<(), MarginError> {
        let Range { start, end } = self.typing_range();
        if syntax == Syntax::Plain {
            return self.edit_around_labels(EditKind::Other, start..end, "\n", syntax);
        }
        if let Some(FinishedLine { text, pushed_down }) = self.finish_typed_line(syntax) {
            let indent = pushed_down.unwrap_or_else(|| self.indent_after(&text, "", syntax));
            let range = TextPosition::new(start.row, 0)..end;
            self.edit(EditKind::Other, range, &format!("{text}\n{indent}"));
            return Ok(());
        }
        let line = self.line(start.row);
        let before = &line[..byte_of_column(&line, start.column)];
        let rest = self.row(end.row).slice(end.column..);
        let blanks_after = rest.chars().take_while(|c| c.is_whitespace()).count();
        if is_blank(before) && blanks_after < rest.len_chars() {
            // The cursor is in the indent, so the line moves down as it is.
            let range = TextPosition::new(start.row, 0)..end;
            return self.edit_around_labels(EditKind::Other, range, &format!("\n{before}"), syntax);
        }
        // The blanks on both sides of the break give way to the new indent.
        let from = TextPosition::new(start.row, before.trim_end().chars().count());
        let to = TextPosition::new(end.row, end.column + blanks_after);
        let moved = self.line(end.row);
        let moved = self.labels.split(&moved, syntax).code;
        let rest = &moved[byte_of_column(moved, to.column)..];
        let mut indent = self.indent_after(before, rest, syntax);
        if syntax.format() == Some(Format::Fixed) {
            // Code that was within the margin stays so.
            let room = LAST_FIXED_COLUMN.saturating_sub(width(rest.trim_end()));
            indent.truncate(room.max(self.cell_of(to)).max(area_a(Format::Fixed)));
        }
        self.edit_around_labels(EditKind::Other, from..to, &format!("\n{indent}"), syntax)
    }

    /// The blanks before `code`, on a new line after `line`, which takes the place of the cursor's.
    fn indent_after(&self, line: &str, code: &str, syntax: Syntax) -> String {
        let context = self.context_after(self.typing_range().start.row, line, syntax);
        " ".repeat(context.map_or(0, |it| it.place_code(code, LineState::Finished).indent))
    }

    /// Erases a character. In a program it goes back a stop where only blanks lie before the
    /// cursor.
    pub fn backspace(&mut self, syntax: Syntax) -> Result<(), MarginError> {
        let TextPosition { row, column } = self.cursor;
        let is_in_indent = self.selection().is_none()
            && column > 0
            && self.row(row).chars().take(column).all(|character| character == ' ');
        let past_area_a = syntax.format().map_or(0, |format| column.saturating_sub(area_a(format)));
        if is_in_indent && past_area_a > 0 && past_area_a.is_multiple_of(INDENT_WIDTH) {
            let stop = TextPosition::new(row, column - INDENT_WIDTH);
            self.edit_around_labels(EditKind::Other, stop..self.cursor, "", syntax)?;
        } else {
            self.erase(Motion::Left, syntax)?;
        }
        if is_in_indent {
            self.leave_indent_to_user();
        }
        Ok(())
    }

    /// Makes a change to the starts of the selected lines, and keeps the selection on its text.
    pub(super) fn keeping_selection(&mut self, syntax: Syntax, change: impl FnOnce(&mut Self)) {
        let length = |editor: &Self, row| {
            editor.end_of_labelled_code(row, syntax).unwrap_or(editor.line_end(row).column)
        };
        let ends = [self.anchor.unwrap_or(self.cursor), self.cursor];
        let old_lengths = ends.map(|end| length(self, end.row));
        let top = self.selected_rows().start;
        let old_count = self.line_count().max(1);
        let has_selection = self.selection().is_some();
        change(self);
        // A line that grew past column 72 has been broken.
        let added = self.line_count().saturating_sub(old_count);
        let follow = |TextPosition { row, column }: TextPosition, old_length: usize| {
            let row = if row > top { row + added } else { row };
            match column {
                0 if has_selection => TextPosition::new(row, 0),
                _ => {
                    TextPosition::new(row, (column + length(self, row)).saturating_sub(old_length))
                }
            }
        };
        self.select(follow(ends[0], old_lengths[0])..follow(ends[1], old_lengths[1]));
    }
}

/// The change to a line of a program, unless it is of a kind that keeps its place.
fn shifted_code(line: &str, shift: Shift, format: Format) -> Option<TextEdit> {
    let Indentation { blanks, depth } = indentation(line, format)?;
    let depth = match shift {
        Shift::In => depth + INDENT_WIDTH,
        Shift::Out if depth == 0 => return None,
        Shift::Out => depth.saturating_sub(INDENT_WIDTH),
    };
    let count = (area_a(format) + depth).saturating_sub(width(&line[..blanks.start]));
    Some(TextEdit { range: blanks, replacement: " ".repeat(count) })
}

/// A tab more, or a tab's width less.
fn shifted_text(line: &str, shift: Shift) -> TextEdit {
    let blanks = line.bytes().take(TAB_WIDTH).take_while(|&byte| byte == b' ').count();
    let ends_in_tab = blanks < TAB_WIDTH && line[blanks..].starts_with('\t');
    match shift {
        Shift::In => TextEdit { range: 0..0, replacement: "\t".into() },
        Shift::Out => {
            TextEdit { range: 0..blanks + usize::from(ends_in_tab), replacement: String::new() }
        }
    }
}

/// The cell, from 0, at which area A starts.
fn area_a(format: Format) -> usize {
    format.margins().area_a - 1
}

fn stop_after(cell: usize, format: Format) -> usize {
    match cell.checked_sub(area_a(format)) {
        Some(past_area_a) => cell + INDENT_WIDTH - past_area_a % INDENT_WIDTH,
        None => area_a(format),
    }
}

struct Indentation {
    /// The bytes between a line's sequence number or indicator and its code.
    blanks: Range<usize>,
    /// How far the code stands from area A.
    depth: usize,
}

/// `None` for a comment or a directive that is known by its column.
fn indentation(line: &str, format: Format) -> Option<Indentation> {
    let read = source::lines(line, format, LongLines::Whole).pop();
    let start = match read.map(|read| (read.kind, read.code.start)) {
        _ if format == Format::Free => 0,
        Some((LineKind::Comment | LineKind::Directive, _)) if has_indicator(line, format) => {
            return None;
        }
        Some((LineKind::Comment | LineKind::Directive, mark)) => {
            line[..mark].trim_end_matches('*').trim_end().len()
        }
        Some((_, start)) => start,
        None => 0,
    };
    let end = line.len() - line[start..].trim_start().len();
    Some(Indentation {
        blanks: start..end,
        depth: width(&line[..end]).saturating_sub(area_a(format)),
    })
}

/// Whether the indicator column holds a mark.
fn has_indicator(line: &str, format: Format) -> bool {
    line[offset_of_column(line, format.margins().comment)..]
        .starts_with(|c: char| !c.is_whitespace())
}
