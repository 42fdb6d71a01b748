//! Why something could not be done on a disk.

use std::io;

use super::MAX_FILE_BYTES;
use super::image::ImageFault;
use crate::cobol::files::describe_io_error;
use crate::text::{NotText, Unsavable, printable_line};

/// Each message is printable, and starts in lower case.
#[derive(Debug, thiserror::Error)]
pub enum DiskError {
    #[error("there is no file called {}{}", quoted(name), suggestion(similar))]
    Missing { name: String, similar: Option<String> },
    #[error("there is no folder {}", quoted(.0))]
    NoFolder(String),
    #[error(
        "{} could mean {} or {}; give the name in its exact letter case",
        quoted(name),
        quoted(first),
        quoted(second)
    )]
    Ambiguous { name: String, first: String, second: String },
    #[error("a file needs a name")]
    NoName,
    #[error("{} cannot be the name of a file", quoted(.0))]
    BadName(String),
    #[error("{} leads off the disk", quoted(.0))]
    LeadsOff(String),
    #[error("{} is a link that leads off the disk", quoted(.0))]
    LinkLeadsOff(String),
    #[error("{} is a folder, not a file", quoted(.0))]
    IsFolder(String),
    #[error("{} is a device or a pipe, not a file", quoted(.0))]
    IsSpecial(String),
    #[error("{} can only be read; give a name on drive 0", quoted(.0))]
    ReadOnly(String),
    #[error("there is already a file called {}", quoted(.0))]
    Exists(String),
    #[error("{} and {} are the same file", quoted(.0), quoted(.1))]
    SameFile(String, String),
    #[error("a running program has {} open", quoted(.0))]
    InUse(String),
    #[error("no earlier version of {} is kept", quoted(.0))]
    NothingKept(String),
    #[error("nothing is in drive 2; `mount` a D64, D80 or D82 image first")]
    NoImage,
    #[error("{} is larger than {} MiB, the most that can be loaded", quoted(.0), MAX_FILE_BYTES >> 20)]
    TooLarge(String),
    #[error("{} is {kind}", quoted(name))]
    NotText { name: String, kind: NotText },
    #[error("{}, the encoding of {}", printable_line(&character.to_string()), quoted(name))]
    Unsavable { name: String, character: Unsavable },
    #[error("{} cannot be read: {fault}", quoted(name))]
    DamagedImage { name: String, fault: ImageFault },
    #[error("{} cannot be {verb}: {}", quoted(name), printable_line(&describe_io_error(error)))]
    Io { name: String, verb: &'static str, error: io::Error },
}

impl DiskError {
    pub(super) fn reading(name: &str) -> impl FnOnce(io::Error) -> Self {
        move |error| match error.kind() {
            io::ErrorKind::NotFound => Self::Missing { name: name.into(), similar: None },
            _ => Self::Io { name: name.into(), verb: "read", error },
        }
    }

    /// `verb` follows "cannot be" in the message, as in "saved".
    pub(super) fn being(verb: &'static str, name: &str) -> impl FnOnce(io::Error) -> Self {
        move |error| Self::Io { name: name.into(), verb, error }
    }
}

fn quoted(name: &str) -> String {
    format!("`{}`", printable_line(name))
}

fn suggestion(similar: &Option<String>) -> String {
    similar.as_ref().map_or(String::new(), |name| format!("; did you mean {}?", quoted(name)))
}
