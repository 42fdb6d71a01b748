//! What is on view and who has the keys, kept in step with the workstation's events.

use std::time::Duration;

use ratatui::layout::Rect;

use super::canvas::Target;
use super::command_line::CommandLine;
use super::menu::Menu;
use super::mouse::Grip;
use super::overlay::Overlay;
use super::panes::{Pane, Panes};
use super::terminal::variable;
use super::theme::{Depth, Theme};
use crate::workstation::editor::Clip;
use crate::workstation::{Event, Message, Place, Prompt, RunState, ThemeSource, Tone, Workstation};

pub struct Desk {
    pub workstation: Workstation,
    pub area: Rect,
    pub theme: Theme,
    pub menu: Option<Menu>,
    pub overlay: Option<Overlay>,
    pub panes: Panes,
    pub command_line: CommandLine,
    pub message: Option<Message>,
    pub clipboard: Clipboard,
    /// What the last frame offered to the mouse.
    pub targets: Vec<(Rect, Target)>,
    pub grip: Grip,
    pub needs_repaint: bool,
    pub is_leaving: bool,
    /// `None` is the command line.
    focus: Option<Pane>,
    /// Who gets the keys back when the run ends.
    pub focus_after_run: Option<Pane>,
    theme_source: ThemeSource,
    /// As they were last seen.
    run_state: RunState,
    runs: usize,
}

#[derive(Default)]
pub struct Clipboard {
    pub clip: Option<Clip>,
    /// The system's clipboard has yet to be told.
    is_due: bool,
}

impl Clipboard {
    pub fn take_export(&mut self) -> Option<&str> {
        self.clip
            .as_ref()
            .map(|clip| clip.text.as_str())
            .filter(|_| std::mem::take(&mut self.is_due))
    }
}

impl Desk {
    pub fn new(workstation: Workstation, area: Rect) -> Self {
        let mut desk = Self {
            workstation,
            area,
            theme: Theme::green(Depth::None),
            menu: None,
            overlay: None,
            panes: Panes::default(),
            command_line: CommandLine::default(),
            message: None,
            clipboard: Clipboard::default(),
            targets: Vec::new(),
            grip: Grip::default(),
            needs_repaint: false,
            is_leaving: false,
            focus: None,
            focus_after_run: None,
            theme_source: ThemeSource::default(),
            run_state: RunState::Idle,
            runs: 0,
        };
        desk.resize(area);
        desk
    }

    /// Lets the workstation work, and says how soon it must again.
    pub fn tick(&mut self) -> Option<Duration> {
        let patience = self.workstation.tick();
        self.follow();
        patience
    }

    pub fn resize(&mut self, area: Rect) {
        self.area = area;
        self.workstation.set_page_width(Overlay::page_width(area).into());
    }

    /// The pane that has the keys, or `None` for the command line.
    pub fn focus(&self) -> Option<Pane> {
        let is_covered = self.menu.is_some() || self.overlay.is_some();
        self.focus.filter(|_| !is_covered && self.workstation.prompt() == Prompt::Command)
    }

    pub fn give_keys(&mut self, focus: Option<Pane>) {
        (self.menu, self.overlay, self.focus) = (None, None, focus);
        self.panes.text.close_completions();
        if let Some(pane) = focus {
            self.panes.raise(pane);
        }
    }

    /// Carries out a command for a key or a click.
    pub fn command(&mut self, line: &str) {
        self.carry_out(|workstation| workstation.execute(line));
    }

    /// The menu gives way to whatever succeeds.
    pub fn carry_out(&mut self, action: impl FnOnce(&mut Workstation)) {
        let (menu, runs) = (self.menu.take(), self.runs);
        (self.overlay, self.message) = (None, None);
        self.panes.text.close_completions();
        action(&mut self.workstation);
        self.follow();
        let has_failed = self.message.as_ref().is_some_and(|message| message.tone == Tone::Error);
        let is_still_wanted = has_failed && self.runs == runs && self.command_line.field.is_empty();
        if is_still_wanted || self.workstation.prompt() == Prompt::Name {
            self.menu = self.menu.take().or(menu);
        }
    }

    /// Starts a command for the user to finish.
    pub fn prefill(&mut self, text: &str) {
        self.workstation.cancel();
        self.give_keys(None);
        self.command_line.set(text);
    }

    pub fn copy(&mut self, clip: Clip) {
        self.clipboard =
            Clipboard { clip: Some(clip), is_due: self.workstation.settings().clipboard };
    }

    /// Messages that come together are all shown, in the gravest of their tones.
    pub fn say(&mut self, message: Message) {
        self.message = Some(match self.message.take() {
            Some(earlier) if !earlier.text.ends_with(&message.text) => Message {
                tone: earlier.tone.max(message.tone),
                text: format!("{} {}", earlier.text, message.text),
            },
            _ => message,
        });
    }

    /// The panes that have something to show, the one last used first.
    pub fn open_panes(&self) -> Vec<Pane> {
        let is_open = |pane: &Pane| match pane {
            Pane::Text => true,
            Pane::Lesson => self.workstation.status().lesson.is_some(),
            Pane::Data => self.workstation.is_debugging() && !self.workstation.data().is_empty(),
            Pane::Run => self.workstation.has_run_to_show(),
        };
        self.panes.order.into_iter().filter(is_open).collect()
    }

    fn follow(&mut self) {
        let runs = self.workstation.transcript().runs();
        if std::mem::replace(&mut self.runs, runs) < runs {
            self.panes.run.start_afresh();
            self.panes.raise_second(Pane::Run);
        }
        let events = self.workstation.take_events();
        // What was said before is stale, unless it is part of the same answer.
        if events.iter().any(|event| matches!(event, Event::Message(_))) {
            self.message = None;
        }
        events.into_iter().for_each(|event| self.take(event));
        self.follow_run();
        self.follow_theme();
        if self.focus.is_some_and(|pane| pane != Pane::Text && !self.open_panes().contains(&pane)) {
            self.focus = None;
        }
    }

    fn take(&mut self, event: Event) {
        match event {
            Event::Message(message) => self.say(message),
            Event::Page(page) => self.overlay = Some(Overlay::page(page)),
            Event::Paper(pages) => self.overlay = Some(Overlay::paper(pages)),
            Event::Choices(choices) => self.overlay = Some(Overlay::list(choices)),
            Event::Show(place) => self.show(place),
            Event::Prefill(text) => self.prefill(&text),
            Event::Found => self.panes.text.marks_matches = true,
            Event::NextPane => self.next_pane(),
            Event::Zoom => self.panes.is_zoomed ^= true,
            Event::NewLearner => {
                (self.panes, self.command_line, self.clipboard) = Default::default();
                (self.message, self.focus) = (None, None);
            }
            Event::Leave => self.is_leaving = true,
            Event::Output(..) | Event::Alarm(_) => {}
        }
    }

    fn show(&mut self, place: Place) {
        match place {
            Place::Menu => (self.menu, self.overlay) = (Some(Menu::default()), None),
            Place::Text => self.give_keys(Some(Pane::Text)),
            Place::Data => self.give_keys(Some(Pane::Data)),
            Place::Run => {
                if self.focus != Some(Pane::Run) {
                    self.focus_after_run = self.focus;
                }
                self.give_keys(Some(Pane::Run));
            }
            Place::Lesson => {
                self.give_keys(None);
                self.panes.turn_page();
            }
        }
    }

    fn next_pane(&mut self) {
        let mut open = self.open_panes();
        open.sort();
        let next = match self.focus {
            Some(current) => open.iter().find(|&&pane| pane > current).or(open.first()),
            None => open.iter().find(|&&pane| pane > self.panes.order[0]).or(open.first()),
        };
        self.give_keys(next.copied());
    }

    fn follow_run(&mut self) {
        let state = self.workstation.run_state();
        if std::mem::replace(&mut self.run_state, state) == state {
            return;
        }
        let had_keys = self.focus == Some(Pane::Run);
        match state {
            RunState::Paused => {
                self.panes.show_pause();
                self.focus = self.focus.filter(|_| !had_keys);
            }
            // A program's last screen stays until a key is pressed.
            RunState::Idle if had_keys && self.workstation.screen().is_none() => {
                self.focus = self.focus_after_run;
            }
            RunState::Idle | RunState::Running | RunState::AwaitingInput => {}
        }
    }

    fn follow_theme(&mut self) {
        let depth = Depth::choose(self.workstation.settings().colours, variable);
        if depth == self.theme.depth && *self.workstation.theme() == self.theme_source {
            return;
        }
        self.theme_source = self.workstation.theme().clone();
        self.theme = Theme::read(&self.theme_source, depth).unwrap_or_else(|fault| {
            self.say(Message::new(Tone::Warning, format!("{fault}. The green theme is used.")));
            Theme::green(depth)
        });
    }
}
