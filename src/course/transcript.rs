//! What a terminal or a text file shows, with typed text told apart from output.
//!
//! One transcript serves both as the script of a run, whose typed parts are its input, and as what
//! the run must show. So a program must also ask for its input at the right moment.

use std::fmt;

use crate::text::{printable, printable_line};

/// In lesson.md, a line that stands for any lines with nothing typed in them.
const GAP: &str = "...";

/// Blanks at the end of a line, and empty lines at the end of all, are not kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Transcript {
    pub lines: Vec<TranscriptLine>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TranscriptLine {
    pub shown: String,
    /// What was typed after that, if the program waited for input here.
    pub typed: Option<String>,
}

impl TranscriptLine {
    pub fn new(shown: &str, typed: Option<&str>) -> Self {
        let shown = if typed.is_some() { shown } else { shown.trim_end_matches(' ') };
        Self {
            shown: printable_line(shown).into(),
            typed: typed.map(|it| printable_line(it).into()),
        }
    }

    /// Reads a line as a lesson writes it, where typed text stands at the end in `<<` and `>>`.
    pub fn parse(written: &str) -> Self {
        match written.trim_end().strip_suffix(">>").and_then(|line| line.rsplit_once("<<")) {
            Some((shown, typed)) => Self::new(shown, Some(typed)),
            None => Self::new(written, None),
        }
    }

    /// The line as it looks on a terminal.
    pub fn text(&self) -> String {
        format!("{}{}", self.shown, self.typed.as_deref().unwrap_or_default())
    }
}

impl Transcript {
    pub fn new(mut lines: Vec<TranscriptLine>) -> Self {
        while lines.last() == Some(&TranscriptLine::default()) {
            lines.pop();
        }
        Self { lines }
    }

    /// Reads a transcript as a lesson writes it.
    pub fn parse(written: &str) -> Self {
        Self::new(written.lines().map(TranscriptLine::parse).collect())
    }

    /// The lines of a file, in which nothing is typed.
    pub fn of_text(text: &str) -> Self {
        Self::of_bytes(text.as_bytes())
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self::new(
            mark_pages(&printable(bytes)).lines().map(|it| TranscriptLine::new(it, None)).collect(),
        )
    }

    pub fn typed(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().filter_map(|line| line.typed.as_deref())
    }

    pub fn replacing(&self, old: &str, new: &str) -> Self {
        let replace = |line: &TranscriptLine| {
            let typed = line.typed.as_ref().map(|typed| typed.replace(old, new));
            TranscriptLine::new(&line.shown.replace(old, new), typed.as_deref())
        };
        Self::new(self.lines.iter().map(replace).collect())
    }

    /// This transcript with each `...` replaced by the lines of `actual` that it stands for.
    /// Where `actual` does not fit, the result differs from it. Each gap is the shortest after
    /// which the next part fits, and is never reconsidered.
    pub fn with_gaps_filled(&self, actual: &Self) -> Self {
        let parts: Vec<&[TranscriptLine]> =
            self.lines.split(|line| line.text().trim() == GAP).collect();
        let mut filled = Vec::new();
        for (index, &part) in parts.iter().enumerate() {
            if index > 0 {
                let rest = actual.lines.get(filled.len()..).unwrap_or_default();
                let longest = rest.iter().take_while(|line| line.typed.is_none()).count();
                let is_last = index + 1 == parts.len();
                let fits = |&gap: &usize| match is_last {
                    true => &rest[gap..] == part,
                    false => rest[gap..].starts_with(part),
                };
                filled.extend_from_slice(&rest[..(0..=longest).find(fits).unwrap_or(0)]);
            }
            filled.extend_from_slice(part);
        }
        Self::new(filled)
    }
}

/// Writes it as a lesson does.
impl fmt::Display for Transcript {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| match &line.typed {
            Some(typed) => writeln!(formatter, "{}<<{typed}>>", line.shown),
            None => writeln!(formatter, "{}", line.shown),
        })
    }
}

/// Gives each form feed a line of its own, `<page>`, which a lesson can spell.
pub fn mark_pages(text: &str) -> String {
    let mut marked = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\x0C' if marked.is_empty() || marked.ends_with('\n') => marked.push_str("<page>\n"),
            '\x0C' => marked.push_str("\n<page>\n"),
            _ => marked.push(character),
        }
    }
    marked
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fits(written: &str, actual: &str) -> bool {
        let actual = Transcript::parse(actual);
        Transcript::parse(written).with_gaps_filled(&actual) == actual
    }

    #[test]
    fn typed_text_follows_its_prompt_and_keeps_its_blanks() {
        let transcript = Transcript::parse("Name: << Al >>\n<<>>\na << b  \n\n");
        assert_eq!(transcript.typed().collect::<Vec<_>>(), [" Al ", ""]);
        assert_eq!(transcript.to_string(), "Name: << Al >>\n<<>>\na << b\n");
    }

    #[test]
    fn a_form_feed_is_a_line() {
        assert_eq!(Transcript::of_text("\x0Ca\x0Cb\n").to_string(), "<page>\na\n<page>\nb\n");
    }

    #[test]
    fn a_gap_stands_for_any_lines_that_are_not_typed() {
        assert!(fits("a\n...", "a\nb\nc"));
        assert!(fits("...\nb\n...\nb", "a\nb\nb\nc\nb"));
        assert!(fits("a\n...\nb", "a\nb"));
        assert!(!fits("...\nb", "a\nb\nc"));
        assert!(!fits("...\nx\n...", "a\nb"));
        assert!(!fits("a\n...\nc", "a\n<<b>>\nc"));
    }
}
