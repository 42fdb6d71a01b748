//! The two digits that a statement on a file leaves in FILE STATUS.
//!
//! The statuses of success are named here. Those of failure come from `FileError::status`, and
//! `docs/file-formats.md` lists them all.

/// A value of FILE STATUS, as a number below 100. The tens digit is the class of outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileStatus(pub(super) u8);

impl FileStatus {
    pub const OK: Self = Self(0);
    /// Another record has the same alternate key.
    pub(super) const DUPLICATE_ALTERNATE: Self = Self(2);
    /// The record that was read has a length that the `FD` does not allow.
    pub(super) const OTHER_LENGTH: Self = Self(4);
    /// An OPTIONAL file was not there.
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

/// The result of a READ that found a record.
#[derive(Clone, Copy)]
pub(super) struct RecordRead {
    pub status: FileStatus,
    /// How many bytes of the record area it filled.
    pub length: usize,
}

impl RecordRead {
    pub fn ok(length: usize) -> Self {
        Self { status: FileStatus::OK, length }
    }
}
