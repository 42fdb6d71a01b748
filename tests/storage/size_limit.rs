//! Makes the real binary's writes fail, by a limit on the size of its files.

use std::process::Command;

use crate::support::{BINARY, Outcome, Sandbox, finish};

/// A block is 512 or 1,024 bytes, as the shell has it. A write that would pass the limit is cut
/// short there, even within a file that is longer already.
pub fn limited(sandbox: &Sandbox, blocks: u32, arguments: &[&str], input: &str) -> Outcome {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$0\" \"$@\""), BINARY]);
    command.args(arguments).current_dir(&sandbox.folder).env("SUPERPET_HOME", sandbox.home.path());
    finish(command, input)
}
