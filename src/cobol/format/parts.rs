//! Each line cut into its margins, its code and its prose, so that all of it is accounted for.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cards::width;
use crate::cobol::source::{self, LABEL_WIDTH, LineKind, ScannedFile, SourceLine, is_blank};

pub struct Parts<'a> {
    /// Its code ends where its prose starts.
    pub line: SourceLine,
    pub whole: &'a str,
    /// Columns 1 to 6.
    pub sequence: Margin<'a>,
    pub prose: Option<Prose<'a>>,
    /// From column 73 on, unless the prose runs on there.
    pub label: Margin<'a>,
}

#[derive(Clone, Copy)]
pub struct Margin<'a> {
    pub text: &'a str,
    /// It only numbers or names a card, so it has no place in another format.
    pub is_routine: bool,
}

/// What is not code, as far as the end of its line.
#[derive(Clone, Copy)]
pub struct Prose<'a> {
    pub kind: ProseKind,
    pub text: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ProseKind {
    /// A whole line. The text follows its `*` or `/`.
    Comment,
    /// From `*>` on, after code.
    Remark,
    /// AUTHOR and its kin.
    Entry,
    Directive,
}

impl<'a> Margin<'a> {
    /// The text, if it says something that a change of format must keep.
    pub fn note(self) -> Option<&'a str> {
        Some(self.text.trim_matches(is_blank)).filter(|text| !text.is_empty() && !self.is_routine)
    }
}

pub fn parts<'a>(text: &'a str, scan: &ScannedFile) -> Vec<Parts<'a>> {
    let lines = scan.lines.clone();
    let beyond = |line: &SourceLine| text[line.code.end..line.whole.end].trim_end_matches(is_blank);
    let proses: Vec<_> = lines.iter().map(|line| find_prose(text, line, scan)).collect();
    let overflows: FxHashSet<_> =
        source::overflows(text, scan).iter().map(|it| it.span.start as usize).collect();
    let margin_code: FxHashSet<_> =
        source::code_in_sequence_area(text, scan).iter().map(|it| it.start).collect();
    let mut repeats = FxHashMap::<_, usize>::default();
    for (line, _) in lines.iter().zip(&proses).filter(|(_, prose)| prose.is_none()) {
        if (1..=LABEL_WIDTH).contains(&width(beyond(line))) && !overflows.contains(&line.code.end) {
            *repeats.entry(beyond(line)).or_default() += 1;
        }
    }
    let is_serial = |label: &str| has_digit(label) && !label.trim_start().contains(is_blank);
    let routine = repeats.into_iter().filter(|&(label, count)| count > 1 || is_serial(label));
    let patterns: FxHashSet<_> = routine.map(|(label, _)| pattern(label)).collect();
    let cut = |(mut line, prose): (SourceLine, Option<(ProseKind, Range<usize>)>)| {
        let (whole, beyond) = (&text[line.whole.clone()], beyond(&line));
        let is_like_others = !beyond.is_empty() && patterns.contains(&pattern(beyond));
        let stands_apart = text[..line.code.end].ends_with("  ") && source::has_label(whole);
        let has_label = prose.is_none() || is_like_others || stands_apart;
        let label = Margin {
            text: if has_label { beyond } else { "" },
            is_routine: (is_like_others || (width(beyond) == LABEL_WIDTH && is_serial(beyond)))
                && !overflows.contains(&line.code.end),
        };
        let columns = line.sequence(text);
        let sequence = Margin {
            text: &text[columns.clone()],
            is_routine: (line.kind != LineKind::Blank || has_digit(&text[columns.clone()]))
                && !columns.into_iter().any(|at| margin_code.contains(&(at as u32))),
        };
        let prose = prose.map(|(kind, mark)| {
            let end = if has_label { line.code.end } else { line.whole.end };
            line.code.end = mark.start;
            Prose { kind, text: text[mark.end..end.max(mark.end)].trim_end() }
        });
        Parts { line, whole, sequence, prose, label }
    };
    lines.into_iter().zip(proses).map(cut).collect()
}

/// The kind of a line's prose, and the bytes of the mark that comes before its text.
fn find_prose(
    text: &str,
    line: &SourceLine,
    scan: &ScannedFile,
) -> Option<(ProseKind, Range<usize>)> {
    let unmarked = |kind, start| Some((kind, start..start));
    match line.kind {
        LineKind::Blank => None,
        LineKind::Comment => unmarked(ProseKind::Comment, line.code.start),
        LineKind::Directive => unmarked(ProseKind::Directive, line.code.start),
        LineKind::Code | LineKind::Continuation | LineKind::Debugging => {
            let entries = &scan.comment_entries;
            let next = entries.get(entries.partition_point(|it| it.start < line.code.start));
            if let Some(entry) = next.filter(|entry| entry.start < line.code.end) {
                return unmarked(ProseKind::Entry, entry.start);
            }
            let start = scan.inline_comment_in(line)?;
            let is_alone = text[line.code.start..start].chars().all(is_blank);
            if is_alone && line.kind != LineKind::Continuation {
                Some((ProseKind::Comment, start..start + 1))
            } else {
                unmarked(ProseKind::Remark, start)
            }
        }
    }
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// What the labels of one deck have in common.
fn pattern(label: &str) -> String {
    label.replace(|c: char| c.is_ascii_digit(), "9")
}
