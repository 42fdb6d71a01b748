//! The file that an open text came from, and noticing when something else changes it.
//!
//! Files are looked at once a second, which works on every file system, a network's too. A look
//! reads a file only if its size or its time has changed.

use std::time::{Duration, Instant};

use super::Workstation;
use super::view::Tone;
use crate::disk::{Disk, Freshness, Place, Signature, Stamp};

const LOOK_EVERY: Duration = Duration::from_secs(1);

pub struct Origin {
    /// The drives as they were then. After a `mount`, the same name may mean another file.
    pub disk: Disk,
    pub place: Place,
    /// The file as it was last read or saved.
    pub stamp: Stamp,
    /// All the files that its last save changed, if that was one change to several.
    pub saved_with: Vec<Place>,
    /// As the last look found them.
    pub freshness: Freshness,
    signature: Option<Signature>,
}

impl Origin {
    pub fn new(disk: &Disk, place: Place, stamp: Stamp) -> Self {
        Self {
            disk: disk.clone(),
            place,
            stamp,
            saved_with: Vec::new(),
            freshness: Freshness::Unchanged,
            signature: None,
        }
    }

    /// What has become of the file, if that is news.
    fn look(&mut self) -> Option<Freshness> {
        let signature = self.place.signature();
        if self.signature.replace(signature) == Some(signature) {
            return None;
        }
        let freshness = self.place.freshness(self.stamp);
        (std::mem::replace(&mut self.freshness, freshness) != freshness).then_some(freshness)
    }
}

impl Workstation {
    /// Says which open files have changed, when a look is due, and gives the time of the next.
    pub(super) fn watch_files(&mut self) -> Option<Instant> {
        self.documents.iter().find_map(|document| document.origin.as_ref()?.place.path())?;
        // A question has the message line, and may be about this very change.
        if self.next_look <= Instant::now() && self.awaited.is_none() {
            let news = self.documents.iter_mut().filter_map(|document| {
                let (freshness, title) = (document.origin.as_mut()?.look()?, document.title());
                match freshness {
                    Freshness::Unchanged => None,
                    Freshness::Changed => {
                        Some(format!("{title} has changed on the disk. `reload` reads it again."))
                    }
                    Freshness::Removed => {
                        Some(format!("{title} is gone from the disk. `save` puts it back."))
                    }
                }
            });
            for text in news.collect::<Vec<_>>() {
                self.say(Tone::Warning, text);
            }
            self.next_look = Instant::now() + LOOK_EVERY;
        }
        self.awaited.is_none().then_some(self.next_look)
    }
}
