//! What the steps that move and compare text have in common.

use super::address::ByteRange;
use super::codec::bytes;
use super::{MAX_BYTES, StepCompiler};
use crate::cobol::analysis::{Constant, Place};
use crate::cobol::data::Shape;

/// The longest text that `short_text` reads.
pub const MAX_SHORT_TEXT: usize = size_of::<u64>();

impl StepCompiler<'_> {
    /// A place that is short enough for a step, and whose bytes are its text.
    pub(super) fn text_range(&self, place: &Place) -> Option<ByteRange> {
        self.short_range(place).filter(|_| is_plain_text(&place.shape))
    }

    /// A place that is short enough for a step.
    pub(super) fn short_range(&self, place: &Place) -> Option<ByteRange> {
        let range = self.byte_range(place)?;
        let most = if let ByteRange::Sized(_, size) = range { size } else { place.size };
        (1..=MAX_BYTES).contains(&most).then_some(range)
    }
}

/// Whether an item's bytes are just the characters that it has as text: no sign, no packing, and no
/// zeros that a `P` stands for.
pub fn is_plain_text(shape: &Shape) -> bool {
    shape.is_display()
        && shape.numeric().is_none_or(|numeric| !numeric.signed && numeric.scale >= 0)
}

/// From one to eight characters, as a number that sorts as they do. It reads a whole word, which
/// the spare bytes at the end of memory allow.
#[inline(always)]
pub fn short_text(memory: &[u8], at: usize, size: usize) -> Option<u64> {
    Some(u64::from_be_bytes(*bytes(memory, at)?) >> (64 - 8 * size))
}

/// A constant as it compares with text of this size. `None` if it is longer.
pub fn padded(constant: &Constant, size: usize) -> Option<Vec<u8>> {
    let text = constant.characters();
    if constant.is_figurative() {
        return Some(text.iter().copied().cycle().take(size).collect());
    }
    (text.len() <= size)
        .then(|| text.iter().copied().chain(std::iter::repeat(b' ')).take(size).collect())
}
