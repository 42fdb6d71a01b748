//! A disk that fails at each write in turn. Whatever is not on it afterwards was reported, no
//! record is torn, and once the disk is mended nothing is missing.

use std::cell::RefCell;
use std::io::{self, Read};
use std::rc::Rc;

use rusqlite::Connection;

use super::*;
use crate::cobol::files::{
    Advance, Distance, FileHandle, FileStore, OpenError, OpenIntent, OpenedFile, Sorter,
};
use crate::disk::atomic::Replacement;
use crate::disk::store::DiskStore;

/// With `COUNT`, enough for several flushes.
const LENGTH: usize = 300;
const COUNT: usize = 700;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Failure {
    /// The write stores nothing, and nor does any later one.
    Dead,
    /// The write is cut short, and no later one gets past that place.
    Full,
    /// The same, and the file cannot even be given a length past that place.
    SizeLimit,
}

struct Plan {
    failure: Failure,
    /// How many more writes succeed; `None` once one has failed.
    writes_left: Option<usize>,
    limit: u64,
}

type SharedPlan = Rc<RefCell<Plan>>;

struct FailingStore(DiskStore, SharedPlan);

struct FailingHandle(Box<dyn FileHandle>, SharedPlan);

impl Plan {
    /// How many of these bytes the disk takes.
    fn allowance(&mut self, offset: u64, length: usize) -> usize {
        if self.writes_left == Some(0) {
            let cut = offset + length as u64 * 2 / 3;
            self.limit = if self.failure == Failure::Dead { 0 } else { cut };
        }
        self.writes_left = self.writes_left.and_then(|left| left.checked_sub(1));
        self.limit.saturating_sub(offset).min(length as u64) as usize
    }

    fn mend(&mut self) {
        self.limit = u64::MAX;
    }
}

impl FileStore for FailingStore {
    fn open(&mut self, name: &str, intent: OpenIntent) -> Result<OpenedFile, OpenError> {
        let opened = self.0.open(name, intent)?;
        Ok(OpenedFile { handle: Box::new(FailingHandle(opened.handle, self.1.clone())), ..opened })
    }

    fn temporary(&mut self) -> io::Result<Box<dyn FileHandle>> {
        Ok(Box::new(FailingHandle(self.0.temporary()?, self.1.clone())))
    }
}

impl FileHandle for FailingHandle {
    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        let taken = self.1.borrow_mut().allowance(offset, bytes.len());
        self.0.write_at(offset, &bytes[..taken])?;
        if taken < bytes.len() { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        let Plan { failure, limit, .. } = *self.1.borrow();
        if failure == Failure::SizeLimit && length > limit.max(self.0.length()?) {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.0.truncate(length)
    }

    fn replace(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.1.borrow_mut().allowance(0, bytes.len()) < bytes.len() {
            return Err(io::ErrorKind::StorageFull.into());
        }
        self.0.replace(bytes)
    }

    fn length(&mut self) -> io::Result<u64> {
        self.0.length()
    }

    fn read_at(&mut self, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read_at(offset, buffer)
    }

    fn reserve(&mut self, length: u64) -> io::Result<()> {
        self.0.reserve(length)
    }

    fn database(&mut self) -> io::Result<Connection> {
        self.0.database()
    }
}

/// Calls `work` with a disk that fails at its first write, then at its second, and so on, in each
/// way, until it has no write left to fail at.
fn sweep(work: impl Fn(&mut Fixture, &SharedPlan)) {
    for failure in [Failure::Dead, Failure::Full, Failure::SizeLimit] {
        for writes in 0.. {
            let mut fixture = Fixture::new();
            let plan = Plan { failure, writes_left: Some(writes), limit: u64::MAX };
            let plan = Rc::new(RefCell::new(plan));
            fixture.open_files =
                OpenFiles::new(Box::new(FailingStore(fixture.disk.store(), plan.clone())));
            work(&mut fixture, &plan);
            if plan.borrow().writes_left.is_some() {
                assert!(writes > 0, "nothing was written");
                break;
            }
        }
    }
}

fn record(number: usize, filler: &str) -> String {
    format!("{number:04}{}", filler.repeat(LENGTH - 4))
}

/// A file of these records, made on a sound disk.
fn made(spec: &FileSpec, records: &[String]) -> Vec<u8> {
    let mut fixture = Fixture::new();
    fixture.write(spec, "f", OpenMode::Output, &Vec::from_iter(records.iter().map(String::as_str)));
    fixture.bytes("f")
}

/// What another run would read, were this one killed now.
fn on_disk(fixture: &Fixture, spec: &FileSpec) -> Vec<String> {
    let mut other = Fixture::new();
    other.put("f", fixture.bytes("f"));
    let mut file = other.open(spec, "f", OpenMode::Input);
    let read = std::iter::from_fn(|| match next(&mut file) {
        Err(status) => (status != 10).then(|| panic!("status {status}: {}", message(&file))),
        Ok(record) => Some(record),
    });
    read.collect()
}

/// Closes the file on the failing disk and then on the mended one, and gives what was on the disk
/// between the two.
fn close(fixture: &Fixture, plan: &SharedPlan, mut file: File, accepted: &[String]) -> Vec<String> {
    let spec = file.spec().clone();
    let is_closed = file.close(Closing::Plain).is_success();
    let stored = on_disk(fixture, &spec);
    if !is_closed {
        let message = message(&file);
        assert!(message.contains(&format!("; {} ", stored.len())), "{message}");
        assert!(message.contains("but not all that was written"), "{message}");
        plan.borrow_mut().mend();
        assert_eq!(file.close(Closing::Plain), FileStatus::OK);
    }
    assert!(on_disk(fixture, &spec) == accepted);
    stored
}

#[test]
fn adding_records_leaves_the_first_of_them_whole() {
    let printed = FileSpec { is_printed: true, ..fixed(LENGTH) };
    for spec in [fixed(LENGTH), variable(LENGTH), lines(LENGTH), printed, relative(LENGTH)] {
        sweep(|fixture, plan| {
            let mut file = fixture.open(&spec, "f", OpenMode::Output);
            let mut accepted = Vec::new();
            for number in 0..COUNT {
                let advance = spec.is_printed.then_some(Distance::Lines(number.min(1) as u64));
                let record = record(number, "x");
                if file.write(record.as_bytes(), advance.map(Advance::After)).is_success() {
                    accepted.push(record);
                }
                // As when the run waits for input. Nothing is accepted while the disk stays full.
                if number == COUNT / 2 && !file.flush().is_success() {
                    assert!([24, 34].contains(&code(file.write(&[b'!'; LENGTH], None))));
                }
            }
            assert!(accepted.starts_with(&close(fixture, plan, file, &accepted)));
        });
    }
}

#[test]
fn rewriting_records_leaves_each_old_or_new() {
    let old: Vec<_> = (0..COUNT).map(|number| record(number, "o")).collect();
    for spec in [fixed(LENGTH), variable(LENGTH), lines(LENGTH), relative(LENGTH)] {
        let bytes = made(&spec, &old);
        // Changes close together go in one write, and those far apart in one each.
        for step in [1, 90] {
            sweep(|fixture, plan| {
                fixture.put("f", &bytes);
                let mut file = fixture.open(&spec, "f", OpenMode::InputOutput);
                let mut accepted = old.clone();
                for (number, kept) in accepted.iter_mut().enumerate() {
                    let new = record(number, "n");
                    if next(&mut file).is_ok()
                        && number % step == 0
                        && file.rewrite(new.as_bytes()).is_success()
                    {
                        *kept = new;
                    }
                }
                let stored = close(fixture, plan, file, &accepted);
                assert_eq!(stored.len(), COUNT);
                assert!((0..COUNT).all(|at| [&old[at], &accepted[at]].contains(&&stored[at])));
            });
        }
    }
}

#[test]
fn scattered_relative_records_outlive_a_failure_among_them() {
    const SLOTS: usize = 3001;
    let spec = dynamic(relative(LENGTH));
    sweep(|fixture, plan| {
        let mut file = fixture.open(&spec, "f", OpenMode::Output);
        let mut accepted = Vec::new();
        for turn in 0..SLOTS {
            let number = turn * 1999 % SLOTS;
            file.relative_key = number as u64 + 1;
            if !file.write(record(number, "x").as_bytes(), None).is_success() {
                plan.borrow_mut().mend();
                assert_eq!(file.write(record(number, "x").as_bytes(), None), FileStatus::OK);
            }
            accepted.push(record(number, "x"));
        }
        accepted.sort();
        let stored = close(fixture, plan, file, &accepted);
        assert!(stored.iter().all(|record| accepted.binary_search(record).is_ok()));
    });
}

#[test]
fn a_sort_says_when_it_cannot_spill_and_can_then_go_on() {
    sweep(|fixture, plan| {
        let mut sorter = Sorter::new(4).with_budget(COUNT * LENGTH * 2 / 5);
        let mut failures = 0;
        let mut until_done = |attempt: &mut dyn FnMut() -> Result<(), String>| {
            if let Err(message) = attempt() {
                assert!(message.contains("the disk is full"), "{message}");
                failures += 1;
                plan.borrow_mut().mend();
                attempt().unwrap();
            }
        };
        for record in (0..COUNT).rev().map(|number| record(number, "x").into_bytes()) {
            until_done(&mut || {
                let released = sorter.release(&mut fixture.open_files, &record[..4], &record);
                released.map_err(|error| error.to_string())
            });
        }
        until_done(&mut || sorter.finish().map_err(|error| error.to_string()));
        assert_eq!(failures, usize::from(plan.borrow().writes_left.is_none()));
        for number in 0..COUNT {
            assert_eq!(sorter.next_record().unwrap(), Some(record(number, "x").as_bytes()));
        }
        assert_eq!(sorter.next_record().unwrap(), None);
    });
}

#[test]
fn a_save_that_breaks_off_at_any_byte_leaves_nothing() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::StorageFull.into())
        }
    }
    let (fixture, new) = (Fixture::new(), b"the new text");
    fixture.put("f", "old");
    for length in 0..=new.len() {
        assert!(Replacement::stage(&mut new[..length].chain(Broken), &fixture.path("f")).is_err());
        assert_eq!(fixture.text("f"), "old");
        assert_eq!(fs::read_dir(fixture.disk.root()).unwrap().count(), 1);
    }
}
