//! Compiles STRING, UNSTRING and INSPECT, on items whose bytes are their text. The steps share the
//! text routines of `data` with the general path, and save its allocations and decimals.

use std::ops::Range;

use smallvec::SmallVec;

use super::address::{Address, ByteRange};
use super::aliasing::are_independent;
use super::moves::is_byte_copy;
use super::target::NumericTarget;
use super::{StepCompiler, StepFn};
use crate::cobol::analysis::{Operand, Place};
use crate::cobol::data::Shape;
use crate::cobol::data::inspect::{self, PatternKind};
use crate::cobol::data::strings::{self, copy};
use crate::cobol::lower::{
    self, Bounds, Concatenation, Inspect, InspectAction, Label, ReplacingPhrase, StringPart,
    TallyingPhrase, Unstring,
};
use crate::cobol::machine::core::Core;

/// The most delimiters, receivers or patterns that a step takes, so that they fit on the stack.
const MAX_OPERANDS: usize = 8;

enum TextOperand {
    Constant(Vec<u8>),
    Stored(ByteRange),
}

impl TextOperand {
    #[inline]
    fn get<'a>(&'a self, memory: &'a [u8]) -> Option<&'a [u8]> {
        match self {
            Self::Constant(text) => Some(text),
            Self::Stored(extent) => memory.get(extent.get(memory)?),
        }
    }
}

/// An integer item at a fixed address, such as a POINTER or a tally.
struct Counter {
    target: NumericTarget,
    at: usize,
}

impl Counter {
    fn read(&self, memory: &[u8]) -> Option<i64> {
        self.target.read(memory, self.at)
    }

    /// What it would hold with `more` added, if that fits.
    fn plus(&self, memory: &[u8], more: usize) -> Option<i64> {
        self.read(memory)?.checked_add(more as i64).filter(|&sum| self.target.fits(sum))
    }

    fn write(&self, core: &mut Core, value: i64) -> Option<()> {
        self.target.write(core, self.at, value)
    }
}

struct PatternOperands {
    kind: PatternKind,
    text: TextOperand,
    before: Option<TextOperand>,
    after: Option<TextOperand>,
}

impl PatternOperands {
    #[inline(always)]
    fn get<'a>(&'a self, memory: &'a [u8]) -> Option<inspect::InspectPattern<'a>> {
        let bound = |text: &'a Option<TextOperand>| {
            text.as_ref().map_or(Some(None), |text| text.get(memory).map(Some))
        };
        let bounds =
            inspect::InspectBounds { before: bound(&self.before)?, after: bound(&self.after)? };
        Some(inspect::InspectPattern { kind: self.kind, text: self.text.get(memory)?, bounds })
    }
}

/// The address and size of an UNSTRING receiver, and those of the piece that it gets.
struct PieceMove {
    into: usize,
    size: usize,
    piece: usize,
    length: usize,
}

/// A value for each operand, on the stack.
type OperandVec<T> = SmallVec<[T; MAX_OPERANDS]>;

/// Fills `values` in place, because returning a `SmallVec` would copy it, at more cost than all the
/// rest of the step.
#[inline(always)]
fn gather<'a, T, V>(
    values: &mut OperandVec<V>,
    sources: &'a [T],
    mut get: impl FnMut(&'a T) -> Option<V>,
) -> Option<()> {
    for source in sources {
        values.push(get(source)?);
    }
    Some(())
}

/// Lets `change` work on a copy of some bytes while it reads memory, and stores the copy unless it
/// declines.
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

impl StepCompiler<'_> {
    /// STRING. It joins the parts in scratch space, so that it can still decline on overflow.
    pub(super) fn concatenate(&self, statement: &Concatenation) -> Option<StepFn> {
        let parts = statement.parts.iter().map(|StringPart { text, extent }| match extent {
            lower::Extent::Whole => Some((self.text(text)?, None)),
            lower::Extent::DelimitedBy(delimiter) => {
                Some((self.text(text)?, Some(self.text(delimiter)?)))
            }
            lower::Extent::For(_) => None,
        });
        let parts: Vec<_> = parts.collect::<Option<_>>()?;
        let into = self.short_range(&statement.into)?;
        let next = self.next;
        let pointer = self.optional_counter(statement.pointer.as_ref(), statement.into.size + 1)?;
        Some(Box::new(move |core| {
            let mut joined = std::mem::take(&mut core.scratch);
            let memory = core.bytes();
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

    /// UNSTRING. It finds every piece before it stores any.
    pub(super) fn unstring(&self, statement: &Unstring, overflow: Option<Label>) -> Option<StepFn> {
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
                && is_byte_copy(&Shape::TEXT, &each.into.shape);
            Some((
                self.short_range(&each.into).filter(|_| is_plain)?,
                self.optional_counter(each.count.as_ref(), from.size)?,
            ))
        });
        let delimiters = collect_operands(delimiters)?;
        let receivers = collect_operands(receivers)?;
        let source = self.text_range(from)?;
        let pointer = self.optional_counter(statement.pointer.as_ref(), from.size + 1)?;
        let tally = self.optional_counter(statement.tallying.as_ref(), 0)?;
        let next = self.next;
        let overflow = overflow.map_or(self.next, |label| self.jump_target(label));
        Some(Box::new(move |core| {
            let memory = core.bytes();
            let source = source.get(memory)?;
            let mut sought = OperandVec::new();
            let mut moves = OperandVec::new();
            gather(&mut sought, &delimiters, |(text, is_all)| {
                Some(strings::DelimiterBytes { text: text.get(memory)?, is_all: *is_all })
            })?;
            let mut at = source.start + starting_position(pointer.as_ref(), memory, source.len())?;
            let mut filled = 0;
            gather(&mut moves, &receivers, |(into, _)| {
                let into = into.get(memory)?;
                let start = at;
                let piece = strings::next_piece(memory.get(at..source.end)?, &sought, into.len());
                filled += usize::from(at < source.end);
                at += piece.length;
                Some(PieceMove {
                    into: into.start,
                    size: into.len(),
                    piece: start,
                    length: piece.text.len(),
                })
            })?;
            drop(sought);
            if let Some(tally) = &tally {
                tally.write(core, tally.plus(memory, filled)?)?;
            }
            for (&PieceMove { into, size, piece, length }, (_, count)) in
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

    pub(super) fn inspect(&self, Inspect { subject, action }: &Inspect) -> Option<StepFn> {
        let subject = self.text_range(subject.place()?)?;
        let next = self.next;
        Some(match action {
            InspectAction::Tally(tallies) => {
                let patterns =
                    collect_operands(tallies.iter().map(|TallyingPhrase { pattern, .. }| {
                        self.pattern(pattern.kind, pattern.text.as_ref(), &pattern.bounds)
                    }))?;
                let counters =
                    collect_operands(tallies.iter().map(|tally| self.counter(&tally.counter)))?;
                Box::new(move |core| {
                    let memory = core.bytes();
                    let text = memory.get(subject.get(memory)?)?;
                    let mut counts = [0; MAX_OPERANDS];
                    let mut sought = OperandVec::new();
                    gather(&mut sought, &patterns, |pattern| pattern.get(memory))?;
                    // Decline now unless each counter has room for the greatest count there could
                    // be.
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
                let patterns = collect_operands(replacements.iter().map(
                    |ReplacingPhrase { pattern, .. }| {
                        self.pattern(pattern.kind, pattern.text.as_ref(), &pattern.bounds)
                    },
                ))?;
                let texts =
                    collect_operands(replacements.iter().map(|phrase| self.text(&phrase.by)))?;
                Box::new(move |core| {
                    let replaced = rewrite(core, subject.get(core.bytes())?, |text, memory| {
                        let mut sought = OperandVec::new();
                        gather(&mut sought, &patterns, |pattern| pattern.get(memory))?;
                        let mut replacements = OperandVec::new();
                        gather(&mut replacements, &texts, |text| text.get(memory))?;
                        inspect::replace(text, &sought, &replacements);
                        Some(())
                    });
                    replaced.map(|()| next)
                })
            }
            InspectAction::Convert { from, to, bounds } => {
                let from = self.pattern(PatternKind::All, Some(from), bounds)?;
                let to = self.text(to)?;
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
    ) -> Option<PatternOperands> {
        let optional =
            |text: Option<&Operand>| text.map_or(Some(None), |text| self.text(text).map(Some));
        let text = optional(text)?.unwrap_or(TextOperand::Constant(Vec::new()));
        Some(PatternOperands {
            kind,
            text,
            before: optional(bounds.before.as_ref())?,
            after: optional(bounds.after.as_ref())?,
        })
    }

    fn text(&self, operand: &Operand) -> Option<TextOperand> {
        match operand {
            Operand::Constant(constant) => {
                Some(TextOperand::Constant(constant.characters().into_owned()))
            }
            _ => self.text_range(operand.place()?).map(TextOperand::Stored),
        }
    }

    fn counter(&self, place: &Place) -> Option<Counter> {
        let receiver = self
            .numeric_target(place)
            .filter(|receiver| receiver.scale == 0 && place.shape.numeric().is_some())?;
        let Address::Fixed(at) = receiver.address else { return None };
        Some(Counter { target: receiver, at })
    }

    /// A counter that can hold every number up to `most`. The outer `None` is for no fast form, and
    /// the inner for no such phrase.
    fn optional_counter(&self, place: Option<&Place>, most: usize) -> Option<Option<Counter>> {
        place.map_or(Some(None), |place| {
            self.counter(place).filter(|counter| counter.target.fits(most as i64)).map(Some)
        })
    }
}

/// `None` if there are too many, or if any has no fast form.
fn collect_operands<T>(elements: impl ExactSizeIterator<Item = Option<T>>) -> Option<Vec<T>> {
    if elements.len() <= MAX_OPERANDS { elements.collect() } else { None }
}

fn starting_position(pointer: Option<&Counter>, memory: &[u8], size: usize) -> Option<usize> {
    strings::position_of(pointer.map_or(Some(1), |pointer| pointer.read(memory))?, size).ok()
}
