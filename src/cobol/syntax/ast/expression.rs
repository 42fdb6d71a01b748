//! Operands, arithmetic and conditions.

use smol_str::SmolStr;

use super::{Name, QualifiedName};
use crate::cobol::data::{ArithmeticError, Decimal};
use crate::cobol::span::Span;

#[derive(Clone, Debug)]
pub struct Literal {
    pub value: LiteralValue,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LiteralValue {
    /// The digits as written, with any sign, and `.` for the point even under DECIMAL-POINT IS
    /// COMMA. A floating-point literal is written out.
    Number(SmolStr),
    Text(Vec<u8>),
    Figurative(Figurative),
    /// `ALL "ab"`. `ALL SPACES` is just the figurative constant, and `ALL name` the name.
    All(Vec<u8>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figurative {
    Zero,
    Space,
    HighValue,
    /// NULL too.
    LowValue,
    Quote,
}

/// A name with its subscripts and reference modification. Special registers, constants, and a
/// function called without the word FUNCTION are references too.
#[derive(Clone, Debug)]
pub struct Reference {
    pub name: QualifiedName,
    pub subscripts: Vec<Expression>,
    pub slice: Option<Box<Slice>>,
    pub span: Span,
}

impl From<QualifiedName> for Reference {
    fn from(name: QualifiedName) -> Self {
        Self { span: name.span(), name, subscripts: Vec::new(), slice: None }
    }
}

/// A reference modification: `(start:length)`.
#[derive(Clone, Debug)]
pub struct Slice {
    pub start: Expression,
    pub length: Option<Expression>,
}

#[derive(Clone, Debug)]
pub enum Expression {
    Literal(Literal),
    Reference(Box<Reference>),
    Function(Box<FunctionCall>),
    LengthOf(Box<Reference>),
    Negation(Box<Expression>),
    /// Operators of one precedence, applied from the left. It is flat so that a long sum is no
    /// deeper than a short one.
    Chain(Box<Expression>, Vec<ChainLink<Expression>>),
    /// The subscript ALL in a function's argument.
    All(Span),
    /// LEADING or TRAILING among the arguments of a function.
    TrimSide(TrimSide, Span),
}

/// An operator of a chain, and the operand to its right. Later stages have chains of their own
/// operands.
#[derive(Clone, Debug)]
pub struct ChainLink<T> {
    pub operator: Operator,
    pub operand: T,
}

/// The end of a text from which FUNCTION TRIM takes the blanks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrimSide {
    Leading,
    Trailing,
}

impl TrimSide {
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Leading => "LEADING",
            Self::Trailing => "TRAILING",
        }
    }

    /// The number that a program may write in place of the keyword, and that the keyword is
    /// worth anywhere but in TRIM.
    pub fn number(self) -> i64 {
        match self {
            Self::Leading => 1,
            Self::Trailing => 2,
        }
    }
}

impl Expression {
    pub fn span(&self) -> Span {
        match self {
            Self::Literal(literal) => literal.span,
            Self::Reference(reference) | Self::LengthOf(reference) => reference.span,
            Self::Function(call) => call.span,
            Self::Negation(operand) => operand.span(),
            Self::Chain(first, rest) => {
                rest.last().map_or(first.span(), |last| first.span().to(last.operand.span()))
            }
            Self::All(span) | Self::TrimSide(_, span) => *span,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    /// A quotient keeps more than `scale` decimals.
    pub fn apply(
        self,
        left: &Decimal,
        right: &Decimal,
        scale: i32,
    ) -> Result<Decimal, ArithmeticError> {
        match self {
            Self::Add => Ok(left + right),
            Self::Subtract => Ok(left - right),
            Self::Multiply => Ok(left * right),
            Self::Divide => left.divide(right, scale),
            Self::Power => left.power(right),
        }
    }
}

#[derive(Clone, Debug)]
pub struct FunctionCall {
    pub name: Name,
    pub arguments: Vec<Expression>,
    pub slice: Option<Box<Slice>>,
    pub span: Span,
}

/// Abbreviations are kept as written, because only analysis knows what a bare name is.
#[derive(Clone, Debug)]
pub struct Condition {
    pub kind: ConditionKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ConditionKind {
    /// With no subject in `A = 1 OR > 5`, and in `WHEN > 5`.
    Relation {
        subject: Option<Expression>,
        relation: Relation,
        object: Expression,
    },
    /// `IS NOT NUMERIC` is `Not` of this.
    Test {
        subject: Option<Expression>,
        test: ConditionTest,
    },
    /// A condition name, a switch status, or the object in `A = 1 OR 2`.
    Bare(Expression),
    Not(Box<Condition>),
    And(Vec<Condition>),
    Or(Vec<Condition>),
}

/// A NOT before the operator is part of it: `NOT >` is `LessOrEqual`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    pub fn holds(self, ordering: std::cmp::Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::NotEqual => ordering.is_ne(),
            Self::Less => ordering.is_lt(),
            Self::LessOrEqual => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::GreaterOrEqual => ordering.is_ge(),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
            Self::Less => Self::GreaterOrEqual,
            Self::LessOrEqual => Self::Greater,
            Self::Greater => Self::LessOrEqual,
            Self::GreaterOrEqual => Self::Less,
        }
    }
}

#[derive(Clone, Debug)]
pub enum ConditionTest {
    Numeric,
    Alphabetic,
    AlphabeticLower,
    AlphabeticUpper,
    Class(Name),
    Positive,
    Negative,
    Zero,
}
