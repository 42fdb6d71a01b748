//! A command acts on the file that the user means, and on all the files of one change.

use std::fs;

use super::{converse, with_file};
use crate::support::Sandbox;

fn two_folders() -> Sandbox {
    let sandbox = with_file("a/main.cob", "of a\n");
    sandbox.write("b/main.cob", "of b\n");
    sandbox
}

fn with_copybook() -> Sandbox {
    let sandbox = with_file("pay.cpy", "01 amt pic 9 value 7.\n");
    let program = "program-id. pay.\ndata division.\nworking-storage section.\ncopy pay.\n\
                   procedure division.\n    display amt.\n";
    sandbox.write("pay.cob", program);
    sandbox
}

#[test]
fn text_is_recovered_only_into_its_own_folder() {
    let sandbox = two_folders();
    sandbox.superpet(&["a/main.cob"], "c/of/new in/\n");
    let said = sandbox.superpet(&["b/main.cob"], "recover\nsave!\nrecover! discard\n").stdout;
    assert!(said.contains("a/main.cob has unsaved text: `mount "), "{said}");
    assert_eq!(sandbox.read("b/main.cob"), "of b\n");
    sandbox.superpet(&["."], "recover\nsave\n");
    assert_eq!(sandbox.read("a/main.cob"), "new in a\n");
}

#[test]
fn each_text_of_one_crash_goes_back_to_its_folder() {
    let sandbox = two_folders();
    sandbox.superpet(&["a/main.cob"], "c/of/in/\nmount b\nopen main\nc/of/in/\n");
    sandbox.superpet(&["b"], "recover\nsave all\n");
    assert_eq!([sandbox.read("a/main.cob"), sandbox.read("b/main.cob")], ["of a\n", "in b\n"]);
    // A start that names no folder goes to the text's own.
    let said = sandbox.superpet(&["--line"], "recover\nsave\n").stdout;
    assert!(said.contains("is now drive 0"), "{said}");
    assert_eq!(sandbox.read("a/main.cob"), "in a\n");
}

#[test]
fn text_whose_folder_is_gone_can_still_be_had() {
    let sandbox = two_folders();
    sandbox.superpet(&["a/main.cob"], "c/of/in/\n");
    fs::remove_dir_all(sandbox.path("a")).unwrap();
    let said = sandbox.superpet(&["b"], "recover\nsave\nn\nsave rescued\n").stdout;
    assert!(said.contains("whose folder is gone") && said.contains("already exists"), "{said}");
    assert_eq!([sandbox.read("b/rescued.cob"), sandbox.read("b/main.cob")], ["in a\n", "of b\n"]);
}

#[test]
fn after_a_mount_save_and_revert_keep_to_the_text_s_own_file() {
    let sandbox = two_folders();
    sandbox.superpet(&["b/main.cob"], "c/of/new in/\nsave\n");
    sandbox.superpet(&["a/main.cob"], "mount b\nc/of/new in/\nsave\nrevert\n");
    assert_eq!([sandbox.read("a/main.cob"), sandbox.read("b/main.cob")], ["of a\n", "new in b\n"]);
    sandbox.superpet(&["b/main.cob"], "revert\n");
    assert_eq!(sandbox.read("b/main.cob"), "of b\n");
}

#[test]
fn revert_never_takes_a_file_of_a_like_name() {
    let sandbox = with_file("texta.cob", "old\n");
    sandbox.write("texta", "notes\n");
    sandbox.superpet(&["texta.cob"], "c/old/new/\nsave\n");
    let said = sandbox.superpet(&["."], "get disk/1.texta\nrevert\nget texta\nrevert\n").stdout;
    assert_eq!(said.matches("no earlier version").count(), 2, "{said}");
    assert_eq!(sandbox.read("texta.cob"), "new\n");
}

#[test]
fn an_outside_change_is_noticed_asked_about_and_reloaded() {
    let sandbox = with_file("t.cob", "one\n");
    sandbox.write("other.cob", "theirs\n");
    let script = "
> get t
t.cob: 1 line.
> c/one/two/
   1  two
1 change on 1 line.
> save
Saved t.cob: 1 line written.
> copy! other to t
Copied other to t.cob.
warning: t.cob has changed on the disk. `reload` reads it again.
> revert
t.cob was changed by another program. Revert anyway? (y/n)
> n
Nothing was done.
> reload
Read t.cob again: 1 line. `undo` takes that back.
> list
   1  theirs
> scratch t
Scratched t.cob. `unscratch t.cob` brings it back.
warning: t.cob is gone from the disk. `save` puts it back.";
    converse(&sandbox, script);
}

#[test]
fn a_rename_across_a_copybook_is_saved_and_undone_as_one() {
    let sandbox = with_copybook();
    let script = "
> get pay
pay.cob: 6 lines.
> rename amt to gross
Renamed `amt` to `gross` in 2 places. That changed pay.cpy too: `save` and `undo` take them together.
> undo
Undone, in pay.cpy too.
> check
pay.cob: no errors or warnings.
> redo
Redone, in pay.cpy too.
> save
Saved pay.cob: 6 lines written. Saved pay.cpy: 1 line written.
> edit pay.cpy
pay.cpy: 1 line.
> c/7/8/
   1  01 gross pic 9 value 8.
1 change on 1 line.
> edit pay.cob
pay.cob: 6 lines.
> undo
error: that change is in pay.cpy too, which has others to undo first: `edit pay.cpy`
> save all
Saved pay.cpy: 1 line written.";
    converse(&sandbox, script);
    assert_eq!(sandbox.superpet(&["run", "pay.cob"], "").stdout, "8\n");
}

#[test]
fn half_of_a_rename_is_never_saved() {
    let sandbox = with_copybook();
    let mut permissions = fs::metadata(sandbox.path("pay.cpy")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(sandbox.path("pay.cpy"), permissions).unwrap();
    let said = sandbox.superpet(&["pay.cob"], "rename amt to gross\nsave\nsave all\n").stdout;
    assert_eq!(said.matches("`pay.cpy` cannot be saved").count(), 2, "{said}");
    assert_eq!(sandbox.superpet(&["run", "pay.cob"], "").stdout, "7\n");
}

#[test]
fn save_all_saves_each_file_that_it_can() {
    let sandbox = two_folders();
    let script = "input\nnameless\n.\nopen a/main\nc/of/in/\nopen b/main\nc/of/in/\nsave all\n";
    let said = sandbox.superpet(&["."], script).stdout;
    assert!(said.contains("a text has no name yet"), "{said}");
    assert_eq!([sandbox.read("a/main.cob"), sandbox.read("b/main.cob")], ["in a\n", "in b\n"]);
}

#[test]
fn a_run_says_that_it_does_not_see_unsaved_data() {
    let script = "open hours.txt\ninput\nADA75\n.\nrun\n";
    let said = with_copybook().superpet(&["pay.cob"], script).stdout;
    assert!(said.contains("hours.txt has unsaved changes, which the run does not see"), "{said}");
    assert!(said.contains("\n7\n"), "{said}");
}

#[test]
fn a_rename_is_still_one_change_after_recovery_and_for_revert() {
    let sandbox = with_copybook();
    let before = [sandbox.read("pay.cob"), sandbox.read("pay.cpy")];
    let now = || [sandbox.read("pay.cob"), sandbox.read("pay.cpy")];
    let renamed = before.clone().map(|text| text.replace("amt", "gross"));
    sandbox.superpet(&["pay.cob"], "rename amt to gross\n");
    sandbox.superpet(&["pay.cob"], "recover\nsave\n");
    assert_eq!(now(), renamed);
    sandbox.superpet(&["pay.cob"], "rename gross to net\nsave\nsave\nrevert\n");
    assert_eq!(now(), renamed);
}

#[test]
fn rename_names_the_programs_that_it_leaves_and_the_name_that_was_meant() {
    let sandbox = with_copybook();
    sandbox.write("tax.cob", sandbox.read("pay.cob"));
    let said = sandbox.superpet(&["pay.cob"], "rename amt to gross\nrename gros to g\n").stdout;
    assert!(said.contains("seem to use it from pay.cpy: tax.cob."), "{said}");
    assert!(said.contains("Did you mean `gross`?"), "{said}");
}

#[test]
fn recovered_text_does_not_overwrite_a_later_change_unasked() {
    let sandbox = with_file("t.cob", "one\n");
    sandbox.superpet(&["t.cob"], "c/one/two/\n");
    sandbox.write("t.cob", "theirs\n");
    let said = sandbox.superpet(&["t.cob"], "recover\nsave\n").stdout;
    assert!(said.contains("t.cob was changed by another program. Overwrite it?"), "{said}");
    assert_eq!(sandbox.read("t.cob"), "theirs\n");
}

#[test]
fn a_command_goes_on_after_a_save_that_had_its_own_question() {
    let sandbox = with_file("other.cob", "other\n");
    sandbox.write("t.cob", b"caf\xE9\n");
    let said = sandbox.superpet(&["t.cob"], "c/caf/\u{3A9}/\nget other\ns\ny\n").stdout;
    assert!(said.ends_with("It is now in UTF-8.\nother.cob: 1 line.\n"), "{said}");
}

#[test]
fn new_says_when_its_name_is_taken() {
    for name in ["hours.txt", "pay.cob"] {
        let said = with_file(name, "old\n").superpet(&["."], &format!("new {name}\n")).stdout;
        assert!(said.contains(&format!("{name} is on the disk already")), "{said}");
        assert!(!said.contains("is a new file"), "{said}");
    }
}
