//! Turns the bytes from a terminal into events, however slowly they come.
//!
//! The `SequenceScanner` finds where each sequence ends, terminput says what it means, and a
//! `Burst` gathers the text between them. The decoder has no clock: it says how long to wait for
//! more bytes, and is told when that time has passed.

use std::time::Duration;

use super::burst::Burst;
use super::sequences::{InputToken, SequenceScanner};
use super::{Key, TerminalEvent};

#[derive(Default)]
pub struct Decoder {
    scanner: SequenceScanner,
    burst: Burst,
}

impl Decoder {
    /// How long to wait for more bytes before calling `time_out`.
    pub fn timeout(&self) -> Option<Duration> {
        self.scanner.timeout().or_else(|| self.burst.timeout())
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<TerminalEvent> {
        let tokens = self.scanner.feed(bytes);
        let mut events = self.decode(tokens);
        events.extend(self.burst.take_typed());
        events
    }

    pub fn time_out(&mut self) -> Vec<TerminalEvent> {
        let tokens = self.scanner.time_out();
        let mut events = self.decode(tokens);
        events.extend(self.burst.finish());
        events
    }

    fn decode(&mut self, tokens: Vec<InputToken>) -> Vec<TerminalEvent> {
        let mut events = Vec::new();
        for token in tokens {
            let event = match token {
                InputToken::Character(character) if Burst::accepts(character) => {
                    self.burst.push(character);
                    continue;
                }
                InputToken::Character(control) => {
                    Some(TerminalEvent::Key(Key::of_character(control)))
                }
                InputToken::Sequence(sequence) => interpret(&sequence),
                InputToken::Paste(text) => Some(TerminalEvent::Paste(text)),
            };
            events.extend(self.burst.finish());
            events.extend(event);
        }
        events
    }
}

/// `None` for a key that we have no use for, and for a terminal's reports.
fn interpret(sequence: &[u8]) -> Option<TerminalEvent> {
    let mut sequence = sequence.to_vec();
    let (&last, parameters) = sequence.get(2..)?.split_last()?;
    let numbers: Vec<&[u8]> = parameters.split(|&byte| byte == b';').collect();
    let is_zero = |number: &&[u8]| !number.iter().any(|digit| matches!(digit, b'1'..=b'9'));
    match (sequence[1], &numbers[..], last) {
        // A report of the cursor's position, which has the same shape as F3 with a modifier.
        (b'[', [row, _], b'R') if *row != b"1" => return None,
        // terminput would overflow on a mouse position left of the screen or above it.
        (b'[', [_, place @ ..], b'M' | b'm') if place.iter().any(is_zero) => return None,
        // Some terminals put a key's modifiers in this form, and terminput knows only the other.
        (b'O', [[_, ..], ..], _) => sequence[1] = b'[',
        _ => {}
    }
    let event = terminput::Event::parse_from(&sequence).ok()??;
    TerminalEvent::of_event(terminput_crossterm::to_crossterm(event).ok()?)
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyCode;
    use proptest::prelude::*;

    use super::*;

    fn decoded(bytes: &[u8]) -> Vec<TerminalEvent> {
        let mut decoder = Decoder::default();
        let mut events: Vec<TerminalEvent> =
            bytes.chunks(1).flat_map(|byte| decoder.feed(byte)).collect();
        events.extend(decoder.time_out());
        events
    }

    #[test]
    fn keys_keep_their_modifiers() {
        let keys = [
            ("\x1b[1;2C", Key::Shift(KeyCode::Right)),
            ("\x1b[1;5D", Key::Control(KeyCode::Left)),
            ("\x1b[1;6B", Key::ControlShift(KeyCode::Down)),
            ("\x1b[1;3A", Key::ControlShift(KeyCode::Up)),
            ("\x1b[1;2R", Key::Shift(KeyCode::F(3))),
            ("\x1bO2R", Key::Shift(KeyCode::F(3))),
            ("\x1b[13;2~", Key::Shift(KeyCode::F(3))),
            ("\x1b[15;2~", Key::Shift(KeyCode::F(5))),
            ("\x1b[[E", Key::Plain(KeyCode::F(5))),
            ("\x1b[Z", Key::Plain(KeyCode::BackTab)),
            ("\x1b", Key::Plain(KeyCode::Esc)),
            ("\x08", Key::Plain(KeyCode::Backspace)),
            ("\x0c", Key::Control(KeyCode::Char('l'))),
            ("\x1f", Key::Control(KeyCode::Char('/'))),
            ("\0", Key::Control(KeyCode::Char(' '))),
        ];
        for (bytes, key) in keys {
            assert_eq!(decoded(bytes.as_bytes()), [TerminalEvent::Key(key)], "{bytes:?}");
        }
    }

    #[test]
    fn reports_and_unknown_keys_are_nothing() {
        let reports = "\x1b[12;40R\x1b[?1;2c\x1b[I\x1b[1;3C\x1b[2$\x1bOx\x1b[<0;0;0M\x1b[201~";
        assert_eq!(decoded(reports.as_bytes()), []);
    }

    proptest! {
        #[test]
        fn no_sequence_panics_or_is_esc(sequence in "\x1b[\\[O][<?]?[0-9;:]{0,12}[@-LN-Z^-tv-~]") {
            let events = decoded(sequence.as_bytes());
            prop_assert!(events.len() <= 1 && events != [TerminalEvent::Key(Key::Plain(KeyCode::Esc))]);
        }
    }
}
