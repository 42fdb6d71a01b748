//! Continuation lines: joining a line with those that have `-` as their indicator.
//!
//! A word goes on at the first character of the next line. A literal that is still open takes in
//! every column up to 72 (in fixed format; elsewhere, to the end of its line), and goes on after
//! the quote that starts the next line.
//!
//! The joined text is what the lexer reads. It is kept with a map back to the file, so that tokens
//! get true spans and tabs their true widths.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use super::columns::{
    Indentation, LAST_FIXED_COLUMN, column_after, indentation, is_blank, without_tabs,
};
use super::format::Format;
use super::lexeme::{LexemeShape, Lexemes};
use super::line::SourceLine;

/// The code of a line and of its continuation lines, as one text.
pub struct LogicalLine<'a> {
    pub text: Cow<'a, str>,
    /// The file offsets of the `*>` comments that ended any line but the last.
    pub inline_comments: Vec<usize>,
    first: Segment,
    later: Vec<Segment>,
    /// Where the last lexeme starts, so that a long chain of lines is not read again and again.
    last_lexeme_start: usize,
    /// The quote of a literal that is known to be open at the start of the last segment.
    open_quote: Option<char>,
    /// The last offset whose column was asked for, and that column, from which to count on.
    known_column: Cell<Option<KnownColumn>>,
}

#[derive(Clone, Copy)]
struct KnownColumn {
    offset: usize,
    column: usize,
}

/// How the text ends, comments and blanks aside.
struct LastLexeme {
    /// `None` if there is no lexeme.
    shape: Option<LexemeShape>,
    end: usize,
}

/// The part of the text that one line gave.
#[derive(Clone, Copy)]
struct Segment {
    /// Where it starts in the joined text.
    offset: usize,
    file_start: usize,
    file_end: usize,
    column: usize,
    format: Format,
}

impl<'a> LogicalLine<'a> {
    pub fn new(file: &'a str, line: &SourceLine) -> Self {
        let first = Segment {
            offset: 0,
            file_start: line.code.start,
            file_end: line.code.end,
            column: line.column,
            format: line.format,
        };
        let text = Cow::Borrowed(&file[line.code.clone()]);
        Self {
            text,
            inline_comments: Vec::new(),
            first,
            later: Vec::new(),
            last_lexeme_start: 0,
            open_quote: None,
            known_column: Cell::new(None),
        }
    }

    /// Adds a continuation line. `file` is the whole text.
    pub fn append(&mut self, file: &str, line: &SourceLine) {
        let code = &file[line.code.clone()];
        let Some(Indentation { offset: mut skipped, .. }) = indentation(code, line.column) else {
            return;
        };
        let quote = code[skipped..].chars().next().filter(|first| matches!(first, '"' | '\''));
        let LastLexeme { shape, end } = self.last_lexeme();
        if let Some(comment) = self.text[end..].find("*>") {
            self.inline_comments.push(self.file_offset(end + comment));
        }
        let previous = *self.later.last().unwrap_or(&self.first);
        let reached = column_after(&self.text[previous.offset.min(end)..end], previous.column);
        let text = self.text.to_mut();
        text.truncate(end);
        self.open_quote = None;
        if shape == Some(LexemeShape::Unclosed) {
            if previous.format == Format::Fixed {
                text.extend(std::iter::repeat_n(
                    ' ',
                    (LAST_FIXED_COLUMN + 1).saturating_sub(reached),
                ));
            }
            skipped += usize::from(quote.is_some());
            self.open_quote =
                text[self.last_lexeme_start..].chars().find(|c| matches!(c, '"' | '\''));
        } else if let Some(quote) = quote.filter(|&quote| text.ends_with(quote)) {
            // The line before ended with a quote, and this one starts with another. If the first is
            // in column 72 and a third follows, the margin has split a doubled quote. Otherwise
            // each line closes its own part of the literal, and both quotes are dropped.
            skipped += 1;
            if reached <= LAST_FIXED_COLUMN || !code[skipped..].starts_with(quote) {
                text.pop();
            }
        }
        self.later.push(Segment {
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
        let segment = *self.later.get(self.later.len().checked_sub(lines)?)?;
        self.last_lexeme();
        (self.last_lexeme_start < segment.offset).then(|| self.file_offset(self.last_lexeme_start))
    }

    pub fn ends_in_open_literal(&mut self) -> bool {
        self.last_lexeme().shape == Some(LexemeShape::Unclosed)
    }

    /// Where the byte at `offset` came from. The blanks that pad a literal are at the line's end.
    pub fn file_offset(&self, offset: usize) -> usize {
        let segment = self.segment(offset);
        (segment.file_start + offset - segment.offset).min(segment.file_end)
    }

    /// The same for the end of a range that is not empty.
    pub fn file_end(&self, end: usize) -> usize {
        let segment = self.segment(end - 1);
        (segment.file_start + end - segment.offset).min(segment.file_end)
    }

    /// Some of the text, with each tab as the blanks that it stood for on its own line.
    pub fn without_tabs(&self, range: Range<usize>) -> String {
        let mut expanded = String::new();
        let mut start = range.start;
        while start < range.end {
            let next = self.later.partition_point(|segment| segment.offset <= start);
            let end = self.later.get(next).map_or(range.end, |next| next.offset.min(range.end));
            expanded += &without_tabs(&self.text[start..end], self.column(start));
            start = end;
        }
        expanded
    }

    fn column(&self, offset: usize) -> usize {
        let segment = self.segment(offset);
        let is_usable = |known: &KnownColumn| (segment.offset..=offset).contains(&known.offset);
        let segment_start = KnownColumn { offset: segment.offset, column: segment.column };
        let from = self.known_column.get().filter(is_usable).unwrap_or(segment_start);
        let column = column_after(&self.text[from.offset..offset], from.column);
        self.known_column.set(Some(KnownColumn { offset, column }));
        column
    }

    fn segment(&self, offset: usize) -> &Segment {
        let count = self.later.partition_point(|segment| segment.offset <= offset);
        self.later[..count].last().unwrap_or(&self.first)
    }

    fn last_lexeme(&mut self) -> LastLexeme {
        let newest = &self.text[self.later.last().map_or(0, |segment| segment.offset)..];
        if self.open_quote.is_some_and(|quote| !newest.contains(quote)) {
            return LastLexeme { shape: Some(LexemeShape::Unclosed), end: self.text.len() };
        }
        let start = self.last_lexeme_start;
        let lexemes = Lexemes::new(&self.text[start..]);
        let Some(last) = lexemes.filter(|lexeme| lexeme.shape != LexemeShape::Comment).last()
        else {
            return LastLexeme {
                shape: None,
                end: self.text.trim_end_matches(is_blank).len().max(start),
            };
        };
        self.last_lexeme_start = start + last.range.start;
        LastLexeme { shape: Some(last.shape), end: start + last.range.end }
    }
}
