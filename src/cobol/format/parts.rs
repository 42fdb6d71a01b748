//! Each line cut into its margins, its code and its trivia, so that all of it is accounted for.
//!
//! The scanner only has to ignore what is past column 72. The formatter must also know whether that
//! is a label, which stays in its columns, or the end of a long comment, which moves with the rest.
//! It is a label if the line has no comment, if it has the form of the file's other labels, or if
//! it looks like one and two blanks set it apart.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::line_breaking::width;
use crate::cobol::source::{self, LABEL_WIDTH, LineKind, ScannedFile, SourceLine, is_blank};

pub struct LineParts<'a> {
    /// Its code ends where its trivia starts.
    pub line: SourceLine,
    pub whole: &'a str,
    /// Columns 1 to 6.
    pub sequence: MarginText<'a>,
    pub trivia: Option<Trivia<'a>>,
    /// From column 73 on, unless the trivia runs on there.
    pub label: MarginText<'a>,
}

#[derive(Clone, Copy)]
pub struct MarginText<'a> {
    pub text: &'a str,
    /// It only numbers or labels its line, so a change of format drops it.
    pub is_identifier: bool,
}

/// A comment or a directive, as far as the end of its line.
#[derive(Clone, Copy)]
pub struct Trivia<'a> {
    pub kind: TriviaKind,
    pub text: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TriviaKind {
    /// A whole line. The text follows its `*` or `/`.
    Comment,
    /// From `*>` on, after code.
    InlineComment,
    /// AUTHOR and its kin.
    CommentEntry,
    Directive,
}

/// Where the trivia of a line starts.
struct TriviaStart {
    kind: TriviaKind,
    /// The bytes of any mark that comes before its text. The line's code ends where this starts.
    mark: Range<usize>,
}

impl<'a> MarginText<'a> {
    /// The text, if it says something that a change of format must keep.
    pub fn note(self) -> Option<&'a str> {
        Some(self.text.trim_matches(is_blank))
            .filter(|text| !text.is_empty() && !self.is_identifier)
    }
}

pub fn parts<'a>(text: &'a str, scan: &ScannedFile) -> Vec<LineParts<'a>> {
    let lines = scan.lines.clone();
    let beyond = |line: &SourceLine| text[line.code.end..line.whole.end].trim_end_matches(is_blank);
    let all_trivia: Vec<_> = lines.iter().map(|line| find_trivia(text, line, scan)).collect();
    let overflows: FxHashSet<_> =
        source::overflows(text, scan).iter().map(|it| it.span.start as usize).collect();
    let margin_code: FxHashSet<_> =
        source::code_in_sequence_area(text, scan).iter().map(|it| it.start).collect();
    let uncommented = lines.iter().zip(&all_trivia).filter(|(_, trivia)| trivia.is_none());
    let labelled =
        uncommented.map(|(line, _)| line).filter(|line| !overflows.contains(&line.code.end));
    let patterns = label_patterns(labelled.map(beyond));
    let cut = |(mut line, trivia): (SourceLine, Option<TriviaStart>)| {
        let whole = &text[line.whole.clone()];
        let beyond = beyond(&line);
        let is_like_others = !beyond.is_empty() && patterns.contains(&pattern(beyond));
        let stands_apart = text[..line.code.end].ends_with("  ") && source::has_label(whole);
        let has_label = trivia.is_none() || is_like_others || stands_apart;
        let label = MarginText {
            text: if has_label { beyond } else { "" },
            is_identifier: (is_like_others || (width(beyond) == LABEL_WIDTH && is_serial(beyond)))
                && !overflows.contains(&line.code.end),
        };
        let columns = line.sequence(text);
        let sequence = MarginText {
            text: &text[columns.clone()],
            is_identifier: (line.kind != LineKind::Blank || has_digit(&text[columns.clone()]))
                && !columns.into_iter().any(|at| margin_code.contains(&(at as u32))),
        };
        let trivia = trivia.map(|TriviaStart { kind, mark }| {
            let end = if has_label { line.code.end } else { line.whole.end };
            line.code.end = mark.start;
            Trivia { kind, text: text[mark.end..end.max(mark.end)].trim_end() }
        });
        LineParts { line, whole, sequence, trivia, label }
    };
    lines.into_iter().zip(all_trivia).map(cut).collect()
}

fn find_trivia(text: &str, line: &SourceLine, scan: &ScannedFile) -> Option<TriviaStart> {
    let unmarked = |kind, start| Some(TriviaStart { kind, mark: start..start });
    match line.kind {
        LineKind::Blank => None,
        LineKind::Comment => unmarked(TriviaKind::Comment, line.code.start),
        LineKind::Directive => unmarked(TriviaKind::Directive, line.code.start),
        LineKind::Code | LineKind::Continuation | LineKind::Debugging => {
            let entries = &scan.comment_entries;
            let next = entries.get(entries.partition_point(|it| it.start < line.code.start));
            if let Some(entry) = next.filter(|entry| entry.start < line.code.end) {
                return unmarked(TriviaKind::CommentEntry, entry.start);
            }
            let start = scan.inline_comment_in(line)?;
            let is_alone = text[line.code.start..start].chars().all(is_blank);
            if is_alone && line.kind != LineKind::Continuation {
                Some(TriviaStart { kind: TriviaKind::Comment, mark: start..start + 1 })
            } else {
                unmarked(TriviaKind::InlineComment, start)
            }
        }
    }
}

/// The forms that the labels of a file have, given the texts that stand past column 72. A text
/// counts if it fits the label's columns, and is repeated or is a serial number.
fn label_patterns<'a>(texts: impl Iterator<Item = &'a str>) -> FxHashSet<String> {
    let mut repeats = FxHashMap::<_, usize>::default();
    for text in texts.filter(|text| (1..=LABEL_WIDTH).contains(&width(text))) {
        *repeats.entry(text).or_default() += 1;
    }
    let labels = repeats.into_iter().filter(|&(label, count)| count > 1 || is_serial(label));
    labels.map(|(label, _)| pattern(label)).collect()
}

fn is_serial(label: &str) -> bool {
    has_digit(label) && !label.trim_start().contains(is_blank)
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// A label with 9 for each digit, which is what the labels of one file have in common.
fn pattern(label: &str) -> String {
    label.replace(|c: char| c.is_ascii_digit(), "9")
}
