//! One lesson, read whole from its folder.
//!
//! A lesson has two parts: a walk-through of an example program, and a task for the learner.

use serde::{Deserialize, Serialize};

use super::answer::Answer;
use super::check::DiskFiles;
use super::error::CourseError;
use super::folder::{CourseFolder, EntryKind};
use super::manifest::Manifest;
use super::steps::{self, LessonStep, Steps};
use crate::cobol::check::Options;
use crate::cobol::source::Format;

pub const STEPS_FILE: &str = "lesson.md";
pub const MANIFEST_FILE: &str = "lesson.toml";
pub const EXAMPLE_FILE: &str = "example.cob";
pub const STARTER_FILE: &str = "starter.cob";
pub const SOLUTION_FILE: &str = "solution.cob";
pub const DISK_FOLDER: &str = "disk";

const MAX_DISK_FILES: usize = 100;

/// A lesson as the list of lessons shows it, before it is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonEntry {
    pub number: usize,
    /// Progress is kept under this, so that lessons can be renumbered.
    pub name: String,
    pub title: String,
    pub(super) folder: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LessonPart {
    /// The walk-through of the example.
    Walk,
    /// The exercise.
    Task,
}

#[derive(Clone, Debug)]
pub struct Lesson {
    pub number: usize,
    pub name: String,
    pub title: String,
    /// The steps about the example. There is at least one.
    pub walk: Vec<LessonStep>,
    /// The steps that set the exercise. There is at least one.
    pub task: Vec<LessonStep>,
    pub example: String,
    pub starter: String,
    pub solution: String,
    /// In Markdown, the gentlest first.
    pub hints: Vec<String>,
    pub(super) manifest: Manifest,
    pub(super) disk_files: DiskFiles,
    pub(super) folder: CourseFolder,
}

impl Lesson {
    pub(super) fn read(entry: &LessonEntry, folder: &CourseFolder) -> Result<Self, CourseError> {
        let disk_files = read_disk(&folder.subfolder(DISK_FOLDER))?;
        let Steps { walk, task } = steps::parse(&folder.read_text(STEPS_FILE)?)?;
        let manifest = Manifest::parse(&folder.read_text(MANIFEST_FILE)?, &disk_files)?;
        Ok(Self {
            number: entry.number,
            name: entry.name.clone(),
            title: entry.title.clone(),
            walk,
            task,
            example: folder.read_text(EXAMPLE_FILE)?.text,
            starter: folder.read_text(STARTER_FILE)?.text,
            solution: folder.read_text(SOLUTION_FILE)?.text,
            hints: manifest.hints.iter().map(|hint| hint.markdown.clone()).collect(),
            manifest,
            disk_files,
            folder: folder.clone(),
        })
    }

    /// The source format of the part's text. It holds while the text is edited, so that a stray
    /// word in the margin cannot change it.
    pub fn format(&self, part: LessonPart) -> Format {
        match (part, self.manifest.format) {
            (LessonPart::Walk, _) => Format::detect(&self.example),
            (LessonPart::Task, Some(format)) => format,
            (LessonPart::Task, None) if self.starter.trim().is_empty() => {
                Format::detect(&self.solution)
            }
            (LessonPart::Task, None) => Format::detect(&self.starter),
        }
    }

    /// A program as the answer to the exercise.
    pub(super) fn answer(&self, program: &str) -> Answer {
        let presumed_format = Some(self.format(LessonPart::Task));
        Answer::new(program, Options { presumed_format, ..Options::default() })
    }

    pub(super) fn has_on_disk(&self, name: &str) -> bool {
        self.disk_files.keys().any(|file| file.eq_ignore_ascii_case(name))
    }
}

fn read_disk(disk: &CourseFolder) -> Result<DiskFiles, CourseError> {
    let entries = disk.list()?;
    if entries.len() > MAX_DISK_FILES {
        let why = format!("a lesson's disk can hold at most {MAX_DISK_FILES} files");
        return Err(disk.error(why));
    }
    let files = entries.into_iter().map(|(name, kind)| match kind {
        EntryKind::File => disk.read_bytes(&name).map(|bytes| (name, bytes)),
        EntryKind::Folder => Err(disk.error_in(&name, "a lesson's disk holds no folders")),
    });
    files.collect()
}
