//! Gives storage its initial state.
//!
//! WORKING-STORAGE gets it when its program is loaded, and again after CANCEL or on each call of an
//! INITIAL program. LOCAL-STORAGE gets it on every call. EXTERNAL storage gets it once, from the
//! first program that describes it.

use std::ops::Range;

use super::codes;
use super::execute::{ExecResult, Executor};
use crate::cobol::analysis::{self, Area, Base, ItemId, MAX_STORAGE, ProgramId};
use crate::cobol::host::Console;

impl Executor<'_> {
    /// Gives their initial state to the files that are new, and to the records from `address` on.
    pub(super) fn initialize_new_storage(&mut self, address: usize) {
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

    /// Of the records that share storage, by REDEFINES or under one FD, only the first initializes
    /// it.
    fn starts_its_storage(&self, record: ItemId) -> bool {
        let first_of_file = self.model.file_of(record).map(|file| self.model[file].records.first());
        self.model[record].redefines.is_none()
            && first_of_file.is_none_or(|first| first == Some(&record))
    }

    pub(super) fn start(&mut self, main: ProgramId) {
        self.core.activations.main = Some(main);
        // Analysis holds a program's storage to `MAX_STORAGE`, so the first frame always fits.
        self.initialize_locals(main).ok();
    }

    /// Reserves room on the stack until the innermost call returns.
    pub(super) fn reserve(&mut self, size: usize) -> ExecResult<Range<usize>> {
        let start = self.core.activations.free();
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
        Ok(self.core.activations.reserve(size))
    }

    /// Initializes the records that each call has afresh. A recursive program gets new room for
    /// them.
    pub(super) fn initialize_locals(&mut self, id: ProgramId) -> ExecResult {
        let mut base = 0;
        if let Some(frame) = self.model[id].frame {
            base = self.reserve(frame.size)?.start;
            self.core.replace_pointer(frame.pointer, base);
        }
        for &record in &self.model[id].local_records {
            let storage = self.model.storage_of(record);
            self.charge_for_bytes(storage.len());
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
    pub(super) fn reinitialize(&mut self, id: ProgramId, console: &mut dyn Console) -> ExecResult {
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
                    self.charge_for_bytes(model.storage_of(record).len());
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

    /// Closes the files of a program and of those that it contains, unless they are EXTERNAL.
    pub(super) fn close_own_files(
        &mut self,
        id: ProgramId,
        console: &mut dyn Console,
    ) -> ExecResult {
        let model = self.model;
        let is_own = |file: &analysis::DataFile| {
            !file.is_external && model.enclosing(file.program).any(|outer| outer == id)
        };
        self.close_files(is_own, Some(console)).pop().map_or(Ok(()), |failure| Err(failure.into()))
    }
}
