//! The full-screen front end: keys in, cells out.
//!
//! `App` holds only what is on view and where the keys go. All else is the workstation's. Each
//! frame is drawn whole onto a `Canvas`, which also notes what can be clicked, and `terminal` sends
//! the cells that have changed.

mod app;
mod arrange;
mod bars;
mod canvas;
mod command_line;
mod draw;
mod field;
mod focus;
mod keys;
mod layout;
mod menu;
mod mouse;
mod overlay;
mod panes;
mod paste;
mod program;
mod prose;
mod scroll;
mod shortcuts;
mod stray_command;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;

use std::io::{self, Write};
use std::time::{Duration, Instant};

use app::App;
pub use program::ProgramTerminal;
use terminal::{RawTerminal, TerminalEvent};

use crate::cobol::screen::Screen;
use crate::teletype::streams::Writer;
use crate::teletype::{Signal, signals};
use crate::workstation::{RunState, Workstation};

/// A run, or a flood of keys, is drawn no more often than this.
const FRAME: Duration = Duration::from_millis(33);

/// Runs until `bye`, or a signal, which it gives back.
pub fn run(workstation: Workstation) -> io::Result<Option<Signal>> {
    let mut terminal = RawTerminal::take()?;
    let mut app = App::new(workstation, RawTerminal::area());
    let result = serve(&mut app, &mut terminal);
    app.workstation.shut_down();
    drop(terminal);
    if let Some(alarm) = app.workstation.autosave().alarm() {
        // Nothing can be done about a stderr that cannot be written.
        writeln!(Writer::stderr(), "superpet: {}", alarm.text).ok();
    }
    if let Some(last_words) = app.message.as_ref().filter(|_| app.is_leaving) {
        writeln!(Writer::stderr(), "{}", last_words.text).ok();
    }
    // A terminal that has hung up, or takes no more, fails a write before its signal is heard.
    result.or_else(|error| signals::pending().map(Some).ok_or(error))
}

fn serve(app: &mut App, terminal: &mut RawTerminal) -> io::Result<Option<Signal>> {
    let mut drawn = Instant::now();
    let mut has_undrawn_input = true;
    loop {
        let timeout = app.tick();
        if app.is_leaving {
            return Ok(None);
        }
        let mut input = terminal.wait(Some(Duration::ZERO))?;
        let is_busy = app.workstation.runner().state() == RunState::Running && !has_undrawn_input;
        if (input.is_none() && !is_busy) || drawn.elapsed() >= FRAME {
            show(app, terminal)?;
            drawn = Instant::now();
            has_undrawn_input = false;
        }
        if input.is_none() {
            input = terminal.wait(timeout)?;
        }
        has_undrawn_input |= input.is_some();
        // The event for a new size may come after the first key that is meant for it.
        if input == Some(TerminalEvent::Resized) || !layout::is_usable(app.area) {
            app.resize(RawTerminal::area());
        }
        match input {
            Some(TerminalEvent::Key(key)) => app.press(key),
            Some(TerminalEvent::Mouse(mouse)) => app.handle_mouse(mouse),
            Some(TerminalEvent::Paste(text)) => app.paste(&text),
            Some(TerminalEvent::UnmarkedPaste(text)) => app.paste_unmarked(&text),
            Some(TerminalEvent::Resized) => app.needs_repaint = true,
            Some(TerminalEvent::Stop(signal)) => return Ok(Some(signal)),
            None => {}
        }
    }
}

fn show(app: &mut App, terminal: &mut RawTerminal) -> io::Result<()> {
    if std::mem::take(&mut app.needs_repaint) {
        terminal.force_repaint();
    }
    if let Some(text) = app.clipboard.take_export() {
        terminal.copy(text)?;
    }
    if app.workstation.runner_mut().screen_mut().is_some_and(Screen::take_bell) {
        terminal.ring()?;
    }
    terminal.use_mouse(app.workstation.preferences().settings().mouse)?;
    let canvas = app.draw();
    terminal.show(canvas.cells, canvas.cursor, canvas.charset)
}
