//! The learner's place in the course: the open lesson, its step, and the progress that is stored.
//!
//! A lesson has two texts, its example and its exercise, which are ordinary documents marked with
//! `Document::lesson_part`. Neither needs saving: both are stored with the progress. The exercise
//! opens as it was left. The example, which steps invite the learner to break, opens afresh, with
//! the changed version one `undo` away.

mod starting_place;
mod step_view;

use std::path::Path;

use starting_place::{end_of_placeholder, go_to_starting_place};

use super::documents::{Document, DocumentId, Documents};
use super::outbox::{Outbox, UiEvent, View};
use super::runner::Runner;
use super::view::LessonPlace;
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
    changed_example: Option<ChangedExample>,
}

struct OpenLesson {
    lesson: Lesson,
    at: StepPosition,
    /// Whether the answer is shown, if the step asks for a prediction.
    is_revealed: bool,
}

/// An example whose changes are stored, of which the learner is told on leaving it.
struct ChangedExample {
    document: DocumentId,
    lesson: usize,
}

/// A step of a lesson's walk-through, or its task, whose steps make one page.
#[derive(Clone, Copy, PartialEq, Eq)]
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

impl StepPosition {
    pub fn first_of(part: LessonPart) -> Self {
        Self { part, index: 0 }
    }
}

impl OpenLesson {
    fn steps_shown(&self) -> &[LessonStep] {
        match self.at.part {
            LessonPart::Walk => self.lesson.walk.get(self.at.index..=self.at.index).unwrap_or(&[]),
            LessonPart::Task => &self.lesson.task,
        }
    }

    fn hides_answer(&self) -> bool {
        !self.is_revealed && self.steps_shown().iter().any(|step| step.reveal.is_some())
    }

    fn document_name(&self, part: LessonPart) -> String {
        match part {
            LessonPart::Walk => format!("lesson{}.cob", self.lesson.number),
            LessonPart::Task => format!("exercise{}.cob", self.lesson.number),
        }
    }

    /// What the progress keeps the text of a part under.
    fn stored_name(&self, part: LessonPart) -> String {
        match part {
            LessonPart::Walk => format!("{}.example", self.lesson.name),
            LessonPart::Task => self.lesson.name.clone(),
        }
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
        Ok(Self { course, progress: loaded.progress, open: None, changed_example: None })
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

    /// The open page, while one of the lesson's texts is the program being worked on.
    pub fn place(&self, documents: &Documents) -> Option<LessonPlace> {
        let lesson = self.lesson_in_use(documents)?;
        let StepPosition { part, index } = self.step()?;
        Some(LessonPlace {
            number: lesson.number,
            part,
            step: if part == LessonPart::Walk { index } else { lesson.walk.len() },
            is_passed: self.is_passed(),
        })
    }

    /// Whether the exercise of the open lesson has ever been passed.
    pub fn is_passed(&self) -> bool {
        self.lesson().is_some_and(|it| self.progress.status(&it.name) == LessonStatus::Passed)
    }

    /// The walk-through leads on to the exercise.
    pub fn next_step(&self) -> Option<StepPosition> {
        let open = self.open.as_ref()?;
        let index = open.at.index + 1;
        match open.at.part {
            part @ LessonPart::Walk if index < open.lesson.walk.len() => {
                Some(StepPosition { part, index })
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
        self.open = Some(OpenLesson { lesson, at, is_revealed: false });
        self.turn_to(at, documents, outbox)
    }

    /// Shows a step of the open lesson, with the text that it is about.
    pub fn turn_to(
        &mut self,
        at: StepPosition,
        documents: &mut Documents,
        outbox: &mut Outbox,
    ) -> Result<(), ProgressError> {
        self.save_texts(documents, outbox);
        if !documents.select_first(|document| document.lesson_part == Some(at.part)) {
            self.open_text(at.part, documents, outbox)?;
        }
        let Some(open) = &mut self.open else { return Ok(()) };
        let index = match at.part {
            LessonPart::Walk => at.index.min(open.lesson.walk.len().saturating_sub(1)),
            LessonPart::Task => 0,
        };
        let at = StepPosition { index, ..at };
        open.is_revealed &= open.at == at;
        open.at = at;
        if let (LessonPart::Walk, [step]) = (at.part, open.steps_shown())
            && let Some(&line) = step.lit_lines(&documents.current().editor.text()).first()
        {
            documents.current_mut().go_to_line(line);
        }
        let place = Bookmark { lesson: open.lesson.name.clone(), part: at.part, step: index };
        outbox.show(View::Lesson);
        outbox.warn_if_failed(self.progress.set_bookmark(place));
        Ok(())
    }

    fn open_text(
        &mut self,
        part: LessonPart,
        documents: &mut Documents,
        outbox: &mut Outbox,
    ) -> Result<(), ProgressError> {
        let Some(open) = &self.open else { return Ok(()) };
        let lesson = &open.lesson;
        let stored = match self.progress.load_answer(&open.stored_name(part)) {
            // The lesson can be taken without an old experiment.
            Err(why) if part == LessonPart::Walk => {
                outbox.warning(why.to_string());
                None
            }
            stored => stored?,
        };
        let presumed_format = Some(lesson.format(part));
        let options = Options { presumed_format, ..documents.default_options() };
        let text = match part {
            LessonPart::Walk => &lesson.example,
            LessonPart::Task => stored.as_ref().unwrap_or(&lesson.starter),
        };
        let mut document = Document::new(text, options).named(open.document_name(part));
        document.lesson_part = Some(part);
        outbox.reached(0..document.editor.line_count());
        if part == LessonPart::Task {
            go_to_starting_place(&mut document, lesson);
        } else if let Some(changed) = stored.as_ref().filter(|&changed| changed != text) {
            document.editor.set_text(changed);
            document.editor.set_text(text);
            document.editor.mark_saved();
            document.go_to_line(1);
            outbox.info("The example is as it began. `undo` brings back your changes to it.");
        }
        documents.add(document);
        Ok(())
    }

    /// Shows the answer that the step has hidden, and says whether there was one.
    pub fn reveal(&mut self, outbox: &mut Outbox) -> bool {
        let Some(open) = self.open.as_mut().filter(|open| open.hides_answer()) else {
            return false;
        };
        open.is_revealed = true;
        outbox.show(View::Answer);
        true
    }

    /// Opens a line under the comment that marks the place to write, if the exercise is untouched
    /// and the cursor is still there.
    pub fn open_first_line(&self, documents: &mut Documents, outbox: &mut Outbox) {
        let document = documents.current_mut();
        if let Some(lesson) = self.lesson()
            && document.lesson_part == Some(LessonPart::Task)
            && document.editor.text() == lesson.starter
            && end_of_placeholder(document, lesson) == Some(document.editor.cursor())
        {
            outbox.warn_if_failed(document.edit(|editor, syntax| editor.new_line(syntax)));
        }
    }

    /// For when a run has ended or paused. One of the example answers a prediction, and one of the
    /// exercise is compared with the solution's.
    pub fn follow_run(&mut self, runner: &mut Runner, workspace: &Workspace, outbox: &mut Outbox) {
        let documents = &workspace.documents;
        let part = runner.last_program(documents).and_then(|index| documents[index].lesson_part);
        match part.filter(|&part| self.step().is_some_and(|at| at.part == part)) {
            Some(LessonPart::Walk) if !runner.is_worth_continuing(documents) => {
                self.reveal(outbox);
            }
            Some(LessonPart::Task) => self.compare_run(runner, workspace, outbox),
            Some(LessonPart::Walk) | None => {}
        }
    }

    fn compare_run(&self, runner: &mut Runner, workspace: &Workspace, outbox: &mut Outbox) {
        let Some(log) = runner.take_log_of_ended_run() else { return };
        let Some((lesson, folder)) = self.lesson().zip(workspace.disks.lesson_folder()) else {
            return;
        };
        if runner.screen().is_some() || lesson.is_marked_by_screens() {
            return outbox.info("`submit` compares the screen with the one that is expected.");
        }
        match lesson.compare(log, folder) {
            Ok(Some(comparison)) => outbox.emit(UiEvent::Compared(comparison)),
            Ok(None) => outbox.info("This run has nothing to be compared with. `submit` marks."),
            Err(why) => outbox.warning(format!("The run cannot be compared: {why}")),
        }
        if lesson.finds_invalid(&workspace.check_document(workspace.documents.program())) {
            outbox.warning("It runs here, but a real compiler would refuse it. `submit` says why.");
        }
    }

    /// Stores the lesson's texts, if they have changed. After that they count as saved. An example
    /// that has been named or saved as a file is the user's own, and is left to them.
    pub fn save_texts(&mut self, documents: &mut Documents, outbox: &mut Outbox) {
        let Some(open) = &self.open else { return };
        for document in documents.iter_mut().filter(|it| it.editor.is_modified()) {
            let Some(part) = document.lesson_part else { continue };
            let is_users_own =
                document.origin.is_some() || document.source_name() != open.document_name(part);
            if part == LessonPart::Walk && is_users_own {
                continue;
            }
            let text = document.editor.text();
            match self.progress.save_answer(&open.stored_name(part), &text) {
                Ok(set_aside) => {
                    document.editor.mark_saved();
                    if let Some(path) = set_aside {
                        let path = path.display();
                        outbox.warning(format!("Another workstation's work on this is in {path}."));
                    }
                }
                Err(why) => {
                    outbox.warning(why.to_string());
                    continue;
                }
            }
            if part == LessonPart::Walk {
                let changed = ChangedExample { document: document.id, lesson: open.lesson.number };
                self.changed_example = (text != open.lesson.example).then_some(changed);
            }
        }
    }

    /// Says how the changes to an example are had back, once `is_left` holds for its document.
    pub fn tell_of_changed_example(
        &mut self,
        is_left: impl FnOnce(DocumentId) -> bool,
        outbox: &mut Outbox,
    ) {
        if let Some(ChangedExample { lesson, .. }) =
            self.changed_example.take_if(|example| is_left(example.document))
        {
            outbox.info(format!(
                "Your changes to the example are kept: `undo` in lesson {lesson} brings them back."
            ));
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
            if workspace.documents.program().lesson_part == Some(LessonPart::Task) {
                outbox.warn_if_failed(lesson.clear_results(folder));
            }
            outbox.warn_if_failed(lesson.prepare_disk(folder));
        }
    }
}
