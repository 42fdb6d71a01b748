//! Running ahead of a SEARCH, over the elements that its loop would only pass by.
//!
//! SEARCH is lowered to an ordinary loop, with a `RunAhead` before it. This step moves the index,
//! or the bounds of SEARCH ALL, as far as the loop would have without finding anything. The loop
//! then takes the last turn itself, so WHEN and AT END need nothing here. Only a test of a key for
//! equality is run ahead.

use std::cmp::Ordering;

use super::address::ByteRange;
use super::codec::Codec;
use super::text::{MAX_SHORT_TEXT, padded, short_text};
use super::{StepCompiler, StepFn};
use crate::cobol::analysis::{Condition, ItemId, Operand, Place};
use crate::cobol::lower::{Search, SearchMethod};
use crate::cobol::syntax::ast::{Direction, Relation};

/// The most elements that one step passes, so that a slice stays short.
const MAX_PASSED: i64 = 1024;

/// The key of each element of the table that is searched.
#[derive(Clone, Copy)]
struct KeyColumn<'a> {
    first_key: &'a Place,
    stride: usize,
    /// The most elements that the table can have.
    most: usize,
}

impl StepCompiler<'_> {
    pub(super) fn run_ahead(&self, search: &Search) -> Option<StepFn> {
        let (Condition::Numbers(left, Relation::Equal, right)
        | Condition::Texts(left, Relation::Equal, right)) = &search.test
        else {
            return None;
        };
        let index = search.index.item;
        let (key, wanted) = if mentions(right, index) { (right, left) } else { (left, right) };
        let mut key = key.place()?.clone();
        let own = key
            .subscripts
            .iter()
            .position(|each| each.value.place().is_some_and(|place| place.item == index))?;
        // Without the index among its subscripts, the key is that of the first element.
        let own = key.subscripts.remove(own);
        if mentions(wanted, index) || key.address_operands().any(|locator| mentions(locator, index))
        {
            return None;
        }
        let table = KeyColumn { first_key: &key, stride: own.stride, most: own.count };
        if let Condition::Numbers(..) = search.test {
            let numeric = key.shape.numeric()?;
            let codec = Codec::of(numeric, self.program.dialect)?;
            let wanted = self.scaled(wanted)?.widened(numeric.scale)?;
            return self.seek(
                search,
                table,
                move |memory| wanted.get(memory),
                move |memory, at, wanted| Some(codec.read(memory, at)?.cmp(&wanted)),
            );
        }
        let ByteRange::Sized(_, size) =
            self.text_range(&key).filter(|_| self.program.collation.is_none())?
        else {
            return None;
        };
        if let Operand::Constant(constant) = wanted {
            let text = padded(constant, size)?;
            return self.seek(
                search,
                table,
                |_| Some(()),
                move |memory, at, ()| Some(memory.get(at..at + size)?.cmp(&text)),
            );
        }
        match self.text_range(wanted.place()?)? {
            ByteRange::Sized(wanted, length @ ..=MAX_SHORT_TEXT) if length == size => {
                let word = move |memory: &[u8]| short_text(memory, wanted.get(memory)?, size);
                self.seek(search, table, word, move |memory, at, word| {
                    Some(short_text(memory, at, size)?.cmp(&word))
                })
            }
            ByteRange::Sized(wanted, length) if length == size => {
                let compare = move |memory: &[u8], at, wanted| {
                    Some(memory.get(at..at + size)?.cmp(memory.get(wanted..wanted + size)?))
                };
                self.seek(search, table, move |memory| wanted.get(memory), compare)
            }
            _ => None,
        }
    }

    /// `wanted` reads the value that is sought, once for each step. `compare` gives the order of
    /// the key at an address and that value.
    fn seek<W: Copy>(
        &self,
        search: &Search,
        KeyColumn { first_key, stride, most }: KeyColumn,
        wanted: impl Fn(&[u8]) -> Option<W> + 'static,
        compare: impl Fn(&[u8], usize, W) -> Option<Ordering> + 'static,
    ) -> Option<StepFn> {
        let first_key = self.address(first_key)?.address;
        let next = self.next;
        let count =
            self.integer(&search.count).filter(|_| !mentions(&search.count, search.index.item))?;
        let start = move |memory: &[u8]| {
            let count = count.get(memory).filter(|&count| count <= most as i64)?;
            Some((first_key.get(memory)?, wanted(memory)?, count))
        };
        let order = move |memory: &[u8], first: usize, number: i64, wanted| {
            compare(memory, first + (number as usize - 1) * stride, wanted)
        };
        Some(match &search.method {
            SearchMethod::Serial => {
                let index = self.numeric_target(&search.index)?;
                let from = self.stored_number(&search.index)?.number;
                Box::new(move |core| {
                    let memory = core.bytes();
                    let (first, wanted, count) = start(memory)?;
                    let mut number = from.get(memory).filter(|&number| number >= 1)?;
                    let last = count.min(number + MAX_PASSED);
                    while number < last && order(memory, first, number, wanted)?.is_ne() {
                        number += 1;
                    }
                    index.store(core, number).map(|()| next)
                })
            }
            SearchMethod::Binary { low, high, direction } => {
                let bounds = [self.address(low)?.address, self.address(high)?.address];
                let is_ascending = *direction == Direction::Ascending;
                Box::new(move |core| {
                    let memory = core.bytes();
                    let (first, wanted, mut high) = start(memory)?;
                    let mut low = 1;
                    // The last look is left to the loop, which sets the index.
                    while low < high {
                        let middle = (low + high) >> 1;
                        let order = order(memory, first, middle, wanted)?;
                        let is_later = order.is_lt() == is_ascending;
                        if order.is_eq() || middle == low && !is_later {
                            break;
                        }
                        (low, high) = std::hint::select_unpredictable(
                            is_later,
                            (middle + 1, high),
                            (low, middle - 1),
                        );
                    }
                    for (bound, number) in bounds.iter().zip([low, high]) {
                        let at = bound.get(core.bytes())?;
                        Codec::Little4.write(
                            core.all_for_writing(at..at + size_of::<i32>()),
                            at,
                            number,
                        )?;
                    }
                    Some(next)
                })
            }
        })
    }
}

/// Whether an operand may depend on an item.
fn mentions(operand: &Operand, item: ItemId) -> bool {
    let mut places = Vec::new();
    operand.collect_places(&mut places).is_none() || places.iter().any(|place| place.item == item)
}
