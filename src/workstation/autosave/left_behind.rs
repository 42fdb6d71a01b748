//! Text that earlier sessions left unsaved. It comes back to the folder that it belongs to, and to
//! no other.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use super::recovery::{Orphan, UnsavedText};
use crate::disk::Disk;
use crate::workstation::documents::{Document, Documents, Origin};
use crate::workstation::workspace::Disks;

/// The recovery files that have text of one folder, the newest first.
pub struct LeftBehind {
    orphans: Vec<Orphan>,
    folder: PathBuf,
    advice_on_other_folders: Option<String>,
}

/// What `LeftBehind::restore_newest` brought back.
pub struct Restored {
    pub names: Vec<String>,
    /// The old paths of the texts whose folders are gone.
    pub lost_paths: Vec<String>,
}

impl LeftBehind {
    /// The folder is drive 0, unless the user has not chosen that and none of the texts is its own.
    /// Then it is that of the newest text.
    pub(super) fn new(mut orphans: Vec<Orphan>, disks: &Disks) -> Self {
        let root = disks.user().root();
        let texts = || orphans.iter().flat_map(|orphan| &orphan.texts);
        let may_leave = disks.is_on_default_folder() && !texts().any(|text| belongs_in(text, root));
        let newest = texts().find_map(|text| Some(folder_of(text, path_of(text)?)));
        let folder = newest.filter(|_| may_leave).unwrap_or_else(|| root.into());
        let advice_on_other_folders =
            texts().find(|it| !belongs_in(it, &folder)).and_then(advice_on);
        orphans.retain(|orphan| orphan.texts.iter().any(|text| belongs_in(text, &folder)));
        Self { orphans, folder, advice_on_other_folders }
    }

    pub fn is_empty(&self) -> bool {
        self.orphans.is_empty()
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn names(&self) -> Vec<String> {
        self.own_texts(&self.orphans).map(|text| self.title_of(text)).collect()
    }

    /// Where the newest text of another folder is, and how to get it.
    pub fn advice_on_other_folders(&self) -> Option<&str> {
        self.advice_on_other_folders.as_deref()
    }

    /// Opens the texts of the newest file, each laid over its own file, which `undo` shows. `disk`
    /// must have `folder` as drive 0. The recovery file stays until `discard_newest`.
    pub fn restore_newest(&self, documents: &mut Documents, disk: &Disk) -> Restored {
        let mut restored = Restored { names: Vec::new(), lost_paths: Vec::new() };
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for text in self.own_texts(self.orphans.first()) {
            restored.names.push(self.title_of(text));
            restored.lost_paths.extend(text.path.clone().filter(|_| has_moved(text, disk)));
            restore(text, documents, disk);
            if let Some(group) = text.group {
                groups.entry(group).or_default().push(documents.current().id);
            }
        }
        groups.values().for_each(|ids| documents.join_latest_steps(ids));
        restored
    }

    /// Takes this folder's texts out of the newest file. Those of other folders stay in it.
    pub fn discard_newest(&mut self) -> io::Result<()> {
        let Some(orphan) = self.skip_newest() else { return Ok(()) };
        let others = orphan.texts.iter().filter(|text| !belongs_in(text, &self.folder));
        let others = others.cloned().collect();
        orphan.reduce_to(others)
    }

    /// Leaves the newest file as it is, for another time.
    pub fn skip_newest(&mut self) -> Option<Orphan> {
        (!self.is_empty()).then(|| self.orphans.remove(0))
    }

    fn own_texts<'a>(
        &'a self,
        orphans: impl IntoIterator<Item = &'a Orphan>,
    ) -> impl Iterator<Item = &'a UnsavedText> {
        orphans.into_iter().flat_map(|it| &it.texts).filter(|text| belongs_in(text, &self.folder))
    }

    fn title_of(&self, text: &UnsavedText) -> String {
        name_in(text, &self.folder).unwrap_or_else(|| "untitled".to_owned())
    }
}

fn restore(unsaved: &UnsavedText, documents: &mut Documents, disk: &Disk) {
    let options = documents.default_options();
    let name = name_in(unsaved, disk.root());
    let file = name.as_ref().and_then(|name| disk.read_text(name).ok());
    let mut document = match file.filter(|file| Some(file.location.name()) == name.as_deref()) {
        Some(file) => Document::read(file, disk, options),
        None => Document::new("", options),
    };
    document.editor.set_text(&unsaved.text);
    document.editor.mark_modified();
    if let Some(name) = name {
        document.set_name(name);
    }
    // With the old stamp, a file that has changed since is told of as any outside change is.
    let stamp = unsaved.base.as_ref().and_then(|base| base.parse().ok());
    document.origin = match (document.origin.take(), stamp) {
        (Some(origin), Some(stamp)) if !has_moved(unsaved, disk) => {
            Some(Origin::new(disk, origin.location, stamp))
        }
        _ => None,
    };
    documents.close_first(|open| open.name == document.name && !open.has_unsaved_text());
    documents.add(document);
}

fn path_of(text: &UnsavedText) -> Option<&Path> {
    text.path.as_deref().map(Path::new)
}

fn has_moved(text: &UnsavedText, disk: &Disk) -> bool {
    path_of(text).is_some_and(|path| !path.starts_with(disk.root()))
}

/// A text with no folder, or whose folder is gone, belongs in any: it would be out of reach.
fn belongs_in(text: &UnsavedText, root: &Path) -> bool {
    path_of(text).is_none_or(|path| path.starts_with(root) || !folder_of(text, path).is_dir())
}

/// What drive 0 was: a text's name may have folders of its own, which are made when it is saved.
fn folder_of(text: &UnsavedText, path: &Path) -> PathBuf {
    let name = text.name.as_deref().map(Path::new).filter(|name| name.is_relative());
    let depth = name.map_or(1, |name| name.components().count());
    path.ancestors().nth(depth).unwrap_or(path).into()
}

/// The name that a text has when `root` is drive 0.
fn name_in(text: &UnsavedText, root: &Path) -> Option<String> {
    let Some(path) = path_of(text) else { return text.name.clone() };
    let name = path.strip_prefix(root).or_else(|_| path.strip_prefix(folder_of(text, path)));
    Some(name.unwrap_or(path).display().to_string())
}

fn advice_on(text: &UnsavedText) -> Option<String> {
    let path = path_of(text)?;
    let folder = folder_of(text, path);
    Some(format!(
        "{} has unsaved text: `mount {}`, then `recover`.",
        path.display(),
        folder.display()
    ))
}
