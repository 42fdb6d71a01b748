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

use std::io;
use std::time::{Duration, Instant};

use desk::Desk;
pub use program::ProgramTerminal;
use terminal::{Input, Terminal};

use crate::cobol::screen::Screen;
use crate::teletype::Signal;
use crate::workstation::{RunState, Workstation};

/// A run, or a flood of keys, is drawn no more often than this.
const FRAME: Duration = Duration::from_millis(33);

/// Runs until `bye`, or a signal, which it gives back.
pub fn run(workstation: Workstation) -> io::Result<Option<Signal>> {
    let mut terminal = Terminal::take()?;
    let mut desk = Desk::new(workstation, Terminal::area());
    let mut drawn = Instant::now();
    let mut has_news = true;
    loop {
        let patience = desk.tick();
        if desk.is_leaving {
            return Ok(None);
        }
        let mut input = terminal.inputs.wait(Some(Duration::ZERO));
        let is_busy = desk.workstation.run_state() == RunState::Running && !has_news;
        if (input.is_none() && !is_busy) || drawn.elapsed() >= FRAME {
            show(&mut desk, &mut terminal)?;
            (drawn, has_news) = (Instant::now(), false);
        }
        input = input.or_else(|| terminal.inputs.wait(patience));
        has_news |= input.is_some();
        // Word of a new size may come after the first key that is meant for it.
        if input == Some(Input::Resized) || !layout::is_usable(desk.area) {
            desk.resize(Terminal::area());
        }
        match input {
            Some(Input::Key(key)) => desk.press(key),
            Some(Input::Mouse(mouse)) => desk.point(mouse),
            Some(Input::Paste(text)) => paste::deliver(&mut desk, &text),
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
