//! `course new`: a course of one lesson, for a teacher to build on.

use std::fs;
use std::path::Path;

use super::fault::CourseError;

const COURSE_FILE: &str = include_str!("template/course.toml");
const LESSON_FOLDER: &str = "01-hello";
const LESSON_FILES: [(&str, &str); 5] = [
    ("lesson.md", include_str!("template/01-hello/lesson.md")),
    ("lesson.toml", include_str!("template/01-hello/lesson.toml")),
    ("example.cob", include_str!("template/01-hello/example.cob")),
    ("starter.cob", include_str!("template/01-hello/starter.cob")),
    ("solution.cob", include_str!("template/01-hello/solution.cob")),
];

/// `folder` must be new, or hold only hidden files such as `.git`.
pub fn create(folder: &Path) -> Result<(), CourseError> {
    let fault = |why: std::io::Error| CourseError::new(folder.display().to_string(), why);
    fs::create_dir_all(folder).map_err(fault)?;
    let mut held = fs::read_dir(folder).map_err(fault)?.flatten();
    if held.any(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        let why = "the folder is not empty; a course starts in a new or empty one";
        return Err(CourseError::new(folder.display().to_string(), why));
    }
    let id = id_for(&folder.canonicalize().map_err(fault)?);
    fs::write(folder.join("course.toml"), COURSE_FILE.replace("my-course", &id)).map_err(fault)?;
    let lesson = folder.join(LESSON_FOLDER);
    fs::create_dir(&lesson).map_err(fault)?;
    LESSON_FILES
        .iter()
        .try_for_each(|(name, text)| fs::write(lesson.join(name), text))
        .map_err(fault)
}

fn id_for(folder: &Path) -> String {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<_> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    if words.is_empty() { "course".into() } else { words.join("-") }
}
