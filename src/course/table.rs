//! `course progress`: what each learner has done, to read or for a spreadsheet.

use std::borrow::Cow;
use std::fmt::Write;
use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

use super::catalog::Course;
use super::fault::CourseError;
use super::progress::{Ledger, LessonStatus, Record, folder_of};
use crate::text::printable_line;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Text,
    Csv,
}

pub struct Learner {
    pub name: String,
    /// Holds all of this learner's progress.
    pub folder: PathBuf,
}

pub struct ProgressTable {
    pub text: String,
    /// One for each learner who is left out because their progress cannot be read.
    pub warnings: Vec<String>,
}

// BRIDGE progress_table -> tabulate_progress
pub fn progress_table(
    course: &Course,
    learners: &[(String, PathBuf)],
    format: TableFormat,
) -> (String, Vec<String>) {
    let learners = learners.iter().cloned().map(|(name, folder)| Learner { name, folder });
    let table = tabulate_progress(course, &Vec::from_iter(learners), format);
    (table.text, table.warnings)
}

/// Only reads the learners' files: a damaged one is reported, and not set aside.
pub fn tabulate_progress(
    course: &Course,
    learners: &[Learner],
    format: TableFormat,
) -> ProgressTable {
    let mut ledgers = Vec::new();
    let mut warnings = Vec::new();
    for Learner { name, folder } in learners {
        match Ledger::read(&folder_of(folder, course)) {
            Ok(ledger) => ledgers.push((printable_line(name), ledger.unwrap_or_default())),
            Err(unreadable) => warnings.push(CourseError::from(unreadable).to_string()),
        }
    }
    let text = match (format, ledgers.as_slice()) {
        (TableFormat::Csv, _) => csv(course, &ledgers),
        (TableFormat::Text, []) => String::new(),
        (TableFormat::Text, [(name, ledger)]) => one_learner(course, name, ledger),
        (TableFormat::Text, _) => many_learners(course, &ledgers),
    };
    ProgressTable { text, warnings }
}

fn one_learner(course: &Course, name: &str, ledger: &Ledger) -> String {
    let (passed, count) = (ledger.passed_count(course), course.entries().count());
    let mut table = format!("{}: {name} has passed {passed} of {count}\n", course.title);
    let width = course.entries().map(|entry| entry.title.width()).max().unwrap_or(0);
    for chapter in &course.chapters {
        _ = write!(table, "\n{}\n", chapter.title);
        for entry in &chapter.entries {
            let standing = match ledger.standing(&entry.name) {
                LessonStatus::New => "",
                standing => word(standing),
            };
            let (title, effort) = (padded(&entry.title, width), effort(ledger.record(&entry.name)));
            let line = format!("{:4}  {title}  {standing:7}  {effort}", entry.number);
            _ = writeln!(table, "{}", line.trim_end());
        }
    }
    table
}

fn effort(record: Record) -> String {
    let counted = |count: usize, thing: &str| match count {
        0 => None,
        1 => Some(format!("1 {thing}")),
        _ => Some(format!("{count} {thing}s")),
    };
    let parts = [
        counted(record.submissions as usize, "submission"),
        counted(record.hints, "hint"),
        record.saw_solution.then(|| "saw the solution".into()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn many_learners(course: &Course, ledgers: &[(Cow<str>, Ledger)]) -> String {
    let mut table = format!("{}: # passed, + started, . not started\n\n", course.title);
    let width = ledgers.iter().map(|(name, _)| name.width()).max().unwrap_or(0);
    let count = course.entries().count();
    for (name, ledger) in ledgers {
        let mark = |lesson: &str| match ledger.standing(lesson) {
            LessonStatus::New => '.',
            LessonStatus::Started => '+',
            LessonStatus::Passed => '#',
        };
        let marks: String = course.entries().map(|entry| mark(&entry.name)).collect();
        let passed = ledger.passed_count(course);
        _ = writeln!(table, "{} {passed:3}/{count} {marks}", padded(name, width));
    }
    table
}

fn csv(course: &Course, ledgers: &[(Cow<str>, Ledger)]) -> String {
    let mut table = String::from("learner,lesson,title,status,submissions,hints,saw solution\n");
    for (name, ledger) in ledgers {
        for entry in course.entries() {
            let Record { submissions, hints, saw_solution, .. } = ledger.record(&entry.name);
            let (name, number, title) = (cell(name), entry.number, cell(&entry.title));
            let status = word(ledger.standing(&entry.name));
            let solution = if saw_solution { "yes" } else { "no" };
            _ = writeln!(
                table,
                "{name},{number},{title},{status},{submissions},{hints},{solution}"
            );
        }
    }
    table
}

/// A spreadsheet takes a cell for a formula by its first mark, unless an apostrophe comes first.
fn cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn word(standing: LessonStatus) -> &'static str {
    match standing {
        LessonStatus::New => "not started",
        LessonStatus::Started => "started",
        LessonStatus::Passed => "passed",
    }
}

fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width - text.width()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_never_a_formula_and_never_two_cells() {
        assert_eq!(cell("Ada"), "Ada");
        assert_eq!(cell(" =1+1"), "' =1+1");
        assert_eq!(cell("@a;b"), "\"'@a;b\"");
        assert_eq!(cell("say \"a, b\""), "\"say \"\"a, b\"\"\"");
    }
}
