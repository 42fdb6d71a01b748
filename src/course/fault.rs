//! What is wrong with a file of a course, and where.

use std::fmt;

use crate::text::{printable, printable_line};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct Fault {
    file: String,
    line: Option<usize>,
    why: String,
}

impl Fault {
    pub(super) fn new(file: impl Into<String>, why: impl fmt::Display) -> Self {
        Self { file: file.into(), line: None, why: why.to_string() }
    }

    pub(super) fn at(file: impl Into<String>, line: usize, why: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(file, why) }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", printable_line(&self.file))?;
        if let Some(line) = self.line {
            write!(formatter, ":{line}")?;
        }
        write!(formatter, ": {}", printable(self.why.as_bytes()).replace('\x0C', " "))
    }
}

/// The text of one file of a course, under the name that its faults give.
#[derive(Clone, Debug)]
pub struct Document {
    pub name: String,
    pub text: String,
}

impl Document {
    /// The number, from 1, of the line that holds the byte at `offset`.
    pub fn line_at(&self, offset: usize) -> usize {
        self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
    }

    pub fn fault(&self, offset: usize, why: impl fmt::Display) -> Fault {
        Fault::at(&self.name, self.line_at(offset), why)
    }
}

#[cfg(test)]
impl Document {
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.into(), text: text.into() }
    }
}
