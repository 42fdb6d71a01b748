//! The commands of the course.

use tempfile::TempDir;

use super::documents::confirm_discard;
use super::invocation::{CommandResult, Invocation};
use crate::cobol::span::FileId;
use crate::course::{
    Answer, AnswerPlace, Lesson, LessonEntry, LessonPart, LessonStatus, ProgressEvent,
};
use crate::workstation::documents::Documents;
use crate::workstation::outbox::{Outbox, UiEvent};
use crate::workstation::pages::markdown;
use crate::workstation::runner::Runner;
use crate::workstation::tutorial::{StepPosition, Tutorial};
use crate::workstation::view::{Block, Choice, Choices, Fraction, printable_text};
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
        return Ok(tutorial.turn_to(start, &mut workspace.documents, outbox)?);
    }
    open_lesson(entry.number, start, tutorial, workspace, runner, outbox, call)
}

pub fn forward(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    match tutorial.next_step() {
        Some(at) => tutorial.turn_to(at, documents, outbox)?,
        None => outbox
            .info("That was the last step. `submit` marks your program; `lesson next` goes on."),
    }
    Ok(())
}

pub fn previous(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    match tutorial.previous_step() {
        Some(at) => tutorial.turn_to(at, documents, outbox)?,
        None => outbox.info("This is the first step. `lessons` lists the other lessons."),
    }
    Ok(())
}

pub fn example(
    tutorial: &mut Tutorial,
    documents: &mut Documents,
    outbox: &mut Outbox,
) -> CommandResult {
    require_lesson(tutorial)?;
    Ok(tutorial.turn_to(StepPosition::first_of(LessonPart::Walk), documents, outbox)?)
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
    Ok(tutorial.turn_to(start, &mut workspace.documents, outbox)?)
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
    runner.abandon(outbox);
    tutorial.save_exercise(&mut workspace.documents, outbox);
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
        Some(_) => "`solution` shows ours. When you are ready, `lesson next`.",
        None => "That was the last lesson. Well done!",
    };
    let result = if verdict.passed() { "Passed" } else { "Not yet" };
    let report = Block::Pieces(verdict.report(outbox.page_width()));
    outbox
        .page(format!("Exercise {}: {result}", lesson.number), vec![report, Block::prose(advice)]);
    let event = if verdict.passed() { ProgressEvent::Passed } else { ProgressEvent::Failed };
    tutorial.record(event, outbox);
    Ok(())
}

pub fn hint(tutorial: &mut Tutorial, outbox: &mut Outbox) -> CommandResult {
    let lesson = require_lesson(tutorial)?;
    let total = lesson.hints.len();
    let seen = total.min(tutorial.progress().hints_seen(&lesson.name) + 1);
    let mut page = Vec::new();
    for (hint, number) in lesson.hints.iter().zip(1..=seen) {
        page.push(Block::Heading(format!("Hint {number} of {total}")));
        page.extend(markdown::blocks(hint));
    }
    page.push(Block::prose(match seen < total {
        true => "`hint` again says more.",
        false => "There are no more hints. `solution` shows an answer, and leaves yours as it is.",
    }));
    outbox.page(format!("Hints for exercise {}", lesson.number), page);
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
    if document.lesson_part == Some(LessonPart::Walk) && document.origin.is_none() {
        document.editor.mark_saved();
    }
    tutorial.save_exercise(documents, outbox);
    outbox.info(format!("The {what} is as it began. `undo` brings your version back."));
    Ok(())
}

fn require_lesson(tutorial: &Tutorial) -> Result<&Lesson, &'static str> {
    tutorial
        .lesson()
        .ok_or("no lesson is open. `tutorial` opens the course, and `lessons` lists it")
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
    tutorial.save_exercise(documents, outbox);
    documents.select_first(|it| it.lesson_part.is_some() && it.has_unsaved_text());
    confirm_discard(documents, tutorial, outbox, call)?;
    let folder =
        TempDir::new().map_err(|why| format!("the lesson's disk cannot be made: {why}"))?;
    lesson.prepare_disk(folder.path())?;
    let disk = disks.open_lesson_disk(folder)?;

    runner.abandon(outbox);
    runner.clear_watches();
    documents.close_current();
    disks.set_lesson_disk(disk);
    tutorial.begin(lesson, at, documents, outbox)?;
    if disks.user().find(&format!("lesson{number}.cob")).is_ok() {
        outbox.info(format!("You saved a version of this example: `get lesson{number}`."));
    }
    Ok(())
}
