//! The editor: the text with its ruler and gutter, and the keys that change it.

use std::ops::Range;

use crossterm::event::KeyCode;
use ratatui::layout::{self, Rect};
use ratatui::text::{Line, Span};

use super::completion::CompletionList;
use super::folding::{FoldedRow, fold};
use super::line_context::LineContext;
use crate::cobol::source::Format;
use crate::tui::canvas::{Canvas, ClickTarget, cells, centred, split_left, split_top};
use crate::tui::field::{erasure, motion};
use crate::tui::focus::Focus;
use crate::tui::scroll::Scroll;
use crate::tui::terminal::Key;
use crate::workstation::editor::{Editor, SearchPattern, Shift, TextPosition};
use crate::workstation::{DocumentVersion, Workstation, counted};

/// The columns of the gutter before the line number: a breakpoint, then a problem or the run.
const MARKS: u16 = 2;

/// In fewer rows than this, all go to the text.
const ROWS_FOR_A_RULER: u16 = 7;

/// The text asks for so many columns or for some tens more, so that it seldom changes its width.
/// One more than a card's 72 is among them, for the cursor.
const NARROWEST_TEXT: usize = 63;
const WIDTH_STEP: usize = 10;
/// No more lines than this are looked at for the longest.
const LINES_MEASURED: usize = 2000;

#[derive(Default)]
pub struct TextPane {
    /// Its row 0 is `<beginning of file>`, so that a row's number is its line's.
    pub scroll: Scroll,
    /// The matches of the last search are marked, until an edit or Esc.
    pub marks_matches: bool,
    /// The lit lines are kept on view, folded if need be, for as long as the text stays like this.
    lights_held_at: Option<EditorState>,
    /// The rows as last drawn, if they were folded.
    folded: Vec<FoldedRow>,
    /// The longest line of the text, and the version that was measured.
    measured: Option<(DocumentVersion, usize)>,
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
struct EditorState {
    revision: u64,
    cursor: TextPosition,
}

/// What a frame is to bring out in the text.
pub struct Emphasis<'a> {
    pub lit: &'a [usize],
    /// What a `find` that is being typed looks for.
    pub sought: Option<&'a SearchPattern>,
    /// So many rows must be lines of code. The ruler and the ends of the file give way to them.
    pub lines_needed: u16,
}

#[derive(PartialEq)]
struct Followed {
    name: String,
    revision: u64,
    cursor: TextPosition,
    area: Rect,
}

impl EditorState {
    fn of(editor: &Editor) -> Self {
        Self { revision: editor.revision(), cursor: editor.cursor() }
    }
}

impl TextPane {
    pub fn hold_lights(&mut self, editor: &Editor) {
        self.lights_held_at = Some(EditorState::of(editor));
    }

    pub fn release_lights(&mut self) {
        self.lights_held_at = None;
    }

    pub fn holds_lights(&self, editor: &Editor) -> bool {
        self.lights_held_at == Some(EditorState::of(editor))
    }

    pub fn is_completing(&self) -> bool {
        self.completion.is_some()
    }

    /// The columns that show the gutter and every line whole, and in the fixed format a whole card.
    pub fn width_wanted(&mut self, workstation: &Workstation) -> u16 {
        let document = workstation.document();
        let editor = &document.editor;
        let longest = match self.measured {
            Some((version, longest)) if version == document.version() => longest,
            _ => {
                let lines = editor.lines(0..editor.line_count().min(LINES_MEASURED));
                lines.map(|line| line.trim_end().chars().count()).max().unwrap_or(0)
            }
        };
        self.measured = Some((document.version(), longest));
        let card = document.syntax().format().and_then(|format| format.margins().right);
        let more = (longest.max(card.unwrap_or(0)) + 1).saturating_sub(NARROWEST_TEXT);
        let text = cells(NARROWEST_TEXT + more.next_multiple_of(WIDTH_STEP));
        text.saturating_add(gutter_width(digits(workstation)))
    }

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
        let above = self.folded.iter().take(usize::from(at.y.saturating_sub(self.area.y)) + 1);
        let folded = above.rev().find_map(|row| match row {
            FoldedRow::Line(line) => Some(line - 1),
            FoldedRow::Gap(_) | FoldedRow::MoreLit(_) => None,
        });
        let row = folded.unwrap_or(
            (self.scroll.top + usize::from(at.y)).saturating_sub(usize::from(self.area.y) + 1),
        );
        let cell = (self.left + usize::from(at.x)).saturating_sub(self.area.x.into());
        match row < editor.line_count() {
            true => editor.position_at(row, cell),
            false => TextPosition::new(row, usize::MAX),
        }
    }

    pub fn is_on_marks(&self, at: layout::Position) -> bool {
        split_left(self.gutter, MARKS).0.contains(at)
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        workstation: &Workstation,
        Emphasis { lit, sought, lines_needed }: Emphasis,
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
            digits: digits(workstation),
            focus,
        };
        let has_ruler = settings.ruler && area.height >= ROWS_FOR_A_RULER.max(lines_needed + 1);
        let (ruler, body) = split_top(area, has_ruler.into());
        (self.gutter, self.area) = split_left(body, gutter_width(context.digits));
        self.follow(&context, document.title());
        self.folded.clear();
        if self.holds_lights(editor) {
            self.show_lights(lit, editor.line_count());
        }

        if editor.is_empty() && context.format.is_some() {
            self.draw_ways_to_start(canvas);
        }
        let (corner, ruler) = split_left(ruler, self.gutter.width);
        let cursor_cell = focus.is_here().then(|| editor.cell_of(editor.cursor()));
        self.draw_ruler(canvas, ruler, context.format, cursor_cell);
        if self.folded.is_empty() {
            let lines = self.lines_on_view(editor.line_count().max(1), lines_needed);
            draw_way_to_lights(canvas, corner, lit, &lines);
            lines
                .zip(body.rows())
                .for_each(|(line, row)| self.draw_line(canvas, row, line, &context));
        } else {
            self.draw_folded(canvas, body, &context);
        }
    }

    /// Puts the lit lines in the middle, or folds the text if they do not fit.
    fn show_lights(&mut self, lit: &[usize], count: usize) {
        let Some((&first, &last)) = lit.first().zip(lit.last()) else { return };
        let height = usize::from(self.area.height);
        match height.checked_sub(last + 1 - first) {
            Some(_) if last < height => self.scroll.top = 0,
            Some(spare) => self.scroll.top = first.saturating_sub(spare / 2),
            None => self.folded = fold(lit, count, height),
        }
    }

    /// Line 0 is the beginning of the file, and the one after the last is its end.
    fn lines_on_view(&mut self, count: usize, lines_needed: u16) -> Range<usize> {
        let height = self.area.height;
        if height <= lines_needed {
            self.scroll.top = self.scroll.top.min((count + 1).saturating_sub(height.into())).max(1);
        }
        self.scroll.fit(count + 2, height)
    }

    fn draw_line(&self, canvas: &mut Canvas, row: Rect, line: usize, context: &LineContext) {
        let editor = context.editor;
        let (gutter, place) = split_left(row, self.gutter.width);
        if line == 0 || line > editor.line_count().max(1) {
            let end = if line == 0 { "<beginning of file>" } else { "<end of file>" };
            canvas.write(place, Span::styled(end, canvas.theme.faint));
            return;
        }
        canvas.cells.set_style(row, context.surface(line, &canvas.theme));
        canvas.write(gutter, context.gutter(line, &canvas.theme));
        let on_view = self.left..self.left + usize::from(place.width);
        context.line(line, on_view, &canvas.theme).draw(canvas, place, self.left);
        if context.focus.is_here() && context.is_current(line) {
            let x = editor.cell_of(editor.cursor()).checked_sub(self.left).map(cells);
            if let Some(x) = x.filter(|&x| x < place.width) {
                canvas.cursor = Some(layout::Position::new(place.x + x, place.y));
            }
        }
    }

    fn draw_folded(&mut self, canvas: &mut Canvas, body: Rect, context: &LineContext) {
        for (&folded, row) in self.folded.iter().zip(body.rows()) {
            let note = match folded {
                FoldedRow::Line(line) => {
                    self.draw_line(canvas, row, line, context);
                    continue;
                }
                FoldedRow::Gap(hidden) => counted(hidden, "line"),
                FoldedRow::MoreLit(hidden) => counted(hidden, "more lit line"),
            };
            let place = split_left(row, self.gutter.width).1;
            canvas.write(place, Span::styled(format!("╌╌ {note} ╌╌"), canvas.theme.faint));
        }
        // Once it is unfolded, the cursor must be looked for again.
        self.followed = None;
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
        if !has_moved {
            return;
        }
        let line = cursor.row + 1;
        let is_far = line + 2 < self.scroll.top
            || line > self.scroll.top + self.scroll.height.max(height.into()) + 2;
        let margin =
            usize::from(if is_far { height.saturating_sub(1) / 2 } else { (height / 5).min(2) });
        self.scroll.reveal(line.saturating_sub(margin)..line + margin + 1, height);
        let cell = context.editor.cell_of(cursor);
        let width = usize::from(self.area.width);
        // The last cell is needed for the mark of a line that goes on.
        let end = context.editor.cell_of(TextPosition::new(cursor.row, usize::MAX));
        if cell + 1 < width || end < width {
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

fn digits(workstation: &Workstation) -> usize {
    let has_numbers = workstation.preferences().settings().line_numbers;
    if has_numbers { workstation.editor().line_count().to_string().len().max(3) } else { 0 }
}

fn gutter_width(digits: usize) -> u16 {
    MARKS + cells(digits) + 1
}

/// Above the gutter, the number of the nearest lit line that is out of sight.
fn draw_way_to_lights(canvas: &mut Canvas, corner: Rect, lit: &[usize], on_view: &Range<usize>) {
    let below = lit.iter().find(|&&line| line >= on_view.end).map(|line| format!("↓{line}▌"));
    let above = || lit.iter().rfind(|&&line| line < on_view.start).map(|line| format!("↑{line}▌"));
    if let Some(way) = below.or_else(above) {
        canvas.write_right(corner, Span::styled(way, canvas.theme.keyword));
    }
}
