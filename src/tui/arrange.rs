//! Asks each open pane what room it needs, has `layout` share the screen, and draws the panes.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::app::App;
use super::canvas::{Canvas, ClickTarget, cells, split_top};
use super::focus::{Focus, Pane};
use super::layout::{self, Columns, PaneArea, PaneRequest};
use super::panes::lesson::{Figure, LessonPage, Placement};
use super::panes::text::Emphasis;
use super::panes::{data, folding};
use super::program;
use crate::course::LessonPart;
use crate::workstation::{LessonView, RunState, sought_by};

/// The rows that show the cursor's line between its neighbours.
const ROWS_AROUND_CURSOR: u16 = 3;
/// With no lesson above it, the text has at least so many rows, and a third of the screen.
const FEWEST_TEXT_ROWS: u16 = 7;
const ROWS_OF_STEERED_RUN: u16 = 4;

/// What the panes of one frame depend on.
struct Scene<'a> {
    /// All that the panes have.
    area: Rect,
    /// The one last used first.
    open: Vec<Pane>,
    lesson: Option<&'a LessonView>,
    page: Option<LessonPage<'a>>,
}

impl Scene<'_> {
    fn part(&self) -> Option<LessonPart> {
        self.lesson.map(|view| view.place.part)
    }

    fn lit_lines(&self) -> &[usize] {
        self.lesson.map_or(&[], |view| &view.lit_lines)
    }
}

impl App {
    pub fn draw_panes(&mut self, canvas: &mut Canvas, area: Rect) {
        let document = self.workstation.document();
        if self.workstation.runner().paused_line(document) == Some(document.current_line()) {
            // The statement that runs next matters more than what the step talks about.
            self.panes.text.release_lights();
        }
        let lesson = self.workstation.lesson();
        let open = self.panes_by_claim();
        let (columns, beside) = self.split(area, &open).unzip();
        let beside = beside.unwrap_or_default();
        let main = columns.as_ref().map_or(area, |columns| columns.main);
        let placement = match beside.contains(&Pane::Lesson) {
            true => Placement::Beside,
            false => Placement::Above,
        };
        let page = lesson.as_ref().map(|view| LessonPage::new(view, placement, canvas.theme));
        let mut scene = Scene { area, open, lesson: lesson.as_ref(), page };

        let stacked = scene.open.iter().filter(|pane| !beside.contains(pane));
        let requests: Vec<_> = stacked.map(|&pane| self.request(pane, main, &scene)).collect();
        let mut places = layout::stack(main, &requests, scene.part());
        if let Some(Columns { divider, side, .. }) = columns {
            divider
                .rows()
                .for_each(|row| _ = canvas.write(row, Span::styled("│", self.theme.faint)));
            self.draw_figure(canvas, &mut places, side.width, &mut scene);
            let requests: Vec<_> =
                beside.iter().map(|&pane| self.request(pane, side, &scene)).collect();
            places.extend(layout::stack_beside(side, &requests, scene.open[0]));
        }
        for place in places {
            self.draw_pane(canvas, place, &scene);
        }
        self.panes.text.draw_completions(canvas, area);
    }

    /// The open panes, in the order in which they claim room.
    pub fn panes_by_claim(&self) -> Vec<Pane> {
        let mut open = self.open_panes();
        if self.panes.is_zoomed {
            // At the prompt of a lesson, it is the program that one wants to see more of.
            let usual = if open.contains(&Pane::Lesson) { Pane::Text } else { open[0] };
            return vec![self.focus().unwrap_or(usual)];
        }
        // While an error is being mended, its report is of more use than the data.
        if self.focus() == Some(Pane::Text) && self.is_paused() && self.panes.run.shows_error() {
            open[1..].sort_by_key(|&pane| pane != Pane::Run);
        }
        // A step that leads to an error says what to look at, and how to go on.
        let has_failed = self.is_paused() && self.panes.run.shows_error();
        if has_failed && self.focus().is_none() && self.lesson_part() == Some(LessonPart::Walk) {
            open.sort_by_key(|&pane| (pane != Pane::Lesson, pane != Pane::Run));
        }
        // A step says what to change in its example, so it goes before the output of the last try.
        if self.lesson_part() == Some(LessonPart::Walk) && !self.is_paused() {
            open[1..].sort_by_key(|&pane| pane != Pane::Lesson);
        }
        open
    }

    fn is_paused(&self) -> bool {
        self.workstation.runner().is_debugging()
    }

    /// The columns of a wide screen and the panes of its side, if any can be read there.
    fn split(&mut self, area: Rect, open: &[Pane]) -> Option<(Columns, Vec<Pane>)> {
        let for_screen = if self.shows_screen() { program::WIDTH } else { 0 };
        let text_width = self.panes.text.width_wanted(&self.workstation).max(for_screen);
        let columns = layout::columns(area, text_width).filter(|_| open.len() > 1)?;
        let least_width = |pane| match pane {
            Pane::Text => u16::MAX,
            Pane::Lesson => 0,
            Pane::Data => data::least_width(self.workstation.runner().data()),
            Pane::Run => self.panes.run.least_width().max(for_screen),
            Pane::Feedback => self.panes.feedback.least_width(),
        };
        let mut beside = open.to_vec();
        beside.retain(|&pane| least_width(pane) <= columns.side.width);
        (!beside.is_empty()).then_some((columns, beside))
    }

    fn request(&self, pane: Pane, column: Rect, scene: &Scene) -> PaneRequest {
        let whole =
            |rows| PaneRequest { pane, least: rows, wanted: rows, ample: rows, is_rigid: false };
        let runner = self.workstation.runner();
        match pane {
            Pane::Text => self.request_for_text(scene),
            Pane::Lesson => scene.page.as_ref().map_or(whole(0), |page| page.request(column.width)),
            Pane::Data => whole(cells(runner.data().len() + 1)),
            Pane::Feedback => whole(self.panes.feedback.rows_wanted(column.width, &self.theme)),
            Pane::Run if self.shows_screen() => {
                PaneRequest { is_rigid: true, ..whole(program::HEIGHT + 1) }
            }
            Pane::Run => {
                let run = &self.panes.run;
                let mut rows = run.rows_wanted(column, &self.workstation, &self.theme);
                // A step that steers a paused run must stay in sight, with the last of the output.
                let is_steered =
                    self.is_paused() && scene.open[0] != Pane::Run && !run.shows_error();
                if is_steered && scene.page.as_ref().is_some_and(LessonPage::is_above) {
                    rows = rows.min(ROWS_OF_STEERED_RUN);
                }
                let is_being_read = self.focus() == Some(Pane::Run) && !runner.is_active();
                let least = if is_being_read { rows } else { rows.min(run.least_rows()) };
                PaneRequest { least, ..whole(rows) }
            }
        }
    }

    fn request_for_text(&self, scene: &Scene) -> PaneRequest {
        let editor = self.workstation.editor();
        let is_held = self.panes.text.holds_lights(editor);
        let is_typed_to = self.workstation.runner().state() == RunState::AwaitingInput;
        let share = (scene.area.height / 3).max(FEWEST_TEXT_ROWS);
        let is_under_lesson = scene.page.as_ref().is_some_and(|page| page.is_above());
        let mut least = match scene.part() {
            _ if is_held => cells(scene.lit_lines().len()),
            // The task says what to type.
            Some(LessonPart::Task) if is_typed_to => 0,
            _ => ROWS_AROUND_CURSOR,
        };
        if !is_under_lesson {
            least = least.max(share);
        }
        let for_writing = layout::lines_for_writing(scene.area);
        let wanted = match scene.part() {
            _ if self.is_paused() && self.focus() != Some(Pane::Text) => share,
            Some(LessonPart::Walk) => for_writing.min(cells(editor.line_count() + 1)),
            Some(LessonPart::Task) | None => for_writing,
        };
        let folded = if is_held { folding::rows_with_gaps(scene.lit_lines()) } else { 0 };
        PaneRequest { pane: Pane::Text, least, wanted, ample: cells(folded + 1), is_rigid: false }
    }

    /// The lines of code that must be on view, which go before the ruler.
    fn lines_needed(&self, scene: &Scene) -> u16 {
        let request = self.request_for_text(scene);
        if scene.open[0] == Pane::Text { request.wanted } else { request.least }
    }

    /// Blocks of the step that are too wide for the side go above the text, if it can spare the rows.
    fn draw_figure(
        &self,
        canvas: &mut Canvas,
        places: &mut [PaneArea],
        side_width: u16,
        scene: &mut Scene,
    ) {
        let needed = self.lines_needed(scene);
        let Some(text) = places.iter_mut().find(|place| place.pane == Pane::Text) else { return };
        let (room, _) = split_top(text.area, text.area.height.saturating_sub(needed));
        let figure = scene.page.as_mut().and_then(|page| page.take_figure(side_width, room));
        if let Some(figure @ Figure { area, .. }) = figure {
            figure.draw(canvas);
            text.area = split_top(text.area, area.height).1;
        }
    }

    fn draw_pane(&mut self, canvas: &mut Canvas, PaneArea { pane, area }: PaneArea, scene: &Scene) {
        let focus = Focus::of(Some(pane), self.focus());
        let is_lead = pane == scene.open[0];
        let workstation = &self.workstation;
        canvas.on_click(area, ClickTarget::Pane(pane));
        match pane {
            Pane::Lesson => {
                if let Some(page) = &scene.page {
                    self.panes.lesson.draw(canvas, area, page, is_lead, focus);
                }
            }
            Pane::Text => {
                let sought = sought_by(self.command_line.field.text());
                let emphasis = Emphasis {
                    lit: scene.lit_lines(),
                    sought: sought.as_ref(),
                    lines_needed: self.lines_needed(scene),
                };
                self.panes.text.draw(canvas, area, workstation, emphasis, focus);
            }
            Pane::Data => self.panes.data.draw(canvas, area, workstation.runner().data(), focus),
            Pane::Run => {
                let screen = workstation.runner().screen().filter(|_| self.shows_screen());
                self.panes.run.draw(canvas, area, workstation, screen, focus);
            }
            Pane::Feedback => self.panes.feedback.draw(canvas, area, is_lead, focus),
        }
    }
}
