//! File connectors, which is the standard's term for what a run knows of each file. EXTERNAL files
//! of one name share one.

use crate::cobol::diagnostic::{Diagnostic, Severity};
use crate::cobol::files::{File, FileStatus, Sorter};
use crate::cobol::lower::SortOrder;
use crate::cobol::span::Span;

pub struct Connector {
    pub file: File,
    /// The statement that last opened it.
    pub opened_at: Option<Span>,
    /// Set while a SORT or MERGE of this file is under way.
    pub sorting: Option<ActiveSort>,
    /// The length of the record last read.
    pub record_length: usize,
    /// Whether a notice has said, since the OPEN, that the disk failed.
    pub has_reported_failure: bool,
    /// The last statement on its records that failed, if the program went on.
    pub last_failure: Option<FailedStatement>,
}

/// A file that a run has opened.
#[derive(Clone, Debug)]
pub struct OpenedFile {
    /// As the program declares it.
    pub name: String,
    /// The file on the disk, or the device, that it was last opened on.
    pub assigned_to: String,
    /// That of its longest record.
    pub record_length: usize,
    pub opened_at: Span,
    pub is_open: bool,
}

pub struct FailedStatement {
    pub statement: Span,
    pub status: FileStatus,
}

pub struct ActiveSort {
    pub sorter: Sorter,
    pub order: SortOrder,
    pub phase: SortPhase,
    /// Kept to spare an allocation for each record's key.
    pub key: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SortPhase {
    Releasing,
    Returning,
}

impl Connector {
    pub fn new(file: File) -> Self {
        Self {
            file,
            opened_at: None,
            sorting: None,
            record_length: 0,
            has_reported_failure: false,
            last_failure: None,
        }
    }

    pub fn opened_file(&self) -> Option<OpenedFile> {
        let spec = self.file.spec();
        self.opened_at.map(|opened_at| OpenedFile {
            name: spec.name.clone(),
            assigned_to: self.file.assigned_to().to_owned(),
            record_length: spec.max_length,
            opened_at,
            is_open: self.file.mode().is_some(),
        })
    }

    /// The notice for a failure of the disk that does not stop the run. It is given only once.
    pub fn failure_notice(&mut self, span: Span) -> Option<Diagnostic> {
        let is_new = self.file.has_failed_to_store()
            && !std::mem::replace(&mut self.has_reported_failure, true);
        is_new.then(|| Diagnostic { severity: Severity::Notice, ..self.file.explain(span, &[]) })
    }

    /// The sort that is under way, if it is in this phase.
    #[inline]
    pub fn sort_in(&mut self, phase: SortPhase) -> Option<&mut ActiveSort> {
        self.sorting.as_mut().filter(|sort| sort.phase == phase)
    }
}
