//! Checks the program as it is typed, on a thread of its own so that keys never wait.

use std::path::PathBuf;
use std::rc::Rc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::Workstation;
use super::document::{Contents, Document, DocumentId, Reading};
use super::editor::Syntax;
use super::view::Problem;
use crate::cobol::assist::{self, Cursor};
use crate::cobol::check::{Checked, Options, check};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::Format;
use crate::cobol::span::{FileId, Sources, Span};
use crate::disk::DiskLibrary;
use crate::text::printable_line;

/// A check starts when typing has paused for this long.
const PAUSE_IN_TYPING: Duration = Duration::from_millis(250);
const POLL: Duration = Duration::from_millis(8);
const STACK_BYTES: usize = 64 << 20;

#[derive(Default)]
pub struct Checker {
    last: Option<(Subject, Rc<Checked>)>,
    /// What should be checked, and from when.
    wanted: Option<(Subject, Instant)>,
    job: Option<(Subject, JoinHandle<Checked>)>,
    /// A check of this panicked, and would again.
    given_up: Option<Subject>,
}

/// All that a check depends on, but for the files that are not open.
#[derive(Clone, PartialEq)]
struct Subject {
    program: DocumentId,
    name: String,
    options: Options,
    disk: PathBuf,
    revisions: Vec<(DocumentId, u64)>,
}

impl Workstation {
    /// A fresh check of the program, for a command that must be right about it.
    pub(super) fn check_now(&mut self) -> Rc<Checked> {
        let checked = Rc::new(self.check_job()());
        self.accept_check(self.subject(), checked.clone());
        checked
    }

    /// The last check, which may be some keys out of date.
    pub(super) fn last_check(&self) -> Option<&Checked> {
        let (subject, checked) = self.checker.last.as_ref()?;
        (subject.program == self.program().id).then_some(checked)
    }

    /// The last check, if no key has changed the text since.
    pub(super) fn current_check(&self) -> Option<&Checked> {
        let (subject, checked) = self.checker.last.as_ref()?;
        (*subject == self.subject()).then_some(checked)
    }

    /// The syntax of the current text, for a command that must be right about its margins.
    pub(super) fn checked_syntax(&mut self) -> Syntax {
        let is_doubtful = match self.document().syntax().format() {
            Some(Format::Fixed) => self.current_check().is_none(),
            Some(Format::Free | Format::Waterloo) => self.last_check().is_none(),
            None => false,
        };
        if is_doubtful {
            self.check_now();
        }
        self.document().syntax()
    }

    pub(super) fn cursor_in(&self, checked: &Checked) -> Option<Cursor> {
        let editor = self.editor();
        let file = checked.sources.find(self.document().source_name())?;
        Some(assist::Cursor { file, offset: editor.offset_of(editor.cursor()) })
    }

    pub(super) fn check_job(&self) -> impl FnOnce() -> Checked + Send + use<> {
        self.check_job_for(self.program())
    }

    pub(super) fn check_job_for(
        &self,
        program: &Document,
    ) -> impl FnOnce() -> Checked + Send + use<> {
        let library = self.library();
        let (source, options) = (program.source(), program.options);
        move || check(source, Vec::new(), options, &library)
    }

    /// Finds open texts in place of their files.
    pub(super) fn library(&self) -> DiskLibrary {
        let is_other = |document: &&Document| document.id != self.program().id;
        let others = self.documents.iter().filter(is_other);
        let unsaved = others.filter(|it| it.editor.is_modified()).map(Document::source).collect();
        self.run_disk().library(&self.launch.program.include_folders).with_unsaved(unsaved)
    }

    pub(super) fn tend_checker(&mut self) -> Option<Instant> {
        if self.is_teletype() || self.program().contents == Contents::Plain {
            return None;
        }
        let now = Instant::now();
        if let Some((subject, job)) = self.checker.job.take_if(|(_, job)| job.is_finished()) {
            match job.join() {
                Ok(checked) if self.current_check().is_none() => {
                    self.accept_check(subject, Rc::new(checked))
                }
                Ok(_) => {}
                Err(_) => self.checker.given_up = Some(subject),
            }
        }
        if self.checker.job.is_some() {
            return Some(now + POLL);
        }
        let subject = self.subject();
        if self.current_check().is_some() || self.checker.given_up.as_ref() == Some(&subject) {
            return None;
        }
        let due = match &self.checker.wanted {
            Some((wanted, due)) if *wanted == subject => *due,
            Some((wanted, _)) if wanted.program == subject.program => now + PAUSE_IN_TYPING,
            _ => now,
        };
        self.checker.wanted = Some((subject.clone(), due));
        if due > now {
            return Some(due);
        }
        let job = thread::Builder::new().stack_size(STACK_BYTES).spawn(self.check_job()).ok()?;
        self.checker.job = Some((subject, job));
        Some(now + POLL)
    }

    fn subject(&self) -> Subject {
        let program = self.program();
        Subject {
            program: program.id,
            name: program.source_name().to_owned(),
            options: program.options,
            disk: self.run_disk().root().to_owned(),
            revisions: self.documents.iter().map(|it| (it.id, it.editor.revision())).collect(),
        }
    }

    fn accept_check(&mut self, subject: Subject, checked: Rc<Checked>) {
        let Checked { format, long_lines, dialect, .. } = *checked;
        let reading = Reading { format, long_lines, dialect };
        for document in &mut self.documents {
            let is_program = document.id == subject.program;
            let named = checked.sources.find(document.source_name());
            let file = if is_program {
                Some(FileId::MAIN)
            } else {
                named.filter(|&it| it != FileId::MAIN)
            };
            let Some(file) = file else { continue };
            if document.editor.is_empty() {
                document.problems.clear();
                continue;
            }
            if !is_program {
                document.read_as_part_of(reading);
                if document.is_copybook() {
                    document.part_of = Some(subject.program);
                }
            } else if document.contents == Contents::Cobol || !checked.is_refused() {
                document.contents = Contents::Cobol;
                document.detected = reading;
            }
            // A copybook is no program, so checking it alone finds only false problems.
            let is_judged = !(is_program && document.is_copybook());
            let found = checked.diagnostics.iter().filter(|it| is_judged && it.span.file == file);
            document.problems = found.map(|it| problem(it, &checked.sources)).collect();
        }
        self.checker.last = Some((subject, checked));
    }
}

fn problem(diagnostic: &Diagnostic, sources: &Sources) -> Problem {
    let span: Span = diagnostic.span;
    let location = sources.locate(span);
    let length = sources.text(span).chars().take_while(|&c| c != '\n').count();
    Problem {
        severity: diagnostic.severity,
        code: diagnostic.code,
        line: location.line,
        column: location.column,
        end_column: location.column + length.max(1),
        message: printable_line(&diagnostic.message).into(),
        help: diagnostic.help.as_ref().map(|help| printable_line(&help.replace('\n', " ")).into()),
        has_fix: diagnostic.fix.is_some(),
    }
}
