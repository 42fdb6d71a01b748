//! File statuses, and the faults and notices behind them.

use std::io;

use super::fixed_layout::FixedLayout;
use super::{FileSpec, OpenError, describe_io_error};

/// A value of FILE STATUS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileStatus(pub(super) u8);

impl FileStatus {
    pub const OK: Self = Self(0);
    pub(super) const DUPLICATE_ALTERNATE: Self = Self(2);
    pub(super) const OTHER_LENGTH: Self = Self(4);
    pub(super) const WAS_ABSENT: Self = Self(5);
    /// A tape phrase was given for a file that is not on tape.
    pub(super) const NOT_A_TAPE: Self = Self(7);

    pub fn digits(self) -> [u8; 2] {
        [b'0' + self.0 / 10, b'0' + self.0 % 10]
    }

    pub fn is_success(self) -> bool {
        self.0 < 10
    }

    pub fn is_at_end(self) -> bool {
        self.0 / 10 == 1
    }

    pub fn is_invalid_key(self) -> bool {
        self.0 / 10 == 2
    }
}

/// Why a statement failed. The everyday ones allocate nothing.
#[derive(Debug)]
pub(super) enum Fault {
    AtEnd,
    NumberTooLong(u64),
    OutOfSequence,
    KeyChanged,
    /// With the number of the key, which is 0 for a relative file.
    Duplicate(usize),
    NotFound(usize),
    OutOfBounds,
    Denied(Box<OpenError>),
    /// The file is not what the program declares. Reads on from the file's name.
    Layout(String),
    NewerFormat(i64),
    /// Reads on from "is damaged:".
    Damaged(String),
    Io(io::Error),
    ClosedWithLock,
    AlreadyOpen,
    NotOpen(Verb),
    WrongMode(Verb),
    NotJustRead(Verb),
    WrongLength(usize),
    RewriteChangesLength {
        read: usize,
        given: usize,
    },
    NoNextRecord,
    BadLinage,
    TooFar(u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verb {
    Read,
    Start,
    Write,
    Rewrite,
    Delete,
    Close,
}

#[derive(Debug)]
pub(super) enum Notice {
    LineCut {
        line: u64,
        length: usize,
    },
    TextReadAsRecords,
    IndexedReadAsRecords,
    RelativeReadAsRecords,
    LinesAddedToRecords,
    /// The file fits both layouts, and is taken to have this one.
    AmbiguousLayout(FixedLayout),
    AddedAfterCtrlZ,
    Redirected(String),
    /// With the name of the file beside the program, which one on drive 0 stands in for.
    Hides(String),
}

pub(super) type Outcome<T = FileStatus> = Result<T, Fault>;

impl Fault {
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
            Self::Denied(denial) => match &**denial {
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
                Verb::Close => 42,
                Verb::Read | Verb::Start => 47,
                Verb::Write => 48,
                Verb::Rewrite | Verb::Delete => 49,
            },
            Self::BadLinage => 57,
        })
    }

    /// A READ or START may have to store earlier changes first. If the disk is full its status
    /// must not be 24, which `INVALID KEY` would take for a record that is not there.
    #[cold]
    pub fn in_reading(self) -> Self {
        match self {
            Self::Io(error) => Self::Io(io::Error::other(describe_io_error(&error))),
            other => other,
        }
    }

    pub fn forbidden(reason: impl Into<String>) -> Self {
        OpenError::Forbidden(reason.into()).into()
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<OpenError> for Fault {
    fn from(denial: OpenError) -> Self {
        Self::Denied(Box::new(denial))
    }
}
