//! What a command's function is given, and what it gives back.

use crate::workstation::documents::LineRange;

/// One use of a command.
#[derive(Clone, Debug)]
pub struct Invocation {
    /// The address before its name.
    pub lines: Option<LineRange>,
    pub operands: String,
    /// The user has agreed to what the command would ask, with `!` or by answering yes.
    pub is_agreed: bool,
    /// A `?` followed the command's name.
    pub asks_at_each: bool,
}

pub type CommandResult<T = ()> = Result<T, CommandError>;

/// Why a command stopped. Any error or text that can be displayed converts to `Failed`.
#[derive(Debug)]
pub enum CommandError {
    Failed(String),
    /// If the user agrees, the command is called again from its start.
    NeedsConsent {
        question: String,
        answers: Answers,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answers {
    YesOrNo,
    /// For a question about the current text's unsaved changes: it can be saved first.
    YesNoOrSave,
}

impl CommandError {
    pub fn empty_text() -> Self {
        "the text is empty. `new` starts a program, `get NAME` loads one, `input` takes lines"
            .into()
    }
}

impl<E: std::fmt::Display> From<E> for CommandError {
    fn from(error: E) -> Self {
        Self::Failed(error.to_string())
    }
}

impl Invocation {
    /// Goes on only if the user has agreed. Call it before changing anything.
    pub fn confirm(&self, question: impl Into<String>) -> CommandResult {
        self.confirm_with(Answers::YesOrNo, question)
    }

    pub fn confirm_with(&self, answers: Answers, question: impl Into<String>) -> CommandResult {
        match self.is_agreed {
            true => Ok(()),
            false => Err(CommandError::NeedsConsent { question: question.into(), answers }),
        }
    }

    /// The operands as one name, which may be in quotes.
    pub fn name(&self) -> Option<&str> {
        Some(unquoted(&self.operands)).filter(|name| !name.is_empty())
    }

    /// What stands before and after a word such as `to`, outside quotes.
    pub fn split_at_word(&self, word: &str) -> Option<(&str, &str)> {
        let text = self.operands.as_str();
        let quote = text.chars().next().filter(|mark| ['"', '\''].contains(mark));
        let from = quote.and_then(|quote| text[1..].find(quote)).unwrap_or(0);
        let padded = format!(" {} ", text.to_ascii_lowercase());
        let at = from + padded.get(from..)?.find(&format!(" {word} "))?;
        Some((unquoted(&text[..at]), unquoted(&text[at + word.len()..])))
    }
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}
