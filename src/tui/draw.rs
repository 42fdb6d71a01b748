//! Puts a whole frame together.

use ratatui::layout::{Margin, Size};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::app::App;
use super::canvas::{Canvas, cells, centred, last_row, split_bottom, split_top};
use super::focus::{Focus, Pane};
use super::terminal::{Charset, variable};
use super::{bars, layout, program, prose};
use crate::cobol::diagnostic::Severity;
use crate::course::LessonPart;
use crate::workstation::{Message, Problem, Prompt, RunState, Tone};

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

    pub fn shows_screen(&self) -> bool {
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
        let is_wanted = self.is_at_refusal()
            || (self.focus() == Some(Pane::Text) && !self.panes.text.is_being_typed_in(editor));
        let problems = self.workstation.problems().iter();
        let here = problems.filter(|problem| is_wanted && problem.line == editor.cursor().row + 1);
        here.min_by_key(|problem| problem.severity)
    }

    /// What to do next, for the empty end of the command line.
    fn hint(&self) -> &'static str {
        let exercise = self.workstation.lesson_place().filter(|it| it.part == LessonPart::Task);
        let has_left_lesson = self.workstation.has_left_lesson();
        match (self.focus(), self.problem_at_cursor()) {
            _ if matches!(self.workstation.prompt(), Prompt::Text { .. }) => {
                "a lone . ends the input"
            }
            _ if self.workstation.prompt() != Prompt::Command || self.offers_command => "",
            _ if self.overlay.is_some() => "or type a command",
            (Some(Pane::Run), _) if self.workstation.runner().is_active() => {
                "Ctrl+C pauses the run"
            }
            (None, Some(problem)) if problem.has_fix => {
                "Enter goes to the error, Ctrl+K fixes it, F1 explains it"
            }
            (None, Some(_)) => "Enter goes to the error, F1 explains it",
            (_, Some(problem)) if problem.has_fix => "Ctrl+K fixes it, F1 explains it",
            (_, Some(_)) => "F1 explains it",
            _ if self.panes.is_zoomed => "Ctrl+B or `zoom` brings the other panes back",
            (Some(Pane::Text), _) if exercise.is_some_and(|place| place.is_passed) => {
                "Ctrl+N for the next lesson, Esc to type a command"
            }
            (Some(Pane::Text), _) if has_left_lesson => {
                "Esc to type a command; `tutorial` returns to the lesson"
            }
            (Some(Pane::Text), _) => "Esc to type a command",
            (Some(_), _) => "Enter to edit the text, or type a command",
            (None, _) if self.workstation.runner().is_active() => "Enter goes back to the run",
            (None, _) if self.workstation.runner().state() == RunState::Paused => {
                "`q` gives up the run; Enter to edit the text"
            }
            (None, _) => match exercise {
                Some(place) if place.is_passed => "Ctrl+N or `next` for the next lesson",
                Some(_) => "Enter to write your answer, or type a command",
                None if has_left_lesson => {
                    "`tutorial` returns to the lesson; Enter to edit the text"
                }
                None => "type a command, or Enter to edit the text",
            },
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
