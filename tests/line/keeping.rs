//! Text is not lost, and files are not overwritten, unasked.

use super::{converse, with_file};

#[test]
fn a_question_at_the_end_of_input_is_a_no_and_the_text_is_recovered() {
    let sandbox = with_file("t.cob", "one\ntwo\n");
    let today = "
> get t
t.cob: 2 lines.
> d
1 line deleted.
> bye
t.cob has unsaved changes. Leave anyway? (y/n, or s to save first)
Nothing was done.
The unsaved text is kept: `recover` brings it back next time.";
    converse(&sandbox, today);
    assert_eq!(sandbox.read("t.cob"), "one\ntwo\n");
    let tomorrow = "
warning: Text was left unsaved: t.cob. `recover` brings it back.
> recover
Brought back t.cob, not yet saved.
> save
Saved t.cob: 1 line written.";
    converse(&sandbox, tomorrow);
    assert_eq!(sandbox.read("t.cob"), "two\n");
    converse(&sandbox, "> recover\nerror: no text was left unsaved");
}

#[test]
fn another_file_is_overwritten_only_when_that_is_agreed() {
    let sandbox = with_file("t.cob", "new\n");
    sandbox.write("u.cob", "old\n");
    let refused = "
> get t
t.cob: 1 line.
> save u
u.cob already exists. Overwrite it? (y/n)
> n
Nothing was done.";
    converse(&sandbox, refused);
    assert_eq!(sandbox.read("u.cob"), "old\n");
    converse(&sandbox, "> get t\nt.cob: 1 line.\n> save! u\nSaved u.cob: 1 line written.");
    assert_eq!(sandbox.read("u.cob"), "new\n");
    let reverted = "
> get u
u.cob: 1 line.
> revert
u.cob is as it was before the last save. `revert` again undoes this.";
    converse(&sandbox, reverted);
    assert_eq!(sandbox.read("u.cob"), "old\n");
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let sandbox = with_file("t.cob", "");
    sandbox.write("t.cob", b"caf\xe9\r\ntea\r\n");
    sandbox.superpet(&["t.cob"], "2c/tea/thé/\nsave\n");
    assert_eq!(std::fs::read(sandbox.path("t.cob")).unwrap(), b"caf\xe9\r\nth\xe9\r\n");
}
