//! The user's disk, and the scratch disk of the open lesson.
//!
//! A lesson's programs run on a disk of their own in a temporary folder, so that they never touch
//! the learner's files. Both disks have the same limits.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::disk::{Disk, DiskError, FileLocation};
use crate::workstation::documents::Document;
use crate::workstation::launch::LaunchError;
use crate::workstation::login::Login;
use crate::workstation::preferences::Settings;

pub struct Disks {
    user: Disk,
    lesson: Option<LessonDisk>,
    access: DiskAccess,
    /// Drive 0 when the user has chosen no other.
    default_folder: PathBuf,
}

pub struct LessonDisk {
    disk: Disk,
    /// Dropping it removes the disk's files.
    folder: TempDir,
}

#[derive(Clone, Copy)]
enum DiskAccess {
    /// Confined to the folder, with a quota.
    Lab {
        quota_bytes: u64,
    },
    Confined,
    HostFiles,
}

impl DiskAccess {
    fn open(self, folder: &Path) -> Result<Disk, DiskError> {
        let disk = Disk::open(folder)?;
        Ok(match self {
            Self::Lab { quota_bytes } => disk.with_quota(quota_bytes),
            Self::Confined => disk,
            Self::HostFiles => disk.with_host_files(),
        })
    }
}

impl Disks {
    /// The default folder and a learner's are made if need be. One that the user names must exist.
    pub fn open(login: &Login, settings: &Settings) -> Result<Self, LaunchError> {
        let launch = login.launch();
        let access = if launch.is_lab {
            DiskAccess::Lab { quota_bytes: u64::from(settings.quota_megabytes) << 20 }
        } else if launch.program.allows_host_files {
            DiskAccess::HostFiles
        } else {
            DiskAccess::Confined
        };
        let default_folder = launch.home.disk();
        let mut folder = launch.disk.clone().unwrap_or_else(|| default_folder.clone());
        folder.extend(login.learner());
        if launch.disk.is_none() || login.learner().is_some() {
            fs::create_dir_all(&folder).map_err(|why| LaunchError::Folder(folder.clone(), why))?;
        }
        Ok(Self { user: access.open(&folder)?, lesson: None, access, default_folder })
    }

    pub fn user(&self) -> &Disk {
        &self.user
    }

    pub fn user_mut(&mut self) -> &mut Disk {
        &mut self.user
    }

    /// In a lab, host paths are neither shown nor mounted.
    pub fn is_in_lab(&self) -> bool {
        matches!(self.access, DiskAccess::Lab { .. })
    }

    /// Whether drive 0 is the default folder, which neither the user nor a lab has chosen.
    pub fn is_on_default_folder(&self) -> bool {
        !self.is_in_lab()
            && self.default_folder.canonicalize().is_ok_and(|it| it == self.user.root())
    }

    /// Makes a disk of a folder that holds a lesson's files, for `set_lesson_disk`.
    pub fn open_lesson_disk(&self, folder: TempDir) -> Result<LessonDisk, DiskError> {
        Ok(LessonDisk { disk: self.access.open(folder.path())?, folder })
    }

    pub fn set_lesson_disk(&mut self, disk: LessonDisk) {
        self.lesson = Some(disk);
    }

    pub fn lesson_folder(&self) -> Option<&Path> {
        self.lesson.as_ref().map(|lesson| lesson.folder.path())
    }

    /// The lesson's disk, if `program` is one of the lesson's.
    pub fn lesson_disk_of(&self, program: &Document) -> Option<&Disk> {
        program.lesson_part.and(self.lesson.as_ref()).map(|lesson| &lesson.disk)
    }

    /// A file to edit. A lesson's is only ever a copy, since its disk does not last.
    pub fn find_to_edit(&self, name: &str) -> Result<FileLocation, DiskError> {
        self.user_with_lesson_file(name).find(name)
    }

    /// The user's disk, on which the lesson's file of this name, if any, can be read too.
    pub fn user_with_lesson_file(&self, name: &str) -> Disk {
        let found = self.lesson.as_ref().and_then(|lesson| lesson.disk.find(name).ok());
        let own = found.filter(|location| location.path().is_some());
        let file =
            own.and_then(|location| Some((location.name().to_owned(), location.read().ok()?)));
        self.user.clone().with_extra_files(file)
    }
}
