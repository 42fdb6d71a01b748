//! A window onto rows that do not all fit.

use std::ops::Range;

use crossterm::event::KeyCode;

#[derive(Clone, Copy, Debug, Default)]
pub struct Scroll {
    pub top: usize,
    /// As last drawn.
    pub height: usize,
    total: usize,
}

impl Scroll {
    /// The rows on view, now that there are `total` and room for `height`.
    pub fn fit(&mut self, total: usize, height: u16) -> Range<usize> {
        self.total = total;
        self.height = height.into();
        self.top = self.top.min(total.saturating_sub(self.height));
        self.top..total.min(self.top + self.height)
    }

    pub fn by(&mut self, rows: isize) {
        self.top = self.top.saturating_add_signed(rows).min(self.total.saturating_sub(self.height));
    }

    /// Moves as little as brings `rows` on view. If they do not fit, their start does.
    pub fn reveal(&mut self, rows: Range<usize>, height: u16) {
        self.top = self.top.max(rows.end.saturating_sub(height.into())).min(rows.start);
    }

    pub fn rows_below(&self) -> usize {
        self.total.saturating_sub(self.top + self.height)
    }
}

/// How far a key moves through rows that are shown `height` at a time.
pub fn distance(code: KeyCode, height: usize) -> Option<isize> {
    let page = height.saturating_sub(1).max(1).cast_signed();
    match code {
        KeyCode::Up => Some(-1),
        KeyCode::Down => Some(1),
        KeyCode::PageUp => Some(-page),
        KeyCode::PageDown => Some(page),
        KeyCode::Home => Some(-isize::MAX),
        KeyCode::End => Some(isize::MAX),
        _ => None,
    }
}
