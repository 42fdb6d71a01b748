//! What lowering produces: one list of instructions, and the tables that point into it.

use std::sync::Arc;

use super::instruction::{Instruction, Label, Routine};
use super::report_writer::ReportWriter;
use crate::cobol::span::Span;

/// The instructions of every program of a run. Like the model, it grows when a CALL or the debugger
/// compiles more in the middle of the run.
#[derive(Debug, Default)]
pub struct LoweredCode {
    pub instructions: Vec<Instruction>,
    /// By `Label`: the address of the instruction that it stands before.
    pub labels: Vec<u32>,
    /// By `ProgramId`: where the program starts.
    pub entries: Vec<Label>,
    /// By `ProcedureId`: the code of the section or paragraph.
    pub procedures: Vec<Routine>,
    /// In the order of the instructions. Only the lints read them.
    pub annotations: Vec<Annotation>,
    /// In the order of `Model::reports`.
    pub(super) reports: Vec<Arc<ReportWriter>>,
}

impl LoweredCode {
    /// The index in `instructions` that a label stands for.
    pub fn address(&self, label: Label) -> usize {
        self.labels[label.0 as usize] as usize
    }
}

/// Says what an instruction was written as. Many statements lower to the same moves and jumps, so
/// the instruction alone does not tell.
#[derive(Clone, Copy, Debug)]
pub struct Annotation {
    pub address: usize,
    pub construct: Construct,
    /// The text of the construct, which is a part of the instruction's statement.
    pub span: Span,
}

/// What lints have asked for. For another, add a variant, and call `Lowerer::annotate` just after
/// its instruction is emitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construct {
    /// The source of `MOVE` or `SET … TO`, on a `Move`.
    MoveSource,
    /// The condition of an `IF`, on a `JumpIf` that holds its negation.
    IfCondition,
    /// The condition of an `UNTIL`, on a `JumpIf` that holds it as it was written.
    UntilCondition,
}
