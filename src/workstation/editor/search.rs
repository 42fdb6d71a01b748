//! Finding text, in any letter case.

use std::ops::Range;

use super::motion::is_word;
use super::{Editor, Position};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    Anywhere,
    /// Not as a part of a longer word, in which hyphens count.
    WholeWord,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub text: String,
    pub matching: Matching,
}

impl Pattern {
    pub fn anywhere(text: &str) -> Self {
        Self { text: text.into(), matching: Matching::Anywhere }
    }
}

/// The columns of each match in a line.
pub fn matches_in(line: &str, pattern: &Pattern) -> Vec<Range<usize>> {
    if pattern.text.is_empty() {
        return Vec::new();
    }
    let (line, wanted) = (folded(line), folded(&pattern.text));
    let stands_alone = |&at: &usize| {
        let joins_left = wanted.starts_with(is_word) && line[..at].ends_with(is_word);
        let joins_right =
            wanted.ends_with(is_word) && line[at + wanted.len()..].starts_with(is_word);
        pattern.matching == Matching::Anywhere || !(joins_left || joins_right)
    };
    let length = wanted.chars().count();
    let (mut counted, mut column) = (0, 0);
    let places = line.match_indices(&wanted).map(|(at, _)| at).filter(stands_alone);
    places
        .map(|at| {
            column += line[counted..at].chars().count();
            counted = at;
            column..column + length
        })
        .collect()
}

impl Editor {
    pub fn matches(&self, pattern: &Pattern, rows: Range<usize>) -> Vec<Range<Position>> {
        let in_row = |row: usize| {
            let at = move |column| Position::new(row, column);
            let columns = matches_in(&self.line(row), pattern).into_iter();
            columns.map(move |found| at(found.start)..at(found.end))
        };
        rows.flat_map(in_row).collect()
    }
}

/// In lower case, with one character for each, so that columns stay true.
fn folded(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.chars().map(|character| character.to_lowercase().next().unwrap_or(character)).collect()
}
