//! What proves a lesson's marking and its claims: sample answers, experiments and mutants.

use super::{CourseFixture, all_output, assert_says};
use crate::support::Sandbox;

#[test]
fn a_sample_answer_that_is_misjudged_is_a_fault() {
    let wrong = "wrong/fixed-name.cob";
    for (file, old, new, fault) in [
        ("right/two-displays.cob", "Goodbye", "Hello", "two-displays.cob: it does not pass"),
        (wrong, "'Goodbye, Grace'", "'Goodbye, ' visitor", "fixed-name.cob: it passes"),
        (wrong, "accept", "acept", "not for the reason `the longest name`"),
        (wrong, "the longest name", "a first name", "not for the reason `a first name`"),
        (wrong, "refused:", "", "it needs a comment"),
    ] {
        let fixture = CourseFixture::new();
        fixture.edit(&format!("01-hello/{file}"), old, new);
        let outcome = fixture.check();
        assert_eq!(outcome.status, Some(1), "{fault}: {outcome:?}");
        assert_says(&all_output(outcome), fault);
    }
}

#[test]
fn an_experiment_must_come_out_as_it_says() {
    let experiment = "[[experiment]]\nstep = 'Asking'\nreplace = [['x(20)', 'x(3)']]\n\
                      run = \"Who is there?\\n<<Grace>>\\nHello, Gra\"\n[[check]]";
    let check = |old: &str, new: &str| {
        let fixture = CourseFixture::new();
        fixture.edit("01-hello/lesson.toml", "[[check]]", &experiment.replace(old, new));
        all_output(fixture.check())
    };
    assert_says(&check("", ""), "0 faults");
    for (old, new, fault) in [
        ("x(3)", "x(4)", "the run differs at line 3"),
        ("x(20)", "x(21)", "example.cob does not have `x(21)`"),
        ("Asking", "Telling", "no step `Telling`"),
        ("x(3)", "x(3", "cannot run yet"),
        ("run =", "message = 'endless-loop'\nrun =", "it does not draw `endless-loop`"),
        ("run =", "expect.out = ''\nrun =", "no text file is `out`"),
    ] {
        assert_says(&check(old, new), fault);
    }
}

#[test]
fn a_surviving_mutant_needs_a_check_or_a_reason() {
    let fixture = CourseFixture::new();
    let mutate = || fixture.sandbox.superpet(&["course", "mutate", "course"], "");
    let outcome = mutate();
    assert_eq!(outcome.status, Some(0), "{outcome:?}");
    assert_says(&outcome.stdout, "4 of 5 mutants caught, 1 harmless, 0 unexplained");

    for _ in 0..2 {
        fixture.edit("01-hello/lesson.toml", "Mary Ann Featherston", "Mary Ann");
    }
    fixture.edit("01-hello/mutants.toml", "drop: stop run", "drop: goback");
    let outcome = mutate();
    assert_eq!(outcome.status, Some(1));
    assert_says(&outcome.stdout, "\"X(19) for x(20) in: 01 visitor pic x(20).\" = \"\"");
    assert_says(&outcome.stdout, "caught or gone: \"drop: goback\"");
}

#[test]
fn one_lesson_can_be_checked_alone() {
    let fixture = CourseFixture::new();
    let check = |number| fixture.sandbox.superpet(&["course", "check", "--lesson", number], "");
    assert_says(&check("2").stdout, "1 lesson checked, 0 faults");
    assert_says(&check("99").stderr, "there is no lesson 99");
}

#[test]
fn a_course_with_every_key_of_version_2_is_proved() {
    let course = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/course/version-2");
    for command in ["check", "mutate"] {
        let outcome = Sandbox::new().superpet(&["course", command, course], "");
        assert_eq!(outcome.status, Some(0), "{outcome:?}");
    }
}
