//! The write buffer and page cache of one sequential, text or relative file.
//!
//! A system call for each record would be most of a program's time, so changes wait here in one of
//! three forms:
//!
//! - `append` adds to the tail, which is written a block at a time.
//! - `read` and `write` go through a direct-mapped cache of small pages, for relative files. The
//!   changes of an evicted page become a patch, so that scattered writes can be sorted and merged.
//! - `overwrite` makes a patch directly, for REWRITE in a sequential file.
//!
//! The tail and the pages are never in use together: turning from one to the other flushes. Reading
//! with `bytes_at` or a `BlockReader` flushes first too, so it always sees what was written.
//!
//! A write that fails loses nothing. The file is left with whole records, the rest stays here, and
//! no further change is accepted until that has been stored. Nothing here waits for the host to
//! sync, so a power cut can lose what a kill would not.

use std::cell::RefCell;
use std::io;
use std::ops::Range;
use std::rc::Rc;

use super::FileHandle;
use super::framing::{Framing, StoredCount};
use super::patches::Patches;

/// How much is read or appended at a time.
pub(super) const BLOCK: usize = 64 << 10;
const PAGE: usize = 512;
const CACHE_BYTES: usize = 128 << 10;

/// About how much the changes to pages that have left the cache may take before they are written.
const PATCH_BYTES: usize = 768 << 10;

/// The largest file that is held in memory whole, such as a text that is opened I-O.
pub(super) const MAX_HELD_BYTES: u64 = 256 << 20;

/// Every OPEN of one file in a run has the same buffer, so each sees what the others wrote.
pub(super) type SharedBuffer = Rc<RefCell<Buffer>>;

pub(super) struct Buffer {
    handle: Box<dyn FileHandle>,
    /// Where records end, for cutting a failed write back to whole ones.
    framing: Framing,
    /// The length of the file, counting what is not yet written.
    length: u64,
    /// The end of the file, not yet written. Either this or `pages` is empty.
    tail: Vec<u8>,
    /// Page `n` of the file can only be at index `n` modulo their count.
    pages: Vec<CachedPage>,
    page_size: usize,
    /// Whether `pages` or `patches` hold anything to write.
    has_changes: bool,
    patches: Patches,
    /// Where the record that `overwrite` was last given ends.
    overwritten_to: u64,
    /// Whether the last flush failed. Every change then tries it again first.
    is_stalled: bool,
    /// How often the file has been replaced or cut short.
    revision: u64,
}

#[derive(Clone, Default)]
struct CachedPage {
    start: u64,
    /// Empty until a page is read into it.
    bytes: Vec<u8>,
    changed: Option<Range<usize>>,
}

impl Buffer {
    pub fn new(mut handle: Box<dyn FileHandle>) -> io::Result<Self> {
        Ok(Self {
            length: handle.length()?,
            handle,
            framing: Framing::Unknown,
            tail: Vec::new(),
            pages: Vec::new(),
            page_size: PAGE,
            has_changes: false,
            patches: Patches::default(),
            overwritten_to: 0,
            is_stalled: false,
            revision: 0,
        })
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn set_framing(&mut self, framing: Framing) {
        self.framing = framing;
    }

    /// Flushes what it can, and counts what is on the disk.
    pub fn stored(&mut self) -> io::Result<StoredCount> {
        let is_complete = self.flush().is_ok();
        Ok(StoredCount { is_complete, ..self.framing.count(&mut *self.handle)? })
    }

    /// Takes another handle on the same file. The first may have been opened only for reading.
    pub fn change_handle(&mut self, handle: Box<dyn FileHandle>) -> io::Result<()> {
        self.flush_and_drop_pages()?;
        self.handle = handle;
        Ok(())
    }

    /// Makes each page a whole number of slots, so that a crash tears none.
    pub fn align_pages(&mut self, slot: usize) -> io::Result<()> {
        self.flush_and_drop_pages()?;
        self.page_size = PAGE.next_multiple_of(slot);
        Ok(())
    }

    /// The parts reach the file together, so a crash leaves whole records. After an error none
    /// of them is in the file.
    pub fn append(&mut self, parts: &[&[u8]]) -> io::Result<()> {
        if self.tail.len() >= BLOCK || self.is_stalled || !self.pages.is_empty() {
            self.flush_and_drop_pages()?;
        }
        let length = self.length + parts.iter().map(|part| part.len() as u64).sum::<u64>();
        self.handle.reserve(length)?;
        parts.iter().for_each(|part| self.tail.extend_from_slice(part));
        self.length = length;
        Ok(())
    }

    /// Changes a record that a `BlockReader` has read. It bypasses the pages, whose boundaries
    /// could split the record between two writes.
    pub fn overwrite(&mut self, offset: u64, record: &[u8]) -> io::Result<()> {
        // Patches must not overlap. They need no limit, since each block that is read flushes them.
        if offset < self.overwritten_to || self.is_stalled || !self.pages.is_empty() {
            self.flush_and_drop_pages()?;
        }
        self.patches.add(offset, 0, record);
        self.overwritten_to = offset + record.len() as u64;
        self.has_changes = true;
        Ok(())
    }

    /// Reads through the page cache. Bytes past the end of the file are zeros.
    pub fn read(&mut self, mut offset: u64, mut into: &mut [u8]) -> io::Result<()> {
        while !into.is_empty() {
            let page = self.page(offset)?;
            let from = (offset - page.start) as usize;
            let count = io::Read::read(&mut &page.bytes[from..], into)?;
            offset += count as u64;
            into = &mut into[count..];
        }
        Ok(())
    }

    /// Writes through the page cache.
    pub fn write(&mut self, mut offset: u64, mut bytes: &[u8]) -> io::Result<()> {
        let end = offset + bytes.len() as u64;
        if self.is_stalled {
            self.flush()?;
        }
        self.reserve(end)?;
        while !bytes.is_empty() {
            let page = self.page(offset)?;
            let from = (offset - page.start) as usize;
            let count = io::Write::write(&mut &mut page.bytes[from..], bytes)?;
            let old = page.changed.take().unwrap_or(from..from);
            page.changed = Some(old.start.min(from)..old.end.max(from + count));
            self.has_changes = true;
            offset += count as u64;
            bytes = &bytes[count..];
        }
        self.length = self.length.max(end);
        Ok(())
    }

    /// Charges the quota for growing to `length`.
    pub fn reserve(&mut self, length: u64) -> io::Result<()> {
        if length > self.length { self.handle.reserve(length) } else { Ok(()) }
    }

    /// Up to `count` bytes, bypassing the page cache.
    pub fn bytes_at(&mut self, offset: u64, count: usize) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.extend_from(offset, count, &mut bytes)?;
        Ok(bytes)
    }

    pub fn truncate(&mut self, length: u64) -> io::Result<()> {
        self.flush_and_drop_pages()?;
        if length < self.length {
            self.handle.truncate(length)?;
            self.length = length;
            self.revision += 1;
        }
        Ok(())
    }

    /// Replaces the whole file atomically.
    pub fn replace(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.flush_and_drop_pages()?;
        self.handle.replace(bytes)?;
        self.length = bytes.len() as u64;
        self.revision += 1;
        Ok(())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        let flushed = self.write_tail().and_then(|()| self.write_changes());
        self.is_stalled = flushed.is_err();
        flushed
    }

    fn write_tail(&mut self) -> io::Result<()> {
        if self.tail.is_empty() {
            return Ok(());
        }
        let start = self.length - self.tail.len() as u64;
        let written = self.handle.write_at(start, &self.tail);
        let mut stored = self.tail.len();
        if written.is_err() {
            // A full disk may have taken some records and half of the next.
            let taken = self.handle.length().unwrap_or(start).saturating_sub(start) as usize;
            stored = self.framing.whole_records(&self.tail[..taken.min(stored)]).length;
            self.handle.truncate(start + stored as u64).ok();
        }
        self.tail.drain(..stored);
        written
    }

    fn write_changes(&mut self) -> io::Result<()> {
        if self.has_changes {
            self.pages.iter_mut().for_each(|page| page.move_changes_to(&mut self.patches));
            // The cache must not hold a page whose changes are among the patches.
            let empty_cache = |_: &_| self.pages.iter_mut().for_each(|page| page.bytes.clear());
            self.patches.write(&mut *self.handle, BLOCK).inspect_err(empty_cache)?;
            self.has_changes = false;
        }
        Ok(())
    }

    /// Adds up to `count` bytes of the file to `bytes`, bypassing the page cache.
    pub fn extend_from(
        &mut self,
        offset: u64,
        count: usize,
        bytes: &mut Vec<u8>,
    ) -> io::Result<()> {
        self.flush()?;
        let old = bytes.len();
        bytes.resize(old + self.length.saturating_sub(offset).min(count as u64) as usize, 0);
        let count = self.handle.read_at(offset, &mut bytes[old..]);
        bytes.truncate(old + count.as_ref().map_or(0, |&count| count));
        count.map(drop)
    }

    fn flush_and_drop_pages(&mut self) -> io::Result<()> {
        self.flush()?;
        self.pages.clear();
        Ok(())
    }

    /// The page that holds the byte at `offset`, which is read in if need be.
    fn page(&mut self, offset: u64) -> io::Result<&mut CachedPage> {
        if self.pages.is_empty() {
            self.flush()?;
            self.pages.resize((CACHE_BYTES / self.page_size).max(1), CachedPage::default());
        }
        let number = offset / self.page_size as u64;
        let start = number * self.page_size as u64;
        let index = number % self.pages.len() as u64;
        let page = &mut self.pages[index as usize];
        if page.start != start || page.bytes.is_empty() {
            page.move_changes_to(&mut self.patches);
            // The cache must not hold a page whose changes are among the patches.
            let mut bytes = std::mem::take(&mut page.bytes);
            if self.patches.size() > PATCH_BYTES {
                let written = self.patches.write(&mut *self.handle, BLOCK);
                self.is_stalled |= written.is_err();
                written?;
            }
            bytes.resize(self.page_size, 0);
            let count =
                if start < self.length { self.handle.read_at(start, &mut bytes)? } else { 0 };
            if count < bytes.len() {
                bytes[count..].fill(0);
            }
            let changed = self.patches.take(start, &mut bytes);
            *page = CachedPage { start, bytes, changed };
        }
        Ok(page)
    }
}

impl CachedPage {
    fn move_changes_to(&mut self, patches: &mut Patches) {
        if let Some(changed) = self.changed.take() {
            patches.add(self.start, changed.start, &self.bytes[changed]);
        }
    }
}
