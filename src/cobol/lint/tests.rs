//! Tests of the table, and what the tests of the passes share: they check a few statements in a
//! program that has some items ready.

use std::collections::BTreeMap;

use super::{LINTS, Tier};
use crate::cobol::check::Options;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::source::Format;
use crate::cobol::testing::{checked, checked_with};

const HEAD: &str = "\
program-id. sample.
data division.
working-storage section.
01  n pic 9.
01  m pic s99.
01  t pic xx.
01  alias redefines t pic 99.
01  row.
    05  cell pic 9 occurs 3.
procedure division.
";

pub fn diagnostics(statements: &str) -> Vec<Diagnostic> {
    checked(&format!("{HEAD}{statements}\n")).diagnostics
}

/// Checks one line in the procedure division of a fixed-format program.
pub fn in_fixed_format(line: &str) -> Vec<Diagnostic> {
    let text = format!(
        "       program-id. sample.\n       procedure division.\n{line}\n           goback.\n"
    );
    checked_with(&text, Options { format: Some(Format::Fixed), ..Options::default() }).diagnostics
}

pub fn codes(statements: &str) -> Vec<&'static str> {
    diagnostics(statements).iter().map(|diagnostic| diagnostic.code.0).collect()
}

/// Asserts that the statements draw this warning and nothing else, and gives it.
#[track_caller]
pub fn assert_warns(code: Code, statements: &str) -> Diagnostic {
    only_warning(code, diagnostics(statements))
}

#[track_caller]
pub fn only_warning(code: Code, mut found: Vec<Diagnostic>) -> Diagnostic {
    assert!(matches!(&found[..], [only] if only.code == code && !only.is_error()), "{found:#?}");
    found.remove(0)
}

#[track_caller]
pub fn assert_quiet(statements: &str) {
    assert_eq!(diagnostics(statements), []);
}

const PAGES: [&str; 3] = [
    include_str!("../../../docs/messages/1-reading.md"),
    include_str!("../../../docs/messages/2-grammar.md"),
    include_str!("../../../docs/messages/5-warnings.md"),
];

#[test]
fn no_code_has_two_rows() {
    let mut names: Vec<_> = super::codes().iter().map(|code| code.0).collect();
    names.sort_unstable();
    names.dedup();
    assert_eq!(names.len(), LINTS.len());
}

#[test]
fn the_explanation_of_each_warning_states_its_tier() {
    let in_words = |tier| match tier {
        Tier::LikelyBug => "a likely bug",
        Tier::Form => "a fault of form",
    };
    let listed: BTreeMap<_, _> =
        LINTS.iter().map(|lint| (lint.code.0, in_words(lint.tier))).collect();
    let explained: BTreeMap<_, _> = PAGES
        .iter()
        .flat_map(|page| page.split("\n## "))
        .filter_map(|entry| {
            let (_, tier) = entry.split_once("\nAs a warning, this marks ")?;
            Some((entry.lines().next()?, tier.split('.').next()?))
        })
        .collect();
    assert_eq!(explained, listed, "each entry has a line: As a warning, this marks TIER.");
}
