//! The core of the machine: memory and the control stack, with the journal that records them.
//!
//! It is all that a fast step can reach. Its bytes and frames are private, so that every change
//! goes through a method that tells the journal first.
//!
//! Memory is one array of bytes for all programs, and an address is an index into it. A parameter,
//! or the local storage of a recursive program, is reached through a pointer: a cell of four bytes
//! in that same memory, in which 0 means that nothing has been passed.

use std::ops::Range;

use super::activations::{Activations, SavedPointer};
use super::frame::{Frame, MAX_DEPTH};
use super::journal::{Journal, JournalEvent, WORD};
use crate::cobol::data::strings;

#[derive(Default)]
pub struct Core {
    bytes: Vec<u8>,
    frames: Vec<Frame>,
    pub journal: Option<Journal>,
    pub(super) activations: Activations,
    /// Room to work in, kept so that it need not be allocated again.
    pub(super) scratch: Vec<u8>,
}

impl Core {
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The size of memory, without the spare word at its end.
    pub fn size(&self) -> usize {
        self.bytes.len().saturating_sub(WORD)
    }

    /// Memory never shrinks, so an address once good stays good.
    pub fn grow_to(&mut self, size: usize) {
        if size + WORD > self.bytes.len() {
            self.bytes.resize(size + WORD, 0);
        }
    }

    /// The bytes in `range`, once the journal has saved them.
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

    /// Copies from the left, and fills the rest of `to` with blanks. The ranges may overlap.
    #[inline(always)]
    pub fn copy_padded(&mut self, from: Range<usize>, to: Range<usize>) {
        let memory = self.all_for_writing(to.clone());
        let length = from.len().min(to.len());
        match memory
            .get_disjoint_mut([from.start..from.start + length, to.start..to.start + length])
        {
            Ok([from, to]) => strings::copy(from, to),
            Err(_) => memory.copy_within(from.start..from.start + length, to.start),
        }
        strings::fill(b' ', &mut memory[to.start + length..to.end]);
    }

    /// For the first values of new storage, which has no past to go back to.
    pub fn write_unrecorded(&mut self, range: Range<usize>) -> &mut [u8] {
        &mut self.bytes[range]
    }

    /// The address that the pointer at `cell` holds.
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

    /// `None` when the stack is full.
    #[inline]
    pub fn push(&mut self, frame: Frame) -> Option<()> {
        (self.frames.len() < MAX_DEPTH).then(|| {
            self.frames.push(frame);
            self.record(JournalEvent::Pushed(frame));
        })
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Frame> {
        let frame = self.frames.pop()?;
        self.record(JournalEvent::Popped(frame));
        Some(frame)
    }

    /// Executes the `EndOfRange` at this instruction, and gives where control goes.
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

    /// Sets a pointer until the innermost call returns.
    #[inline]
    pub fn replace_pointer(&mut self, cell: usize, address: usize) {
        self.activations.saved_pointers.push(SavedPointer { cell, address: self.pointer(cell) });
        self.set_pointer(cell, address);
    }

    /// Puts back the pointers that the innermost call has replaced.
    #[inline]
    pub fn restore_pointers(&mut self) {
        for index in self.activations.innermost_saved_pointers().rev() {
            let SavedPointer { cell, address } = self.activations.saved_pointers[index];
            self.set_pointer(cell, address);
        }
    }

    /// Ends the innermost call with any PERFORMs in it, and gives where its caller goes on.
    #[inline]
    pub fn end_call(&mut self) -> Option<usize> {
        self.activations.abandon_innermost();
        std::iter::from_fn(|| self.pop())
            .find(|frame| frame.exit == Frame::CALL)
            .map(|frame| frame.resume as usize)
    }

    #[inline]
    pub fn record(&mut self, event: JournalEvent) {
        if let Some(journal) = &mut self.journal {
            journal.record(event);
        }
    }

    /// The number that the next event will have, for a later `roll_back`.
    #[inline]
    pub fn next_event(&self) -> u64 {
        self.journal.as_ref().map_or(0, Journal::end)
    }

    /// The numbers of the events that the journal holds.
    pub fn history(&self) -> Range<u64> {
        self.journal.as_ref().map_or(0..0, Journal::held)
    }

    pub fn event(&self, number: u64) -> Option<JournalEvent> {
        self.journal
            .as_ref()
            .filter(|journal| journal.held().contains(&number))
            .map(|journal| journal.get(number))
    }

    /// Undoes an event. All later ones must be undone already.
    pub fn undo_event(&mut self, number: u64) {
        match self.swap_word(number) {
            Some(JournalEvent::Pushed(_)) => drop(self.frames.pop()),
            Some(JournalEvent::Popped(frame)) => self.frames.push(frame),
            Some(JournalEvent::Statement(_) | JournalEvent::Wrote { .. }) | None => {}
        }
    }

    /// Does again the earliest event that is undone.
    pub fn redo_event(&mut self, number: u64) {
        match self.swap_word(number) {
            Some(JournalEvent::Pushed(frame)) => self.frames.push(frame),
            Some(JournalEvent::Popped(_)) => drop(self.frames.pop()),
            Some(JournalEvent::Statement(_) | JournalEvent::Wrote { .. }) | None => {}
        }
    }

    /// Gives an event, and if it is a write, first swaps its saved word with the word in memory.
    fn swap_word(&mut self, number: u64) -> Option<JournalEvent> {
        let journal = self.journal.as_mut()?;
        let event = journal.get(number);
        if let JournalEvent::Wrote { address, length, mut other } = event {
            self.bytes[address as usize..][..WORD].swap_with_slice(&mut other);
            journal.set(number, JournalEvent::Wrote { address, length, other });
        }
        Some(event)
    }

    /// Undoes and forgets the events from `number` on, as far as the journal reaches.
    pub fn roll_back(&mut self, number: u64) {
        let undone = number.max(self.history().start)..self.history().end;
        undone.clone().rev().for_each(|number| self.undo_event(number));
        if let Some(journal) = &mut self.journal {
            journal.forget_from(undone.start);
        }
    }
}
