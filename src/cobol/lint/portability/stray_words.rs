//! `stray-word`: a word that the parser passes over or takes for another, but that no compiler of
//! today has in that place.

use rustc_hash::FxHashSet;

use super::finding::Finding;
use super::phrase::{self, Phrase};
use super::subject::{Subject, Word};
use super::{Compilers, Effect};
use crate::cobol::data::Function;
use crate::cobol::source::{TokenKind, WordRole};

const CONDITIONS: &str = "IF|UNTIL|WHEN";

const IN_PROCEDURES: &[Phrase] = &[
    Phrase::new(
        "=|<|>|<=|>=|<> TO|THAN",
        "A symbol needs no word after it: write `a = b` or `a > b`.",
    ),
    Phrase::new("GREATER|LESS|THAN TO", "Write `GREATER THAN`, `LESS THAN` or `EQUAL TO`."),
    Phrase::new("EQUAL THAN", "Write `EQUAL TO`."),
    Phrase::new("ARE", "Write `IS`, or leave the word out.").within(CONDITIONS),
    Phrase::new("FROM", "Write `=`.").within("COMPUTE"),
    Phrase::new("^", "A power is written `**`."),
    Phrase::new("OTHERWISE", "Write `ELSE`."),
    Phrase::new("ALL <item>", "`ALL` repeats a literal, not an item.").within("MOVE|ADD|SUBTRACT"),
    Phrase::new(") OF|IN", "Subscripts come last, as in `mark OF pupil (1)`."),
    Phrase::new("TEST BEFORE|AFTER", "`WITH TEST` comes before `UNTIL` or `VARYING`.")
        .within("UNTIL"),
    Phrase::new("TO <operand> <operand> GIVING", "Leave out `TO`: `ADD a b c GIVING d`.")
        .within("ADD"),
    Phrase::new("NO ADVANCING", "The phrase belongs to `DISPLAY`. Leave it out.").within("ACCEPT"),
    Phrase::new("PAGE LINE|LINES", "Write `ADVANCING PAGE`, with nothing after it.")
        .within("WRITE"),
    Phrase::new("POSITIONING", "Write `ADVANCING`.").within("WRITE"),
    Phrase::new("INPUT-OUTPUT", "Write `I-O`.").within("OPEN"),
    Phrase::new("KEY|IS <item>", "Say how to compare, as in `KEY IS = name`.").within("START"),
    Phrase::new("EXAMINE", "It left COBOL in 1974. Use `INSPECT`."),
    Phrase::new("NOTE", "It left COBOL in 1974. Write a comment line."),
];

/// The clauses that a SELECT or an FD may have only once.
const SINGLE_CLAUSES: [&str; 6] = ["ASSIGN", "ORGANIZATION", "ACCESS", "STATUS", "LABEL", "BLOCK"];

pub fn check(subject: &Subject) -> Vec<Finding> {
    let words = subject.procedure_words();
    let mut findings =
        phrase::find(subject, words, IN_PROCEDURES, Effect::RefusedBy(Compilers::ALL));
    findings.extend(words.iter().filter_map(stray_then));
    findings.extend(bare_functions(subject));
    findings.extend(repeated_clauses(subject.declaring_words()));
    findings.extend(subject.declaring_words().windows(5).filter_map(label_clause));
    findings
}

fn stray_then(word: &Word) -> Option<Finding> {
    let has_then = matches!(word.within, "IF" | "INITIALIZE" | "INITIALISE");
    (word.keyword == "THEN" && !has_then).then(|| {
        Finding::invalid(word.span(), "`THEN` here")
            .help("It may only follow the condition of an `IF`. Leave it out.")
            .fix(word.span(), "")
    })
}

/// Functions without the word FUNCTION, where no REPOSITORY allows that.
fn bare_functions(subject: &Subject) -> Vec<Finding> {
    let has_repository = subject.declaring_words().iter().any(|word| word.keyword == "REPOSITORY");
    if has_repository || subject.program().parent.is_some() {
        return Vec::new();
    }
    let finding = |run: &[Word]| {
        let [before, word, after] = run else { return None };
        // A keyword such as RANDOM or LENGTH has other uses.
        let is_call = word.token.kind == TokenKind::Word(WordRole::Name) || after.keyword == "(";
        let is_operand = !matches!(before.keyword, "FUNCTION" | "FROM" | "PROGRAM");
        // WHEN-COMPILED is a special register too.
        Function::named(word.keyword)
            .filter(|it| is_call && is_operand && it.name() != "WHEN-COMPILED")?;
        let name = subject.spelling(word.span());
        let function = if name.contains(char::is_lowercase) { "function" } else { "FUNCTION" };
        let finding =
            Finding::invalid(word.span(), format!("`{name}` without the word `FUNCTION`"));
        let call = format!("{function} {name}");
        Some(finding.help(format!("Write `{call}`.")).fix(word.span(), call))
    };
    subject.procedure_words().windows(3).filter_map(finding).collect()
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
