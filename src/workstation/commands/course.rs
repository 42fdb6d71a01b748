//! The commands of the course.

use std::rc::Rc;

use tempfile::TempDir;

use super::documents::confirm_discard;
use super::invocation::{CommandResult, Invocation};
use crate::cobol::span::FileId;
use crate::course::{
    Answer, AnswerPlace, Lesson, LessonEntry, LessonPart, LessonStatus, ProgressEvent,
    hint_passages,
};
use crate::workstation::documents::Documents;
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::markdown;
use crate::workstation::runner::{RunState, Runner};
use crate::workstation::tutorial::{StepPosition, Tutorial};
use crate::workstation::view::{Block, Choice, Choices, Fraction, printable_text};
use crate::workstation::view::{Feedback, FeedbackContent, StepBlock, Tone};
use crate::workstation::workspace::Workspace;

pub fn tutorial(
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if let Some(at) = tutorial.step() {
        return Ok(tutorial.turn_to(at, &mut workspace.documents, outbox)?);
    }
    let first = tutorial.course().entries().next().ok_or("the course has no lessons")?;
    let bookmark = tutorial.bookmark();
    let number = bookmark.as_ref().map_or(first.number, |it| it.entry.number);
    let at = bookmark.map_or(StepPosition::first_of(LessonPart::Walk), |it| it.at);
    open_lesson(number, at, tutorial, workspace, runner, outbox, call)
}

pub fn lessons(tutorial: &Tutorial, outbox: &mut Outbox) -> CommandResult {
    let course = tutorial.course();
    let here = tutorial.bookmark().map(|bookmark| bookmark.entry.number);
    let mut rows = Vec::new();
    // The first row is the heading of a chapter.
    let mut selected = 1;
    for chapter in &course.chapters {
        rows.push(Choice::heading(&chapter.title));
        for LessonEntry { number, name, title, .. } in &chapter.entries {
            let tick = match tutorial.progress().status(name) {
                LessonStatus::Passed => 'x',
                LessonStatus::Started => '.',
                LessonStatus::New => ' ',
            };
            let mut label = format!("[{tick}] {number:>2}  {title}");
            if here == Some(*number) {
                selected = rows.len();
                label += "  <- you are here";
            }
            rows.push(Choice::new(label, format!("lesson {number}")));
        }
    }
    let passed = Fraction {
        count: tutorial.progress().passed_count(course),
        total: tutorial.lesson_count(),
    };
    let title = printable_text(&course.title);
    outbox.emit(UiEvent::Choices(Choices { title, rows, selected, passed: Some(passed) }));
    Ok(())
}

pub fn lesson(
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let Some(name) = call.name() else {
        return self::tutorial(tutorial, workspace, runner, outbox, call);
    };
    let course = tutorial.course();
    let here = tutorial.lesson().map(|lesson| lesson.number);
    let last = here.or(tutorial.bookmark().map(|bookmark| bookmark.entry.number)).unwrap_or(0);
    let entry = match name.to_lowercase().as_str() {
        "next" => course
            .after(last)
            .ok_or("that was the last lesson. `lessons` shows what you have passed")?,
        "previous" | "back" => course.before(last).ok_or("this is the first lesson")?,
        name => (name.parse().ok().and_then(|number| course.entry(number)))
            .ok_or(format!("there is no lesson {name}. `lessons` lists them"))?,
    };
    let start = StepPosition::first_of(LessonPart::Walk);
    if here == Some(entry.number) {
        return turn_to(start, tutorial, &mut workspace.documents, runner, outbox);
    }
    open_lesson(entry.number, start, tutorial, workspace, runner, outbox, call)
}

/// From an exercise that has been passed, it leads to the next lesson.
pub fn forward(
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let number = require_lesson(tutorial)?.number;
    if tutorial.lesson_in_use(&workspace.documents).is_some() && tutorial.reveal(outbox) {
        return Ok(());
    }
    if let Some(at) = tutorial.next_step() {
        return turn_to(at, tutorial, &mut workspace.documents, runner, outbox);
    }
    match tutorial.course().after(number).map(|entry| entry.number) {
        _ if !tutorial.is_passed() => {
            outbox.info("`submit` marks your answer. To go on without passing, give `lesson next`.")
        }
        None => outbox.info("That was the last lesson. `lessons` shows what you have passed."),
        Some(next) => {
            let start = StepPosition::first_of(LessonPart::Walk);
            open_lesson(next, start, tutorial, workspace, runner, outbox, call)?;
        }
    }
    Ok(())
}

pub fn previous(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    runner: &mut Runner,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    match tutorial.previous_step() {
        Some(at) => turn_to(at, tutorial, documents, runner, outbox)?,
        None => outbox.info("This is the first step. `lessons` lists the other lessons."),
    }
    Ok(())
}

pub fn example(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    runner: &mut Runner,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    turn_to(StepPosition::first_of(LessonPart::Walk), tutorial, documents, runner, outbox)
}

pub fn exercise(
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let start = StepPosition::first_of(LessonPart::Task);
    if let Some(bookmark) = tutorial.bookmark().filter(|_| tutorial.lesson().is_none()) {
        return open_lesson(
            bookmark.entry.number,
            start,
            tutorial,
            workspace,
            runner,
            outbox,
            call,
        );
    }
    require_lesson(tutorial)?;
    turn_to(start, tutorial, &mut workspace.documents, runner, outbox)
}

pub fn submit(
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    if workspace.documents.program().lesson_part == Some(LessonPart::Walk) {
        return Err("this is the example. `exercise` opens the program to be submitted".into());
    }
    runner.put_away(outbox);
    tutorial.save_texts(&mut workspace.documents, outbox);
    let lesson = require_lesson(tutorial)?;
    let program = workspace.documents.program();
    let answer = Answer::new(&program.editor.text(), program.options)
        .with_texts(workspace.unsaved_texts())
        .with_disk(workspace.disks.user());
    let verdict = lesson.submit(&answer);
    if let Some(AnswerPlace { span, sources }) = verdict.place() {
        // The marker knows the program by a name of its own.
        if span.file == FileId::MAIN {
            workspace.documents.select_id(workspace.documents.program().id);
            workspace.documents.current_mut().move_cursor_to(sources, span);
        } else {
            workspace.reveal(sources, span);
        }
    }
    let advice = match tutorial.course().after(lesson.number) {
        _ if !verdict.passed() => "Mend it and `submit` again. `hint` helps.",
        Some(_) => "`next` leads to the next lesson, and `solution` shows our answer.",
        None => "That was the last lesson. Well done!",
    };
    let is_passed = verdict.passed();
    let result = if is_passed { "Passed" } else { "Not yet" };
    outbox.emit(UiEvent::Feedback(Feedback {
        title: format!("Exercise {}: {result}", lesson.number),
        tone: if is_passed { Tone::Success } else { Tone::Error },
        content: FeedbackContent::Verdict(Rc::new(verdict)),
        advice,
    }));
    tutorial.record(if is_passed { ProgressEvent::Passed } else { ProgressEvent::Failed }, outbox);
    Ok(())
}

pub fn hint(tutorial: &mut Tutorial, outbox: &mut Outbox) -> CommandResult {
    let lesson = require_lesson(tutorial)?;
    let total = lesson.hints.len();
    let seen = total.min(tutorial.progress().hints_seen(&lesson.name) + 1);
    let numbered = |(hint, number): (&String, usize)| {
        let mut blocks = vec![StepBlock::heading(format!("Hint {number} of {total}"))];
        blocks.extend(hint_passages(hint).iter().flat_map(markdown::step_blocks));
        blocks
    };
    outbox.emit(UiEvent::Feedback(Feedback {
        title: format!("Hints for exercise {}", lesson.number),
        tone: Tone::Info,
        content: FeedbackContent::Hints(lesson.hints.iter().zip(1..=seen).map(numbered).collect()),
        advice: match seen < total {
            true => "`hint` again says more.",
            false => {
                "There are no more hints. `solution` shows an answer, and leaves yours as it is."
            }
        },
    }));
    tutorial.record(ProgressEvent::Hint(seen), outbox);
    Ok(())
}

pub fn solution(tutorial: &mut Tutorial, outbox: &mut Outbox) -> CommandResult {
    let lesson = require_lesson(tutorial)?;
    let note = Block::prose("This is one answer among many. Your own work is untouched.");
    let title = format!("A solution to exercise {}", lesson.number);
    outbox.page(title, vec![markdown::code(&lesson.solution), note]);
    tutorial.record(ProgressEvent::Solution, outbox);
    Ok(())
}

pub fn reset(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let lesson = require_lesson(tutorial)?;
    let document = documents.current_mut();
    let (text, what) = match document.lesson_part {
        Some(LessonPart::Walk) => (&lesson.example, "example"),
        Some(LessonPart::Task) => (&lesson.starter, "exercise"),
        None => {
            return Err("this text is not the lesson's. `exercise` or `example` leads there".into());
        }
    };
    if document.editor.text() != *text {
        call.confirm(format!("Discard your changes to the {what} and start it afresh?"))?;
    }
    document.editor.set_text(text);
    tutorial.save_texts(documents, outbox);
    outbox.info(format!("The {what} is as it began. `undo` brings your version back."));
    Ok(())
}

fn require_lesson(tutorial: &Tutorial) -> Result<&Lesson, &'static str> {
    tutorial
        .lesson()
        .ok_or("no lesson is open. `tutorial` opens the course, and `lessons` lists it")
}

/// Output goes with its step, but a paused run of the example stays, for steps that steer one.
fn turn_to(
    at: StepPosition,
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    runner: &mut Runner,
    outbox: &mut Outbox,
) -> CommandResult {
    let is_paused = runner.state() == RunState::Paused;
    if !tutorial.step().is_some_and(|from| from == at || (is_paused && from.part == at.part)) {
        runner.put_away(outbox);
    }
    Ok(tutorial.turn_to(at, documents, outbox)?)
}

/// The lesson takes the place of the current text, or of a changed text of the lesson before.
fn open_lesson(
    number: usize,
    at: StepPosition,
    tutorial: &mut Tutorial,
    workspace: &mut Workspace,
    runner: &mut Runner,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    let Workspace { documents, disks, .. } = workspace;
    let lesson = tutorial.course().lesson(number)?;
    tutorial.save_texts(documents, outbox);
    documents.select_first(|it| it.lesson_part.is_some() && it.has_unsaved_text());
    confirm_discard(documents, tutorial, outbox, call)?;
    let folder =
        TempDir::new().map_err(|why| format!("the lesson's disk cannot be made: {why}"))?;
    lesson.prepare_disk(folder.path())?;
    let disk = disks.open_lesson_disk(folder)?;

    runner.put_away(outbox);
    runner.clear_watches();
    documents.close_current();
    disks.set_lesson_disk(disk);
    tutorial.begin(lesson, at, documents, outbox)?;
    if disks.user().find(&format!("lesson{number}.cob")).is_ok() {
        outbox.info(format!("You saved a version of this example: `get lesson{number}`."));
    }
    Ok(())
}
