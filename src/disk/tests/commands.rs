//! Finding, saving, copying, renaming and scratching.

use super::*;
use crate::disk::{DiskError, Drive, Freshness, Lock, MAX_FILE_BYTES, Overwrite};

fn save(bench: &Bench, name: &str, text: &str) -> Result<(), DiskError> {
    bench.disk.save(&bench.disk.place_for_program(name)?, text.as_bytes()).map(drop)
}

#[test]
fn a_name_is_found_in_any_case_and_without_its_extension() {
    let bench = Bench::new();
    for name in ["PAY.CBL", "Data/Hours.txt", "tax", "tax.cob", "Twin.dat", "twin.DAT"] {
        bench.put(name, "");
    }
    let found = |name| bench.disk.find(name).map_or_else(|e| e.to_string(), |p| p.name().into());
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
    let bench = Bench::new();
    bench.put("PAY.CBL", "old");
    for name in ["pay", "new", "notes.txt", "sub/deep"] {
        save(&bench, name, "text").unwrap();
    }
    let names: Vec<_> = bench.disk.list(Drive::User).unwrap().into_iter().map(|e| e.name).collect();
    assert_eq!(names, ["new.cob", "notes.txt", "PAY.CBL", "sub"]);
    assert_eq!([bench.text("PAY.CBL"), bench.text("sub/deep.cob")], ["text", "text"]);
    assert!(matches!(save(&bench, "disk/1.pay", ""), Err(DiskError::ReadOnly(_))));
}

#[test]
fn a_text_is_saved_in_the_form_it_came_in_or_not_at_all() {
    let bench = Bench::new();
    bench.put("old.cob", b"caf\xE9\r\n\x1A");
    let old = bench.disk.read_text("old").unwrap();
    assert_eq!(old.form.encode("→\n").unwrap_err().character, '→');
    assert_eq!(old.place.freshness(old.stamp), Freshness::Unchanged);
    bench.disk.save(&old.place, &old.form.encode("thé\n").unwrap()).unwrap();
    assert_eq!(bench.bytes("old.cob"), b"th\xE9\r\n\x1A");
    assert_eq!(old.place.freshness(old.stamp), Freshness::Changed);
    fs::remove_file(bench.path("old.cob")).unwrap();
    assert_eq!(old.place.freshness(old.stamp), Freshness::Removed);
}

#[cfg(unix)]
#[test]
fn a_save_keeps_permissions_and_links_and_respects_write_protection() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let bench = Bench::new();
    bench.put("real.cob", "one");
    let mode = |mode| fs::set_permissions(bench.path("real.cob"), fs::Permissions::from_mode(mode));
    mode(0o640).unwrap();
    symlink("real.cob", bench.path("soft.cob")).unwrap();
    save(&bench, "soft", "two").unwrap();
    assert!(bench.path("soft.cob").is_symlink());
    fs::hard_link(bench.path("real.cob"), bench.path("hard.cob")).unwrap();
    save(&bench, "real", "3").unwrap();
    assert_eq!(bench.text("hard.cob"), "3");
    assert_eq!(fs::metadata(bench.path("real.cob")).unwrap().permissions().mode() & 0o777, 0o640);
    mode(0o440).unwrap();
    assert!(save(&bench, "real", "four").unwrap_err().to_string().contains("write-protected"));
    assert_eq!(bench.text("soft.cob"), "3");
}

#[test]
fn what_was_saved_over_or_scratched_can_be_brought_back() {
    let bench = Bench::new();
    for text in ["one", "two", "two"] {
        save(&bench, "sub/pay", text).unwrap();
    }
    for expected in ["one", "two"] {
        bench.disk.unscratch("sub/pay").unwrap();
        assert_eq!(bench.text("sub/pay.cob"), expected);
    }
    bench.disk.scratch("SUB/PAY").unwrap();
    assert_eq!(bench.disk.scratched(), ["sub/pay.cob"]);
    bench.disk.unscratch("SUB/PAY").unwrap();
    assert_eq!(bench.text("sub/pay.cob"), "two");
    assert!(matches!(bench.disk.unscratch("other"), Err(DiskError::NothingKept(_))));
}

#[test]
fn copy_and_rename_ask_before_they_overwrite() {
    let bench = Bench::new();
    bench.put("a.cbl", "a");
    bench.put("b.cbl", "b");
    let disk = &bench.disk;
    assert!(matches!(disk.copy("a", "B", Overwrite::Refuse), Err(DiskError::Exists(_))));
    assert!(matches!(disk.rename_file("a", "b", Overwrite::Refuse), Err(DiskError::Exists(_))));
    assert!(matches!(disk.copy("a", "A.CBL", Overwrite::Allow), Err(DiskError::SameFile(..))));
    assert_eq!(disk.copy("a", "old/", Overwrite::Refuse).unwrap().name(), "old/a.cbl");
    disk.rename_file("a", "b", Overwrite::Allow).unwrap();
    assert_eq!(bench.text("b.cbl"), "a");
    disk.unscratch("b").unwrap();
    assert_eq!(disk.rename_file("b", "B", Overwrite::Refuse).unwrap().to.name(), "B.cbl");
    assert_eq!(bench.text("B.cbl"), "b");
}

#[test]
fn extra_files_lie_under_the_drive_and_are_copied_to_be_changed() {
    let mut bench = Bench::with(|disk| disk.with_extra_files([("marks", "given\n")]));
    assert_eq!(bench.read(&lines(5), "MARKS"), ["given"]);
    assert!(!bench.path("marks").exists());
    bench.write(&lines(5), "marks", OpenMode::Extend, &["added"]);
    assert_eq!(bench.disk.read_text("marks").unwrap().text, "given\nadded\n");
}

#[test]
fn a_quota_stops_a_save_and_a_runaway_write() {
    let bench = Bench::with(|disk| disk.with_quota(1000));
    save(&bench, "a", &"x".repeat(1000)).unwrap();
    assert!(save(&bench, "a", &"x".repeat(1001)).unwrap_err().to_string().contains("quota"));
    for (spec, status) in [(fixed(500), 34), (relative(500), 24), (indexed(500), 24)] {
        let mut bench = Bench::with(|disk| disk.with_quota(100_000));
        let mut file = bench.open(&spec, "runaway", OpenMode::Output);
        let record = |number: u16| [&number.to_be_bytes()[..], &[b'x'; 498]].concat();
        let refused = (0..500).find(|&number| code(file.write(&record(number), None)) == status);
        assert_eq!(file.close(Closing::Plain), FileStatus::OK);
        assert_eq!(bench.read(&spec, "runaway").len(), usize::from(refused.unwrap()));
        assert!((60_000..=100_000).contains(&bench.bytes("runaway").len()));
    }
}

#[test]
fn a_file_is_loaded_up_to_the_limit() {
    let bench = Bench::new();
    let file = fs::File::create(bench.path("big")).unwrap();
    file.set_len(MAX_FILE_BYTES).unwrap();
    assert!(bench.disk.find("big").unwrap().read().is_ok());
    file.set_len(MAX_FILE_BYTES + 1).unwrap();
    assert!(matches!(bench.disk.find("big").unwrap().read(), Err(DiskError::TooLarge(_))));
}

#[test]
fn a_lock_is_held_by_one_at_a_time() {
    let bench = Bench::new();
    let path = bench.folder.path().join("home/lock");
    let held = Lock::wait(&path).unwrap();
    assert!(Lock::try_take(&path).unwrap().is_none());
    drop(held);
    assert!(Lock::try_take(&path).unwrap().is_some());
}

#[test]
fn a_preview_shows_each_kind_of_file_as_records() {
    let mut bench = Bench::new();
    for (spec, description, last) in [
        (lines(4), "text, UTF-8", "02cd"),
        (variable(4), "sequential, records of varying length", "   2  02cd"),
        (relative(4), "relative, records of 4 bytes", "   2  02cd"),
        (indexed(4), "indexed, records of 4 bytes, with its key in bytes 1-2", "   2  02cd"),
    ] {
        bench.write(&spec, "data", OpenMode::Output, &["01ab", "02cd", "03ef"]);
        let preview = bench.disk.find("data").unwrap().preview(2).unwrap();
        assert_eq!(
            (&*preview.description, &preview.records[1..]),
            (description, &[last.into()][..])
        );
    }
}
