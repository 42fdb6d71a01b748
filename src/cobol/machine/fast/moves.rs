//! Compiles MOVE and INITIALIZE. A constant is converted before the run, so that its step only
//! copies bytes.

use super::address::{Address, ByteRange, SizedAddress, with_address};
use super::aliasing::are_independent;
use super::codec::{bytes, bytes_mut};
use super::number::{MAX_DIGITS, Number, ScaledNumber, with_number};
use super::target::{NumericTarget, with_target};
use super::text::is_plain_text;
use super::{MAX_BYTES, StepCompiler, StepFn};
use crate::cobol::analysis::{Constant, Operand, Place};
use crate::cobol::data::{Numeric, Rounding, Shape, Storage, UNDEFINED};
use crate::cobol::lower::{Fill, FillValue, Repetition};
use crate::cobol::machine::core::Core;
use crate::cobol::machine::moves::MoveSource;

/// Picks the instance of `$function` for a short move. It moves the first and the last N bytes,
/// which may overlap, and so covers every size from N to 2N with no loop and no call.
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

impl StepCompiler<'_> {
    pub(super) fn move_to_each(&self, source: &Operand, targets: &[Place]) -> Option<StepFn> {
        if let [target] = targets {
            return self.move_to(source, target);
        }
        // If a later move declines, the general path does them all again, which is harmless only
        // if they are independent.
        if !are_independent(&targets.iter().collect::<Vec<_>>(), Some(source)) {
            return None;
        }
        let moves: Vec<_> =
            targets.iter().map(|target| self.move_to(source, target)).collect::<Option<_>>()?;
        let next = self.next;
        Some(Box::new(move |core| moves.iter().try_fold(next, |_, each| each(core))))
    }

    fn move_to(&self, source: &Operand, target: &Place) -> Option<StepFn> {
        match source {
            Operand::Constant(constant) => self.move_constant(constant, target),
            Operand::Place(from) if is_byte_copy(&from.shape, &target.shape) => {
                self.copy(from, target)
            }
            _ => self.move_number(source, target),
        }
    }

    fn move_constant(&self, constant: &Constant, target: &Place) -> Option<StepFn> {
        let ByteRange::Sized(address, size) = self.short_range(target)? else { return None };
        let mut image = vec![0; size];
        MoveSource::Constant(constant).store(&target.shape, &mut image, self.program.dialect);
        (!target.shape.numeric().is_some_and(|numeric| numeric.is_float()))
            .then(|| store_image(image, address, self.next))
    }

    fn copy(&self, from: &Place, to: &Place) -> Option<StepFn> {
        let next = self.next;
        let padded = move |from: ByteRange, to: ByteRange| -> StepFn {
            Box::new(move |core| {
                let from = from.get(core.bytes())?;
                let to = to.get(core.bytes())?;
                core.copy_padded(from, to);
                Some(next)
            })
        };
        Some(match (self.byte_range(from)?, self.short_range(to)?) {
            (ByteRange::Sized(from, length), ByteRange::Sized(to, size)) if length >= size => {
                for_size!(
                    size,
                    copy_pieces(from, to, size, next),
                    padded(ByteRange::Sized(from, size), ByteRange::Sized(to, size))
                )
            }
            (from, to) => padded(from, to),
        })
    }

    /// Unlike arithmetic, MOVE drops a sign or high digits silently, so this need not decline for
    /// them.
    fn move_number(&self, source: &Operand, target: &Place) -> Option<StepFn> {
        let receiver = self.numeric_target(target)?;
        let next = self.next;
        let value = match source.place().and_then(|place| self.number_in_text(place)) {
            Some(value) => value.rounded(receiver.scale, Rounding::Truncation)?,
            None => self.units_at_scale(source, receiver.scale, Rounding::Truncation)?,
        };
        let is_cut_to_digits = !matches!(
            target.shape.digit_positions()?.storage,
            Storage::Native { .. } | Storage::CompX { .. }
        );
        let limit = receiver.most.checked_add(1).filter(|_| is_cut_to_digits);
        let NumericTarget { least, most, .. } = receiver;
        Some(with_target!(receiver, |find, _, write| with_number!(value, |get| Box::new(
            move |core| {
                let mut units = get(core.bytes())?;
                let at = find(core.bytes())?;
                if units < least || units > most {
                    units = if least == 0 { units.checked_abs()? } else { units }
                        .checked_rem(limit?)?;
                }
                write(core, at, units).map(|()| next)
            }
        ))))
    }

    /// The number in an edited item, or in text that is all digits.
    fn number_in_text(&self, place: &Place) -> Option<ScaledNumber> {
        let mask = match &place.shape {
            Shape::NumericEdited(mask) => mask.clone(),
            Shape::Alphanumeric { .. } => {
                let digits = self.address(place).filter(|found| found.size <= MAX_DIGITS)?.size;
                return self.stored_number(&Place {
                    shape: Shape::Numeric(Numeric::unsigned(digits as u32)),
                    ..place.clone()
                });
            }
            _ => return None,
        };
        let range = self.byte_range(place)?;
        let scale = place.shape.scale();
        let read = move |memory: &[u8]| {
            let text =
                memory.get(range.get(memory)?).filter(|text| text.first() != Some(&UNDEFINED))?;
            mask.read_units(text).try_into().ok()
        };
        Some(ScaledNumber { number: Number::Computed(Box::new(read)), scale })
    }

    /// INITIALIZE as a copy of constant bytes. It has no fast form if it leaves any byte as it was.
    pub(super) fn initialize(&self, place: &Place, fills: &[Fill]) -> Option<StepFn> {
        let SizedAddress { address, size } =
            self.address(place).filter(|found| found.size <= MAX_BYTES)?;
        let mut image = vec![None; size];
        for fill in fills {
            let FillValue::Bytes(bytes) = &fill.value else { return None };
            let repeat = |starts: Vec<usize>, &Repetition { stride, count }| {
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
        Some(store_image(image.into_iter().collect::<Option<_>>()?, address, self.next))
    }
}

/// Whether a move is of bytes as they are, from the left, with blanks after.
pub fn is_byte_copy(from: &Shape, to: &Shape) -> bool {
    match (from, to) {
        _ if to.is_justified() => false,
        (Shape::Group, _) | (_, Shape::Group) => true,
        (Shape::Numeric(from), Shape::Numeric(to)) => from == to,
        (_, Shape::Alphanumeric { .. } | Shape::Alphabetic { .. }) => is_plain_text(from),
        _ => false,
    }
}

/// A step that stores constant bytes.
fn store_image(image: Vec<u8>, address: Address, next: usize) -> StepFn {
    for_size!(
        image.len(),
        store_pieces(&image, address, next),
        Box::new(move |core| {
            let at = address.get(core.bytes())?;
            core.write(at..at + image.len()).copy_from_slice(&image);
            Some(next)
        })
    )
}

fn store_pieces<const N: usize>(image: &[u8], address: Address, next: usize) -> StepFn {
    let size = image.len();
    let pieces = [0, size - N].map(|start| std::array::from_fn(|index| image[start + index]));
    with_address!(address, |find| Box::new(move |core| {
        write_pieces::<N>(core, find(core.bytes())?, size, pieces).map(|()| next)
    }))
}

fn copy_pieces<const N: usize>(from: Address, to: Address, size: usize, next: usize) -> StepFn {
    with_address!(from, |from| with_address!(to, |to| Box::new(move |core| {
        let memory = core.bytes();
        let size = if N == 1 { 1 } else { size };
        let from = from(memory)?;
        let to = to(memory)?;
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
