//! A line being typed, and the keys that move and erase in any text.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::canvas::{Canvas, cells};
use super::terminal::Key;
use crate::text::printable_line;
use crate::workstation::editor::{Editor, Motion, cell_of};

/// In characters. What is typed or pasted past this is left out.
const LONGEST: usize = 4_000;

#[derive(Default)]
pub struct Field(Editor);

impl Field {
    pub fn text(&self) -> &str {
        self.0.line(0)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many characters lie before the cursor.
    pub fn column(&self) -> usize {
        self.0.cursor().column
    }

    pub fn set(&mut self, text: &str) {
        *self = Self::default();
        self.insert(text);
    }

    pub fn take(&mut self) -> String {
        std::mem::take(self).text().to_owned()
    }

    pub fn insert(&mut self, text: &str) {
        let room = LONGEST.saturating_sub(self.text().chars().count());
        self.0.paste(&printable_line(text).chars().take(room).collect::<String>());
    }

    pub fn press(&mut self, key: Key) {
        match key {
            Key::Plain(KeyCode::Char(character)) => self.insert(character.encode_utf8(&mut [0; 4])),
            Key::Plain(KeyCode::Home) | Key::Control(KeyCode::Char('a')) => self.0.go(Motion::Top),
            Key::Control(KeyCode::Char('e')) => self.0.go(Motion::Bottom),
            Key::Control(KeyCode::Char('u')) => self.0.erase(Motion::Top),
            Key::Control(KeyCode::Char('k')) => self.0.erase(Motion::Bottom),
            _ => match (erasure(key), motion(key, 0)) {
                (Some(motion), _) => self.0.erase(motion),
                (_, Some(motion)) => self.0.go(motion),
                _ => {}
            },
        }
    }

    /// Draws the part around the cursor, and says where the cursor is.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) -> Position {
        let cell = cell_of(self.text(), self.column());
        let skipped = (cell + 1).saturating_sub(area.width.max(1).into());
        canvas.lines(area, &[Line::from(Span::styled(self.text(), canvas.theme.bright))], skipped);
        Position::new(area.x + cells(cell - skipped), area.y)
    }
}

/// Where a key moves, with Shift or without, in a text that is shown `page` lines at a time.
pub fn motion(key: Key, page: usize) -> Option<Motion> {
    Some(match key {
        Key::Plain(code) | Key::Shift(code) => match code {
            KeyCode::Left => Motion::Left,
            KeyCode::Right => Motion::Right,
            KeyCode::Up => Motion::Up(1),
            KeyCode::Down => Motion::Down(1),
            KeyCode::PageUp => Motion::Up(page),
            KeyCode::PageDown => Motion::Down(page),
            KeyCode::Home => Motion::LineStart,
            KeyCode::End => Motion::LineEnd,
            _ => return None,
        },
        Key::Control(code) | Key::ControlShift(code) => match code {
            KeyCode::Left => Motion::WordLeft,
            KeyCode::Right => Motion::WordRight,
            KeyCode::Home => Motion::Top,
            KeyCode::End => Motion::Bottom,
            _ => return None,
        },
    })
}

/// What a key erases.
pub fn erasure(key: Key) -> Option<Motion> {
    match key {
        Key::Plain(KeyCode::Backspace) => Some(Motion::Left),
        Key::Plain(KeyCode::Delete) => Some(Motion::Right),
        Key::Control(KeyCode::Backspace | KeyCode::Char('w')) => Some(Motion::WordLeft),
        Key::Control(KeyCode::Delete) => Some(Motion::WordRight),
        _ => None,
    }
}
