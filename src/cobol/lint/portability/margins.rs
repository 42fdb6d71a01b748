//! `outside-margins` and `source-format`: where on its line the code stands.

use super::Compilers;
use super::finding::Finding;
use super::subject::Subject;
use crate::cobol::source::{
    self, Format, INDICATOR_COLUMN, LineKind, MarginFinding, offset_of_column,
};
use crate::cobol::span::{FileId, Span};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings: Vec<_> =
        subject.margin_findings().filter_map(|finding| in_margin(subject, finding)).collect();
    for file in subject.files() {
        findings
            .extend(comments(subject, file).into_iter().filter_map(|it| bare_star(subject, it)));
    }
    findings
}

fn in_margin(subject: &Subject, finding: MarginFinding) -> Option<Finding> {
    let span = finding.span();
    Some(match finding {
        MarginFinding::StartsLeftOfMargin { indentation, column, .. } => {
            let line = subject.sources.line(span.file, subject.sources.line_number(span))?;
            let line = subject.spelling(line);
            let indicator = line[offset_of_column(line, INDICATOR_COLUMN)..].chars().next();
            // With a mark that is allowed there, the line is cut or dropped, and may get by.
            let finding = if indicator
                .is_some_and(|mark| mark.is_alphanumeric() && !"Dd".contains(mark))
            {
                Finding::invalid(span, format!("a line that starts in column {column}"))
            } else {
                Finding::differs(span, "GnuCOBOL and IBM COBOL do not read columns 1 to 7 as code")
            };
            finding
                .help("In fixed format, code starts in column 8 or later.")
                .fix(indentation, " ".repeat(INDICATOR_COLUMN))
        }
        MarginFinding::LongLinesReadWhole { is_needed, .. } => {
            let finding = if is_needed {
                Finding::invalid(span, "code past column 72, where reading stops")
            } else {
                Finding::differs(span, "GnuCOBOL and IBM COBOL stop reading at column 72")
            };
            finding.help("Break the line between two words, and go on in column 12 of the next.")
        }
        MarginFinding::StarredTag(_) => {
            Finding::differs(span, "GnuCOBOL and IBM COBOL would run this line")
                .help("The `*` of a comment belongs in column 7.")
        }
        // Other compilers ignore the same text.
        MarginFinding::CodeInSequenceArea { .. }
        | MarginFinding::IgnoredProse { .. }
        | MarginFinding::LongLinesCut { .. } => return None,
    })
}

/// The start of a comment that is not marked in the indicator column.
pub struct Comment {
    /// The `*`, with the `>` after it if there is one.
    pub mark: Span,
    pub format: Format,
}

pub fn comments(subject: &Subject, file: FileId) -> Vec<Comment> {
    let text = &subject.sources.file(file).text;
    let format = subject.format_at(Span { file, ..Span::default() });
    let scanned = source::scan(text, file, format, subject.text.long_lines);
    // Above a `>>SOURCE` directive, other compilers are still in fixed format.
    let directive = scanned.lines.iter().find(|line| line.kind == LineKind::Directive);
    let comment = |line: &source::SourceLine| {
        let start = match line.kind {
            LineKind::Comment => line.whole.start + text[line.whole.clone()].find('*')?,
            _ => scanned.inline_comment_in(line)?,
        };
        let is_floating = text[start..].starts_with("*>");
        let column = source::column_after(&text[line.whole.start..start], 1);
        let is_indicator = line.format != Format::Free && column <= line.format.margins().comment
            || column == INDICATOR_COLUMN && directive.is_some_and(|it| start < it.whole.start);
        let mark =
            Span { file, start: start as u32, end: start as u32 + 1 + u32::from(is_floating) };
        let is_first = text[line.whole.start..start].trim().is_empty();
        (!is_indicator && (is_first || line.kind != LineKind::Comment))
            .then_some(Comment { mark, format: line.format })
    };
    scanned.lines.iter().filter_map(comment).collect()
}

fn bare_star(subject: &Subject, Comment { mark, format }: Comment) -> Option<Finding> {
    if subject.spelling(mark) != "*" {
        return None;
    }
    Some(match format {
        Format::Free => {
            Finding::refused(Compilers::MODERN, mark, "a comment that starts with `*` alone")
                .help("In free format a comment starts with `*>`.")
                .fix(mark, "*>")
        }
        Format::Fixed | Format::Waterloo => {
            let column = format.margins().comment;
            Finding::invalid(mark, format!("a comment whose `*` is not in column {column}"))
                .help(format!("Move the `*` to column {column}."))
        }
    })
}

pub fn source_format(subject: &Subject) -> Vec<Finding> {
    let Some(first) = subject.words.first().filter(|_| !subject.files().is_empty()) else {
        return Vec::new();
    };
    let message = match subject.format_at(Span { file: subject.text.file, ..Span::default() }) {
        Format::Fixed => return Vec::new(),
        Format::Waterloo => {
            "GnuCOBOL and IBM COBOL want code in columns 8 to 72, not from column 2"
        }
        Format::Free => "IBM COBOL wants code in columns 8 to 72, as does GnuCOBOL without `-free`",
    };
    vec![Finding::differs(first.span(), message).help("`superpet fmt --to fixed` moves it there.")]
}
