//! A page that scrolls both ways: help, a report, a file, the printer's paper.

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::fan_fold::fan_fold;
use super::frame::{FRAME_WIDTH, FrameAreas, across, frame, page_width};
use crate::tui::canvas::{Canvas, cells, centred, split_top};
use crate::tui::prose;
use crate::tui::scroll::{self, Scroll};
use crate::tui::theme::Theme;
use crate::workstation::Block;

const COLUMNS_A_KEY: usize = 16;

pub enum PagerContent {
    Blocks(Vec<Block>),
    Printout(Vec<Vec<String>>),
}

pub struct Pager {
    title: String,
    content: PagerContent,
    /// The content as it was wrapped to `wrapped_to` columns, and its widest line.
    lines: Vec<Line<'static>>,
    wrapped_to: Option<u16>,
    widest: usize,
    /// So many of the first lines do not scroll away.
    pinned: usize,
    pub scroll: Scroll,
    /// How many columns are scrolled out of sight.
    left: usize,
}

impl Pager {
    pub fn new(title: String, content: PagerContent) -> Self {
        Self {
            title,
            content,
            lines: Vec::new(),
            wrapped_to: None,
            widest: 0,
            pinned: 0,
            scroll: Scroll::default(),
            left: 0,
        }
    }

    pub fn pinning(self, pinned: usize) -> Self {
        Self { pinned, ..self }
    }

    pub fn press(&mut self, code: KeyCode) -> bool {
        let code = if code == KeyCode::Char(' ') { KeyCode::PageDown } else { code };
        match (code, scroll::distance(code, self.scroll.height)) {
            (_, Some(rows)) => self.scroll.by(rows),
            (KeyCode::Left, _) => self.left = self.left.saturating_sub(COLUMNS_A_KEY),
            (KeyCode::Right, _) => self.left += COLUMNS_A_KEY,
            _ => return false,
        }
        true
    }

    /// A short page lies along the bottom, and a long one in the middle.
    pub fn place(&mut self, body: Rect, theme: &Theme) -> Rect {
        let width = page_width(body);
        if self.wrapped_to.replace(width) != Some(width) {
            self.lines = match &self.content {
                PagerContent::Blocks(blocks) => prose::render(blocks, width, theme),
                PagerContent::Printout(pages) => fan_fold(pages, width.into(), theme),
            };
            self.widest = self.lines.iter().map(Line::width).max().unwrap_or(0);
        }
        let height = cells(self.lines.len() + 2);
        let width = cells(self.widest).max(width).saturating_add(FRAME_WIDTH);
        match width >= body.width || height <= body.height / 4 {
            true => across(body, height),
            false => centred(body, width, height),
        }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect) {
        let hidden_columns =
            self.widest.saturating_sub(area.width.saturating_sub(FRAME_WIDTH).into());
        self.left = self.left.min(hidden_columns);
        let is_long = self.lines.len() + 2 > area.height.into();
        let keys = [
            Some(("Esc", "close")),
            is_long.then_some(("↑ ↓ PgUp PgDn", "scroll")),
            (hidden_columns > 0).then_some(("← →", "sideways")),
        ];
        let FrameAreas { inside, foot } =
            frame(canvas, area, &self.title, &Vec::from_iter(keys.into_iter().flatten()));
        let (heading, lines) = self.lines.split_at(self.pinned.min(self.lines.len()));
        let (top, body) = split_top(inside.inner(Margin::new(1, 0)), cells(heading.len()));
        let shown = self.scroll.fit(lines.len(), body.height);
        if is_long {
            let note = format!(" {}-{} of {} ", shown.start + 1, shown.end, lines.len());
            canvas.write_right(foot, Span::styled(note, canvas.theme.faint));
        }
        canvas.lines(top, heading, self.left);
        canvas.lines(body, &lines[shown], self.left);
    }
}
