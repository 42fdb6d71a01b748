//! The statements that use the terminal and files.

use super::{
    Expression, Handlers, Name, ProcedureRange, QualifiedName, Reference, Relation, ScreenPhrases,
    SortKey,
};
pub use crate::cobol::files::{Closing, OpenMode, Tape};

#[derive(Debug, Default)]
pub struct Display {
    pub parts: Vec<DisplayPart>,
    /// A mnemonic name or a device such as SYSERR.
    pub upon: Option<Name>,
    pub no_advancing: bool,
}

/// Operands, and the position and attributes that they are shown with. In Microsoft's form the
/// position comes first, and `DISPLAY (1 1) ERASE` has no operand.
#[derive(Debug, Default)]
pub struct DisplayPart {
    pub operands: Vec<Expression>,
    pub phrases: Option<Box<ScreenPhrases>>,
}

#[derive(Debug)]
pub struct Accept {
    /// `None` for OMITTED.
    pub target: Option<Reference>,
    pub source: AcceptSource,
    pub exception: Handlers,
}

#[derive(Debug)]
pub enum AcceptSource {
    Terminal,
    Positioned(Box<ScreenPhrases>),
    /// A mnemonic name or a device such as CONSOLE.
    Device(Name),
    System(SystemValue),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SystemValue {
    Date,
    DateYyyymmdd,
    Day,
    DayYyyyddd,
    DayOfWeek,
    Time,
    TodaysDate,
    TodaysName,
    Timer,
    CommandLine,
    ArgumentNumber,
    ArgumentValue,
    EscapeKey,
    Lines,
    Columns,
    /// FROM ENVIRONMENT and its kin: a program sees no variables of the host.
    Environment,
}

#[derive(Debug)]
pub enum FileStatement {
    Open(Vec<FileToOpen>),
    Close(Vec<FileToClose>),
    /// RETURN too.
    Read(Read),
    Write(Write),
    Rewrite(Write),
    Release(Write),
    Delete {
        file: Name,
        invalid_key: Handlers,
    },
    Start {
        file: Name,
        key: Option<StartKey>,
        invalid_key: Handlers,
    },
}

#[derive(Debug)]
pub struct FileToOpen {
    pub mode: OpenMode,
    pub name: Name,
    pub tape: Tape,
}

#[derive(Debug)]
pub struct FileToClose {
    pub name: Name,
    pub closing: Closing,
}

/// START's `KEY relation name`.
#[derive(Debug)]
pub struct StartKey {
    pub relation: Relation,
    pub name: QualifiedName,
}

#[derive(Debug)]
pub struct Read {
    pub file: Name,
    pub order: ReadOrder,
    pub into: Option<Reference>,
    pub key: Option<QualifiedName>,
    pub at_end: Handlers,
    pub invalid_key: Handlers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadOrder {
    Unsaid,
    Next,
    Previous,
    /// The statement is RETURN.
    Sorted,
}

#[derive(Debug)]
pub struct Write {
    pub record: Reference,
    pub from: Option<Expression>,
    pub advancing: Option<Advancing>,
    pub end_of_page: Handlers,
    pub invalid_key: Handlers,
}

#[derive(Debug)]
pub struct Advancing {
    pub is_before: bool,
    /// A number of lines or a mnemonic name; `None` for PAGE.
    pub distance: Option<Expression>,
}

/// SORT and MERGE of a file, and SORT of a table.
#[derive(Debug)]
pub struct Sort {
    pub is_merge: bool,
    pub subject: Reference,
    /// A table's element is its own key in `SORT T ASCENDING`, which the parser writes out.
    pub keys: Vec<SortKey>,
    pub collating_sequence: Option<Name>,
    pub input: Option<SortEnd>,
    pub output: Option<SortEnd>,
}

/// Where a sort takes its records from, or gives them to.
#[derive(Debug)]
pub enum SortEnd {
    Files(Vec<Name>),
    Procedure(ProcedureRange),
}
