//! The built-in course, the teacher's commands, and exercises as a learner meets them.

mod demonstrations;
mod learning;
mod proving;
mod strictness;
mod submitting;
mod teaching;

use std::fs;
use std::path::Path;

use crate::support::{Outcome, Sandbox};

/// A course and a progress file that use every key of format 1. They are never changed.
const VERSION_1: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/course/version-1");

/// A sandbox with a course in its folder `course`.
struct CourseFixture {
    sandbox: Sandbox,
}

impl CourseFixture {
    /// With the course that `course new` makes.
    fn new() -> Self {
        let sandbox = Sandbox::new();
        let outcome = sandbox.superpet(&["course", "new", "course"], "");
        assert_eq!(outcome.status, Some(0), "{outcome:?}");
        Self { sandbox }
    }

    fn of_version_1() -> Self {
        let sandbox = Sandbox::new();
        copy_folder(&Path::new(VERSION_1).join("course"), &sandbox.path("course"));
        Self { sandbox }
    }

    fn edit(&self, file: &str, old: &str, new: &str) {
        let file = format!("course/{file}");
        let text = self.sandbox.read(&file);
        assert!(text.contains(old), "{file} lacks {old:?}");
        self.sandbox.write(&file, text.replacen(old, new, 1));
    }

    fn check(&self) -> Outcome {
        self.sandbox.superpet(&["course", "check", "course"], "")
    }

    fn session(&self, commands: &str) -> String {
        all_output(self.sandbox.superpet(&["--line", "--course", "course"], commands))
    }

    /// The report on `program` as the answer to lesson 1.
    fn submit(&self, program: &str) -> String {
        self.session(&format!("lesson 1\nexercise\n{}submit\nbye\n", retyped(program)))
    }
}

/// The commands that put `program` in place of the text.
fn retyped(program: &str) -> String {
    format!("*d\ninput\n{}\n.\n", program.trim_end())
}

fn all_output(outcome: Outcome) -> String {
    outcome.stdout + &outcome.stderr
}

/// Takes no notice of where lines are broken.
#[track_caller]
fn assert_says(output: &str, expected: &str) {
    let flow = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(flow(output).contains(&flow(expected)), "{expected:?} is not in:\n{output}");
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}
