//! Where one statement stops and the next starts, and what stands where a statement should.
//!
//! Nothing ends a list of operands but a word that cannot be one. So in `DISPLAY A` with `DISPALY
//! B` on the next line, the grammar alone would find three operands. Here the layout decides: an
//! undeclared word that starts a line, no further right than the statement before, starts something
//! new.

use super::help;

use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::source::{TokenKind, WordRole, keywords, verbs};
use crate::cobol::span::start_of;
use crate::cobol::syntax::codes;
use crate::cobol::syntax::open_statement::{OpenStatement, StatementPart};
use crate::cobol::syntax::parser::{ParseResult, Parser};
use crate::cobol::syntax::wording::in_case_of;

/// The items that a program has without declaring them, apart from DEBUG-ITEM and its parts, whose
/// names all start with `DEBUG-`.
const REGISTERS: [&str; 6] =
    ["RETURN-CODE", "TALLY", "LINE-COUNTER", "PAGE-COUNTER", "LINAGE-COUNTER", "SORT-RETURN"];

impl Parser<'_> {
    /// Whether a paragraph or a division starts here, even though no period has ended the sentence.
    pub fn at_new_paragraph(&self) -> bool {
        let token = self.peek();
        if !token.starts_line() && !self.at_program_end() {
            return false;
        }
        let indent =
            self.open_statements.first().map_or(self.previous().indent, |scope| scope.indent);
        self.at_procedures_end()
            || self.at_phrase(&["END", "DECLARATIVES"])
            || (token.indent < indent || self.ahead(1).is("SECTION"))
                && !self.is_declared(token)
                && self.at_procedure_header()
    }

    /// Whether the next word, which could be an operand, more likely starts something new.
    pub fn at_new_statement(&self) -> bool {
        let token = self.peek();
        let Some(scope) = self.open_statements.last().filter(|_| token.starts_line()) else {
            return false;
        };
        if !token.is_word() {
            return self.at_new_paragraph();
        }
        let is_aligned_with_verb = token.indent <= scope.indent;
        if self.is_declared(token) {
            let is_assignment = self.ahead(1).is("=") && scope.verb != "COMPUTE";
            let is_verb =
                token.kind == TokenKind::Word(WordRole::RareVerb) && !self.ahead(1).is(".");
            return is_aligned_with_verb && (is_assignment || is_verb);
        }
        let is_known =
            token.is_any(&REGISTERS) || token.text.starts_with("DEBUG-") || self.is_literal(token);
        !is_known && is_aligned_with_verb && !self.at_misspelt_name() || self.at_new_paragraph()
    }

    fn at_misspelt_name(&self) -> bool {
        self.misspelt_statement_word().is_none()
            && nearest(&self.peek().text, self.declared_names.keys().map(|name| name.as_str()))
                .is_some()
    }

    pub(super) fn at_statement_boundary(&self) -> bool {
        self.at_period() || self.at_verb() || self.at_scope_word() || self.at_new_paragraph()
    }

    /// Fails unless the next token can follow a whole phrase.
    pub fn end_of_phrase(&mut self) -> ParseResult<()> {
        if self.at_statement_boundary() || self.at("THEN") {
            return Ok(());
        }
        let is_aligned_with_verb =
            self.open_statements.last().is_some_and(|scope| self.peek().indent <= scope.indent);
        let is_new = self.misspelt_statement_word().is_some()
            || self.ahead(1).is("=")
            || help::foreign_verb(self.peek().word()).is_some()
            || (is_aligned_with_verb && (self.at_unreserved_word() || self.at_integer()));
        if self.peek().starts_line() && is_new { Ok(()) } else { Err(self.unexpected()) }
    }

    /// The verb, ELSE, WHEN or terminator that the next word is a slip for.
    pub fn misspelt_statement_word(&self) -> Option<&'static str> {
        let token = self.peek();
        if token.kind != TokenKind::Word(WordRole::Name) || self.is_declared(token) {
            return None;
        }
        let is_inner = |word: &&str| match word.strip_prefix("END-") {
            Some(verb) => self
                .open_statements
                .iter()
                .chain(&self.unfinished_statements)
                .any(|scope| scope.verb == verb),
            None => matches!(*word, "ELSE" | "WHEN") && !self.open_statements.is_empty(),
        };
        let is_lone = self.ahead(1).starts_line() || self.ahead(1).is(".");
        let fits = |verb: &&str| !is_lone || matches!(*verb, "CONTINUE" | "EXIT" | "GOBACK");
        nearest(&token.text, verbs().filter(fits).chain(keywords().filter(is_inner)))
    }

    /// Reports a statement that failed, which began at the position `first`, and skips to the next.
    pub fn abandon_statement(&mut self, first: usize, mut mistake: Diagnostic) {
        let Some(scope) = self.open_statements.last() else { return };
        if mistake.help.is_none() && mistake.code != codes::NOT_SUPPORTED {
            mistake.help = help::statement(&scope.verb).map(str::to_owned);
        }
        // Each ELSE IF leaves one more IF open, whose END-IF may yet come.
        let else_ifs = self.tokens[first..self.position]
            .windows(2)
            .filter(|pair| pair[0].is("ELSE") && pair[1].is("IF"));
        let broken = OpenStatement { part: StatementPart::Head, ..scope.clone() };
        self.unfinished_statements.extend(std::iter::repeat_n(broken, else_ifs.count() + 1));
        let is_cut_short = mistake.code == codes::STRAY_PERIOD;
        self.report(mistake);
        self.skip(usize::from(is_cut_short));
        self.skip_until(Self::at_statement_boundary);
    }

    /// Reports what stands where a statement should, and passes over it.
    pub fn skip_non_statement(&mut self) {
        if self.at_scope_word() {
            return self.skip_stray_scope_word();
        }
        let is_assignment = self.at_assignment();
        if let Some(word) = self
            .misspelt_statement_word()
            .filter(|_| !is_assignment && help::foreign_verb(self.peek().word()).is_none())
        {
            let mistake = self.respell(self.position, word);
            return self.repairs.push(mistake);
        }
        let mistake = if is_assignment { self.assignment() } else { self.non_statement() };
        self.report(mistake);
        let stands_for =
            help::foreign_verb(self.peek().word()).and_then(|foreign| foreign.cobol_verb);
        self.unfinished_statements.push(OpenStatement::new(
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
        let cased = |word| in_case_of(word, &name);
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
                return mistake.help(help).fix(start_of(self.span()), cased("COMPUTE "));
            }
            _ => return mistake.help("Use `MOVE value TO item`, or `COMPUTE item = formula`."),
        };
        mistake
            .help(format!("Write `{statement}`. For a formula, use `COMPUTE {name} = …`."))
            .fix(whole, statement)
    }

    fn non_statement(&self) -> Diagnostic {
        let token = self.peek();
        let written = self.spelling(token);
        if let Some(refusal) = self.unsupported_statement() {
            return *refusal;
        }
        let follows_period = self.position > 0 && self.previous().is(".");
        // This is the rest of a PERFORM that a period has cut short, and no loop of another language.
        let is_cut_off = follows_period && token.is("UNTIL");
        if let Some(foreign) = help::foreign_verb(token.word()).filter(|_| !is_cut_off) {
            let message = format!("COBOL has no `{written}` statement");
            return Diagnostic::error(codes::OTHER_LANGUAGE, token.span, message)
                .help(foreign.help);
        }
        let is_continuation = !self.at_unreserved_word()
            || self.is_declared(token)
            || token.kind == TokenKind::Word(WordRole::Keyword) && !token.is("USE");
        if token.is("USE") {
            let message = "`USE` must come straight after a section header in the `DECLARATIVES`";
            return Diagnostic::error(codes::MISPLACED, token.span, message);
        }
        if follows_period
            && is_continuation
            && (token.indent > self.previous().indent || is_cut_off)
            && self.open_statements.is_empty()
            && !self.tokens[self.position.saturating_sub(2)].starts_line()
        {
            return self.early_period(self.previous().span, "statement", token.span);
        }
        if follows_period
            && self.at_unreserved_word()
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
