//! How each line of the text looks: its background, its gutter and the marks within it.

use std::ops::Range;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::source_line::{LineMark, SourceLine};
use crate::cobol::diagnostic::Severity;
use crate::cobol::source::Format;
use crate::tui::focus::Focus;
use crate::tui::theme::Theme;
use crate::workstation::Problem;
use crate::workstation::editor::{Editor, SearchPattern, matches_in};

/// What decides how each line of a frame looks.
pub struct LineContext<'a> {
    pub editor: &'a Editor,
    /// `None` for plain text.
    pub format: Option<Format>,
    pub problems: &'a [Problem],
    pub breakpoints: Vec<usize>,
    pub paused_line: Option<usize>,
    pub lit: &'a [usize],
    pub sought: Option<&'a SearchPattern>,
    /// The width of the line numbers.
    pub digits: usize,
    pub focus: Focus,
}

impl<'a> LineContext<'a> {
    pub fn is_current(&self, line: usize) -> bool {
        line == self.editor.cursor().row + 1
    }

    /// The background of a line.
    pub fn surface(&self, line: usize, theme: &Theme) -> Style {
        match self.paused_line {
            Some(paused) if paused == line => theme.lit,
            None if self.lit.contains(&line) => theme.lit,
            _ if self.is_current(line) => theme.panel,
            _ => Style::new(),
        }
    }

    pub fn gutter(&self, line: usize, theme: &Theme) -> Line<'static> {
        let digits = self.digits;
        let gravest = self.problems.iter().filter(|it| it.line == line).map(|it| it.severity).min();
        let state = match gravest {
            _ if self.paused_line == Some(line) => Span::styled("▶", theme.bright),
            Some(Severity::Error) => Span::styled("✗", theme.error),
            Some(_) => Span::styled("▲", theme.warning),
            None => Span::raw(" "),
        };
        let number = if digits == 0 { String::new() } else { format!("{line:digits$}") };
        Line::from(vec![
            Span::styled(if self.breakpoints.contains(&line) { "●" } else { " " }, theme.error),
            state,
            Span::styled(number, if self.is_current(line) { theme.bright } else { theme.faint }),
            Span::styled(if self.lit.contains(&line) { "▌" } else { " " }, theme.keyword),
        ])
    }

    pub fn line(&self, line: usize, on_view: Range<usize>, theme: &Theme) -> SourceLine<'a> {
        let row = line - 1;
        let excerpt = self.editor.excerpt(line - 1, on_view);
        let faults = self.problems.iter().filter(|problem| problem.line == line).map(|problem| {
            let ink = if problem.severity == Severity::Error { theme.error } else { theme.warning };
            LineMark {
                columns: problem.column.saturating_sub(1)..problem.end_column.saturating_sub(1),
                style: ink.underlined(),
            }
        });
        let found = self.sought.into_iter().flat_map(|pattern| matches_in(&excerpt.text, pattern));
        let matches = found.map(|it| LineMark {
            columns: excerpt.column + it.start..excerpt.column + it.end,
            style: theme.found,
        });
        let selection =
            self.editor.selection().filter(|it| (it.start.row..=it.end.row).contains(&row));
        let selected = selection.map(|Range { start, end }| {
            let from = if row == start.row { start.column } else { 0 };
            let to = if row == end.row { end.column } else { usize::MAX };
            LineMark { columns: from..to, style: theme.bar }
        });
        let marks = faults.chain(matches).chain(selected).collect();
        SourceLine { excerpt, format: self.format, marks }
    }
}
