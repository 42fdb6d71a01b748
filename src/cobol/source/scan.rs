//! From the lines of one file to its tokens.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, StrExt};

use super::codes;
use super::continuation::Joined;
use super::format::{Format, LAST_FIXED_COLUMN};
use super::label::has_label;
use super::lexeme::{Lexeme, Lexemes, Shape};
use super::line::{self, Line, LineKind, LongLines, first_mark, is_blank, next_column};
use super::token::{Kind, Spacing, Token};
use super::vocabulary::{Role, role};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{FileId, Span};

/// The most lines that one word or literal may be continued over.
pub const MAX_CONTINUATIONS: usize = 500;

const COMMENT_PARAGRAPHS: [&str; 7] = [
    "AUTHOR",
    "INSTALLATION",
    "DATE-WRITTEN",
    "DATE-COMPILED",
    "DATE-MODIFIED",
    "SECURITY",
    "REMARKS",
];

#[derive(Default)]
pub struct Scan {
    pub tokens: Vec<Token>,
    /// The bytes of AUTHOR and its kin, a range for each line.
    pub comment_entries: Vec<Range<usize>>,
    pub overflows: Vec<Overflow>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Text past column 72 that is not a card's label.
#[derive(Clone, Copy, Debug)]
pub struct Overflow {
    pub span: Span,
    /// The margin falls inside a word or a number.
    pub splits_word: bool,
    pub is_numbered: bool,
}

pub fn scan(text: &str, file: FileId, format: Format, long_lines: LongLines) -> Scan {
    let lines = line::lines(text, format, long_lines);
    let mut scanner = Scanner {
        text,
        file,
        scan: Scan { tokens: Vec::with_capacity(text.len() / 8), ..Scan::default() },
        is_identifying: false,
        comment_entry_indent: None,
        formula_indent: None,
        names: FxHashSet::default(),
        names_seen: 0,
    };
    let mut rest = lines.as_slice();
    while let Some((line, later)) = rest.split_first() {
        rest = later;
        match line.kind {
            LineKind::Blank | LineKind::Comment => {}
            LineKind::Directive => scanner.directive(line),
            _ => scanner.code(line, &mut rest),
        }
    }
    scanner.scan.overflows = overflows(text, file, &lines, &scanner.scan.comment_entries);
    scanner.scan
}

/// Whether a line starts with AUTHOR or one of its kin.
pub fn starts_comment_entry(code: &str) -> bool {
    let word = code.split(['.', ' ']).next().unwrap_or_default();
    COMMENT_PARAGRAPHS.iter().any(|header| word.eq_ignore_ascii_case(header))
}

struct Scanner<'a> {
    text: &'a str,
    file: FileId,
    scan: Scan,
    /// In an identification division, where comment entries are.
    is_identifying: bool,
    comment_entry_indent: Option<usize>,
    /// The indent of the statement being read, if it may hold arithmetic.
    formula_indent: Option<u16>,
    /// The words among the first `names_seen` tokens.
    names: FxHashSet<SmolStr>,
    names_seen: usize,
}

impl Scanner<'_> {
    fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.file, start: range.start as u32, end: range.end as u32 }
    }

    fn directive(&mut self, line: &Line) {
        let text = self.text[line.code.clone()].trim_end();
        let Some(directive) = text.strip_prefix(">>") else { return };
        let name = directive.split_whitespace().next().unwrap_or_default().to_ascii_uppercase();
        let span = self.span(line.code.start..line.code.start + text.len());
        let diagnostic = match name.as_str() {
            "SOURCE" if line::directive_format(text).is_none() => {
                Diagnostic::error(codes::BAD_DIRECTIVE, span, "this directive names no format")
                    .help("Write `>>SOURCE FORMAT IS FREE` or `>>SOURCE FORMAT IS FIXED`.")
            }
            "SOURCE" | "SET" | "PAGE" | "LISTING" | "TURN" | "D" | "ELSE" | "END-IF" => return,
            _ => Diagnostic::error(
                codes::BAD_DIRECTIVE,
                span,
                format!("the directive `>>{name}` is not supported"),
            ),
        };
        self.scan.diagnostics.push(diagnostic);
    }

    /// Reads a line of code, and takes its continuation lines from `rest`.
    fn code(&mut self, line: &Line, rest: &mut &[Line]) {
        let code = &self.text[line.code.clone()];
        let Some((offset, indent)) = first_mark(code, line.column) else { return };
        let code = &code[offset..];
        if self.continues_comment_entry(code, indent, line) {
            self.scan.comment_entries.push(line.code.start + offset..line.code.end);
            return;
        }
        if code.starts_with('*') && !self.continues_formula(code, indent) {
            return;
        }
        if line.format == Format::Fixed && indent < line.format.margins().area_a && line.column == 1
        {
            self.warn_of_margin(line, offset, indent);
        }
        let mut joined = Joined::new(self.text, line);
        for _ in 0..MAX_CONTINUATIONS {
            let is_code = |line: &Line| !matches!(line.kind, LineKind::Blank | LineKind::Comment);
            let Some(next) = rest.iter().position(is_code) else { break };
            if rest[next].kind != LineKind::Continuation {
                break;
            }
            joined.append(self.text, &rest[next]);
            *rest = &rest[next + 1..];
        }
        self.tokens(&joined, line, indent);
    }

    fn tokens(&mut self, joined: &Joined, line: &Line, indent: usize) {
        let first = self.scan.tokens.len();
        for lexeme in Lexemes::new(&joined.text) {
            let Some((kind, text)) = content(joined, &lexeme) else { break };
            let range = joined.file_offset(lexeme.range.start)..joined.file_end(lexeme.range.end);
            let token = Token {
                kind,
                text,
                span: self.span(range.clone()),
                spacing: if self.scan.tokens.len() == first {
                    Spacing::NewLine
                } else {
                    lexeme.spacing
                },
                indent: indent.try_into().unwrap_or(u16::MAX),
                is_debugging: line.kind == LineKind::Debugging,
            };
            if self.is_identifying && self.starts_comment_entry(&token) {
                self.comment_entry_indent = Some(indent);
                self.scan.comment_entries.push(range.start..line.code.end.max(range.end));
                return;
            }
            self.follow(&token);
            self.scan.tokens.push(token);
        }
    }

    /// Keeps track of the little context that scanning needs.
    fn follow(&mut self, token: &Token) {
        if matches!(token.kind, Kind::Word(Role::Name)) {
            return;
        }
        match token.word() {
            "IDENTIFICATION" | "PROGRAM-ID" | "FUNCTION-ID" => self.is_identifying = true,
            "ENVIRONMENT" | "DATA" | "PROCEDURE" | "SECTION" => self.is_identifying = false,
            "COMPUTE" | "IF" | "UNTIL" | "WHEN" | "EVALUATE" | "FUNCTION" => {
                self.formula_indent = self.formula_indent.or(Some(token.indent));
            }
            word if word == "." || token.kind == Kind::Word(Role::Verb) => {
                self.formula_indent = None
            }
            _ => {}
        }
    }

    fn starts_comment_entry(&self, token: &Token) -> bool {
        let after_period = matches!(self.scan.tokens.as_slice(), [.., before, last]
            if last.is(".") && !before.is("PROGRAM-ID"));
        token.is_any(&COMMENT_PARAGRAPHS) && (token.starts_line() || after_period)
    }

    fn continues_comment_entry(&mut self, code: &str, indent: usize, line: &Line) -> bool {
        let format = line.format;
        let Some(header_indent) = self.comment_entry_indent else { return false };
        let upper = code.to_ascii_uppercase();
        let mut words = upper.split(|c| is_blank(c) || c == '.').filter(|word| !word.is_empty());
        let is_header = matches!(
            (words.next(), words.next()),
            (Some("PROGRAM-ID"), _)
                | (Some("ENVIRONMENT" | "DATA" | "PROCEDURE"), Some("DIVISION"))
                | (Some("WORKING-STORAGE"), Some("SECTION"))
        );
        let is_in_area_a = match format {
            Format::Fixed => indent < format.margins().area_b,
            _ => indent <= header_indent,
        };
        let keeps_areas = format == Format::Fixed && header_indent < format.margins().area_b;
        // On numbered cards the areas are exact, and a header in area B is only more comment.
        let is_quoted_header = keeps_areas && line.is_numbered;
        if is_in_area_a || is_header && !is_quoted_header {
            self.comment_entry_indent = None;
        }
        self.comment_entry_indent.is_some()
    }

    /// Whether a line that starts with `*` is a multiplication, rather than a comment.
    fn continues_formula(&mut self, code: &str, indent: usize) -> bool {
        let follows_operand = self.scan.tokens.last().is_some_and(|last| {
            matches!(
                last.kind,
                Kind::Number | Kind::Word(Role::Name | Role::Keyword | Role::RareVerb)
            ) || last.is_any(&[")", "ZERO"])
        });
        if self.scan.tokens.last().is_some_and(|last| last.is_any(&["PIC", "PICTURE", "IS"])) {
            return code.starts_with("**") || code.starts_with("*,");
        }
        let is_inside = self.formula_indent.is_some_and(|start| usize::from(start) <= indent);
        if !follows_operand || !is_inside {
            return false;
        }
        let unseen = self.scan.tokens[self.names_seen..].iter().filter(|token| token.is_word());
        self.names.extend(unseen.map(|token| token.text.clone()));
        self.names_seen = self.scan.tokens.len();
        let mut lexemes = Lexemes::new(code)
            .skip(1)
            .map(|lexeme| (lexeme.shape, code[lexeme.range].to_uppercase_smolstr()));
        let starts_operand = match lexemes.next() {
            Some((Shape::Word, word)) if role(&word) == Role::Name => {
                self.names.contains(&word) || word.contains('-')
            }
            Some((Shape::Word, word)) => {
                word == "FUNCTION" || (role(&word) == Role::Keyword && self.names.contains(&word))
            }
            Some((shape, text)) => shape == Shape::Number || text == "(",
            None => return true,
        };
        let is_prose = |(shape, word): (Shape, SmolStr)| {
            shape == Shape::Word && role(&word) == Role::Name && !self.names.contains(&word)
        };
        let is_call = code.to_ascii_uppercase().contains("FUNCTION ") || code.contains('(');
        starts_operand && (is_call || !lexemes.next().is_some_and(is_prose))
    }

    fn warn_of_margin(&mut self, line: &Line, offset: usize, indent: usize) {
        let start = line.code.start + offset;
        let length =
            self.text[start..line.code.end].find(is_blank).unwrap_or(line.code.end - start);
        let message = format!("this line starts in column {indent}, left of the margin");
        let warning = Diagnostic::warning(codes::CODE_IN_MARGIN, self.span(start..start + length), message)
            .help("In fixed format code starts in column 8 or later. Other compilers will refuse this line.")
            .fix(self.span(line.code.start..start), " ".repeat(7));
        self.scan.diagnostics.push(warning);
    }
}

/// The kind and text of the token for a lexeme, unless that is a comment.
fn content(joined: &Joined, lexeme: &Lexeme) -> Option<(Kind, SmolStr)> {
    let text = &joined.text[lexeme.range.clone()];
    let kind = match lexeme.shape {
        Shape::Word => {
            let word = text.to_uppercase_smolstr();
            return Some((Kind::Word(role(&word)), word));
        }
        Shape::Quoted => return Some(literal(joined, lexeme.range.clone())),
        Shape::AtHex => return Some((Kind::Hex, text.trim_matches('@').into())),
        Shape::Comment => return None,
        Shape::Number => Kind::Number,
        Shape::Unclosed => Kind::Unclosed,
        Shape::Curly => Kind::Curly,
        Shape::Period => Kind::Period,
        Shape::Comma => Kind::Comma,
        Shape::Symbol => Kind::Symbol,
    };
    Some((kind, text.into()))
}

fn literal(joined: &Joined, range: Range<usize>) -> (Kind, SmolStr) {
    let bytes = joined.text.as_bytes();
    let prefix = bytes[range.start].to_ascii_uppercase();
    let quote = char::from(bytes[range.end - 1]);
    let start = range.start + 1 + usize::from(prefix.is_ascii_alphabetic());
    let inside = &joined.text[start..range.end - 1];
    if prefix == b'X' {
        return (Kind::Hex, inside.into());
    }
    if prefix != b'Z' && !inside.contains([quote, '\t', '\u{A0}']) {
        return (Kind::Text, inside.into());
    }
    let mut text = String::new();
    let mut column = if inside.contains('\t') { joined.column(start) } else { 1 };
    let mut is_second_quote = false;
    for character in inside.chars() {
        let next = next_column(column, character);
        match character {
            '\t' | '\u{A0}' => text.extend(std::iter::repeat_n(' ', next - column)),
            _ if is_second_quote => {}
            _ => text.push(character),
        }
        is_second_quote = character == quote && !is_second_quote;
        column = next;
    }
    text.extend((prefix == b'Z').then_some('\0'));
    (Kind::Text, text.into())
}

fn overflows(text: &str, file: FileId, lines: &[Line], entries: &[Range<usize>]) -> Vec<Overflow> {
    let is_code = |line: &&Line| {
        line.format == Format::Fixed
            && matches!(line.kind, LineKind::Code | LineKind::Continuation | LineKind::Debugging)
    };
    let mut labels = 0;
    let mut overflows = Vec::new();
    for line in lines.iter().filter(is_code).filter(|line| line.code.end < line.whole.end) {
        let (code, beyond) = (&text[line.code.clone()], &text[line.code.end..line.whole.end]);
        let excess = beyond.trim_end_matches(is_blank);
        let is_remark = Lexemes::new(&text[line.code.start..line.whole.end]).any(|lexeme| {
            lexeme.shape == Shape::Comment
                && lexeme.range.start <= code.len() + beyond.len() - beyond.trim_start().len()
        });
        let is_entry = entries.binary_search_by_key(&line.code.end, |entry| entry.end).is_ok();
        if excess.is_empty() || is_remark || is_entry {
            continue;
        }
        let is_word = |character: char| character.is_alphanumeric() || character == '-';
        let fits_card = excess.chars().count() <= 80 - LAST_FIXED_COLUMN;
        let is_label = has_label(&text[line.whole.clone()]);
        labels += usize::from(is_label);
        if !is_label {
            let (start, end) = (line.code.end as u32, (line.code.end + excess.len()) as u32);
            let overflow = Overflow {
                span: Span { file, start, end },
                splits_word: code.ends_with(is_word) && excess.starts_with(is_word),
                is_numbered: line.is_numbered,
            };
            overflows.push((overflow, fits_card));
        }
    }
    let is_deck = labels * 3 > lines.iter().filter(is_code).count();
    let is_cut_off = |(overflow, fits_card)| Some(overflow).filter(|_| !(is_deck && fits_card));
    overflows.into_iter().filter_map(is_cut_off).collect()
}
