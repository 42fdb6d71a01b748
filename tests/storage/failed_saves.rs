//! Commands whose writes fail. Each does all that it says, or says why not and changes nothing.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use super::size_limit::limited;
use crate::support::Sandbox;

/// Each size is past another of the limits, so each write of a command is the first to fail.
const LIMITS: [u32; 6] = [0, 1, 3, 7, 15, 40];

fn text(word: &str, lines: usize) -> String {
    format!("{word}\n").repeat(lines)
}

/// Every file under a folder, with its text.
fn contents(folder: &Path) -> BTreeMap<PathBuf, String> {
    let mut files = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()) {
        if path.is_dir() {
            files.append(&mut contents(&path));
        } else if !path.ends_with(".gitignore") {
            files.insert(path.clone(), fs::read_to_string(path).unwrap());
        }
    }
    files
}

fn said(sandbox: &Sandbox, commands: &str) -> String {
    let outcome = sandbox.superpet(&["--line", "."], commands);
    outcome.stdout + &outcome.stderr
}

/// `commands` make `a.txt` hold `new` where it held `old`, and then say `done`.
fn sweep(prepare: impl Fn(&Sandbox), commands: &str, done: &str, old: &str, new: &str) {
    let results = LIMITS.map(|blocks| {
        let sandbox = Sandbox::new();
        prepare(&sandbox);
        let before = contents(sandbox.folder.path());
        let outcome = limited(&sandbox, blocks, &["--line", "."], commands);
        let output = outcome.stdout + &outcome.stderr;
        if !output.contains(done) {
            assert!(output.contains("no file so large"), "{output}");
            assert!(contents(sandbox.folder.path()) == before, "{commands} at {blocks}: {output}");
            return false;
        }
        assert!(sandbox.read("a.txt") == new, "{commands} at {blocks}");
        said(&sandbox, "unscratch! a.txt\n");
        assert!(sandbox.read("a.txt") == old, "{commands} at {blocks}");
        true
    });
    assert_eq!([results[0], results[LIMITS.len() - 1]], [false, true], "{commands}");
}

#[test]
fn a_command_that_replaces_a_file_does_all_or_nothing() {
    let (small, large) = (text("small", 300), text("large", 1500));
    for (old, new) in [(&small, &large), (&large, &small)] {
        let two_files = |sandbox: &Sandbox| {
            sandbox.write("a.txt", old);
            sandbox.write("b.txt", new);
        };
        let linked = |sandbox: &Sandbox| {
            two_files(sandbox);
            fs::hard_link(sandbox.path("a.txt"), sandbox.path("link.txt")).unwrap();
        };
        let with_version = |sandbox: &Sandbox| {
            sandbox.write("a.txt", old);
            sandbox.write(".superpet/a.txt/1", new);
        };
        sweep(two_files, "get b.txt\nsave! a.txt\n", "Saved", old, new);
        sweep(linked, "get b.txt\nsave! a.txt\n", "Saved", old, new);
        sweep(two_files, "copy! b.txt to a.txt\n", "Copied", old, new);
        sweep(two_files, "rename! b.txt to a.txt\n", "Renamed", old, new);
        sweep(with_version, "unscratch! a.txt\n", "Brought back", old, new);
    }
}

#[test]
fn saves_that_fail_do_not_crowd_out_the_earlier_versions() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "second\n");
    sandbox.write(".superpet/a.txt/1", "first\n");
    sandbox.write("b.txt", text("large", 1500));
    limited(&sandbox, 1, &["--line", "."], &"copy! b.txt to a.txt\n".repeat(12));
    said(&sandbox, "unscratch! a.txt\n");
    assert_eq!(sandbox.read("a.txt"), "first\n");
}

#[test]
fn scratch_and_unscratch_need_no_room() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", text("large", 1500));
    sandbox.write("b.txt", text("linked", 1500));
    fs::hard_link(sandbox.path("b.txt"), sandbox.path("link.txt")).unwrap();
    for name in ["a.txt", "b.txt"] {
        let before = sandbox.read(name);
        limited(&sandbox, 0, &["--line", "."], &format!("scratch {name}\n"));
        assert!(!sandbox.path(name).exists());
        limited(&sandbox, 0, &["--line", "."], &format!("unscratch {name}\n"));
        assert!(sandbox.read(name) == before);
    }
}

#[test]
fn a_file_scratched_when_no_folder_could_be_made_is_its_newest_version() {
    let sandbox = Sandbox::new();
    sandbox.write(".superpet/sub%2Fa.txt/1", "first\n");
    sandbox.write(".superpet-scratched-sub%2Fa.txt", "second\n");
    said(&sandbox, "unscratch sub/a.txt\n");
    assert_eq!(sandbox.read("sub/a.txt"), "second\n");
    assert!(!sandbox.path(".superpet-scratched-sub%2Fa.txt").exists());
    said(&sandbox, "unscratch! sub/a.txt\n");
    assert_eq!(sandbox.read("sub/a.txt"), "first\n");
}

#[test]
fn a_fault_of_the_folder_of_old_versions_is_laid_at_its_door() {
    let expect_blame = |sandbox: &Sandbox, reason: &str| {
        sandbox.write("a.txt", "old\n");
        sandbox.write("b.txt", "new\n");
        for command in ["copy! b.txt to a.txt\n", "rename! b.txt to a.txt\n", "scratch a.txt\n"] {
            let output = said(sandbox, command);
            assert!(output.contains("`.superpet`") && output.contains(reason), "{output}");
            assert_eq!(sandbox.read("a.txt"), "old\n");
        }
    };
    let sandbox = Sandbox::new();
    sandbox.write(".superpet", "");
    expect_blame(&sandbox, "not a folder");

    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path(".superpet")).unwrap();
    fs::set_permissions(sandbox.path(".superpet"), fs::Permissions::from_mode(0o555)).unwrap();
    // Nothing is write-protected from root.
    if fs::create_dir(sandbox.path(".superpet/probe")).is_err() {
        expect_blame(&sandbox, "write-protected");
    }
}

#[test]
fn the_files_of_a_rename_are_all_saved_or_none() {
    let program = "program-id. p.\ndata division. working-storage section.\ncopy rates.\n\
                   procedure division.\n    display rate.\n";
    // The long name shrinks the program, so that its old version is the write that fails.
    let long = "a-name-that-takes-much-room";
    let statements = text(&format!("    move 1 to {long}."), 60);
    for (first, old) in [(1, "rate"), (2, "rate"), (1, long), (2, long)] {
        let results = LIMITS.map(|blocks| {
            let sandbox = Sandbox::new();
            sandbox.write("p.cob", format!("{program}{statements}"));
            sandbox.write("rates.cpy", format!("01 rate pic 9.\n01 {long} pic 9.\n"));
            let before = contents(sandbox.folder.path());
            let commands = format!("rename {old} to r\nfiles {first}\nsave\n");
            let output = limited(&sandbox, blocks, &["p.cob"], &commands).stdout;
            let is_saved = output.contains("Saved");
            assert_eq!(contents(sandbox.folder.path()) != before, is_saved, "{output}");
            assert_eq!(sandbox.superpet(&["check", "p.cob"], "").status, Some(0), "{output}");
            is_saved
        });
        assert_eq!([results[1], results[LIMITS.len() - 1]], [false, true]);
    }
}
