//! Keys change what they are aimed at, and nothing else.

use super::edit;
use super::pty::*;
use crate::support::Sandbox;

const RIGHT: &str = "\x1b[C";
const ALT_DOWN: &str = "\x1b[1;3B";
const CONTROL_UP: &str = "\x1b[1;5A";

fn open(name: &str, text: &str) -> (Sandbox, Session) {
    let sandbox = Sandbox::new();
    sandbox.write(name, text);
    let session = Session::start(&sandbox, &[name]);
    session.wait_for("<beginning of file>");
    (sandbox, session)
}

/// Presses Enter between two presses of End, so that the keys are not taken for a paste.
fn enter(session: &Session) -> &Session {
    session.press(END).press("\r").press(END)
}

#[test]
fn a_data_file_is_plain_text() {
    let (sandbox, session) = open("a.txt", "    if x   \n");
    session.wait_for("plain text").wait_for("····+····1····+····2");
    enter(&session).press("di").press(END).press("\t").press(END).press("7").press(F2);
    session.wait_for("Saved");
    assert_eq!(sandbox.read("a.txt"), "    if x   \ndi\t7\n");
    session.command("check").wait_for("error").press(ESC).wait_for("Enter to edit");
    assert!(!text_of(&session.screen()).contains('✗'));
}

#[test]
fn backspace_and_typing_leave_a_label_where_it_is() {
    let card = |code: &str| format!("{code:72}PAY00010\n");
    let (sandbox, session) = edit(&card("000010 program-id. payroll."));
    session.press(&RIGHT.repeat(26)).press("\x7f\x7f\x7f\x7fs").press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), card("000010 program-id. pays."));
}

#[test]
fn a_cut_line_is_pasted_as_a_line_with_its_form_feed() {
    let (sandbox, session) = edit("a\x0cb\nsecond\nthird\n");
    session.control('x').press(DOWN).press(RIGHT).control('v').press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "second\na\x0cb\nthird\n");
}

#[test]
fn keys_move_a_line_and_find_backwards() {
    let (sandbox, session) = edit("one x\ntwo x\nthree x\n");
    session.press(ALT_DOWN).press(ALT_DOWN).press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "two x\nthree x\none x\n");
    session.command("find x").wait_for("Match 3 of 3").press(CONTROL_UP).wait_for("Match 2 of 3");
}

#[test]
fn a_new_file_takes_its_format_from_where_typing_starts() {
    let starts = [("*> mine", ""), ("program-id is", ""), ("       program-id is", "       ")];
    for (first, indent) in starts {
        let (sandbox, session) = edit("");
        enter(session.press(first)).press("next").press(F2).wait_for("Saved");
        assert_eq!(sandbox.read("a.cob"), format!("{first}\n{indent}next\n"));
    }
}

#[test]
fn an_outside_change_is_told_as_it_happens_and_stays_in_view() {
    let (sandbox, session) = edit("mine\n");
    sandbox.write("a.cob", "theirs\n");
    session.wait_for("a.cob has changed on the disk").press(END).wait_for_no("`reload`");
    session.wait_for("changed on disk").command("reload").wait_for("theirs");
    session.wait_for_no("changed on disk");
}

#[test]
fn a_failed_recovery_write_is_told_at_once_and_until_one_succeeds() {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", "a long line of text\n".repeat(1000));
    let session = Session::start_script(&sandbox, "ulimit -f 8; exec \"$0\" a.cob");
    session.wait_for("a long line").press("x").wait_for("unsaved text cannot be kept");
    session.press("y").wait_for("xya long").wait_for("unsaved text cannot be kept");
    session.command("2,$ delete").wait_for_no("cannot be kept");
}

#[test]
fn the_names_of_the_fields_stay_above_the_records() {
    let (sandbox, session) = edit(&super::program("01 r.\n05 serial pic 999.", "stop run."));
    sandbox.write("n.txt", String::from_iter((101..200).map(|number| format!("{number}\n"))));
    session.command("type n.txt as r").wait_for("101").press(END).wait_for("99 records");
    session.wait_for_no("102").wait_for("serial");
}

#[test]
fn typing_in_a_very_long_line_takes_little_memory() {
    let sandbox = Sandbox::new();
    let line = "abcdefghi ".repeat(200_000);
    sandbox.write("a.txt", &line);
    let session = Session::start_script(&sandbox, "ulimit -v 600000; exec \"$0\" a.txt");
    session.wait_for("abcdefghi").press(END).wait_for("col 2000001");
    for _ in 0..200 {
        session.press("x").press(RIGHT);
    }
    session.wait_for("col 2000201").press(F2).wait_for("Saved");
    assert!(sandbox.read("a.txt") == line + &"x".repeat(200));
}

#[test]
fn home_and_erasing_a_word_keep_out_of_the_sequence_number() {
    let (sandbox, session) = edit("000010 program-id. pay.\n000020     stop run.\n");
    session.press(DOWN).press(END).press("\x1b[H").wait_for("ln 2 col 12");
    session.control('w').press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "000010 program-id. pay.\n000020 stop run.\n");
}

#[test]
fn lines_that_are_selected_whole_are_pasted_as_lines() {
    let (sandbox, session) = edit("one\ntwo\nthree\n");
    session.press("\x1b[1;2B\x1b[1;2B").control('c').press(RIGHT).press(RIGHT).control('v');
    session.press(F2).wait_for("Saved");
    assert_eq!(sandbox.read("a.cob"), "one\ntwo\none\ntwo\nthree\n");
}

#[test]
fn an_unsaved_file_is_marked_while_another_is_shown() {
    let (_sandbox, session) = edit("one\n");
    session.press("x").command("open b.txt").wait_for("a.cob * [b.txt]");
}
