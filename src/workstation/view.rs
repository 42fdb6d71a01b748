//! What the workstation has to show, as plain data that the teletype prints and the screen draws.
//!
//! Text here is free of control characters, so a front end may send it to the terminal as it is.

use super::editor::Syntax;
use super::transcript::Voice;
use crate::cobol::diagnostic::{Code, Severity};
use crate::cobol::dialect::Dialect;
use crate::course::Piece;
use crate::disk::Freshness;
use crate::text::{printable, printable_line};

/// Something for the front end to show.
#[derive(Clone, Debug)]
pub enum Event {
    Message(Message),
    /// `Workstation::alarm` has been raised. A front end that cannot keep it in view tells it once.
    Alarm(Message),
    Page(Page),
    Choices(Choices),
    /// The printer's pages, each a list of lines.
    Paper(Vec<Vec<String>>),
    /// Bring this forward, and give it the keys.
    Show(Place),
    /// Text of a run, with its line ends. Only a teletype gets it: a screen has the transcript.
    Output(Voice, String),
    /// The start of a command, for the user to finish.
    Prefill(String),
    /// A search has been made, whose matches can be marked.
    Found,
    /// Nothing of the last person's may stay on view.
    NewLearner,
    NextPane,
    Zoom,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Menu,
    Text,
    Lesson,
    Run,
    Data,
}

/// What the next line typed on the command line is taken for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prompt {
    Command,
    Question(String),
    /// A line for the text, until a lone `.`.
    Text,
    /// The name of the next person in a lab.
    Name,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunState {
    Idle,
    Running,
    AwaitingInput,
    Paused,
}

/// The gravest last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tone {
    Info,
    Success,
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub tone: Tone,
    pub text: String,
}

impl Message {
    pub fn new(tone: Tone, text: impl AsRef<str>) -> Self {
        Self { tone, text: printable_line(&text.as_ref().replace('\n', " ")).into() }
    }

    pub fn error(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Error, text)
    }
}

/// An answer too long for the message line.
#[derive(Clone, Debug)]
pub struct Page {
    pub title: String,
    pub blocks: Vec<Block>,
    /// So many of its first lines head the rest, and stay in view.
    pub pinned_lines: usize,
}

/// A blank line parts blocks, except an item from the item before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block {
    Heading(String),
    /// To be wrapped. It may hold `code` in backticks and **bold** words.
    Prose(String),
    /// Prose with a bullet.
    Item(String),
    /// Lines of COBOL, parted by `\n`.
    Code(String),
    /// Rows of cells, of which the last may be wrapped.
    Table(Vec<Vec<String>>),
    /// Never wrapped.
    Lines(Vec<Line>),
    /// The same, where the tone changes within a line.
    Pieces(Vec<Vec<Piece>>),
}

impl Block {
    pub fn prose(text: impl AsRef<str>) -> Self {
        Self::Prose(printable_line(text.as_ref()).into())
    }

    pub fn lines<T: AsRef<str>>(lines: impl IntoIterator<Item = T>) -> Self {
        Self::Lines(lines.into_iter().map(Line::plain).collect())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub tone: Option<Tone>,
    pub text: String,
}

impl Line {
    pub fn plain(text: impl AsRef<str>) -> Self {
        Self { tone: None, text: printable_line(&*printable(text.as_ref().as_bytes())).into() }
    }

    pub fn toned(tone: Tone, text: impl AsRef<str>) -> Self {
        Self { tone: Some(tone), ..Self::plain(text) }
    }
}

/// A list to pick from.
#[derive(Clone, Debug)]
pub struct Choices {
    pub title: String,
    pub rows: Vec<Choice>,
    pub selected: usize,
    /// How many of how many are done, for a progress bar.
    pub summary: Option<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub label: String,
    /// What picking the row does. A heading has none.
    pub command: Option<String>,
    /// What to ask `Workstation::preview` for.
    pub preview: Option<String>,
}

impl Choice {
    pub fn new(label: impl AsRef<str>, command: impl Into<String>) -> Self {
        Self { command: Some(command.into()), ..Self::heading(label) }
    }

    pub fn heading(label: impl AsRef<str>) -> Self {
        Self { label: Line::plain(label).text, command: None, preview: None }
    }
}

#[derive(Clone, Debug)]
pub struct MenuItem {
    pub word: &'static str,
    pub description: String,
    pub command: String,
}

#[derive(Clone, Debug)]
pub struct Status {
    /// What other programs have done to the current file.
    pub freshness: Freshness,
    pub syntax: Syntax,
    pub dialect: Dialect,
    pub drive: String,
    pub learner: Option<String>,
    /// The open lesson, and how many there are.
    pub lesson: Option<(usize, usize)>,
    pub open_files: Vec<OpenFile>,
    pub current_file: usize,
}

#[derive(Clone, Debug)]
pub struct OpenFile {
    pub name: String,
    pub is_unsaved: bool,
}

/// An error or warning in the current text. Lines and columns count characters from 1.
#[derive(Clone, Debug)]
pub struct Problem {
    pub severity: Severity,
    pub code: Code,
    pub line: usize,
    pub column: usize,
    /// Just past its last character on `line`.
    pub end_column: usize,
    pub message: String,
    pub help: Option<String>,
    pub has_fix: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Completions {
    /// How many characters before the cursor a word replaces.
    pub prefix_length: usize,
    /// Each with a few words to show beside it.
    pub words: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
pub struct LessonView {
    pub number: usize,
    pub title: String,
    /// Such as `step 2 of 5`.
    pub position: String,
    /// The heading of each step of the walk-through or the exercise, and which one this is.
    pub headings: Vec<String>,
    pub step: usize,
    pub heading: String,
    pub blocks: Vec<Block>,
    /// The lines of the current text, from 1, that the step talks about.
    pub lit_lines: Vec<usize>,
    /// The commands that lead on from here, and the same in a sentence.
    pub commands: &'static [&'static str],
    pub guidance: String,
}

/// `1 line` or `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
