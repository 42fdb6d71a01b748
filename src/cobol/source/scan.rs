//! From the lines of one file to its tokens.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, StrExt};

use super::codes;
use super::continuation::Joined;
use super::format::Format;
use super::ignored::code_in_margin;
use super::label::{Overflow, overflows};
use super::lexeme::{Lexeme, Lexemes, Shape};
use super::line::{self, Line, LineKind, LongLines, first_mark, is_blank};
use super::token::{Kind, Spacing, Token};
use super::vocabulary::{Role, role};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{FileId, Span};

/// The most lines that one word or literal may be continued over.
const MAX_CONTINUATIONS: usize = 500;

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
    /// Where remarks start in lines of code: at `*>`, or at a `*` that is first on its line.
    remarks: Vec<usize>,
    pub overflows: Vec<Overflow>,
    /// What is ignored in the sequence area, though it reads as code.
    pub code_in_margin: Vec<Span>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Scan {
    /// The numbers of the tokens that start within some bytes.
    pub fn tokens_in(&self, bytes: &Range<usize>) -> Range<usize> {
        let before = |offset| self.tokens.partition_point(|it| (it.span.start as usize) < offset);
        before(bytes.start)..before(bytes.end)
    }

    /// Where the remark of a line of code starts.
    pub fn remark_in(&self, line: &Line) -> Option<usize> {
        let first = self.remarks.partition_point(|&start| start < line.code.start);
        self.remarks.get(first).copied().filter(|&start| start < line.code.end)
    }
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
    let overflows = overflows(text, file, &lines, &scanner.scan);
    let code_in_margin = code_in_margin(text, file, &lines, &scanner.scan);
    Scan { overflows, code_in_margin, ..scanner.scan }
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

impl<'a> Scanner<'a> {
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
            self.scan.remarks.push(line.code.start + offset);
            if let Some(tag) = line.starred_tag(self.text) {
                let warning = Diagnostic::warning(codes::CODE_IN_MARGIN, self.span(tag), "this `*` makes the line a comment")
                    .help("Other compilers ignore columns 1 to 6, and run the statement. Take the `*` out if it is to run, or else put it in column 7.");
                self.scan.diagnostics.push(warning);
            }
            return;
        }
        if line.format == Format::Fixed && indent < line.format.margins().area_a && line.column == 1
        {
            self.warn_of_margin(line, offset, indent);
        }
        let joined = self.join(line, rest);
        self.scan.remarks.extend(&joined.remarks);
        self.tokens(&joined, line, indent);
    }

    fn join(&mut self, line: &Line, rest: &mut &[Line]) -> Joined<'a> {
        let mut joined = Joined::new(self.text, line);
        while let Some(next) = next_continuation(rest) {
            let Some(start) = joined.continued_over(MAX_CONTINUATIONS) else {
                joined.append(self.text, &rest[next]);
                *rest = &rest[next + 1..];
                continue;
            };
            let message = format!("this is continued over more than {MAX_CONTINUATIONS} lines");
            let span = self.span(start..start + 1);
            let help = "Divide the text among several items of a group.";
            if !joined.ends_in_open_literal() {
                let message = format!("{message}, so the rest is read as another word or literal");
                let warning = Diagnostic::warning(codes::BAD_LITERAL, span, message);
                self.scan.diagnostics.push(warning.help(help));
                break;
            }
            let error = Diagnostic::error(codes::BAD_LITERAL, span, message);
            self.scan.diagnostics.push(error.help(help));
            // The last line most likely closes the literal, so that nothing else is blamed.
            let mut last = &rest[next];
            while let Some(next) = next_continuation(rest) {
                (last, *rest) = (&rest[next], &rest[next + 1..]);
            }
            joined.append(self.text, last);
        }
        joined
    }

    fn tokens(&mut self, joined: &Joined, line: &Line, indent: usize) {
        let first = self.scan.tokens.len();
        for lexeme in Lexemes::new(&joined.text) {
            let Some((kind, text)) = content(joined, &lexeme) else {
                self.scan.remarks.push(joined.file_offset(lexeme.range.start));
                break;
            };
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

/// Where among some lines the next that has code is, if it continues the one before.
fn next_continuation(lines: &[Line]) -> Option<usize> {
    let has_code = |line: &Line| !matches!(line.kind, LineKind::Blank | LineKind::Comment);
    lines.iter().position(has_code).filter(|&next| lines[next].kind == LineKind::Continuation)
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
    let text =
        if inside.contains('\t') { &joined.without_tabs(start..range.end - 1) } else { inside };
    let quote = quote.to_string();
    let mut text = text.replace(&quote.repeat(2), &quote).replace('\u{A0}', " ");
    text.extend((prefix == b'Z').then_some('\0'));
    (Kind::Text, text.into())
}
