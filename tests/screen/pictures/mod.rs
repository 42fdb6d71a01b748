//! Follows `docs/getting-started.md` on the real binary, and draws `docs/pictures` on the way.
//!
//! The test fails if a step of the page does not work, or if a picture is out of date.
//! `UPDATE_PICTURES=1 cargo test getting_started` draws them all again.
//!
//! A picture must come out the same on a loaded machine. So before each one the walk waits for
//! the last thing that its keys bring about, including the verdict of the check that runs a moment
//! after each edit.

mod drawing;
mod recording;
mod tour;

use super::pty::*;
use crate::support::Sandbox;
use tour::{Tour, cobol_blocks, on_page};

#[test]
fn getting_started_works_and_its_pictures_are_up_to_date() {
    let sandbox = Sandbox::new();
    let mut tour = Tour::start(&sandbox);
    take_a_lesson(&mut tour);
    do_the_exercise(&mut tour);
    write_a_program(&mut tour);
    read_a_message(&mut tour);
    mend_a_paused_run(&mut tour);
    go_back_from_a_breakpoint(&mut tour);
    tour.command("save").wait_for("Saved savings.cob");
    print(&mut tour);
    tour.command("bye");
    assert_eq!(tour.session.finish(), 0);
    run_from_the_shell(&sandbox);
    tour.compare_pictures();
}

fn take_a_lesson(tour: &mut Tour) {
    tour.session.wait_for("learn COBOL in");
    tour.film("An editor, a course, an interpreter and a debugger", 1800);
    tour.session.press("\r").wait_for("step 1 of").control('n').wait_for("step 2 of");
    tour.session.control('n').wait_for("step 3 of").press(F5);
    tour.session.wait_for("─ run ─").wait_for("type a command").control('n').wait_for("step 4 of");
    tour.picture("lesson", "a step of a lesson, with its lines lit");
    tour.film("A lesson lights the lines that it talks about", 2800);
}

fn do_the_exercise(tour: &mut Tour) {
    tour.command("exercise").wait_for("1 error").press(F5).wait_for("Ctrl+K fixes it");
    tour.session
        .control('k')
        .wait_for("Fixed.")
        .press("\r")
        .wait_for("Esc to type")
        .press(CONTROL_END)
        .wait_for("ln 8");
    tour.type_line(on_page("stop run."));
    tour.session.wait_for_no("1 error");
    tour.session.press(F4).wait_for(on_page("Exercise 1: Passed"));
    tour.film("Its exercise is marked", 2200);
}

fn write_a_program(tour: &mut Tour) {
    let [data, statements] = cobol_blocks();
    tour.command("new savings").wait_for("A new program").press(UP).press(UP).press(END);
    data.lines().for_each(|line| tour.type_line(line));
    tour.session.press(DOWN).press(DOWN).press(END);
    statements.lines().for_each(|line| tour.type_line(line));
}

fn read_a_message(tour: &mut Tour) {
    tour.session.wait_for("✗ 22").press(F5).wait_for("Ctrl+K fixes it").wait_for("1 error");
    tour.picture("message", "a message about a misspelt name");
    tour.film("A message says what is wrong, and what to do", 3000);
    tour.session.press(F1).wait_for("unknown-name").wait_for("Help");
    tour.session.control('k').wait_for("Fixed.").wait_for_no("1 error");
    tour.film("Ctrl+K makes the correction", 1500);
}

fn mend_a_paused_run(tour: &mut Tour) {
    tour.session.press(F5).wait_for("waiting for input");
    tour.answer("100").wait_for("`balance` has never been given a value").wait_for("\"???????\"");
    tour.command("e move 0 to balance").wait_for("* 01 balance");
    tour.command("c").wait_for(on_page("Year 10  $1,248.64")).wait_for("...Execution ends.");
    tour.command("15 c/v99/v99 value 0/").wait_for("1 change");
}

fn go_back_from_a_breakpoint(tour: &mut Tour) {
    tour.command("break 25 if year = 3").wait_for("Breakpoint on line 25");
    tour.session.press(F5).wait_for("waiting for input");
    tour.answer("100")
        .wait_for("●▶ 25")
        .wait_for("26      end-perform.")
        .wait_for("Breakpoint at line 25");
    tour.picture("debugger", "a run paused at a breakpoint");
    tour.film("A paused run shows its data", 2200);

    let caption = "Ask why an item has its value";
    tour.film_command(caption, "why balance").wait_for("line 23: multiply");
    tour.session.wait_for("before: 312.16").wait_for("after:  324.65");
    tour.film(caption, 2600);

    let caption = "Run the program backwards";
    tour.film_command(caption, "back").wait_for("[1 back]");
    tour.film(caption, 1100);
    tour.film_command(caption, "back").wait_for("[2 back]").wait_for("9(5)V99     312.16");
    tour.film(caption, 1800);

    tour.command("s").wait_for("[1 back]");
    tour.command("q").wait_for("...Execution ends.");
    tour.command("break off").wait_for("All breakpoints are cleared");
}

fn print(tour: &mut Tour) {
    tour.command("get loan").wait_for("disk/1.loan.cob").press(F5).wait_for("waiting for input");
    tour.answer("5000").wait_for("percent a year? ");
    tour.answer("6.5").wait_for("Years to repay? ");
    tour.answer("2").wait_for("...Execution ends.");
    tour.command("printer").wait_for("page 1 of 2");
    tour.picture("printer", "a report on fan-fold paper");
    tour.film("Reports come out on fan-fold paper", 3000);
}

fn run_from_the_shell(sandbox: &Sandbox) {
    let program = sandbox.home.path().join("disk/savings.cob");
    let run = sandbox.superpet(&["run", program.to_str().unwrap()], "250\n");
    assert_eq!(run.stderr, "");
    assert!(run.stdout.contains(on_page("Year 01    $260.00\nYear 02    $530.40\n")));
    assert!(run.stdout.ends_with(on_page("Year 10  $3,121.58\n")));
}
