//! The five panes, and the order in which they were last used.

mod completion;
pub mod data;
pub mod feedback;
pub mod folding;
pub mod lesson;
mod line_context;
mod run;
mod source_line;
pub mod text;
mod transcript;

use data::DataPane;
use feedback::FeedbackPane;
use lesson::LessonPane;
use run::RunPane;
use text::TextPane;

use super::focus::Pane;

pub struct Panes {
    pub lesson: LessonPane,
    pub text: TextPane,
    pub data: DataPane,
    pub run: RunPane,
    pub feedback: FeedbackPane,
    /// The one last used first. A small screen shows only the first few.
    pub order: [Pane; Pane::ALL.len()],
    pub is_zoomed: bool,
}

impl Default for Panes {
    fn default() -> Self {
        Self {
            lesson: LessonPane::default(),
            text: TextPane::default(),
            data: DataPane::default(),
            run: RunPane::default(),
            feedback: FeedbackPane::default(),
            order: [Pane::Text, Pane::Lesson, Pane::Data, Pane::Run, Pane::Feedback],
            is_zoomed: false,
        }
    }
}

impl Panes {
    /// Makes it the pane last used.
    pub fn raise(&mut self, pane: Pane) {
        self.order.sort_by_key(|&other| other != pane);
    }

    /// Brings it on view without taking the place of the pane in use.
    pub fn raise_second(&mut self, pane: Pane) {
        self.order[1..].sort_by_key(|&other| other != pane);
    }

    /// The lesson's page is shown from its start.
    pub fn show_lesson(&mut self) {
        self.lesson = LessonPane::default();
        self.is_zoomed = false;
        self.raise(Pane::Text);
        self.raise(Pane::Lesson);
    }

    pub fn show_pause(&mut self) {
        self.text.release_lights();
        self.order = [Pane::Text, Pane::Data, Pane::Run, Pane::Lesson, Pane::Feedback];
    }

    /// The pane last used, if it is one that is read from the top and has more than it shows.
    pub fn cut_reading(&self) -> Option<Pane> {
        let scroll = match self.order[0] {
            Pane::Lesson => self.lesson.scroll,
            Pane::Feedback => self.feedback.scroll,
            Pane::Text | Pane::Data | Pane::Run => return None,
        };
        (scroll.top + scroll.rows_below() > 0).then_some(self.order[0])
    }

    pub fn height_of(&self, pane: Pane) -> usize {
        match pane {
            Pane::Lesson => self.lesson.scroll.height,
            Pane::Text => self.text.scroll.height,
            Pane::Data => self.data.scroll.height,
            Pane::Run => self.run.height,
            Pane::Feedback => self.feedback.scroll.height,
        }
    }

    pub fn scroll(&mut self, pane: Pane, rows: isize) {
        match pane {
            Pane::Lesson => self.lesson.scroll.by(rows),
            Pane::Text => {
                self.text.release_lights();
                self.text.scroll.by(rows);
            }
            Pane::Feedback => {
                self.feedback.is_scrolled = true;
                self.feedback.scroll.by(rows);
            }
            Pane::Data => self.data.scroll.by(rows),
            Pane::Run => self.run.scroll_by(rows),
        }
    }
}
