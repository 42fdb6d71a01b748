//! Changes to a file that wait to be written, so that those near each other go in one write.
//!
//! A patch is made of whole records, and is stored whole or not at all: what a failed write has
//! left of it is undone. A page has at most one patch, because it takes its patch back when it is
//! read into the cache again.

use std::io;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::FileHandle;

/// What a patch costs to keep, beside its bytes.
const OVERHEAD: usize = 48;

/// Fewer patches than this in a block are cheaper to write one by one.
const MIN_PATCHES_TO_MERGE: usize = 8;

#[derive(Default)]
pub(super) struct Patches {
    /// By the offset of the page in the file.
    pages: FxHashMap<u64, PendingPatch>,
    bytes: Vec<u8>,
    /// The page whose patch the disk last refused.
    refused: Option<u64>,
}

struct PendingPatch {
    /// Where in its page the patch starts.
    skipped: u32,
    /// Where in `Patches::bytes` it is.
    kept: Range<u32>,
}

/// A write that failed, after so many patches were stored.
struct PartialWrite {
    stored: usize,
    error: io::Error,
}

#[derive(Clone, Copy)]
struct Patch<'a> {
    page: u64,
    start: u64,
    bytes: &'a [u8],
}

/// A stretch of the file before and after some patches. Its allocations are reused.
#[derive(Default)]
struct Window {
    old: Vec<u8>,
    new: Vec<u8>,
}

impl Patches {
    /// The memory that they take, roughly.
    pub fn size(&self) -> usize {
        self.bytes.len() + self.pages.len() * OVERHEAD
    }

    /// Adds a patch that starts `skipped` bytes into a page, which must have none.
    pub fn add(&mut self, page: u64, skipped: usize, bytes: &[u8]) {
        let start = self.bytes.len() as u32;
        self.bytes.extend_from_slice(bytes);
        let kept = start..self.bytes.len() as u32;
        self.pages.insert(page, PendingPatch { skipped: skipped as u32, kept });
    }

    /// Moves a page's patch into the page's bytes, and gives the range that it covers.
    pub fn take(&mut self, page: u64, bytes: &mut [u8]) -> Option<Range<usize>> {
        let PendingPatch { skipped, kept } = self.pages.remove(&page)?;
        let changed = skipped as usize..skipped as usize + kept.len();
        bytes[changed.clone()].copy_from_slice(self.kept(&kept));
        Some(changed)
    }

    /// Writes the patches in order of offset. After an error the rest are still here, to be written
    /// again.
    pub fn write(&mut self, handle: &mut dyn FileHandle, block: usize) -> io::Result<()> {
        // While the disk stays full, trying again costs one small write.
        if let Some(page) = self.refused.filter(|page| self.pages.contains_key(page)) {
            self.write_pages(&[page], handle, block)?;
        }
        let mut pages: Vec<_> = self.pages.keys().copied().collect();
        pages.sort_unstable();
        self.write_pages(&pages, handle, block)?;
        self.pages.clear();
        self.bytes.clear();
        self.refused = None;
        Ok(())
    }

    fn write_pages(
        &mut self,
        pages: &[u64],
        handle: &mut dyn FileHandle,
        block: usize,
    ) -> io::Result<()> {
        let patches: Vec<_> = pages.iter().filter_map(|&page| self.patch(page)).collect();
        let length = handle.length()?;
        // A write that a kill cuts short must not leave the file ending within a record. If the
        // file cannot grow so far, the writes find out how much of it fits.
        if let Some(last) = patches.last().filter(|last| last.end() > length) {
            handle.truncate(last.end()).ok();
        }
        let Err(PartialWrite { stored, error }) = write_in_order(&patches, handle, block) else {
            return Ok(());
        };
        handle
            .truncate(patches[..stored].last().map_or(length, |last| last.end().max(length)))
            .ok();
        self.refused = Some(patches[stored].page);
        for page in &pages[..stored] {
            self.pages.remove(page);
        }
        Err(error)
    }

    fn patch(&self, page: u64) -> Option<Patch<'_>> {
        let PendingPatch { skipped, kept } = self.pages.get(&page)?;
        Some(Patch { page, start: page + u64::from(*skipped), bytes: self.kept(kept) })
    }

    fn kept(&self, range: &Range<u32>) -> &[u8] {
        &self.bytes[range.start as usize..range.end as usize]
    }
}

impl Patch<'_> {
    fn end(&self) -> u64 {
        self.start + self.bytes.len() as u64
    }
}

impl Window {
    /// Stores the patches in one write, or else leaves the bytes under them as they were.
    fn write(&mut self, patches: &[Patch], handle: &mut dyn FileHandle) -> io::Result<()> {
        let (Some(first), Some(last)) = (patches.first(), patches.last()) else { return Ok(()) };
        self.old.resize((last.end() - first.start) as usize, 0);
        let filled = handle.read_at(first.start, &mut self.old)?;
        self.old[filled..].fill(0);
        self.new.clone_from(&self.old);
        for Patch { start, bytes, .. } in patches {
            self.new[(start - first.start) as usize..][..bytes.len()].copy_from_slice(bytes);
        }
        handle.write_at(first.start, &self.new).inspect_err(|_| {
            // This stops where the write did, and by then has undone it.
            handle.write_at(first.start, &self.old[..filled]).ok();
        })
    }
}

/// Merges the patches of a block into one write where there are enough of them.
fn write_in_order(
    patches: &[Patch],
    handle: &mut dyn FileHandle,
    block: usize,
) -> Result<(), PartialWrite> {
    let mut window = Window::default();
    let mut stored = 0;
    for near in patches.chunk_by(|a, b| a.start / block as u64 == b.start / block as u64) {
        if near.len() < MIN_PATCHES_TO_MERGE || window.write(near, handle).is_err() {
            for (index, &patch) in near.iter().enumerate() {
                window
                    .write(&[patch], handle)
                    .map_err(|error| PartialWrite { stored: stored + index, error })?;
            }
        }
        stored += near.len();
    }
    Ok(())
}
