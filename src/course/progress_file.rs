//! What progress.toml holds: one learner's record in one course.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::catalog::Course;
use super::error::CourseError;
use super::file::{CourseFile, LoadError};
use super::lesson::LessonPart;

const VERSION: u32 = 1;

pub const PROGRESS_FILE: &str = "progress.toml";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ProgressFile {
    version: u32,
    #[serde(rename = "place")]
    pub bookmark: Option<Bookmark>,
    /// By name. A lesson is here from the moment that it is first opened.
    #[serde(default)]
    lessons: BTreeMap<String, LessonRecord>,
}

/// Where the learner left off.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bookmark {
    /// The lesson's name.
    pub lesson: String,
    pub part: LessonPart,
    pub step: usize,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct LessonRecord {
    pub passed: bool,
    pub submissions: u32,
    /// How many hints have been seen.
    pub hints: usize,
    pub saw_solution: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonStatus {
    New,
    Started,
    Passed,
}

impl Default for ProgressFile {
    fn default() -> Self {
        Self { version: VERSION, bookmark: None, lessons: BTreeMap::new() }
    }
}

impl ProgressFile {
    /// Reads the file in `folder`. A learner who has not begun has none, and gets an empty record.
    pub fn read(folder: &Path) -> Result<Self, LoadError> {
        let path = folder.join(PROGRESS_FILE);
        let name = path.display().to_string();
        match read_if_exists(&path) {
            Ok(Some(bytes)) => {
                CourseFile::new(name, String::from_utf8_lossy(&bytes)).parse_toml(VERSION)
            }
            Ok(None) => Ok(Self::default()),
            Err(error) => Err(LoadError::Damaged(CourseError::new(name, error))),
        }
    }

    pub fn record(&self, lesson: &str) -> LessonRecord {
        self.lessons.get(lesson).copied().unwrap_or_default()
    }

    /// Marks the lesson as started, if it was not.
    pub fn record_mut(&mut self, lesson: &str) -> &mut LessonRecord {
        self.lessons.entry(lesson.into()).or_default()
    }

    pub fn status(&self, lesson: &str) -> LessonStatus {
        match self.lessons.get(lesson) {
            None => LessonStatus::New,
            Some(record) if record.passed => LessonStatus::Passed,
            Some(_) => LessonStatus::Started,
        }
    }

    pub fn passed_count(&self, course: &Course) -> usize {
        course.entries().filter(|entry| self.record(&entry.name).passed).count()
    }

    /// Takes in another copy. Progress only grows, so the greater of two values is the later.
    /// Of two bookmarks, this one's is kept.
    pub fn merge(&mut self, other: Self) {
        self.bookmark = self.bookmark.take().or(other.bookmark);
        for (lesson, theirs) in other.lessons {
            let ours = self.lessons.entry(lesson).or_default();
            *ours = LessonRecord {
                passed: ours.passed || theirs.passed,
                submissions: ours.submissions.max(theirs.submissions),
                hints: ours.hints.max(theirs.hints),
                saw_solution: ours.saw_solution || theirs.saw_solution,
            };
        }
    }
}

/// Where a learner's progress and answers in a course are kept, within the `learner`'s own folder.
pub fn progress_folder(learner: &Path, course: &Course) -> PathBuf {
    learner.join("courses").join(&course.id)
}

pub fn read_if_exists(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        read => read.map(Some),
    }
}
