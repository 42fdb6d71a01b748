//! What is wrong with a file of a course, and where.

use std::fmt;

use crate::text::{printable_line, printable_lines};

/// Shown as `FILE:LINE: MESSAGE`, with no control character but line ends.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct CourseError {
    file: String,
    line: Option<usize>,
    message: String,
}

impl CourseError {
    pub(super) fn new(file: impl Into<String>, message: impl fmt::Display) -> Self {
        Self { file: file.into(), line: None, message: message.to_string() }
    }

    pub(super) fn at(file: impl Into<String>, line: usize, message: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(file, message) }
    }
}

impl fmt::Display for CourseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", printable_line(&self.file))?;
        if let Some(line) = self.line {
            write!(formatter, ":{line}")?;
        }
        write!(formatter, ": {}", printable_lines(&self.message))
    }
}
