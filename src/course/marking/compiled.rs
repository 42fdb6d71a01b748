//! An answer as the compiler has read it: the trees, and the tokens of the learner's own files.

use rustc_hash::FxHashSet;

use crate::cobol::check::Checked;
use crate::cobol::source::{self, Format, LongLines, Token, TokenKind};
use crate::cobol::span::{FileId, Span};
use crate::cobol::syntax::ast::{DataEntry, Program, Statement};
use crate::course::lesson::Lesson;
use crate::course::manifest::MarkingRules;

const FILLER: &str = "FILLER";

pub struct CompiledAnswer {
    pub checked: Checked,
    /// The main file first. Those of the lesson's disk are not the learner's, and are left out.
    pub files: Vec<OwnFile>,
}

pub struct OwnFile {
    pub id: FileId,
    pub tokens: Vec<Token>,
}

impl CompiledAnswer {
    pub fn new(checked: Checked, lesson: &Lesson) -> Self {
        let sources = &checked.sources;
        let mut files = Vec::<OwnFile>::new();
        for name in sources.names() {
            let is_own = |&id: &FileId| id == FileId::MAIN || !lesson.has_on_disk(name);
            let is_new = |id: &FileId| files.iter().all(|file| file.id != *id);
            let Some(id) = sources.find(name).filter(is_own).filter(is_new) else { continue };
            let text = &sources.file(id).text;
            let (format, long_lines) = match id {
                FileId::MAIN => (checked.format, checked.long_lines),
                _ => (Format::detect_within(text, checked.format), LongLines::Cut),
            };
            files.push(OwnFile { id, tokens: source::scan(text, id, format, long_lines).tokens });
        }
        let mut answer = Self { checked, files };
        if lesson.manifest.rules == MarkingRules::Strict {
            answer.spell_out_fillers();
        }
        answer
    }

    /// An entry with no name is a FILLER, whether it says so or not.
    fn spell_out_fillers(&mut self) {
        let unnamed = self.entries().filter(|entry| entry.name.is_none());
        let starts = FxHashSet::from_iter(unnamed.map(|it| (it.span.file, it.span.start)));
        for file in &mut self.files {
            let mut tokens = std::mem::take(&mut file.tokens).into_iter().peekable();
            while let Some(token) = tokens.next() {
                let is_unsaid = starts.contains(&(token.span.file, token.span.start))
                    && !tokens.peek().is_some_and(|next| next.is(FILLER));
                let kind = TokenKind::Word(source::role(FILLER));
                let filler =
                    is_unsaid.then(|| Token { kind, text: FILLER.into(), ..token.clone() });
                file.tokens.push(token);
                file.tokens.extend(filler);
            }
        }
    }

    pub fn is_own(&self, span: Span) -> bool {
        self.files.iter().any(|file| file.id == span.file)
    }

    pub fn programs(&self) -> impl Iterator<Item = &Program> {
        self.checked.programs().map(|(_, tree)| tree)
    }

    /// Each before those that it contains.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.programs().flat_map(|program| program.procedure.statements())
    }

    pub fn innermost_statement(&self, span: Span) -> Option<&Statement> {
        self.statements().filter(|statement| statement.span.contains(span)).last()
    }

    /// The entries of every section of every data division, in the order of their records.
    pub fn entries(&self) -> impl Iterator<Item = &DataEntry> {
        self.programs().flat_map(|Program { data, .. }| {
            let reports = data.reports.iter().flat_map(|report| &report.entries);
            (data.entry_lists().flatten())
                .chain(reports.map(|it| &it.entry))
                .chain(data.screens.iter().map(|it| &it.entry))
        })
    }
}
