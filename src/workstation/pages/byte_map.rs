//! Draws a record as a map of its bytes, and any bytes as a hexadecimal dump.

use super::table::columns;
use crate::cobol::assist::column_range;
use crate::cobol::debug::{ByteMap, ByteMapRow};
use crate::workstation::view::{Block, counted};

const NARROWEST_BAR: usize = 16;
/// The width of a level number and the blank after it.
const LEVEL_WIDTH: usize = 3;
const BYTES_A_LINE: usize = 16;
const MOST_BYTES_SHOWN: usize = 1024;

pub fn draw(ByteMap { rows, bytes }: &ByteMap, width: usize) -> Vec<Block> {
    let Some(record) = rows.first() else { return Vec::new() };
    let size = rows.iter().map(|row| row.offset + extent(row)).max().unwrap_or(0);
    let mut table =
        vec![["columns", "offset", "bytes", "item", "picture"].map(String::from).to_vec()];
    table.extend(rows.iter().map(cells));
    let used = columns(&table).iter().map(|line| line.chars().count()).max().unwrap_or(0);
    let scale = size.div_ceil(width.saturating_sub(used + 4).max(NARROWEST_BAR)).max(1);

    let mut overlay_depth = None;
    for (index, row) in rows.iter().enumerate() {
        overlay_depth = overlay_depth.filter(|&depth| row.depth > depth);
        overlay_depth = overlay_depth.or(row.redefines.as_ref().map(|_| row.depth));
        let is_group = rows.get(index + 1).is_some_and(|next| next.depth > row.depth);
        let mark = match (overlay_depth, is_group) {
            (Some(_), _) => '~',
            (None, true) => '=',
            (None, false) => '#',
        };
        table[index + 1].push(bar(row, mark, size, scale));
    }
    let mut lines = columns(&table);
    let name_column = lines[0].find("item").unwrap_or(0) + LEVEL_WIDTH;
    for (index, row) in rows.iter().enumerate().rev() {
        if let Some(other) = &row.redefines {
            lines.insert(index + 2, format!("{:1$}redefines {other}", "", name_column + row.depth));
        }
    }

    let legend = format!("# item, = group, ~ REDEFINES; a mark is {}.", counted(scale, "byte"));
    let title = format!("{}: {}", record.name, counted(extent(record), "byte"));
    let mut blocks = vec![Block::lines([title]), Block::lines(lines), Block::lines([legend])];
    blocks.extend(bytes.as_deref().map(|bytes| {
        let (shown, rest) = bytes.split_at(bytes.len().min(MOST_BYTES_SHOWN));
        let more = (!rest.is_empty()).then(|| format!("and {} more", rest.len()));
        Block::lines(dump(shown, 0).into_iter().chain(more))
    }));
    blocks
}

fn extent(row: &ByteMapRow) -> usize {
    row.length.saturating_mul(row.occurs.unwrap_or(1))
}

fn cells(row: &ByteMapRow) -> Vec<String> {
    let times = row.occurs.map_or(String::new(), |count| format!(" occurs {count}"));
    vec![
        column_range(row.offset, extent(row)),
        format!("{:>6}", row.offset),
        format!("{:>5}", row.length),
        format!("{}{:02} {}{times}", " ".repeat(row.depth), row.level, row.name),
        row.picture.clone(),
    ]
}

fn bar(row: &ByteMapRow, mark: char, size: usize, scale: usize) -> String {
    let covered = row.offset / scale..(row.offset + extent(row)).div_ceil(scale);
    let cells =
        (0..size.div_ceil(scale)).map(|cell| if covered.contains(&cell) { mark } else { '.' });
    format!("|{}|", cells.collect::<String>())
}

/// In hexadecimal and as ASCII, after the offset of each line. The first byte is at `start`.
pub fn dump(bytes: &[u8], start: u64) -> Vec<String> {
    let digits = (start + bytes.len() as u64).to_string().len().max(6);
    let line = |(index, chunk): (usize, &[u8])| {
        let hex: String = chunk.iter().map(|byte| format!("{byte:02X} ")).collect();
        let as_text =
            |&byte: &u8| if (b' '..=b'~').contains(&byte) { char::from(byte) } else { '.' };
        let text: String = chunk.iter().map(as_text).collect();
        let offset = start + (index * BYTES_A_LINE) as u64;
        format!("{offset:>digits$}  {hex:0$} |{text}|", 3 * BYTES_A_LINE)
    };
    bytes.chunks(BYTES_A_LINE).enumerate().map(line).collect()
}
