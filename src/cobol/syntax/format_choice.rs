//! Parsing a file whose format is not known for sure.
//!
//! `source::detection` guesses the format from the layout. That is right for nearly every file,
//! which is then parsed once. For the rest, the parser is the judge: the file is parsed in more
//! than one way, and the results are compared by their `Faults`. There are two questions.
//!
//! # Is the text past column 72 code?
//!
//! If a fixed-format file has text there that is not a label, it is parsed with its lines cut and
//! again with them whole, and the parse with fewer faults wins. A tie goes to the whole lines if
//! the margin splits a word, or if the text is not placed as a label and its lines have no sequence
//! numbers. If the whole lines win though they are numbered, each is an error: a program with
//! sequence numbers is meant for compilers that stop at column 72.
//!
//! # Is the format right?
//!
//! If the parse has errors, or ignored something in the sequence area that reads as code, the other
//! formats are tried. One is taken only if it has no faults at all and loses no code (see
//! `source::code_loss`). Without that test, a format that happened to ignore the faulty word would
//! win.
//!
//! # What it cannot tell
//!
//! A file with a real mistake has faults in every format, so it is reported in the format that was
//! guessed, even if the guess was wrong. And only the syntax is weighed: a format is not tried
//! because a later stage finds an error.

use rustc_hash::FxHashMap;

use super::ast::Program;
use super::codes;
use super::parser::Parser;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::host::Library;
use crate::cobol::source::{
    self, CodeLoss, Format, FoundCopybook, LongLines, MarginFinding, MarginOverflow, OverflowKind,
    Token,
};
use crate::cobol::span::{FileId, Sources, Span};

/// No more errors than this are given for one file.
const MAX_ERRORS: usize = 100;

/// All that the parser has to say about one file and its copybooks.
pub struct Parsed {
    /// The outermost programs. An entry or statement with an error is left out of its program.
    pub programs: Vec<Program>,
    pub format: Format,
    pub long_lines: LongLines,
    pub copybooks: Vec<FoundCopybook>,
    /// The format in which the file and each of its copybooks was read.
    pub formats: FxHashMap<FileId, Format>,
    /// The tokens of debugging lines that are turned off.
    pub inactive_tokens: Vec<Span>,
    pub margin_findings: Vec<MarginFinding>,
    /// In the order of the source.
    pub diagnostics: Vec<Diagnostic>,
}

/// What is known beforehand of a file's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormatChoice {
    /// It is guessed from the layout.
    Detected,
    /// This stands in for the guess, unless the whole program is plainly in another.
    Presumed(Format),
    Given(Format),
}

pub fn parse(
    sources: &mut Sources,
    file: FileId,
    choice: FormatChoice,
    library: &dyn Library,
) -> Parsed {
    let likeliest = match choice {
        FormatChoice::Detected => Format::detect(&sources.file(file).text),
        FormatChoice::Presumed(format) => format.presumed_for(&sources.file(file).text),
        FormatChoice::Given(format) => format,
    };
    let mut input = ParseInput { sources, file, library };
    let mut best = input.parse_in(likeliest);
    if !matches!(choice, FormatChoice::Given(_)) && best.may_have_wrong_format() {
        best = input.parse_in_other_format(&best).unwrap_or(best);
    }
    let mut parsed = best.parsed;
    if let Some(&first) = best.code_in_sequence_area.first() {
        let count = best.code_in_sequence_area.len();
        parsed.margin_findings.push(MarginFinding::CodeInSequenceArea { first, count });
    }
    drop_follow_on_errors(&mut parsed, sources);
    parsed
}

/// The tokens that `parse` read, given what it settled on. They are not kept, since they take a
/// quarter of the memory of a check and few callers want them.
pub fn tokens(
    sources: &Sources,
    file: FileId,
    format: Format,
    long_lines: LongLines,
    library: &dyn Library,
) -> Vec<Token> {
    let mut sources = sources.clone();
    let text = source::preprocess(&mut sources, file, format, long_lines, library);
    Parser::new(&sources, text.tokens).tokens
}

struct ParseInput<'a> {
    sources: &'a mut Sources,
    file: FileId,
    library: &'a dyn Library,
}

/// One way of parsing the file, with what is needed to compare it with another.
struct Candidate {
    parsed: Parsed,
    overflows: Vec<MarginOverflow>,
    code_in_sequence_area: Vec<Span>,
    unknown_names: usize,
    /// The program is too long or too deep, which no other format would mend.
    is_given_up: bool,
}

/// The signs that a text was misread. The errors weigh more, so they come first in the order.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Faults {
    errors: usize,
    /// References to names that are not declared, as a word that was cut short would be.
    unknown_names: usize,
}

impl ParseInput<'_> {
    /// A parse in another format that makes sense of the file, and not by leaving code out.
    fn parse_in_other_format(&mut self, first: &Candidate) -> Option<Candidate> {
        // With no error, all that is wrong is code in the margin, and free format has no margin.
        let is_sound = first.faults().errors == 0;
        let others = if is_sound { &[Format::Free][..] } else { &Format::ALL };
        others.iter().filter(|&&other| other != first.parsed.format).find_map(|&format| {
            let mut second = self.parse_in(format);
            // A program that passes a limit once its margins are read must not run without them.
            if second.faults() != Faults::default() && !(is_sound && second.is_given_up) {
                return None;
            }
            match self.code_loss(first, &second) {
                CodeLoss::Nothing => {}
                CodeLoss::Prose(span) => {
                    second
                        .parsed
                        .margin_findings
                        .push(MarginFinding::IgnoredProse { span, format });
                }
                CodeLoss::Code => return None,
            }
            Some(second)
        })
    }

    /// The worst loss in any file that the two parses read in different formats.
    fn code_loss(&self, first: &Candidate, second: &Candidate) -> CodeLoss {
        let losses = second.parsed.formats.iter().filter_map(|(&file, &format)| {
            let before =
                first.parsed.formats.get(&file).copied().filter(|&before| before != format)?;
            let text = &self.sources.file(file).text;
            Some(source::code_loss(text, file, before, format, second.parsed.long_lines))
        });
        losses.max().unwrap_or(CodeLoss::Nothing)
    }

    /// Parses in `format`, with long lines cut or whole, whichever makes more sense.
    fn parse_in(&mut self, format: Format) -> Candidate {
        let mut cut = self.parse_once(format, LongLines::Cut);
        let Some(first) = cut.overflows.first().map(|overflow| overflow.span) else { return cut };
        let count = cut.overflows.len();
        let mut whole = self.parse_once(format, LongLines::Whole);
        // Text that may be a label has a say only if there is no other.
        let are_all_doubtful = cut.certain_overflows().next().is_none();
        let deciding: Vec<_> = if are_all_doubtful {
            cut.overflows.iter().collect()
        } else {
            cut.certain_overflows().collect()
        };
        let is_numbered = deciding.iter().any(|overflow| overflow.is_numbered);
        let splits_word = deciding.iter().any(|overflow| overflow.kind == OverflowKind::SplitWord);
        let wins_a_tie = splits_word || (!is_numbered && !are_all_doubtful);
        let is_code =
            whole.faults() < cut.faults() || (whole.faults() == cut.faults() && wins_a_tie);
        if !is_code {
            cut.parsed.margin_findings.push(MarginFinding::LongLinesCut { first, count });
            return cut;
        }
        if is_numbered {
            whole.parsed.diagnostics.splice(..0, deciding.into_iter().map(code_past_margin));
        } else {
            whole.parsed.margin_findings.push(MarginFinding::LongLinesReadWhole { first, count });
        }
        Candidate { overflows: cut.overflows, ..whole }
    }

    fn parse_once(&mut self, format: Format, long_lines: LongLines) -> Candidate {
        let text = source::preprocess(self.sources, self.file, format, long_lines, self.library);
        let mut diagnostics = text.diagnostics;
        let mut parser = Parser::new(self.sources, text.tokens);
        // If an error has left no tokens, "there is no program here" would only mislead.
        let has_no_text = parser.at_end() && diagnostics.iter().any(Diagnostic::is_error);
        let programs = if has_no_text { Vec::new() } else { parser.programs() };
        diagnostics.append(&mut parser.repairs);
        diagnostics.append(&mut parser.diagnostics);
        let is_too_deep = diagnostics.iter().any(|found| found.code == codes::TOO_DEEP);
        Candidate {
            parsed: Parsed {
                programs,
                format,
                long_lines,
                copybooks: text.copybooks,
                formats: text.formats,
                inactive_tokens: text.inactive_tokens,
                margin_findings: text.margin_findings,
                diagnostics,
            },
            overflows: text.overflows,
            code_in_sequence_area: text.code_in_sequence_area,
            unknown_names: parser.unknown_names,
            is_given_up: has_no_text || is_too_deep,
        }
    }
}

impl Candidate {
    /// The texts past column 72 that cannot be labels.
    fn certain_overflows(&self) -> impl Iterator<Item = &MarginOverflow> {
        self.overflows.iter().filter(|overflow| overflow.kind != OverflowKind::Doubtful)
    }

    /// A file with code past column 72 has been parsed in two ways already, and is not tried again.
    fn may_have_wrong_format(&self) -> bool {
        (self.faults().errors > 0 || !self.code_in_sequence_area.is_empty())
            && !self.is_given_up
            && self.certain_overflows().next().is_none()
    }

    fn faults(&self) -> Faults {
        let errors = self.parsed.diagnostics.iter().filter(|it| it.is_error()).count();
        Faults { errors, unknown_names: self.unknown_names }
    }
}

fn code_past_margin(overflow: &MarginOverflow) -> Diagnostic {
    let message = "this line runs past column 72, where fixed format stops reading";
    Diagnostic::error(source::codes::PAST_COLUMN_72, overflow.span, message)
        .help("Break the line between two words, and go on in column 12 of the next.")
}

/// Keeps only the first error found on each line, since any other most likely follows from it. If
/// the parser gave up at too great a depth, that is all that is said.
fn drop_follow_on_errors(parsed: &mut Parsed, sources: &Sources) {
    let diagnostics = &mut parsed.diagnostics;
    if let Some(refusal) = diagnostics.iter().find(|found| found.code == codes::TOO_DEEP) {
        *diagnostics = vec![refusal.clone()];
        parsed.margin_findings.clear();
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
