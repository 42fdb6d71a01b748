//! One frame being drawn: its cells, its cursor, and the places that can be clicked.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Clear, Paragraph, Widget};
use unicode_width::UnicodeWidthStr;

use super::focus::{Focus, Pane};
use super::terminal::{Charset, Key};
use super::theme::Theme;

/// What a click means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ClickTarget {
    Pane(Pane),
    CommandLine,
    Overlay,
    /// Of the open list.
    Row(usize),
    /// Of the completions at the cursor.
    Word(usize),
    Key(Key),
    Command(String),
}

pub struct ClickArea {
    pub area: Rect,
    pub target: ClickTarget,
}

pub struct Canvas {
    pub cells: Buffer,
    pub cursor: Option<Position>,
    pub theme: Theme,
    pub charset: Charset,
    /// Later ones lie on top.
    pub click_areas: Vec<ClickArea>,
}

impl Canvas {
    pub fn new(area: Rect, theme: Theme, charset: Charset) -> Self {
        let mut cells = Buffer::empty(area);
        cells.set_style(area, theme.base);
        Self { cells, cursor: None, theme, charset, click_areas: Vec::new() }
    }

    /// Blanks an area, and gives it a background style.
    pub fn clear(&mut self, area: Rect, surface: Style) {
        let area = area.intersection(self.cells.area);
        // Half of a wide character cannot be shown.
        for y in area.top()..area.bottom() {
            if let Some(cell) = area.x.checked_sub(1).and_then(|x| self.cells.cell_mut((x, y)))
                && cell.symbol().width() > 1
            {
                cell.set_char(' ');
            }
        }
        Clear.render(area, &mut self.cells);
        self.cells.set_style(area, self.theme.base.patch(surface));
    }

    /// Writes at the start of `area` as much as fits, and gives the room that is left.
    pub fn write<'a>(&mut self, area: Rect, line: impl Into<Line<'a>>) -> Rect {
        let area = area.intersection(self.cells.area);
        if area.is_empty() {
            return area;
        }
        let (end, _) = self.cells.set_line(area.x, area.y, &line.into(), area.width);
        Rect { x: end, width: area.right().saturating_sub(end), ..area }
    }

    /// Writes at the end of `area` if it all fits, and gives the room that is left.
    pub fn write_right<'a>(&mut self, area: Rect, line: impl Into<Line<'a>>) -> Rect {
        let line = line.into();
        let Some(width) = area.width.checked_sub(cells(line.width())) else { return area };
        self.write(Rect { x: area.x + width, width: area.width - width, ..area }, line);
        Rect { width, ..area }
    }

    pub fn write_centred<'a>(&mut self, area: Rect, line: impl Into<Line<'a>>) {
        let line = line.into();
        self.write(centred(area, cells(line.width()), area.height), line);
    }

    pub fn on_click(&mut self, area: Rect, target: ClickTarget) {
        self.click_areas.push(ClickArea { area, target });
    }

    /// Writes something that can be clicked.
    pub fn button<'a>(
        &mut self,
        area: Rect,
        line: impl Into<Line<'a>>,
        target: ClickTarget,
    ) -> Rect {
        let rest = self.write(area, line);
        self.on_click(Rect { width: rest.x.saturating_sub(area.x), ..area }, target);
        rest
    }

    /// As many lines as fit, without their first `skipped` columns.
    pub fn lines(&mut self, area: Rect, lines: &[Line], skipped: usize) {
        let shown = lines[..lines.len().min(area.height.into())].to_vec();
        Paragraph::new(shown).scroll((0, cells(skipped))).render(area, &mut self.cells);
    }

    /// Draws a line across the top of `area`, and gives the part of it that can be written on.
    pub fn rule(&mut self, area: Rect) -> Rect {
        self.write(area, Span::styled("─".repeat(area.width.into()), self.theme.faint));
        row(area, 0).inner(Margin::new(1, 0))
    }

    /// The rule above a pane, with its name. Gives the room that is left for a note.
    pub fn title(&mut self, area: Rect, title: &str, focus: Focus) -> Rect {
        let style = if focus.is_here() { self.theme.bar } else { self.theme.bright };
        let room = self.rule(area);
        self.write(room, Span::styled(format!(" {title} "), style))
    }

    /// A box that hides what is under it. Gives the room inside.
    pub fn frame(&mut self, area: Rect) -> Rect {
        self.clear(area, self.theme.panel);
        Block::bordered().border_style(self.theme.faint).render(area, &mut self.cells);
        area.inner(Margin::new(1, 1))
    }

    /// Keys and what they do, as `Esc close`.
    pub fn hints(&self, hints: &[(&str, &str)]) -> Line<'static> {
        let spans = hints.iter().flat_map(|(key, meaning)| {
            let key = Span::styled(format!(" {key}"), self.theme.bright);
            [key, Span::styled(format!(" {meaning} "), self.theme.faint)]
        });
        spans.collect()
    }
}

/// A count of cells as a `u16`, which is what ratatui takes. It saturates.
pub fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Empty if `area` has no such row.
pub fn row(area: Rect, index: u16) -> Rect {
    Rect { y: area.y.saturating_add(index), height: u16::from(index < area.height), ..area }
}

pub fn last_row(area: Rect) -> Rect {
    row(area, area.height.saturating_sub(1))
}

/// The first `height` rows, and the rest.
pub fn split_top(area: Rect, height: u16) -> (Rect, Rect) {
    let height = height.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

/// The rest, and the last `height` rows.
pub fn split_bottom(area: Rect, height: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(height))
}

/// The first `width` columns, and the rest.
pub fn split_left(area: Rect, width: u16) -> (Rect, Rect) {
    let width = width.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

pub fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let width = width.min(area.width);
    let height = height.min(area.height);
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}
