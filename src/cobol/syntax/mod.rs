//! The parser and its tree.
//!
//! `reading` chooses how a file is read, `grammar` has a function for each rule, over the cursor in
//! `parser`, and `mistakes` explains what the grammar refuses and finds a place to go on from.

pub mod ast;
pub mod codes;
mod grammar;
mod landmarks;
mod mistakes;
mod parser;
mod reading;

pub use reading::{Parsed, parse, parse_condition, parse_reference, parse_statements};
