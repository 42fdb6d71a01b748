//! The editor and the command line.

use super::pty::*;
use super::{edit, program};

#[test]
fn typing_erasing_and_undoing() {
    let (sandbox, session) = edit("stop run.\n");
    session.press(END).press("xy\x7f\x08\rnew").wait_for("ln 2 col 4").wait_for("a.cob *");
    session.control('z').wait_for_no("new").control('y').control('s').wait_for("Saved a.cob");
    assert_eq!(sandbox.read("a.cob"), "stop run.\nnew\n");
}

#[test]
fn what_is_copied_reaches_the_system_clipboard_and_can_be_pasted() {
    let (_sandbox, session) = edit("stop run.\n");
    session.press(&SHIFT_RIGHT.repeat(4)).control('c').wait_for("Copied 4 characters");
    assert!(session.output().contains("\x1b]52;c;c3RvcA=="));
    session.press(END).control('v').wait_for("stop run.stop");
}

#[test]
fn pasted_lines_keep_their_own_indentation_and_are_never_commands() {
    let (sandbox, session) = edit("");
    session.paste("if a\r    b\rc").press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "if a\n    b\nc\n");
    session.press(ESC).wait_for("Enter to edit").paste("*d\rsave\r").wait_for("several lines");
}

#[test]
fn the_cursor_counts_tabs_and_wide_characters() {
    let (_sandbox, session) = edit("a\t日本e\u{301}z\n");
    let start = session.wait_for("z").place_of("a       日");
    let at = |cell: u16| {
        move |screen: &vt100::Screen| screen.cursor_position() == (start.row, start.column + cell)
    };
    session.press(END).wait_for("col 15").wait_until("the end", at(14));
    session.press("\x1b[D\x1b[D\x1b[D").wait_until("the second wide character", at(10));
}

#[test]
fn a_long_line_scrolls_sideways() {
    let (_sandbox, session) = edit(&format!("first{}finish\n", ".".repeat(200)));
    session.wait_for("›").press(END).wait_for("finish").wait_for_no("first");
}

#[test]
fn the_mouse_selects_and_presses_keys() {
    let (sandbox, session) = edit("move a to b.\n");
    session.drag("a to b", 4).press("c into").click("F2 save").wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "move c into b.\n");
}

#[test]
fn matches_are_marked_as_they_are_typed_and_can_be_replaced() {
    let (_sandbox, session) = edit("move pay to net.\nadd 1 to PAY.\n");
    let CellPosition { column, row } = session.wait_for("PAY").place_of("PAY");
    let is_marked = |screen: &vt100::Screen| {
        screen.cell(row, column).unwrap().bgcolor() != screen.cell(row, 70).unwrap().bgcolor()
    };
    session.control('f').press("pay").wait_until("a marked match", is_marked);
    session.press("\r").wait_for("Match 1 of 2").control('g').wait_for("Match 2 of 2");
    session.control('e').press("wage\r").wait_for("move wage to net").wait_for("add 1 to wage");
}

#[test]
fn the_command_line_completes_and_remembers() {
    let (sandbox, session) = edit("one\n");
    sandbox.write("payroll.cob", "two\n");
    session.press(ESC).press("ope\t pay\t").wait_for("> open payroll.cob").press("\r");
    session.wait_for("a.cob [payroll.cob]").click("a.cob").wait_for("1 one");
    session.press(ESC).wait_for("Enter to edit").press(UP).wait_for("> open payroll.cob");
}

#[test]
fn a_slip_is_marked_explained_and_fixed() {
    let (_sandbox, session) = edit(&program("01 total pic 99.", "display totl.\nstop run."));
    session
        .wait_for("✗  7")
        .wait_for("1 error")
        .press(F8)
        .wait_for("ln 7 col 9")
        .wait_for("`total`");
    session.control('k').wait_for("display total.").wait_for_no("✗");
}

#[test]
fn names_are_described_completed_and_found() {
    let (_sandbox, session) =
        edit(&program("01 grand-total pic 9(5).", "main.\ndisplay grand-total."));
    session.command("go 8:10").wait_for("5 bytes").control('d').wait_for("ln 5 col 4");
    session.control('t').press(END).press("\rdisplay gra\t.").wait_for("9 display grand-total.");
    session.control('u').wait_for("Outline of a.cob").press("\r").wait_for("ln 7 col 1");
}

#[test]
fn f1_explains_the_word_at_the_cursor() {
    let (_sandbox, session) = edit(&program("01 n pic 9.", "inspect n tallying n for all '1'."));
    session.command("go 7").press(F1).wait_for("INSPECT");
}
