//! Whole visits to the workstation, from the menu on.

use super::pty::*;
use crate::support::Sandbox;

#[test]
fn a_learner_runs_a_lesson_changes_it_and_gets_it_back_the_next_day() {
    let sandbox = Sandbox::new();
    let mut today = Session::start(&sandbox, &[]);
    today.wait_for("Select :").press("t\r").wait_for("Lesson 1").wait_for("program-id. first");
    today.control('n').wait_for("step 2 of");
    today.press(F4).wait_for("0 of 60 passed").press(DOWN).press(DOWN).press("\r");
    today
        .wait_for("Lesson 3")
        .press(F5)
        .wait_for("waiting for input")
        .wait_for("Execution begins...");
    today.press("ULL\r").wait_for("One ticket to ULL, coming up.").wait_for("...Execution ends.");

    today.command("find coming up").wait_for("Match 1 of 1").press("bon voyage");
    today.press(F5).wait_for("waiting for input").press("ULL\r").wait_for("to ULL, bon voyage.");
    today.command("save trip").wait_for("Saved trip.cob").control('q');
    assert_eq!(today.finish(), 0);

    let tomorrow = Session::start(&sandbox, &[]);
    tomorrow.wait_for("go on with lesson 3").press(DOWN).press(DOWN).press("\r");
    tomorrow.wait_for("trip.cob").wait_for("program-id. ticket").press("\r").wait_for("trip.cob: ");
    tomorrow.command("$").wait_for("', bon voyage.'");
}

#[test]
fn an_exercise_is_mended_and_passed() {
    let sandbox = Sandbox::new();
    let session = Session::start(&sandbox, &[]);
    session.wait_for("Select :").press("tutorial\r").wait_for("Lesson 1").command("exercise");
    session.wait_for("exercise1.cob").command("submit").wait_for("Not yet");
    session
        .press("\r")
        .control('a')
        .paste(include_str!("../../tutorials/01-first-program/solution.cob"));
    session.command("submit").wait_for("Exercise 1: Passed");
    session.command("lessons").wait_for("1 of 60 passed");
}

#[test]
fn escape_leads_to_the_command_line_and_enter_to_the_text() {
    let sandbox = Sandbox::new();
    let session = Session::start(&sandbox, &[]);
    session
        .wait_for("Select :")
        .press("hlep\r")
        .wait_for("Did you mean `help`?")
        .wait_for("Select :");
    session.press("help\r").wait_for("New here?").press(ESC).wait_for_no("New here?");
    session.press("\rfirst words").wait_for("1 first words");
    session.press(F2).wait_for("> save").press("notes\r").wait_for("Saved notes.cob");
}

#[test]
fn leaving_asks_about_unsaved_text() {
    let (sandbox, mut session) = super::edit("old\n");
    session
        .press("b")
        .control('q')
        .wait_for("Leave anyway?")
        .press("n\r")
        .wait_for("Nothing was done");
    session.control('q').wait_for("Leave anyway?").press("s\r");
    assert_eq!(session.finish(), 0);
    assert_eq!(sandbox.read("a.cob"), "bold\n");
}

#[test]
fn a_lab_keeps_nothing_of_one_learner_for_the_next() {
    let sandbox = Sandbox::new();
    let session = Session::start(&sandbox, &["--lab"]);
    session.wait_for("Your name :").press("Ada\r").wait_for("Hello, ada").press("e\r");
    session.wait_for("<beginning of file>").press("secret").control('a').control('c');
    session.command("save diary").wait_for("Saved diary.cob").command("bye");
    session.wait_for("Your name :").press("Grace\r").wait_for("Hello, grace").press("e\r");
    session.wait_for("<beginning of file>").press("[").control('v').press("]").wait_for("1 []");
    session.press(F3).wait_for("0 files");
}
