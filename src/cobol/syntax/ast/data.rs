//! The data division.

use smol_str::SmolStr;

use super::{Expression, FileName, Name, QualifiedName};
use crate::cobol::span::Span;

/// The level numbers that have a meaning of their own.
pub mod level {
    /// The greatest level of an item within a record.
    pub const DEEPEST: u8 = 49;
    pub const RENAMES: u8 = 66;
    /// An item that is part of no record.
    pub const INDEPENDENT: u8 = 77;
    pub const CONSTANT: u8 = 78;
    pub const CONDITION: u8 = 88;

    /// Whether an entry at this level is under no other.
    pub fn is_outermost(number: u8) -> bool {
        matches!(number, 1 | RENAMES | INDEPENDENT | CONSTANT)
    }
}

/// An FD or SD with its records.
#[derive(Debug, Default)]
pub struct FileDescription {
    pub name: Name,
    pub is_sort: bool,
    pub is_global: bool,
    pub is_external: bool,
    pub record_size: Option<RecordSize>,
    /// `VALUE OF FILE-ID` or `VALUE OF ''`. Other VALUE OF clauses have no effect.
    pub file_id: Option<FileName>,
    pub linage: Option<Linage>,
    pub reports: Vec<Name>,
    pub entries: Vec<DataEntry>,
}

#[derive(Debug, Default)]
pub struct RecordSize {
    /// VARYING, or `m TO n`.
    pub is_varying: bool,
    pub least: Option<u32>,
    pub most: Option<u32>,
    pub depending_on: Option<QualifiedName>,
}

#[derive(Debug)]
pub struct Linage {
    pub lines: Expression,
    pub footing: Option<Expression>,
    pub top: Option<Expression>,
    pub bottom: Option<Expression>,
}

/// One data description entry, in source order; analysis makes the tree from the levels.
/// `01 X CONSTANT AS …` is given as level 78.
#[derive(Clone, Debug, Default)]
pub struct DataEntry {
    pub level: u8,
    /// From the level number to the period.
    pub span: Span,
    /// `None` for FILLER.
    pub name: Option<Name>,
    pub redefines: Option<Name>,
    pub picture: Option<PictureText>,
    pub usage: Option<Usage>,
    pub sign: Option<SignClause>,
    pub occurs: Option<Box<Occurs>>,
    /// One value, or at level 88 several. Only level 78 has more than a literal or a constant's name.
    pub values: Vec<ValueRange>,
    pub false_value: Option<Box<Expression>>,
    pub renames: Option<Box<Renames>>,
    pub is_justified: bool,
    pub is_blank_when_zero: bool,
    pub is_synchronized: bool,
    pub is_global: bool,
    pub is_external: bool,
}

/// As written, so a constant's name may stand in the brackets.
#[derive(Clone, Debug)]
pub struct PictureText {
    pub text: SmolStr,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Display,
    /// COMP, COMP-4 and BINARY.
    Binary,
    /// COMP-3 and PACKED-DECIMAL.
    Packed,
    Comp5,
    CompX,
    /// COMP-1, REAL and FLOAT-SHORT.
    Float,
    /// COMP-2, DOUBLE and FLOAT-LONG.
    Double,
    Index,
    /// BINARY-CHAR, -SHORT, -LONG and -DOUBLE.
    Integer {
        bytes: u8,
        is_signed: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SignClause {
    pub is_leading: bool,
    pub is_separate: bool,
}

#[derive(Clone, Debug)]
pub struct Occurs {
    /// An integer or a constant's name, as is `most`.
    pub least: Option<Expression>,
    pub most: Expression,
    pub depending_on: Option<QualifiedName>,
    pub keys: Vec<SortKey>,
    pub indexes: Vec<Name>,
}

#[derive(Clone, Debug)]
pub struct SortKey {
    pub name: QualifiedName,
    pub direction: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Ascending,
    Descending,
}

#[derive(Clone, Debug)]
pub struct ValueRange {
    pub first: Expression,
    pub last: Option<Expression>,
}

#[derive(Clone, Debug)]
pub struct Renames {
    pub first: QualifiedName,
    pub last: Option<QualifiedName>,
}
