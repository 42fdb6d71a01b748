//! `superpet course`, for teachers.

use std::io::Write;
use std::path::Path;
use std::{env, fs};

use super::arguments::{CourseCommand, LessonChoice};
use super::exit::{ExitResult, FAILURE, SUCCESS, print_error, print_stderr};
use crate::course::{
    self, Course, CourseError, Learner, LessonEntry, MUTANTS_FILE, MutationResult, TableFormat,
};
use crate::teletype::streams::Writer;
use crate::text::{printable, printable_line};
use crate::workstation::{Home, counted};

pub fn course(command: CourseCommand, chosen: Option<&Path>) -> ExitResult {
    match command {
        CourseCommand::Check(LessonChoice { folder, lesson }) => {
            let course = open(folder.as_deref().or(chosen))?;
            check(&course, &course.chosen_entries(&lesson)?)
        }
        CourseCommand::Mutate(LessonChoice { folder, lesson }) => {
            let course = open(folder.as_deref().or(chosen))?;
            mutate(&course, &course.chosen_entries(&lesson)?)
        }
        CourseCommand::New { folder } => {
            course::create(&folder)?;
            let folder = printable_line(folder.as_os_str().as_encoded_bytes());
            writeln!(Writer::stdout(), "Started a course in {folder}.")?;
            writeln!(
                Writer::stdout(),
                "`superpet --course {folder}` opens it; `superpet course check {folder}` proves it."
            )?;
            Ok(SUCCESS)
        }
        CourseCommand::Progress { csv } => {
            let format = if csv { TableFormat::Csv } else { TableFormat::Text };
            let table =
                course::tabulate_progress(&open(chosen)?, &learners(&Home::locate()?), format);
            table.warnings.iter().for_each(print_error);
            Writer::stdout().write_all(table.text.as_bytes())?;
            Ok(SUCCESS)
        }
    }
}

fn open(folder: Option<&Path>) -> Result<Course, CourseError> {
    folder.map_or_else(Course::built_in, Course::open)
}

fn check(course: &Course, entries: &[&LessonEntry]) -> ExitResult {
    let faults = course::check_course(course, entries, &mut |entry, faults| {
        let verdict = if faults.is_empty() { "ok" } else { "FAIL" };
        writeln!(
            Writer::stdout(),
            "{verdict:<4} {:>2}  {}",
            entry.number,
            printable_line(&entry.title)
        )
        .ok();
        faults.iter().for_each(|fault| print_stderr(&printable(fault.to_string().as_bytes())));
    });
    let lessons = counted(entries.len(), "lesson");
    writeln!(Writer::stdout(), "{lessons} checked, {}.", counted(faults, "fault"))?;
    Ok(if faults == 0 { SUCCESS } else { FAILURE })
}

fn mutate(course: &Course, entries: &[&LessonEntry]) -> ExitResult {
    let mut out = Writer::stdout();
    let mut total = MutationResult::default();
    for entry in entries {
        let result = course.lesson(entry.number)?.mutate_solution()?;
        let verdict = if result.is_settled() { "ok" } else { "FAIL" };
        let title = printable_line(&entry.title);
        writeln!(out, "{verdict:<4} {:>2}  {title}: {result}", entry.number)?;
        let key = |name: &String| toml::Value::from(printable_line(name).as_ref()).to_string();
        if !result.survivors.is_empty() {
            writeln!(out, "# Add a check for each, or give its reason in {MUTANTS_FILE}:")?;
            writeln!(out, "version = 1\n\n[harmless]")?;
        }
        for name in &result.survivors {
            writeln!(out, "{} = \"\"", key(name))?;
        }
        for name in &result.stale {
            writeln!(out, "# Take out of {MUTANTS_FILE}, as it is caught or gone: {}", key(name))?;
        }
        total.add(result);
    }
    writeln!(out, "{}: {total}.", counted(entries.len(), "lesson"))?;
    Ok(if total.is_settled() { SUCCESS } else { FAILURE })
}

/// Everyone in the lab, and the user too unless the home is only a lab's.
fn learners(home: &Home) -> Vec<Learner> {
    let folders = fs::read_dir(home.learners()).into_iter().flatten().flatten();
    let names = folders.filter_map(|folder| folder.file_name().into_string().ok());
    let mut learners: Vec<_> =
        names.map(|name| Learner { folder: home.of_learner(&name).progress(), name }).collect();
    learners.sort_by(|one, other| one.name.cmp(&other.name));
    if learners.is_empty() || home.progress().exists() {
        let user = env::var("USER").or_else(|_| env::var("USERNAME"));
        let name = user.unwrap_or_else(|_| "the user".to_owned());
        learners.insert(0, Learner { name, folder: home.progress() });
    }
    learners
}
