//! A folder of a course, built in or on the host.
//!
//! A course may come from a stranger, so reading is confined: no link may lead out of the course's
//! root, and only ordinary files of a bounded size are read.

use std::collections::BTreeMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};

use super::error::CourseError;
use super::file::CourseFile;
use crate::text;

const MAX_FILE_BYTES: u64 = 1 << 20;

static TUTORIALS: Dir = include_dir!("$CARGO_MANIFEST_DIR/tutorials");

#[derive(Clone, Debug)]
pub struct CourseFolder {
    root: Root,
    /// From the root.
    path: PathBuf,
}

#[derive(Clone, Debug)]
enum Root {
    BuiltIn,
    /// Messages use the path as it was given. The resolved one is canonical.
    Host {
        given: PathBuf,
        resolved: PathBuf,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
}

impl CourseFolder {
    pub fn built_in() -> Self {
        Self { root: Root::BuiltIn, path: PathBuf::new() }
    }

    pub fn on_host(path: &Path) -> Result<Self, CourseError> {
        let resolved = path
            .canonicalize()
            .map_err(|error| CourseError::new(path.display().to_string(), explain(&error)))?;
        Ok(Self { root: Root::Host { given: path.into(), resolved }, path: PathBuf::new() })
    }

    pub fn subfolder(&self, name: &str) -> Self {
        Self { root: self.root.clone(), path: self.path.join(name) }
    }

    /// How messages name the file `name` of this folder.
    pub fn display_name(&self, name: &str) -> String {
        let root = match &self.root {
            Root::BuiltIn => Path::new("tutorials"),
            Root::Host { given, .. } => given,
        };
        root.join(&self.path).join(name).display().to_string()
    }

    /// An error about the folder itself.
    pub fn error(&self, message: impl fmt::Display) -> CourseError {
        self.error_in("", message)
    }

    pub fn error_in(&self, name: &str, message: impl fmt::Display) -> CourseError {
        CourseError::new(self.display_name(name), message)
    }

    /// What the folder holds, without hidden files. A missing folder holds nothing.
    pub fn list(&self) -> Result<BTreeMap<String, EntryKind>, CourseError> {
        let mut names = match &self.root {
            Root::BuiltIn => self.list_built_in(),
            Root::Host { resolved, .. } => match list_host(resolved, &self.path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => BTreeMap::new(),
                listed => listed.map_err(|error| self.error(explain(&error)))?,
            },
        };
        names.retain(|name, _| !name.starts_with('.'));
        Ok(names)
    }

    pub fn read_bytes(&self, name: &str) -> Result<Vec<u8>, CourseError> {
        let path = self.path.join(name);
        let read = match &self.root {
            Root::BuiltIn => TUTORIALS
                .get_file(path)
                .map(|file| file.contents().to_vec())
                .ok_or_else(|| io::ErrorKind::NotFound.into()),
            Root::Host { resolved, .. } => read_host(resolved, &path),
        };
        read.map_err(|error| self.error_in(name, explain(&error)))
    }

    pub fn read_text(&self, name: &str) -> Result<CourseFile, CourseError> {
        let bytes = self.read_bytes(name)?;
        let name = self.display_name(name);
        match text::decode(&bytes) {
            Ok(decoded) => Ok(CourseFile { name, text: decoded.text }),
            Err(not_text) => Err(CourseError::new(name, format!("it is {not_text}"))),
        }
    }

    fn list_built_in(&self) -> BTreeMap<String, EntryKind> {
        let is_root = self.path.as_os_str().is_empty();
        let folder = if is_root { Some(&TUTORIALS) } else { TUTORIALS.get_dir(&self.path) };
        let describe = |entry: &DirEntry| {
            let kind = if entry.as_dir().is_some() { EntryKind::Folder } else { EntryKind::File };
            Some((entry.path().file_name()?.to_str()?.to_owned(), kind))
        };
        folder.into_iter().flat_map(Dir::entries).filter_map(describe).collect()
    }
}

/// The canonical form of `path`, which is relative to `root` and must stay within it.
fn confine(root: &Path, path: &Path) -> io::Result<PathBuf> {
    let path = root.join(path).canonicalize()?;
    if !path.starts_with(root) {
        return Err(io::Error::other("it is a link that leads out of the course"));
    }
    Ok(path)
}

fn list_host(root: &Path, path: &Path) -> io::Result<BTreeMap<String, EntryKind>> {
    let describe = |entry: fs::DirEntry| {
        let kind = if entry.path().is_dir() { EntryKind::Folder } else { EntryKind::File };
        (entry.file_name().to_string_lossy().into_owned(), kind)
    };
    fs::read_dir(confine(root, path)?)?.map(|entry| entry.map(describe)).collect()
}

fn read_host(root: &Path, path: &Path) -> io::Result<Vec<u8>> {
    read_bounded(&confine(root, path)?)
}

/// Reads an ordinary file of at most `MAX_FILE_BYTES`.
pub fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a named pipe would wait for ever.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let why = format!("it is larger than the limit of {MAX_FILE_BYTES} bytes");
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, why));
    }
    Ok(bytes)
}

/// Refuses a name that could lead off the lesson's disk.
pub fn check_file_name(name: &str) -> Result<(), String> {
    if name.is_empty() || name.starts_with('.') || name.contains(['/', '\\', ':']) {
        return Err(format!("`{name}` is not the plain name of a file"));
    }
    Ok(())
}

fn explain(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "it is missing".into(),
        _ => error.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;

    #[test]
    fn a_file_may_be_as_large_as_the_limit_and_no_larger() {
        let root = TempDir::new().unwrap();
        fs::write(root.path().join("full"), vec![b'a'; MAX_FILE_BYTES as usize]).unwrap();
        fs::write(root.path().join("over"), vec![b'a'; MAX_FILE_BYTES as usize + 1]).unwrap();
        let folder = CourseFolder::on_host(root.path()).unwrap();
        assert!(folder.read_bytes("full").is_ok());
        assert!(
            folder.read_bytes("over").unwrap_err().to_string().contains("larger than the limit")
        );
    }

    #[cfg(unix)]
    #[test]
    fn a_link_may_stay_in_the_course_but_not_leave_it() {
        let root = TempDir::new().unwrap();
        let outside = TempDir::new().unwrap();
        fs::write(root.path().join("shared"), "in").unwrap();
        fs::write(outside.path().join("private"), "out").unwrap();
        std::os::unix::fs::symlink("shared", root.path().join("near")).unwrap();
        std::os::unix::fs::symlink(outside.path(), root.path().join("far")).unwrap();
        let folder = CourseFolder::on_host(root.path()).unwrap();
        assert_eq!(folder.read_bytes("near").unwrap(), b"in");
        let far = folder.subfolder("far");
        for fault in [far.read_bytes("private").unwrap_err(), far.list().unwrap_err()] {
            assert!(fault.to_string().ends_with("leads out of the course"), "{fault}");
        }
    }
}
