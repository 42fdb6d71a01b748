//! Sets what a learner's own run of an exercise gave beside what it should have given.
//!
//! The learner types whatever they like, so no check says what to expect. The solution does: it is
//! run on the same lines and the same clock. This is a help in writing and never a mark, for one
//! run tries one input.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::fs;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use super::check::DiskFiles;
use super::console::ScriptedConsole;
use super::diff::{DiffRow, TranscriptDiff};
use super::diff_report::{POINTER, side_width, widest, write_count_of_more};
use super::diff_report::{carets, how_it_differs, one_side, write_side_by_side};
use super::error::CourseError;
use super::folder::read_bounded;
use super::lesson::{Lesson, SOLUTION_FILE};
use super::sandbox::{Limit, RunEnding, Sandbox};
use super::steps::ClaimSubject;
use super::styled::{Report, ReportTone, StyledText, styled};
use super::transcript::{Transcript, TranscriptLine};
use crate::cobol::host::{Clock, Console, Moment};
use crate::cobol::span::SourceFile;
use crate::text::printable;

/// No report shows more rows of one output than this.
const MOST_ROWS: usize = 200;
/// How many rows are shown before the first difference, where there is room.
const ROWS_BEFORE: usize = 2;
/// Stands for a line that the solution would go on to read, and that was never typed.
const UNTYPED: &str = "(input)";

/// What a run at the workstation showed and read.
pub struct RunLog {
    console: ScriptedConsole,
    started: Moment,
    /// What the clock said when the program first asked.
    time_read: Rc<OnceCell<Moment>>,
}

/// A clock that notes its first reading in a log.
struct LoggedClock {
    clock: Box<dyn Clock>,
    time_read: Rc<OnceCell<Moment>>,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    source: ExpectedFrom,
    /// Those that differ come first.
    outputs: Vec<ComparedOutput>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ExpectedFrom {
    Solution,
    /// The run that the task shows, because the solution stops at an error on this input.
    Task,
}

/// The terminal, or a file.
#[derive(Clone, Debug)]
struct ComparedOutput {
    /// It starts a sentence.
    subject: String,
    rows: Vec<DiffRow>,
}

impl RunLog {
    /// Also gives the clock that the run is to have in place of `clock`.
    pub fn start(clock: Box<dyn Clock>) -> (Self, Box<dyn Clock>) {
        let log = Self {
            console: ScriptedConsole::default(),
            started: clock.now(),
            time_read: Rc::default(),
        };
        let time_read = Rc::clone(&log.time_read);
        (log, Box::new(LoggedClock { clock, time_read }))
    }

    pub fn note_shown(&mut self, text: &str) {
        self.console.write(text);
    }

    pub fn note_typed(&mut self, line: &[u8]) {
        if !self.console.has_overflowed() {
            self.console.end_line(Some(&printable(line)));
        }
    }
}

impl Clock for LoggedClock {
    fn now(&self) -> Moment {
        let now = self.clock.now();
        self.time_read.get_or_init(|| now);
        now
    }
}

impl Lesson {
    /// Takes from the disk in `folder` the files that the exercise is to write, so that none left
    /// by an earlier run passes for the work of the next.
    pub fn clear_results(&self, folder: &Path) -> Result<(), CourseError> {
        let mut paths = self.result_files().into_iter().map(|name| folder.join(name));
        paths.try_for_each(|path| match path.exists() {
            true => fs::remove_file(&path)
                .map_err(|why| CourseError::new(path.display().to_string(), why)),
            false => Ok(()),
        })
    }

    /// Compares a run that has ended, and the files that it left in `folder`. `None` if it showed
    /// too much to be kept, or if nothing says what to expect.
    pub fn compare(
        &self,
        mut log: RunLog,
        folder: &Path,
    ) -> Result<Option<Comparison>, CourseError> {
        if log.console.has_overflowed() {
            return Ok(None);
        }
        let actual = log.console.take_transcript();
        let now = log.time_read.get().copied().unwrap_or(log.started);
        let scratch = self.scratch_folder()?;
        let sandbox = Sandbox::new(self, scratch.path(), &DiskFiles::new(), now)?;
        let run = sandbox.run(SourceFile::new(SOLUTION_FILE, &self.solution), &actual);
        let mut expected = run.transcript;
        let mut source = ExpectedFrom::Solution;
        let mut files = Vec::new();
        match run.ending {
            RunEnding::Finished { .. } => files = self.compare_files(&sandbox, folder),
            // The learner's program stopped asking too soon, which is well worth seeing.
            RunEnding::OverLimit { limit: Limit::Input(_), .. } => {
                expected.lines.push(TranscriptLine::new("", Some(UNTYPED)));
            }
            _ => {
                let mut claims = self.task.iter().flat_map(|step| &step.claims);
                let Some(claim) = claims.find(|it| it.subject == ClaimSubject::Run) else {
                    return Ok(None);
                };
                expected = claim.expected.with_gaps_filled(&actual);
                source = ExpectedFrom::Task;
            }
        }
        let mut outputs = vec![ComparedOutput::new("The output".into(), &expected, &actual)];
        outputs.extend(files);
        outputs.retain(|output| !output.rows.is_empty());
        outputs.sort_by_key(|output| output.first_difference().is_none());
        Ok(Some(Comparison { source, outputs }))
    }

    /// Whether the checks look at screens, which cannot be compared line by line.
    pub fn is_marked_by_screens(&self) -> bool {
        self.manifest.checks.iter().any(|check| !check.screens.is_empty())
    }

    /// The names of the text files that the checks look at.
    fn result_files(&self) -> BTreeSet<&String> {
        self.manifest.checks.iter().flat_map(|check| check.expected_files.keys()).collect()
    }

    fn compare_files(&self, solution: &Sandbox, folder: &Path) -> Vec<ComparedOutput> {
        let compare = |name: &String| {
            let expected = solution.text_file(name)?;
            let actual =
                Transcript::of_bytes(&read_bounded(&folder.join(name)).unwrap_or_default());
            Some(ComparedOutput::new(format!("The file `{name}`"), &expected, &actual))
        };
        self.result_files().into_iter().filter_map(compare).collect()
    }
}

impl Comparison {
    pub fn differs(&self) -> bool {
        self.outputs.iter().any(|output| output.first_difference().is_some())
    }

    /// The fewest columns in which no line of the report is cut.
    pub fn least_width(&self) -> usize {
        POINTER.len() + self.outputs.iter().map(|it| widest(&it.rows)).max().unwrap_or(0)
    }

    /// What the report opens with, if it is not a difference.
    pub fn summary(&self) -> Option<&'static str> {
        match self.source {
            _ if !self.differs() => {
                Some("As expected, but not yet marked: `submit` tries it in full.")
            }
            ExpectedFrom::Task => Some("That input stops the solution, so here is the task's run."),
            ExpectedFrom::Solution => None,
        }
    }

    /// Laid out for `width` columns, with as many rows of each output as let the first one end
    /// within `height` lines.
    pub fn report(&self, width: usize, height: usize) -> Vec<Vec<StyledText>> {
        let write = |outputs: &[ComparedOutput], rows| {
            let mut report = Report::new(width);
            if let Some(summary) = self.summary() {
                report.say(ReportTone::Plain, summary);
            }
            for (index, output) in outputs.iter().enumerate() {
                if index > 0 && output.first_difference().is_none() {
                    report.say(ReportTone::Plain, &format!("{} is as expected.", output.subject));
                }
                output.write(&mut report, rows);
            }
            report.lines
        };
        let first = &self.outputs[..self.outputs.len().min(1)];
        let fits = |&rows: &usize| write(first, rows).len() <= height;
        write(&self.outputs, (1..=height.min(MOST_ROWS)).rfind(fits).unwrap_or(1))
    }
}

impl ComparedOutput {
    fn new(subject: String, expected: &Transcript, actual: &Transcript) -> Self {
        let same = |line: &TranscriptLine| DiffRow {
            expected: Some(line.clone()),
            actual: Some(line.clone()),
        };
        let rows = match TranscriptDiff::of(expected, actual) {
            Some(diff) => diff.rows,
            None => actual.lines.iter().map(same).collect(),
        };
        Self { subject, rows }
    }

    fn first_difference(&self) -> Option<usize> {
        self.rows.iter().position(DiffRow::differs)
    }

    /// Writes at most `most` rows: those around the first difference, or else the last.
    fn write(&self, report: &mut Report, most: usize) {
        let mut start = self.rows.len().saturating_sub(most);
        if let Some(first) = self.first_difference() {
            let how = how_it_differs(&self.rows[first], first + 1);
            report.say(ReportTone::Bad, &format!("{} {how}", self.subject));
            start = start.min(first.saturating_sub(ROWS_BEFORE.min(most / 2)));
        }
        let (rows, later) = self.rows[start..].split_at(most.min(self.rows.len()));
        match side_width(&self.rows, report) {
            Some(width) => write_side_by_side(report, rows, width),
            None => write_in_turn(report, rows),
        }
        write_count_of_more(report, later);
    }
}

/// All the expected lines and then all the learner's, for lines too long to stand side by side.
fn write_in_turn(report: &mut Report, rows: &[DiffRow]) {
    let room = report.width - POINTER.len();
    let Some(first) = rows.iter().position(DiffRow::differs) else {
        report.push_line([styled(ReportTone::Faint, "expected, and yours:")]);
        return rows.iter().for_each(|row| write_row(report, row, row.actual.as_ref(), 0..room));
    };
    // The lines are slid left if need be, to bring the difference into view.
    let column = rows[first].differing_columns().first().copied().unwrap_or(0);
    let left = if column < room { 0 } else { column - room / 2 };
    let columns = left..left + room;
    report.push_line([styled(ReportTone::Faint, "expected:")]);
    rows.iter().for_each(|row| write_row(report, row, row.expected.as_ref(), columns.clone()));
    report.push_line([styled(ReportTone::Faint, "yours:")]);
    for (index, row) in rows.iter().enumerate() {
        write_row(report, row, row.actual.as_ref(), columns.clone());
        let carets = carets(row, columns.clone());
        if index == first && !carets.is_empty() {
            report.push_line([styled(ReportTone::Bad, " ".repeat(POINTER.len()) + &carets)]);
        }
    }
}

fn write_row(
    report: &mut Report,
    row: &DiffRow,
    line: Option<&TranscriptLine>,
    columns: Range<usize>,
) {
    let pointer = if row.differs() { POINTER.into() } else { " ".repeat(POINTER.len()) };
    let side = one_side(row, line, columns);
    report.push_line(std::iter::once(styled(ReportTone::Bad, pointer)).chain(side));
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::course::styled::MIN_WIDTH;

    fn shown(expected: &str, actual: &str, width: usize, height: usize) -> String {
        let [expected, actual] = [expected, actual].map(Transcript::parse);
        let outputs = vec![ComparedOutput::new("It".into(), &expected, &actual)];
        let lines = Comparison { source: ExpectedFrom::Solution, outputs }.report(width, height);
        Report { width, lines }.plain_text()
    }

    #[test]
    fn a_low_pane_gets_the_rows_around_the_first_difference() {
        insta::assert_snapshot!(shown("a\nb\nc\nd\ne\nf\ng", "a\nb\nc\nx\ne\nf\ny", 80, 7), @r"
        It differs at line 4, column 1.
          expected  | yours
          c         | c
        > d         | x
          ^         | ^
          e         | e
        One more line differs.
        ");
    }

    #[test]
    fn a_narrow_pane_gets_one_side_above_the_other() {
        insta::assert_snapshot!(shown("Who?\nA cabin for Morag", "Who?\nA cabin for Mora", 36, 20), @r"
        It differs at line 2, column 17.
        expected:
          Who?
        > A·cabin·for·Morag
        yours:
          Who?
        > A·cabin·for·Mora
                          ^
        ");
    }

    #[test]
    fn a_run_that_matches_is_not_called_a_pass() {
        insta::assert_snapshot!(shown("a", "a", 80, 7), @r"
        As expected, but not yet marked: `submit` tries it in full.
          expected  | yours
          a         | a
        ");
    }

    proptest! {
        #[test]
        fn every_line_fits(
            a in "[ab <>é\n]{0,200}",
            b in "[ab é\n]{0,200}",
            width in MIN_WIDTH..100,
            height in 0..12usize,
        ) {
            let report = shown(&a, &b, width, height);
            prop_assert!(report.lines().all(|line| line.chars().count() <= width));
        }
    }
}
