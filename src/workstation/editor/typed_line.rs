//! The line that is being typed: putting it in its place, and taking it back.
//!
//! A line that was blank when typing began is the editor's to indent, which `auto_indent` does. No
//! other line is ever moved. Tab, Backspace in the indent and any edit that is not typing hand the
//! line over to the user.

use std::ops::Range;

use super::auto_indent::{AutoIndent, LINES_READ};
use super::columns::is_blank;
use super::history::{EditKind, StepId};
use super::position::byte_of_column;
use super::{Editor, MarginError, Syntax, TextPosition};
use crate::cobol::assist::LineContext;

/// In bytes. Longer lines are neither read nor followed as they are typed, which keeps keys fast.
const LONGEST_LINE: usize = 1024;

/// A run of typing within one line.
pub(super) struct TypedLine {
    row: usize,
    /// That of the text after the last key. Any other edit ends the run.
    revision: u64,
    /// What the line held on each side of the cursor when the run began.
    before: String,
    after: String,
    /// The last step of undo before the run.
    earlier_step: StepId,
    /// `None` if the line keeps the indent that it has.
    auto_indent: Option<AutoIndent>,
}

/// The line that is being typed, parted at the cursor.
pub struct TypedText {
    /// What stands before the cursor, without its indent.
    pub head: String,
    /// The end of `head` that the run of typing made.
    pub typed: String,
    /// The code that follows the cursor, on its line or else on the next that has any.
    pub following: String,
}

impl Editor {
    /// What the lines above a row leave open. `None` for plain text.
    pub fn context_of(&self, row: usize, syntax: Syntax) -> Option<LineContext> {
        self.context_after(row, "", syntax)
    }

    /// `None` unless the cursor is at the end of what has just been typed.
    pub fn typed_text(&self) -> Option<TypedText> {
        let run = self.typed_line.as_ref().filter(|run| self.is_continued(run))?;
        let line = self.line(run.row);
        let (head, rest) = line.split_at(byte_of_column(&line, self.cursor.column));
        let typed = head.trim_start().strip_prefix(run.before.trim_start())?;
        let below = self.lines(run.row + 1..self.line_count()).take(LINES_READ);
        let following = std::iter::once(rest.into()).chain(below).find(|line| !is_blank(line));
        (rest == run.after && self.selection().is_none()).then(|| TypedText {
            head: head.trim_start().into(),
            typed: typed.trim_start().into(),
            following: following.unwrap_or_default().into(),
        })
    }

    /// Removes the last characters that were typed. If they are all that was, it is as if the run
    /// had never been: neither undo nor the mark of a modified text knows of it.
    pub fn take_back_typed(&mut self, count: usize, syntax: Syntax) -> Result<(), MarginError> {
        let is_all = self.typed_text().is_some_and(|it| it.typed.chars().count() == count);
        if let Some(run) = self.typed_line.take().filter(|_| is_all)
            && let Some(cursor) = self.history.retract_to(run.earlier_step, &mut self.text)
        {
            self.revision += 1;
            self.set_cursor(cursor);
            return Ok(());
        }
        let start = TextPosition::new(self.cursor.row, self.cursor.column.saturating_sub(count));
        self.edit_around_labels(EditKind::Other, start..self.cursor, "", syntax)
    }

    /// Makes the edit of a key that types, which starts a run if there is none to go on with.
    pub(super) fn typing(
        &mut self,
        syntax: Syntax,
        edit: impl FnOnce(&mut Self) -> Result<(), MarginError>,
    ) -> Result<(), MarginError> {
        let run = self.take_typed_line().or_else(|| {
            let run = self.start_typed_line(syntax)?;
            self.history.end_step();
            Some(run)
        });
        self.edit_within(run, syntax, edit)
    }

    /// Makes the edit of a key that erases, which only goes on with a run.
    pub(super) fn erasing(
        &mut self,
        syntax: Syntax,
        edit: impl FnOnce(&mut Self) -> Result<(), MarginError>,
    ) -> Result<(), MarginError> {
        let run = self.take_typed_line();
        self.edit_within(run, syntax, edit)
    }

    /// Makes an edit, and then puts the line of the run in its place.
    fn edit_within(
        &mut self,
        run: Option<TypedLine>,
        syntax: Syntax,
        edit: impl FnOnce(&mut Self) -> Result<(), MarginError>,
    ) -> Result<(), MarginError> {
        let is_first_key = self.is_empty();
        let result = edit(self);
        if let Some(mut run) =
            run.filter(|run| run.row == self.cursor.row && self.is_short(run.row))
        {
            let line = self.line(run.row);
            // A new text takes its format from where its first line is typed. That line stays
            // there, unless the second key shows that the format was settled beforehand.
            let may_move = |it: &AutoIndent| match is_first_key {
                true => line.starts_with(char::is_alphabetic),
                false => syntax.format() == Some(it.format),
            };
            run.auto_indent = run.auto_indent.filter(may_move).and_then(|it| it.following(&line));
            if let Some(auto_indent) = run.auto_indent.as_mut().filter(|_| !is_first_key) {
                self.move_typed_line(auto_indent, syntax);
            }
            self.typed_line = Some(TypedLine { revision: self.revision, ..run });
        }
        result
    }

    /// After a key that changes an indent: the line then stays where it has been put.
    pub(super) fn leave_indent_to_user(&mut self) {
        self.typed_line = self.start_typed_line(Syntax::Plain);
    }

    /// Enter at the end of a line that was the editor's to indent, or after text that was typed in
    /// front of another line. `None` if the line is to be broken like any other.
    pub(super) fn finish_typed_line(&mut self, syntax: Syntax) -> Option<FinishedLine> {
        let typed = self.typed_text()?.typed;
        let run = self
            .typed_line
            .take()
            .filter(|run| !is_blank(&typed) && !self.has_fixed_columns(run.row, syntax))?;
        let line = self.line(run.row).into_owned();
        let head = line.strip_suffix(&run.after)?;
        let (auto_indent, pushed_down) = match run.auto_indent {
            Some(auto_indent) => (auto_indent, None),
            None if is_blank(&run.before) && !is_blank(&run.after) => {
                (self.auto_indent(&run.before, syntax)?.following(head)?, Some(run.before))
            }
            None => return None,
        };
        Some(FinishedLine { text: self.finish_auto_indent(&auto_indent, head), pushed_down })
    }

    /// If the cursor's line has no more than an indent that the editor made, and what a terminal
    /// may pass on as typing at the start of a paste, gives the line as it was typed.
    pub(super) fn line_without_auto_indent(&self, syntax: Syntax) -> Option<String> {
        syntax.format()?;
        let line = self.line(self.cursor.row);
        let text = line.trim_start();
        let blanks = match self.typed_line.as_ref().filter(|run| self.is_continued(run)) {
            Some(run) => run.auto_indent.as_ref()?.typed_blanks()?,
            None if text.is_empty() => 0,
            None => return None,
        };
        let is_one_key = text.chars().all(|character| text.starts_with(character));
        let is_at_end = self.typing_range().start == self.line_end(self.cursor.row);
        (is_one_key && is_at_end).then(|| format!("{:blanks$}{text}", ""))
    }

    /// The same as `context_of`, after one more line.
    pub(super) fn context_after(
        &self,
        row: usize,
        line: &str,
        syntax: Syntax,
    ) -> Option<LineContext> {
        let Syntax::Cobol(format, long_lines) = syntax else { return None };
        let first = row.saturating_sub(LINES_READ);
        let lines = self.text.slice(self.char_range(first..row)).lines();
        let short = lines.filter(|line| line.len_bytes() <= LONGEST_LINE);
        let mut above: String = short.flat_map(|line| line.chunks()).collect();
        above += if line.len() <= LONGEST_LINE { line } else { "" };
        Some(LineContext::after(&above, format, long_lines))
    }

    pub(super) fn is_short(&self, row: usize) -> bool {
        self.row(row).len_bytes() <= LONGEST_LINE
    }

    fn is_continued(&self, run: &TypedLine) -> bool {
        run.revision == self.revision && run.row == self.cursor.row
    }

    /// The run that the next key goes on with. Unless the whole line is the run's, that ends when
    /// the cursor leaves what was typed, or when more than that is erased.
    fn take_typed_line(&mut self) -> Option<TypedLine> {
        let run = self.typed_line.take().filter(|run| self.is_continued(run))?;
        let line = self.line(run.row);
        let (head, rest) = line.split_at(byte_of_column(&line, self.cursor.column));
        let goes_on = match run.auto_indent {
            Some(_) => true,
            None => head.starts_with(&run.before) && rest == run.after,
        };
        (goes_on && self.selection().is_none()).then_some(run)
    }

    /// A line with a label or a continued literal has no run, for a key changes more than itself.
    fn start_typed_line(&self, syntax: Syntax) -> Option<TypedLine> {
        let Range { start, end } = self.typing_range();
        let row = start.row;
        if end.row != row || !self.is_short(row) || self.has_fixed_columns(row, syntax) {
            return None;
        }
        let line = self.line(row);
        let before = &line[..byte_of_column(&line, start.column)];
        let after = &line[byte_of_column(&line, end.column)..];
        Some(TypedLine {
            row,
            revision: self.revision,
            before: before.into(),
            after: after.into(),
            earlier_step: self.history.last_id(),
            auto_indent: after.is_empty().then(|| self.auto_indent(before, syntax)).flatten(),
        })
    }

    pub(super) fn has_fixed_columns(&self, row: usize, syntax: Syntax) -> bool {
        self.end_of_labelled_code(row, syntax).is_some()
            || (syntax == Syntax::CARDS && self.continued_literal(row).is_some())
    }
}

/// What Enter leaves of the line that was being typed.
pub(super) struct FinishedLine {
    /// In its place.
    pub text: String,
    /// The indent of the line that it was typed in front of, which goes below it as it was.
    pub pushed_down: Option<String>,
}
