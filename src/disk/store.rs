//! The disk as one run of a program sees it: `cobol`'s `FileStore`.
//!
//! Programs come from other systems and from beginners, so an OPEN is made to work where that is
//! safe, and is refused where it would destroy something:
//!
//! - A name that leads off the disk means its last part, on the disk. The file that such a name
//!   replaces is backed up, and it may not replace one that the run has read under another name.
//! - A read-only file that is opened for update is first copied to drive 0.
//! - A COBOL source file, or the journal of an indexed file, is never opened for writing.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::fs::{self, OpenOptions};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::rc::{Rc, Weak};

use super::handle::{HostFile, LockMode, MemoryFile, RunLock, recover_database};
use super::host_path::real_path;
use super::library::starts_as_program;
use super::quota::{MIN_FILE_CHARGE, QuotaLeft, quota_error};
use super::{Backing, Disk, DiskError, Drive, FileLocation, journal, name, write_atomically};
use crate::cobol::files::{FileHandle, FileStore, OpenError, OpenIntent, OpenedFile};
use crate::text;

/// The most that a SORT may spill when the disk has a quota.
const MAX_SPILL_UNDER_QUOTA: u64 = 256 << 20;

pub(super) struct DiskStore {
    disk: Disk,
    /// The drive that the program came from.
    home: Drive,
    quota_left: QuotaLeft,
    /// The program's own source files. These paths, and those below, have no links in them.
    sources: HashSet<PathBuf>,
    /// The files whose contents are the run's own: it made them, or has backed up what they held.
    created: HashSet<PathBuf>,
    /// The files that the run has opened for writing.
    written: HashSet<PathBuf>,
    locks: HashMap<PathBuf, Weak<RunLock>>,
    /// The names under which each file has been read.
    read_as: HashMap<PathBuf, Vec<OpenedName>>,
}

/// A name as the program gave it.
#[derive(Clone, PartialEq)]
struct OpenedName {
    name: String,
    leads_off: bool,
}

impl Disk {
    /// The files for one run.
    pub(super) fn store(&self) -> DiskStore {
        DiskStore {
            disk: self.clone(),
            home: Drive::User,
            quota_left: Rc::new(Cell::new(self.quota_left())),
            sources: HashSet::new(),
            created: HashSet::new(),
            written: HashSet::new(),
            locks: HashMap::new(),
            read_as: HashMap::new(),
        }
    }
}

impl DiskStore {
    /// Keeps the run from writing on these host files: its own sources, whatever they are called.
    pub(super) fn protecting(mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        self.sources.extend(paths.into_iter().filter_map(|path| real_path(path.as_ref())));
        self
    }

    /// For the program of this name. One on a disk image finds its data there, and not on drive 1.
    pub(super) fn for_program(self, name: &str) -> Self {
        Self { home: Drive::of(name).unwrap_or(Drive::User), ..self }
    }

    /// What a name means when drive 0 has no such file.
    fn find_read_only(&self, name: &str) -> Result<Option<FileLocation>, DiskError> {
        match self.name_on_image(name) {
            Some(name) => self.disk.find_read_only(&name),
            None => self.disk.find_read_only(name),
        }
    }

    /// The full name of the file beside a program on an image, unless `name` gives a drive.
    fn name_on_image(&self, name: &str) -> Option<String> {
        let is_meant = self.home == Drive::Image && Drive::of(name).is_none();
        let name = name.strip_prefix("./").unwrap_or(name);
        is_meant.then(|| Drive::Image.qualify(name))
    }

    /// The file on the image that one on drive 0 stands in for. Drive 0 comes first because all
    /// that the program writes is there, but a file from before this run may be an unrelated one.
    fn hidden_by(&self, name: &str, real: &Path) -> Option<String> {
        let name = self.name_on_image(name)?;
        let is_old = real.exists() && !self.written.contains(real);
        Some(self.disk.find_read_only(&name).ok()?.filter(|_| is_old)?.name)
    }

    /// The file that a name means. One that is to be updated but can only be read is copied to
    /// drive 0.
    fn locate(&mut self, name: &str, intent: OpenIntent) -> Result<FileLocation, DiskError> {
        let on_drive_0 = match self.disk.location_for(name) {
            Ok(location) if location.exists() || intent == OpenIntent::Replace => {
                return Ok(location);
            }
            Err(DiskError::ReadOnly(_)) if intent == OpenIntent::Read => None,
            other => Some(other?),
        };
        match (self.find_read_only(name)?, on_drive_0) {
            (Some(found), _) if intent == OpenIntent::Read => Ok(found),
            (Some(found), Some(location)) => {
                let bytes = found.read()?;
                let path = self.disk.path_to_change(&location)?;
                (self.spend(bytes.len() as u64).and_then(|()| write_atomically(path, bytes)))
                    .map_err(DiskError::being("copied to drive 0", name))?;
                self.written.extend(real_path(path));
                Ok(location)
            }
            (None, Some(location)) if intent == OpenIntent::UpdateOrCreate => Ok(location),
            _ => Err(self.disk.missing(&self.name_on_image(name).unwrap_or(name.into()))),
        }
    }

    fn open_host(&mut self, path: &Path, intent: OpenIntent) -> Result<HostFile, OpenError> {
        let writes = intent != OpenIntent::Read;
        if writes && !path.exists() {
            self.spend(MIN_FILE_CHARGE)?;
            self.created.insert(path.into());
        } else if writes && fs::metadata(path)?.permissions().readonly() {
            return Err(io::Error::from(io::ErrorKind::PermissionDenied).into());
        }
        let file = OpenOptions::new().read(true).write(writes).create(writes).open(path)?;
        self.locks.retain(|_, lock| lock.strong_count() > 0);
        let lock = match self.locks.get(path).and_then(Weak::upgrade) {
            Some(lock) => lock,
            None => Rc::new(RunLock::new(path)?),
        };
        lock.acquire(if writes { LockMode::Exclusive } else { LockMode::Shared })?;
        // If the run has the file open already, a journal beside it is the run's own.
        if Rc::strong_count(&lock) == 1 {
            recover_database(path);
        }
        self.locks.insert(path.into(), Rc::downgrade(&lock));
        Ok(HostFile::new(file, Some(lock), self.quota_left.clone())?)
    }

    /// Charges the quota.
    fn spend(&self, bytes: u64) -> io::Result<()> {
        if let Some(quota_left) = self.quota_left.get() {
            self.quota_left.set(Some(quota_left.checked_sub(bytes).ok_or_else(quota_error)?));
        }
        Ok(())
    }

    fn refuse_source(&self, location: &FileLocation, real: &Path) -> Result<(), OpenError> {
        let is_named_so =
            [&location.name, &*real.to_string_lossy()].into_iter().any(name::is_source_name);
        let is_source = self.sources.contains(real)
            || real.exists()
                && !self.created.contains(real)
                && (is_named_so || real.extension().is_none() && holds_program(real));
        if is_source {
            let reason = "it is a COBOL source file, and writing records to it would destroy it";
            return Err(OpenError::Forbidden(reason.into()));
        }
        Ok(())
    }

    /// Refuses to replace a file that the run has read under another name, if either name leads off
    /// the disk. On the program's own system those were two files.
    fn refuse_collision(&self, real: &Path, opened_name: &OpenedName) -> Result<(), OpenError> {
        let folded = |opened_name: &OpenedName| opened_name.name.to_lowercase().replace('\\', "/");
        let collides = |read: &&OpenedName| {
            (read.leads_off || opened_name.leads_off) && folded(read) != folded(opened_name)
        };
        match self.read_as.get(real).into_iter().flatten().find(collides) {
            Some(read) => Err(OpenError::WouldOverwriteInput { read_as: read.name.clone() }),
            None => Ok(()),
        }
    }
}

impl FileStore for DiskStore {
    fn open(&mut self, name: &str, intent: OpenIntent) -> Result<OpenedFile, OpenError> {
        let (name_on_disk, location) = match self.locate(name, intent) {
            Err(DiskError::LeadsOff(_)) => {
                let last_part = name::last_part(Drive::strip(name));
                (last_part, self.locate(last_part, intent)?)
            }
            located => (name, located?),
        };
        let leads_off = name_on_disk != name;
        let redirected_to = leads_off.then(|| location.name.clone());
        let real = match &location.backing {
            Backing::Host(path) => real_path(path).ok_or(OpenError::Missing { similar: None })?,
            Backing::ReadOnly(bytes) => {
                let handle = Box::new(MemoryFile::new(bytes.clone()));
                return Ok(OpenedFile {
                    handle,
                    identity: location.name,
                    is_new: false,
                    redirected_to,
                    hides: None,
                });
            }
        };
        let opened_name = OpenedName { name: name.into(), leads_off };
        if intent != OpenIntent::Read {
            self.refuse_source(&location, &real)?;
            if journal::is_journal(&real) {
                return Err(OpenError::Forbidden("it is the journal of an indexed file".into()));
            }
        }
        if intent == OpenIntent::Replace {
            self.refuse_collision(&real, &opened_name)?;
        }
        let is_new = !real.exists();
        let hides = self.hidden_by(name_on_disk, &real).filter(|_| intent != OpenIntent::Replace);
        let handle = Box::new(self.open_host(&real, intent)?);
        if intent != OpenIntent::Replace {
            let names = self.read_as.entry(real.clone()).or_default();
            names.extend((!names.contains(&opened_name)).then_some(opened_name));
        } else if leads_off && !self.created.contains(&real) {
            // The program did not name this file, so what it held can be got back.
            self.disk.with_backup(&location, || Ok(()))?;
            self.created.insert(real.clone());
        }
        if intent != OpenIntent::Read {
            self.written.insert(real.clone());
        }
        Ok(OpenedFile {
            handle,
            identity: real.display().to_string(),
            is_new,
            redirected_to,
            hides,
        })
    }

    fn temporary(&mut self) -> io::Result<Box<dyn FileHandle>> {
        // The system's folder for these is often in memory, which a spill is meant to spare.
        let file = tempfile::tempfile_in(&self.disk.root).or_else(|_| tempfile::tempfile())?;
        let quota_left = Rc::new(Cell::new(self.disk.quota.map(|_| MAX_SPILL_UNDER_QUOTA)));
        Ok(Box::new(HostFile::new(file, None, quota_left)?))
    }
}

impl From<DiskError> for OpenError {
    fn from(error: DiskError) -> Self {
        match error {
            DiskError::Missing { similar, .. } => Self::Missing { similar },
            DiskError::InUse(_) => Self::InUse,
            DiskError::Io { error, .. } => Self::Failed(error),
            DiskError::DamagedImage { fault, .. } => Self::Failed(io::Error::other(fault)),
            DiskError::NoName | DiskError::BadName(_) | DiskError::Ambiguous { .. } => {
                Self::BadName(error.to_string())
            }
            _ => Self::Forbidden(error.to_string()),
        }
    }
}

fn holds_program(path: &Path) -> bool {
    const SAMPLE: u64 = 16 << 10;
    let mut start = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(SAMPLE).read_to_end(&mut start));
    read.is_ok() && text::decode(&start).is_ok_and(|start| starts_as_program(&start.text))
}
