//! Draws one line of the program, with its colours and marks, cell by cell.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::cobol::source::{Format, colour_line};
use crate::text::printable_line;
use crate::tui::canvas::{Canvas, cells, split_left};
use crate::workstation::editor::cell_width;

/// How far past the edge of the pane a line is read, so that a cut word has its right colour.
const LOOK_AHEAD: usize = 200;

pub struct SourceLine<'a> {
    pub text: &'a str,
    pub format: Format,
    /// Columns, and what lies over the syntax colours there. Later ones lie on top.
    pub marks: Vec<(Range<usize>, Style)>,
}

impl SourceLine<'_> {
    /// `left` cells are scrolled out of sight.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, left: usize) {
        let right = left + usize::from(area.width);
        let text = &self.text[..self.text.floor_char_boundary(right * 4 + LOOK_AHEAD)];
        let mut colours = colour_line(text, self.format).into_iter().peekable();
        let (mut cell, mut last) = (0, None);
        // The blank stands for the line's end, which can be selected or be at fault.
        for (column, (at, character)) in text.char_indices().chain([(text.len(), ' ')]).enumerate()
        {
            let (start, width) = (cell, cell_width(character, cell));
            cell += width;
            if cell > right {
                if at < text.trim_end().len() {
                    let edge = split_left(area, area.width.saturating_sub(1)).1;
                    canvas.clear(edge, canvas.theme.bar);
                    canvas.write(edge, "›");
                }
                break;
            }
            if width == 0 {
                if let Some(x) = last {
                    add_accent(canvas, (x, area.y), character);
                }
                continue;
            }
            if cell <= left {
                continue;
            }
            while colours.next_if(|(range, _)| range.end <= at).is_some() {}
            let class = colours.peek().filter(|(range, _)| range.contains(&at));
            let ink = class.map_or(Style::new(), |&(_, class)| canvas.theme.token(class));
            let marks = self.marks.iter().filter(|(columns, _)| columns.contains(&column));
            let style = marks.fold(ink, |style, &(_, mark)| style.patch(mark));
            let symbol = match character == '\t' || start < left {
                true => " ".repeat(cell - start.max(left)),
                false => printable_line(character.encode_utf8(&mut [0; 4])).into_owned(),
            };
            let place = split_left(area, cells(start.saturating_sub(left))).1;
            canvas.write(place, Span::styled(symbol, style));
            last = Some(place.x);
        }
    }
}

/// A character of no width joins the one before it, unless it would act or move the columns.
fn add_accent(canvas: &mut Canvas, place: (u16, u16), accent: char) {
    let Some(cell) = canvas.cells.cell_mut(place) else { return };
    let joined = format!("{}{accent}", cell.symbol());
    if joined.width() == cell.symbol().width() && printable_line(&joined) == joined {
        cell.set_symbol(&joined);
    }
}
