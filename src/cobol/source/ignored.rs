//! Telling when a format ignores what may be code.
//!
//! Fixed format skips columns 1 to 6, and it and the SuperPET's take one column for a mark. Read
//! that way, a text in another format loses words, and what is left may still be a program. So the
//! ignored text is looked at: it is code if the program could have said it.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use smol_str::StrExt;

use super::format::Format;
use super::lexeme::{Lexemes, Shape};
use super::line::{self, Line, LineKind, LongLines, is_blank};
use super::scan::{Scan, scan};
use super::token::{Kind, Token};
use super::vocabulary::{Role, is_reserved};
use crate::cobol::span::{FileId, Span};

/// A number with more digits than this, or with a leading zero, is taken to number a card.
const DIGITS_OF_AN_OPERAND: usize = 4;

/// The words that a file's code uses, gathered when they are first needed.
pub(super) struct Words<'a> {
    tokens: &'a [Token],
    used: OnceCell<FxHashSet<&'a str>>,
}

impl<'a> Words<'a> {
    pub fn of(tokens: &'a [Token]) -> Self {
        Self { tokens, used: OnceCell::new() }
    }

    /// A program's own name is left out, since cards are often labelled with it.
    fn has(&self, word: &str) -> bool {
        let gather = || {
            let (mut used, mut names_program) = (FxHashSet::default(), false);
            for token in self.tokens.iter().filter(|token| token.is_word()) {
                used.extend((!names_program).then_some(token.text.as_str()));
                names_program = token.is_any(&["PROGRAM-ID", "PROGRAM"]);
            }
            used
        };
        self.used.get_or_init(gather).contains(word)
    }

    /// Whether a text holds something, and only what this file's code could hold.
    pub fn could_be_code(&self, text: &str) -> bool {
        let mut lexemes = Lexemes::new(text).filter(|it| it.shape != Shape::Comment).peekable();
        let is_rule = text.contains("---") || text.contains("***") || text.contains("==");
        lexemes.peek().is_some()
            && !is_rule
            && lexemes.all(|lexeme| {
                let written = text[lexeme.range].to_uppercase_smolstr();
                match lexeme.shape {
                    Shape::Word => is_reserved(&written) || self.has(&written),
                    Shape::Number => {
                        let digits = written.bytes().take_while(u8::is_ascii_digit).count();
                        digits <= DIGITS_OF_AN_OPERAND && (digits < 2 || !written.starts_with('0'))
                    }
                    Shape::Symbol => written.chars().all(|mark| "()+-*/=<>:&".contains(mark)),
                    Shape::Quoted | Shape::AtHex | Shape::Period | Shape::Comma => true,
                    Shape::Unclosed | Shape::Curly | Shape::Comment => false,
                }
            })
    }
}

/// The texts in the sequence area that read as code.
pub(super) fn code_in_margin(text: &str, file: FileId, lines: &[Line], scan: &Scan) -> Vec<Span> {
    let code_lines = || lines.iter().filter(|line| line.kind == LineKind::Code);
    let numbered = code_lines().filter(|line| line.is_numbered).count();
    let is_deck = numbered * 3 > code_lines().count();
    let words = Words::of(&scan.tokens);
    let is_code = |line: &&Line| {
        let mark = text[line.sequence(text)].trim_matches(is_blank);
        let is_number = mark.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
        let is_expected = match line.kind {
            LineKind::Comment => true,
            _ if is_number => numbered > 0,
            _ => is_deck && line.is_numbered,
        };
        !is_expected && words.could_be_code(mark)
    };
    lines.iter().filter(is_code).map(|line| trimmed(text, file, line.sequence(text))).collect()
}

/// What one reading of a file leaves out of the code that another found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Loss {
    /// At most sequence numbers, and marks that are plainly meant as such.
    Nothing,
    /// Text that is more likely a tag or a remark than code.
    Prose(Span),
    Code,
}

/// The worst that is lost when a text is read in the `second` format instead of the `first`.
pub fn loss(text: &str, file: FileId, first: Format, second: Format, long: LongLines) -> Loss {
    let (first, kept) = (scan(text, file, first, LongLines::Cut), scan(text, file, second, long));
    if !kept.code_in_margin.is_empty() || !kept.overflows.is_empty() {
        return Loss::Code;
    }
    let judge = Judge { text, file, first: &first, kept: &kept, words: Words::of(&kept.tokens) };
    let worse = |worst, loss| match (worst, loss) {
        (Loss::Prose(_), Loss::Prose(_)) => worst,
        _ => worst.max(loss),
    };
    let lines = line::lines(text, second, long);
    let lines = lines.iter().filter(|line| !first.tokens_in(&line.whole).is_empty());
    lines
        .flat_map(|line| [judge.sequence(line), judge.mark(line), judge.label(line)])
        .fold(Loss::Nothing, worse)
}

/// Weighs the parts of a line that the second reading ignores.
struct Judge<'a> {
    text: &'a str,
    file: FileId,
    first: &'a Scan,
    kept: &'a Scan,
    words: Words<'a>,
}

impl Judge<'_> {
    fn sequence(&self, line: &Line) -> Loss {
        let span = trimmed(self.text, self.file, line.sequence(self.text));
        let tag = &self.text[span.range()];
        let following = &self.kept.tokens[self.kept.tokens_in(&line.code)];
        // A misspelt verb in column 1 is followed by its operands.
        let starts_afresh = following.first().is_some_and(|it| it.kind == Kind::Word(Role::Verb))
            || following.iter().any(|token| token.is_any(&["PIC", "PICTURE"]));
        if tag.bytes().all(|byte| byte.is_ascii_digit()) {
            Loss::Nothing
        } else if tag.contains(|c: char| c.is_ascii_digit())
            || !tag.contains(char::is_alphabetic)
            || line.kind == LineKind::Comment
            || starts_afresh
        {
            Loss::Prose(span)
        } else {
            Loss::Code
        }
    }

    fn mark(&self, line: &Line) -> Loss {
        let found = &self.first.tokens[self.first.tokens_in(&line.whole)];
        let rest = &self.text[line.code.clone()];
        let next = self.kept.tokens_in(&line.code).start;
        let previous = next.checked_sub(1).map(|previous| &self.kept.tokens[previous]);
        let is_harmless = match line.kind {
            _ if line.is_numbered => true,
            LineKind::Continuation => previous.is_some_and(|joined| {
                joined.span.end as usize > line.code.start && joined.kind != Kind::Number
            }),
            LineKind::Debugging => {
                found[0].is_debugging || (found[0].is("D") && !self.words.has("D"))
            }
            LineKind::Comment if !rest.contains(char::is_alphanumeric) => {
                previous.is_none_or(|previous| previous.kind == Kind::Period)
                    || self
                        .kept
                        .tokens
                        .get(next)
                        .is_some_and(|it| it.kind == Kind::Word(Role::Verb))
            }
            LineKind::Comment if !self.words.could_be_code(rest) => {
                return Loss::Prose(trimmed(self.text, self.file, line.whole.clone()));
            }
            LineKind::Comment | LineKind::Directive => false,
            LineKind::Code | LineKind::Blank => true,
        };
        if is_harmless { Loss::Nothing } else { Loss::Code }
    }

    fn label(&self, line: &Line) -> Loss {
        let beyond = line.code.end..line.whole.end;
        let is_numbered = self.text[beyond.clone()].contains(|c: char| c.is_ascii_digit());
        if is_numbered || self.first.tokens_in(&beyond).is_empty() {
            Loss::Nothing
        } else {
            Loss::Prose(trimmed(self.text, self.file, beyond))
        }
    }
}

fn trimmed(text: &str, file: FileId, range: std::ops::Range<usize>) -> Span {
    let start = range.end - text[range.clone()].trim_start_matches(is_blank).len();
    let end = start + text[start..range.end].trim_end_matches(is_blank).len();
    Span { file, start: start as u32, end: end as u32 }
}
