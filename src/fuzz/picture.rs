//! A PICTURE string, and moves into and out of an item that has it.

use crate::cobol::data::{
    Clauses, Decimal, Picture, SizedShape, Symbols, Usage, display, move_text,
};
use crate::cobol::dialect::Dialect;

/// A larger item would only slow the fuzzer down.
const MAX_SIZE: usize = 4096;

/// The input is a picture, a blank, and a value to move to it. A number that fits must read back,
/// less the decimals that have no place.
pub fn picture(input: &[u8]) {
    let text = String::from_utf8_lossy(input);
    let (picture, value) = text.split_once(' ').unwrap_or((&text, ""));
    let comma = Symbols { decimal_comma: true, ..Symbols::default() };
    for symbols in [Symbols::default(), comma] {
        let Ok(picture) = Picture::parse(picture, symbols) else { continue };
        picture.explain();
        for dialect in Dialect::ALL {
            picture.try_value(value, dialect).ok();
            for usage in [Usage::Display, Usage::Packed, Usage::Binary] {
                let item = SizedShape::of(&picture, Clauses { usage, ..Clauses::default() });
                if item.size <= MAX_SIZE {
                    move_in_and_out(&item, value, dialect, symbols);
                }
            }
        }
    }
}

fn move_in_and_out(item: &SizedShape, value: &str, dialect: Dialect, symbols: Symbols) {
    let shape = &item.shape;
    let mut bytes: Vec<_> = value.bytes().chain(std::iter::repeat(b' ')).take(item.size).collect();
    // A group move can leave any bytes at all in an item.
    shape.read_leniently(&bytes);
    display(shape, &bytes, dialect, symbols, &mut Vec::new());
    move_text(value.as_bytes(), shape, &mut bytes, dialect);

    let (Some(number), Some(_)) = (Decimal::parse(value), shape.digit_positions()) else { return };
    shape.store(&number, &mut bytes, dialect);
    let stored = shape.read(&bytes, dialect).unwrap();
    shape.store(&stored, &mut bytes, dialect);
    assert_eq!(shape.read(&bytes, dialect).unwrap(), stored);
    if shape.fits(&number) && !number.is_negative() {
        assert_eq!(stored, number.truncate(shape.scale()));
    }
}
