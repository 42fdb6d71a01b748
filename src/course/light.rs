//! The lines that a step talks about, found by what they say.

/// What stands between `<!-- light:` and `-->`.
#[derive(Clone, Debug)]
pub struct Light {
    from: String,
    reach: Reach,
    /// Where lesson.md asks for it.
    pub line: usize,
}

#[derive(Clone, Debug)]
enum Reach {
    EveryMatch,
    Through(String),
    OnlyTheNext(String),
}

impl Light {
    pub fn parse(written: &str, line: usize) -> Self {
        let written = squeeze(written);
        let (from, reach) = if let Some((from, to)) = written.split_once(" ... ") {
            (from, Reach::Through(to.into()))
        } else if let Some((from, next)) = written.split_once(" >> ") {
            (from, Reach::OnlyTheNext(next.into()))
        } else {
            (written.as_str(), Reach::EveryMatch)
        };
        Self { from: from.into(), reach, line }
    }

    /// The numbers, from 1, of its lines in `program`.
    pub fn find(&self, program: &str) -> Vec<usize> {
        let lines: Vec<String> = program.lines().map(squeeze).collect();
        let numbered = || (1..).zip(&lines);
        let is_whole = lines.contains(&self.from);
        let mut matches = numbered()
            .filter(
                |(_, line)| if is_whole { **line == self.from } else { line.contains(&self.from) },
            )
            .map(|(number, _)| number);
        let mut first_and_next = |quote: &str| {
            let first = matches.next()?;
            Some((first, numbered().skip(first).find(|(_, line)| line.contains(quote))?.0))
        };
        match &self.reach {
            Reach::Through(to) => first_and_next(to).map_or(vec![], |(a, b)| (a..=b).collect()),
            Reach::OnlyTheNext(next) => first_and_next(next).map_or(vec![], |(_, b)| vec![b]),
            Reach::EveryMatch => matches.collect(),
        }
    }
}

fn squeeze(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lit(written: &str) -> Vec<usize> {
        let program = "    PERFORM  ask.\n    stop run.\n ask.\n    accept a.\n    perform ask.\n";
        Light::parse(written, 1).find(program)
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
