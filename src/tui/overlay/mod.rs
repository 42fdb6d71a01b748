//! What lies over the panes until Esc: a page to read, or a list to pick from.

mod list;
mod paper;
mod sheet;

use crossterm::event::KeyCode;
use list::List;
use ratatui::layout::{Margin, Rect};
use ratatui::text::Span;
use sheet::{Content, Sheet};

use super::canvas::{Canvas, Target, last_row, row, split_bottom};
use super::theme::Theme;
use crate::workstation::{Choices, Page, Workstation};

/// The columns that a frame and its padding take.
const FRAME_WIDTH: u16 = 4;

/// Longer lines of prose are hard to read.
const WIDEST_PROSE: u16 = 96;

pub enum Overlay {
    Sheet(Sheet),
    List(List),
}

impl Overlay {
    pub fn page(Page { title, blocks, pinned_lines }: Page) -> Self {
        Self::Sheet(Sheet::new(title, Content::Blocks(blocks)).pinning(pinned_lines))
    }

    pub fn paper(pages: Vec<Vec<String>>) -> Self {
        Self::Sheet(Sheet::new("Printer".to_owned(), Content::Paper(pages)))
    }

    pub fn list(choices: Choices) -> Self {
        Self::List(List::new(choices))
    }

    /// The columns that a page is set in, on a screen of this size.
    pub fn page_width(screen: Rect) -> u16 {
        screen.width.saturating_sub(FRAME_WIDTH).min(WIDEST_PROSE)
    }

    /// Whether the key was one that moves.
    pub fn press(&mut self, code: KeyCode) -> bool {
        match self {
            Self::Sheet(sheet) => sheet.press(code),
            Self::List(list) => list.press(code),
        }
    }

    pub fn scroll(&mut self, rows: isize) {
        match self {
            Self::Sheet(sheet) => sheet.scroll.by(rows),
            Self::List(list) => list.step(rows.signum()),
        }
    }

    /// The part of `body` that it needs.
    pub fn place(&mut self, body: Rect, theme: &Theme) -> Rect {
        match self {
            Self::Sheet(sheet) => sheet.place(body, theme),
            Self::List(list) => list.place(body),
        }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, workstation: &Workstation) {
        canvas.targets.push((area, Target::Overlay));
        match self {
            Self::Sheet(sheet) => sheet.draw(canvas, area),
            Self::List(list) => list.draw(canvas, area, workstation),
        }
    }
}

/// Along the bottom of `body`, or all of it if too little would be left for a pane.
fn across(body: Rect, height: u16) -> Rect {
    const LEAST_LEFT: u16 = 4;
    if height > body.height.saturating_sub(LEAST_LEFT) {
        body
    } else {
        split_bottom(body, height).1
    }
}

/// Draws a frame with a title above and keys below. Gives the room inside, and that left below.
fn frame(canvas: &mut Canvas, area: Rect, title: &str, keys: &[(&str, &str)]) -> (Rect, Rect) {
    let inside = canvas.frame(area);
    let edges = area.inner(Margin::new(2, 0));
    if !title.is_empty() {
        canvas.write(row(edges, 0), Span::styled(format!(" {title} "), canvas.theme.bright));
    }
    (inside, canvas.write(last_row(edges), canvas.hints(keys)))
}
