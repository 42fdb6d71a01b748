//! What `submit` makes of answers that are right, wrong and runaway.

use super::{CourseFixture, assert_says};

/// An answer to the lesson of a new course, with a file `notes` and a number `n` to play with.
fn answer(statements: &str) -> String {
    format!(
        "identification division. program-id. answer.
environment division. input-output section. file-control.
select notes assign 'notes' organization line sequential.
data division. file section. fd notes. 01 note-line pic x.
working-storage section. 01 visitor pic x(20). 01 n pic 9(9).
procedure division.
display 'Who is there?' accept visitor
{statements}
stop run."
    )
}

const RIGHT: &str = "display 'Goodbye, ' visitor";

fn report(statements: &str) -> String {
    CourseFixture::new().submit(&answer(statements))
}

#[test]
fn a_right_answer_passes_every_check() {
    let report = report(RIGHT);
    assert_says(&report, "Both checks passed: a first name; the longest name.");
    assert_says(&report, "lesson");
    assert!(!report.contains("failed"), "{report}");
}

#[test]
fn printing_the_expected_text_does_not_pass() {
    let report = report("display 'Goodbye, Grace'");
    assert_says(&report, "Check 2 of 2 failed: the longest name");
    assert_says(&report, "The check before it passed: a first name.");
    assert!(report.contains("> Goodbye,·Mary·Ann·Featherston | Goodbye,·Grace\n"), "{report}");
    assert_says(&report, "This check types: `Mary Ann Featherston`");
}

#[test]
fn a_program_that_does_not_finish_is_told_why_and_where() {
    for (statements, why) in [
        ("display visiter", "cannot run yet. At line 8:"),
        ("open input notes", "It stopped at line 8:"),
        ("accept visitor", "It was waiting at line 8 for more"),
        (
            "perform until n = 1 move 2 to n end-perform",
            "on and on running, and was stopped at line 8",
        ),
        ("perform forever display visitor end-perform", "on and on showing lines"),
        ("open output notes perform forever write note-line end-perform", "on and on writing"),
    ] {
        assert_says(&report(statements), why);
    }
}

#[test]
fn an_answer_that_is_only_a_function_is_told_so() {
    let function = "identification division. function-id. one.
data division. linkage section. 01 n pic 9.
procedure division returning n. move 1 to n. goback.
end function one.";
    assert_says(
        &CourseFixture::new().submit(function),
        "cannot run yet. At line 1: there is a function",
    );
}

#[test]
fn an_answer_may_work_hard_within_the_bounds() {
    let writing = |count| {
        format!("open output notes perform {count} times write note-line end-perform close notes")
    };
    let showing = |count| format!("perform {count} times display ' ' end-perform");
    let counting = "perform 100000 times add 1 to n end-perform".to_owned();
    for statements in [writing(10_000), showing(32_000), counting] {
        assert_says(&report(&format!("{RIGHT}\n{statements}")), "Both checks passed");
    }
    for statements in [writing(10_001), showing(33_000)] {
        assert_says(&report(&format!("{RIGHT}\n{statements}")), "It went on and on");
    }
}

#[test]
fn right_results_by_the_wrong_means_do_not_pass() {
    let fixture = CourseFixture::new();
    fixture.edit("01-hello/lesson.toml", "[\"display\"]", "[\"string|unstring\"]");
    let report = fixture.submit(&answer(&format!("{RIGHT} *> string")));
    assert_says(&report, "practice in `string` or `unstring`");
}

#[test]
fn a_comment_entry_does_not_count_as_use_of_a_word() {
    let fixture = CourseFixture::new();
    fixture.edit("01-hello/lesson.toml", "[\"display\"]", "[\"string\"]");
    let program = answer(RIGHT).replace("answer.\n", "answer.\nauthor. A string player.\n");
    assert_says(&fixture.submit(&program), "practice in `string`");
}

#[test]
fn the_report_keeps_the_blanks_that_a_check_types() {
    let fixture = CourseFixture::new();
    fixture.edit("01-hello/lesson.toml", "<<Mary Ann Featherston>>", "<<Mary  Ann>>");
    let report = fixture.submit(&answer(RIGHT));
    assert!(report.contains("This check types: `Mary  Ann`"), "{report}");
}

#[test]
fn a_file_is_compared_and_the_given_files_are_shown() {
    let fixture = CourseFixture::new();
    let files = "name = \"a first name\"\ngiven.old = \"x\\ny\"\nexpect.notes = \"G\"";
    fixture.edit("01-hello/lesson.toml", "name = \"a first name\"", files);
    let writing =
        |text| format!("{RIGHT}\nopen output notes write note-line from {text} close notes");
    assert_says(&fixture.submit(&answer(RIGHT)), "did not leave a text file `notes`");
    let report = fixture.submit(&answer(&writing("'g'")));
    assert_says(&report, "The file `notes` differs at line 1, column 1. Only capitals");
    assert_says(&report, "the file `old` holds: x y");
    assert_says(&fixture.submit(&answer(&writing("'G'"))), "Both checks passed");
}

#[test]
fn an_answer_cannot_write_off_its_scratch_disk() {
    let fixture = CourseFixture::new();
    let target = fixture.sandbox.path("escaped");
    let program = answer(&format!("{RIGHT}\nopen output notes close notes"));
    let report = fixture.submit(&program.replace("'notes'", &format!("'{}'", target.display())));
    assert_says(&report, "Both checks passed");
    assert!(!target.exists());
}
