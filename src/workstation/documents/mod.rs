//! The open texts, and what spans them: which is current, the changes that they share, the way
//! back from a jump, and the last search.
//!
//! There is always a current text. The type holds that: the current one is a field of its own,
//! between a list of those before it and a list of those after. Closing the last text leaves a
//! blank one. An index counts through all of them, and is good until one is added or removed; a
//! `DocumentId` is good for ever.

mod address;
mod document;
mod joint_change;
mod origin;

use std::collections::VecDeque;
use std::mem;
use std::ops::{Index, IndexMut};
use std::time::{Duration, Instant};

use address::AddressParser;
pub use address::LineRange;
pub use document::{Conventions, Document, DocumentId, DocumentVersion, TextKind};
use joint_change::JointChanges;
pub use joint_change::Obstacle;
pub use origin::Origin;

use super::editor::{SearchPattern, TextPosition, UndoDirection};
use super::outbox::Outbox;
use crate::cobol::check::Options;
use crate::disk::{Disk, Freshness};

const WATCH_INTERVAL: Duration = Duration::from_secs(1);

pub struct Documents {
    before: Vec<Document>,
    current: Document,
    after: VecDeque<Document>,
    /// What the command line chose for every text.
    default_options: Options,
    joint_changes: JointChanges,
    /// The places that `definition` and `go` have left, the latest last.
    jumps: Vec<JumpOrigin>,
    last_search: Option<SearchPattern>,
    /// When the files are next polled for outside changes.
    next_watch: Instant,
}

/// A place for `return` to go back to.
pub struct JumpOrigin {
    document: DocumentId,
    cursor: TextPosition,
}

impl Documents {
    pub fn new(default_options: Options) -> Self {
        Self {
            before: Vec::new(),
            current: Document::new("", default_options),
            after: VecDeque::new(),
            default_options,
            joint_changes: JointChanges::default(),
            jumps: Vec::new(),
            last_search: None,
            next_watch: Instant::now(),
        }
    }

    pub fn default_options(&self) -> Options {
        self.default_options
    }

    pub fn current(&self) -> &Document {
        &self.current
    }

    pub fn current_mut(&mut self) -> &mut Document {
        &mut self.current
    }

    pub fn current_index(&self) -> usize {
        self.before.len()
    }

    pub fn count(&self) -> usize {
        self.before.len() + 1 + self.after.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Document> {
        self.before.iter().chain([&self.current]).chain(&self.after)
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Document> {
        self.before.iter_mut().chain([&mut self.current]).chain(&mut self.after)
    }

    /// `None` if it has been closed.
    pub fn get(&self, id: DocumentId) -> Option<&Document> {
        self.iter().find(|document| document.id == id)
    }

    pub fn index_of(&self, id: DocumentId) -> Option<usize> {
        self.iter().position(|document| document.id == id)
    }

    /// The text that `run` and `check` start from: the current one, or the program it is part of.
    pub fn program(&self) -> &Document {
        self.current.part_of.and_then(|id| self.get(id)).unwrap_or(&self.current)
    }

    /// Makes a text current. An index past the end means the last.
    pub fn select(&mut self, index: usize) {
        while self.before.len() > index
            && let Some(previous) = self.before.pop()
        {
            self.after.push_front(mem::replace(&mut self.current, previous));
        }
        while self.before.len() < index
            && let Some(next) = self.after.pop_front()
        {
            self.before.push(mem::replace(&mut self.current, next));
        }
    }

    /// Makes current the first text that is wanted, and says whether there was one.
    pub fn select_first(&mut self, is_wanted: impl Fn(&Document) -> bool) -> bool {
        let index = self.iter().position(is_wanted);
        index.map(|index| self.select(index)).is_some()
    }

    /// Makes a text current, and says whether it is still open.
    pub fn select_id(&mut self, id: DocumentId) -> bool {
        self.select_first(|document| document.id == id)
    }

    /// Adds a text at the end and makes it current. A current text that is blank and has no name
    /// gives up its place instead.
    pub fn add(&mut self, document: Document) {
        if self.current.editor.is_empty() && self.current.name.is_none() {
            self.current = document;
        } else {
            self.after.push_back(document);
            self.select(usize::MAX);
        }
    }

    pub fn replace_current(&mut self, document: Document) {
        self.current = document;
    }

    /// The text before it becomes current, or else the one after it.
    pub fn close_current(&mut self) {
        let neighbour = self.before.pop().or_else(|| self.after.pop_front());
        self.current = neighbour.unwrap_or_else(|| Document::new("", self.default_options));
    }

    /// Closes the first text that is unwanted, and says whether there was one.
    pub fn close_first(&mut self, is_unwanted: impl Fn(&Document) -> bool) -> bool {
        let current = self.current.id;
        let is_found = self.select_first(is_unwanted);
        if is_found {
            self.close_current();
            self.select_id(current);
        }
        is_found
    }

    /// Brings what depends on each text up to date with it.
    pub fn follow_edits(&mut self) {
        self.iter_mut().for_each(Document::follow_edits);
    }

    /// Gives each open file the name that it has from the present drive 0, where its old name may
    /// mean another file.
    pub fn rename_after_mount(&mut self, disk: &Disk) {
        for document in self.iter_mut() {
            if let Some(origin) = &document.origin {
                document.name = Some(disk.name_of(&origin.location));
            }
        }
    }

    /// Takes a line address of the current text, if there is one, off the front of `input`.
    pub fn parse_address(&mut self, input: &mut &str) -> Result<Option<LineRange>, String> {
        let mut parser = AddressParser {
            editor: &self.current.editor,
            current: self.current.current_line(),
            search: &mut self.last_search,
        };
        parser.parse(input)
    }

    pub fn last_search(&self) -> Option<&SearchPattern> {
        self.last_search.as_ref()
    }

    pub fn set_last_search(&mut self, pattern: SearchPattern) {
        self.last_search = Some(pattern);
    }

    /// The present place, for `remember_jump`.
    pub fn here(&self) -> JumpOrigin {
        JumpOrigin { document: self.current.id, cursor: self.current.editor.cursor() }
    }

    pub fn remember_jump(&mut self, from: JumpOrigin) {
        self.jumps.push(from);
    }

    /// Goes to the latest remembered place that is in an open text, and says whether there was one.
    pub fn jump_back(&mut self) -> bool {
        while let Some(JumpOrigin { document, cursor }) = self.jumps.pop() {
            if self.select_id(document) {
                self.current.editor.set_cursor(cursor);
                return true;
            }
        }
        false
    }

    /// Makes one change of the latest steps in some texts.
    pub fn join_latest_steps(&mut self, ids: &[DocumentId]) {
        let members = self.iter().filter(|document| ids.contains(&document.id));
        let steps = members.filter_map(joint_change::latest_step).collect();
        self.joint_changes.add(steps);
    }

    /// The other texts that share the step which the current one would undo or redo next: the index
    /// of each that can follow, or why it cannot.
    pub fn partners_in_step(&self, direction: UndoDirection) -> Vec<Result<usize, Obstacle>> {
        self.joint_changes.partners_in_step(&self.current, direction, &Vec::from_iter(self.iter()))
    }

    /// The indexes of the texts that must be saved together with one, itself first.
    pub fn saved_together(&self, index: usize) -> Vec<usize> {
        self.joint_changes.saved_together(index, &Vec::from_iter(self.iter()))
    }

    /// Says which open files another program has changed, if it is time to look. Gives the time of
    /// the next look, or `None` if no text has a file on the host.
    pub fn watch_files(&mut self, outbox: &mut Outbox) -> Option<Instant> {
        self.iter().find_map(|document| document.origin.as_ref()?.location.path())?;
        if self.next_watch <= Instant::now() {
            for document in self.iter_mut() {
                let news = match document.origin.as_mut().and_then(Origin::poll) {
                    None | Some(Freshness::Unchanged) => continue,
                    Some(Freshness::Changed) => "has changed on the disk. `reload` reads it again.",
                    Some(Freshness::Removed) => "is gone from the disk. `save` puts it back.",
                };
                outbox.warning(format!("{} {news}", document.title()));
            }
            self.next_watch = Instant::now() + WATCH_INTERVAL;
        }
        Some(self.next_watch)
    }

    pub fn watch_files_soon(&mut self) {
        self.next_watch = Instant::now();
    }
}

impl Index<usize> for Documents {
    type Output = Document;

    fn index(&self, index: usize) -> &Document {
        match index.checked_sub(self.before.len()) {
            None => &self.before[index],
            Some(0) => &self.current,
            Some(distance) => &self.after[distance - 1],
        }
    }
}

impl IndexMut<usize> for Documents {
    fn index_mut(&mut self, index: usize) -> &mut Document {
        match index.checked_sub(self.before.len()) {
            None => &mut self.before[index],
            Some(0) => &mut self.current,
            Some(distance) => &mut self.after[distance - 1],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn open(names: &[&str]) -> Documents {
        let mut documents = Documents::new(Options::default());
        for &name in names {
            documents.add(Document::new("", Options::default()).named(name));
        }
        documents
    }

    /// The names in order, with the current one in brackets.
    fn shown(documents: &Documents) -> String {
        let name = |index| match documents[index].title() {
            title if index == documents.current_index() => format!("[{title}]"),
            title => title,
        };
        (0..documents.count()).map(name).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_new_text_goes_at_the_end_and_the_order_stays() {
        let mut documents = open(&["a", "b", "c"]);
        assert_eq!(shown(&documents), "a b [c]");
        documents.select(0);
        assert_eq!(shown(&documents), "[a] b c");
        documents.add(Document::new("", Options::default()).named("d"));
        assert_eq!(shown(&documents), "a b c [d]");
    }

    #[test]
    fn closing_another_text_leaves_the_current_one() {
        let mut documents = open(&["a", "b", "c"]);
        assert!(documents.close_first(|document| document.title() == "a"));
        assert_eq!(shown(&documents), "b [c]");
    }

    #[test]
    fn closing_goes_to_a_neighbour_and_at_last_to_a_blank_text() {
        let mut documents = open(&["a", "b", "c"]);
        documents.select(1);
        for expected in ["[a] c", "[c]", "[untitled]", "[untitled]"] {
            documents.close_current();
            assert_eq!(shown(&documents), expected);
        }
    }
}
