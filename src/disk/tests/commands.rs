//! Finding, saving, copying, renaming and scratching.

use super::*;
use crate::disk::{DiskError, Drive, Freshness, Lock, MAX_FILE_BYTES, Overwrite};

fn save(fixture: &Fixture, name: &str, text: &str) -> Result<(), DiskError> {
    fixture.disk.save(&fixture.disk.location_for_program(name)?, text.as_bytes()).map(drop)
}

#[test]
fn a_name_is_found_in_any_case_and_without_its_extension() {
    let fixture = Fixture::new();
    for name in ["PAY.CBL", "Data/Hours.txt", "tax", "tax.cob", "Twin.dat", "twin.DAT"] {
        fixture.put(name, "");
    }
    let found = |name| fixture.disk.find(name).map_or_else(|e| e.to_string(), |p| p.name().into());
    assert_eq!(found("pay"), "PAY.CBL");
    assert_eq!(found("disk/0.data\\hours.TXT"), "Data/Hours.txt");
    assert_eq!(found("tax"), "tax");
    assert_eq!(found("Twin.dat"), "Twin.dat");
    assert!(found("twin.dat").contains("could mean `Twin.dat` or `twin.DAT`"));
    assert_eq!(found("pya"), "there is no file called `pya`; did you mean `PAY.CBL`?");
    assert_eq!(found("data"), "`data` is a folder, not a file");
    assert_eq!(found("a\x1B[2J"), "there is no file called `a·[2J`");
}

#[test]
fn a_program_is_saved_over_the_file_that_its_name_finds_or_else_as_cob() {
    let fixture = Fixture::new();
    fixture.put("PAY.CBL", "old");
    for name in ["pay", "new", "notes.txt", "sub/deep"] {
        save(&fixture, name, "text").unwrap();
    }
    let names: Vec<_> =
        fixture.disk.list(Drive::User).unwrap().into_iter().map(|e| e.name).collect();
    assert_eq!(names, ["new.cob", "notes.txt", "PAY.CBL", "sub"]);
    assert_eq!([fixture.text("PAY.CBL"), fixture.text("sub/deep.cob")], ["text", "text"]);
    assert!(matches!(save(&fixture, "disk/1.pay", ""), Err(DiskError::ReadOnly(_))));
}

#[test]
fn a_text_is_saved_in_the_form_it_came_in_or_not_at_all() {
    let fixture = Fixture::new();
    fixture.put("old.cob", b"caf\xE9\r\n\x1A");
    let old = fixture.disk.read_text("old").unwrap();
    assert_eq!(old.form.encode("→\n").unwrap_err().character, '→');
    assert_eq!(old.location.freshness(old.stamp), Freshness::Unchanged);
    fixture.disk.save(&old.location, &old.form.encode("thé\n").unwrap()).unwrap();
    assert_eq!(fixture.bytes("old.cob"), b"th\xE9\r\n\x1A");
    assert_eq!(old.location.freshness(old.stamp), Freshness::Changed);
    fs::remove_file(fixture.path("old.cob")).unwrap();
    assert_eq!(old.location.freshness(old.stamp), Freshness::Removed);
}

#[cfg(unix)]
#[test]
fn a_save_keeps_permissions_and_links_and_respects_write_protection() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let fixture = Fixture::new();
    fixture.put("real.cob", "one");
    let mode =
        |mode| fs::set_permissions(fixture.path("real.cob"), fs::Permissions::from_mode(mode));
    mode(0o640).unwrap();
    symlink("real.cob", fixture.path("soft.cob")).unwrap();
    save(&fixture, "soft", "two").unwrap();
    assert!(fixture.path("soft.cob").is_symlink());
    fs::hard_link(fixture.path("real.cob"), fixture.path("hard.cob")).unwrap();
    save(&fixture, "real", "3").unwrap();
    assert_eq!(fixture.text("hard.cob"), "3");
    assert_eq!(fs::metadata(fixture.path("real.cob")).unwrap().permissions().mode() & 0o777, 0o640);
    mode(0o440).unwrap();
    assert!(save(&fixture, "real", "four").unwrap_err().to_string().contains("write-protected"));
    assert_eq!(fixture.text("soft.cob"), "3");
}

#[test]
fn what_was_saved_over_or_scratched_can_be_brought_back() {
    let fixture = Fixture::new();
    for text in ["one", "two", "two"] {
        save(&fixture, "sub/pay", text).unwrap();
    }
    for expected in ["one", "two"] {
        fixture.disk.unscratch("sub/pay").unwrap();
        assert_eq!(fixture.text("sub/pay.cob"), expected);
    }
    fixture.disk.scratch("SUB/PAY").unwrap();
    assert_eq!(fixture.disk.scratched(), ["sub/pay.cob"]);
    fixture.disk.unscratch("SUB/PAY").unwrap();
    assert_eq!(fixture.text("sub/pay.cob"), "two");
    assert!(matches!(fixture.disk.unscratch("other"), Err(DiskError::NothingKept(_))));
}

#[test]
fn copy_and_rename_ask_before_they_overwrite() {
    let fixture = Fixture::new();
    fixture.put("a.cbl", "a");
    fixture.put("b.cbl", "b");
    let disk = &fixture.disk;
    assert!(matches!(disk.copy("a", "B", Overwrite::Refuse), Err(DiskError::Exists(_))));
    assert!(matches!(disk.rename_file("a", "b", Overwrite::Refuse), Err(DiskError::Exists(_))));
    assert!(matches!(disk.copy("a", "A.CBL", Overwrite::Allow), Err(DiskError::SameFile(..))));
    assert_eq!(disk.copy("a", "old/", Overwrite::Refuse).unwrap().name(), "old/a.cbl");
    disk.rename_file("a", "b", Overwrite::Allow).unwrap();
    assert_eq!(fixture.text("b.cbl"), "a");
    disk.unscratch("b").unwrap();
    assert_eq!(disk.rename_file("b", "B", Overwrite::Refuse).unwrap().to.name(), "B.cbl");
    assert_eq!(fixture.text("B.cbl"), "b");
}

#[test]
fn extra_files_lie_under_the_drive_and_are_copied_to_be_changed() {
    let mut fixture = Fixture::with(|disk| disk.with_extra_files([("marks", "given\n")]));
    assert_eq!(fixture.read(&lines(5), "MARKS"), ["given"]);
    assert!(!fixture.path("marks").exists());
    fixture.write(&lines(5), "marks", OpenMode::Extend, &["added"]);
    assert_eq!(fixture.disk.read_text("marks").unwrap().text, "given\nadded\n");
}

#[test]
fn a_quota_stops_a_save_and_a_runaway_write() {
    let fixture = Fixture::with(|disk| disk.with_quota(1000));
    save(&fixture, "a", &"x".repeat(1000)).unwrap();
    assert!(save(&fixture, "a", &"x".repeat(1001)).unwrap_err().to_string().contains("quota"));
    for (spec, status) in [(fixed(500), 34), (relative(500), 24), (indexed(500), 24)] {
        let mut fixture = Fixture::with(|disk| disk.with_quota(100_000));
        let mut file = fixture.open(&spec, "runaway", OpenMode::Output);
        let record = |number: u16| [&number.to_be_bytes()[..], &[b'x'; 498]].concat();
        let refused = (0..500).find(|&number| code(file.write(&record(number), None)) == status);
        assert_eq!(file.close(Closing::Plain), FileStatus::OK);
        assert_eq!(fixture.read(&spec, "runaway").len(), usize::from(refused.unwrap()));
        assert!((60_000..=100_000).contains(&fixture.bytes("runaway").len()));
    }
}

#[test]
fn a_file_is_loaded_up_to_the_limit() {
    let fixture = Fixture::new();
    let file = fs::File::create(fixture.path("big")).unwrap();
    file.set_len(MAX_FILE_BYTES).unwrap();
    assert!(fixture.disk.find("big").unwrap().read().is_ok());
    file.set_len(MAX_FILE_BYTES + 1).unwrap();
    assert!(matches!(fixture.disk.find("big").unwrap().read(), Err(DiskError::TooLarge(_))));
}

#[test]
fn a_lock_is_held_by_one_at_a_time() {
    let fixture = Fixture::new();
    let path = fixture.folder.path().join("home/lock");
    let held = Lock::wait(&path).unwrap();
    assert!(Lock::try_take(&path).unwrap().is_none());
    drop(held);
    assert!(Lock::try_take(&path).unwrap().is_some());
}

#[test]
fn a_preview_shows_each_kind_of_file_as_records() {
    let mut fixture = Fixture::new();
    for (spec, description, last) in [
        (lines(4), "text, UTF-8", "02cd"),
        (variable(4), "sequential, records of varying length", "   2  02cd"),
        (relative(4), "relative, records of 4 bytes", "   2  02cd"),
        (indexed(4), "indexed, records of 4 bytes, with its key in bytes 1-2", "   2  02cd"),
    ] {
        fixture.write(&spec, "data", OpenMode::Output, &["01ab", "02cd", "03ef"]);
        let preview = fixture.disk.find("data").unwrap().preview(2).unwrap();
        assert_eq!(
            (&*preview.description, &preview.records[1..]),
            (description, &[last.into()][..])
        );
    }
}
