//! The printer's pages as fan-fold paper: sprocket holes, shaded bands and perforations.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::tui::theme::{ColourDepth, Theme};

const LINES_A_BAND: usize = 3;

/// The columns that the two strips of holes take.
const STRIPS: usize = 6;

/// The paper is at least `least_width` wide, and wider if a line is.
pub fn fan_fold(pages: &[Vec<String>], least_width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let widest = pages.iter().flatten().map(|line| line.width()).max().unwrap_or(0);
    let width = widest.max(least_width.saturating_sub(STRIPS));
    // With few colours the band would be bold type, which would seem to mean something.
    let band = if matches!(theme.depth, ColourDepth::True | ColourDepth::Many) {
        theme.lit
    } else {
        Style::new()
    };
    let perforation = |label: String| {
        Line::from(Span::styled(format!("{label:╌^0$}", width + STRIPS), theme.faint))
    };
    let mut lines = Vec::new();
    for (page, number) in pages.iter().zip(1..) {
        lines.push(perforation(format!(" page {number} of {} ", pages.len())));
        for (index, text) in page.iter().map(String::as_str).chain([""]).enumerate() {
            let hole = if index % 2 == 0 { '○' } else { ' ' };
            let surface =
                if (index / LINES_A_BAND).is_multiple_of(2) { band } else { Style::new() };
            lines.push(Line::from(vec![
                Span::styled(format!("{hole} ┊"), theme.faint),
                Span::styled(format!("{text}{}", " ".repeat(width - text.width())), surface),
                Span::styled(format!("┊ {hole}"), theme.faint),
            ]));
        }
    }
    lines.push(perforation(String::new()));
    lines
}
