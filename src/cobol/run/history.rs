//! Walking through what has run, and asking it questions.

use std::collections::{BTreeMap, BTreeSet};

use super::{Refusal, Run};
use crate::cobol::analysis::Place;
use crate::cobol::machine::{Event, Travel, shown_value};
use crate::cobol::span::Span;

/// How many of a statement's writes are looked at to mark what it changed.
const MOST_MARKED: usize = 20_000;

/// What one statement did to one item.
#[derive(Debug)]
pub struct Change {
    pub item: String,
    pub statement: Span,
    pub before: String,
    pub after: String,
}

/// The earliest statement that is undone.
#[derive(Clone, Copy)]
pub(super) struct Past {
    event: u64,
    pub instruction: usize,
    statements: usize,
}

impl Run {
    /// Undoes one statement. `resume` then walks forward through history, with no input or output.
    pub fn back(&mut self) -> Result<(), Refusal> {
        let start = self.events_so_far().find_map(|(number, event)| match event {
            Event::Statement(instruction) => Some((number, instruction as usize)),
            _ => None,
        });
        let Some((event, instruction)) = start else {
            let why = if self.has_forgotten() {
                "history has run out: it keeps nothing earlier than this"
            } else {
                "this is the start of the run"
            };
            return Err(Refusal(why.into()));
        };
        (event..self.now())
            .rev()
            .for_each(|number| self.machine.core.cross(number, Travel::Backward));
        self.past = Some(Past { event, instruction, statements: self.statements_behind() + 1 });
        Ok(())
    }

    /// How many statements `back` has undone that have not been walked again.
    pub fn statements_behind(&self) -> usize {
        self.past.map_or(0, |past| past.statements)
    }

    /// The last statement that changed an item, or failing that the last that stored in it.
    pub fn why(&mut self, item: &str) -> Result<Change, Refusal> {
        let place = self.typed_place(item)?;
        let range = self.machine.executor(self.next()).locate(&place)?;
        let after = &self.machine.core.bytes()[range.clone()];
        let (mut before, mut is_written, mut last_store) = (after.to_vec(), false, None);
        for (_, event) in self.events_so_far() {
            match event {
                Event::Wrote { address, length, other } => {
                    for (address, &byte) in (address as usize..)
                        .zip(&other[..length.into()])
                        .filter(|(address, _)| range.contains(address))
                    {
                        (before[address - range.start], is_written) = (byte, true);
                    }
                }
                Event::Statement(instruction) if std::mem::take(&mut is_written) => {
                    let change = || {
                        self.change(
                            item,
                            &place,
                            self.machine.instruction(instruction as usize).span,
                            &before,
                            after,
                        )
                    };
                    if before != after {
                        return Ok(change());
                    }
                    last_store.get_or_insert_with(change);
                }
                _ => {}
            }
        }
        last_store.ok_or_else(|| {
            let value = shown_value(&place.shape, after, self.machine.dialect_of(self.next()));
            Refusal(match self.has_forgotten() {
                true => format!("`{item}` has held {value} for as long as history goes back; what came before has run out"),
                false => format!("no statement has changed `{item}`: it has held {value} from the start"),
            })
        })
    }

    pub(super) fn change(
        &self,
        item: &str,
        place: &Place,
        statement: Span,
        before: &[u8],
        after: &[u8],
    ) -> Change {
        let shown = |bytes| shown_value(&place.shape, bytes, self.machine.dialect_of(self.next()));
        Change { item: item.into(), statement, before: shown(before), after: shown(after) }
    }

    /// Does the earliest undone statement again.
    pub(super) fn forward(&mut self, past: Past) {
        self.past = None;
        for number in past.event + 1..self.machine.core.history().end {
            if let Some(Event::Statement(instruction)) = self.machine.core.event(number) {
                self.past = Some(Past {
                    event: number,
                    instruction: instruction as usize,
                    statements: past.statements - 1,
                });
                return;
            }
            self.machine.core.cross(number, Travel::Forward);
        }
    }

    /// The addresses of the bytes that the last statement changed.
    pub(super) fn last_changed(&self) -> BTreeSet<usize> {
        let mut old_bytes = BTreeMap::new();
        for (_, event) in self.events_so_far().take(MOST_MARKED) {
            match event {
                Event::Statement(_) => break,
                Event::Wrote { address, length, other } => {
                    old_bytes.extend((address as usize..).zip(other).take(length.into()))
                }
                Event::Pushed(_) | Event::Popped(_) => {}
            }
        }
        let memory = self.machine.core.bytes();
        old_bytes
            .into_iter()
            .filter(|&(address, old)| memory[address] != old)
            .map(|(address, _)| address)
            .collect()
    }

    /// The number of the first event that is undone, or is yet to come.
    fn now(&self) -> u64 {
        self.past.map_or(self.machine.core.history().end, |past| past.event)
    }

    /// The latest first.
    fn events_so_far(&self) -> impl Iterator<Item = (u64, Event)> {
        let core = &self.machine.core;
        (core.history().start..self.now())
            .rev()
            .filter_map(|number| Some((number, core.event(number)?)))
    }

    fn has_forgotten(&self) -> bool {
        self.machine.core.history().start > 0
    }
}
