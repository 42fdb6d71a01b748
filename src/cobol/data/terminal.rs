//! How DISPLAY shows an item, and how ACCEPT fills one from a typed line.

use super::decimal::Sign;
use super::digits::write_digits;
use super::functions::typed_number;
use super::{Decimal, Loss, Numeric, Shape, Storage, Symbols, move_text};
use crate::cobol::dialect::Dialect;

/// How a typed line suited the item that received it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputFit {
    Fine,
    NotANumber,
    /// High digits or the sign were lost.
    DoesNotFit,
}

/// Appends what DISPLAY shows of an item. A dialect with a raw terminal shows a fixed-point number
/// as zoned characters; the others add its sign and its point.
pub fn display(shape: &Shape, bytes: &[u8], dialect: Dialect, symbols: Symbols, out: &mut Vec<u8>) {
    match shape {
        Shape::Numeric(numeric) if numeric.is_float() => {
            let text = numeric.read_leniently(bytes).to_string();
            out.extend(text.bytes().map(|byte| if byte == b'.' { symbols.point() } else { byte }));
        }
        Shape::Numeric(numeric) if !dialect.has_raw_terminal() => {
            display_number(*numeric, bytes, symbols, out);
        }
        Shape::Numeric(numeric) if !shape.is_display() => {
            let SignedDigits { mut digits, sign } = digits_of(*numeric, bytes);
            let zoned = Numeric { signed: numeric.signed, ..Numeric::unsigned(numeric.digits) };
            zoned.write_sign(sign, &mut digits, dialect);
            out.extend(digits);
        }
        _ => out.extend_from_slice(bytes),
    }
}

/// A plain ACCEPT of one typed line.
///
/// In a dialect with a raw terminal, the characters go into a DISPLAY item as they are. Otherwise a
/// number is parsed. If the line is only digits, and more than the item has before its point, the
/// item keeps the first of them, as it would if it received characters; a MOVE would keep the last.
/// Leading zeros do no harm while the line is no longer than the item.
pub fn accept(
    line: &[u8],
    to: &Shape,
    target: &mut [u8],
    dialect: Dialect,
    symbols: Symbols,
) -> InputFit {
    if dialect.has_raw_terminal() && to.is_display() {
        target.iter_mut().zip(line).for_each(|(to, from)| *to = *from);
        return match to {
            Shape::Numeric(_) if line.trim_ascii_end().len() > target.len() => InputFit::DoesNotFit,
            Shape::Numeric(numeric) if !numeric.is_valid(target, dialect) => InputFit::NotANumber,
            _ => InputFit::Fine,
        };
    }
    let fit = accept_whole(line, to, target, dialect, symbols);
    let digits = line.trim_ascii();
    if let Shape::Numeric(numeric) = to
        && (fit == InputFit::DoesNotFit || to.is_display() && digits.len() > target.len())
        && let Ok(places @ 1..) = usize::try_from(numeric.digits as i32 - numeric.scale)
        && digits.len() > places
        && digits.iter().all(u8::is_ascii_digit)
    {
        accept_whole(&digits[..places], to, target, dialect, symbols);
        return InputFit::DoesNotFit;
    }
    fit
}

/// Stores the text of a screen field: in every dialect, text is padded and a number is parsed
/// whole. Blanks, and what is not a number, give zero.
pub fn accept_whole(
    text: &[u8],
    to: &Shape,
    target: &mut [u8],
    dialect: Dialect,
    symbols: Symbols,
) -> InputFit {
    if to.digit_positions().is_none() {
        move_text(text, to, target, dialect);
        return InputFit::Fine;
    }
    let is_blank = text.trim_ascii().is_empty();
    let value = if is_blank { Some(Decimal::ZERO) } else { typed_number(text, symbols) };
    match (to.store(value.as_ref().unwrap_or(&Decimal::ZERO), target, dialect), value) {
        (_, None) => InputFit::NotANumber,
        (Loss::Nothing, _) => InputFit::Fine,
        (Loss::HighDigits | Loss::Sign, _) => InputFit::DoesNotFit,
    }
}

fn display_number(numeric: Numeric, bytes: &[u8], symbols: Symbols, out: &mut Vec<u8>) {
    let SignedDigits { digits, sign } = digits_of(numeric, bytes);
    if numeric.signed {
        out.push(sign.character());
    }
    let decimals = numeric.scale.max(0) as usize;
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
    out.extend_from_slice(whole);
    out.resize(out.len() + numeric.scale.min(0).unsigned_abs() as usize, b'0');
    if decimals > 0 {
        out.push(symbols.point());
        out.resize(out.len() + decimals - fraction.len(), b'0');
        out.extend_from_slice(fraction);
    }
}

struct SignedDigits {
    digits: Vec<u8>,
    sign: Sign,
}

/// All the digits of a fixed-point item. COMP-5 shows as many as its bytes can hold.
fn digits_of(numeric: Numeric, bytes: &[u8]) -> SignedDigits {
    let width = match numeric.storage {
        Storage::Display(_) => {
            let zoned = numeric.unzone(bytes);
            return SignedDigits { digits: zoned.digits().to_vec(), sign: zoned.sign };
        }
        Storage::Native { bytes } if numeric.scale == 0 => Numeric::unsigned_native(bytes).digits,
        Storage::Packed
        | Storage::Binary { .. }
        | Storage::Native { .. }
        | Storage::CompX { .. }
        | Storage::Float
        | Storage::Double => numeric.digits,
    };
    let units = numeric.read_units(bytes);
    let needed = units.unsigned_abs().checked_ilog10().map_or(0, |log| log + 1);
    let mut digits = vec![0; width.max(needed) as usize];
    write_digits(units.unsigned_abs(), &mut digits);
    SignedDigits { digits, sign: Sign::of(units) }
}
