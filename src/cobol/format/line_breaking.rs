//! Breaking text into lines of fixed format, which end by column 72.
//!
//! Code is broken at blanks. A word or literal that is too long for any line goes on in
//! continuation lines, and a comment that has no room beside its code goes below it.
//!
//! The formatter uses `FixedLines`. The editor uses `break_line`, which has only the one line to go
//! by, and so declines wherever the lines before could change its meaning.

use crate::cobol::source::{
    self, Format, INDICATOR_COLUMN, LAST_FIXED_COLUMN, LexemeShape, Lexemes, LineKind, LongLines,
    Spacing, Token,
};
use crate::cobol::span::FileId;

/// The columns of one level of indentation.
pub const INDENT_WIDTH: usize = 4;
/// The columns before area A.
const MARGIN: usize = INDICATOR_COLUMN;
/// Lines after the first start no further right than this from area A, to leave room for the code.
const MAX_INDENT: usize = 10 * INDENT_WIDTH;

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
            let later = if column <= MARGIN + MAX_INDENT { column.max(MARGIN) } else { MARGIN };
            let gap = width(text) - width(text.trim_start());
            let later = format!("{}{mark}{}", blanks(later - 1), blanks(gap.min(MAX_INDENT)));
            wrap(&line[..read.code.start + mark.len() - 1], &later, text)
        }
        // Only the lines before them tell what these are: a comment or a product, and a literal that
        // ends at once or the second half of a doubled quote.
        _ if text.starts_with('*') => return None,
        LineKind::Continuation if starts_with_parted_quote(text) => return None,
        _ if source::starts_comment_entry(text) => {
            wrap(start, &blanks(MARGIN + INDENT_WIDTH), text)
        }
        LineKind::Code | LineKind::Continuation | LineKind::Debugging => {
            let CommentedCode { code, comment } = split_comment(text);
            let mut broken = FixedLines::new(start.into(), indent, read.kind);
            broken.add_code(code);
            if let Some(comment) = broken.add_comment(comment) {
                let start = broken.comment_margin(comment);
                broken.lines.extend(wrap(&start, &format!("{start}*> "), comment));
            }
            let lines: Vec<_> = broken.lines;
            return (fit(&lines) && have_same_tokens(&lines.join("\n"), &line)).then_some(lines);
        }
    };
    fit(&lines).then_some(lines)
}

fn fit(lines: &[String]) -> bool {
    lines.iter().all(|line| width(line) <= LAST_FIXED_COLUMN)
}

fn tokens(text: &str) -> Vec<Token> {
    source::scan(text, FileId::MAIN, Format::Fixed, LongLines::Whole).tokens
}

/// Unlike the formatter's comparison, this counts the blanks that end an unclosed literal.
fn have_same_tokens(first: &str, second: &str) -> bool {
    let is_same = |(one, other): (&Token, &Token)| {
        one.kind == other.kind && one.text == other.text && one.is_debugging == other.is_debugging
    };
    let first = tokens(first);
    let second = tokens(second);
    first.len() == second.len() && first.iter().zip(&second).all(is_same)
}

fn starts_with_parted_quote(text: &str) -> bool {
    let rest = text.strip_prefix("\"\"").or(text.strip_prefix("''"));
    rest.is_some_and(|rest| !rest.is_empty() && !rest.starts_with([' ', '.']))
}

/// Fills lines with prose. The first begins with `start`, and the others with `later`.
fn wrap(start: &str, later: &str, text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = start.to_owned();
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

struct CommentedCode<'a> {
    code: &'a str,
    /// Any `*>` comment, with the blanks before it.
    comment: &'a str,
}

fn split_comment(text: &str) -> CommentedCode<'_> {
    match Lexemes::new(text).last() {
        Some(last) if last.shape == LexemeShape::Unclosed => {
            CommentedCode { code: text, comment: "" }
        }
        Some(last) if last.shape == LexemeShape::Comment => {
            let code = text[..last.range.start].trim_end();
            CommentedCode { code, comment: &text.trim_end()[code.len()..] }
        }
        _ => CommentedCode { code: text.trim_end(), comment: "" },
    }
}

/// One line of code as lines in fixed format.
pub struct FixedLines {
    pub lines: Vec<String>,
    /// All that precedes the code on the first line, until that line is written.
    start: Option<String>,
    /// How far from area A the first line is meant to start.
    indent: usize,
    indicator: char,
}

impl FixedLines {
    pub fn new(start: String, indent: usize, kind: LineKind) -> Self {
        Self { lines: Vec::new(), start: Some(start), indent, indicator: indicator(kind) }
    }

    pub fn add_code(&mut self, code: &str) {
        for Chunk { gap, text: chunk } in chunks(code) {
            let has_room = |line: &&mut String| {
                width(line) + width(gap) + width(chunk) <= LAST_FIXED_COLUMN && !is_open(chunk)
            };
            match self.lines.last_mut().filter(has_room) {
                Some(line) => line.extend([gap, chunk]),
                None => self.start_line(chunk),
            }
        }
    }

    /// Puts a comment beside the code, closer to it if need be, or else gives it back.
    pub fn add_comment<'a>(&mut self, comment: &'a str) -> Option<&'a str> {
        let text = comment.trim_start();
        let line = self.lines.last_mut().filter(|_| !text.is_empty())?;
        let room = LAST_FIXED_COLUMN.saturating_sub(width(line) + width(text));
        if room == 0 {
            return Some(text);
        }
        line.extend([&blanks(room.min(width(comment) - width(text))), text]);
        None
    }

    /// The blanks before a comment on a line of its own: those of the code, or fewer if it then fits.
    pub fn comment_margin(&self, comment: &str) -> String {
        let own = MARGIN + self.indent.min(MAX_INDENT);
        let fitting = LAST_FIXED_COLUMN.saturating_sub(width(comment));
        blanks(if fitting >= MARGIN - 1 { own.min(fitting) } else { own })
    }

    /// Starts a line with `chunk`. Its indent is cut back a level at a time, as far as area B,
    /// until the chunk fits. If it still does not, it is continued.
    fn start_line(&mut self, chunk: &str) {
        let later = || {
            let indent = (self.indent + INDENT_WIDTH).min(MAX_INDENT);
            format!("      {}{}", self.indicator, blanks(indent))
        };
        let mut start = self.start.take().unwrap_or_else(later);
        while width(&start) + width(chunk) > LAST_FIXED_COLUMN
            && width(&start) > MARGIN + INDENT_WIDTH
            && start.ends_with(' ')
        {
            let indent = (width(&start) - MARGIN - 1) / INDENT_WIDTH * INDENT_WIDTH;
            let kept = source::offset_of_column(&start, MARGIN + indent + 1);
            let marks = start.trim_end_matches(' ').len();
            start.truncate(kept.max(marks + 1).min(start.len() - 1));
        }
        self.continue_over_lines(start, chunk);
    }

    fn continue_over_lines(&mut self, mut start: String, chunk: &str) {
        let characters: Vec<_> = chunk.chars().collect();
        let break_points = break_points(chunk);
        let mut done = 0;
        let mut opening = String::new();
        loop {
            let room = LAST_FIXED_COLUMN.saturating_sub(width(&start) + opening.len()).max(1);
            let end = match done + room {
                reach if reach >= characters.len() => characters.len(),
                reach => (done + 1..=reach)
                    .rfind(|&at| break_points[at] != BreakPoint::Never)
                    .unwrap_or(reach),
            };
            // An open literal takes in every column to the margin, so it must end there.
            let quote = if let BreakPoint::InLiteral(quote) = break_points[end] {
                Some(quote)
            } else {
                None
            };
            let shift = if quote.is_some() { room - (end - done) } else { 0 };
            let text = String::from_iter(&characters[done..end]);
            self.lines.push(format!("{start}{}{opening}{text}", blanks(shift)));
            if end == characters.len() {
                return;
            }
            start = format!("      -{}", blanks(INDENT_WIDTH));
            opening = quote.into_iter().collect();
            done = end;
        }
    }
}

/// What goes in column 7 of each line that a line of code is broken into.
pub fn indicator(kind: LineKind) -> char {
    if kind == LineKind::Debugging { 'D' } else { ' ' }
}

/// Whether a continuation line may start at some place in the code.
#[derive(Clone, Copy, PartialEq, Eq)]
enum BreakPoint {
    Never,
    InWord,
    /// The next line opens with this quote.
    InLiteral(char),
}

/// One for the place before each character, and one for the end.
fn break_points(chunk: &str) -> Vec<BreakPoint> {
    let is_quote = |character| matches!(character, '"' | '\'');
    let mut break_points = vec![BreakPoint::Never];
    let mut open = None;
    let mut characters = chunk.chars().peekable();
    while let Some(character) = characters.next() {
        let next = characters.peek().copied();
        break_points.push(match open {
            Some(quote) if character != quote => BreakPoint::InLiteral(quote),
            Some(quote) if characters.next_if_eq(&quote).is_some() => {
                break_points.push(BreakPoint::Never);
                break_points.push(BreakPoint::InLiteral(quote));
                continue;
            }
            Some(_) => {
                open = None;
                BreakPoint::Never
            }
            None if is_quote(character) => {
                open = Some(character);
                BreakPoint::Never
            }
            None if matches!(character, ' ' | ',' | ';') => BreakPoint::Never,
            None if next.is_some_and(|next| is_quote(next) || next == ' ') => BreakPoint::Never,
            None => BreakPoint::InWord,
        });
    }
    break_points
}

/// Whether a chunk ends in a literal that a later line continues.
fn is_open(chunk: &str) -> bool {
    Lexemes::new(chunk).last().is_some_and(|last| last.shape == LexemeShape::Unclosed)
}

/// Code that is kept on one line if it can be.
struct Chunk<'a> {
    /// The blanks before it.
    gap: &'a str,
    text: &'a str,
}

/// The parts between which a line may break.
fn chunks(code: &str) -> Vec<Chunk<'_>> {
    // A line that started with one of these would be a comment or a directive.
    let is_mark = |text: &str| text.starts_with('*') || text.starts_with(">>");
    let starts = Lexemes::new(code)
        .filter(|lexeme| lexeme.spacing != Spacing::Touching)
        .map(|lexeme| lexeme.range.start)
        .filter(|&start| code[..start].ends_with(' ') && !is_mark(&code[start..]));
    let mut chunks = Vec::new();
    let mut from = 0;
    let mut gap = "";
    for start in starts {
        let text = code[from..start].trim_end();
        chunks.push(Chunk { gap, text });
        gap = &code[from + text.len()..start];
        from = start;
    }
    chunks.push(Chunk { gap, text: &code[from..] });
    chunks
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
            assert!(have_same_tokens(&open, &closed), "{open}");
            assert_eq!(tokens(&closed)[2].text, text.replace("\"\"", "\"") + "z");
        }
    }
}
