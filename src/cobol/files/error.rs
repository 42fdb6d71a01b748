//! Why a statement on a file failed, and what a statement that succeeded has to warn of.
//!
//! These are plain data, because most failures (the end of a file, a missing key) are handled by
//! the program and never shown. `explain` puts them into words when they are.

use std::io;

use super::fixed_layout::FixedLayout;
use super::{FileSpec, FileStatus, OpenError, describe_io_error};

/// Why a statement failed. The everyday ones allocate nothing.
#[derive(Debug)]
pub(super) enum FileError {
    AtEnd,
    /// The next record of a relative file has this number, which the RELATIVE KEY cannot hold.
    NumberTooLong(u64),
    /// In sequential access, the prime key is not above the last one written.
    OutOfSequence,
    /// In sequential access, REWRITE has another prime key than the record just read.
    KeyChanged,
    /// This and `NotFound` hold the number of the key: 0 for the prime key or a relative key.
    Duplicate(usize),
    NotFound(usize),
    /// A relative record number is 0, or too large.
    OutOfBounds,
    CannotOpen(Box<OpenError>),
    /// The file is not what the program declares. The text follows the file's name in the message.
    Layout(String),
    /// An indexed file has this format version.
    NewerFormat(i64),
    /// What is wrong, as it follows "FILE is damaged:" in the message.
    Damaged(String),
    Io(io::Error),
    ClosedWithLock,
    AlreadyOpen,
    NotOpen(FileVerb),
    WrongMode(FileVerb),
    /// In sequential access, REWRITE or DELETE does not follow a READ that succeeded.
    NotJustRead(FileVerb),
    WrongLength(usize),
    RewriteChangesLength {
        read: usize,
        given: usize,
    },
    /// A READ in sequence follows the end of the file, or a READ or START that failed.
    NoNextRecord,
    BadLinage,
    /// ADVANCING asks for this many lines.
    TooFar(u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum FileVerb {
    Read,
    Start,
    Write,
    Rewrite,
    Delete,
    Close,
}

/// Something that the user should know about a statement that succeeded.
#[derive(Debug)]
pub(super) enum FileNotice {
    /// A line was longer than the record. `line` is its number, or `None` if it was typed.
    LineCut {
        line: Option<u64>,
        length: usize,
    },
    TextReadAsRecords,
    IndexedReadAsRecords,
    RelativeReadAsRecords,
    LinesAddedToRecords,
    /// The file fits both layouts, and is taken to have this one.
    AmbiguousLayout(FixedLayout),
    AddedAfterCtrlZ,
    /// The name leads off the disk, so this file on the disk is used.
    Redirected(String),
    /// A file on drive 0 is used in place of this one, which lies beside the program.
    Hides(String),
}

pub(super) type FileResult<T = FileStatus> = Result<T, FileError>;

impl FileError {
    pub fn status(&self, spec: &FileSpec) -> FileStatus {
        use io::ErrorKind::*;
        FileStatus(match self {
            Self::AtEnd => 10,
            Self::NumberTooLong(_) => 14,
            Self::OutOfSequence | Self::KeyChanged => 21,
            Self::Duplicate(_) => 22,
            Self::NotFound(_) => 23,
            Self::OutOfBounds => 24,
            Self::Damaged(_) | Self::TooFar(_) => 30,
            Self::Io(error) => match error.kind() {
                StorageFull | QuotaExceeded | FileTooLarge if spec.is_keyed() => 24,
                StorageFull | QuotaExceeded | FileTooLarge => 34,
                _ => 30,
            },
            Self::CannotOpen(open_error) => match &**open_error {
                OpenError::Missing { .. } if spec.dialect.has_microsoft_open() => 30,
                OpenError::Missing { .. } => 35,
                OpenError::BadName(_) => 31,
                OpenError::Forbidden(_) | OpenError::WouldOverwriteInput { .. } => 37,
                OpenError::InUse => 61,
                OpenError::Failed(error) => match error.kind() {
                    PermissionDenied | ReadOnlyFilesystem => 37,
                    _ => 30,
                },
            },
            Self::ClosedWithLock => 38,
            Self::Layout(_) | Self::NewerFormat(_) => 39,
            Self::AlreadyOpen => 41,
            Self::NotJustRead(_) => 43,
            Self::WrongLength(_) | Self::RewriteChangesLength { .. } => 44,
            Self::NoNextRecord => 46,
            Self::NotOpen(verb) | Self::WrongMode(verb) => match verb {
                FileVerb::Close => 42,
                FileVerb::Read | FileVerb::Start => 47,
                FileVerb::Write => 48,
                FileVerb::Rewrite | FileVerb::Delete => 49,
            },
            Self::BadLinage => 57,
        })
    }

    /// A READ or START may have to store earlier changes first. If the disk is full its status
    /// must not be 24, which `INVALID KEY` would take for a record that is not there.
    #[cold]
    pub fn while_reading(self) -> Self {
        match self {
            Self::Io(error) => Self::Io(io::Error::other(describe_io_error(&error))),
            other => other,
        }
    }

    pub fn forbidden(reason: impl Into<String>) -> Self {
        OpenError::Forbidden(reason.into()).into()
    }
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<OpenError> for FileError {
    fn from(open_error: OpenError) -> Self {
        Self::CannotOpen(Box::new(open_error))
    }
}
