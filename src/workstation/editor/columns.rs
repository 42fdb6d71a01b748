//! Between a line's characters and the cells that they take on a terminal.

use unicode_width::UnicodeWidthChar;

/// The same stops by which a source file is read.
const TAB_WIDTH: usize = 8;

/// How many cells a character takes when it starts at `cell`. A control character is shown in one.
pub fn cell_width(character: char, cell: usize) -> usize {
    match character {
        '\t' => TAB_WIDTH - cell % TAB_WIDTH,
        _ => character.width().unwrap_or(1),
    }
}

/// The cell at which the character in `column` starts.
pub fn cell_of(line: &str, column: usize) -> usize {
    line.chars().take(column).fold(0, |cell, character| cell + cell_width(character, cell))
}

/// The column of the character that covers `cell`, or of the line's end.
pub fn column_at(line: &str, cell: usize) -> usize {
    let mut end = 0;
    line.chars()
        .take_while(|&character| {
            end += cell_width(character, end);
            end <= cell
        })
        .count()
}
