//! No name reaches outside the disk, and no OPEN destroys a program or its own input.

use super::*;
use crate::disk::{DiskError, Overwrite};

#[test]
fn a_command_is_refused_a_name_off_the_disk() {
    let fixture = Fixture::new();
    fixture.put("../outside.cob", "private");
    fixture.put("inside.cob", "");
    let absolute = fixture.folder.path().join("outside.cob").display().to_string();
    for name in ["../outside", "a/../../outside", "..\\outside", "disk/0.../outside", &absolute] {
        assert!(matches!(fixture.disk.find(name), Err(DiskError::LeadsOff(_))), "{name}");
        assert!(fixture.disk.copy("inside", name, Overwrite::Allow).is_err(), "{name}");
        assert!(fixture.disk.rename_file("inside", name, Overwrite::Allow).is_err(), "{name}");
    }
    assert_eq!(fixture.text("../outside.cob"), "private");
    assert!(fixture.disk.find(fixture.path("inside").to_str().unwrap()).is_ok());
    assert!(fixture.disk.clone().with_host_files().find("../outside").is_ok());
}

#[test]
fn a_program_gets_the_last_part_of_a_name_off_the_disk() {
    let mut fixture = Fixture::new();
    fixture.put("../pay.dat", "outside\n");
    fixture.put("pay.dat", "inside\n");
    let mut file = fixture.open(&lines(6), "../PAY.DAT", OpenMode::Input);
    assert!(notice(&mut file).unwrap().contains("so `pay.dat` on the disk is used"));
    assert_eq!(next(&mut file).unwrap(), "inside");
    assert_eq!(fixture.try_open(&lines(6), "..", OpenMode::Output).1, 37);
    assert_eq!(fixture.try_open(&lines(6), ".superpet/x", OpenMode::Output).1, 31);
}

#[test]
fn two_paths_that_become_one_file_do_not_overwrite_it() {
    let mut fixture = Fixture::new();
    fixture.put("pay.dat", "master\n");
    fixture.read(&lines(6), "C:\\OLD\\PAY.DAT");
    for name in ["C:\\NEW\\PAY.DAT", "pay.dat"] {
        assert!(fixture.try_open(&lines(6), name, OpenMode::Output).0.must_stop_run());
    }
    assert_eq!(fixture.text("pay.dat"), "master\n");
    fixture.write(&lines(6), "c:/old/pay.dat", OpenMode::Output, &["meant"]);
    fixture.disk.unscratch("pay.dat").unwrap();
    assert_eq!(fixture.text("pay.dat"), "master\n");
}

#[cfg(unix)]
#[test]
fn a_link_off_the_disk_is_refused_even_if_it_leads_nowhere_yet() {
    use std::os::unix::fs::symlink;
    let mut fixture = Fixture::new();
    fixture.put("../out/secret", "private\n");
    fixture.put("own", "own\n");
    for (link, to) in
        [("file", "../out/secret"), ("folder", "../out"), ("new", "../out/new"), ("loop", "loop")]
    {
        symlink(to, fixture.path(link)).unwrap();
    }
    for name in ["file", "folder/secret", "folder/new", "new", "loop"] {
        assert!(
            matches!(fixture.disk.location_for(name), Err(DiskError::LinkLeadsOff(_))),
            "{name}"
        );
        for mode in [OpenMode::Input, OpenMode::Output] {
            assert_eq!(fixture.try_open(&lines(9), name, mode).1, 37, "{name}");
        }
    }
    symlink("../out", fixture.path(".superpet")).unwrap();
    assert!(fixture.disk.scratch("own").is_err());
    assert_eq!(fs::read_dir(fixture.path("../out")).unwrap().count(), 1);
    symlink("own", fixture.path("alias")).unwrap();
    assert_eq!(fixture.read(&lines(3), "alias"), ["own"]);
}

#[test]
fn no_open_writes_on_a_cobol_source() {
    let mut fixture = Fixture::new();
    let program = "000100* Pay.\n000200 IDENTIFICATION DIVISION.\n";
    let names = ["PAY.CBL", "fields.cpy", "bare", "running.txt"];
    names.iter().for_each(|name| fixture.put(name, program));
    fixture.open_files =
        OpenFiles::new(Box::new(fixture.disk.store().protecting([fixture.path(names[3])])));
    for name in names {
        for mode in [OpenMode::Output, OpenMode::Extend, OpenMode::InputOutput] {
            assert_eq!(fixture.try_open(&lines(80), &name.to_lowercase(), mode).1, 37, "{name}");
        }
        assert_eq!(fixture.read(&lines(80), name).len(), 2);
    }
    for _ in 0..2 {
        fixture.write(&lines(80), "generated.cob", OpenMode::Output, &["stop run."]);
    }
}
