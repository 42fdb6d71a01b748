//! Shares the screen among the panes.

use ratatui::layout::Rect;

use super::canvas::{split_left, split_top};
use super::panes::Pane;

/// The least window that can be worked in.
pub const LEAST: (u16, u16) = (60, 16);

/// The width that the text keeps when a pane is put beside it: 80 columns, and the gutter.
const TEXT_WIDTH: u16 = 88;
const NARROWEST_SIDE: u16 = 44;

/// A pane that could be shown, and how many rows it has to show, with its rules.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    pub pane: Pane,
    pub wanted: u16,
    /// It is no use with fewer rows than it wants, as a program's screen is not.
    pub is_rigid: bool,
}

pub fn is_usable(area: Rect) -> bool {
    area.width >= LEAST.0 && area.height >= LEAST.1
}

/// The width of the lesson, which its height depends on.
pub fn lesson_width(area: Rect) -> u16 {
    side_width(area, 68).unwrap_or(area.width)
}

/// `claims` has the pane last used first. Those that do not fit are left out.
pub fn share(mut area: Rect, claims: &[Claim]) -> Vec<(Pane, Rect)> {
    let (mut claims, mut places) = (claims.to_vec(), Vec::new());
    let mut take = |pane| {
        let index = claims.iter().position(|claim| claim.pane == pane);
        index.filter(|_| claims.len() > 1).map(|index| claims.remove(index)).is_some()
    };
    if let Some(width) = side_width(area, 68).filter(|_| take(Pane::Lesson)) {
        let (side, rest) = split_left(area, width);
        places.push((Pane::Lesson, side));
        area = rest;
    }
    if let Some(width) = side_width(area, 64).filter(|_| take(Pane::Data)) {
        let (rest, side) = split_left(area, area.width - width);
        places.push((Pane::Data, side));
        area = rest;
    }
    for (pane, height) in stack(area.height, &claims) {
        let (place, rest) = split_top(area, height);
        places.push((pane, place));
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
fn stack(total: u16, claims: &[Claim]) -> Vec<(Pane, u16)> {
    let mut heights: Vec<(Claim, u16)> = Vec::new();
    let mut spare = total;
    for (index, &claim) in claims.iter().enumerate() {
        let least = match claim.pane {
            _ if claim.is_rigid => claim.wanted,
            Pane::Text => (total / 3).max(7),
            Pane::Lesson if index > 1 => claim.wanted.min(13),
            Pane::Lesson => claim.wanted.min(8),
            Pane::Data | Pane::Run => claim.wanted.min(4),
        };
        // A third pane must not cut short the lesson, or the pane in use.
        let has_a_due = |claim: &Claim| claim.pane == Pane::Lesson || claim.pane == claims[0].pane;
        let dues = heights.iter().filter(|(claim, _)| index > 1 && has_a_due(claim));
        let owed: u16 = dues
            .map(|(claim, height)| claim.wanted.min(total * 2 / 3).saturating_sub(*height))
            .sum();
        if index == 0 || least + owed <= spare {
            heights.push((claim, least.min(spare)));
            spare -= least.min(spare);
        }
    }
    for (index, (claim, height)) in heights.iter_mut().enumerate() {
        let most = match claim.pane {
            Pane::Text => 0,
            _ if index == 0 => total,
            Pane::Lesson => total / 2,
            Pane::Data | Pane::Run => total / 3,
        };
        let more = claim.wanted.min(most).saturating_sub(*height).min(spare);
        (*height, spare) = (*height + more, spare - more);
    }
    let filler =
        |(claim, _): &&mut (Claim, u16)| (claim.pane != Pane::Text, claim.pane != Pane::Run);
    if let Some((_, height)) = heights.iter_mut().min_by_key(filler) {
        *height += spare;
    }
    heights.sort_by_key(|(claim, _)| claim.pane);
    heights.into_iter().map(|(claim, height)| (claim.pane, height)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use Pane::{Data, Lesson, Run, Text};

    fn shared(width: u16, height: u16, claims: &[(Pane, u16)]) -> Vec<(Pane, u16, u16)> {
        let claim = |&(pane, wanted): &(Pane, u16)| Claim { pane, wanted, is_rigid: false };
        let places =
            share(Rect::new(0, 0, width, height), &Vec::from_iter(claims.iter().map(claim)));
        places.into_iter().map(|(pane, area)| (pane, area.width, area.height)).collect()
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
