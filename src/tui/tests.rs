//! What the screen promises a learner, tried on every page of the built-in course.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use tempfile::TempDir;

use super::app::App;
use super::canvas::ClickTarget;
use super::focus::Pane;
use super::terminal::Key;
use crate::course::{Course, LessonPart};
use crate::workstation::{Home, Launch, ProgramOptions, RunState, Workstation};

const ENTER: Key = Key::Plain(KeyCode::Enter);

struct Learner {
    app: App,
    _home: TempDir,
}

impl Learner {
    fn at(width: u16, height: u16) -> Self {
        let home = TempDir::new().unwrap();
        let launch = Launch {
            home: Home::within(home.path()),
            disk: None,
            file: None,
            starts_in_editor: true,
            theme: None,
            course: None,
            is_lab: false,
            program: ProgramOptions::default(),
        };
        let mut app = App::new(Workstation::start(launch).unwrap(), Rect::new(0, 0, width, height));
        // Without colour, prose keeps its backticks and is longer than `course check` measures it.
        app.command("set colours true");
        Self { app, _home: home }
    }

    /// Opens each lesson in turn at its first step.
    fn for_each_lesson(&mut self, mut visit: impl FnMut(&mut Self)) {
        for entry in Course::built_in().unwrap().entries() {
            self.app.command(&format!("lesson {}", entry.number));
            visit(self);
        }
    }

    /// Runs the text until it ends, pauses or waits for input.
    fn run(&mut self) {
        self.app.press(Key::Plain(KeyCode::F(5)));
        while self.app.workstation.runner().state() == RunState::Running {
            self.app.tick();
        }
    }

    /// The rows of a pane in a fresh frame. There are none if it is not shown.
    fn rows(&mut self, pane: Pane) -> Vec<String> {
        let cells = self.app.draw().cells;
        let shown = self.app.click_areas.iter().rfind(|it| it.target == ClickTarget::Pane(pane));
        let text = |row: Rect| row.positions().map(|at| cells[at].symbol()).collect();
        shown.map(|it| it.area.rows().map(text).collect()).unwrap_or_default()
    }

    fn lines_of_code(&mut self) -> Vec<usize> {
        let number =
            |row: &String| String::from_iter(row.chars().skip(2).take(3)).trim().parse().ok();
        let is_ruler = |row: &&String| row.contains("····");
        self.rows(Pane::Text).iter().filter(|row| !is_ruler(row)).filter_map(number).collect()
    }

    fn lights_are_in_view(&mut self) -> bool {
        let shown = self.lines_of_code();
        self.app.workstation.lesson().unwrap().lit_lines.iter().all(|line| shown.contains(line))
    }

    fn page_is_whole(&mut self) -> bool {
        !self.rows(Pane::Lesson).is_empty()
            && self.app.panes.lesson.scroll.top + self.app.panes.lesson.scroll.rows_below() == 0
    }

    fn place(&self) -> String {
        let view = self.app.workstation.lesson().unwrap();
        format!("lesson {}, {}", view.place.number, view.heading)
    }
}

#[test]
fn every_step_is_whole_with_its_lit_lines_in_view() {
    for (width, height) in [(80, 24), (120, 36)] {
        let mut failures = Vec::new();
        Learner::at(width, height).for_each_lesson(|learner| {
            while learner.app.lesson_part() == Some(LessonPart::Walk) {
                if !(learner.page_is_whole() && learner.lights_are_in_view()) {
                    failures.push(learner.place());
                }
                learner.app.command("forward");
            }
        });
        assert!(failures.is_empty(), "at {width}x{height}: {failures:#?}");
    }
}

#[test]
fn a_run_of_the_example_leaves_the_lit_lines_in_view() {
    let mut failures = Vec::new();
    Learner::at(80, 24).for_each_lesson(|learner| {
        while learner.app.lesson_part() == Some(LessonPart::Walk) {
            learner.run();
            // A pause shows its own line, and a program's screen takes the whole window.
            let runner = learner.app.workstation.runner();
            let is_elsewhere = runner.state() == RunState::Paused || runner.screen().is_some();
            if !is_elsewhere && !learner.lights_are_in_view() {
                failures.push(learner.place());
            }
            learner.app.command("quit");
            learner.app.command("forward");
        }
    });
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn an_exercise_has_room_for_its_code_before_and_after_a_run() {
    for (width, height, lines) in [(80, 24, 12), (100, 30, 12), (120, 36, 24), (160, 48, 24)] {
        Learner::at(width, height).for_each_lesson(|learner| {
            let expect_room = |learner: &mut Learner| {
                let wanted = learner.app.workstation.editor().line_count().min(lines);
                let place = learner.place();
                assert!(learner.lines_of_code().len() >= wanted, "{place} at {width}x{height}");
            };
            learner.app.command("exercise");
            learner.app.press(ENTER);
            expect_room(learner);
            learner.run();
            if learner.app.workstation.runner().state() == RunState::Idle
                && learner.app.focus().is_none()
            {
                expect_room(learner);
            }
            learner.app.command("edit");
            expect_room(learner);
        });
    }
}

#[test]
fn a_task_is_one_page_and_whole_unless_it_fills_the_screen() {
    for (width, height) in [(60, 16), (80, 24), (120, 36), (160, 48)] {
        Learner::at(width, height).for_each_lesson(|learner| {
            learner.app.command("exercise");
            let rows = learner.rows(Pane::Lesson).len();
            let place = learner.place();
            assert!(
                learner.page_is_whole() || rows + 4 == usize::from(height),
                "{place} at {width}"
            );
        });
    }
}
