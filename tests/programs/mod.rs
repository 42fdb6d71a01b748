//! Small COBOL programs, each named for one behaviour, in a folder for each area of the language.
//!
//! A program opens with a comment that states a rule of the standard or of our manual. What it
//! expects is worked out from that rule, and never copied from what superpet printed. It runs in a
//! folder of its own, as `test.cob`. Comments at its end set up the run and give the results:
//!
//! | Comment | Meaning |
//! |---|---|
//! | `*> input: TEXT` | a line of standard input |
//! | `*> file NAME: TEXT` | a line of a file that is there before the run |
//! | `*> arguments: --switch 1` | what follows `superpet run test.cob` |
//! | `*> environment: NAME=VALUE` | an environment variable |
//! | `*> output: TEXT` | a line of standard output |
//! | `*> wrote NAME: TEXT` | a line of a file after the run |
//! | `*> status: 3` | the exit status, if the program sets it |
//!
//! Lines are compared without their trailing blanks, and `\f` stands for a form feed. A message is
//! expected by a comment at the end of the line that it points at:
//!
//! | Comment | Meaning |
//! |---|---|
//! | `*> notice: CODE` | a notice, after which the run goes on |
//! | `*> error: CODE` | a run-time error, and so status 1 |
//! | `*> refused: CODE` | an error before the run, and so status 2 |
//!
//! Any other notice or error fails the test. Warnings are left to `tests/messages`.
//!
//! `PROGRAMS=segments/ cargo test every_program` runs only those with that text in their path.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use crate::support::{Sandbox, finish};

/// A notice or an error, such as `notice[digits-lost]`, and the line that it points at.
#[derive(Debug, PartialEq)]
struct Message {
    heading: String,
    line: usize,
}

/// All that is compared of a run.
#[derive(Debug, PartialEq)]
struct Results {
    output: Vec<String>,
    written: BTreeMap<String, Vec<String>>,
    messages: Vec<Message>,
    status: Option<i32>,
}

/// The programs that `PROGRAMS` asks for, or all if it is not set, in order of their paths.
fn chosen_paths() -> Vec<PathBuf> {
    let files = |folder: PathBuf| {
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
    };
    let wanted = env::var("PROGRAMS").unwrap_or_default();
    let mut paths: Vec<_> = files(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs"))
        .flat_map(files)
        .filter(|path| path.to_string_lossy().contains(&wanted))
        .collect();
    assert!(!paths.is_empty(), "no program has `{wanted}` in its path");
    paths.sort();
    paths
}

/// Programs for the formatter's tests, which need no other file and expect no line's number.
/// Each costs seven runs there, so only three of an area are taken unless `PROGRAMS` is set.
pub fn formatting_sample() -> Vec<PathBuf> {
    let mut paths = chosen_paths();
    paths.retain(|path| {
        let program = fs::read_to_string(path).unwrap();
        marked_files(&program, "file").is_empty()
            && expected(&program).messages.is_empty()
            && !program.contains("debug-line")
    });
    let most = if env::var_os("PROGRAMS").is_some() { usize::MAX } else { 3 };
    let areas = paths.chunk_by(|a, b| a.parent() == b.parent());
    areas.flat_map(|area| area.iter().take(most)).cloned().collect()
}

/// The text of each comment `*> MARK: text`.
fn marked(program: &str, mark: &str) -> Vec<String> {
    let prefix = format!("*> {mark}:");
    program
        .lines()
        .filter_map(|line| line.strip_prefix(&prefix))
        .map(|text| text.strip_prefix(' ').unwrap_or(text).to_owned())
        .collect()
}

/// The lines of each file that comments `*> MARK NAME: text` give, by its name.
fn marked_files(program: &str, mark: &str) -> BTreeMap<String, Vec<String>> {
    let prefix = format!("*> {mark} ");
    program
        .lines()
        .filter_map(|line| line.strip_prefix(&prefix)?.split_once(':'))
        .filter(|(name, _)| !name.contains(' '))
        .map(|(name, _)| (name.to_owned(), marked(program, &format!("{mark} {name}"))))
        .collect()
}

fn expected(program: &str) -> Results {
    let mut messages = Vec::new();
    let mut status = 0;
    for (line, text) in (1..).zip(program.lines()) {
        let remark = text.split_once(" *> ").and_then(|(_, remark)| remark.split_once(": "));
        let heading = match remark {
            Some(("notice", code)) => format!("notice[{code}]"),
            Some((mark @ ("error" | "refused"), code)) => {
                status = if mark == "error" { 1 } else { 2 };
                format!("error[{code}]")
            }
            _ => continue,
        };
        messages.push(Message { heading, line });
    }
    Results {
        output: marked(program, "output"),
        written: marked_files(program, "wrote"),
        messages,
        status: Some(marked(program, "status").first().map_or(status, |n| n.parse().unwrap())),
    }
}

fn trimmed_lines(text: &str) -> Vec<String> {
    text.replace('\x0c', "\\f").lines().map(|line| line.trim_end().to_owned()).collect()
}

/// A message is a heading with its text, and on the next line `--> FILE:LINE:COLUMN`.
fn messages_in(stderr: &str) -> Vec<Message> {
    let mut messages: Vec<_> = stderr
        .lines()
        .zip(stderr.lines().skip(1).chain([""]))
        .filter(|(first, _)| first.starts_with("notice") || first.starts_with("error"))
        .map(|(first, place)| Message {
            heading: first.split(':').next().unwrap().to_owned(),
            line: place.rsplit(':').nth(1).and_then(|line| line.parse().ok()).unwrap_or(0),
        })
        .collect();
    messages.sort_by_key(|message| message.line);
    messages
}

/// Runs `name` in the sandbox, and says how it differs from what the comments of `program` expect.
pub fn fault(sandbox: &Sandbox, name: &str, program: &str) -> Option<String> {
    let expected = expected(program);
    if expected.output.is_empty() && expected.written.is_empty() && expected.messages.is_empty() {
        return Some("it expects nothing".to_owned());
    }
    for (file, lines) in marked_files(program, "file") {
        sandbox.write(&file, lines.join("\n") + "\n");
    }
    let mut command = sandbox.command(&["run", name]);
    command.args(marked(program, "arguments").join(" ").split_whitespace());
    command.env_remove("COB_SET_DEBUG");
    command.envs(marked(program, "environment").iter().filter_map(|pair| pair.split_once('=')));
    let run = finish(command, &(marked(program, "input").join("\n") + "\n"));

    let written = expected.written.keys().filter(|file| sandbox.path(file).exists());
    let actual = Results {
        output: trimmed_lines(&run.stdout),
        written: written.map(|file| (file.clone(), trimmed_lines(&sandbox.read(file)))).collect(),
        messages: messages_in(&run.stderr),
        status: run.status,
    };
    let is_right = actual == expected && run.stderr.is_empty() == expected.messages.is_empty();
    (!is_right).then(|| format!("\nexpected {expected:?}\n     got {actual:?}\n{}", run.stderr))
}

#[test]
fn every_program_does_what_it_says() {
    let paths = chosen_paths();
    let fault_of = |path: &PathBuf| {
        let sandbox = Sandbox::new();
        let program = fs::read_to_string(path).unwrap();
        sandbox.write("test.cob", &program);
        Some(format!("{}: {}", path.display(), fault(&sandbox, "test.cob", &program)?))
    };
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let faults: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = paths
            .chunks(paths.len().div_ceil(cores))
            .map(|share| scope.spawn(|| share.iter().filter_map(fault_of).collect::<Vec<_>>()))
            .collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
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
