//! The console that the workstation gives to a running program.

use std::collections::VecDeque;

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Console, Input};
use crate::cobol::screen::Screen;
use crate::cobol::span::Sources;
use crate::course::RunLog;
use crate::text::{printable, printable_line};
use crate::workstation::outbox::Outbox;
use crate::workstation::report;
use crate::workstation::view::OutputKind;

/// What the console keeps from one slice of a run to the next.
#[derive(Default)]
pub struct ConsoleState {
    /// Input that the program has yet to read.
    pub typed_ahead: VecDeque<Input>,
    /// Made when the program first positions its output.
    pub screen: Option<Screen>,
    /// Supplied by a front end that can show a screen. Without it, positioned output falls back to
    /// plain lines.
    pub make_screen: Option<fn() -> Screen>,
    pub shows_notices: bool,
    /// Given up once the run has been steered in a way that no other could repeat.
    pub log: Option<RunLog>,
}

/// The console for one slice. All that is written goes out as events.
pub struct RunConsole<'a> {
    pub state: &'a mut ConsoleState,
    pub outbox: &'a mut Outbox,
}

impl Console for RunConsole<'_> {
    fn write(&mut self, text: &str) {
        self.outbox.output(OutputKind::Program, text);
        if let Some(log) = &mut self.state.log {
            log.note_shown(text);
        }
    }

    fn write_error(&mut self, text: &str) {
        self.write(text);
    }

    fn notice(&mut self, notice: &Diagnostic, sources: &Sources) {
        if self.state.shows_notices {
            let text = format!("notice: {}", report::brief(notice, sources));
            self.outbox.output_lines(OutputKind::Notice, &text);
        }
    }

    fn read_line(&mut self) -> Input {
        let input = self.state.typed_ahead.pop_front().unwrap_or(Input::Waiting);
        if let Input::Line(line) = &input {
            let echo = format!("{}\n", printable_line(&*printable(line)));
            self.outbox.output(OutputKind::Typed, &echo);
        }
        match (&input, &mut self.state.log) {
            (Input::Line(line), Some(log)) => log.note_typed(line),
            (Input::Ended, log) => *log = None,
            (Input::Line(_) | Input::Waiting, _) => {}
        }
        input
    }

    fn screen(&mut self) -> Option<&mut Screen> {
        let make_screen = self.state.make_screen?;
        Some(self.state.screen.get_or_insert_with(make_screen))
    }
}
