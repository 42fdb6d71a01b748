//! Bringing back text that was left unsaved, to the folder that it belongs to and to no other.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::{Call, Halt, Outcome};
use crate::workstation::Workstation;
use crate::workstation::document::Document;
use crate::workstation::origin::Origin;
use crate::workstation::recovery::{Orphan, Unsaved};
use crate::workstation::view::{Place, Tone};

pub fn recover(workstation: &mut Workstation, call: &Call) -> Outcome {
    let is_discarded = match call.name() {
        None => false,
        Some(word) if word.eq_ignore_ascii_case("discard") => true,
        Some(_) => return Err("write it as `recover`, or `recover discard`".into()),
    };
    let mut orphans = workstation.orphans();
    let root = workstation.folder_to_recover(&orphans);
    let advice = advice_on_others(&orphans, &root);
    orphans.retain(|orphan| orphan.texts.iter().any(|text| belongs_on(text, &root)));
    workstation.keeper.waiting = names_on(&orphans, &root);
    if orphans.is_empty() {
        return Err(match advice {
            Some(advice) => format!("no text of this folder was left unsaved. {advice}").into(),
            None => "no text was left unsaved".into(),
        });
    }
    let others_in = |orphan: &Orphan| {
        orphan.texts.iter().filter(|text| !belongs_on(text, &root)).cloned().collect()
    };
    if is_discarded {
        let names = workstation.keeper.waiting.join(", ");
        call.confirm(|| Halt::Ask(format!("Throw away the unsaved text of {names} for good?")))?;
        for orphan in orphans {
            let others = others_in(&orphan);
            orphan.reduce_to(others)?;
        }
        workstation.keeper.waiting.clear();
        workstation.say(Tone::Info, "It is thrown away.");
        return Ok(());
    }
    let newest = orphans.remove(0);
    let names = names_on(std::slice::from_ref(&newest), &root).join(", ");
    let mut report = format!("Brought back {names}, not yet saved.");
    if root != workstation.disk.root() {
        workstation.disk.mount(&root)?;
        workstation.rename_documents_after_mount();
        report += &format!(" Its folder, {}, is now drive 0.", root.display());
    }
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for text in newest.texts.iter().filter(|text| belongs_on(text, &root)) {
        report.extend(workstation.restore(text));
        if let Some(group) = text.group {
            groups.entry(group).or_default().push(workstation.document().id);
        }
    }
    groups.values().for_each(|documents| workstation.join_latest_steps(documents));
    if workstation.keep_now() {
        let others = others_in(&newest);
        newest.reduce_to(others)?;
    }
    workstation.keeper.waiting = names_on(&orphans, &root);
    if !orphans.is_empty() {
        report += " There is older text too: `recover` again.";
    }
    workstation.show(Place::Text);
    workstation.say(Tone::Success, report);
    Ok(())
}

impl Workstation {
    pub(in crate::workstation) fn offer_recovery(&mut self) {
        let orphans = self.orphans();
        let root = self.folder_to_recover(&orphans);
        self.keeper.waiting = names_on(&orphans, &root);
        if !self.keeper.waiting.is_empty() {
            let list = self.keeper.waiting.join(", ");
            let place = (root != self.disk.root()).then(|| format!(" in {}", root.display()));
            let place = place.unwrap_or_default();
            let text = format!("Text was left unsaved{place}: {list}. `recover` brings it back.");
            self.say(Tone::Warning, text);
        } else if let Some(advice) = advice_on_others(&orphans, &root) {
            self.say(Tone::Info, advice);
        }
    }

    /// Drive 0, unless none of the texts is its own and the user has not chosen it either.
    fn folder_to_recover(&self, orphans: &[Orphan]) -> PathBuf {
        let root = self.disk.root();
        let is_chosen = self.launch.is_lab
            || self.launch.home.disk().canonicalize().ok().as_deref() != Some(root);
        let may_leave = !is_chosen && names_on(orphans, root).is_empty();
        let mut texts = orphans.iter().flat_map(|orphan| &orphan.texts).filter(|_| may_leave);
        texts.find_map(|text| Some(folder_of(text, path_of(text)?))).unwrap_or_else(|| root.into())
    }

    /// The newest first. Files that cannot be read are reported, and left alone.
    fn orphans(&mut self) -> Vec<Orphan> {
        let found = self.keeper.recovery.orphans().into_iter();
        found
            .filter_map(|it| it.map_err(|fault| self.say(Tone::Warning, fault.to_string())).ok())
            .collect()
    }

    /// Lays the text over its file, which `undo` shows. Gives a remark if its folder is gone.
    fn restore(&mut self, unsaved: &Unsaved) -> Option<String> {
        let (options, name) = (self.launch.program.check, name_on(unsaved, self.disk.root()));
        let file = name.as_ref().and_then(|name| self.disk.read_text(name).ok());
        let file = file.filter(|file| Some(file.place.name()) == name.as_deref());
        let mut document = match file {
            Some(file) => Document::read(file, &self.disk, options),
            None => Document::new("", options),
        };
        document.editor.set_text(&unsaved.text);
        document.editor.mark_modified();
        name.into_iter().for_each(|name| document.set_name(name));
        let is_moved = path_of(unsaved).is_some_and(|path| !path.starts_with(self.disk.root()));
        // A file that has changed since is then told of, as any outside change is.
        let base = unsaved.base.as_ref().and_then(|base| base.parse().ok()).filter(|_| !is_moved);
        let based = |(origin, base): (Origin, _)| Origin::new(&self.disk, origin.place, base);
        document.origin = document.origin.take().zip(base).map(based);
        let is_stale = |open: &Document| open.name == document.name && !open.has_unsaved_text();
        if let Some(index) = self.documents.iter().position(is_stale) {
            self.remove_document(index);
        }
        self.add_document(document);
        let old_path = unsaved.path.as_ref().filter(|_| is_moved);
        old_path.map(|path| format!(" It was {path}, whose folder is gone."))
    }
}

fn path_of(text: &Unsaved) -> Option<&Path> {
    text.path.as_deref().map(Path::new)
}

/// A text with no folder, or whose folder is gone, would otherwise be out of reach.
fn belongs_on(text: &Unsaved, root: &Path) -> bool {
    path_of(text).is_none_or(|path| path.starts_with(root) || !folder_of(text, path).is_dir())
}

/// What drive 0 was: a text's name may have folders of its own, which are made when it is saved.
fn folder_of(text: &Unsaved, path: &Path) -> PathBuf {
    let name = text.name.as_deref().map(Path::new).filter(|name| name.is_relative());
    let depth = name.map_or(1, |name| name.components().count());
    path.ancestors().nth(depth).unwrap_or(path).into()
}

/// The name that a text has when `root` is drive 0.
fn name_on(text: &Unsaved, root: &Path) -> Option<String> {
    let Some(path) = path_of(text) else { return text.name.clone() };
    let name = path.strip_prefix(root).or_else(|_| path.strip_prefix(folder_of(text, path)));
    Some(name.unwrap_or(path).display().to_string())
}

fn names_on(orphans: &[Orphan], root: &Path) -> Vec<String> {
    let own = orphans.iter().flat_map(|it| &it.texts).filter(|text| belongs_on(text, root));
    own.map(|text| name_on(text, root).unwrap_or_else(|| "untitled".to_owned())).collect()
}

/// Where the newest text of another folder is, and how to get it.
fn advice_on_others(orphans: &[Orphan], root: &Path) -> Option<String> {
    let text = orphans.iter().flat_map(|it| &it.texts).find(|text| !belongs_on(text, root))?;
    let path = path_of(text)?;
    Some(format!(
        "{} has unsaved text: `mount {}`, then `recover`.",
        path.display(),
        folder_of(text, path).display()
    ))
}
