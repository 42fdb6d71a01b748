//! What lies past column 72 in fixed format: a label, or code that ran over the margin.
//!
//! Columns 73 to 80 of a punched card held a label, such as `PAY00120`, and compilers ignore them.
//! A line that was typed too long loses its end in the same way, and may still compile: `COMPUTE
//! NET = GROSS` with `- TAX` past the margin. This module lists the text that is not plainly a
//! label. `syntax::format_choice` then parses the file with and without it, and decides.
//!
//! # How it decides
//!
//! Comments are passed over. If over a third of the lines have text that is placed as a label (at
//! most eight characters, after a blank, ending in a letter or digit), the file is labelled, and
//! any text that fits the eight columns is a label, unless it is rare and reads as code. In any
//! other file, only text that is so placed and does not read as code is one.
//!
//! # What it cannot tell
//!
//! A misspelt name that falls just in columns 73 to 80, after a blank, is taken for a label.

use rustc_hash::FxHashMap;

use super::columns::{LAST_FIXED_COLUMN, is_blank, offset_of_column};
use super::format::Format;
use super::line::{LineKind, SourceLine};
use super::scan::ScannedFile;
use super::used_words::UsedWords;
use super::vocabulary::is_reserved;
use crate::cobol::span::Span;

/// A label has columns 73 to 80.
pub const LABEL_WIDTH: usize = 8;
/// In a labelled file, a text that this many lines have is a label, even if it is also a name.
const MIN_LABEL_REPEATS: usize = 3;
/// A file is labelled if more than one in this many lines of code has a label.
const LABELLED_SHARE: usize = 3;

/// Text past column 72 that is not a card's label.
#[derive(Clone, Copy, Debug)]
pub struct MarginOverflow {
    pub span: Span,
    pub kind: OverflowKind,
    /// Its line has a sequence number, so its author knew of the margins.
    pub is_numbered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverflowKind {
    /// The margin falls inside a word or a number.
    SplitWord,
    /// The margin falls between two words, and what follows is not placed as a label.
    Separate,
    /// It stands where a label or a note may, but reads as code.
    Doubtful,
}

/// Whether the text past column 72 looks like a label, to judge by this line alone.
pub fn has_label(line: &str) -> bool {
    let (before, beyond) = line.split_at(offset_of_column(line, LAST_FIXED_COLUMN + 1));
    let beyond = beyond.trim_end_matches(is_blank);
    let starts_as_code = match beyond.trim_start_matches(is_blank).split_once(is_blank) {
        Some((first, _)) => {
            first.chars().all(|mark| "+-*/=<>".contains(mark)) || is_reserved(first)
        }
        None => false,
    };
    is_placed_as_label(before, beyond) && !starts_as_code
}

fn is_placed_as_label(before: &str, beyond: &str) -> bool {
    fits_label_area(beyond) && before.ends_with(is_blank) && beyond.ends_with(char::is_alphanumeric)
}

fn fits_label_area(beyond: &str) -> bool {
    beyond.chars().nth(LABEL_WIDTH).is_none()
}

/// The texts past column 72 that are neither comments nor labels.
pub fn overflows(text: &str, scan: &ScannedFile) -> Vec<MarginOverflow> {
    let excess = |line: &SourceLine| text[line.code.end..line.whole.end].trim_end_matches(is_blank);
    let is_comment = |line: &SourceLine| {
        scan.inline_comment_in(line).is_some()
            || scan.comment_entries.binary_search_by_key(&line.code.end, |entry| entry.end).is_ok()
            || excess(line).trim_start_matches(is_blank).starts_with("*>")
            || (text[..line.code.end].ends_with('*') && excess(line).starts_with('>'))
    };
    let fixed_lines = || {
        scan.lines.iter().filter(|line| {
            line.format == Format::Fixed
                && !matches!(line.kind, LineKind::Comment | LineKind::Directive)
        })
    };
    let long_lines: Vec<_> =
        fixed_lines().filter(|line| !excess(line).is_empty() && !is_comment(line)).collect();
    let has_code = |line: &&SourceLine| line.kind != LineKind::Blank;
    let is_placed = |line: &SourceLine| is_placed_as_label(&text[line.code.clone()], excess(line));
    let labels = long_lines.iter().copied().filter(has_code).filter(|line| is_placed(line));
    let is_labelled = labels.count() * LABELLED_SHARE > fixed_lines().filter(has_code).count();
    let mut repeats = FxHashMap::<_, usize>::default();
    for line in long_lines.iter().filter(|_| is_labelled) {
        *repeats.entry(excess(line)).or_default() += 1;
    }
    let words = UsedWords::of(&scan.tokens);
    let overflow = |line: &SourceLine| {
        let code = &text[line.code.clone()];
        let excess = excess(line);
        let is_word = |character: char| character.is_alphanumeric() || character == '-';
        let kind = if is_labelled && fits_label_area(excess) {
            let is_label = repeats[excess] >= MIN_LABEL_REPEATS
                || excess.trim_start().bytes().all(|byte| byte.is_ascii_digit());
            (!is_label && words.could_be_code(excess)).then_some(OverflowKind::Doubtful)?
        } else if line.kind == LineKind::Blank {
            words.could_be_code(excess).then_some(OverflowKind::Doubtful)?
        } else if is_placed(line) {
            let is_label = has_label(&text[line.whole.clone()]) && !words.could_be_code(excess);
            (!is_label).then_some(OverflowKind::Doubtful)?
        } else if code.ends_with(is_word) && excess.starts_with(is_word) {
            OverflowKind::SplitWord
        } else {
            OverflowKind::Separate
        };
        let start = line.code.end as u32;
        let span = Span { file: scan.file, start, end: start + excess.len() as u32 };
        Some(MarginOverflow { span, kind, is_numbered: line.is_numbered })
    };
    long_lines.iter().copied().filter_map(overflow).collect()
}
