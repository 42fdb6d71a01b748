//! The views that a front end asks for whenever it draws.

use super::document::{Contents, Document};
use super::editor::{Editor, Pattern, Syntax, Unfit};
use super::execution::Phase;
use super::view::{Completions, Line, MenuItem, OpenFile, Problem, Prompt, RunState, Status, Tone};
use super::{Awaited, Settings, ThemeSource, Transcript, Workstation};
use crate::cobol::assist;
use crate::cobol::debug::DataRow;
use crate::cobol::screen::Screen;
use crate::disk::{Drive, Freshness};
use crate::text::printable_line;

impl Workstation {
    pub fn prompt(&self) -> Prompt {
        match &self.awaited {
            Some(Awaited::Answer(question)) => Prompt::Question(question.text.clone()),
            Some(Awaited::Verdict(review)) => Prompt::Question(review.question.clone()),
            Some(Awaited::Text(_)) => Prompt::Text,
            None if self.launch.is_lab && self.learner.is_none() => Prompt::Name,
            None => Prompt::Command,
        }
    }

    pub fn editor(&self) -> &Editor {
        &self.document().editor
    }

    pub fn editor_mut(&mut self) -> &mut Editor {
        &mut self.document_mut().editor
    }

    pub fn syntax(&self) -> Syntax {
        self.document().syntax()
    }

    /// Makes an edit of the current text, or else says why it cannot be made.
    pub fn edit<T>(
        &mut self,
        edit: impl FnOnce(&mut Editor, Syntax) -> Result<T, Unfit>,
    ) -> Option<T> {
        self.document_mut().follow_edits();
        let syntax = self.syntax();
        edit(self.editor_mut(), syntax).map_err(|why| self.say(Tone::Error, why.to_string())).ok()
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn theme(&self) -> &ThemeSource {
        &self.theme
    }

    /// What was last looked for.
    pub fn search(&self) -> Option<&Pattern> {
        self.search.as_ref()
    }

    pub fn status(&self) -> Status {
        let document = self.document();
        let drive = Drive::split(document.source_name()).0.unwrap_or(Drive::User);
        let lesson = self.lesson_disk().and(self.study.open.as_ref());
        let file = |it: &Document| OpenFile { name: it.title(), is_unsaved: it.has_unsaved_text() };
        Status {
            freshness: document.origin.as_ref().map_or(Freshness::Unchanged, |it| it.freshness),
            syntax: document.syntax(),
            dialect: document.dialect(),
            drive: format!("disk/{}", drive.number()),
            learner: self.learner.clone(),
            lesson: lesson.map(|open| (open.lesson.number, self.study.course.entries().count())),
            open_files: self.documents.iter().map(file).collect(),
            current_file: self.current,
        }
    }

    pub fn menu(&self) -> Vec<MenuItem> {
        let item = |word: &'static str, description: &str| MenuItem {
            word,
            description: printable_line(description).into(),
            command: word.to_owned(),
        };
        let tutorial = match self.study.bookmark() {
            Some((entry, _)) => format!("go on with lesson {}: {}", entry.number, entry.title),
            None => format!("learn COBOL in {} lessons", self.study.course.entries().count()),
        };
        let mut items = vec![
            item("tutorial", &tutorial),
            item("edit", "write and run a program"),
            item("disk", "look through your files"),
            item("setup", "choose colours and settings"),
            item("help", "commands, keys and COBOL"),
            item("bye", if self.launch.is_lab { "sign out" } else { "leave" }),
        ];
        if let Some(name) = self.keeper.waiting.first() {
            items.push(item("recover", &format!("bring back the unsaved text of {name}")));
        }
        items
    }

    /// A line of the text, from 1, as a listing shows it.
    pub fn numbered(&self, line: usize) -> String {
        let text = Line::plain(self.editor().line(line.saturating_sub(1))).text;
        format!("{line:>4}  {text}").trim_end().to_owned()
    }

    pub fn problems(&self) -> &[Problem] {
        let is_marked = self.settings.live_check && self.document().contents == Contents::Cobol;
        if is_marked { &self.document().problems } else { &[] }
    }

    /// The picture, size and offset of the item at the cursor.
    pub fn item_under_cursor(&self) -> Option<String> {
        let checked = self.current_check()?;
        Some(printable_line(&assist::describe(checked, self.cursor_in(checked)?)?).into())
    }

    pub fn completions(&self) -> Completions {
        let checked = self.last_check().filter(|_| self.document().contents == Contents::Cobol);
        let Some(checked) = checked else { return Completions::default() };
        let mut before = self.editor().text();
        before.truncate(self.editor().offset_of(self.editor().cursor()));
        let found = assist::completions(checked, &before);
        let typed = before.get(before.len().saturating_sub(found.typed)..).unwrap_or_default();
        let shown = |text: &str| printable_line(text).into_owned();
        let words = found.choices.iter().map(|it| (shown(&it.text), shown(&it.detail))).collect();
        Completions { prefix_length: typed.chars().count(), words }
    }

    /// Lines from 1.
    pub fn breakpoints(&self) -> Vec<usize> {
        self.document().breakpoints.keys().copied().collect()
    }

    /// The line of the current text on which the run is paused.
    pub fn paused_line(&self) -> Option<usize> {
        let run = &self.execution.as_ref().filter(|it| it.phase == Phase::Paused)?.run;
        let span = run.position()?;
        let is_here = run.sources().file(span.file).name == self.document().source_name();
        is_here.then(|| run.sources().line_number(span))
    }

    pub fn run_state(&self) -> RunState {
        match self.execution.as_ref().map(|execution| execution.phase) {
            None | Some(Phase::Ended) => RunState::Idle,
            Some(Phase::Running(_)) => RunState::Running,
            Some(Phase::AwaitingInput(_)) => RunState::AwaitingInput,
            Some(Phase::Paused) => RunState::Paused,
        }
    }

    /// Shows that a long run is alive.
    pub fn run_progress(&self) -> Option<String> {
        let execution = self.execution.as_ref().filter(|it| it.worked.as_millis() >= 500)?;
        let (seconds, counts) = (execution.worked.as_secs_f32(), execution.run.record_counts());
        Some(match (counts.read, counts.written) {
            (0, 0) => format!("{seconds:.1} s"),
            (read, written) => format!("{seconds:.1} s, {read} records read, {written} written"),
        })
    }

    pub fn transcript(&self) -> &Transcript {
        &self.terminal.transcript
    }

    /// The program's screen, once it has positioned its output.
    pub fn screen(&self) -> Option<&Screen> {
        self.terminal.screen.as_ref()
    }

    pub fn screen_mut(&mut self) -> Option<&mut Screen> {
        self.terminal.screen.as_mut()
    }

    /// The data as it was at the last pause.
    pub fn data(&self) -> &[DataRow] {
        self.execution.as_ref().map_or(&[], |execution| &execution.data)
    }
}
