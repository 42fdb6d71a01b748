//! Cutting a file into lines, and finding what kind each is and which part of it is code.
//!
//! Each line is read by itself, given the format. So a line that starts with `*` outside the
//! indicator column is `Code` here: only the scanner knows whether it is a comment or goes on with
//! a multiplication.

use std::ops::Range;

use super::columns::{
    INDICATOR_COLUMN, Indentation, LAST_FIXED_COLUMN, column_after, indentation, is_blank,
    offset_of_column,
};
use super::format::{Format, directive_format};
use super::left_margin::LeftMargin;
use super::vocabulary::{WordRole, role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineKind {
    Blank,
    Code,
    Continuation,
    Debugging,
    Comment,
    /// `>>SOURCE`, `$SET` and other instructions to a compiler.
    Directive,
}

/// What becomes of text past column 72 in fixed format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LongLines {
    /// It is ignored, as the standard says.
    #[default]
    Cut,
    /// It is code.
    Whole,
}

/// One line of a file. Its ranges are byte offsets in the whole text.
#[derive(Clone, Debug)]
pub struct SourceLine {
    pub kind: LineKind,
    pub format: Format,
    /// Without the line end.
    pub whole: Range<usize>,
    /// After the indicator and up to the right margin. The code of a directive has its mark.
    pub code: Range<usize>,
    /// The column in which `code` starts.
    pub column: usize,
    /// The sequence area holds a number or a tag.
    pub is_numbered: bool,
}

/// The lines of a text that starts in `format`, which its directives may change.
pub fn lines(text: &str, mut format: Format, long_lines: LongLines) -> Vec<SourceLine> {
    let mut start = 0;
    let mut lines = Vec::new();
    for content in text.split_terminator('\n') {
        let line = SourceLine::read(content, start, format, long_lines);
        if line.kind == LineKind::Directive {
            format = directive_format(content).unwrap_or(format);
        }
        lines.push(line);
        start += content.len() + 1;
    }
    lines
}

/// The kind of a line, and the offset in the line at which its code starts.
#[derive(Clone, Copy)]
struct LineStart {
    kind: LineKind,
    offset: usize,
}

impl SourceLine {
    /// Reads the line `text`, which stands at the offset `start` of its file.
    pub(super) fn read(text: &str, start: usize, format: Format, long_lines: LongLines) -> Self {
        let margin = if format == Format::Fixed { LeftMargin::of(text) } else { LeftMargin::Code };
        let has_waterloo_indicator = format == Format::Waterloo
            && (text.starts_with(['*', '/', '-']) || text.starts_with("D "));
        let mut code = match margin {
            _ if has_waterloo_indicator => after_indicator(text, 0),
            LeftMargin::Code => LineStart { kind: LineKind::Code, offset: 0 },
            LeftMargin::Blank | LeftMargin::Sequence => {
                after_indicator(text, offset_of_column(text, INDICATOR_COLUMN))
            }
        };
        let is_cut = format == Format::Fixed && long_lines == LongLines::Cut;
        let end = if is_cut { offset_of_column(text, LAST_FIXED_COLUMN + 1) } else { text.len() };
        if code.kind == LineKind::Code {
            let column = column_after(&text[..code.offset], 1);
            code = match indentation(&text[code.offset..end], column) {
                Some(Indentation { offset, column }) => {
                    after_floating_indicator(text, code.offset + offset, column).unwrap_or(code)
                }
                None => LineStart { kind: LineKind::Blank, ..code },
            };
        }
        Self {
            kind: code.kind,
            format,
            whole: start..start + text.len(),
            code: start + code.offset..start + end.max(code.offset),
            column: column_after(&text[..code.offset], 1),
            is_numbered: margin == LeftMargin::Sequence,
        }
    }

    /// A tag such as `*OLD*` in the sequence area, before a statement. We read such a line as a
    /// comment, and other compilers run it. `file` is the whole text.
    pub fn starred_tag(&self, file: &str) -> Option<Range<usize>> {
        let line = &file[self.whole.clone()];
        let (area, rest) = line.split_at(offset_of_column(line, INDICATOR_COLUMN));
        let tag = area.trim_end();
        let verb = rest.split(is_blank).find(|word| !word.is_empty())?.trim_end_matches('.');
        let is_tag = tag.starts_with('*')
            && tag.contains(char::is_alphanumeric)
            && !tag.contains([' ', '>']);
        let is_statement =
            rest.starts_with("  ") && role(&verb.to_ascii_uppercase()) == WordRole::Verb;
        let start = self.whole.start;
        (self.format == Format::Fixed && is_tag && is_statement).then_some(start..start + tag.len())
    }

    /// The sequence area, or an empty range if nothing in it is ignored. `file` is the whole text.
    pub fn sequence(&self, file: &str) -> Range<usize> {
        let is_ignored = self.is_numbered || (self.kind == LineKind::Blank && self.column > 1);
        let length = if is_ignored {
            offset_of_column(&file[self.whole.clone()], INDICATOR_COLUMN)
        } else {
            0
        };
        self.whole.start..self.whole.start + length
    }
}

/// Reads the indicator at `offset`.
fn after_indicator(text: &str, offset: usize) -> LineStart {
    let kind = match text.as_bytes().get(offset) {
        Some(b'*' | b'/') => LineKind::Comment,
        Some(b'-') => LineKind::Continuation,
        Some(b'D' | b'd') => LineKind::Debugging,
        _ => return LineStart { kind: LineKind::Code, offset },
    };
    LineStart { kind, offset: offset + 1 }
}

/// Reads a mark that may stand in any column, if the text of the line starts with one.
fn after_floating_indicator(text: &str, offset: usize, column: usize) -> Option<LineStart> {
    let code = &text[offset..];
    let starts_with = |start: &str| {
        code.get(..start.len()).is_some_and(|first| first.eq_ignore_ascii_case(start))
    };
    let after = |mark: &str, kind| Some(LineStart { kind, offset: offset + mark.len() });
    let is_directive = match code.as_bytes().first()? {
        b'*' if starts_with("*>") => return after("*", LineKind::Comment),
        b'>' if starts_with(">>D ") => return after(">>D", LineKind::Debugging),
        b'>' => starts_with(">>"),
        // A `$` in the margin starts a line of compiler options, unless it starts a picture.
        b'$' => {
            starts_with("$SET")
                || (column <= INDICATOR_COLUMN && !code[1..].starts_with(['$', '9', 'Z', ',']))
        }
        b'#' => column == 1 && starts_with("#!"),
        // IBM's words for spacing out a listing.
        b'E' | b'S' => {
            let word = code.trim_end().trim_end_matches('.');
            matches!(word, "EJECT" | "SKIP1" | "SKIP2" | "SKIP3")
        }
        _ => false,
    };
    is_directive.then_some(LineStart { kind: LineKind::Directive, offset })
}
