//! The status line and the menu: two views that draw on several parts of the workstation.

use super::autosave::Autosave;
use super::documents::{Document, Documents};
use super::editor::Syntax;
use super::login::Login;
use super::tutorial::Tutorial;
use super::view::Fraction;
use crate::cobol::dialect::Dialect;
use crate::disk::{Drive, Freshness};
use crate::text::printable_line;

#[derive(Clone, Debug)]
pub struct StatusLine {
    /// What other programs have done to the current file.
    pub freshness: Freshness,
    pub syntax: Syntax,
    pub dialect: Dialect,
    pub drive: String,
    pub learner: Option<String>,
    /// The number of the lesson being worked on, and how many there are.
    pub lesson: Option<Fraction>,
    pub open_files: Vec<OpenFile>,
    pub current_file: usize,
}

#[derive(Clone, Debug)]
pub struct OpenFile {
    pub name: String,
    pub is_unsaved: bool,
}

#[derive(Clone, Debug)]
pub struct MenuItem {
    /// The command that it carries out.
    pub word: &'static str,
    pub description: String,
}

impl MenuItem {
    /// Its first letters choose it. On a SuperPET, the way to the editor was to choose `cobol`.
    pub fn is_chosen_by(&self, typed: &str) -> bool {
        let start = typed.trim().to_lowercase();
        let is_cobol = self.word == "edit" && "cobol".starts_with(&start);
        !start.is_empty() && (self.word.starts_with(&start) || is_cobol)
    }
}

impl StatusLine {
    pub(super) fn new(documents: &Documents, tutorial: &Tutorial, login: &Login) -> Self {
        let document = documents.current();
        let drive = Drive::of(document.source_name()).unwrap_or(Drive::User);
        let lesson = tutorial.lesson_in_use(documents);
        let file = |it: &Document| OpenFile { name: it.title(), is_unsaved: it.has_unsaved_text() };
        Self {
            freshness: document.origin.as_ref().map_or(Freshness::Unchanged, |it| it.freshness),
            syntax: document.syntax(),
            dialect: document.dialect(),
            drive: format!("disk/{}", drive.number()),
            learner: login.learner().map(str::to_owned),
            lesson: lesson.map(|it| Fraction { count: it.number, total: tutorial.lesson_count() }),
            open_files: documents.iter().map(file).collect(),
            current_file: documents.current_index(),
        }
    }
}

pub fn menu(tutorial: &Tutorial, autosave: &Autosave, login: &Login) -> Vec<MenuItem> {
    let item = |word, description: &str| MenuItem {
        word,
        description: printable_line(description).into(),
    };
    let course = match tutorial.bookmark() {
        Some(it) => format!("go on with lesson {}: {}", it.entry.number, it.entry.title),
        None => format!("learn COBOL in {} lessons", tutorial.lesson_count()),
    };
    let mut items = vec![
        item("tutorial", &course),
        item("edit", "write and run a program"),
        item("disk", "look through your files"),
        item("setup", "choose colours and settings"),
        item("help", "commands, keys and COBOL"),
        item("bye", if login.is_in_lab() { "sign out" } else { "leave" }),
    ];
    if let Some(name) = autosave.recoverable().first() {
        items.push(item("recover", &format!("bring back the unsaved text of {name}")));
    }
    items
}
