//! Columns and blanks.
//!
//! Columns are counted from 1, in characters, with a tab stop every eight. Offsets are in bytes.

/// In fixed format, the column of the mark that makes a line a comment or a continuation. The
/// columns before it are the sequence area.
pub const INDICATOR_COLUMN: usize = 7;
/// In fixed format, the last column that holds code.
pub const LAST_FIXED_COLUMN: usize = 72;

const TAB_WIDTH: usize = 8;

/// Where the first character of a text that is not blank stands.
#[derive(Clone, Copy)]
pub struct Indentation {
    pub offset: usize,
    pub column: usize,
}

/// The indentation of a text that starts in `column`, unless all of it is blank.
pub fn indentation(text: &str, column: usize) -> Option<Indentation> {
    // Nearly all indentation is plain spaces, which can be counted without decoding.
    let spaces = text.bytes().take_while(|&byte| byte == b' ').count();
    let offset = text[spaces..].find(|character| !is_blank(character))? + spaces;
    Some(Indentation { offset, column: column_after(&text[spaces..offset], column + spaces) })
}

/// White space, and the invisible characters that pasting and old disks leave behind: the
/// zero-width space, the byte order mark, and the Ctrl-Z that ends a DOS file.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}' | '\u{1A}')
}

/// The column that follows `text` when it starts in `column`.
pub fn column_after(text: &str, column: usize) -> usize {
    text.chars().fold(column, next_column)
}

/// A text that starts in `column`, with blanks up to the next stop for each tab.
pub fn without_tabs(text: &str, mut column: usize) -> String {
    let mut expanded = String::with_capacity(text.len());
    for character in text.chars() {
        let next = next_column(column, character);
        let shown = if character == '\t' { ' ' } else { character };
        expanded.extend(std::iter::repeat_n(shown, next - column));
        column = next;
    }
    expanded
}

/// The offset of the character in column `wanted`, or of a tab that spans that column. It is the
/// line's length if the line is shorter.
pub fn offset_of_column(line: &str, wanted: usize) -> usize {
    let start = &line.as_bytes()[..line.len().min(wanted - 1)];
    if start.is_ascii() && !start.contains(&b'\t') {
        return start.len();
    }
    let mut column = 1;
    for (offset, character) in line.char_indices() {
        column = next_column(column, character);
        if column > wanted {
            return offset;
        }
    }
    line.len()
}

fn next_column(column: usize, character: char) -> usize {
    if character == '\t' { column.next_multiple_of(TAB_WIDTH) + 1 } else { column + 1 }
}
