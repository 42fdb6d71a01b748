//! The scanner: from the lines of one file to its tokens.
//!
//! It joins each line of code with its continuation lines, runs the lexer over the result, and
//! gives each lexeme its text, its place in the file and its indentation. It knows nothing of COPY,
//! and refuses no lexeme: an unclosed literal or a foreign symbol becomes a token, for the parser
//! to explain.
//!
//! Two things cannot be settled one line at a time, so the scanner keeps a little state:
//!
//! - Comment entries. What follows AUTHOR and its kin is free text, over any number of lines.
//! - A `*` that is first on its line but not in the indicator column. It is usually a comment, but
//!   may be a multiplication or part of a picture that goes on from the line before. See
//!   `Scanner::is_leading_star_code`, which has to guess.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, StrExt};

use super::codes;
use super::columns::{INDICATOR_COLUMN, Indentation, indentation, is_blank};
use super::continuation::LogicalLine;
use super::finding::MarginFinding;
use super::format::{Format, directive_format};
use super::lexeme::{Lexeme, LexemeShape, Lexemes};
use super::line::{self, LineKind, LongLines, SourceLine};
use super::token::{Spacing, Token, TokenKind};
use super::vocabulary::{WordRole, role};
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

/// One file as it is written: with its COPY statements and all of its debugging lines.
#[derive(Default)]
pub struct ScannedFile {
    pub file: FileId,
    pub lines: Vec<SourceLine>,
    pub tokens: Vec<Token>,
    /// The bytes of AUTHOR and its kin, a range for each line.
    pub comment_entries: Vec<Range<usize>>,
    /// Where comments start in lines of code: at `*>`, or at a `*` that is first on its line.
    inline_comments: Vec<usize>,
    pub margin_findings: Vec<MarginFinding>,
    pub diagnostics: Vec<Diagnostic>,
}

impl ScannedFile {
    /// The indexes of the tokens that start within some bytes.
    pub fn tokens_in(&self, bytes: &Range<usize>) -> Range<usize> {
        let before = |offset| self.tokens.partition_point(|it| (it.span.start as usize) < offset);
        before(bytes.start)..before(bytes.end)
    }

    /// Where the comment on a line of code starts, if it has one.
    pub fn inline_comment_in(&self, line: &SourceLine) -> Option<usize> {
        let first = self.inline_comments.partition_point(|&start| start < line.code.start);
        self.inline_comments.get(first).copied().filter(|&start| start < line.code.end)
    }
}

/// Scans `text`, which is that of `file` and starts in `format`.
pub fn scan(text: &str, file: FileId, format: Format, long_lines: LongLines) -> ScannedFile {
    let lines = line::lines(text, format, long_lines);
    let mut scanner = Scanner {
        text,
        scan: ScannedFile {
            file,
            tokens: Vec::with_capacity(text.len() / 8),
            ..ScannedFile::default()
        },
        is_in_identification: false,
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
            LineKind::Code | LineKind::Continuation | LineKind::Debugging => {
                scanner.code(line, &mut rest)
            }
        }
    }
    ScannedFile { lines, ..scanner.scan }
}

/// Whether a line starts with AUTHOR or one of its kin.
pub fn starts_comment_entry(code: &str) -> bool {
    let word = code.split(['.', ' ']).next().unwrap_or_default();
    COMMENT_PARAGRAPHS.iter().any(|header| word.eq_ignore_ascii_case(header))
}

struct Scanner<'a> {
    text: &'a str,
    scan: ScannedFile,
    /// In an identification division, where comment entries are.
    is_in_identification: bool,
    /// While a comment entry is being read, the column of its header.
    comment_entry_indent: Option<usize>,
    /// The indent of the statement being read, if it may hold arithmetic.
    formula_indent: Option<u16>,
    /// The words among the first `names_seen` tokens, gathered only when a leading `*` is in doubt.
    names: FxHashSet<SmolStr>,
    names_seen: usize,
}

impl<'a> Scanner<'a> {
    fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.scan.file, start: range.start as u32, end: range.end as u32 }
    }

    /// Refuses a `>>` directive that would change the meaning of the program if it were ignored.
    /// `>>ELSE` and `>>END-IF` pass, because their `>>IF` has been refused already.
    fn directive(&mut self, line: &SourceLine) {
        let text = self.text[line.code.clone()].trim_end();
        let Some(directive) = text.strip_prefix(">>") else { return };
        let name = directive.split_whitespace().next().unwrap_or_default().to_ascii_uppercase();
        let span = self.span(line.code.start..line.code.start + text.len());
        let diagnostic = match name.as_str() {
            "SOURCE" if directive_format(text).is_none() => {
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
    fn code(&mut self, line: &SourceLine, rest: &mut &[SourceLine]) {
        let code = &self.text[line.code.clone()];
        let Some(Indentation { offset, column: indent }) = indentation(code, line.column) else {
            return;
        };
        let code = &code[offset..];
        if self.continues_comment_entry(code, indent, line) {
            self.scan.comment_entries.push(line.code.start + offset..line.code.end);
            return;
        }
        if code.starts_with('*') && !self.is_leading_star_code(code, indent) {
            self.scan.inline_comments.push(line.code.start + offset);
            if let Some(tag) = line.starred_tag(self.text) {
                self.scan.margin_findings.push(MarginFinding::StarredTag(self.span(tag)));
            }
            return;
        }
        if line.format == Format::Fixed && indent <= INDICATOR_COLUMN && line.column == 1 {
            self.note_start_in_margin(line, offset, indent);
        }
        let logical = self.join(line, rest);
        self.scan.inline_comments.extend(&logical.inline_comments);
        self.tokens(&logical, line, indent);
    }

    /// Joins a line with its continuation lines, which are taken from `rest`.
    fn join(&mut self, line: &SourceLine, rest: &mut &[SourceLine]) -> LogicalLine<'a> {
        let mut logical = LogicalLine::new(self.text, line);
        while let Some(next) = next_continuation(rest) {
            let Some(start) = logical.continued_over(MAX_CONTINUATIONS) else {
                logical.append(self.text, &rest[next]);
                *rest = &rest[next + 1..];
                continue;
            };
            let message = format!("this is continued over more than {MAX_CONTINUATIONS} lines");
            let span = self.span(start..start + 1);
            let help = "Divide the text among several items of a group.";
            if !logical.ends_in_open_literal() {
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
            logical.append(self.text, last);
        }
        logical
    }

    fn tokens(&mut self, logical: &LogicalLine, line: &SourceLine, indent: usize) {
        let first = self.scan.tokens.len();
        for lexeme in Lexemes::new(&logical.text) {
            let Some(TokenValue { kind, text }) = token_value(logical, &lexeme) else {
                self.scan.inline_comments.push(logical.file_offset(lexeme.range.start));
                break;
            };
            let range = logical.file_offset(lexeme.range.start)..logical.file_end(lexeme.range.end);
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
            if self.is_in_identification && self.starts_comment_entry(&token) {
                self.comment_entry_indent = Some(indent);
                self.scan.comment_entries.push(range.start..line.code.end.max(range.end));
                return;
            }
            self.track_context(&token);
            self.scan.tokens.push(token);
        }
    }

    /// Keeps track of the little context that scanning needs.
    fn track_context(&mut self, token: &Token) {
        if matches!(token.kind, TokenKind::Word(WordRole::Name)) {
            return;
        }
        match token.word() {
            "IDENTIFICATION" | "PROGRAM-ID" | "FUNCTION-ID" => self.is_in_identification = true,
            "ENVIRONMENT" | "DATA" | "PROCEDURE" | "SECTION" => self.is_in_identification = false,
            "COMPUTE" | "IF" | "UNTIL" | "WHEN" | "EVALUATE" | "FUNCTION" => {
                self.formula_indent = self.formula_indent.or(Some(token.indent));
            }
            word if word == "." || token.kind == TokenKind::Word(WordRole::Verb) => {
                self.formula_indent = None
            }
            _ => {}
        }
    }

    /// AUTHOR and its kin start an entry only at the start of a line or a sentence, and not as the
    /// name of the program.
    fn starts_comment_entry(&self, token: &Token) -> bool {
        let after_period = matches!(self.scan.tokens.as_slice(), [.., before, last]
            if last.is(".") && !before.is("PROGRAM-ID"));
        token.is_any(&COMMENT_PARAGRAPHS) && (token.starts_line() || after_period)
    }

    /// Whether a line is more of the comment entry that is being read, if one is.
    ///
    /// By the standard an entry runs until a line starts in area A. Outside fixed format, that is a
    /// line that is indented no further than the entry's header. Since areas are not enforced, a
    /// header of the program also ends the entry wherever it stands, except on a numbered line of a
    /// program that does keep to the areas.
    fn continues_comment_entry(&mut self, code: &str, indent: usize, line: &SourceLine) -> bool {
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
            Format::Waterloo | Format::Free => indent <= header_indent,
        };
        let keeps_areas = format == Format::Fixed && header_indent < format.margins().area_b;
        let are_areas_exact = keeps_areas && line.is_numbered;
        if is_in_area_a || is_header && !are_areas_exact {
            self.comment_entry_indent = None;
        }
        self.comment_entry_indent.is_some()
    }

    /// Whether a line that starts with `*` is code, rather than a comment.
    ///
    /// After PIC it is code if it starts as a picture does. Otherwise it is a multiplication if it
    /// follows an operand in a statement that may hold arithmetic, is indented as far as that
    /// statement, and goes on with an operand. `* RATE` is such a line, and `* rate goes up` is
    /// not, since a word that the program has not used follows the operand. A comment that is just
    /// the name of an item cannot be told from a multiplication.
    fn is_leading_star_code(&mut self, code: &str, indent: usize) -> bool {
        let follows_operand = self.scan.tokens.last().is_some_and(|last| {
            matches!(
                last.kind,
                TokenKind::Number
                    | TokenKind::Word(WordRole::Name | WordRole::Keyword | WordRole::RareVerb)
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
            Some((LexemeShape::Word, word)) if role(&word) == WordRole::Name => {
                self.names.contains(&word) || word.contains('-')
            }
            Some((LexemeShape::Word, word)) => {
                word == "FUNCTION"
                    || (role(&word) == WordRole::Keyword && self.names.contains(&word))
            }
            Some((shape, text)) => shape == LexemeShape::Number || text == "(",
            None => return true,
        };
        let is_prose = |(shape, word): (LexemeShape, SmolStr)| {
            shape == LexemeShape::Word
                && role(&word) == WordRole::Name
                && !self.names.contains(&word)
        };
        let is_call = code.to_ascii_uppercase().contains("FUNCTION ") || code.contains('(');
        starts_operand && (is_call || !lexemes.next().is_some_and(is_prose))
    }

    fn note_start_in_margin(&mut self, line: &SourceLine, offset: usize, column: usize) {
        let start = line.code.start + offset;
        let length =
            self.text[start..line.code.end].find(is_blank).unwrap_or(line.code.end - start);
        self.scan.margin_findings.push(MarginFinding::StartsLeftOfMargin {
            first_word: self.span(start..start + length),
            indentation: self.span(line.code.start..start),
            column,
        });
    }
}

/// The index of the first line that is neither blank nor a comment, if it is a continuation line.
fn next_continuation(lines: &[SourceLine]) -> Option<usize> {
    let has_code = |line: &SourceLine| !matches!(line.kind, LineKind::Blank | LineKind::Comment);
    lines.iter().position(has_code).filter(|&next| lines[next].kind == LineKind::Continuation)
}

struct TokenValue {
    kind: TokenKind,
    text: SmolStr,
}

/// `None` for a comment.
fn token_value(logical: &LogicalLine, lexeme: &Lexeme) -> Option<TokenValue> {
    let text = &logical.text[lexeme.range.clone()];
    let kind = match lexeme.shape {
        LexemeShape::Word => {
            let word = text.to_uppercase_smolstr();
            return Some(TokenValue { kind: TokenKind::Word(role(&word)), text: word });
        }
        LexemeShape::Quoted => return Some(literal(logical, lexeme.range.clone())),
        LexemeShape::AtHex => {
            return Some(TokenValue { kind: TokenKind::Hex, text: text.trim_matches('@').into() });
        }
        LexemeShape::Comment => return None,
        LexemeShape::Number => TokenKind::Number,
        LexemeShape::Unclosed => TokenKind::Unclosed,
        LexemeShape::CurlyQuoted => TokenKind::CurlyQuoted,
        LexemeShape::Period => TokenKind::Period,
        LexemeShape::Comma => TokenKind::Comma,
        LexemeShape::Symbol => TokenKind::Symbol,
    };
    Some(TokenValue { kind, text: text.into() })
}

/// What a closed literal holds. `X"41"` is hexadecimal, `Z"a"` ends with a NUL, and the `N` of a
/// national literal is ignored. Tabs and no-break spaces become the blanks that they look like.
fn literal(logical: &LogicalLine, range: Range<usize>) -> TokenValue {
    let bytes = logical.text.as_bytes();
    let prefix = bytes[range.start].to_ascii_uppercase();
    let quote = char::from(bytes[range.end - 1]);
    let start = range.start + 1 + usize::from(prefix.is_ascii_alphabetic());
    let inside = &logical.text[start..range.end - 1];
    if prefix == b'X' {
        return TokenValue { kind: TokenKind::Hex, text: inside.into() };
    }
    if prefix != b'Z' && !inside.contains([quote, '\t', '\u{A0}']) {
        return TokenValue { kind: TokenKind::Text, text: inside.into() };
    }
    let text =
        if inside.contains('\t') { &logical.without_tabs(start..range.end - 1) } else { inside };
    let quote = quote.to_string();
    let mut text = text.replace(&quote.repeat(2), &quote).replace('\u{A0}', " ");
    text.extend((prefix == b'Z').then_some('\0'));
    TokenValue { kind: TokenKind::Text, text: text.into() }
}
