//! The learner's place in the course: the open lesson, its step, and the progress that is stored.
//!
//! A lesson has two texts, its example and its exercise, which are ordinary documents marked with
//! `Document::lesson_part`. The exercise needs no saving: it is stored with the progress.

use std::path::Path;

use super::documents::{Document, Documents};
use super::outbox::{Outbox, View};
use super::pages::markdown;
use super::view::{LessonView, StepBlock, printable_text};
use super::workspace::Workspace;
use crate::cobol::check::Options;
use crate::course::{
    Bookmark, Course, CourseError, Lesson, LessonEntry, LessonPart, LessonStatus, LessonStep,
    Progress, ProgressError, ProgressEvent,
};

pub struct Tutorial {
    course: Course,
    progress: Progress,
    open: Option<OpenLesson>,
}

struct OpenLesson {
    lesson: Lesson,
    at: StepPosition,
}

/// A step of a lesson's walk-through or of its exercise.
#[derive(Clone, Copy)]
pub struct StepPosition {
    pub part: LessonPart,
    /// From 0. One past the end means the last.
    pub index: usize,
}

/// Where the learner last was, in this session or an earlier one.
pub struct LastVisit<'a> {
    pub entry: &'a LessonEntry,
    pub at: StepPosition,
}

/// The commands that lead on from a step, and the same in a sentence.
struct Guidance {
    commands: &'static [&'static str],
    sentence: &'static str,
}

impl StepPosition {
    pub fn first_of(part: LessonPart) -> Self {
        Self { part, index: 0 }
    }
}

impl OpenLesson {
    /// Those of the part that it is in.
    fn steps(&self) -> &[LessonStep] {
        match self.at.part {
            LessonPart::Walk => &self.lesson.walk,
            LessonPart::Task => &self.lesson.task,
        }
    }

    fn is_on_last_step(&self) -> bool {
        self.at.index + 1 >= self.steps().len()
    }
}

impl Tutorial {
    /// Opens the course in a folder, or the built-in one. Warns if the progress cannot be read.
    pub fn open(
        course: Option<&Path>,
        progress: &Path,
        outbox: &mut Outbox,
    ) -> Result<Self, CourseError> {
        let course = course.map_or_else(Course::built_in, Course::open)?;
        let loaded = Progress::load(progress, &course);
        if let Some(warning) = loaded.warning {
            outbox.warning(warning);
        }
        Ok(Self { course, progress: loaded.progress, open: None })
    }

    pub fn course(&self) -> &Course {
        &self.course
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    pub fn lesson_count(&self) -> usize {
        self.course.entries().count()
    }

    pub fn bookmark(&self) -> Option<LastVisit<'_>> {
        let place = self.progress.bookmark()?;
        let entry = self.course.entries().find(|entry| entry.name == place.lesson)?;
        Some(LastVisit { entry, at: StepPosition { part: place.part, index: place.step } })
    }

    /// The open lesson.
    pub fn lesson(&self) -> Option<&Lesson> {
        self.open.as_ref().map(|open| &open.lesson)
    }

    /// The same, while one of its texts is the program being worked on.
    pub fn lesson_in_use(&self, documents: &Documents) -> Option<&Lesson> {
        documents.program().lesson_part.and(self.lesson())
    }

    pub fn step(&self) -> Option<StepPosition> {
        self.open.as_ref().map(|open| open.at)
    }

    /// The walk-through leads on to the exercise.
    pub fn next_step(&self) -> Option<StepPosition> {
        let open = self.open.as_ref()?;
        match open.at.part {
            part if !open.is_on_last_step() => {
                Some(StepPosition { part, index: open.at.index + 1 })
            }
            LessonPart::Walk => Some(StepPosition::first_of(LessonPart::Task)),
            LessonPart::Task => None,
        }
    }

    pub fn previous_step(&self) -> Option<StepPosition> {
        let StepPosition { part, index } = self.step()?;
        match (part, index.checked_sub(1)) {
            (part, Some(index)) => Some(StepPosition { part, index }),
            (LessonPart::Task, None) => {
                Some(StepPosition { part: LessonPart::Walk, index: usize::MAX })
            }
            (LessonPart::Walk, None) => None,
        }
    }

    /// The step, while one of the lesson's texts is the program being worked on.
    pub fn view(&self, documents: &Documents) -> Option<LessonView> {
        self.lesson_in_use(documents)?;
        let open = self.open.as_ref()?;
        let steps = open.steps();
        let step = steps.get(open.at.index)?;
        let noun = match open.at.part {
            LessonPart::Walk => "step",
            LessonPart::Task => "exercise",
        };
        let position = match steps.len() {
            1 => noun.to_owned(),
            count => format!("{noun} {} of {count}", open.at.index + 1),
        };
        let document = documents.current();
        let is_shown = document.lesson_part == Some(open.at.part);
        let guidance = self.guidance(open);
        Some(LessonView {
            number: open.lesson.number,
            headings: steps.iter().map(|step| printable_text(&step.heading)).collect(),
            step: open.at.index,
            title: printable_text(&open.lesson.title),
            position,
            heading: printable_text(&step.heading),
            blocks: step_blocks(step),
            lit_lines: if is_shown { step.lit_lines(&document.editor.text()) } else { Vec::new() },
            commands: guidance.commands,
            guidance: guidance.sentence.to_owned(),
        })
    }

    /// Makes a lesson the open one. The texts of the one before are closed, but one with unsaved
    /// changes stays as an ordinary text.
    pub fn begin(
        &mut self,
        lesson: Lesson,
        at: StepPosition,
        documents: &mut Documents,
        outbox: &mut Outbox,
    ) -> Result<(), ProgressError> {
        while documents.close_first(|it| it.lesson_part.is_some() && !it.has_unsaved_text()) {}
        documents.iter_mut().for_each(|document| document.lesson_part = None);
        self.open = Some(OpenLesson { lesson, at });
        self.turn_to(at, documents, outbox)
    }

    /// Shows a step of the open lesson, with the text that it is about.
    pub fn turn_to(
        &mut self,
        at: StepPosition,
        documents: &mut Documents,
        outbox: &mut Outbox,
    ) -> Result<(), ProgressError> {
        self.save_exercise(documents, outbox);
        let Some(open) = &mut self.open else { return Ok(()) };
        if !documents.select_first(|document| document.lesson_part == Some(at.part)) {
            let Lesson { name, number, example, starter, .. } = &open.lesson;
            let presumed_format = Some(open.lesson.format(at.part));
            let options = Options { presumed_format, ..documents.default_options() };
            let mut document = match at.part {
                LessonPart::Walk => {
                    Document::new(example, options).named(format!("lesson{number}.cob"))
                }
                LessonPart::Task => {
                    let work = self.progress.load_answer(name)?;
                    Document::new(work.as_ref().unwrap_or(starter), options)
                        .named(format!("exercise{number}.cob"))
                }
            };
            document.lesson_part = Some(at.part);
            outbox.reached(0..document.editor.line_count());
            documents.add(document);
        }
        open.at = at;
        open.at.index = at.index.min(open.steps().len().saturating_sub(1));
        let place =
            Bookmark { lesson: open.lesson.name.clone(), part: at.part, step: open.at.index };
        if let Some(&line) = self.view(documents).as_ref().and_then(|view| view.lit_lines.first()) {
            documents.current_mut().go_to_line(line);
        }
        outbox.show(View::Lesson);
        outbox.warn_if_failed(self.progress.set_bookmark(place));
        Ok(())
    }

    /// Stores the work on the exercise, if it has changed. After that it counts as saved.
    pub fn save_exercise(&mut self, documents: &mut Documents, outbox: &mut Outbox) {
        let is_changed_work = |it: &&mut Document| {
            it.lesson_part == Some(LessonPart::Task) && it.editor.is_modified()
        };
        let Some(work) = documents.iter_mut().find(is_changed_work) else { return };
        let Some(open) = &self.open else { return };
        match self.progress.save_answer(&open.lesson.name, &work.editor.text()) {
            Ok(set_aside) => {
                work.editor.mark_saved();
                if let Some(path) = set_aside {
                    let path = path.display();
                    outbox.warning(format!("Another workstation's work on this is in {path}."));
                }
            }
            Err(why) => outbox.warning(why.to_string()),
        }
    }

    /// Adds to the progress of the open lesson.
    pub fn record(&mut self, event: ProgressEvent, outbox: &mut Outbox) {
        if let Some(open) = &self.open {
            outbox.warn_if_failed(self.progress.record(&open.lesson.name, event));
        }
    }

    /// Each run of a lesson's program starts from the same files.
    pub fn reset_disk(&self, workspace: &Workspace, outbox: &mut Outbox) {
        if let Some(lesson) = self.lesson_in_use(&workspace.documents)
            && let Some(folder) = workspace.disks.lesson_folder()
        {
            outbox.warn_if_failed(lesson.prepare_disk(folder));
        }
    }

    fn guidance(&self, open: &OpenLesson) -> Guidance {
        let while_reading = &["next", "back", "run"];
        match open.at.part {
            _ if !open.is_on_last_step() => Guidance {
                commands: while_reading,
                sentence: "`next` goes on, `back` goes back; `run` runs the text",
            },
            LessonPart::Walk => Guidance {
                commands: while_reading,
                sentence: "`next` leads to the exercise; `run` runs the example",
            },
            LessonPart::Task if self.progress.status(&open.lesson.name) == LessonStatus::Passed => {
                Guidance {
                    commands: &["lesson next", "solution"],
                    sentence: "Passed. `lesson next` goes on when you are ready",
                }
            }
            LessonPart::Task => Guidance {
                commands: &["run", "submit", "hint", "back"],
                sentence: "`run` tries your program, `submit` marks it, `hint` helps",
            },
        }
    }
}

fn step_blocks(step: &LessonStep) -> Vec<StepBlock> {
    let mut blocks = Vec::new();
    for passage in &step.passages {
        let tagged = |block| StepBlock { block, only_in: passage.only_in };
        blocks.extend(markdown::blocks(&passage.markdown).into_iter().map(tagged));
    }
    blocks
}
