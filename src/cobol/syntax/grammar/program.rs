//! Programs, their identification division, and the headers of the other divisions.

use std::mem::take;

use smol_str::StrExt;

use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{Name, Program, ProgramKind};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const PARAGRAPH_HEADERS: [&str; 9] = [
    "PROGRAM-ID",
    "FUNCTION-ID",
    "SOURCE-COMPUTER",
    "OBJECT-COMPUTER",
    "SPECIAL-NAMES",
    "FILE-CONTROL",
    "I-O-CONTROL",
    "WORKING-STORAGE",
    "LOCAL-STORAGE",
];

impl Parser<'_> {
    /// The start rule: all the programs of a text.
    pub fn programs(&mut self) -> Vec<Program> {
        if let Some(refusal) = self.not_a_program() {
            self.repairs = vec![refusal];
            return Vec::new();
        }
        let mut programs = Vec::new();
        while !self.at_end() {
            if programs.is_empty() || self.at_program_start() {
                programs.push(self.program());
            } else {
                self.report(self.after_the_end());
                self.skip_until(Self::at_program_start);
            }
        }
        programs
    }

    pub fn at_program_start(&self) -> bool {
        self.at_any(&["PROGRAM-ID", "FUNCTION-ID", "IDENTIFICATION"])
            || self.at_phrase(&["ID", "DIVISION"])
    }

    pub fn at_program_end(&self) -> bool {
        self.at("END")
            && self.ahead(1).is_any(&["PROGRAM", "FUNCTION"])
            && !self.previous().is("AT")
    }

    /// Whether the header of a division, a section or one of the fixed paragraphs is next.
    pub fn at_header(&self) -> bool {
        self.at_end()
            || self.ahead(1).is_any(&["DIVISION", "SECTION"]) && !self.at_period()
            || self.at_any(&PARAGRAPH_HEADERS)
            || self.at_phrase(&["REPOSITORY", "."])
            || self.at_program_end()
    }

    /// Takes the period that ends `what`. If it is missing that is reported, and the parse goes on.
    pub fn expect_period(&mut self, what: &str) {
        if !self.at_period() {
            self.report(self.missing_period(what));
        }
        while self.eat(".") {}
    }

    /// A program with those inside it. If it has no END PROGRAM they follow it instead.
    fn program(&mut self) -> Program {
        let start = self.span();
        let mut program = Program { first_token: self.position, ..Program::default() };
        self.parse_or_recover(|parser| parser.identification(&mut program), Self::at_header);
        self.divisions(&mut program);
        program.damaged_names = take(&mut self.damaged_names);
        program.has_microsoft_positions = take(&mut self.has_microsoft_positions);
        if self.at_program_start()
            && self.index.has_later_end(&self.tokens, self.position, &program.name.text)
        {
            while self.at_program_start() {
                program.nested.extend(self.nested(|parser| Ok(parser.program())));
            }
        }
        if self.at_program_end() {
            program.end_name = Some(self.end_program());
        }
        if self.depth == 0 {
            self.declared_names.clear();
            self.classes.clear();
            self.has_debugging_mode = false;
        }
        Program { span: self.span_since(start), ..program }
    }

    fn identification(&mut self, program: &mut Program) -> ParseResult<()> {
        if self.at("IDENTIFICATION") || self.at_phrase(&["ID", "DIVISION"]) {
            self.advance();
            self.expect("DIVISION")?;
            self.expect_period("this header");
        }
        self.refuse_unsupported_header()?;
        let kinds = [("PROGRAM-ID", ProgramKind::Program), ("FUNCTION-ID", ProgramKind::Function)];
        program.kind = self.eat_choice(&kinds).ok_or_else(|| self.missing_program_id())?;
        self.eat(".");
        program.name = self.program_name();
        if self.eat("AS") {
            self.text()?;
        }
        self.eat("IS");
        loop {
            match self.peek().word() {
                "INITIAL" => program.is_initial = true,
                "COMMON" => program.is_common = true,
                "RECURSIVE" => program.is_recursive = true,
                "PROGRAM" => {}
                _ => break,
            }
            self.advance();
        }
        if !self.at_period() && !self.at_header() && !self.peek().starts_line() {
            return Err(self.name_with_blanks(program.name.span));
        }
        while self.eat(".") {}
        Ok(())
    }

    /// A word or a literal. Any marks that touch the word are part of it, as in `HELLO.COB`.
    fn program_name(&mut self) -> Name {
        if self.at_header() || self.at_period() {
            return Name { text: "".into(), span: self.previous().span };
        }
        let is_quoted = self.peek().kind == TokenKind::Text;
        let name = self.take_name();
        let mut text = name.text.trim().to_uppercase_smolstr().to_string();
        let is_part = |parser: &Self| {
            parser.peek().touches_previous()
                && (!parser.at_period() || parser.ahead(1).touches_previous())
        };
        while !is_quoted && is_part(self) {
            text.push_str(&self.take_name().text);
        }
        Name { text: text.into(), span: self.span_since(name.span) }
    }

    fn divisions(&mut self, program: &mut Program) {
        while !self.at_end() && !self.at_program_start() && !self.at_program_end() {
            if self.at("PROCEDURE") || self.at_statement_without_division() {
                program.procedure = self.procedure_division(&mut program.data);
                return;
            }
            let start = self.position;
            self.parse_or_recover(|parser| parser.header_and_contents(program), Self::at_header);
            self.position += usize::from(self.position == start && !self.at_end());
        }
    }

    /// A header before the procedure division, with what it heads. Their order is not enforced.
    fn header_and_contents(&mut self, program: &mut Program) -> ParseResult<()> {
        self.refuse_unsupported_header()?;
        let Program { environment, data, .. } = program;
        match self.peek().word() {
            "ENVIRONMENT" | "DATA" => self.header("DIVISION")?,
            "CONFIGURATION" | "INPUT-OUTPUT" => self.header("SECTION")?,
            "SOURCE-COMPUTER" | "OBJECT-COMPUTER" => self.computer(environment)?,
            "SPECIAL-NAMES" => {
                self.paragraph_header();
                self.special_names(&mut environment.special_names)?;
            }
            "DECIMAL-POINT" | "CURRENCY" => self.special_names(&mut environment.special_names)?,
            "REPOSITORY" => self.repository()?,
            "FILE-CONTROL" => self.paragraph_header(),
            "SELECT" => self.selects(&mut environment.files),
            "I-O-CONTROL" => self.input_output_control(environment)?,
            "FILE" => self.header("SECTION")?,
            "FD" | "SD" => data.files.push(self.file_description()),
            "WORKING-STORAGE" => self.storage_section(&mut data.working_storage)?,
            "LOCAL-STORAGE" => self.storage_section(&mut data.local_storage)?,
            "LINKAGE" => self.storage_section(&mut data.linkage)?,
            "REPORT" => self.header("SECTION")?,
            "RD" => data.reports.push(self.report_description()),
            "SCREEN" => {
                self.header("SECTION")?;
                data.screens.append(&mut self.screen_entries());
            }
            "." => self.skip(1),
            _ if self.at_level_number() => {
                self.report(self.entry_without_section());
                data.working_storage.append(&mut self.entries());
            }
            _ => return Err(self.unknown_header()),
        }
        Ok(())
    }

    pub fn header(&mut self, second_word: &str) -> ParseResult<()> {
        self.advance();
        self.expect(second_word)?;
        self.expect_period("this header");
        Ok(())
    }

    pub fn paragraph_header(&mut self) {
        self.advance();
        self.expect_period("this header");
    }

    fn end_program(&mut self) -> Name {
        self.skip(2);
        let name = self.program_name();
        while self.eat(".") {}
        name
    }
}
