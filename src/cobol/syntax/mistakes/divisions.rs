//! Mistakes in headers and entries, and things in the wrong division.

use super::help;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{Spacing, TokenKind, WordRole};
use crate::cobol::span::{Span, start_of};
use crate::cobol::syntax::ast::{DataEntry, level};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};
use crate::cobol::syntax::wording::in_case_of;

/// A name that was written with blanks for its hyphens is taken to have at most this many words.
const MAX_WORDS_IN_NAME: usize = 4;

impl Parser<'_> {
    /// The refusal of a text with no sign of being a program.
    pub fn not_a_program(&self) -> Option<Diagnostic> {
        if self
            .tokens
            .iter()
            .any(|token| token.is_any(&["DIVISION", "PROGRAM-ID", "FUNCTION-ID", "CLASS-ID"]))
        {
            return None;
        }
        let (message, help) = if self.at_end() {
            ("there is no program here: the text is empty, or all comments", help::PROGRAM)
        } else if self.at_level_number()
            && self.tokens.iter().any(|token| token.kind == TokenKind::Picture)
        {
            (
                "this is a list of data entries, not a whole program",
                "If it is a copybook, run the program that names it in a `COPY` statement.",
            )
        } else {
            ("this is not a COBOL program: it has no `PROGRAM-ID` and no divisions", help::PROGRAM)
        };
        Some(Diagnostic::error(codes::NOT_A_PROGRAM, self.span(), message).help(help))
    }

    pub fn missing_program_id(&self) -> Box<Diagnostic> {
        let is_header = self.at_header() || self.position > 0;
        if is_header {
            let mistake = Diagnostic::error(
                codes::MISSING_HEADER,
                self.span(),
                "`PROGRAM-ID` must come before this",
            );
            return mistake.help(help::PROGRAM).into();
        }
        let message = format!("a program cannot start with `{}`", self.spelling(self.peek()));
        let help =
            "It starts with `IDENTIFICATION DIVISION.` If this is a remark, put `*>` before it.";
        Diagnostic::error(codes::SYNTAX, self.span(), message).help(help).into()
    }

    pub fn after_the_end(&self) -> Diagnostic {
        Diagnostic::error(codes::MISPLACED, self.span(), "this comes after the end of the program")
            .help("`END PROGRAM` is the program's last line. Move it below this, or remove this.")
    }

    pub fn unknown_header(&self) -> Box<Diagnostic> {
        let written = self.spelling(self.peek());
        let next = self.ahead(1);
        let mistake = if next.is("DIVISION") {
            Diagnostic::error(
                codes::SYNTAX,
                self.span(),
                format!("there is no `{written}` division"),
            )
            .help("The divisions are `IDENTIFICATION`, `ENVIRONMENT`, `DATA` and `PROCEDURE`.")
        } else if next.is("SECTION") {
            let message = format!("there is no `{written}` section before the procedure division");
            Diagnostic::error(codes::SYNTAX, self.span(), message)
                .help("Data goes in the `WORKING-STORAGE SECTION`, and statements after `PROCEDURE DIVISION.`")
        } else {
            Diagnostic::error(codes::SYNTAX, self.span(), format!("`{written}` does not start a header or an entry"))
                .help("If this is a remark, put `*>` before it. Statements go after `PROCEDURE DIVISION.`")
        };
        mistake.into()
    }

    pub fn unknown_clause(&self, entry: &str) -> Box<Diagnostic> {
        let message = format!("`{}` is not a clause of `{entry}`", self.spelling(self.peek()));
        let mistake = Diagnostic::error(codes::SYNTAX, self.span(), message);
        if entry == "SELECT" && self.at("FD") {
            return self.missing_period("this `SELECT` entry").into();
        }
        Diagnostic { help: help::entry(entry).map(str::to_owned), ..mistake }.into()
    }

    /// Explains a token that starts no clause of a data entry. `first_clause` is the position after
    /// the entry's name.
    pub fn unknown_entry_clause(&self, entry: &DataEntry, first_clause: usize) -> Box<Diagnostic> {
        let token = self.peek();
        let written = self.spelling(token);
        let syntax = |message: String| Diagnostic::error(codes::SYNTAX, token.span, message);
        let name = entry.name.as_ref().filter(|_| self.position == first_clause);
        let is_picture = token.text.chars().all(|symbol| "9XAZSV".contains(symbol));
        let mistake = match name {
            _ if self.at_level_number()
                && self.ahead(1).is_word()
                && self.ahead(2).is_any(&["PIC", "PICTURE"]) =>
            {
                self.missing_period("this entry")
            }
            Some(_)
                if is_picture
                    && !self.ahead(1).is_any(&["PIC", "PICTURE"])
                    && token.kind != TokenKind::Text
                    && entry.level != level::CONDITION =>
            {
                let word = in_case_of("PIC ", self.sources.text(self.previous().span));
                syntax("`PIC` must come before the picture".to_owned())
                    .help(help::DATA_ENTRY)
                    .fix(start_of(token.span), word)
            }
            _ if token.is("=") => {
                syntax("an entry gives its first value with `VALUE`, not `=`".to_owned())
                    .help(help::DATA_ENTRY)
            }
            _ if self.at_literal()
                && entry.values.is_empty()
                && !token.touches_previous()
                && (name.is_none() || entry.level == level::CONDITION) =>
            {
                let word = in_case_of("VALUE ", self.sources.text(self.previous().span));
                syntax(format!("`VALUE` must come before `{written}`"))
                    .help(help::DATA_ENTRY)
                    .fix(start_of(token.span), word)
            }
            _ if self.at_integer()
                && token.spacing == Spacing::Separator
                && !entry.values.is_empty() =>
            {
                syntax("a number cannot have a comma in it".to_owned())
                    .help("Write `1000.50`, with no commas, and a period for the decimal point.")
            }
            _ if (self.at_literal() || token.is_any(&["THRU", "THROUGH"]))
                && !entry.values.is_empty() =>
            {
                syntax("only a level-88 entry can have several values".to_owned())
                    .help("Give this item one value. To put a quote inside text, write it twice.")
            }
            Some(name) if token.kind == TokenKind::Symbol && token.touches_previous() => {
                let message = format!("a name cannot have `{written}` in it");
                Diagnostic::error(codes::BAD_NAME, name.span.to(token.span), message)
                    .help("A name is made of letters, digits and hyphens, and does not end with a hyphen.")
            }
            Some(name)
                if (token.is_word() || self.at_integer())
                    && self.ahead(1).is_any(&["PIC", "PICTURE", "."])
                    && !(self.ahead(1).is(".") && help::foreign_type(token.word()).is_some()) =>
            {
                return self.name_with_blanks_until(name.span, token.span);
            }
            _ => {
                let help = help::foreign_type(token.word()).unwrap_or(help::DATA_ENTRY);
                syntax(format!("`{written}` is not a clause of a data entry")).help(help)
            }
        };
        mistake.into()
    }

    /// The next word follows a name, and seems to be part of it.
    pub fn name_with_blanks(&self, name: Span) -> Box<Diagnostic> {
        let rest = self.tokens[self.position..].iter();
        let words =
            rest.take_while(|token| !token.starts_line() && token.kind != TokenKind::Period);
        self.name_with_blanks_until(name, words.last().map_or(name, |last| last.span))
    }

    pub(super) fn name_with_blanks_until(&self, first: Span, last: Span) -> Box<Diagnostic> {
        let span = first.to(last);
        let words = self.sources.text(span).split(|c: char| c.is_whitespace() || c == '-');
        let joined = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
        Diagnostic::error(codes::BAD_NAME, span, "a name cannot have blanks in it")
            .help(format!("Join the words with hyphens: `{joined}`."))
            .fix(span, joined)
            .into()
    }

    pub fn missing_level_number(&self) -> Box<Diagnostic> {
        let message = format!(
            "an entry must start with a level number, not `{}`",
            self.spelling(self.peek())
        );
        let mistake = Diagnostic::error(codes::BAD_LEVEL_NUMBER, self.span(), message);
        let is_entry = self.ahead(1).is_any(&["PIC", "PICTURE"]);
        mistake
            .help(if is_entry {
                help::DATA_ENTRY
            } else {
                "An entry looks like `01 TOTAL PIC 999.` If this is a remark, put `*>` before it."
            })
            .into()
    }

    pub fn missing_value(&self) -> Box<Diagnostic> {
        let mistake = self.expected("a number, or text in quotes,");
        if self.at_any(&["TRUE", "FALSE"]) {
            return mistake.help("No item holds `TRUE` or `FALSE`. Use `PIC X VALUE \"N\"`, with a level-88 condition name under it.").into();
        }
        if !self.at_unreserved_word() || self.peek().starts_line() {
            return mistake;
        }
        mistake.help(format!("If this is text, write `\"{}\"`.", self.spelling(self.peek()))).into()
    }

    pub fn refuse_repeated_clause(&self, entry: &DataEntry) -> ParseResult<()> {
        let is_repeated = match self.peek().word() {
            "PIC" | "PICTURE" => entry.picture.is_some(),
            "VALUE" | "VALUES" => !entry.values.is_empty(),
            "OCCURS" => entry.occurs.is_some(),
            "REDEFINES" => entry.redefines.is_some(),
            _ => false,
        };
        if !is_repeated {
            return Ok(());
        }
        let message = format!("this entry already has a `{}` clause", self.spelling(self.peek()));
        Err(Diagnostic::error(codes::REPEATED_CLAUSE, self.span(), message)
            .help("Remove one of the two. If this is another item, end the first with a period and give this its own level number.")
            .into())
    }

    /// Notes the names that an entry from `start` to here may have been meant to declare: each of
    /// its words, and its first few joined by hyphens.
    pub fn note_damaged_names(&mut self, start: usize) {
        let tokens = &self.tokens[start..self.position];
        let mut joined = Vec::new();
        for token in tokens.iter().filter(
            |token| matches!(token.kind, TokenKind::Word(role) if role != WordRole::Reserved),
        ) {
            joined.push(token.text.as_str());
            self.damaged_names.push(token.text.clone());
            if (2..=MAX_WORDS_IN_NAME).contains(&joined.len()) {
                self.damaged_names.push(joined.join("-").into());
            }
            if token.kind == TokenKind::Word(WordRole::Name) {
                self.declared_names.entry(token.text.clone()).or_default();
            }
        }
    }

    pub fn entry_without_section(&self) -> Diagnostic {
        self.missing_header("WORKING-STORAGE SECTION.", "data entries")
    }

    pub fn statement_without_division(&self) -> Diagnostic {
        self.missing_header("PROCEDURE DIVISION.", "statements")
    }

    fn missing_header(&self, header: &str, what: &str) -> Diagnostic {
        let line = self.sources.line(self.span().file, self.sources.line_number(self.span()));
        let margin = " ".repeat(usize::from(self.tokens[0].indent.saturating_sub(1)));
        let header = in_case_of(header, self.sources.text(self.tokens[0].span));
        Diagnostic::error(
            codes::MISSING_HEADER,
            self.span(),
            format!("{what} must come after `{header}`"),
        )
        .help(format!("Add the line `{header}` above this one."))
        .fix(start_of(line.unwrap_or(self.span())), format!("{margin}{header}\n"))
    }

    /// Whether statements start here, with no `PROCEDURE DIVISION` before or after them.
    pub fn at_statement_without_division(&self) -> bool {
        let is_verb = |distance| self.ahead(distance).kind == TokenKind::Word(WordRole::Verb);
        let is_paragraph = self.at_unreserved_word() && self.ahead(1).is(".") && is_verb(2);
        (is_verb(0) || is_paragraph)
            && self.previous().is(".")
            && !self.index.has_later_procedure_division(&self.tokens, self.position)
    }

    /// Whether data is being declared in the procedure division.
    pub fn at_late_data(&self) -> bool {
        let is_entry = self.at_level_number()
            && self.ahead(1).is_word()
            && !self.ahead(1).is("SECTION")
            && !self.ahead(1).starts_line();
        is_entry
            || self.ahead(1).is("DIVISION")
            || self.at_any(&["WORKING-STORAGE", "LOCAL-STORAGE"])
    }

    pub fn late_data(&self) -> Diagnostic {
        let message = match self.peek().word() {
            "PROCEDURE" => {
                return Diagnostic::error(
                    codes::MISPLACED,
                    self.span(),
                    "the procedure division has already begun",
                )
                .help("A program has one `PROCEDURE DIVISION` header. Remove this one.");
            }
            _ if self.at_level_number() => "data cannot be declared among the statements",
            _ => "this must come before the procedure division",
        };
        Diagnostic::error(codes::MISPLACED, self.span(), message).help(
            "Move it up. Data goes in the `WORKING-STORAGE SECTION`, above `PROCEDURE DIVISION.`",
        )
    }
}
