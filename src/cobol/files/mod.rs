//! Sequential, relative and indexed files, and sorting.
//!
//! A `File` is one SELECT of a program. Its statements work on the bytes of the record area and
//! give a `FileStatus`; nothing here knows of data items. A statement passes down through these
//! layers:
//!
//! | Modules | Job |
//! |---|---|
//! | `file`, `state` | the statements, and the standard's rules for which may follow which |
//! | `open`, `kind`, `fixed_layout` | OPEN: checking a file against its declaration, and choosing its backend |
//! | `backend` | one of `sequential`, `relative`, `indexed`, `text_reader`, or `print` with `text_writer` |
//! | `open_files`, `buffer`, `patches`, `reader` | buffering, shared by the SELECTs of one file |
//! | `store` | the traits through which `disk` supplies the bytes |
//!
//! `error` and `explain` say why a statement failed, and `sample` reads records for a person to
//! look at. The layouts on the disk are in `docs/file-formats.md`.

mod assignment;
mod backend;
mod buffer;
pub mod codes;
mod error;
mod explain;
mod file;
mod fixed_layout;
mod framing;
mod indexed;
mod kind;
mod line_codec;
mod open;
mod open_files;
mod patches;
mod print;
mod reader;
mod relative;
mod sample;
mod sequential;
mod sort;
mod spec;
mod state;
mod status;
mod store;
mod text_reader;
mod text_writer;

pub use assignment::Assignment;
pub use file::File;
pub use open_files::OpenFiles;
pub use sample::{MAX_SAMPLE_BYTES, NumberedRecord, sample_records, sample_records_as};
pub use sort::Sorter;
pub use spec::{
    Access, Advance, Closing, Distance, FileSpec, KeyRelation, LinageValues, OpenMode,
    Organization, ReadDirection, RecordKey, Tape,
};
pub use status::FileStatus;
pub use store::{FileHandle, FileStore, OpenError, OpenIntent, OpenedFile, describe_io_error};
