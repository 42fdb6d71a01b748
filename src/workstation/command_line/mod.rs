//! The state of the command line: what has been typed, and what the next line is for.
//!
//! At most one thing waits for a line. While it does, no command is carried out and no key reaches
//! the text, unless it is first given up.

mod input;
mod review;

pub use input::LineInput;
pub use review::{ReplaceReview, ReviewProgress};

use super::commands::{Answers, Command, Invocation};
use super::documents::Document;
use super::view::Prompt;
use crate::text::printable_line;

/// How many typed commands are remembered.
const HISTORY_LENGTH: usize = 500;

#[derive(Default)]
pub struct CommandLine {
    history: Vec<String>,
    pending: Option<Pending>,
}

/// What waits for the next line, which is then no command.
pub enum Pending {
    Question(Question),
    Input(LineInput),
    Review(ReplaceReview),
}

/// A command that waits for the user's consent.
pub struct Question {
    text: String,
    answers: Answers,
    pub command: &'static Command,
    pub call: Invocation,
    /// For a question of `save`: the command that waits for the text to be saved first.
    pub sequel: Option<Box<Question>>,
}

impl Question {
    pub fn new(
        question: &str,
        answers: Answers,
        command: &'static Command,
        call: Invocation,
    ) -> Self {
        let keys = match answers {
            Answers::YesOrNo => "y/n",
            Answers::YesNoOrSave => "y/n, or s to save first",
        };
        let text = printable_line(&format!("{} ({keys})", question.replace('\n', " "))).into();
        Self { text, answers, command, call, sequel: None }
    }

    pub fn offers_saving(&self) -> bool {
        self.answers == Answers::YesNoOrSave
    }
}

impl CommandLine {
    /// The typed commands, oldest first, and each only once.
    pub fn history(&self) -> &[String] {
        &self.history
    }

    pub fn remember(&mut self, line: &str) {
        self.history.retain(|earlier| earlier != line);
        self.history.drain(..self.history.len().saturating_sub(HISTORY_LENGTH - 1));
        self.history.push(line.to_owned());
    }

    pub fn prompt(&self) -> Prompt {
        match &self.pending {
            Some(Pending::Question(question)) => Prompt::Question(question.text.clone()),
            Some(Pending::Review(review)) => Prompt::Question(review.question().to_owned()),
            Some(Pending::Input(input)) => Prompt::Text { line: input.next_line() },
            None => Prompt::Command,
        }
    }

    pub fn is_waiting(&self) -> bool {
        self.pending.is_some()
    }

    pub fn wait_for(&mut self, pending: Pending) {
        self.pending = Some(pending);
    }

    pub fn take_pending(&mut self) -> Option<Pending> {
        self.pending.take()
    }

    pub fn question_mut(&mut self) -> Option<&mut Question> {
        match &mut self.pending {
            Some(Pending::Question(question)) => Some(question),
            Some(Pending::Input(_) | Pending::Review(_)) | None => None,
        }
    }

    /// Puts the lines typed to `input` so far, if it is waiting, into the text.
    pub fn flush_input(&mut self, document: &mut Document) {
        if let Some(Pending::Input(input)) = &mut self.pending {
            input.flush(document);
        }
    }
}
