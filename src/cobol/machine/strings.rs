//! INSPECT, STRING and UNSTRING. This evaluates their operands and stores their results, and `data`
//! does the work on the text.

use std::borrow::Cow;

use super::evaluate::EvalResult;
use super::execute::{ExecResult, Executor, StatementCompletion};
use crate::cobol::analysis::{Operand, Place};
use crate::cobol::data::{Shape, inspect, strings};
use crate::cobol::lower::{
    Bounds, Concatenation, Extent, Inspect, InspectAction, Pattern, StringPart, Unstring,
};

/// The most room that STRING sets aside before it knows how long its result is.
const JOINED_CAPACITY: usize = 256;

/// An INSPECT phrase with its operands evaluated. It owns the texts that a pattern borrows.
struct EvaluatedPattern<'a> {
    kind: inspect::PatternKind,
    text: Option<Cow<'a, [u8]>>,
    before: Option<Cow<'a, [u8]>>,
    after: Option<Cow<'a, [u8]>>,
}

impl EvaluatedPattern<'_> {
    fn pattern(&self) -> inspect::InspectPattern<'_> {
        let Self { kind, text, before, after } = self;
        let bounds = inspect::InspectBounds { before: before.as_deref(), after: after.as_deref() };
        inspect::InspectPattern { kind: *kind, text: text.as_deref().unwrap_or_default(), bounds }
    }
}

impl Executor<'_> {
    pub(super) fn inspect(&mut self, Inspect { subject, action }: &Inspect) -> ExecResult {
        // The work is done on a copy, since the patterns may lie in the subject.
        let (shape, mut bytes) = match subject {
            Operand::Place(place) if place.shape.is_display() => {
                (&place.shape, self.bytes(place)?.to_vec())
            }
            _ => (&Shape::TEXT, self.text(subject)?.into_owned()),
        };
        match action {
            InspectAction::Tally(tallies) => {
                let evaluated = self.evaluate_patterns(tallies.iter().map(|it| &it.pattern))?;
                let patterns: Vec<_> = evaluated.iter().map(EvaluatedPattern::pattern).collect();
                let mut counts = vec![0; patterns.len()];
                inspect::without_sign(shape, &mut bytes, self.dialect, |text| {
                    inspect::tally(text, &patterns, &mut counts)
                });
                return tallies
                    .iter()
                    .zip(counts)
                    .try_for_each(|(tally, count)| self.add_to(&tally.counter, count));
            }
            InspectAction::Replace(replacements) => {
                let evaluated =
                    self.evaluate_patterns(replacements.iter().map(|it| &it.pattern))?;
                let patterns: Vec<_> = evaluated.iter().map(EvaluatedPattern::pattern).collect();
                let texts = replacements
                    .iter()
                    .map(|phrase| self.text(&phrase.by))
                    .collect::<EvalResult<Vec<_>>>()?;
                inspect::without_sign(shape, &mut bytes, self.dialect, |text| {
                    inspect::replace(text, &patterns, &texts)
                });
            }
            InspectAction::Convert { from, to, bounds } => {
                let evaluated =
                    self.evaluate_pattern(inspect::PatternKind::All, Some(from), bounds)?;
                let to = self.text(to)?;
                let from = evaluated.pattern();
                inspect::without_sign(shape, &mut bytes, self.dialect, |text| {
                    inspect::Conversion::default().apply(text, from.text, &to, from.bounds)
                });
            }
        }
        match subject {
            Operand::Place(place) if place.shape.is_display() => self.overwrite(place, &bytes),
            Operand::Place(place) => self.store_text(&bytes, place),
            _ => Ok(()),
        }
    }

    fn evaluate_patterns<'s>(
        &'s self,
        patterns: impl Iterator<Item = &'s Pattern>,
    ) -> EvalResult<Vec<EvaluatedPattern<'s>>> {
        patterns
            .map(|pattern| {
                self.evaluate_pattern(pattern.kind, pattern.text.as_ref(), &pattern.bounds)
            })
            .collect()
    }

    fn evaluate_pattern<'s>(
        &'s self,
        kind: inspect::PatternKind,
        text: Option<&'s Operand>,
        bounds: &'s Bounds,
    ) -> EvalResult<EvaluatedPattern<'s>> {
        let read =
            |operand: Option<&'s Operand>| operand.map(|operand| self.text(operand)).transpose();
        Ok(EvaluatedPattern {
            kind,
            text: read(text)?,
            before: read(bounds.before.as_ref())?,
            after: read(bounds.after.as_ref())?,
        })
    }

    fn overwrite(&mut self, place: &Place, bytes: &[u8]) -> ExecResult {
        let start = self.locate(place)?.start;
        self.core.write(start..start + bytes.len()).copy_from_slice(bytes);
        Ok(())
    }

    fn add_to(&mut self, counter: &Place, count: usize) -> ExecResult {
        self.store_integer(self.stored_integer(counter)?.saturating_add(count as i64), counter)
    }

    /// Where the POINTER phrase says to start, counting from 0, unless that is outside the item.
    fn starting_position(&self, pointer: Option<&Place>, size: usize) -> EvalResult<Option<usize>> {
        let pointer = pointer.map_or(Ok(1), |pointer| self.stored_integer(pointer))?;
        Ok(strings::position_of(pointer, size).ok())
    }

    /// STRING. On overflow, as much as fits is stored.
    pub(super) fn concatenate(
        &mut self,
        statement: &Concatenation,
    ) -> ExecResult<StatementCompletion> {
        let target = self.locate(&statement.into)?;
        let Some(position) = self.starting_position(statement.pointer.as_ref(), target.len())?
        else {
            return Ok(StatementCompletion::Exception);
        };
        let mut joined = Vec::with_capacity(target.len().min(JOINED_CAPACITY));
        for StringPart { text: operand, extent } in &statement.parts {
            let text = match operand {
                // STRING takes an item as if it were alphanumeric, so a separate sign is sent too.
                Operand::Place(place) if place.shape.has_separate_sign() => {
                    self.bytes(place)?.into()
                }
                _ => self.text(operand)?,
            };
            joined.extend_from_slice(match extent {
                Extent::Whole => &text,
                Extent::DelimitedBy(delimiter) => strings::delimited(&text, &self.text(delimiter)?),
                Extent::For(length) => {
                    &text[..self.integer(length)?.clamp(0, text.len() as i64) as usize]
                }
            });
        }
        let start = target.start + position;
        let length = joined.len().min(target.len() - position);
        self.core.write(start..start + length).copy_from_slice(&joined[..length]);
        if let Some(pointer) = &statement.pointer {
            self.store_integer((position + length + 1) as i64, pointer)?;
        }
        Ok(if length < joined.len() {
            StatementCompletion::Exception
        } else {
            StatementCompletion::Normal
        })
    }

    pub(super) fn unstring(&mut self, statement: &Unstring) -> ExecResult<StatementCompletion> {
        let source = self.text(&statement.source)?.into_owned();
        let Some(mut position) =
            self.starting_position(statement.pointer.as_ref(), source.len())?
        else {
            return Ok(StatementCompletion::Exception);
        };
        let texts = statement
            .delimiters
            .iter()
            .map(|delimiter| self.text(&delimiter.text).map(Cow::into_owned))
            .collect::<EvalResult<Vec<_>>>()?;
        let delimiters: Vec<_> = statement
            .delimiters
            .iter()
            .zip(&texts)
            .map(|(delimiter, text)| strings::DelimiterBytes { text, is_all: delimiter.is_all })
            .collect();
        let mut filled = 0;
        for receiver in &statement.receivers {
            if position >= source.len() {
                break;
            }
            let piece = match &receiver.length {
                Some(length) => strings::next_piece(
                    &source[position..],
                    &[],
                    self.integer(length)?.max(0) as usize,
                ),
                None => {
                    let size = receiver
                        .into
                        .shape
                        .numeric()
                        .map_or(self.locate(&receiver.into)?.len(), |numeric| {
                            numeric.digits as usize
                        });
                    strings::next_piece(&source[position..], &delimiters, size)
                }
            };
            self.store_text(piece.text, &receiver.into)?;
            if let Some(delimiter) = &receiver.delimiter {
                self.store_text(piece.delimiter, delimiter)?;
            }
            if let Some(count) = &receiver.count {
                self.store_integer(piece.text.len() as i64, count)?;
            }
            position += piece.length;
            filled += 1;
        }
        if let Some(pointer) = &statement.pointer {
            self.store_integer(position as i64 + 1, pointer)?;
        }
        if let Some(tallying) = &statement.tallying {
            self.add_to(tallying, filled)?;
        }
        Ok(if position < source.len() {
            StatementCompletion::Exception
        } else {
            StatementCompletion::Normal
        })
    }
}
