//! Reads the examples out of the Markdown pages, and runs them.

use std::fs;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag};

use crate::support::{Outcome, Sandbox};

/// A `##` heading and the fenced blocks under it.
pub struct Entry {
    pub title: String,
    /// What follows each opening fence, and the block's text.
    blocks: Vec<(String, String)>,
}

impl Entry {
    pub fn block(&self, info: &str) -> Option<&str> {
        self.blocks.iter().find(|(fence, _)| fence == info).map(|(_, text)| text.as_str())
    }

    /// Gives the program in block `info` to `superpet COMMAND`, with the entry's files and input.
    pub fn superpet(&self, command: &str, info: &str) -> Outcome {
        let sandbox = Sandbox::new();
        for (fence, text) in &self.blocks {
            if let Some(name) = fence.strip_prefix("text file ") {
                sandbox.write(name, text);
            }
        }
        let program = self.block(info).unwrap_or_else(|| panic!("{} has no {info}", self.title));
        sandbox.write("example.cob", program);
        sandbox.superpet(&[command, "example.cob"], self.block("text input").unwrap_or_default())
    }
}

/// The entries of every page in a folder of the repository.
pub fn entries(folder: &str) -> Vec<Entry> {
    let pages = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let entries: Vec<_> =
        pages.flat_map(|page| parse(&fs::read_to_string(page.unwrap().path()).unwrap())).collect();
    assert!(!entries.is_empty(), "{folder} has no entries");
    entries
}

fn parse(markdown: &str) -> Vec<Entry> {
    let mut entries = Vec::<Entry>::new();
    let mut events = Parser::new(markdown);
    while let Some(event) = events.next() {
        let mut text = || -> String {
            let pieces = events.by_ref().map_while(|event| match event {
                Event::Text(piece) | Event::Code(piece) => Some(piece.into_string()),
                _ => None,
            });
            pieces.collect()
        };
        match event {
            Event::Start(Tag::Heading { level: HeadingLevel::H2, .. }) => {
                entries.push(Entry { title: text(), blocks: Vec::new() });
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                entries.last_mut().unwrap().blocks.push((info.into_string(), text()));
            }
            _ => {}
        }
    }
    entries
}
