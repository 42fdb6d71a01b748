//! The command line, with its history and Tab completion.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::canvas::{Canvas, ClickTarget};
use super::field::InputField;
use super::focus::Focus;
use super::terminal::Key;
use crate::workstation::{Prompt, RunState, Workstation};

/// How many of Tab's candidates are shown before the one that it has reached, and in all.
const CANDIDATES_BEFORE: usize = 3;
const MOST_CANDIDATES: usize = 60;

#[derive(Default)]
pub struct CommandLine {
    pub field: InputField,
    recalled: Option<Recalled>,
    /// The lines that Tab goes round, and the one that it has reached.
    candidates: Vec<String>,
    candidate: Option<usize>,
}

/// The line of the history that is on view.
struct Recalled {
    index: usize,
    /// What was being typed before the history was looked at.
    draft: String,
}

impl CommandLine {
    pub fn set(&mut self, text: &str) {
        *self = Self::default();
        self.field.set(text);
    }

    pub fn take(&mut self) -> String {
        std::mem::take(self).field.take()
    }

    pub fn press(&mut self, key: Key, workstation: &Workstation) {
        let is_command = workstation.prompt() == Prompt::Command;
        match key {
            Key::Plain(KeyCode::Tab) if is_command => return self.complete(1, workstation),
            Key::Plain(KeyCode::BackTab) if is_command => return self.complete(-1, workstation),
            Key::Plain(KeyCode::Up) if is_command => {
                self.recall(-1, workstation.command_line().history())
            }
            Key::Plain(KeyCode::Down) if is_command => {
                self.recall(1, workstation.command_line().history())
            }
            _ => self.field.press(key),
        }
        self.candidates.clear();
    }

    /// What Tab found, for the message line. It starts near the one that Tab has reached.
    pub fn candidates(&self, canvas: &Canvas) -> Option<Line<'static>> {
        let shared = shared_start(&self.candidates)?;
        let word_start = shared.rfind(' ').map_or(0, |blank| blank + 1);
        let first = self.candidate.unwrap_or(0).saturating_sub(CANDIDATES_BEFORE);
        let words = self.candidates.iter().enumerate().skip(first).take(MOST_CANDIDATES).map(
            |(index, line)| {
                let is_reached = self.candidate == Some(index);
                let style = if is_reached { canvas.theme.bar } else { canvas.theme.faint };
                Span::styled(format!(" {} ", &line[word_start..]), style)
            },
        );
        Some(words.collect())
    }

    /// `idle_hint` is shown while the line is empty.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        workstation: &Workstation,
        focus: Focus,
        idle_hint: &str,
    ) {
        let prompt = match workstation.prompt() {
            Prompt::Text { line } => format!(" {line:>4} > "),
            Prompt::Question(_) => " answer > ".to_owned(),
            _ if workstation.runner().state() == RunState::Paused => " paused > ".to_owned(),
            Prompt::Command | Prompt::Name => " > ".to_owned(),
        };
        let style = if focus.is_here() { canvas.theme.bright } else { canvas.theme.faint };
        let room = canvas.write(area, Span::styled(prompt, style));
        if self.field.is_empty() {
            canvas.write_right(room, Span::styled(format!("{idle_hint} "), canvas.theme.faint));
        }
        let cursor = self.field.draw(canvas, room);
        canvas.cursor = if focus.is_here() { Some(cursor) } else { canvas.cursor };
        canvas.on_click(area, ClickTarget::CommandLine);
    }

    fn recall(&mut self, step: isize, history: &[String]) {
        let Recalled { index, draft } = self.recalled.take().unwrap_or_else(|| Recalled {
            index: history.len(),
            draft: self.field.text().to_owned(),
        });
        let index = index.saturating_add_signed(step);
        self.field.set(history.get(index).unwrap_or(&draft));
        self.recalled = (index < history.len()).then_some(Recalled { index, draft });
    }

    /// The first Tab adds what all the candidates share, and later ones go round them.
    fn complete(&mut self, step: isize, workstation: &Workstation) {
        if self.candidates.is_empty() {
            let found = workstation.complete(self.field.text());
            if let Some(shared) =
                shared_start(&found).filter(|it| it.len() >= self.field.text().len())
            {
                self.field.set(shared);
            }
            self.candidates = if found.len() > 1 { found } else { Vec::new() };
            self.candidate = None;
            return;
        }
        let count = self.candidates.len();
        let next = self.candidate.map_or(step.min(0), |index| index.cast_signed() + step);
        let index = next.rem_euclid(count.cast_signed()).cast_unsigned();
        self.candidate = Some(index);
        self.field.set(&self.candidates[index]);
    }
}

/// `lines` are in order, so the first and the last differ soonest.
fn shared_start(lines: &[String]) -> Option<&str> {
    let first = lines.first()?;
    let last = lines.last()?;
    let pairs = first.chars().zip(last.chars()).take_while(|(one, other)| one == other);
    Some(&first[..pairs.map(|(one, _)| one.len_utf8()).sum()])
}
