//! Shows where two transcripts first differ, so that a beginner can see even one blank too many.
//!
//! A sentence gives the line and column and guesses at the cause. The lines around follow, side by
//! side if they fit and else one above the other, with carets under the columns that differ.

use std::ops::Range;

use super::diff::{DiffRow, TranscriptDiff};
use super::styled::{Report, ReportTone, StyledText, styled};
use super::transcript::TranscriptLine;

/// How many rows are shown before the first difference.
const ROWS_BEFORE: usize = 2;
/// How many are shown from it on, when the sides stand side by side.
const ROWS_FROM: usize = 4;
/// Stands for a blank in a line that differs.
const VISIBLE_BLANK: char = '·';
const NO_LINE: &str = "(no line)";
/// Starts a row that differs.
pub const POINTER: &str = "> ";
const DIVIDER: &str = " | ";

/// `subject` starts the first sentence, as in "The file `a` differs at line 1".
pub fn write_diff(report: &mut Report, subject: &str, diff: &TranscriptDiff) {
    let first = diff.first_difference();
    let Some(row) = diff.rows.get(first) else { return };
    report.say(ReportTone::Plain, &format!("{subject} {}", how_it_differs(row, first + 1)));
    let start = first.saturating_sub(ROWS_BEFORE);
    let end = diff.rows.len().min(first + ROWS_FROM);
    let rows = &diff.rows[start..end];
    let not_shown = if let Some(side_width) = side_width(rows, report) {
        write_side_by_side(report, rows, side_width);
        &diff.rows[end..]
    } else {
        write_stacked(report, &diff.rows[start..first], row);
        &diff.rows[first + 1..]
    };
    write_count_of_more(report, not_shown);
}

/// The length of the longest line on either side.
pub fn widest(rows: &[DiffRow]) -> usize {
    let lines = rows.iter().flat_map(|row| [&row.expected, &row.actual]).flatten();
    lines.map(|line| line.text().chars().count()).max().unwrap_or(0)
}

/// The width of each side, if the report has room for the two beside each other.
pub fn side_width(rows: &[DiffRow], report: &Report) -> Option<usize> {
    let width = widest(rows).max(NO_LINE.len());
    (POINTER.len() + 2 * width + DIVIDER.len() <= report.width).then_some(width)
}

pub fn write_count_of_more(report: &mut Report, not_shown: &[DiffRow]) {
    match not_shown.iter().filter(|row| row.differs()).count() {
        0 => {}
        1 => report.say(ReportTone::Faint, "One more line differs."),
        more => report.say(ReportTone::Faint, &format!("{more} more lines differ.")),
    }
}

pub fn write_side_by_side(report: &mut Report, rows: &[DiffRow], side_width: usize) {
    let indent = " ".repeat(POINTER.len());
    let heading = format!("{indent}{:side_width$}{DIVIDER}yours", "expected");
    report.push_line([styled(ReportTone::Faint, heading)]);
    let mut has_carets = false;
    for row in rows {
        let expected = one_side(row, row.expected.as_ref(), 0..side_width);
        let used: usize = expected.iter().map(|part| part.text.chars().count()).sum();
        let mut line = vec![styled(ReportTone::Bad, if row.differs() { POINTER } else { &indent })];
        line.extend(expected);
        line.push(styled(ReportTone::Faint, " ".repeat(side_width - used) + DIVIDER));
        line.extend(one_side(row, row.actual.as_ref(), 0..side_width));
        report.push_line(line);
        let carets = carets(row, 0..side_width);
        if !carets.is_empty() && !has_carets {
            has_carets = true;
            report.push_line([
                styled(ReportTone::Bad, format!("{indent}{carets:side_width$}")),
                styled(ReportTone::Faint, DIVIDER),
                styled(ReportTone::Bad, carets),
            ]);
        }
    }
}

/// The lines are slid left if need be, to bring the difference into view.
fn write_stacked(report: &mut Report, before: &[DiffRow], row: &DiffRow) {
    let label = |text: &str| styled(ReportTone::Faint, format!("{text:>8} |"));
    let room = report.width - label("").text.len();
    let column = row.differing_columns().first().copied().unwrap_or(0);
    let start = if column < room { 0 } else { column - room / 2 };
    let columns = start..start + room;
    let mut write = |name, row, line: &Option<TranscriptLine>| {
        let side = one_side(row, line.as_ref(), columns.clone());
        report.push_line(std::iter::once(label(name)).chain(side));
    };
    for same in before {
        write("", same, &same.actual);
    }
    write("expected", row, &row.expected);
    write("yours", row, &row.actual);
    let carets = carets(row, columns);
    if !carets.is_empty() {
        report.push_line([label(""), styled(ReportTone::Bad, carets)]);
    }
}

/// Ends a sentence about the first row that differs, which is line `number`.
pub fn how_it_differs(row: &DiffRow, number: usize) -> String {
    let (expected, actual) = match (&row.expected, &row.actual) {
        (Some(expected), Some(actual)) => (expected, actual),
        (Some(TranscriptLine { typed: Some(_), .. }), None) => {
            return format!("lacks line {number}, where it should accept what is typed.");
        }
        (Some(_), None) => return format!("lacks line {number}."),
        (None, _) => return format!("has a line too many, at line {number}."),
    };
    let cause = likely_cause(expected, actual).map(|cause| format!(" {cause}")).unwrap_or_default();
    match row.differing_columns().first() {
        Some(column) => format!("differs at line {number}, column {}.{cause}", column + 1),
        None => format!("differs at line {number}.{cause}"),
    }
}

fn likely_cause(expected: &TranscriptLine, actual: &TranscriptLine) -> Option<&'static str> {
    let wanted = expected.text();
    let got = actual.text();
    if expected.typed.is_some() && actual.typed.is_none() {
        Some("Here it should accept what is typed.")
    } else if expected.typed.is_none() && actual.typed.is_some() {
        Some("It waits for typing too soon.")
    } else if wanted.replace(' ', "") == got.replace(' ', "") {
        Some("Only the blanks differ; each is shown as a dot.")
    } else if wanted.eq_ignore_ascii_case(&got) {
        Some("Only capitals and small letters differ.")
    } else if got.matches('?').count() > wanted.matches('?').count() {
        Some("Unless you display it, a `?` is a position that was never given a value.")
    } else {
        None
    }
}

/// Some columns of `line`, which is one side of `row`.
pub fn one_side(
    row: &DiffRow,
    line: Option<&TranscriptLine>,
    columns: Range<usize>,
) -> Vec<StyledText> {
    let Some(line) = line else { return vec![styled(ReportTone::Faint, NO_LINE)] };
    if row.differs() && *line == TranscriptLine::default() {
        return vec![styled(ReportTone::Faint, "(empty)")];
    }
    let differing = row.differing_columns();
    let typed_from = line.shown.chars().count();
    let mut parts: Vec<StyledText> = Vec::new();
    for (column, character) in line.text().chars().enumerate().take(columns.end).skip(columns.start)
    {
        let tone = match differing.binary_search(&column) {
            Ok(_) => ReportTone::Differs,
            Err(_) if column >= typed_from => ReportTone::Typed,
            Err(_) => ReportTone::Plain,
        };
        let character = if character == ' ' && row.differs() { VISIBLE_BLANK } else { character };
        match parts.last_mut() {
            Some(last) if last.tone == tone => last.text.push(character),
            _ => parts.push(styled(tone, character)),
        }
    }
    parts
}

pub fn carets(row: &DiffRow, columns: Range<usize>) -> String {
    let differing = row.differing_columns();
    let mark = |column| if differing.binary_search(&column).is_ok() { '^' } else { ' ' };
    columns.map(mark).collect::<String>().trim_end().into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::course::styled::MIN_WIDTH;
    use crate::course::transcript::Transcript;

    fn shown(expected: &str, actual: &str, width: usize) -> String {
        let mut report = Report::new(width);
        let [expected, actual] = [expected, actual].map(Transcript::parse);
        if let Some(diff) = TranscriptDiff::of(&expected, &actual) {
            write_diff(&mut report, "It", &diff);
        }
        report.plain_text()
    }

    #[test]
    fn short_lines_stand_side_by_side() {
        insta::assert_snapshot!(shown("Who?\n<<Al>>\nHello Al\nBye", "Who?\n<<Al>>\nHelloAl", 80), @r"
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
        insta::assert_snapshot!(shown(&line("12"), &line("13"), 40), @r"
        It differs at line 1, column 53.
        expected |aaaaaaaaaaaaa·12
           yours |aaaaaaaaaaaaa·13
                 |               ^
        One more line differs.
        ");
    }

    proptest! {
        #[test]
        fn every_line_fits(a in "[ab <>é\n]{0,200}", b in "[ab é]{0,200}", width in MIN_WIDTH..100) {
            prop_assert!(shown(&a, &b, width).lines().all(|line| line.chars().count() <= width));
        }
    }
}
