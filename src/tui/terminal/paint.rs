//! Turns the cells that changed into escape sequences, few enough for a slow serial line.
//!
//! Styles are written here and not by crossterm. It would write even the eight basic colours in
//! their 256-colour form, which an eight-colour terminal misreads, and under `NO_COLOR` it would
//! reset reverse video along with them.

use std::io::{self, Write};

use crossterm::cursor::{Hide, MoveRight, MoveTo, Show};
use crossterm::queue;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

use super::Charset;
use super::scrolling::Scroll;

/// The first digit of the SGR codes that set each colour.
const FOREGROUND: u8 = 3;
const BACKGROUND: u8 = 4;

/// Each attribute with its SGR code.
const ATTRIBUTES: [(Modifier, u8); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::UNDERLINED, 4),
    (Modifier::SLOW_BLINK, 5),
    (Modifier::REVERSED, 7),
];

const RESET_AND_CLEAR: &[u8] = b"\x1b[0m\x1b[2J";

/// Remembers what the terminal shows.
#[derive(Default)]
pub struct Painter {
    cells: Buffer,
    cursor: Option<Position>,
    charset: Option<Charset>,
}

impl Painter {
    /// The bytes that turn the last frame into this one: none at all, if nothing has changed.
    pub fn paint(
        &mut self,
        cells: Buffer,
        cursor: Option<Position>,
        charset: Charset,
    ) -> io::Result<Vec<u8>> {
        let mut out = Vec::new();
        if self.cells.area != cells.area || self.charset != Some(charset) {
            out.extend(RESET_AND_CLEAR);
            self.cells = Buffer::empty(cells.area);
        }
        let changes = self.cells.diff(&cells);
        if !changes.is_empty() || !out.is_empty() || cursor != self.cursor {
            queue!(out, Hide)?;
            let direct = cell_changes(&changes, charset)?;
            let is_small = direct.len() <= usize::from(cells.area.width);
            let scrolled = if is_small { None } else { self.by_scrolling(&cells, charset)? };
            out.extend(scrolled.filter(|it| it.len() < direct.len()).unwrap_or(direct));
            if let Some(Position { x, y }) = cursor {
                queue!(out, MoveTo(x, y), Show)?;
            }
        }
        *self = Self { cells, cursor, charset: Some(charset) };
        Ok(out)
    }

    /// The same change, if the terminal can make part of it by moving rows that it has.
    fn by_scrolling(&self, cells: &Buffer, charset: Charset) -> io::Result<Option<Vec<u8>>> {
        let Some(scroll) = Scroll::between(&self.cells, cells) else { return Ok(None) };
        let mut out = Vec::new();
        scroll.write(&mut out)?;
        out.extend(cell_changes(&scroll.applied_to(&self.cells).diff(cells), charset)?);
        Ok(Some(out))
    }
}

/// `cells` is what `Buffer::diff` gives: the column, row and contents of each changed cell.
fn cell_changes(cells: &[(u16, u16, &Cell)], charset: Charset) -> io::Result<Vec<u8>> {
    let mut out = Vec::new();
    let mut next: Option<Position> = None;
    let mut pen = None;
    // Terminals differ on the width of what is not ASCII, so no move is counted from that.
    let mut is_next_certain = true;
    for &(x, y, cell) in cells {
        match next.replace(Position::new(x + 1, y)).filter(|next| next.y == y && next.x <= x) {
            Some(next) if next.x == x => {}
            Some(next) if is_next_certain => queue!(out, MoveRight(x - next.x))?,
            _ => {
                queue!(out, MoveTo(x, y))?;
                is_next_certain = true;
            }
        }
        if pen.replace(cell.style()) != Some(cell.style()) {
            write_style(&mut out, cell)?;
        }
        let characters = cell.symbol().chars().map(|character| charset.shown(character));
        let shown: String = match charset {
            Charset::Ascii => characters.take(1).cycle().take(cell.symbol().width()).collect(),
            Charset::Unicode | Charset::Console => characters.collect(),
        };
        is_next_certain &= shown.len() == 1;
        out.extend(shown.as_bytes());
    }
    Ok(out)
}

fn write_style(out: &mut Vec<u8>, cell: &Cell) -> io::Result<()> {
    out.extend(b"\x1b[0");
    for (_, code) in ATTRIBUTES.iter().filter(|(attribute, _)| cell.modifier.contains(*attribute)) {
        write!(out, ";{code}")?;
    }
    for (colour, layer) in [(cell.fg, FOREGROUND), (cell.bg, BACKGROUND)] {
        match colour {
            Color::Rgb(red, green, blue) => write!(out, ";{layer}8;2;{red};{green};{blue}")?,
            Color::Indexed(basic @ 0..8) => write!(out, ";{layer}{basic}")?,
            Color::Indexed(index) => write!(out, ";{layer}8;5;{index}")?,
            _ => {}
        }
    }
    out.write_all(b"m")
}
