//! What lies over the panes until Esc: a page to read, or a list to pick from.

mod fan_fold;
mod frame;
mod pager;
mod picker;

use crossterm::event::KeyCode;
pub use frame::page_width;
use pager::{Pager, PagerContent};
use picker::Picker;
use ratatui::layout::Rect;

use super::canvas::{Canvas, ClickTarget};
use super::theme::Theme;
use crate::workstation::{Choices, Page, Workstation};

pub enum Overlay {
    Pager(Pager),
    Picker(Picker),
}

impl Overlay {
    pub fn page(Page { title, blocks, pinned_lines }: Page) -> Self {
        Self::Pager(Pager::new(title, PagerContent::Blocks(blocks)).pinning(pinned_lines))
    }

    pub fn printout(pages: Vec<Vec<String>>) -> Self {
        Self::Pager(Pager::new("Printer".to_owned(), PagerContent::Printout(pages)))
    }

    pub fn picker(choices: Choices) -> Self {
        Self::Picker(Picker::new(choices))
    }

    /// Whether the key was one that moves.
    pub fn press(&mut self, code: KeyCode) -> bool {
        match self {
            Self::Pager(pager) => pager.press(code),
            Self::Picker(picker) => picker.press(code),
        }
    }

    pub fn scroll(&mut self, rows: isize) {
        match self {
            Self::Pager(pager) => pager.scroll.by(rows),
            Self::Picker(picker) => picker.step(rows.signum()),
        }
    }

    /// The part of `body` that it needs.
    pub fn place(&mut self, body: Rect, theme: &Theme) -> Rect {
        match self {
            Self::Pager(pager) => pager.place(body, theme),
            Self::Picker(picker) => picker.place(body),
        }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, workstation: &Workstation) {
        canvas.on_click(area, ClickTarget::Overlay);
        match self {
            Self::Pager(pager) => pager.draw(canvas, area),
            Self::Picker(picker) => picker.draw(canvas, area, workstation),
        }
    }
}
