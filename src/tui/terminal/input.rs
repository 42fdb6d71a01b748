//! Keys, the mouse and pastes, with the differences among terminals taken out.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::event::{MouseEvent, MouseEventKind};

use crate::teletype::Signal;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TerminalEvent {
    Key(Key),
    Mouse(MouseEvent),
    /// Text that the terminal marked as pasted.
    Paste(String),
    /// Text that came too fast to be typed, with `\n` for its line ends. It may be a script's keys.
    UnmarkedPaste(String),
    /// The screen must be painted anew, and its size may have changed.
    Resized,
    /// A signal asks us to end, or the terminal is gone.
    Stop(Signal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Control(KeyCode),
    /// Alt+Up and Alt+Down come as this too, since a terminal often keeps for itself either those
    /// or the arrows with Ctrl+Shift.
    ControlShift(KeyCode),
}

impl TerminalEvent {
    pub(super) fn of_event(event: Event) -> Option<Self> {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => None,
            Event::Key(key) => Key::of_event(key).map(Self::Key),
            Event::Mouse(mouse) if mouse.kind != MouseEventKind::Moved => Some(Self::Mouse(mouse)),
            Event::Paste(text) => Some(Self::Paste(text)),
            Event::Resize(..) => Some(Self::Resized),
            Event::Mouse(_) | Event::FocusGained | Event::FocusLost => None,
        }
    }
}

impl Key {
    /// The keys that would type a text.
    pub fn of_pasted(text: &str) -> impl Iterator<Item = Self> + use<> {
        let mut text = text.replace("\r\n", "\n");
        text.retain(|character| !character.is_control() || matches!(character, '\n' | '\r' | '\t'));
        Vec::from_iter(text.chars().map(Self::of_character)).into_iter()
    }

    /// The key for which a terminal sends this character.
    pub fn of_character(character: char) -> Self {
        match character {
            '\r' | '\n' => Self::Plain(KeyCode::Enter),
            '\t' => Self::Plain(KeyCode::Tab),
            '\x08' | '\x7f' => Self::Plain(KeyCode::Backspace),
            '\x1b' => Self::Plain(KeyCode::Esc),
            '\0' => Self::Control(KeyCode::Char(' ')),
            '\x1f' => Self::Control(KeyCode::Char('/')),
            '\x01'..='\x1a' => {
                Self::Control(KeyCode::Char(char::from(b'a' + (character as u8 - 1))))
            }
            _ if character.is_control() => Self::Plain(KeyCode::Null),
            _ => Self::Plain(KeyCode::Char(character)),
        }
    }

    fn of_event(KeyEvent { code, modifiers, .. }: KeyEvent) -> Option<Self> {
        let mut control = modifiers.contains(KeyModifiers::CONTROL);
        if modifiers.contains(KeyModifiers::ALT) {
            match code {
                KeyCode::Up | KeyCode::Down => return Some(Self::ControlShift(code)),
                // Windows reports AltGr, which types characters, as Ctrl with Alt.
                KeyCode::Char(_) if cfg!(windows) && control => control = false,
                _ => return None,
            }
        }
        Some(match (code, control, modifiers.contains(KeyModifiers::SHIFT)) {
            (KeyCode::Char(letter), true, _) => {
                Self::Control(KeyCode::Char(letter.to_ascii_lowercase()))
            }
            (KeyCode::Char(character), false, _) => Self::of_character(character),
            (KeyCode::BackTab | KeyCode::Enter | KeyCode::Backspace, false, _)
            | (_, false, false) => Self::Plain(code),
            (_, false, true) => Self::Shift(code),
            (_, true, false) => Self::Control(code),
            (_, true, true) => Self::ControlShift(code),
        })
    }
}
