//! What line mode prints for the things that the full screen keeps in view.

use super::{converse, with_file};
use crate::support::Sandbox;

#[test]
fn edit_describes_the_text_or_says_how_to_come_by_one() {
    let script = "
> edit
`new` starts a program, `get NAME` loads one, `input` takes lines.
> get t
t.cob: 2 lines.
> edit
t.cob: 2 lines.";
    converse(&with_file("t.cob", "one\ntwo\n"), script);
}

#[test]
fn a_setting_is_stepped_without_printing_the_list_again() {
    converse(&Sandbox::new(), "> set ruler\n`ruler` is now off.");
}

#[test]
fn there_are_no_panes() {
    let script = "
> pane
error: a teletype has no panes
> zoom
error: a teletype has no panes";
    converse(&Sandbox::new(), script);
}

#[test]
fn an_exercise_that_starts_from_nothing_opens_without_an_error() {
    let sandbox = Sandbox::new();
    sandbox.superpet(&["course", "new", "mine"], "");
    sandbox.write("mine/01-hello/starter.cob", "");
    let printed = sandbox.superpet(&["--course", "mine", "."], "lesson 1\nexercise\n").stdout;
    assert!(printed.contains("`submit` marks it") && !printed.contains("error:"), "{printed}");
}
