//! The syntax tree.
//!
//! It says what was written, with no name resolved and no picture read. It is not lossless:
//! optional words, comments and clauses that have no effect are not kept, so the formatter works on
//! the tokens and uses the tree only for their depth. Statements that differ only in form share a
//! node: `ADD A B GIVING C` is stored as `COMPUTE C = A + B` is.
//!
//! No tree is deeper than the parser's `MAX_DEPTH`, so a later stage may recurse over it.

mod data;
mod environment;
mod expression;
mod input_output;
mod name;
mod program;
mod report;
mod screen;
mod statement;

pub use data::*;
pub use environment::*;
pub use expression::*;
pub use input_output::*;
pub use name::*;
pub use program::*;
pub use report::*;
pub use screen::*;
pub use statement::*;
