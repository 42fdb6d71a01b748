//! Source files, and places in them.
//!
//! A place is a range of bytes, which is cheap to carry in every token and node. Lines and columns
//! are worked out only when a message needs them.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::text::Encoding;

/// A column further than this many bytes into its line is found by a table with an entry for each
/// block of this size, so that many messages on one huge line stay cheap.
const BLOCK_BYTES: usize = 1024;

/// A program or copybook, decoded, with `\n` for every line end.
#[derive(Clone, Debug)]
pub struct SourceFile {
    /// The name that messages show, and that the library is given to look beside.
    pub name: String,
    pub text: String,
    /// Literals keep the bytes that they had in the file.
    pub encoding: Encoding,
}

impl SourceFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into(), encoding: Encoding::Utf8 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(u32);

impl FileId {
    /// The first file given to the checker.
    pub const MAIN: Self = Self(0);
}

/// A range of bytes in the text of one file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// From the start of this span to the end of `last`. If COPY has put `last` in another file, or
    /// before this one, it is this span alone.
    pub fn to(self, last: Self) -> Self {
        if last.file == self.file && last.end >= self.end {
            Self { end: last.end, ..self }
        } else {
            self
        }
    }

    pub fn contains(self, inner: Self) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The empty span before `span`, where a fix can insert text.
pub fn start_of(span: Span) -> Span {
    Span { end: span.start, ..span }
}

pub fn end_of(span: Span) -> Span {
    Span { start: span.end, ..span }
}

/// A line and a column, both from 1. Columns count characters, a tab as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub line: usize,
    pub column: usize,
}

/// Every file that a check has read.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<SourceFile>,
    indexes: Vec<LineIndex>,
    ids: FxHashMap<String, FileId>,
}

/// What finds a place in a file without reading up to it.
#[derive(Clone, Debug)]
struct LineIndex {
    line_starts: Vec<u32>,
    /// How many characters come before each block of bytes. Only long lines need it.
    characters: OnceLock<Vec<usize>>,
}

impl Sources {
    pub fn add(&mut self, file: SourceFile) -> FileId {
        let id = FileId(self.files.len() as u32);
        let ends = memchr::memchr_iter(b'\n', file.text.as_bytes());
        let line_starts = std::iter::once(0).chain(ends.map(|end| end as u32 + 1)).collect();
        self.indexes.push(LineIndex { line_starts, characters: OnceLock::new() });
        self.ids.entry(file.name.clone()).or_insert(id);
        self.files.push(file);
        id
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        &self.files[id.0 as usize]
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(|file| file.name.as_str())
    }

    pub fn find(&self, name: &str) -> Option<FileId> {
        self.ids.get(name).copied()
    }

    pub fn text(&self, span: Span) -> &str {
        self.file(span.file).text.get(span.range()).unwrap_or_default()
    }

    /// The number, from 1, of the line on which a span starts.
    pub fn line_number(&self, span: Span) -> usize {
        self.indexes[span.file.0 as usize].line_starts.partition_point(|&start| start <= span.start)
    }

    pub fn locate(&self, span: Span) -> Location {
        let line = self.line_number(span);
        let start = self.line(span.file, line).map_or(0, |line| line.start);
        let before = self.text(Span { start, end: span.start, ..span });
        let count = if before.len() <= BLOCK_BYTES {
            before.chars().count()
        } else {
            self.characters_before(span.file, span.start) - self.characters_before(span.file, start)
        };
        Location { line, column: count + 1 }
    }

    fn characters_before(&self, file: FileId, offset: u32) -> usize {
        let text = &self.file(file).text;
        let offset = offset as usize;
        let count = |start, end| {
            text[text.ceil_char_boundary(start)..text.ceil_char_boundary(end)].chars().count()
        };
        let totals = self.indexes[file.0 as usize].characters.get_or_init(|| {
            let blocks = (0..=text.len())
                .step_by(BLOCK_BYTES)
                .map(|start| count(start, start + BLOCK_BYTES));
            blocks.scan(0, |total, block| Some(std::mem::replace(total, *total + block))).collect()
        });
        totals[offset / BLOCK_BYTES] + count(offset / BLOCK_BYTES * BLOCK_BYTES, offset)
    }

    /// Line `number`, from 1, without its line end.
    pub fn line(&self, file: FileId, number: usize) -> Option<Span> {
        let starts = &self.indexes[file.0 as usize].line_starts;
        let start = *starts.get(number.checked_sub(1)?)?;
        let end = starts.get(number).map_or(self.file(file).text.len() as u32, |next| next - 1);
        Some(Span { file, start, end })
    }
}
