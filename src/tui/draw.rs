//! Puts a whole frame together.

use ratatui::layout::{Margin, Rect, Size};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::app::App;
use super::canvas::{Canvas, ClickTarget, cells, centred, last_row, split_bottom, split_top};
use super::focus::{Focus, Pane};
use super::layout::{self, PaneArea, PaneRequest};
use super::panes::lesson;
use super::terminal::{Charset, variable};
use super::{bars, program, prose};
use crate::cobol::diagnostic::Severity;
use crate::workstation::{Message, Problem, Prompt, RunState, Tone, sought_by};

/// The message line grows to this many rows.
const MESSAGE_ROWS: usize = 4;

/// The rows that the rest of the workstation needs around a program's screen.
const AROUND_A_SCREEN: u16 = 12;

impl App {
    pub fn draw(&mut self) -> Canvas {
        let is_ascii = self.workstation.preferences().settings().ascii;
        let charset = if is_ascii { Charset::Ascii } else { Charset::detect(variable) };
        let mut canvas = Canvas::new(self.area, self.theme, charset);
        if !layout::is_usable(self.area) {
            draw_too_small(&mut canvas);
        } else if self.shows_screen() && !self.has_room_for_screen() {
            self.draw_screen_alone(&mut canvas);
        } else {
            self.draw_workstation(&mut canvas);
        }
        self.click_areas = std::mem::take(&mut canvas.click_areas);
        canvas
    }

    fn has_room_for_screen(&self) -> bool {
        self.area.height >= program::HEIGHT + AROUND_A_SCREEN && self.area.width >= program::WIDTH
    }

    fn shows_screen(&self) -> bool {
        let is_wanted = self.focus() == Some(Pane::Run) || self.has_room_for_screen();
        is_wanted && self.workstation.runner().screen().is_some()
    }

    fn draw_screen_alone(&self, canvas: &mut Canvas) {
        let Some(screen) = self.workstation.runner().screen() else { return };
        program::draw_alone(canvas, screen);
        let note = match self.workstation.runner().state() {
            RunState::Idle => " ...Execution ends. Press Enter. ",
            RunState::Paused => " Paused. Press Enter. ",
            RunState::Running | RunState::AwaitingInput => return,
        };
        canvas.cursor = None;
        canvas.write_right(last_row(self.area), Span::styled(note, self.theme.bar));
    }

    fn draw_workstation(&mut self, canvas: &mut Canvas) {
        let (rest, key_bar) = split_bottom(self.area, 1);
        let (rest, command_line) = split_bottom(rest, 1);
        let message = [self.alarm_lines(), self.message_lines(canvas)].concat();
        let (rest, message_line) = split_bottom(rest, cells(message.len().max(1)));
        canvas.lines(message_line.inner(Margin::new(1, 0)), &message, 0);
        let (status_line, body) = split_top(rest, 1);

        if let Some(menu) = &self.menu {
            // The menu stays where it is, however long a message is.
            menu.draw(canvas, split_bottom(self.area, 3).0, &self.command_line, &self.workstation);
            let hints = match self.workstation.prompt() {
                Prompt::Name => canvas.hints(&[("Enter", "sign in")]),
                _ => canvas.hints(&[
                    ("↑ ↓ or a letter", "choose"),
                    ("Enter", "go"),
                    ("Esc", "command line"),
                ]),
            };
            return canvas.write_centred(key_bar, hints);
        }
        bars::draw_status(canvas, status_line, &self.workstation);
        bars::draw_keys(canvas, key_bar, &self.workstation);
        let place = self.overlay.as_mut().map(|overlay| overlay.place(body, &canvas.theme));
        // A short answer sits under the panes, so that what it is about stays on view.
        let docked = place.filter(|it| it.width == body.width).map_or(0, |it| it.height);
        if docked < body.height {
            self.draw_panes(canvas, split_bottom(body, docked).0);
        }
        if let Some((overlay, place)) = self.overlay.as_mut().zip(place) {
            overlay.draw(canvas, place, &self.workstation);
        }
        let focus = Focus::of(None, self.focus());
        self.command_line.draw(canvas, command_line, &self.workstation, focus, self.hint());
    }

    fn draw_panes(&mut self, canvas: &mut Canvas, area: Rect) {
        let lesson = self.workstation.lesson();
        let focused = self.focus();
        let mut open = self.open_panes();
        if self.panes.is_zoomed {
            open = vec![focused.unwrap_or(open[0])];
        }
        let shows_screen = self.shows_screen();
        let request = |&pane: &Pane| {
            let is_rigid = pane == Pane::Run && shows_screen;
            let wanted = match (pane, &lesson) {
                _ if is_rigid => program::HEIGHT + 1,
                (Pane::Lesson, Some(view)) => {
                    lesson::rows_wanted(view, layout::lesson_width(area), &canvas.theme)
                }
                (Pane::Lesson | Pane::Text, _) => 0,
                (Pane::Data, _) => cells(self.workstation.runner().data().len() + 1),
                (Pane::Run, _) => {
                    self.panes.run.rows_wanted(area, &self.workstation, &canvas.theme)
                }
            };
            PaneRequest { pane, wanted, is_rigid }
        };
        let places = layout::share(area, &open.iter().map(request).collect::<Vec<_>>());
        let is_shown = |pane| places.iter().any(|place| place.pane == pane);
        let hides_lesson = lesson.is_some() && !is_shown(Pane::Lesson);
        let sought = sought_by(self.command_line.field.text());
        for &PaneArea { pane, area: place } in &places {
            let workstation = &self.workstation;
            let focus = Focus::of(Some(pane), focused);
            canvas.on_click(place, ClickTarget::Pane(pane));
            match (pane, &lesson) {
                (Pane::Lesson, Some(view)) => self.panes.lesson.draw(canvas, place, view, focus),
                (Pane::Lesson, None) => {}
                (Pane::Text, _) => {
                    let lit = lesson.as_ref().map_or(&[][..], |view| &view.lit_lines);
                    self.panes.text.draw(canvas, place, workstation, lit, sought.as_ref(), focus);
                }
                (Pane::Data, _) => {
                    self.panes.data.draw(canvas, place, workstation.runner().data(), focus)
                }
                (Pane::Run, _) => {
                    let screen = workstation.runner().screen().filter(|_| shows_screen);
                    self.panes.run.draw(canvas, place, workstation, screen, focus);
                }
            }
        }
        if hides_lesson {
            let hint = canvas.hints(&[("lesson", "shows the step")]);
            let rule = places.iter().rev().find(|place| place.pane == Pane::Run);
            if let Some(place) =
                rule.filter(|_| self.workstation.runner().state() == RunState::Idle)
            {
                canvas.write_centred(split_top(place.area, 1).0, hint);
            }
        }
        self.panes.text.draw_completions(canvas, area);
    }

    fn alarm_lines(&self) -> Vec<Line<'static>> {
        let Some(Message { tone, text }) = self.workstation.autosave().alarm() else {
            return Vec::new();
        };
        let mut lines =
            prose::message(text, self.theme.tone(*tone), self.area.width - 2, &self.theme);
        lines.truncate(MESSAGE_ROWS);
        lines
    }

    fn message_lines(&self, canvas: &Canvas) -> Vec<Line<'static>> {
        if let Some(candidates) = self.command_line.candidates(canvas) {
            return vec![candidates];
        }
        let theme = &canvas.theme;
        let width = self.area.width - 2;
        let message = match self.workstation.prompt() {
            Prompt::Question(question) => Some(Message::new(Tone::Warning, question)),
            _ => self.message.clone().or_else(|| self.problem_at_cursor().map(describe)),
        };
        let mut lines = match (message, self.focus()) {
            (Some(Message { tone, text }), _) => {
                prose::message(&text, theme.tone(tone), width, theme)
            }
            (None, Some(Pane::Text)) => {
                let item = self.workstation.workspace().item_under_cursor().unwrap_or_default();
                vec![Span::styled(item, theme.faint).into()]
            }
            (None, _) => Vec::new(),
        };
        lines.truncate(MESSAGE_ROWS);
        lines
    }

    fn problem_at_cursor(&self) -> Option<&Problem> {
        let editor = self.workstation.editor();
        let is_wanted =
            self.focus() == Some(Pane::Text) && !self.panes.text.is_being_typed_in(editor);
        let problems = self.workstation.problems().iter();
        let here = problems.filter(|problem| is_wanted && problem.line == editor.cursor().row + 1);
        here.min_by_key(|problem| problem.severity)
    }

    /// What to do next, for the empty end of the command line.
    fn hint(&self) -> &'static str {
        match (self.focus(), self.problem_at_cursor()) {
            _ if matches!(self.workstation.prompt(), Prompt::Text { .. }) => {
                "a lone . ends the input"
            }
            _ if self.workstation.prompt() != Prompt::Command => "",
            _ if self.overlay.is_some() => "or type a command",
            (Some(Pane::Run), _) if self.workstation.runner().is_active() => {
                "Ctrl+C pauses the run"
            }
            (_, Some(problem)) if problem.has_fix => "Ctrl+K fixes it, F1 explains it",
            (_, Some(_)) => "F1 explains it",
            _ if self.panes.is_zoomed => "`zoom` brings the other panes back",
            (Some(_), _) => "Esc to type a command",
            (None, _) if self.workstation.runner().is_active() => "Enter goes back to the run",
            (None, _) => "type a command, or Enter to edit the text",
        }
    }
}

fn describe(Problem { severity, line, message, help, .. }: &Problem) -> Message {
    let tone = if *severity == Severity::Error { Tone::Error } else { Tone::Warning };
    let text = format!("line {line}: {message}. {}", help.as_deref().unwrap_or_default());
    Message::new(tone, text.trim_end())
}

fn draw_too_small(canvas: &mut Canvas) {
    let Size { width, height } = layout::SMALLEST_WINDOW;
    let area = canvas.cells.area;
    let text = format!(
        "The window is too small: {}x{}. Make it at least {width}x{height}.",
        area.width, area.height
    );
    let lines = prose::paragraph(&text, Style::new(), area.width.min(32), &canvas.theme);
    let rows = centred(area, area.width, cells(lines.len())).rows();
    lines.into_iter().zip(rows).for_each(|(line, row)| canvas.write_centred(row, line));
}
