//! Reads the files of settings, themes and recovery, and says which file is at fault if one is.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::de::DeserializeOwned;

use crate::text::{self, Decoded, TomlError};

#[derive(Debug, thiserror::Error)]
pub enum ConfigError {
    #[error("{} cannot be read: {source}", path.display())]
    Unreadable { path: PathBuf, source: io::Error },
    #[error("{}:{line}: {message}", path.display())]
    Invalid { path: PathBuf, line: usize, message: String },
    #[error("{} is of version {version}, from a newer superpet, and is left alone", path.display())]
    Newer { path: PathBuf, version: u32 },
}

/// `None` if there is no such file.
pub fn read<T: DeserializeOwned>(
    path: &Path,
    known_version: u32,
) -> Result<Option<T>, ConfigError> {
    read_text(path)?.map(|file| parse(&file.text, path, known_version)).transpose()
}

/// In whatever encoding an editor saved it. `None` if there is no such file.
pub fn read_text(path: &Path) -> Result<Option<Decoded>, ConfigError> {
    let decode = |bytes: Vec<u8>| {
        text::decode(&bytes).map_err(|kind| io::Error::other(format!("it is {kind}")))
    };
    match fs::read(path).and_then(decode) {
        Ok(file) => Ok(Some(file)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(source) => Err(ConfigError::Unreadable { path: path.into(), source }),
    }
}

pub fn parse<T: DeserializeOwned>(
    text: &str,
    path: &Path,
    known_version: u32,
) -> Result<T, ConfigError> {
    text::parse_versioned(text, known_version).map_err(|error| match error {
        TomlError::Invalid { line, message } => {
            ConfigError::Invalid { path: path.into(), line, message }
        }
        TomlError::Newer { version, .. } => ConfigError::Newer { path: path.into(), version },
    })
}
