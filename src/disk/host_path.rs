//! What a host path really leads to: through its links, and to a plain file or something else.

use std::fs;
use std::path::{Path, PathBuf};

use super::DiskError;

/// Where a path leads once its links are followed, even if nothing is there yet. `None` if the
/// links loop, or if `..` follows a folder that does not exist.
pub(super) fn real_path(path: &Path) -> Option<PathBuf> {
    const MAX_LINKS: usize = 40;
    let mut path = std::path::absolute(path).ok()?;
    for _ in 0..MAX_LINKS {
        let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok())?;
        let rest = path.strip_prefix(existing).ok()?;
        let join = |mut start: PathBuf| {
            start.extend(rest);
            start
        };
        path = match existing.canonicalize() {
            Ok(_) if rest.iter().any(|part| part == "..") => return None,
            Ok(real) => return Some(join(real)),
            Err(_) => join(existing.parent()?.join(existing.read_link().ok()?)),
        };
    }
    None
}

/// Opens a plain file for reading. Opening a pipe or a device could wait for ever.
pub(super) fn open_plain(path: &Path, name: &str) -> Result<fs::File, DiskError> {
    require_plain(path, name)?;
    fs::File::open(path).map_err(DiskError::reading(name))
}

/// Refuses a folder, a pipe or a device. A file that is not there passes.
pub(super) fn require_plain(path: &Path, name: &str) -> Result<(), DiskError> {
    match fs::metadata(path) {
        Ok(found) if found.is_dir() => Err(DiskError::IsFolder(name.into())),
        Ok(found) if !found.is_file() => Err(DiskError::IsSpecial(name.into())),
        _ => Ok(()),
    }
}
