//! What lies past column 72 in fixed format: a card's label, or text that ran over the margin.

use rustc_hash::FxHashMap;

use super::format::{Format, LAST_FIXED_COLUMN};
use super::ignored::Words;
use super::line::{Line, LineKind, is_blank, offset_of_column};
use super::scan::Scan;
use super::vocabulary::is_reserved;
use crate::cobol::span::{FileId, Span};

/// A label has columns 73 to 80.
pub const LABEL_WIDTH: usize = 8;
/// What stands past the margin of this many cards is their label, even if it is also a name.
const REPEATS_OF_A_LABEL: usize = 3;

/// Text past column 72 that is not a card's label.
#[derive(Clone, Copy, Debug)]
pub struct Overflow {
    pub span: Span,
    pub kind: OverflowKind,
    pub is_numbered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverflowKind {
    /// The margin falls inside a word or a number.
    SplitWord,
    Text,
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
    fits_card(beyond) && before.ends_with(is_blank) && beyond.ends_with(char::is_alphanumeric)
}

fn fits_card(beyond: &str) -> bool {
    beyond.chars().nth(LABEL_WIDTH).is_none()
}

pub(super) fn overflows(text: &str, file: FileId, lines: &[Line], scan: &Scan) -> Vec<Overflow> {
    let excess = |line: &Line| text[line.code.end..line.whole.end].trim_end_matches(is_blank);
    let is_prose = |line: &Line| {
        scan.remark_in(line).is_some()
            || scan.comment_entries.binary_search_by_key(&line.code.end, |entry| entry.end).is_ok()
            || excess(line).trim_start_matches(is_blank).starts_with("*>")
            || (text[..line.code.end].ends_with('*') && excess(line).starts_with('>'))
    };
    let cards = || {
        lines.iter().filter(|line| {
            line.format == Format::Fixed
                && !matches!(line.kind, LineKind::Comment | LineKind::Directive)
        })
    };
    let long_lines: Vec<_> =
        cards().filter(|line| !excess(line).is_empty() && !is_prose(line)).collect();
    let has_code = |line: &&Line| line.kind != LineKind::Blank;
    let is_placed = |line: &Line| is_placed_as_label(&text[line.code.clone()], excess(line));
    let labels = long_lines.iter().copied().filter(has_code).filter(|line| is_placed(line));
    let is_deck = labels.count() * 3 > cards().filter(has_code).count();
    let mut repeats = FxHashMap::<_, usize>::default();
    for line in long_lines.iter().filter(|_| is_deck) {
        *repeats.entry(excess(line)).or_default() += 1;
    }
    let words = Words::of(&scan.tokens);
    let overflow = |line: &Line| {
        let (code, excess) = (&text[line.code.clone()], excess(line));
        let is_word = |character: char| character.is_alphanumeric() || character == '-';
        let kind = if is_deck && fits_card(excess) {
            let is_label = repeats[excess] >= REPEATS_OF_A_LABEL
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
            OverflowKind::Text
        };
        let (start, end) = (line.code.end as u32, (line.code.end + excess.len()) as u32);
        Some(Overflow { span: Span { file, start, end }, kind, is_numbered: line.is_numbered })
    };
    long_lines.iter().copied().filter_map(overflow).collect()
}
