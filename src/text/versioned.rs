//! Reading the TOML files that carry a format version: settings, themes, recovered texts, courses,
//! lessons and progress.
//!
//! The version is read before anything else, because a file from a newer release need not have the
//! shape that this one expects. Callers must tell the two cases apart: a damaged file may be set
//! aside, but a newer one is left alone. Each caller words its own messages.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

/// Why a versioned file cannot be used. Lines count from 1.
#[derive(Debug, PartialEq, Eq)]
pub enum TomlError {
    /// It is not TOML, or not of the expected shape.
    Invalid { line: usize, message: String },
    /// A later release wrote it.
    Newer { line: usize, version: u32 },
}

/// Parses `text` as a `T`, unless its `version` is above `newest_version`. Whether the key may be
/// left out is up to `T`.
pub fn parse_versioned<T: DeserializeOwned>(
    text: &str,
    newest_version: u32,
) -> Result<T, TomlError> {
    #[derive(Deserialize)]
    struct Header {
        version: Option<Spanned<u32>>,
    }

    let invalid = |error: toml::de::Error| TomlError::Invalid {
        line: line_number_at(text, error.span().map_or(0, |span| span.start)),
        message: error.message().trim_end().to_owned(),
    };
    let header: Header = toml::from_str(text).map_err(invalid)?;
    match header.version {
        Some(version) if *version.get_ref() > newest_version => Err(TomlError::Newer {
            line: line_number_at(text, version.span().start),
            version: version.into_inner(),
        }),
        _ => toml::from_str(text).map_err(invalid),
    }
}

/// The number, from 1, of the line that holds the byte at `offset`.
pub fn line_number_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, PartialEq, Deserialize)]
    struct Counter {
        count: u8,
    }

    fn parse(text: &str) -> Result<Counter, TomlError> {
        parse_versioned(text, 2)
    }

    #[test]
    fn this_version_and_older_ones_are_read() {
        for text in ["version = 2\ncount = 7", "version = 1\ncount = 7", "count = 7"] {
            assert_eq!(parse(text), Ok(Counter { count: 7 }));
        }
    }

    #[test]
    fn a_newer_file_is_known_whatever_its_shape() {
        assert_eq!(
            parse("count = 'x'\nversion = 3"),
            Err(TomlError::Newer { line: 2, version: 3 })
        );
    }

    #[test]
    fn a_mistake_is_located() {
        for text in ["version = 1\ncount = 'x'", "version = 1\n[count", "\nversion = 'one'"] {
            assert!(matches!(parse(text), Err(TomlError::Invalid { line: 2, .. })), "{text}");
        }
    }
}
