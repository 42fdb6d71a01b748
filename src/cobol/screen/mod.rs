//! The 80×24 screen of a program that positions its output.
//!
//! It is only a model in memory. The machine moves the cursor, puts text, adds fields, starts a
//! form and polls for its reply. A front end draws the rows and presses keys. Neither knows of the
//! other, and nothing here waits, so a run can halt while a form is filled in.

mod field;
mod form;
mod grid;
mod style;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;

pub use field::InputField;
use form::{Form, KeyEffect};
pub use form::{Key, Reply};
use grid::Grid;
pub use grid::{COLUMNS, Cell, CellPosition, Erasure, ROWS};
pub use style::{Attribute, CellStyle, Colour, Intensity};

use crate::text::printable_line;

/// The most keys that wait for the next form.
const MAX_TYPED_AHEAD: usize = 4096;

#[derive(Clone, Debug, Default)]
pub struct Screen {
    grid: Grid,
    form: Form,
    state: FormState,
    typed_ahead: VecDeque<Key>,
    complaint: Option<&'static str>,
    bell: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum FormState {
    /// No form is started.
    #[default]
    Idle,
    Waiting,
    Finished(Reply),
}

/// A place on the screen as programs name it, counting from 1.
#[derive(Debug, PartialEq, Eq)]
pub struct LineAndColumn {
    pub line: i64,
    pub column: i64,
}

/// What the machine does.
impl Screen {
    /// Counts from 1, as programs do. A place off the screen means its nearest edge.
    pub fn move_to(&mut self, line: i64, column: i64) {
        let index = |number: i64, most: usize| number.clamp(1, most as i64) as usize - 1;
        self.grid.cursor = CellPosition { row: index(line, ROWS), column: index(column, COLUMNS) };
    }

    /// Where the cursor is: just after whatever was put last.
    pub fn line_and_column(&self) -> LineAndColumn {
        let CellPosition { row, column } = self.grid.cursor;
        LineAndColumn { line: row as i64 + 1, column: column as i64 + 1 }
    }

    /// Positioned output: any bytes, at the cursor. They wrap, and are lost past the last cell.
    pub fn put(&mut self, text: &[u8], style: CellStyle) {
        printable_line(text).chars().for_each(|character| self.grid.put(character, style));
    }

    /// Plain output, at the cursor: `\n` starts a line, a form feed clears, and the screen scrolls.
    pub fn print(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' => self.grid.new_line(),
                '\x0C' => self.erase(Erasure::Screen, CellStyle::default()),
                _ => {
                    self.grid.make_room(character);
                    self.put(character.encode_utf8(&mut [0; 4]).as_bytes(), CellStyle::default());
                }
            }
        }
    }

    /// `Erasure::Screen` also moves the cursor to the top left, and makes the style's colours the
    /// default for what is put later.
    pub fn erase(&mut self, erasure: Erasure, style: CellStyle) {
        self.grid.erase(erasure, style);
    }

    pub fn ring(&mut self) {
        self.bell = true;
    }

    /// Adds a field to the next form, at the cursor, and moves the cursor past it.
    pub fn add_field(&mut self, field: InputField) {
        self.form.add(field, &mut self.grid);
    }

    /// Waits for the fields that were added to be filled in; with none, for a key such as Enter.
    pub fn start_form(&mut self) {
        self.state = FormState::Waiting;
        self.form.draw(&mut self.grid);
        while self.is_waiting()
            && let Some(key) = self.typed_ahead.pop_front()
        {
            self.press(key);
        }
    }

    /// A reply is given once, after which the screen is idle.
    pub fn poll(&mut self) -> FormState {
        if self.is_waiting() { FormState::Waiting } else { std::mem::take(&mut self.state) }
    }
}

/// What a front end does.
impl Screen {
    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.grid.rows()
    }

    /// The characters alone, a line for each row, without trailing blanks or trailing empty lines.
    pub fn text(&self) -> String {
        let line = |row: &[Cell]| row.iter().filter_map(|cell| cell.character).collect::<String>();
        let lines: Vec<_> = self.rows().map(|row| line(row).trim_end().to_owned()).collect();
        lines.join("\n").trim_end().to_owned()
    }

    /// The same, with `_` in every cell of an input field, whatever the field holds.
    pub fn outline(&self) -> String {
        let mut outlined = self.clone();
        self.form.draw_outlines(&mut outlined.grid);
        outlined.text()
    }

    /// Types a text into each of the form's first fields, and presses Enter. An error says why the
    /// form did not take them.
    pub fn fill_in(&mut self, texts: &[String]) -> Result<(), &'static str> {
        self.form.fill_in(texts)?;
        self.press(Key::Enter);
        self.complaint.map_or(Ok(()), Err)
    }

    /// Where to show the cursor, while a form is waiting.
    pub fn cursor(&self) -> Option<CellPosition> {
        let CellPosition { row, column } = self.grid.cursor;
        self.is_waiting().then_some(CellPosition { row, column: column.min(COLUMNS - 1) })
    }

    pub fn is_waiting(&self) -> bool {
        self.state == FormState::Waiting
    }

    /// A key that is pressed while no form is waiting is kept for the next.
    pub fn press(&mut self, key: Key) {
        if !self.is_waiting() {
            self.typed_ahead.extend((self.typed_ahead.len() < MAX_TYPED_AHEAD).then_some(key));
            return;
        }
        let effect = self.form.press(key);
        self.complaint = effect.err();
        self.bell |= effect.is_err();
        match effect {
            Ok(KeyEffect::Finish(status)) => {
                let reply = std::mem::take(&mut self.form).finish(status, &mut self.grid);
                self.state = FormState::Finished(reply);
            }
            Ok(KeyEffect::Stay) | Err(_) => self.form.draw(&mut self.grid),
        }
    }

    /// Why the last key was refused, in a few words for a status line.
    pub fn complaint(&self) -> Option<&'static str> {
        self.complaint
    }

    /// Whether the bell has rung since this was last asked.
    pub fn take_bell(&mut self) -> bool {
        std::mem::take(&mut self.bell)
    }
}
