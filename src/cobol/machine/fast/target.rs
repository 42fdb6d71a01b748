//! The numeric items that steps store in.

use std::sync::Arc;

use super::StepCompiler;
use super::address::{Address, SizedAddress};
use super::codec::Codec;
use crate::cobol::analysis::Place;
use crate::cobol::data::{NumberMask, Shape};
use crate::cobol::machine::core::Core;

/// A numeric or numeric-edited item that takes a result.
pub struct NumericTarget {
    pub address: Address,
    pub scale: i32,
    /// The least and the most units that it can hold.
    pub least: i64,
    pub most: i64,
    pub size: usize,
    pub codec: Codec,
    /// Set if it is numeric-edited.
    pub mask: Option<Arc<NumberMask>>,
}

/// Expands `$body` for each common form of a `NumericTarget`, with closures that find it, read it,
/// and write units that fit it.
macro_rules! with_target {
    ($receiver:expr, |$find:ident, $read:pat_param, $write:ident| $body:expr) => {{
        use $crate::cobol::machine::core::Core;
        use $crate::cobol::machine::fast::{address::Address, codec::Codec, target::NumericTarget};
        macro_rules! fixed {
            ($at:expr, $size:expr, $codec:expr) => {{
                let $find = move |_: &[u8]| Some($at);
                let $read = move |memory: &[u8], at| $codec.read(memory, at);
                let $write = move |core: &mut Core, at, units| {
                    $codec.write(core.all_for_writing(at..at + $size), at, units)
                };
                $body
            }};
        }
        match $receiver {
            NumericTarget { address: Address::Fixed(at), codec: Codec::Big2 { least }, .. } => {
                fixed!(at, 2, Codec::Big2 { least })
            }
            NumericTarget { address: Address::Fixed(at), codec: Codec::Big4 { least }, .. } => {
                fixed!(at, 4, Codec::Big4 { least })
            }
            NumericTarget { address: Address::Fixed(at), codec: Codec::Little4, .. } => {
                fixed!(at, 4, Codec::Little4)
            }
            NumericTarget {
                address,
                codec: Codec::Sized { read, write },
                size,
                mask: None,
                ..
            } => {
                let $find = move |memory: &[u8]| address.get(memory);
                let $read = read;
                let $write = move |core: &mut Core, at, units| {
                    write(core.all_for_writing(at..at + size), at, units)
                };
                $body
            }
            other => {
                let finding = std::rc::Rc::new(other);
                let reading = finding.clone();
                let writing = finding.clone();
                let $find = move |memory: &[u8]| finding.address.get(memory);
                let $read = move |memory: &[u8], at| reading.read(memory, at);
                let $write = move |core: &mut Core, at, units| writing.write(core, at, units);
                $body
            }
        }
    }};
}
pub(super) use with_target;

impl NumericTarget {
    #[inline(always)]
    pub fn fits(&self, units: i64) -> bool {
        self.least <= units && units <= self.most
    }

    #[inline]
    pub fn read(&self, memory: &[u8], at: usize) -> Option<i64> {
        self.codec.read(memory, at)
    }

    /// `units` must fit.
    #[inline]
    pub fn write(&self, core: &mut Core, at: usize, units: i64) -> Option<()> {
        let memory = core.all_for_writing(at..at + self.size);
        match &self.mask {
            None => self.codec.write(memory, at, units),
            Some(mask) => memory
                .get_mut(at..at + self.size)
                .map(|bytes| mask.write_units(units.into(), bytes)),
        }
    }

    /// Finds the item and writes `units`, or declines if they do not fit.
    #[inline]
    pub fn store(&self, core: &mut Core, units: i64) -> Option<()> {
        let at = self.address.get(core.bytes()).filter(|_| self.fits(units))?;
        self.write(core, at, units)
    }
}

impl StepCompiler<'_> {
    pub(super) fn numeric_target(&self, place: &Place) -> Option<NumericTarget> {
        let numeric = place.shape.digit_positions()?;
        let SizedAddress { address, size } = self.address(place)?;
        let limits = numeric.limits();
        let narrow = |bound: i128| bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        let mask =
            if let Shape::NumericEdited(mask) = &place.shape { Some(mask.clone()) } else { None };
        let codec = Codec::of(numeric, self.program.dialect)?;
        Some(NumericTarget {
            address,
            scale: numeric.scale,
            least: narrow(limits.least),
            most: narrow(limits.most),
            size,
            codec,
            mask,
        })
    }
}
