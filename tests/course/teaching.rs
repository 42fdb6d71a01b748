//! `course new`, `course check` and `course progress`.

use std::fs;
use std::path::Path;

use super::{CourseFixture, VERSION_1, all_output, assert_says, copy_folder};
use crate::support::Sandbox;

#[test]
fn the_built_in_course_is_proved() {
    let outcome = Sandbox::new().superpet(&["course", "check"], "");
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    assert_says(&outcome.stdout, "60 lessons checked, 0 faults");
}

#[test]
fn a_new_course_and_one_of_format_1_are_proved() {
    for fixture in [CourseFixture::new(), CourseFixture::of_version_1()] {
        let outcome = fixture.check();
        assert_eq!(outcome.status, Some(0), "{outcome:?}");
    }
}

#[test]
fn a_new_course_overwrites_nothing() {
    let fixture = CourseFixture::new();
    fixture.edit("course.toml", "My COBOL course", "Mine");
    let outcome = fixture.sandbox.superpet(&["course", "new", "course"], "");
    assert_eq!(outcome.status, Some(2));
    assert_says(&outcome.stderr, "not empty");
    assert_says(&fixture.sandbox.read("course/course.toml"), "Mine");
}

#[test]
fn each_kind_of_untruth_is_found_and_placed() {
    let nine_lines = format!("{}```run\n0007", "- a\n".repeat(9));
    for (file, old, new, fault) in [
        (
            "lesson.md",
            "0007 bolts",
            "0007 belts",
            "lesson.md:8: the run differs at line 1, column 7",
        ),
        ("lesson.md", "19820401", "19820402", "lesson.md:20: the file differs"),
        ("lesson.md", "file log.txt", "file lug.txt", "lesson.md:20: no text file is `lug.txt`"),
        ("lesson.md", "<<nuts>>", "", "lesson.md:17: It was waiting at line"),
        ("lesson.md", "read stock", "read stick", "lesson.md:4: the light finds no line"),
        ("lesson.md", "```run\n0007", &nine_lines, "lesson.md:3: this takes 12 lines"),
        ("lesson.toml", "Use `rewrite`.", &"word ".repeat(200), "lesson.toml:2: this takes"),
        (
            "lesson.toml",
            "\"20240229",
            "\"20240228",
            "lesson.toml:10: the solution fails this check",
        ),
        (
            "lesson.toml",
            "0012 rivets",
            "0012 washers",
            "program `first-part` then finds on the disk",
        ),
        ("lesson.toml", "code = 4", "code = 8", "`return-code` should be 8, not 4"),
        ("lesson.toml", "[\"rewrite\"]", "[\"delete\"]", "solution.cob: it lacks `delete`"),
        ("lesson.toml", "go to", "open i-o", "solution.cob: it has `open i-o`"),
        ("lesson.toml", "version = 1", "version = 3", "lesson.toml:1: format version 3 needs"),
        ("example.cob", "display part-no", "display part-on", "example.cob:16:"),
        ("disk/load.cob", "read parts", "read parts read parts", "load.cob: It stopped at line"),
    ] {
        let fixture = CourseFixture::of_version_1();
        fixture.edit(&format!("01-stock/{file}"), old, new);
        let outcome = fixture.check();
        assert_eq!(outcome.status, Some(1), "{fault}: {outcome:?}");
        assert_says(&all_output(outcome), fault);
    }
}

#[test]
fn a_starter_must_not_pass() {
    let fixture = CourseFixture::new();
    fixture
        .sandbox
        .write("course/01-hello/starter.cob", fixture.sandbox.read("course/01-hello/solution.cob"));
    assert_says(&all_output(fixture.check()), "starter.cob: it passes as it is");
}

#[test]
fn a_warning_is_a_fault_unless_the_lesson_allows_it() {
    let fixture = CourseFixture::new();
    let overflow = "display 'Who is there?' move 'A name of more than twenty letters' to visitor";
    fixture.edit(
        "01-hello/example.cob",
        "display 'Who is there?'",
        &overflow.replace(" move", "\n           move"),
    );
    let faults = fixture.check().stderr;
    assert_says(&faults, "example.cob:8:");
    let code = faults.rsplit_once('[').unwrap().1.trim_end().trim_end_matches(']');
    fixture.edit("01-hello/lesson.toml", "uses =", &format!("allow = [\"{code}\"]\nuses ="));
    assert_eq!(fixture.check().status, Some(0));
}

#[test]
fn a_broken_lesson_leaves_the_others_working() {
    let fixture = CourseFixture::new();
    copy_folder(&fixture.sandbox.path("course/01-hello"), &fixture.sandbox.path("course/02-again"));
    fixture.edit("01-hello/lesson.toml", "uses = [", "uses = ");
    let checked = all_output(fixture.check());
    assert_says(&checked, "01-hello/lesson.toml:4:");
    assert_says(&checked, "ok 2 Hello");
    let session = fixture.session("lesson 1\nlesson 2\nrun\nAda\nbye\n");
    assert_says(&session, "01-hello/lesson.toml:4:");
    assert_says(&session, "Hello, Ada");
}

#[test]
fn a_folder_that_cannot_be_listed_as_a_lesson_is_reported() {
    for (folder, fault) in [("02-hello", "the same number or name"), ("loops", "is a number, a")] {
        let fixture = CourseFixture::new();
        copy_folder(
            &fixture.sandbox.path("course/01-hello"),
            &fixture.sandbox.path(&format!("course/{folder}")),
        );
        assert_says(&all_output(fixture.check()), fault);
    }
}

#[test]
fn a_lesson_can_bring_a_hundred_files_and_no_more() {
    let fixture = CourseFixture::new();
    (0..100)
        .for_each(|number| fixture.sandbox.write(&format!("course/01-hello/disk/f{number}"), ""));
    assert_eq!(fixture.check().status, Some(0));
    fixture.sandbox.write("course/01-hello/disk/more", "");
    assert_says(&all_output(fixture.check()), "at most 100 files");
}

#[test]
fn a_course_id_cannot_lead_out_of_the_home() {
    let fixture = CourseFixture::new();
    fixture.edit("course.toml", "id = \"course\"", "id = \"../course\"");
    assert_says(&all_output(fixture.check()), "course.toml:4: the id must be made of letters");
}

fn progress(fixture: &CourseFixture, options: &[&str]) -> crate::support::Outcome {
    fixture.sandbox.superpet(&[&["--course", "course", "course", "progress"], options].concat(), "")
}

fn enrol(fixture: &CourseFixture, learner: &str, progress: &str) {
    let folder =
        fixture.sandbox.home.path().join("learners").join(learner).join("progress/courses/sample");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("progress.toml"), progress).unwrap();
}

#[test]
fn progress_of_format_1_is_printed_for_one_learner_and_for_a_lab() {
    let fixture = CourseFixture::of_version_1();
    let sample = fs::read_to_string(Path::new(VERSION_1).join("progress.toml")).unwrap();
    enrol(&fixture, "ada", &sample);
    let one = progress(&fixture, &[]).stdout;
    assert_says(&one, "ada has passed 1 of 1");
    assert_says(&one, "passed 3 submissions, 1 hint, saw the solution");

    enrol(&fixture, "=bo", "version = 1");
    enrol(&fixture, "cy", "version = ");
    let lab = progress(&fixture, &[]);
    assert_says(&lab.stdout, "=bo 0/1 . ada 1/1 #");
    assert_says(&lab.stderr, "progress.toml:1:");
    assert_eq!(
        progress(&fixture, &["--csv"]).stdout,
        "learner,lesson,title,status,submissions,hints,saw solution\n\
         '=bo,1,\"Stock, \"\"renamed\"\"\",not started,0,0,no\n\
         ada,1,\"Stock, \"\"renamed\"\"\",passed,3,1,yes\n"
    );
}
