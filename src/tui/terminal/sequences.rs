//! Cuts the bytes from a terminal into characters, escape sequences and marked pastes.
//!
//! The bytes may come in pieces of any size. Where a sequence ends is told by its shape, as
//! ECMA-48 gives it, so one that means nothing to us is still passed over whole. Time decides
//! only what shape cannot: whether an ESC with nothing after it is the Esc key.

use std::time::Duration;

use memchr::memmem;

use crate::text::from_any_bytes;

const ESC: u8 = 0x1B;
const BELL: u8 = 0x07;
/// ESC and the byte that says what kind of sequence follows.
const INTRODUCER_LENGTH: usize = 2;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// An ESC that nothing follows for this long is the Esc key.
const ESCAPE_GAP: Duration = Duration::from_millis(100);

/// How long the rest of a sequence or a character may take, once it has plainly begun.
const SEQUENCE_GAP: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputToken {
    /// A control character too, and the Esc key.
    Character(char),
    /// With its ESC.
    Sequence(Vec<u8>),
    Paste(String),
}

#[derive(Default)]
pub struct SequenceScanner {
    /// The start of a token whose end has yet to come.
    pending: Vec<u8>,
    state: ScanState,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum ScanState {
    #[default]
    Keys,
    /// An ESC was just taken for the key. If `[` comes after all, the line had stalled.
    AfterEscape,
    /// `searched` bytes are known to hold no end marker.
    Paste { searched: usize },
    /// The end marker may be lost, so a key that is no text ends the paste too.
    StalledPaste,
}

/// What some bytes start with, and its length.
enum Prefix {
    Text(usize),
    Sequence(usize),
    Unfinished,
}

impl SequenceScanner {
    /// How long to wait for more bytes before calling `time_out`.
    pub fn timeout(&self) -> Option<Duration> {
        match (self.state, &self.pending[..]) {
            (ScanState::Keys, []) | (ScanState::StalledPaste, _) => None,
            (ScanState::Keys, [ESC]) => Some(ESCAPE_GAP),
            (ScanState::Keys | ScanState::AfterEscape | ScanState::Paste { .. }, _) => {
                Some(SEQUENCE_GAP)
            }
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<InputToken> {
        let mut tokens = Vec::new();
        match (self.state, bytes.first()) {
            (ScanState::Keys | ScanState::Paste { .. }, _) | (_, None) => {}
            (ScanState::AfterEscape, Some(&first)) => {
                self.pending.extend((first == b'[').then_some(ESC));
                self.state = ScanState::Keys;
            }
            (ScanState::StalledPaste, Some(b'\t'..=b'\r' | b' '..=b'~' | 0x80..)) => {
                self.state = ScanState::Paste { searched: 0 };
            }
            (ScanState::StalledPaste, Some(_)) => {
                tokens.push(paste(&std::mem::take(&mut self.pending)));
                self.state = ScanState::Keys;
            }
        }
        self.pending.extend(bytes);
        let mut start = 0;
        while let Some(length) = self.scan(start, &mut tokens) {
            start += length;
        }
        self.pending.drain(..start);
        tokens
    }

    /// No more has come, so what is pending must stand for itself.
    pub fn time_out(&mut self) -> Vec<InputToken> {
        if matches!(self.state, ScanState::Paste { .. } | ScanState::StalledPaste) {
            self.state = ScanState::StalledPaste;
            return Vec::new();
        }
        let pending = std::mem::take(&mut self.pending);
        self.state = if pending == [ESC] { ScanState::AfterEscape } else { ScanState::Keys };
        match pending[..] {
            // No person types this much of a sequence: its end was lost on the way.
            [ESC, b'[' | b'O', _, ..] => Vec::new(),
            _ => characters(&pending).collect(),
        }
    }

    /// Takes one token from `start` in the pending bytes, and gives its length.
    fn scan(&mut self, start: usize, tokens: &mut Vec<InputToken>) -> Option<usize> {
        let bytes = &self.pending[start..];
        if let ScanState::Paste { searched } = self.state {
            let Some(end) = memmem::find(&bytes[searched..], PASTE_END) else {
                self.state =
                    ScanState::Paste { searched: bytes.len().saturating_sub(PASTE_END.len()) };
                return None;
            };
            tokens.push(paste(&bytes[..searched + end]));
            self.state = ScanState::Keys;
            return Some(searched + end + PASTE_END.len());
        }
        match classify(bytes) {
            Prefix::Unfinished => None,
            Prefix::Text(length) => {
                tokens.extend(characters(&bytes[..length]));
                Some(length)
            }
            Prefix::Sequence(length) => {
                match &bytes[..length] {
                    PASTE_START => self.state = ScanState::Paste { searched: 0 },
                    sequence => tokens.push(InputToken::Sequence(sequence.to_vec())),
                }
                Some(length)
            }
        }
    }
}

fn paste(bytes: &[u8]) -> InputToken {
    InputToken::Paste(from_any_bytes(bytes).into_owned())
}

/// Bytes that are not UTF-8 are taken to come from a terminal that is set to Windows-1252.
fn characters(bytes: &[u8]) -> impl Iterator<Item = InputToken> + use<> {
    Vec::from_iter(from_any_bytes(bytes).chars().map(InputToken::Character)).into_iter()
}

fn classify(bytes: &[u8]) -> Prefix {
    let fixed = |length| match bytes.len() >= length {
        true => Prefix::Sequence(length),
        false => Prefix::Unfinished,
    };
    match bytes {
        [] | [ESC] => Prefix::Unfinished,
        // The Linux console's function keys, and the oldest report of the mouse.
        [ESC, b'[', b'[', ..] => fixed(4),
        [ESC, b'[', b'M', ..] => fixed(6),
        [ESC, b'[' | b'O', body @ ..] => control_sequence(body),
        [ESC, b']' | b'P' | b'X' | b'^' | b'_', body @ ..] => control_string(body),
        [..0x80, ..] => Prefix::Text(1),
        // One character of UTF-8, whose first byte gives its length in its leading ones.
        _ => match str::from_utf8(&bytes[..bytes.len().min(char::MAX.len_utf8())]) {
            Ok(text) => Prefix::Text(text.ceil_char_boundary(1)),
            Err(error) if error.valid_up_to() > 0 => Prefix::Text(bytes[0].leading_ones() as usize),
            Err(error) => error.error_len().map_or(Prefix::Unfinished, Prefix::Text),
        },
    }
}

/// Parameters and then a final byte. `body` follows the introducer.
fn control_sequence(body: &[u8]) -> Prefix {
    let digits = body.iter().take_while(|byte| byte.is_ascii_digit()).count();
    // rxvt ends its shifted keys with what is otherwise no final byte.
    if digits > 0 && body.get(digits) == Some(&b'$') {
        return Prefix::Sequence(INTRODUCER_LENGTH + digits + 1);
    }
    match body.iter().position(|byte| !matches!(byte, b' '..=b'?')) {
        None => Prefix::Unfinished,
        Some(end) if matches!(body[end], b'@'..=b'~') => {
            Prefix::Sequence(INTRODUCER_LENGTH + end + 1)
        }
        Some(0) => Prefix::Text(INTRODUCER_LENGTH),
        // Broken off by the next key, which is kept.
        Some(end) => Prefix::Sequence(INTRODUCER_LENGTH + end),
    }
}

/// A terminal's reply, if it ends as one. If not it is Esc and a command, such as `PUT`.
fn control_string(body: &[u8]) -> Prefix {
    let end = body.iter().position(u8::is_ascii_control).unwrap_or(body.len());
    match body[end..] {
        [] | [ESC] => Prefix::Unfinished,
        [BELL, ..] if body.first().is_some_and(u8::is_ascii_digit) => {
            Prefix::Sequence(INTRODUCER_LENGTH + end + 1)
        }
        [ESC, b'\\', ..] => Prefix::Sequence(INTRODUCER_LENGTH + end + 2),
        _ => Prefix::Text(INTRODUCER_LENGTH),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// A sequence is shown in `<>` and a paste in `{}`. An empty piece is a long silence.
    fn scanned(pieces: &[&[u8]]) -> String {
        let mut scanner = SequenceScanner::default();
        let tokens = pieces.iter().flat_map(|piece| match piece {
            [] => scanner.time_out(),
            bytes => scanner.feed(bytes),
        });
        let shown = tokens.map(|token| match token {
            InputToken::Character(character) => character.to_string(),
            InputToken::Sequence(bytes) => format!("<{}>", String::from_utf8_lossy(&bytes[1..])),
            InputToken::Paste(text) => format!("{{{text}}}"),
        });
        shown.collect()
    }

    #[test]
    fn esc_and_a_command_are_no_sequence() {
        assert_eq!(scanned(&[b"\x1bsave\r\x1bPUT a\r"]), "\x1bsave\r\x1bPUT a\r");
        assert_eq!(scanned(&[b"\x1b\x1b[A\x1bO\r"]), "\x1b<[A>\x1bO\r");
        assert_eq!(scanned(&[b"\x1bPUT", b""]), "\x1bPUT");
    }

    #[test]
    fn a_sequence_that_loses_its_end_is_no_text() {
        assert_eq!(scanned(&[b"\x1b[1;", b"", b"a\x1b[1;\r"]), "a<[1;>\r");
    }

    #[test]
    fn a_paste_outlasts_a_stalled_line() {
        let pieces: [&[u8]; 7] = [b"\x1b", b"", b"[200~a\r", b"", b"b\x1b[2", b"", b"01~c"];
        assert_eq!(scanned(&pieces), "\x1b{a\rb}c");
    }

    #[test]
    fn a_key_ends_a_paste_whose_end_marker_is_lost() {
        assert_eq!(scanned(&[b"\x1b[200~ab", b"", b"\x11"]), "{ab}\x11");
    }

    #[test]
    fn bytes_of_an_older_code_are_characters_too() {
        assert_eq!(scanned(&[b"\xE9t\xC3\xA9\xE9", b""]), "étéé");
    }

    proptest! {
        #[test]
        fn where_the_bytes_are_cut_makes_no_difference(
            parts in prop::collection::vec(prop_oneof![
                prop::sample::select(vec![PASTE_START, PASTE_END, b"\x1b", b"\x1b[", "日".as_bytes()])
                    .prop_map(<[u8]>::to_vec),
                prop::sample::select(b"[]OPM1;$\\\x07\r".to_vec()).prop_map(|byte| vec![byte]),
                any::<u8>().prop_map(|byte| vec![byte]),
            ], 1..30),
        ) {
            let bytes = parts.concat();
            prop_assert_eq!(scanned(&[&bytes]), scanned(&Vec::from_iter(bytes.chunks(1))));
        }
    }
}
