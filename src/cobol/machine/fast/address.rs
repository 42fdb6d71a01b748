//! Finding places in memory.

use std::ops::Range;

use super::codec::{Codec, bytes};
use super::numbers::{Number, with_number};
use super::{Builder, Reading};
use crate::cobol::analysis::{Base, Operand, Place, Slice};
use crate::cobol::machine::journal::WORD;

/// Where a place of a fixed size starts.
pub enum Address {
    Fixed(usize),
    /// An element of one table, by an index.
    Indexed(Table, usize),
    /// The same by a four-byte binary item.
    Subscripted(Table, usize),
    Linked(Link),
    Computed(Reading<usize>),
}

#[derive(Clone, Copy)]
pub struct Table {
    first: usize,
    stride: usize,
    count: usize,
}

/// A place behind the pointer in `cell`.
#[derive(Clone, Copy)]
pub struct Link {
    cell: usize,
    offset: usize,
    size: usize,
}

/// The bytes of a place of any size.
pub enum Extent {
    Sized(Address, usize),
    Computed(Reading<Range<usize>>),
}

/// Gives `$body` a closure that finds an `Address`.
macro_rules! with_address {
    ($address:expr, |$find:ident| $body:expr) => {{
        use $crate::cobol::machine::fast::address::Address;
        match $address {
            Address::Fixed(at) => {
                let $find = move |_: &[u8]| Some(at);
                $body
            }
            Address::Indexed(table, at) => {
                let $find = move |memory: &[u8]| table.by_index(memory, at);
                $body
            }
            Address::Subscripted(table, at) => {
                let $find = move |memory: &[u8]| table.by_subscript(memory, at);
                $body
            }
            Address::Linked(link) => {
                let $find = move |memory: &[u8]| link.follow(memory);
                $body
            }
            Address::Computed($find) => $body,
        }
    }};
}
pub(super) use with_address;

impl Address {
    #[inline(always)]
    pub fn get(&self, memory: &[u8]) -> Option<usize> {
        if let Self::Fixed(at) = *self { Some(at) } else { self.find(memory) }
    }

    fn find(&self, memory: &[u8]) -> Option<usize> {
        match *self {
            Self::Fixed(at) => Some(at),
            Self::Indexed(table, at) => table.by_index(memory, at),
            Self::Subscripted(table, at) => table.by_subscript(memory, at),
            Self::Linked(link) => link.follow(memory),
            Self::Computed(ref find) => find(memory),
        }
    }
}

impl Table {
    #[inline(always)]
    pub fn by_index(self, memory: &[u8], at: usize) -> Option<usize> {
        self.element(Codec::Little4.read(memory, at)?)
    }

    #[inline(always)]
    pub fn by_subscript(self, memory: &[u8], at: usize) -> Option<usize> {
        self.element(Codec::Big4 { least: i64::MIN }.read(memory, at)?)
    }

    #[inline(always)]
    fn element(self, number: i64) -> Option<usize> {
        Some(self.first + index(number, self.count)? * self.stride)
    }
}

impl Link {
    #[inline(always)]
    pub fn follow(self, memory: &[u8]) -> Option<usize> {
        let base = u32::from_le_bytes(*bytes(memory, self.cell)?) as usize;
        let start = base + self.offset;
        (base != 0 && start + self.size + WORD <= memory.len()).then_some(start)
    }
}

/// From a count that starts at 1 to one that starts at 0.
#[inline(always)]
fn index(number: i64, count: usize) -> Option<usize> {
    Some((number as u64).wrapping_sub(1))
        .filter(|&index| index < count as u64)
        .map(|index| index as usize)
}

impl Extent {
    #[inline]
    pub fn get(&self, memory: &[u8]) -> Option<Range<usize>> {
        match self {
            Self::Sized(address, size) => address.get(memory).map(|start| start..start + size),
            Self::Computed(find) => find(memory),
        }
    }
}

impl Builder<'_> {
    /// With its size, if that is known before the run.
    pub(super) fn address(&self, place: &Place) -> Option<(Address, usize)> {
        match (&place.variable_table, place.slice.as_deref()) {
            (None, None) => Some((self.start(place, None)?, place.size)),
            (None, Some(Slice { start, length: Some(length) })) => {
                let length =
                    usize::try_from(length.as_integer()?).ok().filter(|&length| length > 0)?;
                let starts = place.size.checked_sub(length)? + 1;
                Some((self.start(place, Some((start, 1, starts)))?, length))
            }
            _ => None,
        }
    }

    pub(super) fn extent(&self, place: &Place) -> Option<Extent> {
        if let Some((address, size)) = self.address(place) {
            return Some(Extent::Sized(address, size));
        }
        let (address, size) = (self.start(place, None)?, place.size);
        let table = match place.variable_table.as_deref() {
            Some(table) => Some((self.integer(&table.count)?, table.most, table.stride)),
            None => None,
        };
        let (first, length) = match place.slice.as_deref() {
            Some(Slice { start, length: Some(length) }) => {
                (Some(self.integer(start)?), Some(self.integer(length)?))
            }
            Some(Slice { start, length: None }) => (Some(self.integer(start)?), None),
            None => (None, None),
        };
        Some(Extent::Computed(Box::new(move |memory| {
            let (start, mut size) = (address.get(memory)?, size);
            if let Some((count, most, stride)) = &table {
                size -= most.checked_sub(count.get(memory)?.try_into().ok()?)? * stride;
            }
            let skipped =
                first.as_ref().map_or(Some(0), |first| index(first.get(memory)?, size))?;
            let rest = size - skipped;
            let length = length
                .as_ref()
                .map_or(Some(rest), |length| Some(index(length.get(memory)?, rest)? + 1))?;
            Some(start + skipped..start + skipped + length)
        })))
    }

    /// The start of a reference modification counts as one more subscript, with its stride and count.
    fn start(&self, place: &Place, shift: Option<(&Operand, usize, usize)>) -> Option<Address> {
        let subscripts = place.subscripts.iter().map(|each| (&each.value, each.stride, each.count));
        let subscripts = subscripts
            .chain(shift)
            .map(|(value, stride, count)| Some((self.integer(value)?, stride, count)));
        let mut subscripts: Vec<_> = subscripts.collect::<Option<_>>()?;
        let reach = subscripts
            .iter()
            .map(|(_, stride, count)| stride * count.saturating_sub(1))
            .sum::<usize>();
        let size = place.size + reach - shift.map_or(0, |(_, _, starts)| starts - 1);
        let mut base = match place.base {
            Base::Static => Address::Fixed(place.offset),
            Base::Pointer(cell) => Address::Linked(Link { cell, offset: place.offset, size }),
        };
        if let (&Address::Fixed(first), [_, _, ..]) = (&base, &subscripts[..]) {
            let ((outer, stride, count), (inner, step, width)) =
                (subscripts.remove(0), subscripts.remove(0));
            base = Address::Computed(with_number!(outer, |outer| with_number!(inner, |inner| {
                Box::new(move |memory| {
                    let row = Table { first, stride, count }.element(outer(memory)?)?;
                    Table { first: row, stride: step, count: width }.element(inner(memory)?)
                })
            })));
        }
        Some(subscripts.into_iter().fold(base, |base, (subscript, stride, count)| {
            match (base, subscript) {
                (Address::Fixed(first), Number::Fixed(Codec::Little4, at)) => {
                    Address::Indexed(Table { first, stride, count }, at)
                }
                (Address::Fixed(first), Number::Fixed(Codec::Big4 { .. }, at)) => {
                    Address::Subscripted(Table { first, stride, count }, at)
                }
                (base, subscript) => {
                    Address::Computed(with_address!(base, |find| with_number!(subscript, |get| {
                        Box::new(move |memory| {
                            Table { first: find(memory)?, stride, count }.element(get(memory)?)
                        })
                    })))
                }
            }
        }))
    }
}

/// Whether writing one of `targets` can change neither another, nor where any is, nor `source`.
pub fn are_independent(targets: &[&Place], source: Option<&Operand>) -> bool {
    let check = || {
        let written: Vec<_> =
            targets.iter().map(|target| footprint(target)).collect::<Option<_>>()?;
        let mut read = Vec::new();
        for operand in targets.iter().flat_map(|target| target.locators()).chain(source) {
            operand.gather_places(&mut read)?;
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

/// Comparing every pair of more than this would be slow.
const MAX_TARGETS: usize = 64;

/// All the bytes that a place may turn out to be.
fn footprint(place: &Place) -> Option<Range<usize>> {
    let reach: usize =
        place.subscripts.iter().map(|each| each.stride * each.count.saturating_sub(1)).sum();
    (place.base == Base::Static).then(|| place.offset..place.offset + reach + place.size)
}
