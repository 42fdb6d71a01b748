//! A course: its chapters, and the lessons that they list. A lesson is read when it is opened.

use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;

use super::fault::CourseError;
use super::folder::{Folder, Kind};
use super::lesson::Lesson;
use super::steps;
use crate::text::printable_line;

#[derive(Clone, Debug)]
pub struct Course {
    pub title: String,
    pub chapters: Vec<Chapter>,
    /// Names the folder that progress is kept in.
    pub(super) id: String,
    /// What is wrong with the folders that look like lessons and are not listed.
    pub(super) strays: Vec<CourseError>,
    folder: Folder,
}

#[derive(Clone, Debug)]
pub struct Chapter {
    pub title: String,
    pub entries: Vec<LessonEntry>,
}

/// A lesson as the list of lessons shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LessonEntry {
    pub number: usize,
    /// Progress is kept under this.
    pub name: String,
    pub title: String,
    folder: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CourseFile {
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
    from: usize,
}

impl Course {
    pub fn built_in() -> Result<Self, CourseError> {
        Self::read(Folder::built_in())
    }

    pub fn open(path: &Path) -> Result<Self, CourseError> {
        Self::read(Folder::on_host(path)?)
    }

    pub fn entries(&self) -> impl DoubleEndedIterator<Item = &LessonEntry> {
        self.chapters.iter().flat_map(|chapter| &chapter.entries)
    }

    pub fn entry(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().find(|entry| entry.number == number)
    }

    pub fn after(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().find(|entry| entry.number > number)
    }

    pub fn before(&self, number: usize) -> Option<&LessonEntry> {
        self.entries().rfind(|entry| entry.number < number)
    }

    pub fn lesson(&self, number: usize) -> Result<Lesson, CourseError> {
        let missing =
            || CourseError::new(self.folder.name_of(""), format!("there is no lesson {number}"));
        let entry = self.entry(number).ok_or_else(missing)?;
        Lesson::read(entry, &self.folder.inside(&entry.folder))
    }

    fn read(folder: Folder) -> Result<Self, CourseError> {
        let document = folder.document("course.toml")?;
        let file: CourseFile = document.parse_toml()?;
        if !is_name(file.id.get_ref()) {
            let why = "the id must be made of letters, digits and hyphens";
            return Err(document.fault(file.id.span().start, why));
        }
        let (entries, strays) = find_lessons(&folder)?;
        if entries.is_empty() {
            let why = "there are no lessons: each is a folder with a name such as `01-hello`";
            return Err(CourseError::new(folder.name_of(""), why));
        }
        let title = printable_line(&file.title).into_owned();
        let chapters = into_chapters(entries, file.chapter, &title);
        Ok(Self { title, chapters, id: file.id.into_inner(), strays, folder })
    }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_'))
}

fn find_lessons(course: &Folder) -> Result<(Vec<LessonEntry>, Vec<CourseError>), CourseError> {
    let mut entries: Vec<LessonEntry> = Vec::new();
    let mut strays = Vec::new();
    for (folder, _) in course.list()?.into_iter().filter(|(_, kind)| *kind == Kind::Folder) {
        let walk = course.inside(&folder).document("lesson.md");
        let Some((number, name)) = number_and_name(&folder) else {
            let why = "a lesson's folder is a number, a hyphen and a name, such as `01-hello`";
            strays.extend(walk.is_ok().then(|| CourseError::new(course.name_of(&folder), why)));
            continue;
        };
        if let Some(twin) = entries.iter().find(|it| it.number == number || it.name == name) {
            let why = format!("it has the same number or name as `{}`", twin.folder);
            strays.push(CourseError::new(course.name_of(&folder), why));
            continue;
        }
        let title = walk.ok().and_then(|walk| steps::title(&walk.text));
        let title = title.unwrap_or_else(|| name.to_owned());
        entries.push(LessonEntry { number, name: name.to_owned(), title, folder });
    }
    entries.sort_by_key(|entry| entry.number);
    Ok((entries, strays))
}

fn number_and_name(folder: &str) -> Option<(usize, &str)> {
    let (number, name) = folder.split_once('-').filter(|(_, name)| is_name(name))?;
    Some((number.parse().ok()?, name))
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
