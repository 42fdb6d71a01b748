//! The expected values come from the standard's rules for the reference format, for separators and
//! for COPY and REPLACE, and from the manual's page on source formats.

mod continuation;
mod copy;
mod detection;
mod lines;
mod margins;
mod replace;
mod tokens;

use super::preprocess::Preprocessed;
use super::{Format, LongLines, ScannedFile, Token, TokenKind, preprocess, scan};
use crate::cobol::diagnostic::Code;
use crate::cobol::host::Library;
use crate::cobol::span::{FileId, SourceFile, Sources};

fn scanned(text: &str, format: Format) -> ScannedFile {
    scan(text, FileId::MAIN, format, LongLines::Cut)
}

/// The texts of tokens with a blank between each two. A literal's is in square brackets.
fn shown(tokens: &[Token]) -> String {
    let show = |token: &Token| match token.kind {
        TokenKind::Text => format!("[{}]", token.text),
        _ => token.text.to_string(),
    };
    let tokens = tokens.iter().filter(|token| token.kind != TokenKind::End);
    tokens.map(show).collect::<Vec<_>>().join(" ")
}

fn words(text: &str, format: Format) -> String {
    shown(&scanned(text, format).tokens)
}

/// The name and the text of each copybook.
struct Copybooks<'a>(&'a [(&'a str, &'a str)]);

impl Library for Copybooks<'_> {
    fn copybook(
        &self,
        name: &str,
        library: Option<&str>,
        _: &str,
    ) -> Result<Option<SourceFile>, String> {
        let path = library.map_or(name.to_owned(), |library| format!("{library}/{name}"));
        let found = self.0.iter().find(|(name, _)| *name == path);
        Ok(found.map(|&(name, text)| SourceFile::new(name, text)))
    }

    fn subprogram(&self, _: &str, _: &str) -> Result<Option<SourceFile>, String> {
        Ok(None)
    }
}

fn preprocessed(text: &str, copybooks: &[(&str, &str)]) -> Preprocessed {
    let mut sources = Sources::default();
    let file = sources.add(SourceFile::new("test.cob", text));
    preprocess(&mut sources, file, Format::Free, LongLines::Cut, &Copybooks(copybooks))
}

/// What the parser is given for a text in free format, which must have no error.
#[track_caller]
fn expanded(text: &str, copybooks: &[(&str, &str)]) -> String {
    let result = preprocessed(text, copybooks);
    assert_eq!(result.diagnostics, []);
    shown(&result.tokens)
}

fn codes_of(result: &Preprocessed) -> Vec<Code> {
    result.diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}
