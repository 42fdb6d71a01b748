//! A line being typed, and the keys that move and erase in any text.
//!
//! A field keeps all that it is given, at any length and with its tabs. Only what is shown of it
//! is made printable, and only the part near the cursor, so that a long line is drawn quickly.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use ratatui_textarea::{CursorMove, TextArea};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::canvas::{Canvas, cells};
use super::terminal::Key;
use crate::text::{printable, printable_line};
use crate::workstation::editor::Motion;

pub struct InputField(TextArea<'static>);

/// Part of a field, ready to be shown.
pub struct FieldExcerpt {
    /// From the start of the part to the cursor.
    pub before_cursor: String,
    pub whole: String,
}

impl Default for InputField {
    fn default() -> Self {
        let mut area = TextArea::default();
        area.set_max_histories(0);
        Self(area)
    }
}

impl InputField {
    pub fn text(&self) -> &str {
        self.0.lines().first().map_or("", String::as_str)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How many characters lie before the cursor.
    pub fn column(&self) -> usize {
        self.0.cursor().1
    }

    pub fn set(&mut self, text: &str) {
        *self = Self::default();
        self.insert(text);
    }

    pub fn take(&mut self) -> String {
        std::mem::take(self).text().to_owned()
    }

    /// A line end becomes a blank.
    pub fn insert(&mut self, text: &str) {
        self.0.insert_str(text.replace(['\n', '\r'], " "));
    }

    pub fn press(&mut self, key: Key) {
        match key {
            Key::Plain(KeyCode::Char(character)) => self.insert(character.encode_utf8(&mut [0; 4])),
            Key::Plain(KeyCode::Tab) => self.insert("\t"),
            Key::Control(KeyCode::Char('a')) => self.go(Motion::Top),
            Key::Control(KeyCode::Char('e')) => self.go(Motion::Bottom),
            Key::Control(KeyCode::Char('u')) => self.erase(Motion::Top),
            Key::Control(KeyCode::Char('k')) => self.erase(Motion::Bottom),
            _ => match (erasure(key), motion(key, 0)) {
                (Some(motion), _) => self.erase(motion),
                (_, Some(motion)) => self.go(motion),
                _ => {}
            },
        }
    }

    /// At least `reach` characters on each side of the cursor, if there are so many. It starts at
    /// a multiple of `reach`, so that it does not shift with every key.
    pub fn excerpt(&self, reach: usize) -> FieldExcerpt {
        let start = self.column().saturating_sub(reach) / reach.max(1) * reach;
        let shown_up_to = |end: usize| {
            let part: String = self.text().chars().skip(start).take(end - start).collect();
            printable_line(&*printable(part.as_bytes())).into_owned()
        };
        FieldExcerpt {
            before_cursor: shown_up_to(self.column()),
            whole: shown_up_to(self.column() + reach),
        }
    }

    /// Draws the part around the cursor, and says where the cursor is.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) -> Position {
        let FieldExcerpt { before_cursor, whole } = self.excerpt(area.width.into());
        let cell = before_cursor.width();
        let skipped = (cell + 1).saturating_sub(area.width.max(1).into());
        canvas.lines(area, &[Line::from(Span::styled(whole, canvas.theme.bright))], skipped);
        Position::new(area.x + cells(cell - skipped), area.y)
    }

    fn erase(&mut self, motion: Motion) {
        self.0.start_selection();
        self.go(motion);
        self.0.cut();
    }

    fn go(&mut self, motion: Motion) {
        use CursorMove::{Back, End, Forward, Head, WordBack, WordForward};
        match motion {
            Motion::Left => self.step(Back, Head, is_before_accent),
            Motion::Right => self.step(Forward, End, is_before_accent),
            Motion::WordLeft => self.step(WordBack, Head, is_within_name),
            Motion::WordRight => self.step(WordForward, End, is_within_name),
            Motion::LineStart | Motion::Top => self.0.move_cursor(Head),
            Motion::LineEnd | Motion::Bottom => self.0.move_cursor(End),
            Motion::Up(_) | Motion::Down(_) => {}
        }
    }

    /// Makes a move, and again for as long as the characters on the cursor's two sides belong
    /// together. The text area will not cross accents at the line's `edge`, so that takes a jump.
    fn step(&mut self, step: CursorMove, edge: CursorMove, are_joined: fn(char, char) -> bool) {
        loop {
            let from = self.column();
            self.0.move_cursor(step);
            if self.column() == from {
                return self.0.move_cursor(edge);
            }
            let Some(before) = self.column().checked_sub(1) else { return };
            let mut sides = self.text().chars().skip(before);
            if !sides.next().zip(sides.next()).is_some_and(|(left, right)| are_joined(left, right))
            {
                return;
            }
        }
    }
}

fn is_before_accent(_: char, right: char) -> bool {
    right.width() == Some(0)
}

/// The text area ends a word at a hyphen, and COBOL does not.
fn is_within_name(left: char, right: char) -> bool {
    [left, right].iter().all(|&side| side.is_alphanumeric() || side == '-')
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

#[cfg(test)]
mod tests {
    use super::*;

    fn after(text: &str, keys: &[Key]) -> String {
        let mut field = InputField::default();
        field.set(text);
        keys.iter().for_each(|&key| field.press(key));
        field.take()
    }

    #[test]
    fn a_name_with_hyphens_is_one_word() {
        assert_eq!(after("show gross-pay", &[Key::Control(KeyCode::Char('w'))]), "show ");
        let keys = [Key::Plain(KeyCode::Home), Key::Control(KeyCode::Delete)];
        assert_eq!(after("gross-pay of week", &keys), "of week");
    }

    #[test]
    fn an_accent_goes_with_its_letter() {
        let [left, right, backspace] =
            [KeyCode::Left, KeyCode::Right, KeyCode::Backspace].map(Key::Plain);
        assert_eq!(after("cafe\u{301}", &[left, right, backspace]), "caf");
        assert_eq!(after("cafe\u{301}", &[left, backspace]), "cae\u{301}");
    }

    #[test]
    fn erasing_at_an_end_erases_nothing() {
        let keys = [KeyCode::Delete, KeyCode::Home, KeyCode::Backspace, KeyCode::Right];
        let keys = [&keys.map(Key::Plain)[..], &[Key::Plain(KeyCode::Char('-'))]].concat();
        assert_eq!(after("ab", &keys), "a-b");
    }
}
