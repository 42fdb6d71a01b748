//! INSPECT: counting, replacing and converting characters.

use std::ops::Range;

use memchr::memmem;

use super::Shape;
use crate::cobol::dialect::Dialect;

#[derive(Clone, Copy, Debug)]
pub struct Pattern<'a> {
    pub kind: PatternKind,
    /// Not used by CHARACTERS.
    pub text: &'a [u8],
    pub bounds: Bounds<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternKind {
    Characters,
    All,
    Leading,
    Trailing,
    First,
}

/// BEFORE INITIAL and AFTER INITIAL.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds<'a> {
    pub before: Option<&'a [u8]>,
    pub after: Option<&'a [u8]>,
}

/// How often each pattern is found.
pub fn tally(subject: &[u8], patterns: &[Pattern]) -> Vec<usize> {
    let mut counts = vec![0; patterns.len()];
    let mut scan = Scan::new(subject, patterns);
    while let Some((pattern, _)) = scan.next_match(subject) {
        counts[pattern] += 1;
    }
    counts
}

/// There is a replacement for each pattern. One that is too short, as a figurative constant is,
/// is repeated.
pub fn replace(subject: &mut [u8], patterns: &[Pattern], replacements: &[impl AsRef<[u8]>]) {
    let mut scan = Scan::new(subject, patterns);
    while let Some((pattern, found)) = scan.next_match(subject) {
        let replacement = replacements.get(pattern).map_or(&[][..], AsRef::as_ref);
        subject[found].iter_mut().zip(replacement.iter().cycle()).for_each(|(to, by)| *to = *by);
    }
}

/// A `to` that is shorter than `from` is repeated.
pub fn convert(subject: &mut [u8], from: &[u8], to: &[u8], bounds: Bounds) {
    let mut table: [u8; 256] = std::array::from_fn(|byte| byte as u8);
    // Backwards, so that the first mention of a character is the one that counts.
    for (at, &byte) in from.iter().enumerate().rev() {
        table[usize::from(byte)] = at.checked_rem(to.len()).map_or(byte, |at| to[at]);
    }
    let region = bounds.region(subject);
    subject[region].iter_mut().for_each(|byte| *byte = table[usize::from(*byte)]);
}

/// Gives `inspect` the characters of an item. A signed number is without its sign meanwhile.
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
    let outcome = inspect(digits);
    numeric.write_sign(zoned.negative, bytes, dialect);
    outcome
}

impl Bounds<'_> {
    fn region(self, subject: &[u8]) -> Range<usize> {
        let start = self.after.map_or(0, |after| {
            memmem::find(subject, after).map_or(subject.len(), |at| at + after.len())
        });
        let length = self.before.and_then(|before| memmem::find(&subject[start..], before));
        start..length.map_or(subject.len(), |length| start + length)
    }
}

impl Pattern<'_> {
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
            _ => region,
        }
    }
}

/// One pass from left to right, in which the first pattern that matches takes the characters.
struct Scan<'a> {
    /// Each with the region in which it can still match.
    patterns: Vec<(Pattern<'a>, Range<usize>)>,
    at: usize,
}

impl<'a> Scan<'a> {
    fn new(subject: &[u8], patterns: &[Pattern<'a>]) -> Self {
        Self { patterns: patterns.iter().map(|it| (*it, it.region(subject))).collect(), at: 0 }
    }

    fn next_match(&mut self, subject: &[u8]) -> Option<(usize, Range<usize>)> {
        while self.at < subject.len() {
            let at = self.at;
            let mut is_worth_going_on = false;
            for (index, (pattern, region)) in self.patterns.iter_mut().enumerate() {
                if pattern.kind == PatternKind::Leading && at > region.start {
                    region.end = 0;
                }
                is_worth_going_on |= at < region.end;
                if !region.contains(&at) {
                    continue;
                }
                let rest = &subject[at..region.end];
                self.at += match pattern.kind {
                    PatternKind::Characters => 1,
                    _ if rest.first() == pattern.text.first() && rest.starts_with(pattern.text) => {
                        pattern.text.len()
                    }
                    _ => continue,
                };
                region.start = self.at;
                if pattern.kind == PatternKind::First {
                    region.end = 0;
                }
                return Some((index, at..self.at));
            }
            self.at = if is_worth_going_on { at + 1 } else { subject.len() };
        }
        None
    }
}
