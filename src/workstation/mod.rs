//! The state and behaviour that both front ends drive.
//!
//! A front end hands over what is typed, calls `Workstation::tick`, and shows the events that it
//! takes out. The workstation does not know which front end it has: an event says what happened,
//! and the front end decides how that looks, or that it needs no showing.
//!
//! `Workstation` only owns its parts and passes them to one another. Each part keeps its own state
//! and invariants, and none of them holds a reference to another: a method that needs a second part
//! takes it as a parameter. Commands are plain functions of the parts that they need, and
//! `commands/table.rs` lends those to them.

mod autosave;
mod clock;
mod command_line;
mod commands;
pub mod config_file;
mod dispatch;
mod documents;
pub mod editor;
mod home;
mod launch;
mod login;
mod outbox;
mod pages;
mod preferences;
mod replacing;
pub mod report;
mod runner;
mod status;
mod tutorial;
mod view;
mod workspace;

use std::time::{Duration, Instant};

use autosave::Autosave;
use command_line::CommandLine;
pub use commands::{is_command_name, sought_by};
pub use documents::DocumentVersion;
use documents::{Document, Documents};
use editor::{Editor, MarginError, Syntax};
pub use home::Home;
pub use launch::{Launch, LaunchError, ProgramOptions};
use login::Login;
use outbox::Outbox;
pub use outbox::{RunRefusal, UiEvent, View};
pub use pages::columns;
use preferences::Preferences;
pub use preferences::{Colours, Settings, ThemeSource};
pub use runner::{RunState, Runner};
pub use status::{MenuItem, OpenFile, StatusLine};
use tutorial::Tutorial;
pub use view::*;
use workspace::{Disks, Workspace};

/// Dropping it keeps unsaved text and closes a run's files, in a panic too.
pub struct Workstation {
    login: Login,
    preferences: Preferences,
    workspace: Workspace,
    runner: Runner,
    tutorial: Tutorial,
    autosave: Autosave,
    command_line: CommandLine,
    outbox: Outbox,
}

impl Workstation {
    pub fn start(launch: Launch) -> Result<Self, LaunchError> {
        let mut workstation = Self::open(Login::new(launch))?;
        if let Some(name) = &workstation.login.launch().file {
            let document = workstation.workspace.read_or_create(name)?;
            workstation.outbox.info(document.description());
            workstation.workspace.documents.replace_current(document);
        }
        workstation.offer_recovery();
        Ok(workstation)
    }

    /// Does what is due: a slice of the run, looking for outside changes to files, and autosave.
    /// Says how soon it must be called again, if at all before the next key.
    pub fn tick(&mut self) -> Option<Duration> {
        self.workspace.documents.follow_edits();
        let was_active = self.runner.is_active();
        let run = self.runner.tick(&mut self.workspace, &mut self.outbox);
        if was_active && !self.runner.is_active() {
            self.tutorial.follow_run(&mut self.runner, &self.workspace, &mut self.outbox);
        }
        // A question has the message line, and may be about the very change that would be told of.
        let files = match self.command_line.is_waiting() {
            true => None,
            false => self.workspace.documents.watch_files(&mut self.outbox),
        };
        if self.autosave.poll(&self.workspace.documents, &mut self.outbox) {
            self.flush_input();
            self.autosave.start_saving(&mut self.workspace, &mut self.tutorial, &mut self.outbox);
        }
        [run, files, self.autosave.next_poll()].into_iter().flatten().min().map(time_until)
    }

    /// Keeps `problems` and completions up with the typing, for a front end that shows them.
    /// Says how soon it must be called again, as `tick` does.
    pub fn check_in_background(&mut self) -> Option<Duration> {
        let next = self.workspace.check_in_background();
        self.runner.withdraw_mended_refusal(&self.workspace.documents, &mut self.outbox);
        next.map(time_until)
    }

    pub fn take_events(&mut self) -> Vec<UiEvent> {
        self.outbox.take()
    }

    /// Puts a front end's own message in its turn among the events.
    pub fn report(&mut self, message: Message) {
        self.outbox.emit(UiEvent::Message(message));
    }

    /// How many columns a page may use.
    pub fn set_page_width(&mut self, columns: usize) {
        self.outbox.set_page_width(columns);
    }

    /// Makes an edit of the current text, or else says why it cannot be made.
    pub fn edit<T>(
        &mut self,
        edit: impl FnOnce(&mut Editor, Syntax) -> Result<T, MarginError>,
    ) -> Option<T> {
        let result = self.workspace.documents.current_mut().edit(edit);
        result.map_err(|why| self.outbox.error(why.to_string())).ok()
    }

    /// For when nobody is there to ask: a question counts as refused, and unsaved text is kept.
    pub fn shut_down(&mut self) {
        self.cancel();
        self.autosave.save_for_next_time(&mut self.workspace, &mut self.tutorial, &mut self.outbox);
        self.runner.abandon(&mut self.outbox);
    }

    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    pub fn documents(&self) -> &Documents {
        &self.workspace.documents
    }

    /// The current text.
    pub fn document(&self) -> &Document {
        self.workspace.documents.current()
    }

    pub fn editor(&self) -> &Editor {
        &self.document().editor
    }

    /// For moving the cursor and the selection. A change to the text goes through `edit`.
    pub fn editor_mut(&mut self) -> &mut Editor {
        &mut self.workspace.documents.current_mut().editor
    }

    pub fn runner(&self) -> &Runner {
        &self.runner
    }

    pub fn runner_mut(&mut self) -> &mut Runner {
        &mut self.runner
    }

    pub fn preferences(&self) -> &Preferences {
        &self.preferences
    }

    pub fn command_line(&self) -> &CommandLine {
        &self.command_line
    }

    pub fn autosave(&self) -> &Autosave {
        &self.autosave
    }

    pub fn prompt(&self) -> Prompt {
        if self.login.must_sign_in() { Prompt::Name } else { self.command_line.prompt() }
    }

    pub fn status(&self) -> StatusLine {
        StatusLine::new(self.documents(), &self.tutorial, &self.login)
    }

    pub fn menu(&self) -> Vec<MenuItem> {
        status::menu(&self.tutorial, &self.autosave, &self.login)
    }

    /// The step of the lesson, while one of its texts is the one being worked on.
    pub fn lesson(&self) -> Option<LessonView> {
        self.tutorial.view(self.documents())
    }

    /// Which step that is, at less cost.
    pub fn lesson_place(&self) -> Option<LessonPlace> {
        self.tutorial.place(self.documents())
    }

    /// Whether a lesson is open, but another program is being worked on.
    pub fn has_left_lesson(&self) -> bool {
        self.tutorial.lesson().is_some() && self.lesson_place().is_none()
    }

    /// The user is about to type at the cursor. A new exercise gets an empty line for that.
    pub fn prepare_for_typing(&mut self) {
        self.tutorial.open_first_line(&mut self.workspace.documents, &mut self.outbox);
    }

    /// The errors and warnings to mark in the current text.
    pub fn problems(&self) -> &[Problem] {
        self.document().problems_to_mark(self.preferences.settings())
    }

    /// The first screen comes before any warning, so that a warning is the last thing seen.
    fn open(login: Login) -> Result<Self, LaunchError> {
        let launch = login.launch();
        let home = login.home();
        let mut outbox = Outbox::default();
        outbox.show(if launch.starts_in_editor { View::Text } else { View::Menu });
        let settings = Settings::load(&login.homes(), &mut outbox);
        let tutorial = Tutorial::open(launch.course.as_deref(), &home.progress(), &mut outbox)?;
        let disks = Disks::open(&login, &settings)?;
        Ok(Self {
            preferences: Preferences::new(settings, &login, &mut outbox)?,
            workspace: Workspace::new(disks, launch.program.clone()),
            runner: Runner::default(),
            tutorial,
            autosave: Autosave::new(home.recovery()),
            command_line: CommandLine::default(),
            outbox,
            login,
        })
    }

    fn offer_recovery(&mut self) {
        if !self.login.must_sign_in() {
            self.autosave.offer_recovery(&self.workspace.disks, &mut self.outbox);
        }
    }

    fn sign_in(&mut self, typed_name: &str) {
        match self.login.signed_in(typed_name) {
            Ok(login) => self.switch_to(login),
            Err(why) => self.outbox.error(why),
        }
        if let Some(name) = self.login.learner().filter(|_| !self.outbox.has_message()) {
            self.outbox.success(format!("Hello, {name}. `bye` signs you out."));
        }
    }

    /// Ends the session. In a lab that is signing out.
    fn leave(&mut self) {
        self.shut_down();
        self.tutorial.tell_of_changed_example(|_| true, &mut self.outbox);
        if self.login.is_in_lab() {
            self.switch_to(self.login.signed_out());
        } else {
            self.outbox.emit(UiEvent::Leave);
        }
    }

    /// Makes every part anew, so that nothing of one person's is left for the next to see. Only
    /// what the front end has set, and the events that it has yet to take, are carried over.
    fn switch_to(&mut self, login: Login) {
        let mut next = match Self::open(login) {
            Ok(next) => next,
            Err(why) => return self.outbox.error(why.to_string()),
        };
        self.shut_down();
        next.offer_recovery();
        self.outbox.emit(UiEvent::NewLearner);
        next.take_events().into_iter().for_each(|event| self.outbox.emit(event));
        next.outbox = std::mem::take(&mut self.outbox);
        next.runner.take_screens_from(&self.runner);
        *self = next;
    }
}

impl Drop for Workstation {
    fn drop(&mut self) {
        self.shut_down();
    }
}

fn time_until(moment: Instant) -> Duration {
    moment.saturating_duration_since(Instant::now())
}
