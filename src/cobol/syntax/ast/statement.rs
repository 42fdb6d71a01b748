//! Statements, apart from the details of those that read and write.

use super::{
    Accept, Condition, Display, Expression, FileStatement, Operator, QualifiedName, Reference,
    ReportStatement, Sort,
};
pub use crate::cobol::data::inspect::PatternKind;
pub use crate::cobol::data::{Category, Rounding};
use crate::cobol::span::Span;

pub type StatementList = Vec<Statement>;

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// From the verb to the last word, inner statements and scope terminator included.
    pub span: Span,
}

impl Statement {
    /// The blocks of statements that it holds, some of which may be empty.
    pub fn blocks(&self) -> Vec<&StatementList> {
        let handlers = match &self.kind {
            StatementKind::If(it) => {
                return it
                    .branches
                    .iter()
                    .map(|branch| &branch.body)
                    .chain([&it.otherwise])
                    .collect();
            }
            StatementKind::Evaluate(it) => {
                return it.cases.iter().map(|case| &case.body).chain([&it.other]).collect();
            }
            StatementKind::Search(it) => {
                return std::iter::once(&it.at_end)
                    .chain(it.branches.iter().map(|branch| &branch.body))
                    .collect();
            }
            StatementKind::Perform(it) if let PerformBody::Inline(body) = &it.body => {
                return vec![body];
            }
            StatementKind::Accept(it) => vec![&it.exception],
            StatementKind::Arithmetic(it) => vec![&it.size_error],
            StatementKind::Call(it) => vec![&it.exception],
            StatementKind::String(it) => vec![&it.overflow],
            StatementKind::Unstring(it) => vec![&it.overflow],
            StatementKind::File(it) => match &**it {
                FileStatement::Read(read) => vec![&read.at_end, &read.invalid_key],
                FileStatement::Write(write) | FileStatement::Rewrite(write) => {
                    vec![&write.end_of_page, &write.invalid_key]
                }
                FileStatement::Delete { invalid_key, .. }
                | FileStatement::Start { invalid_key, .. } => vec![invalid_key],
                FileStatement::Open(_) | FileStatement::Close(_) | FileStatement::Release(_) => {
                    Vec::new()
                }
            },
            StatementKind::Alter(_)
            | StatementKind::Cancel(_)
            | StatementKind::Continue
            | StatementKind::Display(_)
            | StatementKind::EnterDebugging
            | StatementKind::Examine(_)
            | StatementKind::Exhibit(_)
            | StatementKind::Exit(_)
            | StatementKind::GoTo { .. }
            | StatementKind::Initialize(_)
            | StatementKind::Inspect(_)
            | StatementKind::Move { .. }
            | StatementKind::MoveCorresponding { .. }
            | StatementKind::NextSentence
            | StatementKind::Perform(_)
            | StatementKind::Report(_)
            | StatementKind::Set(_)
            | StatementKind::Sort(_)
            | StatementKind::StopLiteral(_)
            | StatementKind::StopRun(_) => Vec::new(),
        };
        handlers
            .into_iter()
            .flat_map(|handlers| handlers.on.iter().chain(&handlers.not_on))
            .collect()
    }
}

#[derive(Debug)]
pub enum StatementKind {
    Accept(Box<Accept>),
    Alter(Vec<AlterPhrase>),
    Arithmetic(Box<Arithmetic>),
    Call(Box<Call>),
    Cancel(Vec<Expression>),
    /// CONTINUE, and what has no effect: a plain EXIT, NOTE, COMMIT, UNLOCK and ENTER of a
    /// language.
    Continue,
    Display(Box<Display>),
    EnterDebugging,
    Evaluate(Box<Evaluate>),
    Examine(Box<Examine>),
    Exhibit(Vec<Expression>),
    Exit(Exit),
    File(Box<FileStatement>),
    /// With no target it waits for an ALTER.
    GoTo {
        targets: Vec<QualifiedName>,
        depending_on: Option<Expression>,
    },
    If(Box<If>),
    Initialize(Box<Initialize>),
    Inspect(Box<Inspect>),
    Move {
        source: Expression,
        targets: Vec<Reference>,
    },
    MoveCorresponding {
        source: Box<Reference>,
        targets: Vec<Reference>,
    },
    NextSentence,
    Perform(Box<Perform>),
    Report(ReportStatement),
    Search(Box<Search>),
    /// One SET may hold several, as in `SET A TO ON B TO OFF`.
    Set(Vec<Set>),
    Sort(Box<Sort>),
    /// `STOP literal`: shows it and waits for Enter.
    StopLiteral(Expression),
    /// With any RETURNING or GIVING.
    StopRun(Option<Expression>),
    String(Box<StringStatement>),
    Unstring(Box<Unstring>),
}

/// `paragraph TO PROCEED TO target`.
#[derive(Debug)]
pub struct AlterPhrase {
    pub paragraph: QualifiedName,
    pub target: QualifiedName,
}

/// `ON SIZE ERROR … NOT ON SIZE ERROR …` and the other pairs of that form.
#[derive(Debug, Default)]
pub struct Handlers {
    pub on: Option<StatementList>,
    pub not_on: Option<StatementList>,
}

#[derive(Debug)]
pub struct Arithmetic {
    pub form: ArithmeticForm,
    pub targets: Vec<ArithmeticTarget>,
    pub size_error: Handlers,
}

#[derive(Debug)]
pub enum ArithmeticForm {
    /// COMPUTE, and each GIVING form as its formula: `SUBTRACT A B FROM C GIVING` is `C - A - B`.
    Giving(Expression),
    /// ADD TO, SUBTRACT FROM, MULTIPLY BY and DIVIDE INTO: each target becomes itself, the
    /// operator, and this. Several operands are given as their sum.
    Update(Operator, Expression),
    /// ADD and SUBTRACT CORRESPONDING.
    Corresponding(Operator, Reference),
    Remainder {
        dividend: Expression,
        divisor: Expression,
        remainder: Reference,
    },
}

#[derive(Debug)]
pub struct ArithmeticTarget {
    pub reference: Reference,
    pub rounding: Option<Rounding>,
}

#[derive(Debug)]
pub struct Call {
    pub program: Expression,
    pub arguments: Vec<CallArgument>,
    pub returning: Option<Reference>,
    pub exception: Handlers,
}

#[derive(Debug)]
pub struct CallArgument {
    pub passing: Passing,
    pub value: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Reference,
    Content,
    Value,
}

#[derive(Debug)]
pub enum Exit {
    /// EXIT PROGRAM and EXIT FUNCTION.
    Program,
    /// With any RETURNING or GIVING.
    Goback(Option<Expression>),
    Paragraph,
    Section,
    Perform,
    PerformCycle,
}

#[derive(Debug)]
pub struct If {
    /// The IF, and each IF that is all of an ELSE, so that a long chain is not deep.
    pub branches: Vec<Branch>,
    pub otherwise: StatementList,
}

#[derive(Debug)]
pub struct Branch {
    /// Its IF or WHEN.
    pub keyword: Span,
    pub condition: Condition,
    pub body: StatementList,
}

#[derive(Debug)]
pub struct Evaluate {
    pub subjects: Vec<Selector>,
    pub cases: Vec<Case>,
    pub other: StatementList,
}

#[derive(Debug)]
pub struct Case {
    /// The WHEN phrases that share the body.
    pub choices: Vec<WhenPhrase>,
    pub body: StatementList,
}

#[derive(Debug)]
pub struct WhenPhrase {
    pub span: Span,
    pub objects: Vec<Selector>,
}

/// A subject or object of EVALUATE. A plain value is `ConditionKind::Bare`, and `NOT value` is
/// `Not` of that.
#[derive(Debug)]
pub enum Selector {
    Any,
    Truth(bool),
    Condition(Condition),
    Range { is_negated: bool, first: Expression, last: Expression },
}

#[derive(Debug)]
pub struct Perform {
    pub body: PerformBody,
    pub repetition: Repetition,
}

#[derive(Debug)]
pub enum PerformBody {
    Procedures(ProcedureRange),
    Inline(StatementList),
}

#[derive(Debug)]
pub struct ProcedureRange {
    pub first: QualifiedName,
    pub last: Option<QualifiedName>,
}

#[derive(Debug)]
pub enum Repetition {
    Once,
    Forever,
    Times(Expression),
    /// One loop for UNTIL; for VARYING, one more for each AFTER, outermost first.
    Until {
        test: TestTime,
        loops: Vec<Loop>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestTime {
    Before,
    After,
}

#[derive(Debug)]
pub struct Loop {
    pub varying: Option<Varying>,
    pub until: Condition,
}

#[derive(Debug)]
pub struct Varying {
    pub counter: Reference,
    pub from: Expression,
    /// 1 when left out.
    pub by: Option<Expression>,
}

#[derive(Debug)]
pub struct Search {
    pub table: QualifiedName,
    pub is_binary: bool,
    pub varying: Option<Reference>,
    pub at_end: StatementList,
    pub branches: Vec<Branch>,
}

#[derive(Debug)]
pub struct Set {
    pub targets: Vec<Reference>,
    pub action: SetAction,
}

#[derive(Debug)]
pub enum SetAction {
    To(Expression),
    UpBy(Expression),
    DownBy(Expression),
    Truth(bool),
    /// TO ON and TO OFF.
    Switch(bool),
}

#[derive(Debug, Default)]
pub struct Initialize {
    pub targets: Vec<Reference>,
    pub with_filler: bool,
    /// `ALL TO VALUE`.
    pub to_value: bool,
    pub replacing: Vec<CategoryValue>,
    /// `THEN TO DEFAULT`.
    pub to_default: bool,
}

/// INITIALIZE's `REPLACING category BY value`.
#[derive(Debug)]
pub struct CategoryValue {
    pub category: Category,
    pub value: Expression,
}

#[derive(Debug)]
pub struct Inspect {
    /// A function's result may be tallied.
    pub subject: Expression,
    pub tallying: Vec<TallyingPhrase>,
    pub replacing: Vec<ReplacingPhrase>,
    /// TRANSFORM too.
    pub converting: Option<Converting>,
}

#[derive(Debug)]
pub struct TallyingPhrase {
    pub counter: Reference,
    pub pattern: InspectPattern,
}

#[derive(Debug)]
pub struct ReplacingPhrase {
    pub pattern: InspectPattern,
    pub by: Expression,
}

#[derive(Debug)]
pub struct InspectPattern {
    pub kind: PatternKind,
    /// `None` for CHARACTERS.
    pub text: Option<Expression>,
    pub bounds: Bounds,
}

/// BEFORE INITIAL and AFTER INITIAL.
#[derive(Debug, Default)]
pub struct Bounds {
    pub before: Option<Expression>,
    pub after: Option<Expression>,
}

#[derive(Debug)]
pub struct Converting {
    pub from: Expression,
    pub to: Expression,
    pub bounds: Bounds,
}

#[derive(Debug)]
pub struct Examine {
    pub subject: Reference,
    pub is_tallying: bool,
    /// `UNTIL FIRST x` is CHARACTERS BEFORE x.
    pub pattern: InspectPattern,
    pub replacement: Option<Expression>,
}

#[derive(Debug)]
pub struct StringStatement {
    pub parts: Vec<StringSources>,
    pub into: Reference,
    pub pointer: Option<Reference>,
    pub overflow: Handlers,
}

/// The operands of STRING that share a DELIMITED phrase.
#[derive(Debug)]
pub struct StringSources {
    pub sources: Vec<Expression>,
    pub extent: StringExtent,
}

/// How much of its sources STRING takes.
#[derive(Debug)]
pub enum StringExtent {
    /// DELIMITED BY SIZE, or no such phrase.
    Whole,
    DelimitedBy(Expression),
    /// Unisys `FOR n`.
    For(Expression),
}

#[derive(Debug)]
pub struct Unstring {
    pub source: Expression,
    pub delimiters: Vec<Delimiter>,
    pub receivers: Vec<Receiver>,
    pub pointer: Option<Reference>,
    pub tallying: Option<Reference>,
    pub overflow: Handlers,
}

#[derive(Debug)]
pub struct Delimiter {
    pub is_all: bool,
    pub text: Expression,
}

/// An item after the INTO of UNSTRING.
#[derive(Debug)]
pub struct Receiver {
    pub into: Reference,
    pub delimiter: Option<Reference>,
    pub count: Option<Reference>,
    /// Unisys `FOR n`.
    pub length: Option<Expression>,
}
