//! Opening and saving a file changes no byte that was not edited.

use std::fs;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::Sandbox;

fn after(bytes: &[u8], commands: &str) -> Vec<u8> {
    let sandbox = Sandbox::new();
    sandbox.write("f.dat", bytes);
    let outcome = sandbox.superpet(&["f.dat"], commands);
    assert!(outcome.stdout.contains("Saved f.dat"), "{outcome:?}");
    fs::read(sandbox.path("f.dat")).unwrap()
}

/// 80 bytes: a name, a negative packed amount that ends in 0D, a binary that ends in 0A, and a NUL.
fn record(name: &str) -> Vec<u8> {
    [format!("{name:73}").as_bytes(), b"\x23\x45\x0D", b"\x27\x0A", b"0\0"].concat()
}

#[test]
fn packed_records_survive_a_save_and_an_edit() {
    let file = [record("ADA"), record("BOB"), record("EVE")].concat();
    assert_eq!(after(&file, "save\n"), file);
    let edited = [record("ADA"), record("TOM"), record("EVE")].concat();
    assert_eq!(after(&file, "replace BOB with TOM\nsave\n"), edited);
}

#[test]
fn odd_line_ends_and_endings_are_kept_around_an_edit() {
    let cases: [(&[u8], &[u8]); 5] = [
        (b"one two", b"1 two"),
        (b"a\r\none\nb\rc\r\n", b"a\r\n1\nb\rc\r\n"),
        (b"one\r\n\x1Alater\r\nlines\r\n", b"1\r\n\x1Alater\r\nlines\r\n"),
        (b"\xEF\xBB\xBFone \xE9\n", b"\xEF\xBB\xBF1 \xE9\n"),
        (b"\xFF\xFEo\0n\0e\0\r\0\n\0\x1A", b"\xFF\xFE1\0\r\0\n\0\x1A"),
    ];
    for (before, expected) in cases {
        assert_eq!(after(before, "replace one with 1\nsave\n"), expected);
    }
    assert_eq!(after(b"\n", "save\n"), b"\n");
}

#[test]
fn what_a_ctrl_z_hides_is_told_of() {
    let sandbox = Sandbox::new();
    sandbox.write("f.txt", "one\n\x1Atwo\n");
    assert!(sandbox.superpet(&["f.txt"], "").stdout.contains("the 4 bytes after that are kept"));
}

#[test]
fn any_file_that_opens_is_saved_exactly() {
    let pieces = [&b"\n"[..], b"\r", b"\r\n", b"\0", b"\x1A", b"\xEF\xBB\xBF", b"\xFF\xFE", b"a\0"];
    let piece = prop_oneof![
        prop::sample::select(pieces.to_vec()).prop_map(Vec::from),
        "[ -~é]{0,60}".prop_map(String::into_bytes),
        any::<u8>().prop_map(|byte| vec![byte]),
    ];
    let files = prop::collection::vec(prop::collection::vec(piece, 0..10), 300);
    let files = files.new_tree(&mut TestRunner::deterministic()).unwrap().current();
    let sandbox = Sandbox::new();
    let mut script = String::new();
    for (number, pieces) in files.iter().enumerate() {
        sandbox.write(&format!("{number}.dat"), pieces.concat());
        // A file that does not open leaves an empty text, which has no name to be saved under.
        script += &format!("get {number}.dat\nsave\nclose\n");
    }
    let saved = sandbox.superpet(&["--line", "."], &script).stdout.matches("Saved").count();
    assert!(saved > files.len() / 2, "only {saved} files opened");
    for (number, pieces) in files.iter().enumerate() {
        assert_eq!(fs::read(sandbox.path(&format!("{number}.dat"))).unwrap(), pieces.concat());
    }
}

#[test]
fn fmt_keeps_what_follows_the_text() {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", "program-id. a.\r\nprocedure division.\nstop run.\r\n\x1Aold\r\n");
    assert_eq!(sandbox.superpet(&["fmt", "a.cob"], "").status, Some(0));
    let expected = "program-id. a.\r\nprocedure division.\n    stop run.\r\n\x1Aold\r\n";
    assert_eq!(sandbox.read("a.cob"), expected);
}

#[test]
fn set_changes_only_its_value_in_whatever_encoding() {
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let file = |theme| format!("\u{FEFF}# mine\r\ntheme   = \"{theme}\"  # kind to the eyes\r\n");
    let sandbox = Sandbox::new();
    let home = sandbox.home.path();
    fs::write(home.join("settings.toml"), utf16(&file("amber"))).unwrap();
    fs::create_dir(home.join("themes")).unwrap();
    let theme = format!("\u{FEFF}{}", include_str!("../../themes/blue.toml"));
    fs::write(home.join("themes/own.toml"), utf16(&theme)).unwrap();
    let said = sandbox.superpet(&["--line", "."], "set theme own\n").stdout;
    assert_eq!(said, "`theme` is now own.\n");
    assert_eq!(fs::read(home.join("settings.toml")).unwrap(), utf16(&file("own")));
}
