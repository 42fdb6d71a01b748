//! Writes rows in their formats, breaking what would pass the right margin.

use super::line_breaking::{FixedLines, INDENT_WIDTH, blanks, indicator, width};
use super::rows::{CodeRow, OutputRow, RowContent};
use crate::cobol::source::{
    Format, INDICATOR_COLUMN, LAST_FIXED_COLUMN, LineKind, directive_format, offset_of_column,
    without_tabs,
};

/// In fixed format, nesting stops showing beyond this depth, to leave room for the code.
const MAX_FIXED_DEPTH: usize = 9;

pub fn print(rows: &[OutputRow]) -> String {
    let mut text = String::new();
    for row in rows {
        let mut lines = lines(row);
        if let Some(first) = lines.first_mut() {
            *first = with_margins(first, row);
        }
        for line in lines {
            text.extend([line.trim_end_matches([' ', '\t']), "\n"]);
        }
    }
    text
}

/// Puts back a line's sequence number and the label after column 72.
fn with_margins(line: &str, row: &OutputRow) -> String {
    let (
        Some(origin),
        RowContent::Code(_) | RowContent::Comment { .. } | RowContent::CommentEntry { .. },
    ) = (row.origin, &row.content)
    else {
        return line.into();
    };
    let margin = origin.sequence.text.trim_end();
    let margin = without_tabs(margin, 1);
    let mut line = margin.clone() + &line[offset_of_column(line, width(&margin) + 1)..];
    let length = width(&without_tabs(&line, 1));
    let passes_margin = row.format == Format::Fixed && length > LAST_FIXED_COLUMN;
    // A comment is never cut, so one that passes the margin is left as it was.
    if passes_margin && !matches!(row.content, RowContent::Code(_)) {
        return origin.whole.into();
    }
    if !origin.label.text.is_empty() {
        line.extend([&blanks(LAST_FIXED_COLUMN.saturating_sub(length)), origin.label.text]);
    }
    // A tab in a literal or a comment can stay as long as nothing moves.
    let has_inner_tab = origin
        .whole
        .split_once('\t')
        .is_some_and(|(before, _)| before.contains(['"', '\'']) || before.contains("*>"));
    let is_unmoved = has_inner_tab && without_tabs(origin.whole, 1).trim_end() == line.trim_end();
    if is_unmoved { origin.whole.into() } else { line }
}

fn lines(row: &OutputRow) -> Vec<String> {
    let format = row.format;
    let margins = format.margins();
    let at = |column: usize, text: &str| blanks(column - 1) + text;
    match &row.content {
        &RowContent::Verbatim(line) => vec![line.into()],
        &RowContent::Comment { mark, text } => {
            let mark =
                if mark == "*" || format == Format::Free { format.comment_mark() } else { mark };
            vec![at(margins.comment, mark) + text]
        }
        RowContent::Note(text) => vec![at(margins.comment, format.comment_mark()) + " " + text],
        RowContent::Directive(text) => directive(text, format).into_iter().collect(),
        RowContent::CommentEntry { depth, text } => {
            vec![at(margins.area_a + depth * INDENT_WIDTH, text)]
        }
        RowContent::Code(code) if format == Format::Fixed => fixed_lines(code),
        RowContent::Code(code) => {
            let mark = match format {
                _ if code.kind != LineKind::Debugging => "",
                Format::Waterloo => "D ",
                Format::Fixed | Format::Free => ">>D ",
            };
            let width = margins.area_a - 1 + code.depth * INDENT_WIDTH;
            vec![format!("{mark:<width$}{}{}", code.text, code.comment)]
        }
    }
}

/// A directive as it is written in `format`. One that names a format is changed to name this one.
fn directive(text: &str, format: Format) -> Option<String> {
    let margins = format.margins();
    if directive_format(text).is_none() {
        let column = match text.chars().next() {
            Some('#') => 1,
            Some('$') => margins.comment,
            _ => margins.area_a,
        };
        return Some(blanks(column - 1) + text);
    }
    let upper = text.to_ascii_uppercase();
    // No directive names the SuperPET's format. One that says more than that stays as a comment.
    if format == Format::Waterloo {
        let usual =
            ["SET", "SOURCE", "SOURCEFORMAT", "FORMAT", "IS", "FREE", "FIXED", "VARIABLE", ""];
        let says_more = !upper.split(|c: char| !c.is_alphanumeric()).all(|it| usual.contains(&it));
        return says_more.then(|| format!("* {text}"));
    }
    let source = upper.find("SOURCE")?;
    let find = |name: &str| Some((source + upper[source..].find(name)?, name.len()));
    let (start, length) = ["FREE", "FIXED", "VARIABLE"].into_iter().filter_map(find).min()?;
    let is_lower = text[start..].starts_with(char::is_lowercase);
    let name = if is_lower { format.name().into() } else { format.name().to_ascii_uppercase() };
    // Until this line is read the format is not known, and these columns suit every one.
    let margin =
        blanks(if text.starts_with('$') { INDICATOR_COLUMN - 1 } else { INDICATOR_COLUMN });
    Some([&margin, &text[..start], &name, &text[start + length..]].concat())
}

fn fixed_lines(code: &CodeRow) -> Vec<String> {
    let indent = code.depth.min(MAX_FIXED_DEPTH) * INDENT_WIDTH;
    let start = format!("      {}{}", indicator(code.kind), blanks(indent));
    let mut broken = FixedLines::new(start, indent, code.kind);
    broken.add_code(&code.text);
    let Some(comment) = broken.add_comment(&code.comment) else { return broken.lines };
    let has_room_for_mark = |line: &&mut String| width(line) + " *>".len() <= LAST_FIXED_COLUMN;
    match broken.lines.last_mut().filter(has_room_for_mark) {
        // It does no harm past the margin, so it stays where its author put it.
        Some(line) if code.comment_passes_margin => {
            let room = LAST_FIXED_COLUMN - width(line) - "*>".len();
            line.extend([&blanks((width(&code.comment) - width(comment)).clamp(1, room)), comment]);
        }
        _ if comment.starts_with("*>") => {
            broken.lines.push(broken.comment_margin(comment) + comment)
        }
        _ => broken.lines.push(blanks(Format::Fixed.margins().area_a - 1) + comment),
    }
    broken.lines
}
