//! The commands: their table, their grammar, and a plain function for each.
//!
//! To add one, write a function that takes the parts of the workstation that it needs, and add a row
//! to `table.rs` that lends them to it. The row also gives the command its completion, its help
//! and its line in `docs/commands.md`.
//!
//! A function reports through the `Outbox`, and an error that it returns becomes a message. Before
//! it changes anything that the user could lose by, it asks with `Invocation::confirm`.

mod command;
mod complete;
mod course;
mod debug;
mod disk;
mod documents;
mod help;
mod inspect;
mod invocation;
mod lines;
mod navigate;
mod parse;
mod program;
mod recovering;
mod renaming;
mod reverting;
mod saving;
mod search;
mod setup;
mod stray;
mod table;
mod viewing;

pub use command::Command;
pub use complete::{complete, sought_by};
pub use debug::is_reading_lesson;
pub use invocation::{Answers, CommandError, Invocation};
pub use parse::{ParsedLine, is_command_name, parse};
