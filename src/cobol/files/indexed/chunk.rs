//! A run of neighbouring entries of the map, which is one row of the database.
//!
//! The entries lie back to back in order of their keys, exactly as the row stores them, so loading
//! a chunk only has to find where each starts and saving it needs no encoding.

/// A chunk larger than this is split. With its row it then fits one page of the database.
const CHUNK_BYTES: usize = 3800;

/// Before each entry: the lengths of its key and its value, four bytes each, low byte first.
pub(super) const HEADER: usize = 8;

#[derive(Default)]
pub(super) struct Chunk {
    /// Every key from `low` up to but not including `high` belongs here.
    pub low: Vec<u8>,
    pub high: Vec<u8>,
    pub bytes: Vec<u8>,
    /// Whether it differs from its row.
    pub is_changed: bool,
    /// Where each entry starts.
    starts: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct MapEntry<'a> {
    pub key: &'a [u8],
    pub value: &'a [u8],
}

impl Chunk {
    /// `None` unless the bytes are whole entries, in order and within the bounds.
    pub fn new(low: Vec<u8>, high: Vec<u8>, bytes: Vec<u8>) -> Option<Self> {
        let mut starts = Vec::with_capacity(64);
        let mut start = 0;
        let mut previous = None;
        while start < bytes.len() {
            let MapEntry { key, value } = entry_at(&bytes, start)?;
            if previous.map_or(key < &low[..], |previous| key <= previous) {
                return None;
            }
            starts.push(start as u32);
            start += HEADER + key.len() + value.len();
            previous = Some(key);
        }
        let is_sound = !low.is_empty() && previous.unwrap_or(&low) < &high[..];
        is_sound.then_some(Self { low, high, bytes, is_changed: false, starts })
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    /// The memory that it takes, roughly.
    pub fn footprint(&self) -> usize {
        self.bytes.capacity() + 4 * self.starts.capacity() + 3 * self.low.len() + 256
    }

    pub fn entry(&self, position: usize) -> MapEntry<'_> {
        entry_at(&self.bytes, self.starts[position] as usize).unwrap_or_default()
    }

    /// The position of `key`, or else the position at which it would go. Tries `guess` first.
    pub fn search(&self, key: &[u8], guess: usize) -> Result<usize, usize> {
        if guess < self.len() && self.entry(guess).key == key {
            return Ok(guess);
        }
        let key_at = |start: u32| entry_at(&self.bytes, start as usize).unwrap_or_default().key;
        // Keys mostly differ within a few bytes, sooner than a call of `memcmp` would pay.
        self.starts.binary_search_by(|&start| {
            let other = key_at(start);
            other
                .iter()
                .zip(key)
                .find(|(a, b)| a != b)
                .map_or(other.len().cmp(&key.len()), |(a, b)| a.cmp(b))
        })
    }

    /// Adds or replaces an entry whose value is in two parts, at the position that `search` gave.
    pub fn put(&mut self, position: Result<usize, usize>, key: &[u8], value: [&[u8]; 2]) {
        let length = value[0].len() + value[1].len();
        let (Ok(at) | Err(at)) = position;
        if position.is_err() {
            self.starts.insert(at, self.start_of(at) as u32);
        }
        let mut start = self.resize_entry(at, HEADER + key.len() + length);
        let lengths = [key.len(), length].map(|length| (length as u32).to_le_bytes());
        for part in [lengths.as_flattened(), key, value[0], value[1]] {
            self.bytes[start..start + part.len()].copy_from_slice(part);
            start += part.len();
        }
    }

    pub fn remove(&mut self, position: usize) {
        self.resize_entry(position, 0);
        self.starts.remove(position);
    }

    /// Splits off the upper part of a chunk that the entry at `position` has made too large. If
    /// that entry is the last, it goes alone, so that records written in order leave full chunks
    /// behind.
    pub fn split(&mut self, position: usize) -> Option<Self> {
        if self.bytes.len() <= CHUNK_BYTES || self.len() < 2 {
            return None;
        }
        let at = if position + 1 == self.len() { position } else { self.len() / 2 };
        let low = self.entry(at).key.to_vec();
        let start = self.starts[at];
        let bytes = self.bytes.split_off(start as usize);
        self.bytes.shrink_to_fit();
        let starts = self.starts.drain(at..).map(|old| old - start).collect();
        let high = std::mem::replace(&mut self.high, low.clone());
        Some(Self { low, high, bytes, is_changed: true, starts })
    }

    fn start_of(&self, position: usize) -> usize {
        self.starts.get(position).map_or(self.bytes.len(), |&start| start as usize)
    }

    /// Moves the later entries to make this one `size` bytes, and gives its start.
    fn resize_entry(&mut self, position: usize, size: usize) -> usize {
        /// Doubling the capacity, as `Vec` would, wastes much of the cache.
        const GROWTH: usize = 512;
        self.is_changed = true;
        let start = self.start_of(position);
        let end = self.start_of(position + 1);
        let total = self.bytes.len();
        if start + size != end {
            let new_total = total + start + size - end;
            if new_total > self.bytes.capacity() {
                self.bytes.reserve_exact(size + GROWTH);
            }
            self.bytes.resize(total.max(new_total), 0);
            self.bytes.copy_within(end..total, start + size);
            self.bytes.truncate(new_total);
            for later in &mut self.starts[position + 1..] {
                *later = (*later as usize + start + size - end) as u32;
            }
        }
        start
    }
}

#[inline]
fn entry_at(bytes: &[u8], start: usize) -> Option<MapEntry<'_>> {
    let (key_length, rest) = bytes.get(start..)?.split_first_chunk()?;
    let (value_length, rest) = rest.split_first_chunk()?;
    let (key, rest) = rest.split_at_checked(u32::from_le_bytes(*key_length) as usize)?;
    Some(MapEntry { key, value: rest.get(..u32::from_le_bytes(*value_length) as usize)? })
}
