//! Writes rows in one of the formats, breaking what would pass its right margin.

use super::rows::{Code, Content, Row, STEP};
use crate::cobol::source::{Format, Lexemes, Shape, Spacing, directive_format};

/// In fixed format, nesting stops showing beyond this depth, to leave room for the code.
const DEEPEST_FIXED: usize = 9;

pub fn print(rows: &[Row], format: Format) -> String {
    let mut text = String::new();
    for row in rows {
        let keeps_margins = format == row.original.1;
        for (number, mut line) in lines(row, format).into_iter().enumerate() {
            if keeps_margins && number == 0 && line != row.original.0.trim_end() {
                line = with_margins(line, row);
            }
            text.extend([line.trim_end(), "\n"]);
        }
    }
    text
}

/// Puts back a line's sequence number and the label after column 72.
fn with_margins(line: String, row: &Row) -> String {
    let line = match line.get(row.sequence.len()..) {
        Some(rest) => [row.sequence, rest].concat(),
        None => row.sequence.into(),
    };
    let has_room =
        line.chars().count() <= 72 && !matches!(row.content, Content::CommentEntry { .. });
    if has_room && !row.label.is_empty() { format!("{line:<72}{}", row.label) } else { line }
}

fn lines(row: &Row, format: Format) -> Vec<String> {
    let margins = format.margins();
    let at = |column: usize, text: &str| " ".repeat(column - 1) + text;
    match &row.content {
        Content::Blank => vec![String::new()],
        Content::Comment(_) | Content::Directive(_)
            if format == row.original.1 && !is_format_directive(row) =>
        {
            vec![row.original.0.trim_end().into()]
        }
        Content::Comment(text) => vec![at(margins.comment, format.comment_mark()) + text],
        Content::Directive(_) if is_format_directive(row) && format == Format::Waterloo => {
            Vec::new()
        }
        // Until this line is read the format is not known, and column 8 suits every one.
        Content::Directive(_) if is_format_directive(row) => {
            vec![at(8, &format!(">>SOURCE FORMAT IS {}", format.name().to_ascii_uppercase()))]
        }
        Content::Directive(text) => {
            vec![at(if text.starts_with('$') { margins.comment } else { margins.area_a }, text)]
        }
        Content::CommentEntry { depth, text } => vec![at(margins.area_a + depth * STEP, text)],
        Content::Code(code) => match margins.right {
            Some(right) => Cards::new(code, right).lines,
            None => {
                let mark = [(Format::Free, ">>D "), (Format::Waterloo, "D ")]
                    .into_iter()
                    .find(|&(own, _)| own == format && code.is_debugging);
                let width = margins.area_a - 1 + code.depth * STEP;
                vec![format!("{:<width$}{}", mark.map_or("", |(_, mark)| mark), code.text)]
            }
        },
    }
}

fn is_format_directive(row: &Row) -> bool {
    matches!(row.content, Content::Directive(text) if directive_format(text).is_some())
}

/// One row of code as lines in fixed format.
struct Cards {
    lines: Vec<String>,
    indicator: char,
    /// The last column.
    right: usize,
}

impl Cards {
    fn new(code: &Code, right: usize) -> Self {
        let mut cards =
            Self { lines: Vec::new(), indicator: if code.is_debugging { 'D' } else { ' ' }, right };
        let depth = code.depth.min(DEEPEST_FIXED);
        for (gap, piece) in pieces(&code.text) {
            let has_room = |line: &&mut String| {
                width(line) + width(gap) + width(piece) <= right || piece.starts_with("*>")
            };
            match cards.lines.last_mut().filter(has_room) {
                Some(line) => line.extend([gap, piece]),
                None => cards.start_line(depth + usize::from(!cards.lines.is_empty()), piece),
            }
        }
        cards
    }

    fn margin(&self, depth: usize) -> String {
        format!("      {}{}", self.indicator, " ".repeat(depth * STEP))
    }

    /// As deep as asked, or else as deep as fits, or else continued.
    fn start_line(&mut self, depth: usize, piece: &str) {
        let mut choices = (depth.min(1)..=depth).rev().map(|depth| self.margin(depth) + piece);
        match choices.find(|line| width(line) <= self.right) {
            Some(line) => self.lines.push(line),
            None => self.continue_literal(piece),
        }
    }

    fn continue_literal(&mut self, piece: &str) {
        let quote = piece.chars().find(|c| matches!(c, '"' | '\''));
        let (mut start, mut rest) = (self.margin(1), piece.chars().collect::<Vec<_>>());
        let mut opening = String::new();
        while width(&start) + opening.len() + rest.len() > self.right {
            // The line must end within the literal, and not on a quote, so it may start further right.
            let closing = rest.iter().rposition(|&c| Some(c) == quote).unwrap_or(rest.len());
            let room = self.right - width(&start) - opening.len();
            let taken = (1..=room.min(closing))
                .rev()
                .find(|&count| Some(rest[count - 1]) != quote)
                .unwrap_or(room);
            let text: String = rest.drain(..taken).collect();
            self.lines.push(format!("{start}{}{opening}{text}", " ".repeat(room - taken)));
            (start, opening) =
                (format!("      -{}", " ".repeat(STEP)), quote.into_iter().collect());
        }
        self.lines.push(start + &opening + &String::from_iter(rest));
    }
}

fn width(text: &str) -> usize {
    text.chars().count()
}

/// The parts between which a line may break, each with the blanks before it.
fn pieces(text: &str) -> Vec<(&str, &str)> {
    // A line that started with a star would be a comment.
    let lexemes = Lexemes::new(text).filter(|lexeme| lexeme.spacing != Spacing::Touching);
    let starts = lexemes
        .filter(|lexeme| {
            lexeme.shape == Shape::Comment || !text[lexeme.range.clone()].starts_with('*')
        })
        .map(|lexeme| lexeme.range.start);
    let (mut pieces, mut from, mut gap) = (Vec::new(), 0, "");
    for start in starts.filter(|&start| text[..start].ends_with(' ')).chain([text.len()]) {
        let piece = text[from..start].trim_end();
        pieces.push((gap, piece));
        (gap, from) = (&text[from + piece.len()..start], start);
    }
    pieces
}
