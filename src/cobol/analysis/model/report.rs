//! A report of the report section, with every name and column settled.

use super::ids::{DataFileId, DeclarationId};
use super::operand::{Operand, Place};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::LinePosition;

#[derive(Debug)]
pub struct Report {
    pub declaration: DeclarationId,
    pub file: DataFileId,
    /// The file's record area, in which each line is put together.
    pub record: Place,
    /// The literal of the CODE clause, which starts every line.
    pub code: Option<Operand>,
    pub page: Option<PageLayout>,
    /// Major to minor, at levels 1 and up. Level 0 is FINAL.
    pub controls: Vec<Place>,
    pub groups: Vec<ReportGroup>,
    pub sums: Vec<SumCounter>,
    pub line_counter: Place,
    pub page_counter: Place,
}

/// The PAGE clause, with its defaults filled in. Each field is a line number.
#[derive(Clone, Copy, Debug)]
pub struct PageLayout {
    pub heading: u32,
    pub first_detail: u32,
    pub last_detail: u32,
    pub footing: u32,
    /// The last line: PAGE LIMIT.
    pub lines: u32,
}

/// A level 01 entry of the report.
#[derive(Debug)]
pub struct ReportGroup {
    pub span: Span,
    pub kind: GroupKind,
    pub lines: Vec<ReportLine>,
    pub next_group: Option<LinePosition>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupKind {
    ReportHeading,
    PageHeading,
    ControlHeading { level: usize },
    Detail,
    ControlFooting { level: usize },
    PageFooting,
    ReportFooting,
}

#[derive(Debug)]
pub struct ReportLine {
    pub position: LinePosition,
    pub fields: Vec<ReportField>,
}

#[derive(Debug)]
pub struct ReportField {
    pub source: Operand,
    /// Its columns, as a part of the report's record.
    pub target: Place,
    pub is_group_indicate: bool,
}

#[derive(Debug)]
pub struct SumCounter {
    pub total: Place,
    /// The group that prints it, as an index of `Report::groups`.
    pub group: usize,
    pub addends: Vec<Addend>,
    /// The control level at whose break it starts again from zero.
    pub reset_level: usize,
}

#[derive(Debug)]
pub struct Addend {
    pub value: Operand,
    /// The detail groups whose GENERATE adds it. Empty for all of them.
    pub upon: Vec<usize>,
}
