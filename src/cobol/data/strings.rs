//! STRING and UNSTRING: joining and splitting text. Positions count from 0.
//!
//! The copying and searching that they share with MOVE and INSPECT is here too. It is written for
//! short items, on which the set-up of a library routine costs more than the work.

use memchr::memmem;

/// The receiver of a STRING is full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overflow;

#[derive(Clone, Copy, Debug, Default)]
pub struct DelimiterBytes<'a> {
    pub text: &'a [u8],
    /// ALL: a run of them counts as one.
    pub is_all: bool,
}

/// What UNSTRING finds for one receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnstringPiece<'a> {
    pub text: &'a [u8],
    /// Empty if the text ran out first.
    pub delimiter: &'a [u8],
    /// The characters used up: the text and its delimiters.
    pub length: usize,
}

/// The position that a POINTER of this value means, unless it is outside an item of `size`.
pub fn position_of(pointer: i64, size: usize) -> Result<usize, Overflow> {
    let position = usize::try_from(pointer).ok().and_then(|pointer| pointer.checked_sub(1));
    position.filter(|&position| position < size).ok_or(Overflow)
}

/// What DELIMITED BY sends of `text`.
#[inline]
pub fn delimited<'a>(text: &'a [u8], delimiter: &[u8]) -> &'a [u8] {
    find(text, delimiter).filter(|_| !delimiter.is_empty()).map_or(text, |end| &text[..end])
}

/// Copies between slices of one length. Most are short enough for a call to cost more than the copy.
#[inline(always)]
pub fn copy(from: &[u8], to: &mut [u8]) {
    /// Copies the first `N` bytes and the last `N`, which between them cover up to twice `N`.
    #[inline(always)]
    fn ends<const N: usize>(from: &[u8], to: &mut [u8]) {
        let last = from.len() - N;
        to[..N].copy_from_slice(&from[..N]);
        to[last..last + N].copy_from_slice(&from[last..]);
    }
    match from.len() {
        0 => {}
        1 => ends::<1>(from, to),
        2..4 => ends::<2>(from, to),
        4..8 => ends::<4>(from, to),
        8..16 => ends::<8>(from, to),
        16..=32 => ends::<16>(from, to),
        _ => to.copy_from_slice(from),
    }
}

#[inline(always)]
pub fn fill(byte: u8, to: &mut [u8]) {
    match [byte; 32].get(..to.len()) {
        Some(few) => copy(few, to),
        None => to.fill(byte),
    }
}

/// Where `sought` first is. Items are short, so a plain search beats one that must first prepare.
#[inline(always)]
pub(super) fn find(text: &[u8], sought: &[u8]) -> Option<usize> {
    const LONG: usize = 256;
    match *sought {
        _ if text.len() > LONG => memmem::find(text, sought),
        [] => Some(0),
        [byte] => find_byte(text, byte),
        [first, ..] => {
            let mut at = find_byte(text, first)?;
            while !starts_with(&text[at..], sought) {
                at += 1 + find_byte(&text[at + 1..], first)?;
            }
            Some(at)
        }
    }
}

/// Looks at eight characters at a time. After the XOR a match is a zero byte, and the subtraction
/// sets the top bit of the first of those.
#[inline(always)]
fn find_byte(text: &[u8], byte: u8) -> Option<usize> {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let (words, rest) = text.as_chunks::<8>();
    for (index, &word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(word) ^ (ONES * u64::from(byte));
        let zeros = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
        if zeros != 0 {
            return Some(index * 8 + zeros.trailing_zeros() as usize / 8);
        }
    }
    Some(words.len() * 8 + rest.iter().position(|&each| each == byte)?)
}

#[inline]
pub(super) fn starts_with(text: &[u8], start: &[u8]) -> bool {
    text.len() >= start.len() && text.iter().zip(start).all(|(one, other)| one == other)
}

/// The start of `rest`, up to the first delimiter. If there are no delimiters to look for, it is
/// `size` characters.
pub fn next_piece<'a>(
    rest: &'a [u8],
    delimiters: &[DelimiterBytes],
    size: usize,
) -> UnstringPiece<'a> {
    let mut first: Option<(usize, &DelimiterBytes)> = None;
    for delimiter in delimiters.iter().filter(|delimiter| !delimiter.text.is_empty()) {
        // A later delimiter counts only if it starts sooner.
        let end =
            first.map_or(rest.len(), |(at, _)| (at + delimiter.text.len() - 1).min(rest.len()));
        first = find(&rest[..end], delimiter.text).map(|at| (at, delimiter)).or(first);
    }
    let Some((at, delimiter)) = first else {
        let length = if delimiters.is_empty() { size.min(rest.len()) } else { rest.len() };
        return UnstringPiece { text: &rest[..length], delimiter: &[], length };
    };
    let (text, after) = rest.split_at(at);
    let width = delimiter.text.len();
    let run = after.chunks(width).take_while(|chunk| starts_with(chunk, delimiter.text));
    let count = if delimiter.is_all { run.count() } else { 1 };
    UnstringPiece { text, delimiter: &after[..width], length: at + count * width }
}
