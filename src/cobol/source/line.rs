//! What each line of a file is, and which part of it is code.

use std::ops::Range;

use super::format::{Format, LAST_FIXED_COLUMN};
use super::vocabulary::{Role, is_reserved, role};

const TAB_WIDTH: usize = 8;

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
    #[default]
    Cut,
    Whole,
}

/// Ranges are bytes of the whole text.
#[derive(Clone, Debug)]
pub struct Line {
    pub kind: LineKind,
    pub format: Format,
    /// Without the line end.
    pub whole: Range<usize>,
    /// After the indicator and up to the right margin. The code of a directive has its mark.
    pub code: Range<usize>,
    /// The column in which `code` starts.
    pub column: usize,
    pub is_numbered: bool,
}

/// The lines of a text that starts in `format`, which its directives may change.
pub fn lines(text: &str, mut format: Format, long_lines: LongLines) -> Vec<Line> {
    let mut start = 0;
    let mut lines = Vec::new();
    for content in text.split_terminator('\n') {
        let line = Line::read(content, start, format, long_lines);
        if line.kind == LineKind::Directive {
            format = directive_format(content).unwrap_or(format);
        }
        lines.push(line);
        start += content.len() + 1;
    }
    lines
}

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}' | '\u{1A}')
}

/// The column that follows `text` when it starts in `column`.
pub fn column_after(text: &str, column: usize) -> usize {
    text.chars().fold(column, next_column)
}

/// A text that starts in `column`, with blanks up to the next stop for each tab.
pub fn without_tabs(text: &str, mut column: usize) -> String {
    let mut expanded = String::with_capacity(text.len());
    for character in text.chars() {
        let next = next_column(column, character);
        let shown = if character == '\t' { ' ' } else { character };
        expanded.extend(std::iter::repeat_n(shown, next - column));
        column = next;
    }
    expanded
}

impl Line {
    pub(super) fn read(text: &str, start: usize, format: Format, long_lines: LongLines) -> Self {
        let margin = if format == Format::Fixed { margin_of(text) } else { Margin::Code };
        let (mut kind, mut from) = match (format, margin) {
            (Format::Waterloo, _)
                if text.starts_with(['*', '/', '-']) || text.starts_with("D ") =>
            {
                indicated(text, 0)
            }
            (_, Margin::Code) => (LineKind::Code, 0),
            _ => indicated(text, offset_of_column(text, 7)),
        };
        let is_cut = format == Format::Fixed && long_lines == LongLines::Cut;
        let end = if is_cut { offset_of_column(text, LAST_FIXED_COLUMN + 1) } else { text.len() };
        if kind == LineKind::Code {
            let column = column_after(&text[..from], 1);
            (kind, from) = match first_mark(&text[from..end], column) {
                Some((offset, column)) => {
                    marked(text, from + offset, column).unwrap_or((kind, from))
                }
                None => (LineKind::Blank, from),
            };
        }
        Self {
            kind,
            format,
            whole: start..start + text.len(),
            code: start + from..start + end.max(from),
            column: column_after(&text[..from], 1),
            is_numbered: margin == Margin::Sequence,
        }
    }

    /// A tag such as `*OLD*` in columns 1 to 6 of the `file`'s line, before a statement in its place.
    pub fn starred_tag(&self, file: &str) -> Option<Range<usize>> {
        let line = &file[self.whole.clone()];
        let (area, rest) = line.split_at(offset_of_column(line, 7));
        let tag = area.trim_end();
        let verb = rest.split(is_blank).find(|word| !word.is_empty())?.trim_end_matches('.');
        let is_tag = tag.starts_with('*')
            && tag.contains(char::is_alphanumeric)
            && !tag.contains([' ', '>']);
        let is_statement = rest.starts_with("  ") && role(&verb.to_ascii_uppercase()) == Role::Verb;
        let start = self.whole.start;
        (self.format == Format::Fixed && is_tag && is_statement).then_some(start..start + tag.len())
    }

    /// Columns 1 to 6 of the `file`'s line, if they hold something that is ignored.
    pub fn sequence(&self, file: &str) -> Range<usize> {
        let is_ignored = self.is_numbered || (self.kind == LineKind::Blank && self.column > 1);
        let length = if is_ignored { offset_of_column(&file[self.whole.clone()], 7) } else { 0 };
        self.whole.start..self.whole.start + length
    }
}

/// What columns 1 to 7 hold, if the line is in fixed format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Margin {
    Blank,
    Sequence,
    Code,
}

pub(super) fn margin_of(line: &str) -> Margin {
    let (area, rest) = line.split_at(offset_of_column(line, 7));
    let area = area.trim_matches(is_blank);
    let mut following = rest.chars();
    let indicator = following.next().unwrap_or(' ');
    let is_set_apart = following.next().is_none_or(is_blank);
    if area.len() > 2 && area.bytes().all(|byte| byte.is_ascii_digit()) {
        let is_paragraph_name = indicator == '-' && rest[1..].starts_with(char::is_alphabetic);
        return if is_paragraph_name { Margin::Code } else { Margin::Sequence };
    }
    if area.is_empty() {
        let is_mark = is_blank(indicator) || matches!(indicator, '*' | '/' | '-' | '$');
        let is_debugging = matches!(indicator, 'D' | 'd') && !starts_with_reserved_word(rest);
        return if is_mark || is_debugging { Margin::Blank } else { Margin::Code };
    }
    let is_stray = rest.trim_matches(is_blank).is_empty()
        && !area.ends_with('.')
        && !area.starts_with(['*', '"', '\''])
        && !area.chars().all(|c| c.is_alphanumeric() || c == '-')
        && !starts_with_reserved_word(area);
    if is_stray {
        return Margin::Blank;
    }
    if let Some(name) = area.strip_prefix('$') {
        return if is_dollar_tag(name, rest) { Margin::Sequence } else { Margin::Code };
    }
    let is_tag = line.starts_with(area)
        && area.chars().all(|c| c.is_alphanumeric() || "-_#@".contains(c))
        && !starts_with_reserved_word(area)
        && (area.len() > 2 || indicator == '*' || !area.starts_with(|c: char| c.is_ascii_digit()))
        && !rest.trim_matches(is_blank).to_ascii_uppercase().starts_with("SECTION");
    let is_indicator =
        is_blank(indicator) || indicator == '*' || (is_set_apart && matches!(indicator, '/' | '-'));
    if is_tag && is_indicator { Margin::Sequence } else { Margin::Code }
}

/// Whether `$name` is a tag in the sequence area, rather than a directive or a picture. `rest` is
/// the line from column 7 on.
fn is_dollar_tag(name: &str, rest: &str) -> bool {
    let word = rest.split(is_blank).find(|word| !word.is_empty()).unwrap_or_default();
    let is_code = rest.starts_with(is_blank)
        && (role(&word.trim_end_matches('.').to_ascii_uppercase()) == Role::Verb
            || (name.starts_with(char::is_alphabetic)
                && name.ends_with(|c: char| c.is_ascii_digit())));
    !name.eq_ignore_ascii_case("SET") && (is_code || rest.starts_with('*'))
}

/// The offset and column of the first character that is not blank.
pub(super) fn first_mark(text: &str, column: usize) -> Option<(usize, usize)> {
    let spaces = text.bytes().take_while(|&byte| byte == b' ').count();
    let offset = text[spaces..].find(|character| !is_blank(character))? + spaces;
    Some((offset, column_after(&text[spaces..offset], column + spaces)))
}

/// The format that a `>>SOURCE` or `$SET SOURCEFORMAT` line names.
pub fn directive_format(line: &str) -> Option<Format> {
    let line = line.trim_start_matches(|c: char| is_blank(c) || c.is_ascii_digit());
    let directive = line.strip_prefix(">>").or(line.strip_prefix('$'))?.to_ascii_uppercase();
    let words = directive.split(|c: char| !c.is_ascii_alphabetic());
    words.skip_while(|word| !word.starts_with("SOURCE")).find_map(|word| match word {
        "FREE" => Some(Format::Free),
        "FIXED" | "VARIABLE" => Some(Format::Fixed),
        _ => None,
    })
}

/// The kind of a line whose indicator is at `offset`, and where its code starts.
fn indicated(text: &str, offset: usize) -> (LineKind, usize) {
    match text.as_bytes().get(offset) {
        Some(b'*' | b'/') => (LineKind::Comment, offset + 1),
        Some(b'-') => (LineKind::Continuation, offset + 1),
        Some(b'D' | b'd') => (LineKind::Debugging, offset + 1),
        _ => (LineKind::Code, offset),
    }
}

/// The same for a line whose first mark makes it other than code.
fn marked(text: &str, offset: usize, column: usize) -> Option<(LineKind, usize)> {
    let code = &text[offset..];
    let starts_with = |start: &str| {
        code.get(..start.len()).is_some_and(|first| first.eq_ignore_ascii_case(start))
    };
    let is_directive = match code.as_bytes().first()? {
        b'*' if starts_with("*>") => return Some((LineKind::Comment, offset + 1)),
        b'>' if starts_with(">>D ") => return Some((LineKind::Debugging, offset + 3)),
        b'>' => starts_with(">>"),
        b'$' => {
            starts_with("$SET") || (column <= 7 && !code[1..].starts_with(['$', '9', 'Z', ',']))
        }
        b'#' => column == 1 && starts_with("#!"),
        b'E' | b'S' => {
            let word = code.trim_end().trim_end_matches('.');
            matches!(word, "EJECT" | "SKIP1" | "SKIP2" | "SKIP3")
        }
        _ => false,
    };
    is_directive.then_some((LineKind::Directive, offset))
}

fn starts_with_reserved_word(text: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && c != '-').next().is_some_and(is_reserved)
}

/// The offset of the character that is in `wanted`, or of a tab that leaps over it.
pub fn offset_of_column(line: &str, wanted: usize) -> usize {
    let start = &line.as_bytes()[..line.len().min(wanted - 1)];
    if start.is_ascii() && !start.contains(&b'\t') {
        return start.len();
    }
    let mut column = 1;
    for (offset, character) in line.char_indices() {
        column = next_column(column, character);
        if column > wanted {
            return offset;
        }
    }
    line.len()
}

fn next_column(column: usize, character: char) -> usize {
    if character == '\t' { column.next_multiple_of(TAB_WIDTH) + 1 } else { column + 1 }
}
