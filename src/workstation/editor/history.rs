//! Undo and redo: the changes made to a text, grouped into the steps that a person would undo.
//!
//! The history is a list of steps, and a count of how many of them are in the text. Undo and redo
//! move that count, and the text is unmodified when the count is what it was at the last save. A
//! change holds only the characters that went and those that came, so a key costs the same in a
//! line of any length. Changes of one [`EditKind`] that follow on from each other join one step, so
//! undo takes back a word at a time. No step reaches across a save.
//!
//! It is a line, not a tree: an edit after an undo drops what could have been redone. The oldest
//! steps are dropped past a limit of changes or of bytes. It is not stored, and covers one text: to
//! undo a change to several at once, the workstation keeps each one's [`StepId`].

use std::collections::VecDeque;

use ropey::Rope;

use super::position::TextPosition;

/// How many changes can be undone. A typed character is one.
const MAX_CHANGES: usize = 100_000;
/// Room for two changes that each replace the whole of the largest file.
const MAX_BYTES: usize = 256 << 20;

/// Edits of one kind, each starting where the last ended, are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditKind {
    Word,
    /// Blanks join the word before them.
    Blank,
    Erase,
    /// The editor moves the line that is being typed, which joins the key before it.
    Indent,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UndoDirection {
    Undo,
    Redo,
}

/// Names one step of one text's history. Ids grow from step to step, and none is used twice.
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
    /// Where the cursor stood.
    before: TextPosition,
    after: TextPosition,
    /// That of its last change.
    kind: EditKind,
}

pub struct UndoHistory {
    /// The first `done` of them are in the text, and the rest can be redone.
    steps: VecDeque<UndoStep>,
    done: usize,
    /// What `done` was when the text was saved, while undo and redo can still get there.
    saved: Option<usize>,
    last_id: StepId,
    /// The totals over all steps.
    change_count: usize,
    byte_count: usize,
}

impl Default for UndoHistory {
    fn default() -> Self {
        Self {
            steps: VecDeque::new(),
            done: 0,
            saved: Some(0),
            last_id: StepId::default(),
            change_count: 0,
            byte_count: 0,
        }
    }
}

impl TextChange {
    pub fn apply(&self, text: &mut Rope) {
        splice(text, self.at, &self.removed, &self.inserted);
    }

    fn revert(&self, text: &mut Rope) {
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
        self.drop_undone();
        self.change_count += 1;
        self.byte_count += change.bytes();
        match self.steps.back_mut() {
            Some(last) if may_join && last.after == before && joins(last.kind, kind) => {
                last.changes.push(change);
                last.after = after;
                last.kind = if kind == EditKind::Indent { last.kind } else { kind };
            }
            _ => {
                self.last_id.0 += 1;
                self.steps.push_back(UndoStep {
                    id: self.last_id,
                    changes: vec![change],
                    before,
                    after,
                    kind,
                });
            }
        }
        while (self.change_count > MAX_CHANGES || self.byte_count > MAX_BYTES)
            && self.steps.len() > 1
            && let Some(oldest) = self.steps.pop_front()
        {
            self.discount(oldest);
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

    /// Makes the next change start a step.
    pub fn end_step(&mut self) {
        if let Some(last) = self.steps.back_mut() {
            last.kind = EditKind::Other;
        }
    }

    /// Every later step will have a greater id.
    pub fn last_id(&self) -> StepId {
        self.last_id
    }

    /// Undoes the steps that came after one, so that they cannot be redone. Gives the cursor's place.
    pub fn retract_to(&mut self, earlier: StepId, text: &mut Rope) -> Option<TextPosition> {
        let mut cursor = None;
        while self.upcoming(UndoDirection::Undo).is_some_and(|step| step.0 > earlier.0) {
            cursor = self.undo_or_redo(UndoDirection::Undo, text);
        }
        self.drop_undone();
        cursor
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
                step.changes.iter().rev().for_each(|change| change.revert(text));
                self.done -= 1;
                step.before
            }
            UndoDirection::Redo => {
                step.changes.iter().for_each(|change| change.apply(text));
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

    fn drop_undone(&mut self) {
        self.saved = self.saved.filter(|&saved| saved <= self.done);
        self.steps.split_off(self.done).into_iter().for_each(|step| self.discount(step));
    }

    /// Takes a step that has left the list out of the totals.
    fn discount(&mut self, step: UndoStep) {
        self.change_count -= step.changes.len();
        self.byte_count -= step.changes.iter().map(TextChange::bytes).sum::<usize>();
    }
}

fn joins(earlier: EditKind, later: EditKind) -> bool {
    use EditKind::{Blank, Erase, Indent, Word};
    matches!((earlier, later), (_, Indent) | (Word, Word | Blank) | (Blank, Blank) | (Erase, Erase))
}

fn splice(text: &mut Rope, at: usize, old: &str, new: &str) {
    text.remove(at..at + old.chars().count());
    text.insert(at, new);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_steps_are_dropped_past_the_limit() {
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
