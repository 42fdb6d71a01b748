//! A line joined with its continuation lines.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use super::format::{Format, LAST_FIXED_COLUMN};
use super::lexeme::{Lexemes, Shape};
use super::line::{Line, column_after, first_mark, is_blank, without_tabs};

pub struct Joined<'a> {
    pub text: Cow<'a, str>,
    /// Where in the file the remarks start that ended any line but the last.
    pub remarks: Vec<usize>,
    first: Piece,
    later: Vec<Piece>,
    /// Where the last lexeme starts, so that a long chain of lines is not read again and again.
    tail: usize,
    /// The quote of a literal that is known to be open at the start of the last piece.
    open_quote: Option<char>,
    /// The last offset whose column was asked for, and that column, from which to count on.
    known_column: Cell<Option<(usize, usize)>>,
}

/// The part of the text that one line gave.
#[derive(Clone, Copy)]
struct Piece {
    offset: usize,
    file_start: usize,
    file_end: usize,
    column: usize,
    format: Format,
}

impl<'a> Joined<'a> {
    pub fn new(file: &'a str, line: &Line) -> Self {
        let first = Piece {
            offset: 0,
            file_start: line.code.start,
            file_end: line.code.end,
            column: line.column,
            format: line.format,
        };
        let text = Cow::Borrowed(&file[line.code.clone()]);
        Self {
            text,
            remarks: Vec::new(),
            first,
            later: Vec::new(),
            tail: 0,
            open_quote: None,
            known_column: Cell::new(None),
        }
    }

    pub fn append(&mut self, file: &str, line: &Line) {
        let code = &file[line.code.clone()];
        let Some((mut skipped, _)) = first_mark(code, line.column) else { return };
        let quote = code[skipped..].chars().next().filter(|first| matches!(first, '"' | '\''));
        let (shape, end) = self.last_lexeme();
        if let Some(remark) = self.text[end..].find("*>") {
            self.remarks.push(self.file_offset(end + remark));
        }
        let previous = *self.later.last().unwrap_or(&self.first);
        let reached = column_after(&self.text[previous.offset.min(end)..end], previous.column);
        let text = self.text.to_mut();
        text.truncate(end);
        self.open_quote = None;
        if shape == Some(Shape::Unclosed) {
            if previous.format == Format::Fixed {
                text.extend(std::iter::repeat_n(
                    ' ',
                    (LAST_FIXED_COLUMN + 1).saturating_sub(reached),
                ));
            }
            skipped += usize::from(quote.is_some());
            self.open_quote = text[self.tail..].chars().find(|c| matches!(c, '"' | '\''));
        } else if let Some(quote) = quote.filter(|&quote| text.ends_with(quote)) {
            // Either the margin parts a doubled quote, or each line closes its own part.
            skipped += 1;
            if reached <= LAST_FIXED_COLUMN || !code[skipped..].starts_with(quote) {
                text.pop();
            }
        }
        self.later.push(Piece {
            offset: text.len(),
            file_start: line.code.start + skipped,
            file_end: line.code.end,
            column: column_after(&code[..skipped], line.column),
            format: line.format,
        });
        text.push_str(&code[skipped..]);
    }

    /// Where in the file the last lexeme starts, if it has taken this many continuation lines.
    pub fn continued_over(&mut self, lines: usize) -> Option<usize> {
        let piece = *self.later.get(self.later.len().checked_sub(lines)?)?;
        self.last_lexeme();
        (self.tail < piece.offset).then(|| self.file_offset(self.tail))
    }

    pub fn ends_in_open_literal(&mut self) -> bool {
        self.last_lexeme().0 == Some(Shape::Unclosed)
    }

    /// Where the byte at `offset` came from. The blanks that pad a literal are at the line's end.
    pub fn file_offset(&self, offset: usize) -> usize {
        let piece = self.piece(offset);
        (piece.file_start + offset - piece.offset).min(piece.file_end)
    }

    /// The same for the end of a range that is not empty.
    pub fn file_end(&self, end: usize) -> usize {
        let piece = self.piece(end - 1);
        (piece.file_start + end - piece.offset).min(piece.file_end)
    }

    /// Some of the text, with each tab as the blanks that it stood for on its own line.
    pub fn without_tabs(&self, range: Range<usize>) -> String {
        let mut expanded = String::new();
        let mut start = range.start;
        while start < range.end {
            let next = self.later.partition_point(|piece| piece.offset <= start);
            let end = self.later.get(next).map_or(range.end, |next| next.offset.min(range.end));
            expanded += &without_tabs(&self.text[start..end], self.column(start));
            start = end;
        }
        expanded
    }

    fn column(&self, offset: usize) -> usize {
        let piece = self.piece(offset);
        let known = self.known_column.get().filter(|(at, _)| (piece.offset..=offset).contains(at));
        let (from, column) = known.unwrap_or((piece.offset, piece.column));
        let column = column_after(&self.text[from..offset], column);
        self.known_column.set(Some((offset, column)));
        column
    }

    fn piece(&self, offset: usize) -> &Piece {
        let count = self.later.partition_point(|piece| piece.offset <= offset);
        self.later[..count].last().unwrap_or(&self.first)
    }

    /// The shape and end of the last lexeme, comments aside.
    fn last_lexeme(&mut self) -> (Option<Shape>, usize) {
        let newest = &self.text[self.later.last().map_or(0, |piece| piece.offset)..];
        if self.open_quote.is_some_and(|quote| !newest.contains(quote)) {
            return (Some(Shape::Unclosed), self.text.len());
        }
        let start = self.tail;
        let lexemes = Lexemes::new(&self.text[start..]);
        let Some(last) = lexemes.filter(|lexeme| lexeme.shape != Shape::Comment).last() else {
            return (None, self.text.trim_end_matches(is_blank).len().max(start));
        };
        self.tail = start + last.range.start;
        (Some(last.shape), start + last.range.end)
    }
}
