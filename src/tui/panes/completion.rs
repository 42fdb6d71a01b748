//! The words that fit at the cursor, in a list beside it.

use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::tui::canvas::{Canvas, ClickTarget, cells};
use crate::tui::scroll::Scroll;
use crate::workstation::{CompletionWord, Completions, Workstation};

const MOST_ROWS: usize = 8;

pub struct CompletionList {
    found: Completions,
    pub selected: usize,
    scroll: Scroll,
}

impl CompletionList {
    /// `None` if no word fits.
    pub fn at_cursor(workstation: &Workstation) -> Option<Self> {
        let found = workstation.workspace().completions();
        (!found.words.is_empty()).then(|| Self { found, selected: 0, scroll: Scroll::default() })
    }

    /// The same, if the cursor is at the end of a word that is begun and not finished.
    pub fn of_unfinished_word(workstation: &Workstation) -> Option<Self> {
        let editor = workstation.editor();
        let syntax = workstation.document().syntax();
        editor
            .word_range(syntax)
            .filter(|word| word.end == editor.cursor() && editor.selection().is_none())?;
        let typed = editor.word(syntax).filter(|word| word.contains(char::is_alphabetic))?;
        let is_finished =
            |it: &Self| it.found.words.iter().any(|word| word.text.eq_ignore_ascii_case(&typed));
        Self::at_cursor(workstation).filter(|it| it.found.prefix_length > 0 && !is_finished(it))
    }

    pub fn is_certain(&self) -> bool {
        self.found.words.len() == 1
    }

    pub fn step(&mut self, by: isize) {
        let count = self.found.words.len().cast_signed();
        self.selected = (self.selected.cast_signed() + by).rem_euclid(count).cast_unsigned();
    }

    pub fn accept(self, workstation: &mut Workstation) {
        let Some(word) = self.found.words.get(self.selected) else { return };
        workstation
            .edit(|editor, syntax| editor.complete(self.found.prefix_length, &word.text, syntax));
    }

    /// Under the cursor, or over it where there is more room.
    pub fn draw(&mut self, canvas: &mut Canvas, bounds: Rect, cursor: Position) {
        let words = &self.found.words;
        let widest = words.iter().map(|word| word.text.width()).max().unwrap_or(0);
        let details = words.iter().map(|word| word.detail.width()).max().unwrap_or(0);
        let above = cursor.y.saturating_sub(bounds.y);
        let below = bounds.bottom().saturating_sub(cursor.y + 1);
        let height = cells(words.len().min(MOST_ROWS) + 2).min(above.max(below));
        let x = cursor.x.saturating_sub(cells(self.found.prefix_length + 2));
        let y = if height <= below { cursor.y + 1 } else { cursor.y - height };
        let area = Rect::new(x, y, cells(widest + details + 6), height).clamp(bounds);
        let inside = canvas.frame(area);
        self.scroll.reveal(self.selected..self.selected + 1, inside.height);
        for (index, row) in self.scroll.fit(words.len(), inside.height).zip(inside.rows()) {
            let CompletionWord { text: word, detail } = &words[index];
            let detail = Span::styled(detail, canvas.theme.faint);
            canvas.write(row, Line::from(vec![format!(" {word:widest$}  ").into(), detail]));
            if index == self.selected {
                canvas.cells.set_style(row, canvas.theme.bar);
            }
            canvas.on_click(row, ClickTarget::Word(index));
        }
    }
}
