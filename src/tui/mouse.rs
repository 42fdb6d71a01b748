//! Clicks, drags and the wheel.

use std::time::{Duration, Instant};

use crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::canvas::Target;
use super::desk::Desk;
use super::overlay::Overlay;
use super::panes::Pane;
use crate::workstation::Prompt;

const ROWS_A_NOTCH: isize = 3;
const DOUBLE_CLICK: Duration = Duration::from_millis(400);

/// What the last press of the button began.
#[derive(Default)]
pub struct Grip {
    pressed: Option<(Position, Instant)>,
    is_selecting: bool,
}

impl Desk {
    pub fn point(&mut self, MouseEvent { kind, column, row, modifiers }: MouseEvent) {
        let at = Position::new(column, row);
        let target = self.targets.iter().rev().find(|(area, _)| area.contains(at));
        match (kind, target.map(|(_, target)| target.clone())) {
            _ if self.workstation.prompt() == Prompt::Name => {}
            (MouseEventKind::ScrollUp, target) => self.wheel(target, -ROWS_A_NOTCH),
            (MouseEventKind::ScrollDown, target) => self.wheel(target, ROWS_A_NOTCH),
            (MouseEventKind::Down(MouseButton::Left), Some(target)) => {
                self.click(target, at, modifiers)
            }
            (MouseEventKind::Drag(MouseButton::Left), _) if self.grip.is_selecting => {
                let position = self.panes.text.position_at(at, self.workstation.editor());
                self.workstation.editor_mut().select_to(position);
            }
            (MouseEventKind::Up(_), _) => self.grip.is_selecting = false,
            _ => {}
        }
    }

    fn wheel(&mut self, target: Option<Target>, rows: isize) {
        match (&mut self.overlay, target) {
            (Some(overlay), _) => overlay.scroll(rows),
            (None, Some(Target::Pane(pane))) => self.panes.scroll(pane, rows, &self.workstation),
            (None, _) => {}
        }
    }

    fn click(&mut self, target: Target, at: Position, modifiers: KeyModifiers) {
        let earlier = self.grip.pressed.replace((at, Instant::now()));
        let is_double =
            earlier.is_some_and(|(place, time)| place == at && time.elapsed() < DOUBLE_CLICK);
        match target {
            Target::Key(key) => self.press(key),
            Target::Command(command) => self.command(&command),
            Target::Word(index) => self.panes.text.complete_with(index, &mut self.workstation),
            Target::Row(index) => {
                if let Some(Overlay::List(list)) = &mut self.overlay
                    && let Some(command) = list.click(index)
                {
                    self.command(&command);
                }
            }
            Target::Overlay => {}
            Target::CommandLine => self.give_keys(None),
            Target::Pane(pane) => {
                self.workstation.cancel();
                self.message = None;
                self.give_keys(Some(pane));
                if pane == Pane::Text {
                    self.click_in_text(at, is_double, modifiers);
                }
            }
        }
    }

    fn click_in_text(&mut self, at: Position, is_double: bool, modifiers: KeyModifiers) {
        let position = self.panes.text.position_at(at, self.workstation.editor());
        if self.panes.text.is_on_marks(at) {
            return self.command(&format!("break {}", position.row + 1));
        }
        let (syntax, editor) = (self.workstation.syntax(), self.workstation.editor_mut());
        match modifiers.contains(KeyModifiers::SHIFT) {
            true => editor.select_to(position),
            false => editor.set_cursor(position),
        }
        match editor.word_range(syntax).filter(|_| is_double) {
            Some(word) => editor.select(word),
            None => self.grip.is_selecting = true,
        }
    }
}
