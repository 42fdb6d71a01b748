//! The open texts: where each came from, and moving among them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};

use super::Workstation;
use super::editor::{Editor, Position};
use super::view::{Problem, Tone, counted};
use crate::cobol::check::Options;
use crate::cobol::dialect::Dialect;
use crate::cobol::source::Format;
use crate::cobol::span::{SourceFile, Sources, Span};
use crate::course::Part;
use crate::disk::{self, DiskError, Place, Stamp};
use crate::text::{Form, printable_line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DocumentId(u64);

pub struct Document {
    pub id: DocumentId,
    pub editor: Editor,
    /// As the disk names it.
    pub name: Option<String>,
    /// The file as it was last read or saved.
    pub file: Option<(Place, Stamp)>,
    pub form: Form,
    /// Set for the example and the exercise of the open lesson.
    pub lesson_part: Option<Part>,
    /// The program that copies or calls it, when it was reached from there.
    pub part_of: Option<DocumentId>,
    pub options: Options,
    /// As the last check found them.
    pub detected: (Format, Dialect),
    pub problems: Vec<Problem>,
    /// Each line from 1, with its condition.
    pub breakpoints: BTreeMap<usize, Option<String>>,
    /// The revision and lines that the breakpoints refer to, kept only while there are any.
    marked_text: Option<(u64, Vec<String>)>,
}

impl Document {
    pub fn new(text: &str, options: Options) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self {
            id: DocumentId(COUNT.fetch_add(1, Ordering::Relaxed)),
            editor: Editor::new(text),
            name: None,
            file: None,
            form: Form::default(),
            lesson_part: None,
            part_of: None,
            options,
            detected: (Format::detect(text), Dialect::Waterloo),
            problems: Vec::new(),
            breakpoints: BTreeMap::new(),
            marked_text: None,
        }
    }

    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn read(file: disk::Document, options: Options) -> Self {
        let document = Self::new(&file.text, options).named(file.place.name());
        Self { file: Some((file.place, file.stamp)), form: file.form, ..document }
    }

    /// The name that messages about the program use.
    pub fn source_name(&self) -> &str {
        self.name.as_deref().unwrap_or("untitled")
    }

    pub fn title(&self) -> String {
        printable_line(self.source_name()).into()
    }

    pub fn source(&self) -> SourceFile {
        let name = self.source_name().to_owned();
        SourceFile { name, text: self.editor.text(), encoding: self.form.encoding }
    }

    /// None for an empty text, where the editor has one line.
    pub fn lines(&self) -> &[String] {
        if self.editor.is_empty() { &[] } else { self.editor.lines() }
    }

    pub fn current_line(&self) -> usize {
        (self.editor.cursor().row + 1).min(self.lines().len())
    }

    /// Puts the cursor on the first mark of a line.
    pub fn go_to_line(&mut self, line: usize) {
        let row = line.min(self.lines().len()).saturating_sub(1);
        let column = self.editor.line(row).chars().take_while(|c| c.is_whitespace()).count();
        self.editor.set_cursor(Position::new(row, column));
    }

    pub fn format(&self) -> Format {
        self.options.format.unwrap_or(self.detected.0)
    }

    pub fn dialect(&self) -> Dialect {
        self.options.dialect.unwrap_or(self.detected.1)
    }

    pub fn has_unsaved_text(&self) -> bool {
        self.editor.is_modified() && !(self.editor.is_empty() && self.file.is_none())
    }

    pub fn is_at(&self, place: &Place) -> bool {
        self.file.as_ref().is_some_and(|(own, _)| own == place)
    }

    pub fn is_copybook(&self) -> bool {
        let extension = self.source_name().rsplit_once('.').map(|(_, end)| end.to_lowercase());
        matches!(extension.as_deref(), Some("cpy" | "copy"))
    }

    /// Moves the breakpoints with their lines. Those on deleted lines go.
    pub fn follow_edits(&mut self) {
        let (revision, new) = (self.editor.revision(), self.editor.lines());
        if let Some((_, old)) = self.marked_text.take_if(|(marked, _)| *marked != revision) {
            let head = old.iter().zip(new).take_while(|(old, new)| old == new).count();
            let ends = old[head..].iter().rev().zip(new[head..].iter().rev());
            let tail = ends.take_while(|(old, new)| old == new).count();
            let moved = |line: usize| match line + tail > old.len() {
                true => (line + new.len()).checked_sub(old.len()),
                false => (line + tail <= new.len()).then_some(line),
            };
            let breakpoints = std::mem::take(&mut self.breakpoints).into_iter();
            self.breakpoints =
                breakpoints.filter_map(|(line, it)| Some((moved(line)?, it))).collect();
        }
        if self.breakpoints.is_empty() {
            self.marked_text = None;
        } else if self.marked_text.is_none() {
            self.marked_text = Some((revision, new.to_vec()));
        }
    }
}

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
            Ok(place) => Ok(Document::read(place.read_text()?, options)),
            Err(DiskError::Missing { .. }) => {
                Ok(Document::new("", options).named(self.disk.place_for_program(name)?.name()))
            }
            Err(error) => Err(error),
        }
    }

    pub(super) fn describe_document(&mut self) {
        let document = self.document();
        let (title, lines) = (document.title(), counted(document.lines().len(), "line"));
        let text = match document.file {
            None if document.editor.is_empty() => format!("{title} is a new file."),
            _ => format!("{title}: {lines}."),
        };
        self.say(Tone::Info, text);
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
                    Some(found) => Document::read(found, options),
                    None => Document::new(&file.text, options).named(&file.name),
                });
                self.document_mut().detected = detected;
            }
        }
        if self.document().id != program {
            self.document_mut().part_of = Some(program);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn breakpoints_move_with_their_lines() {
        let mut document = Document::new("a\nb\nc\nd\n", Options::default());
        document.breakpoints = [(1, None), (2, None), (4, None)].into();
        document.follow_edits();
        let mut after = |rows, lines: &[&str]| {
            document.editor.replace_lines(rows, lines);
            document.follow_edits();
            Vec::from_iter(document.breakpoints.keys().copied())
        };
        assert_eq!(after(1..1, &["x", "y"]), [1, 4, 6]);
        assert_eq!(after(3..4, &["B"]), [1, 4, 6]);
        assert_eq!(after(3..4, &[]), [1, 5]);
    }
}
