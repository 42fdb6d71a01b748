//! The edits of a command, made so that the program around them keeps its meaning.
//!
//! In fixed format the columns are part of the meaning. A label stays past column 72, a line that
//! grows past that column is broken, and a literal that the next line continues still ends there.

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Margin {
    Sequence,
    Label,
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
        let row_of = |offset| lines.partition_point(|line| line.whole.end < offset);
        let (mut new, mut copied, mut rest) = (String::with_capacity(text.len()), 0, edits);
        while let Some(first) = rest.first() {
            // The edits that share lines, and those lines.
            let (top, mut bottom, mut count) = (row_of(first.range.start), 0, 0);
            while let Some(edit) = rest.get(count)
                && (count == 0 || row_of(edit.range.start) <= bottom)
            {
                (bottom, count) = (row_of(edit.range.end), count + 1);
            }
            let (Some(upper), Some(lower)) = (lines.get(top), lines.get(bottom)) else { break };
            let (own, later) = rest.split_at(count);
            let card = self.labels.card(&text[lower.whole.clone()], syntax);
            let margin = lower.whole.start + card.code.len();
            let (of_code, of_label) =
                own.split_at(own.partition_point(|edit| edit.range.end <= margin));
            new += &text[copied..upper.whole.start];
            let written = new.len();
            let across = of_label.first().filter(|edit| edit.range.start < margin);
            if lower.format == Format::Fixed
                && across.is_some_and(|edit| parts_label(&text, edit, lower.whole.end))
            {
                return Err(MarginError::PartedLabel(bottom + 1));
            }
            if lower.format != Format::Fixed
                || across.is_some()
                || (long_lines == LongLines::Whole && width(card.code) > LAST_FIXED_COLUMN)
            {
                new += &edited(&text, upper.whole.start..lower.whole.end, own);
            } else {
                let revised = Card {
                    code: &edited(&text, upper.whole.start..margin, of_code),
                    label: &edited(&text, margin..lower.whole.end, of_label),
                };
                let fitted = match self.continued_literal(bottom) {
                    Some(_) => fit_literal(card.code, revised),
                    None => fit(card.code, revised),
                };
                new += &fitted.ok_or(MarginError::NoRoom(top + 1))?.join("\n");
            }
            if upper.format == Format::Fixed
                && is_numbered(&text[upper.whole.clone()])
                && starts_in_margin(&new[written..])
            {
                return Err(MarginError::SpoiltNumber(top + 1));
            }
            (copied, rest) = (lower.whole.end, later);
        }
        Ok(new + &edited(&text, copied..text.len(), rest))
    }

    /// The edit that puts `new` in a place. In a sequence number it takes as many columns as the
    /// old text did, so that the indicator stays in its own.
    pub fn replacement(
        &self,
        range: Range<usize>,
        new: &str,
        syntax: Syntax,
    ) -> Result<TextEdit, MarginError> {
        if range.is_empty() || self.margin_at(range.clone(), syntax) != Some(Margin::Sequence) {
            return Ok(TextEdit { range, replacement: new.into() });
        }
        let columns = self.text.byte_slice(range.clone()).len_chars();
        match new.chars().count() <= columns {
            true => Ok(TextEdit { range, replacement: format!("{new:columns$}") }),
            false => Err(MarginError::LongNumber(self.position_of(range.start).row + 1)),
        }
    }

    /// The margin that a place in the text reaches into, if it is not all code.
    pub fn margin_at(&self, range: Range<usize>, syntax: Syntax) -> Option<Margin> {
        let row = self.position_of(range.start).row;
        let (line, start) = (self.fixed_line(row, syntax)?, self.text.line_to_byte(row));
        let indicator = source::offset_of_column(&line, Format::Fixed.margins().comment);
        if is_numbered(&line) && range.start - start < indicator {
            return Some(Margin::Sequence);
        }
        (range.end - start > self.labels.card(&line, syntax).code.len()).then_some(Margin::Label)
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
    let (mut new, mut copied) = (String::with_capacity(part.len()), part.start);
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

/// The lines for the new code of a card, which may be several lines already.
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

/// The same where the code ends in a continued literal, which takes in every blank up to the margin.
fn fit_literal(old: &str, new: Card) -> Option<Vec<String>> {
    let (above, last) =
        new.code.rsplit_once('\n').map_or((None, new.code), |it| (Some(it.0), it.1));
    let padding = LAST_FIXED_COLUMN.saturating_sub(width(old));
    let mut code = format!("{last}{:padding$}", "");
    let start = last_lexeme(&code)?.range.start;
    let leftmost = code[..start].trim_end().len().max(Format::Fixed.margins().area_b - 2) + 1;
    match width(&code).checked_sub(LAST_FIXED_COLUMN) {
        None => code.insert_str(start, &" ".repeat(LAST_FIXED_COLUMN - width(&code))),
        Some(excess) if start >= leftmost + excess && !code.contains('\t') => {
            code.replace_range(start - excess..start, "");
        }
        Some(_) => {}
    }
    let mut lines = above.map_or(Some(Vec::new()), |code| fit(old, Card::bare(code)))?;
    lines.extend(Card { code: &code, ..new }.broken()?);
    if let Some(line) = lines.last_mut().filter(|_| padding > 0) {
        line.truncate(line.trim_end().len());
    }
    Some(lines)
}
