//! The terminal is given back, is never handed a user's control sequences, and survives any keys.

use std::process::Command;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::pty::*;
use super::{edit, program};

#[test]
fn a_signal_restores_the_terminal_and_keeps_the_text() {
    for (name, number) in [("HUP", 1), ("INT", 2), ("QUIT", 3), ("TERM", 15)] {
        let (sandbox, mut session) = edit("");
        session.press("unsaved words").wait_for("unsaved words");
        let kill = format!("kill -{name} {}", session.process_id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(session.finish(), 128 + number);

        let next = Session::start(&sandbox, &[]);
        next.wait_for("bring back the unsaved text").press("r\r").wait_for("unsaved words");
    }
}

#[test]
fn control_sequences_never_reach_the_terminal() {
    const TITLE: &str = "\x1b]0;owned\x07";
    let source = program(
        "01 n pic 9.",
        &format!("*> {TITLE}\u{9b}2J\u{202e}\ndisplay 'a{TITLE}z' x'1b5b3f35689b'."),
    );
    let (sandbox, session) = edit(&source);
    sandbox.write(&format!("{TITLE}.cob"), TITLE);
    session.wait_for("]0;owned").press(F5).wait_for("...Execution ends.").wait_for("z·[?5h");
    session.press(F3).wait_for("2 files").wait_for("owned·.cob");
    session.press(ESC).wait_for_no("2 files").press("get \t\t").wait_for("> get ");
    session
        .command("list")
        .wait_for("Esc close")
        .command("put printer")
        .command("printer")
        .wait_for("page 1");
    session.press("\r").paste("\u{9b}2J\x07pasted").wait_for("pasted");
    let output = session.output();
    for sequence in ["\x1b]", "\x07", "\u{9b}", "\u{202e}", "\x1b[?5h"] {
        assert!(!output.contains(sequence), "{sequence:?}");
    }
}

#[rustfmt::skip]
const KEYS: [&str; 40] = [
    ESC, "\r", "\r", "\t", "\x7f", " ", ".", "'", "é", "日", "\u{301}", "to", UP, DOWN, "\x1b[C", "\x1b[D",
    "\x1b[H", END, PAGE_UP, "\x1b[6~", "\x1b[3~", "\x1b[Z", SHIFT_RIGHT, "\x1b[1;2B", "\x1b[1;5D",
    CONTROL_END, "\x1b[6;5~", "\x1b[200~a\tb\r日\x1b[201~", F1, F2, F3, F4, F5, F5, F6, F6, F7, F7, F8, F9,
];

#[rustfmt::skip]
const COMMANDS: [&str; 24] = [
    "lesson! 3", "lesson! 41", "exercise", "hint", "solution", "get! a", "get! lander", "open mandel",
    "close!", "new!", "debug", "data", "w", "back 3", "layout n", "pic zz9 5", "help keys", "dir 1",
    "put printer", "printer", "input", "/a/", "check", "list",
];

fn any_input() -> impl Strategy<Value = String> {
    let letters = prop::sample::select(Vec::from_iter("\0abcdefgklnoprtuvwxyz/".chars()));
    // The key bar has `leave` further to the right than this.
    let mouse = (
        prop::sample::select(vec![0, 0, 32, 64, 65]),
        1..85,
        1..40,
        prop::sample::select(vec!['M', 'm']),
    );
    prop_oneof![
        8 => prop::sample::select(&KEYS[..]).prop_map(str::to_owned),
        2 => letters.prop_map(|letter| char::from(letter as u8 & 0x1f).to_string()),
        2 => mouse.prop_map(|(button, x, y, end)| format!("\x1b[<{button};{x};{y}{end}")),
        1 => prop::sample::select(&COMMANDS[..]).prop_map(|command| format!("\x03{ESC}{command}\r")),
    ]
}

/// `SCREEN_ROUNDS` makes it longer.
#[test]
fn random_keys_and_sizes_do_no_harm() {
    let rounds = std::env::var("SCREEN_ROUNDS").map_or(25, |rounds| rounds.parse().unwrap());
    let sizes = prop_oneof![1 => (2..60u16, 2..16u16), 3 => (60..90u16, 16..30u16), 2 => (90..200u16, 16..60u16)];
    let round = (sizes, prop::collection::vec(any_input(), 40));
    let mut runner = TestRunner::deterministic();
    let (_sandbox, mut session) =
        edit(&program("01 n pic 9.", "accept n.\ndisplay n line 2 column 2.\naccept n."));
    for number in 0..rounds {
        let ((width, height), inputs) = round.new_tree(&mut runner).unwrap().current();
        session.resize(width, height).press(&inputs.concat());
        if width < 60 {
            session.resize(80, 24);
        }
        // A mark on the command line shows that all before it has been taken.
        session.control('c').press(&format!("\r{ESC}#{number}#")).wait_for(&format!("#{number}#"));
    }
    session.command("bye!");
    assert_eq!(session.finish(), 0);
}
