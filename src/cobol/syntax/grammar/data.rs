//! File descriptions, and the lists of entries in the data division.

use crate::cobol::source::TokenKind;
use crate::cobol::syntax::ast::{DataEntry, FileDescription, Linage, RecordSize, level};
use crate::cobol::syntax::parser::{ParseResult, Parser};

/// The words that start a clause of an FD.
const CLAUSES: [&str; 12] = [
    "BLOCK",
    "CODE-SET",
    "DATA",
    "EXTERNAL",
    "GLOBAL",
    "LABEL",
    "LINAGE",
    "RECORD",
    "RECORDING",
    "REPORT",
    "REPORTS",
    "VALUE",
];

impl Parser<'_> {
    pub fn storage_section(&mut self, entries: &mut Vec<DataEntry>) -> ParseResult<()> {
        self.header("SECTION")?;
        entries.append(&mut self.entries());
        Ok(())
    }

    /// Reads data entries up to the next header, and notes how many subscripts each name takes.
    pub fn entries(&mut self) -> Vec<DataEntry> {
        let entries = self.entry_list(|entry| entry, Self::data_clause);
        // The levels of the tables that the current entry is in.
        let mut tables: Vec<u8> = Vec::new();
        for entry in &entries {
            let own_level = if matches!(entry.level, level::RENAMES | level::INDEPENDENT) {
                1
            } else {
                entry.level
            };
            tables.retain(|&table| table < own_level);
            tables.extend(entry.occurs.as_ref().map(|_| own_level));
            if let Some(name) = entry.name.as_ref().filter(|_| !tables.is_empty()) {
                let dimensions = self.declared_names.entry(name.text.clone()).or_default();
                *dimensions = tables.len().max(*dimensions);
            }
        }
        entries
    }

    /// Reads entries of the data, report or screen section up to the next header. `common` gives
    /// the part that all three kinds of entry have, and `clause` is as for `entry`.
    pub fn entry_list<T: Default>(
        &mut self,
        common: fn(&mut T) -> &mut DataEntry,
        clause: fn(&mut Self, &mut T) -> ParseResult<bool>,
    ) -> Vec<T> {
        let mut entries = Vec::new();
        while !self.at_entries_end() {
            if self.eat(".") {
                continue;
            }
            let start = self.position;
            let mut entry = T::default();
            let rule = |parser: &mut Self| {
                entry = T::default();
                parser.entry(&mut entry, common, clause)
            };
            if self.parse_or_recover(rule, Self::at_next_entry) {
                entries.push(entry);
                continue;
            }
            self.skip(usize::from(self.position == start));
            self.skip_until(Self::at_next_entry);
            self.note_damaged_names(start);
            // What belongs to the damaged entry goes with it.
            let own_level = common(&mut entry).level;
            while self.at_level_number()
                && (1..=level::DEEPEST).contains(&own_level)
                && self.is_below(own_level)
            {
                let start = self.position;
                self.advance();
                self.skip_until(Self::at_next_entry);
                self.note_damaged_names(start);
            }
        }
        entries
    }

    /// Whether a number comes next that is short enough to be meant as a level, even if it is none.
    pub fn at_level_number(&self) -> bool {
        self.at_integer() && self.peek().text.len() <= 3
    }

    pub fn at_next_entry(&self) -> bool {
        let is_placed = self.peek().starts_line() || self.previous().is(".");
        is_placed && (self.at_level_number() || self.at_entries_end())
    }

    pub fn file_description(&mut self) -> FileDescription {
        let mut file = FileDescription { is_sort: self.at("SD"), ..FileDescription::default() };
        self.advance();
        self.parse_or_recover(|parser| parser.file_clauses(&mut file), Self::at_next_entry);
        FileDescription { entries: self.entries(), ..file }
    }

    fn is_below(&self, own_level: u8) -> bool {
        self.peek().text.parse().is_ok_and(|next: u8| {
            next > own_level && !matches!(next, level::INDEPENDENT | level::CONSTANT)
        })
    }

    fn at_entries_end(&self) -> bool {
        self.at_header()
            || self.at_any(&["FD", "SD", "RD", "PROCEDURE", "SELECT"])
            || self.at("CD") && self.previous().is(".")
            || self.at_statement_without_division()
    }

    fn file_clauses(&mut self, file: &mut FileDescription) -> ParseResult<()> {
        file.name = self.new_name("the name that the file's `SELECT` gives it")?;
        loop {
            while !self.at_period() && !self.at_next_entry() {
                self.file_clause(file)?;
            }
            let goes_on =
                self.ahead(1).is_any(&CLAUSES) && !self.ahead(2).is_any(&["DIVISION", "SECTION"]);
            if !self.at_period() || !goes_on {
                break;
            }
            self.skip_early_period("`FD` entry");
        }
        self.expect_period("this `FD` entry");
        Ok(())
    }

    fn file_clause(&mut self, file: &mut FileDescription) -> ParseResult<()> {
        self.eat("IS");
        if self.eat("EXTERNAL") {
            file.is_external = true;
        } else if self.eat("GLOBAL") {
            file.is_global = true;
        } else if self.at("RECORD") {
            file.record_size = Some(self.record_size()?);
        } else if self.eat("BLOCK") {
            self.eat("CONTAINS");
            self.integer()?;
            self.parse_after("TO", Self::integer)?;
            self.eat_any(&["RECORDS", "CHARACTERS", "WORDS"]);
            self.eat_phrase_end("RECORD");
        } else if self.eat_any(&["LABEL", "DATA"]) {
            self.expect_any(&["RECORD", "RECORDS"])?;
            self.eat_any(&["IS", "ARE"]);
            while self.at_unreserved_word() && !self.at_any(&CLAUSES) && !self.at_header() {
                self.advance();
            }
        } else if self.eat_any(&["RECORDING", "CODE-SET"]) {
            self.eat_optional(&["MODE", "IS"]);
            self.name("a name")?;
        } else if self.eat_any(&["VALUE", "VALUES"]) {
            self.value_of(file)?;
        } else if self.eat("LINAGE") {
            file.linage = Some(self.linage()?);
        } else if self.eat_any(&["REPORT", "REPORTS"]) {
            self.eat_any(&["IS", "ARE"]);
            let at_report = |parser: &Self| parser.at_unreserved_word() && !parser.at_any(&CLAUSES);
            file.reports =
                self.one_or_more(at_report, |parser| parser.new_name("a report name"))?;
        } else {
            return Err(self.unknown_clause("FD"));
        }
        Ok(())
    }

    /// Takes `word` if it ends this clause, rather than starts the next.
    fn eat_phrase_end(&mut self, word: &str) {
        if self.ahead(1).is(".") || self.ahead(1).is_any(&CLAUSES) {
            self.eat(word);
        }
    }

    fn record_size(&mut self) -> ParseResult<RecordSize> {
        self.advance();
        self.eat_any(&["CONTAINS", "IS"]);
        let mut size = RecordSize { is_varying: self.eat("VARYING"), ..RecordSize::default() };
        self.eat_optional(&["IN", "SIZE", "FROM"]);
        let has_first = !size.is_varying || self.at_integer() && !self.at_next_entry();
        size.least = self.parse_if(|_| has_first, Self::integer)?;
        size.most = self.parse_after("TO", Self::integer)?;
        size.is_varying |= size.most.is_some();
        if !size.is_varying {
            size.most = size.least;
        }
        self.eat_any(&["CHARACTERS", "CHARACTER"]);
        size.depending_on = self.parse_if(Self::eat_depending_on, Self::qualified_name)?;
        Ok(size)
    }

    pub fn eat_depending_on(&mut self) -> bool {
        self.eat_phrase(&["DEPENDING", "ON"]) || self.eat("DEPENDING")
    }

    /// The clause gives the fields of a label. Those that name the file are kept: FILE-ID, TITLE,
    /// FILENAME, and the literal of Waterloo's `VALUE OF ''`.
    fn value_of(&mut self, file: &mut FileDescription) -> ParseResult<()> {
        self.expect("OF")?;
        loop {
            let is_file_id = self.at_any(&["FILE-ID", "TITLE", "FILENAME"])
                || self.peek().kind == TokenKind::Text;
            self.advance();
            self.eat("IS");
            if is_file_id {
                file.file_id = Some(self.external_name()?);
            } else {
                self.operand()?;
            }
            if !self.at_unreserved_word() || self.at_any(&CLAUSES) {
                return Ok(());
            }
        }
    }

    fn linage(&mut self) -> ParseResult<Linage> {
        self.eat("IS");
        let mut linage = Linage { lines: self.operand()?, footing: None, top: None, bottom: None };
        loop {
            self.eat_optional(&["LINES", "WITH", "LINES", "AT"]);
            let part = match self.peek().word() {
                "FOOTING" => &mut linage.footing,
                "TOP" => &mut linage.top,
                "BOTTOM" => &mut linage.bottom,
                _ => return Ok(linage),
            };
            self.advance();
            self.eat("AT");
            *part = Some(self.operand()?);
        }
    }
}
