//! What a front end is given to show of the open lesson.

use super::{OpenLesson, Tutorial};
use crate::course::{LessonPart, LessonStep};
use crate::workstation::documents::Documents;
use crate::workstation::pages::markdown;
use crate::workstation::view::{LessonPlace, LessonView, StepBlock, printable_text};

/// The commands that lead on from a step, and the same in a sentence.
struct Guidance {
    commands: &'static [&'static str],
    sentence: &'static str,
}

impl Tutorial {
    /// The step, while one of the lesson's texts is the program being worked on.
    pub fn view(&self, documents: &Documents) -> Option<LessonView> {
        let place = self.place(documents)?;
        let open = self.open.as_ref()?;
        let lesson = &open.lesson;
        let steps = open.steps_shown();
        let heading = |step: &LessonStep| printable_text(&step.heading);
        let document = documents.current();
        let mut lit_lines = Vec::new();
        if document.lesson_part == Some(place.part) {
            let text = document.editor.text();
            lit_lines.extend(steps.iter().flat_map(|step| step.lit_lines(&text)));
            lit_lines.sort_unstable();
            lit_lines.dedup();
        }
        let guidance = guidance(open, place);
        Some(LessonView {
            place,
            title: printable_text(&lesson.title),
            position: match place.part {
                LessonPart::Walk => format!("step {} of {}", place.step + 1, lesson.walk.len()),
                LessonPart::Task => "exercise".to_owned(),
            },
            headings: lesson.walk.iter().chain(lesson.task.first()).map(heading).collect(),
            heading: heading(steps.first()?),
            blocks: blocks(open),
            lit_lines,
            commands: guidance.commands,
            guidance: guidance.sentence.to_owned(),
        })
    }
}

/// The later steps of a task follow under their headings.
fn blocks(open: &OpenLesson) -> Vec<StepBlock> {
    let mut blocks = Vec::new();
    for (index, step) in open.steps_shown().iter().enumerate() {
        if index > 0 {
            blocks.push(StepBlock::heading(&step.heading));
        }
        for (index, passage) in step.passages.iter().enumerate() {
            let is_answer = step.reveal.is_some_and(|first| index >= first);
            if !is_answer || open.is_revealed {
                blocks
                    .extend(markdown::step_blocks(passage).map(|it| StepBlock { is_answer, ..it }));
            }
        }
    }
    blocks
}

fn guidance(open: &OpenLesson, place: LessonPlace) -> Guidance {
    let while_reading = &["next", "previous", "run"];
    match place.part {
        LessonPart::Walk if open.hides_answer() => Guidance {
            commands: while_reading,
            sentence: "Make your guess. Then `run` tries it, or `next` shows the answer",
        },
        LessonPart::Walk if place.step + 1 < open.lesson.walk.len() => Guidance {
            commands: while_reading,
            sentence: "`next` goes on, `previous` goes back; `run` runs the text",
        },
        LessonPart::Walk => Guidance {
            commands: while_reading,
            sentence: "`next` leads to the exercise; `run` runs the example",
        },
        LessonPart::Task if place.is_passed => Guidance {
            commands: &["next", "solution", "previous"],
            sentence: "Passed. `next` goes on when you are ready",
        },
        LessonPart::Task => Guidance {
            commands: &["run", "submit", "hint", "previous"],
            sentence: "`run` tries your program, `submit` marks it, `hint` helps",
        },
    }
}
