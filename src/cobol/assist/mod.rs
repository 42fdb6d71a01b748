//! What an editor asks about a checked program.
#![allow(unused_variables)]

use super::check::Checked;
use super::diagnostic::Fix;
use super::span::{FileId, Span};

/// A place in the text that was checked. Just after a name counts as on it.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub file: FileId,
    /// In bytes.
    pub offset: usize,
}

/// One line about the item, file or paragraph named at the cursor.
pub fn describe(checked: &Checked, cursor: Cursor) -> Option<String> {
    None
}

/// The name in the entry or header that declares it; on a COPY statement, the copybook's start.
pub fn definition(checked: &Checked, cursor: Cursor) -> Option<Span> {
    None
}

/// Every mention of the name at the cursor, its definition included, in the order of the source.
pub fn uses(checked: &Checked, cursor: Cursor) -> Vec<Span> {
    Vec::new()
}

/// Why a name was left as it is.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct RenameRefusal(String);

/// The edits, in the order of the source, that rename what is named at the cursor.
/// Some may lie in copybooks.
pub fn rename(checked: &Checked, cursor: Cursor, name: &str) -> Result<Vec<Fix>, RenameRefusal> {
    Ok(Vec::new())
}

/// A program, file, record, section or paragraph.
#[derive(Debug, PartialEq, Eq)]
pub struct OutlineRow {
    pub depth: usize,
    /// Such as `01 pay-record` or `totals section`.
    pub label: String,
    pub span: Span,
}

/// In the order of the source. Rows that COPY brought in have spans in their copybooks.
pub fn outline(checked: &Checked, file: FileId) -> Vec<OutlineRow> {
    Vec::new()
}

#[derive(Debug, PartialEq, Eq)]
pub struct Completions {
    /// How many bytes before the cursor a choice replaces.
    pub typed: usize,
    /// The likeliest first.
    pub choices: Vec<Completion>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Completion {
    pub text: String,
    /// A few words to show beside it, such as the picture.
    pub detail: String,
}

/// What may follow `before`, the editor's text up to the cursor. Only names come from `checked`,
/// so it may be a few keys out of date.
pub fn completions(checked: &Checked, before: &str) -> Completions {
    Completions { typed: 0, choices: Vec::new() }
}
