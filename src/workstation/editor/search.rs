//! Finding text, in any letter case. A pattern is literal text, and no match runs over a line end.

use std::ops::Range;

use super::cards::Card;
use super::motion::is_word;
use super::{Editor, Syntax, TextPosition};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    Anywhere,
    /// Not as a part of a longer word, in which hyphens count.
    WholeWord,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchPattern {
    pub text: String,
    pub matching: Matching,
}

impl SearchPattern {
    pub fn anywhere(text: &str) -> Self {
        Self { text: text.into(), matching: Matching::Anywhere }
    }
}

/// The columns of each match in a line.
pub fn matches_in(line: &str, pattern: &SearchPattern) -> Vec<Range<usize>> {
    if pattern.text.is_empty() {
        return Vec::new();
    }
    let line = folded(line);
    let wanted = folded(&pattern.text);
    let stands_alone = |&at: &usize| {
        let joins_left = wanted.starts_with(is_word) && line[..at].ends_with(is_word);
        let joins_right =
            wanted.ends_with(is_word) && line[at + wanted.len()..].starts_with(is_word);
        pattern.matching == Matching::Anywhere || !(joins_left || joins_right)
    };
    let length = wanted.chars().count();
    // Columns are counted on from the last match, so that a long line is read only once.
    let mut counted = 0;
    let mut column = 0;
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
    pub fn matches(
        &self,
        pattern: &SearchPattern,
        rows: Range<usize>,
        syntax: Syntax,
    ) -> Vec<Range<TextPosition>> {
        let in_row = |row: usize| {
            let line = self.line(row);
            // A label that touches the code is no part of its last word.
            let Card { code, label } = match pattern.matching {
                Matching::Anywhere => Card::bare(&line),
                Matching::WholeWord => self.labels.split(&line, syntax),
            };
            let in_part = |part, start| {
                let at = move |column: usize| TextPosition::new(row, start + column);
                matches_in(part, pattern).into_iter().map(move |it| at(it.start)..at(it.end))
            };
            in_part(code, 0).chain(in_part(label, code.chars().count())).collect::<Vec<_>>()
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
