//! The workstation as a teletype: lines in, lines out, and no cursor movement.
//!
//! The standard streams and the signals are here too, for every front end.

pub mod host;
mod keyboard;
mod printer;
pub mod signals;
pub mod streams;

use std::io::{self, BufWriter, IsTerminal};
use std::ops::ControlFlow::{self, Break, Continue};
use std::time::Duration;

pub use keyboard::{Keyboard, KeyboardInput, LONGEST_TYPED_LINE};
use printer::Printer;
pub use signals::Signal;
use streams::Writer;

use crate::text::from_any_bytes;
use crate::workstation::{MenuItem, Message, OutputKind, Prompt, RunState, Tone};
use crate::workstation::{UiEvent, View, Workstation, is_command_name};

/// Runs until `bye`, the end of input, or a signal other than Ctrl+C, which it gives back.
pub fn run(workstation: Workstation) -> io::Result<Option<Signal>> {
    signals::catch()?;
    let mut teletype = Teletype {
        workstation,
        keyboard: Keyboard::default(),
        printer: Printer::new(BufWriter::new(Writer::for_line_mode())),
        is_interactive: io::stdin().is_terminal(),
        has_prompted: false,
        menu: Vec::new(),
    };
    let result = teletype.serve();
    teletype.workstation.shut_down();
    let result = match result {
        Ok(signal) => teletype.finish().map(|()| signal),
        Err(error) => teletype.finish_on_stderr().and(Err(error)),
    };
    // A signal ends a write that nothing reads. After that even Ctrl+C cannot just pause the run.
    result.or_else(|error| signals::pending().map(Some).ok_or(error))
}

struct Teletype {
    workstation: Workstation,
    keyboard: Keyboard,
    printer: Printer<BufWriter<Writer>>,
    /// A person is typing, who wants prompts; a script does not.
    is_interactive: bool,
    /// The prompt is the last thing printed, so a wait that times out needs no new one.
    has_prompted: bool,
    /// The menu until a command is given, while first letters choose from it.
    menu: Vec<MenuItem>,
}

impl Teletype {
    fn serve(&mut self) -> io::Result<Option<Signal>> {
        loop {
            let timeout = self.workstation.tick();
            if self.print_events()?.is_break() {
                return Ok(None);
            }
            match signals::pending() {
                Some(Signal::INTERRUPT) => self.interrupt()?,
                Some(signal) => return Ok(Some(signal)),
                None if self.workstation.runner().state() == RunState::Running => {
                    self.printer.flush()?
                }
                None if self.read(timeout)?.is_break() => return Ok(None),
                None => {}
            }
        }
    }

    fn finish(&mut self) -> io::Result<()> {
        let _leaving = self.print_events()?;
        self.printer.close_line()?;
        self.printer.flush()
    }

    /// Standard output has failed, but a text or a file that could not be stored must be told of.
    fn finish_on_stderr(&mut self) -> io::Result<()> {
        let mut printer = Printer::new(Writer::stderr());
        self.workstation.take_events().into_iter().try_for_each(|event| match event {
            UiEvent::Message(message) if message.tone >= Tone::Warning => printer.message(&message),
            UiEvent::Alarm(message) => printer.message(&message),
            UiEvent::Output(OutputKind::Error, text) => printer.output(OutputKind::Error, &text),
            _ => Ok(()),
        })
    }

    fn interrupt(&mut self) -> io::Result<()> {
        // While Ctrl+C is pending, this does not wait for ever on a full pipe.
        self.printer.flush()?;
        signals::forget_interrupt();
        self.has_prompted = false;
        self.workstation.interrupt();
        // The terminal has echoed `^C`.
        if self.is_interactive { self.printer.line("") } else { Ok(()) }
    }

    fn read(&mut self, timeout: Option<Duration>) -> io::Result<ControlFlow<()>> {
        let is_for_program = self.workstation.runner().state() == RunState::AwaitingInput;
        if !std::mem::replace(&mut self.has_prompted, true) && !is_for_program {
            self.prompt()?;
        }
        self.printer.flush()?;
        let typed = self.keyboard.read_line(timeout)?;
        self.has_prompted = typed == KeyboardInput::Nothing;
        if self.is_interactive && matches!(typed, KeyboardInput::Line(_)) {
            self.printer.note_echo();
        }
        match typed {
            KeyboardInput::Line(line) if is_for_program => {
                self.workstation.runner_mut().type_line(line)
            }
            KeyboardInput::Line(line) => self.enter(line),
            KeyboardInput::TooLong => self.workstation.report(Message::error(format!(
                "a line of more than {LONGEST_TYPED_LINE} bytes was left out"
            ))),
            KeyboardInput::Ended if is_for_program => self.workstation.runner_mut().end_input(),
            KeyboardInput::Ended if matches!(self.workstation.prompt(), Prompt::Text { .. }) => {
                self.workstation.cancel()
            }
            KeyboardInput::Ended => return Ok(Break(())),
            KeyboardInput::Nothing => {}
        }
        Ok(Continue(()))
    }

    fn enter(&mut self, line: Vec<u8>) {
        let line = from_any_bytes(&line);
        let menu = std::mem::take(&mut self.menu);
        if let Some(item) = menu.iter().find(|item| item.is_chosen_by(&line)) {
            return self.workstation.execute(item.word);
        }
        // An empty line or a slip leaves one still at the menu.
        let word = line.trim();
        if word.chars().all(char::is_alphabetic) && !is_command_name(word) {
            self.menu = menu;
        }
        self.workstation.enter(&line);
    }

    /// A script gets no prompts, but it does get questions, on lines of their own.
    fn prompt(&mut self) -> io::Result<()> {
        let prompt = self.workstation.prompt();
        let text = match &prompt {
            Prompt::Question(question) => format!("{question} "),
            Prompt::Name => "Your name: ".to_owned(),
            Prompt::Text { line } => format!("{line:>4}  "),
            Prompt::Command if self.workstation.runner().state() == RunState::Paused => {
                "paused> ".to_owned()
            }
            Prompt::Command => "> ".to_owned(),
        };
        match prompt {
            _ if self.is_interactive => self.printer.prompt(&text),
            Prompt::Question(_) | Prompt::Name => self.printer.line(text.trim_end()),
            Prompt::Text { .. } | Prompt::Command => Ok(()),
        }
    }

    /// Breaks if the user has left.
    fn print_events(&mut self) -> io::Result<ControlFlow<()>> {
        for event in self.workstation.take_events() {
            self.has_prompted = false;
            match event {
                UiEvent::Message(message) | UiEvent::Alarm(message) => {
                    self.printer.message(&message)?
                }
                UiEvent::Page(page) | UiEvent::PausedData(page) => {
                    self.printer.blocks(&page.blocks)?
                }
                UiEvent::Feedback(feedback) => self.printer.feedback(&feedback)?,
                UiEvent::Compared(comparison) => self.printer.comparison(&comparison)?,
                UiEvent::Choices(choices) => self.printer.choices(&choices)?,
                UiEvent::Printout(pages) => self.printer.fan_fold(&pages)?,
                UiEvent::File(file) => self.printer.blocks(&file.bare())?,
                UiEvent::HelpOverview(overview) => {
                    let page = overview.into_page("Type a command and press Enter.");
                    self.printer.blocks(&page.blocks)?;
                }
                UiEvent::Show(view) => self.show(view)?,
                UiEvent::EditRequested => self.describe_text()?,
                // There is no other way to see the lines that a command has reached.
                UiEvent::Reached(rows) => {
                    for row in rows {
                        self.printer.line(&self.workstation.document().numbered_line(row + 1))?;
                    }
                }
                UiEvent::Output(kind, text) => self.printer.output(kind, &text)?,
                UiEvent::RunRefused(refusal) => {
                    self.printer
                        .line(&format!("{}\n\n{}", refusal.all_reports, refusal.summary))?;
                }
                UiEvent::NextPane | UiEvent::Zoom => {
                    self.printer.message(&Message::error("a teletype has no panes"))?;
                }
                // These bring up to date what a screen keeps in view. What is printed stays.
                UiEvent::ChoicesUpdated(_)
                | UiEvent::Found
                | UiEvent::Prefill(_)
                | UiEvent::NewRun
                | UiEvent::OutputOutdated
                | UiEvent::RunFailed(_)
                | UiEvent::NewLearner => {}
                UiEvent::Leave => return Ok(Break(())),
            }
        }
        Ok(Continue(()))
    }

    fn describe_text(&mut self) -> io::Result<()> {
        let document = self.workstation.document();
        let text = match document.editor.is_empty() {
            true => "`new` starts a program, `get NAME` loads one, `input` takes lines.".to_owned(),
            false => document.description(),
        };
        self.printer.message(&Message::new(Tone::Info, text))
    }

    fn show(&mut self, view: View) -> io::Result<()> {
        match view {
            View::Menu if self.workstation.prompt() != Prompt::Name => {
                self.menu = self.workstation.menu();
                self.printer.menu(&self.menu)
            }
            View::Lesson => {
                let Some(lesson) = self.workstation.lesson() else { return Ok(()) };
                let document = self.workstation.document();
                let lit = lesson.lit_lines.iter().map(|&line| document.numbered_line(line));
                self.printer.lesson(&lesson, &lit.collect::<Vec<_>>())
            }
            View::Answer => self.workstation.lesson().map_or(Ok(()), |it| self.printer.answer(it)),
            View::Menu | View::Text | View::Run => Ok(()),
        }
    }
}
