//! The edit that a key or a paste makes in fixed format, where columns are part of the meaning.
//!
//! The lines that it touches are parted into code and labels, the code is edited, and the labels
//! are put back. A continued literal keeps ending at column 72. Unlike a command, a key must also
//! leave the cursor where typing goes on, and so breaks a line only where it can follow the cursor.

use std::ops::Range;

use super::cards::{Card, MarginError, ends_in, is_comment, kind_of, width};
use super::history::EditKind;
use super::position::byte_of_column;
use super::{Editor, Syntax, TextPosition};
use crate::cobol::format::break_line;
use crate::cobol::source::{Format, LAST_FIXED_COLUMN, LexemeShape, LineKind};

/// The lines that take the place of those edited, before they are fitted to the margin.
struct Draft<'a> {
    /// The code of each line.
    codes: Vec<String>,
    /// The label of each line, or "".
    labels: Vec<&'a str>,
    /// Its row counts from the first of these lines.
    cursor: TextPosition,
}

/// A draft with its labels joined on.
struct FittedLines {
    lines: Vec<String>,
    cursor: TextPosition,
}

impl Editor {
    /// Puts `text` in place of `range`, and the cursor after it.
    pub(super) fn edit_around_labels(
        &mut self,
        kind: EditKind,
        range: Range<TextPosition>,
        text: &str,
        syntax: Syntax,
    ) -> Result<(), MarginError> {
        let lines: Vec<Card> = text.split('\n').map(Card::bare).collect();
        self.insert_cards(kind, range, &lines, syntax)
    }

    /// The same for lines that may bring labels of their own. There is at least one.
    pub(super) fn insert_cards(
        &mut self,
        kind: EditKind,
        Range { start, end }: Range<TextPosition>,
        new: &[Card],
        syntax: Syntax,
    ) -> Result<(), MarginError> {
        let edit_plainly = |editor: &mut Self| {
            let lines: Vec<String> = new.iter().map(|it| [it.code, it.label].concat()).collect();
            editor.edit(kind, start..end, &lines.join("\n"));
            Ok(())
        };
        let (Some(first), Some(last)) =
            (self.card_line(start.row, syntax), self.card_line(end.row, syntax))
        else {
            return edit_plainly(self);
        };
        // The edit starts at byte `from` of the `first` line, and ends at byte `to` of the `last`.
        let from = byte_of_column(&first, start.column);
        let to = byte_of_column(&last, end.column);
        let upper = self.labels.split(&first, syntax);
        let lower = self.labels.split(&last, syntax);
        // What is left of their labels, outside the range.
        let upper_label = upper.label.get(..from.saturating_sub(upper.code.len())).unwrap_or("");
        let lower_label = &lower.label[to.saturating_sub(lower.code.len())..];
        let literal = self.continued_literal(end.row).filter(|_| !last.contains('\t'));
        let is_in_one_line = start.row == end.row && new.len() == 1;

        // An edit within a label changes only the label, which is then learnt anew.
        let starts_label =
            from == upper.code.len() && upper.code.ends_with("  ") && literal.is_none();
        let is_in_label = !upper_label.is_empty() || (starts_label && new.len() == 1);
        if !upper.label.is_empty() && is_in_label && start.row == end.row {
            edit_plainly(self)?;
            self.labels.learn(&self.text_of(start.row..start.row + 1));
            return Ok(());
        }
        // With no label and no continued literal, no column matters.
        let labels = || new.iter().map(|card| card.label).chain([upper_label, lower_label]);
        if literal.is_none() && labels().all(str::is_empty) {
            return edit_plainly(self);
        }

        let no_room = MarginError::NoRoom(start.row + 1);
        // The blanks before a label only pad the code to the margin, and are put back later.
        let code = if lower.label.is_empty() { lower.code } else { lower.code.trim_end() };
        let rest = code.get(to..).unwrap_or("");
        // Typing at the end of a continued literal uses up its blanks, and moves nothing.
        let fills_padding = rest.trim().is_empty() && width(code.trim_end()) < LAST_FIXED_COLUMN;
        let mut draft = match literal {
            Some(at) if at < from && is_in_one_line && !fills_padding => {
                Draft::within_literal(lower.code, at, from..to, new[0].code).ok_or(no_room)?
            }
            _ if upper_label.is_empty() => Draft::of(&upper.code[..from], new, rest),
            // The edit starts past the margin, so what follows joins the end of the code: with a
            // blank between, unless it brings its own.
            _ if new[0].code.is_empty() && rest.chars().next().is_none_or(char::is_whitespace) => {
                Draft::of(upper.code.trim_end(), new, rest)
            }
            _ => Draft::of(&format!("{} ", upper.code.trim_end()), new, rest),
        };
        // A line that is parted keeps its label with its start, unless another is pasted there.
        let has_start = start.row == end.row && !first[..from].trim().is_empty();
        let stays_up = has_start && new[0].label.is_empty();
        let lower_row = if stays_up { 0 } else { draft.codes.len() - 1 };
        for (row, label) in [(0, upper_label), (lower_row, lower_label)] {
            match draft.labels[row] {
                "" => draft.labels[row] = label,
                _ if label.is_empty() => {}
                _ => return Err(MarginError::TwoLabels(start.row + row + 1)),
            }
        }
        if let Some(at) = literal.filter(|&at| to <= at) {
            draft.restore_literal_column(&code[at..], width(&code[..at]));
        }
        let FittedLines { lines, cursor } = draft.fit().ok_or(no_room)?;
        labels().for_each(|label| self.labels.insert(label));
        self.edit_with_cursor(
            kind,
            TextPosition::new(start.row, 0)..self.line_end(end.row),
            &lines.join("\n"),
            TextPosition::new(start.row + cursor.row, cursor.column),
        );
        Ok(())
    }
}

impl<'a> Draft<'a> {
    /// Some new lines, with code before the first and after the last.
    fn of(before: &str, new: &[Card<'a>], after: &str) -> Self {
        let code = |card: &Card| {
            if card.label.is_empty() { card.code } else { card.code.trim_end() }.to_owned()
        };
        let mut codes: Vec<String> = new.iter().map(code).collect();
        let row = codes.len() - 1;
        codes[0].insert_str(0, before);
        let cursor = TextPosition::new(row, codes[row].chars().count());
        codes[row] += after;
        Self { codes, labels: new.iter().map(|card| card.label).collect(), cursor }
    }

    /// Puts `text` in place of some bytes of a continued literal that starts at `at`. The literal
    /// starts further left or right, or else is parted beside the new text.
    fn within_literal(code: &str, at: usize, edited: Range<usize>, text: &str) -> Option<Self> {
        /// The start of a continuation line, up to its indicator.
        const CONTINUATION: &str = "      -";
        let padding = " ".repeat(LAST_FIXED_COLUMN.checked_sub(width(code))?);
        let head = &code[at..edited.start];
        let rest = [code.get(edited.end..)?, &padding].concat();
        let quote = head.chars().find(|mark| matches!(mark, '"' | '\''))?;
        // A line on which `literal` follows `before` and ends in column 72, if there is room.
        let to_margin = |before: &str, literal: String| {
            let leftmost = (width(before) + 1).max(Format::Fixed.margins().area_b - 1);
            let column = LAST_FIXED_COLUMN.checked_sub(literal.chars().count())?;
            (column >= leftmost.min(width(&code[..at])))
                .then(|| format!("{before:column$}{literal}"))
        };
        let before = code[..at].trim_end();
        let parted = |upper: String, lower: String| {
            // A line that ended in a quote would close the literal.
            let upper = Some(upper).filter(|upper| !upper.ends_with(quote))?;
            Some(vec![
                to_margin(before, upper)?,
                to_margin(CONTINUATION, format!("{quote}{lower}"))?,
            ])
        };
        let draft =
            |codes: Vec<String>, cursor| Self { labels: vec![""; codes.len()], codes, cursor };
        let before_rest = |row| TextPosition::new(row, LAST_FIXED_COLUMN - rest.chars().count());
        if let Some(code) = to_margin(before, [head, text, &rest].concat()) {
            return Some(draft(vec![code], before_rest(0)));
        }
        if let Some(codes) = parted(head.into(), [text, &rest].concat()) {
            return Some(draft(codes, before_rest(1)));
        }
        let codes = parted([head, text].concat(), rest.clone())?;
        Some(draft(codes, TextPosition::new(0, LAST_FIXED_COLUMN)))
    }

    /// Puts the literal that ends the last line back in its column, on a new line if need be.
    fn restore_literal_column(&mut self, literal: &str, column: usize) {
        let row = self.codes.len() - 1;
        let code = &mut self.codes[row];
        code.truncate(code.len() - literal.len());
        if width(code.trim_end()) < column {
            *code = format!("{:column$}{literal}", code.trim_end());
            self.cursor.column = self.cursor.column.min(column);
        } else {
            self.codes.push(format!("{:column$}{literal}", ""));
            self.labels.push("");
        }
    }

    /// Joins the labels on. A labelled line that has no room is broken; `None` if it cannot be.
    fn fit(&self) -> Option<FittedLines> {
        let cursor = self.cursor;
        let mut lines = Vec::new();
        let mut moved = cursor;
        for (row, (code, label)) in self.codes.iter().zip(&self.labels).enumerate() {
            let card = Card { code, label };
            let typed =
                if row == cursor.row { byte_of_column(card.code, cursor.column) } else { 0 };
            let code = &card.code[..card.code.trim_end().len().max(typed)];
            if card.label.is_empty() || width(code) <= LAST_FIXED_COLUMN {
                moved.row = if row == cursor.row { lines.len() } else { moved.row };
                lines.push(card.joined());
                continue;
            }
            // To continue a literal would put quotes among the characters that are being typed.
            let mut broken =
                break_line(code.trim_end()).filter(|_| !ends_in(code, LexemeShape::Unclosed))?;
            if broken.iter().skip(1).any(|line| kind_of(line) == LineKind::Continuation) {
                return None;
            }
            if row == cursor.row {
                let place = cursor_after(&code[..typed], &mut broken);
                moved = TextPosition::new(lines.len() + place.row, place.column);
            }
            broken[0] = Card { code: &broken[0], ..card }.joined();
            lines.append(&mut broken);
        }
        Some(FittedLines { lines, cursor: moved })
    }
}

/// The place just after `typed`, which is the start of a line that was broken into `lines`.
/// It is found by matching the characters that are not blanks, since breaking changes the blanks.
/// If `typed` ends in a blank and the line is full, a new line is added.
fn cursor_after(typed: &str, lines: &mut Vec<String>) -> TextPosition {
    let mut characters = typed.chars().filter(|mark| !mark.is_whitespace()).peekable();
    let mut place = TextPosition::default();
    for (row, line) in lines.iter().enumerate() {
        for (column, mark) in line.chars().enumerate() {
            if characters.next_if_eq(&mark).is_some() {
                place = TextPosition::new(row, column + 1);
            }
        }
    }
    if !typed.ends_with(' ') {
        return place;
    }
    // The next word must start after a blank, and within the margin.
    let line = &lines[place.row];
    if byte_of_column(line, place.column) < line.len() {
        place.column += 1;
    } else if width(line) < LAST_FIXED_COLUMN {
        lines[place.row].push(' ');
        place.column += 1;
    } else {
        let margins = Format::Fixed.margins();
        let mark = if is_comment(line) { "*" } else { "" };
        let start = format!("{:1$}{mark}", "", margins.comment - 1);
        place = TextPosition::new(place.row + 1, margins.area_b - 1);
        lines.insert(place.row, format!("{start:0$}", place.column));
    }
    place
}
