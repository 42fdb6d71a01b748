//! Takes pasted text, marked or not, to whatever has the keys.

use crossterm::event::KeyCode;

use super::app::App;
use super::field::InputField;
use super::focus::Pane;
use super::terminal::{Key, looks_pasted};
use crate::teletype::signals;
use crate::workstation::editor::{Clip, ClipExtent};
use crate::workstation::{Message, Prompt, Tone};

impl App {
    /// A field gets a line at a time, since a key costs it as much as a whole line does.
    pub fn paste(&mut self, text: &str) {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let mut rest = text.as_str();
        while !rest.is_empty() {
            let Some(field) = self.field_for_lines() else { return self.paste_whole(rest) };
            let Some((line, later)) = rest.split_once('\n') else { return field.insert(rest) };
            field.insert(line);
            self.press(Key::Plain(KeyCode::Enter));
            rest = later;
        }
    }

    /// For a burst of keys that the terminal did not mark as a paste. In the text it is a paste.
    /// Anywhere else it may be a script's keys, which can lead to the text.
    pub fn paste_unmarked(&mut self, text: &str) {
        let is_typing = is_one_bare_line(text);
        let mut rest = text;
        while !rest.is_empty() && !self.is_leaving && signals::pending().is_none() {
            let is_whole = rest.len() == text.len();
            if self.focus() == Some(Pane::Text) && !is_typing && (is_whole || looks_pasted(rest)) {
                return self.paste_whole(rest);
            }
            let is_line_start = is_whole || text[..text.len() - rest.len()].ends_with('\n');
            let takes_commands =
                self.focus().is_none() && self.workstation.prompt() == Prompt::Command;
            if is_line_start && takes_commands && looks_like_program(rest) {
                // This refuses it, and says where to paste it.
                return self.paste_whole(rest);
            }
            let printable = &rest[..rest.find(char::is_control).unwrap_or(rest.len())];
            if looks_pasted(printable) {
                self.paste(printable);
                rest = &rest[printable.len()..];
            } else {
                let (key, later) = rest.split_at(rest.ceil_char_boundary(1));
                key.chars().for_each(|key| self.press(Key::of_character(key)));
                rest = later;
            }
            self.tick();
        }
    }

    /// Lines pasted on the command line are not carried out, for they may be a program.
    fn paste_whole(&mut self, text: &str) {
        if self.focus() == Some(Pane::Text) {
            self.offers_command = false;
            self.panes.raise(Pane::Text);
            // A line that was copied here is still a line when the terminal pastes it.
            let own = self.clipboard.clip.clone();
            let clip = own.filter(|clip| clip.text == text.replace('\r', "\n"));
            let clip = clip
                .unwrap_or_else(|| Clip { text: text.into(), extent: ClipExtent::FromColumn(0) });
            self.workstation.edit(|editor, syntax| editor.paste(&clip, syntax));
            return;
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let is_for_program =
            self.focus() == Some(Pane::Run) && self.workstation.runner().is_active();
        if is_for_program || matches!(self.workstation.prompt(), Prompt::Text { .. }) {
            Key::of_pasted(&text).for_each(|key| self.press(key));
        } else if text.trim().contains('\n') {
            let advice = "That is several lines. Press Enter to go to the text, and paste there.";
            self.message = Some(Message::new(Tone::Warning, advice));
        } else {
            if self.focus().is_some() {
                self.set_focus(None);
            }
            self.command_line.field.insert(text.trim_matches('\n'));
        }
    }

    /// The field that has the keys, if its lines are text and not commands.
    fn field_for_lines(&mut self) -> Option<&mut InputField> {
        if matches!(self.workstation.prompt(), Prompt::Text { .. }) {
            return Some(&mut self.command_line.field);
        }
        let reads_lines =
            self.workstation.runner().is_active() && self.workstation.runner().screen().is_none();
        (reads_lines && self.focus() == Some(Pane::Run)).then_some(&mut self.panes.run.field)
    }
}

/// One line and Enter, with no layout of its own to keep, is what a slow link makes of typing. It
/// is to be indented, and may be a command gone astray.
fn is_one_bare_line(text: &str) -> bool {
    text.strip_suffix('\n')
        .is_some_and(|line| !line.starts_with(' ') && !line.contains(char::is_control))
}

/// Whether there are several lines, and the first is indented, a comment or a sentence.
fn looks_like_program(text: &str) -> bool {
    text.trim_end().split_once('\n').is_some_and(|(first, _)| {
        first.starts_with([' ', '\t']) || first.starts_with("*>") || first.trim_end().ends_with('.')
    })
}
