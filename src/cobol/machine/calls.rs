//! CALL, CANCEL and the return from a program.
//!
//! A call pushes a frame and an activation, and points each parameter at its argument, or at a copy
//! of it on the stack above the programs' storage. A program that is not yet loaded interrupts the
//! CALL, which is executed again once the machine has looked for it.

use smallvec::SmallVec;

use super::codes;
use super::execute::{ExecResult, Executor, Interruption};
use super::frame::Frame;
use super::moves::MoveSource;
use super::state::CalledName;
use crate::cobol::analysis::{self, Area, Base, Item, Operand, ProgramId};
use crate::cobol::data::Shape;
use crate::cobol::host::Console;
use crate::cobol::lower::{Call, Callee, Operation};
use crate::cobol::syntax::ast::{Passing, ProgramKind};
use crate::text::printable_line;

impl Executor<'_> {
    /// Gives the callee's first instruction, or that of ON EXCEPTION.
    pub(super) fn call(&mut self, call: &Call, console: &mut dyn Console) -> ExecResult<usize> {
        let callee = match &call.callee {
            Callee::Known(callee) => *callee,
            Callee::Named(name) => {
                let key = self.called_name(name)?;
                match self.state.callees.get(&key) {
                    None => return Err(Interruption::NotLoaded(key.name)),
                    Some(Some(callee)) => *callee,
                    Some(None) if call.on_missing.is_some() => {
                        return Ok(self.jump(call.on_missing));
                    }
                    Some(None) => return Err(self.missing_program(&key.name)),
                }
            }
        };
        let program = &self.model[callee];
        // Only a recursive program has a frame of storage for each call.
        if program.frame.is_none() && self.core.activations.is_active(callee) {
            let message = format!("`{}` is called again before it has returned", program.spelling);
            return Err(self
                .error(codes::RECURSION, message)
                .help(
                    "A program that calls itself needs `RECURSIVE` after its name in `PROGRAM-ID`.",
                )
                .into());
        }
        let frame =
            Frame { site: self.number as u32, exit: Frame::CALL, resume: self.number as u32 + 1 };
        self.core.push(frame).ok_or_else(|| self.too_deep())?;
        self.core.activations.activate(callee, None);
        if let Err(failure) = self.enter(callee, call, console) {
            self.core.activations.abandon_innermost();
            return Err(failure);
        }
        Ok(self.checked.code.address(self.checked.code.entries[callee.index()]))
    }

    /// Binds the parameters, and gives the callee the storage that each call has afresh.
    fn enter(&mut self, callee: ProgramId, call: &Call, console: &mut dyn Console) -> ExecResult {
        let program = &self.model[callee];
        // Every argument is found before any pointer changes, since it may lie behind one of them.
        let mut pointers = SmallVec::<[_; 8]>::new();
        for (index, &parameter) in program.parameters.iter().enumerate() {
            let parameter = &self.model[parameter];
            let address = call.arguments.get(index).map_or(Ok(0), |argument| {
                self.pass(argument.passing, &argument.value, parameter, program.kind)
            })?;
            // A parameter may be longer than its argument, and must still lie within memory.
            self.core.grow_to(address + parameter.extent());
            if let Base::Pointer(cell) = parameter.base {
                pointers.push((cell, address));
            }
        }
        for (cell, address) in pointers {
            // Only a recursive program can have an earlier call that still needs its arguments.
            match program.frame {
                Some(_) => self.core.replace_pointer(cell, address),
                None => self.core.set_pointer(cell, address),
            }
        }
        if let Some(result) =
            program.returning.filter(|result| !program.parameters.contains(result))
            && let Item { area: Area::Linkage, base: Base::Pointer(cell), .. } = self.model[result]
        {
            let range = self.reserve(self.model[result].extent())?;
            self.core.replace_pointer(cell, range.start);
            analysis::store_initial(self.model, result, program.dialect, self.core.write(range));
        }
        if program.is_initial {
            self.reinitialize(callee, console)?;
        }
        self.initialize_locals(callee)
    }

    /// Gives the address that the parameter gets: the argument's own, or that of a copy.
    ///
    /// A literal or an expression is converted to the parameter's description, as by MOVE. So is a
    /// numeric item of another description that goes BY VALUE or to a function. Any other item is
    /// passed or copied as the bytes that it holds.
    fn pass(
        &mut self,
        passing: Passing,
        argument: &Operand,
        parameter: &Item,
        kind: ProgramKind,
    ) -> ExecResult<usize> {
        let is_converted = match argument {
            Operand::Place(place) => {
                let is_other_number = place.shape != parameter.shape
                    && argument.is_numeric()
                    && parameter.shape.numeric().is_some();
                is_other_number && (passing == Passing::Value || kind == ProgramKind::Function)
            }
            _ => true,
        };
        let source = match argument {
            Operand::Place(place) if passing == Passing::Reference && !is_converted => {
                return Ok(self.locate(place)?.start);
            }
            _ => self.source(argument)?,
        };
        let copy = self.reserve(parameter.extent())?;
        let shape = if is_converted { &parameter.shape } else { &Shape::Group };
        let size = if is_converted { parameter.size } else { copy.len() };
        source.store(shape, self.core.write(copy.start..copy.start + size), self.dialect);
        Ok(copy.start)
    }

    /// Returns to the caller with the RETURNING item or else RETURN-CODE, and gives where the
    /// caller goes on. `None` in the main program.
    pub(super) fn leave(&mut self, console: &mut dyn Console) -> ExecResult<Option<usize>> {
        let Some(id) = self.core.activations.innermost() else { return Ok(None) };
        let Some(&frame) = self.core.frames().iter().rfind(|frame| frame.exit == Frame::CALL)
        else {
            return Ok(None);
        };
        let program = &self.model[id];
        let site = &self.checked.code.instructions[frame.site as usize];
        let Operation::Call(call) = &site.operation else { return Ok(None) };
        if program.is_initial {
            self.close_own_files(id, console)?;
        }
        let returning = program
            .returning
            .filter(|_| call.returning.is_some())
            .map(|item| self.model.place(item, site.span));
        // The result is read before the pointers are restored and stored after, since in a
        // recursive program both it and its target may lie behind them.
        let result = match returning.as_ref().or(program.return_code.as_ref()) {
            Some(place) => Some(MoveSource::Item(&place.shape, self.bytes(place)?.to_vec())),
            None => None,
        };
        self.core.restore_pointers();
        if let (Some(result), Some(target)) =
            (result, call.returning.as_ref().or(self.model[site.program].return_code.as_ref()))
        {
            self.store(&result, target)?;
        }
        Ok(self.core.end_call())
    }

    /// CANCEL of a program that is active, or was never loaded, does nothing.
    pub(super) fn cancel(&mut self, name: &Operand, console: &mut dyn Console) -> ExecResult {
        let called = self.called_name(name)?;
        let known = self
            .model
            .callee(called.caller, &called.name)
            .or_else(|| *self.state.callees.get(&called)?);
        match known {
            Some(program) if !self.core.activations.is_active(program) => {
                self.reinitialize(program, console)
            }
            _ => Ok(()),
        }
    }

    fn called_name(&self, name: &Operand) -> ExecResult<CalledName> {
        let name = printable_line(&*self.text(name)?).trim().to_owned();
        Ok(CalledName { caller: self.instruction.program, name })
    }

    fn missing_program(&self, name: &str) -> Interruption {
        let error = if is_library_routine(name) {
            self.error(
                codes::MISSING_PROGRAM,
                format!("the library routine `{name}` is not supported"),
            )
            .help("A program here can call only other COBOL programs.")
        } else {
            let help = format!(
                "Put it in this file, or beside it as `{name}.cob`. \
                 `ON EXCEPTION` lets a program go on without it."
            );
            self.error(codes::MISSING_PROGRAM, format!("there is no program called `{name}`"))
                .help(help)
        };
        error.into()
    }
}

/// Whether other compilers reserve the name for a routine of their own: SYSTEM, and those that
/// start with `CBL_` (Micro Focus) or `C$` (ACUCOBOL). This only chooses the message for a program
/// that was not found, so the user's own program may have such a name.
fn is_library_routine(name: &str) -> bool {
    name.eq_ignore_ascii_case("SYSTEM") || name.starts_with("CBL_") || name.starts_with("C$")
}
