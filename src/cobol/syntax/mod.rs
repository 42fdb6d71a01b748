//! The parser and its tree.
//!
//! One recursive-descent parser takes every dialect, with no flags. It always gives a tree and a
//! list of diagnostics, so the editor can use it on a program that is half typed.
//!
//! | Module | Job |
//! |---|---|
//! | `format_choice` | the way in: parses a file, in more than one format if need be |
//! | `fragment` | the way in for what is typed to the debugger |
//! | `parser` | the cursor over the tokens, and what is known so far |
//! | `grammar` | a method of the parser for each rule |
//! | `repair`, `mistakes` | error recovery, before the parse and during it |
//! | `ast` | the tree |

pub mod ast;
pub mod codes;
mod format_choice;
mod fragment;
mod grammar;
mod mistakes;
mod open_statement;
mod parser;
mod repair;
#[cfg(test)]
mod tests;
mod token_index;
mod wording;

pub use format_choice::{FormatChoice, Parsed, parse, tokens};
pub use fragment::{parse_condition, parse_reference, parse_statements};
