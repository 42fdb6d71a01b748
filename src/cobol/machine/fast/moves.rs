//! MOVE and INITIALIZE.

use super::address::{Address, Extent, are_independent, with_address};
use super::arithmetic::{Receiver, with_receiver};
use super::codec::{bytes, bytes_mut};
use super::conditions::is_own_text;
use super::numbers::{Number, Scaled, with_number};
use super::{Action, Builder, MAX_BYTES};
use crate::cobol::analysis::{Constant, Operand, Place};
use crate::cobol::data::{Numeric, Rounding, Shape, Storage, UNDEFINED};
use crate::cobol::lower::{Fill, FillValue};
use crate::cobol::machine::core::Core;
use crate::cobol::machine::moves::Source;

/// Picks the instance of a function that moves a few bytes as two pieces, which may overlap.
macro_rules! for_size {
    ($size:expr, $function:ident $arguments:tt, $otherwise:expr) => {
        match $size {
            1 => $function::<1> $arguments,
            2..4 => $function::<2> $arguments,
            4..8 => $function::<4> $arguments,
            8..16 => $function::<8> $arguments,
            16..=32 => $function::<16> $arguments,
            _ => $otherwise,
        }
    };
}

impl Builder<'_> {
    pub(super) fn move_to_each(&self, source: &Operand, targets: &[Place]) -> Option<Action> {
        if let [target] = targets {
            return self.move_to(source, target);
        }
        // Such moves can be done again with the same effect, should a later one decline.
        if !are_independent(&targets.iter().collect::<Vec<_>>(), Some(source)) {
            return None;
        }
        let moves: Vec<_> =
            targets.iter().map(|target| self.move_to(source, target)).collect::<Option<_>>()?;
        let next = self.next;
        Some(Box::new(move |core| moves.iter().try_fold(next, |_, each| each(core))))
    }

    fn move_to(&self, source: &Operand, target: &Place) -> Option<Action> {
        match source {
            Operand::Constant(constant) => self.move_constant(constant, target),
            Operand::Place(from) if is_copied(&from.shape, &target.shape) => {
                self.copy(from, target)
            }
            _ => self.move_number(source, target),
        }
    }

    fn move_constant(&self, constant: &Constant, target: &Place) -> Option<Action> {
        let Extent::Sized(address, size) = self.small_extent(target)? else { return None };
        let mut image = vec![0; size];
        Source::Constant(constant).store(&target.shape, &mut image, self.program.dialect);
        (!target.shape.numeric().is_some_and(|numeric| numeric.is_float()))
            .then(|| put(image, address, self.next))
    }

    fn copy(&self, from: &Place, to: &Place) -> Option<Action> {
        let next = self.next;
        let padded = move |from: Extent, to: Extent| -> Action {
            Box::new(move |core| {
                let (from, to) = (from.get(core.bytes())?, to.get(core.bytes())?);
                core.copy_padded(from, to);
                Some(next)
            })
        };
        Some(match (self.extent(from)?, self.small_extent(to)?) {
            (Extent::Sized(from, length), Extent::Sized(to, size)) if length >= size => {
                for_size!(
                    size,
                    copy_pieces(from, to, size, next),
                    padded(Extent::Sized(from, size), Extent::Sized(to, size))
                )
            }
            (from, to) => padded(from, to),
        })
    }

    fn move_number(&self, source: &Operand, target: &Place) -> Option<Action> {
        let (receiver, next) = (self.receiver(target)?, self.next);
        let value = match source.place().and_then(|place| self.spelt_number(place)) {
            Some(value) => value.rounded(receiver.scale, Rounding::Truncation)?,
            None => self.result(source, receiver.scale, Rounding::Truncation)?,
        };
        let is_cut_to_digits = !matches!(
            target.shape.digit_positions()?.storage,
            Storage::Native { .. } | Storage::CompX { .. }
        );
        let limit = receiver.most.checked_add(1).filter(|_| is_cut_to_digits);
        let Receiver { least, most, .. } = receiver;
        Some(with_receiver!(receiver, |find, _, write| with_number!(value, |get| Box::new(
            move |core| {
                let (mut units, at) = (get(core.bytes())?, find(core.bytes())?);
                if units < least || units > most {
                    units = if least == 0 { units.checked_abs()? } else { units }
                        .checked_rem(limit?)?;
                }
                write(core, at, units).map(|()| next)
            }
        ))))
    }

    /// The number in an edited item, or in text that is all digits.
    fn spelt_number(&self, place: &Place) -> Option<Scaled> {
        let mask = match &place.shape {
            Shape::NumericEdited(mask) => mask.clone(),
            Shape::Alphanumeric { .. } => {
                let (_, digits) = self.address(place).filter(|&(_, size)| size <= 18)?;
                return self.stored(&Place {
                    shape: Shape::Numeric(Numeric::unsigned(digits as u32)),
                    ..place.clone()
                });
            }
            _ => return None,
        };
        let (extent, scale) = (self.extent(place)?, place.shape.scale());
        let read = move |memory: &[u8]| {
            let text =
                memory.get(extent.get(memory)?).filter(|text| text.first() != Some(&UNDEFINED))?;
            mask.read_units(text).try_into().ok()
        };
        Some(Scaled { number: Number::Computed(Box::new(read)), scale })
    }

    /// Only where the fills leave no byte as it was.
    pub(super) fn initialize(&self, place: &Place, fills: &[Fill]) -> Option<Action> {
        let (address, size) = self.address(place).filter(|&(_, size)| size <= MAX_BYTES)?;
        let mut image = vec![None; size];
        for fill in fills {
            let FillValue::Bytes(bytes) = &fill.value else { return None };
            let repeat = |starts: Vec<usize>, &(stride, count): &(usize, usize)| {
                starts
                    .iter()
                    .flat_map(|start| (0..count).map(move |index| start + index * stride))
                    .collect()
            };
            for start in fill.repeats.iter().fold(vec![fill.offset], repeat) {
                image
                    .get_mut(start..start + bytes.len())?
                    .iter_mut()
                    .zip(bytes)
                    .for_each(|(to, byte)| *to = Some(*byte));
            }
        }
        Some(put(image.into_iter().collect::<Option<_>>()?, address, self.next))
    }
}

/// Whether a move is of bytes as they are, from the left, with blanks after.
pub fn is_copied(from: &Shape, to: &Shape) -> bool {
    match (from, to) {
        _ if to.is_justified() => false,
        (Shape::Group, _) | (_, Shape::Group) => true,
        (Shape::Numeric(from), Shape::Numeric(to)) => from == to,
        (_, Shape::Alphanumeric { .. } | Shape::Alphabetic { .. }) => is_own_text(from),
        _ => false,
    }
}

fn put(image: Vec<u8>, address: Address, next: usize) -> Action {
    for_size!(
        image.len(),
        put_pieces(&image, address, next),
        Box::new(move |core| {
            let at = address.get(core.bytes())?;
            core.write(at..at + image.len()).copy_from_slice(&image);
            Some(next)
        })
    )
}

fn put_pieces<const N: usize>(image: &[u8], address: Address, next: usize) -> Action {
    let size = image.len();
    let pieces = [0, size - N].map(|start| std::array::from_fn(|index| image[start + index]));
    with_address!(address, |find| Box::new(move |core| {
        write_pieces::<N>(core, find(core.bytes())?, size, pieces).map(|()| next)
    }))
}

fn copy_pieces<const N: usize>(from: Address, to: Address, size: usize, next: usize) -> Action {
    with_address!(from, |from| with_address!(to, |to| Box::new(move |core| {
        let (memory, size) = (core.bytes(), if N == 1 { 1 } else { size });
        let (from, to) = (from(memory)?, to(memory)?);
        let pieces = [*bytes(memory, from)?, *bytes(memory, from + size - N)?];
        write_pieces::<N>(core, to, size, pieces).map(|()| next)
    })))
}

#[inline(always)]
fn write_pieces<const N: usize>(
    core: &mut Core,
    at: usize,
    size: usize,
    [first, last]: [[u8; N]; 2],
) -> Option<()> {
    let size = if N == 1 { 1 } else { size };
    let memory = core.all_for_writing(at..at + size);
    *bytes_mut(memory, at + size - N)? = last;
    *bytes_mut(memory, at)? = first;
    Some(())
}
