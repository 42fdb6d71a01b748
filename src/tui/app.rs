//! What is on view and where the keys go, kept in step with the workstation's events.
//!
//! `App` has no state that a command needs. Its methods are in a file for each kind of work: the
//! events here, and `keys`, `mouse`, `paste`, `stray_command`, `draw` and `arrange`.
//!
//! The prompt is home. The keys come back to it when a page of a lesson is turned, and after a run
//! however that ends, so that a key too many for the program never lands in the text.

use std::time::{Duration, Instant};

use ratatui::layout::{Position, Rect};

use super::canvas::ClickArea;
use super::command_line::CommandLine;
use super::focus::Pane;
use super::menu::Menu;
use super::overlay::{self, Overlay};
use super::panes::Panes;
use super::panes::feedback::FeedbackPane;
use super::terminal::variable;
use super::theme::{ColourDepth, Theme};
use crate::cobol::screen::Screen;
use crate::course::{FrontEnd, LessonPart};
use crate::workstation::editor::Clip;
use crate::workstation::{
    Feedback, FeedbackBlocks, FeedbackContent, LessonPlace, Message, Page, Prompt,
};
use crate::workstation::{RunRefusal, RunState, ThemeSource, Tone, UiEvent, View, Workstation};

pub struct App {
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
    pub click_areas: Vec<ClickArea>,
    pub mouse: MouseState,
    pub needs_repaint: bool,
    pub is_leaving: bool,
    /// `None` is the command line.
    focus: Option<Pane>,
    /// The keys were taken from the text, or an exercise has just opened, so the arrows lead from
    /// the prompt into the text.
    pub resumes_text: bool,
    /// A command that was typed into the text waits for a second Enter.
    pub offers_command: bool,
    /// The page of the course that was last shown.
    page: Option<LessonPlace>,
    /// What `theme` was read from.
    theme_source: ThemeSource,
    /// As it was last seen.
    run_state: RunState,
}

/// What the last press of the button began.
#[derive(Default)]
pub struct MouseState {
    pub last_click: Option<Click>,
    pub is_selecting: bool,
}

pub struct Click {
    pub at: Position,
    pub time: Instant,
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

impl App {
    pub fn new(mut workstation: Workstation, area: Rect) -> Self {
        workstation.runner_mut().supply_screens(Screen::default);
        let mut app = Self {
            workstation,
            area,
            theme: Theme::green(ColourDepth::None),
            menu: None,
            overlay: None,
            panes: Panes::default(),
            command_line: CommandLine::default(),
            message: None,
            clipboard: Clipboard::default(),
            click_areas: Vec::new(),
            mouse: MouseState::default(),
            needs_repaint: false,
            is_leaving: false,
            focus: None,
            resumes_text: false,
            offers_command: false,
            page: None,
            theme_source: ThemeSource::default(),
            run_state: RunState::Idle,
        };
        app.resize(area);
        app
    }

    /// Lets the workstation work, and says how soon it must again.
    pub fn tick(&mut self) -> Option<Duration> {
        let timeouts = [self.workstation.tick(), self.workstation.check_in_background()];
        self.follow();
        timeouts.into_iter().flatten().min()
    }

    pub fn resize(&mut self, area: Rect) {
        self.area = area;
        self.workstation.set_page_width(overlay::page_width(area).into());
    }

    /// The pane that has the keys, or `None` for the command line.
    pub fn focus(&self) -> Option<Pane> {
        let is_covered = self.menu.is_some() || self.overlay.is_some();
        self.focus.filter(|_| !is_covered && self.workstation.prompt() == Prompt::Command)
    }

    /// Sends the keys to a pane, or with `None` to the command line, and uncovers the panes.
    pub fn set_focus(&mut self, focus: Option<Pane>) {
        self.menu = None;
        self.overlay = None;
        self.focus = focus;
        self.resumes_text = false;
        self.panes.text.close_completions();
        if focus == Some(Pane::Text) {
            self.panes.text.release_lights();
        }
        if let Some(pane) = focus {
            self.panes.raise(pane);
        }
    }

    /// The same, when it is not the user who moves the keys.
    fn take_keys_to(&mut self, focus: Option<Pane>) {
        let resumes_text = self.resumes_text || self.focus == Some(Pane::Text);
        self.set_focus(focus);
        self.resumes_text = resumes_text;
    }

    /// Takes the keys back from a run that is over. In an exercise, writing goes on from here.
    pub fn leave_run(&mut self) {
        // A command that ended the run may have opened a page.
        self.focus = None;
        if self.panes.order[0] == Pane::Run && self.lesson_part() == Some(LessonPart::Task) {
            self.panes.raise(Pane::Text);
        }
    }

    pub fn lesson_part(&self) -> Option<LessonPart> {
        self.workstation.lesson_place().map(|place| place.part)
    }

    /// Whether the prompt has the keys, and nothing is typed or asked there.
    pub fn is_at_empty_prompt(&self) -> bool {
        self.focus().is_none()
            && self.menu.is_none()
            && self.workstation.prompt() == Prompt::Command
            && self.command_line.field.is_empty()
    }

    /// Whether that is so under the report of a program that was not run.
    pub fn is_at_refusal(&self) -> bool {
        self.is_at_empty_prompt()
            && self.overlay.is_none()
            && self.panes.run.shows_refusal()
            && self.open_panes().contains(&Pane::Run)
    }

    /// Carries out a command for a key or a click.
    pub fn command(&mut self, line: &str) {
        self.carry_out(|workstation| workstation.execute(line));
    }

    /// Lets the workstation act on a key or a click. The menu closes, unless all that came of it was
    /// an error message.
    pub fn carry_out(&mut self, action: impl FnOnce(&mut Workstation)) {
        let menu = self.menu.take();
        let runs = self.panes.run.transcript.runs();
        self.overlay = None;
        self.message = None;
        self.panes.text.close_completions();
        action(&mut self.workstation);
        self.follow();
        let has_failed = self.message.as_ref().is_some_and(|message| message.tone == Tone::Error);
        let is_still_wanted = has_failed
            && self.panes.run.transcript.runs() == runs
            && self.command_line.field.is_empty();
        if is_still_wanted || self.workstation.prompt() == Prompt::Name {
            self.menu = self.menu.take().or(menu);
        }
    }

    /// Starts a command for the user to finish.
    pub fn prefill(&mut self, text: &str) {
        self.workstation.cancel();
        self.set_focus(None);
        self.command_line.set(text);
    }

    pub fn copy(&mut self, clip: Clip) {
        self.clipboard = Clipboard {
            clip: Some(clip),
            is_due: self.workstation.preferences().settings().clipboard,
        };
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
            Pane::Lesson => self.workstation.lesson_place().is_some(),
            Pane::Feedback => {
                self.panes.feedback.is_open() && self.workstation.lesson_place().is_some()
            }
            Pane::Data => {
                self.workstation.runner().is_debugging()
                    && !self.workstation.runner().data().is_empty()
            }
            Pane::Run => {
                let runner = self.workstation.runner();
                runner.concerns_current_text(self.workstation.documents())
                    && (runner.is_active() || !self.panes.run.transcript.is_empty())
            }
        };
        self.panes.order.into_iter().filter(is_open).collect()
    }

    /// Catches up with all that the workstation has done.
    fn follow(&mut self) {
        let events = self.workstation.take_events();
        // What was said before is stale, unless it is part of the same answer.
        if events.iter().any(replaces_message) {
            self.message = None;
        }
        events.into_iter().for_each(|event| self.handle_event(event));
        self.follow_run();
        self.follow_theme();
        if self.focus.is_some_and(|pane| pane != Pane::Text && !self.open_panes().contains(&pane)) {
            self.focus = None;
        }
    }

    fn handle_event(&mut self, event: UiEvent) {
        match event {
            UiEvent::Message(message) | UiEvent::RunFailed(message) => self.say(message),
            UiEvent::Page(page) => self.overlay = Some(Overlay::page(page)),
            UiEvent::Printout(pages) => self.overlay = Some(Overlay::printout(pages)),
            UiEvent::Choices(choices) | UiEvent::ChoicesUpdated(choices) => {
                self.overlay = Some(Overlay::picker(choices));
            }
            UiEvent::File(file) => {
                self.overlay = Some(Overlay::page(Page::new(file.name(), file.described())));
            }
            UiEvent::HelpOverview(overview) => {
                let keys =
                    "Esc leads to the command line, and Enter on an empty one back to the text.";
                self.overlay = Some(Overlay::page(overview.into_page(keys)));
            }
            UiEvent::Show(view) => self.show(view),
            UiEvent::EditRequested if self.workstation.editor().is_empty() => {
                let advice = "`new` starts a program, `get NAME` loads one, or just type.";
                self.say(Message::new(Tone::Info, advice));
            }
            UiEvent::Prefill(text) => self.prefill(&text),
            UiEvent::Found => self.panes.text.marks_matches = true,
            UiEvent::NewRun => {
                self.panes.run.start_run();
                self.panes.raise_second(Pane::Run);
                self.panes.feedback.drop_report();
                if self.lesson_part() == Some(LessonPart::Walk) {
                    self.panes.text.hold_lights(self.workstation.editor());
                }
            }
            UiEvent::Output(kind, text) => self.panes.run.write(kind, &text),
            UiEvent::OutputOutdated => self.panes.run.clear(),
            UiEvent::Compared(comparison) => self.panes.run.show_comparison(comparison),
            UiEvent::Feedback(feedback) => self.show_feedback(feedback),
            UiEvent::RunRefused(refusal) => self.show_refusal(refusal),
            UiEvent::PausedData(_) => self.set_focus(Some(Pane::Data)),
            UiEvent::NextPane => self.next_pane(),
            UiEvent::Zoom => self.panes.is_zoomed ^= true,
            UiEvent::NewLearner => {
                self.panes = Panes::default();
                self.command_line = CommandLine::default();
                self.clipboard = Clipboard::default();
                self.focus = None;
                self.page = None;
            }
            UiEvent::Leave => self.is_leaving = true,
            // The text and the alarm are drawn afresh in every frame.
            UiEvent::EditRequested | UiEvent::Reached(_) | UiEvent::Alarm(_) => {}
        }
    }

    fn show_refusal(&mut self, refusal: RunRefusal) {
        self.panes.run.show_refusal(&refusal);
        self.panes.text.release_lights();
        self.take_keys_to(Some(Pane::Run));
        self.leave_run();
        if let Some(message) = refusal.first_in_brief {
            self.say(message);
        }
    }

    /// A hint leaves the keys where they are, but marking is like a run. With no lesson on view to
    /// go with, either is an ordinary page.
    fn show_feedback(&mut self, feedback: Feedback) {
        if matches!(feedback.content, FeedbackContent::Verdict(_)) {
            self.take_keys_to(None);
        }
        if self.lesson_part().is_none() {
            let width = overlay::page_width(self.area).into();
            let FeedbackBlocks { earlier, news } = feedback.blocks(width, FrontEnd::FullScreen);
            self.overlay = Some(Overlay::page(Page::new(feedback.title, [earlier, news].concat())));
            return;
        }
        self.panes.feedback = FeedbackPane::new(feedback);
        self.panes.is_zoomed = false;
        self.panes.raise(Pane::Feedback);
    }

    /// Another look at the task leaves the keys and the cursor where they are.
    fn show_lesson(&mut self) {
        let place = self.workstation.lesson_place();
        let earlier = std::mem::replace(&mut self.page, place);
        let is_turned = !place.zip(earlier).is_some_and(|(now, then)| now.is_same_page(then));
        let is_task = self.lesson_part() == Some(LessonPart::Task);
        if is_turned {
            self.panes.feedback = FeedbackPane::default();
        }
        if is_turned || !is_task {
            self.set_focus(None);
            self.resumes_text = is_task;
            self.panes.text.hold_lights(self.workstation.editor());
        }
        self.panes.show_lesson();
    }

    fn show(&mut self, view: View) {
        match view {
            View::Menu => {
                self.menu = Some(Menu::default());
                self.overlay = None;
            }
            View::Text => self.set_focus(Some(Pane::Text)),
            View::Run => self.take_keys_to(Some(Pane::Run)),
            View::Lesson => self.show_lesson(),
            View::Answer => self.panes.show_lesson(),
        }
    }

    fn next_pane(&mut self) {
        let mut open = self.open_panes();
        open.sort();
        let next = match self.focus {
            Some(current) => open.iter().find(|&&pane| pane > current).or(open.first()),
            None => open.iter().find(|&&pane| pane > self.panes.order[0]).or(open.first()),
        };
        self.set_focus(next.copied());
    }

    fn follow_run(&mut self) {
        let state = self.workstation.runner().state();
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
            RunState::Idle if had_keys && self.workstation.runner().screen().is_none() => {
                self.leave_run();
            }
            RunState::Idle | RunState::Running | RunState::AwaitingInput => {}
        }
    }

    fn follow_theme(&mut self) {
        let depth =
            ColourDepth::choose(self.workstation.preferences().settings().colours, variable);
        if depth == self.theme.depth && *self.workstation.preferences().theme() == self.theme_source
        {
            return;
        }
        self.theme_source = self.workstation.preferences().theme().clone();
        self.theme = Theme::read(&self.theme_source, depth).unwrap_or_else(|fault| {
            self.say(Message::new(Tone::Warning, format!("{fault}. The green theme is used.")));
            Theme::green(depth)
        });
    }
}

fn replaces_message(event: &UiEvent) -> bool {
    matches!(event, UiEvent::Message(_) | UiEvent::RunFailed(_) | UiEvent::NewLearner)
}
