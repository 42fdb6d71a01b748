//! Sequential, relative and indexed files, and sorting.
//!
//! A `File` is one SELECT of a program. Its statements work on the bytes of the record area and
//! give a `Status`. The run's one `Cabinet` joins its files to a `FileStore`. The layouts on the
//! disk are in `docs/file-formats.md`.

mod assignment;
mod buffer;
mod cabinet;
pub mod codes;
mod explain;
mod file;
mod framing;
mod indexed;
mod kind;
mod lines;
mod open;
mod padding;
mod patches;
mod print;
mod records;
mod relative;
mod sort;
mod spec;
mod status;
mod store;
mod survey;

pub use assignment::Assignment;
pub use cabinet::Cabinet;
pub use file::File;
pub use sort::Sorter;
pub use spec::{
    Access, Advance, Closing, Direction, Distance, FileSpec, Key, Linage, OpenMode, Organization,
    Relation, Tape,
};
pub use status::Status;
pub use store::{Denial, FileStore, Intent, Medium, Opened, plainly};
pub use survey::{survey, survey_as};
