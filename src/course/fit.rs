//! Whether a step or a hint fits the lesson pane of an 80 by 24 screen.
//!
//! The Markdown is measured by the rules that `docs/courses.md` gives to teachers, and not by a
//! front end, so the answer is the same on every terminal.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use unicode_width::UnicodeWidthStr;

use crate::text::wrap;

const PANE_ROWS: usize = 8;
const PANE_COLUMNS: usize = 76;

/// How far list items and fenced blocks are indented.
const INDENT: usize = 2;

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
