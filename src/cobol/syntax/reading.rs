//! Choosing how to read a file: in which format, and whether past column 72.

use rustc_hash::FxHashMap;

use super::ast::{Condition, Program, Reference, Statement};
use super::codes;
use super::parser::{Parse, Parser};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::source::{self, Format, LongLines, Loss, Overflow, OverflowKind};
use crate::cobol::span::{FileId, SourceFile, Sources, Span};

/// No more errors than this are given for one file.
const MAX_ERRORS: usize = 100;

pub struct Parsed {
    pub programs: Vec<Program>,
    pub format: Format,
    pub long_lines: LongLines,
    /// The tokens of debugging lines that are turned off.
    pub idle_tokens: Vec<Span>,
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
    if format.is_none() && best.may_be_misread() {
        best = second_reading(sources, file, &best, library).unwrap_or(best);
    }
    let mut parsed = best.parsed;
    parsed.diagnostics.extend(ignored_margin(&best.code_in_margin, sources));
    tidy(&mut parsed.diagnostics, sources);
    parsed
}

/// A reading in another format that makes sense of the file, and not by leaving code out.
fn second_reading(
    sources: &mut Sources,
    file: FileId,
    first: &Attempt,
    library: &dyn Library,
) -> Option<Attempt> {
    // With no error, all that is wrong is code in the margin, and free format has no margin.
    let is_sound = first.errors() == 0;
    let others = if is_sound { &[Format::Free][..] } else { &Format::ALL };
    others.iter().filter(|&&other| other != first.parsed.format).find_map(|&other| {
        let mut second = Attempt::in_format(sources, file, other, library);
        if second.faults() != (0, 0) && !(is_sound && second.is_given_up) {
            return None;
        }
        let loss = |(&file, &format): (&FileId, &Format)| {
            let before = first.formats.get(&file).copied().filter(|&before| before != format)?;
            let text = &sources.file(file).text;
            Some(source::loss(text, file, before, format, second.parsed.long_lines))
        };
        match second.formats.iter().filter_map(loss).max().unwrap_or(Loss::Nothing) {
            Loss::Nothing => {}
            Loss::Prose(span) => second.parsed.diagnostics.push(ignored_prose(span, other)),
            Loss::Code => return None,
        }
        Some(second)
    })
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
    formats: FxHashMap<FileId, Format>,
    overflows: Vec<Overflow>,
    code_in_margin: Vec<Span>,
    unknown_names: usize,
    /// The program is too long or too deep, which no other format would mend.
    is_given_up: bool,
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
        let is_doubtful = cut.plain_overflows().next().is_none();
        let weighed: Vec<_> = if is_doubtful {
            cut.overflows.iter().collect()
        } else {
            cut.plain_overflows().collect()
        };
        let is_numbered = weighed.iter().any(|overflow| overflow.is_numbered);
        let splits_word = weighed.iter().any(|overflow| overflow.kind == OverflowKind::SplitWord);
        let wins_a_tie = splits_word || (!is_numbered && !is_doubtful);
        let is_code =
            whole.faults() < cut.faults() || (whole.faults() == cut.faults() && wins_a_tie);
        if !is_code {
            cut.parsed.diagnostics.push(ignored_text(first, cut.overflows.len()));
            return cut;
        }
        if is_numbered {
            whole.parsed.diagnostics.splice(..0, weighed.into_iter().map(lost_code));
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
        let is_too_deep = diagnostics.iter().any(|found| found.code == codes::TOO_DEEP);
        Self {
            parsed: Parsed {
                programs,
                format,
                long_lines,
                idle_tokens: reading.idle_tokens,
                diagnostics,
            },
            formats: reading.formats,
            overflows: reading.overflows,
            code_in_margin: reading.code_in_margin,
            unknown_names: parser.unknown_names,
            is_given_up: is_lost || is_too_deep,
        }
    }

    fn plain_overflows(&self) -> impl Iterator<Item = &Overflow> {
        self.overflows.iter().filter(|overflow| overflow.kind != OverflowKind::Doubtful)
    }

    fn may_be_misread(&self) -> bool {
        (self.errors() > 0 || !self.code_in_margin.is_empty())
            && !self.is_given_up
            && self.plain_overflows().next().is_none()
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

fn ignored_margin(spans: &[Span], sources: &Sources) -> Option<Diagnostic> {
    let &first = spans.first()?;
    let others = match spans.len() {
        1 => String::new(),
        count => format!(", the first of {count},"),
    };
    let message =
        format!("`{}`{others} is left of the margin, and is ignored", sources.text(first));
    Some(Diagnostic::warning(source::codes::CODE_IN_MARGIN, first, message).help(
        "In fixed format columns 1 to 6 are for sequence numbers. If this is code, move it to column 8 or later.",
    ))
}

fn ignored_prose(span: Span, format: Format) -> Diagnostic {
    let message =
        format!("this is ignored, since the file makes sense only in the {} format", format.name());
    Diagnostic::warning(source::codes::CODE_IN_MARGIN, span, message)
        .help("If it is code, move it within the margins. `superpet fmt` lays the file out in that format.")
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
