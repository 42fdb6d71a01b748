//! The program being worked on: the open texts, the disks that hold the rest of it, and what the
//! compiler makes of them.
//!
//! Checking a program needs all three, since an open text stands in for its file. What needs only
//! the texts or only the disks borrows that field.

mod checker;
mod disks;

use std::rc::Rc;
use std::time::Instant;

use checker::{CheckInputs, Checker, NextCheck};
pub use disks::Disks;

use super::documents::{Document, Documents, TextKind};
use super::editor::Syntax;
use super::launch::ProgramOptions;
use super::pages::FileView;
use super::view::{Block, CompletionWord, Completions};
use crate::cobol::assist;
use crate::cobol::check::{Checked, Options, check};
use crate::cobol::source::Format;
use crate::cobol::span::{SourceFile, Sources, Span};
use crate::disk::{Disk, DiskError, DiskLibrary, FileLocation};
use crate::text::printable_line;

const RECORDS_PREVIEWED: usize = 200;

pub struct Workspace {
    pub documents: Documents,
    pub disks: Disks,
    options: ProgramOptions,
    checker: Checker,
}

impl Workspace {
    pub fn new(disks: Disks, options: ProgramOptions) -> Self {
        Self {
            documents: Documents::new(options.check),
            disks,
            options,
            checker: Checker::default(),
        }
    }

    pub fn options(&self) -> &ProgramOptions {
        &self.options
    }

    /// The lesson's disk, while one of its programs is being worked on.
    pub fn lesson_disk(&self) -> Option<&Disk> {
        self.disks.lesson_disk_of(self.documents.program())
    }

    /// Drive 0 for the current program.
    pub fn program_disk(&self) -> &Disk {
        self.lesson_disk().unwrap_or(self.disks.user())
    }

    /// Finds the current program's copybooks and subprograms, with unsaved texts for their files.
    pub fn library(&self) -> DiskLibrary {
        let library = self.program_disk().library(&self.options.include_folders);
        let library = library.with_unsaved(self.unsaved_texts());
        match self.lesson_disk() {
            Some(_) => library.with_fallback(self.disks.user()),
            None => library,
        }
    }

    /// The changed texts that the current program might copy or call.
    pub fn unsaved_texts(&self) -> Vec<SourceFile> {
        let program = self.documents.program().id;
        let changed =
            self.documents.iter().filter(|it| it.id != program && it.editor.is_modified());
        changed.map(Document::source).collect()
    }

    /// A file to look at: the one that the current program would read, or else the user's own.
    pub fn find_to_view(&self, name: &str) -> Result<FileLocation, DiskError> {
        let on_lesson_disk = self.lesson_disk().and_then(|disk| disk.find(name).ok());
        on_lesson_disk
            .filter(|location| location.path().is_some())
            .map_or_else(|| self.disks.user().find(name), Ok)
    }

    /// The start of a file, for a row of the disk browser.
    pub fn preview(&self, name: &str) -> Vec<Block> {
        match self
            .find_to_view(name)
            .and_then(|location| FileView::read(location, RECORDS_PREVIEWED))
        {
            Ok(file) => file.described(),
            Err(why) => vec![Block::prose(why.to_string())],
        }
    }

    /// A file from the disk, or an empty text with its name.
    pub fn read_or_create(&self, name: &str) -> Result<Document, DiskError> {
        let disk = self.disks.user();
        let options = self.documents.default_options();
        match self.disks.find_to_edit(name) {
            Ok(location) => Ok(Document::read(location.read_text()?, disk, options)),
            Err(DiskError::Missing { .. }) => {
                Ok(Document::new("", options).named(disk.location_for_program(name)?.name()))
            }
            Err(error) => Err(error),
        }
    }

    /// Puts the cursor on a place in the current program, opening the file if need be.
    pub fn reveal(&mut self, sources: &Sources, span: Span) {
        self.reveal_file(sources.file(span.file));
        self.documents.current_mut().move_cursor_to(sources, span);
    }

    /// Makes a file of the current program the current text, opening it if need be.
    pub fn reveal_file(&mut self, file: &SourceFile) {
        let &Document { id: program, options, detected, .. } = self.documents.program();
        let has_name = |document: &Document| document.source_name() == file.name;
        // Two texts can have one name, and then it is the program that is meant.
        let is_open = self.documents.select_first(|it| it.id == program && has_name(it))
            || self.documents.select_first(has_name);
        if !is_open {
            let options = Options { presumed_format: None, ..options };
            // A file from a `-I` folder or a lesson is not on the disk, and saving copies it.
            let disk = self.disks.user();
            let mut document = match disk.read_text(&file.name) {
                Ok(found) if found.text == file.text => Document::read(found, disk, options),
                _ => Document::new(&file.text, options).named(&file.name),
            };
            document.read_as_part_of(detected);
            self.documents.add(document);
        }
        let document = self.documents.current_mut();
        if document.id != program {
            document.part_of = Some(program);
        }
    }

    /// If the current text is a copybook on its own, makes it part of an open program that copies
    /// it. Only a check can tell which does, since the COPY may be in another copybook.
    pub fn find_copying_program(&mut self) {
        if !self.documents.program().is_copybook() {
            return;
        }
        let name = self.documents.current().source_name();
        let copies_it = |other: &&Document| {
            other.is_program() && self.check_document(other).sources.find(name).is_some()
        };
        let found = self.documents.iter().find(copies_it);
        if let Some(&Document { id, detected, .. }) = found {
            let copybook = self.documents.current_mut();
            copybook.read_as_part_of(detected);
            copybook.part_of = Some(id);
        }
    }

    /// Checks any text as a program. The result is not kept, and marks nothing.
    pub fn check_document(&self, program: &Document) -> Checked {
        self.check_job(program)()
    }

    /// A fresh check of the program, for a command that must be right about it.
    pub fn check_now(&mut self) -> Rc<Checked> {
        let checked = Rc::new(self.check_document(self.documents.program()));
        self.checker.accept(self.check_inputs(), checked.clone(), &mut self.documents);
        checked
    }

    /// Collects or starts a background check. Says when it must be called again, if at all.
    pub fn check_in_background(&mut self) -> Option<Instant> {
        if self.documents.program().kind == TextKind::Plain {
            return None;
        }
        self.checker.collect(&self.check_inputs(), &mut self.documents);
        // A result can show that the current text is part of another program.
        let inputs = self.check_inputs();
        match self.checker.plan(&inputs) {
            NextCheck::NotNeeded => None,
            NextCheck::WaitUntil(due) => Some(due),
            NextCheck::StartNow => {
                self.checker.start(inputs, self.check_job(self.documents.program()))
            }
        }
    }

    /// The last check of the program, which may be some keys out of date.
    pub fn last_check(&self) -> Option<&Checked> {
        self.checker.last_of(self.documents.program().id)
    }

    /// The syntax of the current text, for a command that must be right about its margins. Whether
    /// fixed format is cut at column 72 can change with any edit, so that needs a current check.
    pub fn checked_syntax(&mut self) -> Syntax {
        let is_doubtful = match self.documents.current().syntax().format() {
            Some(Format::Fixed) => self.current_check().is_none(),
            Some(Format::Free | Format::Waterloo) => self.last_check().is_none(),
            None => false,
        };
        if is_doubtful {
            self.check_now();
        }
        self.documents.current().syntax()
    }

    /// The picture, size and offset of the item at the cursor.
    pub fn item_under_cursor(&self) -> Option<String> {
        let checked = self.current_check()?;
        let cursor = self.documents.current().cursor_in(&checked.sources)?;
        Some(printable_line(&assist::describe(checked, cursor)?).into())
    }

    /// The words that fit at the cursor, going by the last check.
    pub fn completions(&self) -> Completions {
        let Document { editor, kind, .. } = self.documents.current();
        let checked = self.last_check().filter(|_| *kind == TextKind::Cobol);
        let Some(checked) = checked else { return Completions::default() };
        let mut before = editor.text();
        before.truncate(editor.offset_of(editor.cursor()));
        let found = assist::completions(checked, &before);
        let typed = before.get(before.len().saturating_sub(found.typed)..).unwrap_or_default();
        let words = found.choices.iter().map(|choice| CompletionWord {
            text: printable_line(&choice.text).into(),
            detail: printable_line(&choice.detail).into(),
        });
        Completions { prefix_length: typed.chars().count(), words: words.collect() }
    }

    /// The last check, if no key has changed the texts since.
    fn current_check(&self) -> Option<&Checked> {
        self.checker.result_for(&self.check_inputs())
    }

    fn check_inputs(&self) -> CheckInputs {
        CheckInputs::new(&self.documents, self.program_disk())
    }

    /// A check that owns all that it reads, and so can be made on another thread.
    fn check_job(&self, program: &Document) -> impl FnOnce() -> Checked + Send + use<> {
        let library = self.library();
        let source = program.source();
        let options = program.options;
        move || check(source, Vec::new(), options, &library)
    }
}
