//! Real kills of the real binary. `KILLS` sets how many moments each test tries.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::thread;
use std::time::Duration;

use crate::support::Sandbox;

fn moments() -> impl Iterator<Item = Duration> {
    let count = std::env::var("KILLS").map_or(8, |count| count.parse().unwrap());
    (0..count).map(|number: u64| Duration::from_micros(number * 37_003 % 250_000))
}

/// Starts the binary, and returns once it has printed a line with `mark` in it.
fn start(sandbox: &Sandbox, arguments: &[&str], input: &str, mark: &str) -> Child {
    let mut child =
        sandbox.command(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains(mark)));
    thread::spawn(|| lines.count());
    child
}

fn kill(mut child: Child, after: Duration) {
    thread::sleep(after);
    child.kill().unwrap();
    child.wait().unwrap();
}

fn with_files(statements: &str) -> String {
    format!(
        "program-id. files. environment division. input-output section. file-control.
         select done assign 'done' indexed record key d.
         select s assign 's'. select t assign 't' line sequential.
         select r assign 'r' relative access dynamic relative key k.
         select x assign 'x' indexed access dynamic record key xk file status st.
         data division. file section. fd done. 1 d pic 9(7).
         fd s. 1 sr pic 9(7). fd t. 1 tr pic 9(7). fd r. 1 rr pic 9(7). fd x. 1 xk pic 9(7).
         working-storage section. 1 n pic 9(7) value 0. 1 k pic 9(7). 1 st pic xx.
         procedure division. {statements}"
    )
}

#[test]
fn after_a_kill_every_data_file_opens_and_what_was_closed_is_whole() {
    let writer = with_files(
        "open output done perform 500 times add 1 to n write d from n end-perform close done.
         open output s t r x close s t r x. display 'under way'.
         perform forever open extend s t i-o r x
           perform 3000 times add 1 to n compute k = function mod (n * 7919, 999983)
             write sr from n write tr from n write rr from k write xk from k end-perform
           close s t r x end-perform.",
    );
    let reader = with_files(
        "open input done perform forever read done at end exit perform end-read add 1 to n end-perform display n.
         open i-o s r x input t.
         perform forever read s at end exit perform end-read if sr not numeric display 'torn' end-if end-perform.
         perform forever read x next at end exit perform end-read if st not = '00' display st stop run end-if end-perform.
         move 7919 to k read r invalid key continue. display 'whole'.",
    );
    for moment in moments() {
        let sandbox = Sandbox::new();
        sandbox.write("writer.cob", &writer);
        sandbox.write("reader.cob", &reader);
        kill(start(&sandbox, &["run", "writer.cob"], "", "under way"), moment);
        let outcome = sandbox.superpet(&["run", "reader.cob"], "");
        assert_eq!(outcome.stdout, "0000500\nwhole\n", "after {moment:?}: {}", outcome.stderr);
    }
}

#[test]
fn a_kill_during_saves_leaves_one_whole_version() {
    let version = |word: &str| format!("{word}\n").repeat(2000);
    for moment in moments() {
        let sandbox = Sandbox::new();
        sandbox.write("a.cob", version("old"));
        let saves = "*c/old/new/\nsave\nundo\nsave\n".repeat(500);
        kill(start(&sandbox, &["--line", "a.cob"], &saves, "Saved"), moment);
        assert!(
            [version("old"), version("new")].contains(&sandbox.read("a.cob")),
            "after {moment:?}"
        );
        sandbox.superpet(&["--line", "a.cob"], "1d\nsave\n");
        for folder in [".", ".superpet", ".superpet/a.cob"] {
            for file in std::fs::read_dir(sandbox.path(folder)).unwrap() {
                let name = file.unwrap().file_name().into_string().unwrap();
                assert!(!name.starts_with(".saving-") && !name.starts_with(".tmp"), "{name}");
            }
        }
    }
}

#[test]
fn unsaved_text_outlives_a_kill_and_is_not_taken_from_a_living_workstation() {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", "old\n");
    let first = start(&sandbox, &["--line", "a.cob"], "1c/old/precious/\n", "1 change");
    let is_kept = || {
        let files =
            std::fs::read_dir(sandbox.home.path().join("recovery")).into_iter().flatten().flatten();
        files.map(|file| file.path()).any(|path| path.extension().is_some_and(|it| it == "toml"))
    };
    assert!((0..200).inspect(|_| thread::sleep(Duration::from_millis(50))).any(|_| is_kept()));
    let beside = sandbox.superpet(&["--line", "."], "recover\n");
    assert!((beside.stdout + &beside.stderr).contains("no text was left unsaved"));
    kill(first, Duration::ZERO);
    sandbox.superpet(&["--line", "."], "recover\nsave\n");
    assert_eq!(sandbox.read("a.cob"), "precious\n");
}

#[test]
fn a_file_that_one_process_writes_gives_another_status_61() {
    let sandbox = Sandbox::new();
    sandbox.write("writer.cob", with_files("open output x display 'open' accept n."));
    sandbox.write("reader.cob", with_files("open input x display st."));
    let writer = start(&sandbox, &["run", "writer.cob"], "", "open");
    assert_eq!(sandbox.superpet(&["run", "reader.cob"], "").stdout, "61\n");
    kill(writer, Duration::ZERO);
    assert_eq!(sandbox.superpet(&["run", "reader.cob"], "").stdout, "00\n");
}

#[test]
fn a_save_removes_what_killed_saves_left_but_not_what_a_living_one_has() {
    let sandbox = Sandbox::new();
    let left = [".saving-Xa81bQ", ".superpet/.saving-0k3PzT", ".superpet/a.cob/.tmpW7c2Lm"];
    let kept = [".saving-9hTq2e", ".saving-notes.txt"];
    ["a.cob"].iter().chain(&left).chain(&kept).for_each(|name| sandbox.write(name, "old\n"));
    let living = std::fs::File::open(sandbox.path(kept[0])).unwrap();
    living.lock().unwrap();
    sandbox.superpet(&["--line", "a.cob"], "1c/old/new/\nsave\n");
    assert_eq!(left.map(|name| sandbox.path(name).exists()), [false; 3]);
    assert_eq!(kept.map(|name| sandbox.path(name).exists()), [true; 2]);
}
