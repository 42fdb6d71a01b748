//! `superpet course`, for teachers.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::arguments::CourseCommand;
use super::{FAILURE, SUCCESS, Status, complain, tell};
use crate::course::{self, Course, Fault, Style};
use crate::teletype::streams::Writer;
use crate::text::{printable, printable_line};
use crate::workstation::{Home, counted};

pub fn course(command: CourseCommand, chosen: Option<&Path>) -> Status {
    match command {
        CourseCommand::Check { folder } => check(&open(folder.as_deref().or(chosen))?),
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
            let style = if csv { Style::Csv } else { Style::Text };
            let (table, warnings) =
                course::progress_table(&open(chosen)?, &learners(&Home::locate()?), style);
            warnings.iter().for_each(complain);
            Writer::stdout().write_all(table.as_bytes())?;
            Ok(SUCCESS)
        }
    }
}

fn open(folder: Option<&Path>) -> Result<Course, Fault> {
    folder.map_or_else(Course::built_in, Course::open)
}

fn check(course: &Course) -> Status {
    let faults = course::prove(course, &mut |entry, faults| {
        let verdict = if faults.is_empty() { "ok" } else { "FAIL" };
        writeln!(
            Writer::stdout(),
            "{verdict:<4} {:>2}  {}",
            entry.number,
            printable_line(&entry.title)
        )
        .ok();
        faults.iter().for_each(|fault| tell(&printable(fault.to_string().as_bytes())));
    });
    let lessons = counted(course.entries().count(), "lesson");
    writeln!(Writer::stdout(), "{lessons} checked, {}.", counted(faults, "fault"))?;
    Ok(if faults == 0 { SUCCESS } else { FAILURE })
}

/// Everyone in the lab, and the user too unless the home is only a lab's.
fn learners(home: &Home) -> Vec<(String, PathBuf)> {
    let folders = fs::read_dir(home.learners()).into_iter().flatten().flatten();
    let names = folders.filter_map(|folder| folder.file_name().into_string().ok());
    let mut learners: Vec<_> =
        names.map(|name| (name.clone(), home.of_learner(&name).progress())).collect();
    learners.sort();
    if learners.is_empty() || home.progress().exists() {
        let user = env::var("USER").or_else(|_| env::var("USERNAME"));
        learners.insert(0, (user.unwrap_or_else(|_| "you".to_owned()), home.progress()));
    }
    learners
}
