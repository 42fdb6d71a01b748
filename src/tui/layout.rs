//! Shares the screen among the panes.
//!
//! A wide screen has two columns: the text, and beside it the lesson and whatever else is narrow
//! enough to be read there. A narrow screen has one. In a column the panes make claims on the rows,
//! the most pressing first, and the order of the claims depends on the pane last used. A pane whose
//! every claim fails is left out.

use ratatui::layout::{Rect, Size};

use super::canvas::{split_left, split_top};
use super::focus::Pane;
use crate::course::LessonPart;

/// The smallest window that can be worked in.
pub const SMALLEST_WINDOW: Size = Size::new(60, 16);

/// From this width on, there are two columns.
const WIDE_SCREEN: u16 = 120;
/// With its dividing line. The widest holds 80 columns of output.
const NARROWEST_SIDE: u16 = 40;
const WIDEST_SIDE: u16 = 83;

/// The lines of code that are on view while it is being written, in one column and in two.
const LINES_FOR_WRITING: u16 = 12;
const LINES_FOR_WRITING_BESIDE: u16 = 24;
/// A pane with its title is of no use in fewer rows than this, unless that is all of it.
const FEWEST_ROWS: u16 = 4;
/// What each pane beside the text has before any of them grows.
const ROWS_BESIDE: u16 = 6;

/// A pane that could be shown, and the rows that it asks for, with its rules.
#[derive(Clone, Copy, Debug)]
pub struct PaneRequest {
    pub pane: Pane,
    /// What it must have while it is the pane in use. For the text: while it is not.
    pub least: u16,
    /// What shows all of it. For the text: what it must have while it is in use.
    pub wanted: u16,
    /// What shows it at its best.
    pub ample: u16,
    /// It is no use with fewer rows than it wants, as a program's screen is not.
    pub is_rigid: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct PaneArea {
    pub pane: Pane,
    pub area: Rect,
}

pub struct Columns {
    pub main: Rect,
    pub divider: Rect,
    pub side: Rect,
}

/// The rows of one column, as they are handed out.
struct Column {
    area: Rect,
    spare: u16,
    /// In the order of `Pane::ALL`.
    heights: [u16; Pane::ALL.len()],
}

pub fn is_usable(area: Rect) -> bool {
    area.width >= SMALLEST_WINDOW.width && area.height >= SMALLEST_WINDOW.height
}

/// `None` on a narrow screen. The text has `text_width` columns if the side can spare them.
pub fn columns(area: Rect, text_width: u16) -> Option<Columns> {
    let width = area.width.saturating_sub(text_width).clamp(NARROWEST_SIDE, WIDEST_SIDE);
    let (main, rest) = split_left(area, area.width.saturating_sub(width));
    let (divider, side) = split_left(rest, 1);
    (area.width >= WIDE_SCREEN).then_some(Columns { main, divider, side })
}

/// How many lines of code the panes in `area` leave on view while it is being written.
pub fn lines_for_writing(area: Rect) -> u16 {
    let is_wide = area.width >= WIDE_SCREEN;
    let lines = if is_wide { LINES_FOR_WRITING_BESIDE } else { LINES_FOR_WRITING };
    lines.min(area.height.saturating_sub(FEWEST_ROWS))
}

/// Stacks the panes of the text's column. `requests` has the pane last used first.
pub fn stack(area: Rect, requests: &[PaneRequest], part: Option<LessonPart>) -> Vec<PaneArea> {
    let Some((lead, others)) = requests.split_first() else { return Vec::new() };
    let mut column = Column::new(area);
    let text = requests.iter().find(|request| request.pane == Pane::Text);
    let lesson = requests.iter().find(|request| request.pane == Pane::Lesson);
    // A step keeps at least its title, which names the key that leads on. A task has the key bar.
    let step = lesson.filter(|_| part == Some(LessonPart::Walk));
    let task = lesson.filter(|_| step.is_none());
    let rows_in_view = text.map_or(0, |text| text.least);
    match lead.pane {
        Pane::Text => {
            column.grant(Pane::Text, lead.wanted);
            column.grant(Pane::Lesson, step.map_or(0, |_| 1));
            // A task is cut short whatever it gets, so the ruler comes first.
            if task.is_some() && others.first().is_some_and(|next| next.pane == Pane::Lesson) {
                column.grant(Pane::Text, lead.wanted + 1);
            }
        }
        Pane::Lesson => {
            column.grant(Pane::Text, step.map_or(0, |_| rows_in_view.min(FEWEST_ROWS - 1)));
            column.grant(Pane::Lesson, lead.least);
            column.grant(Pane::Text, rows_in_view);
            column.grant(Pane::Lesson, lead.wanted);
        }
        Pane::Data | Pane::Run | Pane::Feedback => {
            let kept = if lead.is_rigid { 0 } else { rows_in_view + step.map_or(0, |_| 1) };
            let room = area.height.saturating_sub(kept).max(FEWEST_ROWS);
            column.grant(lead.pane, lead.least.min(room));
            column.grant(Pane::Lesson, step.map_or(0, |_| 1));
            column.grant(Pane::Text, rows_in_view);
            match lead.pane {
                Pane::Feedback => column.grant(Pane::Text, text.map_or(0, |text| text.wanted)),
                _ => lesson.into_iter().for_each(|lesson| column.offer(lesson, lesson.least)),
            }
            column.grant(lead.pane, lead.wanted);
        }
    }
    for other in others {
        let most = match other.pane {
            Pane::Text => continue,
            _ if other.is_rigid => other.wanted,
            Pane::Lesson => other.wanted,
            // An earlier hint is not worth the code's rows.
            Pane::Feedback => {
                text.into_iter().for_each(|text| column.offer(text, text.wanted));
                other.wanted
            }
            Pane::Data => area.height / 3,
            Pane::Run => (area.height * 2 / 5).max(2 * FEWEST_ROWS),
        };
        column.offer(other, most.min(other.wanted));
    }
    if let Some(text) = text {
        let is_glanced_at = lead.pane == Pane::Lesson;
        let rows = if is_glanced_at { 2 * FEWEST_ROWS } else { text.wanted + 1 };
        column.offer(text, text.ample.max(rows));
    }
    lesson.into_iter().for_each(|lesson| column.give_air(lesson));
    column.finish(&[Pane::Text, lead.pane])
}

/// Stacks the panes beside the text. `lead` is the pane last used, in either column.
pub fn stack_beside(area: Rect, requests: &[PaneRequest], lead: Pane) -> Vec<PaneArea> {
    let mut column = Column::new(area);
    let lesson = requests.iter().find(|request| request.pane == Pane::Lesson);
    let whole_lesson = lesson.map_or(0, |lesson| lesson.least);
    if lead == Pane::Lesson {
        column.grant(Pane::Lesson, whole_lesson);
    }
    requests.iter().for_each(|request| column.offer(request, request.wanted.min(ROWS_BESIDE)));
    if let Some(first) = requests.first() {
        column.offer(first, first.least.max(first.wanted.min(area.height / 3)));
    }
    lesson.into_iter().for_each(|lesson| column.offer(lesson, whole_lesson));
    requests.iter().for_each(|request| column.offer(request, request.wanted));
    lesson.into_iter().for_each(|lesson| column.give_air(lesson));
    column.finish(&[Pane::Feedback, Pane::Run, Pane::Data, Pane::Lesson])
}

impl Column {
    fn new(area: Rect) -> Self {
        Self { area, spare: area.height, heights: Default::default() }
    }

    /// Lets a pane grow towards `rows`, as far as there are rows to spare.
    fn grant(&mut self, pane: Pane, rows: u16) {
        let height = &mut self.heights[pane as usize];
        let more = rows.saturating_sub(*height).min(self.spare);
        *height += more;
        self.spare -= more;
    }

    /// The same, but a pane that is not yet shown is left out if it would be of no use.
    fn offer(&mut self, request: &PaneRequest, rows: u16) {
        let useful = if request.is_rigid { request.wanted } else { rows.min(FEWEST_ROWS) };
        if self.heights[request.pane as usize] > 0 || self.spare >= useful {
            self.grant(request.pane, rows);
        }
    }

    /// Grants a pane its ample rows, if it can have them all.
    fn give_air(&mut self, request: &PaneRequest) {
        if self.heights[request.pane as usize] + self.spare >= request.ample {
            self.grant(request.pane, request.ample);
        }
    }

    /// The rows left over go to the first of `fillers` that is shown.
    fn finish(mut self, fillers: &[Pane]) -> Vec<PaneArea> {
        let shown = fillers.iter().find(|&&pane| self.heights[pane as usize] > 0);
        if let Some(&filler) = shown.or(fillers.last()) {
            self.grant(filler, u16::MAX);
        }
        let mut places = Vec::new();
        for (pane, height) in Pane::ALL.into_iter().zip(self.heights).filter(|it| it.1 > 0) {
            let (area, rest) = split_top(self.area, height);
            places.push(PaneArea { pane, area });
            self.area = rest;
        }
        places
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use LessonPart::{Task, Walk};
    use Pane::{Data, Feedback, Lesson, Run, Text};

    /// The panes of an 80 by 24 screen have this.
    const SMALL: Rect = Rect::new(0, 0, 80, 20);

    fn asks(pane: Pane, least: u16, wanted: u16) -> PaneRequest {
        PaneRequest { pane, least, wanted, ample: wanted, is_rigid: false }
    }

    fn heights(places: Vec<PaneArea>) -> Vec<(Pane, u16)> {
        places.into_iter().map(|PaneArea { pane, area }| (pane, area.height)).collect()
    }

    #[test]
    fn writing_has_twelve_lines_whatever_else_is_open() {
        let [text, task, run] = [asks(Text, 3, 12), asks(Lesson, 17, 18), asks(Run, 6, 30)];
        assert_eq!(heights(stack(SMALL, &[text, task], Some(Task))), [(Lesson, 7), (Text, 13)]);
        assert_eq!(heights(stack(SMALL, &[text, run, task], Some(Task))), [(Text, 12), (Run, 8)]);
    }

    #[test]
    fn a_task_that_is_being_read_is_whole_before_any_code_is_shown() {
        let requests = [asks(Lesson, 20, 21), asks(Text, 5, 12)];
        assert_eq!(heights(stack(SMALL, &requests, Some(Task))), [(Lesson, 20)]);
    }

    #[test]
    fn a_run_of_the_example_leaves_the_lit_lines_and_the_step() {
        let requests = [asks(Run, 6, 30), asks(Lesson, 9, 10), asks(Text, 4, 12)];
        let places = heights(stack(SMALL, &requests, Some(Walk)));
        assert_eq!(places, [(Lesson, 9), (Text, 4), (Run, 7)]);
    }

    #[test]
    fn a_pause_shows_the_data_and_the_output() {
        let requests = [asks(Text, 7, 7), asks(Data, 6, 30), asks(Run, 4, 4)];
        assert_eq!(heights(stack(SMALL, &requests, None)), [(Text, 10), (Data, 6), (Run, 4)]);
    }

    #[test]
    fn from_120_columns_a_card_is_whole_beside_the_lesson() {
        assert!(columns(Rect::new(0, 0, 119, 32), 79).is_none());
        let Columns { main, side, .. } = columns(Rect::new(0, 0, 120, 32), 79).unwrap();
        assert_eq!((main.width, side.width), (79, 40));
        let places = stack_beside(side, &[asks(Run, 6, 40), asks(Lesson, 18, 19)], Text);
        assert_eq!(heights(places), [(Lesson, 18), (Run, 14)]);
    }

    proptest! {
        #[test]
        fn the_panes_fill_their_column_and_the_one_in_use_is_shown(
            order in Just(vec![Lesson, Text, Data, Run, Feedback]).prop_shuffle(),
            sizes in prop::collection::vec((1..30u16, 0..30u16), 1..=5),
            height in 8..60u16,
            part in prop::sample::select(vec![Walk, Task]),
        ) {
            let request = |(&pane, &(least, more))| asks(pane, least, least + more);
            let requests: Vec<_> = order.iter().zip(&sizes).map(request).collect();
            let area = Rect::new(0, 0, 80, height);
            let places = heights(stack(area, &requests, Some(part)));
            prop_assert_eq!(places.iter().map(|it| it.1).sum::<u16>(), height);
            prop_assert!(places.iter().any(|it| it.0 == order[0]));
        }
    }
}
