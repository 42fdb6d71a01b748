//! Lessons as data, the marking of exercises, and a learner's progress.
//!
//! A course is a folder of plain files, built in or a teacher's own, as `docs/courses.md`
//! describes. Nothing here draws or reads a key: the workstation shows what this module gives it.
//!
//! | Job | Files |
//! |---|---|
//! | reading a course | `folder`, `file`, `catalog`, `lesson`, `steps`, `highlight`, `manifest`, `check` |
//! | running a program unattended | `answer`, `sandbox`, `console`, `transcript` |
//! | marking an answer | `marking` |
//! | comparing a learner's own run with the solution's | `comparison` |
//! | showing what went wrong | `diff`, `diff_report`, `wording`, `styled` |
//! | keeping progress | `progress`, `progress_file`, `progress_table` |
//! | starting a course and proving it | `authoring` |

mod answer;
mod authoring;
mod catalog;
mod check;
mod comparison;
mod console;
mod diff;
mod diff_report;
mod error;
mod file;
mod folder;
mod highlight;
mod lesson;
mod manifest;
mod marking;
mod progress;
mod progress_file;
mod progress_table;
mod sandbox;
mod steps;
mod styled;
mod transcript;
mod wording;

pub use answer::Answer;
pub use authoring::{MUTANTS_FILE, MutationResult, check_course, create};
pub use catalog::Course;
pub use comparison::{Comparison, RunLog};
pub use error::CourseError;
pub use lesson::{Lesson, LessonEntry, LessonPart};
pub use marking::{AnswerPlace, Verdict};
pub use progress::{Progress, ProgressError, ProgressEvent};
pub use progress_file::{Bookmark, LessonStatus};
pub use progress_table::{Learner, TableFormat, tabulate_progress};
pub use steps::{FrontEnd, LessonStep, Passage, hint_passages};
pub use styled::{ReportTone, StyledText};
pub use transcript::TranscriptLine;
