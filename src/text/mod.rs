//! Text as people save it: encodings, line ends, and what is safe to show.

mod decode;
mod encoding;
mod form;
mod show;

pub use decode::{Decoded, NotText, decode};
pub use encoding::{Encoding, LineEnd, Unsavable};
pub use form::Form;
pub use show::{from_any_bytes, printable, printable_line};

/// Ends a text file under CP/M and DOS.
pub const CTRL_Z: u8 = 0x1A;
