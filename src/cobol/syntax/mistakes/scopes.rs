//! Statements that hold others, and the periods and terminators that end them too early or too late.

use smol_str::SmolStr;

use super::{end_of, in_case_of};
use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::source::{TokenKind, WordRole};
use crate::cobol::span::Span;
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::Parser;

/// How many ended statements, and how many messages, a stray word is checked against.
const LOOK_BACK: usize = 100;

#[derive(Clone)]
pub struct OpenStatement {
    pub verb: SmolStr,
    pub span: Span,
    pub indent: u16,
    pub part: StatementPart,
    /// The period that ended the statement, if one did.
    pub period: Option<Span>,
}

/// The part of a statement that is being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StatementPart {
    Head,
    Then,
    Else,
    Case,
    Other,
    Loop,
    Handler,
}

impl OpenStatement {
    pub fn new(verb: SmolStr, span: Span, indent: u16) -> Self {
        Self { verb, span, indent, part: StatementPart::Head, period: None }
    }
}

impl Parser<'_> {
    /// Whether the next word goes on with, or ends, a statement that holds others.
    pub(super) fn at_scope_word(&self) -> bool {
        let token = self.peek();
        (token.kind == TokenKind::Word(WordRole::Reserved) && token.text.starts_with("END-"))
            || token.is_any(&["ELSE", "WHEN", "OTHERWISE"])
            || self.at_handler()
    }

    pub fn at_word_of_open_statement(&self) -> bool {
        self.at_scope_word() && self.open.iter().any(|scope| self.belongs_to(scope))
    }

    fn belongs_to(&self, scope: &OpenStatement) -> bool {
        let is_broken = scope.part == StatementPart::Head;
        match self.peek().word() {
            "ELSE" | "OTHERWISE" => {
                scope.part == StatementPart::Then || is_broken && scope.verb == "IF"
            }
            "WHEN" => {
                scope.part == StatementPart::Case
                    || is_broken && matches!(&*scope.verb, "EVALUATE" | "SEARCH")
            }
            _ if self.at_handler() => scope.part == StatementPart::Handler || is_broken,
            word => word.strip_prefix("END-") == Some(&scope.verb),
        }
    }

    /// Passes over an ELSE, a WHEN, a handler or a terminator that no open statement wants.
    pub(super) fn pass_stray_scope_word(&mut self) {
        let mut recent = (0..self.unfinished.len()).rev().take(LOOK_BACK);
        let owner = recent.find(|&index| self.belongs_to(&self.unfinished[index]));
        let length = self.handler_ahead().map_or(1, |(_, length)| length);
        let words = self.span().to(self.ahead(length - 1).span);
        let is_terminator = self.peek().text.starts_with("END-") && !self.at_handler();
        match owner {
            Some(owner) => {
                self.report_stray_period(&self.unfinished[owner].clone(), words);
                if is_terminator {
                    self.unfinished.remove(owner);
                }
            }
            None => {
                self.report(self.ownerless(words));
                let verb = if self.at("WHEN") { "EVALUATE" } else { "IF" };
                if !is_terminator && !self.at_handler() {
                    self.unfinished.push(OpenStatement::new(verb.into(), words, 0));
                }
            }
        }
        let has_condition = self.at("WHEN");
        self.skip(length);
        if has_condition {
            self.skip_until(Self::at_statement_boundary);
        }
    }

    fn report_stray_period(&mut self, scope: &OpenStatement, words: Span) {
        let Some(period) = scope.period else { return };
        let is_told = |told: &Diagnostic| told.span == period && told.code == codes::STRAY_PERIOD;
        if self.diagnostics.iter().rev().take(8).any(is_told) {
            return;
        }
        let recent = self.diagnostics.len().saturating_sub(LOOK_BACK);
        self.diagnostics.extract_if(recent.., |told| told.span == period).for_each(drop);
        let (verb, word) = (&scope.verb, self.sources.text(words));
        let message = format!("this period ends the `{verb}` too early, before its `{word}`");
        let mistake = Diagnostic::error(codes::STRAY_PERIOD, period, message)
            .help(format!("A period ends every statement that is still open. Remove it, and any other inside the `{verb}`."))
            .related(scope.span, format!("the `{verb}` starts here"))
            .related(words, "so this belongs to nothing")
            .fix(period, "");
        self.report(mistake);
    }

    fn ownerless(&self, words: Span) -> Diagnostic {
        let written = self.sources.text(words);
        let stray = |message| Diagnostic::error(codes::STRAY_TERMINATOR, words, message);
        let last_part = |part| self.open.last().filter(|scope| scope.part == part);
        match self.peek().word() {
            "ELSE" if last_part(StatementPart::Else).is_some() => {
                stray(format!("this is a second `{written}` for one `IF`"))
                    .help("An inner `IF` may lack its `END-IF`. For a third choice, write `ELSE IF`, or use `EVALUATE`.")
            }
            "ELSE" | "OTHERWISE" if last_part(StatementPart::Case).is_some() => {
                stray(format!("`EVALUATE` has no `{written}`"))
                    .help("Write `WHEN OTHER` for the cases that are left.")
            }
            "ELSE" | "OTHERWISE" => stray(format!("this `{written}` has no `IF`"))
                .help("`ELSE` stands between an `IF` and its `END-IF`. Look for an `END-IF` that comes too early."),
            "WHEN" if last_part(StatementPart::Other).is_some() => {
                stray(format!("this `{written}` comes after `WHEN OTHER`"))
                    .help("`WHEN OTHER` takes every case that is left, so move it to the end.")
            }
            "WHEN" => stray(format!("this `{written}` has no `EVALUATE` or `SEARCH`"))
                .help("Put `EVALUATE item` before the first `WHEN`, and `END-EVALUATE` after the last."),
            _ if self.at_handler() => {
                stray(format!("`{written}` does not follow a statement that can take it"))
                    .help("`AT END` goes with `READ`, `INVALID KEY` with a keyed file, and `SIZE ERROR` with arithmetic. Look for a period just before it.")
            }
            "END-PERFORM" => stray(format!("this `{written}` has no loop to end")).help(
                "A `PERFORM` that names a paragraph holds no statements, and takes no `END-PERFORM`. Remove one or the other.",
            ),
            word => {
                let verb = word.trim_start_matches("END-");
                stray(format!("this `{written}` has no `{verb}` to end"))
                    .help(format!("Remove it, or put back the `{verb}` that it belongs to."))
            }
        }
    }

    pub fn report_missing_end_perform(&mut self) {
        let Some(scope) = self.open.last() else { return };
        let word = in_case_of("END-PERFORM", self.sources.text(scope.span));
        let message = format!("this loop has no `{word}`");
        let last = self.previous().span;
        let place = if self.at_period() { self.span() } else { last };
        let mistake = Diagnostic::error(codes::MISSING_TERMINATOR, place, message)
            .help(format!("A `PERFORM` with its statements inside it ends with `{word}`. A period cannot end it."))
            .related(scope.span, "the loop starts here");
        // Only the author knows where the loop ends, unless everything up to here is indented in it.
        let is_indented = self.previous().indent > scope.indent;
        let line = format!("\n{}{word}", " ".repeat(usize::from(scope.indent.saturating_sub(1))));
        let mistake = if is_indented { mistake.fix(end_of(last), line) } else { mistake };
        let scope = OpenStatement { part: StatementPart::Head, ..scope.clone() };
        if !self.at_period() {
            self.unfinished.push(scope);
        }
        self.report(mistake);
    }

    /// Reports that the sentence just read has no period, and gives the place for one.
    pub fn unended_sentence(&mut self) -> Span {
        let mut mistake = self.missing_period("the last statement of a paragraph");
        if self.at_procedures_end() {
            mistake.severity = Severity::Warning;
        } else {
            mistake = mistake.related(self.span(), "the next paragraph starts here");
        }
        self.report(mistake);
        end_of(self.previous().span)
    }
}
