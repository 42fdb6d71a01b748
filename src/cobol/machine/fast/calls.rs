//! Compiles the usual CALL: of a known program that keeps its storage between calls, with an item
//! for each parameter, BY REFERENCE or BY CONTENT, and with nothing but RETURN-CODE to give back.

use super::address::{Address, SizedAddress};
use super::{MAX_BYTES, StepCompiler, StepFn};
use crate::cobol::analysis::{Base, Place};
use crate::cobol::lower::{Call, CallArgument, Callee};
use crate::cobol::machine::activations::ReturnCodeCopy;
use crate::cobol::machine::core::Core;
use crate::cobol::machine::frame::Frame;
use crate::cobol::syntax::ast::{Passing, ProgramKind};

/// The size of RETURN-CODE, unless a program declares its own.
const RETURN_CODE_SIZE: usize = 4;

struct PassedArgument {
    address: Address,
    size: usize,
    /// BY REFERENCE or BY CONTENT.
    passing: Passing,
    /// The address of the parameter's pointer.
    cell: usize,
    /// The size of the parameter.
    room: usize,
}

impl StepCompiler<'_> {
    pub(super) fn call(&self, call: &Call) -> Option<StepFn> {
        let Callee::Known(id) = call.callee else { return None };
        let model = &self.checked.model;
        let callee = &model[id];
        let is_plain = callee.kind == ProgramKind::Program
            && callee.frame.is_none()
            && !callee.is_initial
            && callee.local_records.is_empty();
        let passes_plainly = callee.returning.is_none()
            && call.returning.is_none()
            && call.arguments.len() == callee.parameters.len();
        if !is_plain || !passes_plainly {
            return None;
        }
        let arguments = call.arguments.iter().zip(&callee.parameters).map(
            |(CallArgument { passing, value }, &parameter)| {
                let SizedAddress { address, size } = self.address(value.place()?)?;
                let Base::Pointer(cell) = model[parameter].base else { return None };
                let room = model[parameter].extent();
                let has_fast_form = match passing {
                    Passing::Reference => true,
                    Passing::Content => room <= MAX_BYTES,
                    Passing::Value => false,
                };
                has_fast_form.then_some(PassedArgument {
                    address,
                    size,
                    passing: *passing,
                    cell,
                    room,
                })
            },
        );
        let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
        // An argument that cannot be found must decline before any pointer is set. The first is
        // found before then anyway, and a fixed address cannot fail, so those need no check.
        let first_unfixed = 1 + arguments
            .iter()
            .skip(1)
            .take_while(|argument| matches!(argument.address, Address::Fixed(_)))
            .count();
        let from = callee.return_code.as_ref()?;
        let to = self.program.return_code.as_ref()?;
        let is_register = |code: &Place| {
            code.base == Base::Static && code.size == RETURN_CODE_SIZE && code.shape == from.shape
        };
        let return_code = (is_register(from) && is_register(to))
            .then_some(ReturnCodeCopy { from: from.offset, to: to.offset })?;
        let frame = Frame { site: self.number as u32, exit: Frame::CALL, resume: self.next as u32 };
        let entry = self.jump_target(*self.checked.code.entries.get(id.index())?);
        Some(Box::new(move |core| {
            if core.activations.is_active(id) {
                return None;
            }
            for argument in arguments.iter().skip(first_unfixed) {
                argument.address.get(core.bytes())?;
            }
            // From here it declines only for want of room, and the general path then sets the same
            // pointers again.
            let free = core.activations.free();
            let mut reserved = 0;
            for PassedArgument { address, size, passing, cell, room } in &arguments {
                let mut at = address.get(core.bytes())?;
                if *passing == Passing::Content {
                    let copy = Some(free + reserved..free + reserved + room)
                        .filter(|copy| copy.end <= core.size())?;
                    core.copy_padded(at..at + size, copy.clone());
                    at = copy.start;
                    reserved += room;
                }
                core.set_pointer(*cell, Some(at).filter(|at| at + room <= core.size())?);
            }
            core.push(frame)?;
            core.activations.activate(id, Some(return_code));
            core.activations.reserve(reserved);
            Some(entry)
        }))
    }
}

/// Returns from a call that a fast step made. It declines for any other.
pub fn leave(core: &mut Core) -> Option<usize> {
    let ReturnCodeCopy { from, to } = core.activations.return_code()?;
    // RETURN-CODE has the size of a pointer, and is copied as one.
    let code = core.pointer(from);
    if code != core.pointer(to) {
        core.set_pointer(to, code);
    }
    core.end_call()
}
