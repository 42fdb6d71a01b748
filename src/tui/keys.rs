//! Takes each key to the part of the screen that it is meant for.

use crossterm::event::KeyCode;

use super::app::App;
use super::focus::Pane;
use super::overlay::Overlay;
use super::terminal::Key;
use super::{layout, program, scroll, shortcuts};
use crate::cobol::source::verbs;
use crate::workstation::editor::Editor;
use crate::workstation::{Message, Prompt, Tone, Workstation, counted, is_command_name};

const ENTER: Key = Key::Plain(KeyCode::Enter);

impl App {
    pub fn press(&mut self, key: Key) {
        let is_way_out = matches!(key, Key::Control(KeyCode::Char('c' | 'q')));
        if !layout::is_usable(self.area) && !is_way_out {
            return;
        }
        if self.answer_offer(key) {
            return;
        }
        match key {
            Key::Control(KeyCode::Char('c')) => self.copy_or_interrupt(),
            Key::Control(KeyCode::Char('l')) => self.needs_repaint = true,
            _ if self.workstation.prompt() == Prompt::Name => self.press_on_command_line(key),
            _ if self.press_on_screen(key) => {}
            Key::Plain(KeyCode::Esc) => self.escape(),
            _ if self.press_shortcut(key) => {}
            _ => match self.focus() {
                None => self.press_on_command_line(key),
                Some(Pane::Text) => self.press_in_text(key),
                Some(Pane::Run) if self.workstation.runner().is_active() => self.press_in_run(key),
                Some(pane) => self.press_in_reading_pane(pane, key),
            },
        }
    }

    /// A page or a list that a key opened gives the keys back to where they were.
    fn escape(&mut self) {
        if self.workstation.prompt() == Prompt::Command && self.overlay.take().is_some() {
            self.command_line.take();
            self.message = None;
            return;
        }
        if self.focus().is_none() {
            self.command_line.take();
            self.message = None;
        }
        self.panes.text.marks_matches = false;
        self.workstation.cancel();
        self.set_focus(None);
    }

    fn copy_or_interrupt(&mut self) {
        let is_in_text = self.focus() == Some(Pane::Text);
        let selection = self.workstation.editor().selected_text().filter(|_| is_in_text);
        if self.workstation.runner().is_active() {
            self.carry_out(Workstation::interrupt);
        } else if let Some(text) = selection {
            let size = match text.lines().count() {
                1 => counted(text.chars().count(), "character"),
                lines => counted(lines, "line"),
            };
            self.message = Some(Message::new(Tone::Info, format!("Copied {size}.")));
            self.copy(self.workstation.editor().copy());
        } else if is_in_text {
            self.message = Some(Message::new(Tone::Info, "Copied the line. Ctrl+Q leaves."));
            self.copy(self.workstation.editor().copy());
        } else if self.command_line.take().is_empty() {
            self.workstation.interrupt();
        }
    }

    /// Whether the program's screen took the key. A form gets Esc and the function keys too.
    fn press_on_screen(&mut self, key: Key) -> bool {
        if self.focus() != Some(Pane::Run) || self.workstation.runner().screen().is_none() {
            return false;
        }
        if !self.workstation.runner().is_active() && key == ENTER {
            self.leave_run();
            return true;
        }
        let is_running = self.workstation.runner().is_active();
        let screen = self.workstation.runner_mut().screen_mut().filter(|_| is_running);
        let is_taken = screen.is_some_and(|screen| program::press(screen, key));
        if is_taken {
            self.workstation.runner_mut().retry_input();
        }
        is_taken
    }

    /// Whether the key was a shortcut.
    fn press_shortcut(&mut self, key: Key) -> bool {
        let is_in_text = self.focus() == Some(Pane::Text);
        let anywhere = || shortcuts::all(&self.workstation).find(|it| it.key == key);
        let is_about_cursor = match key {
            _ if is_in_text => true,
            // These have no other use on an empty command line, as under the help on a problem.
            shortcuts::FIX | shortcuts::COMMENT => self.is_at_empty_prompt(),
            shortcuts::EXPLAIN => self.is_at_refusal(),
            _ => false,
        };
        let in_text = shortcuts::in_text(key).filter(|_| is_about_cursor);
        if let Some(command) = in_text.or_else(|| Some(anywhere()?.command)) {
            if !self.read_on(command) {
                self.command(command);
            }
            return true;
        }
        let editor = self.workstation.editor();
        let selected = || editor.selected_text().filter(|text| !text.contains('\n'));
        match key {
            Key::Control(KeyCode::Char('f')) => self.prefill("find "),
            Key::Control(KeyCode::Char('e')) if is_in_text => {
                let start = match (selected(), editor.word(self.workstation.document().syntax())) {
                    (Some(old), _) => format!("replace {} with ", as_operand(&old)),
                    (None, Some(word)) => format!("replace-word {} with ", as_operand(&word)),
                    (None, None) => "replace ".to_owned(),
                };
                self.prefill(&start);
            }
            Key::Control(KeyCode::Char('v')) => {
                let clip = self.clipboard.clip.clone();
                clip.into_iter().for_each(|clip| self.paste(&clip.text));
            }
            Key::Control(code @ (KeyCode::PageUp | KeyCode::PageDown)) => {
                let status = self.workstation.status();
                let count = status.open_files.len();
                let step = if code == KeyCode::PageUp { count - 1 } else { 1 };
                self.command(&format!("files {}", (status.current_file + step) % count + 1));
            }
            _ => return false,
        }
        true
    }

    /// While the lesson is being read, the keys that would leave or show it first scroll to its
    /// end. After that the key of the task leads back to the text. Says whether the key is used up.
    fn read_on(&mut self, command: &str) -> bool {
        let is_reading = self.open_panes()[0] == Pane::Lesson
            && self.overlay.is_none()
            && self.menu.is_none()
            && !self.panes.is_zoomed;
        let has_more = self.panes.lesson.scroll.rows_below() > 0;
        match command {
            "forward" | "task" if is_reading && has_more => {
                self.page(Pane::Lesson, KeyCode::PageDown)
            }
            "task" if is_reading && self.focus() == Some(Pane::Text) => {
                self.panes.raise(Pane::Text)
            }
            _ => return false,
        }
        true
    }

    /// Ctrl+X is taken here because the clipboard is not the pane's.
    fn press_in_text(&mut self, key: Key) {
        if let Key::Plain(code @ (KeyCode::PageUp | KeyCode::PageDown)) = key
            && let Some(pane) = self.panes.cut_reading()
        {
            return self.page(pane, code);
        }
        self.message = None;
        self.panes.raise(Pane::Text);
        self.panes.text.release_lights();
        if self.offer_stray_command(key) {
            return;
        }
        if key == Key::Control(KeyCode::Char('x'))
            && let Some(clip) = self.workstation.edit(Editor::cut)
        {
            self.copy(clip);
        }
        self.panes.text.press(key, &mut self.workstation);
    }

    fn press_in_run(&mut self, key: Key) {
        self.panes.raise(Pane::Run);
        self.panes.run.press(key, &mut self.workstation);
    }

    /// Keys scroll, Enter leads to the text, and typing goes to the command line.
    fn press_in_reading_pane(&mut self, pane: Pane, key: Key) {
        match key {
            ENTER => self.start_typing(),
            Key::Plain(KeyCode::Char(_)) => {
                self.set_focus(None);
                self.press_on_command_line(key);
            }
            Key::Plain(code) => self.page(pane, code),
            _ => {}
        }
    }

    fn page(&mut self, pane: Pane, code: KeyCode) {
        if let Some(rows) = scroll::distance(code, self.panes.height_of(pane)) {
            self.panes.scroll(pane, rows);
        }
    }

    /// The menu and the overlays leave typing to the command line, and take only what moves.
    fn press_on_command_line(&mut self, key: Key) {
        let is_empty = self.command_line.field.is_empty();
        if key == ENTER {
            return self.enter();
        }
        if let Key::Plain(code) = key {
            let is_paging = matches!(code, KeyCode::PageUp | KeyCode::PageDown);
            let leads_to_text = self.resumes_text
                && self.is_at_empty_prompt()
                && matches!(
                    code,
                    KeyCode::Up
                        | KeyCode::Down
                        | KeyCode::Left
                        | KeyCode::Right
                        | KeyCode::Home
                        | KeyCode::End
                );
            let is_taken = match (&mut self.overlay, &mut self.menu) {
                (Some(overlay), _) => (is_empty || is_paging) && overlay.press(code),
                (None, Some(menu)) => menu.press(code, &mut self.command_line, &self.workstation),
                (None, None) if is_paging => return self.page(self.panes_by_claim()[0], code),
                (None, None) if leads_to_text => {
                    self.set_focus(Some(Pane::Text));
                    return self.press_in_text(key);
                }
                (None, None) => false,
            };
            if is_taken {
                return;
            }
        }
        self.command_line.press(key, &self.workstation);
    }

    fn enter(&mut self) {
        let line = self.command_line.take();
        if self.workstation.prompt() != Prompt::Command {
            return self.carry_out(|workstation| {
                workstation.enter(&line);
                workstation.flush_input();
            });
        }
        let picked = match (&self.overlay, &self.menu) {
            (Some(Overlay::Picker(picker)), _) if line.trim().is_empty() => picker.command(),
            (None, Some(menu)) => menu.command(&line, &self.workstation),
            _ => None,
        };
        match picked {
            Some(command) => self.command(&command),
            None if !line.trim().is_empty() => {
                if self.menu.is_none() {
                    self.set_focus(None);
                }
                self.carry_out(|workstation| workstation.enter(&line));
                let has_failed = self.message.as_ref().is_some_and(|it| it.tone == Tone::Error);
                if has_failed && self.menu.is_none() && looks_like_cobol(&line) {
                    let advice = "That was typed at the prompt, where it is no command. \
                                  Press Enter to go into the program, and type it there.";
                    self.message = Some(Message::new(Tone::Error, advice));
                }
            }
            None if self.workstation.runner().is_active() => self.set_focus(Some(Pane::Run)),
            None => self.start_typing(),
        }
    }

    fn start_typing(&mut self) {
        self.set_focus(Some(Pane::Text));
        self.workstation.prepare_for_typing();
    }
}

/// Whether a line is a sentence or an entry: it starts with a level number or a verb, and
/// has more words, and a period unless its verb is no command.
fn looks_like_cobol(line: &str) -> bool {
    let Some((first, rest)) = line.trim().split_once(' ') else { return false };
    let is_level = first.len() == 2 && first.parse::<u8>().is_ok();
    (is_level || verbs().any(|verb| verb.eq_ignore_ascii_case(first)))
        && rest.len() > 1
        && (rest.ends_with('.') || !is_level && !is_command_name(first))
}

/// In quotes, if `replace` would otherwise take it for something else.
fn as_operand(text: &str) -> String {
    let has_keyword = text.split(' ').any(|word| word.eq_ignore_ascii_case("with"));
    let is_plain = text.trim() == text && !text.starts_with(['"', '\'']) && !has_keyword;
    match text.contains('"') {
        _ if is_plain => text.into(),
        true => format!("'{text}'"),
        false => format!("\"{text}\""),
    }
}
