//! The run's history: a ring of events, each of which can be undone and done again.

use std::ops::Range;

use super::core::Frame;

/// Events of 16 bytes, so 64 MiB in all. The host gives pages only as they are written.
const CAPACITY: usize = 1 << 22;

/// The most bytes that one event saves. Memory has this many to spare at its end.
pub const WORD: usize = 8;

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// The statement that starts at this instruction began.
    Statement(u32),
    /// `length` bytes were written. `other` is the whole word there as it is on the other side of
    /// the event: before it, unless the event is undone.
    Wrote {
        address: u32,
        length: u8,
        other: [u8; WORD],
    },
    Pushed(Frame),
    Popped(Frame),
}

/// Events are numbered from the start of the run.
pub struct Journal {
    ring: Box<[[u64; 2]; CAPACITY]>,
    end: u64,
    /// The furthest that `end` has been before it was wound back.
    furthest: u64,
}

impl Journal {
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
    pub fn record(&mut self, event: Event) {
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
            self.record(Event::Wrote { address: address as u32, length: length as u8, other });
        }
    }

    pub fn forget_from(&mut self, number: u64) {
        (self.furthest, self.end) = (self.furthest.max(self.end), number);
    }

    pub fn get(&self, number: u64) -> Event {
        let [head, body] = self.ring[number as usize % CAPACITY];
        let (high, frame) = ((head >> 32) as u32, |site| Frame {
            site,
            exit: (body >> 32) as u32,
            resume: body as u32,
        });
        match head as u8 {
            0 => Event::Statement(high),
            1 => {
                Event::Wrote { address: high, length: (head >> 8) as u8, other: body.to_le_bytes() }
            }
            2 => Event::Pushed(frame(high)),
            _ => Event::Popped(frame(high)),
        }
    }

    #[inline]
    pub fn set(&mut self, number: u64, event: Event) {
        let pair = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
        self.ring[number as usize % CAPACITY] = match event {
            Event::Statement(instruction) => [pair(instruction, 0), 0],
            Event::Wrote { address, length, other } => {
                [pair(address, u32::from(length) << 8 | 1), u64::from_le_bytes(other)]
            }
            Event::Pushed(frame) => [pair(frame.site, 2), pair(frame.exit, frame.resume)],
            Event::Popped(frame) => [pair(frame.site, 3), pair(frame.exit, frame.resume)],
        };
    }
}
