//! STRING, UNSTRING and INSPECT, on items whose bytes are their text.

use std::ops::Range;

use smallvec::SmallVec;

use super::address::{Address, Extent, are_independent};
use super::arithmetic::Receiver;
use super::moves::is_copied;
use super::{Action, Builder};
use crate::cobol::analysis::{Operand, Place};
use crate::cobol::data::Shape;
use crate::cobol::data::inspect::{self, PatternKind};
use crate::cobol::data::strings::{self, copy};
use crate::cobol::lower::{self, Bounds, Concatenation, Inspect, InspectAction, Label, Unstring};
use crate::cobol::machine::core::Core;

/// The most delimiters, receivers or patterns that a step takes, so that they fit on the stack.
const MOST: usize = 8;

enum Text {
    Constant(Vec<u8>),
    Stored(Extent),
}

impl Text {
    #[inline]
    fn get<'a>(&'a self, memory: &'a [u8]) -> Option<&'a [u8]> {
        match self {
            Self::Constant(text) => Some(text),
            Self::Stored(extent) => memory.get(extent.get(memory)?),
        }
    }
}

/// A whole number at a fixed address.
struct Counter(Receiver, usize);

impl Counter {
    fn read(&self, memory: &[u8]) -> Option<i64> {
        self.0.read(memory, self.1)
    }

    /// What it would hold with `more` added, if that fits.
    fn plus(&self, memory: &[u8], more: usize) -> Option<i64> {
        self.read(memory)?.checked_add(more as i64).filter(|&sum| self.0.fits(sum))
    }

    fn write(&self, core: &mut Core, value: i64) -> Option<()> {
        self.0.write(core, self.1, value)
    }
}

struct Pattern {
    kind: PatternKind,
    text: Text,
    before: Option<Text>,
    after: Option<Text>,
}

impl Pattern {
    #[inline(always)]
    fn get<'a>(&'a self, memory: &'a [u8]) -> Option<inspect::Pattern<'a>> {
        let bound = |text: &'a Option<Text>| {
            text.as_ref().map_or(Some(None), |text| text.get(memory).map(Some))
        };
        let bounds = inspect::Bounds { before: bound(&self.before)?, after: bound(&self.after)? };
        Some(inspect::Pattern { kind: self.kind, text: self.text.get(memory)?, bounds })
    }
}

/// A few values on the stack.
type Few<T> = SmallVec<[T; MOST]>;

/// Fills `values` where it stands, because moving it would cost more than all the rest.
#[inline(always)]
fn gather<'a, T, V>(
    values: &mut Few<V>,
    sources: &'a [T],
    mut get: impl FnMut(&'a T) -> Option<V>,
) -> Option<()> {
    for source in sources {
        values.push(get(source)?);
    }
    Some(())
}

/// Lets `change` work on a copy of some bytes while it reads memory, and stores the copy.
fn rewrite(
    core: &mut Core,
    range: Range<usize>,
    change: impl FnOnce(&mut [u8], &[u8]) -> Option<()>,
) -> Option<()> {
    let mut scratch = std::mem::take(&mut core.scratch);
    scratch.resize(scratch.len().max(range.len()), 0);
    let text = &mut scratch[..range.len()];
    copy(core.bytes().get(range.clone())?, text);
    change(text, core.bytes())?;
    copy(text, core.write(range));
    core.scratch = scratch;
    Some(())
}

impl Builder<'_> {
    pub(super) fn concatenate(&self, statement: &Concatenation) -> Option<Action> {
        let parts = statement.parts.iter().map(|(text, extent)| match extent {
            lower::Extent::Whole => Some((self.text(text)?, None)),
            lower::Extent::DelimitedBy(delimiter) => {
                Some((self.text(text)?, Some(self.text(delimiter)?)))
            }
            lower::Extent::For(_) => None,
        });
        let parts: Vec<_> = parts.collect::<Option<_>>()?;
        let (into, next) = (self.small_extent(&statement.into)?, self.next);
        let pointer = self.optional_counter(statement.pointer.as_ref(), statement.into.size + 1)?;
        Some(Box::new(move |core| {
            let (mut joined, memory) = (std::mem::take(&mut core.scratch), core.bytes());
            let into = into.get(memory)?;
            let position = starting_position(pointer.as_ref(), memory, into.len())?;
            joined.resize(joined.len().max(into.len()), 0);
            let mut end = position;
            for (text, delimiter) in &parts {
                let text = match delimiter {
                    Some(delimiter) => {
                        strings::delimited(text.get(memory)?, delimiter.get(memory)?)
                    }
                    None => text.get(memory)?,
                };
                copy(text, joined[..into.len()].get_mut(end..end + text.len())?);
                end += text.len();
            }
            copy(&joined[position..end], core.write(into.start + position..into.start + end));
            core.scratch = joined;
            pointer
                .iter()
                .try_for_each(|pointer| pointer.write(core, end as i64 + 1))
                .map(|()| next)
        }))
    }

    pub(super) fn unstring(&self, statement: &Unstring, overflow: Option<Label>) -> Option<Action> {
        let from = statement.source.place()?;
        let counts = statement.receivers.iter().filter_map(|receiver| receiver.count.as_ref());
        let written = statement
            .receivers
            .iter()
            .map(|receiver| &receiver.into)
            .chain(counts)
            .chain(&statement.pointer)
            .chain(&statement.tallying);
        if !are_independent(&written.collect::<Vec<_>>(), Some(&statement.source)) {
            return None;
        }
        let delimiters =
            statement.delimiters.iter().map(|each| Some((self.text(&each.text)?, each.is_all)));
        let receivers = statement.receivers.iter().map(|each| {
            let is_plain = each.delimiter.is_none()
                && each.length.is_none()
                && is_copied(&Shape::TEXT, &each.into.shape);
            Some((
                self.small_extent(&each.into).filter(|_| is_plain)?,
                self.optional_counter(each.count.as_ref(), from.size)?,
            ))
        });
        let (delimiters, receivers) = (few(delimiters)?, few(receivers)?);
        let (source, pointer) = (
            self.characters(from)?,
            self.optional_counter(statement.pointer.as_ref(), from.size + 1)?,
        );
        let tally = self.optional_counter(statement.tallying.as_ref(), 0)?;
        let (next, overflow) = (self.next, overflow.map_or(self.next, |label| self.target(label)));
        Some(Box::new(move |core| {
            let memory = core.bytes();
            let source = source.get(memory)?;
            let (mut sought, mut moves) = (Few::new(), Few::new());
            gather(&mut sought, &delimiters, |(text, is_all)| {
                Some(strings::Delimiter { text: text.get(memory)?, is_all: *is_all })
            })?;
            let mut at = source.start + starting_position(pointer.as_ref(), memory, source.len())?;
            let mut filled = 0;
            // For each receiver: where it is, how long, and the same of its piece.
            gather(&mut moves, &receivers, |(into, _)| {
                let (into, start) = (into.get(memory)?, at);
                let piece = strings::next_piece(memory.get(at..source.end)?, &sought, into.len());
                (filled, at) = (filled + usize::from(at < source.end), at + piece.length);
                Some((into.start, into.len(), start, piece.text.len()))
            })?;
            drop(sought);
            if let Some(tally) = &tally {
                tally.write(core, tally.plus(memory, filled)?)?;
            }
            for (&(into, size, piece, length), (_, count)) in
                moves.iter().zip(&receivers).take(filled)
            {
                core.copy_padded(piece..piece + length, into..into + size);
                count.iter().try_for_each(|count| count.write(core, length as i64))?;
            }
            pointer
                .iter()
                .try_for_each(|pointer| pointer.write(core, (at - source.start) as i64 + 1))?;
            Some(if at < source.end { overflow } else { next })
        }))
    }

    pub(super) fn inspect(&self, Inspect { subject, action }: &Inspect) -> Option<Action> {
        let (subject, next) = (self.characters(subject.place()?)?, self.next);
        Some(match action {
            InspectAction::Tally(tallies) => {
                let patterns = few(tallies.iter().map(|(pattern, _)| {
                    self.pattern(pattern.kind, pattern.text.as_ref(), &pattern.bounds)
                }))?;
                let counters = few(tallies.iter().map(|(_, counter)| self.counter(counter)))?;
                Box::new(move |core| {
                    let memory = core.bytes();
                    let (text, mut counts) = (memory.get(subject.get(memory)?)?, [0; MOST]);
                    let mut sought = Few::new();
                    gather(&mut sought, &patterns, |pattern| pattern.get(memory))?;
                    counters
                        .iter()
                        .try_for_each(|counter| counter.plus(memory, text.len()).map(drop))?;
                    inspect::tally(text, &sought, &mut counts);
                    drop(sought);
                    for (counter, count) in counters.iter().zip(counts) {
                        counter.write(core, counter.plus(core.bytes(), count)?)?;
                    }
                    Some(next)
                })
            }
            InspectAction::Replace(replacements) => {
                let patterns = few(replacements.iter().map(|(pattern, _)| {
                    self.pattern(pattern.kind, pattern.text.as_ref(), &pattern.bounds)
                }))?;
                let texts = few(replacements.iter().map(|(_, text)| self.text(text)))?;
                Box::new(move |core| {
                    let replaced = rewrite(core, subject.get(core.bytes())?, |text, memory| {
                        let mut sought = Few::new();
                        gather(&mut sought, &patterns, |pattern| pattern.get(memory))?;
                        let mut replacements = Few::new();
                        gather(&mut replacements, &texts, |text| text.get(memory))?;
                        inspect::replace(text, &sought, &replacements);
                        Some(())
                    });
                    replaced.map(|()| next)
                })
            }
            InspectAction::Convert { from, to, bounds } => {
                let (from, to) =
                    (self.pattern(PatternKind::All, Some(from), bounds)?, self.text(to)?);
                let conversion = std::cell::RefCell::new(inspect::Conversion::default());
                Box::new(move |core| {
                    let converted = rewrite(core, subject.get(core.bytes())?, |text, memory| {
                        let from = from.get(memory)?;
                        conversion.borrow_mut().apply(
                            text,
                            from.text,
                            to.get(memory)?,
                            from.bounds,
                        );
                        Some(())
                    });
                    converted.map(|()| next)
                })
            }
        })
    }

    fn pattern(
        &self,
        kind: PatternKind,
        text: Option<&Operand>,
        bounds: &Bounds,
    ) -> Option<Pattern> {
        let optional =
            |text: Option<&Operand>| text.map_or(Some(None), |text| self.text(text).map(Some));
        let text = optional(text)?.unwrap_or(Text::Constant(Vec::new()));
        Some(Pattern {
            kind,
            text,
            before: optional(bounds.before.as_ref())?,
            after: optional(bounds.after.as_ref())?,
        })
    }

    fn text(&self, operand: &Operand) -> Option<Text> {
        match operand {
            Operand::Constant(constant) => Some(Text::Constant(constant.characters().into_owned())),
            _ => self.characters(operand.place()?).map(Text::Stored),
        }
    }

    fn counter(&self, place: &Place) -> Option<Counter> {
        let receiver = self
            .receiver(place)
            .filter(|receiver| receiver.scale == 0 && place.shape.numeric().is_some())?;
        let Address::Fixed(at) = receiver.address else { return None };
        Some(Counter(receiver, at))
    }

    /// A counter, if there is one, that can hold every number up to `most`.
    fn optional_counter(&self, place: Option<&Place>, most: usize) -> Option<Option<Counter>> {
        place.map_or(Some(None), |place| {
            self.counter(place).filter(|counter| counter.0.fits(most as i64)).map(Some)
        })
    }
}

fn few<T>(elements: impl ExactSizeIterator<Item = Option<T>>) -> Option<Vec<T>> {
    if elements.len() <= MOST { elements.collect() } else { None }
}

fn starting_position(pointer: Option<&Counter>, memory: &[u8], size: usize) -> Option<usize> {
    strings::position_of(pointer.map_or(Some(1), |pointer| pointer.read(memory))?, size).ok()
}
