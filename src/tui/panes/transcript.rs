//! The output of the runs so far, as the lines of the run pane, with bounded scrollback.

use std::collections::VecDeque;

use crate::workstation::OutputKind;

/// Older lines are forgotten.
const SCROLLBACK_LINES: usize = 10_000;

/// A longer line goes on in a new one, so that output with no line ends is bounded too.
const LONGEST_LINE: usize = 2_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TranscriptLine {
    pub kind: OutputKind,
    pub text: String,
    /// The byte at which typed input starts, if the line has any.
    pub typed_from: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Transcript {
    lines: VecDeque<TranscriptLine>,
    forgotten: usize,
    runs: usize,
    run_start: usize,
    /// The length of the latest run's longest line that is not prose.
    widest: usize,
}

impl Default for Transcript {
    fn default() -> Self {
        Self {
            lines: [TranscriptLine::default()].into(),
            forgotten: 0,
            runs: 0,
            run_start: 0,
            widest: 0,
        }
    }
}

impl Transcript {
    /// The last line is the open one, where output goes on and input is typed.
    pub fn lines(&self) -> &VecDeque<TranscriptLine> {
        &self.lines
    }

    /// How many lines have left the scrollback.
    pub fn forgotten(&self) -> usize {
        self.forgotten
    }

    /// How many runs have been started or refused.
    pub fn runs(&self) -> usize {
        self.runs
    }

    /// The number of the latest run's first line. Forgotten lines count.
    pub fn run_start(&self) -> usize {
        self.run_start
    }

    /// The number of the open line.
    pub fn end(&self) -> usize {
        self.forgotten + self.lines.len() - 1
    }

    pub fn widest(&self) -> usize {
        self.widest
    }

    pub fn is_empty(&self) -> bool {
        self.lines.len() == 1 && self.lines[0].text.is_empty()
    }

    pub fn clear(&mut self) {
        *self = Self { runs: self.runs, ..Self::default() };
    }

    pub fn start_run(&mut self) {
        self.close_line();
        self.runs += 1;
        self.run_start = self.end();
        self.widest = 0;
    }

    fn close_line(&mut self) {
        if self.lines.back().is_some_and(|open| !open.text.is_empty()) {
            self.start_line();
        }
    }

    /// The workstation's own words never share a line with the program's.
    pub fn write(&mut self, kind: OutputKind, text: &str) {
        if !matches!(kind, OutputKind::Program | OutputKind::Typed) {
            self.close_line();
        }
        for (index, piece) in text.split(['\n', '\x0c']).enumerate() {
            if index > 0 {
                self.start_line();
            }
            self.extend_line(kind, piece);
        }
    }

    fn extend_line(&mut self, kind: OutputKind, mut text: &str) {
        while !text.is_empty()
            && let Some(open) = self.lines.back_mut()
        {
            if open.text.is_empty() {
                open.kind = kind;
            }
            if kind == OutputKind::Typed {
                open.typed_from.get_or_insert(open.text.len());
            }
            let (fitting, rest) =
                text.split_at(text.floor_char_boundary(LONGEST_LINE - open.text.len()));
            open.text.push_str(fitting);
            // In an error, a bar stands before each quoted line and the marks under it.
            let is_prose = !matches!(kind, OutputKind::Program | OutputKind::Typed)
                && !open.text.contains(" | ");
            if open.text.len() > self.widest && !is_prose {
                self.widest = self.widest.max(open.text.trim_end().chars().count());
            }
            if !rest.is_empty() {
                self.start_line();
            }
            text = rest;
        }
    }

    fn start_line(&mut self) {
        // Using the oldest line again saves an allocation for each line of a flood.
        let oldest =
            if self.lines.len() > SCROLLBACK_LINES { self.lines.pop_front() } else { None };
        self.forgotten += usize::from(oldest.is_some());
        let mut text = oldest.map(|line| line.text).unwrap_or_default();
        text.clear();
        self.lines.push_back(TranscriptLine { text, ..TranscriptLine::default() });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(transcript: &Transcript) -> Vec<&str> {
        transcript.lines().iter().map(|line| line.text.as_str()).collect()
    }

    #[test]
    fn input_goes_on_the_line_of_its_prompt() {
        let mut transcript = Transcript::default();
        transcript.write(OutputKind::Program, "Hello\nName? ");
        transcript.write(OutputKind::Typed, "Ada\n");
        assert_eq!(texts(&transcript), ["Hello", "Name? Ada", ""]);
    }

    #[test]
    fn only_lines_past_the_scrollback_are_forgotten() {
        let mut transcript = Transcript::default();
        for number in 1..=SCROLLBACK_LINES {
            transcript.write(OutputKind::Program, &format!("{number}\n"));
        }
        assert_eq!(texts(&transcript)[0], "1");
        transcript.write(OutputKind::Program, "one more\n");
        assert_eq!(texts(&transcript)[0], "2");
    }

    #[test]
    fn an_endless_line_is_broken_between_characters() {
        let mut transcript = Transcript::default();
        transcript.write(OutputKind::Program, &"x".repeat(LONGEST_LINE - 1));
        transcript.write(OutputKind::Program, "é");
        assert_eq!(texts(&transcript)[1], "é");
    }
}
