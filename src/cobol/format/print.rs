//! Writes rows in one of the formats, breaking what would pass its right margin.

use super::cards::{Cards, blanks, split_remark};
use super::rows::{Code, Content, Row, STEP};
use crate::cobol::source::{Format, directive_format};

/// In fixed format, nesting stops showing beyond this depth, to leave room for the code.
const DEEPEST_FIXED: usize = 9;

pub fn print(rows: &[Row], format: Format) -> String {
    let mut text = String::new();
    for row in rows {
        let keeps_margins = format == row.original.1;
        for (number, mut line) in lines(row, format).into_iter().enumerate() {
            if keeps_margins && number == 0 && line != row.original.0.trim_end() {
                line = with_margins(line, row);
            }
            text.extend([line.trim_end(), "\n"]);
        }
    }
    text
}

/// Puts back a line's sequence number and the label after column 72.
fn with_margins(line: String, row: &Row) -> String {
    let line = match line.get(row.sequence.len()..) {
        Some(rest) => [row.sequence, rest].concat(),
        None => row.sequence.into(),
    };
    let has_room =
        line.chars().count() <= 72 && !matches!(row.content, Content::CommentEntry { .. });
    if has_room && !row.label.is_empty() { format!("{line:<72}{}", row.label) } else { line }
}

fn lines(row: &Row, format: Format) -> Vec<String> {
    let margins = format.margins();
    let at = |column: usize, text: &str| " ".repeat(column - 1) + text;
    match &row.content {
        Content::Blank => vec![String::new()],
        Content::Comment(_) | Content::Directive(_)
            if format == row.original.1 && !is_format_directive(row) =>
        {
            vec![row.original.0.trim_end().into()]
        }
        Content::Comment(text) => vec![at(margins.comment, format.comment_mark()) + text],
        Content::Directive(_) if is_format_directive(row) && format == Format::Waterloo => {
            Vec::new()
        }
        // Until this line is read the format is not known, and column 8 suits every one.
        Content::Directive(_) if is_format_directive(row) => {
            vec![at(8, &format!(">>SOURCE FORMAT IS {}", format.name().to_ascii_uppercase()))]
        }
        Content::Directive(text) => {
            vec![at(if text.starts_with('$') { margins.comment } else { margins.area_a }, text)]
        }
        Content::CommentEntry { depth, text } => vec![at(margins.area_a + depth * STEP, text)],
        Content::Code(code) => match margins.right {
            Some(_) => cards(code),
            None => {
                let mark = [(Format::Free, ">>D "), (Format::Waterloo, "D ")]
                    .into_iter()
                    .find(|&(own, _)| own == format && code.is_debugging);
                let width = margins.area_a - 1 + code.depth * STEP;
                vec![format!("{:<width$}{}", mark.map_or("", |(_, mark)| mark), code.text)]
            }
        },
    }
}

fn is_format_directive(row: &Row) -> bool {
    matches!(row.content, Content::Directive(text) if directive_format(text).is_some())
}

fn cards(code: &Code) -> Vec<String> {
    let indent = code.depth.min(DEEPEST_FIXED) * STEP;
    let indicator = if code.is_debugging { 'D' } else { ' ' };
    let start = format!("      {indicator}{}", blanks(indent));
    let (text, remark) = split_remark(&code.text);
    let mut cards = Cards::new(start, indent, code.is_debugging);
    cards.add_code(text);
    if let Some(remark) = cards.add_remark(remark) {
        cards.lines.push(cards.remark_margin(remark) + remark);
    }
    cards.lines
}
