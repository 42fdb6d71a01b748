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

pub use catalog::{Course, LessonEntry};
pub use create::create;
pub use fault::CourseError;
pub use lesson::Lesson;
pub use progress::{Bookmark, LessonPart, LessonStatus, Progress, ProgressError, ProgressEvent};
pub use proof::check_course;
pub use report::{ReportTone, StyledText};
pub use steps::LessonStep;
#[allow(unused_imports)] // BRIDGE: goes with progress_table
pub use table::{Learner, TableFormat, progress_table, tabulate_progress};
#[allow(unused_imports)] // BRIDGE: goes with split_typed
pub use transcript::{TranscriptLine, split_typed};

pub use self::Bookmark as Place; // BRIDGE Place -> Bookmark
pub use self::CourseError as Fault; // BRIDGE Fault -> CourseError
pub use self::LessonEntry as Entry; // BRIDGE Entry -> LessonEntry
pub use self::LessonPart as Part; // BRIDGE Part -> LessonPart
pub use self::LessonStatus as Standing; // BRIDGE Standing -> LessonStatus
pub use self::LessonStep as Step; // BRIDGE Step -> LessonStep
pub use self::ProgressEvent as Event; // BRIDGE Event -> ProgressEvent
pub use self::ReportTone as Tone; // BRIDGE Tone -> ReportTone
pub use self::StyledText as Piece; // BRIDGE Piece -> StyledText
pub use self::TableFormat as Style; // BRIDGE Style -> TableFormat
pub use self::check_course as prove; // BRIDGE prove -> check_course
