//! Keeps unsaved text safe from a crash, and finds the text that earlier sessions left.
//!
//! Shortly after a change, the lesson's texts are stored with the progress and every other unsaved
//! text goes to a recovery file, which a thread writes. The user's own files are never touched. A
//! write that fails raises an alarm, and is tried again until one succeeds.

mod left_behind;
mod recovery;

use std::io;
use std::path::PathBuf;
use std::time::{Duration, Instant};

pub use left_behind::LeftBehind;
use recovery::{RecoveryFile, UnsavedText};

use super::documents::{Document, DocumentVersion, Documents};
use super::outbox::{Outbox, UiEvent};
use super::tutorial::Tutorial;
use super::view::{Message, Tone};
use super::workspace::{Disks, Workspace};
use crate::cobol::files::describe_io_error;

/// From a change to the start of its writing. With the writing, well within two seconds.
const DELAY: Duration = Duration::from_millis(700);
/// How often a write is looked at while it goes on.
const POLL: Duration = Duration::from_millis(20);
/// How soon a write that has failed is tried again.
const RETRY: Duration = Duration::from_secs(5);

pub struct Autosave {
    file: RecoveryFile,
    /// What the last write was given.
    written: Vec<DocumentVersion>,
    due: Option<Instant>,
    /// Why the last write failed, until one succeeds.
    failure: Option<Message>,
    recoverable: Vec<String>,
}

impl Autosave {
    pub fn new(folder: PathBuf) -> Self {
        Self {
            file: RecoveryFile::new(folder),
            written: Vec::new(),
            due: None,
            failure: None,
            recoverable: Vec::new(),
        }
    }

    /// A danger to the user's text, which is to stay in view for as long as it lasts.
    pub fn alarm(&self) -> Option<&Message> {
        self.failure.as_ref()
    }

    /// Something has changed, even if no text shows it yet.
    pub fn expect_changes(&mut self) {
        self.due.get_or_insert_with(|| Instant::now() + DELAY);
    }

    /// Takes note of a write that has ended and of changes to the texts. Says whether it is time
    /// for `start_saving`.
    pub fn poll(&mut self, documents: &Documents, outbox: &mut Outbox) -> bool {
        if !self.file.is_writing() {
            self.finish_saving(outbox);
        }
        let unsaved = unsaved_versions(documents);
        if unsaved.len() < self.written.len() {
            // Text that is saved must not be offered after a crash.
            self.due = Some(Instant::now());
        } else if unsaved != self.written {
            self.expect_changes();
        }
        !self.file.has_write() && self.due.is_some_and(|due| due <= Instant::now())
    }

    pub fn next_poll(&self) -> Option<Instant> {
        if self.file.has_write() { Some(Instant::now() + POLL) } else { self.due }
    }

    pub fn start_saving(
        &mut self,
        workspace: &mut Workspace,
        tutorial: &mut Tutorial,
        outbox: &mut Outbox,
    ) {
        tutorial.save_texts(&mut workspace.documents, outbox);
        self.due = None;
        let documents = &workspace.documents;
        let versions = unsaved_versions(documents);
        if versions == self.written && self.failure.is_none() {
            return;
        }
        self.written = versions;
        let unsaved = (0..documents.count()).filter(|&index| documents[index].has_unsaved_text());
        let result =
            self.file.start_writing(unsaved.map(|it| unsaved_text(workspace, it)).collect());
        // With nothing unsaved the file is removed at once, and there is no write to wait for.
        if result.is_err() || self.written.is_empty() {
            self.note_result(result, outbox);
        }
    }

    /// Waits until all is on the disk. If it did not get there, `alarm` says why.
    pub fn save_now(
        &mut self,
        workspace: &mut Workspace,
        tutorial: &mut Tutorial,
        outbox: &mut Outbox,
    ) {
        self.finish_saving(outbox);
        self.start_saving(workspace, tutorial, outbox);
        self.finish_saving(outbox);
    }

    pub fn save_for_next_time(
        &mut self,
        workspace: &mut Workspace,
        tutorial: &mut Tutorial,
        outbox: &mut Outbox,
    ) {
        self.save_now(workspace, tutorial, outbox);
        if self.failure.is_none() && !self.written.is_empty() {
            outbox.info("The unsaved text is kept: `recover` brings it back next time.");
        }
    }

    /// The names of the texts that `recover` would find, as they were when last looked for.
    pub fn recoverable(&self) -> &[String] {
        &self.recoverable
    }

    pub fn set_recoverable(&mut self, left: &LeftBehind) {
        self.recoverable = left.names();
    }

    /// Looks for text that earlier sessions left. A file that cannot be read is reported, and left
    /// alone.
    pub fn find_left_behind(&mut self, disks: &Disks, outbox: &mut Outbox) -> LeftBehind {
        let found = self.file.orphans().into_iter();
        let readable =
            found.filter_map(|it| it.map_err(|why| outbox.warning(why.to_string())).ok());
        let left = LeftBehind::new(readable.collect(), disks);
        self.set_recoverable(&left);
        left
    }

    pub fn offer_recovery(&mut self, disks: &Disks, outbox: &mut Outbox) {
        let left = self.find_left_behind(disks, outbox);
        if !left.is_empty() {
            let place = match left.folder() {
                folder if folder == disks.user().root() => String::new(),
                folder => format!(" in {}", folder.display()),
            };
            let names = self.recoverable.join(", ");
            outbox.warning(format!(
                "Text was left unsaved{place}: {names}. `recover` brings it back."
            ));
        } else if let Some(advice) = left.advice_on_other_folders() {
            outbox.info(advice);
        }
    }

    fn finish_saving(&mut self, outbox: &mut Outbox) {
        if let Some(result) = self.file.finish() {
            self.note_result(result, outbox);
        }
    }

    fn note_result(&mut self, result: io::Result<()>, outbox: &mut Outbox) {
        let Err(why) = result else {
            self.failure = None;
            return;
        };
        let folder = self.file.folder().display();
        let text = format!("unsaved text cannot be kept in {folder}: {}", describe_io_error(&why));
        let failure = Message::new(Tone::Warning, text);
        self.due.get_or_insert_with(|| Instant::now() + RETRY);
        if self.failure.replace(failure.clone()).is_none() {
            outbox.emit(UiEvent::Alarm(failure));
        }
    }
}

fn unsaved_versions(documents: &Documents) -> Vec<DocumentVersion> {
    documents.iter().filter(|document| document.has_unsaved_text()).map(Document::version).collect()
}

fn unsaved_text(workspace: &Workspace, index: usize) -> UnsavedText {
    let document = &workspace.documents[index];
    let group = workspace.documents.saved_together(index);
    let path = match (&document.origin, &document.name) {
        (Some(origin), _) => origin.location.path().map(PathBuf::from),
        (None, Some(name)) if document.lesson_part.is_none() => {
            Some(workspace.disks.user().root().join(name))
        }
        (None, _) => None,
    };
    UnsavedText {
        name: document.name.clone(),
        path: path.map(|path| path.display().to_string()),
        base: document.origin.as_ref().map(|origin| origin.stamp.to_string()),
        group: group.iter().min().copied().filter(|_| group.len() > 1),
        text: document.editor.text(),
    }
}
