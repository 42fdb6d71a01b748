//! Lessons as data, the checking of exercises, and a learner's progress.
//! `docs/courses.md` describes the files.

mod catalog;
mod compare;
mod create;
mod fault;
mod fit;
mod folder;
mod lesson;
mod light;
mod manifest;
mod progress;
mod proof;
mod report;
mod steps;
mod submit;
mod table;
mod transcript;
mod trial;
mod words;

pub use catalog::{Course, Entry};
pub use create::create;
pub use fault::Fault;
pub use lesson::Lesson;
pub use progress::{Event, Part, Place, Progress, ProgressError, Standing};
pub use proof::prove;
pub use report::{Piece, Tone};
pub use steps::Step;
pub use table::{Style, progress_table};
pub use transcript::split_typed;
