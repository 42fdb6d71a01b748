//! One entry of the data division, and the clauses of a data description.

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{TokenKind, WordRole};
use crate::cobol::syntax::ast::{
    DataEntry, Direction, Expression, Name, Occurs, PictureText, Renames, SignClause, SortKey,
    Usage, ValueRange, level,
};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The words that can start a clause of a data description, usages aside.
const CLAUSES: [&str; 19] = [
    "BLANK",
    "EXTERNAL",
    "GLOBAL",
    "JUST",
    "JUSTIFIED",
    "LEADING",
    "OCCURS",
    "PIC",
    "PICTURE",
    "REDEFINES",
    "RENAMES",
    "SIGN",
    "SYNC",
    "SYNCHRONISED",
    "SYNCHRONIZED",
    "TRAILING",
    "USAGE",
    "VALUE",
    "VALUES",
];

impl Parser<'_> {
    /// Reads one entry, from its level number to its period. `clause` reads one clause, or gives
    /// false if it knows none that starts here.
    pub fn entry<T: Default>(
        &mut self,
        entry: &mut T,
        common: fn(&mut T) -> &mut DataEntry,
        clause: fn(&mut Self, &mut T) -> ParseResult<bool>,
    ) -> ParseResult<()> {
        let start = self.span();
        common(entry).level = self.level_number()?;
        if !self.eat("FILLER") && self.at_entry_name(clause) {
            common(entry).name = Some(self.new_name("a name")?);
        }
        let first_clause = self.position;
        loop {
            while !self.at_period() && !self.at_next_entry() {
                if !clause(self, entry)? {
                    return Err(self.unknown_entry_clause(common(entry), first_clause));
                }
            }
            if !self.at_period() || !self.ahead(1).is_any(&CLAUSES) {
                break;
            }
            self.skip_early_period("entry");
        }
        self.expect_period("this entry");
        common(entry).span = self.span_since(start);
        Ok(())
    }

    pub fn data_clause(&mut self, entry: &mut DataEntry) -> ParseResult<bool> {
        self.refuse_repeated_clause(entry)?;
        if self.peek().is("IS") && self.ahead(1).is_any(&["GLOBAL", "EXTERNAL"]) {
            self.advance();
        }
        if self.eat_any(&["PIC", "PICTURE"]) {
            entry.picture = Some(self.picture()?);
        } else if self.eat_any(&["VALUE", "VALUES"]) {
            self.values(entry)?;
        } else if self.eat("REDEFINES") {
            entry.redefines = Some(self.qualified_name()?.name);
        } else if self.eat("OCCURS") {
            entry.occurs = Some(Box::new(self.occurs()?));
        } else if self.eat("USAGE") {
            self.eat("IS");
            let usage = self.usage()?;
            entry.usage = Some(usage.ok_or_else(|| self.expected("a usage such as `COMP`"))?);
        } else if self.at_any(&["SIGN", "LEADING", "TRAILING"]) {
            entry.sign = Some(self.sign_clause()?);
        } else if self.eat_any(&["JUST", "JUSTIFIED"]) {
            self.eat("RIGHT");
            entry.is_justified = true;
        } else if self.eat_any(&["SYNC", "SYNCHRONIZED", "SYNCHRONISED"]) {
            self.eat_any(&["LEFT", "RIGHT"]);
            entry.is_synchronized = true;
        } else if self.eat("BLANK") {
            self.eat("WHEN");
            self.expect_any(&["ZERO", "ZEROS", "ZEROES"])?;
            entry.is_blank_when_zero = true;
        } else if self.eat("GLOBAL") {
            entry.is_global = true;
        } else if self.eat("EXTERNAL") {
            entry.is_external = true;
        } else if self.eat("RENAMES") {
            let first = self.qualified_name()?;
            let last = self.parse_if(Self::eat_through, Self::qualified_name)?;
            entry.renames = Some(Box::new(Renames { first, last }));
        } else if self.eat("CONSTANT") {
            entry.level = level::CONSTANT;
            self.eat("IS");
            entry.is_global = self.eat("GLOBAL");
            self.eat("AS");
            self.values(entry)?;
        } else if let Some(usage) = self.usage()? {
            entry.usage = Some(usage);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// `ASCENDING KEY`, and its kin.
    pub fn key_direction(&mut self) -> Option<Direction> {
        if self.ahead(1).is_any(&["ASCENDING", "DESCENDING"]) {
            self.eat("ON");
        }
        let direction = self.eat_choice(&[
            ("ASCENDING", Direction::Ascending),
            ("DESCENDING", Direction::Descending),
        ])?;
        self.eat_optional(&["KEY", "IS"]);
        Some(direction)
    }

    fn level_number(&mut self) -> ParseResult<u8> {
        if !self.at_integer() {
            return Err(self.missing_level_number());
        }
        let number = self.peek().text.parse().ok();
        let span = self.advance();
        let is_valid = |number: &u8| {
            matches!(
                *number,
                1..=level::DEEPEST
                    | level::RENAMES
                    | level::INDEPENDENT
                    | level::CONSTANT
                    | level::CONDITION
            )
        };
        number.filter(is_valid).ok_or_else(|| {
            let message = format!("there is no level {}", self.sources.text(span));
            Diagnostic::error(codes::BAD_LEVEL_NUMBER, span, message)
                .help("Use 01 for a record and 02 to 49 for its parts. 77 is an item on its own, and 88 a condition.")
                .into()
        })
    }

    /// Whether the word after a level number is a name, rather than the start of a clause.
    fn at_entry_name<T: Default>(
        &mut self,
        clause: fn(&mut Self, &mut T) -> ParseResult<bool>,
    ) -> bool {
        let TokenKind::Word(role) = self.peek().kind else { return false };
        if role == WordRole::Name {
            return true;
        }
        let is_usage = usage_of(self.peek().word()).is_some();
        if self.ahead(1).is_any(&["PIC", "PICTURE"]) && (role == WordRole::Keyword || !is_usage) {
            // A screen entry may well start with an attribute.
            return !self.at_screen_attribute() || !self.is_in_screen_section;
        }
        if role == WordRole::Keyword
            && self.ahead(1).is(".")
            && !self.is_in_screen_section
            && !is_usage
        {
            return true;
        }
        // The surest test is to try to read a clause.
        let start = self.position;
        let is_clause = match clause(self, &mut T::default()) {
            Ok(is_clause) => is_clause,
            Err(_) => self.position > start + 1 || role == WordRole::Reserved && !self.at_period(),
        };
        self.position = start;
        !is_clause
    }

    fn picture(&mut self) -> ParseResult<PictureText> {
        self.eat("IS");
        if self.peek().kind != TokenKind::Picture {
            return Err(self.expected("a picture such as `X(10)` or `999`"));
        }
        let Name { text, span } = self.take_name();
        Ok(PictureText { text, span })
    }

    fn values(&mut self, entry: &mut DataEntry) -> ParseResult<()> {
        self.eat_any(&["IS", "ARE"]);
        if entry.level != level::CONDITION {
            let first =
                if entry.level == level::CONSTANT { self.expression()? } else { self.value()? };
            entry.values = vec![ValueRange { first, last: None }];
            return Ok(());
        }
        let continues = |parser: &Self| {
            let starts_entry = parser.at_next_entry()
                && parser.ahead(1).is_word()
                && !parser.ahead(1).is_any(&["THRU", "THROUGH", "WHEN", "FALSE"]);
            (parser.at_literal() && !starts_entry) || parser.is_declared(parser.peek())
        };
        entry.values = self.one_or_more(continues, |parser| {
            Ok(ValueRange {
                first: parser.value()?,
                last: parser.parse_if(Self::eat_through, Self::value)?,
            })
        })?;
        if self.at_any(&["WHEN", "FALSE"]) {
            self.eat_optional(&["WHEN", "SET", "TO"]);
            self.expect("FALSE")?;
            self.eat("IS");
            entry.false_value = Some(Box::new(self.value()?));
        }
        Ok(())
    }

    /// A literal or the name of a constant.
    fn value(&mut self) -> ParseResult<Expression> {
        if self.at_literal() || self.at_any(&["ALL", "LENGTH"]) || self.is_declared(self.peek()) {
            return self.operand();
        }
        Err(self.missing_value())
    }

    fn occurs(&mut self) -> ParseResult<Occurs> {
        let first = self.occurrences()?;
        let (least, most) = match self.parse_after("TO", Self::occurrences)? {
            Some(most) => (Some(first), most),
            None => (None, first),
        };
        self.eat("TIMES");
        let mut occurs =
            Occurs { least, most, depending_on: None, keys: Vec::new(), indexes: Vec::new() };
        let at_name = |parser: &Self| {
            parser.at_unreserved_word()
                && !parser.at_any(&CLAUSES)
                && usage_of(parser.peek().word()).is_none()
                && !parser.at_header()
        };
        loop {
            if self.eat_depending_on() {
                occurs.depending_on = Some(self.qualified_name()?);
            } else if let Some(direction) = self.key_direction() {
                let names = self.one_or_more(at_name, Self::qualified_name)?;
                occurs.keys.extend(names.into_iter().map(|name| SortKey { name, direction }));
            } else if self.eat("INDEXED") {
                self.eat("BY");
                occurs.indexes =
                    self.one_or_more(at_name, |parser| parser.new_name("an index name"))?;
            } else {
                return Ok(occurs);
            }
        }
    }

    fn occurrences(&mut self) -> ParseResult<Expression> {
        if self.at_integer() || self.at_name() {
            return self.operand();
        }
        Err(self.expected("the number of times that the item occurs"))
    }

    fn usage(&mut self) -> ParseResult<Option<Usage>> {
        self.refuse_unsupported_usage()?;
        let Some(usage) = usage_of(self.peek().word()) else { return Ok(None) };
        self.advance();
        let Usage::Integer { bytes, is_signed } = usage else { return Ok(Some(usage)) };
        let is_signed =
            self.eat_choice(&[("SIGNED", true), ("UNSIGNED", false)]).unwrap_or(is_signed);
        Ok(Some(Usage::Integer { bytes, is_signed }))
    }

    fn sign_clause(&mut self) -> ParseResult<SignClause> {
        self.eat_optional(&["SIGN", "IS"]);
        let is_leading = self.expect_choice(&[("LEADING", true), ("TRAILING", false)])?;
        let is_separate = self.eat("SEPARATE");
        self.eat("CHARACTER");
        Ok(SignClause { is_leading, is_separate })
    }
}

fn usage_of(word: &str) -> Option<Usage> {
    let integer = |bytes, is_signed| Usage::Integer { bytes, is_signed };
    let suffix = word.strip_prefix("COMPUTATIONAL").or(word.strip_prefix("COMP"));
    Some(match (suffix, word) {
        (_, "DISPLAY") => Usage::Display,
        (Some("" | "-4"), _) | (_, "BINARY") => Usage::Binary,
        (Some("-3"), _) | (_, "PACKED-DECIMAL") => Usage::Packed,
        (Some("-5"), _) => Usage::Comp5,
        (Some("-X"), _) => Usage::CompX,
        (Some("-1"), _) | (_, "REAL" | "FLOAT-SHORT" | "FLOAT") => Usage::Float,
        (Some("-2"), _) | (_, "DOUBLE" | "FLOAT-LONG") => Usage::Double,
        (_, "INDEX") => Usage::Index,
        (_, "BINARY-CHAR") => integer(1, true),
        (Some("-0"), _) | (_, "BINARY-SHORT" | "SIGNED-SHORT") => integer(2, true),
        (_, "BINARY-LONG" | "BINARY-INT" | "SIGNED-INT") => integer(4, true),
        (_, "BINARY-DOUBLE" | "BINARY-LONG-LONG" | "BINARY-C-LONG" | "SIGNED-LONG") => {
            integer(8, true)
        }
        (_, "UNSIGNED-SHORT") => integer(2, false),
        (_, "UNSIGNED-INT") => integer(4, false),
        (_, "UNSIGNED-LONG") => integer(8, false),
        _ => return None,
    })
}
