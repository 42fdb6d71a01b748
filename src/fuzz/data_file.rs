//! A data file, opened in every organization by programs that read it and then update it.

use std::fs;

use tempfile::TempDir;

use crate::cobol::run::Stop;
use crate::cobol::testing::{Recorder, Void, checked};
use crate::disk::{Disk, RunOptions};

const PROGRAM: &str = include_str!("data_file.cob");

/// Far more than any input needs, so a program that uses them up is reading in a circle.
const MAX_SLICES: usize = 1000;

/// The input is the file. Reading must come to an end, and must leave the file as it was.
pub fn data_file(input: &[u8]) {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("f.dat");
    fs::write(&path, input).unwrap();
    let disk = Disk::open(folder.path()).unwrap();

    disk.find("f.dat").unwrap().preview(20).ok();
    run(&disk, "read");
    assert_eq!(fs::read(&path).unwrap(), input);
    run(&disk, "update");
}

fn run(disk: &Disk, task: &str) {
    let options = RunOptions { arguments: vec![task.into()], ..RunOptions::new(Void) };
    let mut run = disk.library(&[]).start_run(checked(PROGRAM), options).ok().unwrap();
    let stops = std::iter::repeat_with(|| run.resume(&mut Recorder::default()));
    let end = stops.take(MAX_SLICES).find(|stop| !matches!(stop, Stop::SliceUsed));
    // Every file has a FILE STATUS, so no damage is a reason for the run to fail.
    assert!(matches!(end, Some(Stop::Ended(0))), "{end:?}");
}
