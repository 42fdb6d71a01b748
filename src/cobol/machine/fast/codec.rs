//! Reads and writes the units of numeric items as machine integers.
//!
//! A `Codec` is chosen for an item before the run. Zoned (DISPLAY) and packed (COMP-3) numbers are
//! converted eight digits at a time, by treating a 64-bit word as several lanes (SWAR). A read
//! declines unless the bytes are a valid number that fits in an `i64`. `data::Numeric` defines the
//! formats, and these routines must agree with it.

use crate::cobol::data::{Numeric, SignPosition, Storage};
use crate::cobol::dialect::Dialect;

const EIGHT_DIGITS: u64 = 100_000_000;
/// Eight `0` characters.
const ZEROS: u64 = u64::from_ne_bytes([b'0'; 8]);

/// Up to so many digits, reading one at a time is quicker than reading a word.
pub const FEW_DIGITS: usize = 3;

/// How to read and write one kind of numeric item. The three commonest are variants, so that they
/// can be inlined into a step.
#[derive(Clone, Copy)]
pub enum Codec {
    /// Big-endian in two bytes. It is read as signed, and declines below `least`, which is zero for
    /// an unsigned item.
    Big2 { least: i64 },
    /// The same in four bytes.
    Big4 { least: i64 },
    /// Little-endian and signed in four bytes, as an index is.
    Little4,
    /// Functions that are compiled for one length, so that they have no loop.
    Sized { read: fn(&[u8], usize) -> Option<i64>, write: fn(&mut [u8], usize, i64) -> Option<()> },
    /// Any other item, through the routines of the general path.
    Other(Numeric, Dialect),
}

/// Picks the instances of two functions for an item's length, if that is among those listed.
macro_rules! for_length {
    ($length:expr, $read:ident, $write:ident, $sign:expr, $($each:literal)*) => {
        match $length {
            $($each => Some(Codec::Sized { read: $read::<$each, { $sign }>, write: $write::<$each, { $sign }> }),)*
            _ => None,
        }
    };
}

// The values of the parameter `SIGN`, which would be an enum if const generics allowed one.
const UNSIGNED: u8 = 0;
const SIGNED: u8 = 1;
/// The last digit is overpunched: `{` and `A` to `I` if positive, `}` and `J` to `R` if negative.
const SIGNED_WITH_LETTERS: u8 = 2;

impl Codec {
    /// `None` for floating point.
    #[inline]
    pub fn of(numeric: Numeric, dialect: Dialect) -> Option<Self> {
        let least = if numeric.signed { i64::MIN } else { 0 };
        let special = match (numeric.storage, numeric.signed) {
            (Storage::Float | Storage::Double, _) => return None,
            (Storage::Binary { bytes: 2 }, _) => Some(Self::Big2 { least }),
            (Storage::Binary { bytes: 4 }, _) => Some(Self::Big4 { least }),
            (Storage::Native { bytes: 4 }, true) => Some(Self::Little4),
            (Storage::Binary { bytes }, false) => {
                for_length!(bytes, read_big, write_big, UNSIGNED, 1 8)
            }
            (Storage::Binary { bytes }, true) => {
                for_length!(bytes, read_big, write_big, SIGNED, 1 8)
            }
            (Storage::CompX { bytes }, false) => {
                for_length!(bytes, read_big, write_big, UNSIGNED, 1 2 3 4)
            }
            (Storage::Native { bytes }, false) => {
                for_length!(bytes, read_little, write_little, UNSIGNED, 1 2 4 8)
            }
            (Storage::Native { bytes }, true) => {
                for_length!(bytes, read_little, write_little, SIGNED, 1 2 8)
            }
            (Storage::Packed, false) => Self::packed::<UNSIGNED>(numeric.size()),
            (Storage::Packed, true) => Self::packed::<SIGNED>(numeric.size()),
            (Storage::Display(_), false) => Self::zoned::<UNSIGNED>(numeric.size()),
            (Storage::Display(SignPosition::Trailing), true) if dialect.signs_with_letters() => {
                Self::zoned::<SIGNED_WITH_LETTERS>(numeric.size())
            }
            (Storage::Display(SignPosition::Trailing), true) => {
                Self::zoned::<SIGNED>(numeric.size())
            }
            (Storage::Display(_) | Storage::CompX { .. }, true) => None,
        };
        Some(special.unwrap_or(Self::Other(numeric, dialect)))
    }

    fn zoned<const SIGN: u8>(size: usize) -> Option<Self> {
        for_length!(size, read_zoned, write_zoned, SIGN, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18)
    }

    fn packed<const SIGN: u8>(size: usize) -> Option<Self> {
        for_length!(size, read_packed, write_packed, SIGN, 1 2 3 4 5 6 7 8 9 10)
    }

    /// Declines whatever is not a valid number.
    #[inline(always)]
    pub fn read(&self, memory: &[u8], at: usize) -> Option<i64> {
        let above = |least: i64, units: i64| (units >= least).then_some(units);
        match *self {
            Self::Big2 { least } => above(least, i16::from_be_bytes(*bytes(memory, at)?).into()),
            Self::Big4 { least } => above(least, i32::from_be_bytes(*bytes(memory, at)?).into()),
            Self::Little4 => Some(i32::from_le_bytes(*bytes(memory, at)?).into()),
            Self::Sized { read, .. } => read(memory, at),
            Self::Other(ref numeric, dialect) => read_other(numeric, dialect, memory, at),
        }
    }

    /// `units` must be within the item's range.
    #[inline(always)]
    pub fn write(&self, memory: &mut [u8], at: usize, units: i64) -> Option<()> {
        match *self {
            Self::Big2 { .. } => *bytes_mut(memory, at)? = (units as i16).to_be_bytes(),
            Self::Big4 { .. } => *bytes_mut(memory, at)? = (units as i32).to_be_bytes(),
            Self::Little4 => *bytes_mut(memory, at)? = (units as i32).to_le_bytes(),
            Self::Sized { write, .. } => return write(memory, at, units),
            Self::Other(ref numeric, dialect) => {
                return write_other(numeric, dialect, memory, at, units);
            }
        }
        Some(())
    }
}

/// The `N` bytes at an address.
#[inline(always)]
pub(super) fn bytes<const N: usize>(memory: &[u8], at: usize) -> Option<&[u8; N]> {
    // Addresses fit 32 bits, and saying so spares a test for overflow.
    let at = at as u32 as usize;
    memory.get(at..at + N)?.try_into().ok()
}

#[inline(always)]
pub(super) fn bytes_mut<const N: usize>(memory: &mut [u8], at: usize) -> Option<&mut [u8; N]> {
    let at = at as u32 as usize;
    memory.get_mut(at..at + N)?.try_into().ok()
}

#[inline(never)]
fn read_other(numeric: &Numeric, dialect: Dialect, memory: &[u8], at: usize) -> Option<i64> {
    let bytes =
        memory.get(at..at + numeric.size()).filter(|bytes| numeric.is_valid(bytes, dialect))?;
    numeric.read_units(bytes).try_into().ok()
}

#[inline(never)]
fn write_other(
    numeric: &Numeric,
    dialect: Dialect,
    memory: &mut [u8],
    at: usize,
    units: i64,
) -> Option<()> {
    numeric.write_units(units.into(), memory.get_mut(at..at + numeric.size())?, dialect);
    Some(())
}

/// Up to eight bytes as the low end of a word, with `padding` above.
///
/// This and `put` work in the same pieces, which do not overlap. The processor can then hand what
/// one wrote straight to the other, where a plain copy would make it wait.
#[inline(always)]
fn big_endian(bytes: &[u8], padding: u8) -> u64 {
    if let Some(&whole) = bytes.first_chunk() {
        return u64::from_be_bytes(whole);
    }
    let (fours, rest) = bytes.as_chunks::<4>();
    let (twos, ones) = rest.as_chunks::<2>();
    let word = fours.iter().fold(u64::from_ne_bytes([padding; 8]), |word, &four| {
        word << 32 | u64::from(u32::from_be_bytes(four))
    });
    let word = twos.iter().fold(word, |word, &two| word << 16 | u64::from(u16::from_be_bytes(two)));
    ones.iter().fold(word, |word, &one| word << 8 | u64::from(one))
}

/// Fills up to eight bytes from the low end of a word.
#[inline(always)]
fn put(bytes: &mut [u8], word: u64) {
    if let Some(whole) = bytes.first_chunk_mut() {
        *whole = word.to_be_bytes();
        return;
    }
    let (fours, rest) = bytes.as_chunks_mut::<4>();
    fours.iter_mut().for_each(|four| *four = ((word >> (8 * rest.len())) as u32).to_be_bytes());
    let (twos, ones) = rest.as_chunks_mut::<2>();
    twos.iter_mut().for_each(|two| *two = ((word >> (8 * ones.len())) as u16).to_be_bytes());
    ones.fill(word as u8);
}

/// The value of the low `N` bytes of a word, with its sign extended if it has one.
#[inline(always)]
fn extended<const N: usize, const SIGN: u8>(word: u64) -> Option<i64> {
    let spare = 64 - 8 * N;
    if SIGN == UNSIGNED { word.try_into().ok() } else { Some((word << spare) as i64 >> spare) }
}

fn read_big<const N: usize, const SIGN: u8>(memory: &[u8], at: usize) -> Option<i64> {
    extended::<N, SIGN>(big_endian(bytes::<N>(memory, at)?, 0))
}

fn write_big<const N: usize, const SIGN: u8>(
    memory: &mut [u8],
    at: usize,
    units: i64,
) -> Option<()> {
    bytes_mut::<N>(memory, at).map(|bytes| bytes.copy_from_slice(&units.to_be_bytes()[8 - N..]))
}

fn read_little<const N: usize, const SIGN: u8>(memory: &[u8], at: usize) -> Option<i64> {
    extended::<N, SIGN>(big_endian(bytes::<N>(memory, at)?, 0).swap_bytes() >> (64 - 8 * N))
}

fn write_little<const N: usize, const SIGN: u8>(
    memory: &mut [u8],
    at: usize,
    units: i64,
) -> Option<()> {
    bytes_mut::<N>(memory, at).map(|bytes| bytes.copy_from_slice(&units.to_le_bytes()[..N]))
}

#[inline(always)]
pub fn read_few_digits(digits: &[u8]) -> Option<i64> {
    digits
        .iter()
        .try_fold(0, |sum, byte| byte.is_ascii_digit().then(|| sum * 10 + i64::from(byte - b'0')))
}

/// The digits are taken in three parts: the last eight, the eight before, and the rest.
fn read_zoned<const N: usize, const SIGN: u8>(memory: &[u8], at: usize) -> Option<i64> {
    if N <= FEW_DIGITS && SIGN == UNSIGNED {
        return read_few_digits(bytes::<N>(memory, at)?);
    }
    let (high, low) = bytes::<N>(memory, at)?.split_at(N.saturating_sub(8));
    let (top, middle) = high.split_at(N.saturating_sub(16));
    let word = big_endian(low, b'0');
    let (digit, is_negative) = match word as u8 {
        last if SIGN == UNSIGNED => (last, false),
        last @ b'0'..=b'9' => (last, false),
        last @ b'p'..=b'y' => (last - b'p' + b'0', true),
        last @ b'A'..=b'I' => (last - b'A' + b'1', false),
        last @ b'J'..=b'R' => (last - b'J' + b'1', true),
        b'{' => (b'0', false),
        b'}' => (b'0', true),
        _ => return None,
    };
    let upper = from_characters(big_endian(top, b'0'))? * EIGHT_DIGITS
        + from_characters(big_endian(middle, b'0'))?;
    let units = (upper * EIGHT_DIGITS + from_characters(word & !0xFF | u64::from(digit))?) as i64;
    Some(if is_negative { -units } else { units })
}

fn write_zoned<const N: usize, const SIGN: u8>(
    memory: &mut [u8],
    at: usize,
    units: i64,
) -> Option<()> {
    let (high, low) = bytes_mut::<N>(memory, at)?.split_at_mut(N.saturating_sub(8));
    let (top, middle) = high.split_at_mut(N.saturating_sub(16));
    let magnitude = units.unsigned_abs();
    let word = to_characters(if N > 8 { magnitude % EIGHT_DIGITS } else { magnitude });
    let last = match (SIGN, units < 0) {
        (SIGNED_WITH_LETTERS, true) => *b"}JKLMNOPQR".get(word as usize & 0xF)?,
        (SIGNED_WITH_LETTERS, false) => *b"{ABCDEFGHI".get(word as usize & 0xF)?,
        (SIGNED, true) => word as u8 + (b'p' - b'0'),
        _ => word as u8,
    };
    put(low, word & !0xFF | u64::from(last));
    put(middle, to_characters(magnitude / EIGHT_DIGITS % EIGHT_DIGITS));
    put(top, to_characters(magnitude / EIGHT_DIGITS / EIGHT_DIGITS));
    Some(())
}

// The last nibble of a packed item.
const PACKED_PLUS: u64 = 0xC;
const PACKED_MINUS: u64 = 0xD;
const PACKED_UNSIGNED: u64 = 0xF;

/// The last eight bytes of a packed item hold fifteen digits, beside the sign.
const FIFTEEN_DIGITS: u64 = 10u64.pow(15);

fn read_packed<const N: usize, const SIGN: u8>(memory: &[u8], at: usize) -> Option<i64> {
    let (high, low) = bytes::<N>(memory, at)?.split_at(N.saturating_sub(8));
    let word = big_endian(low, 0);
    let magnitude = from_nibbles(big_endian(high, 0))? * FIFTEEN_DIGITS + from_nibbles(word >> 4)?;
    let units = if N > 9 { magnitude.try_into().ok()? } else { magnitude as i64 };
    match word & 0xF {
        PACKED_PLUS | PACKED_UNSIGNED => Some(units),
        PACKED_MINUS if SIGN == SIGNED => Some(-units),
        _ => None,
    }
}

fn write_packed<const N: usize, const SIGN: u8>(
    memory: &mut [u8],
    at: usize,
    units: i64,
) -> Option<()> {
    let (high, low) = bytes_mut::<N>(memory, at)?.split_at_mut(N.saturating_sub(8));
    let sign = if SIGN == UNSIGNED { PACKED_UNSIGNED } else { PACKED_PLUS + u64::from(units < 0) };
    let magnitude = units.unsigned_abs();
    let nibbles = match if N > 8 { magnitude % FIFTEEN_DIGITS } else { magnitude } {
        few if N <= 4 => to_nibbles(few),
        many => to_nibbles(many / EIGHT_DIGITS) << 32 | to_nibbles(many % EIGHT_DIGITS),
    };
    put(low, nibbles << 4 | sign);
    put(high, to_nibbles(magnitude / FIFTEEN_DIGITS));
    Some(())
}

/// Eight digit characters as a number. Each line joins neighbouring lanes into lanes twice as wide.
#[inline(always)]
fn from_characters(word: u64) -> Option<u64> {
    let digits = word.wrapping_sub(ZEROS);
    // The subtraction sets the top bit of a byte below `0`, and the addition that of one above `9`.
    if (digits | word.wrapping_add(0x4646_4646_4646_4646)) & 0x8080_8080_8080_8080 != 0 {
        return None;
    }
    let pairs = digits - (digits >> 8 & 0x00FF_00FF_00FF_00FF) * (0x100 - 10);
    let fours = pairs - (pairs >> 16 & 0x0000_FFFF_0000_FFFF) * (0x1_0000 - 100);
    Some(fours - (fours >> 32) * (0x1_0000_0000 - 10_000))
}

/// Up to fifteen decimal nibbles as a number.
#[inline(always)]
fn from_nibbles(word: u64) -> Option<u64> {
    // Adding 6 to a nibble carries only if it is above 9.
    const SIXES: u64 = 0x0666_6666_6666_6666;
    if ((word + SIXES) ^ word ^ SIXES) & 0x1111_1111_1111_1110 != 0 {
        return None;
    }
    let pairs = word - (word >> 4 & 0x0F0F_0F0F_0F0F_0F0F) * (0x10 - 10);
    let fours = pairs - (pairs >> 8 & 0x00FF_00FF_00FF_00FF) * (0x100 - 100);
    let eights = fours - (fours >> 16 & 0x0000_FFFF_0000_FFFF) * (0x1_0000 - 10_000);
    Some(eights - (eights >> 32) * (0x1_0000_0000 - EIGHT_DIGITS))
}

/// A number of up to eight digits as four 16-bit lanes of two digits each.
struct DigitPairs {
    pairs: u64,
    /// The first digit of each lane.
    tens: u64,
}

/// Lanes cannot be divided, so × 10486 >> 20 stands for ÷ 100, and × 103 >> 10 for ÷ 10. Both are
/// exact for the values that a lane can hold.
#[inline(always)]
fn to_pairs(number: u64) -> DigitPairs {
    let fours = number + u64::from(number as u32 / 10_000) * (0x1_0000_0000 - 10_000);
    let pairs = fours + ((fours * 10_486) >> 20 & 0x0000_007F_0000_007F) * (0x1_0000 - 100);
    DigitPairs { pairs, tens: (pairs * 103) >> 10 & 0x000F_000F_000F_000F }
}

/// A number of up to eight digits as eight characters.
#[inline(always)]
fn to_characters(number: u64) -> u64 {
    let DigitPairs { pairs, tens } = to_pairs(number);
    (pairs + tens * (0x100 - 10)) | ZEROS
}

/// A number of up to eight digits as eight nibbles.
#[inline(always)]
fn to_nibbles(number: u64) -> u64 {
    let DigitPairs { pairs, tens } = to_pairs(number);
    let bytes = pairs + tens * (0x10 - 10);
    let halves = (bytes | bytes >> 8) & 0x0000_FFFF_0000_FFFF;
    (halves | halves >> 16) & 0xFFFF_FFFF
}
