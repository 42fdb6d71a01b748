//! Plain text, below everything else: how it is stored, and how it is made fit to show.
//!
//! `decode` turns a file's bytes into text and a [`StoredForm`], from which `form` gives the same
//! bytes back; `encoding` serves both. `show` takes out control characters, `wrap` breaks lines,
//! and `versioned` reads TOML. Nothing here touches a file or a terminal.

mod decode;
mod encoding;
mod form;
mod show;
mod versioned;
mod wrap;

pub use decode::{Decoded, NotText, decode};
pub use encoding::{Encoding, LineEnd, Unsavable};
pub use form::StoredForm;
pub use show::{from_any_bytes, printable, printable_line, printable_lines};
pub use versioned::{TomlError, line_number_at, parse_versioned};
pub use wrap::{BreakAt, wrap, wrap_glyphs, wrap_hanging};

/// Ends a text file under CP/M and DOS.
pub const CTRL_Z: u8 = 0x1A;
