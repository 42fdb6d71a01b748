//! The 80×24 screen of a program that positions its output: its cells out, and keys in.

mod standalone;

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::Span;

pub use standalone::ProgramTerminal;

use super::canvas::{Canvas, cells, centred, last_row, row};
use super::terminal::Key;
use super::theme::{ColourDepth, Theme};
use crate::cobol::screen::{self, Colour, Intensity, Screen};

pub const WIDTH: u16 = screen::COLUMNS as u16;
pub const HEIGHT: u16 = screen::ROWS as u16;

/// Whether the key is one that a form knows.
pub fn press(screen: &mut Screen, key: Key) -> bool {
    let (Key::Plain(code) | Key::Shift(code)) = key else { return false };
    screen.press(match code {
        KeyCode::Char(character) => screen::Key::Character(character),
        KeyCode::Enter => screen::Key::Enter,
        KeyCode::Tab => screen::Key::Tab,
        KeyCode::BackTab => screen::Key::BackTab,
        KeyCode::Up => screen::Key::Up,
        KeyCode::Down => screen::Key::Down,
        KeyCode::Left => screen::Key::Left,
        KeyCode::Right => screen::Key::Right,
        KeyCode::Home => screen::Key::Home,
        KeyCode::End => screen::Key::End,
        KeyCode::Backspace => screen::Key::Backspace,
        KeyCode::Delete => screen::Key::Delete,
        KeyCode::Insert => screen::Key::Insert,
        KeyCode::PageUp => screen::Key::PageUp,
        KeyCode::PageDown => screen::Key::PageDown,
        KeyCode::Esc => screen::Key::Escape,
        KeyCode::F(number) => screen::Key::Function(number),
        _ => return false,
    });
    true
}

/// Gives the place of the cursor, while a form waits.
pub fn draw(canvas: &mut Canvas, area: Rect, screen: &Screen) -> Option<Position> {
    for (line, place) in screen.rows().zip(area.rows()) {
        for (cell, place) in line.iter().zip(place.columns()) {
            let Some(character) = cell.character else { continue };
            let to_the_edge = Rect { width: area.right() - place.x, ..place };
            canvas.write(
                to_the_edge,
                Span::styled(character.to_string(), style(cell.style, &canvas.theme)),
            );
        }
    }
    let cursor =
        screen.cursor().map(|at| Position::new(area.x + cells(at.column), area.y + cells(at.row)));
    if let Some(complaint) = screen.complaint() {
        let is_in_the_way = cursor.is_some_and(|at| at.y + 1 == area.bottom());
        let place = if is_in_the_way { row(area, 0) } else { last_row(area) };
        canvas.write_right(place, Span::styled(format!(" {complaint} "), canvas.theme.found));
    }
    cursor.filter(|&at| area.contains(at))
}

/// With the whole terminal to itself.
pub fn draw_alone(canvas: &mut Canvas, screen: &Screen) {
    let whole = canvas.cells.area;
    let area = centred(whole, WIDTH, HEIGHT);
    if whole.width > WIDTH + 1 && whole.height > HEIGHT + 1 {
        canvas.frame(centred(whole, WIDTH + 2, HEIGHT + 2));
        canvas.clear(area, Style::new());
    }
    canvas.cursor = draw(canvas, area, screen);
    if area.width < WIDTH || area.height < HEIGHT {
        let note = " The window is too small for this 80x24 screen. ";
        canvas.write_right(last_row(whole), Span::styled(note, canvas.theme.found));
    }
}

/// A program that sets one colour of a cell counts on the other being white or black.
fn style(given: screen::CellStyle, theme: &Theme) -> Style {
    let mut style = match (given.foreground, given.background) {
        (None, None) => Style::new(),
        _ if theme.depth == ColourDepth::None => Style::new(),
        (ink, paper) => Style::new()
            .fg(colour(ink.unwrap_or(Colour::White)))
            .bg(colour(paper.unwrap_or(Colour::Black))),
    };
    let attributes = [
        (given.intensity == Intensity::High, Modifier::BOLD),
        (given.intensity == Intensity::Low, Modifier::DIM),
        (given.reverse, Modifier::REVERSED),
        (given.underline, Modifier::UNDERLINED),
        (given.blink, Modifier::SLOW_BLINK),
    ];
    for (_, modifier) in attributes.into_iter().filter(|&(is_set, _)| is_set) {
        style = style.add_modifier(modifier);
    }
    style
}

fn colour(colour: Colour) -> Color {
    Color::Indexed(match colour {
        Colour::Black => 0,
        Colour::Red => 1,
        Colour::Green => 2,
        Colour::Yellow => 3,
        Colour::Blue => 4,
        Colour::Magenta => 5,
        Colour::Cyan => 6,
        Colour::White => 7,
    })
}
