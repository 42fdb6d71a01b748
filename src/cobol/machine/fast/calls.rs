//! The usual CALL: of a known program that keeps its storage, with items as its arguments.

use super::address::Address;
use super::{Action, Builder, MAX_BYTES};
use crate::cobol::analysis::{Base, Place};
use crate::cobol::lower::{Call, Callee};
use crate::cobol::machine::core::{Core, Frame};
use crate::cobol::syntax::ast::{Passing, ProgramKind};

/// The size of RETURN-CODE, unless a program declares its own.
const CODE_SIZE: usize = 4;

struct Argument {
    address: Address,
    size: usize,
    is_copied: bool,
    /// The parameter's pointer, and its size.
    cell: usize,
    room: usize,
}

impl Builder<'_> {
    pub(super) fn call(&self, call: &Call) -> Option<Action> {
        let (model, Callee::Known(id)) = (&self.checked.model, &call.callee) else { return None };
        let (id, callee) = (*id, &model[*id]);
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
            |((passing, argument), &parameter)| {
                let ((address, size), Base::Pointer(cell)) =
                    (self.address(argument.place()?)?, model[parameter].base)
                else {
                    return None;
                };
                let (is_copied, room) = (*passing == Passing::Content, model[parameter].extent());
                (*passing == Passing::Reference || is_copied && room <= MAX_BYTES)
                    .then_some(Argument { address, size, is_copied, cell, room })
            },
        );
        let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
        let first_unfixed = 1 + arguments
            .iter()
            .skip(1)
            .take_while(|argument| matches!(argument.address, Address::Fixed(_)))
            .count();
        let (from, to) = (callee.return_code.as_ref()?, self.program.return_code.as_ref()?);
        let is_register = |code: &Place| {
            code.base == Base::Static && code.size == CODE_SIZE && code.shape == from.shape
        };
        let return_code =
            (is_register(from) && is_register(to)).then_some((from.offset, to.offset))?;
        let frame = Frame { site: self.number as u32, exit: Frame::CALL, resume: self.next as u32 };
        let entry = self.target(*self.checked.code.entries.get(id.index())?);
        Some(Box::new(move |core| {
            if core.calls.is_active(id) {
                return None;
            }
            for argument in arguments.iter().skip(first_unfixed) {
                argument.address.get(core.bytes())?;
            }
            // From here it declines only for want of room, and the general path sets the same pointers.
            let (free, mut reserved) = (core.calls.free(), 0);
            for Argument { address, size, is_copied, cell, room } in &arguments {
                let mut at = address.get(core.bytes())?;
                if *is_copied {
                    let copy = Some(free + reserved..free + reserved + room)
                        .filter(|copy| copy.end <= core.size())?;
                    core.copy_padded(at..at + size, copy.clone());
                    (at, reserved) = (copy.start, reserved + room);
                }
                core.set_pointer(*cell, Some(at).filter(|at| at + room <= core.size())?);
            }
            core.push(frame)?;
            core.calls.activate(id, Some(return_code));
            core.calls.reserve(reserved);
            Some(entry)
        }))
    }
}

/// Returns from a call that was made here.
pub fn leave(core: &mut Core) -> Option<usize> {
    let (from, to) = core.calls.return_code()?;
    let code = core.pointer(from);
    if code != core.pointer(to) {
        core.set_pointer(to, code);
    }
    core.end_call()
}
