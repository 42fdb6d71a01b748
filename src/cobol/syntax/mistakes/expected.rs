//! The messages for a token that a rule cannot use.
//!
//! A rule says only what it wanted. These functions first look for a well-known mistake that would
//! explain the token, and fall back on saying what is needed.

use super::help;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Token, TokenKind, WordRole};
use crate::cobol::span::{Span, end_of};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

const OPERATORS: [&str; 5] = ["+", "-", "*", "/", "**"];

impl Parser<'_> {
    /// `what` is missing, or something else stands in its place.
    pub fn expected(&self, what: &str) -> Box<Diagnostic> {
        let token = self.peek();
        let last = self.previous();
        if let Some(mistake) = self.known_mistake() {
            return mistake.into();
        }
        let after = self.spelling(last);
        let is_missing = self.at_period() || self.at_end() || token.starts_line();
        let mistake = if self.position == 0 {
            Diagnostic::error(codes::SYNTAX, token.span, format!("{what} is needed here"))
        } else if is_missing {
            Diagnostic::error(codes::SYNTAX, last.span, format!("{what} must follow `{after}`"))
        } else {
            let message = format!("{what} is needed here, not `{}`", self.spelling(token));
            Diagnostic::error(codes::SYNTAX, token.span, message)
        };
        mistake.into()
    }

    pub fn expected_words(&self, words: &[&str]) -> Box<Diagnostic> {
        let quoted: Vec<_> = words.iter().map(|word| format!("`{word}`")).collect();
        let choices = match quoted.split_last() {
            Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
            _ => quoted.concat(),
        };
        if self.at_period() && self.ahead(1).is_any(words) {
            return self.early_period(self.span(), "statement", self.ahead(1).span).into();
        }
        self.expected(&choices)
    }

    /// A name is missing, or a reserved word or a literal stands in its place.
    pub fn expected_name(&self, what: &str) -> Box<Diagnostic> {
        let token = self.peek();
        let next = self.ahead(1);
        let is_reserved =
            matches!(token.kind, TokenKind::Word(WordRole::Reserved | WordRole::Verb));
        let stands_alone = next.is_any(&[".", "TO", "=", ">", "<"]) || next.starts_line();
        if is_reserved
            && stands_alone
            && !token.starts_line()
            && !self.at_scope_word()
            && !self.at_literal()
            && !self.at_any(&["TRUE", "FALSE", "TO"])
        {
            return self.reserved_word().into();
        }
        let mistake = self.expected(what);
        let verb = self.open_statements.last().map_or("", |scope| scope.verb.as_str());
        let help = match self.previous().word() {
            _ if self.at_any(&["TRUE", "FALSE"]) => {
                "No item holds `TRUE` or `FALSE`. Declare a level-88 condition name; then write `SET name TO TRUE`, `IF name` or `IF NOT name`."
            }
            _ if !self.at_literal() => return mistake,
            "BY" if verb == "MULTIPLY" => {
                "The product goes into the item after `BY`. Write `MULTIPLY 2 BY X`, or `MULTIPLY X BY 2 GIVING Y`."
            }
            "TO" | "FROM" | "INTO" | "GIVING" if verb != "GO" => {
                "The result is stored here, so this must be a data item. Are the two sides the wrong way round?"
            }
            "PERFORM" | "TO" | "INPUT" | "OUTPUT" | "READ" | "CLOSE" => {
                "A name has no quotes around it."
            }
            "ACCEPT" => "`ACCEPT` shows no prompt. `DISPLAY` the question, then `ACCEPT` an item.",
            _ => return mistake,
        };
        mistake.help(help).into()
    }

    /// The next token follows a phrase that is already whole.
    pub fn unexpected(&self) -> Box<Diagnostic> {
        if let Some(mistake) = self.known_mistake() {
            return mistake.into();
        }
        let written = self.spelling(self.peek());
        let message = match self.open_statements.last() {
            Some(scope) => format!("`{written}` does not fit in this `{}` statement", scope.verb),
            None => format!("`{written}` does not fit here"),
        };
        Diagnostic::error(codes::SYNTAX, self.span(), message).into()
    }

    pub fn unclosed_bracket(&self, open: Span) -> Box<Diagnostic> {
        let rest = self.tokens[self.position..].iter();
        let mut rest = rest.take_while(|token| {
            !matches!(token.kind, TokenKind::Period | TokenKind::Word(WordRole::Verb))
        });
        let mut depth = 0;
        let is_closed_later = rest.any(|token| {
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            depth < 0
        });
        if is_closed_later {
            return self.expected("an operator or `)`");
        }
        Diagnostic::error(codes::UNCLOSED_BRACKET, open, "this `(` is never closed")
            .help("Add a `)` where the bracketed part ends.")
            .into()
    }

    /// IS or NOT leads up to no comparison.
    pub fn missing_comparison(&mut self, is_not_length: usize) -> Box<Diagnostic> {
        self.skip(is_not_length);
        let mistake = self.expected("a comparison such as `=` or `>`");
        mistake.help("Write `IF A = B`, `IF A NOT = B` or `IF A IS NUMERIC`.").into()
    }

    pub fn missing_period(&self, what: &str) -> Diagnostic {
        let last = self.previous().span;
        Diagnostic::error(codes::MISSING_PERIOD, last, format!("{what} needs a period at its end"))
            .help(format!("Put a period after `{}`.", self.spelling(self.previous())))
            .fix(end_of(last), ".")
    }

    pub(super) fn early_period(&self, period: Span, what: &str, rest: Span) -> Diagnostic {
        let message = format!("this period ends the {what} before it is complete");
        Diagnostic::error(codes::STRAY_PERIOD, period, message)
            .help(format!("Remove it. Only the last line of the {what} takes a period."))
            .related(rest, "it goes on here")
            .fix(period, "")
    }

    /// Reports the period that comes next, in the middle of the entry that `what` names, and skips
    /// it.
    pub fn skip_early_period(&mut self, what: &str) {
        self.report(self.early_period(self.span(), what, self.ahead(1).span));
        self.advance();
    }

    pub fn refuse_mode_in_close(&self) -> ParseResult<()> {
        if !self.at_any(&["INPUT", "OUTPUT", "I-O", "EXTEND"]) {
            return Ok(());
        }
        let word = self.spelling(self.peek());
        let message = format!("`CLOSE` takes only the name of the file, without `{word}`");
        Err(Diagnostic::error(codes::SYNTAX, self.span(), message)
            .help(format!("Remove `{word}`: only `OPEN` says how a file is used."))
            .fix(Span { end: self.ahead(1).span.start.max(self.span().end), ..self.span() }, "")
            .into())
    }

    /// The mistakes that show in the next token, whatever was wanted there.
    fn known_mistake(&self) -> Option<Diagnostic> {
        let token = self.peek();
        let written = self.spelling(token);
        let verb = self.open_statements.last().map_or("", |scope| scope.verb.as_str());
        let foreign =
            |message: String| Diagnostic::error(codes::OTHER_LANGUAGE, token.span, message);
        let syntax = |message: String| Diagnostic::error(codes::SYNTAX, token.span, message);
        let is_operator = token.is_any(&OPERATORS);
        Some(match (verb, token.word()) {
            (_, "%" | "MOD") if !verb.is_empty() => foreign(format!("COBOL has no `{written}` operator"))
                .help("For a remainder, write `FUNCTION MOD(A, B)`."),
            ("DISPLAY" | "STRING", "+" | "&" | "||") => foreign(format!("`{verb}` cannot join or add with `{written}`"))
                .help("To put values side by side, just list them: `DISPLAY \"Total: \" TOTAL`. Work out a sum first, with `COMPUTE`."),
            ("DISPLAY" | "MOVE" | "ADD" | "SUBTRACT" | "MULTIPLY" | "DIVIDE", _) if is_operator => {
                syntax(format!("`{verb}` cannot work out a formula"))
                    .help("Use `COMPUTE`, as in `COMPUTE TOTAL = PRICE * 2`. A name has no blanks around its hyphens.")
            }
            ("DISPLAY", "(") => foreign("`DISPLAY` takes no brackets".to_owned())
                .help("Write `DISPLAY \"Hello\" NAME`. Work out a formula first, with `COMPUTE`."),
            ("COMPUTE", "ROUNDED") => syntax(format!("`{written}` goes before the `=`"))
                .help("Write it after the item that is rounded: `COMPUTE TOTAL ROUNDED = …`."),
            ("SET" | "MOVE", "=") => foreign(format!("`{verb}` does not use `=`"))
                .help("Write `MOVE value TO item`, or `COMPUTE item = formula`."),
            ("PERFORM", "WHILE") => foreign(format!("`PERFORM` has no `{written}`"))
                .help("Use `UNTIL`, with the condition that ends the loop: `PERFORM UNTIL N > 10`."),
            ("IF" | "PERFORM" | "EVALUATE", "=" | "<" | ">" | "<=" | ">=") if !self.previous().is_any(&["=", "<", ">", "IF", "UNTIL"]) && self.has_compared() => {
                syntax("comparisons cannot be chained".to_owned())
                    .help("Join them with `AND`: `IF A > 1 AND A < 10`.")
            }
            (_, ")") if !self.is_in_brackets() => {
                Diagnostic::error(codes::UNCLOSED_BRACKET, token.span, "this `)` has no `(`")
                    .help("Remove it, or add a `(` where the bracketed part starts.")
            }
            (_, word) if token.kind == TokenKind::Symbol && !help::is_symbol(word) => {
                let character = word.chars().next().unwrap_or_default();
                let shown = if character.is_ascii_graphic() { format!("`{word}`") } else { format!("the character U+{:04X}", u32::from(character)) };
                let help = match word {
                    "$" | "£" | "€" => "A number has only digits, a sign and a point. To show a currency sign, move it to a picture such as `$$9.99`.",
                    _ => "Text needs quotes around it, and a name has only letters, digits and hyphens.",
                };
                syntax(format!("{shown} has no meaning in COBOL outside quotes")).help(help)
            }
            _ => return None,
        })
    }

    /// The tokens since the last verb or period, the latest first.
    fn statement_so_far(&self) -> impl Iterator<Item = &Token> {
        let before = self.tokens[..self.position].iter().rev();
        before.take_while(|token| {
            !matches!(token.kind, TokenKind::Period | TokenKind::Word(WordRole::Verb))
        })
    }

    fn has_compared(&self) -> bool {
        self.statement_so_far().any(|token| token.is_any(&["=", "<", ">", "<=", ">="]))
    }

    fn is_in_brackets(&self) -> bool {
        self.statement_so_far()
            .map(|token| i32::from(token.is("(")) - i32::from(token.is(")")))
            .sum::<i32>()
            > 0
    }
}
