//! Turning lines into comments and back, in the way of each source format.

use super::cards::Card;
use super::columns::is_blank;
use super::position::byte_of_column;
use super::{Editor, Syntax};
use crate::cobol::source::{Format, offset_of_column};

impl Editor {
    /// Makes the selected lines comments or, when they all are, code again. Plain text has none.
    /// Blank lines are left as they are, unless no other is selected.
    pub fn toggle_comment(&mut self, syntax: Syntax) {
        let Some(format) = syntax.format() else { return };
        let rows = self.selected_rows();
        let lines: Vec<_> = self.lines(rows.clone()).collect();
        let cards = || lines.iter().map(|line| self.labels.split(line, syntax));
        let written = || cards().filter(|card| !is_blank(card.code));
        let has_text = written().next().is_some();
        let are_comments = has_text && written().all(|card| is_comment(card.code, format));
        let toggle = if are_comments { uncommented } else { commented };
        let toggled = |card: Card| match has_text && is_blank(card.code) {
            true => card.joined(),
            false => Card { code: &toggle(card.code, format), ..card }.joined(),
        };
        let new: Vec<String> = cards().map(toggled).collect();
        self.keeping_selection(syntax, |editor| editor.replace_lines(rows, &new));
    }
}

/// The column, from 0, of the indicator that marks a comment line. Free format has none.
fn indicator_column(format: Format) -> usize {
    format.margins().comment - 1
}

fn is_comment(line: &str, format: Format) -> bool {
    match format {
        Format::Free => line.trim_start().starts_with("*>"),
        Format::Waterloo | Format::Fixed => line.chars().nth(indicator_column(format)) == Some('*'),
    }
}

fn commented(line: &str, format: Format) -> String {
    if format == Format::Free {
        let code = line.trim_start();
        return format!("{}*> {code}", &line[..line.len() - code.len()]);
    }
    // The star takes the place of a blank, and goes before any other mark so that none is lost.
    let width = indicator_column(format);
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
    let (sequence, rest) = line.split_at(byte_of_column(line, indicator_column(format)));
    let rest = &rest[1..];
    // The star gives way to a blank, unless it was put before another indicator or a tab.
    let has_own_mark = rest.starts_with(['*', '/', '\t'])
        || ["- ", "D ", "d "].iter().any(|mark| rest.starts_with(mark));
    format!("{sequence}{}{rest}", if has_own_mark { "" } else { " " })
}
