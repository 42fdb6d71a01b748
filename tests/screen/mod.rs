//! The full screen, driven on a real pseudo-terminal.
#![cfg(unix)]

mod editing;
mod fields;
mod jobs;
mod kept_text;
mod lessons;
mod looks;
mod pictures;
mod pty;
mod running;
mod safety;
mod serial;
mod story;

use crate::support::Sandbox;
use pty::Session;

/// A program in the free format, whose `data` starts on line 5.
fn program(data: &str, procedure: &str) -> String {
    format!(
        "identification division.\nprogram-id. sample.\ndata division.\n\
         working-storage section.\n{data}\nprocedure division.\n{procedure}\n"
    )
}

/// The editor at 80×24, on a file called `a.cob`.
fn edit(text: &str) -> (Sandbox, Session) {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", text);
    let session = Session::start(&sandbox, &["a.cob"]);
    session.wait_for("<beginning of file>");
    (sandbox, session)
}
