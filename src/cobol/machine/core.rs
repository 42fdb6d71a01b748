//! Memory and the chain of PERFORMs and CALLs: all that history keeps.

use std::ops::Range;

use super::activations::Calls;
use super::journal::{Event, Journal, WORD};
use crate::cobol::data::strings;

/// The longest chain of PERFORMs and CALLs.
pub const MAX_DEPTH: usize = 100_000;

#[derive(Default)]
pub struct Core {
    bytes: Vec<u8>,
    frames: Vec<Frame>,
    pub journal: Option<Journal>,
    pub(super) calls: Calls,
    /// Room to work in, kept so that it need not be allocated again.
    pub(super) scratch: Vec<u8>,
}

/// A PERFORM, CALL or USE procedure that has yet to return. All three are instruction numbers.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub site: u32,
    /// The `EndOfRange` that returns from it, or `Frame::CALL`.
    pub exit: u32,
    pub resume: u32,
}

impl Frame {
    pub const CALL: u32 = u32::MAX;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Travel {
    Backward,
    Forward,
}

impl Core {
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn size(&self) -> usize {
        self.bytes.len().saturating_sub(WORD)
    }

    /// Memory never shrinks, so an address once good stays good.
    pub fn grow_to(&mut self, size: usize) {
        if size + WORD > self.bytes.len() {
            self.bytes.resize(size + WORD, 0);
        }
    }

    #[inline]
    pub fn write(&mut self, range: Range<usize>) -> &mut [u8] {
        &mut self.all_for_writing(range.clone())[range]
    }

    /// All of memory, of which only `range` may be changed.
    #[inline(always)]
    pub fn all_for_writing(&mut self, range: Range<usize>) -> &mut [u8] {
        if let Some(journal) = &mut self.journal {
            journal.record_write(&self.bytes, range);
        }
        &mut self.bytes
    }

    /// Copies from the left, and fills the rest with blanks.
    #[inline(always)]
    pub fn copy_padded(&mut self, from: Range<usize>, to: Range<usize>) {
        let (memory, length) = (self.all_for_writing(to.clone()), from.len().min(to.len()));
        match memory
            .get_disjoint_mut([from.start..from.start + length, to.start..to.start + length])
        {
            Ok([from, to]) => strings::copy(from, to),
            Err(_) => memory.copy_within(from.start..from.start + length, to.start),
        }
        strings::fill(b' ', &mut memory[to.start + length..to.end]);
    }

    /// For a change that is no part of history.
    pub fn write_unrecorded(&mut self, range: Range<usize>) -> &mut [u8] {
        &mut self.bytes[range]
    }

    #[inline]
    pub fn pointer(&self, cell: usize) -> usize {
        self.bytes
            .get(cell..)
            .and_then(<[u8]>::first_chunk)
            .map_or(0, |&bytes| u32::from_le_bytes(bytes) as usize)
    }

    #[inline]
    pub fn set_pointer(&mut self, cell: usize, address: usize) {
        self.write(cell..cell + size_of::<u32>()).copy_from_slice(&(address as u32).to_le_bytes());
    }

    #[inline]
    pub fn frames(&self) -> &[Frame] {
        &self.frames
    }

    /// `None` when the chain is as long as it may be.
    #[inline]
    pub fn push(&mut self, frame: Frame) -> Option<()> {
        (self.frames.len() < MAX_DEPTH).then(|| {
            self.frames.push(frame);
            self.record(Event::Pushed(frame));
        })
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Frame> {
        let frame = self.frames.pop()?;
        self.record(Event::Popped(frame));
        Some(frame)
    }

    /// Where control goes from the `EndOfRange` at this instruction.
    #[inline]
    pub fn end_range(&mut self, instruction: usize) -> usize {
        match self.frames.last() {
            Some(&Frame { exit, resume, .. }) if exit as usize == instruction => {
                self.pop();
                resume as usize
            }
            _ => instruction + 1,
        }
    }

    #[inline]
    pub fn record(&mut self, event: Event) {
        if let Some(journal) = &mut self.journal {
            journal.record(event);
        }
    }

    #[inline]
    pub fn next_event(&self) -> u64 {
        self.journal.as_ref().map_or(0, Journal::end)
    }

    /// The numbers of the events that history holds.
    pub fn history(&self) -> Range<u64> {
        self.journal.as_ref().map_or(0..0, Journal::held)
    }

    pub fn event(&self, number: u64) -> Option<Event> {
        self.journal
            .as_ref()
            .filter(|journal| journal.held().contains(&number))
            .map(|journal| journal.get(number))
    }

    /// Undoes one event, or does it again.
    pub fn cross(&mut self, number: u64, travel: Travel) {
        let Some(journal) = &mut self.journal else { return };
        match (journal.get(number), travel) {
            (Event::Statement(_), _) => {}
            (Event::Wrote { address, length, mut other }, _) => {
                self.bytes[address as usize..][..WORD].swap_with_slice(&mut other);
                journal.set(number, Event::Wrote { address, length, other });
            }
            (Event::Pushed(frame), Travel::Forward) | (Event::Popped(frame), Travel::Backward) => {
                self.frames.push(frame)
            }
            (Event::Pushed(_) | Event::Popped(_), _) => drop(self.frames.pop()),
        }
    }

    /// Undoes and forgets the events from `number` on, as far as history reaches.
    pub fn roll_back(&mut self, number: u64) {
        let undone = number.max(self.history().start)..self.history().end;
        undone.clone().rev().for_each(|number| self.cross(number, Travel::Backward));
        if let Some(journal) = &mut self.journal {
            journal.forget_from(undone.start);
        }
    }
}
