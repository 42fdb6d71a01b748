//! The indent of a line that the editor places as it is typed.
//!
//! It is worked out afresh at each key from what has been typed so far. So the line moves as soon as
//! it is clear what it is, and moves back if that is erased.
//!
//! Blanks that are typed after the editor's own are in doubt. One who copies a program counts them
//! from column 1, and one who wants a line further in counts them from the cursor. They are taken
//! to count from column 1 if that puts the line where it belongs, or if those of the last line did.

use super::cards::width;
use super::history::EditKind;
use super::{Editor, Syntax, TextPosition};
use crate::cobol::assist::{LineContext, LineRole, LineState, Placement};
use crate::cobol::source::{
    self, Format, INDICATOR_COLUMN, LAST_FIXED_COLUMN, LexemeShape, Lexemes, LineKind,
};

/// How many lines above are read to place a line.
pub(super) const LINES_READ: usize = 1000;
const SEQUENCE_WIDTH: usize = INDICATOR_COLUMN - 1;
/// Six digits are a sequence number if they are no more than this above the one before.
const WIDEST_NUMBERING_STEP: u32 = 1000;

pub(super) struct AutoIndent {
    /// That of the text when typing began.
    pub format: Format,
    context: LineContext,
    /// The width of the sequence number that the line already had, or 0.
    margin: usize,
    /// The column at which typing began.
    start: usize,
    /// How many blanks were typed before anything else.
    blanks: usize,
    /// Where the text now starts, once there is any.
    placed: Option<usize>,
    /// The sequence number of the line above.
    last_number: Option<u32>,
    /// The blanks of the last line that was typed counted from column 1.
    counts_from_margin: bool,
}

impl Editor {
    /// For the cursor's row, if `before` is no more than blanks and a sequence number.
    pub(super) fn auto_indent(&self, before: &str, syntax: Syntax) -> Option<AutoIndent> {
        let format = syntax.format()?;
        let has_number = format == Format::Fixed && sequence_number(before).is_some();
        let margin = if has_number { SEQUENCE_WIDTH } else { 0 };
        if before[margin..].contains(|character| character != ' ') {
            return None;
        }
        let row = self.cursor.row;
        let mut above = (row.saturating_sub(LINES_READ)..row).rev().filter(|&it| self.is_short(it));
        Some(AutoIndent {
            format,
            context: self.context_of(row, syntax)?,
            margin,
            start: before.len(),
            blanks: 0,
            placed: None,
            last_number: (format == Format::Fixed)
                .then(|| above.find_map(|row| sequence_number(&self.line(row))))
                .flatten(),
            counts_from_margin: self.counts_blanks_from_margin,
        })
    }

    /// The move is undone together with the key that caused it.
    pub(super) fn move_typed_line(&mut self, auto_indent: &mut AutoIndent, syntax: Syntax) {
        let row = self.cursor.row;
        let line = self.line(row).into_owned();
        let Some(from) = auto_indent.placed else { return };
        let to = auto_indent.indent_for(&line[from..], LineState::BeingTyped);
        if to != from && self.cursor == self.line_end(row) && !self.has_fixed_columns(row, syntax) {
            let margin = auto_indent.margin;
            let blanks = TextPosition::new(row, margin)..TextPosition::new(row, from);
            let cursor = TextPosition::new(row, self.cursor.column - from + to);
            self.edit_with_cursor(EditKind::Indent, blanks, &" ".repeat(to - margin), cursor);
            auto_indent.placed = Some(to);
        }
    }

    /// The line as Enter leaves it. `head` is what it holds before the cursor.
    pub(super) fn finish_auto_indent(&mut self, auto_indent: &AutoIndent, head: &str) -> String {
        let (number, text) = head.split_at(auto_indent.margin);
        let text = text.trim();
        let indent = auto_indent.indent_for(text, LineState::Finished);
        if indent > 0 && !text.starts_with('*') {
            self.counts_blanks_from_margin = auto_indent.blanks == indent;
        }
        format!("{number:indent$}{text}")
    }
}

impl AutoIndent {
    /// How many blanks were typed first, unless they follow a sequence number.
    pub fn typed_blanks(&self) -> Option<usize> {
        (self.margin == 0).then_some(self.blanks)
    }

    /// Takes note of the line after a key. `None` if the user has changed its indent.
    pub fn following(mut self, line: &str) -> Option<Self> {
        let rest = line.get(self.margin..)?;
        let text = rest.trim_start_matches(' ');
        let indent = line.len() - text.len();
        let has_number = line.bytes().take(self.margin).all(|byte| byte.is_ascii_digit());
        match self.placed {
            _ if !has_number || text.starts_with(char::is_whitespace) => return None,
            Some(placed) if placed != indent => return None,
            // All that was typed has been erased, so typing begins again from here.
            Some(_) if text.is_empty() => {
                self.start = indent;
                self.blanks = 0;
            }
            Some(_) => {}
            None => self.blanks = indent.checked_sub(self.start)?,
        }
        self.placed = (!text.is_empty()).then_some(indent);
        Some(self)
    }

    fn indent_for(&self, text: &str, state: LineState) -> usize {
        let format = self.context.format();
        let area_a = format.margins().area_a - 1;
        let area_b = format.margins().area_b - 1;
        let Placement { indent, role } = self.context.place(text, state);
        let blanks = self.blanks;
        let is_counted_from_margin = match role {
            _ if blanks == indent || (self.counts_from_margin && blanks >= area_a) => true,
            _ if has_indicator(&format!("{:blanks$}{text}", ""), format) => true,
            LineRole::Header => format != Format::Free && (area_a..area_b).contains(&blanks),
            LineRole::Start => format != Format::Free && blanks >= area_b,
            LineRole::Continuation | LineRole::Unknown | LineRole::Indicator => false,
        };
        let is_in_view = self.start == self.margin;
        let chosen = match blanks {
            0 if format == Format::Fixed && self.margin == 0 && self.is_numbered(text, role) => 0,
            // An indicator that is typed in its own column stays there.
            0 if is_in_view && role != LineRole::Indicator && self.is_indicator(text) => self.start,
            0 => self.within_right_margin(indent, text, state),
            _ if is_in_view || self.margin > 0 => self.start + blanks,
            // Some type the blanks up to area A before every line.
            _ if blanks == area_a => indent,
            _ if is_counted_from_margin => blanks,
            _ => self.start + blanks,
        };
        chosen.max(self.margin)
    }

    /// Whether the text starts with a mark that means something where typing began.
    fn is_indicator(&self, text: &str) -> bool {
        has_indicator(&format!("{:1$}{text}", "", self.start), self.context.format())
    }

    /// Whether the text starts with a sequence number, and not with an operand of six digits.
    fn is_numbered(&self, text: &str, role: LineRole) -> bool {
        let Some(number) = sequence_number(text) else { return false };
        let rest = &text[SEQUENCE_WIDTH..];
        let is_set_apart = matches!(rest, "" | "-")
            || [" ", "*", "/", "- ", "D "].iter().any(|it| rest.starts_with(it));
        let is_next = |last| (last + 1..=last + WIDEST_NUMBERING_STEP).contains(&number);
        let is_first = role != LineRole::Continuation && is_next(0);
        is_set_apart && (self.start == 0 || self.last_number.map_or(is_first, is_next))
    }

    /// The editor's own indent must not be what pushes code past column 72. A literal that is to be
    /// continued reaches the margin on purpose.
    fn within_right_margin(&self, indent: usize, text: &str, state: LineState) -> usize {
        let format = self.context.format();
        let last = Lexemes::new(text).filter(|it| it.shape != LexemeShape::Comment).last();
        let room = last
            .filter(|last| last.shape != LexemeShape::Unclosed)
            .filter(|_| format == Format::Fixed && state == LineState::Finished)
            .and_then(|last| LAST_FIXED_COLUMN.checked_sub(width(&text[..last.range.end])));
        room.filter(|&room| room >= format.margins().area_b - 1).map_or(indent, |it| it.min(indent))
    }
}

/// Whether a line is a comment, a continuation or a debugging line by the mark in its margin.
fn has_indicator(line: &str, format: Format) -> bool {
    let mark_column = line.len() - line.trim_start().len() + 1;
    let kind = source::lines(line, format, source::LongLines::Whole).first().map(|it| it.kind);
    format != Format::Free
        && mark_column == format.margins().comment
        && matches!(kind, Some(LineKind::Comment | LineKind::Continuation | LineKind::Debugging))
}

fn sequence_number(line: &str) -> Option<u32> {
    let digits = line.get(..SEQUENCE_WIDTH)?;
    digits.parse().ok().filter(|_| digits.bytes().all(|byte| byte.is_ascii_digit()))
}
