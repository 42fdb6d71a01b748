//! Programs, their divisions, and the sections, paragraphs and sentences of the procedure division.

use smol_str::SmolStr;

use super::{
    DataEntry, EnvironmentDivision, FileDescription, Name, OpenMode, QualifiedName,
    ReportDescription, ScreenEntry, Statement, StatementList,
};
use crate::cobol::span::Span;

#[derive(Debug, Default)]
pub struct Program {
    /// Empty when PROGRAM-ID gives none.
    pub name: Name,
    /// From its first header to its last word.
    pub span: Span,
    /// The index of that header among the tokens of its file.
    pub first_token: usize,
    pub kind: ProgramKind,
    pub is_initial: bool,
    pub is_common: bool,
    pub is_recursive: bool,
    pub environment: EnvironmentDivision,
    pub data: DataDivision,
    pub procedure: ProcedureDivision,
    pub nested: Vec<Program>,
    /// The name after END PROGRAM, which need not be the right one, and may be empty.
    pub end_name: Option<Name>,
    /// Whether some DISPLAY or ACCEPT has Microsoft's `(line column)`.
    pub has_microsoft_positions: bool,
    /// Names in entries and headers that the parser had to give up on. Their uses are not errors.
    pub damaged_names: Vec<SmolStr>,
}

impl Program {
    /// Itself and all that it contains, in the order of the source.
    pub fn with_nested(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            waiting.pop().inspect(|program| waiting.extend(program.nested.iter().rev()))
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProgramKind {
    #[default]
    Program,
    Function,
}

#[derive(Debug, Default)]
pub struct DataDivision {
    pub files: Vec<FileDescription>,
    pub working_storage: Vec<DataEntry>,
    pub local_storage: Vec<DataEntry>,
    pub linkage: Vec<DataEntry>,
    pub reports: Vec<ReportDescription>,
    pub screens: Vec<ScreenEntry>,
}

impl DataDivision {
    /// The entries of each file and each storage section.
    pub fn entry_lists(&self) -> impl Iterator<Item = &[DataEntry]> {
        let files = self.files.iter().map(|file| &file.entries);
        files.chain([&self.working_storage, &self.local_storage, &self.linkage]).map(Vec::as_slice)
    }
}

#[derive(Debug, Default)]
pub struct ProcedureDivision {
    pub parameters: Vec<Name>,
    pub returning: Option<Name>,
    /// The declaratives come first. What stands before any section header is a nameless section.
    pub sections: Vec<Section>,
}

impl ProcedureDivision {
    pub fn paragraphs(&self) -> impl Iterator<Item = &Paragraph> {
        self.sections.iter().flat_map(|section| &section.paragraphs)
    }

    /// Every statement, each before those that it contains.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        let sentences = self.paragraphs().flat_map(|paragraph| &paragraph.sentences);
        let mut outermost = sentences.flat_map(|sentence| &sentence.statements);
        let mut inner = Vec::new();
        std::iter::from_fn(move || {
            let statement = inner.pop().or_else(|| outermost.next())?;
            inner.extend(statement.blocks().into_iter().flatten().rev());
            Some(statement)
        })
    }
}

#[derive(Debug, Default)]
pub struct Section {
    pub name: Option<Name>,
    /// The segment number after SECTION, or 0.
    pub segment: u8,
    /// Present on the sections of the declaratives.
    pub purpose: Option<UseStatement>,
    /// What stands before any paragraph name is a nameless paragraph.
    pub paragraphs: Vec<Paragraph>,
}

#[derive(Debug, Default)]
pub struct Paragraph {
    pub name: Option<Name>,
    pub sentences: Vec<Sentence>,
}

#[derive(Debug)]
pub struct Sentence {
    pub statements: StatementList,
    pub period: Span,
}

#[derive(Debug)]
pub struct UseStatement {
    pub is_global: bool,
    pub trigger: Trigger,
}

/// When a section of the declaratives is run.
#[derive(Debug)]
pub enum Trigger {
    FileError(Vec<Name>),
    ModeError(OpenMode),
    BeforeReporting(QualifiedName),
    /// Kept only in a program WITH DEBUGGING MODE; in any other the parser drops the section.
    Debugging(Vec<DebugSubject>),
    /// A tape label procedure, which never runs.
    Label,
}

#[derive(Debug)]
pub enum DebugSubject {
    AllProcedures,
    AllReferences(QualifiedName),
    /// A procedure, a file or a data item.
    Named(QualifiedName),
}
