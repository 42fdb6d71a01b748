//! Lays entries out as lines of a given width, for either front end.

use super::page::{HelpBlock, HelpEntry, HelpPage};
use crate::text::wrap_hanging;

/// A line that reads well as plain text. A front end may colour it by its style.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HelpLine {
    pub style: HelpStyle,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HelpStyle {
    /// A title, or the caption of a block.
    Heading,
    Prose,
    /// A form or a program. It is never wrapped, and fits 76 columns.
    Code,
    /// What a program reads or shows.
    Terminal,
}

impl HelpEntry {
    /// The entry from its title on, with prose wrapped to `width` columns.
    pub fn lines(&self, width: usize) -> Vec<HelpLine> {
        let mut layout = Layout { width, lines: Vec::new() };
        layout.push(HelpStyle::Heading, &self.title);
        let mut in_list = false;
        for block in &self.blocks {
            let is_bullet = matches!(block, HelpBlock::Bullet(_));
            if !(in_list && is_bullet) {
                layout.push(HelpStyle::Prose, "");
            }
            in_list = is_bullet;
            match block {
                HelpBlock::Paragraph(text) => layout.wrap("", text),
                HelpBlock::Bullet(text) => layout.wrap("- ", text),
                HelpBlock::Table(rows) => layout.table(rows),
                HelpBlock::Fenced { info, text } => layout.fenced(info, text),
            }
        }
        layout.lines
    }
}

pub(super) fn index(pages: &[HelpPage], width: usize) -> Vec<HelpLine> {
    let mut layout = Layout { width, lines: Vec::new() };
    for page in pages {
        layout.push(HelpStyle::Heading, &page.overview.title);
        layout.wrap("  ", &page.contents());
    }
    layout.lines
}

struct Layout {
    width: usize,
    lines: Vec<HelpLine>,
}

impl Layout {
    fn push(&mut self, style: HelpStyle, text: &str) {
        self.lines.push(HelpLine { style, text: text.trim_end().to_owned() });
    }

    /// Fills lines with `text`: the first after `prefix`, the rest indented as far.
    fn wrap(&mut self, prefix: &str, text: &str) {
        for line in wrap_hanging(prefix, text, self.width) {
            self.push(HelpStyle::Prose, &line);
        }
    }

    /// Aligns the columns and wraps the last. The header row is not shown.
    fn table(&mut self, rows: &[Vec<String>]) {
        let rows = rows.get(1..).unwrap_or_default();
        let plain = |cell: &String| cell.replace('`', "");
        let column_width = |column: usize| {
            let cells = rows.iter().filter_map(|row| row.get(column));
            cells.map(|cell| plain(cell).chars().count()).max().unwrap_or(0)
        };
        for (last, others) in rows.iter().filter_map(|row| row.split_last()) {
            let mut prefix = String::from("  ");
            for (column, cell) in others.iter().enumerate() {
                prefix.push_str(&format!("{:1$}  ", plain(cell), column_width(column)));
            }
            self.wrap(&prefix, last);
        }
    }

    /// `info` is what follows the opening fence, and chooses the caption.
    fn fenced(&mut self, info: &str, text: &str) {
        let (caption, style) = match info.split_whitespace().collect::<Vec<_>>()[..] {
            ["cobol"] => ("Example".to_owned(), HelpStyle::Code),
            ["cobol", "wrong", ..] => ("Wrong".to_owned(), HelpStyle::Code),
            ["cobol", "right", ..] => ("Right".to_owned(), HelpStyle::Code),
            ["cobol", "unportable"] => ("Not portable".to_owned(), HelpStyle::Code),
            ["cobol", "portable"] => ("Portable".to_owned(), HelpStyle::Code),
            [_, "file", name] => (format!("The file {name}"), HelpStyle::Code),
            [_, "input"] => ("Typed".to_owned(), HelpStyle::Terminal),
            [_, "output"] => ("Output".to_owned(), HelpStyle::Terminal),
            _ => ("Form".to_owned(), HelpStyle::Code),
        };
        self.push(HelpStyle::Heading, &caption);
        for line in text.lines() {
            self.push(style, &format!("  {line}"));
        }
    }
}
