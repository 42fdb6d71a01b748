//! `course new`: a course of one lesson, for a teacher to build on.

use std::fs;
use std::path::Path;

use super::mutation::MUTANTS_FILE;
use super::samples::{RIGHT_FOLDER, WRONG_FOLDER};
use crate::course::catalog::COURSE_FILE;
use crate::course::error::CourseError;
use crate::course::lesson::{EXAMPLE_FILE, MANIFEST_FILE, SOLUTION_FILE, STARTER_FILE, STEPS_FILE};

/// The id in the template, which gives way to one made from the folder's name.
const TEMPLATE_ID: &str = "my-course";
const COURSE_TEMPLATE: &str = include_str!("template/course.toml");
const LESSON_FOLDER: &str = "01-hello";
/// Each file's name and text.
const LESSON_FILES: [(&str, &str); 8] = [
    (STEPS_FILE, include_str!("template/01-hello/lesson.md")),
    (MANIFEST_FILE, include_str!("template/01-hello/lesson.toml")),
    (EXAMPLE_FILE, include_str!("template/01-hello/example.cob")),
    (STARTER_FILE, include_str!("template/01-hello/starter.cob")),
    (SOLUTION_FILE, include_str!("template/01-hello/solution.cob")),
    (MUTANTS_FILE, include_str!("template/01-hello/mutants.toml")),
    ("right/two-displays.cob", include_str!("template/01-hello/right/two-displays.cob")),
    ("wrong/fixed-name.cob", include_str!("template/01-hello/wrong/fixed-name.cob")),
];

/// `folder` must be new, or hold only hidden files such as `.git`.
pub fn create(folder: &Path) -> Result<(), CourseError> {
    let io_error = |why: std::io::Error| CourseError::new(folder.display().to_string(), why);
    fs::create_dir_all(folder).map_err(io_error)?;
    let mut entries = fs::read_dir(folder).map_err(io_error)?.flatten();
    if entries.any(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        let why = "the folder is not empty; a course starts in a new or empty one";
        return Err(CourseError::new(folder.display().to_string(), why));
    }
    let id = id_for(&folder.canonicalize().map_err(io_error)?);
    fs::write(folder.join(COURSE_FILE), COURSE_TEMPLATE.replace(TEMPLATE_ID, &id))
        .map_err(io_error)?;
    let lesson = folder.join(LESSON_FOLDER);
    for samples in [RIGHT_FOLDER, WRONG_FOLDER] {
        fs::create_dir_all(lesson.join(samples)).map_err(io_error)?;
    }
    LESSON_FILES
        .iter()
        .try_for_each(|(name, text)| fs::write(lesson.join(name), text))
        .map_err(io_error)
}

fn id_for(folder: &Path) -> String {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<_> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    if words.is_empty() { "course".into() } else { words.join("-") }
}
