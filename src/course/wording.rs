//! How the marker's sentences name a place in a program.

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{FileId, Sources, Span};

/// A diagnostic as "line 3: message. Help.", to follow the word "at".
pub fn describe(sources: &Sources, message: &Diagnostic) -> String {
    let help = message.help.as_deref().unwrap_or_default();
    format!("{}: {}. {help}", locate(sources, message.span), message.message).trim_end().into()
}

/// "line 3", or "line 3 of NAME" outside the main file.
pub fn locate(sources: &Sources, span: Span) -> String {
    let line = sources.line_number(span);
    match span.file {
        FileId::MAIN => format!("line {line}"),
        file => format!("line {line} of {}", sources.file(file).name),
    }
}
