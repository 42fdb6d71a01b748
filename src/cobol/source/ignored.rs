//! Telling when a format ignores what may be code.
//!
//! Fixed format skips columns 1 to 6, and both it and Waterloo's take one column for an indicator.
//! A text that is read in the wrong format therefore loses words, and what is left may still be a
//! program: one that runs, and does something else. So a clean parse is no proof that the format is
//! right, and the text that was ignored is looked at too.
//!
//! `code_in_sequence_area` does that for one scan of a file. `code_loss` compares two scans, when
//! the parser has failed in one format and succeeded in another. Both go by `used_words`, so
//! neither can tell a tag from a misspelt name, except by what follows it on its line.

use std::ops::Range;

use super::columns::is_blank;
use super::format::Format;
use super::label::overflows;
use super::line::{LineKind, LongLines, SourceLine};
use super::scan::{ScannedFile, scan};
use super::token::TokenKind;
use super::used_words::UsedWords;
use super::vocabulary::WordRole;
use crate::cobol::span::{FileId, Span};

/// A file is taken to use the sequence area if more than one in this many lines of code does.
const TAGGED_SHARE: usize = 3;

/// The texts in the sequence area that read as code. A number is never among them if any line of
/// code is numbered, and nor is a tag in a file where tags are common.
pub fn code_in_sequence_area(text: &str, scan: &ScannedFile) -> Vec<Span> {
    let code_lines = || scan.lines.iter().filter(|line| line.kind == LineKind::Code);
    let numbered = code_lines().filter(|line| line.is_numbered).count();
    let are_tags_common = numbered * TAGGED_SHARE > code_lines().count();
    let words = UsedWords::of(&scan.tokens);
    let is_code = |line: &&SourceLine| {
        let mark = text[line.sequence(text)].trim_matches(is_blank);
        let is_number = mark.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
        let is_expected = match line.kind {
            LineKind::Comment => true,
            _ if is_number => numbered > 0,
            _ => are_tags_common && line.is_numbered,
        };
        !is_expected && words.could_be_code(mark)
    };
    scan.lines
        .iter()
        .filter(is_code)
        .map(|line| trimmed(text, scan.file, line.sequence(text)))
        .collect()
}

/// What a scan of a file leaves out of the tokens that an earlier scan found, mildest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CodeLoss {
    /// At most sequence numbers, and marks that are plainly meant as such.
    Nothing,
    /// Text that is more likely a tag or a comment than code.
    Prose(Span),
    Code,
}

/// The worst that is lost when a text is read in the `second` format instead of the `first`.
/// `long_lines` applies to the second.
pub fn code_loss(
    text: &str,
    file: FileId,
    first: Format,
    second: Format,
    long_lines: LongLines,
) -> CodeLoss {
    let first = scan(text, file, first, LongLines::Cut);
    let second = scan(text, file, second, long_lines);
    if !code_in_sequence_area(text, &second).is_empty() || !overflows(text, &second).is_empty() {
        return CodeLoss::Code;
    }
    let scans =
        TwoScans { text, first: &first, second: &second, words: UsedWords::of(&second.tokens) };
    // Of several pieces of prose, the first is the one to point at.
    let worse = |worst, loss| match (worst, loss) {
        (CodeLoss::Prose(_), CodeLoss::Prose(_)) => worst,
        _ => worst.max(loss),
    };
    let lines = second.lines.iter().filter(|line| !first.tokens_in(&line.whole).is_empty());
    lines
        .flat_map(|line| {
            [
                scans.loss_in_sequence_area(line),
                scans.loss_by_indicator(line),
                scans.loss_past_margin(line),
            ]
        })
        .fold(CodeLoss::Nothing, worse)
}

/// One text, scanned in two formats. The methods take a line of the second scan, on which the first
/// found tokens.
struct TwoScans<'a> {
    text: &'a str,
    first: &'a ScannedFile,
    second: &'a ScannedFile,
    /// The words of the second.
    words: UsedWords<'a>,
}

impl TwoScans<'_> {
    fn loss_in_sequence_area(&self, line: &SourceLine) -> CodeLoss {
        let span = trimmed(self.text, self.second.file, line.sequence(self.text));
        let tag = &self.text[span.range()];
        let following = &self.second.tokens[self.second.tokens_in(&line.code)];
        // A word before a whole statement or entry is a tag. One before anything else may be a
        // misspelt verb, which its operands follow.
        let is_whole_without_tag =
            following.first().is_some_and(|it| it.kind == TokenKind::Word(WordRole::Verb))
                || following.iter().any(|token| token.is_any(&["PIC", "PICTURE"]));
        if tag.bytes().all(|byte| byte.is_ascii_digit()) {
            CodeLoss::Nothing
        } else if tag.contains(|c: char| c.is_ascii_digit())
            || !tag.contains(char::is_alphabetic)
            || line.kind == LineKind::Comment
            || is_whole_without_tag
        {
            CodeLoss::Prose(span)
        } else {
            CodeLoss::Code
        }
    }

    /// What is lost because a character of the line has become an indicator.
    fn loss_by_indicator(&self, line: &SourceLine) -> CodeLoss {
        let found = &self.first.tokens[self.first.tokens_in(&line.whole)];
        let rest = &self.text[line.code.clone()];
        let next = self.second.tokens_in(&line.code).start;
        let previous = next.checked_sub(1).map(|previous| &self.second.tokens[previous]);
        let is_harmless = match line.kind {
            _ if line.is_numbered => true,
            // A `-` that joins two parts of a word or a literal was not a minus sign.
            LineKind::Continuation => previous.is_some_and(|joined| {
                joined.span.end as usize > line.code.start && joined.kind != TokenKind::Number
            }),
            // A `D` was not code unless the program has a name D.
            LineKind::Debugging => {
                found[0].is_debugging || (found[0].is("D") && !self.words.contains("D"))
            }
            // A bare `*` between statements was not an operator.
            LineKind::Comment if !rest.contains(char::is_alphanumeric) => {
                previous.is_none_or(|previous| previous.kind == TokenKind::Period)
                    || self
                        .second
                        .tokens
                        .get(next)
                        .is_some_and(|it| it.kind == TokenKind::Word(WordRole::Verb))
            }
            LineKind::Comment if !self.words.could_be_code(rest) => {
                return CodeLoss::Prose(trimmed(self.text, self.second.file, line.whole.clone()));
            }
            LineKind::Comment | LineKind::Directive => false,
            LineKind::Code | LineKind::Blank => true,
        };
        if is_harmless { CodeLoss::Nothing } else { CodeLoss::Code }
    }

    /// Text past column 72 is a label if it has a digit.
    fn loss_past_margin(&self, line: &SourceLine) -> CodeLoss {
        let beyond = line.code.end..line.whole.end;
        let is_numbered = self.text[beyond.clone()].contains(|c: char| c.is_ascii_digit());
        if is_numbered || self.first.tokens_in(&beyond).is_empty() {
            CodeLoss::Nothing
        } else {
            CodeLoss::Prose(trimmed(self.text, self.second.file, beyond))
        }
    }
}

fn trimmed(text: &str, file: FileId, range: Range<usize>) -> Span {
    let start = range.end - text[range.clone()].trim_start_matches(is_blank).len();
    let end = start + text[start..range.end].trim_end_matches(is_blank).len();
    Span { file, start: start as u32, end: end as u32 }
}
