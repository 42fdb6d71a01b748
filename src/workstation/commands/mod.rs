//! The command line: reading a command, asking before harm is done, and handing it to its handler.

mod complete;
mod course;
mod debug;
mod disk;
mod documents;
mod help;
mod inspect;
mod lines;
mod navigate;
mod program;
mod recovering;
mod renaming;
mod saving;
mod search;
mod setup;
mod table;
mod viewing;

use std::time::Instant;

pub use lines::Input;
pub use search::Review;
use table::Command;

use super::address::{self, Lines};
use super::view::{Event, Message, Prompt, Tone};
use super::{Awaited, Workstation};
use crate::cobol::diagnostic::nearest;
use crate::reference;

/// How many typed commands are remembered.
const HISTORY: usize = 500;

/// One use of a command.
#[derive(Clone, Debug, Default)]
pub struct Call {
    pub lines: Option<Lines>,
    pub operands: String,
    /// The user has agreed to what the command would ask.
    pub is_agreed: bool,
    /// A `?` followed the command's name.
    pub asks_at_each: bool,
}

pub type Outcome = Result<(), Halt>;

/// Why a command stopped before it changed anything.
#[derive(Debug)]
pub enum Halt {
    Error(String),
    Ask(String),
    /// A question about unsaved text, to which "save first" is an answer too.
    AskUnsaved(String),
}

impl Halt {
    fn empty_text() -> Self {
        "the text is empty. `new` starts a program, `get NAME` loads one, `input` takes lines"
            .into()
    }
}

impl<E: std::fmt::Display> From<E> for Halt {
    fn from(error: E) -> Self {
        Self::Error(error.to_string())
    }
}

/// A command that waits for an answer.
pub struct Question {
    pub text: String,
    offers_saving: bool,
    command: &'static Command,
    call: Call,
    /// For a question of `save`: the command that waits for the text to be saved first.
    sequel: Option<Box<Question>>,
}

impl Workstation {
    /// Takes a line typed on the command line, as whatever `prompt` says is wanted.
    pub fn enter(&mut self, line: &str) {
        match self.awaited.take() {
            Some(Awaited::Answer(question)) => self.answer(question, line),
            Some(Awaited::Text(input)) => self.take_input(input, line),
            Some(Awaited::Verdict(review)) => review.take_verdict(self, line),
            None if self.prompt() == Prompt::Name => self.admit(line),
            None if line.trim().is_empty() => course::go_on_reading(self),
            None => {
                self.history.retain(|earlier| earlier != line);
                self.history.drain(..self.history.len().saturating_sub(HISTORY - 1));
                self.history.push(line.to_owned());
                self.execute(line);
            }
        }
    }

    /// Carries out a command, giving up any question that was waiting.
    pub fn execute(&mut self, line: &str) {
        self.cancel();
        if self.prompt() == Prompt::Name {
            return self.say(Tone::Info, "Type your name first.");
        }
        self.notice_edits();
        // Any command may change a file that is open.
        self.next_look = Instant::now();
        match self.parse(line) {
            Ok((Some(command), call)) => self.carry_out(command, call),
            Ok((None, call)) => {
                lines::go_to(self, &call);
                if line.contains('/') {
                    self.emit(Event::Found);
                }
            }
            Err(why) => self.say(Tone::Error, why),
        }
    }

    /// Answers no to a question, or ends `input` or `replace?`.
    pub fn cancel(&mut self) {
        match self.awaited.take() {
            Some(Awaited::Answer(_)) => self.say(Tone::Info, "Nothing was done."),
            Some(Awaited::Text(input)) => self.take_input(input, "."),
            Some(Awaited::Verdict(review)) => review.finish(self),
            None => {}
        }
    }

    /// The typed commands, oldest first.
    pub fn history(&self) -> &[String] {
        &self.history
    }

    fn carry_out(&mut self, command: &'static Command, call: Call) {
        let (text, offers_saving) = match (command.handler)(self, &call) {
            Ok(()) => return self.abandon_orphaned_run(),
            Err(Halt::Error(why)) => return self.say(Tone::Error, why),
            Err(Halt::Ask(text)) => (text + " (y/n)", false),
            Err(Halt::AskUnsaved(text)) => (text + " (y/n, or s to save first)", true),
        };
        let text = Message::new(Tone::Warning, text).text;
        self.awaited =
            Some(Awaited::Answer(Question { text, offers_saving, command, call, sequel: None }));
    }

    fn answer(&mut self, question: Question, line: &str) {
        match line.trim().to_lowercase().as_str() {
            "y" | "yes" => {
                self.carry_out(question.command, Call { is_agreed: true, ..question.call });
                question.sequel.into_iter().for_each(|sequel| self.go_on_once_saved(*sequel));
            }
            "s" if question.offers_saving => {
                self.execute("save");
                self.go_on_once_saved(question);
            }
            answer => {
                self.say(Tone::Info, "Nothing was done.");
                // A whole command is a change of mind, but one letter is more likely a slip.
                if answer.len() > 1 && answer != "no" {
                    self.enter(line);
                }
            }
        }
    }

    fn go_on_once_saved(&mut self, question: Question) {
        if let Some(Awaited::Answer(saving)) = &mut self.awaited {
            saving.sequel = Some(Box::new(question));
        } else if !self.document().has_unsaved_text() {
            self.carry_out(question.command, question.call);
        }
    }

    fn parse(&mut self, line: &str) -> Result<(Option<&'static Command>, Call), String> {
        let mut rest = line.trim();
        let mut lines = self.address(&mut rest)?;
        rest = rest.trim_start();
        if rest.is_empty() {
            return Ok((None, Call { lines, ..Call::default() }));
        }
        let (word, mut rest) = rest.split_at(name_length(rest));
        let command = self.command_for(word, rest)?;
        let asks_at_each = command.can_ask_at_each && rest.starts_with('?');
        rest = &rest[usize::from(asks_at_each)..];
        let without_mark =
            rest.strip_prefix('!').or_else(|| rest.strip_suffix('!').filter(|_| command.asks));
        let is_agreed = without_mark.is_some();
        rest = without_mark.unwrap_or(rest).trim();

        // People write `list 3,9` as readily as `3,9 list`.
        if lines.is_none() && !command.address.is_empty() && command.operands.is_empty() {
            lines = self.address(&mut rest)?;
        }
        let is_required = !command.operands.is_empty() && !command.operands.starts_with('[');
        if (lines.is_some() && command.address.is_empty())
            || (command.operands.is_empty() && !rest.is_empty())
            || (is_required && rest.is_empty())
        {
            return Err(format!("write it as `{}`: it {}", command.usage(), command.summary));
        }
        Ok((Some(command), Call { lines, operands: rest.to_owned(), is_agreed, asks_at_each }))
    }

    fn address(&mut self, input: &mut &str) -> Result<Option<Lines>, String> {
        let document = &self.documents[self.current];
        let (editor, current) = (&document.editor, document.current_line());
        address::Context { editor, current, search: &mut self.search }.parse(input)
    }

    fn command_for(&self, word: &str, rest: &str) -> Result<&'static Command, String> {
        let mut word = word.to_lowercase();
        if word == "c" && rest.is_empty() {
            word = "continue".to_owned();
        } else if word.is_empty() && rest.starts_with('?') {
            return Err("`help` shows what you can do".to_owned());
        }
        table::all().find(|command| command.answers_to(&word)).ok_or_else(|| unknown(&word, rest))
    }
}

impl Call {
    /// Goes on only if the user has agreed.
    fn confirm(&self, question: impl FnOnce() -> Halt) -> Outcome {
        if self.is_agreed { Ok(()) } else { Err(question()) }
    }

    /// The operands as one name, which may be in quotes.
    fn name(&self) -> Option<&str> {
        Some(unquoted(&self.operands)).filter(|name| !name.is_empty())
    }

    /// What stands before and after a word such as `to`, outside quotes.
    fn split_at_word(&self, word: &str) -> Option<(&str, &str)> {
        let text = self.operands.as_str();
        let quote = text.chars().next().filter(|mark| ['"', '\''].contains(mark));
        let from = quote.and_then(|quote| text[1..].find(quote)).unwrap_or(0);
        let padded = format!(" {} ", text.to_ascii_lowercase());
        let at = from + padded.get(from..)?.find(&format!(" {word} "))?;
        Some((unquoted(&text[..at]), unquoted(&text[at + word.len()..])))
    }
}

/// A hyphen is part of a command's name only if some command has it: `move-1` has an operand.
fn name_length(line: &str) -> usize {
    let length = |is_part: fn(char) -> bool| line.find(|c| !is_part(c)).unwrap_or(line.len());
    let hyphenated = length(|c| c.is_alphabetic() || c == '-');
    let word = line[..hyphenated].to_lowercase();
    let is_name = table::all().any(|command| command.answers_to(&word));
    if is_name { hyphenated } else { length(char::is_alphabetic) }
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}

fn unknown(word: &str, rest: &str) -> String {
    /// What other systems call our commands.
    const HABITS: [(&str, &str); 15] = [
        ("ls", "dir"),
        ("cat", "type"),
        ("rm", "scratch"),
        ("cp", "copy"),
        ("mv", "rename"),
        ("cd", "mount"),
        ("load", "get"),
        ("wq", "save"),
        ("print", "put printer"),
        ("compile", "check"),
        ("search", "find"),
        ("man", "help"),
        ("hexdump", "dump"),
        ("xxd", "dump"),
        ("od", "dump"),
    ];
    let names =
        || table::all().flat_map(|it| std::iter::once(it.name).chain(it.aliases.iter().copied()));
    let habit = HABITS.iter().find(|(other, _)| *other == word).map(|&(_, ours)| ours);
    let begun = || names().find(|name| !word.is_empty() && name.starts_with(word));
    let is_cobol = !rest.is_empty() && reference::look_up(word).is_some();
    let shown = if word.is_empty() { rest } else { word };
    let shown: String = shown.chars().take(40).collect();
    match habit.or_else(|| nearest(word, names())).or_else(begun) {
        Some(near) => format!("there is no command `{shown}`. Did you mean `{near}`?"),
        None if is_cobol => {
            format!("`{shown}` is COBOL, not a command: `input` adds lines to the program")
        }
        None => format!("there is no command `{shown}`. `help` lists them"),
    }
}
