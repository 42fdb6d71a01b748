//! Formats what an item holds for messages and for the debugger. It never fails, whatever the
//! bytes.

use crate::cobol::data::Shape;
use crate::cobol::dialect::Dialect;
use crate::text::printable_line;

/// The most bytes of a text that are shown.
const MAX_SHOWN_BYTES: usize = 200;

/// A valid number as `-12.5`, text in quotes, and other bytes by name or in hexadecimal.
pub fn format_value(shape: &Shape, bytes: &[u8], dialect: Dialect) -> String {
    let is_all = |byte| !bytes.is_empty() && bytes.iter().all(|&each| each == byte);
    match shape {
        Shape::Numeric(numeric) if numeric.is_float() => numeric.read_leniently(bytes).to_string(),
        Shape::Numeric(numeric) if numeric.is_valid(bytes, dialect) => {
            numeric.read_leniently(bytes).to_string()
        }
        _ if is_all(u8::MAX) => "HIGH-VALUES".into(),
        _ if is_all(0) => "LOW-VALUES".into(),
        _ if !shape.is_display() => hex_literal(bytes),
        _ if bytes.len() > MAX_SHOWN_BYTES => {
            format!("\"{}…\"", printable_line(&bytes[..MAX_SHOWN_BYTES]))
        }
        _ => format!("\"{}\"", printable_line(bytes)),
    }
}

pub fn hex_literal(bytes: &[u8]) -> String {
    format!("X\"{}\"", bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>())
}
