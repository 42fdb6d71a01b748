//! What is typed or pasted on the command line and for a program arrives whole.

use super::pty::*;
use super::{edit, program};

#[test]
fn a_program_is_given_a_line_as_long_as_the_shell_would_give_it() {
    let ask = "accept long.\ndisplay 'ends in ' long (1048570:).";
    let (_sandbox, session) = edit(&program("01 long pic x(1048576).", ask));
    session.press(F5).wait_for("waiting for input");
    session.paste(&format!("first{}last", "x".repeat((1 << 20) - 9))).wait_for("xlast");
    session.control('a').wait_for("firstx").press("\r").wait_for("ends in xxxlast");
}

#[test]
fn a_program_is_given_its_tabs() {
    let ask = "accept a.\naccept b.\ninspect a replacing all x'09' by '>'.\n\
               inspect b replacing all x'09' by '>'.\ndisplay a b.";
    let (_sandbox, session) = edit(&program("01 a pic x(3).\n01 b pic x(3).", ask));
    session.press(F5).wait_for("waiting for input").press("a\tb").wait_for("a       b");
    session.press("\r").paste("c\td\n").wait_for("a>bc>d");
}

#[test]
fn input_keeps_long_lines_and_tabs() {
    let (sandbox, session) = edit("");
    let long = format!("*> {}", "word ".repeat(2_000).trim_end());
    session.command("input").wait_for("a lone . ends").press("\ttyped\r");
    session.paste(&format!("\tpasted\n{long}\n.\n")).command("save").wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), format!("\ttyped\n\tpasted\n{long}\n"));
}
