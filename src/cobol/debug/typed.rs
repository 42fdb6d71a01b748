//! Statements that are typed at a pause, which is how the user sets data.
//!
//! They are compiled in the scope of the current statement and appended to the program's code, with
//! an ENTER DEBUGGING after them to mark their end. The machine jumps there and runs them like any
//! others, so they can PERFORM, CALL and ACCEPT, and they are part of history. If they fail or are
//! interrupted, their changes to memory are undone, but not their input and output.

use std::ops::Range;

use super::error::DebugError;
use crate::cobol::analysis::Analyzer;
use crate::cobol::host::Console;
use crate::cobol::lower::{self, Instruction};
use crate::cobol::machine::{Halt, Machine};
use crate::cobol::syntax;

/// Typed statements that are running, and what to go back to.
pub struct TypedStatements {
    instructions: Range<usize>,
    /// The instruction that the program is paused on.
    return_to: usize,
    /// The number of their first event in the journal.
    first_event: u64,
    /// How many frames the paused program has.
    depth: usize,
}

impl TypedStatements {
    /// Compiles the statements, and leaves the machine standing on the first.
    pub fn start(machine: &mut Machine, text: &str) -> Result<Self, DebugError> {
        let Instruction { program, paragraph, .. } = *machine.instruction(machine.next);
        let instructions = machine.extend(|checked, _| {
            let statements = syntax::parse_statements(&mut checked.sources, text)?;
            let first = checked.code.instructions.len();
            let mut diagnostics = Vec::new();
            let names =
                Analyzer::new(&mut checked.model, &checked.sources, &mut diagnostics, program);
            lower::fragment(names, &mut checked.code, paragraph, &statements);
            if let Some(error) = diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
                checked.code.instructions.truncate(first);
                checked.model[program].damaged_names.clear();
                return Err(DebugError::from(error));
            }
            Ok(first..checked.code.instructions.len())
        })?;
        Ok(Self {
            return_to: std::mem::replace(&mut machine.next, instructions.start),
            instructions,
            first_event: machine.core.history().end,
            depth: machine.depth(),
        })
    }

    /// Runs them to their end. After `NeedsInput` or `SliceUsed`, call it again.
    pub fn run(&self, machine: &mut Machine, console: &mut dyn Console) -> Result<(), Halt> {
        let is_typed = |instruction| self.instructions.contains(&instruction);
        loop {
            match machine.step(console) {
                // A GO TO has led back into the program, which goes on from there.
                Ok(()) if machine.depth() <= self.depth && !is_typed(machine.next) => return Ok(()),
                Err(Halt::EnterDebugging) if is_typed(machine.next - 1) => {
                    machine.next = self.return_to;
                    return Ok(());
                }
                Ok(()) | Err(Halt::EnterDebugging) => {}
                Err(halt @ Halt::Failed(_)) => {
                    self.undo(machine);
                    return Err(halt);
                }
                Err(halt @ Halt::Ended(_)) => {
                    machine.next = self.return_to;
                    return Err(halt);
                }
                Err(halt @ (Halt::NeedsInput | Halt::SliceUsed)) => return Err(halt),
            }
        }
    }

    /// Puts memory, the frames and the position back as they were before the statements began.
    pub fn undo(&self, machine: &mut Machine) {
        machine.roll_back(self.first_event);
        machine.next = self.return_to;
    }
}
