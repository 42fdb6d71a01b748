//! A change to several files at once, such as a rename that reaches into a copybook.
//!
//! Each text keeps its own history, and a joint change names one step in each. Half of such a change
//! is a broken program, so its steps are undone, redone and saved together.

use super::document::{Document, DocumentId};
use crate::workstation::editor::{StepId, UndoDirection};

/// Every joint change of the session. Each has two steps or more.
#[derive(Default)]
pub struct JointChanges(Vec<Vec<JointStep>>);

/// One text's share of a joint change.
pub struct JointStep {
    document: DocumentId,
    /// For naming the text after it has been closed.
    title: String,
    step: StepId,
}

/// Why another file cannot follow an `undo` or a `redo`. Each has the file's title.
pub enum Obstacle {
    /// Its own later steps must be taken first.
    LaterSteps(String),
    /// It is closed, or its history no longer has the step.
    OutOfReach(String),
}

pub fn latest_step(document: &Document) -> Option<JointStep> {
    let step = document.editor.history().upcoming(UndoDirection::Undo)?;
    Some(JointStep { document: document.id, title: document.title(), step })
}

impl JointChanges {
    pub fn add(&mut self, steps: Vec<JointStep>) {
        if steps.len() > 1 {
            self.0.push(steps);
        }
    }

    /// For each other share of the step that `own` would take next, the index in `open` of its
    /// text, or why that cannot take it too.
    pub fn partners_in_step(
        &self,
        own: &Document,
        direction: UndoDirection,
        open: &[&Document],
    ) -> Vec<Result<usize, Obstacle>> {
        let step = own.editor.history().upcoming(direction);
        let is_own = |share: &JointStep| share.document == own.id && Some(share.step) == step;
        let change = self.0.iter().find(|change| change.iter().any(is_own));
        let others = change.into_iter().flatten().filter(|share| share.document != own.id);
        let follow = |share: &JointStep| {
            let out_of_reach = || Obstacle::OutOfReach(share.title.clone());
            let index = share.index_in(open).ok_or_else(out_of_reach)?;
            let history = open[index].editor.history();
            if history.upcoming(direction) == Some(share.step) {
                Ok(index)
            } else if history.leads_to(share.step, direction) {
                Err(Obstacle::LaterSteps(share.title.clone()))
            } else {
                Err(out_of_reach())
            }
        };
        others.map(follow).collect()
    }

    /// `index` and, in turn, every text that has an unsaved share in a change of one in the group.
    pub fn saved_together(&self, index: usize, open: &[&Document]) -> Vec<usize> {
        let mut group = vec![index];
        let mut visited = 0;
        while let Some(id) = group.get(visited).map(|&index| open[index].id) {
            let changes = self.0.iter().filter(|change| change.iter().any(|it| it.document == id));
            for share in changes.flatten() {
                if let Some(other) = share.index_in(open)
                    && open[other].editor.history().is_unsaved(share.step)
                    && !group.contains(&other)
                {
                    group.push(other);
                }
            }
            visited += 1;
        }
        group
    }
}

impl JointStep {
    fn index_in(&self, open: &[&Document]) -> Option<usize> {
        open.iter().position(|document| document.id == self.document)
    }
}
