//! `outside-margins` and `source-format`: where on its line the code stands.

use std::cell::LazyCell;

use super::Compilers;
use super::finding::Finding;
use super::subject::Subject;
use crate::cobol::source::{
    self, Format, INDICATOR_COLUMN, LAST_FIXED_COLUMN, LineKind, MarginFinding, SourceLine,
    offset_of_column, without_tabs,
};
use crate::cobol::span::{FileId, SourceFile, Span};

/// What may stand in column 7, besides a blank.
const INDICATORS: &str = "*/-Dd$>";

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    for file in subject.files() {
        findings.extend(bad_indicators(subject, file));
    }
    if findings.is_empty() {
        findings.extend(lost_code(subject));
    }
    for file in subject.files() {
        findings
            .extend(comments(subject, file).into_iter().filter_map(|it| bare_star(subject, it)));
    }
    findings
}

/// The fixed-format lines of a file, apart from directives.
fn fixed_lines(subject: &Subject, file: FileId) -> impl Iterator<Item = SourceLine> + use<> {
    let text = &subject.sources.file(file).text;
    let format = subject.format_at(Span { file, ..Span::default() });
    let lines = source::lines(text, format, subject.text.long_lines).into_iter();
    lines.filter(|line| line.format == Format::Fixed && line.kind != LineKind::Directive)
}

/// Lines that have a part of a word in column 7.
fn bad_indicators(subject: &Subject, file: FileId) -> Vec<Finding> {
    let text = &subject.sources.file(file).text;
    let finding = |line: SourceLine| {
        let whole = &text[line.whole.clone()];
        let offset = offset_of_column(whole, INDICATOR_COLUMN);
        let mark = whole[offset..].chars().next().filter(|_| whole[..offset].is_ascii())?;
        if !mark.is_ascii_graphic() || INDICATORS.contains(mark) {
            return None;
        }
        let start = (line.whole.start + offset) as u32;
        let finding =
            Finding::invalid(Span { file, start, end: start + 1 }, format!("`{mark}` in column 7"));
        Some(finding.help("In fixed format, code starts in column 8 or later, and the `*` of a comment is in column 7."))
    };
    fixed_lines(subject, file).filter_map(finding).collect()
}

/// Code that was read from the margins. Other compilers do not see it, and may get by without it.
fn lost_code(subject: &Subject) -> Vec<Finding> {
    let is_refused = LazyCell::new(|| {
        let file = subject.sources.file(subject.text.file);
        let text = within_margins(subject);
        subject.text.formats.len() == 1
            && text != file.text
            && !subject.margin_findings().any(|finding| leaves_an_operand(subject, finding))
            && (subject.recheck)(SourceFile { text, ..file.clone() }, subject.dialect())
    });
    let lost = |span, place: &str| {
        if *is_refused {
            Finding::invalid(span, format!("this program, since they do not read code {place}"))
        } else {
            Finding::differs(span, format!("GnuCOBOL and IBM COBOL do not read code {place}"))
        }
    };
    let finding = |finding| match finding {
        MarginFinding::StartsLeftOfMargin { first_word, indentation, .. } => Some(
            lost(first_word, "before column 8")
                .help("Move the line to the right.")
                .fix(indentation, " ".repeat(INDICATOR_COLUMN)),
        ),
        MarginFinding::LongLinesReadWhole { first, .. } => Some(
            lost(first, "past column 72")
                .help("Break the line between two words, and go on in column 12 of the next."),
        ),
        MarginFinding::StarredTag(tag) => Some(
            Finding::differs(tag, "GnuCOBOL and IBM COBOL would run this line")
                .help("The `*` of a comment belongs in column 7."),
        ),
        // Other compilers ignore the same text.
        MarginFinding::CodeInSequenceArea { .. }
        | MarginFinding::IgnoredProse { .. }
        | MarginFinding::LongLinesCut { .. } => None,
    };
    subject.margin_findings().filter_map(finding).collect()
}

/// Whether what is left of a line such as `ACCEPT total` starts with a name. GnuCOBOL may add that
/// to the statement before, where superpet would not.
fn leaves_an_operand(subject: &Subject, finding: MarginFinding) -> bool {
    let MarginFinding::StartsLeftOfMargin { first_word, .. } = finding else { return false };
    let line = subject.sources.line(first_word.file, subject.sources.line_number(first_word));
    let line = line.map_or("", |line| subject.spelling(line));
    let name = line[offset_of_column(line, INDICATOR_COLUMN)..]
        .split([' ', '.'])
        .find(|it| !it.is_empty());
    subject.spelling(first_word).starts_with(char::is_alphabetic)
        && name.is_some_and(|name| subject.program().names.contains(&name.to_ascii_uppercase()))
}

/// The file as other compilers see it: columns 7 to 72, of all but the debugging lines.
fn within_margins(subject: &Subject) -> String {
    let text = &subject.sources.file(subject.text.file).text;
    let mut kept = String::new();
    let mut done = 0;
    for line in fixed_lines(subject, subject.text.file) {
        kept.push_str(&text[done..line.whole.start]);
        done = line.whole.end;
        let columns = without_tabs(&text[line.whole], 1);
        let code: String =
            columns.chars().take(LAST_FIXED_COLUMN).skip(INDICATOR_COLUMN - 1).collect();
        if !code.is_empty() && !code.starts_with(['D', 'd']) {
            kept.push_str(&" ".repeat(INDICATOR_COLUMN - 1));
            kept.push_str(&code);
        }
    }
    kept + &text[done..]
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
    let comment = |line: &SourceLine| {
        let start = match line.kind {
            LineKind::Comment => line.whole.start + text[line.whole.clone()].find('*')?,
            _ => scanned.inline_comment_in(line)?,
        };
        let is_floating = text[start..].starts_with("*>");
        let column =
            source::column_after(text[line.whole.start..start].trim_start_matches('\u{FEFF}'), 1);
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
    let message = match subject.text.format {
        Format::Fixed => return Vec::new(),
        Format::Waterloo => {
            "GnuCOBOL and IBM COBOL want code in columns 8 to 72, not from column 2"
        }
        Format::Free => "IBM COBOL wants code in columns 8 to 72, as does GnuCOBOL without `-free`",
    };
    vec![Finding::differs(first.span(), message).help("`superpet fmt --to fixed` moves it there.")]
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{program, rule};
    use crate::cobol::source::Format;

    fn fixed(line: &str) -> String {
        format!("       program-id. p.\n       procedure division.\n{line}\n           goback.\n")
    }

    #[test]
    fn a_word_across_column_7() {
        rule("outside-margins").in_format(Format::Fixed).assert(
            Invalid,
            fixed,
            &["display 'a'.", "* a comment"],
        );
    }

    #[test]
    fn code_in_the_margin_is_invalid_if_the_program_needs_it() {
        rule("outside-margins").in_format(Format::Fixed).assert(
            Invalid,
            fixed,
            &["move 1 to return-code."],
        );
        rule("outside-margins").in_format(Format::Fixed).assert(
            Noted,
            fixed,
            &["      display 'a'."],
        );
    }

    #[test]
    fn a_name_that_is_left_of_a_line_may_join_the_statement_before() {
        let lines = "           display 'a' with no advancing\naccept return-code";
        rule("outside-margins").in_format(Format::Fixed).assert(Noted, fixed, &[lines]);
    }

    #[test]
    fn code_past_column_72_likewise() {
        let ending = |text: &str| fixed(&format!("{text:>76}"));
        rule("outside-margins").in_format(Format::Fixed).assert(
            Invalid,
            ending,
            &["move 1 to return-code.", "display 'some text'."],
        );
    }

    #[test]
    fn a_comment_has_its_star_in_the_indicator_column() {
        rule("outside-margins").in_format(Format::Fixed).assert(
            Invalid,
            fixed,
            &["           * a comment"],
        );
        rule("outside-margins").in_format(Format::Fixed).assert(
            Quiet,
            fixed,
            &["      * a comment", "           *> a comment"],
        );
        rule("outside-margins").assert(Invalid, program, &["* a comment"]);
        rule("outside-margins").assert(Quiet, program, &["*> a * comment"]);
    }

    #[test]
    fn a_comment_above_the_directive_is_in_fixed_format() {
        rule("outside-margins").assert(
            Quiet,
            str::to_owned,
            &["      * a comment\n       >>source format is free\nprogram-id. p."],
        );
    }

    #[test]
    fn only_fixed_format_is_read_everywhere() {
        rule("source-format").assert(Noted, program, &[""]);
        rule("source-format").in_format(Format::Fixed).assert(Quiet, fixed, &[""]);
    }
}
