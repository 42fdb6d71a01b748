//! Exit statuses, and the messages on standard error that explain them.

use std::env;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Sources;
use crate::teletype::streams::Writer;
use crate::text::printable_line;
use crate::workstation::report::{self, Styling};

pub const SUCCESS: u8 = 0;
/// A run-time error, or a finding of `fmt --check` or `course check`.
pub const FAILURE: u8 = 1;
/// A refused program or a wrong call.
pub const REFUSED: u8 = 2;

/// An exit status, or why the call was wrong.
pub type ExitResult = Result<u8, Box<dyn std::error::Error>>;

/// Nothing can be done about a stderr that cannot be written, so that is no error.
pub fn print_stderr(text: &str) {
    writeln!(Writer::stderr(), "{text}").ok();
}

pub fn print_error(why: impl Display) {
    print_stderr(&format!("superpet: {}", printable_line(&why.to_string())));
}

pub fn print_diagnostic(diagnostic: &Diagnostic, sources: &Sources) {
    let wants_no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let has_colour = io::stderr().is_terminal() && !wants_no_colour && !is_dumb_terminal();
    let styling = if has_colour { Styling::Coloured } else { Styling::Plain };
    print_stderr(&(report::render(diagnostic, sources, styling) + "\n"));
}

pub fn is_dumb_terminal() -> bool {
    env::var_os("TERM").is_some_and(|terminal| terminal == "dumb")
}
