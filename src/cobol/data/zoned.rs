//! Zoned decimal: where a numeric item of USAGE DISPLAY keeps its sign.
//!
//! A separate sign is a `+` or `-` of its own. Otherwise the sign is overpunched on the first or
//! the last digit, in one of two conventions:
//!
//! | Convention | +0 to +9 | -0 to -9 |
//! |---|---|---|
//! | ASCII, as in GnuCOBOL | `0` to `9` | `p` to `y` |
//! | letters, as on punched cards | `{`, `A` to `I` | `}`, `J` to `R` |
//!
//! The dialect says which is written. Both are read in every dialect.

use super::decimal::Sign;
use super::{MAX_DIGITS, Numeric, SignPosition, Storage};
use crate::cobol::dialect::Dialect;

const POSITIVE_LETTERS: &[u8; 10] = b"{ABCDEFGHI";
const NEGATIVE_LETTERS: &[u8; 10] = b"}JKLMNOPQR";

/// The characters of a DISPLAY number, which need not be digits, and its sign.
pub(super) struct Zoned {
    characters: [u8; Self::CAPACITY],
    length: usize,
    pub sign: Sign,
    /// The byte where a separate sign should be, whatever it holds.
    pub separate_sign: Option<u8>,
}

impl Zoned {
    const CAPACITY: usize = MAX_DIGITS as usize;

    pub fn digits(&self) -> &[u8] {
        &self.characters[..self.length]
    }
}

impl Numeric {
    /// Separates a DISPLAY item's characters from its sign.
    pub(super) fn unzone(self, bytes: &[u8]) -> Zoned {
        let (separate_sign, digits) = match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [sign, digits @ ..])
            | (Some(SignPosition::TrailingSeparate), [digits @ .., sign]) => (Some(*sign), digits),
            _ => (None, bytes),
        };
        let length = digits.len().min(Zoned::CAPACITY);
        let mut characters = [0; Zoned::CAPACITY];
        characters[..length].copy_from_slice(&digits[..length]);
        let mut sign = if separate_sign == Some(b'-') { Sign::Negative } else { Sign::Positive };
        if let (Some(SignPosition::Leading), [byte, ..])
        | (Some(SignPosition::Trailing), [.., byte]) =
            (self.sign_position(), &mut characters[..length])
        {
            (*byte, sign) = match *byte {
                b'p'..=b'y' => (*byte - b'p' + b'0', Sign::Negative),
                b'A'..=b'I' => (*byte - b'A' + b'1', Sign::Positive),
                b'J'..=b'R' => (*byte - b'J' + b'1', Sign::Negative),
                b'{' => (b'0', Sign::Positive),
                b'}' => (b'0', Sign::Negative),
                other => (other, Sign::Positive),
            };
        }
        Zoned { characters, length, sign, separate_sign }
    }

    /// The bytes of a DISPLAY item, less a separate sign.
    pub fn digit_bytes(self, bytes: &mut [u8]) -> &mut [u8] {
        match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [_, digits @ ..])
            | (Some(SignPosition::TrailingSeparate), [digits @ .., _])
            | (_, digits) => digits,
        }
    }

    /// Gives its sign to a DISPLAY item that holds plain digits. A character that is no digit is
    /// not overpunched.
    pub(super) fn write_sign(self, sign: Sign, bytes: &mut [u8], dialect: Dialect) {
        match (self.sign_position(), bytes) {
            (Some(SignPosition::LeadingSeparate), [byte, ..])
            | (Some(SignPosition::TrailingSeparate), [.., byte]) => *byte = sign.character(),
            (Some(SignPosition::Leading), [byte @ b'0'..=b'9', ..])
            | (Some(SignPosition::Trailing), [.., byte @ b'0'..=b'9']) => {
                let digit = *byte - b'0';
                let uses_letters = dialect.signs_with_letters();
                *byte = match sign {
                    Sign::Negative if uses_letters => NEGATIVE_LETTERS[usize::from(digit)],
                    Sign::Positive if uses_letters => POSITIVE_LETTERS[usize::from(digit)],
                    Sign::Negative => b'p' + digit,
                    Sign::Positive => *byte,
                };
            }
            _ => {}
        }
    }

    pub(super) fn has_separate_sign(self) -> bool {
        matches!(
            self.sign_position(),
            Some(SignPosition::LeadingSeparate | SignPosition::TrailingSeparate)
        )
    }

    /// `None` unless the item is DISPLAY and signed.
    fn sign_position(self) -> Option<SignPosition> {
        let Storage::Display(position) = self.storage else { return None };
        self.signed.then_some(position)
    }
}
