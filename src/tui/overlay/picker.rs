//! A list to pick from: the disk with its preview, the lessons, the settings, an outline.

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::frame::{FrameAreas, across, frame};
use crate::tui::canvas::{Canvas, ClickTarget, cells, centred, split_left, split_top};
use crate::tui::prose;
use crate::tui::scroll::{self, Scroll};
use crate::workstation::{Block, Choices, Fraction, Workstation};

const NARROWEST: usize = 52;
const WIDEST_BROWSER: u16 = 140;

pub struct Picker {
    choices: Choices,
    scroll: Scroll,
    preview: Option<RowPreview>,
}

/// The start of the file that was last selected, kept so that it is not read for every frame.
struct RowPreview {
    row: usize,
    blocks: Vec<Block>,
}

impl Picker {
    pub fn new(choices: Choices) -> Self {
        let mut picker = Self { choices, scroll: Scroll::default(), preview: None };
        picker.step(0);
        picker
    }

    /// What picking the selected row does.
    pub fn command(&self) -> Option<String> {
        self.choices.rows.get(self.choices.selected)?.command.clone()
    }

    /// A click picks a row, unless it has a preview to show first.
    pub fn click(&mut self, index: usize) -> Option<String> {
        let was_selected = std::mem::replace(&mut self.choices.selected, index) == index;
        self.command().filter(|_| was_selected || !self.has_previews())
    }

    pub fn press(&mut self, code: KeyCode) -> bool {
        scroll::distance(code, self.scroll.height).map(|rows| self.step(rows)).is_some()
    }

    /// Headings are passed over.
    pub fn step(&mut self, by: isize) {
        let Choices { rows, selected, .. } = &mut self.choices;
        let aim = selected.saturating_add_signed(by).min(rows.len().saturating_sub(1));
        let can_be_picked = |index: &usize| rows[*index].command.is_some();
        let later = (aim..rows.len()).find(can_be_picked);
        let earlier = (0..rows.len().min(aim + 1)).rfind(can_be_picked);
        *selected = if by < 0 { earlier.or(later) } else { later.or(earlier) }.unwrap_or(0);
    }

    pub fn place(&self, body: Rect) -> Rect {
        if self.has_previews() {
            return centred(body, WIDEST_BROWSER, body.height);
        }
        let Choices { title, rows, passed, .. } = &self.choices;
        let width = cells(self.widest().max(title.width()).max(NARROWEST) + 7);
        let height = cells(rows.len() + if passed.is_some() { 4 } else { 2 });
        // A sliver of the panes on each side would be only clutter.
        if width + 24 > body.width { across(body, height) } else { centred(body, width, height) }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, workstation: &Workstation) {
        let keys = [("↑ ↓", "choose"), ("Enter", "pick"), ("Esc", "close")];
        let FrameAreas { mut inside, foot } = frame(canvas, area, &self.choices.title, &keys);
        if let Some(passed) = self.choices.passed {
            let (top, rest) = split_top(inside, 2);
            draw_progress(canvas, top.inner(Margin::new(1, 0)), passed);
            inside = rest;
        }
        if self.has_previews() {
            let (names, rest) = split_left(inside, cells(self.widest() + 4).min(inside.width / 2));
            self.draw_preview(canvas, rest, workstation);
            inside = names;
        }
        let Choices { rows, selected, .. } = &self.choices;
        self.scroll.reveal(selected.saturating_sub(2)..selected + 3, inside.height);
        for (index, place) in self.scroll.fit(rows.len(), inside.height).zip(inside.rows()) {
            let label = &rows[index].label;
            if rows[index].command.is_none() {
                canvas.write(place, Span::styled(format!(" {label}"), canvas.theme.keyword));
                continue;
            }
            if index == *selected {
                canvas.clear(place, canvas.theme.bar);
            }
            canvas.write(place, format!(" {} {label}", if index == *selected { '▶' } else { ' ' }));
            canvas.on_click(place, ClickTarget::Row(index));
        }
        if self.scroll.rows_below() > 0 {
            let note = format!(" ↓ {} more ", self.scroll.rows_below());
            canvas.write_right(foot, Span::styled(note, canvas.theme.faint));
        }
    }

    fn has_previews(&self) -> bool {
        self.choices.rows.iter().any(|row| row.preview.is_some())
    }

    fn widest(&self) -> usize {
        self.choices.rows.iter().map(|row| row.label.width()).max().unwrap_or(0)
    }

    fn draw_preview(&mut self, canvas: &mut Canvas, area: Rect, workstation: &Workstation) {
        let (edge, area) = split_left(area, 2);
        edge.rows().for_each(|row| _ = canvas.write(row, Span::styled("│", canvas.theme.faint)));
        let selected = self.choices.selected;
        let Some(name) = self.choices.rows.get(selected).and_then(|row| row.preview.as_ref())
        else {
            return;
        };
        self.preview.take_if(|preview| preview.row != selected);
        let RowPreview { blocks, .. } = self.preview.get_or_insert_with(|| RowPreview {
            row: selected,
            blocks: workstation.workspace().preview(name),
        });
        canvas.lines(area, &prose::render(blocks, area.width, &canvas.theme), 0);
    }
}

fn draw_progress(canvas: &mut Canvas, area: Rect, Fraction { count: done, total }: Fraction) {
    let room = canvas.write_right(area, format!("  {done} of {total} passed"));
    let width = usize::from(room.width);
    let filled = (done * width).div_ceil(total.max(1)).min(width);
    let left = Span::styled("░".repeat(width - filled), canvas.theme.faint);
    canvas.write(room, Line::from(vec![Span::raw("█".repeat(filled)), left]));
}
