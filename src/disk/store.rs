//! The disk as one run of a program sees it.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::fs::{self, OpenOptions};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::rc::{Rc, Weak};

use super::find::real_path;
use super::handle::{Claim, HostFile, MemoryFile, Room, quota_error, settle_database};
use super::library::starts_as_program;
use super::{Content, Disk, DiskError, Drive, FileLocation, journal, name, write_atomically};
use crate::cobol::files::{FileHandle, FileStore, OpenError, OpenIntent, OpenedFile};
use crate::text;

/// The most that a SORT may spill when the disk has a quota.
const MAX_SPILL_UNDER_QUOTA: u64 = 256 << 20;

pub struct DiskStore {
    disk: Disk,
    /// The drive that the program came from.
    home: Drive,
    room: Room,
    /// Every path here is a real one, with no link in it.
    sources: HashSet<PathBuf>,
    created: HashSet<PathBuf>,
    /// The files that the run has opened for writing.
    written: HashSet<PathBuf>,
    claims: HashMap<PathBuf, Weak<Claim>>,
    /// The names under which each file has been read.
    read_as: HashMap<PathBuf, Vec<Request>>,
}

#[derive(Clone, PartialEq)]
struct Request {
    name: String,
    leads_off: bool,
}

impl Disk {
    /// The files for one run.
    pub fn store(&self) -> DiskStore {
        DiskStore {
            disk: self.clone(),
            home: Drive::User,
            room: Rc::new(Cell::new(self.room())),
            sources: HashSet::new(),
            created: HashSet::new(),
            written: HashSet::new(),
            claims: HashMap::new(),
            read_as: HashMap::new(),
        }
    }
}

impl DiskStore {
    /// Keeps the run from writing on these host files: its own sources, whatever they are called.
    pub fn protecting(mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        self.sources.extend(paths.into_iter().filter_map(|path| real_path(path.as_ref())));
        self
    }

    /// For the program of this name. One on a disk image finds its data there, and not on drive 1.
    pub fn for_program(self, name: &str) -> Self {
        Self { home: Drive::split(name).0.unwrap_or(Drive::User), ..self }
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
        let is_meant = self.home == Drive::Image && Drive::split(name).0.is_none();
        let name = name.strip_prefix("./").unwrap_or(name);
        is_meant.then(|| Drive::Image.qualify(name))
    }

    /// The file on the image that one on drive 0 stands in for. Drive 0 comes first because all
    /// that the program writes is there, but a file from before this run may be a stranger.
    fn hidden_by(&self, name: &str, real: &Path) -> Option<String> {
        let name = self.name_on_image(name)?;
        let is_old = real.exists() && !self.written.contains(real);
        Some(self.disk.find_read_only(&name).ok()?.filter(|_| is_old)?.name)
    }

    fn locate(&mut self, name: &str, intent: OpenIntent) -> Result<FileLocation, DiskError> {
        let on_drive_0 = match self.disk.place_for(name) {
            Ok(place) if place.exists() || intent == OpenIntent::Replace => return Ok(place),
            Err(DiskError::ReadOnly(_)) if intent == OpenIntent::Read => None,
            other => Some(other?),
        };
        match (self.find_read_only(name)?, on_drive_0) {
            (Some(found), _) if intent == OpenIntent::Read => Ok(found),
            (Some(found), Some(place)) => {
                let (bytes, path) = (found.read()?, self.disk.claim(&place)?);
                (self.spend(bytes.len() as u64).and_then(|()| write_atomically(path, bytes)))
                    .map_err(DiskError::being("copied to drive 0", name))?;
                self.written.extend(real_path(path));
                Ok(place)
            }
            (None, Some(place)) if intent == OpenIntent::UpdateOrCreate => Ok(place),
            _ => Err(self.disk.missing(&self.name_on_image(name).unwrap_or(name.into()))),
        }
    }

    fn open_host(&mut self, path: &Path, intent: OpenIntent) -> Result<HostFile, OpenError> {
        /// So that a run cannot make empty files without end.
        const COST_OF_A_NAME: u64 = 256;
        let writes = intent != OpenIntent::Read;
        if writes && !path.exists() {
            self.spend(COST_OF_A_NAME)?;
            self.created.insert(path.into());
        } else if writes && fs::metadata(path)?.permissions().readonly() {
            return Err(io::Error::from(io::ErrorKind::PermissionDenied).into());
        }
        let file = OpenOptions::new().read(true).write(writes).create(writes).open(path)?;
        self.claims.retain(|_, claim| claim.strong_count() > 0);
        let claim = match self.claims.get(path).and_then(Weak::upgrade) {
            Some(claim) => claim,
            None => Rc::new(Claim::new(path)?),
        };
        claim.lock(writes)?;
        if Rc::strong_count(&claim) == 1 {
            settle_database(path);
        }
        self.claims.insert(path.into(), Rc::downgrade(&claim));
        Ok(HostFile::new(file, Some(claim), self.room.clone())?)
    }

    fn spend(&self, bytes: u64) -> io::Result<()> {
        if let Some(room) = self.room.get() {
            self.room.set(Some(room.checked_sub(bytes).ok_or_else(quota_error)?));
        }
        Ok(())
    }

    fn refuse_source(&self, place: &FileLocation, real: &Path) -> Result<(), OpenError> {
        let is_named_so =
            [&place.name, &*real.to_string_lossy()].into_iter().any(name::is_source_name);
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

    /// Two paths that were two files on the program's own system are one file here.
    fn refuse_collision(&self, real: &Path, request: &Request) -> Result<(), OpenError> {
        let folded = |request: &Request| request.name.to_lowercase().replace('\\', "/");
        let collides = |read: &&Request| {
            (read.leads_off || request.leads_off) && folded(read) != folded(request)
        };
        match self.read_as.get(real).into_iter().flatten().find(collides) {
            Some(read) => Err(OpenError::WouldOverwriteInput { read_as: read.name.clone() }),
            None => Ok(()),
        }
    }
}

impl FileStore for DiskStore {
    fn open(&mut self, name: &str, intent: OpenIntent) -> Result<OpenedFile, OpenError> {
        let (name_on_disk, place) = match self.locate(name, intent) {
            Err(DiskError::LeadsOff(_)) => {
                let last_part = name::last_part(Drive::split(name).1);
                (last_part, self.locate(last_part, intent)?)
            }
            located => (name, located?),
        };
        let leads_off = name_on_disk != name;
        let redirected_to = leads_off.then(|| place.name.clone());
        let real = match &place.content {
            Content::Host(path) => real_path(path).ok_or(OpenError::Missing { similar: None })?,
            Content::ReadOnly(bytes) => {
                let handle = Box::new(MemoryFile::new(bytes.clone()));
                return Ok(OpenedFile {
                    handle,
                    identity: place.name,
                    is_new: false,
                    redirected_to,
                    hides: None,
                });
            }
        };
        let request = Request { name: name.into(), leads_off };
        if intent != OpenIntent::Read {
            self.refuse_source(&place, &real)?;
            if journal::is_journal(&real) {
                return Err(OpenError::Forbidden("it is the journal of an indexed file".into()));
            }
        }
        if intent == OpenIntent::Replace {
            self.refuse_collision(&real, &request)?;
        }
        let is_new = !real.exists();
        let hides = self.hidden_by(name_on_disk, &real).filter(|_| intent != OpenIntent::Replace);
        let handle = Box::new(self.open_host(&real, intent)?);
        if intent != OpenIntent::Replace {
            let names = self.read_as.entry(real.clone()).or_default();
            names.extend((!names.contains(&request)).then_some(request));
        } else if leads_off && !self.created.contains(&real) {
            // The program did not name this file, so what it held can be got back.
            self.disk.keeping_version(&place, || Ok(()))?;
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
        let room = Rc::new(Cell::new(self.disk.quota.map(|_| MAX_SPILL_UNDER_QUOTA)));
        Ok(Box::new(HostFile::new(file, None, room)?))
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
