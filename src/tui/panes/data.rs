//! The data of a paused run, as a tree.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::cobol::debug::DataRow;
use crate::tui::canvas::{Canvas, cells, split_top};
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

/// The fewest columns that show each name and picture, and the start of each value.
pub fn least_width(rows: &[DataRow]) -> u16 {
    const MARK_AND_GAPS: usize = 7;
    const START_OF_VALUE: usize = 14;
    cells(MARK_AND_GAPS + widest_label(rows) + widest_picture(rows) + START_OF_VALUE)
}

fn label(row: &DataRow) -> String {
    format!("{}{:02} {}", " ".repeat(row.depth), row.level, row.name)
}

fn widest_label(rows: &[DataRow]) -> usize {
    rows.iter().map(|row| label(row).width()).max().unwrap_or(0)
}

fn widest_picture(rows: &[DataRow]) -> usize {
    rows.iter().map(|row| row.picture.len()).max().unwrap_or(0).min(WIDEST_PICTURE)
}

impl DataPane {
    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, rows: &[DataRow], focus: Focus) {
        let theme = canvas.theme;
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

        let names = widest_label(rows);
        let names = names.min(usize::from(body.width) / 2);
        let pictures = widest_picture(rows);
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
