//! Draws a data file as a table: a row for each record, and a column for each field.

use unicode_width::UnicodeWidthStr;

use crate::cobol::debug::RecordTable;
use crate::workstation::view::{Block, PageLine, Tone, counted};

/// The names of the fields, and their pictures.
pub const HEADING_LINES: usize = 2;

pub fn draw(table: &RecordTable) -> Vec<Block> {
    let RecordTable { fields, rows, .. } = table;
    let width_of = |index: usize| {
        let values = rows.iter().map(|row| &row.values[index]);
        let heading = [&fields[index].name, &fields[index].picture];
        values.chain(heading).map(|cell| cell.width()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..fields.len()).map(width_of).collect();
    let digits = rows.iter().map(|row| row.number.to_string().len()).max().unwrap_or(0).max(4);
    let line = |number: &str, cells: Vec<&String>| {
        let mut line = format!("{number:>digits$}");
        for ((cell, field), width) in cells.into_iter().zip(fields).zip(&widths) {
            let blanks = " ".repeat(width - cell.width());
            let (left, right) = if field.is_numeric() { (&blanks, cell) } else { (cell, &blanks) };
            line.extend(["  ", left, right]);
        }
        line.trim_end().to_owned()
    };
    let mut lines = vec![
        PageLine::toned(Tone::Success, line("", fields.iter().map(|field| &field.name).collect())),
        PageLine::toned(Tone::Info, line("", fields.iter().map(|field| &field.picture).collect())),
    ];
    let records = rows.iter().map(|row| line(&row.number.to_string(), row.values.iter().collect()));
    lines.extend(records.map(PageLine::plain));
    let summary = format!("{}: {}.", counted(rows.len(), "record"), table.description);
    let remarks = [&summary].into_iter().chain(&table.remarks).map(Block::prose);
    [Block::Lines(lines)].into_iter().chain(remarks).collect()
}
