//! The procedure division: its sections, paragraphs and sentences.

use crate::cobol::source::{Token, TokenKind, WordRole};

use crate::cobol::syntax::ast::{
    DataDivision, DebugSubject, Name, Paragraph, Passing, ProcedureDivision, ProcedureRange,
    QualifiedName, Section, Sentence, Trigger, UseStatement,
};
use crate::cobol::syntax::parser::{ParseResult, Parser, is_in_area_b};

/// The words that are a whole statement, or may stand before a period for another reason.
const LONE_WORDS: [&str; 10] = [
    "COMMIT",
    "CONTINUE",
    "DECLARATIVES",
    "ELSE",
    "EXIT",
    "GO",
    "GOBACK",
    "ROLLBACK",
    "SUPPRESS",
    "THEN",
];

impl Parser<'_> {
    pub fn procedure_division(&mut self, data: &mut DataDivision) -> ProcedureDivision {
        let mut division = ProcedureDivision::default();
        self.find_keyword_procedures();
        if self.at("PROCEDURE") {
            let resumes =
                |parser: &Self| parser.peek().starts_line() && parser.previous().word() != "";
            let start = self.position;
            self.parse_or_recover(|parser| parser.procedure_header(&mut division), resumes);
            self.skip(usize::from(self.position == start));
        } else {
            self.report(self.statement_without_division());
        }
        let mut sections = vec![Section::default()];
        while !self.at_procedures_end() {
            let start = self.position;
            self.procedure_part(&mut sections, data);
            // Recovery stops at whatever looks like a header, which may be where it began.
            self.skip(usize::from(self.position == start));
        }
        // Without WITH DEBUGGING MODE the standard makes comments of the debugging sections.
        let is_wanted = |section: &Section| match &section.purpose {
            Some(UseStatement { trigger: Trigger::Debugging(_), .. }) => self.has_debugging_mode,
            _ => section.name.is_some() || !section.paragraphs.is_empty(),
        };
        sections.retain(is_wanted);
        ProcedureDivision { sections, ..division }
    }

    pub fn at_procedures_end(&self) -> bool {
        self.at_end() || self.at_program_end() || self.at_program_start()
    }

    pub fn is_procedure_name(&self, token: &Token) -> bool {
        match token.kind {
            TokenKind::Word(WordRole::Name) => true,
            TokenKind::Word(_) => self.keyword_procedures.contains(&token.text),
            _ => token.is_integer(),
        }
    }

    pub fn procedure_name(&mut self) -> ParseResult<QualifiedName> {
        let word = |parser: &mut Self| {
            if parser.is_procedure_name(parser.peek()) {
                return Ok(parser.take_name());
            }
            parser.name("the name of a paragraph")
        };
        let name = word(self)?;
        let section = self.parse_if(|parser| parser.eat_any(&["OF", "IN"]), word)?;
        Ok(QualifiedName { name, qualifiers: section.into_iter().collect() })
    }

    pub fn procedure_range(&mut self) -> ParseResult<ProcedureRange> {
        let first = self.procedure_name()?;
        Ok(ProcedureRange { first, last: self.parse_if(Self::eat_through, Self::procedure_name)? })
    }

    /// Whether a paragraph or section starts here, given that a sentence has just ended.
    pub fn at_procedure_header(&self) -> bool {
        let name = self.peek();
        let next = self.ahead(1);
        if next.is("SECTION") {
            return (name.is_word() && !name.is("EXIT")) || name.is_integer();
        }
        if !self.is_procedure_name(name) {
            return false;
        }
        let lacks_period = next.starts_line()
            && matches!(next.kind, TokenKind::Word(WordRole::Verb))
            && name.kind != TokenKind::Word(WordRole::Verb)
            && self.misspelt_statement_word().is_none();
        next.kind == TokenKind::Period || lacks_period
    }

    /// `BY REFERENCE`, and its kin.
    pub fn passing(&mut self) -> Option<Passing> {
        let modes = [
            ("REFERENCE", Passing::Reference),
            ("CONTENT", Passing::Content),
            ("VALUE", Passing::Value),
        ];
        if !self.eat("BY") && self.is_declared(self.peek()) {
            return None;
        }
        self.eat_choice(&modes)
    }

    /// Words of the language may name paragraphs, which are used before they are seen.
    fn find_keyword_procedures(&mut self) {
        self.keyword_procedures.clear();
        for words in self.tokens[self.position.saturating_sub(1)..].windows(3) {
            let [before, word, after] = words else { break };
            if !matches!(word.kind, TokenKind::Word(role) if role != WordRole::Name) {
                continue;
            }
            if word.is_any(&["PROGRAM-ID", "FUNCTION-ID"]) {
                break;
            }
            let is_header = before.kind == TokenKind::Period && after.is_any(&[".", "SECTION"]);
            let is_lone = word.is_any(&LONE_WORDS) || word.text.starts_with("END-");
            // A verb alone in the place of a statement is a statement that lacks its operands.
            let is_indented = word.kind == TokenKind::Word(WordRole::Verb)
                && is_in_area_b(word, self.peek().indent);
            if is_header && !is_lone && !is_indented {
                self.keyword_procedures.insert(word.text.clone());
            }
        }
    }

    fn procedure_header(&mut self, division: &mut ProcedureDivision) -> ParseResult<()> {
        *division = ProcedureDivision::default();
        self.advance();
        self.expect("DIVISION")?;
        if self.at("CHAINING") {
            return Err(self.unsupported("`CHAINING`"));
        }
        if self.at_period() && self.ahead(1).is("USING") {
            self.skip_early_period("`PROCEDURE DIVISION` entry");
        }
        let mut continues = self.eat("USING");
        while continues {
            // The caller decides how each is passed.
            self.passing();
            self.eat("OPTIONAL");
            division.parameters.push(self.name("a parameter")?);
            let is_header = self.peek().starts_line() && !self.is_declared(self.peek());
            continues = self.at_any(&["BY", "VALUE"]) || (self.at_unreserved_word() && !is_header);
        }
        division.returning =
            self.parse_if(Self::eat_returning, |parser| parser.name("a data item"))?;
        self.expect_period("this header");
        Ok(())
    }

    pub fn eat_returning(&mut self) -> bool {
        self.eat_any(&["RETURNING", "GIVING"])
    }

    fn procedure_part(&mut self, sections: &mut Vec<Section>, data: &mut DataDivision) {
        if self.eat(".") {
            return;
        }
        if self.eat_phrase(&["END", "DECLARATIVES"]) {
            self.expect_period("this header");
            sections.push(Section::default());
        } else if self.at("DECLARATIVES") {
            self.paragraph_header();
        } else if self.at_late_data() {
            self.report(self.late_data());
            self.skip_until(|parser| {
                parser.at_level_number() || parser.at_verb() || parser.at_period()
            });
            self.eat(".");
            if self.at_level_number() {
                data.working_storage.append(&mut self.entries());
            }
        } else if self.at_procedure_header() && self.ahead(1).is("SECTION") {
            sections.push(self.section_header());
        } else if let Some(section) = sections.last_mut() {
            self.paragraph_part(section);
        }
    }

    fn paragraph_part(&mut self, section: &mut Section) {
        if self.at_procedure_header() {
            let name = self.header_name();
            self.expect_period("this paragraph name");
            section.paragraphs.push(Paragraph { name: Some(name), sentences: Vec::new() });
            // In COBOL-68 a paragraph that starts with NOTE is all comment.
            if self.at("NOTE") && !self.at_procedure_header() {
                self.skip_note(|parser| parser.at_new_paragraph() && parser.previous().is("."));
            }
            return;
        }
        if section.paragraphs.is_empty() {
            section.paragraphs.push(Paragraph::default());
        }
        let sentence = self.sentence();
        if let Some(paragraph) = section.paragraphs.last_mut() {
            paragraph.sentences.push(sentence);
        }
    }

    fn header_name(&mut self) -> Name {
        self.unfinished_statements.clear();
        self.check_procedure_name();
        self.take_name()
    }

    fn section_header(&mut self) -> Section {
        let mut section = Section { name: Some(self.header_name()), ..Section::default() };
        self.advance();
        if self.at_integer() && !self.peek().starts_line() {
            section.segment = self.take_name().text.parse().unwrap_or(u8::MAX);
        }
        self.expect_period("this section header");
        if self.at("USE") {
            let rule = |parser: &mut Self| {
                section.purpose = Some(parser.use_statement()?);
                Ok(())
            };
            self.parse_or_recover(rule, Self::at_period);
        }
        section
    }

    fn use_statement(&mut self) -> ParseResult<UseStatement> {
        self.advance();
        let is_global = self.eat("GLOBAL");
        let trigger = if self.eat_after("FOR", "DEBUGGING") {
            self.eat("ON");
            let subjects = self.one_or_more(|parser| !parser.at_period(), Self::debug_subject);
            Trigger::Debugging(subjects?)
        } else if self.eat_phrase(&["BEFORE", "REPORTING"]) {
            Trigger::BeforeReporting(self.qualified_name()?)
        } else {
            self.file_trigger()?
        };
        self.expect_period("the `USE` statement");
        Ok(UseStatement { is_global, trigger })
    }

    fn file_trigger(&mut self) -> ParseResult<Trigger> {
        self.eat_optional(&[
            "BEFORE",
            "AFTER",
            "STANDARD",
            "BEGINNING",
            "ENDING",
            "REEL",
            "UNIT",
            "FILE",
        ]);
        if self.eat("LABEL") {
            self.skip_until(Self::at_period);
            return Ok(Trigger::Label);
        }
        self.expect_any(&["ERROR", "EXCEPTION"])?;
        self.eat_optional(&["PROCEDURE", "ON"]);
        match self.open_mode() {
            Some(mode) => Ok(Trigger::ModeError(mode)),
            None => self.file_names().map(Trigger::FileError),
        }
    }

    fn debug_subject(&mut self) -> ParseResult<DebugSubject> {
        if !self.eat("ALL") {
            return self.debugged_name().map(DebugSubject::Named);
        }
        if self.eat("PROCEDURES") {
            return Ok(DebugSubject::AllProcedures);
        }
        self.eat_optional(&["REFERENCES", "OF"]);
        self.qualified_name().map(DebugSubject::AllReferences)
    }

    fn debugged_name(&mut self) -> ParseResult<QualifiedName> {
        if self.is_declared(self.peek()) { self.qualified_name() } else { self.procedure_name() }
    }

    fn sentence(&mut self) -> Sentence {
        let start = self.position;
        let statements = self.statements();
        let period = if self.at_period() { self.advance() } else { self.report_unended_sentence() };
        self.skip(usize::from(self.position == start));
        Sentence { statements, period }
    }
}
