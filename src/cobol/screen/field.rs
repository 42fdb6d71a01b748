//! One input field: what may be typed in it, and how it looks meanwhile.

use std::iter::repeat;

use super::grid::{CELLS, CellPosition, Grid, width_of};
use super::style::{Attribute, CellStyle};
use crate::cobol::data::{self, Decimal, Numeric, Shape, Symbols};
use crate::cobol::dialect::Dialect;
use crate::text::printable_line;

/// Shows the room that is left in a field, while its form is waiting.
pub(super) const PROMPT: char = '_';
/// Stands for each character of a SECURE field.
const MASK: char = '*';
const NO_ROOM: Complaint = "This field is full.";

/// Why a key was not taken.
pub(super) type Complaint = &'static str;

/// An input field, as the machine describes it.
#[derive(Clone, Debug)]
pub struct InputField {
    /// That of the field's own picture, or else of the item that receives it.
    pub shape: Shape,
    /// In bytes.
    pub size: usize,
    /// What it starts with, for UPDATE, USING or FROM, as an item of `shape` stores it.
    pub contents: Option<Vec<u8>>,
    pub style: CellStyle,
    pub attributes: Vec<Attribute>,
    pub symbols: Symbols,
}

/// A field while it is filled in. A number is typed plainly, as `-12.5`, and shown through its
/// picture once the cursor has left.
#[derive(Clone, Debug)]
pub(super) struct FieldEditor {
    field: InputField,
    start: CellPosition,
    width: usize,
    typed: Vec<char>,
    caret: usize,
    /// No key has reached it since the cursor came. The first digit then replaces a number.
    is_fresh: bool,
    is_changed: bool,
}

/// What a typed character does to the one at the caret. The Insert key changes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum TypingMode {
    #[default]
    Overwrite,
    Insert,
}

/// How many digits may be typed on each side of the point.
struct DigitCounts {
    whole: usize,
    decimals: usize,
}

impl FieldEditor {
    pub fn new(field: InputField, start: CellPosition) -> Self {
        let number = field.shape.digit_positions();
        let plain = match (&field.contents, number) {
            (None, _) => String::new(),
            (Some(bytes), None) => printable_line(bytes).trim_end().to_owned(),
            (Some(bytes), Some(_)) => {
                let point = char::from(field.symbols.point()).to_string();
                field.shape.read_leniently(bytes).to_string().replace('.', &point)
            }
        };
        let width = number.map_or(field.size, |number| {
            let DigitCounts { whole, decimals } = digit_counts(number);
            let typed = usize::from(number.signed) + whole + usize::from(decimals > 0) + decimals;
            typed.max(field.edit(&Decimal::ZERO).len())
        });
        // A fraction such as 0.5 has no room for its 0.
        let is_fraction = number.is_some_and(|number| digit_counts(number).whole == 0);
        let plain = if is_fraction { plain.replacen('0', "", 1) } else { plain };
        let typed = plain.chars().collect();
        let width = width.min(CELLS);
        Self { field, start, width, typed, caret: 0, is_fresh: true, is_changed: false }
    }

    pub fn has(&self, attribute: Attribute) -> bool {
        self.field.attributes.contains(&attribute)
    }

    /// The cursor has come to this field.
    pub fn enter(&mut self) {
        self.caret = 0;
        self.is_fresh = true;
    }

    /// Types `text` in place of all that it holds.
    pub fn retype(&mut self, text: &str) -> Result<(), Complaint> {
        self.typed.clear();
        self.enter();
        self.is_changed = true;
        text.chars().try_for_each(|character| self.type_character(character, TypingMode::Insert))
    }

    /// Gives whether the caret moved. It may stand just after the last character.
    pub fn move_caret(&mut self, by: isize) -> bool {
        let before = self.caret;
        self.caret = before.saturating_add_signed(by).min(self.typed.len());
        self.is_fresh = false;
        self.caret != before
    }

    pub fn type_character(&mut self, character: char, mode: TypingMode) -> Result<(), Complaint> {
        let character = self.apply_case(character);
        if width_of(character) == 0 {
            return Err("That character cannot go in a field.");
        }
        let replaces_all = self.is_fresh && self.number().is_some();
        let mut typed = if replaces_all { Vec::new() } else { self.typed.clone() };
        let mut caret = self.caret;
        let point = self.point();
        // Once the whole digits are full, the point is typed for the user.
        if let Some(DigitCounts { whole, decimals: 1.. }) = self.number().map(digit_counts)
            && character.is_ascii_digit()
            && caret == typed.len()
            && !typed.contains(&point)
            && count_digits(&typed) == whole
        {
            typed.push(point);
            caret += 1;
        }
        let overwrites =
            mode == TypingMode::Overwrite && self.number().is_none() && caret < typed.len();
        typed.splice(caret..caret + usize::from(overwrites), [character]);
        self.validate(&typed)?;
        self.typed = typed;
        self.caret = caret + 1;
        self.is_fresh = false;
        self.is_changed = true;
        Ok(())
    }

    /// A number's decimals go with its point, or they would become whole digits.
    pub fn delete(&mut self) {
        self.is_fresh = false;
        if let Some(&character) = self.typed.get(self.caret) {
            let is_point = self.number().is_some() && character == self.point();
            self.typed.drain(self.caret..if is_point { self.typed.len() } else { self.caret + 1 });
            self.is_changed = true;
        }
    }

    pub fn backspace(&mut self) {
        if self.is_fresh && self.number().is_some() {
            self.caret = self.typed.len();
        }
        if self.move_caret(-1) {
            self.delete();
        }
    }

    /// Whether the last position has just been typed, which is when AUTO moves on.
    pub fn is_filled(&self) -> bool {
        self.caret == self.typed.len() && !self.has_room()
    }

    /// Whether the field satisfies its REQUIRED and FULL clauses.
    pub fn check(&self) -> Result<(), Complaint> {
        let is_empty = match self.number() {
            Some(_) => !self.typed.iter().any(|it| matches!(it, '1'..='9')),
            None => self.typed.iter().all(|&it| it == ' '),
        };
        let has_gap =
            self.has_room() || [self.typed.first(), self.typed.last()].contains(&Some(&' '));
        match self.number() {
            Some(_) if is_empty && self.has(Attribute::Required) => {
                Err("This field needs a number other than zero.")
            }
            _ if is_empty && self.has(Attribute::Required) => Err("This field must be filled in."),
            _ if !is_empty && has_gap && self.has(Attribute::Full) => {
                Err("This field must be filled to its end.")
            }
            _ => Ok(()),
        }
    }

    /// What the program receives. Text that was not changed keeps its bytes, whatever their
    /// encoding.
    pub fn text(&self) -> Vec<u8> {
        match (&self.field.contents, self.number()) {
            (Some(contents), None) if !self.is_changed => contents.clone(),
            (_, Some(_)) if count_digits(&self.typed) == 0 => Vec::new(),
            _ => String::from_iter(&self.typed).into(),
        }
    }

    /// Draws it as it looks when the cursor is elsewhere, and leaves the cursor after it.
    pub fn draw(&self, padding: char, grid: &mut Grid) {
        match data::typed_number(&self.text(), self.field.symbols) {
            Some(value) if self.number().is_some() && !self.has(Attribute::Secure) => {
                self.paint(printable_line(&self.field.edit(&value)).chars(), ' ', grid);
            }
            _ => self.paint(self.shown(), padding, grid),
        }
    }

    /// Draws it as an empty text field, whatever it holds.
    pub fn draw_outline(&self, grid: &mut Grid) {
        self.paint(std::iter::empty(), PROMPT, grid);
    }

    /// Draws it as it looks when it is being typed in, and leaves the cursor at its caret.
    pub fn draw_current(&self, grid: &mut Grid) {
        if self.is_fresh {
            self.draw(PROMPT, grid)
        } else {
            self.paint(self.shown(), PROMPT, grid)
        }
        let before: usize = self.shown().take(self.caret).map(width_of).sum();
        grid.cursor = self.start.after(before.min(self.width.saturating_sub(1)));
    }

    fn paint(&self, text: impl Iterator<Item = char>, padding: char, grid: &mut Grid) {
        grid.cursor = self.start;
        let mut room = self.width;
        for character in text.chain(repeat(padding)) {
            let Some(left) = room.checked_sub(width_of(character)) else { break };
            grid.put(character, self.field.style);
            room = left;
        }
    }

    fn shown(&self) -> impl Iterator<Item = char> {
        let is_secure = self.has(Attribute::Secure);
        self.typed.iter().map(move |&character| if is_secure { MASK } else { character })
    }

    fn number(&self) -> Option<Numeric> {
        self.field.shape.digit_positions()
    }

    fn point(&self) -> char {
        self.field.symbols.point().into()
    }

    fn apply_case(&self, character: char) -> char {
        if self.has(Attribute::Upper) {
            character.to_ascii_uppercase()
        } else if self.has(Attribute::Lower) {
            character.to_ascii_lowercase()
        } else {
            character
        }
    }

    fn has_room(&self) -> bool {
        let fits = |more: &[char]| self.validate(&[&self.typed, more].concat()).is_ok();
        let point = self.point();
        fits(&['0']) || (self.number().is_some() && fits(&[point, '0']))
    }

    /// Whether the item can hold this with nothing lost.
    fn validate(&self, typed: &[char]) -> Result<(), Complaint> {
        let Some(number) = self.number() else {
            let bytes: usize = typed.iter().map(|character| character.len_utf8()).sum();
            let room = match &self.field.shape {
                Shape::AlphanumericEdited(mask) => mask.places(),
                _ => self.width,
            };
            return if bytes <= room { Ok(()) } else { Err(NO_ROOM) };
        };
        let unsigned = match typed {
            ['-' | '+', rest @ ..] if number.signed => rest,
            ['-', ..] => return Err("This field takes no negative number."),
            _ => typed,
        };
        let point = unsigned.iter().position(|&it| it == self.point());
        let (whole, fraction) = match point {
            Some(point) => (&unsigned[..point], &unsigned[point + 1..]),
            None => (unsigned, &[][..]),
        };
        let room = digit_counts(number);
        if !whole.iter().chain(fraction).all(char::is_ascii_digit) {
            Err("This field takes a number.")
        } else if point.is_some() && room.decimals == 0 {
            Err("This field takes a whole number.")
        } else if whole.len() > room.whole || fraction.len() > room.decimals {
            Err(NO_ROOM)
        } else {
            Ok(())
        }
    }
}

impl InputField {
    /// A number as DISPLAY would show it from this field.
    fn edit(&self, value: &Decimal) -> Vec<u8> {
        let mut stored = vec![0; self.size];
        let mut shown = Vec::new();
        self.shape.store(value, &mut stored, Dialect::Standard);
        data::display(&self.shape, &stored, Dialect::Standard, self.symbols, &mut shown);
        shown
    }
}

fn digit_counts(number: Numeric) -> DigitCounts {
    let whole =
        if number.is_float() { number.digits as i32 } else { number.digits as i32 - number.scale };
    DigitCounts { whole: whole.max(0) as usize, decimals: number.scale.max(0) as usize }
}

fn count_digits(typed: &[char]) -> usize {
    typed.iter().filter(|character| character.is_ascii_digit()).count()
}
