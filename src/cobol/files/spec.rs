//! What a program declares about a file, and the phrases of its statements.

use std::ops::Range;

use crate::cobol::dialect::Dialect;

/// A file's SELECT and FD, with what the rest of the program shows about its use.
#[derive(Clone, Debug, Default)]
pub struct FileSpec {
    /// The name in the SELECT, for messages.
    pub name: String,
    pub organization: Organization,
    pub access: Access,
    /// The records have a fixed length when these two are equal.
    pub min_length: usize,
    pub max_length: usize,
    /// The length of the shortest record that is described, if `RECORD CONTAINS` fixes a greater
    /// one. See `fixed_layout`.
    pub short_record: Option<usize>,
    pub is_optional: bool,
    /// Some WRITE has ADVANCING, or the FD has LINAGE or REPORT.
    pub is_printed: bool,
    /// Every item of every record has USAGE DISPLAY.
    pub is_all_display: bool,
    /// Some record starts with a FILLER or an item that is not DISPLAY, so that its first bytes can
    /// look like a header.
    pub may_describe_header: bool,
    pub dialect: Dialect,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Organization {
    #[default]
    Sequential,
    LineSequential,
    /// The most that the RELATIVE KEY item holds: `u64::MAX` if there is none.
    Relative {
        largest_key: u64,
    },
    /// The prime key, then the alternate keys.
    Indexed {
        keys: Vec<RecordKey>,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Access {
    #[default]
    Sequential,
    Random,
    Dynamic,
}

/// Where a key of an indexed file lies in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecordKey {
    pub offset: usize,
    pub length: usize,
    pub allows_duplicates: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenMode {
    Input,
    Output,
    InputOutput,
    Extend,
}

/// The tape phrase of an OPEN: none, WITH NO REWIND or REVERSED.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tape {
    #[default]
    Rewound,
    NoRewind,
    Reversed,
}

/// The phrase of a CLOSE.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Closing {
    #[default]
    Plain,
    Lock,
    NoRewind,
    /// REEL or UNIT, which leaves the file open.
    Reel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadDirection {
    Next,
    Previous,
}

/// How the key of the record that is sought compares with a given key. `First` and `Last` ignore
/// the given key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyRelation {
    Equal,
    Greater,
    NotLess,
    Less,
    NotGreater,
    First,
    Last,
}

/// The ADVANCING phrase of a WRITE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advance {
    Before(Distance),
    After(Distance),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distance {
    Lines(u64),
    Page,
}

/// The values of a LINAGE clause.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LinageValues {
    pub body: u64,
    pub footing: Option<u64>,
    pub top: u64,
    pub bottom: u64,
}

impl FileSpec {
    pub(super) fn is_variable(&self) -> bool {
        self.min_length != self.max_length
    }

    /// Whether the file has a line for each record.
    pub(super) fn is_text(&self) -> bool {
        match self.organization {
            Organization::LineSequential => true,
            Organization::Sequential => self.is_printed || self.is_waterloo_text(),
            Organization::Relative { .. } | Organization::Indexed { .. } => false,
        }
    }

    /// Whether it is a text file of the Waterloo dialect, from which every record must come back
    /// exactly as it was written.
    pub(super) fn is_waterloo_text(&self) -> bool {
        self.organization == Organization::Sequential
            && self.dialect.keeps_records_as_lines()
            && self.is_all_display
    }

    pub(super) fn is_keyed(&self) -> bool {
        !matches!(self.organization, Organization::Sequential | Organization::LineSequential)
    }

    /// Whether REWRITE and DELETE act on the record just read, and WRITE adds at the end.
    pub(super) fn is_accessed_in_sequence(&self) -> bool {
        self.access == Access::Sequential || !self.is_keyed()
    }

    pub(super) fn largest_relative_key(&self) -> u64 {
        let Organization::Relative { largest_key } = self.organization else { return u64::MAX };
        largest_key
    }

    /// The prime key and then the alternate keys. Only an indexed file has any.
    pub(super) fn keys(&self) -> &[RecordKey] {
        let Organization::Indexed { keys } = &self.organization else { return &[] };
        keys
    }
}

impl RecordKey {
    pub(super) fn range(self) -> Range<usize> {
        self.offset..self.offset + self.length
    }
}

impl KeyRelation {
    /// Which way a search goes: the record sought is the first that it meets in this relation.
    pub(super) fn direction(self) -> ReadDirection {
        match self {
            Self::Equal | Self::Greater | Self::NotLess | Self::First => ReadDirection::Next,
            Self::Less | Self::NotGreater | Self::Last => ReadDirection::Previous,
        }
    }
}

impl OpenMode {
    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "INPUT",
            Self::Output => "OUTPUT",
            Self::InputOutput => "I-O",
            Self::Extend => "EXTEND",
        }
    }
}
