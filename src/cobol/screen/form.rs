//! A form: the fields of one ACCEPT, and what each key does among them.

use super::field::{Complaint, FieldEditor, InputField, PROMPT, TypingMode};
use super::grid::Grid;
use super::style::Attribute;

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
    /// F1 is 1.
    Function(u8),
}

/// The result of a finished form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    /// The code for CRT STATUS, as GnuCOBOL has it. Any but `NORMAL` raises ON EXCEPTION.
    pub status: u16,
    /// What each field holds, for `data::accept_whole`.
    pub texts: Vec<Vec<u8>>,
}

impl Reply {
    /// The status of a form that is finished by Enter, or by filling its last AUTO field.
    pub const NORMAL: u16 = 0;
}

#[derive(Clone, Debug, Default)]
pub(super) struct Form {
    editors: Vec<FieldEditor>,
    current: usize,
    mode: TypingMode,
}

/// What a key does to the form.
#[derive(Clone, Copy)]
pub(super) enum KeyEffect {
    Stay,
    /// The form is finished, with this status.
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
            Self::Enter
            | Self::Character(_)
            | Self::Home
            | Self::End
            | Self::Backspace
            | Self::Delete
            | Self::Insert => Reply::NORMAL,
        }
    }
}

impl Form {
    pub fn add(&mut self, field: InputField, grid: &mut Grid) {
        let editor = FieldEditor::new(field, grid.cursor);
        editor.draw(PROMPT, grid);
        self.editors.push(editor);
    }

    pub fn draw(&self, grid: &mut Grid) {
        self.editors.iter().for_each(|editor| editor.draw(PROMPT, grid));
        if let Some(editor) = self.editors.get(self.current) {
            editor.draw_current(grid);
        }
    }

    pub fn draw_outlines(&self, grid: &mut Grid) {
        self.editors.iter().for_each(|editor| editor.draw_outline(grid));
    }

    pub fn fill_in(&mut self, texts: &[String]) -> Result<(), Complaint> {
        if texts.len() > self.editors.len() {
            return Err("The form has too few fields.");
        }
        self.editors.iter_mut().zip(texts).try_for_each(|(editor, text)| editor.retype(text))
    }

    pub fn finish(self, status: u16, grid: &mut Grid) -> Reply {
        self.editors.iter().for_each(|editor| editor.draw(' ', grid));
        Reply { status, texts: self.editors.iter().map(FieldEditor::text).collect() }
    }

    pub fn press(&mut self, key: Key) -> Result<KeyEffect, Complaint> {
        let count = self.editors.len();
        let finish = KeyEffect::Finish(key.status());
        let Some(editor) = self.editors.get_mut(self.current) else {
            return Ok(if key == Key::Enter || key.status() != Reply::NORMAL {
                finish
            } else {
                KeyEffect::Stay
            });
        };
        match key {
            Key::Function(_) | Key::Escape | Key::PageUp | Key::PageDown => return Ok(finish),
            Key::Enter => return self.submit(),
            Key::Character(character) => {
                editor.type_character(character, self.mode)?;
                if editor.has(Attribute::Auto) && editor.is_filled() {
                    return self.move_on();
                }
            }
            Key::Tab | Key::Down => {
                editor.check()?;
                return Ok(self.leave(key, 1));
            }
            Key::BackTab | Key::Up => return Ok(self.leave(key, count - 1)),
            Key::Left | Key::Right => {
                let (by, fields) = if key == Key::Left { (-1, count - 1) } else { (1, 1) };
                if !editor.move_caret(by) && (count > 1 || editor.has(Attribute::Auto)) {
                    return Ok(self.leave(key, fields));
                }
            }
            Key::Home | Key::End => {
                editor.move_caret(if key == Key::Home { isize::MIN } else { isize::MAX });
            }
            Key::Backspace => editor.backspace(),
            Key::Delete => editor.delete(),
            Key::Insert => {
                self.mode = match self.mode {
                    TypingMode::Overwrite => TypingMode::Insert,
                    TypingMode::Insert => TypingMode::Overwrite,
                }
            }
        }
        Ok(KeyEffect::Stay)
    }

    /// Moves on by so many fields, going round from the last to the first. To leave the only field
    /// finishes the form, so that a program can move among its own ACCEPT statements.
    fn leave(&mut self, key: Key, fields: usize) -> KeyEffect {
        if self.editors.len() == 1 {
            return KeyEffect::Finish(key.status());
        }
        self.go_to((self.current + fields) % self.editors.len());
        KeyEffect::Stay
    }

    /// Moves on from an AUTO field that is filled.
    fn move_on(&mut self) -> Result<KeyEffect, Complaint> {
        if self.current + 1 == self.editors.len() {
            return self.submit();
        }
        self.go_to(self.current + 1);
        Ok(KeyEffect::Stay)
    }

    /// Finishes, or else goes to the first field that is not as it must be.
    fn submit(&mut self) -> Result<KeyEffect, Complaint> {
        for index in 0..self.editors.len() {
            if let Err(complaint) = self.editors[index].check() {
                if index != self.current {
                    self.go_to(index);
                }
                return Err(complaint);
            }
        }
        Ok(KeyEffect::Finish(Key::Enter.status()))
    }

    fn go_to(&mut self, index: usize) {
        self.current = index;
        self.editors[index].enter();
    }
}
