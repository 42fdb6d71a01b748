//! Finding the copybooks and subprograms that a program names.

use std::path::{Path, PathBuf};

use super::find::descend;
use super::host_path::real_path;
use super::name::{self, COPYBOOK_EXTENSIONS, Drive, PROGRAM_EXTENSIONS};
use super::{Backing, Disk, DiskError, FileLocation, TextFile};
use crate::cobol::host::Library;
use crate::cobol::span::SourceFile;

/// Looks beside the file that asks, then in the `-I` folders, then on the disk.
#[derive(Clone, Debug)]
pub struct DiskLibrary {
    pub(super) disk: Disk,
    include_folders: Vec<PathBuf>,
    /// The folder that the names of source files are relative to.
    pub(super) base: PathBuf,
    unsaved: Vec<SourceFile>,
    fallback: Option<Box<Self>>,
}

/// Reads a source file that the user named on the command line, under that name.
pub fn read_source(path: &Path) -> Result<SourceFile, DiskError> {
    let location =
        FileLocation { name: path.display().to_string(), backing: Backing::Host(path.into()) };
    Ok(location.read_text()?.into())
}

impl Disk {
    /// For source files that are named as `FileLocation::name` names them.
    pub fn library(&self, include_folders: &[PathBuf]) -> DiskLibrary {
        let include_folders = include_folders.iter().filter_map(|path| real_path(path)).collect();
        let base = self.root.clone();
        DiskLibrary {
            disk: self.clone(),
            include_folders,
            base,
            unsaved: Vec::new(),
            fallback: None,
        }
    }
}

impl DiskLibrary {
    /// For source files that are named by host paths, as `read_source` names them.
    pub fn for_host_paths(self) -> Self {
        Self { base: real_path(Path::new(".")).unwrap_or_default(), ..self }
    }

    /// Texts that are found in place of the files of their names, which need not exist.
    pub fn with_unsaved(self, unsaved: Vec<SourceFile>) -> Self {
        Self { unsaved, ..self }
    }

    /// Looks on a second disk for what the first lacks, as a lesson's program looks on the
    /// learner's own.
    pub fn with_fallback(self, disk: &Disk) -> Self {
        Self { fallback: Some(Box::new(disk.library(&[]))), ..self }
    }

    /// The first of `spellings` that is anywhere. Each is tried in every folder before the next.
    fn search(&self, spellings: &[String], from: &str) -> Result<Option<SourceFile>, DiskError> {
        let own_drive = Drive::of(from).filter(|&drive| drive != Drive::User);
        let beside = self.base.join(from).parent().and_then(real_path);
        let mut folders = Vec::from_iter(beside.filter(|_| own_drive.is_none()));
        folders.extend(self.include_folders.iter().chain([&self.disk.root]).cloned());
        if let Some(drive) = own_drive
            && let Some(file) = self.read_only(spellings.iter().map(|name| drive.qualify(name)))?
        {
            return Ok(Some(file));
        }
        for spelling in spellings {
            for folder in &folders {
                if let Some(file) = self.in_folder(folder, spelling, &folders)? {
                    return Ok(Some(file));
                }
            }
        }
        if let Some(fallback) = &self.fallback {
            return fallback.search(spellings, from);
        }
        // What an image lacks is missing: the system disk's file of that name is another one.
        let may_be_meant =
            |name: &&String| own_drive != Some(Drive::Image) || Drive::of(name).is_some();
        self.read_only(spellings.iter().filter(may_be_meant).cloned())
    }

    /// The file of this name in `folder`. A link or a path may lead only into the `allowed`
    /// folders.
    fn in_folder(
        &self,
        folder: &Path,
        name: &str,
        allowed: &[PathBuf],
    ) -> Result<Option<SourceFile>, DiskError> {
        let parts = name::parts(name);
        let path = match &parts {
            Some(parts) => descend(folder, parts)?,
            None => folder.join(name.replace('\\', "/")),
        };
        let Some(real) = real_path(&path) else { return Ok(None) };
        if !self.disk.allows_host_files && !allowed.iter().any(|folder| real.starts_with(folder)) {
            return parts.map_or(Ok(None), |_| Err(DiskError::LinkLeadsOff(name.into())));
        }
        let path = if parts.is_some() { path } else { real };
        let name = path.strip_prefix(&self.base).unwrap_or(&path).display().to_string();
        let is_meant = |file: &&SourceFile| {
            file.name == name || !path.exists() && name::same_but_for_case(&file.name, &name)
        };
        if let Some(file) = self.unsaved.iter().find(is_meant) {
            return Ok(Some(file.clone()));
        }
        if !path.is_file() {
            return Ok(None);
        }
        Ok(Some(FileLocation { name, backing: Backing::Host(path) }.read_text()?.into()))
    }

    fn read_only(
        &self,
        names: impl Iterator<Item = String>,
    ) -> Result<Option<SourceFile>, DiskError> {
        for name in names {
            if let Some(location) = self.disk.find_read_only(&name)? {
                let unsaved = self.unsaved.iter().find(|file| file.name == location.name);
                return Ok(Some(unsaved.cloned().unwrap_or(location.read_text()?.into())));
            }
        }
        Ok(None)
    }

    /// Searches for a name with each of `extensions`, among which "" is the bare name. As for a
    /// data file, a name that leads out of reach means its last part.
    fn find(
        &self,
        name: &str,
        extensions: &[&str],
        from: &str,
    ) -> Result<Option<SourceFile>, DiskError> {
        let spellings = |name: &str| -> Vec<String> {
            let whole = name::has_extension(name).then(|| name.to_owned());
            let implied = extensions.iter().map(|extension| match *extension {
                "" => name.to_owned(),
                _ => format!("{name}.{extension}"),
            });
            whole.into_iter().chain(implied).collect()
        };
        let found = self.search(&spellings(name), from)?;
        if found.is_some() || name::parts(name).is_some() {
            return Ok(found);
        }
        let found = self.search(&spellings(name::last_part(name)), from)?;
        if found.is_none() && !self.disk.allows_host_files {
            return Err(DiskError::LeadsOff(name.into()));
        }
        Ok(found)
    }
}

impl Library for DiskLibrary {
    fn copybook(
        &self,
        name: &str,
        library: Option<&str>,
        from: &str,
    ) -> Result<Option<SourceFile>, String> {
        let extensions = [&COPYBOOK_EXTENSIONS[..], &[""], &PROGRAM_EXTENSIONS].concat();
        let find = |name: &str| self.find(name, &extensions, from).map_err(|why| why.to_string());
        match library.map(|library| find(&format!("{library}/{name}"))).transpose()?.flatten() {
            Some(file) => Ok(Some(file)),
            None => find(name),
        }
    }

    fn subprogram(&self, name: &str, from: &str) -> Result<Option<SourceFile>, String> {
        // On an image a program seldom has an extension, and it comes before any namesake that has.
        if Drive::of(from) == Some(Drive::Image)
            && let Ok(Some(file)) = self.read_only([Drive::Image.qualify(name)].into_iter())
            && starts_as_program(&file.text)
        {
            return Ok(Some(file));
        }
        let found = self.find(name, &PROGRAM_EXTENSIONS, from).map_err(|why| why.to_string())?;
        // A file with the bare name is as likely to be data, or a compiled program.
        let bare = || self.find(name, &[""], from).ok().flatten();
        Ok(found.or_else(|| bare().filter(|file| starts_as_program(&file.text))))
    }
}

impl From<TextFile> for SourceFile {
    fn from(document: TextFile) -> Self {
        Self { name: document.location.name, text: document.text, encoding: document.form.encoding }
    }
}

/// Whether the first line that is neither blank, a comment nor a directive opens a program.
pub fn starts_as_program(text: &str) -> bool {
    let mut lines = text.lines().map(|line| {
        line.trim_start_matches(|mark: char| mark.is_whitespace() || mark.is_ascii_digit())
    });
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(['*', '/', '>', '$']));
    let words = first.unwrap_or_default().to_ascii_uppercase();
    let words: Vec<_> = words.split([' ', '\t', '.']).filter(|word| !word.is_empty()).collect();
    matches!(words[..], ["IDENTIFICATION" | "ID", "DIVISION", ..] | ["PROGRAM-ID", ..])
}
