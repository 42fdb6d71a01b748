//! The general path: any instruction, with every check and every message.
//!
//! `Executor::execute` dispatches on the operation. The methods that it calls are in the files
//! beside this one, a file for each family of statements. This path defines what an instruction
//! means, and the fast path must agree with it.

use super::core::Core;
use super::frame::Frame;
use super::state::RuntimeState;
use crate::cobol::analysis::{Model, Operand, Place, Program};
use crate::cobol::check::Checked;

use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use crate::cobol::host::Console;
use crate::cobol::lower::{Instruction, Label, Operation, Routine};

/// How many bytes can be moved for the cost of one fast step.
const BYTES_PER_STEP: usize = 32;

/// A view of the machine from one instruction, which it can execute. It is made afresh for each.
pub struct Executor<'a> {
    pub(super) checked: &'a Checked,
    pub model: &'a Model,
    pub(super) core: &'a mut Core,
    pub(super) state: &'a mut RuntimeState,
    /// The number of the instruction.
    pub(super) number: usize,
    pub(super) instruction: &'a Instruction,
    pub(super) program: &'a Program,
    pub dialect: Dialect,
}

/// Why an instruction does not lead to another.
pub enum Interruption {
    Ended(i32),
    NeedsInput,
    EnterDebugging,
    Failed(Box<Diagnostic>),
    /// A failure whose writes are not undone, so that the debugger can show the file status.
    FileFailed(Box<Diagnostic>),
    /// It calls a program of this name, which has not yet been looked for.
    NotLoaded(String),
}

pub type ExecResult<T = ()> = Result<T, Interruption>;

/// Whether a statement met its exception condition, such as SIZE ERROR or OVERFLOW.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum StatementCompletion {
    Normal,
    Exception,
}

/// Whether a statement has a phrase for its exception condition, such as ON SIZE ERROR.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExceptionPhrase {
    Present,
    Absent,
}

/// The wording of a notice.
pub struct NoticeText {
    pub message: String,
    pub help: String,
}

impl ExceptionPhrase {
    fn of(label: &Option<Label>) -> Self {
        if label.is_some() { Self::Present } else { Self::Absent }
    }
}

impl From<Box<Diagnostic>> for Interruption {
    fn from(failure: Box<Diagnostic>) -> Self {
        Self::Failed(failure)
    }
}

impl From<Diagnostic> for Interruption {
    fn from(failure: Diagnostic) -> Self {
        Self::Failed(Box::new(failure))
    }
}

impl<'a> Executor<'a> {
    pub(super) fn new(
        checked: &'a Checked,
        core: &'a mut Core,
        state: &'a mut RuntimeState,
        number: usize,
    ) -> Self {
        let model = &checked.model;
        let instruction = &checked.code.instructions[number];
        let program = &model[instruction.program];
        Self { checked, model, core, state, number, instruction, program, dialect: program.dialect }
    }

    /// Gives the number of the instruction that comes next.
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> ExecResult<usize> {
        match &self.instruction.operation {
            Operation::Continue | Operation::RunAhead(_) => {}
            Operation::Jump(label) => return Ok(self.jump(Some(*label))),
            Operation::JumpIf(condition, label) => {
                return Ok(self.jump(self.holds(condition)?.then_some(*label)));
            }
            Operation::JumpByNumber(selector, labels) => {
                return self.jump_by_number(selector, labels);
            }
            Operation::JumpIfAltered(alteration) => return self.jump_if_altered(alteration),
            Operation::Perform(routine) => return self.perform(*routine, self.number + 1),
            Operation::EndOfRange => return Ok(self.core.end_range(self.number)),
            Operation::Call(call) => return self.call(call, console),
            Operation::Cancel(name) => self.cancel(name, console)?,
            Operation::Leave => return self.leave(console)?.ok_or_else(|| self.end_run()),
            Operation::LeaveIfCalled => return Ok(self.leave(console)?.unwrap_or(self.number + 1)),
            Operation::StopRun => return Err(self.end_run()),
            Operation::EnterDebugging => return Err(Interruption::EnterDebugging),
            Operation::RefuseReport(report) => {
                return Err(self.report_not_initiated(*report).into());
            }
            Operation::SetSwitch { switch, is_on: true } => {
                self.state.switches.insert(*switch);
            }
            Operation::SetSwitch { switch, is_on: false } => {
                self.state.switches.remove(switch);
            }
            Operation::Move(source, targets) => self.move_to_each(source, targets)?,
            Operation::Initialize(place, fills) => self.initialize(place, fills)?,
            Operation::Compute(computations, label) => {
                let completion = self.compute(computations, ExceptionPhrase::of(label))?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::DivideWithRemainder(division, label) => {
                let completion = self.divide(division, ExceptionPhrase::of(label))?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::Inspect(inspect) => self.inspect(inspect)?,
            Operation::String(statement, label) => {
                let completion = self.concatenate(statement)?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::Unstring(statement, label) => {
                let completion = self.unstring(statement)?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::SortTable(sort) => self.sort_table(sort)?,
            Operation::Display(display) => self.display(display, console)?,
            Operation::Accept(target, label) => {
                let completion =
                    self.accept(target.as_deref(), ExceptionPhrase::of(label), console)?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::AcceptSystem(value, target, label) => {
                let completion = self.accept_system(*value, target)?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::DisplayScreen(fields) => self.display_screen(fields, console)?,
            Operation::AcceptScreen(fields, label) => {
                let completion = self.accept_screen(fields, ExceptionPhrase::of(label), console)?;
                return Ok(self.jump_on_exception(completion, *label));
            }
            Operation::File(operation) => return self.file_operation(operation, console),
        }
        Ok(self.number + 1)
    }

    fn jump_on_exception(&self, completion: StatementCompletion, label: Option<Label>) -> usize {
        self.jump(label.filter(|_| completion == StatementCompletion::Exception))
    }

    /// GO TO DEPENDING ON. A number that chooses no label goes on to the next instruction.
    fn jump_by_number(&self, selector: &Operand, labels: &[Label]) -> ExecResult<usize> {
        let number = usize::try_from(self.integer(selector)?).ok();
        Ok(self.jump(number.and_then(|number| labels.get(number.checked_sub(1)?).copied())))
    }

    /// ALTER stores a label's number plus one, so that zero can mean that nothing is altered.
    fn jump_if_altered(&self, alteration: &Place) -> ExecResult<usize> {
        let label = u32::try_from(self.stored_integer(alteration)? - 1).ok();
        let label = label.filter(|&label| (label as usize) < self.checked.code.labels.len());
        Ok(self.jump(label.map(Label)))
    }

    /// The instruction at the label if there is one, and otherwise the next.
    pub(super) fn jump(&self, label: Option<Label>) -> usize {
        label.map_or(self.number + 1, |label| self.checked.code.address(label))
    }

    /// Pushes a frame that returns to `resume`, and gives the routine's first instruction.
    pub(super) fn perform(&mut self, routine: Routine, resume: usize) -> ExecResult<usize> {
        let exit = self.checked.code.address(routine.end) as u32;
        self.core
            .push(Frame { site: self.number as u32, exit, resume: resume as u32 })
            .ok_or_else(|| self.too_deep())?;
        Ok(self.checked.code.address(routine.start))
    }

    fn end_run(&self) -> Interruption {
        let code =
            self.program.return_code.as_ref().and_then(|place| self.stored_integer(place).ok());
        Interruption::Ended(code.unwrap_or_default() as i32)
    }

    pub(super) fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(code, self.instruction.span, message)
    }

    /// Gives a notice, once for each statement and code. `describe` is called only then.
    pub(super) fn notice(&self, code: Code, describe: impl FnOnce() -> NoticeText) {
        let span = self.instruction.span;
        self.state.notices.borrow_mut().give_once(span, code, || {
            let NoticeText { message, help } = describe();
            Diagnostic::notice(code, span, message).help(help)
        });
    }

    /// Charges work beyond the usual to the slice, counted in fast steps, so that a slice of slow
    /// instructions is no longer than any other.
    pub(super) fn charge_budget(&self, cost: usize) {
        self.state.extra_cost.set(self.state.extra_cost.get() + cost);
    }

    pub(super) fn charge_for_bytes(&self, count: usize) {
        self.charge_budget(count / BYTES_PER_STEP);
    }
}
