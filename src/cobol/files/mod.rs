//! Sequential, relative and indexed files, and sorting.

pub trait FileStore {}
