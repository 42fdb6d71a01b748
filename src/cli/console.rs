//! The console of `superpet run`: the standard streams, or a whole screen on a terminal.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::time::Duration;

use super::exit::print_diagnostic;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Console, Input};
use crate::cobol::screen::Screen;
use crate::cobol::span::Sources;
use crate::teletype::streams::Writer;
use crate::teletype::{Keyboard, KeyboardInput, LONGEST_TYPED_LINE, Signal, signals};
use crate::tui::ProgramTerminal;
use crate::workstation::ProgramOptions;

const BUFFER_BYTES: usize = 32 << 10;

pub struct StandardConsole {
    keyboard: Keyboard,
    /// Once the program has positioned its output.
    terminal: Option<ProgramTerminal>,
    out: BufWriter<Writer>,
    line: NextLine,
    /// Whether the terminal can be taken, if the program asks for a screen.
    has_screen: bool,
    hides_notices: bool,
    /// Notices that would have spoilt the program's screen.
    held_notices: Vec<Diagnostic>,
    /// What went wrong first with a stream. The run is stopped at the end of its slice.
    trouble: Option<io::Error>,
}

/// The console never waits for input within a slice: the run stops first, and stores its files.
enum NextLine {
    Unasked,
    Awaited,
    Arrived(KeyboardInput),
}

impl StandardConsole {
    pub fn new(options: &ProgramOptions) -> io::Result<Self> {
        signals::catch()?;
        Ok(Self {
            keyboard: Keyboard::default(),
            terminal: None,
            out: BufWriter::with_capacity(BUFFER_BYTES, Writer::stdout()),
            line: NextLine::Unasked,
            has_screen: io::stdin().is_terminal() && io::stdout().is_terminal(),
            hides_notices: options.hides_notices,
            held_notices: Vec::new(),
            trouble: None,
        })
    }

    /// Shows all that the program has written, waits for what it asks, and says if it must stop.
    pub fn serve(&mut self) -> io::Result<Option<Signal>> {
        // A signal makes a stream fail that nothing reads, and is then the cause to name.
        let result = self.exchange();
        signals::pending().map_or(result, |signal| Ok(Some(signal)))
    }

    /// Gives the terminal back, so that messages can follow.
    pub fn close(self, sources: &Sources) {
        // A terminal that cannot be written to is gone, and so is whoever would be told.
        self.terminal.map(ProgramTerminal::close);
        self.held_notices.iter().for_each(|notice| print_diagnostic(notice, sources));
    }

    fn exchange(&mut self) -> io::Result<Option<Signal>> {
        self.flush();
        self.trouble.take().map_or(Ok(()), Err)?;
        let from_screen = self.terminal.as_mut().map_or(Ok(None), ProgramTerminal::serve)?;
        if matches!(self.line, NextLine::Awaited) && from_screen.is_none() {
            self.line = NextLine::Arrived(self.keyboard.read_line(None)?);
        }
        Ok(from_screen)
    }

    fn flush(&mut self) {
        let result = self.out.flush();
        self.note(result);
    }

    fn note(&mut self, result: io::Result<()>) {
        if let Err(error) = result {
            let why = format!("the program's output cannot be written: {error}");
            self.trouble.get_or_insert(io::Error::new(error.kind(), why));
        }
    }
}

impl Console for StandardConsole {
    fn write(&mut self, text: &str) {
        // What follows a loss would leave a hole in the output.
        if self.trouble.is_none() {
            let result = self.out.write_all(text.as_bytes());
            self.note(result);
        }
    }

    fn write_error(&mut self, text: &str) {
        if let Some(terminal) = self.terminal.as_mut().filter(|_| io::stderr().is_terminal()) {
            return terminal.screen.print(text);
        }
        self.flush();
        Writer::stderr().write_all(text.as_bytes()).ok();
    }

    fn notice(&mut self, notice: &Diagnostic, sources: &Sources) {
        if self.hides_notices {
            return;
        }
        if self.terminal.is_some() {
            return self.held_notices.push(notice.clone());
        }
        self.flush();
        print_diagnostic(notice, sources);
    }

    fn read_line(&mut self) -> Input {
        let typed = match std::mem::replace(&mut self.line, NextLine::Unasked) {
            NextLine::Arrived(typed) => Ok(typed),
            // The screen takes every key, so a line would never come.
            _ if self.terminal.is_some() => Err(io::Error::other(
                "a program that has the whole screen cannot READ the keyboard: use ACCEPT",
            )),
            NextLine::Unasked | NextLine::Awaited => self.keyboard.read_line(Some(Duration::ZERO)),
        };
        let trouble = match typed {
            Ok(KeyboardInput::Line(line)) => return Input::Line(line),
            Ok(KeyboardInput::Ended) => return Input::Ended,
            Ok(KeyboardInput::Nothing) => {
                self.line = NextLine::Awaited;
                return Input::Waiting;
            }
            Ok(KeyboardInput::TooLong) => io::Error::other(format!(
                "a line of input is longer than {LONGEST_TYPED_LINE} bytes"
            )),
            Err(error) => error,
        };
        self.trouble.get_or_insert(trouble);
        Input::Waiting
    }

    fn screen(&mut self) -> Option<&mut Screen> {
        if !self.has_screen {
            return None;
        }
        if self.terminal.is_none() {
            self.flush();
            self.terminal = ProgramTerminal::take().ok();
            self.has_screen = self.terminal.is_some();
        }
        self.terminal.as_mut().map(|terminal| &mut terminal.screen)
    }
}
