//! The keys that stand for commands, and which of them the key bar names.

use crossterm::event::KeyCode;

use super::terminal::Key;
use crate::course::LessonPart;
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

pub const EXPLAIN: Key = Key::Plain(KeyCode::F(1));
pub const COMMENT: Key = Key::Control(KeyCode::Char('/'));
pub const FIX: Key = Key::Control(KeyCode::Char('k'));

pub fn all(workstation: &Workstation) -> impl Iterator<Item = Shortcut> {
    let runner = workstation.runner();
    let documents = workstation.documents();
    let exercise = workstation.lesson_place().filter(|place| place.part == LessonPart::Task);
    // In an exercise the key stays `submit`, unless the learner is stepping through the run.
    let can_go_back = match exercise {
        Some(_) => runner.is_worth_continuing(documents),
        None => runner.state() == RunState::Paused,
    };
    let function =
        |number, label, command| Shortcut { key: Key::Plain(KeyCode::F(number)), label, command };
    let control = |letter, label, command| Shortcut {
        key: Key::Control(KeyCode::Char(letter)),
        label,
        command,
    };
    let [second, third, fourth] = match exercise {
        Some(_) => [(2, "task"), (3, "hint"), (4, "submit")].map(|(key, it)| function(key, it, it)),
        None => [
            function(2, "save", "save"),
            function(3, "disk", "directory"),
            function(4, "lessons", "lessons"),
        ],
    };
    let onward = exercise.filter(|it| it.is_passed).map(|_| control('n', "next lesson", "forward"));
    onward.into_iter().chain([
        function(1, "help", "help"),
        second,
        third,
        if can_go_back { function(4, "back", "back") } else { fourth },
        match runner.is_worth_continuing(documents) {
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
    ])
}

/// The keys that act on the text at the cursor.
pub fn in_text(key: Key) -> Option<&'static str> {
    match key {
        EXPLAIN => Some("help ."),
        FIX => Some("fix"),
        Key::Control(KeyCode::Char('d')) => Some("definition"),
        Key::Control(KeyCode::Char('t')) => Some("return"),
        Key::Control(KeyCode::Char('u')) => Some("outline"),
        COMMENT => Some("comment"),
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
