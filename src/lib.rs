//! A terminal workstation for learning and writing COBOL.

mod cli;
mod cobol;
mod course;
mod disk;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod reference;
mod teletype;
mod text;
mod tui;
mod workstation;

pub use cli::main;
