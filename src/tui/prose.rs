//! Renders the workstation's blocks of text as styled lines of a given width.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::cells;
use super::theme::{ColourDepth, Theme};
use crate::cobol::source::{Format, highlight_line};
use crate::course::{ReportTone, StyledText};
use crate::text::{BreakAt, wrap_glyphs};
use crate::workstation::{Block, PageLine, columns};

/// A character with its style.
pub type Glyph = (char, Style);

/// Where blank lines are left between the blocks of a pane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    /// Only between paragraphs, which is how `course check` measures a step.
    Tight,
    Airy,
}

/// For a page, which can be scrolled sideways.
pub fn render(blocks: &[Block], width: u16, theme: &Theme) -> Vec<Line<'static>> {
    join(blocks, Spacing::Airy, |block| render_block(block, width, theme))
}

/// For a pane, where a line that is too wide goes on in the next row. Fenced blocks are set off by
/// `indent`, if they have room for it.
pub fn render_in_pane(
    blocks: &[Block],
    width: u16,
    spacing: Spacing,
    indent: &'static str,
    theme: &Theme,
) -> Vec<Line<'static>> {
    join(blocks, spacing, |block| {
        let mut lines = render_block(block, width, theme);
        if (1..=usize::from(width).saturating_sub(indent.len())).contains(&rigid_width(block)) {
            lines.iter_mut().for_each(|line| line.spans.insert(0, Span::raw(indent)));
        }
        lines.iter().flat_map(|line| wrap_line(line, width)).collect()
    })
}

/// The width of a block that is not meant to be wrapped, and otherwise 0.
pub fn rigid_width(block: &Block) -> usize {
    let widest = match block {
        Block::Code(text) => text.lines().map(UnicodeWidthStr::width).max(),
        Block::Lines(lines) => lines.iter().map(|line| line.text.width()).max(),
        Block::Pieces(lines) => {
            lines.iter().map(|pieces| pieces.iter().map(|piece| piece.text.width()).sum()).max()
        }
        Block::Heading(_) | Block::Prose(_) | Block::Item(_) | Block::Note(_) | Block::Table(_) => {
            None
        }
    };
    widest.unwrap_or(0)
}

fn join(
    blocks: &[Block],
    spacing: Spacing,
    render: impl Fn(&Block) -> Vec<Line<'static>>,
) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for (index, block) in blocks.iter().enumerate() {
        let is_parted = match (index.checked_sub(1).map(|before| &blocks[before]), block) {
            (None, _) | (Some(Block::Item(_) | Block::Heading(_)), Block::Item(_)) => false,
            (Some(Block::Prose(_)), Block::Prose(_)) => true,
            (Some(_), _) => spacing == Spacing::Airy,
        };
        lines.extend(is_parted.then(Line::default));
        lines.extend(render(block));
    }
    lines
}

fn render_block(block: &Block, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    match block {
        Block::Heading(text) => paragraph(text, theme.keyword, width, theme),
        Block::Prose(text) => paragraph(text, Style::new(), width, theme),
        Block::Item(text) => item(text, width, theme),
        Block::Note(text) => note(text, width, theme),
        Block::Code(text) => {
            let format = Format::detect(text);
            text.lines().map(|line| code(line, format, theme)).collect()
        }
        Block::Table(rows) => table(rows, width, theme),
        Block::Lines(given) => {
            let style = |line: &PageLine| line.tone.map_or(Style::new(), |tone| theme.listed(tone));
            given.iter().map(|line| Span::styled(line.text.clone(), style(line)).into()).collect()
        }
        Block::Pieces(given) => given.iter().map(|line| report_line(line, theme)).collect(),
    }
}

/// An aside, behind a bar.
fn note(text: &str, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    const BAR: &str = "│ ";
    let mut lines = paragraph(text, theme.faint, width.saturating_sub(cells(BAR.width())), theme);
    lines.iter_mut().for_each(|line| line.spans.insert(0, Span::styled(BAR, theme.faint)));
    lines
}

/// Text with `code` and **bold** in it, wrapped between words.
pub fn paragraph(text: &str, style: Style, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    wrap_words(&parse_markup(text, style, theme), width)
}

/// A message quotes the user's own text, so its backticks stay and its stars mean nothing.
pub fn message(text: &str, style: Style, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    let mut is_quoted = false;
    let glyphs = text.chars().map(|character| {
        is_quoted ^= character == '`';
        (character, if is_quoted && character != '`' { theme.bright } else { style })
    });
    wrap_words(&glyphs.collect::<Vec<_>>(), width)
}

/// Breaks at the edge, as a terminal does. Always at least one line.
pub fn wrap_cells(glyphs: &[Glyph], width: u16) -> Vec<Line<'static>> {
    wrap(glyphs, width, BreakAt::Edge)
}

/// The same, for a line that is already styled.
fn wrap_line(line: &Line, width: u16) -> Vec<Line<'static>> {
    let glyphs = line.spans.iter().flat_map(|span| span.content.chars().map(|it| (it, span.style)));
    wrap_cells(&glyphs.collect::<Vec<_>>(), width)
}

/// Breaks at the last blank that fits. Always at least one line.
pub fn wrap_words(glyphs: &[Glyph], width: u16) -> Vec<Line<'static>> {
    wrap(glyphs, width, BreakAt::SpaceOrEdge)
}

fn wrap(glyphs: &[Glyph], width: u16, break_at: BreakAt) -> Vec<Line<'static>> {
    let lines = wrap_glyphs(glyphs, |&(character, _)| character, width.into(), break_at);
    lines.into_iter().map(to_line).collect()
}

fn to_line(glyphs: &[Glyph]) -> Line<'static> {
    let span = |run: &[Glyph]| Span::styled(String::from_iter(run.iter().map(|it| it.0)), run[0].1);
    glyphs.chunk_by(|one, next| one.1 == next.1).map(span).collect()
}

/// Styles `code` and **bold**, and takes out their marks. With no colour to set code apart, its
/// backticks stay.
fn parse_markup(text: &str, plain: Style, theme: &Theme) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    let mut is_bold = false;
    let mut add = |text: &str, style| glyphs.extend(text.chars().map(|it| (it, style)));
    for (index, part) in text.split('`').enumerate() {
        // Every other part is between backticks.
        match index % 2 {
            1 if theme.depth == ColourDepth::None => add(&format!("`{part}`"), plain),
            1 => add(part, theme.literal),
            _ => part.split("**").enumerate().for_each(|(index, words)| {
                is_bold ^= index > 0;
                add(words, if is_bold { theme.bright } else { plain });
            }),
        }
    }
    glyphs
}

/// An item of a list, after its number or a bullet.
fn item(text: &str, width: u16, theme: &Theme) -> Vec<Line<'static>> {
    let numbered = text.split_once(". ").filter(|(number, _)| number.parse::<u8>().is_ok());
    let (mark, text) =
        numbered.map_or(("• ".to_owned(), text), |(it, rest)| (format!("{it}. "), rest));
    let indent = mark.width();
    let mut lines = paragraph(text, Style::new(), width.saturating_sub(indent as u16), theme);
    for (index, line) in lines.iter_mut().enumerate() {
        let lead = if index == 0 { mark.clone() } else { " ".repeat(indent) };
        line.spans.insert(0, Span::styled(lead, theme.faint));
    }
    lines
}

/// The last column is wrapped, if the others leave it room enough.
fn table(rows: &[Vec<String>], width: u16, theme: &Theme) -> Vec<Line<'static>> {
    const MIN_WRAPPED_WIDTH: usize = 16;
    let mut lines = Vec::new();
    for (row, text) in rows.iter().zip(columns(rows)) {
        let last = row.last().map_or("", String::as_str);
        let lead = text.strip_suffix(last).unwrap_or_default();
        let room =
            usize::from(width).checked_sub(lead.width()).filter(|&room| room >= MIN_WRAPPED_WIDTH);
        let glyphs: Vec<Glyph> = last.chars().map(|it| (it, Style::new())).collect();
        for (index, mut line) in
            wrap_words(&glyphs, room.map_or(u16::MAX, cells)).into_iter().enumerate()
        {
            let lead = if index == 0 { lead.to_owned() } else { " ".repeat(lead.width()) };
            line.spans.insert(0, Span::styled(lead, theme.literal));
            lines.push(line);
        }
    }
    lines
}

fn code(text: &str, format: Format, theme: &Theme) -> Line<'static> {
    let mut spans = Vec::new();
    let mut end = 0;
    for highlight in highlight_line(text, format) {
        let range = highlight.range;
        let style = theme.token(highlight.class);
        spans.push(Span::raw(text.get(end..range.start).unwrap_or_default().to_owned()));
        end = range.end;
        spans.push(Span::styled(text.get(range).unwrap_or_default().to_owned(), style));
    }
    spans.push(Span::raw(text.get(end..).unwrap_or_default().to_owned()));
    spans.into()
}

pub fn report_line(pieces: &[StyledText], theme: &Theme) -> Line<'static> {
    let style = |tone| match tone {
        ReportTone::Plain => Style::new(),
        ReportTone::Good => theme.success,
        ReportTone::Bad => theme.error,
        ReportTone::Faint => theme.faint,
        ReportTone::Typed => theme.bright,
        ReportTone::Differs => theme.found,
    };
    pieces.iter().map(|piece| Span::styled(piece.text.clone(), style(piece.tone))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(block: Block, width: u16) -> Vec<String> {
        render(&[block], width, &Theme::green(ColourDepth::True))
            .iter()
            .map(Line::to_string)
            .collect()
    }

    #[test]
    fn prose_breaks_between_words_and_loses_its_marks() {
        let prose = Block::Prose("Write **two** stars: `a ** b`.".into());
        assert_eq!(texts(prose, 16), ["Write two stars:", "a ** b."]);
    }

    #[test]
    fn an_item_hangs_from_its_mark() {
        assert_eq!(texts(Block::Item("one two".into()), 7), ["• one", "  two"]);
        assert_eq!(texts(Block::Item("2. one two".into()), 7), ["2. one", "   two"]);
    }

    #[test]
    fn a_word_too_long_is_cut_by_cells() {
        assert_eq!(texts(Block::Prose("日本語です".into()), 5), ["日本", "語で", "す"]);
    }
}
