//! The user's terminal: put in raw mode, painted, and restored on every way out.
//!
//! Input comes from the `listener` thread. On Unix its bytes pass through `decoder`, which uses
//! `sequences` and `burst`, and become the events of `input`. Output is a whole frame of cells, of
//! which `paint` and `scrolling` send only the difference, in characters that `charset` allows.
//!
//! The terminal is restored when [`RawTerminal`] is dropped, when its thread panics, and while the
//! process is suspended.

mod burst;
mod charset;
#[cfg(unix)]
mod decoder;
mod input;
mod listener;
mod paint;
mod scrolling;
#[cfg(unix)]
mod sequences;

use std::io::{self, BufWriter, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{env, panic, thread};

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{DisableBracketedPaste, DisableMouseCapture};
use crossterm::event::{EnableBracketedPaste, EnableMouseCapture};
use crossterm::style::{Attribute, Print, SetAttribute};
use crossterm::terminal::{DisableLineWrap, EnableLineWrap};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, terminal};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

pub use burst::looks_pasted;
pub use charset::Charset;
pub use input::{Key, TerminalEvent};
use listener::{Listener, ListenerMessage};
use paint::Painter;

use crate::teletype::streams::Writer;
use crate::teletype::{host, signals};

/// Undoes a scroll region, which a frame that was cut short may have left.
const WHOLE_SCREEN_SCROLLS: &str = "\x1b[r";

/// Whether the terminal has yet to be restored. The panic hook needs to know.
static NEEDS_RESTORING: AtomicBool = AtomicBool::new(false);

pub struct RawTerminal {
    listener: Listener,
    painter: Painter,
    has_mouse: bool,
}

impl RawTerminal {
    /// Takes the terminal over: raw mode, the alternate screen and bracketed paste.
    pub fn take() -> io::Result<Self> {
        let listener = Listener::start()?;
        restore_on_panic();
        let mut terminal = Self { listener, painter: Painter::default(), has_mouse: false };
        terminal.set_modes()?;
        Ok(terminal)
    }

    /// The next event, if it comes in time. With no limit, waits for as long as it takes.
    pub fn wait(&mut self, limit: Option<Duration>) -> io::Result<Option<TerminalEvent>> {
        match self.listener.wait(limit) {
            None => return Ok(None),
            Some(ListenerMessage::Event(event)) => return Ok(Some(event)),
            Some(ListenerMessage::Suspend) => {
                restore();
                host::suspend();
            }
            Some(ListenerMessage::Continue) => {}
        }
        // A shell that kills a stopped job wakes it to take the signal, but keeps the terminal. To
        // set the modes then would stop the process again.
        if let Some(signal) = signals::pending() {
            return Ok(Some(TerminalEvent::Stop(signal)));
        }
        self.set_modes()?;
        Ok(Some(TerminalEvent::Resized))
    }

    /// A serial line may not know its size, and is taken to have 80 columns and 24 rows.
    pub fn area() -> Rect {
        match terminal::size() {
            Ok((width @ 1.., height @ 1..)) => Rect::new(0, 0, width, height),
            _ => Rect::new(0, 0, 80, 24),
        }
    }

    pub fn show(
        &mut self,
        cells: Buffer,
        cursor: Option<Position>,
        charset: Charset,
    ) -> io::Result<()> {
        Writer::stdout().write_all(&self.painter.paint(cells, cursor, charset)?)
    }

    /// Makes the next `show` paint every cell.
    pub fn force_repaint(&mut self) {
        self.painter = Painter::default();
    }

    pub fn use_mouse(&mut self, wanted: bool) -> io::Result<()> {
        match (std::mem::replace(&mut self.has_mouse, wanted), wanted) {
            (false, true) => execute!(Writer::stdout(), EnableMouseCapture),
            (true, false) => execute!(Writer::stdout(), DisableMouseCapture),
            (true, true) | (false, false) => Ok(()),
        }
    }

    pub fn ring(&self) -> io::Result<()> {
        Writer::stdout().write_all(b"\x07")
    }

    /// Offers text to the system's clipboard through OSC 52, which the Linux console would print.
    pub fn copy(&self, text: &str) -> io::Result<()> {
        if variable("TERM") == "linux" {
            return Ok(());
        }
        execute!(Writer::stdout(), CopyToClipboard::to_clipboard_from(text))
    }

    /// In the background this stops the process, until it is brought to the front.
    fn set_modes(&mut self) -> io::Result<()> {
        // crossterm would otherwise trust that a mode it once set still holds.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        NEEDS_RESTORING.store(true, Ordering::SeqCst);
        self.has_mouse = false;
        // With wrapping on, writing the last cell scrolls some terminals.
        execute!(Writer::stdout(), EnterAlternateScreen, DisableLineWrap, EnableBracketedPaste)
    }
}

impl Drop for RawTerminal {
    fn drop(&mut self) {
        restore();
    }
}

/// An environment variable, or "" if it is not set.
pub fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Restores the terminal first, so that the panic's message is not lost with the alternate screen.
fn restore_on_panic() {
    let report = panic::take_hook();
    let owner = thread::current().id();
    panic::set_hook(Box::new(move |panic| {
        if thread::current().id() == owner {
            restore();
        }
        report(panic);
    }));
}

/// Errors are ignored: the terminal may be gone, and nothing more can be done for it.
fn restore() {
    if NEEDS_RESTORING.swap(false, Ordering::SeqCst) && !host::is_in_background() {
        let _ = execute!(
            BufWriter::new(Writer::stdout()),
            Print(WHOLE_SCREEN_SCROLLS),
            SetAttribute(Attribute::Reset),
            DisableMouseCapture,
            DisableBracketedPaste,
            EnableLineWrap,
            terminal::Clear(terminal::ClearType::All),
            LeaveAlternateScreen,
            cursor::Show,
        );
        let _ = terminal::disable_raw_mode();
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;

    /// The test starts itself again on a pseudo-terminal, and there it panics.
    #[test]
    fn a_panic_gives_the_terminal_back_before_it_is_reported() {
        if variable("PANIC_ON_TERMINAL") == "yes" {
            let _terminal = RawTerminal::take().unwrap();
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes = pair.master.get_termios();
        let mut command = CommandBuilder::new(env::current_exe().unwrap());
        command.args(["a_panic_gives_the_terminal_back", "--nocapture"]);
        command.env("PANIC_ON_TERMINAL", "yes");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = String::new();
        pair.master.try_clone_reader().unwrap().read_to_string(&mut output).unwrap();

        assert!(!child.wait().unwrap().success());
        let (_, after_leaving) = output.split_once("\x1b[?1049l").unwrap();
        assert!(after_leaving.contains("on purpose"), "{output}");
        assert_eq!(pair.master.get_termios(), modes);
    }
}
