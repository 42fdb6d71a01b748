//! One file that is open twice: in one run, and in two.

use super::*;
use crate::disk::DiskError;

#[test]
fn two_selects_in_one_run_see_each_others_records() {
    for spec in [fixed(3), lines(3), relative(3), indexed(3)] {
        let mut fixture = Fixture::new();
        let mut writer = fixture.open(&spec, "f", OpenMode::Output);
        writer.write(b"01a", None);
        assert_eq!(fixture.read(&spec, "F"), ["01a"]);
        writer.write(b"02b", None);
        drop(writer);
        let mut reader = fixture.open(&spec, "f", OpenMode::Input);
        fixture.write(&spec, "f", OpenMode::Extend, &["03c"]);
        assert_eq!([(); 3].map(|()| next(&mut reader).unwrap()), ["01a", "02b", "03c"]);
    }
}

#[cfg(unix)]
#[test]
fn runs_share_a_file_only_to_read_it() {
    for spec in [lines(3), relative(3), indexed(3)] {
        let mut fixture = Fixture::new();
        fixture.write(&spec, "f", OpenMode::Output, &["01a"]);
        let reader = fixture.open(&spec, "f", OpenMode::Input);
        fixture.open_files = OpenFiles::new(Box::new(fixture.disk.store()));
        assert_eq!(fixture.try_open(&spec, "f", OpenMode::Output).1, 61);
        assert_eq!(fixture.read(&spec, "f"), ["01a"]);
        drop(reader);
        let mut writer = fixture.open(&spec, "f", OpenMode::InputOutput);
        next(&mut writer).unwrap();
        assert_eq!([writer.rewrite(b"01b"), writer.flush()], [FileStatus::OK; 2]);
        fixture.open_files = OpenFiles::new(Box::new(fixture.disk.store()));
        assert_eq!(fixture.try_open(&spec, "f", OpenMode::Input).1, 61);
        assert!(matches!(fixture.disk.scratch("f"), Err(DiskError::InUse(_))));
        drop(writer);
        assert_eq!(fixture.read(&spec, "f"), ["01b"]);
    }
}

#[test]
fn rewriting_a_text_file_drops_nothing_that_another_select_wrote() {
    let mut fixture = Fixture::new();
    fixture.put("f", "one\ntwo\n");
    let mut editors = [(); 2].map(|()| fixture.open(&lines(5), "f", OpenMode::InputOutput));
    fixture.write(&lines(5), "f", OpenMode::Extend, &["added"]);
    for (editor, line) in editors.iter_mut().zip(["first", "other"]) {
        next(editor).unwrap();
        assert_eq!(editor.rewrite(line.as_bytes()), FileStatus::OK);
    }
    assert_eq!(editors.each_mut().map(|editor| code(editor.close(Closing::Plain))), [0, 30]);
    assert!(message(&editors[1]).contains("another `SELECT` has rewritten it"));
    assert_eq!(fixture.text("f"), "first\ntwo\nadded\n");
}
