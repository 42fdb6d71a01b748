//! Compiles places into ways of finding their bytes. A subscript or a reference modification that
//! is out of range declines, as does a parameter that was not passed.

use std::ops::Range;

use super::codec::{Codec, bytes};
use super::number::{Number, with_number};
use super::{ReadFn, StepCompiler};
use crate::cobol::analysis::{Base, Operand, Place, Slice};
use crate::cobol::machine::journal::WORD;

/// Where a place of a fixed size starts.
pub enum Address {
    Fixed(usize),
    /// An element of a table, by the index at this address.
    Indexed(TableLayout, usize),
    /// An element of a table, by the four-byte binary item at this address.
    Subscripted(TableLayout, usize),
    Indirect(IndirectPlace),
    Computed(ReadFn<usize>),
}

/// A place whose size is known before the run.
pub struct SizedAddress {
    pub address: Address,
    pub size: usize,
}

/// One dimension of a table.
#[derive(Clone, Copy)]
pub struct TableLayout {
    /// The address of the first element.
    first: usize,
    stride: usize,
    count: usize,
}

/// A place behind the pointer in `cell`.
#[derive(Clone, Copy)]
pub struct IndirectPlace {
    cell: usize,
    offset: usize,
    /// How far the place can reach from `offset`, with any subscripts.
    size: usize,
}

/// The bytes of a place of any size.
pub enum ByteRange {
    /// Its start and its size.
    Sized(Address, usize),
    Computed(ReadFn<Range<usize>>),
}

/// A number from 1 to `count` that moves an address on by `stride` for each step: first as the
/// operand that gives it, and then compiled.
struct Dimension<T> {
    number: T,
    stride: usize,
    count: usize,
}

/// Expands `$body` for each form of an `Address`, with `$find` as a closure that finds it.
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
            Address::Indirect(link) => {
                let $find = move |memory: &[u8]| link.follow(memory);
                $body
            }
            Address::Computed($find) => $body,
        }
    }};
}
pub(super) use with_address;

impl Address {
    /// Only the commonest form is inlined, to keep the closures that use this small.
    #[inline(always)]
    pub fn get(&self, memory: &[u8]) -> Option<usize> {
        if let Self::Fixed(at) = *self { Some(at) } else { self.find(memory) }
    }

    fn find(&self, memory: &[u8]) -> Option<usize> {
        match *self {
            Self::Fixed(at) => Some(at),
            Self::Indexed(table, at) => table.by_index(memory, at),
            Self::Subscripted(table, at) => table.by_subscript(memory, at),
            Self::Indirect(link) => link.follow(memory),
            Self::Computed(ref find) => find(memory),
        }
    }
}

impl TableLayout {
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

impl IndirectPlace {
    #[inline(always)]
    pub fn follow(self, memory: &[u8]) -> Option<usize> {
        let base = u32::from_le_bytes(*bytes(memory, self.cell)?) as usize;
        let start = base + self.offset;
        (base != 0 && start + self.size + WORD <= memory.len()).then_some(start)
    }
}

/// Turns a number from 1 to `count` into an index from 0. Any other number declines.
#[inline(always)]
fn index(number: i64, count: usize) -> Option<usize> {
    Some((number as u64).wrapping_sub(1))
        .filter(|&index| index < count as u64)
        .map(|index| index as usize)
}

impl ByteRange {
    #[inline]
    pub fn get(&self, memory: &[u8]) -> Option<Range<usize>> {
        match self {
            Self::Sized(address, size) => address.get(memory).map(|start| start..start + size),
            Self::Computed(find) => find(memory),
        }
    }
}

impl StepCompiler<'_> {
    /// `None` unless the size of the place is known before the run.
    pub(super) fn address(&self, place: &Place) -> Option<SizedAddress> {
        match (&place.variable_table, place.slice.as_deref()) {
            (None, None) => {
                Some(SizedAddress { address: self.start(place, None)?, size: place.size })
            }
            (None, Some(Slice { start, length: Some(length) })) => {
                let length =
                    usize::try_from(length.as_integer()?).ok().filter(|&length| length > 0)?;
                let starts = place.size.checked_sub(length)? + 1;
                let shift = Dimension { number: start, stride: 1, count: starts };
                Some(SizedAddress { address: self.start(place, Some(shift))?, size: length })
            }
            _ => None,
        }
    }

    pub(super) fn byte_range(&self, place: &Place) -> Option<ByteRange> {
        if let Some(SizedAddress { address, size }) = self.address(place) {
            return Some(ByteRange::Sized(address, size));
        }
        let address = self.start(place, None)?;
        let size = place.size;
        let table = match place.variable_table.as_deref() {
            Some(table) => Some(Dimension {
                number: self.integer(&table.count)?,
                stride: table.stride,
                count: table.most,
            }),
            None => None,
        };
        let (first, length) = match place.slice.as_deref() {
            Some(Slice { start, length: Some(length) }) => {
                (Some(self.integer(start)?), Some(self.integer(length)?))
            }
            Some(Slice { start, length: None }) => (Some(self.integer(start)?), None),
            None => (None, None),
        };
        Some(ByteRange::Computed(Box::new(move |memory| {
            let start = address.get(memory)?;
            let mut size = size;
            if let Some(Dimension { number, stride, count }) = &table {
                size -= count.checked_sub(number.get(memory)?.try_into().ok()?)? * stride;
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

    /// Where a place starts. `shift` is the start of a reference modification, which is treated as
    /// one more subscript.
    fn start(&self, place: &Place, shift: Option<Dimension<&Operand>>) -> Option<Address> {
        // A shift stays within the item, so it adds nothing to how far the place can reach.
        let size = place.size + subscript_reach(place);
        let subscripts = place.subscripts.iter().map(|each| Dimension {
            number: &each.value,
            stride: each.stride,
            count: each.count,
        });
        let subscripts = subscripts.chain(shift).map(|Dimension { number, stride, count }| {
            Some(Dimension { number: self.integer(number)?, stride, count })
        });
        let mut subscripts: Vec<_> = subscripts.collect::<Option<_>>()?;
        let mut base = match place.base {
            Base::Static => Address::Fixed(place.offset),
            Base::Pointer(cell) => {
                Address::Indirect(IndirectPlace { cell, offset: place.offset, size })
            }
        };
        // The first two dimensions share one closure, which spares a call for each use of a matrix.
        if let (&Address::Fixed(first), [_, _, ..]) = (&base, &subscripts[..]) {
            let Dimension { number: outer, stride, count } = subscripts.remove(0);
            let Dimension { number: inner, stride: step, count: width } = subscripts.remove(0);
            base = Address::Computed(with_number!(outer, |outer| with_number!(inner, |inner| {
                Box::new(move |memory| {
                    let row = TableLayout { first, stride, count }.element(outer(memory)?)?;
                    TableLayout { first: row, stride: step, count: width }.element(inner(memory)?)
                })
            })));
        }
        Some(subscripts.into_iter().fold(
            base,
            |base, Dimension { number: subscript, stride, count }| match (base, subscript) {
                (Address::Fixed(first), Number::Fixed(Codec::Little4, at)) => {
                    Address::Indexed(TableLayout { first, stride, count }, at)
                }
                (Address::Fixed(first), Number::Fixed(Codec::Big4 { .. }, at)) => {
                    Address::Subscripted(TableLayout { first, stride, count }, at)
                }
                (base, subscript) => {
                    Address::Computed(with_address!(base, |find| with_number!(subscript, |get| {
                        Box::new(move |memory| {
                            TableLayout { first: find(memory)?, stride, count }
                                .element(get(memory)?)
                        })
                    })))
                }
            },
        ))
    }
}

/// How far the last element that a place's subscripts can choose lies beyond the first.
pub fn subscript_reach(place: &Place) -> usize {
    place.subscripts.iter().map(|each| each.stride * each.count.saturating_sub(1)).sum()
}
