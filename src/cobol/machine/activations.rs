//! The calls that have yet to return, and what each must put back when it does.

use std::ops::Range;

use super::core::{Core, Frame};
use crate::cobol::analysis::ProgramId;

#[derive(Default)]
pub struct Calls {
    pub main: Option<ProgramId>,
    /// Where the programs' own storage ends.
    pub floor: usize,
    active: Vec<Activation>,
    /// The pointers that active calls have replaced, each as its cell and what that held.
    saved_pointers: Vec<(usize, usize)>,
    /// Arguments and the storage of recursive programs lie in memory up to here.
    top: usize,
}

struct Activation {
    program: ProgramId,
    saved_pointers: usize,
    top: usize,
    /// The addresses of the callee's RETURN-CODE and the caller's, if nothing else is returned.
    return_code: Option<(usize, usize)>,
}

impl Calls {
    #[inline]
    pub fn activate(&mut self, program: ProgramId, return_code: Option<(usize, usize)>) {
        self.active.push(Activation {
            program,
            saved_pointers: self.saved_pointers.len(),
            top: self.top,
            return_code,
        });
    }

    /// Forgets the calls that history has undone.
    pub fn abandon_beyond(&mut self, depth: usize) {
        (depth..self.active.len()).for_each(|_| self.abandon_innermost());
    }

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

    pub fn innermost(&self) -> Option<ProgramId> {
        self.active.last().map(|activation| activation.program)
    }

    #[inline]
    pub fn return_code(&self) -> Option<(usize, usize)> {
        self.active.last()?.return_code
    }

    /// The first address that nothing uses.
    #[inline]
    pub fn free(&self) -> usize {
        self.top.max(self.floor)
    }

    /// Until the innermost call returns.
    #[inline]
    pub fn reserve(&mut self, size: usize) -> Range<usize> {
        let start = self.free();
        self.top = start + size;
        start..self.top
    }
}

impl Core {
    /// Until the innermost call returns.
    #[inline]
    pub fn replace_pointer(&mut self, cell: usize, address: usize) {
        self.calls.saved_pointers.push((cell, self.pointer(cell)));
        self.set_pointer(cell, address);
    }

    #[inline]
    pub fn restore_pointers(&mut self) {
        let first = self.calls.active.last().map_or(0, |activation| activation.saved_pointers);
        for index in (first..self.calls.saved_pointers.len()).rev() {
            let (cell, address) = self.calls.saved_pointers[index];
            self.set_pointer(cell, address);
        }
    }

    /// Ends the innermost call with any PERFORMs in it, and gives where its caller goes on.
    #[inline]
    pub fn end_call(&mut self) -> Option<usize> {
        self.calls.abandon_innermost();
        std::iter::from_fn(|| self.pop())
            .find(|frame| frame.exit == Frame::CALL)
            .map(|frame| frame.resume as usize)
    }
}
