//! Recovery files, which hold unsaved text where the next start will find it.
//!
//! Each workstation has a file of its own, and holds a lock beside it for as long as it lives.
//! A file whose lock is free was left behind.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use crate::disk::{Lock, write_atomically};
use crate::workstation::config_file::{self, ConfigError};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct UnsavedText {
    pub name: Option<String>,
    /// Where its file is, or would be. `None` if it belongs to no folder.
    pub path: Option<String>,
    /// A fingerprint of the file as it was last saved, which tells whether it has changed since.
    pub base: Option<String>,
    /// The same in the texts that must be saved together.
    pub group: Option<usize>,
    pub text: String,
}

#[derive(Serialize, Deserialize)]
struct StoredTexts {
    version: u32,
    texts: Vec<UnsavedText>,
}

/// The text of a workstation that is gone. No other can take it while this is held.
pub struct Orphan {
    pub texts: Vec<UnsavedText>,
    path: PathBuf,
    _lock: Lock,
}

impl Orphan {
    /// Leaves only `texts` in it, for another time.
    pub fn reduce_to(self, texts: Vec<UnsavedText>) -> io::Result<()> {
        if texts.is_empty() { remove(&self.path) } else { write(&self.path, texts) }
    }
}

/// This workstation's own recovery file, which exists only while some text is unsaved.
pub struct RecoveryFile {
    folder: PathBuf,
    path: PathBuf,
    lock: Option<Lock>,
    writing: Option<JoinHandle<io::Result<()>>>,
}

impl RecoveryFile {
    pub fn new(folder: PathBuf) -> Self {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let path = folder.join(format!("{:020}-{}.toml", now.as_nanos(), std::process::id()));
        Self { folder, path, lock: None, writing: None }
    }

    /// Starts to replace what is kept. Syncing is slow, so it is done off the key path.
    pub fn start_writing(&mut self, texts: Vec<UnsavedText>) -> io::Result<()> {
        // Whatever became of the last write, this one takes its place.
        self.finish();
        if texts.is_empty() {
            return self.lock.take().map_or(Ok(()), |_lock| remove(&self.path));
        }
        if self.lock.is_none() {
            self.lock = Some(lock(&self.path)?);
        }
        let path = self.path.clone();
        self.writing = Some(thread::Builder::new().spawn(move || write(&path, texts))?);
        Ok(())
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Whether there is a write for `finish` to report on.
    pub fn has_write(&self) -> bool {
        self.writing.is_some()
    }

    pub fn is_writing(&self) -> bool {
        self.writing.as_ref().is_some_and(|writing| !writing.is_finished())
    }

    /// Waits for the write that `start_writing` started, if it has not been waited for, and gives its outcome.
    pub fn finish(&mut self) -> Option<io::Result<()>> {
        let writing = self.writing.take()?;
        Some(writing.join().unwrap_or_else(|_| Err(io::Error::other("the writer failed"))))
    }

    /// The files that other workstations left behind, the newest first.
    pub fn orphans(&self) -> Vec<Result<Orphan, ConfigError>> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        paths.retain(|path| *path != self.path && path.extension().is_some_and(|e| e == "toml"));
        paths.sort();
        let adopt = |path: PathBuf| {
            let _lock = lock(&path).ok()?;
            let contents = config_file::read::<StoredTexts>(&path, VERSION).transpose()?;
            Some(contents.map(|StoredTexts { texts, .. }| Orphan { texts, path, _lock }))
        };
        paths.into_iter().rev().filter_map(adopt).collect()
    }
}

fn write(path: &Path, texts: Vec<UnsavedText>) -> io::Result<()> {
    let text = toml::to_string(&StoredTexts { version: VERSION, texts });
    write_atomically(path, text.map_err(io::Error::other)?)
}

fn lock(path: &Path) -> io::Result<Lock> {
    Lock::try_take(&path.with_extension("lock"))?.ok_or_else(|| io::ErrorKind::WouldBlock.into())
}

fn remove(path: &Path) -> io::Result<()> {
    let gone = |path: &Path| match fs::remove_file(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        result => result,
    };
    gone(path).and_then(|()| gone(&path.with_extension("lock")))
}
