//! What lies past column 72 in fixed format: a card's label, or text that ran over the margin.

use super::format::LAST_FIXED_COLUMN;
use super::line::{is_blank, offset_of_column};

/// A label has columns 73 to 80.
const LABEL_WIDTH: usize = 8;

/// Whether the text past column 72 looks like a label, to judge by this line alone.
pub fn has_label(line: &str) -> bool {
    let (before, beyond) = line.split_at(offset_of_column(line, LAST_FIXED_COLUMN + 1));
    let label = beyond.trim_end_matches(is_blank);
    label.chars().count() <= LABEL_WIDTH
        && before.ends_with(is_blank)
        && label.ends_with(char::is_alphanumeric)
        && label.trim_start_matches(is_blank).starts_with(char::is_alphanumeric)
}
