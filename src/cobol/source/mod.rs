//! Source formats, COPY and REPLACE, and tokens with positions.
//!
//! A file is cut into `line`s, which `scan` turns into tokens, lexeme by `lexeme`. `copy` brings in
//! copybooks, `replace` edits the tokens, and `finish` joins those that context makes one. `label`
//! and `ignored` watch the margins for code that would be lost.

pub mod codes;
mod colour;
mod continuation;
mod copy;
mod expansion;
mod finish;
mod format;
mod ignored;
mod label;
mod lexeme;
mod line;
mod replace;
mod rules;
mod scan;
mod token;
mod vocabulary;

pub use colour::{TokenClass, colour_line};
pub use continuation::Joined;
pub use copy::read;
pub use finish::finish;
pub use format::{Format, LAST_FIXED_COLUMN};
pub use ignored::{Loss, loss};
pub use label::{LABEL_WIDTH, Overflow, OverflowKind, has_label};
pub use lexeme::{Lexeme, Lexemes, Shape};
pub use line::{
    Line, LineKind, LongLines, column_after, directive_format, is_blank, lines, offset_of_column,
    without_tabs,
};
pub use scan::{Scan, scan, starts_comment_entry};
pub use token::{Kind, Spacing, Token};
pub use vocabulary::{Role, keywords, role, verbs};
