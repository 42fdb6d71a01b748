//! Finds rows that have moved up or down between two frames, so that the terminal can move them.

use std::hash::BuildHasher;
use std::io::{self, Write};
use std::ops::Range;

use crossterm::cursor::MoveTo;
use crossterm::queue;
use ratatui::buffer::{Buffer, Cell};
use rustc_hash::FxBuildHasher;

const REVERSE_LINE_FEED: &str = "\x1bM";

/// Rows of the screen, and how far their contents move within them.
pub struct Scroll {
    region: Range<usize>,
    /// Upward if positive, as when a text is read on.
    distance: isize,
}

impl Scroll {
    /// The one that puts the most rows right, if any does. The frames have one size.
    pub fn between(old: &Buffer, new: &Buffer) -> Option<Self> {
        let old = row_hashes(old);
        let new = row_hashes(new);
        let mut best = None;
        let mut best_gain = 0;
        for distance in (1..new.len().cast_signed()).flat_map(|rows| [rows, -rows]) {
            // A row gains 1 if the scroll puts it right, and loses 1 if it was right already.
            // Kadane's algorithm finds the run of rows with the greatest sum.
            let mut start = 0;
            let mut gain = 0;
            for (row, hash) in new.iter().enumerate() {
                let Some(source) = row.checked_add_signed(distance).and_then(|it| old.get(it))
                else {
                    continue;
                };
                if gain <= 0 {
                    start = row;
                    gain = 0;
                }
                gain += i32::from(source == hash) - i32::from(old[row] == *hash);
                if gain > best_gain {
                    let top = start.saturating_add_signed(distance.min(0));
                    let bottom = row.saturating_add_signed(distance.max(0));
                    best = Some(Self { region: top..bottom + 1, distance });
                    best_gain = gain;
                }
            }
        }
        best
    }

    /// With only what a VT100 knows: a scroll region, and line feeds or reverse line feeds.
    pub fn write(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Range { start, end } = self.region;
        let edge = if self.distance > 0 { end - 1 } else { start };
        let feed = if self.distance > 0 { "\n" } else { REVERSE_LINE_FEED };
        // The style is reset first, since some terminals fill the new rows with the current colour.
        write!(out, "\x1b[0m\x1b[{};{end}r", start + 1)?;
        queue!(out, MoveTo(0, u16::try_from(edge).unwrap_or(u16::MAX)))?;
        write!(out, "{}\x1b[r", feed.repeat(self.distance.unsigned_abs()))
    }

    /// What the terminal shows after `write`, if it showed `frame` before.
    pub fn applied_to(&self, frame: &Buffer) -> Buffer {
        let mut frame = frame.clone();
        let width = usize::from(frame.area.width);
        let region = &mut frame.content[self.region.start * width..self.region.end * width];
        let moved = self.distance.unsigned_abs() * width;
        if self.distance > 0 {
            region[..moved].fill(Cell::EMPTY);
            region.rotate_left(moved);
        } else {
            region.rotate_right(moved);
            region[..moved].fill(Cell::EMPTY);
        }
        frame
    }
}

/// A collision can only lead to a poor choice of scroll, since every cell is compared afterwards.
fn row_hashes(frame: &Buffer) -> Vec<u64> {
    let rows = frame.content.chunks(frame.area.width.max(1).into());
    rows.map(|row| FxBuildHasher.hash_one(row)).collect()
}
