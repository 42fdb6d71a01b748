//! Draws one line of the program, with its colours and marks, cell by cell.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::cobol::source::{Format, highlight_line};
use crate::text::printable_line;
use crate::tui::canvas::{Canvas, cells, split_left};
use crate::workstation::editor::{LineExcerpt, cell_width};

pub struct SourceLine<'a> {
    pub excerpt: LineExcerpt<'a>,
    /// `None` for plain text.
    pub format: Option<Format>,
    /// Later ones lie on top.
    pub marks: Vec<LineMark>,
}

/// A style that lies over the syntax colours.
pub struct LineMark {
    pub columns: Range<usize>,
    pub style: Style,
}

impl SourceLine<'_> {
    /// `left` cells are scrolled out of sight.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, left: usize) {
        let right = left + usize::from(area.width);
        let LineExcerpt { text, column: first, cell } = &self.excerpt;
        // Colours can be told only from the start of a line.
        let colours =
            self.format.filter(|_| *first == 0).map(|format| highlight_line(text, format));
        let mut colours = colours.into_iter().flatten().peekable();
        let mut cell = *cell;
        let mut last = None;
        // The blank stands for the line's end, which can be selected or be at fault.
        for (column, (at, character)) in
            (*first..).zip(text.char_indices().chain([(text.len(), ' ')]))
        {
            let start = cell;
            let width = cell_width(character, cell);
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
                    add_accent(canvas, Position::new(x, area.y), character);
                }
                continue;
            }
            if cell <= left {
                continue;
            }
            while colours.next_if(|token| token.range.end <= at).is_some() {}
            let token = colours.peek().filter(|token| token.range.contains(&at));
            let ink = token.map_or(Style::new(), |token| canvas.theme.token(token.class));
            let marks = self.marks.iter().filter(|mark| mark.columns.contains(&column));
            let style = marks.fold(ink, |style, mark| style.patch(mark.style));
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
fn add_accent(canvas: &mut Canvas, place: Position, accent: char) {
    let Some(cell) = canvas.cells.cell_mut(place) else { return };
    let joined = format!("{}{accent}", cell.symbol());
    if joined.width() == cell.symbol().width() && printable_line(&joined) == joined {
        cell.set_symbol(&joined);
    }
}
