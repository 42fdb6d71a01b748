//! Finds theme files by name. What is in them is the screen's business.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use crate::cobol::diagnostic::nearest;
use crate::workstation::config_file;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/themes");

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ThemeSource {
    pub name: String,
    /// The file to name if the text is faulty.
    pub file: String,
    pub text: String,
}

/// The built-in themes, and those in some folders. A later folder hides an earlier one's.
#[derive(Clone, Debug)]
pub struct Themes {
    pub folders: Vec<PathBuf>,
}

impl Themes {
    pub fn names(&self) -> BTreeSet<String> {
        let built_in = BUILT_IN.files().map(|file| file.path().to_owned());
        built_in.chain(self.added()).filter_map(|path| name_of(&path)).collect()
    }

    pub fn find(&self, name: &str) -> Result<ThemeSource, String> {
        let name = name.to_lowercase();
        let is_it = |path: &Path| name_of(path).is_some_and(|found| found == name);
        if let Some(path) = self.added().filter(|path| is_it(path)).last() {
            let file = path.display().to_string();
            let found = config_file::read_text(&path).map_err(|fault| fault.to_string())?;
            let text = found.ok_or(format!("{file} is a link that leads nowhere"))?.text;
            return Ok(ThemeSource { name, file, text });
        }
        if let Some(found) = BUILT_IN.files().find(|file| is_it(file.path())) {
            let text = found.contents_utf8().unwrap_or_default().to_owned();
            return Ok(ThemeSource { name, file: found.path().display().to_string(), text });
        }
        let names = Vec::from_iter(self.names());
        Err(match nearest(&name, names.iter().map(String::as_str)) {
            Some(near) => format!("there is no theme `{name}`. Did you mean `{near}`?"),
            None => format!("there is no theme `{name}`, only {}", names.join(", ")),
        })
    }

    fn added(&self) -> impl Iterator<Item = PathBuf> {
        let entries = self.folders.iter().filter_map(|folder| fs::read_dir(folder).ok()).flatten();
        entries.flatten().map(|entry| entry.path())
    }
}

fn name_of(path: &Path) -> Option<String> {
    Some(path.file_name()?.to_str()?.strip_suffix(".toml")?.to_lowercase())
}
