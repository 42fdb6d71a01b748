//! MOVE between any two shapes, reading and storing numbers, and the values that items start with.
//!
//! A MOVE never fails. If a DISPLAY number holds characters that are not digits, the standard
//! leaves the result undefined. Another DISPLAY number then receives them as they are, so that
//! arithmetic can still find the mistake and show it.

use std::borrow::Cow;

use super::decimal::Sign;
use super::digits::write_digits;
use super::numeric::NotNumeric;
use super::{Decimal, Loss, MAX_DIGITS, Numeric, Shape, Storage, Symbols, UNDEFINED};
use crate::cobol::dialect::Dialect;

impl Shape {
    /// The value for arithmetic. An edited number is de-edited, and text is read as its digits.
    pub fn read(&self, bytes: &[u8], dialect: Dialect) -> Result<Decimal, NotNumeric> {
        match self {
            Self::Numeric(numeric) => numeric.read(bytes, dialect),
            Self::NumericEdited(mask) => Ok(mask.read(bytes)),
            Self::Group
            | Self::Alphanumeric { .. }
            | Self::Alphabetic { .. }
            | Self::AlphanumericEdited(_) => number_in_text(bytes).ok_or(NotNumeric),
        }
    }

    /// The value for a MOVE or a comparison, whatever the bytes hold.
    pub fn read_leniently(&self, bytes: &[u8]) -> Decimal {
        match self {
            Self::Numeric(numeric) => numeric.read_leniently(bytes),
            _ => self.read(bytes, Dialect::Standard).unwrap_or_default(),
        }
    }

    /// Stores a number, dropping the decimals and high digits that have no place.
    pub fn store(&self, value: &Decimal, bytes: &mut [u8], dialect: Dialect) -> Loss {
        match self {
            Self::Numeric(numeric) => numeric.store(value, bytes, dialect),
            Self::NumericEdited(mask) => mask.store(value, bytes),
            Self::Group
            | Self::Alphanumeric { .. }
            | Self::Alphabetic { .. }
            | Self::AlphanumericEdited(_) => {
                move_text(value.abs().to_string().as_bytes(), self, bytes, dialect);
                Loss::Nothing
            }
        }
    }
}

/// The MOVE of one item to another. It never fails, whatever the bytes hold.
pub fn move_item(from: &Shape, source: &[u8], to: &Shape, target: &mut [u8], dialect: Dialect) {
    match (from, to) {
        (Shape::Group, _) | (_, Shape::Group) => align(source, to, target),
        (Shape::Numeric(from), Shape::Numeric(to)) if from == to => align_left(source, target),
        (
            Shape::Numeric(_) | Shape::NumericEdited(_),
            Shape::Numeric(_) | Shape::NumericEdited(_),
        ) if from.is_display() && is_undefined(source, dialect) => {
            target.fill(UNDEFINED);
        }
        (Shape::Numeric(numeric), Shape::Numeric(receiver))
            if from.is_display() && to.is_display() && numeric.read(source, dialect).is_err() =>
        {
            let zoned = numeric.unzone(source);
            place_characters(zoned.digits(), numeric.scale, *receiver, target);
            receiver.write_sign(zoned.sign, target, dialect);
        }
        (
            Shape::Numeric(_) | Shape::NumericEdited(_),
            Shape::Numeric(_) | Shape::NumericEdited(_),
        ) => {
            to.store(&from.read_leniently(source), target, dialect);
        }
        _ => move_text(&characters(from, source), to, target, dialect),
    }
}

/// The MOVE of alphanumeric characters.
pub fn move_text(text: &[u8], to: &Shape, target: &mut [u8], dialect: Dialect) {
    match to {
        Shape::AlphanumericEdited(mask) => mask.edit(text, target),
        // Here ACCEPT does not parse numbers, and neither does MOVE.
        Shape::Numeric(numeric) if to.is_display() && dialect.has_raw_terminal() => {
            place_characters(text, 0, *numeric, target);
            numeric.write_sign(Sign::Positive, target, dialect);
        }
        Shape::Numeric(_) | Shape::NumericEdited(_) => {
            to.store(&number_in_text(text).unwrap_or_default(), target, dialect);
        }
        Shape::Group | Shape::Alphanumeric { .. } | Shape::Alphabetic { .. } => {
            align(text, to, target)
        }
    }
}

/// The MOVE of a computed number. Text receives its digits, without the sign.
pub fn move_number(value: &Decimal, to: &Shape, target: &mut [u8], dialect: Dialect) {
    to.store(value, target, dialect);
}

/// The MOVE of a figurative constant or `ALL pattern`. To a number, move ZERO as the number 0.
pub fn fill(pattern: &[u8], to: &Shape, target: &mut [u8], dialect: Dialect) {
    let repeated = |length| pattern.iter().copied().cycle().take(length).collect::<Vec<u8>>();
    match (to, to.digit_positions()) {
        (Shape::AlphanumericEdited(mask), _) => mask.edit(&repeated(target.len()), target),
        (_, Some(numeric)) if pattern.iter().all(u8::is_ascii_digit) => {
            let digits = number_in_text(&repeated(numeric.digits as usize)).unwrap_or_default();
            to.store(&digits.shifted(-numeric.scale), target, dialect);
        }
        _ => match pattern {
            [byte] => target.fill(*byte),
            _ => target.iter_mut().zip(pattern.iter().cycle()).for_each(|(to, from)| *to = *from),
        },
    }
}

/// Blanks or zero by category, as INITIALIZE gives.
pub fn initialize(shape: &Shape, target: &mut [u8], dialect: Dialect) {
    match shape {
        Shape::Numeric(_) | Shape::NumericEdited(_) => {
            shape.store(&Decimal::ZERO, target, dialect);
        }
        Shape::Group
        | Shape::Alphanumeric { .. }
        | Shape::Alphabetic { .. }
        | Shape::AlphanumericEdited(_) => fill(b" ", shape, target, dialect),
    }
}

/// An item as text, for moving to text or comparing with it: a number gives its digits, without
/// sign or point and with a zero for each trailing `P`.
pub fn characters<'a>(shape: &Shape, bytes: &'a [u8]) -> Cow<'a, [u8]> {
    let Shape::Numeric(numeric) = shape else { return bytes.into() };
    let mut digits = match numeric.storage {
        Storage::Display(_) if !numeric.signed && numeric.scale >= 0 => return bytes.into(),
        Storage::Display(_) => numeric.unzone(bytes).digits().to_vec(),
        Storage::Float | Storage::Double => {
            return numeric.read_leniently(bytes).abs().to_string().into_bytes().into();
        }
        Storage::Packed
        | Storage::Binary { .. }
        | Storage::Native { .. }
        | Storage::CompX { .. } => {
            let mut digits = vec![0; numeric.digits as usize];
            write_digits(numeric.read_units(bytes).unsigned_abs(), &mut digits);
            digits
        }
    };
    digits.resize(digits.len() + numeric.scale.min(0).unsigned_abs() as usize, b'0');
    digits.into()
}

/// Text as a number. The standard knows only digits; blanks, a sign and a point are read too.
fn number_in_text(text: &[u8]) -> Option<Decimal> {
    if !text.iter().all(u8::is_ascii_digit) {
        let packed: Vec<u8> = text.iter().copied().filter(|&byte| byte != b' ').collect();
        return super::functions::typed_number(&packed, Symbols::default());
    }
    let kept = &text[text.len().saturating_sub(MAX_DIGITS as usize)..];
    Some(Decimal::new(kept.iter().fold(0, |sum, digit| sum * 10 + i128::from(digit - b'0')), 0))
}

fn is_undefined(bytes: &[u8], dialect: Dialect) -> bool {
    dialect.leaves_storage_undefined() && bytes.iter().all(|&byte| byte == UNDEFINED)
}

/// Copies text, cut or padded with blanks on the right, or on the left if the item is JUSTIFIED.
fn align(text: &[u8], to: &Shape, target: &mut [u8]) {
    if !to.is_justified() {
        return align_left(text, target);
    }
    let length = text.len().min(target.len());
    let (padding, kept) = target.split_at_mut(target.len() - length);
    padding.fill(b' ');
    kept.copy_from_slice(&text[text.len() - length..]);
}

fn align_left(text: &[u8], target: &mut [u8]) {
    let length = text.len().min(target.len());
    let (kept, padding) = target.split_at_mut(length);
    kept.copy_from_slice(&text[..length]);
    padding.fill(b' ');
}

/// Lines characters up on the decimal point of a DISPLAY number, as if they were digits.
fn place_characters(text: &[u8], scale: i32, to: Numeric, target: &mut [u8]) {
    for (place, byte) in to.digit_bytes(target).iter_mut().rev().enumerate() {
        let from_right = place.checked_add_signed((scale - to.scale) as isize);
        *byte = from_right.and_then(|at| text.iter().rev().nth(at)).copied().unwrap_or(b'0');
    }
}
