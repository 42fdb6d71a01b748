//! Undo and redo: the changes made to a text, grouped into the steps that a person would undo.
//!
//! A change holds only the characters that went and those that came, so a key costs the same in a
//! line of any length. The history is a line, not a tree: an edit after `undo` drops what could have
//! been redone. The oldest steps give way past a limit of changes or of bytes.

use std::collections::VecDeque;

use ropey::Rope;

use super::TextPosition;

/// How many changes can be undone. A typed character is one.
const MAX_CHANGES: usize = 100_000;
/// Room for two changes that each replace the whole of the largest file.
const MAX_BYTES: usize = 256 << 20;

/// Edits with one kind, each starting where the last ended, are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditKind {
    Word,
    /// Blanks join the word before them.
    Blank,
    Erase,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UndoDirection {
    Undo,
    Redo,
}

/// Names one step of one text's history.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StepId(u64);

#[derive(Debug)]
pub struct TextChange {
    /// In characters.
    pub at: usize,
    pub removed: String,
    pub inserted: String,
}

#[derive(Debug)]
struct UndoStep {
    id: StepId,
    changes: Vec<TextChange>,
    before: TextPosition,
    after: TextPosition,
    kind: EditKind,
}

pub struct UndoHistory {
    /// The first `done` of them are in the text, and the rest can be redone.
    steps: VecDeque<UndoStep>,
    done: usize,
    /// What `done` was when the text was saved, while undo and redo can still get there.
    saved: Option<usize>,
    last_id: StepId,
    changes: usize,
    bytes: usize,
}

impl Default for UndoHistory {
    fn default() -> Self {
        Self {
            steps: VecDeque::new(),
            done: 0,
            saved: Some(0),
            last_id: StepId::default(),
            changes: 0,
            bytes: 0,
        }
    }
}

impl TextChange {
    pub fn make(&self, text: &mut Rope) {
        splice(text, self.at, &self.removed, &self.inserted);
    }

    fn take_back(&self, text: &mut Rope) {
        splice(text, self.at, &self.inserted, &self.removed);
    }

    fn bytes(&self) -> usize {
        self.removed.len() + self.inserted.len()
    }
}

impl UndoHistory {
    /// `before` and `after` are where the cursor stood.
    pub fn record(
        &mut self,
        kind: EditKind,
        change: TextChange,
        before: TextPosition,
        after: TextPosition,
    ) {
        let may_join = self.is_modified() && self.done == self.steps.len();
        self.saved = self.saved.filter(|&saved| saved <= self.done);
        self.steps.split_off(self.done).into_iter().for_each(|step| self.forget(step));
        self.changes += 1;
        self.bytes += change.bytes();
        match self.steps.back_mut() {
            Some(last) if may_join && last.after == before && joins(last.kind, kind) => {
                last.changes.push(change);
                last.after = after;
                last.kind = kind;
            }
            _ => {
                self.last_id.0 += 1;
                let (id, changes) = (self.last_id, vec![change]);
                self.steps.push_back(UndoStep { id, changes, before, after, kind });
            }
        }
        while (self.changes > MAX_CHANGES || self.bytes > MAX_BYTES)
            && self.steps.len() > 1
            && let Some(oldest) = self.steps.pop_front()
        {
            self.forget(oldest);
            self.saved = self.saved.and_then(|saved| saved.checked_sub(1));
        }
        self.done = self.steps.len();
    }

    /// Makes the latest step part of `earlier`, if that is the one before it.
    pub fn merge_into(&mut self, earlier: StepId) {
        if self.index_of(earlier).is_some_and(|index| index + 2 == self.done)
            && self.done == self.steps.len()
            && self.saved.is_none_or(|saved| saved + 1 < self.done)
            && let Some(latest) = self.steps.pop_back()
            && let Some(step) = self.steps.back_mut()
        {
            step.changes.extend(latest.changes);
            step.after = latest.after;
            self.done -= 1;
        }
    }

    /// Undoes or redoes a step, if there is one, and gives the cursor's place.
    pub fn undo_or_redo(
        &mut self,
        direction: UndoDirection,
        text: &mut Rope,
    ) -> Option<TextPosition> {
        let step = &self.steps[self.upcoming_index(direction)?];
        Some(match direction {
            UndoDirection::Undo => {
                step.changes.iter().rev().for_each(|change| change.take_back(text));
                self.done -= 1;
                step.before
            }
            UndoDirection::Redo => {
                step.changes.iter().for_each(|change| change.make(text));
                self.done += 1;
                step.after
            }
        })
    }

    /// The step that `undo_or_redo` would take.
    pub fn upcoming(&self, direction: UndoDirection) -> Option<StepId> {
        Some(self.steps[self.upcoming_index(direction)?].id)
    }

    /// Whether going on in a direction would come to a step.
    pub fn leads_to(&self, step: StepId, direction: UndoDirection) -> bool {
        self.index_of(step)
            .is_some_and(|index| (index < self.done) == (direction == UndoDirection::Undo))
    }

    /// Whether a step may have been made, or taken back, since the text was saved.
    pub fn is_unsaved(&self, step: StepId) -> bool {
        let Some(saved) = self.saved else { return true };
        self.index_of(step).is_some_and(|index| (index < saved) != (index < self.done))
    }

    pub fn is_modified(&self) -> bool {
        self.saved != Some(self.done)
    }

    pub fn mark_saved(&mut self) {
        self.saved = Some(self.done);
    }

    pub fn forget_saved(&mut self) {
        self.saved = None;
    }

    fn upcoming_index(&self, direction: UndoDirection) -> Option<usize> {
        match direction {
            UndoDirection::Undo => self.done.checked_sub(1),
            UndoDirection::Redo => Some(self.done).filter(|&index| index < self.steps.len()),
        }
    }

    fn index_of(&self, step: StepId) -> Option<usize> {
        self.steps.binary_search_by_key(&step.0, |step| step.id.0).ok()
    }

    fn forget(&mut self, step: UndoStep) {
        self.changes -= step.changes.len();
        self.bytes -= step.changes.iter().map(TextChange::bytes).sum::<usize>();
    }
}

fn joins(earlier: EditKind, later: EditKind) -> bool {
    use EditKind::{Blank, Erase, Word};
    matches!((earlier, later), (Word, Word | Blank) | (Blank, Blank) | (Erase, Erase))
}

fn splice(text: &mut Rope, at: usize, old: &str, new: &str) {
    text.remove(at..at + old.chars().count());
    text.insert(at, new);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_steps_give_way_past_the_limit() {
        for steps in [MAX_CHANGES, MAX_CHANGES + 1] {
            let mut history = UndoHistory::default();
            for _ in 0..steps {
                let change = TextChange { at: 0, removed: String::new(), inserted: String::new() };
                history.record(
                    EditKind::Other,
                    change,
                    TextPosition::default(),
                    TextPosition::default(),
                );
            }
            let undo = || history.undo_or_redo(UndoDirection::Undo, &mut Rope::new());
            assert_eq!(std::iter::from_fn(undo).count(), MAX_CHANGES);
            assert_eq!(history.is_modified(), steps > MAX_CHANGES);
        }
    }
}
