//! Decides when unsaved text goes to the recovery file, and brings it back.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::Workstation;
use super::document::{Document, DocumentId};
use super::recovery::{Orphan, Recovery, Unsaved};
use super::view::Tone;

/// From a change to the start of its writing. With the writing, well within two seconds.
const DELAY: Duration = Duration::from_millis(700);

pub struct Keeper {
    recovery: Recovery,
    /// The revisions that the recovery file holds.
    kept: Vec<(DocumentId, u64)>,
    due: Option<Instant>,
    has_failed: bool,
    /// The names of the texts that were found left behind at the start.
    pub waiting: Vec<String>,
}

impl Keeper {
    pub fn new(folder: PathBuf) -> Self {
        let recovery = Recovery::new(folder);
        Self { recovery, kept: Vec::new(), due: None, has_failed: false, waiting: Vec::new() }
    }

    /// Something has changed that no revision shows yet.
    pub fn expect_changes(&mut self) {
        self.due.get_or_insert_with(|| Instant::now() + DELAY);
    }
}

impl Workstation {
    pub(super) fn tend_keeper(&mut self) -> Option<Instant> {
        let unsaved = self.unsaved_revisions();
        if unsaved.len() < self.keeper.kept.len() {
            // Text that is saved must not be offered after a crash.
            self.keeper.due = Some(Instant::now());
        } else if unsaved != self.keeper.kept {
            self.keeper.expect_changes();
        }
        if self.keeper.due.is_some_and(|due| due <= Instant::now()) {
            self.keep();
        }
        self.keeper.due
    }

    /// Waits until all is on the disk, and says whether it got there.
    pub(super) fn keep_now(&mut self) -> bool {
        self.keep();
        let outcome = self.keeper.recovery.finish();
        self.note_keeping(outcome);
        !self.keeper.has_failed
    }

    pub(super) fn keep_for_next_time(&mut self) {
        if self.keep_now() && !self.keeper.kept.is_empty() {
            self.say(Tone::Info, "The unsaved text is kept: `recover` brings it back next time.");
        }
    }

    pub(super) fn offer_recovery(&mut self) {
        let names = self.orphans().iter().flat_map(names_in).collect::<Vec<_>>();
        if !names.is_empty() {
            let list = names.join(", ");
            self.say(
                Tone::Warning,
                format!("Text was left unsaved: {list}. `recover` brings it back."),
            );
        }
        self.keeper.waiting = names;
    }

    /// The newest first. Files that cannot be read are reported, and left alone.
    pub(super) fn orphans(&mut self) -> Vec<Orphan> {
        let found = self.keeper.recovery.orphans().into_iter();
        found
            .filter_map(|it| it.map_err(|fault| self.say(Tone::Warning, fault.to_string())).ok())
            .collect()
    }

    /// If its file has not changed since, the text is that file's again, and `undo` shows it.
    pub(super) fn restore(&mut self, Unsaved { name, base, text }: Unsaved) {
        let options = self.launch.program.check;
        let file = name.as_ref().and_then(|name| self.disk.read_text(name).ok());
        let mut document = match file {
            Some(file) if base == Some(file.stamp.to_string()) => Document::read(file, options),
            _ => Document::new("", options),
        };
        document.name = name;
        document.editor.set_text(&text);
        document.editor.mark_modified();
        let is_stale = |open: &Document| open.name == document.name && !open.has_unsaved_text();
        if let Some(index) = self.documents.iter().position(is_stale) {
            self.remove_document(index);
        }
        self.add_document(document);
    }

    fn keep(&mut self) {
        self.show_input();
        self.keep_exercise();
        self.keeper.due = None;
        let revisions = self.unsaved_revisions();
        if revisions == self.keeper.kept && !self.keeper.has_failed {
            return;
        }
        self.keeper.kept = revisions;
        let texts = self.documents.iter().filter(|it| it.has_unsaved_text()).map(|it| Unsaved {
            name: it.name.clone(),
            base: it.file.as_ref().map(|(_, stamp)| stamp.to_string()),
            text: it.editor.text(),
        });
        let outcome = self.keeper.recovery.keep(texts.collect());
        if outcome.is_ok() {
            self.keeper.has_failed = false;
        }
        self.note_keeping(outcome);
    }

    fn note_keeping(&mut self, outcome: std::io::Result<()>) {
        if let Err(why) = outcome
            && !std::mem::replace(&mut self.keeper.has_failed, true)
        {
            let folder = self.home.recovery();
            let text = format!("unsaved text cannot be kept in {}: {why}", folder.display());
            self.say(Tone::Warning, text);
        }
    }

    fn unsaved_revisions(&self) -> Vec<(DocumentId, u64)> {
        let unsaved = self.documents.iter().filter(|document| document.has_unsaved_text());
        unsaved.map(|document| (document.id, document.editor.revision())).collect()
    }
}

pub fn names_in(orphan: &Orphan) -> Vec<String> {
    let name = |text: &Unsaved| text.name.clone().unwrap_or_else(|| "untitled".to_owned());
    orphan.texts.iter().map(name).collect()
}
