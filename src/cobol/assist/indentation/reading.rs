//! Brings a [`LineContext`] up to date with each of the lines above.

use rustc_hash::FxHashSet;

use super::levels::OpenGroups;
use super::statements::OpenStatements;
use super::words::{Word, words_of};
use super::{Division, LineContext};
use crate::cobol::source::{
    self, FILE_DESCRIPTIONS, Format, LineKind, LongLines, STANDARD_PARAGRAPHS, column_after,
    directive_format, starts_comment_entry,
};

impl LineContext {
    /// `above` is whole lines, which need not be the first of their program.
    pub fn after(above: &str, format: Format, long_lines: LongLines) -> Self {
        let area_a = format.margins().area_a - 1;
        let mut context = Self {
            format,
            division: Division::Identification,
            area_a,
            next_sentence: area_a,
            sentence: Vec::new(),
            sentence_indent: area_a,
            continued_at: None,
            groups: OpenGroups::default(),
            statements: OpenStatements::default(),
            names: FxHashSet::default(),
            follows_blank_line: false,
            is_in_free_text: false,
            awaits_paragraph_text: false,
        };
        for line in source::lines(above, format, long_lines) {
            let code = &above[line.code];
            let blanks = &code[..code.len() - code.trim_start().len()];
            let indent = column_after(blanks, line.column) - 1;
            match line.kind {
                LineKind::Blank => context.follows_blank_line = true,
                LineKind::Comment => {}
                LineKind::Directive => context.read_directive(code),
                LineKind::Code | LineKind::Debugging if context.is_comment(code) => {}
                LineKind::Code | LineKind::Debugging | LineKind::Continuation => {
                    context.read_line(code.trim_start(), indent);
                }
            }
        }
        context
    }

    fn read_directive(&mut self, code: &str) {
        if let Some(format) = directive_format(code).filter(|&format| format != self.format) {
            let depth = self.next_sentence.saturating_sub(self.area_a);
            self.format = format;
            self.area_a = format.margins().area_a - 1;
            self.next_sentence = self.area_a + depth;
        }
    }

    fn read_line(&mut self, code: &str, indent: usize) {
        let words = words_of(code);
        let Some(first) = words.first() else { return };
        let is_header = self.is_header(&words);
        let goes_on = !is_header && self.place_start(&words).is_none() && self.goes_on_with(first);
        self.continued_at = goes_on.then_some(indent);
        self.follows_blank_line = false;
        self.awaits_paragraph_text = false;
        if is_header {
            return self.read_header(&words, indent);
        }
        if self.level_of(&words).is_some() {
            self.division = Division::Data;
            self.is_in_free_text = false;
            self.sentence.clear();
        } else if self.is_in_free_text && !first.is_verb() {
            return;
        } else if self.sentence.is_empty() && first.is("SELECT") {
            self.division = Division::Environment;
        } else if first.is_verb()
            && (self.sentence.is_empty() || self.division == Division::Identification)
        {
            self.division = Division::Procedure;
            self.is_in_free_text = false;
        }
        self.read_words(&words, indent);
    }

    fn read_header(&mut self, words: &[Word], indent: usize) {
        let first = words[0].text.as_str();
        let is_identifying =
            matches!(first, "PROGRAM-ID" | "FUNCTION-ID") || starts_comment_entry(first);
        self.division = match first {
            "PROCEDURE" => Division::Procedure,
            "END" if !words.iter().any(|word| word.is("DECLARATIVES")) => Division::Identification,
            "IDENTIFICATION" | "ID" | "PROGRAM-ID" | "FUNCTION-ID" => Division::Identification,
            _ if self.division == Division::Procedure => Division::Procedure,
            "ENVIRONMENT" | "CONFIGURATION" | "INPUT-OUTPUT" => Division::Environment,
            "DATA" | "FILE" | "WORKING-STORAGE" | "LOCAL-STORAGE" | "LINKAGE" | "REPORT"
            | "SCREEN" | "COMMUNICATION" => Division::Data,
            _ if FILE_DESCRIPTIONS.contains(&first) => Division::Data,
            _ if is_identifying => Division::Identification,
            _ if STANDARD_PARAGRAPHS.contains(&first) => Division::Environment,
            // A header that is misspelt changes nothing.
            _ if self.division != Division::Identification || self.is_in_free_text => self.division,
            _ if words.get(1).is_some_and(|second| second.is("DIVISION")) => self.division,
            _ => Division::Procedure,
        };
        if self.format == Format::Free {
            self.area_a = indent;
        }
        self.sentence.clear();
        self.statements = OpenStatements::default();
        self.groups.close();
        let is_bare = matches!(words, [_, period] if period.is("."));
        self.is_in_free_text = self.division == Division::Identification && is_identifying;
        self.awaits_paragraph_text = self.is_in_free_text && is_bare;
        if !self.is_in_free_text {
            self.read_words(words, indent);
        }
        let has_body = self.division == Division::Procedure || is_bare;
        self.next_sentence = if has_body { self.area_b() } else { self.area_a };
    }

    fn read_words(&mut self, words: &[Word], indent: usize) {
        for (index, word) in words.iter().enumerate() {
            if self.sentence.is_empty() {
                self.sentence_indent = indent;
            }
            if word.is(".") {
                self.end_sentence();
                continue;
            }
            if let [first] = &self.sentence[..]
                && (first.level().is_some() || FILE_DESCRIPTIONS.contains(&first.text.as_str()))
            {
                self.names.insert(word.text.clone());
            }
            if self.division == Division::Procedure {
                self.statements.read(words, index, indent);
            }
            self.sentence.push(word.clone());
        }
    }

    fn end_sentence(&mut self) {
        let sentence = std::mem::take(&mut self.sentence);
        let statements = std::mem::take(&mut self.statements);
        self.continued_at = None;
        let Some(first) = sentence.first() else { return };
        let indent = self.sentence_indent;
        self.next_sentence = match (self.division, first.level()) {
            (Division::Data, Some(level)) => {
                self.groups.add(level, indent, &sentence, self.area_b()).unwrap_or(self.area_a)
            }
            (Division::Data, None) if FILE_DESCRIPTIONS.contains(&first.text.as_str()) => {
                self.area_a
            }
            (Division::Data | Division::Identification, _) => indent.max(self.area_a),
            (Division::Environment, _) => self.within_area_b(indent),
            (Division::Procedure, _) => match statements.first_indent() {
                Some(indent) => self.within_area_b(indent),
                None => self.next_sentence,
            },
        };
    }
}
