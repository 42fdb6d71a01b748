//! Decides when unsaved text goes to the recovery file, and says so for as long as it cannot.

use std::io;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::Workstation;
use super::document::DocumentId;
use super::recovery::{Recovery, Unsaved};
use super::view::{Event, Message, Tone};
use crate::cobol::files::plainly;

/// From a change to the start of its writing. With the writing, well within two seconds.
const DELAY: Duration = Duration::from_millis(700);
/// How soon a write is looked at again while it goes on, and tried again after it has failed.
const POLL: Duration = Duration::from_millis(20);
const RETRY: Duration = Duration::from_secs(5);

pub struct Keeper {
    pub recovery: Recovery,
    /// The revisions that the recovery file holds.
    kept: Vec<(DocumentId, u64)>,
    due: Option<Instant>,
    /// Why the last write failed, until one succeeds.
    failure: Option<Message>,
    /// The names of the texts that were found left behind at the start.
    pub waiting: Vec<String>,
}

impl Keeper {
    pub fn new(folder: PathBuf) -> Self {
        let recovery = Recovery::new(folder);
        Self { recovery, kept: Vec::new(), due: None, failure: None, waiting: Vec::new() }
    }

    /// Something has changed that no revision shows yet.
    pub fn expect_changes(&mut self) {
        self.due.get_or_insert_with(|| Instant::now() + DELAY);
    }
}

impl Workstation {
    /// A danger to the user's text, which is to stay in view for as long as it lasts.
    pub fn alarm(&self) -> Option<&Message> {
        self.keeper.failure.as_ref()
    }

    pub(super) fn tend_keeper(&mut self) -> Option<Instant> {
        if !self.keeper.recovery.is_writing() {
            self.finish_keeping();
        }
        let unsaved = self.unsaved_revisions();
        if unsaved.len() < self.keeper.kept.len() {
            // Text that is saved must not be offered after a crash.
            self.keeper.due = Some(Instant::now());
        } else if unsaved != self.keeper.kept {
            self.keeper.expect_changes();
        }
        if self.keeper.recovery.is_writing() {
            return Some(Instant::now() + POLL);
        } else if self.keeper.due.is_some_and(|due| due <= Instant::now()) {
            self.keep();
            return Some(Instant::now() + POLL);
        }
        // A write may have ended since it was looked at above.
        self.finish_keeping();
        self.keeper.due
    }

    /// Waits until all is on the disk, and says whether it got there.
    pub(super) fn keep_now(&mut self) -> bool {
        self.finish_keeping();
        self.keep();
        self.finish_keeping();
        self.keeper.failure.is_none()
    }

    pub(super) fn keep_for_next_time(&mut self) {
        if self.keep_now() && !self.keeper.kept.is_empty() {
            self.say(Tone::Info, "The unsaved text is kept: `recover` brings it back next time.");
        }
    }

    fn keep(&mut self) {
        self.show_input();
        self.keep_exercise();
        self.keeper.due = None;
        let revisions = self.unsaved_revisions();
        if revisions == self.keeper.kept && self.keeper.failure.is_none() {
            return;
        }
        self.keeper.kept = revisions;
        let unsaved = (0..self.documents.len()).filter(|&it| self.documents[it].has_unsaved_text());
        let texts = unsaved.map(|index| self.unsaved(index)).collect();
        let outcome = self.keeper.recovery.keep(texts);
        if outcome.is_err() || self.keeper.kept.is_empty() {
            self.note_keeping(outcome);
        }
    }

    fn unsaved(&self, index: usize) -> Unsaved {
        let (document, group) = (&self.documents[index], self.saved_together(index));
        let path = match (&document.origin, &document.name) {
            (Some(origin), _) => origin.place.path().map(PathBuf::from),
            (None, Some(name)) if document.lesson_part.is_none() => {
                Some(self.disk.root().join(name))
            }
            (None, _) => None,
        };
        Unsaved {
            name: document.name.clone(),
            path: path.map(|path| path.display().to_string()),
            base: document.origin.as_ref().map(|origin| origin.stamp.to_string()),
            group: group.iter().min().copied().filter(|_| group.len() > 1),
            text: document.editor.text(),
        }
    }

    fn finish_keeping(&mut self) {
        if let Some(outcome) = self.keeper.recovery.finish() {
            self.note_keeping(outcome);
        }
    }

    fn note_keeping(&mut self, outcome: io::Result<()>) {
        let failure = outcome.err().map(|why| {
            let (folder, why) = (self.home.recovery(), plainly(&why));
            let text = format!("unsaved text cannot be kept in {}: {why}", folder.display());
            Message::new(Tone::Warning, text)
        });
        if let Some(failure) = &failure {
            self.keeper.due.get_or_insert_with(|| Instant::now() + RETRY);
            if self.keeper.failure.is_none() {
                self.emit(Event::Alarm(failure.clone()));
            }
        }
        self.keeper.failure = failure;
    }

    fn unsaved_revisions(&self) -> Vec<(DocumentId, u64)> {
        let unsaved = self.documents.iter().filter(|document| document.has_unsaved_text());
        unsaved.map(|document| (document.id, document.editor.revision())).collect()
    }
}
