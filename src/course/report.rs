//! A verdict as lines of text, which read right with or without their tones.

use super::compare::{Comparison, Row};
use super::submit::{FailedCheck, Failure, Miss, Verdict};
use super::transcript::{Transcript, TranscriptLine};
use super::trial::Ending;
use crate::text::{printable_line, wrap};

/// How much is shown of a comparison: rows before the first difference, and rows from it on.
const ROWS_BEFORE: usize = 2;
const ROWS_FROM: usize = 4;
/// How much is shown of a given file, or of an unfinished run.
const LINES_QUOTED: usize = 5;
const NARROWEST: usize = 30;
/// Marks a blank in a line that differs.
const BLANK: char = '·';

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
    Typed,
    /// Characters in a column where expected and actual differ.
    Differs,
}

impl Verdict {
    /// Lines of at most `width` columns.
    pub fn report(&self, width: usize) -> Vec<Vec<StyledText>> {
        let mut page = Page::new(width);
        for (index, name) in self.passes.iter().enumerate() {
            let (number, count) = (index + 1, self.check_count);
            page.say(ReportTone::Good, &format!("Check {number} of {count} passed: {name}"));
        }
        match &self.failure {
            Some(Failure::Check(failed)) => {
                page.failed_check(failed, self.passes.len() + 1, self.check_count);
            }
            Some(other) => page.failure(other),
            None => {}
        }
        page.lines
    }
}

pub(super) struct Page {
    width: usize,
    lines: Vec<Vec<StyledText>>,
}

impl Page {
    pub fn new(width: usize) -> Self {
        Self { width: width.max(NARROWEST), lines: Vec::new() }
    }

    pub fn text(&self) -> String {
        let join =
            |line: &Vec<StyledText>| line.iter().map(|it| it.text.as_str()).collect::<String>();
        self.lines.iter().map(join).collect::<Vec<_>>().join("\n")
    }

    pub fn failure(&mut self, failure: &Failure) {
        let either = |phrase: &str| format!("`{}`", phrase.replace('|', "` or `"));
        let text = match failure {
            Failure::Check(failed) => return self.miss(failed),
            Failure::Broken(fault) => format!("The lesson cannot check your answer: {fault}"),
            Failure::Lacks(phrase) => format!(
                "The results are right, but this exercise is practice in {}, which the program \
                 does not use yet.",
                either(phrase)
            ),
            Failure::Has(phrase) => format!(
                "The results are right, but this exercise is to be done without {}.",
                either(phrase)
            ),
        };
        self.say(ReportTone::Bad, &text);
    }

    fn failed_check(&mut self, failed: &FailedCheck, number: usize, count: usize) {
        let FailedCheck { check, trial, .. } = failed;
        if matches!(trial.ending, Ending::Refused(_)) {
            return self.miss(failed);
        }
        self.say(ReportTone::Bad, &format!("Check {number} of {count} failed: {}", check.name));
        self.miss(failed);
        if let Some(remark) = trial.remarks.first() {
            self.say(ReportTone::Plain, &format!("A clue, at {}", trial.describe(remark)));
        }
        let typed: Vec<_> = check.run.typed().map(|line| format!("`{line}`")).collect();
        if !typed.is_empty() {
            self.say(ReportTone::Faint, &format!("This check types: {}", typed.join(" ")));
        }
        for (name, text) in &check.given {
            self.given_file(name, &Transcript::of_text(text).lines);
        }
    }

    fn miss(&mut self, FailedCheck { trial, miss, .. }: &FailedCheck) {
        match miss {
            Miss::Unfinished => {
                self.say(ReportTone::Plain, &trial.trouble().unwrap_or_default());
                let lines = &trial.transcript.lines;
                if !lines.is_empty() {
                    self.say(ReportTone::Faint, "The last that it showed:");
                    self.quote(&lines[lines.len().saturating_sub(LINES_QUOTED)..]);
                }
            }
            Miss::Output(comparison) => self.comparison("What the program shows", comparison),
            Miss::File(name, comparison) => {
                self.comparison(&format!("The file `{name}`"), comparison);
            }
            Miss::Afterwards(name, comparison) => {
                self.comparison(&format!("What `{name}` then finds on the disk"), comparison);
            }
            Miss::NoFile(name) => {
                self.say(
                    ReportTone::Plain,
                    &format!("The program did not leave a text file `{name}`."),
                );
            }
            Miss::ReturnCode { expected, actual } => {
                self.say(
                    ReportTone::Plain,
                    &format!("`return-code` should be {expected}, not {actual}."),
                );
            }
        }
    }

    fn given_file(&mut self, name: &str, lines: &[TranscriptLine]) {
        let holds = if lines.is_empty() { "is empty." } else { "holds:" };
        self.say(ReportTone::Faint, &format!("In this check the file `{name}` {holds}"));
        // A line that counts the rest would take the room of one.
        let shown = if lines.len() > LINES_QUOTED + 1 { LINES_QUOTED } else { lines.len() };
        self.quote(&lines[..shown]);
        if shown < lines.len() {
            self.push([piece(
                ReportTone::Faint,
                format!("  and {} more lines", lines.len() - shown),
            )]);
        }
    }

    pub fn comparison(&mut self, subject: &str, comparison: &Comparison) {
        let first = comparison.first_difference();
        let Some(row) = comparison.rows.get(first) else { return };
        self.say(ReportTone::Plain, &format!("{subject} {}", how_it_differs(row, first + 1)));
        let end = comparison.rows.len().min(first + ROWS_FROM);
        let rows = &comparison.rows[first.saturating_sub(ROWS_BEFORE)..end];
        let lines = rows.iter().flat_map(|row| [&row.expected, &row.actual]).flatten();
        let widest = lines.map(|line| line.text().chars().count()).max().unwrap_or(0);
        let side = widest.max("(no line)".len());
        let shown = if 2 * side + 5 <= self.width {
            self.side_by_side(rows, side);
            end
        } else {
            self.stacked(&comparison.rows[first.saturating_sub(ROWS_BEFORE)..first], row);
            first + 1
        };
        match comparison.rows[shown..].iter().filter(|row| row.differs()).count() {
            0 => {}
            1 => self.say(ReportTone::Faint, "One more line differs."),
            more => self.say(ReportTone::Faint, &format!("{more} more lines differ.")),
        }
    }

    fn side_by_side(&mut self, rows: &[Row], side: usize) {
        self.push([piece(ReportTone::Faint, format!("  {:side$} | yours", "expected"))]);
        let mut is_first = true;
        for row in rows {
            let mut line = vec![piece(ReportTone::Bad, if row.differs() { "> " } else { "  " })];
            line.extend(cells(row, row.expected.as_ref(), 0, side));
            let used: usize = line.iter().map(|piece| piece.text.chars().count()).sum();
            line.push(piece(ReportTone::Faint, " ".repeat(side + 2 - used) + " | "));
            line.extend(cells(row, row.actual.as_ref(), 0, side));
            self.push(line);
            let marks = carets(row, 0, side);
            if !marks.is_empty() && std::mem::take(&mut is_first) {
                let left = piece(ReportTone::Bad, format!("  {marks:side$}"));
                self.push([left, piece(ReportTone::Faint, " | "), piece(ReportTone::Bad, marks)]);
            }
        }
    }

    /// Long lines go one above the other, slid left if need be to bring the difference into view.
    fn stacked(&mut self, before: &[Row], row: &Row) {
        let label = |text: &str| piece(ReportTone::Faint, format!("{text:>8} |"));
        let room = self.width - label("").text.len();
        let column = row.differing_columns().first().copied().unwrap_or(0);
        let skip = if column < room { 0 } else { column - room / 2 };
        let same = before.iter().map(|row| ("", row, &row.actual));
        let pair = [("expected", row, &row.expected), ("yours", row, &row.actual)];
        for (name, row, line) in same.chain(pair) {
            self.push([label(name)].into_iter().chain(cells(row, line.as_ref(), skip, room)));
        }
        let marks = carets(row, skip, room);
        if !marks.is_empty() {
            self.push([label(""), piece(ReportTone::Bad, marks)]);
        }
    }

    fn quote(&mut self, lines: &[TranscriptLine]) {
        for line in lines {
            let text: String = line.text().chars().take(self.width - 2).collect();
            let tone = if line.typed.is_some() { ReportTone::Typed } else { ReportTone::Plain };
            self.push([piece(tone, format!("  {text}"))]);
        }
    }

    fn say(&mut self, tone: ReportTone, text: &str) {
        for line in wrap(&printable_line(text), self.width) {
            self.push([piece(tone, line)]);
        }
    }

    fn push(&mut self, line: impl IntoIterator<Item = StyledText>) {
        self.lines.push(line.into_iter().collect());
    }
}

fn piece(tone: ReportTone, text: impl Into<String>) -> StyledText {
    StyledText { text: text.into(), tone }
}

/// Ends a sentence about the first row that differs, which is line `number`.
fn how_it_differs(row: &Row, number: usize) -> String {
    let (expected, actual) = match (&row.expected, &row.actual) {
        (Some(expected), Some(actual)) => (expected, actual),
        (Some(TranscriptLine { typed: Some(_), .. }), None) => {
            return format!("lacks line {number}, where it should accept what is typed.");
        }
        (Some(_), None) => return format!("lacks line {number}."),
        (None, _) => return format!("has a line too many, at line {number}."),
    };
    let (wanted, got) = (expected.text(), actual.text());
    let how = if expected.typed.is_some() && actual.typed.is_none() {
        " Here it should accept what is typed."
    } else if expected.typed.is_none() && actual.typed.is_some() {
        " It waits for typing too soon."
    } else if wanted.replace(' ', "") == got.replace(' ', "") {
        " Only the blanks differ; each is shown as a dot."
    } else if wanted.eq_ignore_ascii_case(&got) {
        " Only capitals and small letters differ."
    } else if got.matches('?').count() > wanted.matches('?').count() {
        " A `?` is often a position that was never given a value."
    } else {
        ""
    };
    match row.differing_columns().first() {
        Some(column) => format!("differs at line {number}, column {}.{how}", column + 1),
        None => format!("differs at line {number}.{how}"),
    }
}

/// One side of a row, from column `skip` on and in at most `room` columns.
fn cells(row: &Row, line: Option<&TranscriptLine>, skip: usize, room: usize) -> Vec<StyledText> {
    let Some(line) = line else { return vec![piece(ReportTone::Faint, "(no line)")] };
    if row.differs() && *line == TranscriptLine::default() {
        return vec![piece(ReportTone::Faint, "(empty)")];
    }
    let differing = row.differing_columns();
    let typed_from = line.shown.chars().count();
    let mut pieces: Vec<StyledText> = Vec::new();
    for (column, character) in line.text().chars().enumerate().skip(skip).take(room) {
        let tone = match differing.binary_search(&column) {
            Ok(_) => ReportTone::Differs,
            Err(_) if column >= typed_from => ReportTone::Typed,
            Err(_) => ReportTone::Plain,
        };
        let character = if character == ' ' && row.differs() { BLANK } else { character };
        match pieces.last_mut() {
            Some(last) if last.tone == tone => last.text.push(character),
            _ => pieces.push(piece(tone, character)),
        }
    }
    pieces
}

fn carets(row: &Row, skip: usize, room: usize) -> String {
    let differing = row.differing_columns();
    let mark = |column| if differing.binary_search(&column).is_ok() { '^' } else { ' ' };
    (skip..skip + room).map(mark).collect::<String>().trim_end().into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn page(expected: &str, actual: &str, width: usize) -> String {
        let mut page = Page::new(width);
        let [expected, actual] = [expected, actual].map(Transcript::parse);
        if let Some(comparison) = Comparison::of(&expected, &actual) {
            page.comparison("It", &comparison);
        }
        page.text()
    }

    #[test]
    fn short_lines_stand_side_by_side() {
        insta::assert_snapshot!(page("Who?\n<<Al>>\nHello Al\nBye", "Who?\n<<Al>>\nHelloAl", 80), @r"
        It differs at line 3, column 6. Only the blanks differ; each is shown as a dot.
          expected  | yours
          Who?      | Who?
          Al        | Al
        > Hello·Al  | HelloAl
               ^^^  |      ^^^
        > Bye       | (no line)
        ");
    }

    #[test]
    fn long_lines_are_stacked_and_slid_to_the_difference() {
        let line = |end| format!("{} {end}\nb{end}", "a".repeat(50));
        insta::assert_snapshot!(page(&line("12"), &line("13"), 40), @r"
        It differs at line 1, column 53.
        expected |aaaaaaaaaaaaa·12
           yours |aaaaaaaaaaaaa·13
                 |               ^
        One more line differs.
        ");
    }

    proptest! {
        #[test]
        fn every_line_fits(a in "[ab <>é\n]{0,200}", b in "[ab é]{0,200}", width in NARROWEST..100) {
            prop_assert!(page(&a, &b, width).lines().all(|line| line.chars().count() <= width));
        }
    }
}
