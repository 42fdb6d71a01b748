//! The start of any file, in the two ways that a front end may show it.

use super::markdown::code;
use crate::cobol::debug::FILE_GOES_ON;
use crate::disk::{DiskError, FileLocation, is_source_name};
use crate::workstation::view::Block;

#[derive(Clone, Debug)]
pub struct FileView {
    location: FileLocation,
    description: String,
    records: Vec<String>,
    has_more: bool,
}

impl FileView {
    /// Up to `count` lines or records.
    pub fn read(location: FileLocation, count: usize) -> Result<Self, DiskError> {
        let preview = location.preview(count)?;
        Ok(Self {
            location,
            description: preview.description,
            records: preview.records,
            has_more: preview.has_more,
        })
    }

    pub fn name(&self) -> &str {
        self.location.name()
    }

    /// Under a line that says what kind of file it is, and with a program marked as code.
    pub fn described(&self) -> Vec<Block> {
        let contents = match is_source_name(self.name()) {
            true => code(&self.records.join("\n")),
            false => Block::lines(&self.records),
        };
        [self.description(), contents].into_iter().chain(self.note_of_more()).collect()
    }

    /// A text as its lines and no more. Any other file still needs its description.
    pub fn bare(&self) -> Vec<Block> {
        let is_text = !self.records.is_empty() && self.location.read_text().is_ok();
        let description = (!is_text).then(|| self.description());
        let contents = Block::lines(&self.records);
        description.into_iter().chain([contents]).chain(self.note_of_more()).collect()
    }

    fn description(&self) -> Block {
        Block::lines([&self.description])
    }

    fn note_of_more(&self) -> Option<Block> {
        self.has_more.then(|| Block::lines([FILE_GOES_ON]))
    }
}
