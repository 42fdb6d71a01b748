//! What one learner has done in one course, and their answer to each exercise.
//!
//! Both live in one folder: progress.toml, and a `.cob` file for each lesson. Several workstations
//! may share it, so each change takes a lock, merges in what the file holds at that moment, and
//! writes the result atomically. Nothing of the learner's is overwritten unseen: an answer that
//! another workstation wrote, or a damaged progress file, is first set aside under a new name. A
//! file from a newer release is left alone, and progress then lasts only as long as the process.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::catalog::Course;
use super::error::CourseError;
use super::file::LoadError;
use super::progress_file::{Bookmark, LessonStatus, PROGRESS_FILE, ProgressFile};
use super::progress_file::{progress_folder, read_if_exists};
use crate::disk::{Lock, write_atomically};
use crate::text;

pub struct Progress {
    folder: PathBuf,
    file: ProgressFile,
    /// The bytes of each lesson's answer as this workstation last read or wrote them.
    known_answers: HashMap<String, Vec<u8>>,
}

/// What [`Progress::load`] gives.
pub struct LoadedProgress {
    pub progress: Progress,
    /// Set if the file could not be read. The course can be taken all the same.
    pub warning: Option<String>,
}

/// Something that the learner did in an exercise.
#[derive(Clone, Copy, Debug)]
pub enum ProgressEvent {
    /// So many hints have now been seen.
    Hint(usize),
    /// The solution was shown.
    Solution,
    Failed,
    Passed,
}

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct ProgressError(CourseError);

impl Progress {
    /// `learner` is the folder that holds all of one learner's progress.
    pub fn load(learner: &Path, course: &Course) -> LoadedProgress {
        let mut progress = Self {
            folder: progress_folder(learner, course),
            file: ProgressFile::default(),
            known_answers: HashMap::new(),
        };
        // The lock is taken only to deal with a bad file, so that merely looking creates nothing.
        let warning = match ProgressFile::read(&progress.folder) {
            Ok(file) => {
                progress.file = file;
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

    pub fn status(&self, lesson: &str) -> LessonStatus {
        self.file.status(lesson)
    }

    pub fn passed_count(&self, course: &Course) -> usize {
        self.file.passed_count(course)
    }

    pub fn bookmark(&self) -> Option<Bookmark> {
        self.file.bookmark.clone()
    }

    pub fn hints_seen(&self, lesson: &str) -> usize {
        self.file.record(lesson).hints
    }

    /// Also marks the bookmark's lesson as started.
    pub fn set_bookmark(&mut self, bookmark: Bookmark) -> Result<(), ProgressError> {
        self.update(|file| {
            file.record_mut(&bookmark.lesson);
            file.bookmark = Some(bookmark);
        })
    }

    pub fn record(&mut self, lesson: &str, event: ProgressEvent) -> Result<(), ProgressError> {
        self.update(|file| {
            let record = file.record_mut(lesson);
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

    /// The learner's answer as they left it, if there is one.
    pub fn load_answer(&mut self, lesson: &str) -> Result<Option<String>, ProgressError> {
        let path = self.answer_path(lesson);
        let Some(bytes) = read_if_exists(&path).map_err(error_in(&path))? else { return Ok(None) };
        let decoded =
            text::decode(&bytes).map_err(|why| error_in(&path)(format!("it is {why}")))?;
        self.known_answers.insert(lesson.into(), bytes);
        Ok(Some(decoded.text))
    }

    /// An answer that this workstation has not seen is set aside first, at the path given back.
    pub fn save_answer(
        &mut self,
        lesson: &str,
        text: &str,
    ) -> Result<Option<PathBuf>, ProgressError> {
        let _lock = self.lock()?;
        let path = self.answer_path(lesson);
        let stored = read_if_exists(&path).map_err(error_in(&path))?;
        let mut aside = None;
        if stored.as_deref() != Some(text.as_bytes()) {
            if let Some(unseen) =
                stored.filter(|bytes| self.known_answers.get(lesson) != Some(bytes))
            {
                aside = Some(set_aside(&path, "other", &unseen)?);
            }
            write_atomically(&path, text).map_err(error_in(&path))?;
        }
        self.known_answers.insert(lesson.into(), text.into());
        Ok(aside)
    }

    fn answer_path(&self, lesson: &str) -> PathBuf {
        self.folder.join(format!("{lesson}.cob"))
    }

    /// The change is made in memory even if it cannot be written.
    fn update(&mut self, change: impl FnOnce(&mut ProgressFile)) -> Result<(), ProgressError> {
        let lock = self.lock().and_then(|lock| self.refresh().map(|_| lock));
        change(&mut self.file);
        let _lock = lock?;
        let path = self.folder.join(PROGRESS_FILE);
        let text = toml::to_string(&self.file).map_err(error_in(&path))?;
        write_atomically(&path, text).map_err(error_in(&path))
    }

    /// Merges in what the file holds now. If it is damaged, sets it aside and gives a warning.
    /// The caller holds the lock.
    fn refresh(&mut self) -> Result<Option<String>, ProgressError> {
        match ProgressFile::read(&self.folder) {
            Ok(stored) => {
                self.file.merge(stored);
                Ok(None)
            }
            Err(LoadError::Newer(error)) => Err(ProgressError(error)),
            Err(LoadError::Damaged(_)) => {
                let path = self.folder.join(PROGRESS_FILE);
                let bytes = fs::read(&path).map_err(error_in(&path))?;
                let aside = set_aside(&path, "damaged", &bytes)?;
                fs::remove_file(&path).map_err(error_in(&path))?;
                let aside = text::printable_line(&aside.display().to_string()).into_owned();
                Ok(Some(format!(
                    "The progress file was damaged and is set aside as {aside}. \
                     Your answers to the exercises are safe."
                )))
            }
        }
    }

    fn lock(&self) -> Result<Lock, ProgressError> {
        Lock::wait(&self.folder.join(".lock")).map_err(error_in(&self.folder))
    }
}

fn error_in<Why: std::fmt::Display>(path: &Path) -> impl Fn(Why) -> ProgressError {
    move |why| ProgressError(CourseError::new(path.display().to_string(), why))
}

/// Writes `bytes` to a new file beside `path`: `a.other-1.cob` for `a.cob`.
fn set_aside(path: &Path, label: &str, bytes: &[u8]) -> Result<PathBuf, ProgressError> {
    let extension = path.extension().unwrap_or_default().display();
    let mut names =
        (1..).map(|number: u64| path.with_extension(format!("{label}-{number}.{extension}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    write_atomically(&aside, bytes).map_err(error_in(&aside))?;
    Ok(aside)
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;
    use crate::course::LessonPart;

    struct Home {
        folder: TempDir,
        course: Course,
    }

    impl Home {
        fn new() -> Self {
            Self { folder: TempDir::new().unwrap(), course: Course::built_in().unwrap() }
        }

        fn holding(progress: &str) -> Self {
            let home = Self::new();
            fs::create_dir_all(home.path("")).unwrap();
            fs::write(home.path(PROGRESS_FILE), progress).unwrap();
            home
        }

        fn load(&self) -> LoadedProgress {
            Progress::load(self.folder.path(), &self.course)
        }

        fn path(&self, name: &str) -> PathBuf {
            progress_folder(self.folder.path(), &self.course).join(name)
        }

        fn read(&self, name: &str) -> String {
            fs::read_to_string(self.path(name)).unwrap()
        }
    }

    #[test]
    fn a_pass_outlasts_a_restart_and_a_later_failure() {
        let home = Home::new();
        let bookmark = Bookmark { lesson: "b".into(), part: LessonPart::Task, step: 1 };
        let mut progress = home.load().progress;
        progress.set_bookmark(bookmark.clone()).unwrap();
        for event in [
            ProgressEvent::Hint(2),
            ProgressEvent::Hint(1),
            ProgressEvent::Passed,
            ProgressEvent::Failed,
        ] {
            progress.record("a", event).unwrap();
        }
        let LoadedProgress { progress, warning } = home.load();
        let statuses = ["a", "b", "c"].map(|lesson| progress.status(lesson));
        assert_eq!(statuses, [LessonStatus::Passed, LessonStatus::Started, LessonStatus::New]);
        assert_eq!(
            (progress.hints_seen("a"), progress.bookmark(), warning),
            (2, Some(bookmark), None)
        );
    }

    #[test]
    fn workstations_that_write_at_once_lose_nothing() {
        let home = Home::new();
        std::thread::scope(|scope| {
            for _ in 0..4 {
                let mut progress = home.load().progress;
                scope.spawn(move || {
                    (0..5).for_each(|_| progress.record("a", ProgressEvent::Failed).unwrap())
                });
            }
        });
        assert_eq!(home.load().progress.file.record("a").submissions, 20);
    }

    #[test]
    fn the_answer_of_another_workstation_is_set_aside() {
        let home = Home::new();
        let mut first = home.load().progress;
        let mut second = home.load().progress;
        assert_eq!(first.save_answer("a", "one").unwrap(), None);
        assert_eq!(second.load_answer("a").unwrap().unwrap(), "one");
        assert_eq!(second.save_answer("a", "two").unwrap(), None);
        assert_eq!(first.save_answer("a", "three").unwrap(), Some(home.path("a.other-1.cob")));
        assert_eq!([home.read("a.cob"), home.read("a.other-1.cob")], ["three", "two"]);
    }

    #[test]
    fn each_damaged_file_is_set_aside() {
        let home = Home::holding("version = 1\n[lessons");
        let LoadedProgress { mut progress, warning } = home.load();
        assert!(warning.unwrap().contains("progress.damaged-1.toml"));
        progress.record("a", ProgressEvent::Passed).unwrap();
        fs::write(home.path(PROGRESS_FILE), "\0").unwrap();
        progress.record("b", ProgressEvent::Passed).unwrap();
        assert_eq!(home.read("progress.damaged-1.toml"), "version = 1\n[lessons");
        assert_eq!(home.read("progress.damaged-2.toml"), "\0");
        assert_eq!(home.load().progress.status("a"), LessonStatus::Passed);
    }

    #[test]
    fn a_newer_file_is_left_alone() {
        let home = Home::holding("version = 2\nlessons = 7");
        let LoadedProgress { mut progress, warning } = home.load();
        assert!(warning.unwrap().contains("needs a newer superpet"));
        assert!(progress.record("a", ProgressEvent::Passed).is_err());
        assert_eq!(progress.status("a"), LessonStatus::Passed);
        assert_eq!(home.read(PROGRESS_FILE), "version = 2\nlessons = 7");
    }
}
