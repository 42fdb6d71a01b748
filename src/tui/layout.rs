//! Shares the screen among the panes.
//!
//! On a wide screen the lesson goes to the left of the text and the data to its right. The rest are
//! stacked. Each of those gets the least height that is of use, the one last used first, and is left
//! out if that does not fit. Then each grows towards the height it wants, and the text takes the rest.

use ratatui::layout::{Rect, Size};

use super::canvas::{split_left, split_top};
use super::focus::Pane;

/// The smallest window that can be worked in.
pub const SMALLEST_WINDOW: Size = Size::new(60, 16);

/// The width that the text keeps when a pane is put beside it: 80 columns, and the gutter.
const TEXT_WIDTH: u16 = 88;
const NARROWEST_SIDE: u16 = 44;
const WIDEST_LESSON: u16 = 68;
const WIDEST_DATA: u16 = 64;

/// The fewest rows in which a stacked pane is of use.
const LEAST_TEXT_ROWS: u16 = 7;
const LEAST_LESSON_ROWS: u16 = 8;
const LEAST_OUTPUT_ROWS: u16 = 4;
/// As a third or fourth pane, the lesson is shown only if a good part of it can be.
const LEAST_ROWS_OF_UNUSED_LESSON: u16 = 13;

/// A pane that could be shown, and how many rows it has to show, with its rules.
#[derive(Clone, Copy, Debug)]
pub struct PaneRequest {
    pub pane: Pane,
    pub wanted: u16,
    /// It is no use with fewer rows than it wants, as a program's screen is not.
    pub is_rigid: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct PaneArea {
    pub pane: Pane,
    pub area: Rect,
}

/// A stacked pane, and the rows that it has been given.
struct Allotment {
    request: PaneRequest,
    height: u16,
}

pub fn is_usable(area: Rect) -> bool {
    area.width >= SMALLEST_WINDOW.width && area.height >= SMALLEST_WINDOW.height
}

/// The width of the lesson, which its height depends on.
pub fn lesson_width(area: Rect) -> u16 {
    side_width(area, WIDEST_LESSON).unwrap_or(area.width)
}

/// `requests` has the pane last used first. Those that do not fit are left out.
pub fn share(mut area: Rect, requests: &[PaneRequest]) -> Vec<PaneArea> {
    let mut requests = requests.to_vec();
    let mut places = Vec::new();
    let mut take = |pane| {
        let index = requests.iter().position(|request| request.pane == pane);
        index.filter(|_| requests.len() > 1).map(|index| requests.remove(index)).is_some()
    };
    if let Some(width) = side_width(area, WIDEST_LESSON).filter(|_| take(Pane::Lesson)) {
        let (side, rest) = split_left(area, width);
        places.push(PaneArea { pane: Pane::Lesson, area: side });
        area = rest;
    }
    if let Some(width) = side_width(area, WIDEST_DATA).filter(|_| take(Pane::Data)) {
        let (rest, side) = split_left(area, area.width - width);
        places.push(PaneArea { pane: Pane::Data, area: side });
        area = rest;
    }
    for Allotment { request, height } in stack(area.height, &requests) {
        let (place, rest) = split_top(area, height);
        places.push(PaneArea { pane: request.pane, area: place });
        area = rest;
    }
    places
}

fn side_width(area: Rect, most: u16) -> Option<u16> {
    area.width
        .checked_sub(TEXT_WIDTH)
        .filter(|&spare| spare >= NARROWEST_SIDE)
        .map(|it| it.min(most))
}

/// The height of each pane, from the top. The text takes what the others leave.
fn stack(total: u16, requests: &[PaneRequest]) -> Vec<Allotment> {
    let mut heights: Vec<Allotment> = Vec::new();
    let mut spare = total;
    for (index, &request) in requests.iter().enumerate() {
        let least = match request.pane {
            _ if request.is_rigid => request.wanted,
            Pane::Text => (total / 3).max(LEAST_TEXT_ROWS),
            Pane::Lesson if index > 1 => request.wanted.min(LEAST_ROWS_OF_UNUSED_LESSON),
            Pane::Lesson => request.wanted.min(LEAST_LESSON_ROWS),
            Pane::Data | Pane::Run => request.wanted.min(LEAST_OUTPUT_ROWS),
        };
        // A third pane must not cut short the lesson, or the pane in use.
        let is_protected = |request: &PaneRequest| {
            request.pane == Pane::Lesson || request.pane == requests[0].pane
        };
        let protected = heights.iter().filter(|it| index > 1 && is_protected(&it.request));
        let owed: u16 = protected
            .map(|it| it.request.wanted.min(total * 2 / 3).saturating_sub(it.height))
            .sum();
        if index == 0 || least + owed <= spare {
            heights.push(Allotment { request, height: least.min(spare) });
            spare -= least.min(spare);
        }
    }
    for (index, Allotment { request, height }) in heights.iter_mut().enumerate() {
        let most = match request.pane {
            Pane::Text => 0,
            _ if index == 0 => total,
            Pane::Lesson => total / 2,
            Pane::Data | Pane::Run => total / 3,
        };
        let more = request.wanted.min(most).saturating_sub(*height).min(spare);
        *height += more;
        spare -= more;
    }
    // What is left goes to the text, or else to the run, or else to the pane last used.
    let preference =
        |it: &&mut Allotment| (it.request.pane != Pane::Text, it.request.pane != Pane::Run);
    if let Some(filler) = heights.iter_mut().min_by_key(preference) {
        filler.height += spare;
    }
    heights.sort_by_key(|it| it.request.pane);
    heights
}

#[cfg(test)]
mod tests {
    use super::*;
    use Pane::{Data, Lesson, Run, Text};

    fn shared(width: u16, height: u16, requests: &[(Pane, u16)]) -> Vec<(Pane, u16, u16)> {
        let request = |&(pane, wanted): &(Pane, u16)| PaneRequest { pane, wanted, is_rigid: false };
        let places =
            share(Rect::new(0, 0, width, height), &Vec::from_iter(requests.iter().map(request)));
        places.into_iter().map(|PaneArea { pane, area }| (pane, area.width, area.height)).collect()
    }

    #[test]
    fn a_small_screen_shows_the_panes_last_used() {
        let reading = shared(80, 20, &[(Lesson, 12), (Text, 0), (Run, 5)]);
        assert_eq!(reading, [(Lesson, 80, 12), (Text, 80, 8)]);
        let debugging = shared(80, 20, &[(Text, 0), (Data, 30), (Run, 4), (Lesson, 12)]);
        assert_eq!(debugging, [(Text, 80, 10), (Data, 80, 6), (Run, 80, 4)]);
    }

    #[test]
    fn a_wide_screen_puts_the_lesson_beside_the_text() {
        let places = shared(160, 44, &[(Run, 9), (Lesson, 12), (Text, 0)]);
        assert_eq!(places, [(Lesson, 68, 44), (Text, 92, 35), (Run, 92, 9)]);
    }
}
