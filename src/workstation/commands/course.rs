//! The commands of the course.

use tempfile::TempDir;

use super::documents::confirm_discard;
use super::{Call, Halt, Outcome};
use crate::cobol::span::FileId;
use crate::course::{self, Entry, Part, Standing};
use crate::disk::Disk;
use crate::workstation::Workstation;
use crate::workstation::markdown::{blocks, code};
use crate::workstation::study::OpenLesson;
use crate::workstation::view::{Block, Choice, Choices, Event, Line, RunState, Tone};

pub fn tutorial(workstation: &mut Workstation, call: &Call) -> Outcome {
    if let Some(&OpenLesson { part, step, .. }) = workstation.study.open.as_ref() {
        return Ok(workstation.turn_to(part, step)?);
    }
    let first = workstation.study.course.entries().next().ok_or("the course has no lessons")?;
    let (number, part, step) = match workstation.study.bookmark() {
        Some((entry, place)) => (entry.number, place.part, place.step),
        None => (first.number, Part::Walk, 0),
    };
    open(workstation, call, number, part, step)
}

pub fn lessons(workstation: &mut Workstation, _: &Call) -> Outcome {
    let study = &workstation.study;
    let here = study.bookmark().map(|(entry, _)| entry.number);
    let (mut rows, mut selected) = (Vec::new(), 1);
    for chapter in &study.course.chapters {
        rows.push(Choice::heading(&chapter.title));
        for Entry { number, name, title, .. } in &chapter.entries {
            let tick = match study.progress.standing(name) {
                Standing::Passed => 'x',
                Standing::Started => '.',
                Standing::New => ' ',
            };
            let mut label = format!("[{tick}] {number:>2}  {title}");
            if here == Some(*number) {
                selected = rows.len();
                label += "  <- you are here";
            }
            rows.push(Choice::new(label, format!("lesson {number}")));
        }
    }
    let summary =
        Some((study.progress.passed_count(&study.course), study.course.entries().count()));
    let title = Line::plain(&study.course.title).text;
    workstation.emit(Event::Choices(Choices { title, rows, selected, summary }));
    Ok(())
}

pub fn lesson(workstation: &mut Workstation, call: &Call) -> Outcome {
    let Some(name) = call.name() else { return tutorial(workstation, call) };
    let course = &workstation.study.course;
    let here = workstation.study.open.as_ref().map(|open| open.lesson.number);
    let last = here.or(workstation.study.bookmark().map(|(entry, _)| entry.number)).unwrap_or(0);
    let entry = match name.to_lowercase().as_str() {
        "next" => course
            .after(last)
            .ok_or("that was the last lesson. `lessons` shows what you have passed")?,
        "previous" | "back" => course.before(last).ok_or("this is the first lesson")?,
        name => (name.parse().ok().and_then(|number| course.entry(number)))
            .ok_or(format!("there is no lesson {name}. `lessons` lists them"))?,
    };
    if here == Some(entry.number) {
        return Ok(workstation.turn_to(Part::Walk, 0)?);
    }
    open(workstation, call, entry.number, Part::Walk, 0)
}

/// An empty line on a teletype.
pub fn go_on_reading(workstation: &mut Workstation) {
    let is_idle = workstation.run_state() == RunState::Idle;
    if workstation.is_teletype() && is_idle && workstation.lesson_disk().is_some() {
        workstation.execute("forward");
    }
}

pub fn forward(workstation: &mut Workstation, _: &Call) -> Outcome {
    let open = current(workstation)?;
    let (part, step) = match open.part {
        part if open.step + 1 < open.steps(part).len() => (part, open.step + 1),
        Part::Walk => (Part::Task, 0),
        Part::Task => {
            let advice =
                "That was the last step. `submit` marks your program; `lesson next` goes on.";
            workstation.say(Tone::Info, advice);
            return Ok(());
        }
    };
    Ok(workstation.turn_to(part, step)?)
}

pub fn previous(workstation: &mut Workstation, _: &Call) -> Outcome {
    let open = current(workstation)?;
    let (part, step) = match (open.part, open.step.checked_sub(1)) {
        (part, Some(step)) => (part, step),
        (Part::Task, None) => (Part::Walk, usize::MAX),
        (Part::Walk, None) => {
            workstation
                .say(Tone::Info, "This is the first step. `lessons` lists the other lessons.");
            return Ok(());
        }
    };
    Ok(workstation.turn_to(part, step)?)
}

pub fn example(workstation: &mut Workstation, _: &Call) -> Outcome {
    current(workstation)?;
    Ok(workstation.turn_to(Part::Walk, 0)?)
}

pub fn exercise(workstation: &mut Workstation, call: &Call) -> Outcome {
    match workstation.study.bookmark() {
        Some((entry, _)) if workstation.study.open.is_none() => {
            open(workstation, call, entry.number, Part::Task, 0)
        }
        _ => current(workstation).map(drop).and_then(|()| Ok(workstation.turn_to(Part::Task, 0)?)),
    }
}

pub fn submit(workstation: &mut Workstation, _: &Call) -> Outcome {
    let lesson = current(workstation)?.lesson.clone();
    if workstation.program().lesson_part == Some(Part::Walk) {
        return Err("this is the example. `exercise` opens the program to be submitted".into());
    }
    workstation.abandon_run();
    workstation.keep_exercise();
    let verdict = lesson.submit(&workstation.program().editor.text());
    if let Some((diagnostic, sources)) = verdict.diagnostic() {
        // The marker knows the program by a name of its own.
        if diagnostic.span.file == FileId::MAIN {
            workstation.current =
                workstation.index_of(workstation.program().id).unwrap_or(workstation.current);
            workstation.move_cursor_to(sources, diagnostic.span);
        } else {
            workstation.reveal(sources, diagnostic.span);
        }
    }
    let (event, title, advice) = match verdict.passed() {
        true if workstation.study.course.after(lesson.number).is_none() => {
            (course::Event::Passed, "Passed", "That was the last lesson. Well done!")
        }
        true => (
            course::Event::Passed,
            "Passed",
            "`solution` shows ours. When you are ready, `lesson next`.",
        ),
        false => (course::Event::Failed, "Not yet", "Mend it and `submit` again. `hint` helps."),
    };
    let report = Block::Pieces(verdict.report(workstation.page_width));
    workstation
        .page(format!("Exercise {}: {title}", lesson.number), vec![report, Block::prose(advice)]);
    record(workstation, &lesson.name, event)
}

pub fn hint(workstation: &mut Workstation, _: &Call) -> Outcome {
    let lesson = current(workstation)?.lesson.clone();
    let total = lesson.hints.len();
    let seen = total.min(workstation.study.progress.hints_seen(&lesson.name) + 1);
    let mut page = Vec::new();
    for (hint, number) in lesson.hints.iter().zip(1..=seen) {
        page.push(Block::Heading(format!("Hint {number} of {total}")));
        page.extend(blocks(hint));
    }
    page.push(Block::prose(match seen < total {
        true => "`hint` again says more.",
        false => "There are no more hints. `solution` shows an answer, and leaves yours as it is.",
    }));
    workstation.page(format!("Hints for exercise {}", lesson.number), page);
    record(workstation, &lesson.name, course::Event::Hint(seen))
}

pub fn solution(workstation: &mut Workstation, _: &Call) -> Outcome {
    let lesson = current(workstation)?.lesson.clone();
    let note = Block::prose("This is one answer among many. Your own work is untouched.");
    workstation.page(
        format!("A solution to exercise {}", lesson.number),
        vec![code(&lesson.solution), note],
    );
    record(workstation, &lesson.name, course::Event::Solution)
}

pub fn reset(workstation: &mut Workstation, call: &Call) -> Outcome {
    let lesson = &current(workstation)?.lesson;
    let (text, what) = match workstation.document().lesson_part {
        Some(Part::Walk) => (lesson.example.clone(), "example"),
        Some(Part::Task) => (lesson.starter.clone(), "exercise"),
        None => {
            return Err("this text is not the lesson's. `exercise` or `example` leads there".into());
        }
    };
    if workstation.editor().text() != text {
        call.confirm(|| {
            Halt::Ask(format!("Discard your changes to the {what} and start it afresh?"))
        })?;
    }
    let document = workstation.document_mut();
    document.editor.set_text(&text);
    if document.lesson_part == Some(Part::Walk) && document.origin.is_none() {
        document.editor.mark_saved();
    }
    workstation.keep_exercise();
    workstation
        .say(Tone::Info, format!("The {what} is as it began. `undo` brings your version back."));
    Ok(())
}

fn current(workstation: &Workstation) -> Result<&OpenLesson, Halt> {
    let none = || "no lesson is open. `tutorial` opens the course, and `lessons` lists it".into();
    workstation.study.open.as_ref().ok_or_else(none)
}

fn record(workstation: &mut Workstation, lesson: &str, event: course::Event) -> Outcome {
    let outcome = workstation.study.progress.record(lesson, event);
    workstation.warn_of(outcome);
    Ok(())
}

fn open(
    workstation: &mut Workstation,
    call: &Call,
    number: usize,
    part: Part,
    step: usize,
) -> Outcome {
    let lesson = workstation.study.course.lesson(number)?;
    workstation.keep_exercise();
    let is_left = |it: &crate::workstation::document::Document| it.lesson_part.is_some();
    if let Some(index) =
        workstation.documents.iter().position(|it| is_left(it) && it.has_unsaved_text())
    {
        workstation.current = index;
    }
    confirm_discard(workstation, call)?;
    let folder =
        TempDir::new().map_err(|why| format!("the lesson's disk cannot be made: {why}"))?;
    lesson.lay_disk(folder.path())?;
    let disk = workstation.launch.equip(Disk::open(folder.path())?, &workstation.settings);

    workstation.abandon_run();
    workstation.remove_document(workstation.current);
    while let Some(index) =
        workstation.documents.iter().position(|it| is_left(it) && !it.has_unsaved_text())
    {
        workstation.remove_document(index);
    }
    workstation.documents.iter_mut().for_each(|document| document.lesson_part = None);
    workstation.watches.clear();
    workstation.study.open = Some(OpenLesson { lesson, part, step, disk, folder });
    workstation.turn_to(part, step)?;
    if workstation.disk.find(&format!("lesson{number}.cob")).is_ok() {
        workstation
            .say(Tone::Info, format!("You saved a version of this example: `get lesson{number}`."));
    }
    Ok(())
}
