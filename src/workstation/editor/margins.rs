//! The edits that know where a format's margins are: Tab, Enter, indenting and comments.

use std::ops::Range;

use super::{Editor, Motion, Position, byte_of, cell_of, column_at};
use crate::cobol::source::Format;

/// The distance between tab stops from area A on, and so between areas A and B.
const STEP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shift {
    In,
    Out,
}

impl Editor {
    /// Goes on to the next stop, or indents the selected lines.
    pub fn tab(&mut self, format: Format) {
        if self.selection().is_some() {
            return self.shift(Shift::In, format);
        }
        let cell = cell_of(self.line(self.cursor.row), self.cursor.column);
        self.replace(self.target(), &" ".repeat(stop_after(cell, format) - cell));
    }

    /// Moves the code of the selected lines by one stop. Nothing leaves area A for the margin.
    pub fn shift(&mut self, shift: Shift, format: Format) {
        let alone = self.selected_rows().len() == 1;
        self.change_lines(|line| {
            if is_comment(line, format) && format != Format::Free || is_blank(line) && !alone {
                return line.to_owned();
            }
            let (margin, indent, code) = parts(line, format);
            let indent = match shift {
                Shift::In => indent + STEP,
                Shift::Out => indent.saturating_sub(STEP),
            };
            format!("{margin}{:indent$}{code}", "")
        });
    }

    /// Breaks the line, and starts the new one where its code is likely to go.
    pub fn new_line(&mut self, format: Format) {
        let Range { start, end } = self.target();
        let line = self.line(start.row);
        let before = &line[..byte_of(line, start.column)];
        let rest = self.line(end.row).chars().skip(end.column);
        let blanks_after = rest.clone().take_while(|c| c.is_whitespace()).count();
        if is_blank(before) && blanks_after < rest.count() {
            // The line moves down as it is.
            let moved = format!("\n{before}");
            return self.replace(Position::new(start.row, 0)..end, &moved);
        }
        let text = format!("\n{:1$}", "", next_indent(before, format));
        let start = Position::new(start.row, before.trim_end().chars().count());
        self.replace(start..Position::new(end.row, end.column + blanks_after), &text);
    }

    /// Erases a character, or goes back a stop where only blanks lie before the cursor.
    pub fn backspace(&mut self, format: Format) {
        let Position { row, column } = self.cursor;
        let indented = self.line(row).chars().take(column).all(|character| character == ' ');
        let beyond = column.saturating_sub(area_a(format));
        if self.selection().is_none() && indented && beyond > 0 && beyond.is_multiple_of(STEP) {
            self.replace(Position::new(row, column - STEP)..self.cursor, "");
        } else {
            self.erase(Motion::Left);
        }
    }

    /// Makes the selected lines comments or, when they all are, code again.
    pub fn toggle_comment(&mut self, format: Format) {
        let lines = &self.lines()[self.selected_rows()];
        let mut written = lines.iter().filter(|line| !is_blank(line)).peekable();
        let nothing_written = written.peek().is_none();
        if !nothing_written && written.all(|line| is_comment(line, format)) {
            self.change_lines(|line| uncommented(line, format));
        } else {
            self.change_lines(|line| match is_blank(line) && !nothing_written {
                true => line.to_owned(),
                false => commented(line, format),
            });
        }
    }

    /// Rewrites the selected lines. The cursor and the selection keep to their text.
    fn change_lines(&mut self, change: impl Fn(&str) -> String) {
        let rows = self.selected_rows();
        let new: Vec<String> = self.lines()[rows.clone()].iter().map(|line| change(line)).collect();
        let follow = |position: Position| {
            let line = position.row.checked_sub(rows.start).and_then(|index| new.get(index));
            match line {
                Some(line) if position.column > 0 || self.selection().is_none() => {
                    let from_end = self.line_end(position.row).column - position.column;
                    Position::new(position.row, line.chars().count().saturating_sub(from_end))
                }
                _ => position,
            }
        };
        let selection = follow(self.anchor.unwrap_or(self.cursor))..follow(self.cursor);
        self.replace(Position::new(rows.start, 0)..self.line_end(rows.end - 1), &new.join("\n"));
        self.select(selection);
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

/// A line's margin filled out to area A, how far its code stands from there, and the code.
fn parts(line: &str, format: Format) -> (String, usize, &str) {
    let width = area_a(format);
    let (margin, rest) = match format {
        Format::Fixed => line.split_at(byte_of(line, column_at(line, width))),
        Format::Waterloo | Format::Free => ("", line),
    };
    let code = rest.trim_start();
    let start = cell_of(line, line[..line.len() - code.len()].chars().count());
    (format!("{margin:width$}"), start.saturating_sub(width), code)
}

/// Under the line before, but in area B after a paragraph's name, and a stop in after IF and its kin.
fn next_indent(line: &str, format: Format) -> usize {
    if is_comment(line, format) && format != Format::Free {
        return area_a(format);
    }
    let (_, indent, code) = parts(line, format);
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
    let (sequence, rest) = line.split_at(byte_of(line, column_at(line, width)));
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
    let has_own_mark = rest.starts_with(['*', '/', '\t']) || rest.starts_with("- ");
    format!("{sequence}{}{rest}", if has_own_mark { "" } else { " " })
}
