//! The files that a teacher writes, through all that `superpet course check` does with them.

use std::fs;

use tempfile::TempDir;

use crate::course::{self, Course};

const FILES: [&str; 3] = ["01-hello/lesson.md", "01-hello/lesson.toml", "course.toml"];

/// The input holds the `FILES`, parted by form feeds. They replace those of a new course.
pub fn lesson(input: &[u8]) {
    let folder = TempDir::new().unwrap();
    course::create(folder.path()).unwrap();
    for (name, bytes) in FILES.iter().zip(input.split(|&byte| byte == b'\x0c')) {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    if let Ok(course) = Course::open(folder.path()) {
        course::check_course(&course, &Vec::from_iter(course.entries()), &mut |_, _| {});
        course.lesson(1).and_then(|lesson| lesson.mutate_solution()).ok();
    }
}
