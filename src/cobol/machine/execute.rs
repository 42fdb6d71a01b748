//! The general path: any instruction, with every check and every message.

use super::core::{Core, Frame};
use super::{State, codes};
use crate::cobol::analysis::{Model, Program};
use crate::cobol::check::Checked;
use crate::cobol::data::ArithmeticError;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use crate::cobol::host::Console;
use crate::cobol::lower::{Instruction, Label, Operation, Routine};

/// Carries out one instruction.
pub struct Executor<'a> {
    pub(super) checked: &'a Checked,
    pub model: &'a Model,
    pub(super) core: &'a mut Core,
    pub(super) state: &'a mut State,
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
    /// A failure that keeps its writes, so that the debugger can show the file status.
    FileFailed(Box<Diagnostic>),
    /// It calls a program that has not yet been looked for.
    Unloaded(String),
}

pub type Outcome<T = ()> = Result<T, Interruption>;

/// An expression has no value, which is a size error rather than a failure.
pub type Calculation<T> = Outcome<Result<T, ArithmeticError>>;

/// Whether a statement met its exception, such as SIZE ERROR or OVERFLOW.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Completion {
    Normal,
    Exception,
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
        state: &'a mut State,
        number: usize,
    ) -> Self {
        let (model, instruction) = (&checked.model, &checked.code.instructions[number]);
        let program = &model[instruction.program];
        Self { checked, model, core, state, number, instruction, program, dialect: program.dialect }
    }

    /// Gives the number of the instruction that comes next.
    pub(super) fn execute(&mut self, console: &mut dyn Console) -> Outcome<usize> {
        let (completion, on_exception) = match &self.instruction.operation {
            Operation::Compute(assignments, label) => {
                (self.compute(assignments, label.is_some())?, label)
            }
            Operation::DivideWithRemainder(division, label) => {
                (self.divide(division, label.is_some())?, label)
            }
            Operation::String(statement, label) => (self.concatenate(statement)?, label),
            Operation::Unstring(statement, label) => (self.unstring(statement)?, label),
            Operation::Accept(target, label) => {
                (self.accept(target.as_deref(), label.is_some(), console)?, label)
            }
            Operation::AcceptSystem(value, target, label) => {
                (self.accept_system(*value, target)?, label)
            }
            Operation::AcceptScreen(fields, label) => {
                (self.accept_screen(fields, label.is_some(), console)?, label)
            }
            operation => return self.execute_without_exception(operation, console),
        };
        Ok(self.jump(on_exception.filter(|_| completion == Completion::Exception)))
    }

    fn execute_without_exception(
        &mut self,
        operation: &Operation,
        console: &mut dyn Console,
    ) -> Outcome<usize> {
        match operation {
            Operation::Jump(label) => return Ok(self.jump(Some(*label))),
            Operation::JumpIf(condition, label) => {
                return Ok(self.jump(self.holds(condition)?.then_some(*label)));
            }
            Operation::JumpByNumber(number, labels) => {
                let index = usize::try_from(self.integer(number)?)
                    .ok()
                    .and_then(|number| number.checked_sub(1));
                return Ok(self.jump(index.and_then(|index| labels.get(index).copied())));
            }
            Operation::JumpIfAltered(alteration) => {
                let label = u32::try_from(self.stored_integer(alteration)? - 1).ok();
                return Ok(self.jump(
                    label
                        .filter(|&label| (label as usize) < self.checked.code.labels.len())
                        .map(Label),
                ));
            }
            Operation::Perform(routine) => return self.perform(*routine, self.number + 1),
            Operation::EndOfRange => return Ok(self.core.end_range(self.number)),
            Operation::Call(call) => return self.call(call, console),
            Operation::Leave => {
                return self.leave(console)?.map_or_else(|| Err(self.end_run()), Ok);
            }
            Operation::LeaveIfCalled => return Ok(self.leave(console)?.unwrap_or(self.number + 1)),
            Operation::StopRun => return Err(self.end_run()),
            Operation::EnterDebugging => return Err(Interruption::EnterDebugging),
            Operation::RefuseReport(report) => {
                let name = &self.model[*report].spelling;
                let error = self.error(
                    codes::REPORT_NOT_INITIATED,
                    format!("the report `{name}` has not been started"),
                );
                return Err(error
                    .help(format!("Open its file, and then write `INITIATE {name}`."))
                    .into());
            }
            Operation::File(operation) => return self.file_operation(operation, console),
            Operation::Cancel(name) => self.cancel(name, console)?,
            Operation::SetSwitch { switch, is_on: true } => {
                self.state.switches.insert(*switch);
            }
            Operation::SetSwitch { switch, is_on: false } => {
                self.state.switches.remove(switch);
            }
            Operation::Move(source, targets) => self.move_to_each(source, targets)?,
            Operation::Initialize(place, fills) => self.initialize(place, fills)?,
            Operation::Inspect(inspect) => self.inspect(inspect)?,
            Operation::SortTable(sort) => self.sort_table(sort)?,
            Operation::Display(display) => self.display(display, console)?,
            Operation::DisplayScreen(fields) => self.display_screen(fields, console)?,
            _ => {}
        }
        Ok(self.number + 1)
    }

    /// To the label if there is one, and otherwise on.
    pub(super) fn jump(&self, label: Option<Label>) -> usize {
        label.map_or(self.number + 1, |label| self.checked.code.address(label))
    }

    pub(super) fn perform(&mut self, routine: Routine, resume: usize) -> Outcome<usize> {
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

    /// `describe` gives the message and the help, and is asked only the first time.
    pub(super) fn notice(&self, code: Code, describe: impl FnOnce() -> (String, String)) {
        let mut notices = self.state.notices.borrow_mut();
        if notices.given.insert((self.instruction.span, code)) {
            let (message, help) = describe();
            notices
                .waiting
                .push(Diagnostic::notice(code, self.instruction.span, message).help(help));
        }
    }

    /// Counts work beyond the usual against the slice, in fast steps.
    pub(super) fn exert(&self, effort: usize) {
        self.state.effort.set(self.state.effort.get() + effort);
    }
}
