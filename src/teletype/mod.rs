//! The workstation as a teletype: lines in, lines out, and no cursor movement.
//!
//! The standard streams and the signals are here too, for every front end.

pub mod host;
mod keyboard;
mod paper;
pub mod signals;
pub mod streams;

use std::io::{self, BufWriter, IsTerminal};
use std::ops::ControlFlow::{self, Break, Continue};
use std::time::Duration;

pub use keyboard::{Keyboard, LONGEST_TYPED_LINE, Typed};
use paper::Paper;
pub use signals::Signal;
use streams::Writer;

use crate::text::from_any_bytes;
use crate::workstation::{
    Event, MenuItem, Message, Place, Prompt, RunState, Tone, Voice, Workstation,
};

/// Runs until `bye`, the end of input, or a signal other than Ctrl+C, which it gives back.
pub fn run(workstation: Workstation) -> io::Result<Option<Signal>> {
    signals::catch()?;
    let mut teletype = Teletype {
        workstation,
        keyboard: Keyboard::default(),
        paper: Paper::new(BufWriter::new(Writer::for_line_mode())),
        is_attended: io::stdin().is_terminal(),
        has_prompted: false,
        menu: Vec::new(),
    };
    let outcome = teletype.serve();
    teletype.workstation.shut_down();
    let outcome = match outcome {
        Ok(signal) => teletype.finish().map(|()| signal),
        Err(error) => teletype.finish_on_stderr().and(Err(error)),
    };
    // A signal ends a write that nothing reads. After that even Ctrl+C cannot just pause the run.
    outcome.or_else(|error| signals::pending().map(Some).ok_or(error))
}

struct Teletype {
    workstation: Workstation,
    keyboard: Keyboard,
    paper: Paper<BufWriter<Writer>>,
    /// A person is typing, who wants prompts; a script does not.
    is_attended: bool,
    has_prompted: bool,
    /// The menu while it is the last thing shown, when a first letter picks from it.
    menu: Vec<MenuItem>,
}

impl Teletype {
    fn serve(&mut self) -> io::Result<Option<Signal>> {
        loop {
            let patience = self.workstation.tick();
            if self.print_events()?.is_break() {
                return Ok(None);
            }
            match signals::pending() {
                Some(Signal::INTERRUPT) => self.interrupt()?,
                Some(signal) => return Ok(Some(signal)),
                None if self.workstation.run_state() == RunState::Running => self.paper.flush()?,
                None if self.read(patience)?.is_break() => return Ok(None),
                None => {}
            }
        }
    }

    fn finish(&mut self) -> io::Result<()> {
        let _leaving = self.print_events()?;
        self.paper.close_line()?;
        self.paper.flush()
    }

    /// Standard output has failed, but a text or a file that could not be stored must be told of.
    fn finish_on_stderr(&mut self) -> io::Result<()> {
        let mut paper = Paper::new(Writer::stderr());
        self.workstation.take_events().into_iter().try_for_each(|event| match event {
            Event::Message(message) if message.tone >= Tone::Warning => paper.message(&message),
            Event::Alarm(message) => paper.message(&message),
            Event::Output(Voice::Error, text) => paper.output(Voice::Error, &text),
            _ => Ok(()),
        })
    }

    fn interrupt(&mut self) -> io::Result<()> {
        // While Ctrl+C is pending, this does not wait for ever on a full pipe.
        self.paper.flush()?;
        signals::forget_interrupt();
        self.has_prompted = false;
        self.workstation.interrupt();
        // The terminal has echoed `^C`.
        if self.is_attended { self.paper.line("") } else { Ok(()) }
    }

    fn read(&mut self, patience: Option<Duration>) -> io::Result<ControlFlow<()>> {
        let is_for_program = self.workstation.run_state() == RunState::AwaitingInput;
        if !std::mem::replace(&mut self.has_prompted, true) && !is_for_program {
            self.prompt()?;
        }
        self.paper.flush()?;
        let typed = self.keyboard.read_line(patience)?;
        self.has_prompted = typed == Typed::Nothing;
        if self.is_attended && matches!(typed, Typed::Line(_)) {
            self.paper.note_echo();
        }
        match typed {
            Typed::Line(line) if is_for_program => self.workstation.type_line(line),
            Typed::Line(line) => self.enter(line),
            Typed::TooLong => self.workstation.report(Message::error(format!(
                "a line of more than {LONGEST_TYPED_LINE} bytes was left out"
            ))),
            Typed::Ended if is_for_program => self.workstation.end_input(),
            Typed::Ended if self.workstation.prompt() == Prompt::Text => self.workstation.cancel(),
            Typed::Ended => return Ok(Break(())),
            Typed::Nothing => {}
        }
        Ok(Continue(()))
    }

    fn enter(&mut self, line: Vec<u8>) {
        let line = from_any_bytes(&line);
        let is_picked = |item: &MenuItem| item.word[..1].eq_ignore_ascii_case(line.trim());
        match std::mem::take(&mut self.menu).into_iter().find(is_picked) {
            Some(item) => self.workstation.execute(&item.command),
            None => self.workstation.enter(&line),
        }
    }

    fn prompt(&mut self) -> io::Result<()> {
        let (text, is_needed) = match self.workstation.prompt() {
            Prompt::Question(question) => (question + " ", true),
            Prompt::Name => ("Your name: ".to_owned(), true),
            Prompt::Text => (format!("{:>4}  ", self.workstation.input_line()), false),
            Prompt::Command if self.workstation.run_state() == RunState::Paused => {
                ("paused> ".to_owned(), false)
            }
            Prompt::Command => ("> ".to_owned(), false),
        };
        if self.is_attended {
            self.paper.prompt(&text)
        } else if is_needed {
            self.paper.line(text.trim_end())
        } else {
            Ok(())
        }
    }

    fn print_events(&mut self) -> io::Result<ControlFlow<()>> {
        for event in self.workstation.take_events() {
            self.has_prompted = false;
            match event {
                Event::Message(message) | Event::Alarm(message) => self.paper.message(&message)?,
                Event::Page(page) => self.paper.blocks(&page.blocks)?,
                Event::Choices(choices) => self.paper.choices(&choices)?,
                Event::Paper(pages) => self.paper.fan_fold(&pages)?,
                Event::Output(voice, text) => self.paper.output(voice, &text)?,
                Event::Show(place) => self.show(place)?,
                Event::Prefill(_) | Event::Found | Event::NewLearner => {}
                Event::NextPane | Event::Zoom => {}
                Event::Leave => return Ok(Break(())),
            }
        }
        Ok(Continue(()))
    }

    fn show(&mut self, place: Place) -> io::Result<()> {
        match place {
            Place::Menu if self.workstation.prompt() != Prompt::Name => {
                self.menu = self.workstation.menu();
                self.paper.menu(&self.menu)
            }
            Place::Lesson => {
                let Some(lesson) = self.workstation.lesson() else { return Ok(()) };
                let lit = lesson.lit_lines.iter().map(|&line| self.workstation.numbered(line));
                self.paper.lesson(&lesson, &lit.collect::<Vec<_>>())
            }
            Place::Menu | Place::Text | Place::Run | Place::Data => Ok(()),
        }
    }
}
