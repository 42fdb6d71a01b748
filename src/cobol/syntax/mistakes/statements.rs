//! Where one statement stops and the next starts, and what stands where a statement should.

use super::forms;
use super::scopes::{OpenStatement, StatementPart};
use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::source::{TokenKind, WordRole, keywords, verbs};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The items that a program has without declaring them.
const REGISTERS: [&str; 6] =
    ["RETURN-CODE", "TALLY", "LINE-COUNTER", "PAGE-COUNTER", "LINAGE-COUNTER", "SORT-RETURN"];

impl Parser<'_> {
    /// Whether a paragraph or a division starts here, even though no period has ended the sentence.
    pub fn at_fresh_paragraph(&self) -> bool {
        let token = self.peek();
        if !token.starts_line() && !self.at_program_end() {
            return false;
        }
        let indent = self.open.first().map_or(self.previous().indent, |scope| scope.indent);
        self.at_procedures_end()
            || self.at_phrase(&["END", "DECLARATIVES"])
            || (token.indent < indent || self.ahead(1).is("SECTION"))
                && !self.is_declared(token)
                && self.at_procedure_header()
    }

    /// Whether the next word, which could be an operand, more likely starts something new.
    pub fn at_fresh_start(&self) -> bool {
        let token = self.peek();
        let Some(scope) = self.open.last().filter(|_| token.starts_line()) else { return false };
        if !token.is_word() {
            return self.at_fresh_paragraph();
        }
        let is_in_line = token.indent <= scope.indent;
        if self.is_declared(token) {
            let is_assignment = self.ahead(1).is("=") && scope.verb != "COMPUTE";
            let is_verb =
                token.kind == TokenKind::Word(WordRole::RareVerb) && !self.ahead(1).is(".");
            return is_in_line && (is_assignment || is_verb);
        }
        let is_known =
            token.is_any(&REGISTERS) || token.text.starts_with("DEBUG-") || self.is_literal(token);
        !is_known && is_in_line && !self.is_slip_for_name() || self.at_fresh_paragraph()
    }

    fn is_slip_for_name(&self) -> bool {
        self.meant_starter().is_none()
            && nearest(&self.peek().text, self.declared.keys().map(|name| name.as_str())).is_some()
    }

    pub(super) fn at_statement_boundary(&self) -> bool {
        self.at_period() || self.at_verb() || self.at_scope_word() || self.at_fresh_paragraph()
    }

    /// Fails unless the next token can follow a whole phrase.
    pub fn end_of_phrase(&mut self) -> ParseResult<()> {
        if self.at_statement_boundary() || self.at("THEN") {
            return Ok(());
        }
        let is_in_line = self.open.last().is_some_and(|scope| self.peek().indent <= scope.indent);
        let is_new = self.meant_starter().is_some()
            || self.ahead(1).is("=")
            || forms::foreign_verb(self.peek().word()).is_some()
            || (is_in_line && (self.at_free_word() || self.at_integer()));
        if self.peek().starts_line() && is_new { Ok(()) } else { Err(self.unexpected()) }
    }

    /// The verb, ELSE, WHEN or terminator that the next word is a slip for.
    pub fn meant_starter(&self) -> Option<&'static str> {
        let token = self.peek();
        if token.kind != TokenKind::Word(WordRole::Name) || self.is_declared(token) {
            return None;
        }
        let is_inner = |word: &&str| match word.strip_prefix("END-") {
            Some(verb) => self.open.iter().chain(&self.unfinished).any(|scope| scope.verb == verb),
            None => matches!(*word, "ELSE" | "WHEN") && !self.open.is_empty(),
        };
        let is_lone = self.ahead(1).starts_line() || self.ahead(1).is(".");
        let fits = |verb: &&str| !is_lone || matches!(*verb, "CONTINUE" | "EXIT" | "GOBACK");
        nearest(&token.text, verbs().filter(fits).chain(keywords().filter(is_inner)))
    }

    /// Reports a statement that failed, and goes on from the next.
    pub fn abandon_statement(&mut self, first: usize, mut mistake: Diagnostic) {
        let Some(scope) = self.open.last() else { return };
        if mistake.help.is_none() && mistake.code != codes::NOT_SUPPORTED {
            mistake.help = forms::statement(&scope.verb).map(str::to_owned);
        }
        // An ELSE IF leaves an IF open for each rung.
        let rungs = self.tokens[first..self.position]
            .windows(2)
            .filter(|pair| pair[0].is("ELSE") && pair[1].is("IF"));
        let broken = OpenStatement { part: StatementPart::Head, ..scope.clone() };
        self.unfinished.extend(std::iter::repeat_n(broken, rungs.count() + 1));
        let is_cut_short = mistake.code == codes::STRAY_PERIOD;
        self.report(mistake);
        self.skip(usize::from(is_cut_short));
        self.skip_until(Self::at_statement_boundary);
    }

    /// Reports what stands where a statement should, and passes over it.
    pub fn pass_non_statement(&mut self) {
        if self.at_scope_word() {
            return self.pass_stray_scope_word();
        }
        let is_assignment = self.at_assignment();
        if let Some(word) = self
            .meant_starter()
            .filter(|_| !is_assignment && forms::foreign_verb(self.peek().word()).is_none())
        {
            let mistake = self.respell(self.position, word);
            return self.mended.push(mistake);
        }
        let mistake = if is_assignment { self.assignment() } else { self.non_statement() };
        self.report(mistake);
        let stands_for = forms::foreign_verb(self.peek().word()).map(|(verb, _)| verb);
        self.unfinished.push(OpenStatement::new(
            stands_for.unwrap_or_default().into(),
            self.span(),
            0,
        ));
        self.advance();
        self.skip_until(Self::at_statement_boundary);
    }

    fn at_assignment(&self) -> bool {
        let subscripts = if self.ahead(1).is("(") { self.inside_bracket(1).count() + 2 } else { 0 };
        self.peek().is_word() && self.ahead(1 + subscripts).is_any(&["=", ":=", "+="])
    }

    fn assignment(&self) -> Diagnostic {
        let name = self.spelling(self.peek());
        let mistake = Diagnostic::error(
            codes::OTHER_LANGUAGE,
            self.span(),
            "a statement must start with a verb: `=` alone stores nothing",
        );
        let value = self.ahead(2);
        let is_simple = self.ahead(3).starts_line() || self.ahead(3).is(".");
        let whole = self.span().to(value.span);
        let cased = |word| super::in_case_of(word, &name);
        let statement = match self.ahead(1).word() {
            "+=" if is_simple => {
                format!("{} {} {} {name}", cased("ADD"), self.sources.text(value.span), cased("TO"))
            }
            "=" | ":=" if is_simple => format!(
                "{} {} {} {name}",
                cased("MOVE"),
                self.sources.text(value.span),
                cased("TO")
            ),
            "=" => {
                let help = format!("Put `COMPUTE` before it: `COMPUTE {name} = …`.");
                return mistake.help(help).fix(super::start_of(self.span()), cased("COMPUTE "));
            }
            _ => return mistake.help("Use `MOVE value TO item`, or `COMPUTE item = formula`."),
        };
        mistake
            .help(format!("Write `{statement}`. For a formula, use `COMPUTE {name} = …`."))
            .fix(whole, statement)
    }

    fn non_statement(&self) -> Diagnostic {
        let (token, written) = (self.peek(), self.spelling(self.peek()));
        if let Some(refusal) = self.unsupported_statement() {
            return *refusal;
        }
        if let Some((_, help)) = forms::foreign_verb(token.word()) {
            let message = format!("COBOL has no `{written}` statement");
            return Diagnostic::error(codes::OTHER_LANGUAGE, token.span, message).help(help);
        }
        let follows_period = self.position > 0 && self.previous().is(".");
        let is_continuation = !self.at_free_word()
            || self.is_declared(token)
            || token.kind == TokenKind::Word(WordRole::Keyword) && !token.is("USE");
        if token.is("USE") {
            let message = "`USE` must come straight after a section header in the `DECLARATIVES`";
            return Diagnostic::error(codes::MISPLACED, token.span, message);
        }
        if follows_period
            && is_continuation
            && token.indent > self.previous().indent
            && self.open.is_empty()
            && !self.tokens[self.position.saturating_sub(2)].starts_line()
        {
            return self.early_period(self.previous().span, "statement", token.span);
        }
        if follows_period
            && self.at_free_word()
            && self.is_name(self.ahead(1))
            && !self.is_declared(self.ahead(1))
            && self.ahead(2).is(".")
        {
            return *self.name_with_blanks_until(token.span, self.ahead(1).span);
        }
        let message = format!("a statement must start with a verb, and `{written}` is not one");
        Diagnostic::error(codes::UNKNOWN_VERB, token.span, message).help(
            "Verbs are words such as `DISPLAY`, `MOVE` and `PERFORM`. If this is a remark, put `*>` before it.",
        )
    }
}
