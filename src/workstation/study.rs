//! The learner's place in the course: the open lesson, its two texts, and its scratch disk.

use std::path::Path;

use tempfile::TempDir;

use super::Workstation;
use super::document::Document;
use super::markdown;
use super::view::{LessonView, Line, Place, Tone};
use crate::course::{self, Course, Fault, Lesson, Part, Progress, ProgressError, Standing, Step};
use crate::disk::{self, Disk, DiskError};

pub struct Study {
    pub course: Course,
    pub progress: Progress,
    pub open: Option<OpenLesson>,
}

pub struct OpenLesson {
    pub lesson: Lesson,
    pub part: Part,
    pub step: usize,
    /// The lesson's programs run on this, so that they never touch the learner's files.
    pub disk: Disk,
    pub folder: TempDir,
}

impl Study {
    /// With a warning if the progress could not be read.
    pub fn open(course: Option<&Path>, learner: &Path) -> Result<(Self, Option<String>), Fault> {
        let course = course.map_or_else(Course::built_in, Course::open)?;
        let (progress, warning) = Progress::open(learner, &course);
        Ok((Self { course, progress, open: None }, warning))
    }

    /// The lesson that the learner last had open.
    pub fn bookmark(&self) -> Option<(&course::Entry, course::Place)> {
        let place = self.progress.place()?;
        Some((self.course.entries().find(|entry| entry.name == place.lesson)?, place))
    }
}

impl OpenLesson {
    pub fn steps(&self, part: Part) -> &[Step] {
        match part {
            Part::Walk => &self.lesson.walk,
            Part::Task => &self.lesson.task,
        }
    }
}

impl Workstation {
    /// The step of the lesson, while one of its texts is the one being worked on.
    pub fn lesson(&self) -> Option<LessonView> {
        let open = self.study.open.as_ref()?;
        self.program().lesson_part?;
        let steps = open.steps(open.part);
        let step = steps.get(open.step)?;
        let part = if open.part == Part::Walk { "step" } else { "exercise" };
        let position = match steps.len() {
            1 => part.to_owned(),
            count => format!("{part} {} of {count}", open.step + 1),
        };
        let is_shown = self.document().lesson_part == Some(open.part);
        let (commands, guidance) = self.guidance(open);
        Some(LessonView {
            number: open.lesson.number,
            headings: steps.iter().map(|step| Line::plain(&step.heading).text).collect(),
            step: open.step,
            title: Line::plain(&open.lesson.title).text,
            position,
            heading: Line::plain(&step.heading).text,
            blocks: markdown::blocks(&step.markdown),
            lit_lines: if is_shown { step.lit_lines(&self.editor().text()) } else { Vec::new() },
            commands,
            guidance: guidance.to_owned(),
        })
    }

    /// Shows a step of the open lesson, with the text that it is about.
    pub(super) fn turn_to(&mut self, part: Part, step: usize) -> Result<(), ProgressError> {
        self.keep_exercise();
        let Some(open) = &mut self.study.open else { return Ok(()) };
        let (lesson, options) = (&open.lesson, self.launch.program.check);
        let existing = self.documents.iter().position(|it| it.lesson_part == Some(part));
        let opened = match (existing, part) {
            (Some(_), _) => None,
            (None, Part::Walk) => Some((lesson.example.clone(), "lesson")),
            (None, Part::Task) => {
                let work = self.study.progress.work(&lesson.name)?;
                Some((work.unwrap_or_else(|| lesson.starter.clone()), "exercise"))
            }
        };
        let opened = opened.map(|(text, stem)| {
            Document::new(&text, options).named(format!("{stem}{}.cob", lesson.number))
        });
        (open.part, open.step) = (part, step.min(open.steps(part).len().saturating_sub(1)));
        let place = course::Place { lesson: open.lesson.name.clone(), part, step: open.step };
        self.current = existing.unwrap_or(self.current);
        if let Some(mut document) = opened {
            document.lesson_part = Some(part);
            self.add_document(document);
            if self.is_teletype() {
                self.execute("list");
            }
        }
        if let Some(&line) = self.lesson().as_ref().and_then(|view| view.lit_lines.first()) {
            self.document_mut().go_to_line(line);
        }
        self.show(Place::Lesson);
        let outcome = self.study.progress.set_place(place);
        self.warn_of(outcome);
        Ok(())
    }

    /// The work on an exercise needs no saving.
    pub(super) fn keep_exercise(&mut self) {
        let is_changed_work =
            |it: &&mut Document| it.lesson_part == Some(Part::Task) && it.editor.is_modified();
        let Some(work) = self.documents.iter_mut().find(is_changed_work) else { return };
        let Some(open) = &self.study.open else { return };
        match self.study.progress.keep_work(&open.lesson.name, &work.editor.text()) {
            Ok(set_aside) => {
                work.editor.mark_saved();
                if let Some(path) = set_aside {
                    let path = path.display();
                    self.say(
                        Tone::Warning,
                        format!("Another workstation's work on this is in {path}."),
                    );
                }
            }
            Err(why) => self.say(Tone::Warning, why.to_string()),
        }
    }

    pub(super) fn warn_of(&mut self, outcome: Result<(), impl ToString>) {
        if let Err(why) = outcome {
            self.say(Tone::Warning, why.to_string());
        }
    }

    /// The lesson's disk, while one of its programs is being worked on.
    pub(super) fn lesson_disk(&self) -> Option<&Disk> {
        self.program().lesson_part.and(self.study.open.as_ref()).map(|open| &open.disk)
    }

    /// Drive 0 for the current program.
    pub(super) fn run_disk(&self) -> &Disk {
        self.lesson_disk().unwrap_or(&self.disk)
    }

    /// Each run of a lesson's program starts from the same files.
    pub(super) fn lay_lesson_disk(&mut self) {
        if let Some(open) = self.study.open.as_ref().filter(|_| self.lesson_disk().is_some()) {
            let outcome = open.lesson.lay_disk(open.folder.path());
            self.warn_of(outcome);
        }
    }

    /// A file to look at: the one that the current program would read, or else the user's own.
    pub(super) fn find_to_view(&self, name: &str) -> Result<disk::Place, DiskError> {
        let on_lesson_disk = self.lesson_disk().and_then(|disk| disk.find(name).ok());
        on_lesson_disk
            .filter(|place| place.path().is_some())
            .map_or_else(|| self.disk.find(name), Ok)
    }

    /// A file to edit. A lesson's is only ever a copy, since its disk does not last.
    pub(super) fn find_to_edit(&self, name: &str) -> Result<disk::Place, DiskError> {
        self.disk_with_lesson_file(name).find(name)
    }

    pub(super) fn disk_with_lesson_file(&self, name: &str) -> Disk {
        let found = self.study.open.as_ref().and_then(|open| open.disk.find(name).ok());
        let own = found.filter(|place| place.path().is_some());
        let file = own.and_then(|place| Some((place.name().to_owned(), place.read().ok()?)));
        self.disk.clone().with_extra_files(file)
    }

    fn guidance(&self, open: &OpenLesson) -> (&'static [&'static str], &'static str) {
        let is_last = open.step + 1 >= open.steps(open.part).len();
        let is_passed = self.study.progress.standing(&open.lesson.name) == Standing::Passed;
        let reading = &["next", "back", "run"];
        match (open.part, is_last) {
            (Part::Walk, true) => (reading, "`next` leads to the exercise; `run` runs the example"),
            (_, false) => (reading, "`next` goes on, `back` goes back; `run` runs the text"),
            (Part::Task, true) if is_passed => {
                (&["lesson next", "solution"], "Passed. `lesson next` goes on when you are ready")
            }
            (Part::Task, true) => (
                &["run", "submit", "hint", "back"],
                "`run` tries your program, `submit` marks it, `hint` helps",
            ),
        }
    }
}
