//! Lessons as data, the marking of exercises, and a learner's progress.
//!
//! A course is a folder of plain files, built in or a teacher's own, as `docs/courses.md`
//! describes. Nothing here draws or reads a key: the workstation shows what this module gives it.
//!
//! | Job | Files |
//! |---|---|
//! | reading a course | `folder`, `file`, `catalog`, `lesson`, `steps`, `highlight`, `manifest` |
//! | running a program unattended | `sandbox`, `console`, `transcript` |
//! | marking an answer | `marking`, `diff`, `phrases` |
//! | explaining the mark | `report`, `diff_report`, `styled` |
//! | comparing a learner's own run with the solution's | `comparison` |
//! | keeping progress | `progress`, `progress_file` |
//! | the teacher's commands | `create`, `validation` with `fit`, `progress_table` |

mod answer;
mod catalog;
mod check;
mod claims;
mod comparison;
mod compiled;
mod console;
mod create;
mod diff;
mod diff_report;
mod edit;
mod error;
mod file;
mod fit;
mod folder;
mod highlight;
mod lesson;
mod manifest;
mod marking;
mod mismatch;
mod mutants;
mod mutation;
mod phrases;
mod probe;
mod progress;
mod progress_file;
mod progress_table;
mod report;
mod review;
mod samples;
mod sandbox;
mod steps;
mod styled;
mod technique;
mod transcript;
mod validation;
mod wording;

pub use answer::Answer;
pub use catalog::Course;
pub use comparison::{Comparison, RunLog};
pub use create::create;
pub use error::CourseError;
pub use lesson::{Lesson, LessonEntry};
pub use marking::AnswerPlace;
pub use marking::Verdict;
pub use mutation::{MUTANTS_FILE, MutationResult};
pub use progress::{Progress, ProgressError, ProgressEvent};
pub use progress_file::{Bookmark, LessonPart, LessonStatus};
pub use progress_table::{Learner, TableFormat, tabulate_progress};
pub use steps::{FrontEnd, LessonStep, Passage, hint_passages};
pub use styled::{ReportTone, StyledText};
pub use transcript::TranscriptLine;
pub use validation::check_course;
