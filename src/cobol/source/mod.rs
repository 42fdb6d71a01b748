//! From the text of a program to its tokens: source formats, the scanner, COPY and REPLACE.
//!
//! | Step | Modules |
//! |---|---|
//! | guess the format | `detection`, `format` |
//! | cut the text into lines, and find the code of each | `line`, `left_margin`, `columns` |
//! | turn the code of one file into tokens | `scan`, `continuation`, `lexeme`, `vocabulary` |
//! | look in the margins for code that the format would lose | `ignored`, `label`, `used_words` |
//! | carry out COPY and REPLACE | `preprocess`, `replace`, `rule_set`, `expansion`, `found_copybooks` |
//! | join pictures, and numbers with a decimal comma | `finish` |
//!
//! `preprocess` takes a file through all but the first. The editor and the formatter use the early
//! steps by themselves, as `colour` does.

pub mod codes;
mod colour;
mod columns;
mod continuation;
mod detection;
mod expansion;
mod finding;
mod finish;
mod format;
mod found_copybooks;
mod ignored;
mod label;
mod left_margin;
mod lexeme;
mod line;
mod preprocess;
mod replace;
mod rule_set;
mod scan;
#[cfg(test)]
mod tests;
mod token;
mod used_words;
mod vocabulary;

pub use colour::{TokenClass, highlight_line};
pub use columns::{
    INDICATOR_COLUMN, LAST_FIXED_COLUMN, column_after, is_blank, offset_of_column, without_tabs,
};
pub use continuation::LogicalLine;
pub use finding::MarginFinding;
pub use finish::finish;
pub use format::{Format, directive_format};
pub use found_copybooks::{FoundCopybook, FoundCopybooks};
pub use ignored::{CodeLoss, code_in_sequence_area, code_loss};
pub use label::{LABEL_WIDTH, MarginOverflow, OverflowKind, has_label, overflows};
pub use lexeme::{Lexeme, LexemeShape, Lexemes};
pub use line::{LineKind, LongLines, SourceLine, lines};
pub use preprocess::preprocess;
pub use scan::{ScannedFile, scan, starts_comment_entry};
pub use token::{Spacing, Token, TokenKind};
pub use vocabulary::{FILE_DESCRIPTIONS, STANDARD_PARAGRAPHS, WordRole, keywords, role, verbs};
