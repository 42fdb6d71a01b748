//! Alias analysis: what can be known before the run about whether places overlap. When in doubt,
//! places are taken to be neither independent nor the same.

use std::ops::Range;

use super::address::subscript_reach;
use crate::cobol::analysis::{Base, Operand, Place};

/// Comparing every pair of more targets than this would be slow.
const MAX_TARGETS: usize = 64;

/// Whether writing any one of `targets` leaves alone the other targets, the items that locate them,
/// and `source`. The order of the writes then does not matter.
pub fn are_independent(targets: &[&Place], source: Option<&Operand>) -> bool {
    let check = || {
        let written: Vec<_> =
            targets.iter().map(|target| footprint(target)).collect::<Option<_>>()?;
        let mut read = Vec::new();
        for operand in targets.iter().flat_map(|target| target.address_operands()).chain(source) {
            operand.collect_places(&mut read)?;
        }
        let read: Vec<_> = read.into_iter().map(footprint).collect::<Option<_>>()?;
        let is_apart = |(index, range): (usize, &Range<usize>)| {
            written[..index]
                .iter()
                .chain(&read)
                .all(|other| range.end <= other.start || other.end <= range.start)
        };
        Some(written.iter().enumerate().all(is_apart))
    };
    targets.len() <= MAX_TARGETS && check().unwrap_or(false)
}

/// All the bytes that a place may turn out to be. `None` behind a pointer, where it may be any.
fn footprint(place: &Place) -> Option<Range<usize>> {
    let reach = subscript_reach(place);
    (place.base == Base::Static).then(|| place.offset..place.offset + reach + place.size)
}

/// Whether two places are always the same bytes of the same item.
pub fn is_same(one: &Place, other: &Place) -> bool {
    let is_plain = |place: &Place| place.subscripts.is_empty() && place.has_fixed_size();
    (one.item, one.offset, one.size) == (other.item, other.offset, other.size)
        && is_plain(one)
        && is_plain(other)
}
