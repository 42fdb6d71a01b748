//! The error of every debugger command.

use crate::cobol::diagnostic::Diagnostic;

/// Why a debugger command was not carried out, in words for the user. The run is as it was.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct DebugError(pub String);

impl From<&Diagnostic> for DebugError {
    /// The message and its help on one line, with no quotation of what the user has just typed.
    fn from(error: &Diagnostic) -> Self {
        let append = |message, help| format!("{message}. {help}");
        Self(error.help.iter().fold(error.message.clone(), append))
    }
}

impl From<Box<Diagnostic>> for DebugError {
    fn from(error: Box<Diagnostic>) -> Self {
        Self::from(&*error)
    }
}
