//! Takes pasted text, marked or not, to whatever has the keys.

use crossterm::event::KeyCode;

use super::desk::Desk;
use super::field::Field;
use super::panes::Pane;
use super::terminal::{Key, looks_pasted};
use crate::teletype::signals;
use crate::workstation::Prompt;

/// A field gets a line at a time, since a key costs it as much as a whole line does.
pub fn deliver(desk: &mut Desk, text: &str) {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let Some(field) = field_for_lines(desk) else { return desk.paste(rest) };
        let Some((line, later)) = rest.split_once('\n') else { return field.insert(rest) };
        field.insert(line);
        desk.press(Key::Plain(KeyCode::Enter));
        rest = later;
    }
}

/// In the text it is a paste. Anywhere else it may be a script's keys, which can lead to the text.
pub fn deliver_unmarked(desk: &mut Desk, text: &str) {
    let mut rest = text;
    while !rest.is_empty() && !desk.is_leaving && signals::pending().is_none() {
        let is_whole = rest.len() == text.len();
        if desk.focus() == Some(Pane::Text) && (is_whole || looks_pasted(rest)) {
            return desk.paste(rest);
        }
        let is_line_start = is_whole || text[..text.len() - rest.len()].ends_with('\n');
        let takes_commands = desk.focus().is_none() && desk.workstation.prompt() == Prompt::Command;
        if is_line_start && takes_commands && looks_like_program(rest) {
            // This refuses it, and says where to paste it.
            return desk.paste(rest);
        }
        let printable = &rest[..rest.find(char::is_control).unwrap_or(rest.len())];
        if looks_pasted(printable) {
            deliver(desk, printable);
            rest = &rest[printable.len()..];
        } else {
            let (key, later) = rest.split_at(rest.ceil_char_boundary(1));
            key.chars().for_each(|key| desk.press(Key::of_character(key)));
            rest = later;
        }
        desk.tick();
    }
}

/// Whether there are several lines, and the first is indented, a comment or a sentence.
fn looks_like_program(text: &str) -> bool {
    text.trim_end().split_once('\n').is_some_and(|(first, _)| {
        first.starts_with([' ', '\t']) || first.starts_with("*>") || first.trim_end().ends_with('.')
    })
}

/// The field that has the keys, if its lines are text and not commands.
fn field_for_lines(desk: &mut Desk) -> Option<&mut Field> {
    if desk.workstation.prompt() == Prompt::Text {
        return Some(&mut desk.command_line.field);
    }
    let reads_lines = desk.is_running() && desk.workstation.screen().is_none();
    (reads_lines && desk.focus() == Some(Pane::Run)).then_some(&mut desk.panes.run.field)
}
