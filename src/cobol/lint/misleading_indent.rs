//! `misleading-indent`: the indentation tells one story, and the periods another.
//!
//! **What it finds.** A statement that belongs to a phrase of an `IF`, a `READ` or the like, but
//! stands as if it came after. And a sentence that stands as if it were still in the `IF` that the
//! period before it has ended. Statements with a scope terminator are not judged.
//!
//! **Why that is bad.** COBOL takes no notice of indentation, so the statement runs at other times
//! than a reader expects. The usual cause is a period too few or too many.
//!
//! **When it is wrong.** The periods may be right, and only the layout careless.

use super::context::LintContext;
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::source::column_after;
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax::ast::{Sentence, Statement, StatementKind};

pub const CODE: Code = Code("misleading-indent");

pub fn check(context: &LintContext) -> Vec<Diagnostic> {
    if context.has_errors {
        return Vec::new();
    }
    let sources = context.sources;
    let too_far_left = context
        .statements()
        .filter(|statement| sources.text(statement.span).contains('\n'))
        .filter_map(|statement| unindented_in_phrase(sources, statement));
    let too_far_right = context
        .paragraphs()
        .flat_map(|paragraph| paragraph.sentences.windows(2))
        .filter_map(|pair| indented_after_period(sources, &pair[0], &pair[1]));
    too_far_left.chain(too_far_right).collect()
}

/// Finds a statement that is in the last phrase of `outer`, but stands as if it came after.
fn unindented_in_phrase(sources: &Sources, outer: &Statement) -> Option<Diagnostic> {
    let blocks = outer.blocks();
    let last_block = blocks.iter().rfind(|block| !block.is_empty())?;
    let margin = indent_if_unterminated(sources, outer)?;
    let is_indented = |inner: &Statement| indent(sources, inner.span).is_none_or(|at| at > margin);
    // A program that does not indent even the first statement says nothing by its layout.
    if !is_indented(blocks.iter().copied().flatten().next()?) {
        return None;
    }
    // In a chain of ELSE IF, it is the custom to keep every IF at one margin.
    let is_else_if =
        |inner: &Statement| matches!(inner.kind, StatementKind::If(_)) && last_block.len() == 1;
    let stray = last_block.iter().find(|inner| !is_indented(inner) && !is_else_if(inner))?;
    let verb = verb(sources, outer);
    let message =
        format!("this statement is part of the `{verb}` above, but is not indented under it");
    let help = format!(
        "Only `END-{verb}` or a period ends the `{verb}`. Put one before this statement, or indent it if it belongs there."
    );
    let warning = Diagnostic::warning(CODE, first_line(sources, stray), message).help(help);
    Some(warning.related(first_line(sources, outer), "it starts here"))
}

/// Finds that `next` stands as if the IF that ends `sentence` went on.
fn indented_after_period(
    sources: &Sources,
    sentence: &Sentence,
    next: &Sentence,
) -> Option<Diagnostic> {
    let outer = sentence.statements.last().filter(|it| matches!(it.kind, StatementKind::If(_)))?;
    let stray = next.statements.first()?;
    let margin = indent_if_unterminated(sources, outer)?;
    let last_inner = outer.blocks().into_iter().flatten().last()?;
    let column = indent(sources, stray.span)?;
    if column <= margin || indent(sources, last_inner.span) != Some(column) {
        return None;
    }
    let message = "this statement is indented under the `IF` above, but always runs";
    let help = "A period ends every open `IF`. Remove it, or move this statement left if it is meant to run anyway.";
    let warning = Diagnostic::warning(CODE, first_line(sources, stray), message).help(help);
    Some(warning.related(sentence.period, "this period ends the `IF`").fix(sentence.period, ""))
}

/// The indent of a statement that holds others, starts a line and has no scope terminator.
fn indent_if_unterminated(sources: &Sources, statement: &Statement) -> Option<usize> {
    let last = statement.blocks().into_iter().flatten().map(|inner| inner.span).max()?;
    indent(sources, statement.span)
        .filter(|_| last.file == statement.span.file && last.end == statement.span.end)
}

/// The column in which something starts, if nothing but a sequence number is before it.
fn indent(sources: &Sources, span: Span) -> Option<usize> {
    let line = sources.line(span.file, sources.line_number(span))?;
    let before = sources.text(Span { end: span.start, ..line });
    let is_first = before.trim_start_matches(|c: char| c.is_ascii_digit()).trim().is_empty();
    is_first.then(|| column_after(before, 1))
}

/// In upper case.
fn verb(sources: &Sources, statement: &Statement) -> String {
    let mut words = sources.text(statement.span).split(|c: char| !c.is_ascii_alphabetic());
    words.next().unwrap_or_default().to_ascii_uppercase()
}

fn first_line(sources: &Sources, statement: &Statement) -> Span {
    let line = sources.text(statement.span).lines().next().unwrap_or_default();
    Span { end: statement.span.start + line.trim_end().len() as u32, ..statement.span }
}

#[cfg(test)]
mod tests {
    use super::CODE;
    use crate::cobol::lint::tests::{assert_quiet, assert_warns, codes};

    #[test]
    fn a_period_too_many_is_removed_by_the_fix() {
        let warning = assert_warns(CODE, "if n = 1\n    display 1.\n    display 2.");
        assert_eq!(warning.fix.unwrap().replacement, "");
    }

    #[test]
    fn a_period_too_few() {
        let warning = assert_warns(CODE, "add 1 to n on size error\n    display 1\ndisplay 2.");
        assert!(warning.message.starts_with("this statement is part of the `ADD` above"));
    }

    #[test]
    fn an_else_that_belongs_to_the_inner_if() {
        assert_warns(CODE, "if n = 1\n    if m = 1\n        display 1\nelse\n    display 2.");
    }

    #[test]
    fn a_program_that_never_indents_says_nothing() {
        assert_quiet("if n = 1\ndisplay 1\ndisplay 2.");
    }

    #[test]
    fn a_chain_of_else_if_keeps_one_margin() {
        assert_quiet("if n = 1\n    display 1\nelse\nif n = 2\n    display 2.");
    }

    #[test]
    fn a_scope_terminator_leaves_no_doubt() {
        assert_quiet("if n = 1\n    display 1\ndisplay 2\nend-if.");
    }

    #[test]
    fn it_is_silent_beside_an_error() {
        assert_eq!(codes("if n = 1\n    display 1.\n    display nowhere."), ["unknown-name"]);
    }
}
