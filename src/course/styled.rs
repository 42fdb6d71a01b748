//! The lines of a report. They read right as plain text, and a front end may colour them by tone.

use crate::text::{printable_line, wrap};

/// A narrower report would have no room to show a line beside its label.
pub const MIN_WIDTH: usize = 30;

/// A part of a line that is all in one tone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StyledText {
    pub text: String,
    pub tone: ReportTone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReportTone {
    Plain,
    Good,
    Bad,
    Faint,
    /// What was typed to a program, as against what it showed.
    Typed,
    /// Characters in a column where expected and actual differ.
    Differs,
}

pub fn styled(tone: ReportTone, text: impl Into<String>) -> StyledText {
    StyledText { text: text.into(), tone }
}

/// A report that is being written.
pub struct Report {
    pub width: usize,
    pub lines: Vec<Vec<StyledText>>,
}

impl Report {
    pub fn new(width: usize) -> Self {
        Self { width: width.max(MIN_WIDTH), lines: Vec::new() }
    }

    /// Adds a paragraph, wrapped to the width.
    pub fn say(&mut self, tone: ReportTone, text: &str) {
        for line in wrap(&printable_line(text), self.width) {
            self.push_line([styled(tone, line)]);
        }
    }

    pub fn push_line(&mut self, line: impl IntoIterator<Item = StyledText>) {
        self.lines.push(line.into_iter().collect());
    }

    pub fn plain_text(&self) -> String {
        let join = |line: &Vec<StyledText>| line.iter().map(|part| part.text.as_str()).collect();
        self.lines.iter().map(join).collect::<Vec<String>>().join("\n")
    }
}
