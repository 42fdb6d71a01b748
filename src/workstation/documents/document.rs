//! One open text: its file, how it is read, and the breakpoints on its lines.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};

use super::origin::Origin;
use crate::cobol::assist::Cursor;
use crate::cobol::check::Options;
use crate::cobol::dialect::Dialect;
use crate::cobol::source::{Format, LongLines};
use crate::cobol::span::{SourceFile, Sources, Span};
use crate::course::LessonPart;
use crate::disk::{Disk, FileLocation, TextFile, is_source_name, starts_as_program};
use crate::text::{StoredForm, printable_line};
use crate::workstation::editor::{Editor, MarginError, Snapshot, Syntax, TextPosition};
use crate::workstation::preferences::Settings;
use crate::workstation::view::{Problem, counted, printable_text};

/// Until a new text has so many bytes, its format is detected afresh at every key.
const SETTLED_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DocumentId(u64);

/// Names a document's text as it is at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DocumentVersion {
    pub id: DocumentId,
    revision: u64,
}

pub struct Document {
    pub id: DocumentId,
    pub editor: Editor,
    /// As the disk names it.
    pub name: Option<String>,
    /// `None` until it has been read from a file or saved to one.
    pub origin: Option<Origin>,
    pub form: StoredForm,
    pub kind: TextKind,
    /// Set for the example and the exercise of the open lesson.
    pub lesson_part: Option<LessonPart>,
    /// The program that copies or calls it, when it was reached from there.
    pub part_of: Option<DocumentId>,
    /// What the user has chosen, which overrides `detected`.
    pub options: Options,
    /// As the last check found them.
    pub detected: Conventions,
    /// The revision whose format was last detected, while the text is new and short.
    unsettled: Option<u64>,
    pub problems: Vec<Problem>,
    /// Each line from 1, with its condition.
    pub breakpoints: BTreeMap<usize, Option<String>>,
    /// Kept only while there are breakpoints.
    marked_text: Option<MarkedText>,
}

/// The text that the lines of the breakpoints refer to.
struct MarkedText {
    revision: u64,
    lines: Snapshot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextKind {
    Cobol,
    /// Data, notes, or anything else that has neither the name nor the start of a program.
    Plain,
}

/// What the compiler must know to read a text, and works out from it.
#[derive(Clone, Copy, Debug)]
pub struct Conventions {
    pub format: Format,
    pub long_lines: LongLines,
    pub dialect: Dialect,
}

impl Document {
    pub fn new(text: &str, options: Options) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self {
            id: DocumentId(COUNT.fetch_add(1, Ordering::Relaxed)),
            editor: Editor::new(text),
            name: None,
            origin: None,
            form: StoredForm::default(),
            kind: TextKind::Cobol,
            lesson_part: None,
            part_of: None,
            options,
            detected: Conventions {
                format: options
                    .presumed_format
                    .map_or_else(|| Format::detect(text), |it| it.presumed_for(text)),
                long_lines: LongLines::Cut,
                dialect: Dialect::Waterloo,
            },
            unsettled: (text.trim().is_empty() && options.presumed_format.is_none()).then_some(0),
            problems: Vec::new(),
            breakpoints: BTreeMap::new(),
            marked_text: None,
        }
    }

    pub fn named(mut self, name: impl Into<String>) -> Self {
        self.set_name(name.into());
        self
    }

    /// `disk` is where the file was found.
    pub fn read(file: TextFile, disk: &Disk, options: Options) -> Self {
        let document = Self::new(&file.text, options).named(file.location.name());
        Self {
            origin: Some(Origin::new(disk, file.location, file.stamp)),
            form: file.form,
            ..document
        }
    }

    /// Takes the text of its file in place of its own, as a step that can be undone.
    pub fn take_from_disk(&mut self, file: TextFile, disk: &Disk) {
        self.editor.set_text(&file.text);
        self.editor.mark_saved();
        self.detected.format = Format::detect(&file.text);
        self.origin = Some(Origin::new(disk, file.location, file.stamp));
        self.form = file.form;
    }

    pub fn set_name(&mut self, name: String) {
        let is_cobol = is_source_name(&name) || starts_as_program(&self.editor.text());
        self.kind = if is_cobol { TextKind::Cobol } else { TextKind::Plain };
        self.name = Some(name);
    }

    /// The name that messages about the program use.
    pub fn source_name(&self) -> &str {
        self.name.as_deref().unwrap_or("untitled")
    }

    pub fn title(&self) -> String {
        printable_line(self.source_name()).into()
    }

    pub fn source(&self) -> SourceFile {
        let name = self.source_name().to_owned();
        SourceFile { name, text: self.editor.text(), encoding: self.form.encoding }
    }

    pub fn version(&self) -> DocumentVersion {
        DocumentVersion { id: self.id, revision: self.editor.revision() }
    }

    /// A sentence or two for when it is opened.
    pub fn description(&self) -> String {
        let title = self.title();
        let mut text = match self.origin {
            None if self.editor.is_empty() => format!("{title} is a new file."),
            _ => format!("{title}: {}.", counted(self.editor.line_count(), "line")),
        };
        if let Some(count) = self.form.hidden_bytes() {
            let bytes = counted(count, "byte");
            text += &format!(
                " A Ctrl-Z ends it; the {bytes} after that are kept, and `dump` shows them."
            );
        }
        let is_odd = |c: char| c.is_control() && !c.is_whitespace();
        if self.kind == TextKind::Plain && self.editor.text().contains(is_odd) {
            text += " Not all of it is text: see it with `dump`, or `type NAME as RECORD`.";
        }
        text
    }

    /// A line, from 1, as a listing shows it.
    pub fn numbered_line(&self, line: usize) -> String {
        let text = printable_text(self.editor.line(line.saturating_sub(1)));
        format!("{line:>4}  {text}").trim_end().to_owned()
    }

    pub fn problems_to_mark(&self, settings: &Settings) -> &[Problem] {
        if settings.live_check && self.kind == TextKind::Cobol { &self.problems } else { &[] }
    }

    /// Makes an edit that keeps to the margins of the text as it now is.
    pub fn edit<T>(
        &mut self,
        edit: impl FnOnce(&mut Editor, Syntax) -> Result<T, MarginError>,
    ) -> Result<T, MarginError> {
        self.follow_edits();
        let syntax = self.syntax();
        edit(&mut self.editor, syntax)
    }

    /// Where its cursor is in a checked program. `None` if it is no part of that.
    pub fn cursor_in(&self, sources: &Sources) -> Option<Cursor> {
        let file = sources.find(self.source_name())?;
        Some(Cursor { file, offset: self.editor.offset_of(self.editor.cursor()) })
    }

    pub fn move_cursor_to(&mut self, sources: &Sources, span: Span) {
        let location = sources.locate(span);
        self.editor.set_cursor(TextPosition::new(location.line - 1, location.column - 1));
    }

    /// The cursor's line, from 1. It is 0 in an empty text.
    pub fn current_line(&self) -> usize {
        (self.editor.cursor().row + 1).min(self.editor.line_count())
    }

    /// Puts the cursor at the start of a line's code.
    pub fn go_to_line(&mut self, line: usize) {
        let row = line.min(self.editor.line_count()).saturating_sub(1);
        self.editor.set_cursor(self.editor.start_of_code(row, self.syntax()));
    }

    pub fn format(&self) -> Format {
        self.options.format.unwrap_or(self.detected.format)
    }

    pub fn dialect(&self) -> Dialect {
        self.options.dialect.unwrap_or(self.detected.dialect)
    }

    pub fn syntax(&self) -> Syntax {
        match self.kind {
            TextKind::Cobol => Syntax::Cobol(self.format(), self.detected.long_lines),
            TextKind::Plain => Syntax::Plain,
        }
    }

    /// Makes it a text that `program` copies or calls, and reads it as that does.
    pub fn read_as_part_of(&mut self, program: Conventions) {
        let text = self.editor.text();
        self.kind = TextKind::Cobol;
        if !starts_as_program(&text) {
            self.detected =
                Conventions { format: Format::detect_within(&text, program.format), ..program };
        }
    }

    pub fn has_unsaved_text(&self) -> bool {
        self.editor.is_modified() && !(self.editor.is_empty() && self.origin.is_none())
    }

    pub fn is_at(&self, location: &FileLocation) -> bool {
        self.origin.as_ref().is_some_and(|origin| origin.location.is_same_as(location))
    }

    pub fn is_copybook(&self) -> bool {
        let extension = self.source_name().rsplit_once('.').map(|(_, end)| end.to_lowercase());
        matches!(extension.as_deref(), Some("cpy" | "copy"))
    }

    /// Whether it is COBOL that could be run: no copybook, and not empty.
    pub fn is_program(&self) -> bool {
        self.kind == TextKind::Cobol && !self.is_copybook() && !self.editor.is_empty()
    }

    /// Brings what depends on the text up to date with it.
    pub fn follow_edits(&mut self) {
        let revision = self.editor.revision();
        // The next key must not wait for a check to learn where the margins are.
        if self.unsettled.is_some_and(|detected| detected != revision) {
            self.detected.format = Format::detect(&self.editor.text());
            self.unsettled = (self.editor.size() < SETTLED_SIZE).then_some(revision);
        }
        self.move_breakpoints();
    }

    /// Moves the breakpoints with their lines. The texts are compared from both ends, and all
    /// between counts as one change: a breakpoint there stays on its line number if the change
    /// still has such a line, and goes otherwise.
    fn move_breakpoints(&mut self) {
        let revision = self.editor.revision();
        let new = self.editor.snapshot();
        if let Some(marked) = self.marked_text.take_if(|marked| marked.revision != revision) {
            let old = marked.lines;
            let before = old.line_count();
            let after = new.line_count();
            let shorter = before.min(after);
            let head = (0..shorter).take_while(|&row| old.has_same_line(row, &new, row)).count();
            let ends_alike = |&back: &usize| old.has_same_line(before - back, &new, after - back);
            let tail = (1..=shorter - head).take_while(ends_alike).count();
            let moved = |line: usize| match line + tail > before {
                true => (line + after).checked_sub(before),
                false => (line + tail <= after).then_some(line),
            };
            let breakpoints = std::mem::take(&mut self.breakpoints).into_iter();
            self.breakpoints =
                breakpoints.filter_map(|(line, it)| Some((moved(line)?, it))).collect();
        }
        if self.breakpoints.is_empty() {
            self.marked_text = None;
        } else if self.marked_text.is_none() {
            self.marked_text = Some(MarkedText { revision, lines: new });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn breakpoints_move_with_their_lines() {
        let mut document = Document::new("a\nb\nc\nd\n", Options::default());
        document.breakpoints = [(1, None), (2, None), (4, None)].into();
        document.follow_edits();
        let mut after = |rows, lines: &[&str]| {
            document.editor.replace_lines(rows, lines);
            document.follow_edits();
            Vec::from_iter(document.breakpoints.keys().copied())
        };
        assert_eq!(after(1..1, &["x", "y"]), [1, 4, 6]);
        assert_eq!(after(3..4, &["B"]), [1, 4, 6]);
        assert_eq!(after(3..4, &[]), [1, 5]);
    }
}
