//! One lesson, read whole from its folder.

use super::catalog::LessonEntry;
use super::fault::CourseError;
use super::folder::{Folder, Kind};
use super::manifest::Manifest;
use super::steps::{self, LessonStep};

pub const MAX_DISK_FILES: usize = 100;

pub const WALK: &str = "lesson.md";
pub const MANIFEST: &str = "lesson.toml";
pub const EXAMPLE: &str = "example.cob";
pub const STARTER: &str = "starter.cob";
pub const SOLUTION: &str = "solution.cob";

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
    /// The files of the lesson's disk, by name.
    pub(super) files: Vec<(String, Vec<u8>)>,
    pub(super) folder: Folder,
}

impl Lesson {
    pub(super) fn read(entry: &LessonEntry, folder: &Folder) -> Result<Self, CourseError> {
        let files = read_disk(&folder.inside("disk"))?;
        let (walk, task) = steps::parse(&folder.document(WALK)?)?;
        let manifest = Manifest::parse(&folder.document(MANIFEST)?, &files)?;
        Ok(Self {
            number: entry.number,
            name: entry.name.clone(),
            title: entry.title.clone(),
            walk,
            task,
            example: folder.document(EXAMPLE)?.text,
            starter: folder.document(STARTER)?.text,
            solution: folder.document(SOLUTION)?.text,
            hints: manifest.hints.iter().map(|hint| hint.markdown.clone()).collect(),
            manifest,
            files,
            folder: folder.clone(),
        })
    }
}

fn read_disk(disk: &Folder) -> Result<Vec<(String, Vec<u8>)>, CourseError> {
    let listed = disk.list()?;
    if listed.len() > MAX_DISK_FILES {
        let why = format!("a lesson's disk can hold at most {MAX_DISK_FILES} files");
        return Err(CourseError::new(disk.name_of(""), why));
    }
    let read = |(name, kind): (String, Kind)| match kind {
        Kind::File => disk.bytes(&name).map(|bytes| (name, bytes)),
        Kind::Folder => {
            Err(CourseError::new(disk.name_of(&name), "a lesson's disk holds no folders"))
        }
    };
    listed.into_iter().map(read).collect()
}
