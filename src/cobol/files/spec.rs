//! What a program declares about a file, and the phrases of its statements.

use std::ops::Range;

use crate::cobol::dialect::Dialect;

#[derive(Clone, Debug, Default)]
pub struct FileSpec {
    /// The name in the SELECT, for messages.
    pub name: String,
    pub organization: Organization,
    pub access: Access,
    /// The records have a fixed length when these two are equal.
    pub min_length: usize,
    pub max_length: usize,
    /// The length of the shortest record, if `RECORD CONTAINS` fixes a greater one.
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

/// A key of an indexed file, as bytes of the record.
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

/// The tape phrase of an OPEN.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tape {
    #[default]
    Rewound,
    NoRewind,
    Reversed,
}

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

/// How the record that is sought stands to a key.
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
pub struct Linage {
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
            _ => false,
        }
    }

    /// A text file from which every record comes back exactly as it was written.
    pub(super) fn is_waterloo_text(&self) -> bool {
        self.organization == Organization::Sequential
            && self.dialect.keeps_records_as_lines()
            && self.is_all_display
    }

    pub(super) fn is_keyed(&self) -> bool {
        !matches!(self.organization, Organization::Sequential | Organization::LineSequential)
    }

    pub(super) fn keys(&self) -> &[RecordKey] {
        match &self.organization {
            Organization::Indexed { keys } => keys,
            _ => &[],
        }
    }
}

impl RecordKey {
    pub(super) fn range(self) -> Range<usize> {
        self.offset..self.offset + self.length
    }
}

impl KeyRelation {
    /// Whether the record sought is the last that stands so, rather than the first.
    pub(super) fn is_backward(self) -> bool {
        matches!(self, Self::Less | Self::NotGreater | Self::Last)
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
