//! A course: its chapters, and the lessons that they list.
//!
//! Opening a course reads only course.toml and each lesson's title. The rest of a lesson is read
//! when it is opened, so a broken lesson leaves the others working.

use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;

use super::error::CourseError;
use super::folder::{CourseFolder, EntryKind};
use super::lesson::{Lesson, LessonEntry, STEPS_FILE};
use super::steps;
use crate::text::printable_line;

const VERSION: u32 = 1;
pub const COURSE_FILE: &str = "course.toml";

#[derive(Clone, Debug)]
pub struct Course {
    pub title: String,
    pub chapters: Vec<Chapter>,
    /// Names the folder that progress is kept in.
    pub(super) id: String,
    /// What is wrong with the folders that look like lessons and are not listed.
    pub(super) listing_errors: Vec<CourseError>,
    folder: CourseFolder,
}

#[derive(Clone, Debug)]
pub struct Chapter {
    pub title: String,
    pub entries: Vec<LessonEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CourseToml {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    id: Spanned<String>,
    title: String,
    #[serde(default)]
    chapter: Vec<ChapterStart>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ChapterStart {
    title: String,
    /// The number of its first lesson.
    from: usize,
}

impl Course {
    pub fn built_in() -> Result<Self, CourseError> {
        Self::read(CourseFolder::built_in())
    }

    pub fn open(path: &Path) -> Result<Self, CourseError> {
        Self::read(CourseFolder::on_host(path)?)
    }

    pub fn entries(&self) -> impl DoubleEndedIterator<Item = &LessonEntry> {
        self.chapters.iter().flat_map(|chapter| &chapter.entries)
    }

    pub fn entry(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().find(|entry| entry.number == number)
    }

    /// The lessons with these numbers, or with no number all.
    pub fn chosen_entries(&self, numbers: &[usize]) -> Result<Vec<&LessonEntry>, CourseError> {
        if numbers.is_empty() {
            return Ok(self.entries().collect());
        }
        numbers.iter().map(|&number| self.existing_entry(number)).collect()
    }

    pub fn after(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().find(|entry| entry.number > number)
    }

    pub fn before(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().rfind(|entry| entry.number < number)
    }

    pub fn lesson(&self, number: usize) -> Result<Lesson, CourseError> {
        let entry = self.existing_entry(number)?;
        Lesson::read(entry, &self.folder.subfolder(&entry.folder))
    }

    fn existing_entry(&self, number: usize) -> Result<&LessonEntry, CourseError> {
        self.entry(number).ok_or_else(|| self.folder.error(format!("there is no lesson {number}")))
    }

    fn read(folder: CourseFolder) -> Result<Self, CourseError> {
        let file = folder.read_text(COURSE_FILE)?;
        let toml: CourseToml = file.parse_toml(VERSION)?;
        if !is_name(toml.id.get_ref()) {
            let why = "the id must be made of letters, digits and hyphens";
            return Err(file.error_at(toml.id.span().start, why));
        }
        let mut listing_errors = Vec::new();
        let entries = find_lessons(&folder, &mut listing_errors)?;
        if entries.is_empty() {
            let why = "there are no lessons: each is a folder with a name such as `01-hello`";
            return Err(folder.error(why));
        }
        let title = printable_line(&toml.title).into_owned();
        let chapters = into_chapters(entries, toml.chapter, &title);
        Ok(Self { title, chapters, id: toml.id.into_inner(), listing_errors, folder })
    }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_'))
}

/// The lessons in order. A folder that looks like one but cannot be listed adds to `errors`.
fn find_lessons(
    course: &CourseFolder,
    errors: &mut Vec<CourseError>,
) -> Result<Vec<LessonEntry>, CourseError> {
    let mut entries: Vec<LessonEntry> = Vec::new();
    for (folder, _) in course.list()?.into_iter().filter(|(_, kind)| *kind == EntryKind::Folder) {
        let steps_file = course.subfolder(&folder).read_text(STEPS_FILE).ok();
        let Some(mut entry) = parse_folder_name(&folder) else {
            let why = "a lesson's folder is a number, a hyphen and a name, such as `01-hello`";
            errors.extend(steps_file.is_some().then(|| course.error_in(&folder, why)));
            continue;
        };
        let is_twin =
            |other: &&LessonEntry| other.number == entry.number || other.name == entry.name;
        if let Some(twin) = entries.iter().find(is_twin) {
            let why = format!("it has the same number or name as `{}`", twin.folder);
            errors.push(course.error_in(&folder, why));
            continue;
        }
        if let Some(title) = steps_file.and_then(|file| steps::title(&file.text)) {
            entry.title = title;
        }
        entries.push(entry);
    }
    entries.sort_by_key(|entry| entry.number);
    Ok(entries)
}

/// The entry for a folder such as `01-hello`, with the name standing in for the title.
fn parse_folder_name(folder: &str) -> Option<LessonEntry> {
    let (number, name) = folder.split_once('-').filter(|(_, name)| is_name(name))?;
    let number = number.parse().ok()?;
    Some(LessonEntry { number, name: name.into(), title: name.into(), folder: folder.into() })
}

/// Lessons that come before every chapter go under the course's own title.
fn into_chapters(
    mut entries: Vec<LessonEntry>,
    mut starts: Vec<ChapterStart>,
    course_title: &str,
) -> Vec<Chapter> {
    starts.insert(0, ChapterStart { title: course_title.into(), from: 0 });
    starts.sort_by_key(|start| start.from);
    let mut chapters = Vec::new();
    for start in starts.iter().rev() {
        let entries = entries.split_off(entries.partition_point(|it| it.number < start.from));
        if !entries.is_empty() {
            chapters.push(Chapter { title: printable_line(&start.title).into(), entries });
        }
    }
    chapters.reverse();
    chapters
}
