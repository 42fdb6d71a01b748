//! The state and behaviour that both front ends drive.
//!
//! A front end hands over what is typed, calls `tick`, and shows the events and views.

mod address;
mod byte_map;
mod checker;
mod clock;
mod commands;
mod document;
mod documents;
pub mod editor;
mod execution;
mod home;
mod joint_change;
mod keeping;
mod lab;
mod launch;
mod markdown;
mod origin;
mod record_table;
mod recovery;
pub mod report;
mod settings;
mod status;
pub mod stored;
mod study;
mod terminal;
mod themes;
mod transcript;
mod view;

use std::fs;
use std::time::{Duration, Instant};

use checker::Checker;
use commands::{Input, Question, Review};
use document::{Document, DocumentId};
use editor::{Pattern, Position};
use execution::Execution;
pub use home::Home;
use joint_change::JointChange;
use keeping::Keeper;
pub use launch::{FrontEnd, Launch, LaunchError, ProgramOptions};
pub use markdown::columns;
pub use settings::{Colours, Settings};
use study::Study;
use terminal::Terminal;
pub use themes::ThemeSource;
use themes::Themes;
pub use transcript::{Transcript, TranscriptLine, Voice};
pub use view::*;

use crate::disk::Disk;

/// Dropping it keeps unsaved text and closes a run's files, in a panic too.
pub struct Workstation {
    launch: Launch,
    /// Who is at a lab's machine.
    learner: Option<String>,
    home: Home,
    disk: Disk,
    settings: Settings,
    themes: Themes,
    theme: ThemeSource,
    /// Never empty.
    documents: Vec<Document>,
    current: usize,
    joint_changes: Vec<JointChange>,
    /// When the open files are next looked at for outside changes.
    next_look: Instant,
    /// Where `definition` has come from.
    trail: Vec<(DocumentId, Position)>,
    search: Option<Pattern>,
    history: Vec<String>,
    awaited: Option<Awaited>,
    events: Vec<Event>,
    page_width: usize,
    checker: Checker,
    keeper: Keeper,
    execution: Option<Execution>,
    terminal: Terminal,
    /// The program that was last run, or refused.
    last_run: Option<DocumentId>,
    watches: Vec<String>,
    study: Study,
}

/// What the next line is for, when it is no command.
enum Awaited {
    Answer(Question),
    Text(Input),
    /// Whether `replace?` is to change a match.
    Verdict(Review),
}

impl Workstation {
    pub fn start(launch: Launch) -> Result<Self, LaunchError> {
        let mut workstation = Self::open(launch, None)?;
        if let Some(name) = workstation.launch.file.clone() {
            workstation.documents = vec![workstation.old_or_new(&name)?];
            workstation.describe_document();
        }
        workstation.greet();
        Ok(workstation)
    }

    /// Does what is due: a slice of the run, checking, watching files, and keeping unsaved text.
    /// Says how soon it must be called again, if at all before the next key.
    pub fn tick(&mut self) -> Option<Duration> {
        self.notice_edits();
        let due = [self.tend_run(), self.tend_checker(), self.watch_files(), self.tend_keeper()];
        let soonest = due.into_iter().flatten().min()?;
        Some(soonest.saturating_duration_since(Instant::now()))
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        self.collect_output();
        std::mem::take(&mut self.events)
    }

    pub fn report(&mut self, message: Message) {
        self.emit(Event::Message(message));
    }

    /// How many columns a page may use.
    pub fn set_page_width(&mut self, columns: usize) {
        self.page_width = columns.clamp(40, 200);
    }

    /// For when nobody is there to ask: a question counts as refused, and unsaved text is kept.
    pub fn shut_down(&mut self) {
        self.cancel();
        self.keep_for_next_time();
        self.abandon_run();
    }

    fn open(launch: Launch, learner: Option<String>) -> Result<Self, LaunchError> {
        let mut homes = Vec::from_iter(Home::of_machine());
        homes.push(launch.home.clone());
        let home =
            learner.as_ref().map_or(launch.home.clone(), |name| launch.home.of_learner(name));
        homes.extend(learner.is_some().then(|| home.clone()));
        let (settings, faults) = Settings::load(homes.iter().map(Home::settings));
        let themes = Themes { folders: homes.iter().map(Home::themes).collect() };
        let (study, warning) = Study::open(launch.course.as_deref(), &home.progress())?;
        let mut workstation = Self {
            disk: open_disk(&launch, learner.as_deref(), &settings)?,
            theme: themes.find(&Settings::default().theme).unwrap_or_default(),
            documents: vec![Document::new("", launch.program.check)],
            current: 0,
            joint_changes: Vec::new(),
            next_look: Instant::now(),
            trail: Vec::new(),
            search: None,
            history: Vec::new(),
            awaited: None,
            events: Vec::new(),
            page_width: 76,
            checker: Checker::default(),
            keeper: Keeper::new(home.recovery()),
            execution: None,
            last_run: None,
            terminal: Terminal::new(launch.front_end),
            watches: Vec::new(),
            launch,
            learner,
            home,
            settings,
            themes,
            study,
        };
        let faults = faults.iter().map(|fault| format!("{fault}. Its settings are not used."));
        for warning in faults.chain(warning) {
            workstation.say(Tone::Warning, warning);
        }
        match workstation.themes.find(&workstation.settings.theme) {
            Ok(theme) => workstation.theme = theme,
            Err(why) => workstation.say(Tone::Warning, why),
        }
        if let Some(name) = &workstation.launch.theme {
            workstation.theme = workstation.themes.find(name).map_err(LaunchError::Theme)?;
        }
        Ok(workstation)
    }

    /// Warnings follow the first screen, so that they are the last thing seen.
    fn greet(&mut self) {
        let place = if self.launch.starts_in_editor { Place::Text } else { Place::Menu };
        self.events.insert(0, Event::Show(place));
        if self.prompt() != Prompt::Name {
            self.offer_recovery();
        }
    }

    /// A run's output so far comes first, so that a teletype prints things in order.
    fn emit(&mut self, event: Event) {
        self.collect_output();
        self.events.push(event);
    }

    fn collect_output(&mut self) {
        let output = self.terminal.take_output().into_iter();
        self.events.extend(output.map(|(voice, text)| Event::Output(voice, text)));
    }

    fn say(&mut self, tone: Tone, text: impl AsRef<str>) {
        self.report(Message::new(tone, text));
    }

    fn page(&mut self, title: impl AsRef<str>, blocks: Vec<Block>) {
        self.emit(Event::Page(Page { title: Line::plain(title).text, blocks, pinned_lines: 0 }));
    }

    fn offer(&mut self, title: impl AsRef<str>, rows: Vec<Choice>, selected: usize) {
        let title = Line::plain(title).text;
        self.emit(Event::Choices(Choices { title, rows, selected, summary: None }));
    }

    fn show(&mut self, place: Place) {
        self.emit(Event::Show(place));
    }

    fn is_teletype(&self) -> bool {
        self.launch.front_end == FrontEnd::Teletype
    }
}

impl Drop for Workstation {
    fn drop(&mut self) {
        self.shut_down();
    }
}

fn open_disk(
    launch: &Launch,
    learner: Option<&str>,
    settings: &Settings,
) -> Result<Disk, LaunchError> {
    let mut folder = launch.disk.clone().unwrap_or_else(|| launch.home.disk());
    folder.extend(learner);
    if launch.disk.is_none() || learner.is_some() {
        fs::create_dir_all(&folder).map_err(|why| LaunchError::Folder(folder.clone(), why))?;
    }
    Ok(launch.equip(Disk::open(&folder)?, settings))
}
