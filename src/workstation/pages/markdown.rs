//! Turns the Markdown of lessons and of the manual into blocks.

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use crate::course::{Passage, ReportTone, StyledText, TranscriptLine};
use crate::text::printable_line;
use crate::workstation::view::{Block, StepBlock, printable_text};

pub fn blocks(markdown: &str) -> Vec<Block> {
    let mut builder = BlockBuilder::default();
    Parser::new_ext(markdown, Options::ENABLE_TABLES).for_each(|event| builder.read(event));
    builder.blocks
}

/// The same for a passage of a lesson, whose blocks are for the front ends that it is for.
pub fn step_blocks(passage: &Passage) -> impl Iterator<Item = StepBlock> {
    let tagged = |block| StepBlock { block, only_in: passage.only_in, is_answer: false };
    blocks(&passage.markdown).into_iter().map(tagged)
}

#[derive(Default)]
struct BlockBuilder {
    blocks: Vec<Block>,
    text: String,
    /// The next number of each list that is open; `None` for bullets.
    lists: Vec<Option<u64>>,
    /// How many block quotes are open.
    quotes: usize,
    language: String,
    table: Vec<Vec<String>>,
    row: Vec<String>,
}

impl BlockBuilder {
    fn read(&mut self, event: Event) {
        match event {
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => self.text += &text,
            Event::Code(code) => self.text += &format!("`{code}`"),
            Event::SoftBreak | Event::HardBreak => self.text.push(' '),
            Event::Start(Tag::Strong | Tag::Emphasis)
            | Event::End(TagEnd::Strong | TagEnd::Emphasis) => self.text += "**",
            Event::Start(Tag::List(first)) => {
                self.end_prose();
                self.lists.push(first);
            }
            Event::End(TagEnd::List(_)) => drop(self.lists.pop()),
            Event::Start(Tag::BlockQuote(_)) => self.quotes += 1,
            Event::End(TagEnd::BlockQuote(_)) => self.quotes -= 1,
            Event::Start(Tag::Item) => {
                if let Some(Some(number)) = self.lists.last_mut() {
                    self.text = format!("{number}. ");
                    *number += 1;
                }
            }
            Event::End(TagEnd::Paragraph | TagEnd::Item) => self.end_prose(),
            Event::End(TagEnd::HtmlBlock) => self.text.clear(),
            Event::End(TagEnd::Heading(_)) => {
                let heading = self.take_line();
                self.blocks.push(Block::Heading(heading));
            }
            Event::Start(Tag::CodeBlock(kind)) => {
                self.end_prose();
                self.language = match kind {
                    CodeBlockKind::Fenced(info) => info.split(' ').take(1).collect(),
                    CodeBlockKind::Indented => String::new(),
                };
            }
            Event::End(TagEnd::CodeBlock) => self.end_code(),
            Event::End(TagEnd::TableCell) => {
                let cell = self.take_line().replace('`', "").replace("**", "");
                self.row.push(cell);
            }
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => {
                self.table.push(std::mem::take(&mut self.row));
            }
            Event::End(TagEnd::Table) => {
                self.table.retain(|row| row.iter().any(|cell| !cell.is_empty()));
                self.blocks.push(Block::Table(std::mem::take(&mut self.table)));
            }
            _ => {}
        }
    }

    fn take_line(&mut self) -> String {
        printable_line(std::mem::take(&mut self.text).trim()).into()
    }

    fn end_prose(&mut self) {
        let text = self.take_line();
        if !text.is_empty() {
            self.blocks.push(match self.lists.is_empty() {
                true if self.quotes > 0 => Block::Note(text),
                true => Block::Prose(text),
                false => Block::Item(text),
            });
        }
    }

    fn end_code(&mut self) {
        let text = std::mem::take(&mut self.text);
        self.blocks.push(match self.language.as_str() {
            "cobol" => code(&text),
            "run" => Block::Pieces(text.lines().map(dialogue).collect()),
            _ => Block::lines(text.lines()),
        });
    }
}

/// A line that a program shows, and what is typed at its end.
fn dialogue(line: &str) -> Vec<StyledText> {
    let TranscriptLine { shown, typed, .. } = TranscriptLine::parse(line);
    let typed = typed.map(|text| StyledText { text, tone: ReportTone::Typed });
    std::iter::once(StyledText { text: shown, tone: ReportTone::Plain }).chain(typed).collect()
}

/// COBOL, for the front end to colour.
pub fn code(text: &str) -> Block {
    Block::Code(text.lines().map(printable_text).collect::<Vec<_>>().join("\n"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_block_is_read() {
        let markdown = "## Moves\n\nUse `MOVE`,\n*once*.\n\n1. a\n2. b\n\n```cobol\n stop run.\n```\n\n\
                        | pic | is |\n|---|---|\n| `9` | a digit |\n";
        let expected = [
            Block::Heading("Moves".into()),
            Block::Prose("Use `MOVE`, **once**.".into()),
            Block::Item("1. a".into()),
            Block::Item("2. b".into()),
            Block::Code(" stop run.".into()),
            Block::Table(vec![vec!["pic".into(), "is".into()], vec!["9".into(), "a digit".into()]]),
        ];
        assert_eq!(blocks(markdown), expected);
    }
}
