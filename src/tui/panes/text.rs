//! The editor: the text with its ruler and gutter, and the keys that change it.

use std::ops::Range;

use crossterm::event::KeyCode;
use ratatui::layout::{self, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::completion::CompletionList;
use super::source_line::{LineMark, SourceLine};
use crate::cobol::diagnostic::Severity;
use crate::cobol::source::Format;
use crate::tui::canvas::{Canvas, ClickTarget, cells, centred, split_left, split_top};
use crate::tui::field::{erasure, motion};
use crate::tui::focus::Focus;
use crate::tui::scroll::Scroll;
use crate::tui::terminal::Key;
use crate::tui::theme::Theme;
use crate::workstation::editor::{Editor, SearchPattern, Shift, TextPosition, matches_in};
use crate::workstation::{Problem, Workstation};

/// The columns of the gutter before the line number: a breakpoint, then a problem or the run.
const MARKS: u16 = 2;

/// In fewer rows than this, all go to the text.
const ROWS_FOR_A_RULER: u16 = 7;

#[derive(Default)]
pub struct TextPane {
    /// Its row 0 is `<beginning of file>`, so that a row's number is its line's.
    pub scroll: Scroll,
    /// The matches of the last search are marked, until an edit or Esc.
    pub marks_matches: bool,
    /// The next frame is to bring the lines of the lesson's step on view.
    pub seeks_lit_lines: bool,
    /// Where the last key left the cursor, if it changed the text.
    typed_to: Option<TextPosition>,
    /// How many cells are scrolled out of sight.
    left: usize,
    /// Where the text was last drawn, and its gutter.
    area: Rect,
    gutter: Rect,
    /// The view follows the cursor only when this changes, so that the wheel can leave it.
    followed: Option<Followed>,
    completion: Option<CompletionList>,
}

#[derive(PartialEq)]
struct Followed {
    name: String,
    revision: u64,
    cursor: TextPosition,
    area: Rect,
}

/// What decides how each line of a frame looks.
struct LineContext<'a> {
    editor: &'a Editor,
    /// `None` for plain text.
    format: Option<Format>,
    problems: &'a [Problem],
    breakpoints: Vec<usize>,
    paused_line: Option<usize>,
    lit: &'a [usize],
    sought: Option<&'a SearchPattern>,
    focus: Focus,
}

impl TextPane {
    pub fn press(&mut self, key: Key, workstation: &mut Workstation) {
        let was_completing = self.completion.is_some();
        if self.press_for_completion(key, workstation) {
            return;
        }
        let page = self.scroll.height.saturating_sub(1).max(1);
        let revision = workstation.editor().revision();
        workstation.edit(|editor, syntax| {
            match (key, motion(key, page), erasure(key)) {
                (Key::Plain(KeyCode::Char(typed)), ..) => editor.type_character(typed, syntax)?,
                (Key::Plain(KeyCode::Enter), ..) => editor.new_line(syntax)?,
                (Key::Plain(KeyCode::Tab), ..) => editor.tab(syntax)?,
                (Key::Plain(KeyCode::BackTab), ..) => editor.shift(Shift::Out, syntax)?,
                (Key::Plain(KeyCode::Backspace), ..) => editor.backspace(syntax)?,
                (Key::Control(KeyCode::Char('a')), ..) => editor.select_all(),
                (Key::Shift(_) | Key::ControlShift(_), Some(motion), _) => {
                    editor.extend_selection(motion, syntax)
                }
                (_, Some(motion), _) => editor.move_cursor(motion, syntax),
                (_, _, Some(motion)) => editor.erase(motion, syntax)?,
                _ => {}
            }
            Ok(())
        });
        match key {
            Key::Plain(KeyCode::PageUp) => self.scroll.by(-page.cast_signed()),
            Key::Plain(KeyCode::PageDown) => self.scroll.by(page.cast_signed()),
            _ => {}
        }
        let editor = workstation.editor();
        let is_edit = editor.revision() != revision;
        self.marks_matches &= !is_edit;
        self.typed_to = is_edit.then_some(editor.cursor());
        if was_completing && is_edit {
            self.completion = CompletionList::of_unfinished_word(workstation);
        }
    }

    /// A line that is half typed is sure to be wrong, and should not be told so.
    pub fn is_being_typed_in(&self, editor: &Editor) -> bool {
        self.typed_to == Some(editor.cursor())
    }

    pub fn close_completions(&mut self) {
        self.completion = None;
    }

    pub fn complete_with(&mut self, index: usize, workstation: &mut Workstation) {
        if let Some(mut completion) = self.completion.take() {
            completion.selected = index;
            completion.accept(workstation);
        }
    }

    /// The place in the text that is nearest to a cell of the screen.
    pub fn position_at(&self, at: layout::Position, editor: &Editor) -> TextPosition {
        let row =
            (self.scroll.top + usize::from(at.y)).saturating_sub(usize::from(self.area.y) + 1);
        let cell = (self.left + usize::from(at.x)).saturating_sub(self.area.x.into());
        match row < editor.line_count() {
            true => editor.position_at(row, cell),
            false => TextPosition::new(row, usize::MAX),
        }
    }

    pub fn is_on_marks(&self, at: layout::Position) -> bool {
        split_left(self.gutter, MARKS).0.contains(at)
    }

    /// `sought` is what a `find` that is being typed looks for.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        workstation: &Workstation,
        lit: &[usize],
        sought: Option<&SearchPattern>,
        focus: Focus,
    ) {
        let document = workstation.document();
        let editor = &document.editor;
        let settings = workstation.preferences().settings();
        let found = workstation.documents().last_search().filter(|_| self.marks_matches);
        let context = LineContext {
            editor,
            format: document.syntax().format(),
            problems: workstation.problems(),
            breakpoints: document.breakpoints.keys().copied().collect(),
            paused_line: workstation.runner().paused_line(document),
            lit,
            sought: sought.or(found),
            focus,
        };
        let count = editor.line_count().max(1);
        let digits = if settings.line_numbers { count.to_string().len().max(3) } else { 0 };
        let (ruler, body) =
            split_top(area, u16::from(settings.ruler && area.height >= ROWS_FOR_A_RULER));
        (self.gutter, self.area) = split_left(body, MARKS + cells(digits) + 1);
        self.follow(&context, document.title());

        if editor.is_empty() && context.format.is_some() {
            self.draw_ways_to_start(canvas);
        }
        let cursor = editor.cursor();
        let cursor_cell = editor.cell_of(cursor);
        self.draw_ruler(
            canvas,
            split_left(ruler, self.gutter.width).1,
            context.format,
            focus.is_here().then_some(cursor_cell),
        );
        for (line, row) in self.scroll.fit(count + 2, body.height).zip(body.rows()) {
            let (gutter, place) = split_left(row, self.gutter.width);
            if line == 0 || line > count {
                let end = if line == 0 { "<beginning of file>" } else { "<end of file>" };
                canvas.write(place, Span::styled(end, canvas.theme.faint));
                continue;
            }
            canvas.cells.set_style(row, context.surface(line, &canvas.theme));
            canvas.write(gutter, context.gutter(line, digits, &canvas.theme));
            let on_view = self.left..self.left + usize::from(place.width);
            context.line(line, on_view, &canvas.theme).draw(canvas, place, self.left);
            let x = cursor_cell.checked_sub(self.left).map(cells).filter(|&x| x < place.width);
            if let Some(x) = x.filter(|_| focus.is_here() && line == cursor.row + 1) {
                canvas.cursor = Some(layout::Position::new(place.x + x, place.y));
            }
        }
    }

    /// An empty text says how to come by one.
    fn draw_ways_to_start(&self, canvas: &mut Canvas) {
        const WAYS: [(&str, &str); 4] = [
            ("new", "starts a program"),
            ("dir", "looks through the disk"),
            ("tutorial", "opens the course"),
            ("menu", "goes back to the menu"),
        ];
        let area = centred(split_top(self.area, 4).1, 44, cells(WAYS.len()));
        for ((command, meaning), row) in WAYS.into_iter().zip(area.rows()) {
            let name = Span::styled(format!("{command:<10}"), canvas.theme.literal);
            let line = vec![name, Span::styled(meaning, canvas.theme.faint)];
            canvas.button(row, line, ClickTarget::Command(command.to_owned()));
        }
        let formats = "or type, from column 1 (free), 2 (waterloo) or 8 (fixed)";
        let below = Rect { y: area.bottom() + 1, height: 1, ..self.area }.intersection(self.area);
        canvas.write_centred(below, Span::styled(formats, canvas.theme.faint));
    }

    /// After the panes, for it may lie over any of them.
    pub fn draw_completions(&mut self, canvas: &mut Canvas, bounds: Rect) {
        if let Some((completion, cursor)) = self.completion.as_mut().zip(canvas.cursor) {
            completion.draw(canvas, bounds, cursor);
        }
    }

    /// Whether the key was used up.
    fn press_for_completion(&mut self, key: Key, workstation: &mut Workstation) -> bool {
        match (self.completion.take(), key) {
            (Some(open), Key::Plain(KeyCode::Enter | KeyCode::Tab)) => open.accept(workstation),
            (Some(mut open), Key::Plain(code @ (KeyCode::Up | KeyCode::Down))) => {
                open.step(if code == KeyCode::Up { -1 } else { 1 });
                self.completion = Some(open);
            }
            (_, Key::Control(KeyCode::Char(' '))) => {
                self.completion = CompletionList::at_cursor(workstation)
            }
            (None, Key::Plain(KeyCode::Tab)) => {
                match CompletionList::of_unfinished_word(workstation) {
                    Some(only) if only.is_certain() => only.accept(workstation),
                    Some(several) => self.completion = Some(several),
                    None => return false,
                }
            }
            _ => return false,
        }
        true
    }

    /// Scrolls to the cursor if it has moved: a little for a near one, and to the middle for a far one.
    fn follow(&mut self, context: &LineContext, name: String) {
        let cursor = context.editor.cursor();
        let height = self.area.height;
        let now =
            Some(Followed { name, revision: context.editor.revision(), cursor, area: self.area });
        let has_moved = self.followed != now;
        self.followed = now;
        let seeks_lit_lines = std::mem::take(&mut self.seeks_lit_lines);
        if !has_moved && !seeks_lit_lines {
            return;
        }
        let line = cursor.row + 1;
        let is_far = line + 2 < self.scroll.top
            || line > self.scroll.top + self.scroll.height.max(height.into()) + 2;
        let margin =
            usize::from(if is_far { height.saturating_sub(1) / 2 } else { (height / 5).min(2) });
        self.scroll.reveal(line.saturating_sub(margin)..line + margin + 1, height);
        if let Some(&last) =
            context.lit.last().filter(|_| !context.focus.is_here() && context.lit.contains(&line))
        {
            self.scroll.reveal(line..last + 1, height);
        }
        let cell = context.editor.cell_of(cursor);
        let width = usize::from(self.area.width);
        if cell + 1 < width {
            self.left = 0;
        } else if !(self.left..self.left + width.saturating_sub(1)).contains(&cell) {
            self.left = cell - width * 3 / 4;
        }
    }

    fn draw_ruler(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        format: Option<Format>,
        cursor: Option<usize>,
    ) {
        let margins = format.map(Format::margins);
        let right = margins.and_then(|margins| margins.right);
        let mark = |cell: usize| {
            let mark = match cell + 1 {
                column if margins.is_some_and(|it| column == it.area_a) => 'A',
                column if margins.is_some_and(|it| column == it.area_b) => 'B',
                column if margins.is_some_and(|it| column == it.comment) => '*',
                column if Some(column) == right => '|',
                column if right.is_some_and(|right| column > right) => ' ',
                column if margins.is_none() && column % 10 == 5 => '+',
                column if column % 10 == 0 => char::from(b'0' + (column / 10 % 10) as u8),
                _ => '·',
            };
            let style = if cursor == Some(cell) { canvas.theme.bar } else { canvas.theme.faint };
            Span::styled(mark.to_string(), style)
        };
        let line: Line = (self.left..self.left + usize::from(area.width)).map(mark).collect();
        canvas.write(area, line);
    }
}

impl<'a> LineContext<'a> {
    fn is_current(&self, line: usize) -> bool {
        line == self.editor.cursor().row + 1
    }

    /// The background of a line.
    fn surface(&self, line: usize, theme: &Theme) -> Style {
        match self.paused_line {
            Some(paused) if paused == line => theme.lit,
            None if self.lit.contains(&line) => theme.lit,
            _ if self.is_current(line) => theme.panel,
            _ => Style::new(),
        }
    }

    fn gutter(&self, line: usize, digits: usize, theme: &Theme) -> Line<'static> {
        let gravest = self.problems.iter().filter(|it| it.line == line).map(|it| it.severity).min();
        let state = match gravest {
            _ if self.paused_line == Some(line) => Span::styled("▶", theme.bright),
            Some(Severity::Error) => Span::styled("✗", theme.error),
            Some(_) => Span::styled("▲", theme.warning),
            None => Span::raw(" "),
        };
        let number = if digits == 0 { String::new() } else { format!("{line:digits$}") };
        Line::from(vec![
            Span::styled(if self.breakpoints.contains(&line) { "●" } else { " " }, theme.error),
            state,
            Span::styled(number, if self.is_current(line) { theme.bright } else { theme.faint }),
            Span::styled(if self.lit.contains(&line) { "▌" } else { " " }, theme.keyword),
        ])
    }

    fn line(&self, line: usize, on_view: Range<usize>, theme: &Theme) -> SourceLine<'a> {
        let row = line - 1;
        let excerpt = self.editor.excerpt(line - 1, on_view);
        let faults = self.problems.iter().filter(|problem| problem.line == line).map(|problem| {
            let ink = if problem.severity == Severity::Error { theme.error } else { theme.warning };
            LineMark {
                columns: problem.column.saturating_sub(1)..problem.end_column.saturating_sub(1),
                style: ink.underlined(),
            }
        });
        let found = self.sought.into_iter().flat_map(|pattern| matches_in(&excerpt.text, pattern));
        let matches = found.map(|it| LineMark {
            columns: excerpt.column + it.start..excerpt.column + it.end,
            style: theme.found,
        });
        let selection =
            self.editor.selection().filter(|it| (it.start.row..=it.end.row).contains(&row));
        let selected = selection.map(|Range { start, end }| {
            let from = if row == start.row { start.column } else { 0 };
            let to = if row == end.row { end.column } else { usize::MAX };
            LineMark { columns: from..to, style: theme.bar }
        });
        let marks = faults.chain(matches).chain(selected).collect();
        SourceLine { excerpt, format: self.format, marks }
    }
}
