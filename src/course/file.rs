//! The text of one file of a course, with the name by which errors refer to it.

use std::fmt;

use serde::de::DeserializeOwned;

use super::error::CourseError;
use crate::text::{TomlError, line_number_at, parse_versioned};

#[derive(Clone, Debug)]
pub struct CourseFile {
    pub name: String,
    pub text: String,
}

/// Why a TOML file cannot be used. Only for a progress file does the difference matter.
#[derive(Debug)]
pub enum LoadError {
    Newer(CourseError),
    Damaged(CourseError),
}

impl CourseFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    /// The number, from 1, of the line that holds the byte at `offset`.
    pub fn line_at(&self, offset: usize) -> usize {
        line_number_at(&self.text, offset)
    }

    pub fn error_at(&self, offset: usize, message: impl fmt::Display) -> CourseError {
        CourseError::at(&self.name, self.line_at(offset), message)
    }

    /// `newest` is the last version of the file's format that this release reads.
    pub fn parse_toml<T: DeserializeOwned>(&self, newest: u32) -> Result<T, LoadError> {
        parse_versioned(&self.text, newest).map_err(|error| match error {
            TomlError::Invalid { line, message } => {
                LoadError::Damaged(CourseError::at(&self.name, line, message))
            }
            TomlError::Newer { line, version } => {
                let message = format!(
                    "format version {version} needs a newer superpet; \
                     this one reads {newest}"
                );
                LoadError::Newer(CourseError::at(&self.name, line, message))
            }
        })
    }
}

impl From<LoadError> for CourseError {
    fn from(error: LoadError) -> Self {
        let (LoadError::Newer(error) | LoadError::Damaged(error)) = error;
        error
    }
}
