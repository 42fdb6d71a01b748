//! The entries of a record that a later entry can be part of, or stand beside.

use super::STEP;
use super::words::Word;
use crate::cobol::syntax::ast::level::{self, is_outermost};

/// The words that show an entry to be no group.
const ELEMENTARY: [&str; 14] = [
    "PIC",
    "PICTURE",
    "VALUE",
    "VALUES",
    "BLANK",
    "INDEX",
    "POINTER",
    "COMP-1",
    "COMP-2",
    "BINARY-CHAR",
    "BINARY-SHORT",
    "BINARY-LONG",
    "BINARY-DOUBLE",
    "FLOAT-LONG",
];

/// The last entry, and before it the groups that hold it.
#[derive(Clone, Default)]
pub struct OpenGroups {
    open: Vec<PlacedEntry>,
    /// The last step inward that was seen below area B, which shows the style of the text.
    step: Option<usize>,
}

#[derive(Clone, Copy)]
struct PlacedEntry {
    level: u8,
    indent: usize,
}

impl OpenGroups {
    /// The indent of an entry at this level. `None` if it belongs in area A.
    pub fn indent_of(&self, level: u8, area_b: usize) -> Option<usize> {
        if is_outermost(level) {
            return None;
        }
        let is_beside = |entry: &&PlacedEntry| !is_outermost(entry.level) && entry.level >= level;
        Some(match (self.open.iter().find(is_beside), self.open.last()) {
            (Some(sibling), _) => sibling.indent,
            (None, Some(group)) if is_outermost(group.level) => area_b.max(group.indent + STEP),
            (None, Some(group)) => group.indent + self.step.unwrap_or(STEP),
            (None, None) => area_b,
        })
    }

    /// Takes note of an entry, and gives the likely indent of the next as `indent_of` does.
    pub fn add(
        &mut self,
        level: u8,
        indent: usize,
        words: &[Word],
        area_b: usize,
    ) -> Option<usize> {
        self.open.retain(|it| !is_outermost(level) && (is_outermost(it.level) || it.level < level));
        if let Some(group) = self.open.last().filter(|group| !is_outermost(group.level)) {
            self.step = indent.checked_sub(group.indent).filter(|&step| step > 0).or(self.step);
        }
        self.open.push(PlacedEntry { level, indent });
        let is_group = level < level::DEEPEST && !words.iter().any(|it| it.is_any(&ELEMENTARY));
        self.indent_of(level + u8::from(is_group), area_b)
    }

    /// A header ends every record.
    pub fn close(&mut self) {
        self.open.clear();
    }
}
