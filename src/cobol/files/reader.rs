//! Reading a file from front to back, a block at a time.
//!
//! Each reader has its own block, so several can be at different places in one file. A block is not
//! read again, so a change to bytes that a reader already holds is not seen by it.

use std::cell::RefCell;
use std::io;

use super::buffer::{BLOCK, Buffer};

#[derive(Default)]
pub(super) struct BlockReader {
    bytes: Vec<u8>,
    /// How much of `bytes` has been consumed.
    taken: usize,
    /// Where in the file `bytes` starts.
    start: u64,
}

impl BlockReader {
    pub fn at(start: u64) -> Self {
        Self { start, ..Self::default() }
    }

    /// Reads bytes that are all in memory, for which `fill` is not needed.
    pub fn over(bytes: Vec<u8>) -> Self {
        Self { bytes, ..Self::default() }
    }

    /// All that was given to `over`.
    pub fn whole(&self) -> &[u8] {
        &self.bytes
    }

    /// Where in the file the next byte is.
    pub fn offset(&self) -> u64 {
        self.start + self.taken as u64
    }

    /// What is read and not yet taken.
    pub fn rest(&self) -> &[u8] {
        &self.bytes[self.taken..]
    }

    /// Makes `rest` at least `wanted` bytes, unless the file ends first.
    #[inline]
    pub fn fill(&mut self, source: &RefCell<Buffer>, wanted: usize) -> io::Result<()> {
        if self.rest().len() >= wanted {
            return Ok(());
        }
        self.bytes.drain(..self.taken);
        self.start = self.offset();
        self.taken = 0;
        let end = self.start + self.bytes.len() as u64;
        source.borrow_mut().extend_from(end, wanted.max(BLOCK), &mut self.bytes)
    }

    /// Consumes up to `count` bytes of `rest`.
    pub fn take(&mut self, count: usize) -> &[u8] {
        let from = self.taken;
        self.taken = self.bytes.len().min(from + count);
        &self.bytes[from..self.taken]
    }
}
