//! The instructions that the machine runs.
//!
//! An instruction is about as large as a simple statement. Its operands are trees, with every name,
//! offset and scale settled.

use std::sync::Arc;

use crate::cobol::analysis::{
    Condition, DataFileId, DeclarationId, Operand, Place, ProcedureId, ProgramId, ScreenField,
};
use crate::cobol::data::{Alphabet, Shape};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    Closing, Direction, OpenMode, Operator, Passing, PatternKind, Relation, Rounding, SystemValue,
    Tape,
};

/// A place in the code, as an index of `LoweredCode::labels`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

/// Code that can be performed. An `EndOfRange` stands at its end.
#[derive(Clone, Copy, Debug)]
pub struct Routine {
    pub start: Label,
    pub end: Label,
}

#[derive(Debug)]
pub struct Instruction {
    pub operation: Operation,
    /// The statement that it is part of.
    pub span: Span,
    pub program: ProgramId,
    pub paragraph: Option<ProcedureId>,
    /// The debugger steps, breaks and walks back from one such instruction to another.
    pub starts_statement: bool,
}

#[derive(Debug)]
pub enum Operation {
    /// Does nothing, but gives the debugger somewhere to stop.
    Continue,
    /// Stands before the loop of a SEARCH, and lets the fast path skip the turns that cannot match.
    /// The general path does nothing here.
    RunAhead(Box<Search>),
    Jump(Label),
    JumpIf(Condition, Label),
    /// GO TO DEPENDING ON: goes to the nth label, counting from 1, if there is one.
    JumpByNumber(Operand, Vec<Label>),
    /// The start of a GO TO that ALTER can change. The item holds 0 until then, and afterwards 1
    /// more than the number of the label to go to.
    JumpIfAltered(Place),
    Perform(Routine),
    /// Returns, if the innermost PERFORM ends here.
    EndOfRange,
    Call(Box<Call>),
    Cancel(Operand),
    /// GOBACK: returns to the caller, or ends the run.
    Leave,
    /// EXIT PROGRAM: returns to the caller, if there is one.
    LeaveIfCalled,
    StopRun,
    /// Pauses in the debugger.
    EnterDebugging,
    /// Stops the run, because this report has not been initiated.
    RefuseReport(DeclarationId),
    SetSwitch {
        switch: u8,
        is_on: bool,
    },
    /// The source is evaluated once, before any target is located.
    Move(Operand, Vec<Place>),
    Initialize(Box<Place>, Vec<Fill>),
    /// With a label, a result that does not fit is not stored, and control goes there.
    Compute(Vec<Computation>, Option<Label>),
    DivideWithRemainder(Box<Division>, Option<Label>),
    Inspect(Box<Inspect>),
    /// The label is for ON OVERFLOW, here and in `Unstring`.
    String(Box<Concatenation>, Option<Label>),
    Unstring(Box<Unstring>, Option<Label>),
    SortTable(Box<TableSort>),
    Display(Display),
    /// With no place it waits for Enter. The label is for the end of input.
    Accept(Option<Box<Place>>, Option<Label>),
    /// The label is for a value that is not to be had.
    AcceptSystem(SystemValue, Box<Place>, Option<Label>),
    DisplayScreen(Vec<ScreenField>),
    /// The label is for a form that is finished by a key other than Enter.
    AcceptScreen(Vec<ScreenField>, Option<Label>),
    File(Box<FileOperation>),
}

/// What the fast path needs to know of the loop after a `RunAhead`.
#[derive(Debug)]
pub struct Search {
    pub index: Place,
    pub count: Operand,
    /// The only WHEN, or the test of the major key.
    pub test: Condition,
    pub method: SearchMethod,
}

#[derive(Debug)]
pub enum SearchMethod {
    Serial,
    Binary { low: Box<Place>, high: Box<Place>, direction: Direction },
}

#[derive(Debug)]
pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<CallArgument>,
    pub returning: Option<Place>,
    /// Where to go if there is no such program.
    pub on_missing: Option<Label>,
}

#[derive(Debug)]
pub struct CallArgument {
    pub passing: Passing,
    pub value: Operand,
}

#[derive(Debug)]
pub enum Callee {
    Known(ProgramId),
    /// To be looked for by its name in the run.
    Named(Operand),
}

/// What INITIALIZE does to one elementary item.
#[derive(Debug)]
pub struct Fill {
    /// From the start of what is initialized.
    pub offset: usize,
    pub size: usize,
    /// One for each table on the way down to it, the outermost first.
    pub repeats: Vec<Repetition>,
    pub value: FillValue,
}

/// The elements of a table: `count` of them, `stride` bytes apart.
#[derive(Clone, Copy, Debug)]
pub struct Repetition {
    pub stride: usize,
    pub count: usize,
}

#[derive(Debug)]
pub enum FillValue {
    /// Worked out before the run.
    Bytes(Vec<u8>),
    /// The operand of REPLACING, moved to an item of this shape.
    Moved(Operand, Shape),
}

/// One value, and the items that receive it.
#[derive(Debug)]
pub struct Computation {
    pub value: Operand,
    /// With an operator, each target becomes itself, the operator, and the value.
    pub update: Option<Operator>,
    pub targets: Vec<Target>,
}

#[derive(Debug)]
pub struct Target {
    /// Numeric or numeric edited.
    pub place: Place,
    pub rounding: Rounding,
}

impl Target {
    pub fn truncated(place: Place) -> Self {
        Self { place, rounding: Rounding::Truncation }
    }
}

/// DIVIDE with REMAINDER.
#[derive(Debug)]
pub struct Division {
    pub dividend: Operand,
    pub divisor: Operand,
    pub quotient: Target,
    pub remainder: Target,
}

/// One pass of INSPECT. A statement that tallies and replaces is two.
#[derive(Debug)]
pub struct Inspect {
    pub subject: Operand,
    pub action: InspectAction,
}

#[derive(Debug)]
pub enum InspectAction {
    Tally(Vec<TallyingPhrase>),
    Replace(Vec<ReplacingPhrase>),
    Convert { from: Operand, to: Operand, bounds: Bounds },
}

#[derive(Debug)]
pub struct TallyingPhrase {
    pub pattern: Pattern,
    pub counter: Place,
}

#[derive(Debug)]
pub struct ReplacingPhrase {
    pub pattern: Pattern,
    pub by: Operand,
}

#[derive(Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    /// `None` for CHARACTERS.
    pub text: Option<Operand>,
    pub bounds: Bounds,
}

/// The BEFORE INITIAL and AFTER INITIAL phrases.
#[derive(Debug)]
pub struct Bounds {
    pub before: Option<Operand>,
    pub after: Option<Operand>,
}

/// A STRING statement.
#[derive(Debug)]
pub struct Concatenation {
    pub parts: Vec<StringPart>,
    pub into: Place,
    pub pointer: Option<Place>,
}

#[derive(Debug)]
pub struct StringPart {
    pub text: Operand,
    pub extent: Extent,
}

/// How much of its operand STRING takes.
#[derive(Clone, Debug)]
pub enum Extent {
    Whole,
    DelimitedBy(Operand),
    For(Operand),
}

#[derive(Debug)]
pub struct Unstring {
    pub source: Operand,
    pub delimiters: Vec<Delimiter>,
    pub receivers: Vec<Receiver>,
    pub pointer: Option<Place>,
    pub tallying: Option<Place>,
}

#[derive(Debug)]
pub struct Delimiter {
    pub text: Operand,
    pub is_all: bool,
}

/// One item after the INTO of UNSTRING, with its phrases.
#[derive(Debug)]
pub struct Receiver {
    pub into: Place,
    pub delimiter: Option<Place>,
    pub count: Option<Place>,
    pub length: Option<Operand>,
}

#[derive(Debug)]
pub struct TableSort {
    pub first: Place,
    pub count: Operand,
    pub order: SortOrder,
}

#[derive(Clone, Debug)]
pub struct SortOrder {
    pub keys: Vec<SortKey>,
    pub collation: Option<Arc<Alphabet>>,
}

#[derive(Clone, Debug)]
pub struct SortKey {
    /// Within the record or element.
    pub bytes: std::ops::Range<usize>,
    pub shape: Shape,
    pub direction: Direction,
}

#[derive(Debug)]
pub struct Display {
    pub operands: Vec<Operand>,
    pub stream: Stream,
    pub ends_line: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Output,
    Error,
}

/// One action on a file. If it succeeds, control goes on to the next instruction.
#[derive(Debug)]
pub struct FileOperation {
    pub file: DataFileId,
    pub action: FileAction,
    /// AT END or INVALID KEY, whichever the action can raise.
    pub on_exception: Option<Label>,
    pub on_end_of_page: Option<Label>,
    /// Where any other failure goes on from, after its USE procedure.
    pub after_error: Label,
}

#[derive(Debug)]
pub enum FileAction {
    Open(OpenMode, Tape),
    Close(Closing),
    ReadNext,
    ReadPrevious,
    /// By the relative key, or by the record key with this index in `DataFile::keys`.
    ReadByKey(usize),
    /// The INTO phrase: moves the record last read, at its own length.
    MoveRecord(Place),
    Write(RecordSource, Option<Advancing>),
    Rewrite(RecordSource),
    Delete,
    /// By the relative key, or by the first `length` bytes of a record key.
    Start {
        relation: Relation,
        key: usize,
        length: usize,
    },
    BeginSort(SortOrder),
    Release(RecordSource),
    /// Ends the input of a sort.
    Sort,
    Return,
    EndSort,
}

/// The record that is to be written.
#[derive(Debug)]
pub enum RecordSource {
    Named(Place),
    /// For the USING and GIVING phrases of SORT.
    LastReadFrom(DataFileId),
}

#[derive(Debug)]
pub struct Advancing {
    pub is_before: bool,
    /// `None` for a new page.
    pub lines: Option<Operand>,
}
