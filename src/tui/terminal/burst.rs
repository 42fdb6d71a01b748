//! Tells a paste from typing by its speed, for terminals that do not mark their pastes.
//!
//! Characters that come closer together than a person can type are gathered into a burst. A lone
//! printable character is passed on at once, so typing is never delayed; Enter and Tab wait a
//! moment, since they do more in the editor than a paste wants. A script sends its keys in bursts
//! too, so a burst that could well be keys is passed on as keys.

use std::time::Duration;

use super::{Key, TerminalEvent};

/// Shorter than the gap between typed or repeating keys, and longer than that between the
/// characters of a 1200-baud line.
const TYPING_GAP: Duration = Duration::from_millis(20);

/// A burst of several lines is surely a paste, and is not ended by a hiccup of the line.
const PASTE_GAP: Duration = Duration::from_millis(100);

/// In bytes. More than this at once is a paste, whatever it holds.
const LONGEST_TYPING: usize = 256;

#[derive(Default)]
pub struct Burst {
    /// With `\n` for each line end.
    text: String,
    /// How much of the text has been passed on.
    passed: usize,
    follows_return: bool,
}

impl Burst {
    /// Whether a character can be part of a text. A form feed is also Ctrl+L.
    pub fn accepts(character: char) -> bool {
        !character.is_control() || matches!(character, '\r' | '\n' | '\t' | '\x0c')
    }

    pub fn push(&mut self, character: char) {
        let follows_return = std::mem::replace(&mut self.follows_return, character == '\r');
        match character {
            '\n' if follows_return => {}
            '\r' => self.text.push('\n'),
            _ => self.text.push(character),
        }
    }

    /// How long to wait for more before calling `finish`.
    pub fn timeout(&self) -> Option<Duration> {
        let has_lines = self.text.trim_matches('\n').contains('\n');
        (!self.text.is_empty()).then_some(if has_lines { PASTE_GAP } else { TYPING_GAP })
    }

    /// What must be shown at once, if it is typing: one printable key, which may be held down.
    pub fn take_typed(&mut self) -> Vec<TerminalEvent> {
        let mut characters = self.text.chars();
        let first = characters.next().filter(|first| !first.is_control());
        if !first.is_some_and(|first| characters.all(|other| other == first)) {
            return Vec::new();
        }
        let fresh = &self.text[std::mem::replace(&mut self.passed, self.text.len())..];
        events(fresh, fresh)
    }

    pub fn finish(&mut self) -> Vec<TerminalEvent> {
        let Self { text, passed, .. } = std::mem::take(self);
        events(&text[passed..], &text)
    }
}

/// Whether a burst would be spoilt as keys, and is not one of the things that keys are sent for:
/// two keys struck together, a word and Tab to finish it, or Enter and a line to be indented.
pub fn looks_pasted(text: &str) -> bool {
    if text.len() > LONGEST_TYPING {
        return true;
    }
    let opens_a_line = text
        .strip_prefix('\n')
        .is_some_and(|line| !line.starts_with(char::is_whitespace) && !line.contains('\n'));
    let has_layout = text.trim_end_matches('\t').contains(char::is_control);
    has_layout && text.chars().count() > 2 && !opens_a_line
}

/// The events for `text`, which is the part of `burst` that has not been passed on.
fn events(text: &str, burst: &str) -> Vec<TerminalEvent> {
    match looks_pasted(burst) && !text.is_empty() {
        true => vec![TerminalEvent::UnmarkedPaste(text.to_owned())],
        false => text.chars().map(Key::of_character).map(TerminalEvent::Key).collect(),
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyCode;

    use super::*;

    #[test]
    fn lines_and_tabs_within_text_make_a_paste() {
        for text in ["if a\n", "a\nb", "\n  b", "\na\nb", "a\tb", "\tmove", "a\x0cb"] {
            assert!(looks_pasted(text), "{text:?}");
        }
        for text in ["words", "\n", ".\n", "gra\t", "\t\t\t", "\ndisplay gra\t."] {
            assert!(!looks_pasted(text), "{text:?}");
        }
    }

    #[test]
    fn a_typed_letter_does_not_wait_and_is_not_given_twice() {
        let mut burst = Burst::default();
        burst.push('a');
        assert_eq!(burst.take_typed(), [TerminalEvent::Key(Key::Plain(KeyCode::Char('a')))]);
        for character in "\r\nb".chars() {
            burst.push(character);
            assert_eq!(burst.take_typed(), []);
        }
        assert_eq!(burst.finish(), [TerminalEvent::UnmarkedPaste("\nb".into())]);
    }
}
