//! Clicks, drags and the wheel.

use std::time::{Duration, Instant};

use crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::app::{App, Click};
use super::canvas::ClickTarget;
use super::focus::Pane;
use super::overlay::Overlay;
use crate::workstation::Prompt;

const ROWS_A_NOTCH: isize = 3;
const DOUBLE_CLICK: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClickKind {
    Single,
    Double,
}

impl App {
    pub fn handle_mouse(&mut self, MouseEvent { kind, column, row, modifiers }: MouseEvent) {
        let at = Position::new(column, row);
        let target = self.click_areas.iter().rev().find(|it| it.area.contains(at));
        match (kind, target.map(|it| it.target.clone())) {
            _ if self.workstation.prompt() == Prompt::Name => {}
            (MouseEventKind::ScrollUp, target) => self.wheel(target, -ROWS_A_NOTCH),
            (MouseEventKind::ScrollDown, target) => self.wheel(target, ROWS_A_NOTCH),
            (MouseEventKind::Down(MouseButton::Left), Some(target)) => {
                self.click(target, at, modifiers)
            }
            (MouseEventKind::Drag(MouseButton::Left), _) if self.mouse.is_selecting => {
                let position = self.panes.text.position_at(at, self.workstation.editor());
                self.workstation.editor_mut().select_to(position);
            }
            (MouseEventKind::Up(_), _) => self.mouse.is_selecting = false,
            _ => {}
        }
    }

    fn wheel(&mut self, target: Option<ClickTarget>, rows: isize) {
        match (&mut self.overlay, target) {
            (Some(overlay), _) => overlay.scroll(rows),
            (None, Some(ClickTarget::Pane(pane))) => self.panes.scroll(pane, rows),
            (None, _) => {}
        }
    }

    fn click(&mut self, target: ClickTarget, at: Position, modifiers: KeyModifiers) {
        self.offers_command = false;
        let earlier = self.mouse.last_click.replace(Click { at, time: Instant::now() });
        let is_double =
            earlier.is_some_and(|click| click.at == at && click.time.elapsed() < DOUBLE_CLICK);
        let kind = if is_double { ClickKind::Double } else { ClickKind::Single };
        match target {
            ClickTarget::Key(key) => self.press(key),
            ClickTarget::Command(command) => self.command(&command),
            ClickTarget::Word(index) => self.panes.text.complete_with(index, &mut self.workstation),
            ClickTarget::Row(index) => {
                if let Some(Overlay::Picker(picker)) = &mut self.overlay
                    && let Some(command) = picker.click(index)
                {
                    self.command(&command);
                }
            }
            ClickTarget::Overlay => {}
            ClickTarget::CommandLine => self.set_focus(None),
            ClickTarget::Pane(pane) => {
                self.workstation.cancel();
                self.message = None;
                self.set_focus(Some(pane));
                if pane == Pane::Text {
                    self.click_in_text(at, kind, modifiers);
                }
            }
        }
    }

    fn click_in_text(&mut self, at: Position, kind: ClickKind, modifiers: KeyModifiers) {
        let position = self.panes.text.position_at(at, self.workstation.editor());
        if self.panes.text.is_on_marks(at) {
            return self.command(&format!("break {}", position.row + 1));
        }
        let syntax = self.workstation.document().syntax();
        let editor = self.workstation.editor_mut();
        match modifiers.contains(KeyModifiers::SHIFT) {
            true => editor.select_to(position),
            false => editor.set_cursor(position),
        }
        match editor.word_range(syntax).filter(|_| kind == ClickKind::Double) {
            Some(word) => editor.select(word),
            None => self.mouse.is_selecting = true,
        }
    }
}
