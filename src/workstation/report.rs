//! Diagnostics as people read them: the place, the source line, and what to do.

use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};

use super::view::counted;
use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::span::{FileId, Location, Sources, Span};
use crate::text::printable_line;

/// Longer source lines are trimmed around the mark.
const WIDTH: usize = 120;

/// A span over more lines than this is shown by its first.
const MOST_MARKED_LINES: usize = 4;

/// The most bytes of a mark, and of its line on each side of it, that can be shown.
const REACH: u32 = 500;

/// Marks with more bytes than this between them are shown apart, each under its own place.
const WIDEST_GAP: u32 = 16_000;

/// Whether a report has the escape sequences that colour it on a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Styling {
    Plain,
    Coloured,
}

/// Several lines, with no line end after the last.
pub fn render(diagnostic: &Diagnostic, sources: &Sources, styling: Styling) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Notice => Level::NOTE.with_name("notice"),
    };
    let primary = Mark { span: diagnostic.span, kind: AnnotationKind::Primary, label: None };
    let related = diagnostic.related.iter().map(|related| Mark {
        span: related.span,
        kind: AnnotationKind::Context,
        label: Some(&related.label),
    });
    let mut excerpts: Vec<Excerpt> = Vec::new();
    for mark in std::iter::once(primary).chain(related) {
        let own = Excerpt::around(mark, sources);
        match excerpts.iter_mut().find(|excerpt| excerpt.is_near(&own)) {
            Some(excerpt) => excerpt.merge(own),
            None => excerpts.push(own),
        }
    }
    let snippets = excerpts.iter().map(|excerpt| excerpt.snippet(sources));
    let help = diagnostic.help.iter().map(|help| Level::HELP.message(printable_lines(help)));
    let title = level.primary_title(printable_lines(&diagnostic.message)).id(diagnostic.code.0);
    let renderer =
        if styling == Styling::Coloured { Renderer::styled() } else { Renderer::plain() };
    let text = renderer.term_width(WIDTH).render(&[title.elements(snippets).elements(help)]);
    excerpts.iter().fold(text, |text, excerpt| excerpt.with_true_column(text, sources))
}

/// With a blank line between them.
pub fn render_all(diagnostics: &[Diagnostic], sources: &Sources, styling: Styling) -> String {
    diagnostics.iter().map(|it| render(it, sources, styling)).collect::<Vec<_>>().join("\n\n")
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

#[derive(Clone, Copy)]
struct Mark<'a> {
    span: Span,
    kind: AnnotationKind,
    label: Option<&'a str>,
}

/// The source around some marks that lie close together. Nothing else is handed to the renderer, so
/// that the cost of a message does not grow with the program, or with the length of a line.
struct Excerpt<'a> {
    span: Span,
    start: Location,
    marks: Vec<Mark<'a>>,
}

impl<'a> Excerpt<'a> {
    fn around(mark: Mark<'a>, sources: &Sources) -> Self {
        let Span { file, start, end } = mark.span;
        let text = &sources.file(file).text;
        let boundary = |offset: u32| text.floor_char_boundary(offset as usize) as u32;
        let line_at = |start| sources.line_number(Span { file, start, end: start });
        let line_of = |offset| sources.line(file, line_at(offset)).unwrap_or_default();
        let is_tall = line_at(end.saturating_sub(1)) >= line_at(start) + MOST_MARKED_LINES;
        let end = if is_tall { line_of(start).end } else { end.max(start) };
        let end = boundary(end.min(start + REACH));
        let start = boundary(start);
        let span = Span {
            file,
            start: line_of(start).start.max(boundary(start.saturating_sub(REACH))),
            end: line_of(end).end.min(boundary(end + REACH)),
        };
        let marks = vec![Mark { span: Span { file, start, end }, ..mark }];
        Self { span, start: sources.locate(span), marks }
    }

    fn is_near(&self, other: &Self) -> bool {
        let gap =
            self.span.start.max(other.span.start).saturating_sub(self.span.end.min(other.span.end));
        let start_lines = self.start.column == 1 && other.start.column == 1;
        self.span.file == other.span.file && start_lines && gap <= WIDEST_GAP
    }

    fn merge(&mut self, other: Self) {
        self.start = self.start.min(other.start);
        self.span.start = self.span.start.min(other.span.start);
        self.span.end = self.span.end.max(other.span.end);
        self.marks.extend(other.marks);
    }

    fn snippet(&self, sources: &Sources) -> Snippet<'static, Annotation<'static>> {
        let text = sources.text(self.span);
        let shown =
            |offset: u32| printable_lines(&text[..(offset - self.span.start) as usize]).len();
        let annotations = self.marks.iter().map(|mark| {
            let range = shown(mark.span.start)..shown(mark.span.end);
            mark.kind.span(range).label(mark.label.map(printable_lines))
        });
        Snippet::source(printable_lines(text) + "\n")
            .path(printable_lines(&sources.file(self.span.file).name))
            .line_start(self.start.line)
            .annotations(annotations)
    }

    /// The renderer counts columns from the start of the excerpt, which may be far into its line.
    fn with_true_column(&self, report: String, sources: &Sources) -> String {
        if self.start.column == 1 {
            return report;
        }
        let Location { line, column } = sources.locate(self.marks[0].span);
        let counted = column - self.start.column + 1;
        report.replacen(&format!(":{line}:{counted}\n"), &format!(":{line}:{column}\n"), 1)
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
        render(&diagnostic.help("Try `pay`."), &sources, Styling::Plain)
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
    fn a_mark_far_into_a_line_keeps_its_column() {
        let text = format!("{}paye{}", "é ".repeat(5000), " x".repeat(5000));
        let mut sources = Sources::default();
        let span =
            Span { file: sources.add(SourceFile::new("a", text)), start: 15_000, end: 15_004 };
        for styling in [Styling::Plain, Styling::Coloured] {
            let report = render(&Diagnostic::error(Code("x"), span, "what?"), &sources, styling);
            assert!(report.contains("a:1:10001") && report.len() < 1000, "{report}");
        }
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
