//! The lines being typed to `input`.
//!
//! They are one step for `undo`, however often they are put into the text on the way: each flush
//! undoes the one before, and puts in all the lines so far.

use crate::workstation::documents::Document;
use crate::workstation::editor::UndoDirection;
use crate::workstation::outbox::Outbox;
use crate::workstation::view::counted;

pub struct LineInput {
    /// The line of the text that they go after.
    after: usize,
    lines: Vec<String>,
    flushed: Option<Flushed>,
}

/// How many of the lines are in the text, and the revision that put them there.
#[derive(Clone, Copy)]
struct Flushed {
    count: usize,
    revision: u64,
}

impl LineInput {
    pub fn after(line: usize) -> Self {
        Self { after: line, lines: Vec::new(), flushed: None }
    }

    /// The number that the line being typed will have.
    pub fn next_line(&self) -> usize {
        self.after + self.lines.len() + 1
    }

    pub fn push(&mut self, line: &str) {
        self.lines.push(line.to_owned());
    }

    pub fn finish(mut self, document: &mut Document, outbox: &mut Outbox) {
        self.flush(document);
        outbox.info(format!("{} added.", counted(self.lines.len(), "line")));
    }

    pub fn flush(&mut self, document: &mut Document) {
        match self.flushed {
            _ if self.lines.is_empty() => return,
            Some(flushed) if flushed.count == self.lines.len() => return,
            Some(flushed) if flushed.revision == document.editor.revision() => {
                document.editor.undo_or_redo(UndoDirection::Undo);
            }
            // Something else has changed the text since, so those lines stay where they are.
            Some(flushed) => self.after += self.lines.drain(..flushed.count).count(),
            None => {}
        }
        let before = document.editor.revision();
        document.editor.replace_lines(self.after..self.after, &self.lines);
        document.go_to_line(self.after + self.lines.len());
        let revision = document.editor.revision();
        self.flushed =
            (revision != before).then_some(Flushed { count: self.lines.len(), revision });
    }
}
