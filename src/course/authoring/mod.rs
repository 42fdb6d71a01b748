//! The commands for one who writes a course: `course new`, `course check` and `course mutate`.

mod claims;
mod create;
mod fit;
mod mutants;
mod mutation;
mod samples;
mod validation;

pub use create::create;
pub use mutation::{MUTANTS_FILE, MutationResult};
pub use validation::check_course;
