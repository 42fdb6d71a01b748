//! `replace?`, which asks about each match in turn.
//!
//! A replacement moves the text after it, and may break a line, so the matches are found anew for
//! each question. The rows and the matches that are left are counted from the end, which a change
//! before them leaves as it is. All the replacements are one step for `undo`.

use std::ops::Range;

use crate::workstation::documents::LineRange;
use crate::workstation::editor::{Editor, SearchPattern, StepId, UndoDirection};
use crate::workstation::outbox::Outbox;
use crate::workstation::replacing::{Matches, substitute};
use crate::workstation::workspace::Workspace;

pub struct ReplaceReview {
    pattern: SearchPattern,
    new: String,
    first_row: usize,
    rows_below: usize,
    total: usize,
    replaced: usize,
    /// The matches that have yet to be answered, as bytes of the text. It is asking about the first.
    unanswered: Vec<Range<usize>>,
    question: String,
    /// The step of undo that holds its changes so far.
    step: Option<StepId>,
}

pub enum ReviewProgress {
    Asking(ReplaceReview),
    Finished,
    /// It is finished, and the line was no answer but a command.
    LeftForCommand,
}

impl ReplaceReview {
    /// Asks about the first of `matches`, which lie in `lines`. `None` if there are none.
    pub fn start(
        pattern: SearchPattern,
        new: &str,
        lines: LineRange,
        matches: Matches,
        editor: &mut Editor,
        outbox: &mut Outbox,
    ) -> Option<Self> {
        let review = Self {
            pattern,
            new: new.into(),
            first_row: lines.rows().start,
            rows_below: editor.line_count() - lines.last,
            total: matches.chosen.len(),
            replaced: 0,
            unanswered: matches.chosen,
            question: String::new(),
            step: None,
        };
        review.ask(editor, outbox)
    }

    pub fn question(&self) -> &str {
        &self.question
    }

    pub fn answer(
        mut self,
        line: &str,
        workspace: &mut Workspace,
        outbox: &mut Outbox,
    ) -> ReviewProgress {
        let editor = &mut workspace.documents.current_mut().editor;
        let count = self.unanswered.len();
        let remaining = match line.trim().to_lowercase().as_str() {
            "y" | "yes" => {
                self.replace(1, workspace, outbox);
                count - 1
            }
            "n" | "no" | "" => count - 1,
            "a" | "all" => {
                self.replace(count, workspace, outbox);
                0
            }
            "q" | "quit" => 0,
            // One letter is likely a slip, but a whole command is a change of mind.
            answer if answer.chars().count() == 1 => count,
            _ => {
                self.finish(editor, outbox);
                return ReviewProgress::LeftForCommand;
            }
        };
        let end = workspace.documents.current().editor.line_count().saturating_sub(self.rows_below);
        let mut matches = Matches::of(workspace, &self.pattern, self.first_row..end).chosen;
        self.unanswered = matches.split_off(matches.len().saturating_sub(remaining));
        let next = self.ask(&mut workspace.documents.current_mut().editor, outbox);
        next.map_or(ReviewProgress::Finished, ReviewProgress::Asking)
    }

    pub fn finish(self, editor: &mut Editor, outbox: &mut Outbox) {
        // A selection that was left would be replaced by the next key.
        editor.set_cursor(editor.cursor());
        outbox.info(format!("Replaced {} of {}.", self.replaced, self.total));
    }

    /// Replaces the first `count` of the unanswered matches.
    fn replace(&mut self, count: usize, workspace: &mut Workspace, outbox: &mut Outbox) {
        let document = workspace.documents.current_mut();
        let revision = document.editor.revision();
        match substitute(document, &self.unanswered[..count], &self.new) {
            Ok(_) => self.replaced += count,
            Err(why) => outbox.error(why),
        }
        if document.editor.revision() != revision {
            if let Some(step) = self.step {
                document.editor.merge_into(step);
            }
            self.step = document.editor.history().upcoming(UndoDirection::Undo);
        }
    }

    /// Selects the next match and words the question, or else finishes.
    fn ask(mut self, editor: &mut Editor, outbox: &mut Outbox) -> Option<Self> {
        let Some(next) = self.unanswered.first() else {
            self.finish(editor, outbox);
            return None;
        };
        let start = editor.position_of(next.start);
        editor.select(start..editor.position_of(next.end));
        self.question = format!(
            "Replace match {} of {}, in line {}, column {}? (y/n, a for all the rest, q to stop)",
            self.total + 1 - self.unanswered.len(),
            self.total,
            start.row + 1,
            start.column + 1
        );
        outbox.reached([start.row]);
        Some(self)
    }
}
