//! The three source formats, and the directives that name them. `detection` guesses the format of a
//! text that names none.

use super::columns::{INDICATOR_COLUMN, LAST_FIXED_COLUMN, is_blank};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    /// The SuperPET's: an indicator in column 1, code from column 2, and no right margin.
    Waterloo,
    /// The standard's reference format, from punched cards: a sequence area in columns 1 to 6, an
    /// indicator in column 7, code in columns 8 to 72, and a label in columns 73 to 80.
    Fixed,
    /// Code in any column.
    #[default]
    Free,
}

/// The columns, counted from 1, that a format gives to each part of a line. The editor and the
/// formatter lay code out by them; the parser does not enforce areas A and B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Margins {
    /// Where the mark of a comment line goes.
    pub comment: usize,
    /// Where headers and paragraph names start.
    pub area_a: usize,
    /// Where statements start.
    pub area_b: usize,
    /// The last column that is read.
    pub right: Option<usize>,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Waterloo, Self::Fixed, Self::Free];

    pub fn name(self) -> &'static str {
        match self {
            Self::Waterloo => "waterloo",
            Self::Fixed => "fixed",
            Self::Free => "free",
        }
    }

    pub fn margins(self) -> Margins {
        match self {
            Self::Waterloo => Margins { comment: 1, area_a: 2, area_b: 6, right: None },
            Self::Fixed => Margins {
                comment: INDICATOR_COLUMN,
                area_a: 8,
                area_b: 12,
                right: Some(LAST_FIXED_COLUMN),
            },
            Self::Free => Margins { comment: 1, area_a: 1, area_b: 5, right: None },
        }
    }

    /// What starts a comment line.
    pub fn comment_mark(self) -> &'static str {
        if self == Self::Free { "*>" } else { "*" }
    }
}

/// The format that a `>>SOURCE` or `$SET SOURCEFORMAT` line names. The line may have a sequence
/// number. `VARIABLE`, which is fixed format with long lines, is read as fixed.
pub fn directive_format(line: &str) -> Option<Format> {
    let line = line.trim_start_matches(|c: char| is_blank(c) || c.is_ascii_digit());
    let directive = line.strip_prefix(">>").or(line.strip_prefix('$'))?.to_ascii_uppercase();
    let words = directive.split(|c: char| !c.is_ascii_alphabetic());
    words.skip_while(|word| !word.starts_with("SOURCE")).find_map(|word| match word {
        "FREE" => Some(Format::Free),
        "FIXED" | "VARIABLE" => Some(Format::Fixed),
        _ => None,
    })
}
