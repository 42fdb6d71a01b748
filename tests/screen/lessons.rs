//! The learner's loop, key by key: read, write, run, be marked, go on.

use super::pty::*;
use super::{edit, program};
use crate::support::Sandbox;

const STEPS: &str = "# Greeting
## Guess
What will it show?
<!-- line mode -->
Words for a teletype.
<!-- reveal -->
It says good day.

> Elsewhere: it is the same.

## Break it
Change anything.

## Exercise: greet
<!-- light: greet here -->
Ask for a name, and greet it.

## In detail
Mind the comma.
";

const MANIFEST: &str = "version = 1
hints = ['''
Use a comma.
<!-- line mode -->
Words for a teletype.''']
[[check]]
name = 'Ada'
run = '''
<<Ada>>
Hello, Ada
'''
";

/// Two such lessons, with the first one open.
fn lesson() -> (Sandbox, Session) {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.superpet(&["course", "new", "course"], "").status, Some(0));
    let greeter = |rest: &str| program("01 who pic x(3).", &format!("    accept who.\n{rest}"));
    for folder in ["01-hello", "02-again"] {
        let write =
            |name: &str, text: &str| sandbox.write(&format!("course/{folder}/{name}"), text);
        write("lesson.md", STEPS);
        write("lesson.toml", MANIFEST);
        write("example.cob", &program("", "    display 'Good day'."));
        write("starter.cob", &greeter("    *> Greet here."));
        write("solution.cob", &greeter("    display 'Hello, ' who."));
    }
    let session = Session::start(&sandbox, &["--course", "course"]);
    session.wait_for("Select :").press("\r").wait_for("What will it show?");
    (sandbox, session)
}

/// The same, with the cursor on an empty line of the exercise.
fn exercise() -> (Sandbox, Session) {
    let (sandbox, session) = lesson();
    session.command("exercise").wait_for("Enter to write your answer").press("\r").wait_for("ln 9");
    (sandbox, session)
}

#[test]
fn an_answer_is_hidden_until_the_next_key_or_a_run() {
    let (_sandbox, session) = lesson();
    let page = text_of(&session.whole_frame());
    assert!(!page.contains("It says") && !page.contains("teletype"), "{page}");
    session.control('n').wait_for("It says good day.").wait_for("Elsewhere: it is the same.");
    session.control('n').wait_for("Change anything.").control('p').wait_for("What will it show?");
    session.wait_for_no("It says").press(F5).wait_for("It says good day.");
    session.wait_for("...Execution ends.").control('n').wait_for_no("...Execution ends.");
}

#[test]
fn an_exercise_is_written_run_marked_and_left_by_keys_alone() {
    let (_sandbox, session) = exercise();
    session.wait_for("Mind the comma.").wait_for("F2 task F3 hint F4 submit F5 run");
    session.press("display 'Hello ' who.").press(F5).wait_for("waiting for input").press("Bob\r");
    session.wait_for("> Hello,·Bob | Hello·Bob").wait_for("Enter to write your answer");
    session.press(F2).wait_for("Ask for a name, and greet it.");
    session.press(F4).wait_for("Exercise 1: Not yet").wait_for_no("Hello·Bob");
    session.press(F3).wait_for("Use a comma.").wait_for_no("teletype");
    // An arrow leads from the prompt back into the text, and the hint stays.
    session.press(&LEFT.repeat(7)).press(",").wait_for("'Hello, ' who.").wait_for("Use a comma.");
    session.press(F5).wait_for("waiting for input").press("Eve\r").wait_for("not yet marked");
    session.control('n').wait_for("To go on without passing");
    session.press(F4).wait_for("Exercise 1: Passed").wait_for("^N next lesson");
    session.control('n').wait_for("Lesson 2").wait_for("F2 save F3 disk F4 lessons");
}

#[test]
fn a_command_typed_in_the_text_is_offered_and_may_be_declined() {
    let (_sandbox, session) = exercise();
    session.press("submit").wait_for("9     submit").press("\r").wait_for("`submit` is a command");
    session.press("\r").wait_for("Exercise 1: Not yet").wait_for_no("9     submit");
    session
        .press("\r")
        .wait_for("Esc to type a command")
        .press("hint")
        .wait_for("9     hint")
        .press("\r")
        .wait_for("`hint` is a command");
    session.press("x").wait_for("ln 10").wait_for("9     hint");
}

#[test]
fn cobol_typed_at_the_prompt_is_shown_the_way_to_the_text() {
    let (_sandbox, session) = lesson();
    session.command("move 'a' to who.").wait_for("That was typed at the prompt");
}

#[test]
fn a_broken_example_is_left_without_a_question_and_can_be_had_back() {
    let (sandbox, mut session) = lesson();
    session.command("*c/Good day/Bad day/").wait_for("'Bad day'").command("lesson 2");
    session.wait_for("Lesson 2").wait_for("`undo` in lesson 1 brings them back");
    session.command("*c/Good day/Odd day/").wait_for("'Odd day'").control('q');
    assert_eq!(session.finish(), 0);
    session.wait_for("`undo` in lesson 2 brings them back");

    let session = Session::start(&sandbox, &["--course", "course"]);
    session.wait_for("Select :").press("\r").wait_for("'Good day'").wait_for("`undo` brings back");
    session.control('z').wait_for("'Odd day'");
}

#[test]
fn the_prompt_pages_through_a_zoomed_example() {
    let sandbox = Sandbox::new();
    let session = Session::start(&sandbox, &[]);
    session.wait_for("Select :").press("lesson 14\r").wait_for("Lesson 14").control('b');
    session.wait_for_no("Lesson 14").press(&PAGE_UP.repeat(3)).wait_for("<beginning of file>");
    session.press(&PAGE_DOWN.repeat(3)).wait_for("<end of file>");
}

#[test]
fn a_wide_window_has_the_task_and_the_output_beside_the_code() {
    let (_sandbox, session) = exercise();
    session.resize(120, 36).wait_for("^Q leave").press(F5).wait_for("waiting for input");
    session.press("Bob\r").wait_for("(no line)");
    for text in ["Mind the comma.", "(no line)"] {
        assert!(session.place_of(text).column > 68, "{text}");
    }
    session.resize(60, 16).wait_for_no("^Q leave").wait_for("(no line)").wait_for("F4 submit");
}

#[test]
fn an_error_goes_when_it_is_mended_and_output_when_its_program_does() {
    let (sandbox, session) = edit(&program("01 pay pic 9 value 7.", "display 'is ' paye."));
    session.press(F5).wait_for("error[unknown-name]").control('k').wait_for_no("─ run ─");
    session.press(F5).wait_for("is 7");
    sandbox.write("b.cob", program("", "stop run."));
    session.command("open b").wait_for("b.cob:").wait_for_no("is 7");
    session.command("files 1").wait_for("is 7");
}

#[test]
fn help_that_was_opened_from_the_text_closes_to_the_text() {
    let (_sandbox, session) = edit("display\n");
    session.press(F1).wait_for("Esc close").press(ESC).wait_for_no("Esc close");
    session.press("x").wait_for("xdisplay");
}

#[test]
fn a_step_that_leads_to_an_error_stays_with_the_last_of_the_output() {
    let sandbox = Sandbox::new();
    let session = Session::start(&sandbox, &[]);
    session.wait_for("Select :").command("lesson 12").wait_for("step 1 of");
    for page in ["step 2 of", "The port loses", "step 3 of", "step 4 of", "step 5 of", "step 6 of"]
    {
        session.control('n').wait_for(page);
    }
    session.command("c/0000/9999/").wait_for("= '9999'").press(F5).wait_for("error[end-of-file]");
    session.wait_for("ticket 0000").wait_for("Give the command quit");
}

#[test]
fn the_key_of_submit_stays_after_a_run_time_error() {
    let (_sandbox, session) = exercise();
    session.press("call 'nothing'.").wait_for("'nothing'.").press(F5).wait_for("waiting for input");
    session.press("Al\r").wait_for("paused >").press(F4).wait_for("Exercise 1: Not yet");
}

#[test]
fn the_way_back_is_shown_to_one_who_leaves_the_lesson() {
    let (_sandbox, session) = lesson();
    session.wait_for_no("returns to the lesson").command("new").wait_for("returns to the lesson");
}
