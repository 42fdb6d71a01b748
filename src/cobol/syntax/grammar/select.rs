//! The input-output section.

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{
    Access, AlternateKey, Assign, Device, EnvironmentDivision, FileName, Organization,
    QualifiedName, Select,
};
use crate::cobol::syntax::codes;
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The words that ASSIGN may name as a device. Every kind of storage is the disk here.
const DEVICES: [(&str, Device); 19] = [
    ("DISK", Device::Disk),
    ("DISC", Device::Disk),
    ("DISKPACK", Device::Disk),
    ("RANDOM", Device::Disk),
    ("TAPE", Device::Disk),
    ("MAGNETIC-TAPE", Device::Disk),
    ("MAGNETIC-TAPE-UNIT", Device::Disk),
    ("CARD-READER", Device::Disk),
    ("CARD-PUNCH", Device::Disk),
    ("CASSETTE", Device::Disk),
    ("SORT", Device::Disk),
    ("MERGE", Device::Disk),
    ("INPUT", Device::Disk),
    ("OUTPUT", Device::Disk),
    ("PRINTER", Device::Printer),
    ("PRINTER-1", Device::Printer),
    ("PRINT", Device::Printer),
    ("KEYBOARD", Device::Keyboard),
    ("DISPLAY", Device::Display),
];

const ORGANIZATIONS: [(&str, Organization); 3] = [
    ("SEQUENTIAL", Organization::Sequential),
    ("RELATIVE", Organization::Relative),
    ("INDEXED", Organization::Indexed),
];

/// The words that start a clause of SELECT, apart from RECORD, FILE and INDEXED.
const CLAUSES: [&str; 18] = [
    "ACCESS",
    "ACTUAL",
    "ALTERNATE",
    "ASSIGN",
    "BINARY",
    "FILE-LIMIT",
    "FILE-LIMITS",
    "LINE",
    "LOCK",
    "ORGANISATION",
    "ORGANIZATION",
    "PADDING",
    "PROCESSING",
    "RELATIVE",
    "RESERVE",
    "SEQUENTIAL",
    "SHARING",
    "STATUS",
];

impl Parser<'_> {
    pub fn selects(&mut self, files: &mut Vec<Select>) {
        while self.eat("SELECT") {
            let mut select = Select::default();
            let resumes = |parser: &Self| parser.at("SELECT") || parser.at_header();
            self.parse_or_recover(|parser| parser.select(&mut select), resumes);
            if !select.name.text.is_empty() {
                files.push(select);
            }
        }
    }

    pub fn input_output_control(
        &mut self,
        environment: &mut EnvironmentDivision,
    ) -> ParseResult<()> {
        self.paragraph_header();
        // RERUN, MULTIPLE FILE TAPE, APPLY and the other SAME clauses have no effect.
        while !self.at_header() {
            if self.eat_phrase(&["SAME", "RECORD"]) {
                self.eat_optional(&["AREA", "FOR"]);
                let at_file = |parser: &Self| parser.is_declared(parser.peek());
                environment.same_record_areas.push(self.one_or_more(at_file, Self::file_name)?);
            } else {
                self.advance();
            }
        }
        Ok(())
    }

    /// A literal, or a word. Marks may join several words into one name, as in `PAY.DAT`.
    pub fn external_name(&mut self) -> ParseResult<FileName> {
        if matches!(self.peek().kind, TokenKind::Text | TokenKind::Hex) {
            return self.text().map(FileName::Literal);
        }
        if !self.at_unreserved_word() {
            return Err(self.expected_name("the file's name in quotes"));
        }
        let name = self.qualified_name()?;
        let end = self.position;
        self.skip_until(|parser| {
            !parser.peek().touches_previous()
                || (parser.at_period() && !parser.ahead(1).touches_previous())
        });
        Ok(if self.position == end {
            FileName::Word(name)
        } else {
            FileName::Literal(self.sources.text(self.span_since(name.name.span)).into())
        })
    }

    fn select(&mut self, select: &mut Select) -> ParseResult<()> {
        *select = Select::default();
        select.is_optional = self.eat("OPTIONAL");
        self.eat_phrase(&["NOT", "OPTIONAL"]);
        select.name = self.new_name("a name for the file")?;
        let mut has_assign = false;
        loop {
            while !self.at_period() && !self.at_header() && !self.at("SELECT") {
                has_assign |= self.at("ASSIGN");
                self.select_clause(select)?;
            }
            let goes_on = self.ahead(1).is_any(&CLAUSES)
                || self.ahead(1).is("RECORD")
                || self.ahead(1).is("FILE") && self.ahead(2).is("STATUS");
            if !self.at_period() || !goes_on {
                break;
            }
            self.skip_early_period("`SELECT` entry");
        }
        self.expect_period("this `SELECT` entry");
        if !has_assign {
            let message = "this `SELECT` does not say where the file is";
            let refusal = Diagnostic::error(codes::SYNTAX, select.name.span, message);
            self.report(refusal.help("Add `ASSIGN TO \"name.txt\"`, with its name on the disk."));
        }
        Ok(())
    }

    fn select_clause(&mut self, select: &mut Select) -> ParseResult<()> {
        if self.eat("ASSIGN") {
            self.assign(select)?;
        } else if self.eat("ACCESS") {
            self.eat_optional(&["MODE", "IS"]);
            select.access = self.expect_choice(&[
                ("SEQUENTIAL", Access::Sequential),
                ("RANDOM", Access::Random),
                ("DYNAMIC", Access::Dynamic),
            ])?;
        } else if self.eat_after("FILE", "STATUS") || self.eat_phrase(&["SORT", "STATUS"]) {
            self.eat("IS");
            select.status = Some(self.qualified_name()?);
        } else if self.eat("ALTERNATE") {
            self.eat("RECORD");
            let name = self.key()?;
            let has_duplicates = self.eat_after("WITH", "DUPLICATES");
            select.alternate_keys.push(AlternateKey { name, has_duplicates });
        } else if self.at_relative_key() {
            self.advance();
            select.relative_key = Some(self.key()?);
        } else if self.eat_any(&["ORGANIZATION", "ORGANISATION"]) {
            self.eat("IS");
            select.organization = self.organization().ok_or_else(|| {
                self.expected_words(&["LINE SEQUENTIAL", "SEQUENTIAL", "RELATIVE", "INDEXED"])
            })?;
        } else if let Some(organization) = self.organization() {
            select.organization = organization;
        } else if self.skip_ignored_select_clause() {
        } else if self.eat("RECORD") {
            select.record_key = Some(self.key()?);
            if self.at_any(&["WITH", "DUPLICATES"]) {
                return Err(self.unsupported("`DUPLICATES` on the prime key"));
            }
        } else {
            return Err(self.unknown_clause("SELECT"));
        }
        Ok(())
    }

    fn at_relative_key(&self) -> bool {
        let next = self.ahead(1);
        self.at_any(&["RELATIVE", "ACTUAL"])
            && (next.is_any(&["KEY", "IS"]) || self.is_name(next) && !next.is_any(&CLAUSES))
    }

    fn key(&mut self) -> ParseResult<QualifiedName> {
        self.eat_optional(&["KEY", "IS"]);
        let name = self.qualified_name()?;
        if self.at_any(&["=", "SOURCE"]) {
            return Err(self.unsupported("a key made of several items"));
        }
        Ok(name)
    }

    fn organization(&mut self) -> Option<Organization> {
        if self.eat_phrase(&["LINE", "SEQUENTIAL"]) {
            return Some(Organization::LineSequential);
        }
        let record = usize::from(self.at("RECORD"));
        let lead = record + usize::from(self.ahead(record).is("BINARY"));
        self.skip(if self.ahead(lead).is("SEQUENTIAL") { lead } else { 0 });
        self.eat_choice(&ORGANIZATIONS)
    }

    fn assign(&mut self, select: &mut Select) -> ParseResult<()> {
        self.eat_any(&["TO", "USING"]);
        self.eat_any(&["EXTERNAL", "DYNAMIC", "VARYING"]);
        if self.at_any(&["PORT", "REMOTE"]) {
            return Err(self.unsupported("a Unisys port or remote file"));
        }
        let is_printed = self.eat_phrase(&["LINE", "ADVANCING"]);
        // COBOL-68 gives the number of tape units first.
        if self.at_integer() {
            self.advance();
        }
        // In `ASSIGN TO INPUT.DAT` the first word is no device.
        let is_dotted = self.ahead(1).is(".") && self.ahead(2).touches_previous();
        let device = if is_dotted { None } else { self.eat_choice(&DEVICES) };
        while device.is_some() && self.eat_choice(&DEVICES).is_some() {}
        self.eat_any(&["FROM", "USING"]);
        if is_printed {
            self.eat("FILE");
            select.organization = Organization::LineSequential;
        }
        let has_name = device.is_none() || self.at_external_name();
        let name = self.parse_if(|_| has_name, Self::external_name)?;
        select.assign = Assign { device, name };
        Ok(())
    }

    fn at_external_name(&self) -> bool {
        self.peek().kind == TokenKind::Text
            || (self.at_name() && !self.at_any(&CLAUSES) && !self.at_header())
    }

    /// Skips a clause that has no effect, and tells whether there was one.
    fn skip_ignored_select_clause(&mut self) -> bool {
        let ignored = [
            "RESERVE",
            "PADDING",
            "LOCK",
            "SHARING",
            "FILE-LIMIT",
            "FILE-LIMITS",
            "PROCESSING",
            "FOR",
        ];
        if !self.eat_any(&ignored) && !self.eat_phrase(&["RECORD", "DELIMITER"]) {
            return false;
        }
        self.skip_until(|parser| {
            let is_inner = parser.previous().is_any(&["ON", "IS", "WITH", "NO"])
                || parser.at("ALTERNATE") && parser.ahead(1).is_any(&["AREA", "AREAS"]);
            let is_clause =
                parser.at_any(&CLAUSES) || parser.at_any(&["RECORD", "FILE", "INDEXED"]);
            (is_clause && !is_inner)
                || parser.at_period()
                || parser.at("SELECT")
                || parser.at_header()
        });
        true
    }
}
