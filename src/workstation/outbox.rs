//! What the workstation has to tell the front end, in the order in which it happened.
//!
//! A run's output is in the same queue as everything else, so that line mode prints all of it in
//! order. Every text is made printable as it comes in, or by the view that holds it.

use super::pages::FileView;
use super::view::{Block, Choice, Choices, HelpOverview, Message, OutputKind, Page, Tone};
use super::view::{Feedback, printable_text};
use crate::course::Comparison;
use crate::text::printable_line;

const USUAL_PAGE_WIDTH: usize = 76;
const NARROWEST_PAGE: usize = 40;
const WIDEST_PAGE: usize = 200;

/// Something that has happened. Each front end decides how it looks, if it is shown at all.
#[derive(Clone, Debug)]
pub enum UiEvent {
    Message(Message),
    /// `Autosave::alarm` has been raised. A front end that cannot keep it in view tells it once.
    Alarm(Message),
    Page(Page),
    Choices(Choices),
    /// A list as it is after one of its rows has been picked, for a front end that keeps it open.
    ChoicesUpdated(Choices),
    /// The printer's pages, each a list of lines.
    Printout(Vec<Vec<String>>),
    /// `type` has read a file.
    File(FileView),
    HelpOverview(HelpOverview),
    /// Bring this forward, and give it the keys.
    Show(View),
    /// `edit` was given no name: the user wants to work on the current text.
    EditRequested,
    /// A command has gone to these rows of the current text, or has changed or opened them.
    Reached(Vec<usize>),
    /// A search has been made, whose matches can be marked.
    Found,
    /// The start of a command, for the user to finish.
    Prefill(String),
    /// A run is about to be started or refused. The output that follows is its own.
    NewRun,
    /// Text of a run, with its line ends. All but the program's own is whole lines, and all but
    /// that and `Typed` belongs at the start of a line.
    Output(OutputKind, String),
    /// The output so far is of another step or program, or tells of an error that has been mended.
    OutputOutdated,
    RunRefused(RunRefusal),
    /// A run of an exercise has ended, and this is how it compares with the solution's.
    Compared(Comparison),
    Feedback(Feedback),
    /// The run stands on a statement that has failed. This is the error in one line; the whole
    /// report has gone out as `Output`.
    RunFailed(Message),
    /// `data` was asked of a paused run. The page has what `Runner::data` has.
    PausedData(Page),
    /// Someone has signed in or out. Nothing of the last person's may stay on view.
    NewLearner,
    NextPane,
    Zoom,
    Leave,
}

/// What a command can bring forward.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Menu,
    Text,
    Lesson,
    /// The part of a step that was hidden until the learner had made a prediction.
    Answer,
    Run,
}

/// Why a program was not run.
#[derive(Clone, Debug)]
pub struct RunRefusal {
    /// Such as "The program was not run: 2 errors."
    pub summary: String,
    /// The report of each error and warning, with a blank line between them.
    pub all_reports: String,
    /// The report of the first error, and the same in one line.
    pub first_report: String,
    pub first_in_brief: Option<Message>,
}

pub struct Outbox {
    events: Vec<UiEvent>,
    page_width: usize,
}

impl Default for Outbox {
    fn default() -> Self {
        Self { events: Vec::new(), page_width: USUAL_PAGE_WIDTH }
    }
}

impl Outbox {
    pub fn take(&mut self) -> Vec<UiEvent> {
        std::mem::take(&mut self.events)
    }

    pub fn has_message(&self) -> bool {
        self.events.iter().any(|event| matches!(event, UiEvent::Message(_)))
    }

    /// How many columns a page may use.
    pub fn page_width(&self) -> usize {
        self.page_width
    }

    pub fn set_page_width(&mut self, columns: usize) {
        self.page_width = columns.clamp(NARROWEST_PAGE, WIDEST_PAGE);
    }

    pub fn emit(&mut self, event: UiEvent) {
        self.events.push(event);
    }

    pub fn say(&mut self, tone: Tone, text: impl AsRef<str>) {
        self.emit(UiEvent::Message(Message::new(tone, text)));
    }

    pub fn info(&mut self, text: impl AsRef<str>) {
        self.say(Tone::Info, text);
    }

    pub fn success(&mut self, text: impl AsRef<str>) {
        self.say(Tone::Success, text);
    }

    pub fn warning(&mut self, text: impl AsRef<str>) {
        self.say(Tone::Warning, text);
    }

    pub fn error(&mut self, text: impl AsRef<str>) {
        self.say(Tone::Error, text);
    }

    /// For a failure that does not stop the command.
    pub fn warn_if_failed(&mut self, result: Result<(), impl ToString>) {
        if let Err(why) = result {
            self.warning(why.to_string());
        }
    }

    pub fn page(&mut self, title: impl AsRef<str>, blocks: Vec<Block>) {
        self.emit(UiEvent::Page(Page::new(title, blocks)));
    }

    pub fn offer(&mut self, title: impl AsRef<str>, rows: Vec<Choice>, selected: usize) {
        let title = printable_text(title);
        self.emit(UiEvent::Choices(Choices { title, rows, selected, passed: None }));
    }

    pub fn show(&mut self, view: View) {
        self.emit(UiEvent::Show(view));
    }

    /// Line mode prints these rows, which a screen shows anyway.
    pub fn reached(&mut self, rows: impl IntoIterator<Item = usize>) {
        self.emit(UiEvent::Reached(rows.into_iter().collect()));
    }

    /// Printable text of a run. Pieces of one kind are joined, so that a flood is one event.
    pub fn output(&mut self, kind: OutputKind, text: &str) {
        match self.events.last_mut() {
            Some(UiEvent::Output(last, earlier)) if *last == kind => earlier.push_str(text),
            _ => self.emit(UiEvent::Output(kind, text.to_owned())),
        }
    }

    /// Whole lines about a run, among its output.
    pub fn output_lines(&mut self, kind: OutputKind, text: &str) {
        for line in text.lines() {
            self.output(kind, &format!("{}\n", printable_line(line)));
        }
    }
}
