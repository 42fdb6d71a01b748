//! The data of a paused run, as a tree.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::cobol::debug::DataRow;
use crate::tui::canvas::{Canvas, split_left, split_top};
use crate::tui::focus::Focus;
use crate::tui::scroll::Scroll;

const WIDEST_PICTURE: usize = 14;

#[derive(Default)]
pub struct DataPane {
    pub scroll: Scroll,
    /// The view moves only when this changes, so that the wheel can leave it.
    followed: Option<FirstChange>,
}

/// The first row that the last statement changed.
#[derive(PartialEq)]
struct FirstChange {
    row: usize,
    value: String,
}

impl DataPane {
    pub fn draw(&mut self, canvas: &mut Canvas, mut area: Rect, rows: &[DataRow], focus: Focus) {
        let theme = canvas.theme;
        let is_beside_text = area.y <= 1 && area.x > 0;
        if is_beside_text {
            canvas.clear(area, theme.panel);
            let (edge, rest) = split_left(area, 1);
            edge.rows().for_each(|row| _ = canvas.write(row, Span::styled("│", theme.faint)));
            canvas.write(edge, Span::styled("┌", theme.faint));
            area = rest;
        }
        let (head, body) = split_top(area, 1);
        let changed = rows
            .iter()
            .position(|row| row.changed)
            .map(|row| FirstChange { row, value: rows[row].value.clone() });
        if changed != self.followed {
            if let Some(FirstChange { row: first, .. }) = changed {
                let last = rows.iter().rposition(|row| row.changed).unwrap_or(first);
                self.scroll.reveal(first..last + 1, body.height);
            }
            self.followed = changed;
        }
        let shown = self.scroll.fit(rows.len(), body.height);
        let room = canvas.title(head, "data", focus);
        if shown.len() < rows.len() {
            let note = format!(" {}-{} of {} ", shown.start + 1, shown.end, rows.len());
            canvas.write_right(room, Span::styled(note, theme.faint));
        }

        let label =
            |row: &DataRow| format!("{}{:02} {}", " ".repeat(row.depth), row.level, row.name);
        let names = rows.iter().map(|row| label(row).width()).max().unwrap_or(0);
        let names = names.min(usize::from(body.width) / 2);
        let pictures =
            rows.iter().map(|row| row.picture.len()).max().unwrap_or(0).min(WIDEST_PICTURE);
        for (row, place) in rows[shown].iter().zip(body.rows()) {
            let (mark, ink) = if row.changed { ('*', theme.bright) } else { (' ', Style::new()) };
            if row.changed {
                canvas.clear(place, theme.lit);
            }
            let line = vec![
                Span::styled(format!(" {mark} {:names$}  ", label(row)), ink),
                Span::styled(format!("{:pictures$}  ", row.picture), theme.faint),
                Span::styled(&*row.value, theme.literal.patch(ink)),
            ];
            canvas.write(place, Line::from(line));
        }
    }
}
