//! The open texts: adding and removing them, and moving among them.

use super::Workstation;
use super::document::{Contents, Document, DocumentId};
use super::editor::Position;
use super::view::{Tone, counted};
use crate::cobol::span::{SourceFile, Sources, Span};
use crate::disk::DiskError;

impl Workstation {
    pub(super) fn document(&self) -> &Document {
        &self.documents[self.current]
    }

    pub(super) fn document_mut(&mut self) -> &mut Document {
        &mut self.documents[self.current]
    }

    pub(super) fn index_of(&self, id: DocumentId) -> Option<usize> {
        self.documents.iter().position(|document| document.id == id)
    }

    /// The text that `run` and `check` start from: the current one, or the program it is part of.
    pub(super) fn program(&self) -> &Document {
        let owner = self.document().part_of.and_then(|id| self.index_of(id));
        &self.documents[owner.unwrap_or(self.current)]
    }

    /// If the current text is a copybook on its own, makes it part of an open program that copies it.
    pub(super) fn find_copying_program(&mut self) {
        if !self.program().is_copybook() {
            return;
        }
        let name = self.document().source_name();
        let copies_it = |other: &&Document| {
            other.contents == Contents::Cobol
                && !other.is_copybook()
                && self.check_job_for(other)().sources.find(name).is_some()
        };
        if let Some((id, reading)) =
            self.documents.iter().find(copies_it).map(|it| (it.id, it.detected))
        {
            self.document_mut().read_as_part_of(reading);
            self.document_mut().part_of = Some(id);
        }
    }

    pub(super) fn notice_edits(&mut self) {
        self.documents.iter_mut().for_each(Document::follow_edits);
    }

    /// Makes a document current, beside the others unless the current one is blank.
    pub(super) fn add_document(&mut self, document: Document) {
        if !self.document().editor.is_empty() || self.document().name.is_some() {
            self.documents.push(document);
            self.current = self.documents.len() - 1;
        } else {
            *self.document_mut() = document;
        }
    }

    pub(super) fn remove_document(&mut self, index: usize) {
        self.documents.remove(index);
        if self.documents.is_empty() {
            self.documents.push(Document::new("", self.launch.program.check));
        }
        if index <= self.current {
            self.current = self.current.saturating_sub(1);
        }
    }

    /// A file from the disk, or an empty text with its name.
    pub(super) fn old_or_new(&self, name: &str) -> Result<Document, DiskError> {
        let options = self.launch.program.check;
        match self.find_to_edit(name) {
            Ok(place) => Ok(Document::read(place.read_text()?, &self.disk, options)),
            Err(DiskError::Missing { .. }) => {
                Ok(Document::new("", options).named(self.disk.place_for_program(name)?.name()))
            }
            Err(error) => Err(error),
        }
    }

    pub(super) fn describe_document(&mut self) {
        let document = self.document();
        let (title, lines) = (document.title(), counted(document.editor.line_count(), "line"));
        let mut text = match document.origin {
            None if document.editor.is_empty() => format!("{title} is a new file."),
            _ => format!("{title}: {lines}."),
        };
        if let Some(count) = document.form.hidden_bytes() {
            let bytes = counted(count, "byte");
            text += &format!(
                " A Ctrl-Z ends it; the {bytes} after that are kept, and `dump` shows them."
            );
        }
        let is_odd = |c: char| c.is_control() && !c.is_whitespace();
        if document.contents == Contents::Plain && document.editor.text().contains(is_odd) {
            text += " Not all of it is text: see it with `dump`, or `type NAME as RECORD`.";
        }
        self.say(Tone::Info, text);
    }

    /// Gives each open file the name that it has from the present drive 0, where its old name may
    /// mean another file.
    pub(super) fn rename_documents_after_mount(&mut self) {
        for document in &mut self.documents {
            let name = document.origin.as_ref().map(|origin| self.disk.name_of(&origin.place));
            document.name = name.or(document.name.take());
        }
    }

    /// Puts the cursor on a place in the current program, opening the file if need be.
    pub(super) fn reveal(&mut self, sources: &Sources, span: Span) {
        self.reveal_file(sources.file(span.file));
        self.move_cursor_to(sources, span);
    }

    pub(super) fn move_cursor_to(&mut self, sources: &Sources, span: Span) {
        let location = sources.locate(span);
        self.editor_mut().set_cursor(Position::new(location.line - 1, location.column - 1));
    }

    pub(super) fn reveal_file(&mut self, file: &SourceFile) {
        let (program, options) = (self.program().id, self.program().options);
        let is_it = |document: &Document| document.source_name() == file.name;
        let open = self.index_of(program).filter(|&index| is_it(&self.documents[index]));
        match open.or_else(|| self.documents.iter().position(is_it)) {
            Some(index) => self.current = index,
            None => {
                // A file from a `-I` folder or a lesson is not on the disk, and saving copies it.
                let on_disk =
                    self.disk.read_text(&file.name).ok().filter(|it| it.text == file.text);
                let detected = self.program().detected;
                self.add_document(match on_disk {
                    Some(found) => Document::read(found, &self.disk, options),
                    None => Document::new(&file.text, options).named(&file.name),
                });
                self.document_mut().read_as_part_of(detected);
            }
        }
        if self.document().id != program {
            self.document_mut().part_of = Some(program);
        }
    }
}
