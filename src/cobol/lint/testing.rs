//! Checks a few statements in a program that has some items ready, for the tests of the passes.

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
    checked_with(&text, Options { format: Some(Format::Fixed), dialect: None }).diagnostics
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
