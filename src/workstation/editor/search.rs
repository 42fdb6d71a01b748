//! Finding text, in any letter case.

use std::ops::Range;

use super::{Editor, Position};

/// The columns of each match in a line.
pub fn matches_in(line: &str, wanted: &str) -> Vec<Range<usize>> {
    if wanted.is_empty() {
        return Vec::new();
    }
    let (line, wanted) = (folded(line), folded(wanted));
    let length = wanted.chars().count();
    let (mut counted, mut column) = (0, 0);
    line.match_indices(&wanted)
        .map(|(at, _)| {
            column += line[counted..at].chars().count();
            counted = at;
            column..column + length
        })
        .collect()
}

impl Editor {
    /// The first match that starts at or after `from`, going round the end.
    pub fn find(&self, wanted: &str, from: Position) -> Option<Range<Position>> {
        let all = self.matches(wanted);
        all.iter().find(|found| found.start >= from).or(all.first()).cloned()
    }

    pub fn matches(&self, wanted: &str) -> Vec<Range<Position>> {
        let in_row = |(row, line): (usize, &String)| {
            let at = move |column| Position::new(row, column);
            matches_in(line, wanted).into_iter().map(move |found| at(found.start)..at(found.end))
        };
        self.lines().iter().enumerate().flat_map(in_row).collect()
    }
}

/// In lower case, with one character for each, so that columns stay true.
fn folded(text: &str) -> String {
    text.chars().map(|character| character.to_lowercase().next().unwrap_or(character)).collect()
}
