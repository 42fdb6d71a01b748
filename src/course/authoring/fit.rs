//! Whether a step or a hint fits the lesson pane of an 80 by 24 screen.
//!
//! The Markdown is measured by the rules that `docs/courses.md` gives to teachers, and not by a
//! front end, so the answer is the same on every terminal.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use unicode_width::UnicodeWidthStr;

use crate::course::steps::{FrontEnd, LessonStep};
use crate::text::wrap;

const PANE_ROWS: usize = 8;
const PANE_COLUMNS: usize = 76;

/// How far list items, notes and fenced blocks are indented.
const INDENT: usize = 2;

/// Says how a step overflows the pane in either front end, if it does.
pub fn step_overflow(step: &LessonStep) -> Option<String> {
    let overflow_in = |front_end| overflow(without_note(&step.markdown(front_end)));
    match (overflow_in(FrontEnd::FullScreen), overflow_in(FrontEnd::LineMode)) {
        (Some(why), None) => Some(format!("on the full screen, {why}")),
        (None, Some(why)) => Some(format!("in line mode, {why}")),
        (why, _) => why,
    }
}

/// A block quote of one line that ends a step is its note, which has a row of its own.
fn without_note(markdown: &str) -> &str {
    let is_note = |last: &str| {
        last.starts_with('>')
            && matches!(&lay_out(last)[..], [row] if row.width() + INDENT <= PANE_COLUMNS)
    };
    markdown
        .rsplit_once("\n\n")
        .filter(|(_, last)| is_note(last))
        .map_or(markdown, |(rest, _)| rest)
}

/// Says how `markdown` overflows the pane, if it does.
pub fn overflow(markdown: &str) -> Option<String> {
    let rows = lay_out(markdown);
    if let Some(wide) = rows.iter().find(|row| row.width() > PANE_COLUMNS) {
        return Some(format!("this is too wide for {PANE_COLUMNS} columns: `{}`", wide.trim()));
    }
    let count = rows.len();
    (count > PANE_ROWS).then(|| format!("this takes {count} lines, and the pane has {PANE_ROWS}"))
}

/// The rows that `markdown` takes, as plain text.
fn lay_out(markdown: &str) -> Vec<String> {
    let mut rows = Vec::new();
    let mut text = String::new();
    let mut indent = 0;
    let mut after_paragraph = false;
    for event in Parser::new(markdown) {
        match &event {
            Event::Text(piece) | Event::Code(piece) | Event::InlineHtml(piece) => text += piece,
            Event::SoftBreak => text.push(' '),
            Event::Start(Tag::Paragraph) if after_paragraph => rows.push(String::new()),
            Event::End(TagEnd::CodeBlock) => {
                rows.extend(text.lines().map(|line| " ".repeat(indent + INDENT) + line));
                text.clear();
            }
            Event::HardBreak
            | Event::Start(Tag::List(_) | Tag::CodeBlock(_))
            | Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::Heading(_)) => {
                let lines = wrap(&text, PANE_COLUMNS.saturating_sub(indent));
                rows.extend(lines.iter().map(|line| " ".repeat(indent) + line));
                text.clear();
            }
            _ => {}
        }
        match event {
            Event::Start(Tag::List(_)) => indent += INDENT,
            Event::End(TagEnd::List(_)) => indent -= INDENT,
            _ => {}
        }
        after_paragraph = event == Event::End(TagEnd::Paragraph);
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::file::CourseFile;
    use crate::course::steps::parse;

    /// How a step of eight full lines overflows, when `more` is added to it.
    fn overflow_with(more: &str) -> Option<String> {
        let text = format!("# T\n## A\n```\n{}```\n{more}\n## Exercise", "x\n".repeat(8));
        step_overflow(&parse(&CourseFile::new("t", &text)).unwrap().walk[0])
    }

    #[test]
    fn a_note_of_one_line_may_be_the_ninth() {
        let note = |columns: usize| format!("> a {}", "x".repeat(columns - 2));
        assert_eq!(overflow_with(&note(74)), None);
        assert!(overflow_with(&note(75)).unwrap().contains("takes 9 lines"));
        assert!(overflow_with("> a\n\nb").unwrap().contains("takes 10 lines"));
    }

    #[test]
    fn each_front_end_is_measured_by_what_it_shows() {
        assert!(overflow_with("<!-- line mode -->\na").unwrap().starts_with("in line mode, this"));
        assert!(overflow_with("<!-- reveal -->\na").unwrap().starts_with("this takes 9"));
    }

    #[test]
    fn only_paragraphs_are_parted_by_a_blank_line() {
        let rows = lay_out("a\n`b`\n\n**c**\n\n- d\n- e\n\n```run\nf\n\n```\ng");
        assert_eq!(rows, ["a b", "", "c", "  d", "  e", "  f", "  ", "g"]);
    }

    #[test]
    fn the_pane_may_be_full_and_no_fuller() {
        let block =
            |columns, rows| format!("```\n{}```", ("x".repeat(columns) + "\n").repeat(rows));
        assert_eq!(overflow(&block(74, 8)), None);
        assert!(overflow(&block(75, 8)).unwrap().contains("too wide"));
        assert!(overflow(&block(74, 9)).unwrap().contains("takes 9 lines"));
    }
}
