//! The four panes, and the order in which they were last used.

mod completion;
mod data;
pub mod lesson;
mod run;
mod source_line;
mod text;
mod transcript;

use data::DataPane;
use lesson::LessonPane;
use run::RunPane;
use text::TextPane;

use super::focus::Pane;

pub struct Panes {
    pub lesson: LessonPane,
    pub text: TextPane,
    pub data: DataPane,
    pub run: RunPane,
    /// The one last used first. A small screen shows only the first few.
    pub order: [Pane; 4],
    pub is_zoomed: bool,
}

impl Default for Panes {
    fn default() -> Self {
        Self {
            lesson: LessonPane::default(),
            text: TextPane::default(),
            data: DataPane::default(),
            run: RunPane::default(),
            order: [Pane::Text, Pane::Lesson, Pane::Data, Pane::Run],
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

    /// A new step of the lesson is shown from its start, over the lines that it is about.
    pub fn turn_page(&mut self) {
        self.lesson = LessonPane::default();
        self.text.seeks_lit_lines = true;
        self.raise(Pane::Text);
        self.raise(Pane::Lesson);
    }

    pub fn show_pause(&mut self) {
        self.order = [Pane::Text, Pane::Data, Pane::Run, Pane::Lesson];
    }

    pub fn height_of(&self, pane: Pane) -> usize {
        match pane {
            Pane::Lesson => self.lesson.scroll.height,
            Pane::Text => self.text.scroll.height,
            Pane::Data => self.data.scroll.height,
            Pane::Run => self.run.height,
        }
    }

    pub fn scroll(&mut self, pane: Pane, rows: isize) {
        match pane {
            Pane::Lesson => self.lesson.scroll.by(rows),
            Pane::Text => self.text.scroll.by(rows),
            Pane::Data => self.data.scroll.by(rows),
            Pane::Run => self.run.scroll_by(rows),
        }
    }
}
