//! The step of the lesson, above the text or beside it.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::course::FrontEnd;
use crate::tui::canvas::{Canvas, ClickTarget, cells, last_row, row, split_bottom, split_top};
use crate::tui::focus::Focus;
use crate::tui::prose;
use crate::tui::scroll::Scroll;
use crate::tui::theme::Theme;
use crate::workstation::LessonView;

#[derive(Default)]
pub struct LessonPane {
    pub scroll: Scroll,
}

/// The height that would show all of the step, with a rule above and one below.
pub fn rows_wanted(view: &LessonView, width: u16, theme: &Theme) -> u16 {
    cells(
        prose::render(&view.blocks_for(FrontEnd::FullScreen), width.saturating_sub(2), theme).len()
            + 2,
    )
}

/// The steps, for a pane with room to spare.
fn contents(view: &LessonView, theme: &Theme) -> Vec<Line<'static>> {
    let line = |(index, heading): (usize, &String)| {
        let (mark, style) =
            if index == view.step { ('▶', theme.bright) } else { (' ', theme.faint) };
        Line::from(Span::styled(format!("{mark} {:>2}  {heading}", index + 1), style))
    };
    view.headings.iter().enumerate().filter(|_| view.headings.len() > 1).map(line).collect()
}

impl LessonPane {
    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, view: &LessonView, focus: Focus) {
        let theme = canvas.theme;
        canvas.clear(area, theme.panel);
        let (rest, foot) = split_bottom(area, 1);
        let (head, body) = split_top(rest, 1);
        let is_roomy = area.height > rows_wanted(view, area.width.saturating_sub(4), &theme) + 7;
        let body = body.inner(if is_roomy { Margin::new(3, 1) } else { Margin::new(1, 0) });
        let mut lines = prose::render(&view.blocks_for(FrontEnd::FullScreen), body.width, &theme);
        let title = format!("Lesson {}: {}", view.number, view.title);
        if is_roomy {
            canvas.title(head, &title, focus);
            let heading = Line::from(Span::styled(view.heading.clone(), theme.keyword));
            lines.splice(..0, [heading, Line::default()]);
            lines.push(Line::default());
            lines.extend(prose::paragraph(&view.guidance, theme.faint, body.width, &theme));
            let contents = contents(view, &theme);
            if let Some(gap) =
                usize::from(body.height).checked_sub(lines.len() + contents.len() + 2)
            {
                lines.extend(std::iter::repeat_n(Line::default(), gap + 2).chain(contents));
            }
        } else {
            let room = canvas.title(head, &view.heading, focus);
            canvas.write_right(room, Span::styled(format!(" {title} "), theme.faint));
        }
        // What is too wide for the pane, such as a report, goes on in the next row.
        let lines: Vec<Line> =
            lines.iter().flat_map(|line| prose::wrap_line(line, body.width)).collect();
        let shown = self.scroll.fit(lines.len(), body.height);
        canvas.lines(body, &lines[shown], 0);
        self.draw_foot(canvas, last_row(foot), view);
    }

    fn draw_foot(&self, canvas: &mut Canvas, area: Rect, view: &LessonView) {
        let mut room = canvas.rule(row(area, 0));
        if self.scroll.rows_below() > 0 {
            room = canvas.write_right(room, Span::styled(" ↓ more: PgDn ", canvas.theme.bar));
        }
        room = canvas
            .write_right(room, Span::styled(format!(" {} ", view.position), canvas.theme.faint));
        for &command in view.commands {
            let key = match command {
                "next" => "Ctrl+N ",
                "back" => "Ctrl+P ",
                "run" => "F5 ",
                _ => "",
            };
            let key = Span::styled(format!(" {key}"), canvas.theme.bright);
            let line =
                Line::from(vec![key, Span::styled(format!("{command} "), canvas.theme.literal)]);
            // In a paused run `next` and `back` would be the debugger's.
            let command = match command {
                "next" => "forward",
                "back" => "previous",
                other => other,
            };
            if line.width() <= room.width.into() {
                room = canvas.button(room, line, ClickTarget::Command(command.to_owned()));
            }
        }
    }
}
