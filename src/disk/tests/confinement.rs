//! No name reaches outside the disk, and no OPEN destroys a program or its own input.

use super::*;
use crate::disk::{DiskError, Overwrite};

#[test]
fn a_command_is_refused_a_name_off_the_disk() {
    let bench = Bench::new();
    bench.put("../outside.cob", "private");
    bench.put("inside.cob", "");
    let absolute = bench.folder.path().join("outside.cob").display().to_string();
    for name in ["../outside", "a/../../outside", "..\\outside", "disk/0.../outside", &absolute] {
        assert!(matches!(bench.disk.find(name), Err(DiskError::LeadsOff(_))), "{name}");
        assert!(bench.disk.copy("inside", name, Overwrite::Allow).is_err(), "{name}");
        assert!(bench.disk.rename_file("inside", name, Overwrite::Allow).is_err(), "{name}");
    }
    assert_eq!(bench.text("../outside.cob"), "private");
    assert!(bench.disk.find(bench.path("inside").to_str().unwrap()).is_ok());
    assert!(bench.disk.clone().with_host_files().find("../outside").is_ok());
}

#[test]
fn a_program_gets_the_last_part_of_a_name_off_the_disk() {
    let mut bench = Bench::new();
    bench.put("../pay.dat", "outside\n");
    bench.put("pay.dat", "inside\n");
    let mut file = bench.open(&lines(6), "../PAY.DAT", OpenMode::Input);
    assert!(notice(&mut file).unwrap().contains("so `pay.dat` on the disk is used"));
    assert_eq!(next(&mut file).unwrap(), "inside");
    assert_eq!(bench.try_open(&lines(6), "..", OpenMode::Output).1, 37);
    assert_eq!(bench.try_open(&lines(6), ".superpet/x", OpenMode::Output).1, 31);
}

#[test]
fn two_paths_that_become_one_file_do_not_overwrite_it() {
    let mut bench = Bench::new();
    bench.put("pay.dat", "master\n");
    bench.read(&lines(6), "C:\\OLD\\PAY.DAT");
    for name in ["C:\\NEW\\PAY.DAT", "pay.dat"] {
        assert!(bench.try_open(&lines(6), name, OpenMode::Output).0.must_stop_run());
    }
    assert_eq!(bench.text("pay.dat"), "master\n");
    bench.write(&lines(6), "c:/old/pay.dat", OpenMode::Output, &["meant"]);
    bench.disk.unscratch("pay.dat").unwrap();
    assert_eq!(bench.text("pay.dat"), "master\n");
}

#[cfg(unix)]
#[test]
fn a_link_off_the_disk_is_refused_even_if_it_leads_nowhere_yet() {
    use std::os::unix::fs::symlink;
    let mut bench = Bench::new();
    bench.put("../out/secret", "private\n");
    bench.put("own", "own\n");
    for (link, to) in
        [("file", "../out/secret"), ("folder", "../out"), ("new", "../out/new"), ("loop", "loop")]
    {
        symlink(to, bench.path(link)).unwrap();
    }
    for name in ["file", "folder/secret", "folder/new", "new", "loop"] {
        assert!(matches!(bench.disk.place_for(name), Err(DiskError::LinkLeadsOff(_))), "{name}");
        for mode in [OpenMode::Input, OpenMode::Output] {
            assert_eq!(bench.try_open(&lines(9), name, mode).1, 37, "{name}");
        }
    }
    symlink("../out", bench.path(".superpet")).unwrap();
    assert!(bench.disk.scratch("own").is_err());
    assert_eq!(fs::read_dir(bench.path("../out")).unwrap().count(), 1);
    symlink("own", bench.path("alias")).unwrap();
    assert_eq!(bench.read(&lines(3), "alias"), ["own"]);
}

#[test]
fn no_open_writes_on_a_cobol_source() {
    let mut bench = Bench::new();
    let program = "000100* Pay.\n000200 IDENTIFICATION DIVISION.\n";
    let names = ["PAY.CBL", "fields.cpy", "bare", "running.txt"];
    names.iter().for_each(|name| bench.put(name, program));
    bench.open_files =
        OpenFiles::new(Box::new(bench.disk.store().protecting([bench.path(names[3])])));
    for name in names {
        for mode in [OpenMode::Output, OpenMode::Extend, OpenMode::InputOutput] {
            assert_eq!(bench.try_open(&lines(80), &name.to_lowercase(), mode).1, 37, "{name}");
        }
        assert_eq!(bench.read(&lines(80), name).len(), 2);
    }
    for _ in 0..2 {
        bench.write(&lines(80), "generated.cob", OpenMode::Output, &["stop run."]);
    }
}
