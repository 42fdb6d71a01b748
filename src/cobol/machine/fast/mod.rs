//! The fast path: a closure for each instruction, made for its operands before the run.
//!
//! A step does only the usual case. At anything else (a character that is no digit, a result that
//! does not fit, a subscript out of range) it declines, and the general path takes the instruction.
//!
//! The macros `with_number`, `with_address` and `with_receiver` compile a closure once for each
//! common form of an operand, so that a step spends no time asking what its operands are.

mod address;
mod arithmetic;
mod calls;
mod choice;
mod codec;
mod conditions;
mod fraction;
mod moves;
mod numbers;
mod search;
mod strings;
#[cfg(test)]
mod tests;

pub use codec::Codec;

use super::core::{Core, Frame};
use super::journal::Event;
use crate::cobol::analysis::Program;
use crate::cobol::check::Checked;
use crate::cobol::lower::{Label, Operation};

/// How many jumps in a row are followed before the run.
const MAX_HOPS: usize = 8;

/// The bytes that a step may work on before it must count as more than one.
const MAX_BYTES: usize = 4096;

/// Gives the number of the next instruction, or `None` to decline.
type Action = Box<dyn Fn(&mut Core) -> Option<usize>>;

/// Works something out from memory, or declines.
type Reading<T> = Box<dyn Fn(&[u8]) -> Option<T>>;

pub struct Step {
    action: Action,
    starts_statement: bool,
}

impl Step {
    pub fn new(checked: &Checked, number: usize) -> Self {
        let instruction = &checked.code.instructions[number];
        let program = &checked.model[instruction.program];
        let builder = Builder { checked, program, number, next: landing(checked, number + 1) };
        let action = builder.action(&instruction.operation).unwrap_or_else(|| Box::new(|_| None));
        Self { action, starts_statement: instruction.starts_statement }
    }
}

/// Runs steps from `next` until one declines or the budget is spent, and gives where it stopped.
pub fn run(steps: &[Step], core: &mut Core, mut next: usize, budget: &mut usize) -> usize {
    let mut left = *budget;
    if core.journal.is_none() {
        while left > 0
            && let Some(after) = (steps[next].action)(core)
        {
            (next, left) = (after, left - 1);
        }
    } else {
        while left > 0
            && let Some(after) = run_recorded(&steps[next], next, core)
        {
            (next, left) = (after, left - 1);
        }
    }
    *budget = left;
    next
}

#[inline]
fn run_recorded(step: &Step, number: usize, core: &mut Core) -> Option<usize> {
    let before = core.next_event();
    if step.starts_statement {
        core.record(Event::Statement(number as u32));
    }
    let after = (step.action)(core);
    if after.is_none() {
        core.roll_back(before);
    }
    after
}

/// Makes the step of one instruction. Its methods give `None` for what has no fast form.
struct Builder<'a> {
    checked: &'a Checked,
    program: &'a Program,
    number: usize,
    next: usize,
}

impl Builder<'_> {
    fn action(&self, operation: &Operation) -> Option<Action> {
        let (number, next) = (self.number, self.next);
        match operation {
            Operation::Continue => Some(Box::new(move |_| Some(next))),
            Operation::RunAhead(search) => {
                self.run_ahead(search).or_else(|| self.action(&Operation::Continue))
            }
            Operation::Jump(label) => {
                let target = self.target(*label);
                Some(Box::new(move |_| Some(target)))
            }
            Operation::JumpIf(condition, label) => {
                self.choice(condition).or_else(|| self.branch(condition, self.target(*label)))
            }
            Operation::JumpByNumber(selector, labels) => {
                let selector = self.integer(selector)?;
                let targets: Vec<_> = labels.iter().map(|&label| self.target(label)).collect();
                Some(Box::new(move |core| {
                    let index = (selector.get(core.bytes())? as usize).wrapping_sub(1);
                    Some(targets.get(index).copied().unwrap_or(next))
                }))
            }
            Operation::Perform(routine) => {
                let exit = self.checked.code.address(routine.end) as u32;
                let frame = Frame { site: number as u32, exit, resume: next as u32 };
                let start = self.target(routine.start);
                Some(Box::new(move |core| core.push(frame).map(|()| start)))
            }
            Operation::EndOfRange => Some(Box::new(move |core| Some(core.end_range(number)))),
            Operation::Call(call) => self.call(call),
            Operation::Leave | Operation::LeaveIfCalled => Some(Box::new(calls::leave)),
            Operation::Move(source, targets) => self.move_to_each(source, targets),
            Operation::Initialize(place, fills) => self.initialize(place, fills),
            Operation::Compute(assignments, _) => self.compute(assignments),
            Operation::DivideWithRemainder(division, _) => self.divide(division),
            Operation::String(statement, _) => self.concatenate(statement),
            Operation::Unstring(statement, overflow) => self.unstring(statement, *overflow),
            Operation::Inspect(inspect) => self.inspect(inspect),
            _ => None,
        }
    }

    fn target(&self, label: Label) -> usize {
        landing(self.checked, self.checked.code.address(label))
    }
}

/// Where control that reaches an instruction next has work to do, or a statement to start.
fn landing(checked: &Checked, mut number: usize) -> usize {
    for _ in 0..MAX_HOPS {
        let passing = checked.code.instructions.get(number).filter(|next| !next.starts_statement);
        number = match passing.map(|instruction| &instruction.operation) {
            Some(Operation::Jump(label)) => checked.code.address(*label),
            Some(Operation::Continue) => number + 1,
            _ => break,
        };
    }
    number
}
