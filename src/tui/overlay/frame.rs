//! The frame around an overlay, and where on the screen it goes.

use ratatui::layout::{Margin, Rect};
use ratatui::text::Span;

use crate::tui::canvas::{Canvas, last_row, row, split_bottom};

/// The columns that a frame and its padding take.
pub const FRAME_WIDTH: u16 = 4;

/// Longer lines of prose are hard to read.
const WIDEST_PROSE: u16 = 96;

pub struct FrameAreas {
    pub inside: Rect,
    /// What the keys leave of the bottom edge.
    pub foot: Rect,
}

/// The columns that a page is wrapped to, on a screen of this size.
pub fn page_width(screen: Rect) -> u16 {
    screen.width.saturating_sub(FRAME_WIDTH).min(WIDEST_PROSE)
}

/// Along the bottom of `body`, or all of it if too little would be left for a pane.
pub fn across(body: Rect, height: u16) -> Rect {
    const LEAST_LEFT: u16 = 4;
    if height > body.height.saturating_sub(LEAST_LEFT) {
        body
    } else {
        split_bottom(body, height).1
    }
}

/// Draws a frame with a title above and keys below.
pub fn frame(canvas: &mut Canvas, area: Rect, title: &str, keys: &[(&str, &str)]) -> FrameAreas {
    let inside = canvas.frame(area);
    let edges = area.inner(Margin::new(2, 0));
    if !title.is_empty() {
        canvas.write(row(edges, 0), Span::styled(format!(" {title} "), canvas.theme.bright));
    }
    FrameAreas { inside, foot: canvas.write(last_row(edges), canvas.hints(keys)) }
}
