//! Takes pasted text to the line that is being typed for a program or for `input`.

use crossterm::event::KeyCode;

use super::desk::Desk;
use super::field::Field;
use super::panes::Pane;
use super::terminal::Key;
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

/// The field that has the keys, if its lines are text and not commands.
fn field_for_lines(desk: &mut Desk) -> Option<&mut Field> {
    if desk.workstation.prompt() == Prompt::Text {
        return Some(&mut desk.command_line.field);
    }
    let reads_lines = desk.is_running() && desk.workstation.screen().is_none();
    (reads_lines && desk.focus() == Some(Pane::Run)).then_some(&mut desk.panes.run.field)
}
