//! What version 2 of lesson.toml demands of an answer besides its output, and version 1 does not.

use super::{CourseFixture, assert_says, retyped};

const FAREWELL: &str = "display 'Who is there?' accept visitor display 'Goodbye, ' visitor";

/// An answer to the lesson of a new course, with a file `notes` and more `entries`.
fn answer(entries: &str, statements: &str) -> String {
    format!(
        "identification division. program-id. answer.
environment division. input-output section. file-control.
select notes assign 'notes' organization line sequential.
data division. file section. fd notes. 01 note-line pic x(3).
working-storage section. 01 visitor pic x(20). 01 n pic 9 value 0.
{entries}
procedure division.
{statements}
stop run."
    )
}

/// The new course, with `keys` in place of its `uses`.
fn lesson_with(keys: &str) -> CourseFixture {
    let fixture = CourseFixture::new();
    fixture.edit("01-hello/lesson.toml", "uses = [\"display\"]", keys);
    fixture
}

fn with_checks(checks: &str) -> CourseFixture {
    let fixture = CourseFixture::new();
    fixture.sandbox.write("course/01-hello/lesson.toml", format!("version = 2\n{checks}"));
    fixture
}

#[track_caller]
fn assert_passes(report: &str) {
    assert!(report.contains("Exercise 1: Passed"), "{report}");
}

#[track_caller]
fn assert_refused(report: &str, why: &str) {
    assert!(report.contains("Exercise 1: Not yet"), "{report}");
    assert_says(report, why);
}

#[test]
fn what_version_2_refuses_passes_version_1_with_a_review() {
    for (program, refusal, review) in [
        (answer("01 heading pic x.", FAREWELL), "a real compiler would refuse it", "`heading`"),
        (
            answer("", &format!("{FAREWELL}\nopen output notes")),
            "`notes`, opened at line 9, is not closed",
            "line 9: `notes` is never closed",
        ),
    ] {
        let fixture = CourseFixture::new();
        assert_refused(&fixture.submit(&program), refusal);
        fixture.edit("01-hello/lesson.toml", "version = 2", "version = 1");
        let report = fixture.submit(&program);
        assert_passes(&report);
        assert_says(&report, review);
    }
}

#[test]
fn a_run_warns_of_what_submit_will_call_invalid() {
    let run = |entries| {
        let program = retyped(&answer(entries, FAREWELL));
        CourseFixture::new().session(&format!("lesson 1\nexercise\n{program}run\nAl\nbye\n"))
    };
    assert_says(&run("01 heading pic x."), "It runs here, but a real compiler would refuse it");
    assert!(!run("").contains("would refuse"));
}

#[test]
fn the_review_gives_warnings_and_what_differs_elsewhere() {
    let statements = format!("{FAREWELL} move 12 to n\nperform forever exit perform end-perform");
    let report = CourseFixture::new().submit(&answer("", &statements));
    assert_passes(&report);
    assert_says(&report, "Worth a look, at line 8:");
    assert_says(&report, "Elsewhere, at line 9:");
}

#[test]
fn a_phrase_counts_only_where_the_results_depend_on_it() {
    let ask = "display 'Who is there?' accept visitor";
    let bye = "display 'Goodbye, ' visitor";
    for (phrase, entries, real, idle) in [
        ("move", "01 it pic x(9).", "move 'Goodbye, ' to it display it visitor", "move 1 to n BYE"),
        (
            "until",
            "",
            "perform until n = 2 add 1 to n end-perform if n = 2 BYE end-if",
            "perform until n = 1 add 1 to n BYE end-perform",
        ),
        (
            "size error",
            "",
            "add 10 to n on size error BYE end-add",
            "add 1 to n on size error stop run end-add BYE",
        ),
        (
            "if",
            "",
            "perform 2 times if n = 1 BYE end-if add 1 to n end-perform",
            "if n = 0 BYE end-if",
        ),
        (
            "else",
            "",
            "perform 2 times if n = 0 add 1 to n else BYE end-if end-perform",
            "if n = 0 BYE else stop run end-if",
        ),
        (
            "occurs",
            "01 row value 'Goodbye, '. 02 part pic xxx occurs 3.",
            "display part(1) part(2) part(3) visitor",
            "move 'x' to part(1) BYE",
        ),
        ("goback", "", "BYE goback.", "BYE if n = 1 goback end-if"),
    ] {
        let fixture = lesson_with(&format!("uses = ['{phrase}']"));
        let submit = |rest: &str| {
            fixture.submit(&answer(entries, &format!("{ask}\n{}", rest.replace("BYE", bye))))
        };
        assert_passes(&submit(real));
        assert_refused(&submit(idle), &format!("practice in `{phrase}`. The one at line"));
    }
}

#[test]
fn places_that_stand_in_for_one_another_count_together() {
    let statements = "display 'Who is there?' accept visitor
move 'Goodbye, ' to it move 'Goodbye, ' to it display it visitor";
    let program = answer("01 it pic x(9).", statements);
    assert_passes(&lesson_with("uses = ['move']").submit(&program));
}

#[test]
fn a_phrase_is_needed_as_often_as_it_is_listed() {
    let program = answer("", FAREWELL);
    assert_passes(&lesson_with("uses = ['display', 'display']").submit(&program));
    let report = lesson_with("uses = ['accept', 'accept']").submit(&program);
    assert_refused(&report, "needs `accept` in 2 places, and the program has it in 1");
}

#[test]
fn a_record_must_have_the_length_that_is_given() {
    let program = answer("", &format!("{FAREWELL} open output notes close notes"));
    assert_passes(&lesson_with("record-length.NOTES = 3").submit(&program));
    let report = lesson_with("record-length.notes = 4").submit(&program);
    assert_refused(&report, "The record of `notes` should be 4 characters long, not 3");
}

#[test]
fn a_lesson_can_demand_its_format() {
    let fixture = lesson_with("format = 'fixed'");
    let solution = fixture.sandbox.read("course/01-hello/solution.cob");
    assert_passes(&fixture.submit(&solution));
    let too_long = solution.replace("accept visitor", &format!("accept {:50} visitor", ""));
    for program in [answer("", FAREWELL), too_long] {
        assert_refused(&fixture.submit(&program), "must be in fixed format");
    }
}

#[test]
fn a_probe_finds_any_sentinel_that_can_be_typed() {
    let fixture = with_checks(
        "[[check]]\nname = 'odd keys'\nprobe = 'abc'\ngiven.notes = \"abc\\nend\\n\"\nrun = \"abc\\nend\"",
    );
    let listing = |sentinel: &str| {
        let read = format!("read notes at end move {sentinel} to note-line end-read");
        let statements = format!(
            "open input notes {read}
perform until note-line = {sentinel} display note-line
{read} end-perform close notes"
        );
        fixture.submit(&answer("", &statements))
    };
    assert_passes(&listing("high-values"));
    for sentinel in ["'~~~'", "all '#'", "'z'", "998", "spaces", "zeros"] {
        assert_refused(&listing(sentinel), "Check 1 of 1 failed: odd keys");
    }
}

#[test]
fn a_screen_is_compared_cell_by_cell() {
    let fixture = with_checks(
        "[[check]]\nname = 'nobody, then Al'
[[check.screen]]\nshows = \"\\nName ____\"\ntypes = ['']
[[check.screen]]\nshows = \"\\nName ____\"\ntypes = ['Al']
[[check.screen]]\nshows = \"\\nName ____\\nHi Al\"",
    );
    let submit = |field: &str, statements: &str| {
        let entries = format!(
            "screen section. 01 card. 02 blank screen. 02 line 2 column 1 value 'Name'.
02 {field} to visitor."
        );
        let greet = "display 'Hi ' at line 3 column 1 display visitor at line 3 column 4";
        fixture.submit(&answer(&entries, &format!("{statements}\n{greet}")))
    };
    let field = "line 2 column 6 pic x(4)";
    let again = "perform until visitor not = spaces";
    let asking = format!("display card {again} accept card end-perform");
    assert_passes(&submit(field, &asking));
    assert_passes(&submit(field, &format!("{again} display card accept card end-perform")));
    for (field, why) in [
        ("line 2 column 7 pic x(4)", "the screen differs at line 2, column 6"),
        ("line 3 column 6 pic x(4)", "the screen differs at line 2, column 6"),
        ("line 2 column 6 pic x(5)", "the screen differs at line 2, column 10"),
        ("line 2 column 6 pic 9(4)", "did not take what was typed"),
    ] {
        assert_refused(&submit(field, &asking), why);
    }
    assert_refused(&submit(field, "display card accept card"), "should accept a form again");
}

#[test]
fn a_subprogram_on_the_learners_own_disk_is_part_of_the_answer() {
    let fixture = lesson_with("uses = ['call', 'linkage']");
    let subprogram = "identification division. program-id. wave.
data division. linkage section. 01 who pic x(20).
procedure division using who. display 'Goodbye, ' who. goback.";
    let program = answer("", "display 'Who is there?' accept visitor call 'wave' using visitor");
    let output = fixture.session(&format!(
        "new wave\n{}save\nlesson 1\nexercise\n{}run\nAda\nsubmit\nbye\n",
        retyped(subprogram),
        retyped(&program)
    ));
    assert_says(&output, "Goodbye, Ada");
    assert_passes(&output);
}

#[test]
fn a_stray_word_does_not_change_the_format_of_a_lesson() {
    let fixture = CourseFixture::new();
    let typed = "identification division.\n".repeat(6);
    let output =
        fixture.session(&format!("lesson 1\nexercise\n$ input\n{typed}.\ncheck\nmargins\nbye\n"));
    assert_says(&output, "fixed format");
}

#[test]
fn a_pass_stands_when_its_lesson_becomes_strict() {
    let fixture = CourseFixture::new();
    fixture.edit("01-hello/lesson.toml", "version = 2", "version = 1");
    assert_passes(&fixture.submit(&answer("01 heading pic x.", FAREWELL)));
    fixture.edit("01-hello/lesson.toml", "version = 1", "version = 2");
    assert_refused(&fixture.session("lesson 1\nexercise\nsubmit\nbye\n"), "`heading`");
    let progress = fixture.sandbox.superpet(&["--course", "course", "course", "progress"], "");
    assert_says(&progress.stdout, "has passed 1 of 1");
}
