//! Progress and work, from one session to the next.

use std::fs;
use std::path::PathBuf;

use super::{CourseFixture, all_output, assert_says, retyped};
use crate::support::Sandbox;

fn session(sandbox: &Sandbox, commands: &str) -> String {
    all_output(sandbox.superpet(&["--line"], commands))
}

#[test]
fn the_first_exercise_can_be_done_as_its_last_hint_says() {
    let sandbox = Sandbox::new();
    let mend = "1 c/divison/division/\n8 input\n     stop run.\n.\n";
    let output = session(&sandbox, &format!("tutorial\nexercise\nsubmit\n{mend}submit\nbye\n"));
    assert_says(&output, "cannot run yet. At line 1:");
    assert_says(&output, "The check passed");
    let progress = sandbox.superpet(&["course", "progress"], "").stdout;
    assert_says(&progress, "has passed 1 of 60");
    assert_says(&progress, "1 The smallest program passed 2 submissions");
}

#[test]
fn work_outlasts_the_solution_a_refused_reset_and_a_restart() {
    let sandbox = Sandbox::new();
    let work = retyped("* my own words");
    session(&sandbox, &format!("lesson 2\nexercise\n{work}solution\nreset\nn\nbye\n"));
    assert_says(&session(&sandbox, "tutorial\nlist\nbye\n"), "* my own words");
}

#[test]
fn each_course_has_its_own_progress() {
    let fixture = CourseFixture::new();
    assert_says(
        &fixture.submit(&fixture.sandbox.read("course/01-hello/solution.cob")),
        "Both checks passed",
    );
    let progress = |arguments: &[&str]| fixture.sandbox.superpet(arguments, "").stdout;
    assert_says(&progress(&["--course", "course", "course", "progress"]), "has passed 1 of 1");
    assert_says(&progress(&["course", "progress"]), "has passed 0 of 60");
}

#[test]
fn a_lesson_finds_its_files_again_after_a_run_has_emptied_one() {
    let spoil = "lesson 12\n*c/open input/open output/\nrun\nquit\nundo\nrun\nbye!\n";
    assert_says(&session(&Sandbox::new(), spoil), "Amara Okafor to OBN");
}

fn progress_file(sandbox: &Sandbox) -> PathBuf {
    sandbox.home.path().join("progress/courses/superpet-tutorial/progress.toml")
}

#[test]
fn a_damaged_progress_file_is_set_aside_and_the_work_survives() {
    let sandbox = Sandbox::new();
    session(&sandbox, &format!("lesson 2\nexercise\n{}bye\n", retyped("* my own words")));
    let file = progress_file(&sandbox);
    fs::write(&file, "version = 1\n[lessons").unwrap();
    let output = session(&sandbox, "lesson 2\nexercise\nbye\n");
    assert_says(&output, "The progress file was damaged");
    assert_says(&output, "* my own words");
    let aside = file.with_extension("damaged-1.toml");
    assert_eq!(fs::read_to_string(aside).unwrap(), "version = 1\n[lessons");
}

#[test]
fn a_newer_progress_file_is_left_alone_and_the_lessons_still_open() {
    let sandbox = Sandbox::new();
    session(&sandbox, "lesson 1\nbye\n");
    fs::write(progress_file(&sandbox), "version = 2").unwrap();
    let output = session(&sandbox, "lesson 3\nrun\nLER\nbye\n");
    assert_says(&output, "needs a newer superpet");
    assert_says(&output, "One ticket to LER");
    assert_eq!(fs::read_to_string(progress_file(&sandbox)).unwrap(), "version = 2");
}

#[test]
fn line_mode_gives_the_mark_a_title_and_goes_on_after_a_pass() {
    let solution = retyped(include_str!("../../tutorials/02-display/solution.cob"));
    let output =
        session(&Sandbox::new(), &format!("lesson 2\ntask\nnext\n{solution}submit\nnext\n"));
    assert_says(&output, "(Exercise: ");
    assert!(!output.contains("exercise: Exercise"), "{output}");
    assert_says(&output, "To go on without passing");
    assert_says(&output, "Exercise 2: Passed");
    assert_says(&output, "Lesson 3: ");
}

#[test]
fn a_step_shows_its_answer_once_and_only_the_text_for_line_mode() {
    let fixture = CourseFixture::new();
    let step = "## Guess\nWhat now?\n<!-- full screen -->\nPress.\n<!-- line mode -->\nType.\n\
                <!-- reveal -->\nThis.\n\n## After\nDone.\n\n## Exercise";
    fixture.sandbox.write("course/01-hello/lesson.md", format!("# Hello\n{step}\nDo.\n"));
    let asked = fixture.session("lesson 1\n");
    assert_says(&asked, "What now? Type. [Make your guess.");
    let answered = fixture.session("lesson 1\nnext\nnext\n");
    assert_says(&answered, "shows the answer] This. [");
    assert_says(&answered, "Done.");
}

#[test]
fn a_run_of_an_exercise_is_compared_with_the_solution_on_the_same_input() {
    let output = session(&Sandbox::new(), "lesson 5\nexercise\nrun\nkippers\n");
    assert_says(&output, "[ ] kippers | [ ] kippers");
    assert_says(&output, "> What·else?·(or·done) | ");
    let solution = retyped(include_str!("../../tutorials/05-until/solution.cob"));
    let output =
        session(&Sandbox::new(), &format!("lesson 5\nexercise\n{solution}run\ntea\ndone\n"));
    assert_says(&output, "As expected, but not yet marked");
}

#[test]
fn the_paper_is_compared_too_and_only_as_the_last_run_left_it() {
    let solution = retyped(include_str!("../../tutorials/18-printer/solution.cob"));
    let sandbox = Sandbox::new();
    assert_says(&session(&sandbox, "lesson 18\nexercise\nrun\n"), "The file `printer.txt` differs");
    let twice = session(&sandbox, &format!("lesson 18\nrun\nexercise\n{solution}run\nrun\n"));
    assert_eq!(twice.matches("As expected").count(), 2, "{twice}");
}

#[test]
fn a_screen_program_is_not_compared_line_by_line() {
    let output = session(&Sandbox::new(), "lesson 58\nexercise\nrun\n");
    assert_says(&output, "`submit` compares the screen");
}

#[test]
fn a_file_that_is_named_as_on_the_disk_is_given_its_name_in_the_program() {
    let typed = "/stop run/\ninput\n     open input birds.\n.\n";
    let output = session(&Sandbox::new(), &format!("lesson 12\nexercise\n{typed}submit\nbye\n"));
    assert_says(&output, "Statements use the name after `SELECT`: `bird-file`");
}

#[test]
fn the_format_that_a_lesson_fixes_is_not_called_a_choice() {
    let shown = session(&Sandbox::new(), "lesson 1\nmargins\nmargins free\nbye\n");
    let (before, after) = shown.split_once("free (chosen)").unwrap();
    assert!(!before.contains("A choice lasts") && after.contains("A choice lasts"), "{shown}");
}
