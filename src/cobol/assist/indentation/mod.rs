//! Where a line that is being typed belongs, given the lines above it.
//!
//! The formatter needs a program that parses, which a half-typed one does not. So this reads only
//! words, and keeps track of what is still open: the division, the groups of a record, and the
//! statements of a sentence. Every period closes the last of these, so a mistake above does not
//! reach far, and reading may start at any line.
//!
//! A line is placed relative to where the lines above it really stand, and so follows their style.
//! Indents count the columns before a line's first word.

mod levels;
mod reading;
mod statements;
mod words;

use rustc_hash::FxHashSet;

use levels::OpenGroups;
use statements::OpenStatements;
use words::{Word, words_of};

use crate::cobol::source::{
    self, FILE_DESCRIPTIONS, Format, LexemeShape, STANDARD_PARAGRAPHS, WordRole,
    starts_comment_entry,
};

/// The columns by which one line stands further in than another.
const STEP: usize = 4;
/// No program goes further in, and text that is no program must not.
const DEEPEST_INDENT: usize = 200;

/// What the lines above some line leave open.
#[derive(Clone)]
pub struct LineContext {
    format: Format,
    division: Division,
    /// The indent of headers. Only in free format does it follow those above.
    area_a: usize,
    /// Where a sentence or an entry is likely to start next.
    next_sentence: usize,
    /// The words since the last period.
    sentence: Vec<Word>,
    /// The indent of the line on which they start.
    sentence_indent: usize,
    /// The indent of the last line, if it only went on with the one before.
    continued_at: Option<usize>,
    groups: OpenGroups,
    statements: OpenStatements,
    /// The items and files that were declared.
    names: FxHashSet<String>,
    follows_blank_line: bool,
    /// PROGRAM-ID, or AUTHOR or one of its kin, is the last header.
    is_in_free_text: bool,
    /// The last line was no more than a header such as `PROGRAM-ID.`, whose text is yet to come.
    awaits_paragraph_text: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Division {
    Identification,
    Environment,
    Data,
    Procedure,
}

/// Whether more may yet be typed on a line, so that its last word may be half of one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineState {
    BeingTyped,
    Finished,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    pub indent: usize,
    pub role: LineRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineRole {
    /// It belongs in area A.
    Header,
    /// It starts an entry, a statement or a phrase of one.
    Start,
    /// It goes on with the line above.
    Continuation,
    /// Too little is typed to tell, or its first word is not known.
    Unknown,
    /// Its first character belongs in the indicator column.
    Indicator,
}

impl LineContext {
    /// The format of the line, which a directive above may have changed.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Where a line that starts with `text` belongs. With no text, where the next is likely to.
    pub fn place(&self, text: &str, state: LineState) -> Placement {
        let has_indicator = self.format != Format::Free
            && (self.is_comment(text) || (text.starts_with('-') && self.is_in_literal()));
        match has_indicator {
            true => LineRole::Indicator.at(self.format.margins().comment - 1),
            false => self.place_code(text, state),
        }
    }

    /// The same for text that is known to be code, whatever it starts with.
    pub fn place_code(&self, text: &str, state: LineState) -> Placement {
        let words = words_of(text);
        let is_growing = state == LineState::BeingTyped
            && words.len() == 1
            && text.ends_with(|last: char| last.is_alphanumeric() || last == '-');
        let placement = match words.first() {
            None => return LineRole::Unknown.at(self.likely_indent()),
            Some(_) if self.is_header(&words) => return LineRole::Header.at(self.area_a),
            // The 1 may be the start of a 10.
            Some(first) if is_growing && first.text.len() == 1 => None,
            Some(_) => self.place_start(&words),
        };
        placement.unwrap_or_else(|| match &words[0] {
            first if !is_growing && self.goes_on_with(first) => {
                LineRole::Continuation.at(self.continuation_indent())
            }
            _ if !is_growing && self.division == Division::Identification => {
                LineRole::Unknown.at(self.free_text_indent())
            }
            _ => LineRole::Unknown.at(self.likely_indent()),
        })
    }

    /// Whether a line that starts with `word` could be COBOL here. `next` is the word after it.
    pub fn admits(&self, word: &str, next: &str, is_declared: impl FnOnce() -> bool) -> bool {
        let word = word.to_ascii_uppercase();
        let next = words_of(next).into_iter().next().map(|word| word.text).unwrap_or_default();
        let is_in_entry = self.division != Division::Procedure && !self.sentence.is_empty();
        let is_keyword_here = match (word.as_str(), source::role(&word)) {
            _ if matches!(next.as_str(), "DIVISION" | "SECTION") => true,
            ("RUN", _) => self.sentence.last().is_some_and(|last| last.is("STOP")),
            ("NEXT", _) => next == "SENTENCE" || is_in_entry || self.statements.admits_next(),
            (_, WordRole::Verb | WordRole::RareVerb | WordRole::Reserved) => true,
            (_, WordRole::Keyword) => !self.sentence.is_empty(),
            (_, WordRole::Name) => false,
        };
        is_keyword_here
            || self.awaits_paragraph_text
            || self.wants_more()
            || (!self.sentence.is_empty() && is_declared())
    }

    fn area_b(&self) -> usize {
        self.area_a + STEP
    }

    /// Moves an indent out of area A, which free format does not have.
    fn within_area_b(&self, indent: usize) -> usize {
        if self.format == Format::Free { indent } else { indent.max(self.area_b()) }
    }

    fn likely_indent(&self) -> usize {
        match self.division {
            _ if self.sentence.is_empty() => self.next_sentence,
            Division::Procedure if !self.wants_more() => self.statement_indent(),
            _ => self.continuation_indent(),
        }
    }

    fn statement_indent(&self) -> usize {
        self.within_area_b(self.statements.next_indent().unwrap_or(self.next_sentence))
    }

    fn continuation_indent(&self) -> usize {
        let start = self.statements.last_indent().unwrap_or(self.sentence_indent);
        self.within_area_b(self.continued_at.unwrap_or(start + STEP))
    }

    /// In area B, text goes on with AUTHOR or its kin. With none above, it may be anything.
    fn free_text_indent(&self) -> usize {
        if self.is_in_free_text { self.area_b() } else { self.likely_indent() }
    }

    fn is_header(&self, words: &[Word]) -> bool {
        let texts: Vec<&str> = words.iter().take(2).map(|word| word.text.as_str()).collect();
        match texts[..] {
            [] => false,
            [_, "DIVISION" | "SECTION"] => !words[0].is("EXIT"),
            ["END", "PROGRAM" | "FUNCTION" | "DECLARATIVES"] | ["DECLARATIVES", ..] => true,
            [first, ..] if STANDARD_PARAGRAPHS.contains(&first) => true,
            [first, ..] if FILE_DESCRIPTIONS.contains(&first) && self.sentence.is_empty() => {
                self.division != Division::Procedure
            }
            [first, ..] if self.is_in_free_text => starts_comment_entry(first),
            // With no division above, the text may be a copybook of procedures.
            [_, "."] if matches!(self.division, Division::Procedure | Division::Identification) => {
                self.is_paragraph_name(&words[0])
            }
            _ => false,
        }
    }

    /// A name with a period may also be the last operand of a statement. It is taken for a
    /// paragraph's, after a period that was forgotten, only if the statement has plainly ended.
    fn is_paragraph_name(&self, word: &Word) -> bool {
        let has_ended = |last: &Word| {
            let is_apart = self.follows_blank_line && !self.wants_more();
            (is_apart || last.ends_statement()) && !self.names.contains(&word.text)
        };
        word.can_name_procedure() && self.sentence.last().is_none_or(has_ended)
    }

    /// The place of a line that starts an entry, a statement or a phrase.
    fn place_start(&self, words: &[Word]) -> Option<Placement> {
        if let Some(level) = self.level_of(words) {
            return Some(match self.groups.indent_of(level, self.area_b()) {
                Some(indent) => LineRole::Start.at(self.within_area_b(indent)),
                None => LineRole::Header.at(self.area_a),
            });
        }
        let indent = match self.division {
            Division::Procedure if words[0].is(".") => self.statements.first_indent()?,
            Division::Procedure if words[0].is_verb() => self.statement_indent(),
            Division::Procedure => self.statements.indent_of_phrase(words)?,
            Division::Environment if words[0].is("SELECT") => self.select_indent(),
            _ => return None,
        };
        Some(LineRole::Start.at(self.within_area_b(indent)))
    }

    fn select_indent(&self) -> usize {
        match self.sentence.is_empty() {
            true if self.next_sentence > self.area_a => self.next_sentence,
            _ => self.area_b(),
        }
    }

    /// The level of the entry that a line starts, even if the entry before lacks its period.
    fn level_of(&self, words: &[Word]) -> Option<u8> {
        let is_named = words.get(1).is_some_and(|it| it.is_name() || it.is("FILLER"));
        let starts_entry = self.sentence.is_empty() || (is_named && !self.wants_more());
        words.first()?.level().filter(|_| starts_entry && self.division != Division::Procedure)
    }

    /// A name that nothing declares may be a misspelt verb, which the parser tells by its indent.
    fn goes_on_with(&self, first: &Word) -> bool {
        let may_be_verb = self.division == Division::Procedure
            && first.is_name()
            && !self.names.contains(&first.text)
            && !self.wants_more();
        !self.sentence.is_empty() && !may_be_verb
    }

    /// Whether the last word cannot be the last of its statement or entry.
    fn wants_more(&self) -> bool {
        match &self.sentence[..] {
            [] => false,
            [_] if self.division != Division::Procedure => true,
            // EXIT PERFORM is whole, though PERFORM is not.
            [.., exit, _] if exit.is("EXIT") => false,
            [.., last] => last.wants_operand(),
        }
    }

    fn is_in_literal(&self) -> bool {
        self.sentence.last().is_some_and(|last| last.shape == LexemeShape::Unclosed)
    }

    /// A `*` that is first on its line starts a comment, unless it can be a multiplication. Where
    /// that is in doubt it is code, since a comment would drop an operand without a word said.
    fn is_comment(&self, text: &str) -> bool {
        let Some(rest) = text.trim_start().strip_prefix('*') else { return false };
        let is_formula = || match &words_of(rest.strip_prefix('*').unwrap_or(rest))[..] {
            [] => false,
            [first, ..] if first.is_any(&["(", "FUNCTION", "LENGTH"]) => true,
            [first, second, ..] if second.is_verb() && first.is_name() => {
                self.names.contains(&first.text)
            }
            [first, later @ ..] => {
                first.can_be_operand() && later.first().is_none_or(Word::can_follow_operand)
            }
        };
        !(self.statements.may_hold_formula() && !self.wants_more() && is_formula())
    }
}

impl LineRole {
    fn at(self, indent: usize) -> Placement {
        Placement { indent: indent.min(DEEPEST_INDENT), role: self }
    }
}
