//! `wrong-area`: headers and names of paragraphs belong in area A, and statements in area B.
//!
//! GnuCOBOL does not mind, nor does the standard since 2002.

use super::Compilers;
use super::finding::Finding;
use super::headers::{Part, outline};
use super::subject::Subject;
use crate::cobol::analysis::Symbol;
use crate::cobol::source::{Format, Token};
use crate::cobol::span::Span;

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut findings = Vec::new();
    let procedures: rustc_hash::FxHashSet<Span> = super::names::declarations(subject)
        .filter(|declaration| matches!(declaration.symbol, Symbol::Procedure(_)))
        .map(|declaration| declaration.span)
        .collect();
    for word in subject.procedure_words() {
        if procedures.contains(&word.span()) {
            findings.extend(outside_area_a(
                subject,
                word.token,
                "the name of a paragraph or section",
            ));
        } else if word.starts_statement() {
            findings.extend(outside_area_b(subject, word.token));
        }
    }
    let headers = outline(subject)
        .into_iter()
        .filter(|placed| !matches!(placed.part, Part::Select | Part::SpecialName))
        .map(|placed| &subject.words[placed.index])
        .chain(subject.procedure_words().first());
    findings.extend(headers.filter_map(|word| outside_area_a(subject, word.token, "a header")));
    let records = subject.declaring_words().windows(2).filter(|pair| {
        pair[0].keyword == "."
            && pair[1].token.is_integer()
            && matches!(pair[1].token.text.parse(), Ok(1 | 77))
    });
    findings.extend(
        records.filter_map(|pair| outside_area_a(subject, pair[1].token, "level 01 or 77")),
    );
    findings
}

fn outside_area_a(subject: &Subject, token: &Token, what: &str) -> Option<Finding> {
    let format = subject.format_at(token.span);
    let margins = format.margins();
    (has_areas(format, token) && usize::from(token.indent) >= margins.area_b).then(|| {
        let area = area_word(format);
        misplaced(format, token, format!("{what} in {area} B"))
            .help(format!("Start it in {area} A, at column {}. `format` does so.", margins.area_a))
    })
}

fn outside_area_b(subject: &Subject, token: &Token) -> Option<Finding> {
    let format = subject.format_at(token.span);
    let area_b = format.margins().area_b;
    (has_areas(format, token) && usize::from(token.indent) < area_b).then(|| {
        let area = area_word(format);
        misplaced(format, token, format!("a statement in {area} A"))
            .help(format!("Start it in {area} B, at column {area_b} or later. `format` does so."))
    })
}

fn has_areas(format: Format, token: &Token) -> bool {
    format != Format::Free && token.starts_line()
}

/// No other compiler reads the SuperPET's format, so there its rule is the only one.
fn misplaced(format: Format, token: &Token, what: String) -> Finding {
    match format {
        Format::Waterloo => Finding::refused(Compilers::WATERLOO, token.span, what),
        Format::Fixed | Format::Free => Finding::beyond(Compilers::IBM, token.span, what),
    }
}

fn area_word(format: Format) -> &'static str {
    if format == Format::Waterloo { "margin" } else { "area" }
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{program, rule};
    use crate::cobol::source::Format;

    #[test]
    fn each_kind_of_line_has_its_area() {
        let fixed = |line: &str| {
            format!("       program-id. p.\n       procedure division.\n       {line}\n")
        };
        rule("wrong-area").in_format(Format::Fixed).assert(
            Noted,
            fixed,
            &["stop run.", "    main."],
        );
        rule("wrong-area").in_format(Format::Fixed).assert(
            Quiet,
            fixed,
            &["    stop run.", "main. stop run."],
        );
    }

    #[test]
    fn the_superpet_insists_on_its_margins() {
        let waterloo = |line: &str| format!(" program-id. p.\n procedure division.\n {line}\n");
        let rule = rule("wrong-area").in_waterloo().in_format(Format::Waterloo);
        rule.assert(Invalid, waterloo, &["stop run.", "    main."]);
    }

    #[test]
    fn free_format_has_no_areas() {
        rule("wrong-area").assert(Quiet, program, &["procedure division.\nstop run."]);
    }
}
