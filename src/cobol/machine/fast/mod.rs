//! The fast path: a closure for each instruction, compiled for its operands before the run.
//!
//! The general path asks on every execution what its operands are, and calculates in decimals of
//! any size. Nearly always the answers are known beforehand and the numbers fit in 64 bits. A fast
//! step has the answers built in, and does only that usual case.
//!
//! # How it works
//!
//! `StepCompiler` turns an instruction into a step, which takes the `Core` and gives the number of
//! the next instruction. `run` calls one step after another. At anything unusual (a character that
//! is no digit, a result that does not fit, a subscript out of range) a step *declines* by giving
//! `None`, and the machine executes that instruction on the general path. An instruction with no
//! fast form gets a step that always declines. So `None` has two meanings here: from a method of
//! `StepCompiler`, that there is no fast form; from a closure, that it declines this time.
//!
//! The macros `with_number`, `with_address` and `with_target` expand their body once for each
//! common form of an operand, so that Rust compiles a closure for each and none spends time asking
//! what its operands are. Nesting them multiplies the copies, and with them the size of the binary
//! and the time to build it.
//!
//! A few steps do the work of several instructions: a counter's increment with its test, the tests
//! of an EVALUATE (`choice`), and the turns of a SEARCH (`search`). The instructions that they pass
//! over keep their own steps.
//!
//! # Invariants
//!
//! - A step that does not decline has exactly the effect of the general path. `tests` runs random
//!   programs both ways to check this. No choice of what to make fast can change a program's
//!   results.
//! - A step declines before it writes, or has written only what the general path will write again.
//!   It cannot rely on the journal to undo it, since most runs have none.
//! - A step does a bounded amount of work, because it is charged to the slice as one unit.
//! - With a journal, a step never runs on into the next statement, so the debugger sees each one.
//!
//! # What it cannot do
//!
//! A step sees only the `Core`. It cannot give an error or a notice, or reach a file, the console,
//! the clock or a switch. It does no floating point, and compares no text under a program's own
//! collating sequence.

mod address;
mod aliasing;
mod arithmetic;
mod calls;
mod choice;
mod codec;
mod conditions;
mod expressions;
mod fraction;
mod moves;
mod number;
mod search;
mod strings;
mod target;
#[cfg(test)]
mod tests;
mod text;
mod value_test;

pub use codec::Codec;

use super::core::Core;
use super::frame::Frame;
use super::journal::JournalEvent;
use crate::cobol::analysis::Program;
use crate::cobol::check::Checked;
use crate::cobol::lower::{Label, Operation};

/// How many jumps in a row `thread_jumps` follows. There must be a limit, since jumps can form a
/// loop.
const MAX_HOPS: usize = 8;

/// The longest item that a step works on. The general path charges the slice for longer ones.
const MAX_BYTES: usize = 4096;

/// Executes an instruction and gives the number of the next, or declines.
type StepFn = Box<dyn Fn(&mut Core) -> Option<usize>>;

/// Evaluates something from memory, or declines.
type ReadFn<T> = Box<dyn Fn(&[u8]) -> Option<T>>;

/// The fast form of one instruction.
pub struct FastStep {
    action: StepFn,
    starts_statement: bool,
}

impl FastStep {
    pub fn new(checked: &Checked, number: usize) -> Self {
        let instruction = &checked.code.instructions[number];
        let program = &checked.model[instruction.program];
        let compiler =
            StepCompiler { checked, program, number, next: thread_jumps(checked, number + 1) };
        let action = compiler.compile(&instruction.operation).unwrap_or_else(|| Box::new(|_| None));
        Self { action, starts_statement: instruction.starts_statement }
    }
}

/// Runs steps from `next` until one declines or the budget is spent, and gives the instruction that
/// it stopped at.
pub fn run(steps: &[FastStep], core: &mut Core, mut next: usize, budget: &mut usize) -> usize {
    let mut left = *budget;
    // Two loops, so that a run with no journal does not test for one between steps.
    if core.journal.is_none() {
        while left > 0
            && let Some(after) = (steps[next].action)(core)
        {
            next = after;
            left -= 1;
        }
    } else {
        while left > 0
            && let Some(after) = run_recorded(&steps[next], next, core)
        {
            next = after;
            left -= 1;
        }
    }
    *budget = left;
    next
}

#[inline]
fn run_recorded(step: &FastStep, number: usize, core: &mut Core) -> Option<usize> {
    let before = core.next_event();
    if step.starts_statement {
        core.record(JournalEvent::Statement(number as u32));
    }
    let after = (step.action)(core);
    if after.is_none() {
        core.roll_back(before);
    }
    after
}

/// Compiles the step of one instruction. Its methods give `None` for what has no fast form.
struct StepCompiler<'a> {
    checked: &'a Checked,
    program: &'a Program,
    /// The number of the instruction.
    number: usize,
    /// Where control goes after it, unless it jumps.
    next: usize,
}

impl StepCompiler<'_> {
    fn compile(&self, operation: &Operation) -> Option<StepFn> {
        let number = self.number;
        let next = self.next;
        match operation {
            Operation::Continue => Some(Box::new(move |_| Some(next))),
            Operation::RunAhead(search) => {
                self.run_ahead(search).or_else(|| self.compile(&Operation::Continue))
            }
            Operation::Jump(label) => {
                let target = self.jump_target(*label);
                Some(Box::new(move |_| Some(target)))
            }
            Operation::JumpIf(condition, label) => {
                self.choice(condition).or_else(|| self.branch(condition, self.jump_target(*label)))
            }
            Operation::JumpByNumber(selector, labels) => {
                let selector = self.integer(selector)?;
                let targets: Vec<_> = labels.iter().map(|&label| self.jump_target(label)).collect();
                Some(Box::new(move |core| {
                    let index = (selector.get(core.bytes())? as usize).wrapping_sub(1);
                    Some(targets.get(index).copied().unwrap_or(next))
                }))
            }
            Operation::Perform(routine) => {
                let exit = self.checked.code.address(routine.end) as u32;
                let frame = Frame { site: number as u32, exit, resume: next as u32 };
                let start = self.jump_target(routine.start);
                Some(Box::new(move |core| core.push(frame).map(|()| start)))
            }
            Operation::EndOfRange => Some(Box::new(move |core| Some(core.end_range(number)))),
            Operation::Call(call) => self.call(call),
            Operation::Leave | Operation::LeaveIfCalled => Some(Box::new(calls::leave)),
            Operation::Move(source, targets) => self.move_to_each(source, targets),
            Operation::Initialize(place, fills) => self.initialize(place, fills),
            Operation::Compute(computations, _) => self.compute(computations),
            Operation::DivideWithRemainder(division, _) => self.divide(division),
            Operation::String(statement, _) => self.concatenate(statement),
            Operation::Unstring(statement, overflow) => self.unstring(statement, *overflow),
            Operation::Inspect(inspect) => self.inspect(inspect),
            // These need more than the `Core`.
            Operation::Cancel(_)
            | Operation::StopRun
            | Operation::EnterDebugging
            | Operation::RefuseReport(_)
            | Operation::SetSwitch { .. }
            | Operation::Display(_)
            | Operation::Accept(..)
            | Operation::AcceptSystem(..)
            | Operation::DisplayScreen(_)
            | Operation::AcceptScreen(..)
            | Operation::File(_) => None,
            // One is too rare to be worth a step, and the other does unbounded work.
            Operation::JumpIfAltered(_) | Operation::SortTable(_) => None,
        }
    }

    fn jump_target(&self, label: Label) -> usize {
        thread_jumps(self.checked, self.checked.code.address(label))
    }
}

/// Jump threading: where control that reaches an instruction next has work to do, or a statement to
/// start. A jump that starts a statement is kept, so that the debugger can stop there.
fn thread_jumps(checked: &Checked, mut number: usize) -> usize {
    for _ in 0..MAX_HOPS {
        let passing = checked.code.instructions.get(number).filter(|next| !next.starts_statement);
        let operation = passing.map(|instruction| &instruction.operation);
        if let Some(Operation::Jump(label)) = operation {
            number = checked.code.address(*label);
        } else if let Some(Operation::Continue) = operation {
            number += 1;
        } else {
            break;
        }
    }
    number
}
