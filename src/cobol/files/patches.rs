//! Changes to a file that wait to be written, so that those near each other go in one write.

use std::io;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Medium;

/// What a patch costs to keep, beside its bytes.
const OVERHEAD: usize = 48;

/// Fewer patches than this in a block are cheaper to write one by one.
const CROWD: usize = 8;

/// At most one for each page.
#[derive(Default)]
pub(super) struct Patches {
    /// By the page's place in the file: where in the page the patch starts, and where in `bytes` it is.
    pages: FxHashMap<u64, (u32, Range<u32>)>,
    bytes: Vec<u8>,
}

impl Patches {
    pub fn size(&self) -> usize {
        self.bytes.len() + self.pages.len() * OVERHEAD
    }

    pub fn add(&mut self, page: u64, skipped: usize, bytes: &[u8]) {
        let start = self.bytes.len() as u32;
        self.bytes.extend_from_slice(bytes);
        self.pages.insert(page, (skipped as u32, start..self.bytes.len() as u32));
    }

    /// Moves a page's patch into its bytes, and says which it has changed.
    pub fn take(&mut self, page: u64, bytes: &mut [u8]) -> Option<Range<usize>> {
        let (skipped, kept) = self.pages.remove(&page)?;
        let changed = skipped as usize..skipped as usize + kept.len();
        bytes[changed.clone()].copy_from_slice(self.kept(&kept));
        Some(changed)
    }

    /// After an error they are all still here, to be written again.
    pub fn write(&mut self, medium: &mut dyn Medium, block: usize) -> io::Result<()> {
        let placed = self
            .pages
            .iter()
            .map(|(page, (skipped, kept))| (page + u64::from(*skipped), self.kept(kept)));
        let mut patches: Vec<_> = placed.collect();
        patches.sort_unstable_by_key(|&(start, _)| start);
        let end_of = |(start, bytes): (u64, &[u8])| start + bytes.len() as u64;
        // A write that a kill cuts short must not leave the file ending within a record.
        if let Some(end) = patches.last().copied().map(end_of)
            && end > medium.length()?
        {
            medium.truncate(end)?;
        }
        let mut window = Vec::new();
        for near in patches.chunk_by(|a, b| a.0 / block as u64 == b.0 / block as u64) {
            if near.len() < CROWD {
                near.iter().try_for_each(|&(start, bytes)| medium.write_at(start, bytes))?;
                continue;
            }
            let ((first, _), last) = (near[0], near[near.len() - 1]);
            window.resize((end_of(last) - first) as usize, 0);
            medium.read_at(first, &mut window)?;
            for &(start, bytes) in near {
                window[(start - first) as usize..][..bytes.len()].copy_from_slice(bytes);
            }
            medium.write_at(first, &window)?;
        }
        self.pages.clear();
        self.bytes.clear();
        Ok(())
    }

    fn kept(&self, range: &Range<u32>) -> &[u8] {
        &self.bytes[range.start as usize..range.end as usize]
    }
}
