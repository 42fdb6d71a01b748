//! Periods and scope terminators that end a statement too early, too late or not at all.
//!
//! A period ends every open statement, so one inside an IF leaves the ELSE with nothing to belong
//! to. The error shows at the ELSE, but its cause is the period. So each statement that a period
//! ends is kept, until the next paragraph, and a stray word is matched against those.

use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::source::{TokenKind, WordRole};
use crate::cobol::span::{Span, end_of};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::open_statement::{OpenStatement, StatementPart};
use crate::cobol::syntax::parser::Parser;
use crate::cobol::syntax::wording::in_case_of;

/// How many ended statements, and how many messages, a stray word is checked against.
const LOOK_BACK: usize = 100;
/// A stray period is not reported again if it is among this many of the latest messages.
const RECENT_MESSAGES: usize = 8;

impl Parser<'_> {
    /// Whether the next word goes on with, or ends, a statement that holds others.
    pub(super) fn at_scope_word(&self) -> bool {
        let token = self.peek();
        (token.kind == TokenKind::Word(WordRole::Reserved) && token.text.starts_with("END-"))
            || token.is_any(&["ELSE", "WHEN", "OTHERWISE"])
            || self.at_handler()
    }

    pub fn at_word_of_open_statement(&self) -> bool {
        self.at_scope_word() && self.open_statements.iter().any(|scope| self.belongs_to(scope))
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
    pub(super) fn skip_stray_scope_word(&mut self) {
        let mut recent = (0..self.unfinished_statements.len()).rev().take(LOOK_BACK);
        let owner = recent.find(|&index| self.belongs_to(&self.unfinished_statements[index]));
        let length = self.handler_ahead().map_or(1, |handler| handler.length);
        let words = self.span().to(self.ahead(length - 1).span);
        let is_terminator = self.peek().text.starts_with("END-") && !self.at_handler();
        match owner {
            Some(owner) => {
                self.report_stray_period(&self.unfinished_statements[owner].clone(), words);
                if is_terminator {
                    self.unfinished_statements.remove(owner);
                }
            }
            None => {
                self.report(self.unmatched_scope_word(words));
                // Make up the statement that is missing, so that its other words are not reported
                // too.
                let verb = if self.at("WHEN") { "EVALUATE" } else { "IF" };
                if !is_terminator && !self.at_handler() {
                    self.unfinished_statements.push(OpenStatement::new(verb.into(), words, 0));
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
        let is_reported =
            |earlier: &Diagnostic| earlier.span == period && earlier.code == codes::STRAY_PERIOD;
        if self.diagnostics.iter().rev().take(RECENT_MESSAGES).any(is_reported) {
            return;
        }
        // Anything else that was said of this period, such as that it cut a loop short, gives way.
        let recent = self.diagnostics.len().saturating_sub(LOOK_BACK);
        self.diagnostics.extract_if(recent.., |earlier| earlier.span == period).for_each(drop);
        let verb = &scope.verb;
        let word = self.sources.text(words);
        let message = format!("this period ends the `{verb}` too early, before its `{word}`");
        let mistake = Diagnostic::error(codes::STRAY_PERIOD, period, message)
            .help(format!("A period ends every statement that is still open. Remove it, and any other inside the `{verb}`."))
            .related(scope.span, format!("the `{verb}` starts here"))
            .related(words, "so this belongs to nothing")
            .fix(period, "");
        self.report(mistake);
    }

    fn unmatched_scope_word(&self, words: Span) -> Diagnostic {
        let written = self.sources.text(words);
        let stray = |message| Diagnostic::error(codes::STRAY_TERMINATOR, words, message);
        let last_part = |part| self.open_statements.last().filter(|scope| scope.part == part);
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
        let Some(scope) = self.open_statements.last() else { return };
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
            self.unfinished_statements.push(scope);
        }
        self.report(mistake);
    }

    /// Reports that the sentence just read has no period, and gives the place for one. At the end
    /// of the procedure division nothing is in doubt, so it is only a warning.
    pub fn report_unended_sentence(&mut self) -> Span {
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
