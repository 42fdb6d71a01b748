//! Lays a program out: indentation that shows its structure, aligned pictures, and any of the
//! three formats. Line breaks stay the author's, unless a line would pass column 72.
//!
//! The result is read back and refused unless it has the same words and the same dialect.

mod cards;
mod print;
mod rows;
mod structure;

pub use cards::break_line;

use super::analysis::detect_dialect;
use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::host::Library;
use super::source::{self, Format, Kind, column_after};
use super::span::{FileId, SourceFile, Sources};
use super::syntax::{self, Parsed};

/// Breaking a long line makes new lines, which the next pass indents.
const MAX_PASSES: usize = 6;

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("it has an error on line {line}: {message}")]
    Faulty { line: usize, message: String },
    #[error("in the {} format it would be read as {} COBOL, not {}; the dialect is sure when `SOURCE-COMPUTER` names a SuperPET", .format.name(), .new.name(), .old.name())]
    OtherDialect { format: Format, old: Dialect, new: Dialect },
    #[error("its meaning would change in the {} format", .0.name())]
    OtherMeaning(Format),
}

/// `from` overrides the detection of the file's format, and `to` is that format unless given.
pub fn format(
    file: &SourceFile,
    from: Option<Format>,
    to: Option<Format>,
    library: &dyn Library,
) -> Result<String, Refusal> {
    let original =
        Reading::of(SourceFile { text: without_tabs(&file.text), ..file.clone() }, from, library);
    if let Some(error) = original.error() {
        return Err(Refusal::Faulty {
            line: original.sources.line_number(error.span),
            message: error.message.clone(),
        });
    }
    let to = to.unwrap_or(original.parsed.format);
    let read = |text| Reading::of(SourceFile { text, ..file.clone() }, from.and(Some(to)), library);
    let mut result = read(original.laid_out(to));
    if result.parsed.format != to || !result.says_the_same_as(&original, library) {
        return Err(Refusal::OtherMeaning(to));
    }
    if original.dialect() == Dialect::Waterloo && result.dialect() != Dialect::Waterloo {
        result = read(naming_a_superpet(result.text(), to));
    }
    if result.error().is_some() || result.dialect() != original.dialect() {
        let new = if original.dialect() == Dialect::Waterloo {
            Dialect::Standard
        } else {
            Dialect::Waterloo
        };
        return Err(Refusal::OtherDialect { format: to, old: original.dialect(), new });
    }
    for _ in 0..MAX_PASSES {
        let text = result.laid_out(to);
        if text == result.text() {
            break;
        }
        let next = read(text);
        if !next.says_the_same_as(&result, library) {
            return Err(Refusal::OtherMeaning(to));
        }
        result = next;
    }
    Ok(result.text().into())
}

struct Reading {
    sources: Sources,
    parsed: Parsed,
}

impl Reading {
    fn of(file: SourceFile, format: Option<Format>, library: &dyn Library) -> Self {
        let mut sources = Sources::default();
        let file = sources.add(file);
        let parsed = syntax::parse(&mut sources, file, format, library);
        Self { sources, parsed }
    }

    fn text(&self) -> &str {
        &self.sources.file(FileId::MAIN).text
    }

    fn error(&self) -> Option<&Diagnostic> {
        self.parsed.diagnostics.iter().find(|diagnostic| diagnostic.is_error())
    }

    fn dialect(&self) -> Dialect {
        detect_dialect(&self.parsed.programs, self.parsed.format)
    }

    fn says_the_same_as(&self, other: &Self, library: &dyn Library) -> bool {
        self.error().is_none() && self.words(library) == other.words(library)
    }

    /// All that the parser is given, copybooks included.
    fn words(&self, library: &dyn Library) -> Vec<(Kind, smol_str::SmolStr, bool)> {
        let Parsed { format, long_lines, .. } = self.parsed;
        let reading =
            source::read(&mut self.sources.clone(), FileId::MAIN, format, long_lines, library);
        reading
            .tokens
            .into_iter()
            .map(|token| (token.kind, token.text, token.is_debugging))
            .collect()
    }

    fn laid_out(&self, to: Format) -> String {
        print::print(&rows::rows(self.text(), &self.parsed), to)
    }
}

/// A tab in a literal stands for the blanks up to the next stop, wherever the literal goes.
fn without_tabs(text: &str) -> String {
    let expand = |line: &str| {
        line.split_inclusive('\t').fold(String::new(), |mut line, piece| {
            line += piece.trim_end_matches('\t');
            let column = column_after(&line, 1);
            let blanks =
                if piece.ends_with('\t') { column_after("\t", column) - column } else { 0 };
            line + &" ".repeat(blanks)
        })
    };
    text.split_inclusive('\n').map(expand).collect()
}

/// Off the SuperPET's margins, only the computer's name marks a program as one of its own.
fn naming_a_superpet(text: &str, format: Format) -> String {
    let has = |words: &str| text.to_ascii_lowercase().contains(words);
    let paragraph = if has("object-computer") {
        "source-computer. SuperPET."
    } else {
        "object-computer. SuperPET."
    };
    let (after, added) = if has("configuration section") {
        ("configuration section", vec![paragraph])
    } else {
        ("environment division", vec!["configuration section.", paragraph])
    };
    let margin = " ".repeat(format.margins().area_a - 1);
    let added: String = added.iter().map(|line| format!("{margin}{line}\n")).collect();
    let extend = |line: &str| {
        if line.trim_start().to_ascii_lowercase().starts_with(after) {
            format!("{line}{added}")
        } else {
            line.into()
        }
    };
    text.split_inclusive('\n').map(extend).collect()
}
