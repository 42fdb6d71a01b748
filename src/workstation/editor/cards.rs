//! The right margin of fixed format: a label stays in its columns, and code stays out of them.
//!
//! What lies past column 72 is either a label, which must never move into the code, or code that was
//! typed over the margin, which its author must be able to pull back. The two can look alike, so
//! they are told apart by where they came from: a label came with the file or with a paste, or is
//! set well apart from the code.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::history::Intent;
use super::{Editor, Position, Syntax, byte_of, position_after};
use crate::cobol::format::break_line;
use crate::cobol::source::{self, Format, LABEL_WIDTH, LAST_FIXED_COLUMN, LineKind, LongLines};
use crate::cobol::source::{Lexeme, Lexemes, Shape, column_after, has_label, offset_of_column};

/// A longer line is no card, and is not worth copying at each key to find that out.
const LONGEST_CARD: usize = 1024;

/// Why an edit was not made. Lines count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unfit {
    #[error("line {0} would pass column 72, and cannot be broken safely. Break it yourself first")]
    NoRoom(usize),
    #[error("lines {0} and {next} each have a label past column 72. To join them, erase one", next = .0 + 1)]
    TwoLabels(usize),
}

/// A line, parted at the margin if it has a label.
#[derive(Clone, Copy)]
pub(super) struct Card<'a> {
    pub code: &'a str,
    /// Empty if there is none.
    pub label: &'a str,
}

/// The labels that a text is known to have.
#[derive(Default)]
pub(super) struct Labels(FxHashSet<String>);

impl Labels {
    /// Takes note of what lies past column 72 in a text that comes from elsewhere.
    pub fn learn(&mut self, text: &str) {
        let is_long = |line: &str| line.len() > LAST_FIXED_COLUMN || line.contains('\t');
        if !text.lines().any(is_long) {
            return;
        }
        for line in source::lines(text, Format::Fixed, LongLines::Cut) {
            let (code, beyond) = (&text[line.code.clone()], &text[line.code.end..line.whole.end]);
            let label = beyond.trim_end();
            if label.is_empty() || line.whole.len() > LONGEST_CARD {
                continue;
            }
            let is_set_apart = code.ends_with(' ') || label.starts_with(' ');
            let runs_on = line.kind == LineKind::Comment || ends_in(code, Shape::Comment);
            if !runs_on && (is_set_apart || label.chars().count() <= LABEL_WIDTH) {
                self.0.insert(label.into());
            }
        }
    }

    pub fn card<'a>(&self, line: &'a str, syntax: Syntax) -> Card<'a> {
        let (code, label) = line.split_at(offset_of_column(line, LAST_FIXED_COLUMN + 1));
        let mark = label.trim_end();
        // A comment may run on past the margin, so there a label is known only by its shape.
        let ends_comment = || {
            let is_full = mark.chars().count() == LABEL_WIDTH && !mark.contains(' ');
            is_full && !self.0.is_empty() && (is_comment(line) || ends_in(code, Shape::Comment))
        };
        let is_label =
            self.0.contains(mark) || (code.ends_with("  ") && has_label(line)) || ends_comment();
        if syntax == Syntax::CARDS && is_label {
            Card { code, label }
        } else {
            Card { code: line, label: "" }
        }
    }
}

impl Card<'_> {
    /// As one line. Code that is too long pushes the label on.
    pub fn joined(self) -> String {
        if self.label.is_empty() {
            return self.code.into();
        }
        let code = self.code.trim_end();
        let blanks = LAST_FIXED_COLUMN.saturating_sub(width(code));
        format!("{code}{:blanks$}{}", "", self.label)
    }

    /// As lines whose code ends by column 72, the first with the label.
    pub fn broken(self) -> Option<Vec<String>> {
        let mut lines = break_line(self.code)?;
        let first = lines.first_mut()?;
        *first = Card { code: first, ..self }.joined();
        Some(lines)
    }
}

impl Editor {
    /// The column at which a row's code ends, if a label follows it.
    pub(super) fn end_of_labelled_code(&self, row: usize, syntax: Syntax) -> Option<usize> {
        let line = self.card_line(row, syntax)?;
        let card = self.labels.card(&line, syntax);
        (!card.label.is_empty()).then(|| card.code.trim_end().chars().count())
    }

    /// What a key does: puts `text` in place of `range`, and the cursor after it. A labelled line
    /// that has no room for it is broken.
    pub(super) fn edit_around_labels(
        &mut self,
        intent: Intent,
        range: Range<Position>,
        text: &str,
        syntax: Syntax,
    ) -> Result<(), Unfit> {
        let Range { start, end } = range.clone();
        let (Some(first), Some(last)) =
            (self.card_line(start.row, syntax), self.card_line(end.row, syntax))
        else {
            self.edit(intent, range, text);
            return Ok(());
        };
        let (from, to) = (byte_of(&first, start.column), byte_of(&last, end.column));
        let (upper, lower) = (self.labels.card(&first, syntax), self.labels.card(&last, syntax));
        let upper_label = upper.label.get(..from.saturating_sub(upper.code.len())).unwrap_or("");
        let lower_label = &lower.label[to.saturating_sub(lower.code.len())..];

        let starts_label = from == upper.code.len() && upper.code.ends_with("  ");
        let is_in_label = !upper_label.is_empty() || (starts_label && !text.contains('\n'));
        if !upper.label.is_empty() && is_in_label && start.row == end.row {
            self.edit(intent, range, text);
            self.labels.learn(&self.text_of(start.row..start.row + 1));
            return Ok(());
        } else if upper_label.is_empty() && lower_label.is_empty() {
            self.edit(intent, range, text);
            return Ok(());
        }

        // The blanks before a label are the label's.
        let lower_code = if lower.label.is_empty() { lower.code } else { lower.code.trim_end() };
        let after = lower_code.get(to..).unwrap_or("");
        let before = match upper_label {
            "" => format!("{}{text}", &upper.code[..from]),
            _ if text.is_empty() && after.chars().next().is_none_or(char::is_whitespace) => {
                upper.code.trim_end().into()
            }
            _ => format!("{} {text}", upper.code.trim_end()),
        };
        let code = format!("{before}{after}");
        let mut cards: Vec<Card> = code.split('\n').map(|code| Card { code, label: "" }).collect();
        // A line that is parted keeps its label with its start.
        let stays_up = start.row == end.row && !first[..from].trim().is_empty();
        let lower_row = if stays_up { 0 } else { cards.len() - 1 };
        cards[0].label = upper_label;
        if !lower_label.is_empty() {
            if !cards[lower_row].label.is_empty() {
                return Err(Unfit::TwoLabels(start.row + 1));
            }
            cards[lower_row].label = lower_label;
        }
        let cursor = position_after(Position::default(), &before);
        let (lines, cursor) = lay_out(&cards, cursor).ok_or(Unfit::NoRoom(start.row + 1))?;
        let labels = [upper_label, lower_label].map(|label| label.trim_end().to_owned());
        self.labels.0.extend(labels.into_iter().filter(|label| !label.is_empty()));
        self.edit_leaving_cursor(
            intent,
            Position::new(start.row, 0)..self.line_end(end.row),
            &lines.join("\n"),
            Position::new(start.row + cursor.row, cursor.column),
        );
        Ok(())
    }

    /// `None` for a line that can have no label.
    pub(super) fn card_line(&self, row: usize, syntax: Syntax) -> Option<String> {
        let line = self.row(row);
        (syntax == Syntax::CARDS && line.len_bytes() <= LONGEST_CARD).then(|| line.into())
    }
}

/// The lines of some cards, and where a cursor in their code comes to be.
fn lay_out(cards: &[Card], cursor: Position) -> Option<(Vec<String>, Position)> {
    let (mut lines, mut moved) = (Vec::new(), cursor);
    for (row, &card) in cards.iter().enumerate() {
        let typed = if row == cursor.row { byte_of(card.code, cursor.column) } else { 0 };
        let code = &card.code[..card.code.trim_end().len().max(typed)];
        if card.label.is_empty() || width(code) <= LAST_FIXED_COLUMN {
            moved.row = if row == cursor.row { lines.len() } else { moved.row };
            lines.push(card.joined());
            continue;
        }
        // To continue a literal would put marks among the characters that are being typed.
        let mut broken = break_line(code.trim_end()).filter(|_| !ends_in(code, Shape::Unclosed))?;
        if broken.iter().skip(1).any(|line| kind_of(line) == LineKind::Continuation) {
            return None;
        }
        if row == cursor.row {
            let place = follow(&code[..typed], &mut broken);
            moved = Position::new(lines.len() + place.row, place.column);
        }
        broken[0] = Card { code: &broken[0], ..card }.joined();
        lines.append(&mut broken);
    }
    Some((lines, moved))
}

/// The place just after `typed`, which is the start of a line that was broken into `lines`.
fn follow(typed: &str, lines: &mut Vec<String>) -> Position {
    let mut marks = typed.chars().filter(|mark| !mark.is_whitespace()).peekable();
    let mut place = Position::default();
    for (row, line) in lines.iter().enumerate() {
        for (column, mark) in line.chars().enumerate() {
            if marks.next_if_eq(&mark).is_some() {
                place = Position::new(row, column + 1);
            }
        }
    }
    if !typed.ends_with(' ') {
        return place;
    }
    // The next word must start after a blank, and within the margin.
    let line = &lines[place.row];
    if byte_of(line, place.column) < line.len() {
        place.column += 1;
    } else if width(line) < LAST_FIXED_COLUMN {
        lines[place.row].push(' ');
        place.column += 1;
    } else {
        let margins = Format::Fixed.margins();
        let mark = if is_comment(line) { "*" } else { "" };
        let start = format!("{:1$}{mark}", "", margins.comment - 1);
        place = Position::new(place.row + 1, margins.area_b - 1);
        lines.insert(place.row, format!("{start:0$}", place.column));
    }
    place
}

/// How many columns a line takes.
pub(super) fn width(line: &str) -> usize {
    column_after(line, 1) - 1
}

pub(super) fn last_lexeme(code: &str) -> Option<Lexeme> {
    Lexemes::new(code).last()
}

fn ends_in(code: &str, shape: Shape) -> bool {
    !is_comment(code) && last_lexeme(code).is_some_and(|last| last.shape == shape)
}

fn is_comment(line: &str) -> bool {
    kind_of(line) == LineKind::Comment
}

fn kind_of(line: &str) -> LineKind {
    let read = source::lines(line, Format::Fixed, LongLines::Cut);
    read.first().map_or(LineKind::Blank, |line| line.kind)
}
