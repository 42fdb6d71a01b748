//! Pictures, decimals, moves, editing and functions: pure functions on the bytes of data items.
//!
//! A [`Picture`] and the clauses beside it give a [`Shape`], which says what an item's bytes mean.
//! Every function here takes a shape and exactly the item's bytes, and knows nothing of names,
//! memory or statements. Numbers travel between items as [`Decimal`]s, which are exact.
//!
//! This is the reference for what each operation means. The machine's fast path has its own code
//! for the common cases, and is tested against this.

pub mod calendar;
mod compare;
mod decimal;
mod digits;
mod editing;
pub mod functions;
pub mod inspect;
mod mathematics;
mod moves;
mod numeric;
mod picture;
mod shape;
pub mod strings;
mod terminal;
#[cfg(test)]
mod tests;
mod zoned;

pub use compare::{Alphabet, Class, compare_text, compare_with_pattern};
pub use decimal::{ArithmeticError, Decimal, Rounding, power_of_ten};
pub use editing::{NumberMask, TextMask};
pub use functions::{Function, typed_number};
pub use moves::{characters, fill, initialize, move_item, move_number, move_text};
pub use numeric::{Limits, Loss, Numeric, SignPosition, Storage, Usage};
pub use picture::{Category, MAX_DIGITS, Picture, Symbols};
pub use shape::{Clauses, Shape, SizedShape};
pub use terminal::{InputFit, accept, accept_whole, display};

/// Every byte of storage that was never given a value, in a dialect that leaves it undefined.
pub const UNDEFINED: u8 = b'?';
