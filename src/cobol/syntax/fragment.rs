//! Parsing a piece of COBOL that was typed to the debugger.
//!
//! A fragment is in free format and has no COPY. Unlike a program it either parses or gives its
//! first error. Its text is added to the `Sources`, so that a message can point into it.

use super::ast::{Condition, Reference, Statement};
use super::parser::{ParseResult, Parser};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::{self, Format, LongLines};
use crate::cobol::span::{SourceFile, Sources};

pub fn parse_statements(sources: &mut Sources, text: &str) -> ParseResult<Vec<Statement>> {
    fragment(sources, text, |parser| parser.typed_statements())
}

pub fn parse_condition(sources: &mut Sources, text: &str) -> ParseResult<Condition> {
    fragment(sources, text, |parser| parser.condition())
}

pub fn parse_reference(sources: &mut Sources, text: &str) -> ParseResult<Reference> {
    fragment(sources, text, |parser| parser.reference())
}

fn fragment<T>(
    sources: &mut Sources,
    text: &str,
    rule: impl Fn(&mut Parser) -> ParseResult<T>,
) -> ParseResult<T> {
    let file = sources.add(SourceFile::new("command", text));
    let scan = source::scan(text, file, Format::Free, LongLines::Whole);
    let mut parser = Parser::new(sources, source::finish(scan.tokens, file));
    let result = parser.parse_or_respell(|parser| {
        let value = rule(parser)?;
        parser.eat(".");
        if parser.at_end() { Ok(value) } else { Err(parser.unexpected()) }
    });
    let found = scan.diagnostics.into_iter().chain(parser.repairs).chain(parser.diagnostics);
    match found.into_iter().find(Diagnostic::is_error) {
        Some(error) => Err(error.into()),
        None => result,
    }
}
