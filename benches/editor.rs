//! How quick the screen is, measured on the real binary through a pseudo-terminal:
//! `cargo bench --bench editor`. Each time runs until the emulator shows the result.

#![allow(clippy::unwrap_used, dead_code)]

#[path = "../tests/screen/pty.rs"]
mod pty;
#[path = "../tests/support.rs"]
mod support;

use std::time::{Duration, Instant};
use std::{fs, thread};

use pty::{Session, WindowSize};
use support::Sandbox;

const LINES: usize = 10_000;
const STARTS: usize = 20;
const KEYS: usize = 200;
const IDLE: Duration = Duration::from_secs(5);

fn main() {
    let sandbox = Sandbox::new();
    sandbox.write("long.cob", long_program());
    report("first screen: the menu", starts(&sandbox, &[], "Select :"));
    report("first screen: 10,000 lines", starts(&sandbox, &["long.cob"], "program-id"));

    let size = WindowSize { columns: 160, rows: 48 };
    let session = Session::start_with(&sandbox, &["long.cob"], size, &[]);
    session.wait_for("program-id").command("go 5000:200").wait_for("ln 5000").press(" *> ");
    report("a key, typed fast", keys(&session, KEYS, Duration::from_millis(10)));
    // Just longer than the pause that starts a check, so that each key meets one under way.
    report("a key, during a check", keys(&session, KEYS / 4, Duration::from_millis(255)));

    sandbox.write("wide.txt", "ten bytes ".repeat(1_000_000) + "*> ");
    let wide = Session::start(&sandbox, &["wide.txt"]);
    wide.wait_for("ten bytes").press(pty::END).wait_for("*>");
    report("a key, in a line of 10 MB", keys(&wide, KEYS, Duration::from_millis(10)));
    drop(wide);

    thread::sleep(Duration::from_secs(3));
    let before = processor_time(&session);
    thread::sleep(IDLE);
    match before.zip(processor_time(&session)) {
        Some((before, after)) => {
            println!("processor time in {IDLE:?} idle: {:?}", after.saturating_sub(before))
        }
        None => println!("processor time while idle is measured only on Linux"),
    }
}

fn long_program() -> String {
    let mut lines = [
        "identification division.",
        "program-id. long.",
        "data division.",
        "working-storage section.",
    ]
    .map(String::from)
    .to_vec();
    lines.extend((0..1000).map(|item| format!("01 amount-{item} pic s9(7)v99 value {item}.")));
    lines.push("procedure division.".into());
    lines.extend((lines.len()..LINES).map(|line| match line % 10 {
        5 => format!("part-{line}."),
        _ => format!("    compute amount-{} = amount-{} * 2 + 1.", line % 1000, line * 7 % 1000),
    }));
    lines.join("\n") + "\n"
}

fn starts(sandbox: &Sandbox, arguments: &[&str], sign: &str) -> Vec<Duration> {
    let start = |_| {
        let before = Instant::now();
        let session = Session::start(sandbox, arguments);
        session.wait_for(sign);
        before.elapsed()
    };
    (0..STARTS).map(start).collect()
}

/// Types a letter and erases it, by turns.
fn keys(session: &Session, count: usize, pause: Duration) -> Vec<Duration> {
    let key = |index: usize| {
        thread::sleep(pause);
        let before = Instant::now();
        match index % 2 {
            0 => session.press("Z").wait_for("*> Z"),
            _ => session.press("\x7f").wait_for_no("*> Z"),
        };
        before.elapsed()
    };
    (0..count).map(key).collect()
}

/// Of all its threads.
fn processor_time(session: &Session) -> Option<Duration> {
    let threads = fs::read_dir(format!("/proc/{}/task", session.process_id())).ok()?;
    let time = |thread: fs::DirEntry| {
        let statistics = fs::read_to_string(thread.path().join("schedstat")).ok()?;
        statistics.split(' ').next()?.parse().ok().map(Duration::from_nanos)
    };
    threads.flatten().map(time).sum()
}

fn report(what: &str, mut times: Vec<Duration>) {
    times.sort();
    let median = times[times.len() / 2];
    let worst = times[times.len() - 1];
    println!("{what:<28} median {median:>8.1?}   worst {worst:>8.1?}   of {}", times.len());
}
