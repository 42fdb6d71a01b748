//! Breaking text into lines of fixed format, which end by column 72.
//!
//! Code is broken at blanks. What is too long for any line is continued, and a remark that has no
//! room beside its code goes below it.

use crate::cobol::source::{
    self, Format, LAST_FIXED_COLUMN, LexemeShape, Lexemes, LineKind, LongLines, Spacing,
};
use crate::cobol::span::FileId;

/// The columns of one level of indentation.
pub const STEP: usize = 4;
/// The columns before area A.
const MARGIN: usize = 7;
/// Lines after the first start no further right than this from area A, to leave room for the code.
const DEEPEST_INDENT: usize = 10 * STEP;

/// Breaks a line of fixed format that has no label, and all of whose text is meant, into lines that
/// end by column 72 and have the same words and comments. The first keeps its margin and indent.
///
/// A literal that the next line continues is taken to end where `line` does, blanks and all.
pub fn break_line(line: &str) -> Option<Vec<String>> {
    if source::offset_of_column(line, LAST_FIXED_COLUMN + 1) == line.len() {
        return Some(vec![line.into()]);
    }
    let line = source::without_tabs(line, 1);
    let read = source::lines(&line, Format::Fixed, LongLines::Whole).pop()?;
    let text = line[read.code.clone()].trim_start();
    let start = &line[..line.len() - text.len()];
    let indent = width(start).saturating_sub(MARGIN);
    let lines = match read.kind {
        LineKind::Blank => vec![line.trim_end().into()],
        LineKind::Directive => return None,
        LineKind::Comment => {
            let mark = if text.starts_with('>') && start.ends_with('*') { "*>" } else { "*" };
            let text = line[read.code.start + mark.len() - 1..].trim_end();
            let column = read.column - 1;
            let later = if column <= MARGIN + DEEPEST_INDENT { column.max(MARGIN) } else { MARGIN };
            let gap = width(text) - width(text.trim_start());
            let later = format!("{}{mark}{}", blanks(later - 1), blanks(gap.min(DEEPEST_INDENT)));
            wrap(&line[..read.code.start + mark.len() - 1], &later, text)
        }
        // Only the lines before them tell what these are: a remark or a product, and a literal that
        // ends at once or the second half of a doubled quote.
        _ if text.starts_with('*') => return None,
        LineKind::Continuation if starts_with_parted_quote(text) => return None,
        _ if source::starts_comment_entry(text) => wrap(start, &blanks(MARGIN + STEP), text),
        kind => {
            let (code, remark) = split_remark(text);
            let mut cards = Cards::new(start.into(), indent, kind == LineKind::Debugging);
            cards.add_code(code);
            if let Some(remark) = cards.add_remark(remark) {
                let start = cards.remark_margin(remark);
                cards.lines.extend(wrap(&start, &format!("{start}*> "), remark));
            }
            let lines: Vec<_> = cards.lines;
            return (fit(&lines) && words(&lines.join("\n")) == words(&line)).then_some(lines);
        }
    };
    fit(&lines).then_some(lines)
}

fn fit(lines: &[String]) -> bool {
    lines.iter().all(|line| width(line) <= LAST_FIXED_COLUMN)
}

fn words(text: &str) -> Vec<(source::TokenKind, smol_str::SmolStr, bool)> {
    let scan = source::scan(text, FileId::MAIN, Format::Fixed, LongLines::Whole);
    scan.tokens.into_iter().map(|token| (token.kind, token.text, token.is_debugging)).collect()
}

fn starts_with_parted_quote(text: &str) -> bool {
    let rest = text.strip_prefix("\"\"").or(text.strip_prefix("''"));
    rest.is_some_and(|rest| !rest.is_empty() && !rest.starts_with([' ', '.']))
}

/// Fills lines with prose. The first begins with `start`, and the others with `later`.
fn wrap(start: &str, later: &str, text: &str) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), start.to_owned());
    for (index, word) in text.split_inclusive(' ').enumerate() {
        let length = width(word.trim_end());
        if index > 0 && length > 0 && width(&line) + length > LAST_FIXED_COLUMN {
            lines.push(line.trim_end().to_owned());
            line = later.into();
        }
        line += word;
    }
    lines.push(line.trim_end().to_owned());
    lines
}

/// The code of a line, and its `*>` remark with the blanks before it.
fn split_remark(text: &str) -> (&str, &str) {
    match Lexemes::new(text).last() {
        Some(last) if last.shape == LexemeShape::Unclosed => (text, ""),
        Some(last) if last.shape == LexemeShape::Comment => {
            text.trim_end().split_at(text[..last.range.start].trim_end().len())
        }
        _ => (text.trim_end(), ""),
    }
}

/// One line of code as lines in fixed format.
pub struct Cards {
    pub lines: Vec<String>,
    /// All that precedes the code on the first line, until that line is written.
    start: Option<String>,
    /// How far from area A the first line is meant to start.
    indent: usize,
    indicator: char,
}

impl Cards {
    pub fn new(start: String, indent: usize, is_debugging: bool) -> Self {
        let indicator = if is_debugging { 'D' } else { ' ' };
        Self { lines: Vec::new(), start: Some(start), indent, indicator }
    }

    pub fn add_code(&mut self, code: &str) {
        for (gap, piece) in pieces(code) {
            let has_room = |line: &&mut String| {
                width(line) + width(gap) + width(piece) <= LAST_FIXED_COLUMN && !is_open(piece)
            };
            match self.lines.last_mut().filter(has_room) {
                Some(line) => line.extend([gap, piece]),
                None => self.start_line(piece),
            }
        }
    }

    /// Puts a remark beside the code, closer to it if need be, or else gives it back.
    pub fn add_remark<'a>(&mut self, remark: &'a str) -> Option<&'a str> {
        let text = remark.trim_start();
        let line = self.lines.last_mut().filter(|_| !text.is_empty())?;
        let room = LAST_FIXED_COLUMN.saturating_sub(width(line) + width(text));
        if room == 0 {
            return Some(text);
        }
        line.extend([&blanks(room.min(width(remark) - width(text))), text]);
        None
    }

    /// The blanks before a remark on a line of its own: those of the code, or fewer if it then fits.
    pub fn remark_margin(&self, remark: &str) -> String {
        let own = MARGIN + self.indent.min(DEEPEST_INDENT);
        let fitting = LAST_FIXED_COLUMN.saturating_sub(width(remark));
        blanks(if fitting >= MARGIN - 1 { own.min(fitting) } else { own })
    }

    /// As far right as asked, or else as far as fits, or else continued.
    fn start_line(&mut self, piece: &str) {
        let later = || {
            let indent = (self.indent + STEP).min(DEEPEST_INDENT);
            format!("      {}{}", self.indicator, blanks(indent))
        };
        let mut start = self.start.take().unwrap_or_else(later);
        while width(&start) + width(piece) > LAST_FIXED_COLUMN
            && width(&start) > MARGIN + STEP
            && start.ends_with(' ')
        {
            let indent = (width(&start) - MARGIN - 1) / STEP * STEP;
            let kept = source::offset_of_column(&start, MARGIN + indent + 1);
            let marks = start.trim_end_matches(' ').len();
            start.truncate(kept.max(marks + 1).min(start.len() - 1));
        }
        self.continue_over_lines(start, piece);
    }

    fn continue_over_lines(&mut self, mut start: String, piece: &str) {
        let (characters, cuts) = (piece.chars().collect::<Vec<_>>(), cuts(piece));
        let (mut done, mut opening) = (0, String::new());
        loop {
            let room = LAST_FIXED_COLUMN.saturating_sub(width(&start) + opening.len()).max(1);
            let end = match done + room {
                reach if reach >= characters.len() => characters.len(),
                reach => (done + 1..=reach).rfind(|&at| cuts[at] != Cut::Never).unwrap_or(reach),
            };
            // An open literal takes in every column to the margin, so it must end there.
            let quote = if let Cut::InLiteral(quote) = cuts[end] { Some(quote) } else { None };
            let shift = if quote.is_some() { room - (end - done) } else { 0 };
            let text = String::from_iter(&characters[done..end]);
            self.lines.push(format!("{start}{}{opening}{text}", blanks(shift)));
            if end == characters.len() {
                return;
            }
            start = format!("      -{}", blanks(STEP));
            opening = quote.into_iter().collect();
            done = end;
        }
    }
}

/// Whether a continuation line may start at some place in the code.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    Never,
    InWord,
    /// The next line opens with this quote.
    InLiteral(char),
}

/// A cut for the place before each character, and one for the end.
fn cuts(piece: &str) -> Vec<Cut> {
    let is_quote = |character| matches!(character, '"' | '\'');
    let mut cuts = vec![Cut::Never];
    let mut open = None;
    let mut characters = piece.chars().peekable();
    while let Some(character) = characters.next() {
        let next = characters.peek().copied();
        cuts.push(match open {
            Some(quote) if character != quote => Cut::InLiteral(quote),
            Some(quote) if characters.next_if_eq(&quote).is_some() => {
                cuts.push(Cut::Never);
                cuts.push(Cut::InLiteral(quote));
                continue;
            }
            Some(_) => {
                open = None;
                Cut::Never
            }
            None if is_quote(character) => {
                open = Some(character);
                Cut::Never
            }
            None if matches!(character, ' ' | ',' | ';') => Cut::Never,
            None if next.is_some_and(|next| is_quote(next) || next == ' ') => Cut::Never,
            None => Cut::InWord,
        });
    }
    cuts
}

/// Whether a piece ends in a literal that a later line continues.
fn is_open(piece: &str) -> bool {
    Lexemes::new(piece).last().is_some_and(|last| last.shape == LexemeShape::Unclosed)
}

/// The parts between which a line may break, each with the blanks before it.
fn pieces(code: &str) -> Vec<(&str, &str)> {
    // A line that started with one of these would be a comment or a directive.
    let is_mark = |text: &str| text.starts_with('*') || text.starts_with(">>");
    let starts = Lexemes::new(code)
        .filter(|lexeme| lexeme.spacing != Spacing::Touching)
        .map(|lexeme| lexeme.range.start)
        .filter(|&start| code[..start].ends_with(' ') && !is_mark(&code[start..]));
    let (mut pieces, mut from, mut gap) = (Vec::new(), 0, "");
    for start in starts {
        let piece = code[from..start].trim_end();
        pieces.push((gap, piece));
        (gap, from) = (&code[from + piece.len()..start], start);
    }
    pieces.push((gap, &code[from..]));
    pieces
}

pub fn width(text: &str) -> usize {
    text.chars().count()
}

pub fn blanks(count: usize) -> String {
    " ".repeat(count)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn broken(line: &str) -> String {
        break_line(line).unwrap().join("\n")
    }

    #[test]
    fn code_keeps_its_margin_and_goes_on_further_in() {
        let sum = "GROSS-AMOUNT + GROSS-AMOUNT + GROSS-AMOUNT -";
        assert_eq!(
            broken(&format!("000100D    COMPUTE NET-PAY = {sum} TAX. *> net")),
            format!("000100D    COMPUTE NET-PAY = {}\n      D        - TAX. *> net", &sum[..42])
        );
    }

    #[test]
    fn comments_are_wrapped_at_blanks() {
        let prose = "word ".repeat(12);
        assert_eq!(
            broken(&format!("000100* {prose}and more")),
            format!("000100* {prose}and\n      * more")
        );
        assert_eq!(
            broken(&format!("           STOP RUN. *> {prose}and more")),
            format!(
                "           STOP RUN.\n           *> {}\n           *> word and more",
                &prose[..54]
            )
        );
        assert_eq!(break_line(&format!("      *{}", "=".repeat(70))), None);
    }

    #[test]
    fn literals_are_continued_and_an_open_one_still_ends_at_the_margin() {
        for length in 50..200 {
            let text = format!("{}\"\"b c ", "a".repeat(length));
            let closed = broken(&format!("           DISPLAY X \"{text}z\"."));
            let open = broken(&format!("           DISPLAY X \"{text}")) + "\n      -    \"z\".";
            assert_eq!(words(&open), words(&closed), "{open}");
            assert_eq!(words(&closed)[2].1, text.replace("\"\"", "\"") + "z");
        }
    }
}
