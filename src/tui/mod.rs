//! The full-screen front end: keys in, cells out.
//!
//! The `desk` holds only what is on view and who has the keys. All else is the workstation's.

mod bars;
mod canvas;
mod command_line;
mod desk;
mod draw;
mod field;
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
mod terminal;
mod theme;

use std::io::{self, Write};
use std::time::{Duration, Instant};

use desk::Desk;
pub use program::ProgramTerminal;
use terminal::{Input, Terminal};

use crate::cobol::screen::Screen;
use crate::teletype::streams::Writer;
use crate::teletype::{Signal, signals};
use crate::workstation::{RunState, Workstation};

/// A run, or a flood of keys, is drawn no more often than this.
const FRAME: Duration = Duration::from_millis(33);

/// Runs until `bye`, or a signal, which it gives back.
pub fn run(workstation: Workstation) -> io::Result<Option<Signal>> {
    let mut terminal = Terminal::take()?;
    let mut desk = Desk::new(workstation, Terminal::area());
    let outcome = serve(&mut desk, &mut terminal);
    desk.workstation.shut_down();
    drop(terminal);
    if let Some(alarm) = desk.workstation.alarm() {
        // Nothing can be done about a stderr that cannot be written.
        writeln!(Writer::stderr(), "superpet: {}", alarm.text).ok();
    }
    // A terminal that has hung up, or takes no more, fails a write before its signal is heard.
    outcome.or_else(|error| signals::pending().map(Some).ok_or(error))
}

fn serve(desk: &mut Desk, terminal: &mut Terminal) -> io::Result<Option<Signal>> {
    let mut drawn = Instant::now();
    let mut has_news = true;
    loop {
        let patience = desk.tick();
        if desk.is_leaving {
            return Ok(None);
        }
        let mut input = terminal.wait(Some(Duration::ZERO))?;
        let is_busy = desk.workstation.run_state() == RunState::Running && !has_news;
        if (input.is_none() && !is_busy) || drawn.elapsed() >= FRAME {
            show(desk, terminal)?;
            (drawn, has_news) = (Instant::now(), false);
        }
        if input.is_none() {
            input = terminal.wait(patience)?;
        }
        has_news |= input.is_some();
        // Word of a new size may come after the first key that is meant for it.
        if input == Some(Input::Resized) || !layout::is_usable(desk.area) {
            desk.resize(Terminal::area());
        }
        match input {
            Some(Input::Key(key)) => desk.press(key),
            Some(Input::Mouse(mouse)) => desk.point(mouse),
            Some(Input::Paste(text)) => paste::deliver(desk, &text),
            Some(Input::UnmarkedPaste(text)) => paste::deliver_unmarked(desk, &text),
            Some(Input::Resized) => desk.needs_repaint = true,
            Some(Input::Stop(signal)) => return Ok(Some(signal)),
            None => {}
        }
    }
}

fn show(desk: &mut Desk, terminal: &mut Terminal) -> io::Result<()> {
    if std::mem::take(&mut desk.needs_repaint) {
        terminal.forget_picture();
    }
    if let Some(text) = desk.clipboard.take_export() {
        terminal.copy(text)?;
    }
    if desk.workstation.screen_mut().is_some_and(Screen::take_bell) {
        terminal.ring()?;
    }
    terminal.use_mouse(desk.workstation.settings().mouse)?;
    let canvas = desk.draw();
    terminal.show(canvas.cells, canvas.cursor, canvas.charset)
}
