//! A run among other processes: signals, full pipes, slow input and limits.
#![cfg(unix)]

use std::io::{self, BufRead, BufReader, PipeReader, PipeWriter, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};

use crate::support::{BINARY, Sandbox, finish};

/// The arguments for each way to run `a.cob`, and what must then be typed.
const WAYS: [(&[&str], &str); 2] = [(&["run", "a.cob"], ""), (&["--line", "a.cob"], "run\n")];

/// A program that has written one record to `log` before its `statements`.
fn logging(statements: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let source = format!(
        "program-id. logging. environment division. input-output section. file-control.
         select log assign 'log' line sequential.
         data division. file section. fd log. 1 entry-line pic x(5).
         working-storage section. 1 answer pic x(5).
         procedure division. open output log. write entry-line from 'first'.
         {statements}"
    );
    sandbox.write("a.cob", source);
    sandbox
}

/// `$@` in the script is the binary with its arguments.
fn under_shell(sandbox: &Sandbox, script: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script, "sh", BINARY]).args(arguments);
    command.current_dir(&sandbox.folder).env("SUPERPET_HOME", sandbox.home.path());
    command
}

/// Ends its process when a test fails.
struct Running(Child);

impl Running {
    fn start(command: &mut Command, typed: &str) -> Self {
        let mut running = Self(command.stdin(Stdio::piped()).spawn().unwrap());
        running.type_text(typed);
        running
    }

    /// Returns once the program has shown `ready`.
    fn until_ready(mut command: Command, typed: &str) -> Self {
        let mut running = Self::start(command.stdout(Stdio::piped()).stderr(Stdio::null()), typed);
        let mut lines = BufReader::new(running.0.stdout.as_mut().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap() == "ready"));
        running
    }

    fn type_text(&mut self, text: &str) {
        self.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    fn send(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.0), signal).unwrap();
    }

    fn end(&mut self) -> ExitStatus {
        wait_until("the end", || self.0.try_wait().unwrap().is_some());
        self.0.wait().unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

/// Only a test that fails waits long.
fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(20), "waited for {what}");
        thread::sleep(Duration::from_millis(5));
    }
}

fn wait_until_full(pipe: &PipeWriter) {
    let has_room = || poll(&mut [PollFd::new(pipe, PollFlags::OUT)], Some(&Timespec::default()));
    wait_until("a full pipe", || has_room() == Ok(0));
}

fn read_all(mut pipe: PipeReader) -> String {
    let mut text = String::new();
    pipe.read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_run_that_is_blocked_on_a_full_pipe_answers_signals_and_closes_its_files() {
    let case = |(arguments, typed), device: &str, signal| {
        let sandbox = logging(&format!("again. display 'more and more' {device}. go to again."));
        let (_unread, pipe) = io::pipe().unwrap();
        let mut command = sandbox.command(arguments);
        command.stdout(pipe.try_clone().unwrap()).stderr(pipe.try_clone().unwrap());
        let mut running = Running::start(&mut command, typed);
        wait_until_full(&pipe);
        running.send(signal);
        let status = running.end();
        let shown = status.code().or(status.signal().map(|number| 128 + number));
        assert_eq!(shown, Some(128 + signal.as_raw()), "{arguments:?} {device}");
        assert_eq!(sandbox.read("log"), "first\n");
    };
    thread::scope(|scope| {
        for way in WAYS {
            for signal in [Signal::TERM, Signal::INT] {
                scope.spawn(move || case(way, "", signal));
                scope.spawn(move || case(way, "upon syserr", signal));
            }
        }
    });
}

#[test]
fn an_interrupted_run_dies_of_the_signal_so_that_a_shell_leaves_its_loop() {
    for rest in ["accept answer.", "again. go to again."] {
        let sandbox = logging(&format!("display 'ready'. {rest}"));
        let mut running = Running::until_ready(sandbox.command(&["run", "a.cob"]), "");
        running.send(Signal::INT);
        assert_eq!(running.end().signal(), Some(Signal::INT.as_raw()));
        assert_eq!(sandbox.read("log"), "first\n");
    }
}

#[test]
fn in_line_mode_an_interrupt_only_pauses_the_run() {
    let sandbox = logging("display 'ready'. again. go to again.");
    let mut running = Running::until_ready(sandbox.command(&["--line", "a.cob"]), "run\n");
    running.send(Signal::INT);
    running.type_text("q\nbye\n");
    assert_eq!(running.end().code(), Some(0));
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    for (arguments, typed) in WAYS {
        let sandbox = logging("display 'ready'. accept answer. write entry-line from answer.");
        let command = under_shell(&sandbox, r#"trap '' HUP INT TERM; exec "$@""#, arguments);
        let mut running = Running::until_ready(command, typed);
        [Signal::HUP, Signal::INT, Signal::TERM].into_iter().for_each(|it| running.send(it));
        running.type_text("later\nbye\n");
        assert_eq!(running.end().code(), Some(0));
        assert_eq!(sandbox.read("log"), "first\nlater\n");
    }
}

#[test]
fn streams_that_do_not_block_are_waited_for() {
    for (arguments, typed) in WAYS {
        let sandbox = logging(
            "perform 9000 times display 'more and more' end-perform.\n\
                               accept answer. display 'got ' answer.",
        );
        let (input, mut keyboard) = io::pipe().unwrap();
        let (shown, output) = io::pipe().unwrap();
        rustix::io::ioctl_fionbio(&input, true).unwrap();
        rustix::io::ioctl_fionbio(&output, true).unwrap();
        let streams = |mut command: Command| {
            command.stdin(input).stdout(output.try_clone().unwrap()).spawn().unwrap()
        };
        let mut running = Running(streams(sandbox.command(arguments)));
        keyboard.write_all(typed.as_bytes()).unwrap();
        wait_until_full(&output);
        drop(output);
        let reader = thread::spawn(|| read_all(shown));
        // The record is stored once the run has found that there is no input yet.
        wait_until("the record", || sandbox.read("log") == "first\n");
        keyboard.write_all(b"later\nbye\n").unwrap();
        assert_eq!(running.end().code(), Some(0));
        let shown = reader.join().unwrap();
        assert_eq!(shown.matches("more and more\n").count(), 9000);
        assert!(shown.contains("got later"));
    }
}

#[test]
fn records_are_stored_by_the_time_that_a_run_asks_for_input() {
    for (arguments, typed) in WAYS {
        let sandbox = logging("display 'ready'. accept answer.");
        let mut running = Running::until_ready(sandbox.command(arguments), typed);
        running.send(Signal::KILL);
        running.end();
        assert_eq!(sandbox.read("log"), "first\n");
    }
}

#[test]
fn input_that_cannot_be_read_is_not_taken_for_its_end() {
    let sandbox = logging("accept answer.");
    let outcome = finish(under_shell(&sandbox, r#"exec "$@" < ."#, &["run", "a.cob"]), "");
    assert_eq!(outcome.status, Some(1));
    assert!(outcome.stderr.contains("the input cannot be read"), "{outcome:?}");
}

#[test]
fn a_limit_on_the_size_of_files_fails_the_write_and_not_the_process() {
    let sandbox = logging("perform 99999 times write entry-line end-perform. close log.");
    let long = format!("program-id. long. procedure division.{}", " display 'a'.\n".repeat(2_000));
    sandbox.write("long.cob", &long);
    let cases: [(&str, &[&str]); 4] = [
        ("", &["run", "a.cob"]),
        ("", &["fmt", "long.cob"]),
        ("; exec > out", &["completions", "bash"]),
        ("; exec >> log", &["run", "long.cob"]),
    ];
    for (redirection, arguments) in cases {
        let script = format!(r#"ulimit -f 1 {redirection}; exec "$@""#);
        let outcome = finish(under_shell(&sandbox, &script, arguments), "");
        assert!(matches!(outcome.status, Some(1 | 2)), "{arguments:?} {outcome:?}");
        assert!(!outcome.stderr.is_empty(), "{arguments:?}");
    }
    assert_eq!(sandbox.read("long.cob"), long);
}
