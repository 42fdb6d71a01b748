//! Where a person's settings, progress, recovery files and disk are kept.

use std::env;
use std::path::{Path, PathBuf};

use directories::ProjectDirs;

#[derive(Debug, thiserror::Error)]
#[error("there is no home folder to keep your work in; name one in SUPERPET_HOME")]
pub struct NoHome;

#[derive(Clone, Debug)]
pub struct Home {
    configuration: PathBuf,
    data: PathBuf,
}

impl Home {
    /// The platform's folders, or `SUPERPET_HOME`.
    pub fn locate() -> Result<Self, NoHome> {
        if let Some(folder) = env::var_os("SUPERPET_HOME").filter(|folder| !folder.is_empty()) {
            return Ok(Self::within(folder.as_ref()));
        }
        let folders = ProjectDirs::from("", "", "superpet").ok_or(NoHome)?;
        Ok(Self { configuration: folders.config_dir().into(), data: folders.data_dir().into() })
    }

    pub fn within(folder: &Path) -> Self {
        Self { configuration: folder.into(), data: folder.into() }
    }

    pub fn settings(&self) -> PathBuf {
        self.configuration.join("settings.toml")
    }

    pub fn themes(&self) -> PathBuf {
        self.configuration.join("themes")
    }

    pub fn disk(&self) -> PathBuf {
        self.data.join("disk")
    }

    pub fn progress(&self) -> PathBuf {
        self.data.join("progress")
    }

    pub fn recovery(&self) -> PathBuf {
        self.data.join("recovery")
    }

    /// The folder that holds a home for each person in a lab.
    pub fn learners(&self) -> PathBuf {
        self.data.join("learners")
    }

    pub fn of_learner(&self, name: &str) -> Self {
        Self::within(&self.learners().join(name))
    }

    /// What an administrator has set for everyone: settings and themes only.
    pub fn of_machine() -> Option<Self> {
        let usual = cfg!(unix).then(|| "/etc/superpet".into());
        env::var_os("SUPERPET_MACHINE").or(usual).map(|folder| Self::within(folder.as_ref()))
    }
}
