//! Pictures, decimals, moves, editing and functions: pure functions on the bytes of data items.
//!
//! A [`Shape`] says what an item's bytes mean. Callers pass exactly the item's bytes with it.

pub mod calendar;
mod compare;
mod decimal;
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

pub use compare::{Alphabet, Class, compare_text, compare_with_pattern};
pub use decimal::{ArithmeticError, Decimal, Rounding, power_of_ten};
pub use editing::NumberMask;
pub use editing::TextMask;
pub use functions::{Function, typed_number};
pub use moves::{characters, fill, initialize, move_item, move_number, move_text};
#[allow(unused_imports)] // BRIDGE drop this allow once Limits is imported elsewhere
pub use numeric::Limits;
pub use numeric::{Loss, Numeric, SignPosition, Storage};
pub use picture::{Category, MAX_DIGITS, Picture, Symbols};
pub use shape::{Clauses, Shape, SizedShape, Usage};
pub use terminal::{InputFit, accept, accept_whole, display};

/// Every byte of storage that was never given a value, in a dialect that leaves it undefined.
pub const UNDEFINED: u8 = b'?';

// BRIDGE data::Typed -> data::InputFit
#[allow(unused_imports)]
pub use self::InputFit as Typed;
