//! The drives on a real folder, and data files on the drives.

mod commands;
mod confinement;
mod damage;
mod failures;
mod keyed_model;
mod library;
mod sequential;
mod sharing;
mod sorting;

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;

use super::Disk;
use crate::cobol::files::{
    Access, Assignment, Closing, File, FileSpec, FileStatus, OpenFiles, OpenMode, Organization,
    ReadDirection, RecordKey, Tape,
};
use crate::cobol::span::Span;

/// A disk in the folder `disk`, with room beside it for what must stay out of reach.
struct Fixture {
    folder: TempDir,
    disk: Disk,
    open_files: OpenFiles,
}

impl Fixture {
    fn new() -> Self {
        Self::with(|disk| disk)
    }

    fn with(options: impl FnOnce(Disk) -> Disk) -> Self {
        let folder = TempDir::new().unwrap();
        fs::create_dir(folder.path().join("disk")).unwrap();
        let disk = options(Disk::open(&folder.path().join("disk")).unwrap());
        Self { folder, open_files: OpenFiles::new(Box::new(disk.store())), disk }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.disk.root().join(name)
    }

    fn put(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    fn try_open(&mut self, spec: &FileSpec, name: &str, mode: OpenMode) -> (File, u8) {
        let mut file = File::new(spec.clone());
        let assignment = Assignment::from_name(name.as_bytes(), spec.dialect);
        let status = file.open(&mut self.open_files, assignment, mode, Tape::Rewound);
        (file, code(status))
    }

    #[track_caller]
    fn open(&mut self, spec: &FileSpec, name: &str, mode: OpenMode) -> File {
        let (file, status) = self.try_open(spec, name, mode);
        assert_eq!(status, 0, "{}", message(&file));
        file
    }

    #[track_caller]
    fn write(&mut self, spec: &FileSpec, name: &str, mode: OpenMode, records: &[&str]) {
        let mut file = self.open(spec, name, mode);
        for record in records {
            assert!(file.write(record.as_bytes(), None).is_success(), "{}", message(&file));
        }
        assert_eq!(file.close(Closing::Plain), FileStatus::OK);
    }

    #[track_caller]
    fn read(&mut self, spec: &FileSpec, name: &str) -> Vec<String> {
        let mut file = self.open(spec, name, OpenMode::Input);
        std::iter::from_fn(|| next(&mut file).ok()).collect()
    }
}

fn spec(organization: Organization, length: usize) -> FileSpec {
    let (min_length, max_length) = (length, length);
    let name = "TEST-FILE".into();
    FileSpec {
        name,
        organization,
        min_length,
        max_length,
        is_all_display: true,
        ..Default::default()
    }
}

fn lines(length: usize) -> FileSpec {
    spec(Organization::LineSequential, length)
}

fn fixed(length: usize) -> FileSpec {
    spec(Organization::Sequential, length)
}

fn variable(length: usize) -> FileSpec {
    FileSpec { min_length: 1, ..fixed(length) }
}

fn relative(length: usize) -> FileSpec {
    spec(Organization::Relative { largest_key: u64::MAX }, length)
}

/// With the first two bytes as its key.
fn indexed(length: usize) -> FileSpec {
    let keys = vec![RecordKey { offset: 0, length: 2, allows_duplicates: false }];
    spec(Organization::Indexed { keys }, length)
}

fn dynamic(spec: FileSpec) -> FileSpec {
    FileSpec { access: Access::Dynamic, ..spec }
}

fn code(status: FileStatus) -> u8 {
    str::from_utf8(&status.digits()).unwrap().parse().unwrap()
}

fn message(file: &File) -> String {
    file.explain(Span::default(), &[]).message
}

fn notice(file: &mut File) -> Option<String> {
    file.take_notice(Span::default()).map(|notice| notice.message)
}

/// The next record, or the status that says why there is none.
fn next(file: &mut File) -> Result<String, u8> {
    let mut area = vec![b'?'; file.spec().max_length];
    let status = file.read(ReadDirection::Next, &mut area);
    if !file.pads_records() {
        area.truncate(file.record_length());
    }
    status.is_success().then(|| String::from_utf8_lossy(&area).into()).ok_or(code(status))
}
