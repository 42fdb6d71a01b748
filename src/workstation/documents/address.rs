//! Line addresses: `12`, `$`, `.`, `+3`, `-3`, `/text/`, `-/text/`, `3,9` and `*`.

use std::ops::Range;

use crate::workstation::editor::{Editor, SearchPattern, matches_in};
use crate::workstation::view::counted;

/// Lines from 1, both included. Line 0 is the place before the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineRange {
    pub first: usize,
    pub last: usize,
}

impl LineRange {
    pub fn one(line: usize) -> Self {
        Self { first: line, last: line }
    }

    pub fn all(count: usize) -> Self {
        Self { first: count.min(1), last: count }
    }

    /// The same lines counted from 0.
    pub fn rows(self) -> Range<usize> {
        self.first.saturating_sub(1)..self.last
    }
}

/// Reads addresses, and finds the lines that they mean in a text.
pub struct AddressParser<'a> {
    pub editor: &'a Editor,
    /// The line that `.` means.
    pub current: usize,
    /// What `//` looks for. A search changes it.
    pub search: &'a mut Option<SearchPattern>,
}

impl AddressParser<'_> {
    /// Takes the address, if there is one, off the front of `input`.
    pub fn parse(&mut self, input: &mut &str) -> Result<Option<LineRange>, String> {
        if take(input, '*') {
            return Ok(Some(LineRange::all(self.editor.line_count())));
        }
        let Some(first) = self.line(input, self.current)? else { return Ok(None) };
        if !take(input, ',') {
            return Ok(Some(LineRange::one(first)));
        }
        match self.line(input, first)? {
            Some(last) if first <= last => Ok(Some(LineRange { first, last })),
            Some(last) => {
                Err(format!("line {first} comes after line {last}: write {last},{first}"))
            }
            None => Err("a second line must follow the comma, as in `3,9` or `3,$`".to_owned()),
        }
    }

    /// A search starts beside line `from`.
    fn line(&mut self, input: &mut &str, from: usize) -> Result<Option<usize>, String> {
        let count = self.editor.line_count();
        *input = input.trim_start();
        let mut line = if let Some(number) = number(input) {
            number
        } else if take(input, '$') {
            count as i64
        } else if take(input, '/') {
            self.find(input, (1..=count).cycle().skip(from).take(count))?
        } else if let Some(rest) = input.strip_prefix("-/") {
            *input = rest;
            self.find(input, (1..=count).rev().cycle().skip(count + 1 - from).take(count))?
        } else if take(input, '.') || input.starts_with(['+', '-']) {
            self.current as i64
        } else {
            return Ok(None);
        };
        while let Some(sign) =
            take(input, '+').then_some(1).or_else(|| take(input, '-').then_some(-1))
        {
            line = line.saturating_add(sign * number(input).unwrap_or(1));
        }
        match usize::try_from(line) {
            Ok(line) if line <= count => Ok(Some(line)),
            _ if count == 0 => Err(format!("there is no line {line}: the text is empty")),
            _ => Err(format!("there is no line {line}: the text has {}", counted(count, "line"))),
        }
    }

    fn find(
        &mut self,
        input: &mut &str,
        mut order: impl Iterator<Item = usize>,
    ) -> Result<i64, String> {
        let (typed, rest) = input.split_once('/').unwrap_or((input, ""));
        *input = rest;
        if !typed.is_empty() {
            *self.search = Some(SearchPattern::anywhere(typed));
        }
        let wanted = self.search.as_ref().ok_or("say what to look for, as in `/total/`")?;
        let found = order.find(|&line| !matches_in(&self.editor.line(line - 1), wanted).is_empty());
        found.map(|line| line as i64).ok_or_else(|| format!("`{}` is not in the text", wanted.text))
    }
}

fn take(input: &mut &str, mark: char) -> bool {
    input.trim_start().strip_prefix(mark).map(|rest| *input = rest).is_some()
}

fn number(input: &mut &str) -> Option<i64> {
    let rest = input.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &input[..input.len() - rest.len()];
    *input = rest;
    (!digits.is_empty()).then(|| digits.parse().unwrap_or(i64::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Parses with the third of five lines current.
    fn parse(mut input: &str) -> Result<(usize, usize, &str), String> {
        let editor = Editor::new("one\ntwo\nthree\nfour\nTwenty-Two");
        let mut parser = AddressParser { editor: &editor, current: 3, search: &mut None };
        let LineRange { first, last } = parser.parse(&mut input)?.ok_or("no address")?;
        Ok((first, last, input))
    }

    #[test]
    fn each_form_names_its_lines() {
        for (input, expected) in [
            ("2", (2, 2, "")),
            ("0 input", (0, 0, " input")),
            ("$", (5, 5, "")),
            (".d", (3, 3, "d")),
            ("+2", (5, 5, "")),
            ("-", (2, 2, "")),
            ("$-1", (4, 4, "")),
            ("2 , .+1 l", (2, 4, " l")),
            ("*c*/a/b/", (1, 5, "c*/a/b/")),
            ("/two/", (5, 5, "")),
            ("/one", (1, 1, "")),
            ("-/two/d", (2, 2, "d")),
            ("-/four/", (4, 4, "")),
            ("/one/,/two/", (1, 2, "")),
        ] {
            assert_eq!(parse(input), Ok(expected), "{input}");
        }
    }

    #[test]
    fn a_wrong_address_says_why() {
        for (input, why) in [
            ("6", "there is no line 6: the text has 5 lines"),
            ("-4", "there is no line -1: the text has 5 lines"),
            ("4,2", "line 4 comes after line 2: write 2,4"),
            ("/six/", "`six` is not in the text"),
            ("//", "say what to look for, as in `/total/`"),
        ] {
            assert_eq!(parse(input), Err(why.to_owned()));
        }
    }
}
