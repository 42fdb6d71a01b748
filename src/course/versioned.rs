//! TOML files that carry a format version.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use super::fault::{Document, Fault};

/// The version of the course, lesson and progress files that this release reads and writes.
pub const VERSION: u32 = 1;

#[derive(Debug)]
pub enum Unreadable {
    Newer(Fault),
    Damaged(Fault),
}

impl From<Unreadable> for Fault {
    fn from(unreadable: Unreadable) -> Self {
        let (Unreadable::Newer(fault) | Unreadable::Damaged(fault)) = unreadable;
        fault
    }
}

/// Looks at the version first, since a newer file need not have the shape of `T`.
pub fn parse<T: DeserializeOwned>(document: &Document) -> Result<T, Unreadable> {
    #[derive(Deserialize)]
    struct Header {
        version: Spanned<u32>,
    }

    let damaged = |error: toml::de::Error| {
        let offset = error.span().map_or(0, |span| span.start);
        Unreadable::Damaged(document.fault(offset, error.message().trim_end()))
    };
    let Header { version } = toml::from_str(&document.text).map_err(damaged)?;
    if *version.get_ref() > VERSION {
        let why =
            format!("format version {version} needs a newer superpet; this one reads {VERSION}");
        return Err(Unreadable::Newer(document.fault(version.span().start, why)));
    }
    toml::from_str(&document.text).map_err(damaged)
}
