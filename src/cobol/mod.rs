//! The COBOL interpreter. It touches no terminal, host path or clock.

pub mod analysis;
pub mod assist;
pub mod check;
pub mod data;
pub mod debug;
pub mod diagnostic;
pub mod dialect;
pub mod files;
pub mod format;
pub mod host;
pub mod lint;
pub mod lower;
pub mod machine;
pub mod run;
pub mod screen;
pub mod source;
pub mod span;
pub mod syntax;
#[cfg(any(test, fuzzing))]
pub mod testing;
