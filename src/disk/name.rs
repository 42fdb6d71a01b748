//! The form of a file name: its drive, its folders and its extension.

use std::path::Path;

/// In the order in which they are tried.
pub(super) const PROGRAM_EXTENSIONS: [&str; 3] = ["cob", "cbl", "cobol"];
pub(super) const COPYBOOK_EXTENSIONS: [&str; 2] = ["cpy", "copy"];

/// The names on drive 0 that `backups` keeps for itself.
pub(super) const BACKUP_FOLDER: &str = ".superpet";
pub(super) const PARKED_PREFIX: &str = ".superpet-scratched-";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    /// Drive 0, a host folder.
    User,
    /// Drive 1, built in.
    System,
    /// Drive 2, a Commodore disk image.
    Image,
}

impl Drive {
    pub const ALL: [Self; 3] = [Self::User, Self::System, Self::Image];

    pub fn number(self) -> u8 {
        self as u8
    }

    /// From `1`, `disk/1` or `disk/1.`.
    pub fn parse(word: &str) -> Option<Self> {
        let word = word.to_ascii_lowercase();
        let number = word.strip_prefix("disk/").unwrap_or(&word).trim_end_matches(['.', ':']);
        Self::ALL.into_iter().find(|drive| number == drive.number().to_string())
    }

    /// The drive that a name such as `disk/1.texta` gives, if it gives one.
    pub fn of(name: &str) -> Option<Self> {
        let (prefix, _) = name.split_once('.')?;
        if prefix.contains('/') { Self::parse(prefix) } else { None }
    }

    /// A name without its drive: `texta` from `disk/1.texta`.
    pub fn strip(name: &str) -> &str {
        Self::of(name).and(name.split_once('.')).map_or(name, |(_, rest)| rest)
    }

    /// Puts the drive before a name, as in `disk/1.texta`.
    pub(super) fn qualify(self, name: &str) -> String {
        format!("disk/{}.{name}", self.number())
    }
}

/// Whether a name has the extension of a program or a copybook.
pub fn is_source_name(name: &str) -> bool {
    let extension = Path::new(name).extension().unwrap_or_default();
    source_extensions().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether a file or folder of this name holds backups, and is not the user's.
pub(super) fn is_backup_name(name: &str) -> bool {
    name.eq_ignore_ascii_case(BACKUP_FOLDER) || name.to_ascii_lowercase().starts_with(PARKED_PREFIX)
}

pub(super) fn source_extensions() -> impl Iterator<Item = &'static str> {
    PROGRAM_EXTENSIONS.into_iter().chain(COPYBOOK_EXTENSIONS)
}

pub(super) fn has_extension(name: &str) -> bool {
    last_part(name).contains('.')
}

/// The folders and the file that a name gives, or `None` if it leads out of the folder that it
/// starts from. Both kinds of slash separate them.
pub(super) fn parts(name: &str) -> Option<Vec<&str>> {
    if name.starts_with(['/', '\\']) || name.starts_with("~/") || has_drive_letter(name) {
        return None;
    }
    let mut parts = Vec::new();
    for part in name.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts)
}

pub(super) fn last_part(name: &str) -> &str {
    let name = if has_drive_letter(name) { &name[2..] } else { name };
    name.rsplit(['/', '\\']).next().unwrap_or(name)
}

/// Whether the name is a path of another kind of system, which even host files cannot follow.
pub(super) fn is_foreign(name: &str) -> bool {
    !cfg!(windows) && (has_drive_letter(name) || name.starts_with('\\'))
}

pub(super) fn same_but_for_case(one: &str, other: &str) -> bool {
    let folded = |name| str::chars(name).flat_map(char::to_lowercase);
    folded(one).eq(folded(other))
}

fn has_drive_letter(name: &str) -> bool {
    matches!(name.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic())
}
