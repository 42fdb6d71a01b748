//! The program's terminal: what it has shown, and the line being typed to it.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::cobol::screen::Screen;
use crate::tui::canvas::{Canvas, cells, centred, split_left, split_top};
use crate::tui::field::{Excerpt, Field};
use crate::tui::prose::{self, Glyph};
use crate::tui::terminal::Key;
use crate::tui::theme::Theme;
use crate::tui::{program, scroll};
use crate::workstation::{RunState, Transcript, TranscriptLine, Voice, Workstation, counted};

/// A pane that grew a row at a time from nothing would make the text jump.
const LEAST_ROWS: usize = 5;

#[derive(Default)]
pub struct RunPane {
    pub field: Field,
    /// The number of the first line on view, when scrolled back. Forgotten lines count.
    held_top: Option<usize>,
    /// As last drawn.
    top: usize,
    pub height: usize,
}

/// The open line with what is being typed on it, wrapped.
struct Typing {
    rows: Vec<Line<'static>>,
    cursor_row: usize,
    cursor_cell: usize,
}

impl RunPane {
    pub fn start_afresh(&mut self) {
        (self.field, self.held_top) = (Field::default(), None);
    }

    pub fn press(&mut self, key: Key, workstation: &mut Workstation) {
        match key {
            Key::Plain(
                code @ (KeyCode::Up | KeyCode::Down | KeyCode::PageUp | KeyCode::PageDown),
            ) => {
                let rows = scroll::distance(code, self.height).unwrap_or(0);
                return self.scroll_by(rows, workstation.transcript());
            }
            Key::Plain(KeyCode::Enter) => workstation.type_line(self.field.take()),
            Key::Control(KeyCode::Char('d')) if self.field.is_empty() => workstation.end_input(),
            _ => self.field.press(key),
        }
        self.held_top = None;
    }

    pub fn scroll_by(&mut self, rows: isize, transcript: &Transcript) {
        let top = self.held_top.unwrap_or(self.top).saturating_add_signed(rows);
        let top = top.max(transcript.forgotten());
        let end = transcript.forgotten() + transcript.lines().len();
        let is_at_end = rows > 0 && top.saturating_add(self.height) >= end;
        self.held_top = (!is_at_end).then_some(top);
    }

    /// For all of the latest run, and the rule.
    pub fn rows_wanted(&self, area: Rect, workstation: &Workstation, theme: &Theme) -> u16 {
        let (_, rows) = self.latest(area.width, area.height.into(), workstation, theme);
        if self.held_top.is_some() { area.height } else { cells(rows.len().max(LEAST_ROWS) + 1) }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        workstation: &Workstation,
        screen: Option<&Screen>,
        has_keys: bool,
    ) {
        let (head, body) = split_top(area, 1);
        let room = canvas.title(head, "run", has_keys);
        let state = match (workstation.run_state(), workstation.run_progress()) {
            (RunState::Running, Some(progress)) => format!(" running, {progress} "),
            (RunState::AwaitingInput, _) => " waiting for input ".to_owned(),
            (RunState::Idle, _) if screen.is_some() => " ...Execution ends. ".to_owned(),
            _ => String::new(),
        };
        let room = canvas.write(split_left(room, 1).1, Span::styled(state, canvas.theme.literal));
        if let Some(screen) = screen {
            let cursor =
                program::draw(canvas, centred(body, program::WIDTH, program::HEIGHT), screen);
            canvas.cursor = cursor.filter(|_| has_keys).or(canvas.cursor);
            return;
        }
        // Eighty columns of output need all of an 80-column screen.
        let body = split_left(body, u16::from(body.width > program::WIDTH)).1;
        self.height = body.height.into();
        let (transcript, theme) = (workstation.transcript(), canvas.theme);
        let rows;
        (self.top, rows) = match self.held_top {
            Some(top) => self.from(top, body.width, transcript, &theme),
            None => self.latest(body.width, self.height, workstation, &theme),
        };
        canvas.lines(body, &rows, 0);
        let note = match (self.held_top, self.top.saturating_sub(transcript.run_start())) {
            (Some(_), _) => " scrolled back: PgDn ".to_owned(),
            (None, 0) => String::new(),
            (None, hidden) => format!(" ↑ {} ", counted(hidden, "more line")),
        };
        canvas.write_right(room, Span::styled(note, theme.faint));
        if has_keys && self.held_top.is_none() && is_open(workstation) {
            canvas.cursor = self.cursor(body, rows.len(), transcript, &theme);
        }
    }

    /// The last rows of the latest run, and the number of the line that they start in.
    fn latest(
        &self,
        width: u16,
        height: usize,
        workstation: &Workstation,
        theme: &Theme,
    ) -> (usize, Vec<Line<'static>>) {
        let transcript = workstation.transcript();
        let mut lines = transcript.lines().iter().rev();
        let mut top = transcript.forgotten() + transcript.lines().len() - 1;
        let mut rows = match lines.next() {
            Some(open) if is_open(workstation) => self.typing(open, width, height, theme).rows,
            Some(open) if !open.text.is_empty() => set(open, width, theme),
            _ => Vec::new(),
        };
        while rows.len() < height
            && top > transcript.run_start()
            && let Some(line) = lines.next()
        {
            rows.splice(..0, set(line, width, theme));
            top -= 1;
        }
        rows.drain(..rows.len().saturating_sub(height));
        (top, rows)
    }

    fn from(
        &self,
        top: usize,
        width: u16,
        transcript: &Transcript,
        theme: &Theme,
    ) -> (usize, Vec<Line<'static>>) {
        let lines = transcript.lines().iter().skip(top.saturating_sub(transcript.forgotten()));
        (top, lines.flat_map(|line| set(line, width, theme)).take(self.height).collect())
    }

    /// Rows are left off the end if they would push the cursor out of `height` rows.
    fn typing(&self, open: &TranscriptLine, width: u16, height: usize, theme: &Theme) -> Typing {
        let Excerpt { before_cursor, whole } = self.field.excerpt(usize::from(width) * height);
        let wrapped = |typed: &str| {
            // The blank is for the cursor to stand on.
            let typed = typed.chars().chain([' ']).map(|it| (it, theme.bright));
            prose::wrap_cells(&Vec::from_iter(glyphs(open, theme).into_iter().chain(typed)), width)
        };
        let before = wrapped(&before_cursor);
        let mut rows = wrapped(&whole);
        rows.truncate(before.len().max(height));
        Typing {
            rows,
            cursor_row: before.len() - 1,
            cursor_cell: before.last().map_or(0, |row| row.width().saturating_sub(1)),
        }
    }

    fn cursor(
        &self,
        body: Rect,
        rows: usize,
        transcript: &Transcript,
        theme: &Theme,
    ) -> Option<Position> {
        let typing = self.typing(transcript.lines().back()?, body.width, self.height, theme);
        let row = (rows + typing.cursor_row).checked_sub(typing.rows.len())?;
        Some(Position::new(body.x + cells(typing.cursor_cell), body.y + cells(row)))
    }
}

fn is_open(workstation: &Workstation) -> bool {
    matches!(workstation.run_state(), RunState::Running | RunState::AwaitingInput)
}

fn set(line: &TranscriptLine, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    match line.voice {
        Voice::Program | Voice::Typed => prose::wrap_cells(&glyphs(line, theme), width),
        Voice::System | Voice::Notice | Voice::Error => {
            prose::wrap_words(&glyphs(line, theme), width)
        }
    }
}

fn glyphs(line: &TranscriptLine, theme: &Theme) -> Vec<Glyph> {
    let style = match line.voice {
        Voice::Program | Voice::Typed => Style::new(),
        Voice::System => theme.faint,
        Voice::Notice => theme.warning,
        Voice::Error => theme.error.not_bold(),
    };
    let typed_from = line.typed_from.unwrap_or(usize::MAX);
    let glyph = |(at, character)| (character, if at < typed_from { style } else { theme.bright });
    line.text.char_indices().map(glyph).collect()
}
