//! The lines of a program that a step talks about: `<!-- light: ... -->` in lesson.md.
//!
//! Lines are found by quoting them and not by number, so a highlight follows when the teacher or
//! the learner edits the program. A quote is plain text, compared without regard to letter case or
//! the width of gaps. It may be a part of a word or of a comment.

/// What stands between `<!-- light:` and `-->`.
#[derive(Clone, Debug)]
pub struct Highlight {
    quote: String,
    reach: Reach,
    /// Where lesson.md asks for it.
    pub line: usize,
}

/// Which lines are lit, starting from those that match the first quote.
#[derive(Clone, Debug)]
enum Reach {
    /// `A`: all that match.
    EveryMatch,
    /// `A ... B`: from the first match to the next line that contains B.
    Through(String),
    /// `A >> B`: only that line with B.
    OnlyTheNext(String),
}

impl Highlight {
    pub fn parse(written: &str, line: usize) -> Self {
        let written = normalise(written);
        let new = |quote: &str, reach| Self { quote: quote.into(), reach, line };
        if let Some((first, last)) = written.split_once(" ... ") {
            new(first, Reach::Through(last.into()))
        } else if let Some((first, next)) = written.split_once(" >> ") {
            new(first, Reach::OnlyTheNext(next.into()))
        } else {
            new(&written, Reach::EveryMatch)
        }
    }

    /// The numbers, from 1, of its lines in `program`.
    pub fn lines_in(&self, program: &str) -> Vec<usize> {
        let lines: Vec<String> = program.lines().map(normalise).collect();
        let numbered = || (1..).zip(&lines);
        // So that `ask.` finds the paragraph's header, and not every `perform ask.` too.
        let quotes_whole_line = lines.contains(&self.quote);
        let is_match = |line: &str| match quotes_whole_line {
            true => line == self.quote,
            false => line.contains(&self.quote),
        };
        let mut matches = numbered().filter(|(_, line)| is_match(line)).map(|(number, _)| number);
        let mut through = |quote: &str| {
            let first = matches.next()?;
            let (last, _) = numbered().skip(first).find(|(_, line)| line.contains(quote))?;
            Some(first..=last)
        };
        match &self.reach {
            Reach::Through(quote) => through(quote).into_iter().flatten().collect(),
            Reach::OnlyTheNext(quote) => Vec::from_iter(through(quote).and_then(Iterator::last)),
            Reach::EveryMatch => matches.collect(),
        }
    }
}

fn normalise(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lit(written: &str) -> Vec<usize> {
        let program = "    PERFORM  ask.\n    stop run.\n ask.\n    accept a.\n    perform ask.\n";
        Highlight::parse(written, 1).lines_in(program)
    }

    #[test]
    fn whole_lines_win_over_parts_of_lines() {
        assert_eq!(lit("ask."), [3]);
        assert_eq!(lit("perform ask"), [1, 5]);
    }

    #[test]
    fn a_second_quote_is_looked_for_after_the_first() {
        assert_eq!(lit("ask. ... perform"), [3, 4, 5]);
        assert_eq!(lit("ask. >> perform"), [5]);
        assert!(lit("accept ... stop").is_empty());
    }
}
