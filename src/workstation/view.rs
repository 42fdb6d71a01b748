//! What the workstation has to show, as plain data that each front end lays out in its own way.
//!
//! Text here is free of control characters, so a front end may send it to the terminal as it is.

use std::rc::Rc;

use crate::cobol::diagnostic::{Code, Severity};
use crate::course::{FrontEnd, LessonPart, StyledText, Verdict};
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

/// The page of the course that is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LessonPlace {
    pub number: usize,
    pub part: LessonPart,
    /// From 0. The whole task is one page, which comes after the steps of the walk-through.
    pub step: usize,
    pub is_passed: bool,
}

impl LessonPlace {
    pub fn is_same_page(self, other: Self) -> bool {
        self.number == other.number && self.step == other.step
    }
}

#[derive(Clone, Debug)]
pub struct LessonView {
    pub place: LessonPlace,
    pub title: String,
    /// Such as `step 2 of 5`.
    pub position: String,
    /// The heading of each page of the lesson.
    pub headings: Vec<String>,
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
        blocks_for(&self.blocks, front_end)
    }
}

fn blocks_for(blocks: &[StepBlock], front_end: FrontEnd) -> Vec<Block> {
    let shown = blocks.iter().filter(|it| it.only_in.is_none_or(|it| it == front_end));
    shown.map(|it| it.block.clone()).collect()
}

/// A block of a step or a hint, which may be meant for one front end alone.
#[derive(Clone, Debug)]
pub struct StepBlock {
    pub block: Block,
    pub only_in: Option<FrontEnd>,
    /// It was hidden until the learner had made a prediction.
    pub is_answer: bool,
}

impl StepBlock {
    pub fn heading(text: impl AsRef<str>) -> Self {
        Self { block: Block::Heading(printable_text(text)), only_in: None, is_answer: false }
    }
}

/// What the course says to the learner about an exercise, to be read while working on it.
#[derive(Clone, Debug)]
pub struct Feedback {
    pub title: String,
    pub tone: Tone,
    pub content: FeedbackContent,
    /// What to do next.
    pub advice: &'static str,
}

#[derive(Clone, Debug)]
pub enum FeedbackContent {
    /// Each that has been given so far.
    Hints(Vec<Vec<StepBlock>>),
    Verdict(Rc<Verdict>),
}

/// Feedback, laid out for some width.
pub struct FeedbackBlocks {
    /// What a small pane can best do without: the hints seen before.
    pub earlier: Vec<Block>,
    pub news: Vec<Block>,
}

impl Feedback {
    pub fn blocks(&self, width: usize, front_end: FrontEnd) -> FeedbackBlocks {
        let mut blocks = match &self.content {
            FeedbackContent::Hints(hints) => {
                let (earlier, latest) = hints.split_at(hints.len().saturating_sub(1));
                FeedbackBlocks {
                    earlier: blocks_for(&earlier.concat(), front_end),
                    news: blocks_for(&latest.concat(), front_end),
                }
            }
            FeedbackContent::Verdict(verdict) => FeedbackBlocks {
                earlier: Vec::new(),
                news: vec![Block::Pieces(verdict.report(width))],
            },
        };
        blocks.news.push(Block::prose(self.advice));
        blocks
    }
}

/// One line with its tabs made blanks, and no control character.
pub fn printable_text(text: impl AsRef<str>) -> String {
    printable_line(&*printable(text.as_ref().as_bytes())).into()
}

/// `1 line` or `2 lines`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
