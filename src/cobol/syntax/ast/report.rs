//! The report section and its statements.

use super::{DataEntry, Expression, Literal, Name, QualifiedName, Reference};

/// An RD with its groups.
#[derive(Debug, Default)]
pub struct ReportDescription {
    pub name: Name,
    pub is_global: bool,
    pub code: Option<Literal>,
    /// Major to minor.
    pub controls: Vec<Control>,
    pub page: Option<PageLimits>,
    pub entries: Vec<ReportEntry>,
}

#[derive(Clone, Debug)]
pub enum Control {
    Final,
    Item(QualifiedName),
}

#[derive(Debug, Default)]
pub struct PageLimits {
    pub lines: u32,
    pub heading: Option<u32>,
    pub first_detail: Option<u32>,
    pub last_detail: Option<u32>,
    pub footing: Option<u32>,
}

#[derive(Debug, Default)]
pub struct ReportEntry {
    /// The level, name, PICTURE, VALUE, SIGN, JUSTIFIED and BLANK WHEN ZERO.
    pub entry: DataEntry,
    pub group_type: Option<GroupType>,
    pub line: Option<LinePosition>,
    pub next_group: Option<LinePosition>,
    pub column: Option<ColumnPosition>,
    pub is_group_indicate: bool,
    pub source: Option<Expression>,
    pub sums: Vec<Sum>,
    pub reset_on: Option<Control>,
}

#[derive(Clone, Debug)]
pub enum GroupType {
    ReportHeading,
    PageHeading,
    /// The control may be left out when the report has only one.
    ControlHeading(Option<Control>),
    Detail,
    ControlFooting(Option<Control>),
    PageFooting,
    ReportFooting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinePosition {
    Absolute(u32),
    Plus(u32),
    /// `[n ON] NEXT PAGE`.
    NextPage(Option<u32>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnPosition {
    Absolute(u32),
    Plus(u32),
}

#[derive(Debug)]
pub struct Sum {
    pub addends: Vec<Reference>,
    pub upon: Vec<QualifiedName>,
}

#[derive(Debug)]
pub enum ReportStatement {
    Initiate(Vec<Name>),
    /// A detail group, or the report itself for a summary.
    Generate(QualifiedName),
    Terminate(Vec<Name>),
    Suppress,
}
