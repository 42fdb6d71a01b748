//! CALL, CANCEL and the return from a program, and the initial state of its storage.

use std::ops::Range;

use smallvec::SmallVec;

use super::codes;
use super::core::Frame;
use super::execute::{Executor, Interruption, Outcome};
use super::moves::Source;
use crate::cobol::analysis::{self, Area, Base, Item, ItemId, MAX_STORAGE, Operand, ProgramId};
use crate::cobol::host::Console;
use crate::cobol::lower::{Call, Callee, Operation};
use crate::cobol::syntax::ast::{Passing, ProgramKind};
use crate::text::printable_line;

impl Executor<'_> {
    /// Gives their initial state to the files that are new, and to the records from `address` on.
    pub(super) fn prepare(&mut self, address: usize) {
        self.connect_new_files();
        let mut prepared = address;
        for program in &self.model.programs {
            for &record in &program.records {
                let item = &self.model[record];
                let is_shared = item.area == Area::External && item.offset < prepared;
                if item.base == Base::Static
                    && item.offset >= address
                    && !is_shared
                    && self.starts_its_storage(record)
                {
                    let bytes = self.core.write_unrecorded(self.model.storage_of(record));
                    analysis::store_initial(self.model, record, program.dialect, bytes);
                }
            }
            let ends = program
                .records
                .iter()
                .filter(|&&record| self.model[record].area == Area::External)
                .map(|&record| self.model.storage_of(record).end);
            prepared = ends.fold(prepared, usize::max);
        }
    }

    fn starts_its_storage(&self, record: ItemId) -> bool {
        let first_of_file = self.model.file_of(record).map(|file| self.model[file].records.first());
        self.model[record].redefines.is_none()
            && first_of_file.is_none_or(|first| first == Some(&record))
    }

    pub(super) fn start(&mut self, main: ProgramId) {
        self.core.calls.main = Some(main);
        // Storage within the limit can always be had.
        self.renew_locals(main).ok();
    }

    pub(super) fn call(&mut self, call: &Call, console: &mut dyn Console) -> Outcome<usize> {
        let callee = match &call.callee {
            Callee::Known(callee) => *callee,
            Callee::Named(name) => {
                let key = (self.instruction.program, self.program_name(name)?);
                match self.state.callees.get(&key) {
                    None => return Err(Interruption::Unloaded(key.1)),
                    Some(Some(callee)) => *callee,
                    Some(None) if call.on_missing.is_some() => {
                        return Ok(self.jump(call.on_missing));
                    }
                    Some(None) => return Err(self.missing_program(&key.1)),
                }
            }
        };
        let program = &self.model[callee];
        if program.frame.is_none() && self.core.calls.is_active(callee) {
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
        self.core.calls.activate(callee, None);
        if let Err(failure) = self.enter(callee, call, console) {
            self.core.calls.abandon_innermost();
            return Err(failure);
        }
        Ok(self.checked.code.address(self.checked.code.entries[callee.index()]))
    }

    fn enter(&mut self, callee: ProgramId, call: &Call, console: &mut dyn Console) -> Outcome {
        let program = &self.model[callee];
        // Every argument is found before any pointer changes, since it may lie behind one of them.
        let mut pointers = SmallVec::<[_; 8]>::new();
        for (index, &parameter) in program.parameters.iter().enumerate() {
            let parameter = &self.model[parameter];
            let address = call.arguments.get(index).map_or(Ok(0), |(passing, argument)| {
                self.pass(*passing, argument, parameter, program.kind)
            })?;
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
            self.renew(callee, console)?;
        }
        self.renew_locals(callee)
    }

    /// The address that the parameter gets.
    fn pass(
        &mut self,
        passing: Passing,
        argument: &Operand,
        parameter: &Item,
        kind: ProgramKind,
    ) -> Outcome<usize> {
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
        let shape = if is_converted { &parameter.shape } else { &crate::cobol::data::Shape::Group };
        let size = if is_converted { parameter.size } else { copy.len() };
        source.store(shape, self.core.write(copy.start..copy.start + size), self.dialect);
        Ok(copy.start)
    }

    fn reserve(&mut self, size: usize) -> Outcome<Range<usize>> {
        let start = self.core.calls.free();
        if start + size - self.model.memory_size > MAX_STORAGE {
            let message = format!(
                "the calls that have yet to return hold more than {} MiB of data",
                MAX_STORAGE >> 20
            );
            return Err(self
                .error(codes::RECURSION, message)
                .help("A program that calls itself needs a case in which it does not.")
                .into());
        }
        self.core.grow_to(start + size);
        Ok(self.core.calls.reserve(size))
    }

    fn renew_locals(&mut self, id: ProgramId) -> Outcome {
        let mut base = 0;
        if let Some(frame) = self.model[id].frame {
            base = self.reserve(frame.size)?.start;
            self.core.replace_pointer(frame.pointer, base);
        }
        for &record in &self.model[id].local_records {
            let storage = self.model.storage_of(record);
            self.exert(storage.len() / 32);
            analysis::store_initial(
                self.model,
                record,
                self.model[id].dialect,
                self.core.write(base + storage.start..base + storage.end),
            );
        }
        Ok(())
    }

    /// Returns a program and those that it contains to their initial state.
    fn renew(&mut self, id: ProgramId, console: &mut dyn Console) -> Outcome {
        let model = self.model;
        let is_within = |program| model.enclosing(program).any(|outer| outer == id);
        self.close_own_files(id, console)?;
        for program in
            (0..model.programs.len()).map(ProgramId::new).filter(|&program| is_within(program))
        {
            for &record in &model[program].records {
                let is_external = model[record].area == Area::External
                    || model.file_of(record).is_some_and(|file| model[file].is_external);
                if model[record].base == Base::Static
                    && !is_external
                    && self.starts_its_storage(record)
                {
                    self.exert(model.storage_of(record).len() / 32);
                    analysis::store_initial(
                        model,
                        record,
                        model[program].dialect,
                        self.core.write(model.storage_of(record)),
                    );
                }
            }
        }
        Ok(())
    }

    fn close_own_files(&mut self, id: ProgramId, console: &mut dyn Console) -> Outcome {
        let model = self.model;
        let is_own = |file: &analysis::DataFile| {
            !file.is_external && model.enclosing(file.program).any(|outer| outer == id)
        };
        self.close_files(is_own, Some(console)).pop().map_or(Ok(()), |failure| Err(failure.into()))
    }

    /// Returns to the caller, if there is one.
    pub(super) fn leave(&mut self, console: &mut dyn Console) -> Outcome<Option<usize>> {
        let Some(id) = self.core.calls.innermost() else { return Ok(None) };
        let Some(&frame) = self.core.frames().iter().rfind(|frame| frame.exit == Frame::CALL)
        else {
            return Ok(None);
        };
        let (program, site) =
            (&self.model[id], &self.checked.code.instructions[frame.site as usize]);
        let Operation::Call(call) = &site.operation else { return Ok(None) };
        if program.is_initial {
            self.close_own_files(id, console)?;
        }
        let returning = program
            .returning
            .filter(|_| call.returning.is_some())
            .map(|item| self.model.place(item, site.span));
        let result = match returning.as_ref().or(program.return_code.as_ref()) {
            Some(place) => Some(Source::Item(&place.shape, self.bytes(place)?.to_vec())),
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

    pub(super) fn cancel(&mut self, name: &Operand, console: &mut dyn Console) -> Outcome {
        let (caller, name) = (self.instruction.program, self.program_name(name)?);
        let known = self
            .model
            .callee(caller, &name)
            .or_else(|| *self.state.callees.get(&(caller, name))?);
        match known {
            Some(program) if !self.core.calls.is_active(program) => self.renew(program, console),
            _ => Ok(()),
        }
    }

    fn program_name(&self, name: &Operand) -> Outcome<String> {
        Ok(printable_line(&*self.text(name)?).trim().to_owned())
    }

    fn missing_program(&self, name: &str) -> Interruption {
        let is_of_host = name.eq_ignore_ascii_case("SYSTEM")
            || name.starts_with("CBL_")
            || name.starts_with("C$");
        let (message, help) = if is_of_host {
            (
                format!("the library routine `{name}` is not supported"),
                "A program here can call only other COBOL programs.".into(),
            )
        } else {
            (
                format!("there is no program called `{name}`"),
                format!(
                    "Put it in this file, or beside it as `{name}.cob`. `ON EXCEPTION` lets a program go on without it."
                ),
            )
        };
        self.error(codes::MISSING_PROGRAM, message).help(help).into()
    }
}
