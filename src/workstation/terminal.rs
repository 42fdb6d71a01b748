//! The terminal that the workstation gives to a running program.

use std::collections::VecDeque;

use super::launch::FrontEnd;
use super::transcript::{Transcript, Voice};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::{Console, Input};
use crate::cobol::screen::Screen;
use crate::cobol::span::Sources;
use crate::text::{printable, printable_line};

pub struct Terminal {
    front_end: FrontEnd,
    pub transcript: Transcript,
    /// What a teletype has yet to print.
    output: Vec<(Voice, String)>,
    pub typed: VecDeque<Input>,
    pub screen: Option<Screen>,
    pub shows_notices: bool,
}

impl Terminal {
    pub fn new(front_end: FrontEnd) -> Self {
        Self {
            front_end,
            transcript: Transcript::default(),
            output: Vec::new(),
            typed: VecDeque::new(),
            screen: None,
            shows_notices: true,
        }
    }

    pub fn take_output(&mut self) -> Vec<(Voice, String)> {
        std::mem::take(&mut self.output)
    }

    /// Whole lines from the workstation, which never share one with the program.
    pub fn say(&mut self, voice: Voice, text: &str) {
        self.transcript.close_line();
        for line in text.lines() {
            self.show(voice, &format!("{}\n", printable_line(line)));
        }
    }

    fn show(&mut self, voice: Voice, text: &str) {
        match (self.front_end, self.output.last_mut()) {
            (FrontEnd::Screen, _) => self.transcript.write(voice, text),
            (FrontEnd::Teletype, Some((last, earlier))) if *last == voice => earlier.push_str(text),
            (FrontEnd::Teletype, _) => self.output.push((voice, text.to_owned())),
        }
    }
}

impl Console for Terminal {
    fn write(&mut self, text: &str) {
        self.show(Voice::Program, text);
    }

    fn write_error(&mut self, text: &str) {
        self.write(text);
    }

    fn notice(&mut self, notice: &Diagnostic, sources: &Sources) {
        if self.shows_notices {
            self.say(Voice::Notice, &format!("notice: {}", super::report::brief(notice, sources)));
        }
    }

    fn read_line(&mut self) -> Input {
        let input = self.typed.pop_front().unwrap_or(Input::Waiting);
        // A teletype echoes by itself.
        if let (Input::Line(line), FrontEnd::Screen) = (&input, self.front_end) {
            let echo = format!("{}\n", printable_line(&*printable(line)));
            self.transcript.write(Voice::Typed, &echo);
        }
        input
    }

    fn screen(&mut self) -> Option<&mut Screen> {
        (self.front_end == FrontEnd::Screen).then(|| self.screen.get_or_insert_default())
    }
}
