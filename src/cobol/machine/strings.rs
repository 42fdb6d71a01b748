//! INSPECT, STRING and UNSTRING.

use std::borrow::Cow;

use super::evaluate::Evaluation;
use super::execute::{Completion, Executor, Outcome};
use crate::cobol::analysis::{Operand, Place};
use crate::cobol::data::{Shape, inspect, strings};
use crate::cobol::lower::{
    Bounds, Concatenation, Extent, Inspect, InspectAction, Pattern, Unstring,
};

type Text<'a> = Option<Cow<'a, [u8]>>;

/// The texts that a pattern borrows: its own, and those of BEFORE and AFTER.
struct Sought<'a>(inspect::PatternKind, [Text<'a>; 3]);

impl Sought<'_> {
    fn pattern(&self) -> inspect::Pattern<'_> {
        let Self(kind, [text, before, after]) = self;
        let bounds = inspect::Bounds { before: before.as_deref(), after: after.as_deref() };
        inspect::Pattern { kind: *kind, text: text.as_deref().unwrap_or_default(), bounds }
    }
}

impl Executor<'_> {
    pub(super) fn inspect(&mut self, Inspect { subject, action }: &Inspect) -> Outcome {
        let (shape, mut bytes) = match subject {
            Operand::Place(place) if place.shape.is_display() => {
                (&place.shape, self.bytes(place)?.to_vec())
            }
            _ => (&Shape::TEXT, self.text(subject)?.into_owned()),
        };
        match action {
            InspectAction::Tally(tallies) => {
                let sought = self.each_sought(tallies)?;
                let patterns: Vec<_> = sought.iter().map(Sought::pattern).collect();
                let mut counts = vec![0; patterns.len()];
                inspect::without_sign(shape, &mut bytes, self.dialect, |text| {
                    inspect::tally(text, &patterns, &mut counts)
                });
                return tallies
                    .iter()
                    .zip(counts)
                    .try_for_each(|((_, counter), count)| self.add_to(counter, count));
            }
            InspectAction::Replace(replacements) => {
                let sought = self.each_sought(replacements)?;
                let patterns: Vec<_> = sought.iter().map(Sought::pattern).collect();
                let texts = replacements
                    .iter()
                    .map(|(_, by)| self.text(by))
                    .collect::<Evaluation<Vec<_>>>()?;
                inspect::without_sign(shape, &mut bytes, self.dialect, |text| {
                    inspect::replace(text, &patterns, &texts)
                });
            }
            InspectAction::Convert { from, to, bounds } => {
                let (sought, to) =
                    (self.sought(inspect::PatternKind::All, Some(from), bounds)?, self.text(to)?);
                let from = sought.pattern();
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

    fn each_sought<'s, T>(&'s self, phrases: &'s [(Pattern, T)]) -> Evaluation<Vec<Sought<'s>>> {
        phrases
            .iter()
            .map(|(pattern, _)| self.sought(pattern.kind, pattern.text.as_ref(), &pattern.bounds))
            .collect()
    }

    fn sought<'s>(
        &'s self,
        kind: inspect::PatternKind,
        text: Option<&'s Operand>,
        bounds: &'s Bounds,
    ) -> Evaluation<Sought<'s>> {
        let read =
            |operand: Option<&'s Operand>| operand.map(|operand| self.text(operand)).transpose();
        Ok(Sought(kind, [read(text)?, read(bounds.before.as_ref())?, read(bounds.after.as_ref())?]))
    }

    fn overwrite(&mut self, place: &Place, bytes: &[u8]) -> Outcome {
        let start = self.locate(place)?.start;
        self.core.write(start..start + bytes.len()).copy_from_slice(bytes);
        Ok(())
    }

    fn add_to(&mut self, counter: &Place, count: usize) -> Outcome {
        self.store_integer(self.stored_integer(counter)?.saturating_add(count as i64), counter)
    }

    /// Where the POINTER phrase says to start, counting from 0, unless that is outside the item.
    fn starting_position(&self, pointer: Option<&Place>, size: usize) -> Evaluation<Option<usize>> {
        let pointer = pointer.map_or(Ok(1), |pointer| self.stored_integer(pointer))?;
        Ok(strings::position_of(pointer, size).ok())
    }

    pub(super) fn concatenate(&mut self, statement: &Concatenation) -> Outcome<Completion> {
        let target = self.locate(&statement.into)?;
        let Some(position) = self.starting_position(statement.pointer.as_ref(), target.len())?
        else {
            return Ok(Completion::Exception);
        };
        let mut joined = Vec::with_capacity(target.len().min(256));
        for (operand, extent) in &statement.parts {
            let text = match operand {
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
        let (start, length) = (target.start + position, joined.len().min(target.len() - position));
        self.core.write(start..start + length).copy_from_slice(&joined[..length]);
        if let Some(pointer) = &statement.pointer {
            self.store_integer((position + length + 1) as i64, pointer)?;
        }
        Ok(if length < joined.len() { Completion::Exception } else { Completion::Normal })
    }

    pub(super) fn unstring(&mut self, statement: &Unstring) -> Outcome<Completion> {
        let source = self.text(&statement.source)?.into_owned();
        let Some(mut position) =
            self.starting_position(statement.pointer.as_ref(), source.len())?
        else {
            return Ok(Completion::Exception);
        };
        let texts = statement
            .delimiters
            .iter()
            .map(|delimiter| self.text(&delimiter.text).map(Cow::into_owned))
            .collect::<Evaluation<Vec<_>>>()?;
        let delimiters: Vec<_> = statement
            .delimiters
            .iter()
            .zip(&texts)
            .map(|(delimiter, text)| strings::Delimiter { text, is_all: delimiter.is_all })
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
            (position, filled) = (position + piece.length, filled + 1);
        }
        if let Some(pointer) = &statement.pointer {
            self.store_integer(position as i64 + 1, pointer)?;
        }
        if let Some(tallying) = &statement.tallying {
            self.add_to(tallying, filled)?;
        }
        Ok(if position < source.len() { Completion::Exception } else { Completion::Normal })
    }
}
