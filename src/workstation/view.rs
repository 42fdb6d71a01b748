//! What the workstation has to show, as plain data that each front end lays out in its own way.
//!
//! Text here is free of control characters, so a front end may send it to the terminal as it is.

use crate::cobol::diagnostic::{Code, Severity};
use crate::course::{FrontEnd, StyledText};
use crate::text::{printable, printable_line};

/// What the next line typed on the command line is taken for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prompt {
    Command,
    Question(String),
    /// A line for the text, until a lone `.`.
    Text {
        /// The number that the line will have.
        line: usize,
    },
    /// The name of the next person in a lab.
    Name,
}

/// Where a piece of a run's output comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum OutputKind {
    #[default]
    Program,
    /// A line that the program has just read.
    Typed,
    /// The workstation's own words, such as "Execution begins...".
    System,
    Notice,
    Error,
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

impl Page {
    pub fn new(title: impl AsRef<str>, blocks: Vec<Block>) -> Self {
        Self { title: printable_text(title), blocks, pinned_lines: 0 }
    }
}

/// The first page of `help`, but for its first sentence, which only the front end can give.
#[derive(Clone, Debug)]
pub struct HelpOverview {
    pub introduction: &'static str,
    pub blocks: Vec<Block>,
}

impl HelpOverview {
    /// `how_to_type` says how a command is given in this front end.
    pub fn into_page(mut self, how_to_type: &str) -> Page {
        self.blocks.insert(0, Block::prose(format!("{how_to_type} {}", self.introduction)));
        Page::new("Help", self.blocks)
    }
}

/// A part of a page. A blank line is left between blocks, but not between two items.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block {
    Heading(String),
    /// To be wrapped. It may hold `code` in backticks and **bold** words.
    Prose(String),
    /// Prose with a bullet.
    Item(String),
    /// Prose that is an aside, in a quieter style.
    Note(String),
    /// Lines of COBOL, parted by `\n`.
    Code(String),
    /// Rows of cells, of which the last may be wrapped.
    Table(Vec<Vec<String>>),
    /// Never wrapped.
    Lines(Vec<PageLine>),
    /// The same, where the tone changes within a line.
    Pieces(Vec<Vec<StyledText>>),
}

impl Block {
    pub fn prose(text: impl AsRef<str>) -> Self {
        Self::Prose(printable_line(text.as_ref()).into())
    }

    pub fn lines<T: AsRef<str>>(lines: impl IntoIterator<Item = T>) -> Self {
        Self::Lines(lines.into_iter().map(PageLine::plain).collect())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PageLine {
    pub tone: Option<Tone>,
    pub text: String,
}

impl PageLine {
    pub fn plain(text: impl AsRef<str>) -> Self {
        Self { tone: None, text: printable_text(text) }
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
    /// For a progress bar.
    pub passed: Option<Fraction>,
}

/// So many out of a total.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub count: usize,
    pub total: usize,
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub label: String,
    /// What picking the row does. A heading has none.
    pub command: Option<String>,
    /// The name of a file to show beside the list while the row is selected.
    pub preview: Option<String>,
}

impl Choice {
    pub fn new(label: impl AsRef<str>, command: impl Into<String>) -> Self {
        Self { command: Some(command.into()), ..Self::heading(label) }
    }

    pub fn heading(label: impl AsRef<str>) -> Self {
        Self { label: printable_text(label), command: None, preview: None }
    }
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
    pub words: Vec<CompletionWord>,
}

#[derive(Clone, Debug)]
pub struct CompletionWord {
    pub text: String,
    /// A few words to show beside it.
    pub detail: String,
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
    pub blocks: Vec<StepBlock>,
    /// The lines of the current text, from 1, that the step talks about.
    pub lit_lines: Vec<usize>,
    /// The commands that lead on from here, and the same in a sentence.
    pub commands: &'static [&'static str],
    pub guidance: String,
}

impl LessonView {
    pub fn blocks_for(&self, front_end: FrontEnd) -> Vec<Block> {
        let shown = self.blocks.iter().filter(|it| it.only_in.is_none_or(|it| it == front_end));
        shown.map(|it| it.block.clone()).collect()
    }
}

/// A block of a step, which may be meant for one front end alone.
#[derive(Clone, Debug)]
pub struct StepBlock {
    pub block: Block,
    pub only_in: Option<FrontEnd>,
}

/// One line with its tabs made blanks, and no control character.
pub fn printable_text(text: impl AsRef<str>) -> String {
    printable_line(&*printable(text.as_ref().as_bytes())).into()
}

/// `1 line` or `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
