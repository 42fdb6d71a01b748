//! The program's terminal: what it has shown, and the line being typed to it.
//!
//! Output is shown up to its end, but an error from its first line. Once a run of an exercise has
//! been compared with the solution's, the comparison takes the place of the output, which it holds.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::transcript::{Transcript, TranscriptLine};
use crate::cobol::screen::Screen;
use crate::course::Comparison;
use crate::tui::canvas::{Canvas, cells, centred, split_left, split_top};
use crate::tui::field::{FieldExcerpt, InputField};
use crate::tui::focus::Focus;
use crate::tui::prose::{self, Glyph};
use crate::tui::scroll::Scroll;
use crate::tui::terminal::Key;
use crate::tui::theme::Theme;
use crate::tui::{program, scroll};
use crate::workstation::{OutputKind, RunRefusal, RunState, Workstation, counted};

/// A pane that grew a row at a time from nothing would make the text jump.
const LEAST_ROWS: usize = 5;
/// The rows of a low pane that a comparison leaves to the run's notices.
const ROWS_FOR_NOTICES: usize = 1;
const ROWS_FOR_EACH_LINE_BEFORE_ERROR: u16 = 3;

#[derive(Default)]
pub struct RunPane {
    pub transcript: Transcript,
    pub field: InputField,
    /// The number of the first line on view, when scrolled back. Forgotten lines count.
    held_top: Option<usize>,
    /// The number of the first line of an error that nothing has followed, until it is scrolled.
    error_start: Option<usize>,
    /// Why there was no run.
    refusal: Option<String>,
    comparison: Option<Comparison>,
    comparison_scroll: Scroll,
    /// As last drawn.
    top: usize,
    pub height: usize,
}

/// Wrapped rows, and the number of the line that they start in.
#[derive(Clone)]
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
        *self = Self { transcript: std::mem::take(&mut self.transcript), ..Self::default() };
        self.transcript.start_run();
    }

    pub fn clear(&mut self) {
        *self = Self { transcript: std::mem::take(&mut self.transcript), ..Self::default() };
        self.transcript.clear();
    }

    pub fn write(&mut self, kind: OutputKind, text: &str) {
        // Going back in a run that has ended takes it up again.
        self.comparison = None;
        self.error_start = match kind {
            OutputKind::Error => {
                let has_open_line =
                    self.transcript.lines().back().is_some_and(|it| !it.text.is_empty());
                Some(self.transcript.end() + usize::from(has_open_line))
            }
            OutputKind::System | OutputKind::Notice => self.error_start,
            OutputKind::Program | OutputKind::Typed => None,
        };
        self.transcript.write(kind, text);
    }

    pub fn show_refusal(&mut self, refusal: &RunRefusal) {
        self.write(OutputKind::Error, &format!("{}\n", refusal.first_report));
        self.refusal = Some(refusal.summary.clone());
    }

    pub fn shows_error(&self) -> bool {
        self.error_start.is_some()
    }

    pub fn shows_refusal(&self) -> bool {
        self.refusal.is_some()
    }

    pub fn show_comparison(&mut self, comparison: Comparison) {
        self.comparison = Some(comparison);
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
        if self.comparison.is_some() {
            return self.comparison_scroll.by(rows);
        }
        self.error_start = None;
        let transcript = &self.transcript;
        let top = self.held_top.unwrap_or(self.top).saturating_add_signed(rows);
        let top = top.max(transcript.forgotten());
        let end = transcript.forgotten() + transcript.lines().len();
        let is_at_end = rows > 0 && top.saturating_add(self.height) >= end;
        self.held_top = (!is_at_end).then_some(top);
    }

    /// The fewest columns in which no line of output or quoted code is wrapped.
    pub fn least_width(&self) -> u16 {
        let widest = self.comparison.as_ref().map_or(0, Comparison::least_width);
        cells(widest.max(self.transcript.widest()) + 1)
    }

    /// What it needs while it is the pane in use, with the rule above it: an error is shown whole.
    pub fn least_rows(&self) -> u16 {
        if self.shows_error() { u16::MAX } else { cells(LEAST_ROWS + 1) }
    }

    /// The height that would show all of the latest run, with the rule above it.
    pub fn rows_wanted(&self, area: Rect, workstation: &Workstation, theme: &Theme) -> u16 {
        let width = inside(area).width;
        let rows = match &self.comparison {
            Some(comparison) => self.compared(comparison, width, usize::MAX, theme),
            None if self.held_top.is_some() => return area.height,
            None => self.latest(width, area.height.into(), workstation, theme).rows,
        };
        cells(rows.len().max(LEAST_ROWS) + 1)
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
            _ => self.refusal.as_ref().map(|summary| format!(" {summary} ")).unwrap_or_default(),
        };
        let room = canvas.write(split_left(room, 1).1, Span::styled(state, canvas.theme.literal));
        if let Some(screen) = screen {
            let cursor =
                program::draw(canvas, centred(body, program::WIDTH, program::HEIGHT), screen);
            canvas.cursor = cursor.filter(|_| focus.is_here()).or(canvas.cursor);
            return;
        }
        let body = inside(body);
        self.height = body.height.into();
        if self.comparison.is_some() {
            return self.draw_comparison(canvas, room, body, focus);
        }
        let theme = canvas.theme;
        let latest = self.latest(body.width, self.height, workstation, &theme);
        let is_waiting = !workstation.runner().is_active();
        let error_start = self.error_start.map(|start| self.lead_up_to(start, body));
        let error_start = error_start.filter(|&start| is_waiting && start <= latest.top);
        let ShownRows { top, rows } = match self.held_top.or(error_start) {
            Some(top) => self.scrolled_back_to(top, body.width, &theme),
            None => latest.clone(),
        };
        self.top = top;
        canvas.lines(body, &rows, 0);
        let key = if focus.is_here() { "" } else { ": F6" };
        let note = match (self.held_top, self.top.saturating_sub(self.transcript.run_start())) {
            (Some(_), _) => " scrolled back: PgDn ".to_owned(),
            (None, _) if !rows.starts_with(&latest.rows) => format!(" ↓ more{key} "),
            (None, 0) => String::new(),
            (None, hidden) => format!(" ↑ {}{key} ", counted(hidden, "more line")),
        };
        canvas.write_right(room, Span::styled(note, theme.faint));
        if focus.is_here() && self.held_top.is_none() && workstation.runner().is_active() {
            canvas.cursor = self.cursor(body, rows.len(), &theme);
        }
    }

    /// The line from which an error is shown: with the output just before it, if there is room.
    fn lead_up_to(&self, error_start: usize, body: Rect) -> usize {
        let transcript = &self.transcript;
        let fits = |&number: &usize| {
            let index = number.checked_sub(transcript.forgotten());
            let line = index.and_then(|index| transcript.lines().get(index));
            line.is_some_and(|line| line.text.trim_end().len() <= body.width.into())
        };
        let most = usize::from(body.height / ROWS_FOR_EACH_LINE_BEFORE_ERROR);
        let before = (transcript.run_start()..error_start).rev().take(most).take_while(fits);
        before.last().unwrap_or(error_start)
    }

    /// It is cut down to the pane, unless the keys are here to scroll it. `head` is the title's room.
    fn draw_comparison(&mut self, canvas: &mut Canvas, head: Rect, body: Rect, focus: Focus) {
        let Some(comparison) = &self.comparison else { return };
        let theme = canvas.theme;
        let mut lines = self.compared(comparison, body.width, usize::MAX, &theme);
        let is_cut = lines.len() > self.height;
        if is_cut && !focus.is_here() {
            lines = self.compared(comparison, body.width, self.height, &theme);
            self.comparison_scroll.top = 0;
        }
        let shown = self.comparison_scroll.fit(lines.len(), body.height);
        let note = match focus {
            _ if !is_cut => "",
            Focus::Here => " ↑ ↓ scroll ",
            Focus::Elsewhere => " F6 shows all ",
        };
        canvas.write_right(head, Span::styled(note, theme.faint));
        canvas.lines(body, &lines[shown], 0);
    }

    /// The comparison, and under it the run's notices, which may well explain a difference.
    fn compared(
        &self,
        comparison: &Comparison,
        width: u16,
        height: usize,
        theme: &Theme,
    ) -> Vec<Line<'static>> {
        let transcript = &self.transcript;
        let earlier = transcript.run_start().saturating_sub(transcript.forgotten());
        let lines = transcript.lines().iter().skip(earlier);
        let notices = lines.filter(|line| line.kind == OutputKind::Notice);
        let notices: Vec<_> = notices.flat_map(|line| wrap(line, width, theme)).collect();
        let height = height.saturating_sub(notices.len().min(ROWS_FOR_NOTICES));
        let report = comparison.report(width.into(), height);
        report.iter().map(|line| prose::report_line(line, theme)).chain(notices).collect()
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
        let mut top = transcript.end();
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

/// Without the margin, unless 80 columns of output need all of an 80-column screen.
fn inside(area: Rect) -> Rect {
    split_left(area, u16::from(area.x > 0 || area.width != program::WIDTH)).1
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
