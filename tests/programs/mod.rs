//! Small programs, each named for one behaviour. Comments at the end of each give its input and output.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::Sandbox;

pub fn all() -> Vec<PathBuf> {
    let files = |folder: PathBuf| {
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
    };
    let programs: Vec<_> = files(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs"))
        .flat_map(files)
        .collect();
    assert!(programs.len() >= 50);
    programs
}

/// Runs `name` in the sandbox, and says how it differs from what the comments of `text` expect.
pub fn fault(sandbox: &Sandbox, name: &str, text: &str) -> Option<String> {
    let marked = |mark| {
        text.lines()
            .filter_map(|line| line.strip_prefix(mark))
            .map(|line| line.strip_prefix(' ').unwrap_or(line))
            .collect::<Vec<_>>()
    };
    let run = sandbox.superpet(&["run", name], &(marked("*> input:").join("\n") + "\n"));
    let (printed, expected): (Vec<_>, _) =
        (run.stdout.lines().map(str::trim_end).collect(), marked("*> output:"));
    let is_right = printed == expected
        && !expected.is_empty()
        && run.stderr.is_empty()
        && run.status == Some(0);
    (!is_right).then(|| format!("expected {expected:?}, got {run:?}"))
}

#[test]
fn every_program_prints_what_it_says() {
    let failed = |path: PathBuf| {
        let (sandbox, text) = (Sandbox::new(), fs::read_to_string(&path).unwrap());
        sandbox.write("test.cob", &text);
        Some(format!("{}: {}", path.display(), fault(&sandbox, "test.cob", &text)?))
    };
    let faults: Vec<_> = all().into_iter().filter_map(failed).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_program_runs_the_same_however_it_was_saved() {
    let text = include_str!("text/string_stops_at_overflow.cob");
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let saved = [
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace("    ", "\t").into_bytes(),
        text.replace("    ", "\u{a0} \u{a0} ").into_bytes(),
        format!("\u{feff}{}\x1a", text.trim_end()).into_bytes(),
        utf16(&format!("\u{feff}{text}")),
        utf16(text),
    ];
    for (number, bytes) in saved.iter().enumerate() {
        let sandbox = Sandbox::new();
        sandbox.write("TEST.CBL", bytes);
        assert_eq!(fault(&sandbox, "TEST.CBL", text), None, "form {number}");
    }
}
