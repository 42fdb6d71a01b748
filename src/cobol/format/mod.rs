//! The formatter: it indents a program by its true structure, aligns its pictures, and converts it
//! between the three formats.
//!
//! # How it works
//!
//! It moves lines, and does not print the tree. Line breaks, letter case and the blanks within a
//! line stay the author's, unless a line would pass column 72.
//!
//! 1. `parts` cuts each line into its margins, its code and its trivia (comments and directives),
//!    so that every character is accounted for.
//! 2. `depth` finds from the tree how far each token is nested.
//! 3. `rows` joins continuation lines, and makes a row of each line, free of any format.
//! 4. `print` writes the rows in their format, and `line_breaking` fits them to column 72.
//!
//! Layout can change the meaning of COBOL, so the formatter does not trust itself. It parses its
//! own output, and refuses unless that has the same tokens, paragraphs and dialect, and every word
//! of the comments. It then repeats until the text no longer changes.
//!
//! # What it cannot do
//!
//! It refuses a program with a syntax error, and leaves copybooks alone. It never joins lines,
//! other than continuation lines, and never wraps a comment.

mod depth;
mod line_breaking;
mod parts;
mod print;
mod rows;
mod token_meaning;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

pub use self::line_breaking::break_line;
use self::parts::{LineParts, TriviaKind};
use self::token_meaning::meanings;
use super::analysis::detect_dialect;
use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::host::Library;
use super::source::{self, Format, ScannedFile, Token, is_blank};
use super::span::{FileId, SourceFile, Sources};
use super::syntax::ast::Program;
use super::syntax::{self, Parsed};

/// Breaking a long line makes new lines, which the next pass indents.
const MAX_PASSES: usize = 6;

/// Why a file was left as it is.
#[derive(Debug, thiserror::Error)]
pub enum FormatError {
    #[error("it has an error on line {line}: {message}")]
    SyntaxError { line: usize, message: String },
    #[error("in the {} format it would be read as {} COBOL, not {}; the dialect is sure when `SOURCE-COMPUTER` names a SuperPET", .format.name(), .new.name(), .old.name())]
    OtherDialect { format: Format, old: Dialect, new: Dialect },
    #[error("its meaning would change in the {} format", .0.name())]
    OtherMeaning(Format),
    #[error("`{text}` on line {line} would be lost")]
    LostText { line: usize, text: String },
    #[error("a form feed between two words would be lost; give it a line of its own")]
    LostFormFeed,
}

/// `from` overrides the detection of the file's format. Unless `to` names a format, each part of
/// the file stays in its own.
pub fn format(
    file: &SourceFile,
    from: Option<Format>,
    to: Option<Format>,
    library: &dyn Library,
) -> Result<String, FormatError> {
    let mut original = ParsedFile::new(file.clone(), from, library);
    if let Some(error) = original.error() {
        return Err(FormatError::SyntaxError {
            line: original.sources.line_number(error.span),
            message: error.message.clone(),
        });
    }
    // A fixed-format program that has lost its first blanks is detected as free. Put it back.
    if from.is_none() && Format::is_fixed_after_first_line(&file.text) {
        let fixed = ParsedFile::new(file.clone(), Some(Format::Fixed), library);
        if fixed.has_same_meaning_as(&original) && fixed.dialect() == original.dialect() {
            original = fixed;
        }
    }
    let format = to.unwrap_or(original.parsed.format);
    let read = |text| {
        ParsedFile::new(SourceFile { text, ..file.clone() }, from.and(Some(format)), library)
    };
    let mut result = read(original.laid_out(to));
    result.verify(&original, format, to)?;
    if original.dialect() == Dialect::Waterloo && result.dialect() != Dialect::Waterloo {
        result = read(naming_a_superpet(result.text(), format));
    }
    if result.error().is_some() || result.dialect() != original.dialect() {
        let new = if original.dialect() == Dialect::Waterloo {
            Dialect::Standard
        } else {
            Dialect::Waterloo
        };
        return Err(FormatError::OtherDialect { format, old: original.dialect(), new });
    }
    for _ in 0..MAX_PASSES {
        let text = result.laid_out(to);
        if text == result.text() {
            break;
        }
        let next = read(text);
        next.verify(&result, format, to)?;
        result = next;
    }
    Ok(result.text().into())
}

/// A text before or after its layout, with all that is needed to compare the two.
struct ParsedFile {
    sources: Sources,
    parsed: Parsed,
    /// The file itself, with its COPY statements and all of its debugging lines.
    scan: ScannedFile,
    /// All that the parser is given, copybooks included.
    tokens: Vec<Token>,
}

impl ParsedFile {
    fn new(file: SourceFile, format: Option<Format>, library: &dyn Library) -> Self {
        let mut sources = Sources::default();
        let file = sources.add(file);
        let choice = format.map_or(syntax::FormatChoice::Detected, syntax::FormatChoice::Given);
        let parsed = syntax::parse(&mut sources, file, choice, library);
        let Parsed { format, long_lines, .. } = parsed;
        let scan = source::scan(&sources.file(file).text, file, format, long_lines);
        let tokens = source::preprocess(&mut sources, file, format, long_lines, library).tokens;
        Self { sources, parsed, scan, tokens }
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

    fn parts(&self) -> Vec<LineParts<'_>> {
        parts::parts(self.text(), &self.scan)
    }

    fn laid_out(&self, to: Option<Format>) -> String {
        print::print(&rows::rows(self.text(), &self.parts(), &self.scan, &self.parsed.programs, to))
    }

    /// Refuses this layout of `original` unless it is in `format` and has lost nothing.
    fn verify(
        &self,
        original: &Self,
        format: Format,
        to: Option<Format>,
    ) -> Result<(), FormatError> {
        if self.parsed.format != format || !self.has_same_meaning_as(original) {
            return Err(FormatError::OtherMeaning(format));
        }
        let mut kept = FxHashMap::<_, usize>::default();
        for word in self.parts().iter().flat_map(|parts| trivia_words(parts, None)) {
            *kept.entry(word).or_default() += 1;
        }
        for (parts, line) in original.parts().iter().zip(1..) {
            for word in trivia_words(parts, to) {
                let count = kept.entry(word).or_default();
                let lost = || FormatError::LostText { line, text: word.into() };
                *count = count.checked_sub(1).ok_or_else(lost)?;
            }
        }
        let form_feeds = |reading: &Self| reading.text().matches(rows::FORM_FEED).count();
        if form_feeds(self) < form_feeds(original) {
            Err(FormatError::LostFormFeed)
        } else {
            Ok(())
        }
    }

    fn has_same_meaning_as(&self, other: &Self) -> bool {
        self.error().is_none()
            && meanings(&self.tokens).eq(meanings(&other.tokens))
            && meanings(&self.scan.tokens).eq(meanings(&other.scan.tokens))
            && self.paragraphs().eq(other.paragraphs())
    }

    /// Where a line starts can decide whether a word names a paragraph.
    fn paragraphs(&self) -> impl Iterator<Item = Option<&SmolStr>> {
        let programs = self.parsed.programs.iter().flat_map(Program::with_nested);
        let paragraphs = programs.flat_map(|program| program.procedure.paragraphs());
        paragraphs.map(|paragraph| paragraph.name.as_ref().map(|name| &name.text))
    }
}

/// The words of a line, other than its code, that must survive a layout in the format `to`.
fn trivia_words<'a>(
    parts: &LineParts<'a>,
    to: Option<Format>,
) -> impl Iterator<Item = &'a str> + use<'a> {
    let keeps_margins = to.is_none_or(|to| to == parts.line.format);
    let margins = [parts.sequence, parts.label]
        .map(|margin| if keeps_margins { Some(margin.text) } else { margin.note() });
    let trivia = parts.trivia.filter(|trivia| {
        let names_format = || source::directive_format(trivia.text).is_some();
        !(to.is_some() && trivia.kind == TriviaKind::Directive && names_format())
    });
    let texts = margins.into_iter().flatten().chain(trivia.map(|trivia| trivia.text));
    // The mark of a comment differs from format to format.
    let words = texts.flat_map(|text| text.split(is_blank));
    words.map(|word| word.trim_start_matches(['*', '>'])).filter(|word| !word.is_empty())
}

/// The text with a paragraph that names the computer. Once a program has left the SuperPET's
/// margins, only that keeps it in the Waterloo dialect.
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
