//! Comparing text under a collating sequence, and class tests.

use std::cmp::Ordering;
use std::iter::repeat;

use super::Shape;
use crate::cobol::dialect::Dialect;

/// A collating sequence: the rank of each byte.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    ranks: [u8; 256],
    low_value: u8,
    high_value: u8,
}

/// What a class condition tests for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Class {
    Numeric,
    Alphabetic,
    AlphabeticLower,
    AlphabeticUpper,
    /// A CLASS of SPECIAL-NAMES: whether each byte belongs.
    Named(Box<[bool; 256]>),
}

/// Compares as if the shorter text were padded with blanks.
pub fn compare_text(left: &[u8], right: &[u8], alphabet: Option<&Alphabet>) -> Ordering {
    let common = left.len().min(right.len());
    let start = match alphabet {
        None => left[..common].cmp(&right[..common]),
        Some(_) => compare_bytes(&left[..common], right.iter().copied(), alphabet),
    };
    start
        .then_with(|| compare_bytes(&left[common..], repeat(b' '), alphabet))
        .then_with(|| compare_bytes(&right[common..], repeat(b' '), alphabet).reverse())
}

/// Compares text with a figurative constant or `ALL pattern`.
pub fn compare_with_pattern(text: &[u8], pattern: &[u8], alphabet: Option<&Alphabet>) -> Ordering {
    compare_bytes(text, pattern.iter().copied().cycle(), alphabet)
}

impl Alphabet {
    /// Each group is the characters of one rank (more than one with ALSO), lowest first.
    /// Characters that are not named follow in their native order.
    pub fn from_groups(groups: &[Vec<u8>]) -> Self {
        let mut alphabet = Self { ranks: [0; 256], low_value: 0, high_value: 0 };
        let mut placed = [false; 256];
        let mut rank = 0u8;
        let all: [u8; 256] = std::array::from_fn(|byte| byte as u8);
        for group in groups.iter().map(Vec::as_slice).chain(all.chunks(1)) {
            let mut is_used = false;
            for &byte in group {
                if !std::mem::replace(&mut placed[usize::from(byte)], true) {
                    alphabet.ranks[usize::from(byte)] = rank;
                    alphabet.high_value = byte;
                    is_used = true;
                }
            }
            rank = rank.saturating_add(is_used.into());
        }
        alphabet.low_value = groups.iter().flatten().next().copied().unwrap_or(0);
        alphabet
    }

    /// The order of code page 037 for ASCII, with the other bytes after it.
    pub fn ebcdic() -> Self {
        const ORDER: &[u8] =
            b"\x00\x01\x02\x03\t\x7F\x0B\x0C\r\x0E\x0F\x10\x11\x12\x13\x08\x18\x19\
            \x1C\x1D\x1E\x1F\n\x17\x1B\x05\x06\x07\x16\x04\x14\x15\x1A .<(+|&!$*);-/,%_>?`:#@'=\"\
            abcdefghijklmnopqr~stuvwxyz^[]{ABCDEFGHI}JKLMNOPQR\\STUVWXYZ0123456789";
        Self::from_groups(&ORDER.iter().map(|&byte| vec![byte]).collect::<Vec<_>>())
    }

    pub fn rank(&self, byte: u8) -> u8 {
        self.ranks[usize::from(byte)]
    }

    /// The first character of a rank.
    pub fn character(&self, rank: u8) -> Option<u8> {
        if rank == 0 {
            return Some(self.low_value);
        }
        (0..=u8::MAX).find(|&byte| self.rank(byte) == rank)
    }

    pub fn low_value(&self) -> u8 {
        self.low_value
    }

    pub fn high_value(&self) -> u8 {
        self.high_value
    }
}

impl Class {
    pub fn of_members(members: impl IntoIterator<Item = u8>) -> Self {
        let mut belongs = Box::new([false; 256]);
        members.into_iter().for_each(|byte| belongs[usize::from(byte)] = true);
        Self::Named(belongs)
    }

    /// Whether an item belongs to the class.
    pub fn holds(&self, shape: &Shape, bytes: &[u8], dialect: Dialect) -> bool {
        let blank_or = |test: fn(&u8) -> bool| bytes.iter().all(|byte| *byte == b' ' || test(byte));
        match (self, shape) {
            (Self::Numeric, Shape::Numeric(numeric)) => numeric.is_valid(bytes, dialect),
            (Self::Numeric, _) => !bytes.is_empty() && bytes.iter().all(u8::is_ascii_digit),
            (Self::Alphabetic, _) => blank_or(u8::is_ascii_alphabetic),
            (Self::AlphabeticLower, _) => blank_or(u8::is_ascii_lowercase),
            (Self::AlphabeticUpper, _) => blank_or(u8::is_ascii_uppercase),
            (Self::Named(belongs), _) => bytes.iter().all(|&byte| belongs[usize::from(byte)]),
        }
    }
}

fn compare_bytes(
    left: &[u8],
    right: impl Iterator<Item = u8>,
    alphabet: Option<&Alphabet>,
) -> Ordering {
    let rank = |byte| alphabet.map_or(byte, |alphabet| alphabet.rank(byte));
    let mut orders = left.iter().zip(right).map(|(&left, right)| rank(left).cmp(&rank(right)));
    orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}
