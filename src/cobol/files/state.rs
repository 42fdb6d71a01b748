//! What the standard has an open file remember between statements, and which statements that
//! allows.
//!
//! This is the same for every organization: the open mode, the file position indicator, and whether
//! a record has just been read.

use super::backend::Backend;
use super::error::{FileError, FileResult, FileVerb};
use super::status::RecordRead;
use super::{FileSpec, KeyRelation, OpenMode, ReadDirection};

pub(super) struct OpenState {
    pub mode: OpenMode,
    pub backend: Backend,
    pub position: FilePosition,
    /// Whether the last statement was a READ that succeeded.
    pub has_just_read: bool,
}

/// The standard's file position indicator: where reading in sequence goes on from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FilePosition {
    /// Before the first record.
    Opened,
    /// On a record that START found, which is still to be read.
    Started,
    /// On the record last read.
    OnRecord,
    /// Reading in this direction has met the end.
    Ended(ReadDirection),
    /// A READ or START has failed, so there is no next record.
    Undefined,
}

impl OpenState {
    pub fn new(mode: OpenMode, backend: Backend) -> Self {
        Self { mode, backend, position: FilePosition::Opened, has_just_read: false }
    }

    /// Begins a statement: checks that the file is open, and that its mode and the statement before
    /// allow `verb`.
    #[inline]
    pub fn begin<'a>(
        open: &'a mut Option<Self>,
        spec: &FileSpec,
        verb: FileVerb,
    ) -> FileResult<&'a mut Self> {
        use FileVerb::{Close, Delete, Read, Rewrite, Start, Write};
        let Some(open) = open else { return Err(FileError::NotOpen(verb)) };
        let has_just_read = std::mem::take(&mut open.has_just_read);
        let is_in_sequence = spec.is_accessed_in_sequence();
        let is_allowed = match verb {
            Read | Start => matches!(open.mode, OpenMode::Input | OpenMode::InputOutput),
            Write => match open.mode {
                OpenMode::Output | OpenMode::Extend => true,
                OpenMode::InputOutput => !is_in_sequence,
                OpenMode::Input => false,
            },
            Rewrite | Delete => open.mode == OpenMode::InputOutput,
            Close => true,
        };
        if !is_allowed {
            Err(FileError::WrongMode(verb))
        } else if matches!(verb, Rewrite | Delete) && is_in_sequence && !has_just_read {
            Err(FileError::NotJustRead(verb))
        } else {
            Ok(open)
        }
    }

    /// Ends a READ by moving the position: to `at_end` if there was no record left.
    pub fn finish_read(
        &mut self,
        read: FileResult<RecordRead>,
        at_end: FilePosition,
        record_length: &mut usize,
    ) -> FileResult {
        self.has_just_read = read.is_ok();
        self.position = match read {
            Ok(_) => FilePosition::OnRecord,
            Err(FileError::AtEnd) => at_end,
            Err(_) => FilePosition::Undefined,
        };
        let RecordRead { status, length } = read.map_err(FileError::while_reading)?;
        *record_length = length;
        Ok(status)
    }
}

impl FilePosition {
    /// How the record to be read relates to the last one found, or `None` if there can be none.
    pub fn next_relation(self, direction: ReadDirection) -> FileResult<Option<KeyRelation>> {
        Ok(Some(match (self, direction) {
            (Self::OnRecord, ReadDirection::Next) => KeyRelation::Greater,
            (Self::OnRecord, ReadDirection::Previous) => KeyRelation::Less,
            (Self::Started, ReadDirection::Next) => KeyRelation::NotLess,
            (Self::Started, ReadDirection::Previous) => KeyRelation::NotGreater,
            (Self::Opened, ReadDirection::Previous) => return Ok(None),
            (Self::Opened | Self::Ended(ReadDirection::Previous), ReadDirection::Next) => {
                KeyRelation::First
            }
            (Self::Ended(ReadDirection::Next), ReadDirection::Previous) => KeyRelation::Last,
            (Self::Ended(_) | Self::Undefined, _) => return Err(FileError::NoNextRecord),
        }))
    }
}
