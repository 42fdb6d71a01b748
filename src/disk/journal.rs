//! The journal `NAME-journal` that SQLite keeps beside an indexed file while it changes.
//!
//! SQLite removes whatever has that name, so a file of the user's, such as `sales-journal` beside
//! `sales`, must be told from a journal before SQLite is let near.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const SUFFIX: &str = "-journal";
const MAGIC: [u8; 8] = [0xD9, 0xD5, 0x05, 0xF9, 0x20, 0xA1, 0x63, 0xD7];

/// Whether a journal lies beside the file at `path`.
pub(super) fn exists_for(path: &Path) -> bool {
    is_journal(&beside(path))
}

/// Refuses to treat the file at `path` as a database if that would remove a file of the user's.
pub(super) fn require_free_name(path: &Path) -> io::Result<()> {
    let journal = beside(path);
    if journal.metadata().is_ok_and(|file| file.len() > 0) && !is_journal(&journal) {
        let name = journal.file_name().unwrap_or_default().display();
        return Err(io::Error::other(format!(
            "an indexed file needs the name `{name}` for its journal, but another file has it"
        )));
    }
    Ok(())
}

/// Whether the file at `path` is itself the journal of some indexed file.
pub(super) fn is_journal(path: &Path) -> bool {
    let mut header = [0; 28];
    let is_named_so = path.as_os_str().as_encoded_bytes().ends_with(SUFFIX.as_bytes());
    let is_read = is_named_so
        && path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut header)).is_ok();
    if !is_read {
        return false;
    }
    // Until the journal is first synced, zeros stand in for its magic and its count of pages.
    let [.., a, b, c, d] = header;
    let page_size = u32::from_be_bytes([a, b, c, d]);
    header.starts_with(&MAGIC)
        || header.starts_with(&[0; 12]) && (9..=16).any(|power| page_size == 1 << power)
}

fn beside(path: &Path) -> PathBuf {
    let mut journal = path.as_os_str().to_owned();
    journal.push(SUFFIX);
    journal.into()
}
