//! A hint or the marker's report, which stays on view while the answer is mended.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::course::FrontEnd;
use crate::tui::canvas::{Canvas, cells, split_top};
use crate::tui::focus::Focus;
use crate::tui::prose::{self, Spacing};
use crate::tui::scroll::Scroll;
use crate::tui::theme::Theme;
use crate::workstation::{Feedback, FeedbackBlocks, FeedbackContent, Tone};

const MARGIN: Margin = Margin::new(1, 0);

#[derive(Default)]
pub struct FeedbackPane {
    feedback: Option<Feedback>,
    pub scroll: Scroll,
    /// Until it has been, a pane too low for everything starts at what is new.
    pub is_scrolled: bool,
}

/// The lines of the pane, and how many of the first are no news.
#[derive(Default)]
struct FeedbackLines {
    lines: Vec<Line<'static>>,
    earlier: usize,
}

impl FeedbackPane {
    pub fn new(feedback: Feedback) -> Self {
        Self { feedback: Some(feedback), ..Self::default() }
    }

    pub fn is_open(&self) -> bool {
        self.feedback.is_some()
    }

    /// A report is of the program as it was. A hint holds for the next try too.
    pub fn drop_report(&mut self) {
        self.feedback.take_if(|feedback| matches!(feedback.content, FeedbackContent::Verdict(_)));
    }

    /// A report is laid out for any width, but the code in a hint cannot be.
    pub fn least_width(&self) -> u16 {
        let Some(Feedback { content: FeedbackContent::Hints(hints), .. }) = &self.feedback else {
            return 0;
        };
        let widest =
            hints.iter().flatten().map(|it| prose::rigid_width(&it.block)).max().unwrap_or(0);
        cells(widest).saturating_add(2 * MARGIN.horizontal)
    }

    pub fn rows_wanted(&self, width: u16, theme: &Theme) -> u16 {
        cells(self.lines(width.saturating_sub(2 * MARGIN.horizontal), theme).lines.len() + 1)
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, is_lead: bool, focus: Focus) {
        let Some(feedback) = &self.feedback else { return };
        let theme = canvas.theme;
        let (head, body) = split_top(area, 1);
        let body = body.inner(MARGIN);
        let style = match feedback.tone {
            _ if focus.is_here() => theme.bar,
            Tone::Info => theme.bright,
            tone => theme.tone(tone),
        };
        let room = canvas.rule(head);
        let room = canvas.write(room, Span::styled(format!(" {} ", feedback.title), style));
        let FeedbackLines { lines, earlier } = self.lines(body.width, &theme);
        if !self.is_scrolled {
            self.scroll.top = earlier;
        }
        let shown = self.scroll.fit(lines.len(), body.height);
        let note = match is_lead {
            _ if shown.len() == lines.len() => "",
            true if shown.end < lines.len() => " ↓ more: PgDn ",
            true => " ↑ more: PgUp ",
            false => " F6 shows all ",
        };
        canvas.write_right(room, Span::styled(note, theme.faint));
        canvas.lines(body, &lines[shown], 0);
    }

    fn lines(&self, width: u16, theme: &Theme) -> FeedbackLines {
        let Some(feedback) = &self.feedback else { return FeedbackLines::default() };
        let FeedbackBlocks { earlier, news } = feedback.blocks(width.into(), FrontEnd::FullScreen);
        let render = |blocks| prose::render_in_pane(blocks, width, Spacing::Tight, "", theme);
        let earlier = render(&earlier);
        FeedbackLines { earlier: earlier.len(), lines: [earlier, render(&news)].concat() }
    }
}
