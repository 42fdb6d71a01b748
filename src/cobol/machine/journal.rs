//! The journal: an undo log of memory and the control stack, which is kept only under the debugger.
//!
//! It serves two ends. The debugger goes back and forward through it, and asks it who changed an
//! item. The machine uses it to take back an instruction that could not finish.
//!
//! # How it works
//!
//! Each statement begins with a `Statement` event. Before any write to memory, `Core` records the
//! old bytes as a `Wrote` event for every eight bytes, and it records each frame that it pushes or
//! pops. Undoing a write swaps the saved word with the word in memory. The event then holds the new
//! bytes, so doing it again is the same swap, and nothing need be saved after a write.
//!
//! Events all have one size and lie in a ring, so recording one is two stores and never allocates.
//! They are numbered from the start of the run, and a number's slot is its remainder by the
//! capacity.
//!
//! # Invariants
//!
//! - Events are undone latest first, and done again earliest first. An event saves a whole word
//!   however few bytes were written, and only this order keeps the other bytes right.
//! - Memory has a word to spare at its end and never shrinks, so a saved word always has a place.
//! - Nothing is recorded while events stand undone. `Core::roll_back` forgets those that it undoes.
//!
//! # What it cannot do
//!
//! - It keeps only the latest four million events. A statement that writes more than 32 MiB
//!   overwrites its own start, and cannot be wholly undone.
//! - It knows nothing of files, the terminal, switches or random numbers, nor of `Activations`. So
//!   the past can be looked at and replayed, but not run differently.

use std::ops::Range;

use super::frame::Frame;

/// Events of 16 bytes, so 64 MiB in all. The host gives pages only as they are written.
const CAPACITY: usize = 1 << 22;

/// The most bytes that one event saves. Memory has this many to spare at its end, so that a whole
/// word can be read at any address.
pub const WORD: usize = 8;

// The low byte of a packed event says which kind it is.
const TAG_STATEMENT: u32 = 0;
const TAG_WROTE: u32 = 1;
const TAG_PUSHED: u32 = 2;
const TAG_POPPED: u32 = 3;

#[derive(Clone, Copy, Debug)]
pub enum JournalEvent {
    /// The statement that starts at this instruction began.
    Statement(u32),
    /// `length` bytes were written at `address`. `other` is the whole word there that memory does
    /// not hold: the old one, or the new one while the event is undone.
    Wrote {
        address: u32,
        length: u8,
        other: [u8; WORD],
    },
    Pushed(Frame),
    Popped(Frame),
}

/// The ring of events.
pub struct Journal {
    /// Events are packed into plain integers, because only then can the ring be allocated as zeroed
    /// pages that cost nothing until they are used.
    ring: Box<[[u64; 2]; CAPACITY]>,
    /// The number of the next event.
    end: u64,
    /// The furthest that `end` has been before it was wound back. Forgotten events have overwritten
    /// older ones all the same.
    furthest: u64,
}

impl Journal {
    /// Never `None` in fact: the `Option` only spares an `unwrap` of the ring's length.
    pub fn new() -> Option<Self> {
        Some(Self { ring: vec![[0; 2]; CAPACITY].try_into().ok()?, end: 0, furthest: 0 })
    }

    /// The numbers of the events that are still held.
    pub fn held(&self) -> Range<u64> {
        self.end.max(self.furthest).saturating_sub(CAPACITY as u64).min(self.end)..self.end
    }

    #[inline]
    pub fn end(&self) -> u64 {
        self.end
    }

    #[inline]
    pub fn record(&mut self, event: JournalEvent) {
        self.set(self.end, event);
        self.end += 1;
    }

    /// Saves what is in `range` before it is written.
    #[inline(always)]
    pub fn record_write(&mut self, memory: &[u8], range: Range<usize>) {
        match range.end.wrapping_sub(range.start) {
            length @ 1..=WORD => self.record_word(memory, range.start, length),
            _ => self.record_words(memory, range),
        }
    }

    #[inline(never)]
    fn record_words(&mut self, memory: &[u8], range: Range<usize>) {
        for address in range.clone().step_by(WORD) {
            self.record_word(memory, address, (range.end - address).min(WORD));
        }
    }

    #[inline(always)]
    fn record_word(&mut self, memory: &[u8], address: usize, length: usize) {
        if let Some(&other) = memory.get(address..).and_then(<[u8]>::first_chunk) {
            self.record(JournalEvent::Wrote {
                address: address as u32,
                length: length as u8,
                other,
            });
        }
    }

    /// Forgets the events from `number` on, without undoing them.
    pub fn forget_from(&mut self, number: u64) {
        self.furthest = self.furthest.max(self.end);
        self.end = number;
    }

    /// `number` must be one of those that are held.
    pub fn get(&self, number: u64) -> JournalEvent {
        let [head, body] = self.ring[number as usize % CAPACITY];
        let high = (head >> 32) as u32;
        let frame = |site| Frame { site, exit: (body >> 32) as u32, resume: body as u32 };
        match u32::from(head as u8) {
            TAG_STATEMENT => JournalEvent::Statement(high),
            TAG_WROTE => JournalEvent::Wrote {
                address: high,
                length: (head >> 8) as u8,
                other: body.to_le_bytes(),
            },
            TAG_PUSHED => JournalEvent::Pushed(frame(high)),
            _ => JournalEvent::Popped(frame(high)),
        }
    }

    #[inline]
    pub fn set(&mut self, number: u64, event: JournalEvent) {
        let pair = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
        self.ring[number as usize % CAPACITY] = match event {
            JournalEvent::Statement(instruction) => [pair(instruction, TAG_STATEMENT), 0],
            JournalEvent::Wrote { address, length, other } => {
                [pair(address, u32::from(length) << 8 | TAG_WROTE), u64::from_le_bytes(other)]
            }
            JournalEvent::Pushed(frame) => {
                [pair(frame.site, TAG_PUSHED), pair(frame.exit, frame.resume)]
            }
            JournalEvent::Popped(frame) => {
                [pair(frame.site, TAG_POPPED), pair(frame.exit, frame.resume)]
            }
        };
    }
}
