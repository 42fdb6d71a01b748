//! A slow line, and a terminal that knows no more than a VT100.

use std::time::Duration;

use super::pty::*;
use super::{edit, program};
use crate::support::Sandbox;

/// Between two bytes at 9600 baud.
const BYTE: Duration = Duration::from_millis(1);

const INDENTED: &str = "if a\n    display 'é日'  \n\n\tdis\tplay\n  end-if\n";

#[test]
fn a_marked_paste_that_trickles_in_is_no_command() {
    for gap in [BYTE, 2 * BYTE, 25 * BYTE] {
        let (sandbox, session) = edit("");
        session.trickle("\x1b[200~new!\r  é日\rsave b\r\x1b[201~", gap);
        session.press(F2).wait_for("Saved a.cob");
        assert_eq!(sandbox.read("a.cob").trim_end(), "new!\n  é日\nsave b");
    }
}

#[test]
fn keys_and_clicks_that_trickle_in_are_themselves() {
    for gap in [BYTE, 25 * BYTE] {
        let (sandbox, session) = edit("move a to b.\n");
        let CellPosition { column, row } = session.wait_for("a to b").place_of("a to b");
        let click = format!("\x1b[<0;{0};{1}M\x1b[<0;{0};{1}m", column + 1, row + 1);
        let keys = [&click, SHIFT_RIGHT, "日", "\x1b[1;5C", "é", F2];
        session.trickle(&keys.concat(), gap).wait_for("Saved");
        assert_eq!(sandbox.read("a.cob"), "move 日 toé b.\n");
    }
}

#[test]
fn what_means_nothing_to_the_editor_changes_nothing() {
    let (sandbox, session) = edit("stop run.\n");
    let unknown = "\x1b[?62;1;6c\x1b[29;5z\x1b[24;80R\x1b[1;3D\x1bOE\x1b[3$\x1b[<0;0;0M\
                   \x1b]11;rgb:00/00/00\x07\x1bP>|term(1)\x1b\\";
    session.press(unknown).trickle(unknown, BYTE).press("x").press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "xstop run.\n");
}

#[test]
fn a_paste_without_markers_goes_in_as_it_was() {
    for (line_end, gap) in [("\r", None), ("\r\n", None), ("\n", None), ("\r", Some(BYTE))] {
        let (sandbox, session) = edit("*> last\n");
        let text = INDENTED.replace('\n', line_end);
        match gap {
            Some(gap) => session.trickle(&text, gap),
            None => session.press(&text),
        };
        session.press(F2).wait_for("Saved");
        assert_eq!(sandbox.read("a.cob"), format!("{INDENTED}*> last\n"), "{line_end:?} {gap:?}");
    }
}

#[test]
fn a_program_pasted_without_markers_is_not_carried_out_as_commands() {
    let (sandbox, session) = edit("stop run.\n");
    session.press(ESC).wait_for("Enter to edit").press("procedure division.\r*d\rsave\r");
    session.wait_for("several lines").press("$\rsave b\r").wait_for("Saved b.cob");
    assert_eq!(sandbox.read("b.cob"), "stop run.\n");
}

#[test]
fn enter_that_is_typed_still_indents() {
    let (_sandbox, session) = edit(&program("01 n pic 9.", "    display n."));
    session.command("go 7").wait_for("ln 7").press(END).press("\r").wait_for("ln 8 col 5");
}

#[test]
fn one_line_that_comes_in_a_burst_is_indented_as_if_typed() {
    let (_sandbox, session) = edit(&program("01 n pic 9.", "    display n."));
    session.command("go 7").wait_for("ln 7").press(END).press("\r").wait_for("ln 8 col 5");
    session.press("if n = 1\r").wait_for("ln 9 col 9");
}

#[test]
fn a_burst_of_lines_is_input_to_a_program() {
    let ask = "accept a.\naccept b.\ndisplay a '+' b (4998:).";
    let (_sandbox, session) = edit(&program("01 a pic x(3).\n01 b pic x(5000).", ask));
    session.press(F5).wait_for("waiting for input");
    session.press(&format!("one\r\n{}two\r\n", "-".repeat(4997))).wait_for("one+two");
}

#[test]
fn scrolling_a_line_sends_a_vt100_little() {
    const MOST_BYTES: usize = 480;
    let statement = |n| match n % 3 {
        0 => format!("    if n > {n} and n < 900 or n = 7 display 'row {n}' n 'of' 9 end-if"),
        1 => format!("    compute n rounded = (n + {n}) * 3 / 7 - 1 on size error move 0 to n."),
        _ => format!("*> Step {n} is told of at some length, so that no two rows look alike."),
    };
    let source = program("01 n pic 999.", &Vec::from_iter((7..60).map(statement)).join("\n"));
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", &source);
    let terminal = [("TERM", "vt100"), ("LANG", "C")];
    let session = Session::start_with(&sandbox, &["a.cob"], WindowSize::USUAL, &terminal);
    let settle = |line: usize| {
        session.wait_for(&format!("ln {line} ")).wait_until("a frame's end", |it| !it.hide_cursor())
    };
    settle(1);
    let down = (2..=50).map(|line| (DOWN, line));
    for (key, line) in down.chain((1..50).rev().map(|line| (UP, line))) {
        let before = session.output().len();
        session.press(key);
        let sent = settle(line).output().len() - before;
        assert!(sent <= MOST_BYTES, "{sent} bytes to reach line {line}");
        for row in text_of(&session.screen()).lines().skip(3).take(18) {
            let number: usize = row[2..5].trim().parse().unwrap();
            let expected = source.lines().nth(number - 1).unwrap();
            assert_eq!(row[6..].trim_end(), expected);
        }
    }
}
