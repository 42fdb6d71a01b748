//! Sequential, relative and indexed files, and sorting.

mod store;

pub use store::{Denial, FileStore, Intent, Medium, Opened, plainly};
