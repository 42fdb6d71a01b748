//! Going back through what has run, and asking who changed an item.
//!
//! The machine's journal holds a `Statement` event for each statement that began, followed by the
//! events for what it wrote and for the frames that it pushed and popped. `History` is a cursor in
//! that list. Going back undoes the events from the cursor to the `Statement` before it, and going
//! forward does them again. Memory and the frames are really changed, so all that shows data works
//! in the past without knowing of it.
//!
//! Nothing is executed twice, so no input is asked for again and no output is repeated. The price
//! is that the past is read-only: files, the screen and the console stay as they are in the
//! present, and nothing can be executed until the cursor is back there. The journal is a ring, so
//! history reaches only as far as its oldest event.

use std::collections::{BTreeMap, BTreeSet};

use super::error::DebugError;
use super::inspector::{Inspector, ItemChange};
use crate::cobol::machine::{Core, JournalEvent};

/// How many of a statement's events are looked at to mark what it changed.
const MAX_MARKED_EVENTS: usize = 20_000;

#[derive(Clone, Copy, Default)]
pub struct History {
    /// `None` in the present.
    undone: Option<UndoneStatements>,
}

#[derive(Clone, Copy)]
struct UndoneStatements {
    /// The number of the earliest one's `Statement` event.
    first_event: u64,
    /// The instruction that the earliest one starts at.
    instruction: usize,
    count: usize,
}

impl History {
    pub fn is_in_past(&self) -> bool {
        self.undone.is_some()
    }

    /// The instruction that the run stands on, if that is in the past.
    pub fn instruction(&self) -> Option<usize> {
        self.undone.map(|undone| undone.instruction)
    }

    pub fn statements_behind(&self) -> usize {
        self.undone.map_or(0, |undone| undone.count)
    }

    pub fn undo_statement(&mut self, core: &mut Core) -> Result<(), DebugError> {
        let count = self.statements_behind() + 1;
        let found = self.earlier_events(core).find_map(|(first_event, event)| match event {
            JournalEvent::Statement(instruction) => {
                Some(UndoneStatements { first_event, instruction: instruction as usize, count })
            }
            JournalEvent::Wrote { .. } | JournalEvent::Pushed(_) | JournalEvent::Popped(_) => None,
        });
        let Some(undone) = found else {
            let why = if has_forgotten(core) {
                "history has run out: it keeps nothing earlier than this"
            } else {
                "this is the start of the run"
            };
            return Err(DebugError(why.into()));
        };
        for number in (undone.first_event..self.cursor(core)).rev() {
            core.undo_event(number);
        }
        self.undone = Some(undone);
        Ok(())
    }

    /// Replays the earliest undone statement.
    pub fn redo_statement(&mut self, core: &mut Core) {
        let Some(undone) = self.undone.take() else { return };
        for number in undone.first_event + 1..core.history().end {
            if let Some(JournalEvent::Statement(instruction)) = core.event(number) {
                self.undone = Some(UndoneStatements {
                    first_event: number,
                    instruction: instruction as usize,
                    count: undone.count - 1,
                });
                return;
            }
            core.redo_event(number);
        }
    }

    /// The last statement that changed an item, or failing that the last that stored in it.
    ///
    /// It undoes the writes in a copy of the item's bytes, latest first, until the copy differs
    /// from what the item holds now.
    pub fn last_change(
        &self,
        inspector: &mut Inspector,
        item: &str,
    ) -> Result<ItemChange, DebugError> {
        let place = inspector.resolve_place(item)?;
        let range = inspector.executor().locate(&place)?;
        let core = inspector.core();
        let after = &core.bytes()[range.clone()];
        let mut before = after.to_vec();
        let mut is_written = false;
        let mut last_store = None;
        for (_, event) in self.earlier_events(core) {
            match event {
                JournalEvent::Wrote { address, length, other } => {
                    let old_bytes = (address as usize..).zip(other).take(length.into());
                    for (address, byte) in old_bytes.filter(|(address, _)| range.contains(address))
                    {
                        before[address - range.start] = byte;
                        is_written = true;
                    }
                }
                JournalEvent::Statement(instruction) if std::mem::take(&mut is_written) => {
                    let change = || ItemChange {
                        item: item.into(),
                        statement: inspector.statement_at(instruction as usize),
                        before: inspector.format_value(&place, &before),
                        after: inspector.format_value(&place, after),
                    };
                    if before != after {
                        return Ok(change());
                    }
                    last_store.get_or_insert_with(change);
                }
                JournalEvent::Statement(_) | JournalEvent::Pushed(_) | JournalEvent::Popped(_) => {}
            }
        }
        last_store.ok_or_else(|| {
            let value = inspector.format_value(&place, after);
            DebugError(if has_forgotten(core) {
                format!(
                    "`{item}` has held {value} for as long as history goes back; \
                     what came before has run out"
                )
            } else {
                format!("no statement has changed `{item}`: it has held {value} from the start")
            })
        })
    }

    /// The addresses of the bytes that the last statement changed.
    pub fn last_changed_addresses(&self, core: &Core) -> BTreeSet<usize> {
        // Where it wrote twice, the earlier write is met later, and leaves the oldest byte.
        let mut old_bytes = BTreeMap::new();
        for (_, event) in self.earlier_events(core).take(MAX_MARKED_EVENTS) {
            match event {
                JournalEvent::Statement(_) => break,
                JournalEvent::Wrote { address, length, other } => {
                    old_bytes.extend((address as usize..).zip(other).take(length.into()))
                }
                JournalEvent::Pushed(_) | JournalEvent::Popped(_) => {}
            }
        }
        let changed = old_bytes.into_iter().filter(|&(address, old)| core.bytes()[address] != old);
        changed.map(|(address, _)| address).collect()
    }

    /// The number of the first event that is undone, or is yet to come.
    fn cursor(&self, core: &Core) -> u64 {
        self.undone.map_or(core.history().end, |undone| undone.first_event)
    }

    /// The events before the cursor with their numbers, latest first.
    fn earlier_events(&self, core: &Core) -> impl Iterator<Item = (u64, JournalEvent)> {
        let numbers = core.history().start..self.cursor(core);
        numbers.rev().filter_map(|number| Some((number, core.event(number)?)))
    }
}

/// Whether the journal has overwritten its oldest events.
fn has_forgotten(core: &Core) -> bool {
    core.history().start > 0
}
