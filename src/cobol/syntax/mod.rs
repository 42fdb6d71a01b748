//! The parser and its tree.

pub mod ast;
