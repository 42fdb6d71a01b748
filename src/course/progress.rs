//! What one learner has done in one course, and their work on each exercise.
//!
//! Several workstations may share the files, so each change is made under a lock to what the
//! file holds at that moment.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::catalog::Course;
use super::fault::{CourseError, Document, Unreadable, VERSION};
use crate::disk::{Lock, write_atomically};
use crate::text;

const FILE: &str = "progress.toml";

pub struct Progress {
    folder: PathBuf,
    ledger: Ledger,
    /// Each exercise's file as this workstation last read or wrote it.
    known_work: HashMap<String, Vec<u8>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonStatus {
    New,
    Started,
    Passed,
}

/// Where the learner left off.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bookmark {
    /// The lesson's name.
    pub lesson: String,
    pub part: LessonPart,
    pub step: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LessonPart {
    Walk,
    Task,
}

#[derive(Clone, Copy, Debug)]
pub enum ProgressEvent {
    /// So many hints have now been seen.
    Hint(usize),
    Solution,
    Failed,
    Passed,
}

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct ProgressError(CourseError);

/// What progress.toml holds.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Ledger {
    version: u32,
    place: Option<Bookmark>,
    #[serde(default)]
    lessons: BTreeMap<String, Record>,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(super) struct Record {
    pub passed: bool,
    pub submissions: u32,
    pub hints: usize,
    pub saw_solution: bool,
}

/// What [`Progress::load`] gives.
pub struct LoadedProgress {
    pub progress: Progress,
    /// Set if the file could not be read. The course can be taken all the same.
    pub warning: Option<String>,
}

impl Progress {
    // BRIDGE Progress::open -> Progress::load, which gives LoadedProgress { progress, warning }
    pub fn open(learner: &Path, course: &Course) -> (Self, Option<String>) {
        let LoadedProgress { progress, warning } = Self::load(learner, course);
        (progress, warning)
    }

    /// `learner` is the folder that holds all of one learner's progress.
    pub fn load(learner: &Path, course: &Course) -> LoadedProgress {
        let folder = folder_of(learner, course);
        let mut progress = Self { folder, ledger: Ledger::default(), known_work: HashMap::new() };
        let warning = match Ledger::read(&progress.folder) {
            Ok(ledger) => {
                progress.ledger = ledger.unwrap_or_default();
                None
            }
            Err(_) => {
                let refreshed = progress.lock().and_then(|_lock| progress.refresh());
                refreshed
                    .unwrap_or_else(|error| Some(format!("Progress is not being kept: {error}")))
            }
        };
        LoadedProgress { progress, warning }
    }

    pub fn standing(&self, lesson: &str) -> LessonStatus {
        self.ledger.standing(lesson)
    }

    pub fn passed_count(&self, course: &Course) -> usize {
        self.ledger.passed_count(course)
    }

    pub fn place(&self) -> Option<Bookmark> {
        self.ledger.place.clone()
    }

    pub fn hints_seen(&self, lesson: &str) -> usize {
        self.ledger.record(lesson).hints
    }

    pub fn set_place(&mut self, place: Bookmark) -> Result<(), ProgressError> {
        self.change(|ledger| {
            ledger.lessons.entry(place.lesson.clone()).or_default();
            ledger.place = Some(place);
        })
    }

    pub fn record(&mut self, lesson: &str, event: ProgressEvent) -> Result<(), ProgressError> {
        self.change(|ledger| {
            let record = ledger.lessons.entry(lesson.into()).or_default();
            match event {
                ProgressEvent::Hint(count) => record.hints = record.hints.max(count),
                ProgressEvent::Solution => record.saw_solution = true,
                ProgressEvent::Failed | ProgressEvent::Passed => {
                    record.submissions = record.submissions.saturating_add(1);
                    record.passed |= matches!(event, ProgressEvent::Passed);
                }
            }
        })
    }

    /// The learner's answer as they left it.
    pub fn work(&mut self, lesson: &str) -> Result<Option<String>, ProgressError> {
        let path = self.work_path(lesson);
        let Some(bytes) = read_if_there(&path).map_err(about(&path))? else { return Ok(None) };
        let decoded = text::decode(&bytes).map_err(|why| about(&path)(format!("it is {why}")))?;
        self.known_work.insert(lesson.into(), bytes);
        Ok(Some(decoded.text))
    }

    /// An answer that this workstation has not seen is set aside first, at the path given back.
    pub fn keep_work(
        &mut self,
        lesson: &str,
        text: &str,
    ) -> Result<Option<PathBuf>, ProgressError> {
        let _lock = self.lock()?;
        let path = self.work_path(lesson);
        let held = read_if_there(&path).map_err(about(&path))?;
        let mut aside = None;
        if held.as_deref() != Some(text.as_bytes()) {
            if let Some(unseen) = held.filter(|held| self.known_work.get(lesson) != Some(held)) {
                aside = Some(set_aside(&path, "other", &unseen)?);
            }
            write_atomically(&path, text).map_err(about(&path))?;
        }
        self.known_work.insert(lesson.into(), text.into());
        Ok(aside)
    }

    fn work_path(&self, lesson: &str) -> PathBuf {
        self.folder.join(format!("{lesson}.cob"))
    }

    /// The change holds for this session even if it cannot be written.
    fn change(&mut self, change: impl FnOnce(&mut Ledger)) -> Result<(), ProgressError> {
        let lock = self.lock().and_then(|lock| self.refresh().map(|_| lock));
        change(&mut self.ledger);
        let _lock = lock?;
        let path = self.folder.join(FILE);
        let text = toml::to_string(&self.ledger).map_err(about(&path))?;
        write_atomically(&path, text).map_err(about(&path))
    }

    /// Takes in what the file holds now, or says where a damaged one was put.
    fn refresh(&mut self) -> Result<Option<String>, ProgressError> {
        match Ledger::read(&self.folder) {
            Ok(ledger) => self.ledger.merge(ledger.unwrap_or_default()),
            Err(Unreadable::Newer(fault)) => return Err(ProgressError(fault)),
            Err(Unreadable::Damaged(_)) => {
                let path = self.folder.join(FILE);
                let aside = set_aside(&path, "damaged", &fs::read(&path).map_err(about(&path))?)?;
                fs::remove_file(&path).map_err(about(&path))?;
                let aside = text::printable_line(&aside.display().to_string()).into_owned();
                return Ok(Some(format!(
                    "The progress file was damaged and is set aside as {aside}. \
                     Your answers to the exercises are safe."
                )));
            }
        }
        Ok(None)
    }

    fn lock(&self) -> Result<Lock, ProgressError> {
        Lock::wait(&self.folder.join(".lock")).map_err(about(&self.folder))
    }
}

impl Default for Ledger {
    fn default() -> Self {
        Self { version: VERSION, place: None, lessons: BTreeMap::new() }
    }
}

impl Ledger {
    /// `None` when the learner has not begun.
    pub fn read(folder: &Path) -> Result<Option<Self>, Unreadable> {
        let path = folder.join(FILE);
        let name = path.display().to_string();
        let bytes = read_if_there(&path)
            .map_err(|why| Unreadable::Damaged(CourseError::new(&name, why)))?;
        let parse = |bytes: Vec<u8>| {
            Document { name, text: String::from_utf8_lossy(&bytes).into() }.parse_toml()
        };
        bytes.map(parse).transpose()
    }

    pub fn record(&self, lesson: &str) -> Record {
        self.lessons.get(lesson).copied().unwrap_or_default()
    }

    pub fn standing(&self, lesson: &str) -> LessonStatus {
        match self.lessons.get(lesson) {
            None => LessonStatus::New,
            Some(record) if record.passed => LessonStatus::Passed,
            Some(_) => LessonStatus::Started,
        }
    }

    pub fn passed_count(&self, course: &Course) -> usize {
        course.entries().filter(|entry| self.record(&entry.name).passed).count()
    }

    /// Progress only grows, so the greater of two records is the later.
    fn merge(&mut self, other: Self) {
        self.place = self.place.take().or(other.place);
        for (lesson, theirs) in other.lessons {
            let ours = self.lessons.entry(lesson).or_default();
            *ours = Record {
                passed: ours.passed || theirs.passed,
                submissions: ours.submissions.max(theirs.submissions),
                hints: ours.hints.max(theirs.hints),
                saw_solution: ours.saw_solution || theirs.saw_solution,
            };
        }
    }
}

pub(super) fn folder_of(learner: &Path, course: &Course) -> PathBuf {
    learner.join("courses").join(&course.id)
}

fn about<Why: std::fmt::Display>(path: &Path) -> impl Fn(Why) -> ProgressError {
    move |why| ProgressError(CourseError::new(path.display().to_string(), why))
}

fn read_if_there(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        read => read.map(Some),
    }
}

/// Writes `bytes` to a new file beside `path`: `a.other-1.cob` for `a.cob`.
fn set_aside(path: &Path, label: &str, bytes: &[u8]) -> Result<PathBuf, ProgressError> {
    let extension = path.extension().unwrap_or_default().display();
    let mut names =
        (1..).map(|number: u64| path.with_extension(format!("{label}-{number}.{extension}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    write_atomically(&aside, bytes).map_err(about(&aside))?;
    Ok(aside)
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;

    struct Home(TempDir, Course);

    impl Home {
        fn new() -> Self {
            Self(TempDir::new().unwrap(), Course::built_in().unwrap())
        }

        fn holding(progress: &str) -> Self {
            let home = Self::new();
            fs::create_dir_all(home.path("")).unwrap();
            fs::write(home.path(FILE), progress).unwrap();
            home
        }

        fn open(&self) -> (Progress, Option<String>) {
            Progress::open(self.0.path(), &self.1)
        }

        fn path(&self, name: &str) -> PathBuf {
            folder_of(self.0.path(), &self.1).join(name)
        }

        fn read(&self, name: &str) -> String {
            fs::read_to_string(self.path(name)).unwrap()
        }
    }

    #[test]
    fn a_pass_outlasts_a_restart_and_a_later_failure() {
        let home = Home::new();
        let place = Bookmark { lesson: "b".into(), part: LessonPart::Task, step: 1 };
        let (mut progress, _) = home.open();
        progress.set_place(place.clone()).unwrap();
        for event in [
            ProgressEvent::Hint(2),
            ProgressEvent::Hint(1),
            ProgressEvent::Passed,
            ProgressEvent::Failed,
        ] {
            progress.record("a", event).unwrap();
        }
        let (progress, warning) = home.open();
        let standings = ["a", "b", "c"].map(|lesson| progress.standing(lesson));
        assert_eq!(standings, [LessonStatus::Passed, LessonStatus::Started, LessonStatus::New]);
        assert_eq!((progress.hints_seen("a"), progress.place(), warning), (2, Some(place), None));
    }

    #[test]
    fn workstations_that_write_at_once_lose_nothing() {
        let home = Home::new();
        std::thread::scope(|scope| {
            for _ in 0..4 {
                let (mut progress, _) = home.open();
                scope.spawn(move || {
                    (0..5).for_each(|_| progress.record("a", ProgressEvent::Failed).unwrap())
                });
            }
        });
        assert_eq!(home.open().0.ledger.record("a").submissions, 20);
    }

    #[test]
    fn the_answer_of_another_workstation_is_set_aside() {
        let home = Home::new();
        let ((mut first, _), (mut second, _)) = (home.open(), home.open());
        assert_eq!(first.keep_work("a", "one").unwrap(), None);
        assert_eq!(second.work("a").unwrap().unwrap(), "one");
        assert_eq!(second.keep_work("a", "two").unwrap(), None);
        assert_eq!(first.keep_work("a", "three").unwrap(), Some(home.path("a.other-1.cob")));
        assert_eq!([home.read("a.cob"), home.read("a.other-1.cob")], ["three", "two"]);
    }

    #[test]
    fn each_damaged_file_is_set_aside() {
        let home = Home::holding("version = 1\n[lessons");
        let (mut progress, warning) = home.open();
        assert!(warning.unwrap().contains("progress.damaged-1.toml"));
        progress.record("a", ProgressEvent::Passed).unwrap();
        fs::write(home.path(FILE), "\0").unwrap();
        progress.record("b", ProgressEvent::Passed).unwrap();
        assert_eq!(home.read("progress.damaged-1.toml"), "version = 1\n[lessons");
        assert_eq!(home.read("progress.damaged-2.toml"), "\0");
        assert_eq!(home.open().0.standing("a"), LessonStatus::Passed);
    }

    #[test]
    fn a_newer_file_is_left_alone() {
        let home = Home::holding("version = 2\nlessons = 7");
        let (mut progress, warning) = home.open();
        assert!(warning.unwrap().contains("needs a newer superpet"));
        assert!(progress.record("a", ProgressEvent::Passed).is_err());
        assert_eq!(progress.standing("a"), LessonStatus::Passed);
        assert_eq!(home.read(FILE), "version = 2\nlessons = 7");
    }
}
