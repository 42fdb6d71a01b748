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
    /// What starts every line.
    pub code: Option<Operand>,
    pub page: Option<PageLayout>,
    /// Major to minor, at levels 1 and up. Level 0 is FINAL.
    pub controls: Vec<Place>,
    pub groups: Vec<ReportGroup>,
    pub sums: Vec<SumCounter>,
    pub line_counter: Place,
    pub page_counter: Place,
}

/// Line numbers.
#[derive(Clone, Copy, Debug)]
pub struct PageLayout {
    pub heading: u32,
    pub first_detail: u32,
    pub last_detail: u32,
    pub footing: u32,
    pub lines: u32,
}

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
    /// Part of the record.
    pub target: Place,
    pub is_group_indicate: bool,
}

#[derive(Debug)]
pub struct SumCounter {
    pub total: Place,
    pub group: usize,
    /// Each with the detail groups that add it, or none for all of them.
    pub addends: Vec<(Operand, Vec<usize>)>,
    pub reset_level: usize,
}
