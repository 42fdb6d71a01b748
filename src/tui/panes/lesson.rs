//! The step of the lesson or its task, above the text or beside it.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::course::{FrontEnd, LessonPart};
use crate::tui::canvas::{Canvas, ClickTarget, cells, split_bottom, split_top};
use crate::tui::focus::{Focus, Pane};
use crate::tui::layout::PaneRequest;
use crate::tui::prose::{self, Spacing};
use crate::tui::scroll::Scroll;
use crate::tui::theme::Theme;
use crate::workstation::{Block, LessonView};

const MARGIN: Margin = Margin::new(1, 0);
/// Longer lines of prose are hard to read.
const WIDEST_PROSE: u16 = 96;

#[derive(Default)]
pub struct LessonPane {
    pub scroll: Scroll,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    Above,
    Beside,
}

/// A page of a lesson, ready to be measured and drawn.
pub struct LessonPage<'a> {
    view: &'a LessonView,
    blocks: Vec<Block>,
    placement: Placement,
    theme: Theme,
}

/// The blocks of a page that are shown apart from it, where they need not be wrapped.
pub struct Figure {
    pub area: Rect,
    lines: Vec<Line<'static>>,
}

impl<'a> LessonPage<'a> {
    pub fn new(view: &'a LessonView, placement: Placement, theme: Theme) -> Self {
        Self { view, blocks: view.blocks_for(FrontEnd::FullScreen), placement, theme }
    }

    pub fn is_above(&self) -> bool {
        self.placement == Placement::Above
    }

    /// The least is the text under its title. Then comes the foot, and then air.
    pub fn request(&self, width: u16) -> PaneRequest {
        let least = cells(self.lines(width, Spacing::Tight).len() + 1);
        let foot = u16::from(self.has_foot());
        let ample = cells(self.lines(width, Spacing::Airy).len() + 1) + foot;
        PaneRequest { pane: Pane::Lesson, least, wanted: least + foot, ample, is_rigid: false }
    }

    /// The key bar has the keys of a task, so its foot is only there to part it from the text.
    fn has_foot(&self) -> bool {
        self.is_above() || self.view.place.part == LessonPart::Walk
    }

    /// Takes out the blocks that are too wide for a pane of `width`, if they fit at the top of
    /// `room`. A pointer stays in the place of each.
    pub fn take_figure(&mut self, width: u16, room: Rect) -> Option<Figure> {
        let is_wide = |block: &Block| prose::rigid_width(block) > text_width(width).into();
        let wide: Vec<Block> = self.blocks.iter().filter(|block| is_wide(block)).cloned().collect();
        let lines =
            prose::render_in_pane(&wide, room.inner(MARGIN).width, Spacing::Airy, "", &self.theme);
        if lines.is_empty() || lines.len() > room.height.into() {
            return None;
        }
        for block in self.blocks.iter_mut().filter(|block| is_wide(block)) {
            *block = Block::prose("**← shown above the program**");
        }
        Some(Figure { area: split_top(room, cells(lines.len() + 1)).0, lines })
    }

    /// With air beside the text, the heading is among the lines and not in the title.
    fn lines(&self, width: u16, spacing: Spacing) -> Vec<Line<'static>> {
        let width = text_width(width);
        let mut lines = Vec::new();
        if self.has_heading_inside(spacing) {
            lines.push(Line::default());
            lines.extend(prose::paragraph(
                &self.view.heading,
                self.theme.keyword,
                width,
                &self.theme,
            ));
            lines.push(Line::default());
        }
        lines.extend(prose::render_in_pane(&self.blocks, width, spacing, "  ", &self.theme));
        if self.has_heading_inside(spacing) {
            lines.push(Line::default());
        }
        lines
    }

    fn has_heading_inside(&self, spacing: Spacing) -> bool {
        self.placement == Placement::Beside && spacing == Spacing::Airy
    }

    /// The pages of the lesson, for a pane with room to spare.
    fn contents(&self) -> Vec<Line<'static>> {
        let line = |(index, heading): (usize, &String)| {
            let (mark, style) = match index == self.view.place.step {
                true => ('▶', self.theme.bright),
                false => (' ', self.theme.faint),
            };
            Line::from(Span::styled(format!("{mark} {:>2}  {heading}", index + 1), style))
        };
        self.view.headings.iter().enumerate().map(line).collect()
    }
}

fn text_width(pane_width: u16) -> u16 {
    pane_width.saturating_sub(2 * MARGIN.horizontal).min(WIDEST_PROSE)
}

impl Figure {
    pub fn draw(&self, canvas: &mut Canvas) {
        canvas.clear(self.area, canvas.theme.panel);
        canvas.on_click(self.area, ClickTarget::Pane(Pane::Lesson));
        let (head, body) = split_bottom(self.area, cells(self.lines.len()));
        canvas.title(head, "from the lesson", Focus::Elsewhere);
        canvas.lines(body.inner(MARGIN), &self.lines, 0);
    }
}

impl LessonPane {
    /// A page that is cut short scrolls while it is the pane last used, which `is_lead` says.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        page: &LessonPage,
        is_lead: bool,
        focus: Focus,
    ) {
        let view = page.view;
        let request = page.request(area.width);
        let is_cut = area.height < request.least;
        let has_foot =
            if is_cut { is_lead } else { page.has_foot() && area.height >= request.wanted };
        let spacing = if area.height >= request.ample { Spacing::Airy } else { Spacing::Tight };
        canvas.clear(area, canvas.theme.panel);
        let (head, rest) = split_top(area, 1);
        let (body, foot) = split_bottom(rest, has_foot.into());
        let body = body.inner(MARGIN);

        let lines = page.lines(area.width, spacing);
        // A step ends with what to try, and a task starts with what to do.
        if is_cut && !is_lead {
            self.scroll.top = if view.place.part == LessonPart::Walk { lines.len() } else { 0 };
        }
        let shown = self.scroll.fit(lines.len(), body.height);
        canvas.lines(body, &lines[shown], 0);
        let contents = page.contents();
        if usize::from(body.height) > lines.len() + contents.len() + 1 {
            canvas.lines(split_bottom(body, cells(contents.len() + 1)).1, &contents, 0);
        }

        let title = format!("Lesson {}: {}", view.place.number, view.title);
        let heading = if page.has_heading_inside(spacing) { &title } else { &view.heading };
        let room = canvas.title(head, heading, focus);
        if has_foot {
            self.draw_foot(canvas, foot, view);
        }
        let hints: &[_] = match view.place.part {
            LessonPart::Walk if is_cut && !is_lead => {
                &[("Type lesson", "to see the step"), ("Ctrl+N", "next")]
            }
            LessonPart::Walk if !has_foot => &[("Ctrl+N", "next")],
            LessonPart::Task if is_cut && !is_lead => &[("F2", "shows the whole task")],
            LessonPart::Walk | LessonPart::Task => &[],
        };
        if !hints.is_empty() {
            canvas.write_right(room, canvas.hints(hints));
        } else if !page.has_heading_inside(spacing) {
            canvas.write_right(room, Span::styled(format!(" {title} "), canvas.theme.faint));
        }
    }

    fn draw_foot(&self, canvas: &mut Canvas, area: Rect, view: &LessonView) {
        let mut room = canvas.rule(area);
        if self.scroll.rows_below() > 0 {
            room = canvas.write_right(room, Span::styled(" ↓ more: PgDn ", canvas.theme.bar));
        }
        if view.place.part == LessonPart::Walk {
            let position = Span::styled(format!(" {} ", view.position), canvas.theme.faint);
            room = canvas.write_right(room, position);
        }
        for &command in view.commands {
            let key = match command {
                "next" => "Ctrl+N ",
                "previous" => "Ctrl+P ",
                "run" => "F5 ",
                "submit" => "F4 ",
                "hint" => "F3 ",
                _ => "",
            };
            let key = Span::styled(format!(" {key}"), canvas.theme.bright);
            let line =
                Line::from(vec![key, Span::styled(format!("{command} "), canvas.theme.literal)]);
            // In a paused run `next` would be the debugger's.
            let command = if command == "next" { "forward" } else { command };
            if line.width() <= room.width.into() {
                room = canvas.button(room, line, ClickTarget::Command(command.to_owned()));
            }
        }
    }
}
