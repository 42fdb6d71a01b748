//! Breakpoints and watches.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Pause, Refusal, Run};
use crate::cobol::analysis::{Condition, Place};
use crate::cobol::span::Span;
use crate::cobol::syntax;

#[derive(Default)]
pub(super) struct Traps {
    /// By the number of the instruction.
    breakpoints: FxHashMap<usize, Condition>,
    watches: Vec<Watch>,
}

struct Watch {
    item: String,
    place: Place,
    /// Where it was and what it held. A parameter is nowhere until it is passed.
    seen: Option<(Range<usize>, Vec<u8>)>,
}

impl Traps {
    pub fn is_empty(&self) -> bool {
        self.breakpoints.is_empty() && self.watches.is_empty()
    }
}

impl Run {
    /// Breaks at the first statement on or after `line` of the file so named, and gives its line.
    pub fn set_breakpoint(
        &mut self,
        file: &str,
        line: usize,
        condition: Option<&str>,
    ) -> Result<usize, Refusal> {
        let (sources, instructions) = (self.sources(), &self.machine.checked.code.instructions);
        let file = sources
            .find(file)
            .ok_or_else(|| Refusal(format!("`{file}` is not part of this run")))?;
        let in_file = instructions
            .iter()
            .enumerate()
            .filter(|(_, each)| each.starts_statement && each.span.file == file);
        let candidates = in_file.filter(|(_, each)| sources.line_number(each.span) >= line);
        let Some(first) =
            candidates.clone().map(|(_, each)| each.span).min_by_key(|span| span.start)
        else {
            return Err(Refusal("there is no statement on or after that line".into()));
        };
        // A copybook may be copied more than once.
        let copies: Vec<usize> =
            candidates.filter(|(_, each)| each.span == first).map(|(number, _)| number).collect();
        for number in copies {
            let condition = match condition {
                Some(text) => self.resolve(
                    self.machine.instruction(number).program,
                    text,
                    syntax::parse_condition,
                    |names, condition| names.condition(condition),
                )?,
                None => Condition::always(true),
            };
            self.traps.breakpoints.insert(number, condition);
        }
        Ok(self.sources().line_number(first))
    }

    pub fn clear_breakpoints(&mut self) {
        self.traps.breakpoints.clear();
    }

    pub fn watch(&mut self, item: &str) -> Result<(), Refusal> {
        let place = self.typed_place(item)?;
        self.traps.watches.push(Watch { item: item.into(), place, seen: None });
        Ok(())
    }

    pub fn clear_watches(&mut self) {
        self.traps.watches.clear();
    }

    /// A condition that cannot be worked out counts as true, so that the user can see why.
    pub(super) fn is_at_breakpoint(&mut self) -> bool {
        let next = self.next();
        self.traps
            .breakpoints
            .get(&next)
            .is_some_and(|condition| self.machine.executor(next).holds(condition).unwrap_or(true))
    }

    /// Why the run should pause, now that `statement` has run.
    pub(super) fn sprung_trap(&mut self, statement: Span) -> Option<Pause> {
        let change = self.refresh_watches().and_then(|(index, before)| {
            let Watch { item, place, seen } = &self.traps.watches[index];
            Some(self.change(item, place, statement, &before, &seen.as_ref()?.1))
        });
        change.map(Pause::Watch).or_else(|| self.is_at_breakpoint().then_some(Pause::Breakpoint))
    }

    /// Looks at each watched item again. Gives the first that has changed, with what it held.
    pub(super) fn refresh_watches(&mut self) -> Option<(usize, Vec<u8>)> {
        let executor = self.machine.executor(self.next());
        let mut first_change = None;
        for (index, watch) in self.traps.watches.iter_mut().enumerate() {
            let found = executor.locate(&watch.place).ok().zip(executor.bytes(&watch.place).ok());
            if found.as_ref().map(|(range, bytes)| (range, *bytes))
                == watch.seen.as_ref().map(|(range, bytes)| (range, &bytes[..]))
            {
                continue;
            }
            let old = std::mem::replace(
                &mut watch.seen,
                found.map(|(range, bytes)| (range, bytes.to_vec())),
            );
            // With another subscript it is another element, which is no change.
            if let (Some((was_at, before)), Some((is_at, _))) = (old, &watch.seen)
                && was_at.start == is_at.start
            {
                first_change.get_or_insert((index, before));
            }
        }
        first_change
    }
}
