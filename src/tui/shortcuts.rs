//! The keys that stand for commands, and which of them the key bar names.

use crossterm::event::KeyCode;

use super::terminal::Key;
use crate::workstation::{RunState, Workstation};

#[derive(Clone, Copy)]
pub struct Shortcut {
    pub key: Key,
    /// Its name on the key bar.
    pub label: &'static str,
    pub command: &'static str,
}

/// The key bar shows as many of the first of `all` as fit, up to this many.
pub const ON_THE_BAR: usize = 14;

pub const FIX: Key = Key::Control(KeyCode::Char('k'));

pub fn all(workstation: &Workstation) -> impl Iterator<Item = Shortcut> {
    let is_paused = workstation.runner().state() == RunState::Paused;
    let function =
        |number, label, command| Shortcut { key: Key::Plain(KeyCode::F(number)), label, command };
    let control = |letter, label, command| Shortcut {
        key: Key::Control(KeyCode::Char(letter)),
        label,
        command,
    };
    [
        function(1, "help", "help"),
        function(2, "save", "save"),
        function(3, "disk", "directory"),
        if is_paused { function(4, "back", "back") } else { function(4, "lessons", "lessons") },
        match workstation.runner().is_worth_continuing(workstation.documents()) {
            true => function(5, "go on", "continue"),
            false => function(5, "run", "run"),
        },
        function(6, "pane", "pane"),
        function(7, "step", "step"),
        function(8, "problem", "problem"),
        function(9, "break", "break"),
        control('q', "leave", "bye"),
        control('z', "undo", "undo"),
        control('y', "redo", "redo"),
        control('g', "next match", "find"),
        control('b', "zoom", "zoom"),
        control('s', "save", "save"),
        control('o', "open", "directory"),
        control('r', "run", "run"),
        control('n', "next step", "forward"),
        control('p', "step before", "previous"),
    ]
    .into_iter()
}

/// The keys that act on the text at the cursor.
pub fn in_text(key: Key) -> Option<&'static str> {
    match key {
        Key::Plain(KeyCode::F(1)) => Some("help ."),
        FIX => Some("fix"),
        Key::Control(KeyCode::Char('d')) => Some("definition"),
        Key::Control(KeyCode::Char('t')) => Some("return"),
        Key::Control(KeyCode::Char('u')) => Some("outline"),
        Key::Control(KeyCode::Char('/')) => Some("comment"),
        Key::Control(KeyCode::Down) => Some("find"),
        Key::Control(KeyCode::Up) | Key::Shift(KeyCode::F(3)) => Some("find-previous"),
        Key::ControlShift(KeyCode::Up) => Some("move up"),
        Key::ControlShift(KeyCode::Down) => Some("move down"),
        _ => None,
    }
}

/// `F5` or `^Q`.
pub fn name(key: Key) -> String {
    match key {
        Key::Control(code) => format!("^{}", code.to_string().to_uppercase()),
        Key::Plain(code) | Key::Shift(code) | Key::ControlShift(code) => code.to_string(),
    }
}
