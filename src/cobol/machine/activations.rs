//! The CALLs that have yet to return, and what each must put back when it does.
//!
//! Memory above the programs' own storage is a stack. A call reserves room there for the copies of
//! its arguments and for a recursive program's local storage, and its return gives the room back.
//! The journal does not record activations: `Machine::roll_back` drops those whose frames it has
//! undone.

use std::ops::Range;

use crate::cobol::analysis::ProgramId;

#[derive(Default)]
pub struct Activations {
    /// The main program, which is active though nothing called it.
    pub main: Option<ProgramId>,
    /// Where the programs' own storage ends.
    pub floor: usize,
    active: Vec<Activation>,
    /// The pointers that active calls have replaced, oldest first.
    pub(super) saved_pointers: Vec<SavedPointer>,
    /// Where the room that active calls have reserved ends.
    top: usize,
}

struct Activation {
    program: ProgramId,
    /// How many pointers were saved before the call.
    saved_pointers: usize,
    /// Where the reserved room ended before the call.
    top: usize,
    /// Set by a fast CALL, whose return has nothing else to do.
    return_code: Option<ReturnCodeCopy>,
}

#[derive(Clone, Copy)]
pub struct SavedPointer {
    /// The address of the pointer itself.
    pub cell: usize,
    /// What it held.
    pub address: usize,
}

/// The addresses of the callee's RETURN-CODE and of the caller's, which takes its value.
#[derive(Clone, Copy)]
pub struct ReturnCodeCopy {
    pub from: usize,
    pub to: usize,
}

impl Activations {
    #[inline]
    pub fn activate(&mut self, program: ProgramId, return_code: Option<ReturnCodeCopy>) {
        self.active.push(Activation {
            program,
            saved_pointers: self.saved_pointers.len(),
            top: self.top,
            return_code,
        });
    }

    /// Forgets all but the outermost `depth` calls.
    pub fn abandon_beyond(&mut self, depth: usize) {
        (depth..self.active.len()).for_each(|_| self.abandon_innermost());
    }

    /// Forgets the innermost call, and frees its room. Its pointers are not restored.
    #[inline]
    pub fn abandon_innermost(&mut self) {
        if let Some(innermost) = self.active.pop() {
            self.saved_pointers.truncate(innermost.saved_pointers);
            self.top = innermost.top;
        }
    }

    #[inline]
    pub fn is_active(&self, program: ProgramId) -> bool {
        self.main == Some(program)
            || self.active.iter().any(|activation| activation.program == program)
    }

    /// Which of `saved_pointers` the innermost call has saved.
    #[inline]
    pub fn innermost_saved_pointers(&self) -> Range<usize> {
        self.active.last().map_or(0, |activation| activation.saved_pointers)
            ..self.saved_pointers.len()
    }

    pub fn innermost(&self) -> Option<ProgramId> {
        self.active.last().map(|activation| activation.program)
    }

    #[inline]
    pub fn return_code(&self) -> Option<ReturnCodeCopy> {
        self.active.last()?.return_code
    }

    /// The first address that nothing uses.
    #[inline]
    pub fn free(&self) -> usize {
        self.top.max(self.floor)
    }

    /// Reserves room until the innermost call returns. The caller sees that memory is large enough.
    #[inline]
    pub fn reserve(&mut self, size: usize) -> Range<usize> {
        let start = self.free();
        self.top = start + size;
        start..self.top
    }
}
