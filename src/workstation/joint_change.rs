//! A change to several files at once, such as a rename that reaches into a copybook.
//!
//! Each text keeps its own history, and a joint change names one step in each. Half of such a change
//! is a broken program, so its steps are undone, redone and saved together.

use super::Workstation;
use super::document::{Document, DocumentId};
use super::editor::{Direction, StepId};

pub struct JointChange {
    parts: Vec<Part>,
}

struct Part {
    document: DocumentId,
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

impl Workstation {
    /// Makes one change of the latest steps in some documents.
    pub(super) fn join_latest_steps(&mut self, documents: &[DocumentId]) {
        let latest = |document: &Document| {
            let step = document.editor.history().upcoming(Direction::Undo)?;
            Some(Part { document: document.id, title: document.title(), step })
        };
        let members = self.documents.iter().filter(|document| documents.contains(&document.id));
        let parts: Vec<Part> = members.filter_map(latest).collect();
        if parts.len() > 1 {
            self.joint_changes.push(JointChange { parts });
        }
    }

    /// The other parts of the step that the current text would take next: the index of each
    /// document that can take it too.
    pub(super) fn fellow_travellers(&self, direction: Direction) -> Vec<Result<usize, Obstacle>> {
        let (own, step) = (self.document().id, self.editor().history().upcoming(direction));
        let is_own = |part: &Part| part.document == own && Some(part.step) == step;
        let change = self.joint_changes.iter().find(|change| change.parts.iter().any(is_own));
        let others = change.into_iter().flat_map(|it| &it.parts).filter(|it| it.document != own);
        let follow = |part: &Part| {
            let index = self.index_of(part.document);
            match index.map(|index| (index, self.documents[index].editor.history())) {
                Some((index, history)) if history.upcoming(direction) == Some(part.step) => {
                    Ok(index)
                }
                Some((_, history)) if history.leads_to(part.step, direction) => {
                    Err(Obstacle::LaterSteps(part.title.clone()))
                }
                _ => Err(Obstacle::OutOfReach(part.title.clone())),
            }
        };
        others.map(follow).collect()
    }

    /// The indexes of the documents that must be saved together with one, itself first.
    pub(super) fn saved_together(&self, index: usize) -> Vec<usize> {
        let (mut group, mut visited) = (vec![index], 0);
        while let Some(id) = group.get(visited).map(|&index| self.documents[index].id) {
            let is_shared = |it: &&JointChange| it.parts.iter().any(|part| part.document == id);
            for part in self.joint_changes.iter().filter(is_shared).flat_map(|it| &it.parts) {
                if let Some(other) = self.index_of(part.document)
                    && self.documents[other].editor.history().is_unsaved(part.step)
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
