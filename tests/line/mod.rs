//! The command line and the line-mode workstation.

mod arguments;
mod debugging;
mod editing;
mod exactness;
mod fixed_format;
mod keeping;
mod menu;
mod printing;
mod records;
mod renaming;
mod replacing;
mod right_file;

use crate::support::Sandbox;

/// Types the lines of `script` that start with `> `, on the sandbox's folder as the disk, and holds
/// what is printed against the others.
#[track_caller]
fn converse(sandbox: &Sandbox, script: &str) {
    let (typed, printed): (Vec<&str>, Vec<&str>) =
        script.trim().lines().partition(|line| line.starts_with("> "));
    let input: String = typed.iter().map(|line| format!("{}\n", &line[2..])).collect();
    let outcome = sandbox.superpet(&["--line", "."], &input);
    assert_eq!(outcome.stdout.trim_end(), printed.join("\n"));
    assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(0), ""));
}

fn with_file(name: &str, text: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(name, text);
    sandbox
}
