//! The program's screen under `superpet run`, which takes the terminal only once it is asked for.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::cobol::screen::Screen;
use crate::teletype::streams::Writer;
use crate::teletype::{Signal, signals};
use crate::tui::FRAME;
use crate::tui::canvas::Canvas;
use crate::tui::terminal::{Charset, Key, RawTerminal, TerminalEvent, variable};
use crate::tui::theme::{ColourDepth, Theme};
use crate::workstation::Colours;

pub struct ProgramTerminal {
    pub screen: Screen,
    terminal: RawTerminal,
    area: Rect,
    drawn: Option<Instant>,
    /// Ctrl+C was read as a key, so the rest of the shell's job has yet to hear of it.
    is_interrupted: bool,
}

impl ProgramTerminal {
    pub fn take() -> io::Result<Self> {
        let terminal = RawTerminal::take()?;
        Ok(Self {
            screen: Screen::default(),
            terminal,
            area: RawTerminal::area(),
            drawn: None,
            is_interrupted: false,
        })
    }

    /// Shows the screen and hands it the keys, until its form is finished if one is waiting.
    /// Ctrl+C and signals end the wait.
    pub fn serve(&mut self) -> io::Result<Option<Signal>> {
        loop {
            let is_waiting = self.screen.is_waiting();
            if is_waiting || self.drawn.is_none_or(|drawn| drawn.elapsed() >= FRAME) {
                self.show()?;
            }
            match self.terminal.wait((!is_waiting).then_some(Duration::ZERO))? {
                None => return Ok(None),
                Some(TerminalEvent::Stop(signal)) => return Ok(Some(signal)),
                Some(TerminalEvent::Key(Key::Control(KeyCode::Char('c')))) => {
                    self.is_interrupted = true;
                    return Ok(Some(Signal::INTERRUPT));
                }
                Some(TerminalEvent::Key(key)) => _ = super::press(&mut self.screen, key),
                Some(TerminalEvent::Paste(text) | TerminalEvent::UnmarkedPaste(text)) => {
                    Key::of_pasted(&text).for_each(|key| _ = super::press(&mut self.screen, key));
                }
                Some(TerminalEvent::Resized) => {
                    self.area = RawTerminal::area();
                    self.terminal.force_repaint();
                }
                Some(TerminalEvent::Mouse(_)) => {}
            }
        }
    }

    /// Gives the terminal back, and leaves the text of the last screen on it.
    pub fn close(self) -> io::Result<()> {
        drop(self.terminal);
        let text = self.screen.text();
        let result = if text.is_empty() { Ok(()) } else { writeln!(Writer::stdout(), "{text}") };
        if self.is_interrupted {
            signals::interrupt_job();
        }
        result
    }

    fn show(&mut self) -> io::Result<()> {
        // The terminal's own colours are those of a program that names none.
        let theme =
            Theme { depth: ColourDepth::choose(Colours::Auto, variable), ..Theme::COLOURLESS };
        let mut canvas = Canvas::new(self.area, theme, Charset::detect(variable));
        super::draw_alone(&mut canvas, &self.screen);
        if self.screen.take_bell() {
            self.terminal.ring()?;
        }
        self.drawn = Some(Instant::now());
        self.terminal.show(canvas.cells, canvas.cursor, canvas.charset)
    }
}
