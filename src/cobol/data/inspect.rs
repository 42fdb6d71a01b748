//! INSPECT: counting, replacing and converting characters.
//!
//! The standard describes one pass from left to right, which at each position tries every pattern
//! in the order written. `Matcher` gives the same matches, but searches ahead for each pattern and
//! jumps to the earliest, since most positions match nothing.

use std::ops::Range;

use smallvec::SmallVec;

use super::Shape;
use super::strings::{find, starts_with};
use crate::cobol::dialect::Dialect;

/// One phrase of TALLYING or REPLACING: what it looks for, and where.
#[derive(Clone, Copy, Debug, Default)]
pub struct InspectPattern<'a> {
    pub kind: PatternKind,
    /// Not used by CHARACTERS.
    pub text: &'a [u8],
    pub bounds: InspectBounds<'a>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PatternKind {
    #[default]
    Characters,
    All,
    Leading,
    Trailing,
    First,
}

/// BEFORE INITIAL and AFTER INITIAL.
#[derive(Clone, Copy, Debug, Default)]
pub struct InspectBounds<'a> {
    pub before: Option<&'a [u8]>,
    pub after: Option<&'a [u8]>,
}

/// Adds to each count how often its pattern is found.
pub fn tally(subject: &[u8], patterns: &[InspectPattern], counts: &mut [usize]) {
    let mut matcher = Matcher::new(subject, patterns);
    while let Some(Match { pattern, .. }) = matcher.next_match(subject) {
        counts[pattern] += 1;
    }
}

/// There is a replacement for each pattern. One that is too short, as a figurative constant is,
/// is repeated.
pub fn replace(subject: &mut [u8], patterns: &[InspectPattern], replacements: &[impl AsRef<[u8]>]) {
    let mut matcher = Matcher::new(subject, patterns);
    while let Some(Match { pattern, found }) = matcher.next_match(subject) {
        let replacement = replacements.get(pattern).map_or(&[][..], AsRef::as_ref);
        subject[found].iter_mut().zip(replacement.iter().cycle()).for_each(|(to, by)| *to = *by);
    }
}

/// CONVERTING. It keeps its table for as long as it is given the same characters.
pub struct Conversion {
    from: Vec<u8>,
    to: Vec<u8>,
    table: [u8; 256],
}

impl Default for Conversion {
    fn default() -> Self {
        Self { from: Vec::new(), to: Vec::new(), table: std::array::from_fn(|byte| byte as u8) }
    }
}

impl Conversion {
    /// A `to` that is shorter than `from` is repeated.
    pub fn apply(&mut self, subject: &mut [u8], from: &[u8], to: &[u8], bounds: InspectBounds) {
        if self.from != from || self.to != to {
            *self = Self { from: from.to_vec(), to: to.to_vec(), ..Self::default() };
            // Backwards, so that the first mention of a character is the one that counts.
            for (at, &byte) in from.iter().enumerate().rev() {
                self.table[usize::from(byte)] = at.checked_rem(to.len()).map_or(byte, |at| to[at]);
            }
        }
        let region = bounds.region(subject);
        subject[region].iter_mut().for_each(|byte| *byte = self.table[usize::from(*byte)]);
    }
}

/// Runs `inspect` on the characters of an item. The sign of a signed number is taken off first and
/// put back afterwards, as the standard asks.
pub fn without_sign<T>(
    shape: &Shape,
    bytes: &mut [u8],
    dialect: Dialect,
    inspect: impl FnOnce(&mut [u8]) -> T,
) -> T {
    let Some(numeric) = shape.numeric().filter(|it| it.signed && shape.is_display()) else {
        return inspect(bytes);
    };
    let zoned = numeric.unzone(bytes);
    let digits = numeric.digit_bytes(bytes);
    digits.iter_mut().zip(zoned.digits()).for_each(|(to, from)| *to = *from);
    let result = inspect(digits);
    numeric.write_sign(zoned.sign, bytes, dialect);
    result
}

impl InspectBounds<'_> {
    fn region(self, subject: &[u8]) -> Range<usize> {
        let start = self
            .after
            .map_or(0, |after| find(subject, after).map_or(subject.len(), |at| at + after.len()));
        let length = self.before.and_then(|before| find(&subject[start..], before));
        start..length.map_or(subject.len(), |length| start + length)
    }
}

impl InspectPattern<'_> {
    fn width(&self) -> usize {
        if self.kind == PatternKind::Characters { 1 } else { self.text.len() }
    }

    /// The part of `region` from the first match in it onward. Empty if there is none.
    #[inline(always)]
    fn find(&self, subject: &[u8], region: Range<usize>) -> Range<usize> {
        let text = &subject[region.clone()];
        let skipped = match self.kind {
            PatternKind::Characters => Some(0),
            PatternKind::Leading => starts_with(text, self.text).then_some(0),
            PatternKind::All | PatternKind::Trailing | PatternKind::First => find(text, self.text),
        };
        skipped.map_or(0..0, |skipped| region.start + skipped..region.end)
    }

    /// Where the pattern may match. The standard fixes that before anything is replaced.
    fn region(&self, subject: &[u8]) -> Range<usize> {
        let region = self.bounds.region(subject);
        match self.kind {
            PatternKind::Characters => region,
            _ if self.text.is_empty() => 0..0,
            PatternKind::Trailing => {
                let from_end = subject[region.clone()].rchunks(self.text.len());
                let count = from_end.take_while(|chunk| *chunk == self.text).count();
                region.end - count * self.text.len()..region.end
            }
            PatternKind::All | PatternKind::Leading | PatternKind::First => region,
        }
    }
}

/// One pass from left to right, in which the first pattern that matches takes the characters.
struct Matcher<'a> {
    patterns: &'a [InspectPattern<'a>],
    /// For each pattern, from its next match to the end of where it may match. Empty if it has none.
    pending: SmallVec<[Range<usize>; 4]>,
}

struct Match {
    /// The index of the pattern.
    pattern: usize,
    found: Range<usize>,
}

impl<'a> Matcher<'a> {
    #[inline(always)]
    fn new(subject: &[u8], patterns: &'a [InspectPattern<'a>]) -> Self {
        let mut matcher = Self { patterns, pending: SmallVec::new() };
        for pattern in patterns {
            matcher.pending.push(pattern.find(subject, pattern.region(subject)));
        }
        matcher
    }

    /// The caller may change the characters of a match, but not those after it.
    #[inline(always)]
    fn next_match(&mut self, subject: &[u8]) -> Option<Match> {
        let waiting = self.pending.iter().enumerate().filter(|(_, region)| !region.is_empty());
        let (winner, start) =
            waiting.map(|(index, region)| (index, region.start)).min_by_key(|&(_, start)| start)?;
        let end = start + self.patterns[winner].width();
        for (index, (pattern, region)) in self.patterns.iter().zip(&mut self.pending).enumerate() {
            *region = match pattern.kind {
                _ if region.start >= end => continue,
                PatternKind::First if index == winner => 0..0,
                PatternKind::Leading if index != winner => 0..0,
                PatternKind::Characters
                | PatternKind::All
                | PatternKind::Leading
                | PatternKind::Trailing
                | PatternKind::First => pattern.find(subject, end.min(region.end)..region.end),
            };
        }
        Some(Match { pattern: winner, found: start..end })
    }
}
