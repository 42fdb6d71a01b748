//! `course progress`: what each learner has done, to read or for a spreadsheet.

use std::fmt::Write;
use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

use super::catalog::Course;
use super::error::CourseError;
use super::progress_file::{LessonRecord, LessonStatus, ProgressFile, progress_folder};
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

struct LearnerProgress {
    name: String,
    progress: ProgressFile,
}

/// Only reads the learners' files: a damaged one is reported, and not set aside.
pub fn tabulate_progress(
    course: &Course,
    learners: &[Learner],
    format: TableFormat,
) -> ProgressTable {
    let mut readable = Vec::new();
    let mut warnings = Vec::new();
    for Learner { name, folder } in learners {
        match ProgressFile::read(&progress_folder(folder, course)) {
            Ok(progress) => {
                readable.push(LearnerProgress { name: printable_line(name).into(), progress })
            }
            Err(error) => warnings.push(CourseError::from(error).to_string()),
        }
    }
    let text = match (format, readable.as_slice()) {
        (TableFormat::Csv, _) => csv(course, &readable),
        (TableFormat::Text, []) => String::new(),
        (TableFormat::Text, [learner]) => one_learner(course, learner),
        (TableFormat::Text, _) => many_learners(course, &readable),
    };
    ProgressTable { text, warnings }
}

/// A line for each lesson, by chapter.
fn one_learner(course: &Course, LearnerProgress { name, progress }: &LearnerProgress) -> String {
    let passed = progress.passed_count(course);
    let count = course.entries().count();
    let mut table = format!("{}: {name} has passed {passed} of {count}\n", course.title);
    let width = course.entries().map(|entry| entry.title.width()).max().unwrap_or(0);
    for chapter in &course.chapters {
        _ = write!(table, "\n{}\n", chapter.title);
        for entry in &chapter.entries {
            let status = match progress.status(&entry.name) {
                LessonStatus::New => "",
                status => status_name(status),
            };
            let title = padded(&entry.title, width);
            let effort = effort(progress.record(&entry.name));
            let line = format!("{:4}  {title}  {status:7}  {effort}", entry.number);
            _ = writeln!(table, "{}", line.trim_end());
        }
    }
    table
}

fn effort(record: LessonRecord) -> String {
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

/// A line for each learner, with a character for each lesson.
fn many_learners(course: &Course, learners: &[LearnerProgress]) -> String {
    let mut table = format!("{}: # passed, + started, . not started\n\n", course.title);
    let width = learners.iter().map(|learner| learner.name.width()).max().unwrap_or(0);
    let count = course.entries().count();
    for LearnerProgress { name, progress } in learners {
        let mark = |lesson: &str| match progress.status(lesson) {
            LessonStatus::New => '.',
            LessonStatus::Started => '+',
            LessonStatus::Passed => '#',
        };
        let marks: String = course.entries().map(|entry| mark(&entry.name)).collect();
        let passed = progress.passed_count(course);
        _ = writeln!(table, "{} {passed:3}/{count} {marks}", padded(name, width));
    }
    table
}

fn csv(course: &Course, learners: &[LearnerProgress]) -> String {
    let mut table = String::from("learner,lesson,title,status,submissions,hints,saw solution\n");
    for LearnerProgress { name, progress } in learners {
        for entry in course.entries() {
            let LessonRecord { submissions, hints, saw_solution, .. } =
                progress.record(&entry.name);
            let name = csv_cell(name);
            let number = entry.number;
            let title = csv_cell(&entry.title);
            let status = status_name(progress.status(&entry.name));
            let solution = if saw_solution { "yes" } else { "no" };
            _ = writeln!(
                table,
                "{name},{number},{title},{status},{submissions},{hints},{solution}"
            );
        }
    }
    table
}

/// Quotes a value for CSV. A spreadsheet would run one that starts like a formula, unless an
/// apostrophe comes first.
fn csv_cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn status_name(status: LessonStatus) -> &'static str {
    match status {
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
        assert_eq!(csv_cell("Ada"), "Ada");
        assert_eq!(csv_cell(" =1+1"), "' =1+1");
        assert_eq!(csv_cell("@a;b"), "\"'@a;b\"");
        assert_eq!(csv_cell("say \"a, b\""), "\"say \"\"a, b\"\"\"");
    }
}
