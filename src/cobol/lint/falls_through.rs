//! `falls-through`: the main line runs on into a paragraph that it has already performed.
//!
//! **What it finds.** In each program, the first paragraph or section that the main line performs
//! and later enters by running off the end of the one before.
//!
//! **Why that is bad.** The paragraph runs once more than was meant, and so do those after it. The
//! usual cause is a missing `STOP RUN`.
//!
//! **When it is wrong.** The author may want the paragraph run again. And every `IF` is taken to go
//! both ways, so the path may be one that the data never takes. A program whose main line has a
//! `GO TO` that `ALTER` could change gets no warning.

use rustc_hash::FxHashMap;

use super::context::LintContext;
use super::control_flow::Reachability;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::lower::{Label, Operation};

pub const CODE: Code = Code("falls-through");

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    if context.has_errors {
        return Vec::new();
    }
    let mut paths = Reachability::new(context.code);
    let entries = context.code.entries.iter();
    entries.filter_map(|&entry| check_program(context, &mut paths, entry)).collect()
}

fn check_program(
    context: &LintContext,
    paths: &mut Reachability,
    entry: Label,
) -> Option<Diagnostic> {
    let LintContext { model, code, .. } = *context;
    let main_line = paths.main_line(entry)?;
    // By the address at which a routine starts: the address of its first PERFORM.
    let mut first_performs = FxHashMap::default();
    for &address in &main_line {
        let operation = &code.instructions[address].operation;
        if matches!(operation, Operation::JumpIfAltered(_)) {
            return None;
        }
        if let Operation::Perform(routine) = *operation
            && paths.can_return(routine)
        {
            first_performs.entry(code.address(routine.start)).or_insert(address);
        }
    }
    let (entered, perform) = main_line
        .iter()
        .filter(|&&address| matches!(code.instructions[address].operation, Operation::EndOfRange))
        .find_map(|&end| {
            let perform = *first_performs.get(&(end + 1)).filter(|&&perform| perform < end)?;
            Some((&code.instructions[end + 1], &code.instructions[perform]))
        })?;
    // What stands before the first paragraph name of a section goes by the section's name.
    let procedure = &model[entered.paragraph?];
    let name = &model[procedure.declaration.or_else(|| model[procedure.section?].declaration)?];
    let message = format!("the program runs on into `{}` after it has performed it", name.spelling);
    let help = "A paragraph does not end the run by itself. Put `STOP RUN.` at the end of the paragraph before this one.";
    let warning = Diagnostic::warning(CODE, name.span, message).help(help);
    Some(warning.related(perform.span, "performed here"))
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns, codes};

    #[test]
    fn a_main_paragraph_with_no_stop_run() {
        let warning = assert_warns(CODE, "perform p 2 times. p. display 1.");
        assert_eq!(warning.message, "the program runs on into `p` after it has performed it");
        assert_quiet("perform p. goback. p. display 1.");
    }

    #[test]
    fn a_stop_run_on_only_one_path() {
        assert_warns(CODE, "perform p. if n = 1 stop run. p. display 1.");
    }

    #[test]
    fn a_section_is_named_as_a_paragraph_is() {
        let warning = assert_warns(CODE, "a section. perform b. b section. display 1.");
        assert!(warning.message.contains("`b`"));
    }

    #[test]
    fn a_perform_that_never_returns_ends_the_main_line() {
        assert_quiet("perform p. perform q. p. display 1. q. stop run.");
    }

    #[test]
    fn a_paragraph_that_ends_the_run_is_not_run_twice() {
        assert_quiet("if n = 1 perform q. q. stop run.");
    }

    #[test]
    fn a_go_to_that_may_be_altered_hides_the_paths() {
        assert_quiet("a. go to b. b. perform p. p. display 1.");
    }

    #[test]
    fn it_is_silent_beside_an_error() {
        assert_eq!(codes("perform p. p. display nowhere."), ["unknown-name"]);
    }
}
