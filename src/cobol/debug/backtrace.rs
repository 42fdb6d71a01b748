//! The chain of PERFORMs and CALLs that has led to the current statement.

use crate::cobol::machine::Machine;
use crate::cobol::span::Span;

/// One link of the chain.
#[derive(Debug)]
pub struct StackFrame {
    pub program: String,
    /// The name of the paragraph, or of its section if the paragraph has none.
    pub paragraph: Option<String>,
    /// The current statement, or the PERFORM or CALL that is waiting.
    pub statement: Span,
}

/// The frames from the instruction numbered `current` outwards.
pub fn backtrace(machine: &Machine, current: usize) -> Vec<StackFrame> {
    let model = &machine.checked.model;
    let sites = machine.core.frames().iter().rev().map(|frame| frame.site as usize);
    let frame = |number| {
        let instruction = machine.instruction(number);
        let mut procedures = std::iter::successors(instruction.paragraph, |&id| model[id].section);
        let name = procedures.find_map(|id| model[id].declaration);
        StackFrame {
            program: model[instruction.program].spelling.to_string(),
            paragraph: name.map(|id| model[id].spelling.to_string()),
            statement: instruction.span,
        }
    };
    std::iter::once(current).chain(sites).map(frame).collect()
}
