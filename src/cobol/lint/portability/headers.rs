//! `header-needed` and `misplaced-header`: the outline of a program before its procedures.
//!
//! The parser takes these headers in any order and needs none of them.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, Word};
use crate::cobol::span::{Span, start_of};

/// A header, or an entry that belongs under one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Environment,
    Configuration,
    SourceComputer,
    ObjectComputer,
    SpecialNames,
    /// DECIMAL-POINT or CURRENCY, which the parser knows without their header.
    SpecialName,
    Repository,
    InputOutput,
    FileControl,
    Select,
    InputOutputControl,
    Data,
    Files,
    FileDescription,
    WorkingStorage,
    LocalStorage,
    Linkage,
    Reports,
    ReportDescription,
    Screens,
}

impl Part {
    fn starting(words: &[Word]) -> Option<Self> {
        let next = words.get(1).map_or("", |next| next.keyword);
        Some(match (words.first()?.keyword, next) {
            ("ENVIRONMENT", "DIVISION") => Self::Environment,
            ("CONFIGURATION", _) => Self::Configuration,
            ("SOURCE-COMPUTER", _) => Self::SourceComputer,
            ("OBJECT-COMPUTER", _) => Self::ObjectComputer,
            ("SPECIAL-NAMES", _) => Self::SpecialNames,
            ("DECIMAL-POINT" | "CURRENCY", _) => Self::SpecialName,
            ("REPOSITORY", ".") => Self::Repository,
            ("INPUT-OUTPUT", "SECTION") => Self::InputOutput,
            ("FILE-CONTROL", _) => Self::FileControl,
            ("SELECT", _) => Self::Select,
            ("I-O-CONTROL", _) => Self::InputOutputControl,
            ("DATA", "DIVISION") => Self::Data,
            ("FILE", "SECTION") => Self::Files,
            ("FD" | "SD", _) => Self::FileDescription,
            ("WORKING-STORAGE", _) => Self::WorkingStorage,
            ("LOCAL-STORAGE", _) => Self::LocalStorage,
            ("LINKAGE", _) => Self::Linkage,
            ("REPORT", "SECTION") => Self::Reports,
            ("RD", _) => Self::ReportDescription,
            ("SCREEN", "SECTION") => Self::Screens,
            _ => return None,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Environment => "ENVIRONMENT DIVISION",
            Self::Configuration => "CONFIGURATION SECTION",
            Self::SourceComputer => "SOURCE-COMPUTER",
            Self::ObjectComputer => "OBJECT-COMPUTER",
            Self::SpecialNames => "SPECIAL-NAMES",
            Self::SpecialName => "DECIMAL-POINT` or `CURRENCY",
            Self::Repository => "REPOSITORY",
            Self::InputOutput => "INPUT-OUTPUT SECTION",
            Self::FileControl => "FILE-CONTROL",
            Self::Select => "SELECT",
            Self::InputOutputControl => "I-O-CONTROL",
            Self::Data => "DATA DIVISION",
            Self::Files => "FILE SECTION",
            Self::FileDescription => "FD",
            Self::WorkingStorage => "WORKING-STORAGE SECTION",
            Self::LocalStorage => "LOCAL-STORAGE SECTION",
            Self::Linkage => "LINKAGE SECTION",
            Self::Reports => "REPORT SECTION",
            Self::ReportDescription => "RD",
            Self::Screens => "SCREEN SECTION",
        }
    }

    fn parent(self) -> Option<Self> {
        use Part::*;
        match self {
            Environment | Data => None,
            Configuration | InputOutput => Some(Environment),
            SourceComputer | ObjectComputer | SpecialNames | Repository => Some(Configuration),
            SpecialName => Some(SpecialNames),
            FileControl | InputOutputControl => Some(InputOutput),
            Select => Some(FileControl),
            Files | WorkingStorage | LocalStorage | Linkage | Reports | Screens => Some(Data),
            FileDescription => Some(Files),
            ReportDescription => Some(Reports),
        }
    }

    /// Whether it is an entry, of which there may be many, rather than a header.
    pub fn is_entry(self) -> bool {
        use Part::*;
        matches!(self, SpecialName | Select | FileDescription | ReportDescription)
    }

    fn is_in_configuration(self) -> bool {
        (Self::SourceComputer..=Self::Repository).contains(&self)
    }
}

/// A part, and the index of its first word.
#[derive(Clone, Copy)]
pub struct Placed {
    pub part: Part,
    pub index: usize,
    pub span: Span,
}

/// The parts of a program in the order of the source.
pub fn outline(subject: &Subject) -> Vec<Placed> {
    let words = subject.declaring_words();
    let placed = |index: usize| {
        Some(Placed { part: Part::starting(&words[index..])?, index, span: words[index].span() })
    };
    (0..words.len()).filter_map(placed).collect()
}

pub fn missing(subject: &Subject) -> Vec<Finding> {
    let outline = outline(subject);
    let mut present: Vec<_> = outline.iter().map(|placed| placed.part).collect();
    present.sort_unstable();
    present.dedup();
    let mut findings = Vec::new();
    for placed in outline {
        let ancestors = std::iter::successors(placed.part.parent(), |part| part.parent());
        let mut missing: Vec<_> = ancestors.filter(|part| !present.contains(part)).collect();
        missing.reverse();
        present.extend(&missing);
        if !missing.is_empty() {
            findings.push(without_headers(subject, placed, &missing));
        }
    }
    findings
}

fn without_headers(subject: &Subject, placed: Placed, missing: &[Part]) -> Finding {
    let written = subject.spelling(placed.span);
    let is_lower_case = written.bytes().any(|byte| byte.is_ascii_lowercase());
    let headers: Vec<_> = missing
        .iter()
        .map(|part| if is_lower_case { part.name().to_lowercase() } else { part.name().into() })
        .collect();
    let quoted: Vec<_> = headers.iter().map(|header| format!("`{header}.`")).collect();
    let (what, help) = match &quoted[..] {
        [others @ .., last] if !others.is_empty() => (
            format!("the headers {} and {last}", others.join(", ")),
            "Write them in that order, each on a line of its own.",
        ),
        _ => (format!("the header {}", quoted.concat()), "Write it on a line of its own."),
    };
    let name =
        if is_lower_case { placed.part.name().to_lowercase() } else { placed.part.name().into() };
    let finding =
        Finding::invalid(placed.span, format!("`{name}` without {what} above it")).help(help);
    // A header further up may stand between the missing ones and this part.
    let is_next_above = missing
        .iter()
        .skip(1)
        .chain([&placed.part])
        .zip(missing)
        .all(|(inner, outer)| inner.parent() == Some(*outer));
    let line = subject.sources.line(placed.span.file, subject.sources.line_number(placed.span));
    match line.filter(|_| is_next_above && subject.words[placed.index].token.starts_line()) {
        Some(line) => {
            let margin = " ".repeat(subject.format_at(line).margins().area_a - 1);
            let lines: String = headers.iter().map(|it| format!("{margin}{it}.\n")).collect();
            finding.fix(start_of(line), lines)
        }
        None => finding,
    }
}

pub fn misplaced(subject: &Subject) -> Vec<Finding> {
    let outline = outline(subject);
    let mut seen = Vec::new();
    let mut findings = Vec::new();
    for (index, &Placed { part, span, .. }) in outline.iter().enumerate() {
        let name = part.name();
        let before = index.checked_sub(1).map(|before| outline[before].part);
        if seen.contains(&part) {
            let finding = Finding::invalid(span, format!("a second `{name}`"));
            findings.push(finding.help("Keep the first, and put all that belongs to it there."));
        } else if let Some(before) = before.filter(|&before| before > part) {
            let what = format!("`{name}` after `{}`", before.name());
            let finding = if part.is_in_configuration() && before.is_in_configuration() {
                Finding::beyond(Compilers::STRICT, span, what)
            } else {
                Finding::invalid(span, what)
            };
            let help = format!("`{name}`, with all that belongs to it, comes first.");
            findings.push(finding.help(help));
        }
        seen.extend(Some(part).filter(|part| !part.is_entry()));
    }
    let is_followed = subject.words.last().is_some_and(|last| !last.token.text.is_empty());
    if is_followed && subject.tree.end_name.is_none() {
        let name = subject.tree.name.span;
        let help = format!("Write `END PROGRAM {}.` between them.", subject.spelling(name));
        let what = "a second program in the file, since this one has not been ended";
        findings.push(Finding::invalid(name, what).help(help));
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{doing, program, rule};

    #[test]
    fn the_headers_above_a_select_are_named_in_one_remark() {
        let text =
            doing("exit.").replace("environment division. input-output section. file-control.", "");
        let remarks = rule("header-needed").remarks(&text);
        assert_eq!(remarks.len(), 1);
        let headers = "`environment division.`, `input-output section.` and `file-control.`";
        assert!(remarks[0].diagnostic.message.contains(headers));
        rule("header-needed").assert(Invalid, str::to_owned, &[&text]);
    }

    #[test]
    fn each_header_with_something_under_it_is_needed() {
        let without = |header: &str| doing("exit.").replace(header, "");
        rule("header-needed").assert(
            Invalid,
            without,
            &[
                "environment division.",
                "input-output section.",
                "file-control.",
                "data division.",
                "file section.",
            ],
        );
    }

    #[test]
    fn a_header_with_nothing_under_it_may_go() {
        rule("header-needed").assert(
            Quiet,
            program,
            &["", "procedure division. stop run.", "data division."],
        );
    }

    #[test]
    fn headers_have_an_order_and_come_once() {
        rule("misplaced-header").assert(
            Invalid,
            program,
            &[
                "data division. environment division.",
                "data division. data division.",
                "data division. linkage section. working-storage section.",
            ],
        );
    }

    #[test]
    fn gnucobol_takes_the_computers_in_either_order() {
        rule("misplaced-header").assert(Noted, program, &["environment division. configuration section. object-computer. x. source-computer. x."]);
    }

    #[test]
    fn a_program_is_ended_before_the_next() {
        rule("misplaced-header").assert(
            Invalid,
            program,
            &["identification division. program-id. q."],
        );
        rule("misplaced-header").assert(
            Quiet,
            program,
            &["end program p. identification division. program-id. q."],
        );
    }
}
