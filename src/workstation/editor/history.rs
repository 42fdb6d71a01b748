//! Groups the text area's single edits into the steps that a person would undo.

use std::collections::VecDeque;

use super::Position;

/// How many single edits can be undone. A typed character is one.
pub const MAX_EDITS: usize = 100_000;

/// Edits with one intent, each starting where the last ended, are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    Word,
    /// Blanks join the word before them.
    Blank,
    Erase,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub edits: usize,
    pub before: Position,
    pub after: Position,
    intent: Intent,
}

pub struct History {
    done: VecDeque<Step>,
    undone: Vec<Step>,
    edits: usize,
    /// The length of `done` when the text was saved, while undo and redo can still get there.
    saved: Option<usize>,
}

impl Default for History {
    fn default() -> Self {
        Self { done: VecDeque::new(), undone: Vec::new(), edits: 0, saved: Some(0) }
    }
}

impl History {
    pub fn record(&mut self, intent: Intent, edits: usize, before: Position, after: Position) {
        let may_join = self.is_modified() && self.undone.is_empty();
        self.saved = self.saved.filter(|&saved| saved <= self.done.len());
        self.undone.clear();
        self.edits += edits;
        match self.done.back_mut() {
            Some(last) if may_join && last.after == before && joins(last.intent, intent) => {
                *last = Step { edits: last.edits + edits, after, intent, ..*last };
            }
            _ => self.done.push_back(Step { edits, before, after, intent }),
        }
        while self.edits > MAX_EDITS
            && let Some(oldest) = self.done.pop_front()
        {
            self.edits -= oldest.edits;
            self.saved = self.saved.and_then(|saved| saved.checked_sub(1));
        }
    }

    pub fn undo(&mut self) -> Option<Step> {
        let step = self.done.pop_back()?;
        self.edits -= step.edits;
        self.undone.push(step);
        Some(step)
    }

    pub fn redo(&mut self) -> Option<Step> {
        let step = self.undone.pop()?;
        self.edits += step.edits;
        self.done.push_back(step);
        Some(step)
    }

    pub fn is_modified(&self) -> bool {
        self.saved != Some(self.done.len())
    }

    pub fn mark_saved(&mut self) {
        self.saved = Some(self.done.len());
    }

    pub fn forget_saved(&mut self) {
        self.saved = None;
    }
}

fn joins(earlier: Intent, later: Intent) -> bool {
    use Intent::{Blank, Erase, Word};
    matches!((earlier, later), (Word, Word | Blank) | (Blank, Blank) | (Erase, Erase))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_oldest_steps_give_way_past_the_limit() {
        for steps in [MAX_EDITS, MAX_EDITS + 1] {
            let mut history = History::default();
            for _ in 0..steps {
                history.record(Intent::Other, 1, Position::default(), Position::default());
            }
            assert_eq!(std::iter::from_fn(|| history.undo()).count(), MAX_EDITS);
            assert_eq!(history.is_modified(), steps > MAX_EDITS);
        }
    }
}
