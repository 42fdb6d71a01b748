//! The program's terminal: what it has shown, and the line being typed to it.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::transcript::{Transcript, TranscriptLine};
use crate::cobol::screen::Screen;
use crate::tui::canvas::{Canvas, cells, centred, split_left, split_top};
use crate::tui::field::{FieldExcerpt, InputField};
use crate::tui::focus::Focus;
use crate::tui::prose::{self, Glyph};
use crate::tui::terminal::Key;
use crate::tui::theme::Theme;
use crate::tui::{program, scroll};
use crate::workstation::{OutputKind, RunState, Workstation, counted};

/// A pane that grew a row at a time from nothing would make the text jump.
const LEAST_ROWS: usize = 5;

#[derive(Default)]
pub struct RunPane {
    pub transcript: Transcript,
    pub field: InputField,
    /// The number of the first line on view, when scrolled back. Forgotten lines count.
    held_top: Option<usize>,
    /// As last drawn.
    top: usize,
    pub height: usize,
}

/// Wrapped rows, and the number of the line that they start in.
struct ShownRows {
    top: usize,
    rows: Vec<Line<'static>>,
}

/// The open line with what is being typed on it, wrapped.
struct TypedRows {
    rows: Vec<Line<'static>>,
    cursor_row: usize,
    cursor_cell: usize,
}

impl RunPane {
    pub fn start_run(&mut self) {
        self.transcript.start_run();
        self.field = InputField::default();
        self.held_top = None;
    }

    pub fn press(&mut self, key: Key, workstation: &mut Workstation) {
        match key {
            Key::Plain(
                code @ (KeyCode::Up | KeyCode::Down | KeyCode::PageUp | KeyCode::PageDown),
            ) => {
                let rows = scroll::distance(code, self.height).unwrap_or(0);
                return self.scroll_by(rows);
            }
            Key::Plain(KeyCode::Enter) => workstation.runner_mut().type_line(self.field.take()),
            Key::Control(KeyCode::Char('d')) if self.field.is_empty() => {
                workstation.runner_mut().end_input()
            }
            _ => self.field.press(key),
        }
        self.held_top = None;
    }

    pub fn scroll_by(&mut self, rows: isize) {
        let transcript = &self.transcript;
        let top = self.held_top.unwrap_or(self.top).saturating_add_signed(rows);
        let top = top.max(transcript.forgotten());
        let end = transcript.forgotten() + transcript.lines().len();
        let is_at_end = rows > 0 && top.saturating_add(self.height) >= end;
        self.held_top = (!is_at_end).then_some(top);
    }

    /// The height that would show all of the latest run, with the rule above it.
    pub fn rows_wanted(&self, area: Rect, workstation: &Workstation, theme: &Theme) -> u16 {
        let rows = self.latest(area.width, area.height.into(), workstation, theme).rows;
        if self.held_top.is_some() { area.height } else { cells(rows.len().max(LEAST_ROWS) + 1) }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        workstation: &Workstation,
        screen: Option<&Screen>,
        focus: Focus,
    ) {
        let (head, body) = split_top(area, 1);
        let room = canvas.title(head, "run", focus);
        let state = match (workstation.runner().state(), workstation.runner().progress()) {
            (RunState::Running, Some(progress)) => format!(" running, {progress} "),
            (RunState::AwaitingInput, _) => " waiting for input ".to_owned(),
            (RunState::Idle, _) if screen.is_some() => " ...Execution ends. ".to_owned(),
            _ => String::new(),
        };
        let room = canvas.write(split_left(room, 1).1, Span::styled(state, canvas.theme.literal));
        if let Some(screen) = screen {
            let cursor =
                program::draw(canvas, centred(body, program::WIDTH, program::HEIGHT), screen);
            canvas.cursor = cursor.filter(|_| focus.is_here()).or(canvas.cursor);
            return;
        }
        // Eighty columns of output need all of an 80-column screen.
        let body = split_left(body, u16::from(body.width > program::WIDTH)).1;
        self.height = body.height.into();
        let theme = canvas.theme;
        let ShownRows { top, rows } = match self.held_top {
            Some(top) => self.scrolled_back_to(top, body.width, &theme),
            None => self.latest(body.width, self.height, workstation, &theme),
        };
        self.top = top;
        canvas.lines(body, &rows, 0);
        let note = match (self.held_top, self.top.saturating_sub(self.transcript.run_start())) {
            (Some(_), _) => " scrolled back: PgDn ".to_owned(),
            (None, 0) => String::new(),
            (None, hidden) => format!(" ↑ {} ", counted(hidden, "more line")),
        };
        canvas.write_right(room, Span::styled(note, theme.faint));
        if focus.is_here() && self.held_top.is_none() && workstation.runner().is_active() {
            canvas.cursor = self.cursor(body, rows.len(), &theme);
        }
    }

    /// The last rows of the latest run.
    fn latest(
        &self,
        width: u16,
        height: usize,
        workstation: &Workstation,
        theme: &Theme,
    ) -> ShownRows {
        let transcript = &self.transcript;
        let mut lines = transcript.lines().iter().rev();
        let mut top = transcript.forgotten() + transcript.lines().len() - 1;
        let mut rows = match lines.next() {
            Some(open) if workstation.runner().is_active() => {
                self.typing(open, width, height, theme).rows
            }
            Some(open) if !open.text.is_empty() => wrap(open, width, theme),
            _ => Vec::new(),
        };
        while rows.len() < height
            && top > transcript.run_start()
            && let Some(line) = lines.next()
        {
            rows.splice(..0, wrap(line, width, theme));
            top -= 1;
        }
        rows.drain(..rows.len().saturating_sub(height));
        ShownRows { top, rows }
    }

    fn scrolled_back_to(&self, top: usize, width: u16, theme: &Theme) -> ShownRows {
        let lines =
            self.transcript.lines().iter().skip(top.saturating_sub(self.transcript.forgotten()));
        let rows = lines.flat_map(|line| wrap(line, width, theme)).take(self.height).collect();
        ShownRows { top, rows }
    }

    /// Rows are left off the end if they would push the cursor out of `height` rows.
    fn typing(&self, open: &TranscriptLine, width: u16, height: usize, theme: &Theme) -> TypedRows {
        let FieldExcerpt { before_cursor, whole } = self.field.excerpt(usize::from(width) * height);
        let wrapped = |typed: &str| {
            // The blank is for the cursor to stand on.
            let typed = typed.chars().chain([' ']).map(|it| (it, theme.bright));
            prose::wrap_cells(&Vec::from_iter(glyphs(open, theme).into_iter().chain(typed)), width)
        };
        let before = wrapped(&before_cursor);
        let mut rows = wrapped(&whole);
        rows.truncate(before.len().max(height));
        TypedRows {
            rows,
            cursor_row: before.len() - 1,
            cursor_cell: before.last().map_or(0, |row| row.width().saturating_sub(1)),
        }
    }

    fn cursor(&self, body: Rect, rows: usize, theme: &Theme) -> Option<Position> {
        let typing = self.typing(self.transcript.lines().back()?, body.width, self.height, theme);
        let row = (rows + typing.cursor_row).checked_sub(typing.rows.len())?;
        Some(Position::new(body.x + cells(typing.cursor_cell), body.y + cells(row)))
    }
}

fn wrap(line: &TranscriptLine, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    match line.kind {
        OutputKind::Program | OutputKind::Typed => prose::wrap_cells(&glyphs(line, theme), width),
        OutputKind::System | OutputKind::Notice | OutputKind::Error => {
            prose::wrap_words(&glyphs(line, theme), width)
        }
    }
}

fn glyphs(line: &TranscriptLine, theme: &Theme) -> Vec<Glyph> {
    let style = match line.kind {
        OutputKind::Program | OutputKind::Typed => Style::new(),
        OutputKind::System => theme.faint,
        OutputKind::Notice => theme.warning,
        OutputKind::Error => theme.error.not_bold(),
    };
    let typed_from = line.typed_from.unwrap_or(usize::MAX);
    let glyph = |(at, character)| (character, if at < typed_from { style } else { theme.bright });
    line.text.char_indices().map(glyph).collect()
}
