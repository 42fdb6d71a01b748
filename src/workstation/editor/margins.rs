//! The edits that know where a format's margins are: Tab, Enter, indenting and comments.

use std::ops::Range;

use super::cards::{Card, width};
use super::columns::TAB_WIDTH;
use super::history::EditKind;
use super::{Editor, MarginError, Motion, Syntax, TextEdit, TextPosition, byte_of};
use crate::cobol::source::{self, Format, LineKind, LongLines, offset_of_column};

/// The distance between tab stops from area A on, and so between areas A and B.
const STEP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shift {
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
                self.edit_around_labels(EditKind::Other, self.target(), &blanks, syntax)
            }
            _ => self.shift(Shift::In, syntax),
        }
    }

    /// Moves the code of the selected lines by one stop. Nothing leaves area A for the margin.
    pub fn shift(&mut self, shift: Shift, syntax: Syntax) -> Result<(), MarginError> {
        let rows = self.selected_rows();
        let edit_of = |row: usize| {
            let line = self.line(row);
            let code = self.labels.card(&line, syntax).code;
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
        Ok(())
    }

    /// Breaks the line. In a program, the new one starts where its code is likely to go.
    pub fn new_line(&mut self, syntax: Syntax) -> Result<(), MarginError> {
        let Range { start, end } = self.target();
        let Some(format) = syntax.format() else {
            return self.edit_around_labels(EditKind::Other, start..end, "\n", syntax);
        };
        let line = self.line(start.row);
        let before = &line[..byte_of(&line, start.column)];
        let rest = self.row(end.row).slice(end.column..);
        let blanks_after = rest.chars().take_while(|c| c.is_whitespace()).count();
        let (range, text) = if is_blank(before) && blanks_after < rest.len_chars() {
            // The line moves down as it is.
            (TextPosition::new(start.row, 0)..end, format!("\n{before}"))
        } else {
            let indent = next_indent(self.labels.card(before, syntax).code, format);
            let from = TextPosition::new(start.row, before.trim_end().chars().count());
            (
                from..TextPosition::new(end.row, end.column + blanks_after),
                format!("\n{}", " ".repeat(indent)),
            )
        };
        self.edit_around_labels(EditKind::Other, range, &text, syntax)
    }

    /// Erases a character. In a program it goes back a stop where only blanks lie before the cursor.
    pub fn backspace(&mut self, syntax: Syntax) -> Result<(), MarginError> {
        let TextPosition { row, column } = self.cursor;
        let is_indented = || self.row(row).chars().take(column).all(|character| character == ' ');
        let beyond = syntax.format().map_or(0, |format| column.saturating_sub(area_a(format)));
        if self.selection().is_none() && beyond > 0 && beyond.is_multiple_of(STEP) && is_indented()
        {
            let stop = TextPosition::new(row, column - STEP);
            self.edit_around_labels(EditKind::Other, stop..self.cursor, "", syntax)
        } else {
            self.erase(Motion::Left, syntax)
        }
    }

    /// Makes the selected lines comments or, when they all are, code again. Plain text has none.
    pub fn toggle_comment(&mut self, syntax: Syntax) {
        let Some(format) = syntax.format() else { return };
        let rows = self.selected_rows();
        let lines: Vec<_> = self.lines(rows.clone()).collect();
        let cards = || lines.iter().map(|line| self.labels.card(line, syntax));
        let written = || cards().filter(|card| !is_blank(card.code));
        let is_written = written().next().is_some();
        let are_comments = is_written && written().all(|card| is_comment(card.code, format));
        let toggle = |card: Card| match (is_written && is_blank(card.code), are_comments) {
            (true, _) => card.joined(),
            (false, true) => Card { code: &uncommented(card.code, format), ..card }.joined(),
            (false, false) => Card { code: &commented(card.code, format), ..card }.joined(),
        };
        let new: Vec<String> = cards().map(toggle).collect();
        self.keeping_selection(syntax, |editor| editor.replace_lines(rows, &new));
    }

    /// Makes a change to the starts of the selected lines, and keeps the selection on its text.
    fn keeping_selection(&mut self, syntax: Syntax, change: impl FnOnce(&mut Self)) {
        let length = |editor: &Self, row| {
            editor.end_of_labelled_code(row, syntax).unwrap_or(editor.line_end(row).column)
        };
        let ends = [self.anchor.unwrap_or(self.cursor), self.cursor];
        let old_lengths = ends.map(|end| length(self, end.row));
        let (top, old_count) = (self.selected_rows().start, self.line_count().max(1));
        let has_selection = self.selection().is_some();
        change(self);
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
        Shift::In => depth + STEP,
        Shift::Out if depth == 0 => return None,
        Shift::Out => depth.saturating_sub(STEP),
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
    match format {
        Format::Waterloo => 1,
        Format::Fixed => 7,
        Format::Free => 0,
    }
}

fn stop_after(cell: usize, format: Format) -> usize {
    match cell.checked_sub(area_a(format)) {
        Some(beyond) => cell + STEP - beyond % STEP,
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
        Some((LineKind::Comment | LineKind::Directive, _)) if is_in_indicator(line, format) => {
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

fn is_in_indicator(line: &str, format: Format) -> bool {
    line[offset_of_column(line, format.margins().comment)..]
        .starts_with(|c: char| !c.is_whitespace())
}

/// Under the line before, but in area B after a paragraph's name, and a stop in after IF and its kin.
fn next_indent(line: &str, format: Format) -> usize {
    let Some(Indentation { blanks, depth: indent }) = indentation(line, format) else {
        return area_a(format);
    };
    let code = &line[blanks.end..];
    let code = code.trim_end().to_ascii_lowercase();
    let words: Vec<&str> = code.split_whitespace().collect();
    let opens = match words[..] {
        [name] if code.ends_with('.') => indent == 0 && !name.starts_with("end-"),
        ["procedure", "division."] => true,
        ["01" | "1", _] => true,
        _ if code.ends_with('.') => false,
        ["if" | "else" | "evaluate" | "when", ..] => true,
        ["perform", "until" | "varying" | "with", ..] | ["perform", _, "times"] => true,
        _ => false,
    };
    area_a(format) + indent + if opens { STEP } else { 0 }
}

fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

fn is_comment(line: &str, format: Format) -> bool {
    match format {
        Format::Free => line.trim_start().starts_with("*>"),
        Format::Waterloo | Format::Fixed => line.chars().nth(area_a(format) - 1) == Some('*'),
    }
}

fn commented(line: &str, format: Format) -> String {
    if format == Format::Free {
        let code = line.trim_start();
        return format!("{}*> {code}", &line[..line.len() - code.len()]);
    }
    // The star takes the place of a blank, and goes before any other mark so that none is lost.
    let width = area_a(format) - 1;
    let (sequence, rest) = line.split_at(offset_of_column(line, width + 1));
    format!("{sequence:width$}*{}", rest.strip_prefix(' ').unwrap_or(rest))
}

fn uncommented(line: &str, format: Format) -> String {
    if !is_comment(line, format) {
        return line.to_owned();
    }
    if format == Format::Free {
        let (indent, rest) = line.split_once("*>").unwrap_or_default();
        return format!("{indent}{}", rest.strip_prefix(' ').unwrap_or(rest));
    }
    let (sequence, rest) = line.split_at(byte_of(line, area_a(format) - 1));
    let rest = &rest[1..];
    let has_own_mark = rest.starts_with(['*', '/', '\t'])
        || ["- ", "D ", "d "].iter().any(|mark| rest.starts_with(mark));
    format!("{sequence}{}{rest}", if has_own_mark { "" } else { " " })
}
