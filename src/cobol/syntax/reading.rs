//! Choosing how to read a file: in which format, and whether past column 72.

use super::ast::{Condition, Program, Reference, Statement};
use super::codes;
use super::parser::{Parse, Parser};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::source::{self, Format, LongLines, Overflow};
use crate::cobol::span::{FileId, SourceFile, Sources};

/// No more errors than this are given for one file.
const MAX_ERRORS: usize = 100;

pub struct Parsed {
    pub programs: Vec<Program>,
    pub format: Format,
    pub long_lines: LongLines,
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses a file in `format`, or in the format that it is found to have.
pub fn parse(
    sources: &mut Sources,
    file: FileId,
    format: Option<Format>,
    library: &dyn Library,
) -> Parsed {
    let likeliest = format.unwrap_or_else(|| Format::detect(&sources.file(file).text));
    let mut best = Attempt::in_format(sources, file, likeliest, library);
    if format.is_none() && best.errors() > 0 && best.overflows.is_empty() {
        let others = Format::ALL.into_iter().filter(|&other| other != likeliest);
        let mut attempts = others.map(|other| Attempt::in_format(sources, file, other, library));
        best = attempts.find(|attempt| attempt.faults() == (0, 0)).unwrap_or(best);
    }
    tidy(&mut best.parsed.diagnostics, sources);
    best.parsed
}

/// Parses statements that were typed to the debugger.
pub fn parse_statements(sources: &mut Sources, text: &str) -> Parse<Vec<Statement>> {
    fragment(sources, text, |parser| parser.typed_statements())
}

pub fn parse_condition(sources: &mut Sources, text: &str) -> Parse<Condition> {
    fragment(sources, text, |parser| parser.condition())
}

pub fn parse_reference(sources: &mut Sources, text: &str) -> Parse<Reference> {
    fragment(sources, text, |parser| parser.reference())
}

fn fragment<T>(
    sources: &mut Sources,
    text: &str,
    rule: impl Fn(&mut Parser) -> Parse<T>,
) -> Parse<T> {
    let file = sources.add(SourceFile::new("command", text));
    let scan = source::scan(text, file, Format::Free, LongLines::Whole);
    let mut parser = Parser::new(sources, source::finish(scan.tokens, file));
    let result = parser.attempt(|parser| {
        let value = rule(parser)?;
        parser.eat(".");
        if parser.at_end() { Ok(value) } else { Err(parser.unexpected()) }
    });
    let found = scan.diagnostics.into_iter().chain(parser.mended).chain(parser.diagnostics);
    match found.into_iter().find(Diagnostic::is_error) {
        Some(error) => Err(error.into()),
        None => result,
    }
}

struct Attempt {
    parsed: Parsed,
    overflows: Vec<Overflow>,
    unknown_names: usize,
}

impl Attempt {
    fn in_format(
        sources: &mut Sources,
        file: FileId,
        format: Format,
        library: &dyn Library,
    ) -> Self {
        let mut cut = Self::new(sources, file, format, LongLines::Cut, library);
        let Some(&first) = cut.overflows.first() else { return cut };
        let mut whole = Self::new(sources, file, format, LongLines::Whole, library);
        let is_numbered = cut.overflows.iter().any(|overflow| overflow.is_numbered);
        let splits_word = cut.overflows.iter().any(|overflow| overflow.splits_word);
        let is_code = whole.faults() < cut.faults()
            || (whole.faults() == cut.faults() && (splits_word || !is_numbered));
        if !is_code {
            cut.parsed.diagnostics.push(ignored_text(first, cut.overflows.len()));
            return cut;
        }
        if is_numbered {
            whole.parsed.diagnostics.splice(..0, cut.overflows.iter().map(lost_code));
        } else {
            whole.parsed.diagnostics.push(read_whole(first, cut.overflows.len()));
        }
        Self { overflows: cut.overflows, ..whole }
    }

    fn new(
        sources: &mut Sources,
        file: FileId,
        format: Format,
        long_lines: LongLines,
        library: &dyn Library,
    ) -> Self {
        let reading = source::read(sources, file, format, long_lines, library);
        let mut diagnostics = reading.diagnostics;
        let mut parser = Parser::new(sources, reading.tokens);
        let is_lost = parser.at_end() && diagnostics.iter().any(Diagnostic::is_error);
        let programs = if is_lost { Vec::new() } else { parser.programs() };
        diagnostics.append(&mut parser.mended);
        diagnostics.append(&mut parser.diagnostics);
        Self {
            parsed: Parsed { programs, format, long_lines, diagnostics },
            overflows: reading.overflows,
            unknown_names: parser.unknown_names,
        }
    }

    fn errors(&self) -> usize {
        self.parsed.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count()
    }

    fn faults(&self) -> (usize, usize) {
        (self.errors(), self.unknown_names)
    }
}

fn lost_code(overflow: &Overflow) -> Diagnostic {
    let message = "this line runs past column 72, where fixed format stops reading";
    Diagnostic::error(source::codes::PAST_COLUMN_72, overflow.span, message)
        .help("Break the line between two words, and go on in column 12 of the next.")
}

fn read_whole(first: Overflow, count: usize) -> Diagnostic {
    let message = format!("{} past column 72, and was read whole", long_lines(count));
    Diagnostic::warning(source::codes::PAST_COLUMN_72, first.span, message).help(
        "Other compilers stop reading at column 72. Break long lines, or put `>>SOURCE FORMAT IS FREE` at the top.",
    )
}

fn ignored_text(first: Overflow, count: usize) -> Diagnostic {
    let message = format!("{} past column 72, and what lies beyond is ignored", long_lines(count));
    Diagnostic::warning(source::codes::PAST_COLUMN_72, first.span, message)
        .help("If it is code, move it to the next line. If it is a remark, put `*>` before it.")
}

fn long_lines(count: usize) -> String {
    match count {
        1 => "this line runs".to_owned(),
        _ => format!("this line, the first of {count}, runs"),
    }
}

/// Keeps the first error found on each line, since any other most likely follows from it, and none
/// that follows from giving up.
fn tidy(diagnostics: &mut Vec<Diagnostic>, sources: &Sources) {
    if let Some(refusal) = diagnostics.iter().find(|found| found.code == codes::TOO_DEEP) {
        *diagnostics = vec![refusal.clone()];
    }
    let mut lines = Vec::new();
    diagnostics.retain(|diagnostic| {
        let line = (diagnostic.span.file, sources.line_number(diagnostic.span));
        let is_new = diagnostic.is_error() && lines.len() < MAX_ERRORS && !lines.contains(&line);
        lines.extend(is_new.then_some(line));
        is_new || !diagnostic.is_error()
    });
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
}
