//! Where in the text of an exercise the learner is to start typing.
//!
//! A starter marks the place with a comment, such as "Write your statements here", that the task
//! lights and the solution lacks. Without one, the work is on the first line that is lit. A task
//! that lights nothing is a hunt for a mistake, which the cursor must not give away.

use crate::cobol::source::{TokenClass, highlight_line};
use crate::course::Lesson;
use crate::workstation::documents::Document;
use crate::workstation::editor::TextPosition;

pub fn go_to_starting_place(document: &mut Document, lesson: &Lesson) {
    if let Some(end) = end_of_placeholder(document, lesson) {
        return document.editor.set_cursor(end);
    }
    let text = document.editor.text();
    let first_lit = lesson.task.iter().flat_map(|step| step.lit_lines(&text)).min();
    document.go_to_line(first_lit.unwrap_or(1));
}

/// The end of the first comment that stands for code yet to be written. It may have several lines.
pub fn end_of_placeholder(document: &Document, lesson: &Lesson) -> Option<TextPosition> {
    let editor = &document.editor;
    let is_placeholder = |&row: &usize| {
        let line = editor.line(row);
        let tokens = highlight_line(&line, document.format());
        let mut classes = tokens.into_iter().map(|token| token.class);
        classes.find(|&class| class != TokenClass::Margin) == Some(TokenClass::Comment)
            && !lesson.solution.lines().any(|kept| kept == line)
    };
    let text = editor.text();
    let lit = lesson.task.iter().flat_map(|step| step.lit_lines(&text));
    let first = lit.map(|line| line - 1).filter(is_placeholder).min()?;
    let row = (first..editor.line_count()).take_while(is_placeholder).last()?;
    Some(TextPosition::new(row, editor.line(row).chars().count()))
}
