//! Reads a Markdown page of the reference into entries.
//!
//! The `#` heading names the topic and each `##` heading an entry. A paragraph that starts with
//! `Also:` lists the entry's other names. A fenced block's first word says what it holds.

use std::mem::take;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// What the reference says about one word, message code or topic.
#[derive(Debug, Default)]
pub struct HelpEntry {
    pub title: String,
    /// In upper case.
    pub(super) aliases: Vec<String>,
    pub(super) blocks: Vec<HelpBlock>,
}

impl HelpEntry {
    /// The title as an index shows it.
    pub(super) fn short_title(&self) -> &str {
        self.title.strip_prefix("FUNCTION ").unwrap_or(&self.title)
    }
}

#[derive(Debug)]
pub(super) enum HelpBlock {
    Paragraph(String),
    Bullet(String),
    Table(Vec<Vec<String>>),
    /// `info` is what follows the opening fence.
    Fenced {
        info: String,
        text: String,
    },
}

#[derive(Debug, Default)]
pub(super) struct HelpPage {
    /// The page's introduction and the names of its entries.
    pub overview: HelpEntry,
    pub entries: Vec<HelpEntry>,
}

impl HelpPage {
    pub fn parse(markdown: &str) -> Self {
        let mut page = Self::default();
        let mut text = String::new();
        let mut info = String::new();
        let mut row = Vec::new();
        let mut rows = Vec::new();
        for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
            match event {
                Event::Text(piece) => text.push_str(&piece),
                Event::Code(piece) => text.push_str(&format!("`{piece}`")),
                Event::SoftBreak | Event::HardBreak => text.push(' '),
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(fence))) => {
                    info = fence.into_string();
                }
                Event::End(TagEnd::TableCell) => row.push(take(&mut text)),
                Event::End(TagEnd::TableHead | TagEnd::TableRow) => rows.push(take(&mut row)),
                Event::End(TagEnd::Table) => page.push(HelpBlock::Table(take(&mut rows))),
                Event::End(TagEnd::Item) => page.push(HelpBlock::Bullet(take(&mut text))),
                Event::End(TagEnd::Paragraph) => page.push_paragraph(take(&mut text)),
                Event::End(TagEnd::CodeBlock) => {
                    page.push(HelpBlock::Fenced { info: take(&mut info), text: take(&mut text) });
                }
                Event::End(TagEnd::Heading(HeadingLevel::H1)) => {
                    page.overview.title = take(&mut text);
                }
                Event::End(TagEnd::Heading(_)) => {
                    let title = take(&mut text).replace('`', "");
                    page.entries.push(HelpEntry { title, ..HelpEntry::default() });
                }
                _ => {}
            }
        }
        page.overview.blocks.push(HelpBlock::Paragraph(format!("Ask about: {}", page.contents())));
        page
    }

    pub fn contents(&self) -> String {
        self.entries.iter().map(HelpEntry::short_title).collect::<Vec<_>>().join(", ")
    }

    fn push_paragraph(&mut self, text: String) {
        match text.strip_prefix("Also: ") {
            Some(names) => {
                let names = names.split(", ").map(|name| name.trim_matches('`').to_uppercase());
                self.current().aliases.extend(names);
            }
            None => self.push(HelpBlock::Paragraph(text)),
        }
    }

    fn push(&mut self, block: HelpBlock) {
        self.current().blocks.push(block);
    }

    fn current(&mut self) -> &mut HelpEntry {
        self.entries.last_mut().unwrap_or(&mut self.overview)
    }
}
