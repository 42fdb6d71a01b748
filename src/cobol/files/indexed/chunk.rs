//! A run of neighbouring entries, which is one row of the database.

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
    pub is_changed: bool,
    /// Where each entry starts.
    starts: Vec<u32>,
}

impl Chunk {
    /// `None` unless the bytes are whole entries, in order and within the bounds.
    pub fn new(low: Vec<u8>, high: Vec<u8>, bytes: Vec<u8>) -> Option<Self> {
        let mut starts = Vec::with_capacity(64);
        let (mut start, mut previous) = (0, None);
        while start < bytes.len() {
            let (key, value) = entry_at(&bytes, start)?;
            if previous.map_or(key < &low[..], |previous| key <= previous) {
                return None;
            }
            starts.push(start as u32);
            (start, previous) = (start + HEADER + key.len() + value.len(), Some(key));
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

    pub fn entry(&self, place: usize) -> (&[u8], &[u8]) {
        entry_at(&self.bytes, self.starts[place] as usize).unwrap_or_default()
    }

    /// The place of `key`, or else the place at which it would go. Tries `guess` first.
    pub fn search(&self, key: &[u8], guess: usize) -> Result<usize, usize> {
        if guess < self.len() && self.entry(guess).0 == key {
            return Ok(guess);
        }
        let key_at = |start: u32| entry_at(&self.bytes, start as usize).unwrap_or_default().0;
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

    /// Adds an entry whose value is in two parts, at the place that `search` gave.
    pub fn put(&mut self, place: Result<usize, usize>, key: &[u8], value: [&[u8]; 2]) {
        let length = value[0].len() + value[1].len();
        let (Ok(at) | Err(at)) = place;
        if place.is_err() {
            self.starts.insert(at, self.start_of(at) as u32);
        }
        let mut start = self.resize_entry(at, HEADER + key.len() + length);
        let lengths = [key.len(), length].map(|length| (length as u32).to_le_bytes());
        for part in [lengths.as_flattened(), key, value[0], value[1]] {
            self.bytes[start..start + part.len()].copy_from_slice(part);
            start += part.len();
        }
    }

    pub fn remove(&mut self, place: usize) {
        self.resize_entry(place, 0);
        self.starts.remove(place);
    }

    /// Gives the upper part of a chunk that has grown too large by the entry at `place`. Records
    /// that come in order leave full chunks behind them.
    pub fn split(&mut self, place: usize) -> Option<Self> {
        if self.bytes.len() <= CHUNK_BYTES || self.len() < 2 {
            return None;
        }
        let at = if place + 1 == self.len() { place } else { self.len() / 2 };
        let (low, start) = (self.entry(at).0.to_vec(), self.starts[at]);
        let bytes = self.bytes.split_off(start as usize);
        self.bytes.shrink_to_fit();
        let starts = self.starts.drain(at..).map(|old| old - start).collect();
        let high = std::mem::replace(&mut self.high, low.clone());
        Some(Self { low, high, bytes, is_changed: true, starts })
    }

    fn start_of(&self, place: usize) -> usize {
        self.starts.get(place).map_or(self.bytes.len(), |&start| start as usize)
    }

    /// Moves the later entries to make this one `size` bytes, and gives its start.
    fn resize_entry(&mut self, place: usize, size: usize) -> usize {
        const GROWTH: usize = 512;
        self.is_changed = true;
        let (start, end, total) =
            (self.start_of(place), self.start_of(place + 1), self.bytes.len());
        if start + size != end {
            let new_total = total + start + size - end;
            if new_total > self.bytes.capacity() {
                self.bytes.reserve_exact(size + GROWTH);
            }
            self.bytes.resize(total.max(new_total), 0);
            self.bytes.copy_within(end..total, start + size);
            self.bytes.truncate(new_total);
            for later in &mut self.starts[place + 1..] {
                *later = (*later as usize + start + size - end) as u32;
            }
        }
        start
    }
}

#[inline]
fn entry_at(bytes: &[u8], start: usize) -> Option<(&[u8], &[u8])> {
    let (key_length, rest) = bytes.get(start..)?.split_first_chunk()?;
    let (value_length, rest) = rest.split_first_chunk()?;
    let (key, rest) = rest.split_at_checked(u32::from_le_bytes(*key_length) as usize)?;
    Some((key, rest.get(..u32::from_le_bytes(*value_length) as usize)?))
}
