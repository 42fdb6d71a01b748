//! Reads the workstation's own TOML files, each of which carries a format version.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::text::{self, Decoded};

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("{} cannot be read: {source}", path.display())]
    Unreadable { path: PathBuf, source: io::Error },
    #[error("{}:{line}: {message}", path.display())]
    Faulty { path: PathBuf, line: usize, message: String },
    #[error("{} is of version {version}, from a newer superpet, and is left alone", path.display())]
    Newer { path: PathBuf, version: u32 },
}

/// `None` if there is no such file.
pub fn read<T: DeserializeOwned>(path: &Path, known_version: u32) -> Result<Option<T>, Fault> {
    read_text(path)?.map(|file| parse(&file.text, path, known_version)).transpose()
}

/// In whatever encoding an editor saved it. `None` if there is no such file.
pub fn read_text(path: &Path) -> Result<Option<Decoded>, Fault> {
    let decode = |bytes: Vec<u8>| {
        text::decode(&bytes).map_err(|kind| io::Error::other(format!("it is {kind}")))
    };
    match fs::read(path).and_then(decode) {
        Ok(file) => Ok(Some(file)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(source) => Err(Fault::Unreadable { path: path.into(), source }),
    }
}

/// A text that names no version is taken to be of the first.
pub fn parse<T: DeserializeOwned>(text: &str, path: &Path, known_version: u32) -> Result<T, Fault> {
    #[derive(Deserialize)]
    struct Versioned {
        #[serde(default)]
        version: u32,
    }

    let faulty = |error: toml::de::Error| {
        let before = text.get(..error.span().map_or(0, |span| span.start)).unwrap_or_default();
        let (line, message) = (before.matches('\n').count() + 1, error.message().to_owned());
        Fault::Faulty { path: path.into(), line, message }
    };
    let Versioned { version } = toml::from_str(text).map_err(faulty)?;
    if version > known_version {
        return Err(Fault::Newer { path: path.into(), version });
    }
    toml::from_str(text).map_err(faulty)
}
