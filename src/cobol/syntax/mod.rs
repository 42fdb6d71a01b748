//! The parser and its tree.
