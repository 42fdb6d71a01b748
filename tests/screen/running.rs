//! The run pane, the debugger, and a program's own screen.

use super::pty::*;
use super::{edit, program};
use crate::support::Sandbox;

const FORM: &str = "\
01 guest pic x(10).
01 nights pic 99.
01 word pic x(6).
screen section.
01 booking.
   05 blank screen.
   05 line 1 column 1 value 'HOTEL' foreground-color 4.
   05 line 3 column 5 value 'Guest:'.
   05 line 3 column 15 pic x(10) using guest required.
   05 line 4 column 5 value 'Nights:'.
   05 line 4 column 15 pic 99 to nights auto.
   05 line 5 column 15 pic x(6) to word secure.
   05 line 24 column 75 value 'corner'.";

const BOOK: &str = "\
display booking.
accept booking.
display 'Booked' line 10 column 1.
display nights line 10 column 8.
display guest line 10 column 11.
display word line 10 column 22.
stop run.";

fn fill_in(session: &Session) {
    session.wait_for("corner").wait_for("Guest:    __________");
    let origin = session.last_place_of("HOTEL");
    let corner = session.last_place_of("corner");
    assert_eq!((corner.column - origin.column, corner.row - origin.row), (74, 23));
    let title = session.screen().cell(origin.row, origin.column).unwrap().fgcolor();
    assert_eq!(title, vt100::Color::Idx(1));
    session.press("Ada\t12sesame").wait_for("******").press("\r");
    session.wait_for("Booked 12 Ada        sesame");
}

#[test]
fn a_form_is_filled_in_at_80_by_24() {
    let (_sandbox, session) = edit(&program(FORM, BOOK));
    fill_in(session.press(F5));
    session.wait_for("...Execution ends.").press("\r").wait_for("F1 help");
}

#[test]
fn a_tall_window_has_the_form_in_its_run_pane() {
    let (_sandbox, session) = edit(&program(FORM, BOOK));
    fill_in(session.resize(160, 48).wait_for("^Q leave").press(F5));
    session.wait_for("working-storage section");
}

#[test]
fn a_form_works_under_superpet_run() {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", program(FORM, BOOK));
    let mut session = Session::start(&sandbox, &["run", "a.cob"]);
    fill_in(&session);
    assert_eq!(session.finish(), 0);
    session.wait_for("Booked 12 Ada");

    let mut session = Session::start(&sandbox, &["run", "a.cob"]);
    session.wait_for("corner").control('c');
    assert_eq!(session.finish(), 130);
}

#[test]
fn input_is_typed_after_its_prompt() {
    let ask = "display 'Name? ' with no advancing.\naccept who.\ndisplay 'Hello, ' who.";
    let (_sandbox, session) = edit(&program("01 who pic x(5).", ask));
    session.press(F5).wait_for("waiting for input").press("Adx\x7fa").wait_for("Name? Ada");
    session.press("\r").wait_for("Hello, Ada").wait_for("...Execution ends.");
}

#[test]
fn earlier_output_can_be_scrolled_back_to() {
    let count = "perform 100 times add 1 to n display 'row ' n end-perform.";
    let (_sandbox, session) = edit(&program("01 n pic 999 value 0.", count));
    session
        .command("run")
        .wait_for("row 100")
        .wait_for("...Execution ends.")
        .wait_for_no("row 001");
    session.press(&PAGE_UP.repeat(12)).wait_for("row 001");
}

#[test]
fn control_c_pauses_an_endless_loop() {
    for body in ["continue", "display 'again'"] {
        let spin = format!("spin.\n{body}.\ngo to spin.");
        let (_sandbox, mut session) = edit(&program("01 n pic 9.", &spin));
        session.press(F5).wait_for("running, ").control('c').wait_for("Interrupted at line");
        session.wait_for("▶").press("q\r").wait_for("...Execution ends.").control('q');
        assert_eq!(session.finish(), 0);
    }
}

#[test]
fn a_refused_program_puts_the_cursor_on_its_first_error() {
    let (_sandbox, session) = edit(&program("01 pay pic 9.", "display pay.\ndisplay paye."));
    session.command("run").wait_for("ln 8 col 9").wait_for("line 8: ");
}

#[test]
fn a_bug_is_found_with_why_and_back() {
    let data = "01 total pic 999 value 120.\n01 heads pic 99 value 4.\n01 share pic 999 occurs 4.";
    let steps = "subtract 4 from heads.\nadd 30 to total.\nmove total to share (heads).\nstop run.";
    let (_sandbox, session) = edit(&program(data, steps));
    session.press(F5).wait_for("paused >").wait_for("▶ 11").wait_for("─ data ");
    session.press("why heads\r").wait_for("line 9: subtract 4 from heads").wait_for("before: 4");
    session.press("back\r").wait_for("▶ 10").wait_for("999  120");
    session.press(F4).wait_for("▶  9").wait_for("99   4");
    session.press(F7).wait_for("▶ 10").wait_for("* 01 heads");
}

#[test]
fn a_breakpoint_is_set_by_key_and_the_run_goes_on_from_it() {
    let (_sandbox, session) =
        edit(&program("01 n pic 9 value 1.", "add 1 to n.\ndisplay 'n is ' n."));
    session.command("go 8").press(F9).wait_for("●   8").press(F5).wait_for("●▶  8");
    session.press(F6).press(F5).wait_for("n is 2").wait_for("...Execution ends.");
}

#[test]
fn reading_the_keyboard_under_a_screen_is_refused_and_does_not_hang() {
    let sandbox = Sandbox::new();
    let source = "program-id. both. environment division. input-output section. file-control.
        select keys assign to keyboard. data division. file section. fd keys. 1 typed pic x(5).
        procedure division. display 'Word:' line 2 column 2. open input keys. read keys.";
    sandbox.write("a.cob", source);
    let mut session = Session::start(&sandbox, &["run", "a.cob"]);
    assert_eq!(session.finish(), 1);
    session.wait_for("cannot READ the keyboard");
}
