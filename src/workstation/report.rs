//! Diagnostics as people read them: the place, the source line, and what to do.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};

use super::view::counted;
use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::span::{FileId, Sources, Span};
use crate::text::printable_line;

/// Longer source lines are trimmed around the mark.
const WIDTH: usize = 120;

/// A span over more lines than this is shown by its first.
const MOST_MARKED_LINES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Plain,
    Coloured,
}

/// Several lines, with no line end after the last.
pub fn render(diagnostic: &Diagnostic, sources: &Sources, ink: Ink) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Notice => Level::NOTE.with_name("notice"),
    };
    let mut marks = vec![(diagnostic.span, AnnotationKind::Primary, None)];
    let related = diagnostic.related.iter();
    marks.extend(related.map(|(span, label)| (*span, AnnotationKind::Context, Some(&**label))));
    let mut files: Vec<FileId> = Vec::new();
    for (span, ..) in &marks {
        if !files.contains(&span.file) {
            files.push(span.file);
        }
    }
    let snippets = files.into_iter().map(|file| snippet(sources, file, &marks));
    let help = diagnostic.help.iter().map(|help| Level::HELP.message(printable_lines(help)));
    let title = level.primary_title(printable_lines(&diagnostic.message)).id(diagnostic.code.0);
    let renderer = if ink == Ink::Coloured { Renderer::styled() } else { Renderer::plain() };
    renderer.term_width(WIDTH).render(&[title.elements(snippets).elements(help)])
}

/// With a blank line between them.
pub fn render_all(diagnostics: &[Diagnostic], sources: &Sources, ink: Ink) -> String {
    diagnostics.iter().map(|it| render(it, sources, ink)).collect::<Vec<_>>().join("\n\n")
}

/// The whole message on one line.
pub fn brief(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let help = diagnostic.help.as_deref().unwrap_or_default();
    let text = format!("{}: {}. {help}", place(diagnostic.span, sources), diagnostic.message);
    text.trim_end().replace('\n', " ")
}

/// `line 12`, with the name of the file if it is not the main one.
pub fn place(span: Span, sources: &Sources) -> String {
    let line = sources.line_number(span);
    match span.file {
        FileId::MAIN => format!("line {line}"),
        other => format!("line {line} of {}", sources.file(other).name),
    }
}

/// The place of a statement, and its first line.
pub fn quotation(span: Span, sources: &Sources) -> String {
    let statement = sources.text(span).lines().next().unwrap_or_default();
    format!("{}: {}", place(span, sources), statement.trim())
}

/// Such as `2 errors and 1 warning`.
pub fn tally(diagnostics: &[Diagnostic]) -> String {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    match (errors, diagnostics.len() - errors) {
        (0, 0) => "no errors or warnings".to_owned(),
        (errors, 0) => counted(errors, "error"),
        (0, warnings) => counted(warnings, "warning"),
        (errors, warnings) => {
            format!("{} and {}", counted(errors, "error"), counted(warnings, "warning"))
        }
    }
}

type Mark<'a> = (Span, AnnotationKind, Option<&'a str>);

/// Only the lines from the first mark to the last are handed on, so that the cost of a message
/// does not grow with the length of the program.
fn snippet<'a>(sources: &Sources, file: FileId, marks: &[Mark]) -> Snippet<'a, Annotation<'a>> {
    let marks: Vec<Mark> = marks
        .iter()
        .filter(|(span, ..)| span.file == file)
        .map(|&(span, kind, label)| (shortened(span, sources), kind, label))
        .collect();
    let line_at = |start: u32| sources.line_number(Span { file, start, end: start });
    let first = marks.iter().map(|(span, ..)| line_at(span.start)).min().unwrap_or(1);
    let last = marks.iter().map(|(span, ..)| line_at(span.end)).max().unwrap_or(1);
    let (first_line, last_line) = (sources.line(file, first), sources.line(file, last));
    let excerpt = first_line.unwrap_or_default().to(last_line.unwrap_or_default());
    let text = sources.text(excerpt);
    let shown = |offset: u32| {
        let offset = text.floor_char_boundary(offset.saturating_sub(excerpt.start) as usize);
        printable_lines(&text[..offset]).len()
    };
    let annotations = marks.iter().map(|&(span, kind, label)| {
        let range: Range<usize> = shown(span.start)..shown(span.end.max(span.start));
        kind.span(range).label(label.map(printable_lines))
    });
    Snippet::source(printable_lines(text) + "\n")
        .path(printable_lines(&sources.file(file).name))
        .line_start(first)
        .annotations(annotations)
}

fn shortened(span: Span, sources: &Sources) -> Span {
    let text = sources.text(span);
    match text.find('\n') {
        Some(end) if text.lines().count() > MOST_MARKED_LINES => {
            Span { end: span.start + end as u32, ..span }
        }
        _ => span,
    }
}

fn printable_lines(text: &str) -> String {
    text.split('\n').map(printable_line).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cobol::diagnostic::Code;
    use crate::cobol::span::SourceFile;

    fn rendered(text: &str, start: u32, end: u32) -> String {
        let mut sources = Sources::default();
        let file = sources.add(SourceFile::new("pay.cob", text));
        let diagnostic =
            Diagnostic::error(Code("unknown-name"), Span { file, start, end }, "what?");
        render(&diagnostic.help("Try `pay`."), &sources, Ink::Plain)
    }

    #[test]
    fn a_message_has_its_place_line_and_help() {
        let expected = "\
error[unknown-name]: what?
 --> pay.cob:2:9
  |
2 | display paye.
  |         ^^^^
  |
  = help: Try `pay`.";
        assert_eq!(rendered("first\ndisplay paye.\nlast\n", 14, 18), expected);
    }

    #[test]
    fn control_characters_do_not_pass_or_move_the_mark() {
        let report = rendered("\x1b[2J\u{9b} paye", 7, 11);
        assert!(report.contains("pay.cob:1:7"), "{report}");
        assert!(!report.replace('\n', "").contains(char::is_control), "{report}");
    }

    #[test]
    fn any_span_can_be_shown() {
        let text = "é\n\n\tb\n";
        for start in 0..9 {
            for end in start..9 {
                assert!(rendered(text, start, end).contains("pay.cob:"), "{start}..{end}");
            }
        }
        assert!(rendered("", 0, 0).contains("pay.cob:1:1"));
    }
}
