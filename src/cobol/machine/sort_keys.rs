//! Encodes the keys of a record as bytes whose plain order is the order that SORT asks for.
//!
//! The sorter then compares bytes, and knows nothing of COBOL's data. A number becomes a big-endian
//! integer with its sign bit flipped, text becomes its ranks in the collating sequence, and a
//! descending key has all its bits inverted.

use crate::cobol::data::{Numeric, Storage};
use crate::cobol::lower::{SortKey, SortOrder};
use crate::cobol::syntax::ast::Direction;

/// The length of what `append_key` appends, which is the same for every record.
pub fn key_length(order: &SortOrder) -> usize {
    order.keys.iter().map(part_length).sum()
}

fn part_length(key: &SortKey) -> usize {
    key.shape.numeric().map_or(key.bytes.len(), number_length)
}

/// Enough bytes for a sign and for anything that the item's bytes can hold.
fn number_length(numeric: Numeric) -> usize {
    match numeric.storage {
        _ if numeric.is_float() => size_of::<f64>(),
        Storage::Display(_) => numeric.digits as usize / 2 + 1,
        _ => numeric.size() + 1,
    }
    .min(size_of::<i128>())
}

pub fn append_key(order: &SortOrder, record: &[u8], key: &mut Vec<u8>) {
    for part in &order.keys {
        let start = key.len();
        let bytes = record.get(part.bytes.clone()).unwrap_or_default();
        match (part.shape.numeric(), &order.collation) {
            (Some(numeric), _) if numeric.is_float() => {
                let bits = numeric.read_leniently(bytes).to_f64().to_bits();
                // A float is a sign and a magnitude, so a negative one must be inverted whole.
                key.extend((if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }).to_be_bytes());
            }
            (Some(numeric), _) => {
                key.extend_from_slice(
                    &numeric.read_units(bytes).to_be_bytes()
                        [size_of::<i128>() - number_length(numeric)..],
                );
                key[start] ^= 0x80;
            }
            (None, Some(alphabet)) => key.extend(bytes.iter().map(|&byte| alphabet.rank(byte))),
            (None, None) => key.extend_from_slice(bytes),
        }
        key.resize(start + part_length(part), 0);
        if part.direction == Direction::Descending {
            key[start..].iter_mut().for_each(|byte| *byte = !*byte);
        }
    }
}
