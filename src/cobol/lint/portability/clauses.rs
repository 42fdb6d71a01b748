//! `unportable-clause`: a clause that is given twice, or whose words the parser passes over unread.

use rustc_hash::FxHashSet;

use super::Compilers;
use super::finding::Finding;
use super::headers::{Part, outline};
use super::subject::{Subject, Word};
use super::word_lists::reserved_by;
use crate::cobol::source::TokenKind;

/// The clauses that a SELECT or an FD may have only once.
const SINGLE_CLAUSES: [&str; 6] = ["ASSIGN", "ORGANIZATION", "ACCESS", "STATUS", "LABEL", "BLOCK"];

/// Each clause that may follow the name of a computer has one of these words.
const COMPUTER_CLAUSES: [&str; 5] =
    ["DEBUGGING", "MEMORY", "SEQUENCE", "SEGMENT-LIMIT", "CLASSIFICATION"];

pub fn check(subject: &Subject) -> Vec<Finding> {
    let words = subject.declaring_words();
    let mut findings = repeated_clauses(words);
    findings.extend(words.windows(5).filter_map(label_clause));
    let outline = outline(subject);
    let ends = outline.iter().skip(1).map(|next| next.index).chain([words.len().saturating_sub(1)]);
    for (placed, end) in outline.iter().zip(ends) {
        if matches!(placed.part, Part::SourceComputer | Part::ObjectComputer) {
            findings.extend(words.get(placed.index + 1..end).and_then(|it| computer(subject, it)));
        }
    }
    findings
}

/// The parser takes any words after SOURCE-COMPUTER and OBJECT-COMPUTER.
fn computer(subject: &Subject, words: &[Word]) -> Option<Finding> {
    let mut sentences = words.split(|word| word.keyword == ".").filter(|it| !it.is_empty());
    let first = sentences.next()?;
    let has_clause = first.iter().any(|word| COMPUTER_CLAUSES.contains(&word.keyword));
    let is_foreign = |word: &&Word| {
        !matches!(word.token.kind, TokenKind::Word(_))
            || reserved_by(word.keyword) == Compilers::ALL
    };
    let stray =
        first.iter().find(is_foreign).filter(|_| !has_clause).or(sentences.flatten().next())?;
    let finding =
        Finding::invalid(stray.span(), format!("`{}` here", subject.spelling(stray.span())));
    Some(
        finding
            .help("The paragraph holds the name of a computer and a period. Is a header misspelt?"),
    )
}

fn repeated_clauses(words: &[Word]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for sentence in words.split(|word| word.keyword == ".") {
        let mut seen = FxHashSet::default();
        let clauses = sentence.iter().filter(|word| {
            matches!(word.within, "SELECT" | "FD") && SINGLE_CLAUSES.contains(&word.keyword)
        });
        findings.extend(clauses.filter(|word| !seen.insert(word.keyword)).map(|word| {
            Finding::invalid(word.span(), format!("a second `{}` clause", word.keyword))
                .help("Keep one of them.")
        }));
    }
    findings
}

/// The parser takes any words after LABEL RECORDS.
fn label_clause(run: &[Word]) -> Option<Finding> {
    let [label, records, rest @ ..] = run else { return None };
    if label.keyword != "LABEL" || label.within != "FD" {
        return None;
    }
    let kind = rest.iter().find(|word| !matches!(word.keyword, "IS" | "ARE"))?;
    // A name that the program declares is a label of its own, which IBM allows.
    (!matches!(kind.keyword, "STANDARD" | "OMITTED" | "")).then(|| {
        Finding::invalid(label.span().to(records.span()), "this `LABEL` clause")
            .help("Write `LABEL RECORDS ARE STANDARD`, or `OMITTED` in place of `STANDARD`.")
    })
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Quiet};
    use crate::cobol::lint::portability::tests::{program, rule, with_file};

    #[test]
    fn a_clause_comes_once() {
        rule("unportable-clause").assert(
            Invalid,
            |clauses| with_file(clauses, "", "exit."),
            &["assign to 'f' assign to 'g'"],
        );
    }

    #[test]
    fn labels_are_standard_or_omitted() {
        rule("unportable-clause").assert(
            Invalid,
            |clauses| with_file("assign to 'f'", clauses, "exit."),
            &["label records are standrd", "label records are"],
        );
        rule("unportable-clause").assert(
            Quiet,
            |clauses| with_file("assign to 'f'", clauses, "exit."),
            &["label record is omitted", "label records standard"],
        );
    }

    #[test]
    fn a_computer_has_a_name_and_its_own_clauses() {
        rule("unportable-clause").assert(
            Invalid,
            |text| {
                program(&format!(
                    "environment division. configuration section. {text} procedure division."
                ))
            },
            &["source-computer. pet. datadivision.", "source-computer. pet is."],
        );
        rule("unportable-clause").assert(
            Quiet,
            |text| {
                program(&format!(
                    "environment division. configuration section. {text} procedure division."
                ))
            },
            &[
                "source-computer. pet with debugging mode.",
                "object-computer. big pet.",
                "source-computer.",
            ],
        );
    }
}
