//! What is wrong with a file of a course, and where.

use std::fmt;

use serde::de::DeserializeOwned;

use crate::text::{TomlError, line_number_at, parse_versioned, printable, printable_line};

/// The version of the course, lesson and progress files that this release reads and writes.
pub const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct CourseError {
    file: String,
    line: Option<usize>,
    why: String,
}

impl CourseError {
    pub(super) fn new(file: impl Into<String>, why: impl fmt::Display) -> Self {
        Self { file: file.into(), line: None, why: why.to_string() }
    }

    pub(super) fn at(file: impl Into<String>, line: usize, why: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(file, why) }
    }
}

impl fmt::Display for CourseError {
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
        line_number_at(&self.text, offset)
    }

    pub fn fault(&self, offset: usize, why: impl fmt::Display) -> CourseError {
        CourseError::at(&self.name, self.line_at(offset), why)
    }

    pub fn parse_toml<T: DeserializeOwned>(&self) -> Result<T, Unreadable> {
        parse_versioned(&self.text, VERSION).map_err(|error| match error {
            TomlError::Invalid { line, message } => {
                Unreadable::Damaged(CourseError::at(&self.name, line, message))
            }
            TomlError::Newer { line, version } => {
                let why = format!(
                    "format version {version} needs a newer superpet; this one reads {VERSION}"
                );
                Unreadable::Newer(CourseError::at(&self.name, line, why))
            }
        })
    }
}

/// Why a TOML file cannot be used.
#[derive(Debug)]
pub enum Unreadable {
    Newer(CourseError),
    Damaged(CourseError),
}

impl From<Unreadable> for CourseError {
    fn from(unreadable: Unreadable) -> Self {
        let (Unreadable::Newer(fault) | Unreadable::Damaged(fault)) = unreadable;
        fault
    }
}

#[cfg(test)]
impl Document {
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.into(), text: text.into() }
    }
}
