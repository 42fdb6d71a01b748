//! Turns the cells that changed into escape sequences.
//!
//! crossterm would write even the eight basic colours in their 256-colour form, which an
//! eight-colour terminal misreads, and under `NO_COLOR` would reset reverse video with them.

use std::io::{self, Write};

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::queue;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

use super::Charset;

const ATTRIBUTES: [(Modifier, u8); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::UNDERLINED, 4),
    (Modifier::SLOW_BLINK, 5),
    (Modifier::REVERSED, 7),
];

/// Remembers what the terminal shows.
#[derive(Default)]
pub struct Painter {
    cells: Buffer,
    cursor: Option<Position>,
    charset: Option<Charset>,
}

impl Painter {
    /// Nothing at all, if nothing has changed.
    pub fn paint(
        &mut self,
        cells: Buffer,
        cursor: Option<Position>,
        charset: Charset,
    ) -> io::Result<Vec<u8>> {
        let mut out = Vec::new();
        if self.cells.area != cells.area || self.charset != Some(charset) {
            out.extend(b"\x1b[0m\x1b[2J");
            self.cells = Buffer::empty(cells.area);
        }
        let changes = self.cells.diff(&cells);
        if !changes.is_empty() || !out.is_empty() || cursor != self.cursor {
            queue!(out, Hide)?;
            write_cells(&mut out, &changes, charset)?;
            if let Some(Position { x, y }) = cursor {
                queue!(out, MoveTo(x, y), Show)?;
            }
        }
        *self = Self { cells, cursor, charset: Some(charset) };
        Ok(out)
    }
}

fn write_cells(out: &mut Vec<u8>, cells: &[(u16, u16, &Cell)], charset: Charset) -> io::Result<()> {
    let (mut next, mut pen) = (None, None);
    for &(x, y, cell) in cells {
        if next.replace((x + 1, y)) != Some((x, y)) {
            queue!(out, MoveTo(x, y))?;
        }
        if pen.replace(cell.style()) != Some(cell.style()) {
            write_style(out, cell)?;
        }
        let characters = cell.symbol().chars().map(|character| charset.shown(character));
        let shown: String = match charset {
            Charset::Ascii => characters.take(1).cycle().take(cell.symbol().width()).collect(),
            Charset::Unicode | Charset::Console => characters.collect(),
        };
        out.extend(shown.as_bytes());
    }
    Ok(())
}

fn write_style(out: &mut Vec<u8>, cell: &Cell) -> io::Result<()> {
    out.extend(b"\x1b[0");
    for (_, code) in ATTRIBUTES.iter().filter(|(attribute, _)| cell.modifier.contains(*attribute)) {
        write!(out, ";{code}")?;
    }
    for (colour, layer) in [(cell.fg, 3), (cell.bg, 4)] {
        match colour {
            Color::Rgb(red, green, blue) => write!(out, ";{layer}8;2;{red};{green};{blue}")?,
            Color::Indexed(basic @ 0..8) => write!(out, ";{layer}{basic}")?,
            Color::Indexed(index) => write!(out, ";{layer}8;5;{index}")?,
            _ => {}
        }
    }
    out.write_all(b"m")
}
