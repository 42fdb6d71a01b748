//! From a name to a file: any letter case, implied extensions, and staying on the disk.
//!
//! An exact match wins. Otherwise a name in another letter case is taken if there is only one,
//! because programs written for other systems are careless of case. Every name on drive 0 goes
//! through `Disk::host_path`, which refuses a name or a link that leads off the disk.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::Dir;

use super::host_path::{real_path, require_plain};

use super::name::{self, Drive};
use super::{Backing, DirectoryEntry, Disk, DiskError, FileLocation, SYSTEM_DISK};

impl Disk {
    /// The file that a command means by `name`: in any letter case, with or without the extension
    /// of a source file, on drive 0 or else on drive 1.
    pub fn find(&self, name: &str) -> Result<FileLocation, DiskError> {
        if let Some(location) = self.find_writable(name)? {
            return Ok(location);
        }
        for spelling in spellings(name) {
            if let Some(location) = self.find_read_only(&spelling)? {
                return Ok(location);
            }
        }
        if Drive::of(name).is_none() {
            let path = self.host_path(name)?;
            require_plain(&path, name)?;
        }
        Err(self.missing(name))
    }

    /// Where a program is saved under `name`: the file on drive 0 that `find` would give, or else
    /// a new one, with `.cob` if the name has no extension.
    pub fn location_for_program(&self, name: &str) -> Result<FileLocation, DiskError> {
        match self.find_writable(name)? {
            Some(location) => Ok(location),
            None if name::has_extension(Drive::strip(name)) || name.ends_with('/') => {
                self.location_for(name)
            }
            None if name.is_empty() => Err(DiskError::NoName),
            None => self.location_for(&format!("{name}.cob")),
        }
    }

    /// Where a file is written under `name`, with no extension implied.
    pub fn location_for(&self, name: &str) -> Result<FileLocation, DiskError> {
        let (None | Some(Drive::User)) = Drive::of(name) else {
            return Err(DiskError::ReadOnly(name.into()));
        };
        let rest = Drive::strip(name);
        if rest.trim().is_empty() {
            return Err(DiskError::NoName);
        }
        let path = self.host_path(rest)?;
        if rest.ends_with('/') || !path.exists() && rest.contains(char::is_control) {
            return Err(DiskError::BadName(name.into()));
        }
        require_plain(&path, name)?;
        Ok(self.place_at(path))
    }

    /// The files of a drive, by name. Hidden files are left out.
    pub fn list(&self, drive: Drive) -> Result<Vec<DirectoryEntry>, DiskError> {
        let entry = |name, size: usize| DirectoryEntry {
            name: drive.qualify(name),
            size: Some(size as u64),
        };
        let entries = match drive {
            Drive::User => return self.list_folder(""),
            Drive::System => {
                system_files().into_iter().map(|(name, bytes)| entry(name, bytes.len())).collect()
            }
            Drive::Image => {
                let image = self.image.as_ref().ok_or(DiskError::NoImage)?;
                image.files().iter().map(|file| entry(&file.name, image.size(file))).collect()
            }
        };
        Ok(sorted(entries))
    }

    /// The same for a folder of drive 0.
    pub fn list_folder(&self, folder: &str) -> Result<Vec<DirectoryEntry>, DiskError> {
        let path = self.host_path(folder)?;
        if !path.is_dir() {
            return Err(DiskError::NoFolder(folder.into()));
        }
        let found = fs::read_dir(path).map_err(DiskError::reading(folder))?.flatten();
        let shown = found.filter(|file| !file.file_name().as_encoded_bytes().starts_with(b"."));
        let entries = shown.map(|file| {
            let path = file.path();
            let is_followed = !path.is_symlink() || self.confine(&path, "").is_ok();
            let size = match fs::metadata(&path) {
                Ok(found) if is_followed => found.is_file().then_some(found.len()),
                _ => Some(0),
            };
            DirectoryEntry { name: self.place_at(path).name, size }
        });
        Ok(sorted(entries.collect()))
    }

    /// The file on drive 0 that `find` would give.
    pub(super) fn find_writable(&self, name: &str) -> Result<Option<FileLocation>, DiskError> {
        let (None | Some(Drive::User)) = Drive::of(name) else { return Ok(None) };
        let rest = Drive::strip(name);
        if rest.trim().is_empty() {
            return Err(DiskError::NoName);
        }
        for spelling in spellings(rest) {
            let path = self.host_path(&spelling)?;
            if path.exists() && !path.is_dir() {
                return Ok(Some(self.place_at(path)));
            }
        }
        Ok(None)
    }

    /// Among the extra files and on drives 1 and 2, with no extension implied.
    pub(super) fn find_read_only(&self, name: &str) -> Result<Option<FileLocation>, DiskError> {
        let location =
            |name, bytes: Arc<[u8]>| FileLocation { name, backing: Backing::ReadOnly(bytes) };
        let drive = Drive::of(name);
        let rest = Drive::strip(name);
        if drive == Some(Drive::Image) {
            let image = self.image.as_ref().ok_or(DiskError::NoImage)?;
            let files = image.files().iter().map(|file| (file.name.as_str(), file));
            let Some((found, file)) = choose(files, rest)? else { return Ok(None) };
            let name = Drive::Image.qualify(found);
            return match image.read(file) {
                Ok(bytes) => Ok(Some(location(name, bytes.into()))),
                Err(fault) => Err(DiskError::DamagedImage { name, fault }),
            };
        }
        let Some(rest) = name::parts(rest).map(|parts| parts.join("/")) else { return Ok(None) };
        let extras = self.extras.iter().map(|(name, bytes)| (name.as_str(), bytes));
        if drive != Some(Drive::System)
            && let Some((found, bytes)) = choose(extras, &rest)?
        {
            return Ok(Some(location(found.into(), bytes.clone())));
        }
        let found = choose(system_files(), &rest)?.filter(|_| drive != Some(Drive::User));
        Ok(found.map(|(name, bytes)| location(Drive::System.qualify(name), bytes.into())))
    }

    /// The path that a name on drive 0 means, whether or not a file is there.
    pub(super) fn host_path(&self, name: &str) -> Result<PathBuf, DiskError> {
        if name.contains('\0') {
            return Err(DiskError::BadName(name.into()));
        }
        let from_root = Path::new(name).strip_prefix(&self.root).ok().and_then(Path::to_str);
        let path = match name::parts(from_root.unwrap_or(name)) {
            Some(parts) if parts.iter().any(|part| name::is_backup_name(part)) => {
                return Err(DiskError::BadName(name.into()));
            }
            Some(parts) => descend(&self.root, &parts)?,
            None if self.allows_host_files && !name::is_foreign(name) => self.root.join(name),
            None => return Err(DiskError::LeadsOff(name.into())),
        };
        self.confine(&path, name)?;
        Ok(path)
    }

    /// Refuses a path that some link takes off the disk.
    pub(super) fn confine(&self, path: &Path, name: &str) -> Result<(), DiskError> {
        if self.allows_host_files || real_path(path).is_some_and(|to| to.starts_with(&self.root)) {
            Ok(())
        } else {
            Err(DiskError::LinkLeadsOff(name.into()))
        }
    }

    pub(super) fn place_at(&self, path: PathBuf) -> FileLocation {
        let name = path.strip_prefix(&self.root).unwrap_or(&path).display().to_string();
        FileLocation { name, backing: Backing::Host(path) }
    }

    pub(super) fn missing(&self, name: &str) -> DiskError {
        DiskError::Missing { name: name.into(), similar: self.similar(name) }
    }

    /// The name of a file that `name` may be a misspelling of.
    pub(super) fn similar(&self, name: &str) -> Option<String> {
        let drive = Drive::of(name);
        let wanted = Drive::strip(name);
        let wanted = name::last_part(wanted).to_lowercase();
        let files = self.list(drive.unwrap_or(Drive::User)).ok()?;
        let distances = files.into_iter().filter(|entry| entry.size.is_some()).map(|entry| {
            let found = Drive::strip(&entry.name).to_lowercase();
            let stem = found.rsplit_once('.').map_or(&*found, |(stem, _)| stem);
            let distance = |found| strsim::osa_distance(found, &wanted);
            (distance(&found).min(distance(stem)), entry.name)
        });
        let (distance, nearest) = distances.min()?;
        (distance <= (wanted.len() / 3).min(2)).then_some(nearest)
    }
}

/// Follows `parts` down from `folder`, each in the letter case of the one file that matches it.
pub(super) fn descend(folder: &Path, parts: &[&str]) -> Result<PathBuf, DiskError> {
    let mut path = folder.to_path_buf();
    for part in parts {
        if path.join(part).symlink_metadata().is_ok() {
            path.push(part);
            continue;
        }
        let files = fs::read_dir(&path).into_iter().flatten().flatten();
        let files: Vec<_> = files.map(|file| file.file_name()).collect();
        let names: Vec<_> = files.iter().map(|file| file.to_string_lossy()).collect();
        match choose(names.iter().map(AsRef::as_ref).zip(&files), part)? {
            Some((_, file)) => path.push(file),
            None => path.push(part),
        }
    }
    Ok(path)
}

/// The file with exactly this name, or else the only one with it in another letter case.
pub(super) fn choose<'a, T>(
    files: impl IntoIterator<Item = (&'a str, T)>,
    wanted: &str,
) -> Result<Option<(&'a str, T)>, DiskError> {
    let mut matches: Vec<_> =
        files.into_iter().filter(|(name, _)| name::same_but_for_case(name, wanted)).collect();
    matches.sort_by_key(|&(name, _)| (name != wanted, name));
    match matches[..] {
        [(first, _), (second, _), ..] if first != wanted => Err(DiskError::Ambiguous {
            name: wanted.into(),
            first: first.into(),
            second: second.into(),
        }),
        _ => Ok(matches.into_iter().next()),
    }
}

/// The name as it is, then with each extension that it may imply.
pub(super) fn spellings(name: &str) -> impl Iterator<Item = String> {
    let extensions = name::source_extensions().filter(|_| !name::is_source_name(name));
    std::iter::once(name.into()).chain(extensions.map(move |end| format!("{name}.{end}")))
}

fn system_files() -> Vec<(&'static str, &'static [u8])> {
    let mut files = Vec::new();
    let mut folders: Vec<&Dir> = vec![&SYSTEM_DISK];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        let named =
            folder.files().filter_map(|file| Some((file.path().to_str()?, file.contents())));
        files.extend(named.filter(|(name, _)| !name.starts_with('.')));
    }
    files
}

fn sorted(mut entries: Vec<DirectoryEntry>) -> Vec<DirectoryEntry> {
    entries.sort_by_cached_key(|entry| (entry.name.to_lowercase(), entry.name.clone()));
    entries
}
