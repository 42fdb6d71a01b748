//! The edits of a command, made so that the program around them keeps its meaning.
//!
//! In fixed format the columns are part of the meaning. A label stays past column 72, a line that
//! grows past that column is broken, and a literal that the next line continues still ends there.
//! The new text is worked out without changing the editor, so a command that changes several texts
//! can first learn whether every one of them can be changed.

use std::ops::Range;

use super::cards::{Card, MarginError, is_numbered, last_lexeme, read_card, width};
use super::{Editor, Syntax};
use crate::cobol::source::{self, Format, LAST_FIXED_COLUMN, LineKind, LongLines};

#[derive(Clone, Debug)]
pub struct TextEdit {
    /// Bytes of `Editor::text`.
    pub range: Range<usize>,
    pub replacement: String,
}

/// The parts of a fixed-format line that are not code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FixedMargin {
    Sequence,
    Label,
}

/// Edits that share lines, and so must be fitted to the margin together.
struct EditGroup<'a> {
    edits: &'a [TextEdit],
    first_row: usize,
    last_row: usize,
    first_line: &'a source::SourceLine,
    last_line: &'a source::SourceLine,
}

impl<'a> EditGroup<'a> {
    /// The group that `edits` start with. `None` if there are none, or it is past the last line.
    fn first_of(edits: &'a [TextEdit], lines: &'a [source::SourceLine]) -> Option<Self> {
        let row_of = |offset| lines.partition_point(|line| line.whole.end < offset);
        let first_row = row_of(edits.first()?.range.start);
        let mut last_row = first_row;
        let mut count = 0;
        while let Some(edit) = edits.get(count).filter(|edit| row_of(edit.range.start) <= last_row)
        {
            last_row = row_of(edit.range.end);
            count += 1;
        }
        Some(Self {
            edits: &edits[..count],
            first_row,
            last_row,
            first_line: lines.get(first_row)?,
            last_line: lines.get(last_row)?,
        })
    }
}

impl Editor {
    /// The text as some edits would leave it. They are in order; one that overlaps the one before
    /// it, or is no part of the text, is an error of the caller's and is not made.
    pub fn text_with_edits(
        &self,
        edits: &[TextEdit],
        syntax: Syntax,
    ) -> Result<String, MarginError> {
        let text = self.text();
        let Syntax::Cobol(Format::Fixed, long_lines) = syntax else {
            return Ok(edited(&text, 0..text.len(), edits));
        };
        let lines = source::lines(&text, Format::Fixed, long_lines);
        let mut new = String::with_capacity(text.len());
        let mut copied = 0;
        let mut rest = edits;
        while let Some(group) = EditGroup::first_of(rest, &lines) {
            new += &text[copied..group.first_line.whole.start];
            new += &self.edited_lines(&text, &group, long_lines)?;
            copied = group.last_line.whole.end;
            rest = &rest[group.edits.len()..];
        }
        Ok(new + &edited(&text, copied..text.len(), rest))
    }

    /// What takes the place of a group's lines, in a text that starts in fixed format.
    fn edited_lines(
        &self,
        text: &str,
        group: &EditGroup,
        long_lines: LongLines,
    ) -> Result<String, MarginError> {
        let &EditGroup { edits, first_row, last_row, first_line, last_line } = group;
        let whole = first_line.whole.start..last_line.whole.end;
        // A directive may have changed the format.
        let is_fixed = last_line.format == Format::Fixed;
        let syntax = Syntax::Cobol(Format::Fixed, long_lines);
        let card = self.labels.split(&text[last_line.whole.clone()], syntax);
        let margin = last_line.whole.start + card.code.len();
        let (code_edits, label_edits) =
            edits.split_at(edits.partition_point(|edit| edit.range.end <= margin));
        let across_margin = label_edits.first().filter(|edit| edit.range.start < margin);
        if is_fixed && across_margin.is_some_and(|edit| parts_label(text, edit, whole.end)) {
            return Err(MarginError::PartedLabel(last_row + 1));
        }
        let is_long_already =
            long_lines == LongLines::Whole && width(card.code) > LAST_FIXED_COLUMN;
        let new = if !is_fixed || across_margin.is_some() || is_long_already {
            edited(text, whole, edits)
        } else {
            let new_card = Card {
                code: &edited(text, whole.start..margin, code_edits),
                label: &edited(text, margin..whole.end, label_edits),
            };
            let fitted = match self.continued_literal(last_row) {
                Some(_) => fit_literal(card.code, new_card),
                None => fit(card.code, new_card),
            };
            fitted.ok_or(MarginError::NoRoom(first_row + 1))?.join("\n")
        };
        let was_numbered =
            first_line.format == Format::Fixed && is_numbered(&text[first_line.whole.clone()]);
        if was_numbered && starts_in_margin(&new) {
            return Err(MarginError::SpoiltNumber(first_row + 1));
        }
        Ok(new)
    }

    /// The edit that puts `new` in a place. In a sequence number it takes as many columns as the
    /// old text did, so that the indicator stays in its own.
    pub fn replacement(
        &self,
        range: Range<usize>,
        new: &str,
        syntax: Syntax,
    ) -> Result<TextEdit, MarginError> {
        if range.is_empty() || self.margin_at(range.clone(), syntax) != Some(FixedMargin::Sequence)
        {
            return Ok(TextEdit { range, replacement: new.into() });
        }
        let columns = self.text.byte_slice(range.clone()).len_chars();
        match new.chars().count() <= columns {
            true => Ok(TextEdit { range, replacement: format!("{new:columns$}") }),
            false => Err(MarginError::LongNumber(self.position_of(range.start).row + 1)),
        }
    }

    /// The margin that a place in the text reaches into, if it is not all code.
    pub fn margin_at(&self, range: Range<usize>, syntax: Syntax) -> Option<FixedMargin> {
        let row = self.position_of(range.start).row;
        let line = self.fixed_line(row, syntax)?;
        let start = self.text.line_to_byte(row);
        let indicator = source::offset_of_column(&line, Format::Fixed.margins().comment);
        if is_numbered(&line) && range.start - start < indicator {
            return Some(FixedMargin::Sequence);
        }
        (range.end - start > self.labels.split(&line, syntax).code.len())
            .then_some(FixedMargin::Label)
    }

    /// Whether some bytes start in a sequence number and run on past it.
    pub fn leaves_sequence_area(&self, range: &Range<usize>, syntax: Syntax) -> bool {
        self.margin_at(range.clone(), syntax) == Some(FixedMargin::Sequence)
            && self.position_of(range.end).column >= Format::Fixed.margins().comment
    }
}

/// Whether what is in a line's first columns is read as code.
fn starts_in_margin(line: &str) -> bool {
    read_card(line).is_some_and(|read| read.kind == LineKind::Code && read.column == 1)
}

/// Whether an edit that reaches from the code into a label would move the rest of that label.
fn parts_label(text: &str, TextEdit { range, replacement }: &TextEdit, line_end: usize) -> bool {
    text.get(range.end..line_end).is_some_and(|rest| !rest.trim().is_empty())
        && text.get(range.clone()).is_some_and(|old| width(old) != width(replacement))
}

/// A part of a text, with the edits that lie in it.
fn edited(text: &str, part: Range<usize>, edits: &[TextEdit]) -> String {
    let mut new = String::with_capacity(part.len());
    let mut copied = part.start;
    for TextEdit { range, replacement } in edits {
        if let Some(kept) = text.get(copied..range.start)
            && range.end <= part.end
            && text.get(range.clone()).is_some()
        {
            new.extend([kept, replacement]);
            copied = range.end;
        }
    }
    new + &text[copied..part.end]
}

/// The lines for the new code of a card, which may be several lines already. A line that was
/// past column 72 before the edit is broken only if it has grown.
fn fit(old: &str, new: Card) -> Option<Vec<String>> {
    let mut lines = Vec::new();
    for code in new.code.split('\n') {
        let card = Card { code, label: if lines.is_empty() { new.label } else { "" } };
        if width(code.trim_end()) > width(old.trim_end()).max(LAST_FIXED_COLUMN) {
            lines.extend(Card { code: code.trim_end(), ..card }.broken()?);
        } else {
            lines.push(card.joined());
        }
    }
    Some(lines)
}

/// The same where the code ends in a continued literal, which takes in every blank up to the
/// margin. The literal is slid left or right so that it still ends in column 72, or else the line
/// is broken.
fn fit_literal(old: &str, new: Card) -> Option<Vec<String>> {
    let (above, last) = match new.code.rsplit_once('\n') {
        Some((above, last)) => (Some(above), last),
        None => (None, new.code),
    };
    let padding = LAST_FIXED_COLUMN.saturating_sub(width(old));
    let mut code = format!("{last}{:padding$}", "");
    let start = last_lexeme(&code)?.range.start;
    // The literal may move left as far as one blank after the code before it, but not into area A.
    let leftmost = (code[..start].trim_end().len() + 1).max(Format::Fixed.margins().area_b - 1);
    match width(&code).checked_sub(LAST_FIXED_COLUMN) {
        None => code.insert_str(start, &" ".repeat(LAST_FIXED_COLUMN - width(&code))),
        Some(excess) if start >= leftmost + excess && !code.contains('\t') => {
            code.replace_range(start - excess..start, "");
        }
        Some(_) => {}
    }
    let mut lines = above.map_or(Some(Vec::new()), |code| fit(old, Card::bare(code)))?;
    lines.extend(Card { code: &code, ..new }.broken()?);
    // The blanks that were only implied are left out again.
    if let Some(line) = lines.last_mut().filter(|_| padding > 0) {
        line.truncate(line.trim_end().len());
    }
    Some(lines)
}
