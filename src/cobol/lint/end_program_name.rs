//! `bad-name`: `END PROGRAM` gives another name than `PROGRAM-ID`.
//!
//! **What it finds.** An end marker whose name is not that of the program which it ends.
//!
//! **Why that is bad.** The standard requires the same name, and other compilers refuse the
//! program. Among contained programs it can mean that a marker is missing.
//!
//! **When it is wrong.** Never, though a program on its own runs just as it was meant to.

use super::context::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::span::Sources;
use crate::cobol::syntax::ast::Program;
use crate::cobol::syntax::codes;

/// It is also the code of the error for a name that is not well formed.
pub const CODE: Code = codes::BAD_NAME;

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    context.programs().filter_map(|program| wrong_end_name(program, context.sources)).collect()
}

fn wrong_end_name(program: &Program, sources: &Sources) -> Option<Diagnostic> {
    let name = &program.name;
    let ended = program.end_name.as_ref()?;
    if ended.text.is_empty() || name.text.is_empty() || ended.text == name.text {
        return None;
    }
    let wrong = sources.text(ended.span);
    let right = sources.text(name.span);
    let message = format!("this ends `{wrong}`, but the program is called `{right}`");
    let warning = Diagnostic::warning(CODE, ended.span, message)
        .help("`END PROGRAM` repeats the name that `PROGRAM-ID` gives.")
        .related(name.span, "named here")
        .fix(ended.span, right);
    Some(warning)
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns};

    #[test]
    fn another_name_is_replaced_by_the_fix() {
        let warning = assert_warns(CODE, "goback.\nend program simple.");
        assert_eq!(warning.fix.unwrap().replacement, "sample");
    }

    #[test]
    fn letter_case_does_not_matter() {
        assert_quiet("goback.\nend program SAMPLE.");
    }
}
