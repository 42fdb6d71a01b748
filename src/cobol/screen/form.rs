//! A form: the fields of one ACCEPT, and what each key does among them.

use super::field::{Entry, PROMPT, Refusal};
use super::grid::Grid;
use super::{Attribute, Field};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Character(char),
    Enter,
    Tab,
    BackTab,
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    Backspace,
    Delete,
    Insert,
    PageUp,
    PageDown,
    Escape,
    /// From 1.
    Function(u8),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    /// For CRT STATUS, with GnuCOBOL's codes. Anything but 0 raises ON EXCEPTION.
    pub status: u16,
    /// What each field holds, for `data::accept_whole`.
    pub texts: Vec<Vec<u8>>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Form {
    entries: Vec<Entry>,
    current: usize,
    inserts: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Step {
    Stay,
    Finish(u16),
}

impl Key {
    /// The CRT STATUS of a form that this key ends.
    fn status(self) -> u16 {
        match self {
            Self::Function(number) => 1000 + u16::from(number),
            Self::PageUp => 2001,
            Self::PageDown => 2002,
            Self::Up => 2003,
            Self::Down => 2004,
            Self::Escape => 2005,
            Self::Tab => 2007,
            Self::BackTab => 2008,
            Self::Left => 2009,
            Self::Right => 2010,
            _ => 0,
        }
    }
}

impl Form {
    pub fn add(&mut self, field: Field, grid: &mut Grid) {
        let entry = Entry::new(field, grid.cursor);
        entry.draw(PROMPT, grid);
        self.entries.push(entry);
    }

    pub fn draw(&self, grid: &mut Grid) {
        self.entries.iter().for_each(|entry| entry.draw(PROMPT, grid));
        if let Some(entry) = self.entries.get(self.current) {
            entry.draw_current(grid);
        }
    }

    pub fn finish(self, status: u16, grid: &mut Grid) -> Reply {
        self.entries.iter().for_each(|entry| entry.draw(' ', grid));
        Reply { status, texts: self.entries.iter().map(Entry::text).collect() }
    }

    pub fn press(&mut self, key: Key) -> Result<Step, Refusal> {
        let (count, finish) = (self.entries.len(), Step::Finish(key.status()));
        let Some(entry) = self.entries.get_mut(self.current) else {
            return Ok(if key == Key::Enter || key.status() != 0 { finish } else { Step::Stay });
        };
        match key {
            Key::Function(_) | Key::Escape | Key::PageUp | Key::PageDown => return Ok(finish),
            Key::Enter => return self.submit(),
            Key::Character(character) => {
                entry.type_character(character, self.inserts)?;
                if entry.has(Attribute::Auto) && entry.is_typed_out() {
                    return self.move_on();
                }
            }
            Key::Tab | Key::Down => {
                entry.check()?;
                return Ok(self.leave(key, 1));
            }
            Key::BackTab | Key::Up => return Ok(self.leave(key, count - 1)),
            Key::Left | Key::Right => {
                let (by, fields) = if key == Key::Left { (-1, count - 1) } else { (1, 1) };
                if !entry.move_caret(by) && (count > 1 || entry.has(Attribute::Auto)) {
                    return Ok(self.leave(key, fields));
                }
            }
            Key::Home | Key::End => {
                entry.move_caret(if key == Key::Home { isize::MIN } else { isize::MAX });
            }
            Key::Backspace => entry.backspace(),
            Key::Delete => entry.delete(),
            Key::Insert => self.inserts = !self.inserts,
        }
        Ok(Step::Stay)
    }

    /// Goes round by so many fields. To leave the only field is to finish, so that a program
    /// can move among its own ACCEPT statements.
    fn leave(&mut self, key: Key, fields: usize) -> Step {
        if self.entries.len() == 1 {
            return Step::Finish(key.status());
        }
        self.go_to((self.current + fields) % self.entries.len());
        Step::Stay
    }

    fn move_on(&mut self) -> Result<Step, Refusal> {
        if self.current + 1 == self.entries.len() {
            return self.submit();
        }
        self.go_to(self.current + 1);
        Ok(Step::Stay)
    }

    /// Finishes, or else goes to the first field that is not as it must be.
    fn submit(&mut self) -> Result<Step, Refusal> {
        for index in 0..self.entries.len() {
            if let Err(refusal) = self.entries[index].check() {
                if index != self.current {
                    self.go_to(index);
                }
                return Err(refusal);
            }
        }
        Ok(Step::Finish(Key::Enter.status()))
    }

    fn go_to(&mut self, index: usize) {
        self.current = index;
        self.entries[index].enter();
    }
}
